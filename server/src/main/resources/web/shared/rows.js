/** @import {Option} from "./fields.js" */
/** @import {Row, Shown} from "./set-up.js" */
/** @import {Choices, Host} from "./types.js" */
import { placeOf, referenceTo } from "./a1.js";
import { button, element, field, iconButton } from "./dom.js";
import { tint } from "./fields.js";
import { say } from "./words.js";

/**
 * A control for one option. An empty text stands for no choice.
 *
 * @typedef {{element: HTMLElement, show: (chosen: string, found: string) => void}} Control
 */

/**
 * @param {{name: string, rare?: boolean}} range
 * @param {Host} host
 * @param {() => Shown} current
 * @returns {Row}
 */
export function rangeRow({ name, rare = false }, host, current) {
  const title = say(`ui.part.${name}`);
  const inUse = () => current().reading.ranges?.[name] ?? current().chosen.ranges?.[name] ?? "";

  /** An empty text drops a rare part, and has any other found again. */
  const set = (/** @type {string} */ sheet, /** @type {string} */ reference) =>
    host.choose(sheet, (chosen) => {
      const ranges = { ...chosen.ranges, [name]: reference };
      if (!reference && !rare) delete ranges[name];
      return { ...chosen, ranges };
    });

  const label = button(
    { class: "range-name", "aria-label": say("ui.web.show", title) },
    () => host.show(placeOf(inUse(), current().sheet)),
    title,
  );
  const { input, setText } = textBox(say(rare ? "ui.web.none" : "ui.automatic"), (text) =>
    set(current().sheet, text),
  );
  input.setAttribute("aria-label", title);
  const pick = iconButton("pick", say("ui.web.useSelection", title), async () => {
    const place = await host.selection();
    if (!place) return;
    const { sheet, reading, chosen } = current();
    // The first range of a problem that was not found says which sheet it is on.
    const begun = Object.keys({ ...reading.ranges, ...chosen.ranges }).length > 0;
    set(begun ? sheet : place.sheet, referenceTo(place));
  });
  const row = element("div", { class: "range" }, label, input, pick);
  tint(row, name);

  return {
    element: row,
    update({ sheet }) {
      const place = placeOf(inUse(), sheet);
      setText(place.sheet === sheet ? place.area : inUse());
      label.disabled = !inUse();
      return !rare || Boolean(inUse());
    },
  };
}

/**
 * @param {Option} option
 * @param {Host} host
 * @param {() => Shown} current
 * @returns {Row}
 */
export function optionRow({ name, values, example, solving, rare }, host, current) {
  const valueIn = (/** @type {Choices} */ choices) =>
    String((solving ? choices.solving : choices)?.[name] ?? "");
  const set = (/** @type {string} */ value) =>
    host.choose(current().sheet, (chosen) =>
      solving
        ? { ...chosen, solving: { ...chosen.solving, [name]: value } }
        : { ...chosen, [name]: value || null },
    );
  const control = values
    ? picked(name, values, set)
    : example
      ? typed(name, example, set)
      : ticked(name, set);
  return {
    element: control.element,
    update({ reading, chosen }) {
      control.show(valueIn(chosen), valueIn(reading));
      return !rare || valueIn(chosen) !== "";
    },
  };
}

/** @type {(name: string, values: string[], set: (value: string) => void) => Control} */
function picked(name, values, set) {
  const wordsFor = (/** @type {string} */ value) => say(`ui.${name}.${value}`);
  const automatic = element("option", { value: "" });
  const others = values.map((value) => element("option", { value }, wordsFor(value)));
  const select = element("select", {}, automatic, ...others);
  select.addEventListener("change", () => set(select.value));
  return {
    element: field(say(`ui.${name}`), select),
    show(chosen, found) {
      select.value = chosen;
      automatic.textContent =
        found && !chosen ? say("ui.web.automaticAs", wordsFor(found)) : say("ui.automatic");
    },
  };
}

/** @type {(name: string, example: string, set: (value: string) => void) => Control} */
function typed(name, example, set) {
  const { input, setText } = textBox(say(example), set);
  return { element: field(say(`ui.${name}`), input), show: setText };
}

/** @type {(name: string, set: (value: string) => void) => Control} */
function ticked(name, set) {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () => set(box.checked ? "yes" : ""));
  return {
    element: element("label", { class: "toggle" }, box, say(`ui.${name}`)),
    show: (chosen) => (box.checked = chosen === "yes"),
  };
}

/**
 * A box whose text is left alone while the planner is typing in it.
 *
 * @param {string} placeholder
 * @param {(text: string) => void} set
 */
function textBox(placeholder, set) {
  const input = element("input", { placeholder, spellcheck: "false", autocomplete: "off" });
  let typing = false;
  input.addEventListener("input", () => (typing = true));
  input.addEventListener("blur", () => (typing = false));
  input.addEventListener("change", () => {
    typing = false;
    set(input.value.trim());
  });
  const setText = (/** @type {string} */ text) => {
    if (!typing) input.value = text;
  };
  return { input, setText };
}
