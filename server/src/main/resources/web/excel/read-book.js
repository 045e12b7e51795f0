/** @import {Name, Work} from "../shared/types.js" */
import { placeOf } from "../shared/a1.js";
import { say } from "../shared/words.js";
import { SheetReader } from "./read-sheet.js";
import { PATIENT, recalculateIfManual } from "./session.js";

/**
 * @typedef {object} Snapshot
 * @property {{names: Name[], sheets: {name: string}[], tables: object[],
 *   decimalCommaInNames: boolean}} book as the routes take it
 * @property {string[]} plannersSheets all but our result sheets
 * @property {string} active the sheet in view or, for a result sheet, that of its problem
 */

const NAME_FIELDS = "items/name, items/formula, items/visible, items/scope";
const TABLE_FIELDS = "items/name, items/showHeaders, items/showTotals";

/**
 * @param {Work} work
 * @param {boolean} withResults a solve needs the cells of result sheets, to keep what was typed there
 * @returns {Promise<Snapshot>}
 */
export function readBook(work, withResults) {
  work.tell(say("ui.pane.reading"));
  return Excel.run(PATIENT, async (context) => {
    await recalculateIfManual(context);
    const { application, worksheets, names: bookNames } = context.workbook;
    const active = await activeIn(context);
    application.load("decimalSeparator");
    worksheets.load("items/name, items/visibility");
    bookNames.load(NAME_FIELDS);
    await context.sync();
    // The workbook's list leaves out the names of a sheet, and Solver's and ours are such names.
    const sheetNames = worksheets.items.map((sheet) => sheet.names.load(NAME_FIELDS));
    const tables = await readTables(context, worksheets.items);

    const names = sent(bookNames, null);
    const sheets = [];
    const plannersSheets = [];
    for (const [k, sheet] of worksheets.items.entries()) {
      const own = sent(sheetNames[k], sheet.name);
      names.push(...own);
      const isResult = own.some(({ name }) => name === "Haulplan_Sheet");
      if (!isResult) plannersSheets.push(sheet.name);
      work.tell(say("ui.pane.readingSheet", sheet.name));
      const cells =
        isResult && !withResults ? {} : await new SheetReader(sheet, work.signal).read();
      sheets.push({ name: sheet.name, hidden: sheet.visibility !== "Visible", ...cells });
    }
    // Only on the web does a name's formula come in English.
    const decimalCommaInNames =
      application.decimalSeparator === "," &&
      Office.context.platform !== Office.PlatformType.OfficeOnline;
    return { book: { names, sheets, tables, decimalCommaInNames }, plannersSheets, active };
  });
}

/** Returns the active sheet or, for a result sheet, that of its problem. */
export const activeSheet = () => Excel.run(PATIENT, activeIn);

/** @param {Excel.RequestContext} context */
async function activeIn(context) {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  const names = sheet.names.load("items/name, items/formula");
  await context.sync();
  const source = names.items.find(({ name }) => name === "Haulplan_Source");
  return source ? placeOf(source.formula.slice(1)).sheet : sheet.name;
}

/**
 * Returns the Excel Tables, which formulas refer to as in Routes[Cost].
 * @param {Excel.RequestContext} context
 * @param {Excel.Worksheet[]} sheets
 */
async function readTables(context, sheets) {
  const bySheet = sheets.map((sheet) => sheet.tables.load(TABLE_FIELDS));
  await context.sync();
  const parts = bySheet
    .flatMap(({ items }) => items)
    .map((table) => ({
      table,
      range: table.getRange().load("address"),
      columns: table.columns.load("items/name"),
    }));
  if (parts.length > 0) await context.sync();
  return parts.map(({ table, range, columns }) => ({
    name: table.name,
    ...placeOf(range.address),
    headings: table.showHeaders,
    totals: table.showTotals,
    columns: columns.items.map(({ name }) => name),
  }));
}

/**
 * @param {Excel.NamedItemCollection} names
 * @param {string | null} sheet
 * @returns {Name[]}
 */
function sent(names, sheet) {
  return names.items
    .filter(({ scope, formula }) => (sheet !== null || scope === "Workbook") && formula)
    .map(({ name, formula, visible }) => ({
      name,
      sheet,
      formula: String(formula),
      hidden: !visible,
    }));
}
