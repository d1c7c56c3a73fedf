import { button, notice, spinner } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { number } from "../../ui/language.js";
import { problemNotice } from "../../ui/problems.js";
import { isSpelling } from "../rules/exceptions.js";
import { ruleKeeping } from "../rules/keeping.js";
import { currentParagraphs } from "../rules/reading.js";
import { addedText } from "./dictionary.js";
import { t } from "./strings.js";

/**
 * @import { Pane } from "../view.js"
 *
 * @typedef {object} Term
 * @property {string} text
 * @property {"word" | "capitals" | "variants"} kind
 * @property {{ text: string, count: number }[]} spellings
 * @property {string[]} examples
 *
 * @typedef {() => Promise<unknown>} Undo
 */

const SHOWN = 10;

/** The open document's candidates for the dictionary, each to be taken or refused. */
export class TermQueue {
  #pane;
  #onWords;
  /** @type {Term[]} */
  #terms = [];
  #refused = 0;
  #shown = SHOWN;
  #isBusy = false;
  #title = el("h2", { tabindex: -1 }, t.terms);
  #message = el("div");
  #body = el("div", { class: "stack" });

  /**
   * @param {Pane} pane
   * @param {() => Promise<void>} onWords Called when the dictionary has changed.
   */
  constructor(pane, onWords) {
    this.#pane = pane;
    this.#onWords = onWords;
    const head = el("div", {}, this.#title, el("p", { class: "hint" }, t.termsHint));
    this.element = el("section", { class: "stack" }, head, this.#message, this.#body);
    pane.review.subscribe((state, before) => state.opened !== before.opened && this.#reset());
    this.#reset();
  }

  #reset() {
    fill(this.#message);
    fill(this.#body, this.#findButton(t.find));
  }

  /** @param {string} label */
  #findButton(label) {
    return button(label, () => this.#find());
  }

  async #find() {
    const { api, review, announce } = this.#pane;
    this.#title.focus({ preventScroll: true });
    fill(this.#message);
    fill(this.#body, spinner(t.finding));
    try {
      const body = { paragraphs: await currentParagraphs(this.#pane), rules: review.state.chosen };
      ({ terms: this.#terms, refused: this.#refused } = await api.send("POST", "terms", body));
      this.#shown = SHOWN;
      this.#draw();
      announce(this.#terms.length ? t.found(this.#terms.length) : t.noTerms);
    } catch (error) {
      const failure = problemNotice(error, () => this.#find());
      fill(this.#body, failure);
    }
  }

  /** @param {number} [focused] The place of the term that is to have the focus. */
  #draw(focused) {
    const rows = this.#terms.slice(0, this.#shown).map((term) => this.#row(term));
    const showMore = () => {
      this.#shown += 4 * SHOWN;
      this.#draw(rows.length);
    };
    const left = this.#terms.length - rows.length;
    const showRefused = () => this.#pane.open("memory", { filter: "termRefused" });
    fill(this.#body, [
      rows.length
        ? el("ul", { class: "panel rows" }, rows)
        : el("p", { class: "panel hint" }, t.noTerms),
      left > 0 && button(t.more(left), showMore, { look: "link", small: true }),
      this.#refused > 0 &&
        button(t.refusedEarlier(this.#refused), showRefused, { look: "link", small: true }),
      this.#findButton(t.findAgain),
    ]);
    if (focused === undefined) return;
    const row = rows[focused] ?? rows.at(-1);
    (row?.querySelector("button") ?? this.#title).focus();
  }

  /** @param {Term} term */
  #row(term) {
    const { text, kind, spellings, examples } = term;
    const name = el("strong", { id: uniqueId() }, spellings.map((each) => each.text).join(" / "));
    const counts = spellings.map(({ count }) => `${number(count)}×`).join(" / ");
    const accepting = spellings.map(({ text: chosen }) =>
      button(
        kind === "variants" ? t.prefer(chosen) : t.accept,
        () =>
          this.#decide(
            term,
            () => this.#accept(term, chosen),
            addedText(chosen, this.#pane.review.profile),
          ),
        { icon: "check", small: true },
      ),
    );
    const refuse = () => this.#decide(term, () => this.#refuse(term), t.refused(text));
    return el("li", { class: "term stack" }, [
      el("p", {}, name, " ", el("span", { class: "hint" }, `${counts} · ${t.kinds[kind]}`)),
      ...examples.slice(0, 2).map((example) => exampleLine(example, term)),
      el("div", { class: "buttons", role: "group", "aria-labelledby": name.id }, accepting, [
        button(t.refuse, refuse, { look: "subtle", small: true }),
      ]),
    ]);
  }

  /**
   * Of several spellings, the others get a rule that asks for the chosen one.
   * @param {Term} term
   * @param {string} chosen
   * @returns {Promise<Undo>}
   */
  async #accept({ spellings }, chosen) {
    const { review } = this.#pane;
    const find = spellings.map(({ text }) => text);
    const { save, remove } = ruleKeeping(this.#pane, { find, replace: chosen, ask: true });
    await save();
    review.refresh(find.length > 1 ? undefined : isSpelling);
    return async () => {
      await remove();
      review.refresh();
    };
  }

  /**
   * @param {Term} term
   * @returns {Promise<Undo>}
   */
  async #refuse({ text }) {
    const { api } = this.#pane;
    const { ids } = await api.send("POST", "terms/refuse", { terms: [text] });
    return () => api.send("POST", "decisions/undo", { ids });
  }

  /**
   * @param {Term} term
   * @param {() => Promise<Undo>} decide
   * @param {string} done
   */
  #decide(term, decide, done) {
    const place = this.#terms.indexOf(term);
    return this.#change(place, done, async () => {
      const undo = await decide();
      this.#terms.splice(place, 1);
      const run = () =>
        this.#change(place, t.undone, async () => {
          await undo();
          this.#terms.splice(place, 0, term);
          return undefined;
        });
      return { label: t.undo, run };
    });
  }

  /**
   * @param {number} place
   * @param {string} done
   * @param {() => Promise<import("../../ui/controls.js").Action | undefined>} change
   */
  async #change(place, done, change) {
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.element.setAttribute("aria-busy", "true");
    try {
      const action = await change();
      await this.#onWords();
      fill(this.#message, notice("success", done, { action }));
      this.#pane.announce(done);
      this.#draw(place);
    } catch (error) {
      fill(this.#message, problemNotice(error));
    }
    this.#isBusy = false;
    this.element.removeAttribute("aria-busy");
  }
}

/**
 * @param {string} example
 * @param {Term} term
 */
function exampleLine(example, { spellings }) {
  const word = spellings.find(({ text }) => example.includes(text))?.text ?? "";
  const start = example.indexOf(word);
  const rest = example.slice(start + word.length);
  return el("p", { class: "hint" }, example.slice(0, start), word && el("mark", {}, word), rest);
}
