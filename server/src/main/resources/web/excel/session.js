/** @import {Place, Work} from "../shared/types.js" */
import { placeOf } from "../shared/a1.js";
import { Refusal, say } from "../shared/words.js";

/** A batch that meets a cell in edit mode waits for it, and does not fail halfway. */
export const PATIENT = { delayForCellEdit: true };

/**
 * @param {unknown} error
 * @param {string} code
 */
export const hasCode = (error, code) =>
  error instanceof OfficeExtension.Error && error.code === code;

/**
 * Says so while a cell is being edited, and waits until that ends or the work is cancelled.
 *
 * @param {Work} work
 */
export async function untilNotEditing({ signal, tell }) {
  const touch = async (/** @type {Excel.RequestContext} */ context) => {
    context.workbook.worksheets.getCount();
    await context.sync();
  };
  try {
    await Excel.run(touch);
  } catch (error) {
    if (!hasCode(error, "InvalidOperationInCellEditMode")) throw error;
    signal.throwIfAborted();
    tell(say("ui.pane.editing"));
    await Promise.race([
      Excel.run(PATIENT, touch),
      new Promise((resolve) => signal.addEventListener("abort", resolve, { once: true })),
    ]);
  }
  signal.throwIfAborted();
}

/**
 * @param {() => void} changed hears of every change to cells but the add-in's own
 * @param {() => Promise<void>} activated hears of every change of the active sheet
 */
export function watch(changed, activated) {
  return Excel.run(PATIENT, async (context) => {
    context.workbook.worksheets.onChanged.add(async ({ triggerSource }) => {
      if (triggerSource !== "ThisLocalAddin") changed();
    });
    context.workbook.worksheets.onActivated.add(activated);
    await context.sync();
  });
}

/**
 * Returns whether these are still the sheets. `watch` hears nothing of one that is added,
 * deleted or renamed.
 *
 * @param {{name: string}[]} sheets
 */
export function hasSheets(sheets) {
  return Excel.run(PATIENT, async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    const now = worksheets.items;
    return now.length === sheets.length && now.every(({ name }, k) => name === sheets[k].name);
  });
}

/**
 * @param {Excel.RequestContext} context
 * @param {string} sheet
 * @returns {Promise<boolean>} false for a hidden sheet, which cannot be the active one
 */
export async function activateIn(context, sheet) {
  const worksheet = context.workbook.worksheets.getItem(sheet);
  worksheet.load("visibility");
  await context.sync();
  if (worksheet.visibility !== "Visible") return false;
  worksheet.activate();
  await context.sync();
  return true;
}

/** @param {string} name */
export function hasSheet(name) {
  return Excel.run(PATIENT, async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    return !sheet.isNullObject;
  });
}

/** @param {string} sheet */
export const activate = (sheet) => Excel.run(PATIENT, (context) => activateIn(context, sheet));

/** @param {Place} place */
export function selectCells({ sheet, area }) {
  return Excel.run(PATIENT, async (context) => {
    if (!(await activateIn(context, sheet))) throw new Refusal(say("ui.pane.hiddenSheet", sheet));
    context.workbook.worksheets.getItem(sheet).getRange(area).select();
    await context.sync();
  });
}

/** @returns {Promise<Place>} */
export function selectedCells() {
  return Excel.run(PATIENT, async (context) => {
    const selection = context.workbook.getSelectedRanges();
    selection.load("address, areaCount");
    await context.sync();
    if (selection.areaCount !== 1) throw new Refusal(say("ui.pane.oneArea"));
    return placeOf(selection.address);
  });
}

/** Returns what goes between the areas of an address. Excel wants the region's, and does not tell it. */
export async function areaSeparator() {
  try {
    await Excel.run(PATIENT, async (context) => {
      context.workbook.worksheets.getActiveWorksheet().getRanges("A1,C3").load("areaCount");
      await context.sync();
    });
    return ",";
  } catch (error) {
    if (!hasCode(error, "InvalidArgument")) throw error;
    return ";";
  }
}

/**
 * In manual mode the cells may be out of date, and a plan made from them would be too.
 *
 * @param {Excel.RequestContext} context
 */
export async function recalculateIfManual(context) {
  const { application } = context.workbook;
  application.load("calculationMode");
  await context.sync();
  if (application.calculationMode === "Manual") {
    application.calculate("Recalculate");
    await context.sync();
  }
}
