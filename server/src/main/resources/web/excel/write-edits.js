/** @import {Edits, Name, Work} from "../shared/types.js" */
import { areaName, areaOf } from "../shared/a1.js";
import { messageOf } from "../shared/activity.js";
import { Refusal, say } from "../shared/words.js";
import { Outbox } from "./outbox.js";
import { PATIENT, activateIn, areaSeparator, hasCode, recalculateIfManual } from "./session.js";
import { writeSheet } from "./write-sheet.js";

/**
 * Applies the server's edits, as one step of Undo where Excel can.
 *
 * @param {Edits} edits
 * @param {Work} work
 */
export async function writeEdits(edits, work) {
  if ([edits.sheets, edits.cells, edits.names, edits.removedNames].every((all) => !all.length)) {
    return;
  }
  work.tell(say("ui.pane.writing"));
  await Excel.run(PATIENT, (context) => checkWritable(context, edits));
  const separator = await areaSeparator();
  /** @type {Set<string>} */
  const unfinished = new Set();
  try {
    await inOneStep((context) => write(context, edits, separator, unfinished));
  } catch (error) {
    // Half a plan must not stay behind under the words "Proven optimal".
    await Excel.run(PATIENT, (context) => emptySheets(context, unfinished)).catch(() => {});
    throw new Refusal(say("ui.pane.writeFailed", messageOf(error)));
  }
}

/** @param {(context: Excel.RequestContext) => Promise<void>} batch which is safe to repeat */
async function inOneStep(batch) {
  if (Office.context.requirements.isSetSupported("ExcelApi", "1.20")) {
    try {
      return await Excel.run({ ...PATIENT, mergeUndoGroup: true }, batch);
    } catch (error) {
      if (!hasCode(error, "UndoNotSupported")) throw error;
    }
  }
  return Excel.run(PATIENT, batch);
}

/**
 * Refuses before the first write, since Excel keeps whatever came before a write that fails.
 *
 * @param {Excel.RequestContext} context
 * @param {Edits} edits
 */
async function checkWritable(context, edits) {
  const { worksheets, protection } = context.workbook;
  protection.load("protected");
  const ours = await ourSheets(context, edits);
  const existing = ours
    .filter(({ sheet }) => !sheet.isNullObject)
    .map(({ name, sheet }) => ({
      name,
      guard: sheet.protection.load("protected"),
      tables: sheet.tables.getCount(),
    }));
  const guards = edits.cells.map(({ sheet }) => worksheets.getItem(sheet).protection);
  guards.forEach((guard) => guard.load("protected"));
  const locks = edits.cells.map(({ sheet, area }) =>
    worksheets.getItem(sheet).getRange(area).format.protection.load("locked"),
  );
  await context.sync();

  const added = ours.find(({ sheet }) => sheet.isNullObject);
  if (added && protection.protected) throw new Refusal(say("ui.pane.protectedBook", added.name));
  const locked =
    existing.find(({ guard }) => guard.protected)?.name ??
    edits.cells.find((_, k) => guards[k].protected && locks[k].locked !== false)?.sheet;
  if (locked) throw new Refusal(say("ui.pane.protectedSheet", locked));
  const withTable = existing.find(({ tables }) => tables.value > 0);
  if (withTable) throw new Refusal(say("ui.pane.tableInTheWay", withTable.name));
}

/**
 * Sheets are reused, never deleted or renamed: either would wipe the planner's Undo.
 *
 * @param {Excel.RequestContext} context
 * @param {Edits} edits
 * @param {string} separator of areas
 * @param {Set<string>} unfinished gets the sheets to empty if this fails
 */
async function write(context, edits, separator, unfinished) {
  const { worksheets } = context.workbook;
  // All are added first, since their formulas refer to each other.
  const sheets = (await ourSheets(context, edits)).map(({ name, sheet }) =>
    sheet.isNullObject ? worksheets.add(name) : sheet,
  );
  await writeNames(context, edits);
  const outbox = new Outbox(context);
  const fill = async (/** @type {boolean} */ copies) => {
    const batch = [...edits.sheets.entries()].filter(
      ([, one]) => isCopy(one.name, edits) === copies,
    );
    unfinished.clear();
    for (const [, { name }] of batch) unfinished.add(name);
    for (const [k, content] of batch) await writeSheet(sheets[k], content, outbox, separator);
  };
  // No sheet is touched until what the planner typed on it is safe in its copy.
  await fill(true);
  if (unfinished.size > 0) await context.sync();
  await fill(false);
  await writeCells(context, edits, outbox);
  await recalculateIfManual(context);
  if (edits.activeSheet !== null) await activateIn(context, edits.activeSheet);
}

/**
 * Fills the planner's own cells. Under a filter a block lands in the wrong rows, and one row does not.
 *
 * @param {Excel.RequestContext} context
 * @param {Edits} edits
 * @param {Outbox} outbox
 */
async function writeCells(context, { cells }, outbox) {
  const sheets = cells.map(({ sheet }) => context.workbook.worksheets.getItem(sheet));
  const ranges = cells.map(({ area }, k) => sheets[k].getRange(area).load("rowHidden"));
  await context.sync();
  for (const [k, { area, values }] of cells.entries()) {
    // To Excel a null means "leave it as it is".
    const rows = values.map((row) => row.map((value) => value ?? ""));
    const whole = areaOf(area);
    const lineAt = (/** @type {number} */ top) => areaName({ ...whole, top, bottom: top });
    const blocks =
      ranges[k].rowHidden === false
        ? [{ area, rows }]
        : rows.map((row, i) => ({ area: lineAt(whole.top + i), rows: [row] }));
    for (const block of blocks) await outbox.put(sheets[k], "values", block);
  }
}

/**
 * @param {Excel.RequestContext} context
 * @param {Edits} edits
 */
async function writeNames(context, { names, removedNames }) {
  const scopeOf = (/** @type {Name} */ { sheet }) =>
    sheet === null ? context.workbook.names : context.workbook.worksheets.getItem(sheet).names;
  const [kept, removed] = [names, removedNames].map((list) =>
    list.map((name) => scopeOf(name).getItemOrNullObject(name.name).load("scope")),
  );
  await context.sync();
  for (const item of removed) if (!item.isNullObject) item.delete();
  names.forEach((name, k) => {
    const formula = `=${name.formula}`;
    if (!kept[k].isNullObject && (name.sheet === null || kept[k].scope === "Worksheet")) {
      kept[k].formula = formula;
    } else {
      const added = scopeOf(name).add(name.name, formula);
      if (name.hidden) added.visible = false;
    }
  });
  await context.sync();
}

/**
 * @param {string} sheet
 * @param {Edits} edits
 */
const isCopy = (sheet, { names }) =>
  names.some((mark) => mark.sheet === sheet && /^"version=\d+;role=kept;/.test(mark.formula));

/**
 * @param {Excel.RequestContext} context
 * @param {Set<string>} names
 */
async function emptySheets(context, names) {
  const sheets = [...names].map((name) => context.workbook.worksheets.getItemOrNullObject(name));
  await context.sync();
  for (const sheet of sheets) if (!sheet.isNullObject) sheet.getRange().clear();
  await context.sync();
}

/**
 * @param {Excel.RequestContext} context
 * @param {Edits} edits
 */
async function ourSheets(context, edits) {
  const found = edits.sheets.map(({ name }) => ({
    name,
    sheet: context.workbook.worksheets.getItemOrNullObject(name),
  }));
  await context.sync();
  return found;
}
