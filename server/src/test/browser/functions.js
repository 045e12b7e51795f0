import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { book, changed, small } from "./harness/books.js";
import { openPane } from "./harness/browser.js";
import { ROOT } from "./harness/product.js";

const ADDRESSES = ["Data!B2:C3", "Data!D2:D3", "Data!B4:C4", ""];

/** Costs come in reading order, for two sources with 10 each and demands of 6 and 8. */
const call = (page, id, costs, invocation = { parameterAddresses: ADDRESSES }) =>
  page.evaluate(
    ([name, ...given]) =>
      window.host.functions[name](...given).catch(({ code, message }) => `${code} ${message}`),
    [id, [costs.slice(0, 2), costs.slice(2)], [[10], [10]], [[6, 8]], null, invocation],
  );

export default function functions() {
  it("give the plan and its cost, under the ids of their metadata", async () => {
    const page = await openPane(book(small()));
    const metadata = JSON.parse(readFileSync(join(ROOT, "addin-manifest/excel/functions.json")));

    assert.deepEqual((await call(page, "PLAN", [1, 2, 5, 3])).map(String), ["6,4", "0,4"]);
    assert.deepEqual(await call(page, "COST", [1, 2, 5, 3]), [[26]]);
    assert.deepEqual(
      await page.evaluate(() =>
        Object.entries(window.host.functions).map(([id, f]) => [id, f.length]),
      ),
      metadata.functions.map(({ id, parameters }) => [id, parameters.length + 1]),
    );
  });

  it("tell an empty cell from a cost of 0 where Excel passes both as 0", async () => {
    const page = await openPane(book(changed(small(), { B2: null, C2: 0 })));

    assert.deepEqual(await call(page, "COST", [0, 0, 5, 3]), [[30]]);
    assert.match(await call(page, "COST", [0, 0, 5, 3], {}), /^#N\/A .*zeros/);
  });

  it("give an error with the reason for bad input and for no plan", async () => {
    const page = await openPane(book(small()));

    assert.match(await call(page, "COST", [1, "tbc", 5, 3]), /^#VALUE! .*"tbc"/);
    assert.match(await call(page, "PLAN", [1, 2, null, null]), /^#N\/A No plan is possible/);
  });
}
