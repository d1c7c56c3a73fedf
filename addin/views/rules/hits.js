import { textOf } from "../../review/suggestions.js";
import { inSentence } from "../../ui/changes.js";
import { button, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { explain, isCancellation } from "../../ui/problems.js";
import { t } from "./strings.js";

/**
 * @import { Paragraph } from "../../hosts/host.js"
 * @import { Found } from "../../review/suggestions.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane } from "../view.js"
 */

const TRIAL_DELAY_MS = 300;
const FIRST = 5;

/** What a rule that is not saved yet finds in the open document. */
export class Hits {
  /** Undefined while the document is being read. @type {Paragraph[] | undefined} */
  paragraphs;
  #pane;
  #read;
  #timer = 0;
  #request = new AbortController();
  #body = el("div", { class: "stack" });
  #title = el("h3", { tabindex: -1 }, t.hitsTitle);
  /** The count, for a place that is always in sight. */
  summary = el("div", { class: "rule-count", role: "status" });

  /**
   * @param {Pane} pane
   * @param {() => unknown} read Reads the document again.
   */
  constructor(pane, read) {
    this.#pane = pane;
    this.#read = read;
    const again = button(t.readAgain, read, { look: "link", small: true });
    const head = el("div", { class: "removable" }, this.#title, again);
    this.element = el("section", { class: "rule-hits stack" }, head, this.#body);
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#request.abort();
    this.#request = new AbortController();
  }

  wait() {
    this.cancel();
    this.paragraphs = undefined;
    this.#draw("", hint(t.reading));
    this.element.setAttribute("aria-busy", "true");
  }

  /** @param {object} [trial] The rule as it would be saved; undefined while it finds nothing. */
  look(trial) {
    const { paragraphs } = this;
    if (!paragraphs) return;
    this.cancel();
    if (!trial) {
      this.#draw("", hint(t.hitsWaiting));
      return;
    }
    const { signal } = this.#request;
    this.element.setAttribute("aria-busy", "true");
    this.#timer = window.setTimeout(async () => {
      try {
        const body = { ...trial, paragraphs };
        const hits = await this.#pane.api.send("POST", "rule/try", body, { signal });
        this.#show(hits, paragraphs, FIRST);
      } catch (error) {
        if (!isCancellation(error)) this.fail(error);
      }
    }, TRIAL_DELAY_MS);
  }

  /** @param {unknown} error */
  fail(error) {
    const { title, text } = explain(error, t.cannotTry);
    const isAboutRule = Object(error).code === "unusable-input";
    const action = isAboutRule ? undefined : { label: t.retry, run: this.#read };
    this.#draw(t.seeProblem, notice("warning", text, { title, action }));
  }

  /**
   * @param {{ total: number, suggestions: Found[] }} hits
   * @param {Paragraph[]} paragraphs
   * @param {number} most
   */
  #show(hits, paragraphs, most) {
    const { total, suggestions } = hits;
    const byId = new Map(paragraphs.map((paragraph) => [paragraph.id, paragraph]));
    const rows = suggestions.slice(0, most).map((hit) => {
      const text = textOf(/** @type {Paragraph} */ (byId.get(hit.paragraph)));
      return hitRow(this.#pane, hit, text, this.#read);
    });
    const showAll = () => {
      this.#show(hits, paragraphs, suggestions.length);
      /** @type {HTMLElement} */ (this.#body.querySelectorAll(".rule-row")[most]).focus();
    };
    const left = total - rows.length;
    this.#draw(t.hits(total), [
      total ? el("ul", { class: "panel rows" }, rows) : hint(t.noHitsText),
      rows.length < suggestions.length
        ? button(t.more(left), showAll, { look: "link", small: true })
        : left > 0 && el("p", { class: "hint" }, t.moreEntries(left)),
    ]);
  }

  /**
   * @param {string} summary
   * @param {Child | Child[]} content
   */
  #draw(summary, content) {
    const reveal = () => {
      this.element.scrollIntoView({ block: "start" });
      this.#title.focus({ preventScroll: true });
    };
    if (this.summary.textContent !== summary) {
      fill(this.summary, summary && button(summary, reveal, { look: "link", small: true }));
    }
    if (this.#body.contains(document.activeElement)) this.#title.focus({ preventScroll: true });
    fill(this.#body, content);
    this.element.removeAttribute("aria-busy");
  }
}

/**
 * Returns a row that shows a hit in its sentence, and selects it in the document when clicked.
 * @param {Pane} pane
 * @param {Found} hit
 * @param {string} text The text of its paragraph.
 * @param {() => unknown} onLost Called if the place is no longer in the document.
 */
export function hitRow({ host }, hit, text, onLost) {
  const { paragraph, start, end, replacements, certainty } = hit;
  const onclick = async () => {
    if (!(await host.select(paragraph, { start, end }).catch(() => false))) onLost();
  };
  const edits = replacements.length === 1 ? replacements[0].edits : undefined;
  const row = el("button", { type: "button", class: "rule-row", title: t.showPlace, onclick }, [
    el("span", {}, inSentence(text, hit, edits)),
    certainty === "ask" && el("span", { class: "badge" }, t.asks),
  ]);
  return el("li", {}, row);
}

/** @param {string} text */
function hint(text) {
  return el("p", { class: "panel hint" }, text);
}
