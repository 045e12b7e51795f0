/** @import {Work} from "./types.js" */
import { button, element, fill, icon, iconButton } from "./dom.js";
import { Refusal, say } from "./words.js";

/** Quicker work shows no progress, which would only flicker. */
const QUIET_MILLIS = 600;

/**
 * @param {string} tone
 * @param {string} text
 */
export const note = (tone, text) =>
  element("div", { class: `note ${tone}` }, icon(tone), element("p", {}, text));

/** @param {any} error those of Office.js are not all of the class Error */
export const messageOf = (error) => String(error?.message ?? error);

/** @param {unknown} error */
export function explain(error) {
  if (error instanceof Refusal) return error.message;
  return say("ui.web.unexpected", messageOf(error));
}

/** Does pieces of work one after another, shows their progress, and says why one failed. */
export class Activity {
  #queue = Promise.resolve();
  #waiting = 0;
  #stopper = new AbortController();
  #text = element("p");
  #cancel = button({ class: "plain" }, () => this.cancel(), say("ui.cancel"));
  /** @type {(() => void) | undefined} */
  #stopEarly;
  #stop = button({ class: "plain whole" }, () => this.#stopEarly?.(), say("ui.web.stop"));
  #progress = element(
    "div",
    { class: "progress", hidden: "" },
    this.#text,
    this.#cancel,
    element("div", { class: "bar whole" }),
    this.#stop,
  );
  #alert = element("div", { role: "alert" });
  element = element(
    "div",
    { class: "activity" },
    element("div", { role: "status" }, this.#progress),
    this.#alert,
  );

  /**
   * @param {(work: Work) => Promise<void>} task
   * @returns {Promise<void>} never fails
   */
  run(task) {
    const { signal } = this.#stopper;
    if (this.#waiting++ === 0) fill(this.#alert);
    this.element.dataset.busy = "true";
    this.#queue = this.#queue.then(async () => {
      this.#cancel.disabled = false;
      this.#tell(say("ui.web.solving"));
      const timer = setTimeout(() => (this.#progress.hidden = false), QUIET_MILLIS);
      try {
        await task({ signal, tell: (text, stop) => this.#tell(text, stop) });
      } catch (error) {
        if (signal.aborted) this.#announce("info", say("ui.web.cancelled"));
        else this.fail(error);
      } finally {
        clearTimeout(timer);
        if (--this.#waiting === 0) {
          this.#progress.hidden = true;
          this.element.dataset.busy = "false";
        }
      }
    });
    return this.#queue;
  }

  /** Waits for the work that has been asked for so far. */
  settled() {
    return this.#queue;
  }

  /** Stops the work in hand, and all that waits behind it. */
  cancel() {
    this.#stopper.abort();
    this.#stopper = new AbortController();
  }

  /** From here on, the work in hand would do harm by stopping. */
  commit() {
    this.#cancel.disabled = true;
  }

  /** @param {unknown} error */
  fail(error) {
    this.#announce("bad", explain(error));
  }

  /**
   * @param {string} tone
   * @param {string} text
   */
  #announce(tone, text) {
    const shown = note(tone, text);
    shown.append(iconButton("close", say("ui.web.dismiss"), () => shown.remove()));
    fill(this.#alert, shown);
  }

  /** @type {Work["tell"]} */
  #tell(text, stop) {
    this.#stopEarly = stop;
    this.#stop.hidden = !stop;
    // A screen reader repeats a text that is set again.
    if (this.#text.textContent !== text) this.#text.textContent = text;
  }
}
