import pytest

from sheets import put, saved

ARGUMENTS = "B2:C3;D2:D3;B4:C4"


@pytest.fixture
def sheet(depots):
    sheet = depots.Sheets["Data"]
    sheet["F1"].Formula = f"=HAULPLAN.COST({ARGUMENTS})"
    sheet["F2:G3"].setArrayFormula(f"=HAULPLAN.PLAN({ARGUMENTS})")
    sheet["F4"].Formula = f"=HAULPLAN.STATUS({ARGUMENTS})"
    return sheet


def test_the_total_and_the_plan_follow_their_inputs(sheet):
    assert (sheet["F1"].Value, sheet["F2:G3"].DataArray) == (38, ((2, 8), (4, 0)))

    sheet["D2"].Value = 20

    assert (sheet["F1"].Value, sheet["F2:G3"].DataArray) == (22, ((6, 8), (0, 0)))


def test_capacities_are_optional_and_an_empty_one_sets_no_limit(sheet):
    put(sheet, "B6", [["", 7], ["", ""]])
    sheet["F1"].Formula = f"=HAULPLAN.COST({ARGUMENTS};B6:C7)"

    assert sheet["F1"].Value == 41


def test_single_cells_and_constant_arrays_serve_as_arguments(sheet):
    put(sheet, "F6", [["=HAULPLAN.COST(C2;D2;B4)", "=HAULPLAN.COST({1;2|5;9};{10|10};{6;8})"]])

    assert sheet["F6:G6"].DataArray == ((12, 38),)


@pytest.mark.parametrize("typed, why", [([["", ""]], "No plan is possible"), ([[5, "tbc"]], '"tbc"')])
def test_without_a_plan_they_are_errors_and_the_status_says_why(sheet, typed, why):
    put(sheet, "B3", typed)

    assert sheet["F1"].getError() and sheet["F2"].getError()
    assert why in sheet["F4"].String


def test_an_error_among_the_costs_does_not_close_its_route(sheet):
    sheet["C3"].Formula = "=NA()"
    sheet["F6"].setArrayFormula("=HAULPLAN.COST(B2:C3*1;D2:D3;B4:C4)")

    assert sheet["F1"].getError() and sheet["F6"].getError()


@pytest.mark.parametrize("extension", ["ods", "xlsx"])
def test_they_keep_their_names_and_work_after_saving(calc, depots, sheet, extension):
    reopened = calc.open(saved(calc, depots, extension)).Sheets["Data"]
    reopened["D2"].Value = 20

    assert reopened["F1"].FormulaLocal.startswith("=HAULPLAN.COST(")
    assert (reopened["F1"].Value, reopened["F2:G3"].DataArray) == (22, ((6, 8), (0, 0)))
