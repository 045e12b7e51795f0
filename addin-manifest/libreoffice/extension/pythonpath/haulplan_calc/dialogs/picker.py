"""Lets the planner drag over cells, and moves references between Calc's notation and the server's."""

from typing import Callable, Optional

import unohelper
from com.sun.star.lang import IllegalArgumentException
from com.sun.star.sheet import XRangeSelectionListener

from ..areas import Area, join_reference, split_reference
from ..office import Uno, properties


class Picker(unohelper.Base, XRangeSelectionListener):
    """Calls back with the cells that were picked, or with None."""

    def __init__(self, view: Uno, then: Callable[[Optional[str]], None]) -> None:
        self._view = view
        self._then: Optional[Callable[[Optional[str]], None]] = then

    def start(self, title: str) -> None:
        self._view.addRangeSelectionListener(self)
        self._view.startRangeSelection(properties(Title=title, CloseOnMouseRelease=True))

    def done(self, event: Uno) -> None:
        self._end(event.RangeDescriptor)

    def aborted(self, event: Uno) -> None:
        self._end(None)

    def disposing(self, event: Uno) -> None:
        pass

    def _end(self, picked: Optional[str]) -> None:
        # Calc reports an abort after every pick, as its own little window closes.
        then, self._then = self._then, None
        if then is not None:
            self._view.removeRangeSelectionListener(self)
            then(picked)


def plain_reference(document: Uno, home: str, text: str) -> str:
    """Returns a reference in the server's notation, without its sheet if that is `home`.

    A defined name, and anything that is no reference, is left for the server to judge.
    """
    text = text.strip()
    if "." in text:
        try:
            ranges = document.Sheets.getCellRangesByName(text)
        except IllegalArgumentException:
            ranges = ()
        if len(ranges) == 1:
            text = join_reference(ranges[0].Spreadsheet.Name, Area.of(ranges[0].RangeAddress))
    sheet, area = split_reference(text)
    return area if sheet == home else text
