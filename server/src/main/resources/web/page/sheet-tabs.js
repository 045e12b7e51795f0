/** @import {Place} from "../shared/types.js" */
/** @import {Preview} from "./grid.js" */
import { areaName, areaOf, placeOf } from "../shared/a1.js";
import { button, element, fill, refill } from "../shared/dom.js";
import { say } from "../shared/words.js";
import { Grid } from "./grid.js";

/**
 * @typedef {object} View
 * @property {object} owner the workbook
 * @property {string} sheet that of the problem in view
 * @property {string | undefined} first the tab to open when either of those has changed
 * @property {Record<string, string>} ranges to colour
 */

/** Some sheets, one of them open. */
export class SheetTabs {
  /** @type {Preview[]} */
  #previews = [];
  /** @type {View | undefined} */
  #view;
  /** @type {Grid | undefined} */
  #grid;
  #opened;
  #tabs = element("div", { class: "tabs" });
  #frame = element("div", { class: "frame" });
  #gaps = element("p", { class: "hint" }, say("ui.page.gaps"));

  /**
   * @param {string} kind
   * @param {string} title
   * @param {(name: string) => void} [opened] hears of each tab that the planner opens
   */
  constructor(kind, title, opened) {
    this.#opened = opened;
    this.element = element(
      "section",
      { class: `card panel ${kind}` },
      element("header", {}, element("h2", {}, title), this.#tabs),
      this.#frame,
      this.#gaps,
    );
  }

  /**
   * @param {Preview[]} previews
   * @param {View} view
   */
  show(previews, view) {
    const same = view.owner === this.#view?.owner && view.sheet === this.#view.sheet;
    this.#previews = previews;
    this.#view = view;
    this.element.hidden = previews.length === 0;
    if (!same) this.#grid = undefined;
    this.#open(this.#grid?.preview.name ?? view.first);
  }

  /** @param {Place} place */
  select({ sheet, area }) {
    this.#open(sheet);
    if (this.#grid?.preview.name === sheet) this.#grid.select(areaOf(area));
  }

  /** @returns {Place | null} */
  selection() {
    const area = this.#grid?.selection;
    return this.#grid && area ? { sheet: this.#grid.preview.name, area: areaName(area) } : null;
  }

  /** @param {string} name */
  #click(name) {
    this.#open(name);
    this.#opened?.(name);
  }

  /** @param {string | undefined} name */
  #open(name) {
    const preview = this.#previews.find((one) => one.name === name) ?? this.#previews[0];
    if (!preview || !this.#view) return;
    refill(
      this.#tabs,
      ...this.#previews.map((one) =>
        button({ "aria-current": String(one === preview) }, () => this.#click(one.name), one.name),
      ),
    );
    if (this.#grid?.preview !== preview) {
      const stays = this.#grid?.preview.name === preview.name;
      this.#grid = new Grid(preview);
      fill(this.#frame, this.#grid.element);
      if (!stays) this.#frame.scrollTo(0, 0);
    }
    const { ranges, sheet } = this.#view;
    this.#gaps.hidden = !this.#grid.hasGaps;
    this.#grid.mark(
      Object.entries(ranges)
        .filter(([, reference]) => reference)
        .map(([range, reference]) => ({ range, ...placeOf(reference, sheet) }))
        .filter((mark) => mark.sheet === preview.name)
        .map(({ range, area }) => ({ range, area: areaOf(area) })),
    );
  }
}
