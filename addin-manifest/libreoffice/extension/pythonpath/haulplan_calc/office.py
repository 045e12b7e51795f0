"""What the extension needs from LibreOffice as a whole."""

import os
import sys
from pathlib import Path
from typing import Any, Dict, Tuple

from com.sun.star.beans import PropertyValue

Uno = Any
Json = Dict[str, Any]


def service(context: Uno, name: str) -> Uno:
    return context.ServiceManager.createInstanceWithContext("com.sun.star." + name, context)


def properties(**values: object) -> Tuple[Uno, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def set_properties(target: Uno, **values: object) -> None:
    """Sets them in one call, for which UNO wants their names in order."""
    names = tuple(sorted(values))
    target.setPropertyValues(names, tuple(values[name] for name in names))


def execute(context: Uno, view: Uno, command: str, **arguments: object) -> None:
    """Runs one of Calc's own commands, for what the API cannot do."""
    helper = service(context, "frame.DispatchHelper")
    helper.executeDispatch(view.Frame, ".uno:" + command, "", 0, properties(**arguments))


def language(context: Uno) -> str:
    """Returns the tag of the language that the menus are in."""
    settings = service(context, "configuration.ConfigurationProvider").createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationAccess", properties(nodepath="/org.openoffice.Setup/L10N"))
    return str(settings.ooLocale or "en")


def has_display() -> bool:
    """UNO cannot be asked. Where this errs, a headless office cancels modal dialogs by itself."""
    if not sys.platform.startswith("linux"):
        return True
    arguments = {word.lstrip(b"-") for word in Path("/proc/self/cmdline").read_bytes().split(b"\0")}
    return b"headless" not in arguments and any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY"))
