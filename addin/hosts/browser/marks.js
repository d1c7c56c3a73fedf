/** What a click on a mark in the text does. */

import { firstChoice } from "../../review/suggestions.js";
import { button } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { card } from "../../views/review/card.js";
import { t } from "./strings/index.js";

/** @import { Pane } from "../../views/view.js" */

const MARGIN = 8;

/**
 * A click on an offered replacement accepts it. One on marked text opens the suggestion's card.
 * @param {HTMLElement} scroller The positioned element that holds the sheet.
 * @param {Pane} pane
 * @param {(key: string) => void} removeEarlier Takes back a change of an earlier visit.
 */
export function handleMarks(scroller, pane, removeEarlier) {
  const { review } = pane;
  /** @type {HTMLElement | undefined} */
  let popover;
  const close = () => {
    if (popover?.contains(document.activeElement)) scroller.focus({ preventScroll: true });
    popover?.remove();
    popover = undefined;
  };
  /** @type {(mark: Element, content: HTMLElement) => void} */
  const open = (mark, content) => {
    popover = el("div", { class: "popover" }, content);
    scroller.append(popover);
    place(popover, mark.getBoundingClientRect(), scroller);
  };
  /** @type {(key: string) => HTMLElement} */
  const earlierChange = (key) => {
    const takeBack = () => {
      close();
      removeEarlier(key);
    };
    return el(
      "div",
      { class: "earlier stack" },
      el("p", {}, t.earlier),
      button(t.takeBack, takeBack),
    );
  };
  scroller.addEventListener("click", (event) => {
    if (event.composedPath().some((target) => target === popover)) return;
    close();
    // The marks of typed text lie under the text area.
    const mark = document
      .elementsFromPoint(event.clientX, event.clientY)
      .map((element) => element.closest("[data-key]"))
      .find(Boolean);
    const key = mark?.getAttribute("data-key");
    const suggestion = review.state.suggestions.find((each) => each.key === key);
    if (getSelection()?.toString()) return;
    const earlier = /** @type {Element} */ (event.target).closest("[data-earlier]");
    if (earlier && !mark) open(earlier, earlierChange(earlier.getAttribute("data-earlier") ?? ""));
    if (!mark || !suggestion) return;
    if (mark.matches(".offer")) {
      review.insert([firstChoice(suggestion)]);
      return;
    }
    open(mark, card(suggestion, pane));
    review.show(suggestion);
  });
  scroller.addEventListener("input", close);
  window.addEventListener("resize", close);
  window.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  review.subscribe((state, before) => {
    if (state.suggestions !== before.suggestions) close();
  });
  document.addEventListener("pointerdown", ({ target }) => {
    if (target instanceof Element && target.closest(".pane") && !target.closest(".menu")) close();
  });
}

/**
 * Below the mark if there is room, otherwise above.
 * @param {HTMLElement} popover
 * @param {DOMRect} mark
 * @param {HTMLElement} scroller
 */
function place(popover, mark, scroller) {
  const frame = scroller.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = popover;
  const below = mark.bottom + height + MARGIN <= frame.bottom || mark.top - height < frame.top;
  const top = below ? mark.bottom + MARGIN : mark.top - height - MARGIN;
  const left = Math.min(mark.left - frame.left, scroller.clientWidth - width - MARGIN);
  popover.style.top = `${top - frame.top + scroller.scrollTop}px`;
  popover.style.left = `${Math.max(MARGIN, left)}px`;
}
