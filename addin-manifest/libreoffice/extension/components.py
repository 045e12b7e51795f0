"""The file that LibreOffice loads. It adds the folder `pythonpath` beside it to Python's path."""

from typing import Any

import unohelper

from haulplan_calc.commands import Commands


def _functions(context: Any) -> object:
    # Their interface may not be known yet while the extension is being added.
    from haulplan_calc.functions import Functions
    return Functions(context)


g_ImplementationHelper = unohelper.ImplementationHelper()
for name in ("dev.haulplan.Addin", "dev.haulplan.libreoffice.commands.ProtocolHandler"):
    g_ImplementationHelper.addImplementation(Commands, name, (name,))
g_ImplementationHelper.addImplementation(_functions, "dev.haulplan.Functions", ("dev.haulplan.Functions",))
