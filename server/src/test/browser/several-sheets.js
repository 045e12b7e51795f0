import assert from "node:assert/strict";
import { it } from "node:test";
import { book, changed, sheet, small } from "./harness/books.js";
import { idle, openPage, openPane, press, textOf } from "./harness/browser.js";
import { namesOn, openTab, useSelection } from "./harness/excel.js";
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
    await page.evaluate(() => {
      const { sheets } = window.host.book;
      sheets.push({ ...structuredClone(sheets[0]), name: "Copy" });
    });
    await openTab(page, "Copy");
    await page.getByLabel("Goal").selectOption("Highest profit");
    await idle(page);

    assert.deepEqual(await namesOn(page, "Copy"), { Haulplan_Options: '="version=2;sense=max"' });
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
