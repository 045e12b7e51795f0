"""Empties and fills one of Haulplan's own sheets."""

from itertools import groupby
from typing import Callable

from com.sun.star.sheet import CellFlags
from com.sun.star.sheet.ConditionOperator import FORMULA
from com.sun.star.table import CellAddress

from ..areas import Area
from ..office import Json, Uno, properties, set_properties
from . import styles
from .blocks import CONTENT, prepare_blank, put_values
from .picture import remove_picture

# A chart or a comment that the planner has put on the sheet stays.
_CELL_CONTENT = CONTENT | CellFlags.HARDATTR | CellFlags.STYLES
# Calc measures in hundredths of a millimetre.
_CHARACTER = 196
_POINT = 2540 / 72


class SheetWriter:
    def __init__(self, document: Uno, content: Json, to_calc: Callable[[str, int], str]) -> None:
        self._document = document
        self._content = content
        self._sheet = document.Sheets.getByName(content["name"])
        self._index = self._sheet.RangeAddress.Sheet
        self._to_calc = to_calc
        self._filters = document.getPropertyValue("UnnamedDatabaseRanges")

    def empty(self) -> None:
        if self._filters.hasByTable(self._index):
            filtered = self._filters.getByTable(self._index)
            cells = filtered.getReferredCells()
            if cells.createFilterDescriptor(False).getFilterFields():
                cells.filter(cells.createFilterDescriptor(True))
            filtered.AutoFilter = False
        used = Area.used(self._sheet).on(self._sheet)
        used.merge(False)
        self._sheet.clearContents(_CELL_CONTENT)
        used.Columns.IsVisible = True
        self._sheet.Rows.IsVisible = True
        used.Rows.OptimalHeight = True
        remove_picture(self._sheet)
        areas = [Area.parse(block["area"]) for block in self._content["values"] + self._content["formulas"]]
        bottom, right = max([1, *(area.bottom for area in areas)]), max([0, *(area.right for area in areas)])
        prepare_blank(Area(0, 0, bottom, right).on(self._sheet))

    def fill(self) -> None:
        content = self._content
        self._size_columns()
        for look in content["looks"]:
            cells = self._document.createInstance("com.sun.star.sheet.SheetCellRanges")
            cells.addRangeAddresses(tuple(Area.parse(area).address(self._index) for area in look["areas"]), False)
            set_properties(cells, **styles.cell_properties(self._document, look["style"], content["font"]))
        for area in content["merged"]:
            self._cells(area).merge(True)
        for block in content["values"]:
            put_values(self._cells(block["area"]), block["rows"])
        for block in content["formulas"]:
            self._cells(block["area"]).setFormulaArray(tuple(
                tuple(self._to_calc(formula, self._index) for formula in row) for row in block["rows"]))
        self._size_rows()
        for alert in content["alerts"]:
            self._add_alert(alert)
        if content["filter"]:
            self._filters.setByTable(Area.parse(content["filter"]).address(self._index))
            self._filters.getByTable(self._index).AutoFilter = True
        self._sheet.PageStyle = styles.page_style(self._document, content["landscape"])

    def _size_columns(self) -> None:
        left = 0
        for width, run in groupby(self._content["columnWidths"]):
            right = left + len(list(run)) - 1
            Area(0, left, 0, right).on(self._sheet).Columns.Width = round(width * _CHARACTER)
            left = right + 1

    def _size_rows(self) -> None:
        for row, points in self._content["rowHeights"].items():
            self._sheet.Rows.getByIndex(int(row)).Height = round(points * _POINT)
        if self._content["hiddenRows"]:
            first, last = self._content["hiddenRows"].split(":")
            self._cells(f"A{first}:A{last}").Rows.IsVisible = False

    def _add_alert(self, alert: Json) -> None:
        cells = self._cells(alert["area"])
        conditions = cells.ConditionalFormat
        conditions.addNew(properties(
            Operator=FORMULA, Formula1=self._to_calc(alert["formula"], self._index)[1:],
            SourcePosition=CellAddress(self._index, 0, 0), StyleName=styles.alert_style(self._document, alert)))
        cells.ConditionalFormat = conditions

    def _cells(self, area: str) -> Uno:
        return Area.parse(area).on(self._sheet)
