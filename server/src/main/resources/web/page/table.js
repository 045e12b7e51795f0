/** @import {Style} from "../shared/types.js" */
/** @import {Position, Preview} from "./grid.js" */
import { cellName, columnName, contains } from "../shared/a1.js";
import { element } from "../shared/dom.js";
import { say } from "../shared/words.js";

const PIXELS_A_CHARACTER = { paper: 7.4, grid: 8 };
const ROW_HEADING_PIXELS = 44;

/**
 * Draws a preview. A planner's sheet gets headings and grid lines, and one of ours its own looks.
 *
 * @param {Preview} preview
 */
export function drawTable(preview) {
  const { name, result, rows, columns, merged, looks } = preview;
  const kind = result ? "paper" : "grid";
  const widths = preview.widths.map((width) => Math.round(width * PIXELS_A_CHARACTER[kind]));
  const content = new Map(preview.cells.map((cell) => [cellName(cell.row, cell.column), cell]));
  /** @type {Map<HTMLElement, Position>} */
  const cells = new Map();

  /** A text runs on over empty neighbours, as in a spreadsheet. */
  const roomFrom = (/** @type {number} */ row, /** @type {number} */ j) => {
    let end = j + 1;
    while (end < columns.length && !content.get(cellName(row, columns[end]))?.text) end++;
    return sum(widths.slice(j, end));
  };

  const drawCell = (/** @type {number} */ row, /** @type {number} */ j) => {
    const column = columns[j];
    const merge = merged.find((area) => contains(area, row, column));
    if (merge && (merge.top !== row || merge.left !== column)) return null;
    const address = cellName(row, column);
    const cell = element("td", { class: gapBefore(columns, j) });
    if (!result) cell.id = `cell-${address}`;
    if (merge) {
      cell.rowSpan = rows.filter((other) => contains(merge, other, column)).length;
      cell.colSpan = columns.filter((other) => contains(merge, row, other)).length;
    }
    const shown = content.get(address);
    if (shown) {
      const look = looks[shown.look];
      const text = cell.appendChild(element("div", {}, shown.text));
      cell.style.textAlign = look.align.toLowerCase();
      cell.classList.toggle("wrapped", result ? look.wrap : Boolean(merge));
      if (look.align === "LEFT" && !merge && !look.wrap) text.style.width = `${roomFrom(row, j)}px`;
      if (result) applyLook(cell, look);
    }
    cells.set(cell, { row, column });
    return cell;
  };

  const lines = rows.map((row, i) => {
    const line = element(
      "tr",
      { class: gapBefore(rows, i) },
      !result && element("th", { scope: "row" }, String(row + 1)),
      ...columns.map((_, j) => drawCell(row, j)),
    );
    if (row === preview.image?.row) {
      const { png, description, width } = preview.image;
      const picture = element("img", { src: `data:image/png;base64,${png}`, alt: description });
      line.firstElementChild?.append(sized(picture, width));
    }
    if (row in preview.heights) line.style.height = `${preview.heights[row]}pt`;
    return line;
  });
  const headings = columns.map((column, j) =>
    element("th", { scope: "col", class: gapBefore(columns, j) }, columnName(column)),
  );
  const allWidths = result ? widths : [ROW_HEADING_PIXELS, ...widths];
  const table = element(
    "table",
    { class: kind, tabindex: "0", "aria-label": name },
    element("colgroup", {}, ...allWidths.map((width) => sized(element("col"), width))),
    !result && element("thead", {}, element("tr", {}, element("td"), ...headings)),
    element("tbody", {}, ...lines),
  );
  if (!result) table.setAttribute("aria-description", say("ui.page.gridHint"));
  return { table: sized(table, sum(allWidths)), cells };
}

/**
 * @param {HTMLElement} cell
 * @param {Style} look
 */
function applyLook({ style }, look) {
  style.fontSize = `${look.size / 11}em`;
  style.color = `#${look.color}`;
  if (look.bold) style.fontWeight = "600";
  if (look.italic) style.fontStyle = "italic";
  if (look.fill) style.background = `#${look.fill}`;
  if (look.underline) style.borderBottom = `1px solid #${look.underline}`;
}

/**
 * @template {HTMLElement} T
 * @param {T} part
 * @param {number} pixels
 */
function sized(part, pixels) {
  part.style.width = `${pixels}px`;
  return part;
}

/**
 * @param {number[]} lines
 * @param {number} index
 */
const gapBefore = (lines, index) => (index > 0 && lines[index] > lines[index - 1] + 1 ? "gap" : "");

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
