/** @import {Row, Shown} from "./set-up.js" */
/** @import {Choices, Control, Host} from "./types.js" */
import { placeOf, referenceTo } from "./a1.js";
import { tint } from "./controls.js";
import { button, element, field, iconButton } from "./dom.js";
import { say } from "./words.js";

/**
 * What shows and takes one option. An empty text stands for no choice.
 *
 * @typedef {{element: HTMLElement, show: (chosen: string, found: string) => void}} Widget
 */

/**
 * @param {Control} control
 * @param {Host} host
 * @param {() => Shown} current
 * @returns {Row}
 */
export function rangeRow({ field: name, label: title, help, folded }, host, current) {
  const inUse = () => current().reading.ranges?.[name] ?? current().chosen.ranges?.[name] ?? "";

  /** An empty text drops a part that may be left out, and has any other found again. */
  const set = (/** @type {string} */ sheet, /** @type {string} */ reference) =>
    host.choose(sheet, (chosen) => {
      const ranges = { ...chosen.ranges, [name]: reference };
      if (!reference && !folded) delete ranges[name];
      return { ...chosen, ranges };
    });

  const label = button(
    { class: "range-name", "aria-label": say("ui.web.show", title) },
    () => host.show(placeOf(inUse(), current().sheet)),
    title,
  );
  const { input, setText } = textBox(say(folded ? "ui.web.none" : "ui.automatic"), (text) =>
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
  const hint = element("p", { class: "hint whole" }, help);
  const row = element("div", { class: "range", title: help }, label, input, pick, hint);
  tint(row, name);

  return {
    element: row,
    update({ sheet }) {
      const place = placeOf(inUse(), sheet);
      setText(place.sheet === sheet ? place.area : inUse());
      label.disabled = !place.area;
      return !folded || Boolean(inUse());
    },
  };
}

/**
 * @param {Control} control
 * @param {Host} host
 * @param {() => Shown} current
 * @returns {Row}
 */
export function optionRow(control, host, current) {
  const { field: name, kind, within, folded } = control;
  const valueIn = (/** @type {Choices} */ choices) =>
    String((within ? choices[within] : choices)?.[name] ?? "");
  const set = (/** @type {string} */ value) =>
    host.choose(current().sheet, (chosen) =>
      within
        ? { ...chosen, [within]: { ...chosen[within], [name]: value } }
        : { ...chosen, [name]: value || null },
    );
  const widget = (kind === "list" ? picked : kind === "text" ? typed : ticked)(control, set);
  return {
    element: widget.element,
    update({ reading, chosen }) {
      widget.show(valueIn(chosen), valueIn(reading));
      return !folded || valueIn(chosen) !== "";
    },
  };
}

/** @type {(control: Control, set: (value: string) => void) => Widget} */
function picked({ label, items }, set) {
  const automatic = element("option", { value: "" });
  const others = items.map((item) => element("option", { value: item.value }, item.label));
  const select = element("select", {}, automatic, ...others);
  select.addEventListener("change", () => set(select.value));
  return {
    element: field(label, select),
    show(chosen, found) {
      select.value = chosen;
      const item = items.find(({ value }) => value === found);
      automatic.textContent =
        item && !chosen ? say("ui.web.automaticAs", item.label) : say("ui.automatic");
    },
  };
}

/** @type {(control: Control, set: (value: string) => void) => Widget} */
function typed({ label, help }, set) {
  const { input, setText } = textBox(help, set);
  return { element: field(label, input), show: setText };
}

/** @type {(control: Control, set: (value: string) => void) => Widget} */
function ticked({ label }, set) {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () => set(box.checked ? "yes" : ""));
  return {
    element: element("label", { class: "toggle" }, box, label),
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
