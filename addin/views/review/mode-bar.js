import { groupBy } from "../../lists.js";
import { button } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { number } from "../../ui/language.js";
import { t } from "./strings.js";

/**
 * @import { Review } from "../../review/review.js"
 * @import { State } from "../../review/state.js"
 */

/** The switch between the grouped list and reading order, and the filter. */
export class ModeBar {
  #byRule;
  #inOrder;
  #filter;

  /**
   * @param {Review} review
   * @param {() => void} onInOrder
   */
  constructor(review, onInOrder) {
    this.#byRule = button(t.byRule, () => review.setInOrder(false), { small: true });
    const startInOrder = () => {
      review.setInOrder(true);
      onInOrder();
    };
    this.#inOrder = button(t.inOrder, startInOrder, { small: true });
    this.#filter = el("select", { "aria-label": t.filter });
    this.#filter.addEventListener("change", () => review.filter(this.#filter.value || undefined));
    const modes = el("div", { class: "segmented" }, this.#byRule, this.#inOrder);
    this.element = el("div", { class: "review-modes" }, modes, this.#filter);
  }

  /** @param {State} state */
  update({ inOrder, suggestions, category }) {
    this.#byRule.setAttribute("aria-pressed", String(!inOrder));
    this.#inOrder.setAttribute("aria-pressed", String(inOrder));
    const groups = groupBy(suggestions, (each) => each.category);
    const options = Object.entries(t.categories)
      .filter(([value]) => groups.has(value))
      .map(([value, title]) => option(value, title, groups.get(value)?.length));
    fill(this.#filter, option("", t.allKinds, suggestions.length), options);
    this.#filter.value = category && groups.has(category) ? category : "";
  }
}

/**
 * @param {string} value
 * @param {string} title
 */
function option(value, title, count = 0) {
  return el("option", { value }, `${title} (${number(count)})`);
}
