"""Reads the cells of one sheet."""

from typing import Any, Callable, Dict, Iterable, Iterator, List, Set, Tuple

from com.sun.star.sheet import CellFlags

from ..areas import Area, cell_name, column_name
from ..office import Json, Uno
from .formats import Formats
from .tiles import tiles

Rows = List[List[Any]]


class SheetReader:
    def __init__(self, document: Uno, sheet: Uno, formats: Formats, to_excel: Callable[[str, int], str]) -> None:
        self._document = document
        self._sheet = sheet
        self._index = sheet.RangeAddress.Sheet
        self._formats = formats
        self._to_excel = to_excel
        self._blocks: List[Json] = []
        self._formulas: Dict[str, str] = {}
        self._array_formulas: Dict[str, str] = {}
        self._in_arrays: Set[Tuple[int, int]] = set()
        self._errors: Dict[str, str] = {}
        self._codes: Dict[str, str] = {}
        self._merged: List[str] = []

    def read(self) -> Json:
        used = Area.used(self._sheet)
        for tile in tiles(self._document, self._index, used):
            cells = tile.on(self._sheet)
            rows = [list(row) for row in cells.getDataArray()]
            self._read_errors(tile, rows)
            self._read_formulas(cells)
            self._read_looks(cells, tile, rows)
            self._blocks.append({"at": cell_name(tile.top, tile.left), "values": [_trimmed(row) for row in rows]})
        return {
            "blocks": self._blocks, "formulas": self._formulas, "arrayFormulas": self._array_formulas,
            "errors": self._errors, "formats": self._codes, "merged": self._merged,
            "hiddenLines": self._hidden_lines(used)}

    def _read_errors(self, tile: Area, rows: Rows) -> None:
        for row, values in enumerate(rows, tile.top):
            if None in values:
                for column, value in enumerate(values, tile.left):
                    if value is None:
                        self._errors[cell_name(row, column)] = self._sheet.getCellByPosition(column, row).String

    def _read_formulas(self, cells: Uno) -> None:
        for area in map(Area.of, cells.queryContentCells(CellFlags.FORMULA).RangeAddresses):
            letters = [column_name(column) for column in range(area.left, area.right + 1)]
            for row, formulas in enumerate(area.on(self._sheet).getFormulaArray(), area.top):
                for offset, formula in enumerate(formulas):
                    if not formula.startswith("{"):
                        self._formulas[f"{letters[offset]}{row + 1}"] = self._to_excel(formula, self._index)
                    elif (row, area.left + offset) not in self._in_arrays:
                        self._read_array(row, area.left + offset, formula[1:-1])

    def _read_array(self, row: int, column: int, formula: str) -> None:
        cursor = self._cursor(row, column)
        cursor.collapseToCurrentArray()
        array = Area.of(cursor.RangeAddress)
        self._in_arrays.update(array.cells())
        self._array_formulas[str(array)] = self._to_excel(formula, self._index)

    def _read_looks(self, cells: Uno, tile: Area, rows: Rows) -> None:
        """Calc groups the cells that look alike, and counts the size of a merged cell as part of its look."""
        for group in cells.getUniqueCellFormatRanges():
            areas = [Area.of(address) for address in group.RangeAddresses]
            first = self._sheet.getCellByPosition(areas[0].left, areas[0].top)
            code, is_truth = self._formats.of(first.NumberFormat)
            if code:
                self._codes.update((str(area), code) for area in areas)
            if is_truth:
                for row, column in _cells(areas):
                    value = rows[row - tile.top][column - tile.left]
                    if value in (0, 1):
                        rows[row - tile.top][column - tile.left] = bool(value)
            if first.getIsMerged():
                for row, column in _cells(areas):
                    cursor = self._cursor(row, column)
                    cursor.collapseToMergedArea()
                    self._merged.append(str(Area.of(cursor.RangeAddress)))

    def _hidden_lines(self, used: Area) -> List[str]:
        visible = [Area.of(address) for address in used.on(self._sheet).queryVisibleCells().RangeAddresses]
        rows = _gaps(((area.top, area.bottom) for area in visible), used.bottom)
        columns = _gaps(((area.left, area.right) for area in visible), used.right)
        return ([f"{first + 1}:{last + 1}" for first, last in rows]
                + [f"{column_name(first)}:{column_name(last)}" for first, last in columns])

    def _cursor(self, row: int, column: int) -> Uno:
        return self._sheet.createCursorByRange(self._sheet.getCellByPosition(column, row))


def _cells(areas: List[Area]) -> Iterator[Tuple[int, int]]:
    for area in areas:
        yield from area.cells()


def _trimmed(values: List[Any]) -> List[Any]:
    while values and values[-1] == "":
        values.pop()
    return values


def _gaps(spans: Iterable[Tuple[int, int]], end: int) -> Iterator[Tuple[int, int]]:
    """Yields what the spans leave out of 0 to `end`."""
    reached = 0
    for first, last in sorted(spans) + [(end + 1, end + 1)]:
        if first > reached:
            yield reached, first - 1
        reached = max(reached, last + 1)
