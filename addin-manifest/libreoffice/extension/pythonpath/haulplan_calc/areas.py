"""Rectangles of cells, and their addresses as the server writes them."""

import re
from typing import Iterator, NamedTuple, Optional, Tuple

from com.sun.star.table import CellRangeAddress

from .office import Uno

_CELL = re.compile(r"([A-Z]+)([0-9]+)")


def column_name(column: int) -> str:
    higher, letter = divmod(column, 26)
    return (column_name(higher - 1) if higher else "") + chr(ord("A") + letter)


def cell_name(row: int, column: int) -> str:
    return f"{column_name(column)}{row + 1}"


def _cell(name: str) -> Tuple[int, int]:
    match = _CELL.fullmatch(name)
    if match is None:
        raise ValueError(f"{name} is not a cell")
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


class Area(NamedTuple):
    """Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int

    @staticmethod
    def parse(text: str) -> "Area":
        first, _, last = text.partition(":")
        return Area(*_cell(first), *_cell(last or first))

    @staticmethod
    def of(address: Uno) -> "Area":
        return Area(address.StartRow, address.StartColumn, address.EndRow, address.EndColumn)

    @staticmethod
    def used(sheet: Uno) -> "Area":
        """Returns the area from A1 to the last cell that has content or a visible format."""
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(False)
        return Area.of(cursor.RangeAddress)._replace(top=0, left=0)

    @property
    def rows(self) -> int:
        return self.bottom - self.top + 1

    @property
    def columns(self) -> int:
        return self.right - self.left + 1

    def cells(self) -> Iterator[Tuple[int, int]]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield row, column

    def on(self, sheet: Uno) -> Uno:
        return sheet.getCellRangeByPosition(self.left, self.top, self.right, self.bottom)

    def address(self, sheet_index: int) -> Uno:
        return CellRangeAddress(sheet_index, self.left, self.top, self.right, self.bottom)

    def __str__(self) -> str:
        first, last = cell_name(self.top, self.left), cell_name(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"


def split_reference(reference: str) -> Tuple[Optional[str], str]:
    """Returns the sheet, if there is one, and the rest of a reference such as 'May''s costs'!B2:C3."""
    sheet, _, rest = reference.rpartition("!")
    return (sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet or None), rest


def join_reference(sheet: str, area: Area) -> str:
    return "'{}'!{}".format(sheet.replace("'", "''"), area)
