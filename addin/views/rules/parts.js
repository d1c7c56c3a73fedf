/** Small parts that the pages of rules, words and profiles share. */

import { button } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";

/** @import { Child } from "../../ui/dom.js" */

/**
 * @param {string} title
 * @param {Child[]} content
 * @param {boolean} [open]
 */
export function disclosure(title, content, open) {
  const summary = el("summary", {}, icon("right"), title);
  return el(
    "details",
    { class: "disclosure", open },
    summary,
    el("div", { class: "stack" }, content),
  );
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
