/** A sheet's cells, and what Excel does to a value that is typed into one. */
import { OfficeError } from "./batches.js";

const COLUMNS = 16_384;
const ROWS = 1_048_576;
const MOST_READ = 5_000_000;

const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));

export const nameOf = (row, column) => letters(column) + (row + 1);

export function rangeOf(sheet, address = `1:${ROWS}`) {
  const corners = address.split(":").map((corner) => /^([A-Z]{0,3})(\d*)$/.exec(corner));
  if (corners.length > 2 || corners.some((corner) => !corner?.[0])) {
    throw new OfficeError("InvalidArgument", address);
  }
  const [first, last = first] = corners.map(([, column, row]) => ({
    row: row ? row - 1 : null,
    column: column ? [...column].reduce((n, c) => n * 26 + c.charCodeAt(0) - 64, 0) - 1 : null,
  }));
  const [bottom, right] = [last.row ?? ROWS - 1, last.column ?? COLUMNS - 1];
  return { sheet, top: first.row ?? 0, left: first.column ?? 0, bottom, right };
}

export function localAddress({ top, left, bottom, right }) {
  const [first, last] = [nameOf(top, left), nameOf(bottom, right)];
  return first === last ? first : `${first}:${last}`;
}

export function addressOf(range) {
  const { name } = range.sheet;
  const prefix = /^[A-Za-z]\w*$/.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
  return `${prefix}!${localAddress(range)}`;
}

export const holds = (range, row, column) =>
  row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;

export const span = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);

export function matrix({ sheet, top, left, bottom, right }, get) {
  if ((bottom - top + 1) * (right - left + 1) > MOST_READ) return null;
  return span(top, bottom).map((row) =>
    span(left, right).map((column) => get(sheet.cells[nameOf(row, column)] ?? {}, row, column)),
  );
}

/** True or false where all agree, else null. */
export const agreed = (flags) => (flags.every(Boolean) ? true : flags.some(Boolean) ? null : false);

export function usedRange(within, valuesOnly) {
  let used = null;
  for (const [name, cell] of Object.entries(within.sheet.cells)) {
    const { top, left } = (cell.place ??= rangeOf(null, name));
    if (!holds(within, top, left) || (valuesOnly && !("value" in cell))) continue;
    used ??= { sheet: within.sheet, top, left, bottom: top, right: left };
    [used.top, used.bottom] = [Math.min(used.top, top), Math.max(used.bottom, top)];
    [used.left, used.right] = [Math.min(used.left, left), Math.max(used.right, left)];
  }
  return used;
}

export function typeOf({ value, error }) {
  const types = { undefined: "Empty", number: "Double", string: "String", boolean: "Boolean" };
  return error ? "Error" : types[typeof value];
}

export function guard(sheet) {
  if (sheet.protected) throw new OfficeError("AccessDenied", "The sheet is protected.");
}

export function setEach(range, rows, set) {
  const { sheet, top, left, bottom, right } = range;
  if (rows.length !== bottom - top + 1 || rows.some((row) => row.length !== right - left + 1)) {
    throw new OfficeError("InvalidArgument", "The array does not have the range's shape.");
  }
  rows.forEach((row, i) =>
    row.forEach((value, j) => {
      if (value === null) return;
      const cell = (sheet.cells[nameOf(top + i, left + j)] ??= {});
      if (!cell.unlocked) guard(sheet);
      set(cell, value);
    }),
  );
}

/** Nothing is calculated: a formula that is written has the value 0. */
export function enter(cell, typed) {
  for (const key of ["value", "formula", "error"]) delete cell[key];
  if (typed === "") return;
  if (typeof typed !== "string") cell.value = typed;
  else if (typed.startsWith("'")) cell.value = typed.slice(1);
  else if (Number.isFinite(Number(typed))) cell.value = Number(typed);
  else if (/^[=+\-@]/.test(typed)) Object.assign(cell, { formula: typed, value: 0 });
  else if (/^(true|false)$/i.test(typed)) cell.value = /true/i.test(typed);
  else if (/^\d+[-/]\d+$/.test(typed)) Object.assign(cell, { value: 45_000, format: "d-mmm" });
  else cell.value = typed;
}
