/** @import {Choices, Host} from "./types.js" */
import { button, element, field, fill, fold } from "./dom.js";
import { OPTIONS, RANGES } from "./fields.js";
import { optionRow, rangeRow } from "./rows.js";
import { say } from "./words.js";

/** @typedef {{sheet: string, sheets: string[], reading: Choices, chosen: Choices}} Shown */

/**
 * One control. It is updated where it stands, so that the keyboard stays in it.
 *
 * @typedef {object} Row
 * @property {HTMLElement} element
 * @property {(shown: Shown) => boolean} update returns whether it belongs in plain sight
 */

/**
 * The ranges and options of one sheet's problem.
 *
 * @param {Host} host
 */
export function setUp(host) {
  /** @type {Shown} */
  let shown = { sheet: "", sheets: [], reading: {}, chosen: {} };
  const sheets = element("select");
  sheets.addEventListener("change", () => host.turnTo(sheets.value));
  const sheetField = field(say("ui.web.sheet"), sheets);
  const forget = button(
    { class: "link" },
    () => host.choose(shown.sheet, () => ({})),
    say("ui.web.forget"),
  );
  const ranges = group(RANGES.map((range) => rangeRow(range, host, () => shown)));
  const options = group(OPTIONS.map((option) => optionRow(option, host, () => shown)));

  return {
    element: element(
      "section",
      { class: "set-up" },
      element("header", {}, element("h2", {}, say("ui.setUp")), forget),
      sheetField,
      ranges.usual,
      element("p", { class: "hint" }, say("ui.web.pickHint")),
      options.usual,
      element("p", { class: "hint" }, say("ui.web.rulesHint")),
      fold(say("ui.web.moreRanges"), ranges.rare),
      fold(say("ui.moreOptions"), options.rare),
    ),

    /** @param {Shown} next */
    show(next) {
      shown = next;
      fill(sheets, ...next.sheets.map((name) => element("option", { value: name }, name)));
      sheets.value = next.sheet;
      sheetField.hidden = next.sheets.length < 2;
      forget.hidden = !holdsAnything(next.chosen);
      ranges.update(next);
      options.update(next);
    },
  };
}

/** @type {(value: unknown) => boolean} */
const holdsAnything = (value) =>
  value instanceof Object ? Object.values(value).some(holdsAnything) : Boolean(value);

/** @param {Row[]} rows */
function group(rows) {
  const usual = element("div", { class: "rows" });
  const rare = element("div", { class: "rows" });
  return {
    usual,
    rare,
    /** @param {Shown} shown */
    update(shown) {
      // While its fold is open, a control does not jump away from under the pointer.
      const stays = (/** @type {Row} */ row) =>
        rare.closest("[open]") && rare.contains(row.element);
      const homes = rows.map((row) => (row.update(shown) && !stays(row) ? usual : rare));
      if (rows.some((row, k) => row.element.parentElement !== homes[k])) {
        const focused = document.activeElement;
        rows.forEach((row, k) => homes[k].append(row.element));
        if (focused instanceof HTMLElement) focused.focus();
      }
    },
  };
}
