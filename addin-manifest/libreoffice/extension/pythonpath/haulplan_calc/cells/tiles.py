"""Finds where a sheet has content, at a cost that does not grow with the empty space around it."""

from typing import Iterator

from ..areas import Area
from ..office import Uno

_MOST_CELLS = 50_000


def tiles(document: Uno, sheet_index: int, area: Area) -> Iterator[Area]:
    """Yields pieces of the area, none of them empty, that hold all its content."""
    ranges = document.createInstance("com.sun.star.sheet.SheetCellRanges")
    ranges.addRangeAddress(area.address(sheet_index), False)
    if not ranges.Cells.hasElements():
        return
    if area.rows * area.columns <= _MOST_CELLS:
        yield area
        return
    if area.rows >= area.columns:
        middle = area.top + area.rows // 2
        halves = area._replace(bottom=middle - 1), area._replace(top=middle)
    else:
        middle = area.left + area.columns // 2
        halves = area._replace(right=middle - 1), area._replace(left=middle)
    for half in halves:
        yield from tiles(document, sheet_index, half)
