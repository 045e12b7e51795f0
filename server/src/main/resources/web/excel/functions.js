/** @import {Value} from "../shared/types.js" */
import { areaName, placeOf } from "../shared/a1.js";
import { explain } from "../shared/activity.js";
import { ask } from "../shared/server.js";
import { Refusal, say } from "../shared/words.js";
import { areaAt, batches, widthOf } from "./areas.js";
import { PATIENT } from "./session.js";

const MOST_CELLS = 100_000;

/**
 * HAULPLAN.PLAN and HAULPLAN.COST, by their ids in functions.json.
 *
 * @param {Promise<unknown>} ready settles once the words are loaded
 */
export function cellFunctions(ready) {
  /** @param {(answer: {plan: number[][], total: number}) => number[][]} result */
  const giving =
    (result) =>
    /**
     * @param {Value[][]} costs
     * @param {Value[][]} supply
     * @param {Value[][]} demand
     * @param {Value[][] | null} capacity
     * @param {CustomFunctions.Invocation} invocation
     */
    async (costs, supply, demand, capacity, invocation) => {
      await ready;
      const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
      const answer = await evaluate([costs, supply, demand, capacity], invocation).catch(
        (error) => {
          throw new CustomFunctions.Error(notAvailable, explain(error));
        },
      );
      if (answer.plan) return result(answer);
      const code = answer.status === "refused" ? invalidValue : notAvailable;
      throw new CustomFunctions.Error(code, answer.message);
    };
  return { PLAN: giving(({ plan }) => plan), COST: giving(({ total }) => [[total]]) };
}

/**
 * @param {(Value[][] | null)[]} given
 * @param {CustomFunctions.Invocation} invocation
 */
async function evaluate(given, { parameterAddresses }) {
  const [costs, supply, demand, capacity] = await Promise.all(
    given.map((rows, k) => rows && withEmptyCells(rows, parameterAddresses?.[k])),
  );
  return ask("cells/function", { costs, supply, demand, capacity });
}

/**
 * Some builds of Excel pass an empty cell as 0, which would turn a closed route into a free one. So
 * where there is a 0, the sheet is asked which it is.
 *
 * @param {Value[][]} rows
 * @param {string | undefined} address empty for an argument that is not a reference
 */
async function withEmptyCells(rows, address) {
  if (address === "" || !rows.some((row) => row.includes(0))) return rows;
  if (address === undefined) throw new Refusal(say("ui.pane.zeroOrEmpty"));
  const area = areaAt(address);
  return Excel.run(PATIENT, async (context) => {
    const sheet = context.workbook.worksheets.getItem(placeOf(address).sheet);
    /** @type {Value[][]} */
    const checked = [];
    for (const band of batches(rows, Math.ceil(MOST_CELLS / widthOf(area)))) {
      const top = area.top + checked.length;
      const range = sheet.getRange(areaName({ ...area, top, bottom: top + band.length - 1 }));
      range.load("valueTypes");
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- Each band is a response.
      await context.sync();
      const types = range.valueTypes;
      band.forEach((row, i) =>
        checked.push(row.map((value, j) => (types[i][j] === "Empty" ? null : value))),
      );
    }
    return checked;
  });
}
