import assert from "node:assert/strict";
import { it } from "node:test";
import { book, small } from "./harness/books.js";
import { openPane } from "./harness/browser.js";

export default function standIn() {
  it("is as strict as the documentation", async () => {
    const names = [{ name: "Local", formula: "=1", visible: true }];
    const page = await openPane(book(small("Data", { names })));

    const seen = await page.evaluate(async () => {
      const attempt = (batch) =>
        Excel.run(async (context) =>
          batch(context.workbook.worksheets.getItem("Data"), context),
        ).catch((error) => error.code ?? error.message);
      const write = (area, values) => attempt((data) => void (data.getRange(area).values = values));
      const read = (pick, property) =>
        attempt(async (data, context) => {
          const loading = pick(data, context).load(property);
          await context.sync();
          return loading[property.replace(/\/.*/, "")];
        });
      await write("F1:F4", [["=1+1"], ["007"], ["'007"], [null]]);
      return {
        notLoaded: await attempt((data) => data.getRange("A1").values),
        notSynced: await attempt((data) => data.getRange("A1").load("values").values),
        unknown: await attempt((data) => data.getRange("A1").colour),
        wrongShape: await write("F1:G1", [[1]]),
        largeRequest: await write("H1", [["x".repeat(6e6)]]),
        largeResponse: await read((data) => data.getRange("A1:Z30000"), "numberFormat"),
        typed: await read((data) => data.getRange("F1:F4"), "formulas"),
        bookNames: await read((_, context) => context.workbook.names, "items/name"),
      };
    });

    assert.deepEqual(seen, {
      notLoaded: "PropertyNotLoaded",
      notSynced: "PropertyNotLoaded",
      unknown: "The stand-in has no Range.colour",
      wrongShape: "InvalidArgument",
      largeRequest: "RequestPayloadSizeLimitExceeded",
      largeResponse: "ResponsePayloadSizeLimitExceeded",
      typed: [["=1+1"], [7], ["007"], [""]],
      bookNames: [],
    });
  });
}
