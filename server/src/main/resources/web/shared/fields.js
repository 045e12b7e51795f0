/**
 * What Set up offers. A new range or option needs a line here, and its words: `ui.part.NAME` for a
 * range; `ui.NAME` and `ui.NAME.VALUE` for an option. A rare one is folded away until it is in use.
 */

/** @type {{name: string, rare?: boolean}[]} */
export const RANGES = [
  { name: "cost" },
  { name: "supply" },
  { name: "demand" },
  { name: "capacity", rare: true },
  { name: "minimum", rare: true },
  { name: "supplyMinimum", rare: true },
  { name: "demandMinimum", rare: true },
  { name: "shortagePenalty", rare: true },
  { name: "storageCost", rare: true },
  { name: "sourceCost", rare: true },
  { name: "plan", rare: true },
  { name: "current", rare: true },
  { name: "balance", rare: true },
  { name: "throughput", rare: true },
  { name: "handlingCost", rare: true },
  { name: "reverseCost", rare: true },
  { name: "onwardCost", rare: true },
  { name: "onwardCapacity", rare: true },
  { name: "directCost", rare: true },
];

/**
 * An option is picked from `values`, or typed like its `example`, or else ticked.
 *
 * @typedef {object} Option
 * @property {string} name
 * @property {string[]} [values]
 * @property {string} [example] a key of the words
 * @property {boolean} [solving] whether it is kept under `solving` among the choices
 * @property {boolean} [rare]
 */

/** @type {Option[]} */
export const OPTIONS = [
  { name: "sense", values: ["min", "max"] },
  { name: "supplyRule", values: ["exactly", "at-most", "at-least"] },
  { name: "demandRule", values: ["exactly", "at-most", "at-least"] },
  { name: "sourcesIn", values: ["rows", "columns"], rare: true },
  ...[
    { name: "method", values: ["hungarian", "potentials", "distribution", "dual-simplex"] },
    { name: "start", values: ["north-west", "least-cost", "vogel"] },
    { name: "gap", example: "ui.web.gapExample" },
    { name: "timeLimit", example: "ui.web.timeLimitExample" },
    { name: "sensitivity" },
    { name: "steps" },
    { name: "picture" },
  ].map((option) => ({ ...option, solving: true, rare: true })),
];

export const TEMPLATES = [
  "transport",
  "capacities",
  "shortage",
  "assignment",
  "network",
  "scenarios",
  "distances",
];

const HUES = [
  212, 145, 28, 275, 340, 180, 55, 0, 95, 245, 310, 70, 165, 325, 195, 12, 260, 115, 42,
];

/**
 * Gives an element the colour that stands for a range, in Set up and on a preview alike.
 *
 * @param {HTMLElement} marked
 * @param {string} range
 */
export function tint(marked, range) {
  const index = RANGES.findIndex(({ name }) => name === range);
  marked.style.setProperty("--hue", String(HUES[Math.max(0, index) % HUES.length]));
}
