"""Writes rectangles of cells so that Undo takes all of them back.

Calc's Undo of a written array leaves the new content in every cell that was empty before. So a write has to follow
some step whose own Undo empties the area. A step written in Python would not do: changing cells from one crashes Calc.
"""

from typing import Any, List

from com.sun.star.sheet import CellFlags
from com.sun.star.sheet.FillDirection import TO_BOTTOM

from ..office import Uno

CONTENT = CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA


def prepare_blank(cells: Uno) -> None:
    """Is that step, at no cost, for several rows with neither content nor formats."""
    cells.fillAuto(TO_BOTTOM, 1)


def prepare_formatted(cells: Uno) -> None:
    """Is that step for cells that must keep their formats."""
    cells.setArrayFormula("=0")
    cells.clearContents(CONTENT)


def put_values(cells: Uno, rows: List[List[Any]]) -> None:
    """A text stays text here whatever it looks like. A None would become #N/A, and a large int is refused."""
    cells.setDataArray(tuple(
        tuple("" if value is None else value if isinstance(value, str) else float(value) for value in row)
        for row in rows))
