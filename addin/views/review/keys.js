/** The single keys of the review. They are the same in every language. */

import { el } from "../../ui/dom.js";

/** @import { Pane } from "../view.js" */

const TYPING =
  "textarea, select, input:not([type=checkbox]), [contenteditable], [role=menu], dialog";
const MOVES = new Map([
  ["ArrowRight", 1],
  ["ArrowDown", 1],
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
]);

/**
 * Lets these keys press a control of a card. A card in reading order shows the first.
 * @template {HTMLElement} Control
 * @param {Control} control
 * @param {(string | undefined)[]} keys
 */
export function withKeys(control, ...keys) {
  const names = keys.flatMap((key) => key?.toUpperCase() ?? []);
  if (!names.length) return control;
  control.setAttribute("aria-keyshortcuts", names.join(" "));
  (control.closest("label") ?? control).append(el("kbd", { "aria-hidden": true }, names[0]));
  return control;
}

/**
 * In the list, a key acts on the card that has the focus. In reading order it acts on the current
 * card from anywhere, except while the user types.
 * @param {HTMLElement} view
 * @param {Pane} pane
 */
export function listenToKeys(view, { review }) {
  window.addEventListener("keydown", (event) => {
    const { target, key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
    if (!(target instanceof Element) || target.closest(TYPING) || event.defaultPrevented) return;
    const isInOtherView = view.closest("[hidden]") !== null;
    if (altKey || (isInOtherView && (target.closest(".pane") || target === document.body))) return;
    const stage = isInOtherView ? null : view.querySelector(".stage:not([hidden])");
    const isInView = view.contains(target) || target === document.body;
    const card = target.closest(".card") ?? stage?.querySelector(".card");
    const letter = key.length === 1 ? key.toUpperCase() : "";
    const distance = MOVES.get(key);

    if (ctrlKey || metaKey) {
      if (letter !== "Z" || shiftKey) return;
      review.undo();
    } else if (stage && distance && (isInView || /Left|Right/.test(key))) review.move(distance);
    else if (repeat || !(stage || isInView || card)) return;
    else if (letter === "Z") review.undo();
    else if (letter === "S" && stage) press(view, "S");
    else if (key === "Enter" && stage && !target.closest("button, a, summary, input"))
      press(card, "A");
    else if (!press(card, letter)) return;
    event.preventDefault();
  });
}

/**
 * @param {Element | null | undefined} within
 * @param {string} key
 * @returns {boolean} Whether a control has this key.
 */
function press(within, key) {
  const controls = [...(within?.querySelectorAll("[aria-keyshortcuts]:not([hidden])") ?? [])];
  const control = controls.find((each) =>
    each.getAttribute("aria-keyshortcuts")?.split(" ").includes(key),
  );
  if (control instanceof HTMLElement) control.click();
  return control !== undefined;
}
