import { button, element, field } from "./dom.js";
import { say } from "./words.js";

const TEMPLATES = [
  "transport",
  "capacities",
  "shortage",
  "assignment",
  "network",
  "scenarios",
  "distances",
  "orders",
  "roster",
  "products",
  "weeks",
  "trucks",
  "depots",
];

/** @typedef {{template: string} | {sources: number, destinations: number}} Start */

/**
 * A form for an example, or for an empty table of some size.
 *
 * @param {{label: string, action: (start: Start) => void}[]} uses a button each
 */
export function newProblem(uses) {
  const template = element(
    "select",
    {},
    ...[...TEMPLATES, "blank"].map((name) =>
      element("option", { value: name }, say(`ui.template.${name}`)),
    ),
  );
  const [sources, destinations] = ["3", "5"].map((value) =>
    element("input", { type: "number", min: "1", max: "99999", required: "", value }),
  );
  const size = element(
    "fieldset",
    { class: "pair" },
    field(say("ui.sources"), sources),
    field(say("ui.destinations"), destinations),
  );
  const isBlank = () => template.value === "blank";
  const showSize = () => (size.hidden = size.disabled = !isBlank());
  template.addEventListener("change", showSize);
  showSize();

  const buttons = uses.map(({ label }) =>
    button({ type: "submit", class: "plain" }, () => {}, label),
  );
  const form = element(
    "form",
    { class: "new-problem" },
    field(say("ui.web.startFrom"), template),
    size,
    element("div", { class: "buttons" }, ...buttons),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const use = uses.find((_, k) => buttons[k] === event.submitter) ?? uses[0];
    use.action(
      isBlank()
        ? { sources: sources.valueAsNumber, destinations: destinations.valueAsNumber }
        : { template: template.value },
    );
  });
  return form;
}
