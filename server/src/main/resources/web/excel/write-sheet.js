/** @import {Block, Picture, SheetContent, Style, Value} from "../shared/types.js" */
/** @import {Outbox} from "./outbox.js" */
import { areaName, areaOf } from "../shared/a1.js";
import { batches, heightOf } from "./areas.js";

/** A digit of the default font is 5.25 points wide on Windows, and 6 on a Mac. */
const POINTS_A_CHARACTER = 6;

/** Keeps an address well under its limit of 8,192 characters. */
const MOST_AREAS = 200;

const POINTS_A_PIXEL = 0.75;
const PICTURE = "Haulplan picture";
const ALIGNMENTS = /** @type {const} */ ({ LEFT: "Left", CENTER: "Center", RIGHT: "Right" });

/**
 * Empties one of our sheets and fills it again.
 *
 * @param {Excel.Worksheet} sheet
 * @param {SheetContent} content
 * @param {Outbox} outbox
 * @param {string} separator of areas
 */
export async function writeSheet(sheet, content, outbox, separator) {
  const rangesAt = (/** @type {string[]} */ areas) => sheet.getRanges(areas.join(separator));
  const { context } = sheet;
  const earlier = sheet.shapes.getItemOrNullObject(PICTURE);
  await context.sync();
  if (!earlier.isNullObject) earlier.delete();
  await outbox.reserve(50);
  empty(sheet);
  for (const { style, areas } of content.looks) {
    for (const batch of batches(areas, MOST_AREAS)) {
      await outbox.reserve(30, 2 * batch.join().length);
      applyStyle(rangesAt, batch, style, content.font);
    }
  }
  for (const block of numberFormats(content)) await outbox.put(sheet, "numberFormat", block);
  for (const { area, rows } of content.values) {
    await outbox.put(sheet, "values", { area, rows: rows.map((row) => row.map(literal)) });
  }
  for (const block of content.formulas) await outbox.put(sheet, "formulas", block);
  await applySizes(sheet, content, outbox);
  applyView(sheet, content);
  if (content.image) await addPicture(sheet, content.image);
}

/**
 * @param {Excel.Worksheet} sheet
 * @param {Picture} picture
 */
async function addPicture(sheet, { row, width, height, png, description }) {
  const { context } = sheet;
  const corner = sheet.getCell(row, 0);
  corner.load("top");
  await context.sync();
  const shape = sheet.shapes.addImage(png);
  shape.name = PICTURE;
  shape.altTextDescription = description;
  shape.left = 0;
  shape.top = corner.top;
  shape.width = width * POINTS_A_PIXEL;
  shape.height = height * POINTS_A_PIXEL;
  await context.sync();
}

/**
 * Without an apostrophe, Excel would make a formula of "=North", and a number of "007".
 *
 * @param {Value} value
 */
const literal = (value) => (typeof value === "string" && value !== "" ? `'${value}` : value);

/** @param {Excel.Worksheet} sheet */
function empty(sheet) {
  sheet.autoFilter.remove();
  sheet.freezePanes.unfreeze();
  const all = sheet.getRange();
  all.conditionalFormats.clearAll();
  all.unmerge();
  all.clear();
  all.rowHidden = false;
  all.columnHidden = false;
  all.format.useStandardHeight = true;
}

/**
 * @param {(areas: string[]) => Excel.RangeAreas} rangesAt
 * @param {string[]} areas
 * @param {Style} style
 * @param {string} font
 */
function applyStyle(rangesAt, areas, style, font) {
  const { format } = rangesAt(areas);
  format.font.name = font;
  format.font.size = style.size;
  format.font.bold = style.bold;
  format.font.italic = style.italic;
  format.font.color = `#${style.color}`;
  format.horizontalAlignment = ALIGNMENTS[style.align];
  format.verticalAlignment = "Center";
  format.wrapText = style.wrap;
  if (style.fill) format.fill.color = `#${style.fill}`;
  if (style.underline) {
    const lines = [format.borders.getItem("EdgeBottom")];
    const tall = areas.filter((area) => heightOf(areaOf(area)) > 1);
    if (tall.length > 0) {
      lines.push(rangesAt(tall).format.borders.getItem("InsideHorizontal"));
    }
    for (const line of lines) {
      line.style = "Continuous";
      line.color = `#${style.underline}`;
    }
  }
}

/**
 * A number format cannot be set on many areas at once, so all go in one block. A null in it leaves
 * its cell alone.
 *
 * @param {SheetContent} content
 * @returns {Block[]}
 */
function numberFormats({ looks }) {
  const formatted = looks
    .filter(({ style }) => style.format !== "General")
    .flatMap(({ style, areas }) => areas.map((area) => ({ ...areaOf(area), code: style.format })));
  if (formatted.length === 0) return [];
  const bottom = formatted.reduce((most, area) => Math.max(most, area.bottom), 0);
  const right = formatted.reduce((most, area) => Math.max(most, area.right), 0);
  const rows = Array.from({ length: bottom + 1 }, () => Array(right + 1).fill(null));
  for (const area of formatted) {
    for (let row = area.top; row <= area.bottom; row++) {
      rows[row].fill(area.code, area.left, area.right + 1);
    }
  }
  return [{ area: areaName({ top: 0, left: 0, bottom, right }), rows }];
}

/**
 * @param {Excel.Worksheet} sheet
 * @param {SheetContent} content
 * @param {Outbox} outbox
 */
async function applySizes(sheet, { columnWidths, rowHeights, merged }, outbox) {
  for (const [column, width] of columnWidths.entries()) {
    await outbox.reserve(3);
    sheet.getCell(0, column).format.columnWidth = width * POINTS_A_CHARACTER;
  }
  for (const [row, height] of Object.entries(rowHeights)) {
    await outbox.reserve(3);
    sheet.getCell(Number(row), 0).format.rowHeight = Math.min(height, 409);
  }
  for (const area of merged) {
    await outbox.reserve(2);
    sheet.getRange(area).merge();
  }
}

/**
 * @param {Excel.Worksheet} sheet
 * @param {SheetContent} content
 */
function applyView(sheet, { hiddenRows, frozenRows, frozenColumns, filter, alerts, landscape }) {
  sheet.showGridlines = false;
  if (hiddenRows) sheet.getRange(hiddenRows).rowHidden = true;
  if (frozenRows && frozenColumns) {
    sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, frozenRows, frozenColumns));
  } else if (frozenRows) {
    sheet.freezePanes.freezeRows(frozenRows);
  } else if (frozenColumns) {
    sheet.freezePanes.freezeColumns(frozenColumns);
  }
  if (filter) sheet.autoFilter.apply(sheet.getRange(filter));
  for (const { area, formula, color, fill } of alerts) {
    const { custom } = sheet.getRange(area).conditionalFormats.add("Custom");
    custom.rule.formula = formula;
    custom.format.font.color = `#${color}`;
    custom.format.fill.color = `#${fill}`;
  }
  sheet.pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  sheet.pageLayout.zoom = { horizontalFitToPages: 1 };
}
