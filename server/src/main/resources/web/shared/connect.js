import { note } from "./activity.js";
import { loadControls } from "./controls.js";
import { loadWords } from "./words.js";

const PATIENCE_MILLIS = 10_000;
const PAUSE_MILLIS = 1000;

/** The one text that cannot come from the server. */
const WAITING = {
  en: 'Waiting for Haulplan. If it is not running, start it with the command "haulplan".',
  ru: "Ожидание Haulplan. Если он не запущен, запустите его командой «haulplan».",
};

/**
 * Loads what nothing can be drawn without. While the server is away it says so, and keeps trying.
 *
 * @param {string} language
 */
export async function connect(language) {
  const waiting = note("warning", language.startsWith("ru") ? WAITING.ru : WAITING.en);
  waiting.setAttribute("role", "alert");
  for (;;) {
    try {
      const signal = AbortSignal.timeout(PATIENCE_MILLIS);
      await loadWords(language, signal);
      await loadControls(signal);
      return waiting.remove();
    } catch {
      if (!waiting.isConnected) document.body.append(waiting);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLIS));
    }
  }
}
