import { toChange } from "../../review/suggestions.js";
import { inSentence } from "../../ui/changes.js";
import { button } from "../../ui/controls.js";
import { el, uniqueId } from "../../ui/dom.js";
import { WindowedList } from "../../ui/windowed-list.js";
import { headingRow } from "./list.js";
import { t } from "./strings.js";

/**
 * @import { Step } from "../../review/history.js"
 * @import { Insertion } from "../../review/insertions.js"
 * @import { Pane } from "../view.js"
 */

/** All that was inserted, the latest step first, with a button that takes each change back. */
export class InsertedList {
  #pane;
  #list;
  #close;

  /**
   * @param {Pane} pane
   * @param {HTMLElement} scroller
   * @param {() => void} close
   */
  constructor(pane, scroller, close) {
    this.#pane = pane;
    this.#close = close;
    this.#list = new WindowedList(scroller);
    this.element = this.#list.element;
  }

  update() {
    const steps = [...this.#pane.review.state.history].reverse();
    const rows = steps.flatMap((step) =>
      (step.written ?? []).map((insertion) => ({
        key: insertion.change.key,
        state: [insertion],
        height: 84,
        draw: () => this.#card(step, insertion),
      })),
    );
    const back = { label: t.back, run: this.#close };
    this.#list.show([headingRow("inserted", t.insertedChanges, rows.length, back), ...rows]);
  }

  /**
   * @param {Step} step
   * @param {Insertion} insertion
   */
  #card(step, insertion) {
    const { review } = this.#pane;
    const { choice } = insertion;
    const sentence = el(
      "button",
      {
        type: "button",
        class: "sentence",
        id: uniqueId(),
        title: t.showPlace,
        onclick: () => review.show({ ...insertion.reversal, key: undefined }),
      },
      inSentence(choice.suggestion.text, choice.suggestion, toChange(choice, false).edits),
    );
    const takeBack = button(t.takeBack, () => review.takeOut(step, insertion), {
      icon: "undo",
      small: true,
    });
    return el("div", { class: "card alone", role: "group", "aria-labelledby": sentence.id }, [
      sentence,
      el("div", { class: "buttons" }, takeBack),
    ]);
  }
}
