/** @import {Area} from "../shared/a1.js" */
import { areaName, areaOf, placeOf } from "../shared/a1.js";

/** @param {Area} area */
export const heightOf = ({ top, bottom }) => bottom - top + 1;

/** @param {Area} area */
export const widthOf = ({ left, right }) => right - left + 1;

/** @param {Area} area */
export const sizeOf = (area) => heightOf(area) * widthOf(area);

/** @param {string} address as Excel gives it, with its sheet */
export const areaAt = (address) => areaOf(placeOf(address).area);

/**
 * Cuts an area of two cells or more across its longer side.
 *
 * @param {Area} area
 * @returns {Area[]}
 */
export function halves(area) {
  if (heightOf(area) >= widthOf(area)) {
    const middle = (area.top + area.bottom) >> 1;
    return [
      { ...area, bottom: middle },
      { ...area, top: middle + 1 },
    ];
  }
  const middle = (area.left + area.right) >> 1;
  return [
    { ...area, right: middle },
    { ...area, left: middle + 1 },
  ];
}

/**
 * Joins neighbours that have the same text.
 *
 * @param {{row: number, column: number, text: string}[]} cells in any order
 * @returns {Record<string, string>} the text of each rectangle
 */
export function rectangles(cells) {
  /** @type {(Area & {text: string})[]} */
  const runs = [];
  for (const { row, column, text } of cells.sort((a, b) => a.row - b.row || a.column - b.column)) {
    const last = runs.at(-1);
    if (last?.top === row && last.right === column - 1 && last.text === text) last.right = column;
    else runs.push({ top: row, bottom: row, left: column, right: column, text });
  }
  /** @type {Map<number, Area & {text: string}>} */
  const above = new Map();
  const joined = runs.filter((run) => {
    const open = above.get(run.left);
    const goesOn =
      open?.bottom === run.top - 1 && open.right === run.right && open.text === run.text;
    if (goesOn) open.bottom = run.top;
    else above.set(run.left, run);
    return !goesOn;
  });
  return Object.fromEntries(joined.map((area) => [areaName(area), area.text]));
}

/**
 * @template T
 * @param {T[]} items
 * @param {number} most
 */
export function* batches(items, most) {
  for (let from = 0; from < items.length; from += most) yield items.slice(from, from + most);
}
