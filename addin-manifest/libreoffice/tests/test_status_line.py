"""The Plan sheet's own formulas, as Calc works them out."""

import pytest

from sheets import find, put, values


def by_extension(calc, path):
    document = calc.open(path)
    calc.dispatch(document)
    return document


def by_command_line(calc, path):
    calc.haulplan("solve", path)
    return calc.open(path.with_suffix(".solved.xlsx"))


def status_cell(document):
    row, column = find(document.Sheets["Plan"], "Proven optimal")
    return document.Sheets["Plan"].getCellByPosition(column, row)


@pytest.mark.parametrize("solve", [by_extension, by_command_line])
def test_the_status_line_follows_the_inputs_and_the_quantities(calc, template, solve):
    document = solve(calc, template("shortage"))
    plan, cost = document.Sheets["Plan"], document.Sheets[0]["B6"]
    written = values(plan)
    document.calculateAll()
    assert values(plan) == written
    status = status_cell(document)

    cost.Value += 1
    assert status.String.startswith("Out of date")
    cost.Value -= 1
    assert status.String.startswith("Proven optimal")
    row, column = find(plan, "Leeds")
    plan.getCellByPosition(column + 1, row).Value += 1
    assert status.String.startswith("Changed by hand")


def test_a_table_too_large_to_copy_is_watched_by_its_sums(calc):
    size = 201
    document = calc.open()
    data = document.Sheets[0]
    put(data, "A1", [["Cost", *(f"To {k}" for k in range(size)), "Supply"]]
        + [[f"From {i}", *((i * j) % 97 + 0.5 for j in range(size)), 3] for i in range(size)]
        + [["Demand", *[3] * size, ""]])
    calc.dispatch(document)
    document.calculateAll()
    status = status_cell(document)

    put(data, "C3", [[data["D3"].Value, data["C3"].Value]])

    assert status.String.startswith("Out of date")
