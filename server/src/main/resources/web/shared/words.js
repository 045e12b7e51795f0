/** @type {Record<string, string>} */
let words = {};
let language = "en";

/**
 * @param {string} wanted a language tag; the server falls back to English
 * @param {AbortSignal} signal
 */
export async function loadWords(wanted, signal) {
  const response = await fetch(`/api/v1/words?language=${encodeURIComponent(wanted)}`, { signal });
  ({ words, language } = await response.json());
  document.documentElement.lang = language;
}

export const currentLanguage = () => language;

/**
 * @param {string} key
 * @param {string[]} slots
 */
export function say(key, ...slots) {
  const text = words[key];
  if (text === undefined) throw new Error(`No words for ${key}`);
  return text.replace(/\{(\d)\}/g, (_, index) => slots[Number(index)]);
}

/** A failure whose message is written for the planner. */
export class Refusal extends Error {}
