import { button, checkbox, field, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { destination } from "../profiles/destination.js";
import { ProposalCard } from "./card.js";
import { t } from "./strings/index.js";

/**
 * @import { Pane } from "../view.js"
 * @import { Proposal, Result } from "./learning.js"
 */

const PAGE = 25;

/** @type {(proposal: Proposal) => boolean} */
const isOpen = ({ refusal, adoptedAs }) => !refusal && !adoptedAs;

/** @type {Record<keyof typeof t.filters, (proposal: Proposal) => boolean>} */
const FILTERS = {
  high: (proposal) => isOpen(proposal) && proposal.highlyRanked && !proposal.known,
  all: isOpen,
  adopted: ({ adoptedAs }) => Boolean(adoptedAs),
  refused: ({ refusal, adoptedAs }) => Boolean(refusal) && !adoptedAs,
};

/** The proposed rules. One that is decided keeps its place until the list is drawn again. */
export class Proposals {
  #pane;
  #proposals;
  #examples = true;
  #filter = el("select");
  #list = el("ul", { class: "stack learn-list" });
  #below = el("div", { class: "stack" });
  #message = el("div");
  #destination = el("p", { class: "hint" });
  /** @type {Proposal[]} */
  #listed = [];
  /** @type {ProposalCard[]} */
  #cards = [];
  #adoptAll = button(" ", () => this.#adoptListed());
  #saving = Promise.resolve();

  /**
   * @param {Pane} pane
   * @param {Result} result
   * @param {() => void} back
   */
  constructor(pane, result, back) {
    this.#pane = pane;
    this.#proposals = result.proposals;
    this.heading = el("h2", { tabindex: -1 }, t.proposed(result.proposals.length));
    const names = /** @type {(keyof typeof FILTERS)[]} */ (Object.keys(FILTERS));
    const first = names.find((name) => result.proposals.some(FILTERS[name]));
    const options = names.map((value) => el("option", { value, selected: value === first }));
    fill(this.#filter, options).addEventListener("change", () => this.#drawList());
    const leaveOut = checkbox(t.leaveOut, false, (checked) => {
      this.#examples = !checked;
    });
    this.element = el("section", { class: "stack" }, [
      el("div", {}, [
        el("div", { class: "removable" }, [
          this.heading,
          button(t.back, back, { look: "link", small: true }),
        ]),
        el("p", { class: "hint" }, t.summary(result)),
      ]),
      unusedFiles(result.problems),
      notice("warning", [el("p", {}, t.quoting), leaveOut]),
      this.#destination,
      field(t.show, this.#filter),
      this.#adoptAll,
      this.#message,
      this.#list,
      this.#below,
    ]);
    this.#drawList();
  }

  #drawList() {
    this.#listed = this.#proposals.filter(Reflect.get(FILTERS, this.#filter.value));
    this.#cards = [];
    fill(this.#list);
    this.#drawMore(PAGE);
  }

  /** @param {number} count */
  #drawMore(count) {
    const added = this.#listed.slice(this.#cards.length, this.#cards.length + count).map(
      (proposal) =>
        new ProposalCard(proposal, {
          adopt: () => this.#save(() => this.#adopt([proposal]), t.adopted),
          refuse: () => this.#save(() => this.#refuse(proposal), t.refused),
          undo: () => this.#save(() => this.#undo(proposal), t.undone),
        }),
    );
    this.#cards.push(...added);
    this.#list.append(...added.map(({ element }) => element));
    const left = this.#listed.length - this.#cards.length;
    const more = () => this.#drawMore(4 * PAGE)[0].focus();
    fill(this.#below, [
      left > 0 && button(t.more(left), more, { look: "link", small: true }),
      !this.#listed.length && el("p", { class: "panel" }, t.none),
    ]);
    this.update();
    return added;
  }

  /** Shows what was decided, and where an adopted rule would go now. */
  update() {
    fill(this.#destination, destination(this.#pane.review));
    for (const option of this.#filter.options) {
      const count = this.#proposals.filter(Reflect.get(FILTERS, option.value)).length;
      option.text = t.filter(Reflect.get(t.filters, option.value), count);
    }
    const open = this.#listed.filter(isOpen).length;
    if (open < 2 && this.#adoptAll === document.activeElement) this.#filter.focus();
    fill(this.#adoptAll, t.adoptAll(open)).hidden = open < 2;
    for (const card of this.#cards) card.update();
  }

  #adoptListed() {
    const open = this.#listed.filter(isOpen);
    return this.#save(() => this.#adopt(open), t.adoptedAll(open.length));
  }

  /**
   * Saves one change after another, so that a double click does nothing twice.
   * @param {() => Promise<void>} change
   * @param {string} announcement
   */
  #save(change, announcement) {
    this.#saving = this.#saving.then(async () => {
      this.element.setAttribute("aria-busy", "true");
      try {
        await change();
        fill(this.#message);
        this.#pane.announce(announcement);
      } catch (error) {
        fill(this.#message, problemNotice(error)).scrollIntoView({ block: "nearest" });
      }
      this.update();
      this.element.removeAttribute("aria-busy");
    });
    return this.#saving;
  }

  /** @param {Proposal[]} wanted */
  async #adopt(wanted) {
    const proposals = wanted.filter(isOpen);
    if (!proposals.length) return;
    const { rules } = await this.#pane.api.send("POST", "learn/adopt", {
      rules: proposals.map(({ toml }) => toml),
      examples: this.#examples,
      profile: this.#pane.review.profile?.name,
    });
    for (const [index, proposal] of proposals.entries()) proposal.adoptedAs = rules[index];
    this.#pane.review.refresh();
  }

  /** @param {Proposal} proposal */
  async #refuse(proposal) {
    if (!isOpen(proposal)) return;
    const body = { document: "none", decisions: [{ action: "ruleOff", rule: proposal.id }] };
    [proposal.refusal] = (await this.#pane.api.send("POST", "decisions", body)).ids;
  }

  /** @param {Proposal} proposal */
  async #undo(proposal) {
    const { api, review } = this.#pane;
    if (proposal.adoptedAs) {
      const { form } = await api.get("rule", { id: proposal.adoptedAs });
      await api.send("POST", "rule/delete", { rule: proposal.adoptedAs, version: form?.version });
      proposal.adoptedAs = null;
      review.refresh();
    } else if (proposal.refusal) {
      await api.send("POST", "decisions/undo", { ids: [proposal.refusal] });
      proposal.refusal = null;
    }
  }
}

/** @param {string[]} problems The server's, one for each source that it could not read. */
export function unusedFiles(problems) {
  const items = problems.map((problem) => el("li", {}, problem));
  const list = el("ul", { class: "learn-problems" }, items);
  return problems.length > 0 && notice("error", list, { title: t.unused(problems.length) });
}
