"""Refuses edits that the document is guarded against. Calc's API would skip some of them in silence."""

from ..areas import Area
from ..office import Json, Uno
from ..words import Refusal


def check_editable(document: Uno) -> None:
    if document.isReadonly():
        raise Refusal("calc.readOnly")


def check_allowed(document: Uno, edits: Json) -> None:
    check_editable(document)
    sheets = document.Sheets
    for name in (content["name"] for content in edits["sheets"]):
        if not sheets.hasByName(name):
            if document.isProtected():
                raise Refusal("calc.protectedStructure", name)
        elif sheets.getByName(name).isProtected():
            raise Refusal("calc.protectedSheet", name)
    for numbers in edits["cells"]:
        sheet = sheets.getByName(numbers["sheet"])
        if sheet.isProtected():
            groups = Area.parse(numbers["area"]).on(sheet).getUniqueCellFormatRanges()
            if any(group.CellProtection.IsLocked for group in groups):
                raise Refusal("calc.protectedCells", numbers["sheet"], numbers["area"])
