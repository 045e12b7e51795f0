"""Applies all of an answer's edits, or none."""

from functools import partial
from typing import List, Optional

from com.sun.star.table import CellAddress

from .. import notation
from ..areas import Area
from ..office import Json, Uno, execute
from .blocks import prepare_formatted, put_values
from .picture import add_picture
from .protection import check_allowed
from .sheet import SheetWriter
from .undo import as_one_step

_HIDDEN_NAME = 16  # NamedRangeFlag.HIDDEN, which an older Calc lacks and ignores.


def apply_edits(context: Uno, document: Uno, edits: Json, title: str) -> None:
    if not any(edits[kind] for kind in ("sheets", "cells", "names", "removedNames")):
        return
    check_allowed(document, edits)
    added = [content["name"] for content in edits["sheets"] if not document.Sheets.hasByName(content["name"])]
    # A formula can be read only once every sheet that it names is there.
    stages = [partial(_add_sheets, document, added), partial(_write, document, edits, added)]
    stages += [partial(_dress, context, document, content, content["name"] in added) for content in edits["sheets"]]
    as_one_step(document, title, [*stages, partial(_show, document, edits["activeSheet"])])


def _add_sheets(document: Uno, names: List[str]) -> None:
    # Undo keeps the pages for pictures in step with the sheets only if they exist before a sheet is added.
    document.getDrawPages().getCount()
    for name in names:
        document.Sheets.insertNewByName(name, document.Sheets.Count)


def _write(document: Uno, edits: Json, added: List[str]) -> None:
    to_calc = notation.to_calc(document)
    document.lockControllers()
    try:
        for numbers in edits["cells"]:
            cells = Area.parse(numbers["area"]).on(document.Sheets.getByName(numbers["sheet"]))
            prepare_formatted(cells)
            put_values(cells, numbers["values"])
        for content in edits["sheets"]:
            writer = SheetWriter(document, content, to_calc)
            if content["name"] not in added:
                writer.empty()
            writer.fill()
        _write_names(document, edits, to_calc)
    finally:
        document.unlockControllers()
    if not document.isAutomaticCalculationEnabled():
        document.calculate()


def _write_names(document: Uno, edits: Json, to_calc: notation.Translator) -> None:
    for name in edits["removedNames"]:
        _names(document, name).removeByName(name["name"])
    for name in edits["names"]:
        names, content = _names(document, name), to_calc("=" + name["formula"], 0)[1:]
        if not names.hasByName(name["name"]):
            names.addNewByName(name["name"], content, CellAddress(), _HIDDEN_NAME if name["hidden"] else 0)
        elif names.getByName(name["name"]).Content != content:
            names.getByName(name["name"]).Content = content


def _names(document: Uno, name: Json) -> Uno:
    return (document if name["sheet"] is None else document.Sheets.getByName(name["sheet"])).NamedRanges


def _dress(context: Uno, document: Uno, content: Json, is_new: bool) -> None:
    """Sets what can be set only for the sheet in view. A sheet that the planner has hidden goes without."""
    view, sheet = document.CurrentController, document.Sheets.getByName(content["name"])
    if not sheet.IsVisible:
        return
    view.setActiveSheet(sheet)
    if content["image"]:
        add_picture(context, view, content["image"])
    view.freezeAtPosition(0, 0)
    view.FirstVisibleRow = view.FirstVisibleColumn = 0
    view.freezeAtPosition(content["frozenColumns"], content["frozenRows"])
    if is_new and view.ShowGrid:
        execute(context, view, "ToggleSheetGrid")


def _show(document: Uno, name: Optional[str]) -> None:
    if name is not None:
        sheet = document.Sheets.getByName(name)
        if not sheet.IsVisible:
            sheet.IsVisible = True
        document.CurrentController.setActiveSheet(sheet)
