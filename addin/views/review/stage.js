import { currentIndex, itemsOf } from "../../review/items.js";
import { inSentence } from "../../ui/changes.js";
import { button, progress } from "../../ui/controls.js";
import { el, fill, keepingCaret } from "../../ui/dom.js";
import { appearanceOf, card } from "./card.js";
import { t } from "./strings.js";

/**
 * @import { State } from "../../review/state.js"
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Pane } from "../view.js"
 */

const UPCOMING = 3;

/** The review in reading order: one card at a time, which the document follows. */
export class Stage {
  #pane;
  #progress = progress();
  #card = el("div", { class: "stage-card" });
  #upcoming = el("ul", { class: "upcoming", "aria-label": t.upcoming });
  /** The suggestion whose place the document shows. @type {string | undefined} */
  #followed;

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
    const { review } = pane;
    const subtle = /** @type {const} */ ({ look: "subtle", small: true });
    const keys = t.keys.map(([key, meaning]) => el("li", {}, el("kbd", {}, key), " ", meaning));
    this.element = el(
      "div",
      { class: "stage", role: "group", "aria-label": t.inOrder, tabindex: 0, hidden: true },
      el("div", { class: "stage-head" }, [
        this.#progress.element,
        button("", () => review.move(-1), { ...subtle, icon: "left", name: t.previous }),
        button("", () => review.move(1), { ...subtle, icon: "right", name: t.next }),
      ]),
      this.#card,
      el("ul", { class: "keys", "aria-label": t.keysTitle }, keys),
      el("p", { class: "hint keys-off" }, t.keysOff),
      this.#upcoming,
    );
    // Word's own window can have the keyboard while the pane still has a focused element.
    for (const type of ["focus", "blur"]) {
      window.addEventListener(type, () => this.element.classList.toggle("away", type === "blur"));
    }
  }

  /**
   * @param {State} state
   * @param {boolean} isShown
   */
  update(state, isShown) {
    const items = itemsOf(state);
    const index = isShown ? currentIndex(state) : -1;
    this.element.hidden = index < 0;
    if (index < 0) {
      this.#followed = undefined;
      fill(this.#card);
      return;
    }
    const decided = decidedIn(state);
    const total = decided + state.suggestions.length - pendingIn(state);
    this.#progress.update(t.decided(decided, total), decided / total);

    const item = items[index];
    const suggestion = item.find(({ key }) => key === state.current) ?? item[0];
    const next = items.slice(index + 1, index + 1 + UPCOMING);
    const appearance = [suggestion.key, appearanceOf(item)].join();
    this.#redraw(this.#card, appearance, () => card(suggestion, this.#pane));
    this.#redraw(this.#upcoming, next.map(appearanceOf).join(), () =>
      next.map(([each]) => this.#line(each)),
    );
    this.#follow(suggestion);
  }

  /**
   * Keeps the keyboard in the stage when the control that had it goes.
   * @param {HTMLElement} part
   * @param {string} appearance
   * @param {() => HTMLElement | HTMLElement[]} draw
   */
  #redraw(part, appearance, draw) {
    if (part.firstChild && part.dataset.appearance === appearance) return;
    const hadFocus = part.contains(document.activeElement);
    part.dataset.appearance = appearance;
    keepingCaret(part, () => fill(part, draw()));
    if (hadFocus && !part.contains(document.activeElement))
      this.element.focus({ preventScroll: true });
  }

  /** @param {Suggestion} suggestion */
  #line(suggestion) {
    const { text, replacements } = suggestion;
    const edits = replacements.length === 1 ? replacements[0].edits : undefined;
    const onclick = () => this.#pane.review.show(suggestion);
    const sentence = inSentence(text, suggestion, edits);
    return el("li", {}, el("button", { type: "button", tabindex: -1, onclick }, sentence));
  }

  /**
   * The text does not jump to a suggestion while the user is typing in it.
   * @param {Suggestion} suggestion
   */
  #follow(suggestion) {
    if (this.#followed === suggestion.key || this.element.closest("[hidden]")) return;
    this.#followed = suggestion.key;
    if (document.activeElement?.matches("textarea")) return;
    const parts = this.#card.querySelectorAll(".sentence, .reason");
    this.#pane.announce([...parts].map((part) => part.textContent).join(" "));
    // The action that moved on is queued first, so that the place is selected in the new text.
    queueMicrotask(() => {
      if (this.#pane.review.state.current === suggestion.key) this.#pane.review.show(suggestion);
    });
  }
}

/** @param {State} state */
function pendingIn({ suggestions, deciding }) {
  return suggestions.filter(({ key }) => deciding.has(key)).length;
}

/** @param {State} state */
function decidedIn(state) {
  const steps = state.history.filter(({ kind }) => kind !== "takenOut");
  return steps.reduce((sum, { choices }) => sum + choices.length, pendingIn(state));
}
