/** @import {Host, Problem, Said} from "./types.js" */
import { button, element, icon } from "./dom.js";
import { say } from "./words.js";

/** @type {Record<string, string>} */
const TONES = { ready: "info", optimal: "good", stopped: "warning", refused: "warning" };

/** @param {string} status */
export const toneOf = (status) => TONES[status] ?? "bad";

/** @param {string} status */
export const statusOf = (status) => say(`ui.web.status.${status}`);

/**
 * Shows what came of one problem.
 *
 * @param {Problem} problem
 * @param {Host} host
 */
export function outcome({ sheet, status, message, read, remarks, warnings, offers }, host) {
  const tone = toneOf(status);
  const headline = status === "optimal" ? "message headline" : "message";
  return element(
    "article",
    { class: `outcome ${tone}`, "data-status": status },
    element("h2", { class: "status" }, icon(tone), statusOf(status)),
    element("div", { class: headline }, ...paragraphs(message, host)),
    ...offers.map(({ text, choices }) =>
      button({ class: "offer" }, () => sheet && host.choose(sheet, () => choices), text),
    ),
    ...remarks.map((remark) => element("div", { class: "remark" }, ...paragraphs(remark, host))),
    ...warnings.map((warning) =>
      element(
        "div",
        { class: "note warning", role: "note", "aria-label": say("ui.web.warning") },
        icon("warning"),
        element("div", {}, ...paragraphs(warning, host)),
      ),
    ),
    read &&
      read.text !== message.text &&
      element("div", { class: "read" }, ...paragraphs(read, host)),
  );
}

/**
 * Turns each range that a message names into a link that selects it.
 *
 * @param {Said} said
 * @param {Host} host
 */
function paragraphs({ text, links }, host) {
  const names = links
    .map((link) => link.text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"))
    .sort((a, b) => b.length - a.length);
  const named = new RegExp(`(^|[^\\w!:"])(${names.join("|") || "[]"})(?!\\w|:[A-Z])`);
  const unseen = [...links];

  /** Cells of two sheets can be written alike, and are then told apart by their order. */
  const linkFor = (/** @type {string} */ name) => {
    const next = unseen.findIndex((link) => link.text === name);
    const [link] = next < 0 ? links.filter((any) => any.text === name) : unseen.splice(next, 1);
    const anchor = element("a", { class: "link", href: "#" }, name);
    anchor.addEventListener("click", (event) => {
      event.preventDefault();
      host.show(link);
    });
    return anchor;
  };
  return text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) =>
      element("p", {}, ...line.split(named).map((part, k) => (k % 3 === 2 ? linkFor(part) : part))),
    );
}
