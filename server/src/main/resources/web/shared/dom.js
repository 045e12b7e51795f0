import { ICONS } from "./icons.js";

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Makes an element. A string is only ever added as text, so nothing in a workbook becomes markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * @param {Record<string, string>} attributes
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function button(attributes, action, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  // The second half of a double click would act twice, or on whatever has come in its place.
  made.addEventListener("click", (event) => (event.detail < 2 ? action() : event.preventDefault()));
  return made;
}

/**
 * A button with only a picture.
 *
 * @param {string} picture
 * @param {string} label
 * @param {() => unknown} action
 */
export function iconButton(picture, label, action) {
  return button({ class: "icon-button", "aria-label": label, title: label }, action, icon(picture));
}

/**
 * Redraws a row of buttons, and leaves the keyboard on the same one.
 *
 * @param {Element} parent
 * @param {Child[]} children
 */
export function refill(parent, ...children) {
  const buttons = () => [...parent.querySelectorAll("button")];
  const focused = buttons().findIndex((one) => one === document.activeElement);
  fill(parent, ...children);
  buttons()[focused]?.focus();
}

/** @param {string} name */
export function icon(name) {
  const space = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(space, "svg");
  picture.setAttribute("class", "icon");
  picture.setAttribute("aria-hidden", "true");
  picture.setAttribute("viewBox", "0 0 20 20");
  picture.appendChild(document.createElementNS(space, "path")).setAttribute("d", ICONS[name]);
  return picture;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  return element("label", { class: "field" }, element("span", {}, label), control);
}

/**
 * @param {string} title
 * @param {Child[]} children
 */
export function fold(title, ...children) {
  return element("details", {}, element("summary", {}, icon("chevron"), title), ...children);
}

/** @param {boolean} [dark] the host's own theme, where it has one */
export function applyTheme(dark) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    document.documentElement.dataset.theme = (dark ?? system.matches) ? "dark" : "light";
  };
  system.onchange = apply;
  apply();
}
