"""Puts the picture of a plan on its sheet, and takes it off."""

import base64
import tempfile
from pathlib import Path

from com.sun.star.awt import Size

from ..office import Json, Uno, execute

_NAME = "Haulplan picture"
_PIXEL = 2540 / 96  # Calc measures in hundredths of a millimetre.


def remove_picture(sheet: Uno) -> None:
    for shape in list(sheet.DrawPage):
        if shape.ShapeType == "com.sun.star.drawing.GraphicObjectShape" and shape.Name == _NAME:
            sheet.DrawPage.remove(shape)


def add_picture(context: Uno, view: Uno, image: Json) -> None:
    """Adds it to the sheet in view by the menu's command, since Undo misses a shape that is added through the API."""
    sheet = view.ActiveSheet
    corner, count = sheet.getCellByPosition(0, image["row"]), sheet.DrawPage.Count
    view.select(corner)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "plan.png")
        file.write_bytes(base64.b64decode(image["png"]))
        execute(context, view, "InsertGraphic", FileName=file.as_uri(), AsLink=False)
    shape = sheet.DrawPage.getByIndex(count)
    shape.Name, shape.Description = _NAME, image["description"]
    shape.Position, shape.Size = corner.Position, Size(round(image["width"] * _PIXEL), round(image["height"] * _PIXEL))
    view.select(sheet.getCellByPosition(0, 0))
