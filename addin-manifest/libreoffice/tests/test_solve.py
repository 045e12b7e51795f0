import json

import pytest
from com.sun.star.frame.DispatchResultState import FAILURE, SUCCESS
from com.sun.star.lang import Locale
from com.sun.star.sheet import TableFilterField
from com.sun.star.sheet.FilterOperator import EQUAL

from sheets import DEPOTS, find, put, saved, selection, state, total, values


@pytest.mark.parametrize("name", ["transport", "capacities", "shortage", "assignment", "weeks"])
def test_a_template_gets_the_same_sheets_as_from_the_command_line(calc, template, name):
    path = template(name)
    report = json.loads(calc.haulplan("solve", path, "--json").stdout)
    expected = calc.open(path.with_suffix(".solved.xlsx"))
    document = calc.open(path)

    outcome = calc.dispatch(document)

    assert (outcome.State, outcome.Result) == (SUCCESS, report["message"])
    assert total(document) == report["objective"]
    assert document.Sheets.ElementNames == expected.Sheets.ElementNames
    for sheet in ("Plan", "Shipments"):
        assert values(document.Sheets[sheet]) == values(expected.Sheets[sheet])
    assert document.CurrentController.ActiveSheet.Name == "Plan"


def test_the_result_sheets_are_dressed_for_reading_and_printing(calc, depots):
    calc.dispatch(depots)

    plan, shipments = depots.Sheets["Plan"], depots.Sheets["Shipments"]
    assert not plan.Rows[max(row for row, _ in values(plan))].IsVisible
    assert plan["B2"].CharWeight > plan["A4"].CharWeight
    assert depots.StyleFamilies["PageStyles"][plan.PageStyle].ScaleToPagesX == 1
    assert depots.getPropertyValue("UnnamedDatabaseRanges").getByTable(2).AutoFilter
    depots.CurrentController.setActiveSheet(shipments)
    assert depots.CurrentController.getSplitRow() == 1


def test_a_second_solve_from_the_plan_sheet_refills_the_same_sheets(calc, depots):
    data = depots.Sheets["Data"]
    calc.dispatch(depots)
    data["H20"].Formula = "=$Plan.B2"
    data["D2"].Value = 20

    calc.dispatch(depots)

    assert depots.Sheets.ElementNames == ("Data", "Plan", "Shipments")
    assert total(depots) == data["H20"].Value == 22
    assert "Derby" not in values(depots.Sheets["Shipments"]).values()
    assert depots.Sheets["Plan"].ConditionalFormats.Length == 1


def test_a_note_beside_the_shipments_is_kept_on_a_copy(calc, depots):
    calc.dispatch(depots)
    shipments = depots.Sheets["Shipments"]
    shipments["H2"].String = "Booked"
    shipments["I2"].Formula = "=C2*2"
    doubled = shipments["I2"].Value

    calc.dispatch(depots)
    assert any("Shipments (kept)" in str(value) for value in values(depots.Sheets["Plan"]).values())
    calc.dispatch(depots)

    assert depots.Sheets.ElementNames == ("Data", "Plan", "Shipments", "Shipments (kept)")
    kept = depots.Sheets["Shipments (kept)"]
    assert (kept["H2"].String, kept["I2"].Formula, kept["I2"].Value) == ("Booked", "=C2*2", doubled)
    assert shipments["H2"].String == ""


def test_a_refill_shows_the_shipments_that_a_filter_was_hiding(calc, depots):
    calc.dispatch(depots)
    shipments = depots.Sheets["Shipments"]
    only_derby = shipments["A1:F4"].createFilterDescriptor(True)
    only_derby.ContainsHeader = True
    only_derby.setFilterFields((TableFilterField(Operator=EQUAL, StringValue="Derby"),))
    shipments["A1:F4"].filter(only_derby)
    assert not shipments.Rows[1].IsVisible

    calc.dispatch(depots)

    assert [(shipments.Rows[row].IsVisible, shipments.Rows[row].IsFiltered) for row in (1, 2)] == [(True, False)] * 2


def test_each_solve_is_one_step_for_undo_and_redo(calc, depots):
    before = state(depots)
    calc.dispatch(depots)
    depots.Sheets["Data"]["D2"].Value = 1
    edited = state(depots)
    calc.dispatch(depots)
    solved = state(depots)
    history = depots.UndoManager

    history.undo()
    assert state(depots) == edited != solved
    history.undo()
    history.undo()
    assert state(depots) == before
    for _ in range(3):
        history.redo()
    assert state(depots) == solved


def test_the_document_of_the_frame_is_solved_and_not_the_one_in_front(calc, depots):
    other = calc.open()
    put(other.Sheets[0], "A1", DEPOTS)
    other.CurrentController.Frame.activate()

    calc.dispatch(depots)

    assert (depots.Sheets.Count, other.Sheets.Count) == (3, 1)


def test_a_script_may_solve_while_calc_is_still_setting_up_the_toolbars(calc):
    for _ in range(15):
        document = calc.open()
        put(document.Sheets[0], "A1", DEPOTS)

        calc.dispatch(document)

        assert total(document) == 38


def test_the_general_handler_of_service_urls_solves_the_current_document(calc, depots):
    depots.CurrentController.Frame.activate()

    calc.context.ServiceManager.createInstanceWithContext("dev.haulplan.Addin", calc.context).trigger("solve")

    assert total(depots) == 38


def test_the_sheet_in_view_is_solved_and_from_a_sheet_without_a_problem_all_are(calc, depots):
    sheets = depots.Sheets
    sheets.copyByName("Data", "May's data", 1)
    sheets.insertNewByName("Notes", 2)
    sheets["May's data"]["D2"].Value = 20

    depots.CurrentController.setActiveSheet(sheets["May's data"])
    calc.dispatch(depots)
    assert (sheets.Count, total(depots)) == (5, 22)

    depots.CurrentController.setActiveSheet(sheets["Notes"])
    calc.dispatch(depots)
    assert (sheets.Count, total(depots), total(depots, "Plan - Data")) == (7, 22, 38)


def test_from_a_sheet_of_numbers_that_is_not_understood_no_other_is_solved(depots, session_of):
    depots.Sheets.insertNewByName("Draft", 1)
    put(depots.Sheets["Draft"], "A1", [[3], [1], [4], [1], [5]])

    outcome = session_of(depots).solve("Draft")

    assert (outcome.done, depots.Sheets.Count) == (False, 2)
    assert "No shipping problem" in outcome.message


@pytest.mark.parametrize("typed, shown", [("tbc", "tbc"), ("=1/0", "#DIV/0!"), ("=C3", "Err:522")])
def test_a_bad_cell_is_named_and_selected(calc, depots, typed, shown):
    depots.Sheets["Data"]["C3"].Formula = typed
    before = state(depots)

    outcome = calc.dispatch(depots)

    assert outcome.State == FAILURE
    assert "C3 (Derby to Hull)" in outcome.Result and shown in outcome.Result
    assert selection(depots) == "$Data.$C$3"
    assert state(depots) == before


def test_without_a_plan_the_sheets_say_why_and_keep_no_old_plan(calc, depots):
    calc.dispatch(depots)
    put(depots.Sheets["Data"], "B3", [["-", "-"]])

    outcome = calc.dispatch(depots)

    assert outcome.Result.startswith("No plan is possible")
    assert find(depots.Sheets["Plan"], "No plan")
    assert not any(value == 38 or "Proven optimal" in str(value) for value in values(depots.Sheets["Plan"]).values())
    assert all(isinstance(value, str) for value in values(depots.Sheets["Shipments"]).values())


def test_with_no_display_an_unclear_sheet_opens_no_window(calc):
    document = calc.open()
    toolkit = calc.service("awt.Toolkit")
    windows = toolkit.TopWindowCount

    outcome = calc.dispatch(document)
    for command in ("setUp", "newProblem", "help"):
        calc.dispatch(document, command)

    assert "No shipping problem was found" in outcome.Result
    assert toolkit.TopWindowCount == windows


def test_labels_that_look_like_formulas_or_numbers_stay_text(calc, depots):
    data = depots.Sheets["Data"]
    data["B1:C1"].setDataArray((("=1+1", "1-2"),))
    data["A2:A3"].setDataArray((("+A1",), ("'@x",)))

    calc.dispatch(depots)

    for name in ("Plan", "Shipments"):
        assert {"=1+1", "1-2", "+A1", "'@x"} <= set(values(depots.Sheets[name]).values())


def test_large_amounts_and_a_german_number_format_are_carried_over(calc, depots):
    data = depots.Sheets["Data"]
    data["B2:C3"].NumberFormat = depots.NumberFormats.addNew('#.##0,000" €"', Locale("de", "DE", ""))
    put(data, "D2", [[10 ** 12], [10 ** 12]])
    put(data, "B4", [[6 * 10 ** 11, 8 * 10 ** 11]])

    calc.dispatch(depots)

    assert total(depots) == 38 * 10 ** 11
    assert depots.Sheets["Shipments"]["D2"].String == "1.000 €"


def test_formulas_are_brought_up_to_date_when_autocalculate_is_off(calc, depots):
    data = depots.Sheets["Data"]
    data["H20"].Value = 10
    data["D2"].Formula = "=H20"
    depots.enableAutomaticCalculation(False)
    data["H20"].Value = 20

    calc.dispatch(depots)

    assert total(depots) == 22
    assert not depots.isAutomaticCalculationEnabled()


@pytest.mark.parametrize("extension", ["ods", "xlsx"])
def test_result_sheets_are_known_again_after_saving(calc, depots, extension):
    calc.dispatch(depots)
    reopened = calc.open(saved(calc, depots, extension))
    reopened.Sheets["Data"].Name = "June"
    reopened.Sheets["June"]["D2"].Value = 20

    calc.dispatch(reopened)

    assert reopened.Sheets.ElementNames == ("June", "Plan", "Shipments")
    assert total(reopened) == 22


def test_a_choice_of_depots_opens_with_the_decision_and_notices_changes(calc, template):
    document = calc.open(template("depots"))

    outcome = calc.dispatch(document)

    plan = document.Sheets["Plan"]
    assert outcome.Result.startswith(plan["A1"].String + ". Cheapest plan: 26,900.")
    assert plan["A1"].String == "Keep Derby and Swindon, close Leeds and Wigan"
    assert find(document.Sheets["Scenario results"], "Depots: 3")
    status = plan.getCellByPosition(0, find(plan, "Proven optimal")[0])
    quantity = plan.getCellByPosition(1, find(plan, "From / To")[0] + 2)
    quantity.Value += 1
    assert status.String.startswith("Changed by hand")
    document.Sheets["Depots"]["B14"].Value = 1
    assert status.String.startswith("Out of date")
