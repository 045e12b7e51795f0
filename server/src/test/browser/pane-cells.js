import assert from "node:assert/strict";
import { before, it } from "node:test";
import {
  book,
  changed,
  essentials,
  large,
  modelWith,
  modelWithLosses,
  sheet,
  small,
  solverModel,
  withCurrentPlan,
} from "./harness/books.js";
import { openPane, press, textOf } from "./harness/browser.js";
import { sheetIn, workbookIn } from "./harness/excel.js";
import { solveByCommand, template } from "./harness/product.js";
import { readXlsx, writeXlsx } from "./harness/xlsx.js";

const AWKWARD_LABELS = { B1: "=York", C1: "007", A2: "'t Zand", A3: "<img src=x>" };

export default function paneCells() {
  const files = {
    "the template with capacities": template("capacities"),
    "the template with a shortage": template("shortage"),
    "the template of a network": template("network"),
    "scenarios, side by side": template("scenarios"),
    "places with coordinates and no costs": template("distances"),
    "today's plan, to compare with": writeXlsx(book(withCurrentPlan())),
    "a Solver model, whose own cells are filled": writeXlsx(book(solverModel())),
    "a Solver model that is no flow": writeXlsx(book(modelWithLosses())),
    "labels that look like formulas, numbers or markup": writeXlsx(
      book(changed(small("Bob's (new)!"), AWKWARD_LABELS)),
    ),
    "a cost that is merged over two routes": writeXlsx(
      book(changed(small("Data", { merged: ["B2:C2"] }), { C2: null })),
    ),
    "300 by 300 routes, within the payload limits": writeXlsx(book(large(300))),
  };
  let byCommand;
  before(() => void (byCommand = solveByCommand(Object.values(files))));

  Object.entries(files).forEach(([name, bytes], k) => {
    it(`writes what the command line writes, for ${name}`, async () => {
      const page = await openPane(readXlsx(bytes));

      await press(page, "Solve");

      assert.equal(await textOf(page, "[role=alert]"), "");
      assert.match(await textOf(page, ".headline"), /Proven optimal/);
      assert.deepEqual(
        essentials(await workbookIn(page)),
        essentials(readXlsx((await byCommand)[k])),
      );
      assert.equal(await page.evaluate(() => window.host.undoSteps), 1);
    });
  });

  it("follows a Solver model that refers to an Excel Table", async () => {
    const costs = { name: "Rates", area: "A1:C3", columns: ["Cost", "York", "Hull"] };
    const objective = { formula: "=SUMPRODUCT(Rates[[York]:[Hull]],B7:C8)", value: 0 };
    const page = await openPane(
      book(changed({ ...solverModel(), tables: [costs] }, { B11: objective })),
    );

    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /26\. Proven optimal/);
  });

  const regions = {
    "decimal commas and semicolons": { marks: ",;" },
    "decimal points and semicolons": { marks: ".;" },
    "decimal commas, on the web": { marks: ",;", web: true },
  };
  for (const [region, excel] of Object.entries(regions)) {
    it(`reads a Solver model's limits and areas in a region with ${region}`, async () => {
      const areas = "Model!$B$7:$C$7,Model!$B$8:$C$8";
      for (const names of [{ rhs1: "7.5" }, { rhs1: "7.5", adj: areas }]) {
        const page = await openPane(book(modelWith(names)), excel);

        await press(page, "Solve");

        assert.equal(await textOf(page, "[role=alert]"), "");
        assert.match(await textOf(page, ".headline"), /: 28\.50?\. Proven optimal/);
      }
    });
  }

  it("fills the changing cells that a filter hides, each with its own value", async () => {
    const page = await openPane(book({ ...solverModel(), filtered: true, hiddenRows: [6] }));

    await press(page, "Solve");

    const { cells } = await sheetIn(page, "Model");
    assert.deepEqual(
      ["B7", "C7", "B8", "C8"].map((at) => cells[at].value),
      [6, 4, 0, 4],
    );
  });

  it("takes the costs of an Excel Table from its calculated column", async () => {
    const columns = ["From", "To", "Miles", "Rate", "Cost"];
    const lane = (from, to, miles, rate) => [
      from,
      to,
      miles,
      rate,
      { formula: "=[@Miles]*Routes[@[Rate]]", value: miles * rate },
    ];
    const lanes = sheet(
      "Lanes",
      [
        columns,
        lane("Leeds", "York", 10, 0.1),
        lane("Leeds", "Hull", 8, 0.25),
        lane("Derby", "York", 10, 0.5),
        lane("Derby", "Hull", 12, 0.25),
      ],
      { tables: [{ name: "Routes", area: "A1:E5", columns }] },
    );
    const stock = sheet("Stock", [
      ["Plant", "Stock"],
      ["Leeds", 10],
      ["Derby", 10],
    ]);
    const demand = sheet("Demand", [
      ["Customer", "Demand"],
      ["York", 6],
      ["Hull", 8],
    ]);
    const page = await openPane(book(lanes, stock, demand));

    await press(page, "Solve");

    assert.match(await textOf(page, ".outcome"), /: 26(\.00)?\. Proven optimal/);
  });

  it("gives the result sheets their looks, filter and hidden marks", async () => {
    const page = await openPane(book(small()));

    await press(page, "Solve");

    const [, plan, shipments] = (await workbookIn(page)).sheets;
    assert(plan.looks.some(({ what, value }) => what === "fill.color" && value === "#1F4E78"));
    assert.equal(plan.view.gridlines, false);
    assert.equal(plan.alerts.length, 1);
    assert.match(shipments.view.filter, /^A1:[A-Z]4$/);
    assert.deepEqual(
      plan.names.map(({ visible }) => visible),
      [false, false],
    );
  });

  it("works in Excel 2021, and in one that cannot group these writes", async () => {
    const older = await openPane(book(small()), { api: 14 });
    const fussy = await openPane(book(small()));
    await fussy.evaluate(() => {
      window.host.intercept = (call, { mergeUndoGroup }) => {
        if (mergeUndoGroup && call === "Range.merge") {
          throw new window.host.OfficeError("UndoNotSupported");
        }
      };
    });

    for (const page of [older, fussy]) await press(page, "Solve");

    assert.match(await textOf(fussy, ".headline"), /: 26\./);
    assert.deepEqual(essentials(await workbookIn(fussy)), essentials(await workbookIn(older)));
  });

  it("gets past long texts, hundreds of merged cells and a stray cell far away", async () => {
    const essays = sheet("Notes", Array(100).fill(["x".repeat(30_000)]));
    const merged = Array.from({ length: 600 }, (_, k) => `F${k + 20}:G${k + 20}`);
    const data = small("Data", { merged: ["B2:C2", ...merged] });
    const page = await openPane(book(essays, changed(data, { C2: null, XFD1048576: "x" })));

    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /: 22\./);
  });

  it("writes more long labels than one request holds", async () => {
    const page = await openPane(
      book(large(40, (kind, k) => `${kind} ${k} ${"一".repeat(12_000)}`)),
    );

    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /Proven optimal/);
  });

  it("tells the server of dates, hidden rows and spilled formulas", async () => {
    const data = changed(small("Data", { hiddenRows: [2], hiddenColumns: [1] }), {
      C2: { value: 45_000, format: "d-mmm" },
      F1: { formula: "=B2:B3", value: 1, spill: "F1:F2" },
      F2: { value: 5, spill: "F1:F2" },
      G1: { formula: "=B2", value: 1 },
      G2: "=text",
    });
    const page = await openPane(book(data));

    const [request] = await Promise.all([page.waitForRequest("**/solve"), press(page, "Solve")]);

    const [{ formats, formulas, arrayFormulas, hiddenLines }] = request.postDataJSON().book.sheets;
    assert.deepEqual(
      { formats, formulas, arrayFormulas, hiddenLines },
      {
        formats: { C2: "d-mmm" },
        formulas: { G1: "=B2" },
        arrayFormulas: { "F1:F2": "=B2:B3" },
        hiddenLines: ["3:3", "B:B"],
      },
    );
    assert.match(await textOf(page, ".message"), /C2.*date/);
  });

  it("brings a workbook that is calculated by hand up to date first", async () => {
    const data = changed(small(), { B2: { formula: "=1+1", value: 1, due: 2 } });
    const page = await openPane({ ...book(data), manual: true });

    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /: 32\./);
    assert.equal((await sheetIn(page, "Data")).cells.B2.formula, "=1+1");
  });
}
