import { confirmed, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { fetchRule, ruleDetails } from "./details.js";
import { Editor } from "./editor.js";
import { exceptionActions } from "./exceptions.js";
import { RuleList } from "./list.js";
import { heading } from "./parts.js";
import { t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane, View } from "../view.js"
 *
 * @typedef {object} Route How a rule's page leads on.
 * @property {(done?: { text: string, rule?: string }) => void} back To the list.
 * @property {(rule: string) => void} open
 */

/** `pane.open("rules", wanted)` opens `{ rule: ID }`, or lists `{ guide: NAME }`. @type {View} */
export const rulesView = {
  id: "rules",
  title: () => t.title,
  stylesheet: new URL("rules.css", import.meta.url),
  create: (pane) => new RulesView(pane),
  cardActions: (suggestion, pane) => [
    ...exceptionActions(suggestion, pane),
    { label: t.showRule, run: () => pane.open("rules", { rule: suggestion.rule }) },
  ],
};

/** The list of rules, or in its place the page of one. */
class RulesView {
  element = el("div", { class: "rules" });
  #page = el("div", { class: "rule-page", hidden: true });
  #pane;
  #list;
  /** @type {Editor | undefined} */
  #editor;
  #pagesShown = 0;
  /** @type {Route} */
  #route = {
    back: (done) => {
      this.#show();
      this.#page.hidden = true;
      this.#list.element.hidden = false;
      this.#list.resume(done);
    },
    open: (rule) => this.#open(rule, this.#list.profile),
  };

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
    this.#list = new RuleList(pane, this.#route.open, () => this.#create());
    fill(this.element, this.#list.element, this.#page);
    pane.review.subscribe((state, before) => {
      const isNew = state.paragraphs !== before.paragraphs && state.scope === "document";
      if (isNew && this.element.offsetParent) this.#editor?.follow(state.paragraphs);
    });
  }

  /** @param {{ rule?: string, guide?: string }} [wanted] */
  async onShow({ rule, guide } = {}) {
    if (rule && (await this.#mayLeave())) this.#open(rule, this.#pane.review.profile);
    else if (guide && (await this.#mayLeave())) {
      this.#list.prefer(guide);
      this.#route.back();
    } else if (this.#page.hidden) this.#list.load();
    else this.#editor?.read();
  }

  async #mayLeave() {
    return !this.#editor?.isChanged || confirmed(t.discardTitle, t.discardText, t.discard);
  }

  async #create() {
    const page = this.#show(el("div", { class: "page" }, spinner()));
    const selected = await this.#pane.host.selectedText().catch(() => "");
    if (page !== this.#pagesShown) return;
    const { guides, profile } = this.#list;
    this.#edit(new Editor(this.#pane, this.#route, { selected, guides, profile }));
  }

  /**
   * @param {string} id
   * @param {Guide} [profile]
   */
  async #open(id, profile) {
    const frame = (/** @type {Child} */ content) =>
      el("div", { class: "page stack" }, heading(t.rule, this.#route), content);
    const page = this.#show(frame(spinner()));
    try {
      const rule = await fetchRule(this.#pane.api, id, profile);
      if (page !== this.#pagesShown) return;
      if (Object.keys(rule.form?.fields ?? {}).length) {
        this.#edit(new Editor(this.#pane, this.#route, { rule, profile }));
      } else this.#show(ruleDetails(rule, this.#pane, this.#route, profile));
    } catch (error) {
      if (page === this.#pagesShown)
        this.#show(frame(problemNotice(error, () => this.#open(id, profile))));
    }
  }

  /** @param {Editor} editor */
  #edit(editor) {
    this.#show(editor.element);
    this.#editor = editor;
    editor.start();
  }

  /**
   * Shows another page. An answer that was meant for an earlier one is then dropped.
   * @param {HTMLElement} [content]
   */
  #show(content) {
    this.#editor?.stop();
    this.#editor = undefined;
    this.#list.element.hidden = true;
    fill(this.#page, content).hidden = false;
    this.#page.querySelector("h2")?.focus();
    return ++this.#pagesShown;
  }
}
