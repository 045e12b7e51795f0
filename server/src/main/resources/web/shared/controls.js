/** @import {Control} from "./types.js" */
import { ask } from "./server.js";

/** @type {Control[]} */
let described = [];

/**
 * Asks the server which ranges and options Set up has. The words must be loaded.
 *
 * @param {AbortSignal} signal
 */
export async function loadControls(signal) {
  ({ controls: described } = await ask("cells/controls", {}, { signal, tell() {} }));
}

export const controls = () => described;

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
  const index = described.findIndex(({ field }) => field === range);
  marked.style.setProperty("--hue", String(HUES[Math.max(0, index) % HUES.length]));
}
