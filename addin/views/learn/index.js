import { notice, progress } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { learn } from "./learning.js";
import { Proposals, unusedFiles } from "./proposals.js";
import { SourceForm } from "./sources.js";
import { t } from "./strings/index.js";

/**
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane, View } from "../view.js"
 * @import { Result, Sources } from "./learning.js"
 */

/** @type {View} */
export const learnView = {
  id: "learn",
  title: () => t.title,
  stylesheet: new URL("learn.css", import.meta.url),
  create: (pane) => new LearnView(pane),
};

/** Three steps: choosing the sources, learning, and deciding on the proposed rules. */
class LearnView {
  element = el("div", { class: "learn page stack" });
  #pane;
  #form;
  /** @type {Proposals | undefined} */
  #proposals;

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
    this.#form = new SourceForm(pane, (sources) => this.#learn(sources));
    this.#form.takeDrops(this.element);
    fill(this.element, this.#form.element);
  }

  onShow() {
    this.#proposals?.update();
  }

  /** @param {Sources} sources */
  async #learn(sources) {
    const stopper = new AbortController();
    const bar = progress(() => {
      stopper.abort();
      this.#pane.announce(t.cancelled);
      this.#showForm();
    });
    bar.update(t.reading);
    const waiting = el("section", { class: "stack" }, [
      el("h2", {}, t.heading),
      el("div", { class: "panel" }, bar.element),
      el("p", { class: "hint" }, t.meanwhile),
    ]);
    this.#show(waiting, bar.element.querySelector("button"));
    this.#pane.announce(t.learning);
    try {
      const result = await learn(this.#pane, sources, stopper.signal, (share) =>
        bar.update(t.learning, share || undefined),
      );
      if (!stopper.signal.aborted) this.#showResult(result);
    } catch (error) {
      if (!stopper.signal.aborted) this.#showForm(failureNotice(error));
    }
  }

  /** @param {Result} result */
  #showResult(result) {
    if (result.proposals.length) {
      const proposals = new Proposals(this.#pane, result, () => this.#showForm());
      this.#proposals = proposals;
      this.#show(proposals.element, proposals.heading);
      this.#pane.announce(proposals.heading.textContent ?? "");
      return;
    }
    const [title, text] = result.corrected
      ? [t.noRules, t.noRulesText(result.corrected)]
      : [t.noCorrections, result.rewritten ? t.onlyRewritten : t.noCorrectionsText];
    this.#showForm(notice("info", text, { title }), unusedFiles(result.problems));
    this.#pane.announce(title);
  }

  /** @param {Child[]} messages */
  #showForm(...messages) {
    this.#show(this.#form.element, this.#form.start);
    this.#form.tell(...messages);
  }

  /**
   * Moves the focus only if it was in this view.
   * @param {HTMLElement} content
   * @param {HTMLElement | null} focused
   */
  #show(content, focused) {
    const hadFocus = this.element.contains(document.activeElement);
    fill(this.element, content);
    if (hadFocus) focused?.focus();
  }
}

/** @param {unknown} error */
function failureNotice(error) {
  const [title, text] = t.failures[Object(error).code] ?? [];
  return title ? notice("error", text, { title }) : problemNotice(error);
}
