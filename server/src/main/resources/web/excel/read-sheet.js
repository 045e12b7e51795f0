/** @import {Area} from "../shared/a1.js" */
/** @import {Value} from "../shared/types.js" */
import { areaName, cellName, columnName, placeOf } from "../shared/a1.js";
import { areaAt, batches, halves, rectangles, sizeOf } from "./areas.js";
import { hasCode } from "./session.js";

/** @typedef {{row: number, column: number, text: string}} Cell */

/** With four properties a cell, about 2 MB of the 5 MB that a response may have. */
const MOST_CELLS = 25_000;
const MOST_PROBES = 500;

/** Reads the cells of one sheet, in as many blocks as Excel's limits call for. */
export class SheetReader {
  #sheet;
  #signal;
  /** @type {{at: string, values: Value[][]}[]} */
  #blocks = [];
  /** @type {Record<string, string>} */
  #formulas = {};
  /** @type {Record<string, string>} */
  #errors = {};
  /** @type {Record<string, string>} */
  #spills = {};
  /** @type {Cell[]} */
  #arrayCells = [];
  /** @type {Cell[]} */
  #formats = [];
  /** @type {Set<string>} */
  #merged = new Set();
  /** @type {Set<string>} */
  #hiddenLines = new Set();

  /**
   * @param {Excel.Worksheet} sheet
   * @param {AbortSignal} signal
   */
  constructor(sheet, signal) {
    this.#sheet = sheet;
    this.#signal = signal;
  }

  async read() {
    // A merged area can reach past the last value, so these are sought among the formats too.
    const formatted = await this.#locate(this.#sheet.getUsedRangeOrNullObject());
    const used = await this.#locate(this.#sheet.getUsedRangeOrNullObject(true));
    if (!formatted || !used) return {};
    await this.#readMerged(formatted);
    await this.#readArea(used);
    return {
      blocks: this.#blocks,
      formulas: this.#formulas,
      arrayFormulas: { ...rectangles(this.#arrayCells), ...this.#spills },
      errors: this.#errors,
      formats: rectangles(this.#formats),
      merged: [...this.#merged],
      hiddenLines: [...this.#hiddenLines],
    };
  }

  /**
   * Each half shrinks to its values first, so that a stray cell far away costs only a few steps.
   *
   * @param {Area} area
   */
  async #readArea(area) {
    if (sizeOf(area) <= MOST_CELLS) {
      try {
        return await this.#readBlock(area);
      } catch (error) {
        if (!hasCode(error, "ResponsePayloadSizeLimitExceeded") || sizeOf(area) === 1) throw error;
      }
    }
    for (const half of halves(area)) {
      const used = await this.#locate(this.#range(half).getUsedRangeOrNullObject(true));
      if (used) await this.#readArea(used);
    }
  }

  /** @param {Area} area */
  async #readBlock(area) {
    const range = this.#range(area);
    range.load("values, valueTypes, formulas, numberFormat");
    range.load("rowHidden, columnHidden, savedAsArray, hasSpill");
    await this.#sync();
    const { values, valueTypes, formulas, numberFormat } = range;

    /** @type {Cell[]} */
    const calculated = [];
    const plain = values.map((line, i) =>
      line.map((value, j) => {
        const [row, column] = [area.top + i, area.left + j];
        const [formula, format] = [formulas[i][j], numberFormat[i][j]];
        // A text that starts with "=" is its own value.
        if (typeof formula === "string" && formula.startsWith("=") && formula !== value) {
          calculated.push({ row, column, text: formula });
        }
        if (typeof value === "number" && format !== "General") {
          this.#formats.push({ row, column, text: format });
        }
        if (valueTypes[i][j] !== "Error") return value;
        this.#errors[cellName(row, column)] = String(value);
        return null;
      }),
    );
    this.#blocks.push({ at: cellName(area.top, area.left), values: plain });

    // These four are null where the cells differ.
    if (range.rowHidden !== false || range.columnHidden !== false) await this.#readHidden(area);
    if (range.savedAsArray !== false || range.hasSpill !== false) {
      for (const batch of batches(calculated, MOST_PROBES)) await this.#sortFormulas(batch);
    } else {
      for (const { row, column, text } of calculated) this.#formulas[cellName(row, column)] = text;
    }
  }

  /**
   * Tells plain formulas from array formulas and from those that spill.
   *
   * @param {Cell[]} cells
   */
  async #sortFormulas(cells) {
    const probes = cells.map(({ row, column }) => {
      const cell = this.#sheet.getCell(row, column).load("savedAsArray");
      return { cell, spill: cell.getSpillingToRangeOrNullObject().load("address") };
    });
    await this.#sync();
    probes.forEach(({ cell, spill }, k) => {
      const { row, column, text } = cells[k];
      if (!spill.isNullObject) this.#spills[placeOf(spill.address).area] = text;
      else if (cell.savedAsArray) this.#arrayCells.push(cells[k]);
      else this.#formulas[cellName(row, column)] = text;
    });
  }

  /** @param {Area} area */
  async #readHidden(area) {
    const range = this.#range(area);
    const rows = range.getRowProperties({ rowHidden: true });
    const columns = range.getColumnProperties({ columnHidden: true });
    await this.#sync();
    const hide = (/** @type {string | number} */ line) => this.#hiddenLines.add(`${line}:${line}`);
    rows.value.forEach(({ rowHidden }, i) => rowHidden && hide(area.top + i + 1));
    columns.value.forEach(({ columnHidden }, j) => columnHidden && hide(columnName(area.left + j)));
  }

  /**
   * Excel fails on more than 512 merged areas at once, so a failure is tried again in halves.
   *
   * @param {Area} area
   */
  async #readMerged(area) {
    const merged = this.#range(area).getMergedAreasOrNullObject();
    try {
      await this.#sync();
    } catch (error) {
      if (!(error instanceof OfficeExtension.Error) || sizeOf(area) <= 512) throw error;
      for (const half of halves(area)) await this.#readMerged(half);
      return;
    }
    if (merged.isNullObject) return;
    // The address of the whole gives only each first cell, in some builds.
    const areas = merged.areas.load("items/address");
    await this.#sync();
    for (const { address } of areas.items) this.#merged.add(placeOf(address).area);
  }

  /** @param {Excel.Range} range which may be a null object */
  async #locate(range) {
    range.load("address");
    await this.#sync();
    return range.isNullObject ? null : areaAt(range.address);
  }

  /** @param {Area} area */
  #range(area) {
    return this.#sheet.getRange(areaName(area));
  }

  async #sync() {
    await this.#sheet.context.sync();
    this.#signal.throwIfAborted();
  }
}
