import pytest
from com.sun.star.lang import Locale
from com.sun.star.table import CellAddress
from com.sun.star.util.NumberFormat import LOGICAL

from haulplan_calc import notation
from haulplan_calc.cells.book import read_book
from sheets import put, total

FORMULAS = {
    "=SUM(A:A;$'It''s; a.b'.A1:B2)": "=SUM(A:A,'It''s; a.b'!A1:B2)",
    '=IF(A1="x;y.A1";1.5;$Two.$B$2)': '=IF(A1="x;y.A1",1.5,Two!$B$2)',
    '=IF(B7="x;y.C9";1.5;$Two.$B$3)': '=IF(B7="x;y.C9",1.5,Two!$B$3)',
    "=SUMPRODUCT({1;2|3;4};A1:B2)": "=SUMPRODUCT({1,2;3,4},A1:B2)",
    "=LOG10(A1)*1E+020": "=LOG10(A1)*1E+020",
    "=ROUND(A1*$B$1;2)": "=ROUND(A1*$B$1,2)",
    "=ROUND(AB20*$B$1;2)": "=ROUND(AB20*$B$1,2)",
}


@pytest.fixture
def document(depots):
    for name in ("It's; a.b", "Two"):
        depots.Sheets.insertNewByName(name, 1)
    return depots


def test_formulas_are_sent_in_excels_notation(calc, document):
    put(document.Sheets["Data"], "H11", [[formula] for formula in [*FORMULAS, "=SUM((A1:A2~B1:B2);A1:B2!B1:B4)"]])

    sent = read_book(calc.context, document)["sheets"][0]["formulas"]

    assert list(sent.values()) == [*FORMULAS.values(), "=SUM((A1:A2,B1:B2),A1:B2 B1:B4)"]


def test_formulas_come_back_from_excels_notation(document):
    to_calc = notation.to_calc(document)
    cell = document.Sheets["Data"]["H11"]

    for own, excel in FORMULAS.items():
        cell.Formula = own
        wanted = cell.Formula
        cell.Formula = to_calc(excel, 0)
        assert cell.Formula == wanted


def test_names_are_sent_with_their_scope(calc, document):
    document.NamedRanges.addNewByName("Rates", "$'It''s; a.b'.$A$1:$B$2", CellAddress(), 0)
    document.Sheets["Data"].NamedRanges.addNewByName("Note", '"a;b"', CellAddress(), 0)

    assert read_book(calc.context, document)["names"] == [
        {"name": "Rates", "sheet": None, "formula": "='It''s; a.b'!$A$1:$B$2"},
        {"name": "Note", "sheet": "Data", "formula": '="a;b"'}]


def test_what_a_value_alone_does_not_tell_is_sent_beside_it(calc, depots):
    sheet, formats = depots.Sheets["Data"], depots.NumberFormats
    sheet["B2"].NumberFormat = formats.getStandardFormat(LOGICAL, Locale())
    sheet["C2"].NumberFormat = formats.addNew("TT.MM.JJJJ hh", Locale("de", "DE", ""))
    sheet["B3"].Formula = "=NA()"
    sheet["A6:C7"].merge(True)
    sheet["E1:E2"].setArrayFormula("=D2:D3*2")
    sheet["A9:A9"].setDataArray((("=text",),))
    sheet["A3:A4"].Rows.IsVisible = sheet.Columns[0].IsVisible = False

    sent = read_book(calc.context, depots)["sheets"][0]

    assert sent["blocks"][0]["values"][1][1] is True
    assert sent["formats"]["C2"] == "DD/MM/YYYY HH"
    assert (sent["errors"], sent["formulas"]) == ({"B3": "#N/A"}, {"B3": "=NA()"})
    assert sent["arrayFormulas"] == {"E1:E2": "=D2:D3*2"}
    assert (sent["merged"], sent["hiddenLines"]) == (["A6:C7"], ["3:4", "A:A"])


def test_a_used_range_that_claims_the_whole_sheet_is_not_read_cell_by_cell(calc, depots):
    sheet = depots.Sheets["Data"]
    sheet.getCellByPosition(sheet.Columns.Count - 1, sheet.Rows.Count - 1).String = "stray"

    blocks = read_book(calc.context, depots)["sheets"][0]["blocks"]
    calc.dispatch(depots)

    assert len(blocks) == 2 and sum(len(row) + 1 for block in blocks for row in block["values"]) < 2000
    assert total(depots) == 38
