import assert from "node:assert/strict";
import { it } from "node:test";
import { book, changed, scattered, sheet, small, withCurrentPlan } from "./harness/books.js";
import { drawnWidth, idle, inspect, openPane, press, textOf } from "./harness/browser.js";
import {
  namesOn,
  select,
  sheetIn,
  type,
  untilSelected,
  useSelection,
  workbookIn,
} from "./harness/excel.js";
import { template } from "./harness/product.js";
import { readXlsx } from "./harness/xlsx.js";

const input = (page, name) => page.getByRole("textbox", { name, exact: true });

export default function pane() {
  it("shows what it found without writing, and solves in one click", async () => {
    const page = await openPane(readXlsx(template("capacities")));

    assert.match(await textOf(page, ".outcome"), /Ready to solve\s+Read 3 sources and 5 dest/);
    assert.equal(await input(page, "Route capacities").inputValue(), "B13:F15");
    assert.equal(await page.evaluate(() => window.host.undoSteps), 0);
    await inspect(page, "pane-ready");

    await press(page, "Solve");

    assert.equal(await textOf(page, ".headline"), "Cheapest plan: 40,940. Proven optimal.");
    assert.equal((await workbookIn(page)).active, "Plan");
    await inspect(page, "pane-solved");
    await press(page, "Supply: show the cells");
    await untilSelected(page, "Capacities!G6:G8");
  });

  it("solves from the ribbon, shows itself, and tells Excel that it is done", async () => {
    const page = await openPane(book(small()));

    await page.evaluate(() => new Promise((completed) => window.host.actions.solve({ completed })));
    await idle(page);

    assert.match(await textOf(page, ".headline"), /: 26\./);
    assert(await page.evaluate(() => window.host.paneShown));
  });

  it("takes its result back when a cell changes, and refills the same sheets", async () => {
    const page = await openPane(book(small()));
    await press(page, "Solve");
    const first = await sheetIn(page, "Plan");

    await type(page, "Data", "B4", 16);
    await page.getByText("The workbook has changed").waitFor();
    assert.equal(await page.locator(".outcome").count(), 0);
    await inspect(page, "pane-changed");
    await press(page, "Solve");
    assert.match(await textOf(page, ".outcome .note"), /Demand totals 24 but supply only 20/);
    await inspect(page, "pane-warning");
    await type(page, "Data", "B4", 6);
    await press(page, "Solve");

    const { sheets } = await workbookIn(page);
    assert.deepEqual(
      sheets.map(({ name }) => name),
      ["Data", "Plan", "Shipments"],
    );
    const placeless = (one) =>
      JSON.stringify(one, (key, value) => (key === "place" ? undefined : value));
    assert.equal(placeless(sheets[1]), placeless(first));
  });

  it("makes each bad cell a link that selects it, and writes nothing", async () => {
    const faulty = changed(small("Unit costs"), { C2: "tbc", B3: { value: "#N/A", error: true } });
    const page = await openPane(book(sheet("Notes", [["Hello"]]), faulty));

    await press(page, "Solve");
    await inspect(page, "pane-bad-cells");
    await page.locator(".message .link", { hasText: "B3" }).click();

    await untilSelected(page, "Unit costs!B3");
    await type(page, "Unit costs", "B3", 5);
    await press(page, "Costs: show the cells");
    await untilSelected(page, "Unit costs!B2:C3");
    assert.match(await textOf(page, ".message"), /"tbc"[^]*#N\/A/);
    assert.equal(await page.evaluate(() => window.host.undoSteps), 0);
  });

  it("says why there is no plan, and leaves no earlier one", async () => {
    const page = await openPane(book(small()));
    await press(page, "Solve");

    await type(page, "Data", "B3", "");
    await type(page, "Data", "C3", "");
    await press(page, "Solve");

    assert.match(await textOf(page, ".outcome"), /No plan[^]*York and Hull need 14/);
    assert.doesNotMatch(JSON.stringify(await sheetIn(page, "Plan")), /Proven optimal/);
    assert.match(JSON.stringify(await sheetIn(page, "Plan")), /smallest change[^]*[Pp]artial/);
    await inspect(page, "pane-no-plan");
  });

  it("takes ranges from the selection, and saves them as defined names", async () => {
    const page = await openPane(book(sheet("Empty", []), scattered()));
    await inspect(page, "pane-not-found");

    await useSelection(page, "Costs", "Data", "A1:B2");
    await useSelection(page, "Supply", "Data", "E5:E6");
    await input(page, "Demand").fill("a9:b9");
    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /: 26\./);
    assert.deepEqual(await namesOn(page, "Data"), {
      Haulplan_Cost: "='Data'!$A$1:$B$2",
      Haulplan_Supply: "='Data'!$E$5:$E$6",
      Haulplan_Demand: "='Data'!$A$9:$B$9",
      Haulplan_Options: '="version=2"',
    });
    await press(page, "Forget my choices");
    assert.deepEqual(await namesOn(page, "Data"), {});
  });

  it("keeps the goal and the rules in the workbook, for the next time it opens", async () => {
    const first = await openPane(book(small()));
    await first.getByLabel("Goal").selectOption("Highest profit");
    await first.getByLabel("Each source ships").selectOption("Up to its supply");
    await idle(first);

    const page = await openPane(await workbookIn(first));
    await press(page, "Solve");

    assert.equal(await page.getByLabel("Goal").inputValue(), "max");
    assert.match(await textOf(page, ".headline"), /Most profitable plan: 50\./);
    await page.getByText("More options").click();
    await inspect(page, "pane-options");
  });

  it("keeps the other choices when picked cells are deleted, and the loss until it is mended", async () => {
    const saved = {
      Cost: "Data!#REF!",
      Supply: "Data!$E$5:$E$6",
      Demand: "Data!$A$9:$B$9",
      Options: '"version=2;sense=max"',
    };
    const names = Object.entries(saved).map(([name, to]) => ({
      name: `Haulplan_${name}`,
      formula: `=${to}`,
      visible: true,
    }));
    const page = await openPane(book({ ...scattered(), names }));
    assert(await page.getByText("Forget my choices").isVisible());

    await page.getByLabel("Each source ships").selectOption("Up to its supply");
    await idle(page);
    assert.match(await textOf(page, ".message"), /no longer exist/);
    await useSelection(page, "Costs", "Data", "A1:B2");
    await press(page, "Solve");

    assert.match(await textOf(page, ".headline"), /Most profitable plan: 50\./);
  });

  it("drops a part whose range is cleared, and keeps all as it was for one that is no range", async () => {
    const page = await openPane(readXlsx(template("capacities")));

    await input(page, "Costs").fill("nowhere");
    await input(page, "Costs").press("Enter");
    await idle(page);
    assert.match(await textOf(page, "[role=alert]"), /nowhere/);
    assert.equal(await input(page, "Costs").inputValue(), "B6:F8");
    await input(page, "Route capacities").fill("");
    await press(page, "Solve");

    assert.doesNotMatch(await textOf(page, ".read"), /capacities in/);
    assert.match(await textOf(page, ".read"), /minimums in/);
  });

  it("solves the sheet in view, also from its plan, and else every sheet", async () => {
    const [south, west] = [changed(small("South"), { B2: 2 }), changed(small("West"), { B2: "?" })];
    const sheets = [sheet("Notes", [["Hello"]]), small("North"), south, west];
    const page = await openPane({ ...book(...sheets), active: "South" });
    const states = () => page.locator(".listed .state").allInnerTexts();

    await press(page, "Solve");
    assert.equal((await workbookIn(page)).active, "Plan");
    await press(page, "Solve");
    assert.match(await textOf(page, ".headline"), /: 32\./);
    assert.deepEqual(await states(), ["Ready to solve", "Solved", "Needs your help"]);
    await inspect(page, "pane-several");
    await page.getByRole("button", { name: "West" }).click();
    await untilSelected(page, "West!A1");
    assert.match(await textOf(page, ".message"), /West!B2/);
    await select(page, "Notes", "A1");
    await press(page, "Solve");

    assert.deepEqual(await states(), ["Solved", "Solved", "Needs your help"]);
  });

  it("saves how to solve, and keeps one picture on the plan", async () => {
    const page = await openPane(book(small()));
    await page.getByText("More options").click();

    await page.getByLabel("Stop after").fill("30");
    await page.getByLabel("Stop after").press("Enter");
    await idle(page);
    for (const label of ["Put a picture", "Show what each limit"]) {
      await page.getByLabel(label).check();
      await idle(page);
    }
    await press(page, "Solve");
    await press(page, "Solve");

    assert.match(await textOf(page, ".outcome"), /Proven optimal/);
    assert.match(Object.values(await namesOn(page, "Data")).join(), /timeLimit=30/);
    assert.deepEqual(
      (await sheetIn(page, "Plan")).shapes.map(({ name }) => name),
      ["Haulplan picture"],
    );
    assert.match(JSON.stringify(await sheetIn(page, "Sensitivity")), /Leeds saves 1\b/);
    await inspect(page, "pane-analyses");
  });

  it("draws the flows at a width that fits, and tells the saving on today's plan", async () => {
    const page = await openPane(book(withCurrentPlan()));

    await press(page, "Solve");

    assert.match(await textOf(page, ".remark"), /46[^]*20/);
    assert.equal(await drawnWidth(page, /Routes in use: 3/), 280);
  });

  it("has a control for every input and example, and folds away those that are not in use", async () => {
    const page = await openPane(book(small()));

    const words = await page.evaluate(
      async () => (await (await fetch("/api/v1/words")).json()).words,
    );
    const { controls } = await page.evaluate(async () =>
      (await fetch("/api/v1/cells/controls", { method: "POST", body: "{}" })).json(),
    );
    const templates = Object.keys(words).filter((key) => key.startsWith("ui.template."));
    const ranges = controls.filter(({ kind }) => kind === "range");
    const shown = async (selector) => (await page.locator(selector).allTextContents()).sort();

    assert.deepEqual(await shown(".range-name"), ranges.map(({ label }) => label).sort());
    assert.deepEqual(await shown(".new-problem option"), templates.map((key) => words[key]).sort());
    assert.deepEqual(await shown(".range-name:visible"), ["Costs", "Demand", "Supply"]);
    await page.getByText("More ranges").click();
    await page.getByText("For each source", { exact: true }).click();
    assert(await input(page, "Storage costs").isVisible());
    assert(await input(page, "Shortage penalties").isHidden());
    await inspect(page, "pane-more-ranges");
  });

  it("adds an example or an empty table", async () => {
    const page = await openPane(book(sheet("Sheet1", [])));
    await inspect(page, "pane-empty");

    await press(page, "Add the sheet");
    assert.match(await textOf(page, ".outcome"), /Ready to solve/);
    await page.getByLabel("Start from").selectOption("Empty table");
    await page.getByLabel("Destinations").fill("9999");
    await press(page, "Add the sheet");
    assert.match(await textOf(page, "[role=alert]"), /5,000/);
    await page.getByLabel("Destinations").fill("7");
    await press(page, "Add the sheet");

    const { sheets, active } = await workbookIn(page);
    assert.equal(active, sheets[2].name);
    assert.match(JSON.stringify(sheets[2].cells), /Destination 7/);
    await page.getByText("Type your names and numbers").waitFor();
    await inspect(page, "pane-new-problem");
  });

  it("follows Office's theme and language, in its controls, messages and sheets", async () => {
    const page = await openPane(readXlsx(template("shortage")), {
      background: "#262626",
      language: "ru-RU",
    });
    assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");

    await page.locator(".primary").click();
    await idle(page);

    const texts = [
      await textOf(page, ".primary"),
      await textOf(page, ".headline"),
      (await workbookIn(page)).active,
    ];
    for (const text of texts) assert.match(text, /^[^A-Za-z]+$/);
    await inspect(page, "pane-russian");
  });
}
