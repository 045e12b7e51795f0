import assert from "node:assert/strict";
import { it } from "node:test";
import { book, sheet } from "./harness/books.js";
import { openPage, openPane, press, textOf } from "./harness/browser.js";
import { sheetIn } from "./harness/excel.js";
import { download, dropWithoutWaiting, fileOf } from "./harness/page.js";
import { nameOf } from "./stand-in/cells.js";

const [BINS, ITEMS, ROOM] = [6, 50, 12_000];

/** Fills six bins as nearly as can be with one choice of items: plans abound, proofs do not. */
function hardModel() {
  let seed = 1;
  const size = () => 1 + ((seed = (seed * 48_271) % 2_147_483_647) % 999);
  const bins = Array.from({ length: BINS }, (_, k) => [
    ...Array.from({ length: ITEMS }, size),
    { formula: `=SUMPRODUCT(A1:AX1,A${k + 2}:AX${k + 2})`, value: 0 },
  ]);
  const names = {
    ...{ adj: "Bins!$A$1:$AX$1", opt: "Bins!$A$8", typ: 1, neg: 1, num: 2 },
    ...{ lhs1: "Bins!$AY$2:$AY$7", rel1: 1, rhs1: ROOM, lhs2: "Bins!$A$1:$AX$1", rel2: 5 },
  };
  return sheet("Bins", [Array(ITEMS).fill(0), ...bins, [{ formula: "=SUM(AY2:AY7)", value: 0 }]], {
    names: Object.entries(names).map(([name, formula]) => ({
      name: `solver_${name}`,
      formula: `=${formula}`,
      visible: false,
    })),
  });
}

/** Returns what the changing cells put into each bin. */
const loadsOf = ({ cells }) =>
  Array.from({ length: BINS }, (_, bin) =>
    Array.from({ length: ITEMS }).reduce(
      (load, unused, item) =>
        load + cells[nameOf(0, item)].value * cells[nameOf(bin + 1, item)].value,
      0,
    ),
  );

const untilPlanAndBound = (page) =>
  page.getByText(/^Best plan so far: [1-9].*best possible/).waitFor();

async function cancel(page) {
  await untilPlanAndBound(page);
  await press(page, "Cancel");
  assert.match(await textOf(page, "[role=alert]"), /Cancelled/);
  assert.equal(await page.locator(".outcome .message").count(), 0);
}

async function solveAndStop(page) {
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await untilPlanAndBound(page);
  await press(page, "Take the best plan so far");
}

async function assertShowsThePlanOf(page, solved) {
  const loads = loadsOf(solved);
  const total = loads.reduce((sum, load) => sum + load);
  const message = await textOf(page, ".outcome .message");
  assert.ok(total > 0 && Math.max(...loads) <= ROOM, String(loads));
  assert.ok(message.includes(total.toLocaleString("en")), message);
  assert.match(message, /best possible is at most/);
  assert.doesNotMatch(await textOf(page, "main"), /Proven optimal|120 seconds/);
}

export default function longSearch() {
  it("is shown in the pane, changes nothing if cancelled, and ends with its plan so far", async () => {
    const page = await openPane(book(hardModel()));

    await page.getByRole("button", { name: "Solve", exact: true }).click();
    await cancel(page);
    assert.equal(await page.evaluate(() => window.host.undoSteps), 0);
    await solveAndStop(page);

    await assertShowsThePlanOf(page, await sheetIn(page, "Bins"));
  });

  it("does the same on the page, whose download holds the plan that was shown", async () => {
    const page = await openPage();

    await dropWithoutWaiting(page, { "bins.xlsx": fileOf(hardModel()) });
    await cancel(page);
    await solveAndStop(page);

    const solved = await download(page, "Download the solved workbook");
    await assertShowsThePlanOf(page, solved.book.sheets[0]);
  });
}
