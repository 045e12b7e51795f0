import json
from collections import Counter

import pytest

from haulplan_calc.choices import MOST_ROWS
from haulplan_calc.dialogs.new_problem import NewProblemDialog
from haulplan_calc.dialogs.picker import plain_reference
from haulplan_calc.dialogs.set_up import SetUpDialog
from sheets import DEPOTS, find, names, put, saved, selection, state, total, values


@pytest.fixture
def set_up(session_of):
    def make(document):
        session = session_of(document)
        dialog = SetUpDialog(session, "Data", session.find("Data"), lambda outcome: None)
        dialog.show()
        return dialog, dialog.control
    return make


def test_set_up_shows_what_was_found_and_saves_none_of_it(depots, set_up):
    dialog, control = set_up(depots)
    assert [control(part).Text for part in ("cost", "supply", "demand", "capacity")] == ["B2:C3", "D2:D3", "B4:C4", ""]

    dialog.solve()

    assert total(depots) == 38
    assert names(depots.Sheets["Data"]) == {}


@pytest.mark.parametrize("extension", ["ods", "xlsx"])
def test_choices_survive_saving(calc, depots, set_up, extension):
    depots.Sheets.insertNewByName("Other's", 1)
    put(depots.Sheets["Other's"], "E5", [[9, 9], [9, 7]])
    dialog, control = set_up(depots)
    control("capacity").Text = "$'Other''s'.$E$5:$F$6"
    control("sense").selectItem("Highest profit", True)
    dialog.save()
    path = saved(calc, depots, extension)

    reopened = calc.open(path)
    calc.dispatch(reopened)

    assert set(names(reopened.Sheets["Data"])) == {"Haulplan_Capacity", "Haulplan_Options"}
    assert total(reopened) == 83
    assert set_up(reopened)[1]("sense").SelectedItem == "Highest profit"


def test_the_command_line_reads_what_set_up_has_saved(calc, depots, set_up):
    dialog, control = set_up(depots)
    control("sense").selectItem("Highest profit", True)
    dialog.save()

    report = calc.haulplan("solve", saved(calc, depots, "xlsx"), "--dry-run", "--json").stdout

    assert json.loads(report)["objective"] == 86


def test_cells_without_captions_are_solved_once_pointed_at_and_undo_takes_the_names_back(calc, depots, set_up):
    data = depots.Sheets["Data"]
    data.clearContents(0xFF)
    put(data, "B2", [[1, 2], [5, 9]])
    put(data, "H11", [[10], [10]])
    put(data, "K20", [[6, 8]])
    before = state(depots)
    dialog, control = set_up(depots)
    for part, area in {"cost": "B2:C3", "supply": "H11:H12", "demand": "K20:L20", "plan": "B6:C7"}.items():
        control(part).Text = area

    dialog.solve()

    assert data["B6:C7"].DataArray[0] == (2, 8)
    assert names(data)["Haulplan_Supply"] == "$Data.$H$11:$H$12"
    depots.UndoManager.undo()
    assert state(depots) == before


def test_a_corrected_range_keeps_the_rest_of_what_was_shown(depots, set_up):
    data = depots.Sheets["Data"]
    data["A1"].String = "Profit"
    put(data, "H20", [[14], [0]])
    dialog, control = set_up(depots)
    control("supply").Text = "H20:H21"

    dialog.solve()

    assert (depots.Sheets["Plan"]["A2"].String, total(depots)) == ("Total profit", 22)


def test_the_other_choices_outlive_picked_cells_that_are_deleted(depots, set_up):
    data = depots.Sheets["Data"]
    put(data, "B20", [[9, 9], [9, 7]])
    dialog, control = set_up(depots)
    control("capacity").Text = "B20:C21"
    control("sense").selectItem("Highest profit", True)
    dialog.save()
    data.Rows.removeByIndex(19, 2)
    put(data, "B30", [[9, 9], [9, 7]])

    dialog, control = set_up(depots)
    assert control("capacity").Text == "#REF!"
    control("capacity").Text = "B30:C31"
    dialog.solve()

    assert total(depots) == 83


def test_find_again_drops_the_choices(depots, set_up):
    dialog, control = set_up(depots)
    control("plan").Text = "F10:G11"
    dialog.save()
    dialog, control = set_up(depots)
    assert control("plan").Text == "F10:G11"

    dialog.find_again()
    assert control("plan").Text == ""
    dialog.save()

    assert names(depots.Sheets["Data"]) == {}


def test_a_bad_range_or_cell_is_told_in_the_dialog_which_stays(depots, set_up):
    dialog, control = set_up(depots)
    control("capacity").Text = "no. such"
    dialog.solve()
    assert '"no. such"' in control("notes").Text

    control("capacity").Text = ""
    depots.Sheets["Data"]["B3"].String = "3 or 4"
    dialog.solve()
    assert "3 or 4" in control("notes").Text and selection(depots) == "$Data.$B$3"


def test_set_up_has_each_control_that_the_server_describes_and_starts_with_those_in_use(calc, template, set_up,
                                                                                        session_of):
    document = calc.open(template("capacities"))
    document.Sheets[0].Name = "Data"
    dialog, control = set_up(document)
    pages = {field["field"]: control(field["field"]).Model.Step for field in session_of(document).controls()}

    assert {name for name, page in pages.items() if page == 1} == {
        "cost", "supply", "demand", "capacity", "minimum", "sense", "supplyRule", "demandRule"}
    assert control("pages").Items[pages["storageCost"] - 1].startswith("For each source")
    assert max(Counter(pages.values()).values()) <= MOST_ROWS


@pytest.mark.parametrize("text, plain", [
    ("$Data.$B$2:$C$3", "B2:C3"), ("Data!B2", "B2"), (" B2:C3 ", "B2:C3"), ("my.rates", "my.rates"), ("", "")])
def test_references_are_taken_in_calcs_notation_and_in_excels(depots, text, plain):
    assert plain_reference(depots, "Data", text) == plain


def test_a_new_table_has_the_size_asked_for_and_solves_once_filled(calc, session_of):
    session = session_of(calc.open())
    dialog = NewProblemDialog(calc.context, session.window, session.words)
    for field in ("sources", "destinations"):
        dialog.form.dialog.getControl(field).setValue(2)

    session.add_problem(dialog.wish())
    sheet = session.view.ActiveSheet
    put(sheet, f"B{find(sheet, 'Source 1')[0] + 1}", [row[1:] for row in DEPOTS[1:]])
    calc.dispatch(session.document)

    assert total(session.document) == 38


def test_an_example_is_added_with_its_rules(calc, session_of, template):
    session = session_of(calc.open())
    dialog = NewProblemDialog(calc.context, session.window, session.words)
    dialog.form.dialog.getControl("template").selectItem("Example: shortage and storage costs", True)
    expected = calc.open(template("shortage"))

    session.add_problem(dialog.wish())

    assert calc.dispatch(session.document).Result == calc.dispatch(expected).Result
    assert total(session.document) == total(expected)


def test_a_picture_comes_and_goes_with_its_solve(calc, template, set_up):
    document = calc.open(template("capacities"))
    document.Sheets[0].Name = "Data"
    calc.dispatch(document)
    dialog, control = set_up(document)
    control("picture").State = 1
    dialog.save()
    states = []

    for _ in range(2):
        states.append(state(document))
        calc.dispatch(document)
        assert [shape.Graphic.SizePixel.Width > 0 for shape in document.Sheets["Plan"].DrawPage] == [True]

    for before in reversed(states):
        document.UndoManager.undo()
        assert state(document) == before


@pytest.mark.parametrize(
    "name", ["network", "scenarios", "distances", "orders", "roster", "products", "weeks", "trucks", "depots"]
)
def test_the_other_examples_solve_and_stand_a_hard_recalculation(calc, session_of, name):
    session = session_of(calc.open())
    session.add_problem({"template": name})
    calc.dispatch(session.document)
    plan = session.document.Sheets["Plan"]
    written = values(plan)

    session.document.calculateAll()

    assert values(plan) == written and find(plan, "Proven optimal")
