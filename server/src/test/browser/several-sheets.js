import assert from "node:assert/strict";
import { it } from "node:test";
import { book, changed, sheet, small, withUnknownColumn } from "./harness/books.js";
import { idle, openPage, openPane, press, textOf } from "./harness/browser.js";
import { namesOn, openTab, useSelection, workbookIn } from "./harness/excel.js";
import { download, drop, fileOf } from "./harness/page.js";

/** With its last row as the demand, April's plan costs 18. */
const months = () => [
  small("March"),
  changed(small("April"), { A4: "Demand last week", A5: "This week", B5: 2, C5: 8 }),
];

/** With these rates, the plan costs 40. */
const ratesApart = () => [
  small(),
  sheet("New rates", [
    ["Cost", "York", "Hull"],
    ["Leeds", 2, 3],
    ["Derby", 6, 4],
  ]),
];

const tab = (page, name) => page.locator(".inputs .tabs").getByRole("button", { name }).click();

export default function severalSheets() {
  it("saves a range and a goal with the problem whose tab is open, on the page", async () => {
    const page = await drop(await openPage(), { "a.xlsx": fileOf(...months()) });

    await tab(page, "April");
    await page.dragAndDrop("#cell-B5", "#cell-C5");
    await press(page, "Demand: use the selected cells");
    assert.match(await textOf(page, ".outcome .message"), /\b18\b/);
    await tab(page, "March");
    await page.getByLabel("Goal").selectOption("Highest profit");
    await idle(page);

    const [march, april] = (await download(page, "Download the solved workbook")).book.sheets;
    assert.deepEqual(
      march.names.map(({ formula }) => formula),
      ['="version=2;sense=max"'],
    );
    assert.match(JSON.stringify(april.names), /April'!\$B\$5:\$C\$5/);
  });

  it("saves a range and a goal with the problem whose tab is open, in the pane", async () => {
    const page = await openPane(book(...months()));

    await useSelection(page, "Demand", "April", "B5:C5");
    assert.deepEqual(await namesOn(page, "March"), {});
    assert.equal((await namesOn(page, "April")).Haulplan_Demand, "='April'!$B$5:$C$5");
  });

  it("follows the planner to a sheet that was added since the pane opened", async () => {
    const page = await openPane(book(small("North")));
    await page.evaluate(() => {
      const { sheets } = window.host.book;
      sheets.push({ ...structuredClone(sheets[0]), name: "South" });
      sheets[1].cells.B2.value = 2;
    });

    await openTab(page, "South");
    await page.getByLabel("Goal").selectOption("Highest profit");
    await idle(page);

    assert.deepEqual(await namesOn(page, "South"), { Haulplan_Options: '="version=2;sense=max"' });
  });

  const unsolvable = {
    "is unfinished": [changed(small("Draft"), { A4: null, B4: null, C4: null }), /demand/],
    "is not understood": [sheet("Draft", [[3], [1], [4], [1], [5]]), /No shipping problem/],
  };
  for (const [what, [draft, lack]] of Object.entries(unsolvable)) {
    it(`says what the active sheet lacks if it ${what}, and solves no other`, async () => {
      const page = await openPane(book(small(), draft));

      await openTab(page, "Draft");
      await press(page, "Solve");

      assert.equal(await textOf(page, ".outcome .status"), "Needs your help");
      assert.match(await textOf(page, ".outcome .message"), lack);
      assert.deepEqual(await page.locator(".listed .name").allInnerTexts(), ["Data", "Draft"]);
      assert.equal((await workbookIn(page)).sheets.length, 2);
    });
  }

  it("solves a problem from a sheet that it draws on, by its ranges or by a formula", async () => {
    const data = changed(small(), { B2: { formula: "='Fuel prices'!A2", value: 1 } });
    const fuel = sheet("Fuel prices", [[3], [1], [4], [1], [5]]);
    for (const [active, ...sheets] of [
      ["Stock", ...withUnknownColumn()],
      ["Fuel prices", data, fuel],
    ]) {
      const page = await openPane({ ...book(...sheets), active });

      await press(page, "Solve");

      assert.match(await textOf(page, ".outcome .message"), /\b26\b/);
    }
  });

  it("opens on the problem of a visible sheet, and says that the other is hidden", async () => {
    const old = changed(small("Old", { visibility: "Hidden" }), { B2: 2 });
    const page = await drop(await openPage(), { "a.xlsx": fileOf(old, small("Live")) });

    assert.equal(await textOf(page, ".outcome .message"), "Cheapest plan: 26. Proven optimal.");
    await tab(page, "Old");
    assert.match(await textOf(page, ".outcome"), /"Old" is hidden/);
  });

  it("takes costs from a tab that holds no problem of its own", async () => {
    const pane = await openPane(book(...ratesApart()));
    await useSelection(pane, "Costs", "New rates", "B2:C3");
    await press(pane, "Solve");
    const page = await drop(await openPage(), { "a.xlsx": fileOf(...ratesApart()) });
    await tab(page, "New rates");
    await page.dragAndDrop("#cell-B2", "#cell-C3");
    await press(page, "Costs: use the selected cells");

    for (const host of [pane, page])
      assert.match(await textOf(host, ".outcome .message"), /\b40\b/);
  });
}
