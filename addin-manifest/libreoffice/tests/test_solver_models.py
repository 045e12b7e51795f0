import zipfile

import pytest
from com.sun.star.frame.DispatchResultState import FAILURE
from com.sun.star.table import CellAddress

from sheets import put, saved, state, total

MODEL = {
    "adj": "$'Part 1'.$B$6:$C$6;$'Part 1'.$B$7:$C$7", "opt": "$'Part 1'.$B$11", "typ": "2", "neg": "1", "num": "3",
    "lhs1": "$'Part 1'.$D$6:$D$7", "rel1": "1", "rhs1": "$'Part 1'.$F$6:$F$7",
    "lhs2": "$'Part 1'.$B$8:$C$8", "rel2": "2", "rhs2": "$'Part 1'.$B$9:$C$9",
    "lhs3": "$'Part 1'.$C$6", "rel3": "1", "rhs3": "7"}


@pytest.fixture
def model(calc):
    """Only the saved model says that Leeds to Hull carries at most 7, which raises the total from 38 to 41."""
    document = calc.open()
    sheet = document.Sheets[0]
    sheet.Name = "Part 1"
    put(sheet, "A1", [["", "York", "Hull"], ["Leeds", 1, 2], ["Derby", 5, 9]])
    put(sheet, "A5", [
        ["", "York", "Hull", "", "", ""],
        ["Leeds", "", "", "=SUM(B6:C6)", "<=", 10],
        ["Derby", "", "", "=SUM(B7;C7)", "<=", 10],
        ["", "=SUM(B6:B7)", "=SUM(C6:C7)", "", "", ""],
        ["", 6, 8, "", "", ""]])
    sheet["B11"].Formula = "=SUMPRODUCT($'Part 1'.B2:C3;B6:C7)"
    for name, content in MODEL.items():
        sheet.NamedRanges.addNewByName("solver_" + name, content, CellAddress(), 0)
    return document


def with_hidden_names(path):
    """Excel hides Solver's names, which Calc cannot do."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert b'hidden="false"' in parts["xl/workbook.xml"]
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'hidden="false"', b'hidden="1"')
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_a_saved_model_is_solved_into_its_own_cells(calc, model, extension):
    path = saved(calc, model, extension)
    document = calc.open(with_hidden_names(path) if extension == "xlsx" else path)
    sheet = document.Sheets["Part 1"]
    before = state(document)

    calc.dispatch(document)

    assert sheet["B6:C7"].DataArray == ((3, 7), (3, 1))
    assert total(document) == sheet["B11"].Value == 41
    document.UndoManager.undo()
    assert state(document) == before


@pytest.fixture
def with_losses(model):
    """A fifth is lost from Leeds to York, and loads are whole, so it is no flow. The best plan costs 46."""
    sheet = model.Sheets[0]
    sheet["B8"].Formula = "=0.8*B6+B7"
    sheet.NamedRanges.getByName("solver_rel2").Content = "3"
    sheet.NamedRanges.getByName("solver_num").Content = "4"
    for name, content in {"lhs4": "$'Part 1'.$B$6:$C$7", "rel4": "4", "rhs4": '"integer"'}.items():
        sheet.NamedRanges.addNewByName("solver_" + name, content, CellAddress(), 0)
    return model


def test_a_model_that_is_no_flow_gets_one_sheet_and_its_own_formulas_agree(calc, with_losses):
    sheet = with_losses.Sheets[0]

    calc.dispatch(with_losses)

    plan = with_losses.Sheets["Plan"]
    assert (with_losses.Sheets.Count, plan["B2"].Value, sheet["B11"].Value) == (2, 46, 46)
    assert sheet["B8"].Value >= 6 and plan["A3"].String.startswith("Proven optimal")
    sheet["B7"].Value += 1
    assert plan["A3"].String.startswith("Changed by hand")
    sheet["B2"].Value = 3
    assert plan["A3"].String.startswith("Out of date")


def test_a_model_may_refer_to_a_table(calc, model):
    sheet = model.Sheets[0]
    sheet["A1"].String = "From"
    model.DatabaseRanges.addNewByName("Rates", sheet["A1:C3"].RangeAddress)
    for row in (2, 3):
        sheet[f"E{row}"].Formula = f"=Rates[[#This Row];[York]]*B{row + 4}"
    sheet["B11"].Formula = "=E2+E3+SUMPRODUCT(Rates[Hull];C6:C7)"

    calc.dispatch(model)

    assert total(model) == sheet["B11"].Value == 41
    assert sheet["B6:C7"].DataArray == ((3, 7), (3, 1))


def test_a_sheet_whose_name_looks_like_a_cell_is_solved_again_and_again(calc, model):
    model.Sheets[0].Name = "Q1"

    for _ in range(2):
        calc.dispatch(model)

    assert (model.Sheets.Count, total(model)) == (3, 41)


def test_an_objective_that_is_an_array_formula_is_followed(calc, model):
    model.Sheets[0]["B11"].setArrayFormula("=SUM(B2:C3*B6:C7)*2")

    calc.dispatch(model)

    assert total(model) == model.Sheets[0]["B11"].Value == 82


def test_locked_plan_cells_get_a_plain_message_and_unlocked_ones_their_plan(calc, model):
    sheet = model.Sheets[0]
    sheet.protect("")
    before = state(model)

    outcome = calc.dispatch(model)
    assert outcome.State == FAILURE and 'on the sheet "Part 1" are protected' in outcome.Result
    assert state(model) == before

    sheet.unprotect("")
    protection = sheet["B6:C7"].CellProtection
    protection.IsLocked = False
    sheet["B6:C7"].CellProtection = protection
    sheet.protect("")
    calc.dispatch(model)
    assert sheet["B11"].Value == 41
