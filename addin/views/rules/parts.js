/** Small parts that the pages of rules, words and profiles share. */

import { button } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { t } from "./strings.js";

/** @import { Child } from "../../ui/dom.js" */

/**
 * The top of a page, with a button that leads back to its list.
 * @param {string} title
 * @param {{ back: () => unknown }} route
 * @param {string} [subtitle]
 */
export function heading(title, route, subtitle) {
  const hint = subtitle && el("p", { class: "hint" }, subtitle);
  return el("div", { class: "rule-heading" }, [
    button("", () => route.back(), { icon: "right", look: "subtle", name: t.back }),
    el("div", {}, el("h2", { tabindex: -1 }, title), hint),
  ]);
}

/**
 * @param {string} title
 * @param {Child[]} content
 * @param {boolean} [open]
 */
export function disclosure(title, content, open) {
  const summary = el("summary", {}, icon("right"), title);
  const body = el("div", { class: "stack" }, content);
  return el("details", { class: "disclosure", open }, summary, body);
}

/**
 * @param {string} text
 * @param {string} name The name of the button that removes it.
 * @param {() => unknown} remove
 */
export function removableRow(text, name, remove) {
  const control = button("", remove, { icon: "trash", look: "subtle", small: true, name });
  return el("li", { class: "removable" }, el("span", {}, text), control);
}

/**
 * @param {string[][]} options Each a value and its label.
 * @param {string} chosen
 */
export function select(options, chosen) {
  const items = options.map(([value, label]) =>
    el("option", { value, selected: value === chosen }, label),
  );
  return el("select", {}, items);
}
