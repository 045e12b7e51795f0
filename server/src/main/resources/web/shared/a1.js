/** @import {Place} from "./types.js" */

/**
 * A rectangle of cells, counted from 0, with both ends included.
 *
 * @typedef {{top: number, left: number, bottom: number, right: number}} Area
 */

const LAST_ROW = 1_048_575;
const LAST_COLUMN = 16_383;

/**
 * @param {number} column
 * @returns {string}
 */
export function columnName(column) {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnName(Math.floor(column / 26) - 1) + last;
}

/**
 * @param {number} row
 * @param {number} column
 */
export const cellName = (row, column) => columnName(column) + (row + 1);

/** @param {Area} area */
export function areaName({ top, left, bottom, right }) {
  const first = cellName(top, left);
  return top === bottom && left === right ? first : `${first}:${cellName(bottom, right)}`;
}

/**
 * @param {string} text as the server and Excel write it: C4, C4:F6, C:F or 4:6
 * @returns {Area}
 */
export function areaOf(text) {
  const [first, last = first] = text.split(":").map((corner) => {
    const letters = [...corner.replace(/[^A-Z]/g, "")];
    return {
      row: Number(corner.replace(/\D/g, "")),
      column: letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    };
  });
  return {
    top: Math.max(0, first.row - 1),
    left: Math.max(0, first.column - 1),
    bottom: last.row ? last.row - 1 : LAST_ROW,
    right: last.column ? last.column - 1 : LAST_COLUMN,
  };
}

/**
 * @param {Area} area
 * @param {number} row
 * @param {number} column
 */
export const contains = (area, row, column) =>
  row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;

/**
 * @param {string} reference
 * @param {string} [usualSheet] for one that names none
 * @returns {Place}
 */
export function placeOf(reference, usualSheet = "") {
  const mark = reference.lastIndexOf("!");
  const sheet = mark < 0 ? usualSheet : reference.slice(0, mark);
  return {
    sheet: sheet.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet,
    area: reference.slice(mark + 1),
  };
}

/** @param {Place} place */
export const referenceTo = ({ sheet, area }) => `'${sheet.replaceAll("'", "''")}'!${area}`;
