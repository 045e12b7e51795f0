import assert from "node:assert/strict";
import { it } from "node:test";
import { book, sheet, small, solverModel } from "./harness/books.js";
import { idle, inspect, openPane, press, textOf } from "./harness/browser.js";
import { select, sheetIn, type, untilSelected, workbookIn } from "./harness/excel.js";
import { startServer } from "./harness/product.js";

const alertOf = (page) => textOf(page, "[role=alert]");
const undoSteps = (page) => page.evaluate(() => window.host.undoSteps);
const startSolving = (page) => page.getByRole("button", { name: "Solve" }).click();

export default function paneTrouble() {
  it("writes to a protected sheet only where its cells are unlocked", async () => {
    const page = await openPane(book({ ...solverModel(), protected: true }));

    await press(page, "Solve");
    assert.match(await alertOf(page), /"Model" is protected/);
    assert.equal(await undoSteps(page), 0);
    await inspect(page, "pane-protected");

    await page.evaluate(() => {
      for (const at of ["B7", "C7", "B8", "C8"])
        window.host.book.sheets[0].cells[at].unlocked = true;
    });
    await press(page, "Solve");
    assert.equal((await sheetIn(page, "Model")).cells.B7.value, 6);
  });

  it("changes nothing where a sheet cannot be added or refilled", async () => {
    const page = await openPane({ ...book(small()), protected: true });
    await press(page, "Solve");
    assert.match(await alertOf(page), /structure is protected/);
    await page.evaluate(() => (window.host.book.protected = false));
    await press(page, "Solve");

    await page.evaluate(() =>
      window.host.book.sheets[2].tables.push({ name: "Loads", area: "A1:A4", columns: ["From"] }),
    );
    await press(page, "Solve");
    assert.match(await alertOf(page), /"Shipments" has to be refilled/);
    await page.evaluate(() => (window.host.book.sheets[1].protected = true));
    await press(page, "Solve");

    assert.match(await alertOf(page), /"Plan" is protected/);
    assert.equal(await page.locator(".outcome").count(), 0);
    assert.equal(await undoSteps(page), 1);
  });

  it("leaves alone a planner's own sheet that is called Plan", async () => {
    const page = await openPane(book(small(), sheet("plan", [["Mine"]])));

    await press(page, "Solve");

    assert.equal((await sheetIn(page, "plan")).cells.A1.value, "Mine");
    assert.equal((await workbookIn(page)).active, "Plan - Data");
  });

  it("waits for a cell in edit mode, and then uses what was typed", async () => {
    const page = await openPane(book(small()));
    await page.evaluate(() => window.host.startEditing());

    await startSolving(page);
    await page.getByText("a cell is being edited").waitFor();
    await inspect(page, "pane-editing");
    await press(page, "Cancel");
    assert.match(await alertOf(page), /Cancelled/);
    await startSolving(page);
    await type(page, "Data", "B2", 2);
    await page.evaluate(() => window.host.stopEditing());
    await idle(page);

    assert.match(await textOf(page, ".headline"), /: 32\./);
    assert.equal(await undoSteps(page), 1);
  });

  it("hangs up on the server when it is cancelled", async () => {
    const page = await openPane(book(small()));
    await page.route("**/cells/solve", () => {});

    await startSolving(page);
    await Promise.all([page.waitForEvent("requestfailed"), press(page, "Cancel")]);

    assert.equal(await undoSteps(page), 0);
  });

  it("shows the server's progress, and passes on the wish to stop with the plan so far", async () => {
    const page = await openPane(book(small()));
    // No real solve is slow enough to count on, so this one's first line is held up for ever.
    await page.evaluate(() => {
      const line = new TextEncoder().encode('{"progress": "Best so far: 30", "stop": "id"}\n');
      const held = new Response(new ReadableStream({ start: (stream) => stream.enqueue(line) }));
      const real = window.fetch;
      window.fetch = async (url, options) => (url.endsWith("/solve") ? held : real(url, options));
    });

    await startSolving(page);
    await page.getByText("Best so far: 30").waitFor();
    await inspect(page, "pane-working");
    const [response] = await Promise.all([
      page.waitForResponse("**/cells/stop"),
      page.getByRole("button", { name: "Take the best plan so far" }).click(),
    ]);

    assert.deepEqual([response.request().postDataJSON().stop, response.status()], ["id", 200]);
  });

  it("starts again if the workbook changes during a solve, but not for ever", async () => {
    const page = await openPane(book(small()));
    let edits = 1;
    await page.route("**/cells/solve", async (route) => {
      if (edits-- > 0) await type(page, "Data", "B2", 2);
      await route.continue();
    });

    await press(page, "Solve");
    assert.match(await textOf(page, ".headline"), /: 32\./);
    edits = Infinity;
    await press(page, "Solve");

    assert.match(await alertOf(page), /kept changing/);
    assert.equal(await undoSteps(page), 1);
  });

  it("leaves alone a sheet that the planner calls Plan during a solve", async () => {
    const page = await openPane(book(small(), sheet("Notes", [["Mine"]])));
    await page.route("**/cells/solve", async (route) => {
      await page.evaluate(() => (window.host.book.sheets[1].name = "Plan"));
      await route.continue();
    });

    await press(page, "Solve");

    assert.equal((await sheetIn(page, "Plan")).cells.A1.value, "Mine");
    assert.equal((await workbookIn(page)).active, "Plan - Data");
  });

  it("leaves no half of a plan when a write fails", async () => {
    const page = await openPane(book(small()));
    await page.evaluate(() => {
      window.host.intercept = (call) => {
        if (call === "AutoFilter.apply") throw new window.host.OfficeError("General", "No room.");
      };
    });

    await press(page, "Solve");
    assert.match(await alertOf(page), /No room\./);
    assert.deepEqual((await sheetIn(page, "Plan")).cells, {});
    await page.evaluate(() => void (window.host.intercept = () => {}));
    await press(page, "Solve");

    assert.equal((await workbookIn(page)).sheets.length, 3);
  });

  it("keeps a note beside the shipments, wherever a write fails", async () => {
    for (const failing of ["Range.clear", "AutoFilter.apply", "nothing"]) {
      const page = await openPane(book(small()));
      await press(page, "Solve");
      await type(page, "Shipments", "H2", "Booked");
      await page.evaluate((name) => {
        let failed = false;
        window.host.intercept = (call) => {
          if (call !== name || failed) return;
          failed = true;
          throw new window.host.OfficeError("General", "No room.");
        };
      }, failing);

      await press(page, "Solve");

      if (failing === "nothing") assert.match(await textOf(page, ".outcome"), /Shipments \(kept\)/);
      else assert.match(await alertOf(page), /No room\./);
      const holder = failing === "Range.clear" ? "Shipments" : "Shipments (kept)";
      assert.match(JSON.stringify((await sheetIn(page, holder)).cells), /Booked/);
    }
  });

  it("takes a double click as one", async () => {
    const page = await openPane(book(sheet("Sheet1", [])));

    await page.getByRole("button", { name: "Add the sheet" }).dblclick();
    await idle(page);

    assert.equal((await workbookIn(page)).sheets.length, 2);
  });

  it("reads the workbook again when it meets a sheet that was renamed", async () => {
    const page = await openPane(book(small()));
    const rename = (name) =>
      page.evaluate((to) => {
        window.host.book.sheets[0].name = window.host.book.active = to;
      }, name);

    await rename("May");
    await press(page, "Costs: show the cells");
    await page.getByText('"Data" was renamed or deleted').waitFor();
    await press(page, "Costs: show the cells");
    await untilSelected(page, "May!B2:C3");
    await rename("June");
    await page.getByLabel("Goal").selectOption("Highest profit");
    await page.getByText('"May" was renamed or deleted').waitFor();

    assert.match(await textOf(page, ".outcome"), /June!B2:C3/);
  });

  it("asks for one block where several are selected, and names a hidden sheet", async () => {
    const page = await openPane(book(sheet("Front", []), small("Data", { visibility: "Hidden" })));

    await select(page, "Front", "A1,C3");
    await press(page, "Costs: use the selected cells");
    await page.getByText("Select one block").waitFor();
    await press(page, "Costs: show the cells");
    await page.getByText('The sheet "Data" is hidden. Unhide').waitFor();
  });

  it("says how to start a server that has gone", async () => {
    const server = await startServer();
    const page = await openPane(book(small()), { server });
    await server.stop();

    await press(page, "Solve");

    assert.match(await alertOf(page), /not running\. Start it with/);
    await inspect(page, "pane-server-gone");
  });

  it("waits for a server that is away while it loads, and then goes on by itself", async () => {
    const page = await openPane(book(small()));
    await page.route("**/api/**", (route) => route.abort());

    await page.reload();
    await page.getByText("Waiting for Haulplan").waitFor();
    await page.unrouteAll();

    await page.getByRole("heading", { name: "Ready to solve" }).waitFor();
    assert.equal(await page.getByText("Waiting for Haulplan").count(), 0);
  });

  it("gives up on a server that is frozen, and solves once it is back", async () => {
    const page = await openPane(book(small()));
    await page.route("**/cells/solve", () => {}, { times: 1 });
    await page.evaluate(() => {
      const real = window.setTimeout;
      window.setTimeout = (action, millis) => {
        if (millis < 60_000 || !millis) return real(action, millis);
        window.setTimeout = real;
        return real(action, 500);
      };
    });

    await press(page, "Solve");
    assert.match(await alertOf(page), /has not answered for a minute/);
    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /: 26\./);
  });

  it("says so in an Excel that is too old, and without Office.js", async () => {
    const old = await openPane(book(small()), { api: 13 });

    assert.match(await textOf(old, "body"), /Excel 2021 or later/);
    await inspect(old, "pane-too-old");
    assert.match(await textOf(await openPane(null), "body"), /needs the internet/);
  });
}
