/** @import {Block} from "../shared/types.js" */
import { areaName, areaOf } from "../shared/a1.js";

/** A request may have 5 MB, and a character may take three bytes of them. */
const MOST_CHARACTERS = 500_000;

/** About what one call adds to a request, apart from its arguments. */
const CALL = 250;

/** Sends queued writes before they add up to more than Excel takes at once. */
export class Outbox {
  #context;
  #queued = 0;

  /** @param {Excel.RequestContext} context */
  constructor(context) {
    this.#context = context;
  }

  /**
   * Makes room for what is about to be queued.
   *
   * @param {number} calls
   * @param {number} characters
   */
  async reserve(calls, characters = 0) {
    const size = calls * CALL + characters;
    if (this.#queued + size > MOST_CHARACTERS) {
      await this.#context.sync();
      this.#queued = 0;
    }
    this.#queued += size;
  }

  /**
   * @param {Excel.Worksheet} sheet
   * @param {"values" | "formulas" | "numberFormat"} property
   * @param {Block} block
   */
  async put(sheet, property, { area, rows }) {
    const size = JSON.stringify(rows).length;
    if (size <= MOST_CHARACTERS || rows.length === 1) {
      await this.reserve(2, size);
      sheet.getRange(area)[property] = rows;
      return;
    }
    const whole = areaOf(area);
    const half = rows.length >> 1;
    const upper = areaName({ ...whole, bottom: whole.top + half - 1 });
    const lower = areaName({ ...whole, top: whole.top + half });
    await this.put(sheet, property, { area: upper, rows: rows.slice(0, half) });
    await this.put(sheet, property, { area: lower, rows: rows.slice(half) });
  }
}
