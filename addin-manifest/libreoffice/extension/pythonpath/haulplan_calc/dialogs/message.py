"""Says something in a box with an OK button."""

from com.sun.star.awt.MessageBoxButtons import BUTTONS_OK
from com.sun.star.awt.MessageBoxType import INFOBOX, WARNINGBOX

from ..office import Uno, service


def tell(context: Uno, parent: Uno, text: str, is_warning: bool = True) -> None:
    box = service(context, "awt.Toolkit").createMessageBox(
        parent, WARNINGBOX if is_warning else INFOBOX, BUTTONS_OK, "Haulplan", text)
    try:
        box.execute()
    finally:
        box.dispose()
