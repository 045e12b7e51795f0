"""Reads a whole document."""

from typing import Iterator, Optional

from com.sun.star.table import CellAddress

from .. import notation
from ..areas import Area
from ..office import Json, Uno
from .formats import Formats
from .sheet import SheetReader

_RESULT_MARK = "Haulplan_Sheet"
_RESULT_SOURCE = "Haulplan_Source"


def read_book(context: Uno, document: Uno, with_cells: bool = True, with_results: bool = False) -> Json:
    """A solve needs the cells of result sheets too, to keep what the planner has typed there."""
    if not document.isAutomaticCalculationEnabled():
        document.calculate()
    to_excel = notation.to_excel(document)
    formats = Formats(context, document)
    names = list(_names(document.NamedRanges, None, to_excel))
    sheets = []
    for sheet in document.Sheets:
        names.extend(_names(sheet.NamedRanges, sheet.Name, to_excel))
        sent = {"name": sheet.Name, "hidden": not sheet.IsVisible}
        if with_cells and (with_results or not sheet.NamedRanges.hasByName(_RESULT_MARK)):
            sent.update(SheetReader(document, sheet, formats, to_excel).read())
        sheets.append(sent)
    return {"sheets": sheets, "names": names, "tables": list(_tables(document)) if with_cells else []}


def problem_sheet(document: Uno) -> Uno:
    """Returns the sheet in view or, if that shows a result, the sheet that it was solved from."""
    sheet = document.CurrentController.ActiveSheet
    if sheet.NamedRanges.hasByName(_RESULT_SOURCE):
        source = sheet.NamedRanges.getByName(_RESULT_SOURCE).getReferredCells()
        if source is not None:
            return document.Sheets.getByIndex(source.RangeAddress.Sheet)
    return sheet


def _tables(document: Uno) -> Iterator[Json]:
    """Calc keeps Excel's Tables as database ranges, and formulas refer to their columns by heading."""
    for table in document.DatabaseRanges:
        if table.ContainsHeader:
            sheet, area = document.Sheets.getByIndex(table.DataArea.Sheet), Area.of(table.DataArea)
            columns = [sheet.getCellByPosition(column, area.top).String for column in range(area.left, area.right + 1)]
            yield {"name": table.Name, "sheet": sheet.Name, "area": str(area), "headings": True,
                   "totals": table.TotalsRow, "columns": columns}


def _names(names: Uno, sheet: Optional[str], to_excel: notation.Translator) -> Iterator[Json]:
    for name in names.ElementNames:
        defined = names.getByName(name)
        # Excel writes a name's relative references as seen from A1.
        origin = CellAddress(defined.ReferencePosition.Sheet, 0, 0)
        yield {"name": name, "sheet": sheet, "formula": to_excel.write(defined.getTokens(), origin)}
