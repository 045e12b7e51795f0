import pytest
from com.sun.star.frame.DispatchResultState import FAILURE

from haulplan_calc.cells.book import read_book
from haulplan_calc.edits.book import apply_edits
from haulplan_calc.server import Call
from sheets import DEPOTS, put, state, total


def test_a_read_only_file_gets_a_plain_message(calc, template):
    document = calc.open(template("transport"), ReadOnly=True)

    outcome = calc.dispatch(document)

    assert outcome.State == FAILURE and "read-only" in outcome.Result
    assert document.Sheets.Count == 1


def test_a_protected_structure_gets_a_plain_message(calc, depots):
    depots.protect("")

    assert "structure is protected" in calc.dispatch(depots).Result
    assert depots.Sheets.Count == 1


def test_protected_inputs_are_read_but_a_protected_result_is_not_refilled(calc, depots):
    depots.Sheets["Data"].protect("")
    calc.dispatch(depots)
    assert total(depots) == 38
    depots.Sheets["Shipments"].protect("")
    before = state(depots)

    assert '"Shipments" is protected' in calc.dispatch(depots).Result
    assert state(depots) == before


def spoil_first_step(edits):
    edits["cells"].insert(0, {"sheet": "Data", "area": "H1:H2", "values": [[1]] * 3})


def spoil_last_step(edits):
    edits["activeSheet"] = "No such sheet"


@pytest.mark.parametrize("spoil", [spoil_first_step, spoil_last_step])
@pytest.mark.parametrize("solved_before", [False, True])
def test_a_failure_halfway_leaves_the_document_as_it_was(calc, depots, session_of, installation, spoil, solved_before):
    session_of(depots)
    if solved_before:
        calc.dispatch(depots)
    depots.Sheets["Data"]["D2"].Value = 20
    depots.setModified(False)
    history = depots.UndoManager
    before = state(depots), history.AllUndoActionTitles, depots.CurrentController.ActiveSheet.Name
    request = {"book": read_book(calc.context, depots), "sheet": "Data", "choices": {"ranges": {"plan": "F10:G11"}}}
    edits = Call(installation, "solve", request).run()["edits"]
    assert edits["sheets"] and edits["cells"] and edits["names"]
    spoil(edits)

    with pytest.raises(Exception):
        apply_edits(calc.context, depots, edits, "Solve")

    assert (state(depots), history.AllUndoActionTitles, depots.CurrentController.ActiveSheet.Name) == before
    assert not depots.isModified() and not history.isRedoPossible() and not depots.hasControllersLocked()


@pytest.mark.parametrize("hidden", [False, True])
def test_a_failure_in_the_background_leaves_the_document_in_front_alone(calc, depots, session_of, installation, hidden):
    session_of(depots)
    behind = calc.open(Hidden=hidden)
    put(behind.Sheets[0], "A1", DEPOTS)
    calc.dispatch(depots)
    depots.CurrentController.Frame.activate()
    before = state(depots), state(behind)
    edits = Call(installation, "solve", {"book": read_book(calc.context, behind)}).run()["edits"]
    spoil_last_step(edits)

    with pytest.raises(Exception):
        apply_edits(calc.context, behind, edits, "Solve")

    assert (state(depots), state(behind)) == before
