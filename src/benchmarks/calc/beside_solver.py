"""Times one dense, balanced problem in one headless Calc: by the extension's Solve, and by each of Calc's engines."""

import random
import statistics
import sys
import time

import uno  # noqa: F401 Importing it is what makes the com.sun.star modules exist.
from com.sun.star.sheet import SolverConstraint
from com.sun.star.sheet.SolverConstraintOperator import EQUAL
from com.sun.star.table import CellAddress

from haulplan_calc.areas import Area
from rig import Rig
from sheets import put, total

RUNS = 5
ENGINES = {"CoinMP": "comp.Calc.CoinMPSolver", "lp_solve": "comp.Calc.LpsolveSolver"}


def document_with_problem(calc, size):
    numbers = random.Random(1)
    supply = [numbers.randint(1, 100) for _ in range(size)]
    document = calc.open()
    put(document.Sheets[0], "A1",
        [["Cost", *(f"City {j + 1}" for j in range(size)), "Supply"]]
        + [[f"Depot {i + 1}", *(numbers.randint(1, 100) for _ in range(size)), supply[i]] for i in range(size)]
        + [["Demand", *numbers.sample(supply, size), ""]])
    return document


def timed(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def haulplan(calc, size):
    """Returns the times of a first solve and of a refill, from the dispatch to the written sheets, and the total."""
    document = document_with_problem(calc, size)
    first, again = (timed(lambda: calc.dispatch(document)) for _ in range(2))
    result = first, again, total(document)
    document.close(True)
    return result


def solver(calc, size, engine):
    """Returns the time of the engine's solve() alone, with its model ready and nothing written, and the total."""
    document = document_with_problem(calc, size)
    sheet, top = document.Sheets[0], size + 3
    costs, plan = Area(1, 1, size, size), Area(top, 1, top + size - 1, size)
    constraints = []
    for k in range(size):
        shipped = CellAddress(0, size + 1, top + k), plan._replace(top=top + k, bottom=top + k), (size + 1, k + 1)
        received = CellAddress(0, k + 1, top + size), plan._replace(left=k + 1, right=k + 1), (k + 1, size + 1)
        for cell, line, amount in (shipped, received):
            sheet.getCellByPosition(cell.Column, cell.Row).Formula = f"=SUM({line})"
            constraints.append(SolverConstraint(cell, EQUAL, sheet.getCellByPosition(*amount).Value))
    objective = sheet.getCellByPosition(0, top + size)
    objective.Formula = f"=SUMPRODUCT({costs};{plan})"

    model = calc.service(engine)
    model.Document, model.Objective, model.Maximize, model.NonNegative = document, objective.CellAddress, False, True
    model.Variables = tuple(CellAddress(0, column, row) for row, column in plan.cells())
    model.Constraints = tuple(constraints)
    seconds = timed(model.solve)
    assert model.Success
    result = seconds, model.ResultValue
    document.close(True)
    return result


def main(size):
    calc = Rig()
    try:
        calc.start()
        cold, _, optimum = haulplan(calc, size)
        firsts, refills, _ = zip(*(haulplan(calc, size) for _ in range(RUNS)))
        rows = {"Solve": statistics.median(firsts), "Solve again": statistics.median(refills),
                "Solve, starting the server": cold}
        for name, engine in ENGINES.items():
            rows[name], found = solver(calc, size, engine)
            assert abs(found - optimum) < 1e-6 * optimum, (name, found, optimum)
    finally:
        calc.close()
    fastest = min(rows[name] for name in ENGINES)
    print(f"{size} x {size}, optimum {optimum:g}. The last column is the speed relative to Calc's faster engine.")
    for name, seconds in rows.items():
        print(f"{name:28}{seconds:8.2f} s{fastest / seconds:8.1f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100)
