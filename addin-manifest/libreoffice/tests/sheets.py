"""Ways to fill and to look at a document."""

from haulplan_calc.areas import Area
from rig import properties

DEPOTS = [
    ["Cost", "York", "Hull", "Supply"],
    ["Leeds", 1, 2, 10],
    ["Derby", 5, 9, 10],
    ["Demand", 6, 8, ""]]

FILTERS = {"ods": "calc8", "xlsx": "Calc MS Excel 2007 XML"}


def put(sheet, corner, rows):
    """Types rows in, so that a text with "=" is a formula."""
    start = Area.parse(corner)
    area = start._replace(bottom=start.top + len(rows) - 1, right=start.left + len(rows[0]) - 1)
    area.on(sheet).setFormulaArray(tuple(tuple(map(str, row)) for row in rows))


def values(sheet):
    rows = [list(row) for row in Area.used(sheet).on(sheet).getDataArray()]
    return {(r, c): value for r, row in enumerate(rows) for c, value in enumerate(row) if value != ""}


def find(sheet, text):
    """Returns the row and column of the first cell that starts with a text."""
    return next(at for at, value in values(sheet).items() if str(value).startswith(text))


def total(document, name="Plan"):
    return document.Sheets[name]["B2"].Value


def names(sheet):
    return {name: sheet.NamedRanges[name].Content for name in sheet.NamedRanges.ElementNames}


def state(document):
    """Returns what Undo has to bring back."""
    return [
        (sheet.Name, names(sheet), values(sheet), Area.used(sheet).on(sheet).getFormulaArray(),
         sheet.queryVisibleCells().RangeAddressesAsString, sheet.Columns[0].Width, sheet.ConditionalFormats.Length,
         [(shape.Name, shape.Description, shape.Size.Height) for shape in sheet.DrawPage],
         [(cells.RangeAddressesAsString, cells.CellBackColor) for cells in sheet.getUniqueCellFormatRanges()
          if not cells.IsCellBackgroundTransparent])
        for sheet in document.Sheets]


def selection(document):
    return document.CurrentController.Selection.AbsoluteName


def saved(calc, document, extension):
    path = calc.folder / f"saved-{document.RuntimeUID}.{extension}"
    document.storeToURL(path.as_uri(), properties(FilterName=FILTERS[extension]))
    return path
