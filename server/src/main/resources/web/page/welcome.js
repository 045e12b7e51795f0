import { button, element, icon } from "../shared/dom.js";
import { say } from "../shared/words.js";

/**
 * What the page shows while it has no workbook.
 *
 * @param {() => void} chooseFiles
 * @param {HTMLElement} templates
 */
export function welcome(chooseFiles, templates) {
  return element(
    "div",
    { class: "welcome" },
    element("h2", { class: "title" }, say("ui.page.headline")),
    element("p", { class: "lead" }, say("ui.page.lead")),
    element(
      "div",
      { class: "drop" },
      icon("workbook"),
      element("p", { class: "invitation" }, say("ui.page.drop")),
      button({ class: "primary" }, chooseFiles, say("ui.page.choose")),
      element("p", { class: "hint" }, say("ui.page.private")),
    ),
    element("section", { class: "card stack" }, element("h2", {}, say("ui.newProblem")), templates),
  );
}
