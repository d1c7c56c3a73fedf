import { inSentence, revision } from "../../ui/changes.js";
import { button } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { t as shared } from "../../ui/strings.js";
import { conditions } from "../rules/rows.js";
import { t } from "./strings/index.js";

/**
 * @import { Rule } from "../rules/rows.js"
 * @import { Proposal } from "./learning.js"
 *
 * @typedef {Record<"adopt" | "refuse" | "undo", () => unknown>} Actions
 */

/** A proposed rule with its evidence, and the buttons that decide on it. */
export class ProposalCard {
  #proposal;
  #actions;
  #name;
  #buttons = el("div", { class: "buttons" });
  #state = "";

  /**
   * @param {Proposal} proposal
   * @param {Actions} actions
   */
  constructor(proposal, actions) {
    this.#proposal = proposal;
    this.#actions = actions;
    const { find, replace, explain, example, ask, known } = proposal;
    const [before, after] = [find, replace].map((text) => text?.replaceAll("\\*", "*") ?? "");
    this.#name = el("p", { id: uniqueId() }, find ? revision(before, after) : explain);
    const facts = conditions(/** @type {Rule} */ (/** @type {unknown} */ (proposal)));
    const [edit] = example?.edits ?? [];
    this.element = el("li", { class: "panel stack proposal" }, [
      el("div", { class: "proposal-head" }, [
        this.#name,
        ask && el("span", { class: "badge", title: t.askHint }, t.ask),
      ]),
      facts.length > 0 && el("p", { class: "hint" }, facts.join(" · ")),
      example && edit && el("blockquote", {}, inSentence(example.text, edit, example.edits)),
      evidence(proposal.counts),
      known && el("p", { class: "hint" }, t.known),
      this.#buttons,
    ]);
  }

  focus() {
    this.#buttons.querySelector("button")?.focus();
  }

  /** Shows what was decided, and keeps the focus in the card. */
  update() {
    const { adoptedAs, refusal } = this.#proposal;
    const state = adoptedAs ? "adopted" : refusal ? "refused" : "open";
    if (state === this.#state) return;
    this.#state = state;
    const hadFocus = this.#buttons.contains(document.activeElement);
    const { adopt, refuse, undo } = this.#actions;
    const verdict = el("span", { class: `verdict ${state}` }, [
      icon(adoptedAs ? "check" : "close"),
      adoptedAs ? t.adopted : t.refused,
    ]);
    const open = [this.#button(t.adopt, adopt, "primary"), this.#button(t.refuse, refuse)];
    const decided = [verdict, this.#button(shared.undo, undo, "link")];
    fill(this.#buttons, state === "open" ? open : decided);
    if (hadFocus) this.focus();
  }

  /**
   * @param {string} label
   * @param {() => unknown} run
   * @param {"primary" | "link"} [look]
   */
  #button(label, run, look) {
    const element = button(label, run, { small: true, look });
    element.setAttribute("aria-describedby", this.#name.id);
    return element;
  }
}

/** @param {Proposal["counts"]} counts */
function evidence({ corrected, left, documents }) {
  const share = el("span");
  share.style.width = `${(100 * corrected) / (corrected + left || 1)}%`;
  return el("div", { class: "proposal-evidence" }, [
    el("div", { class: "proposal-bar" }, share),
    el("p", { class: "hint" }, t.counts(corrected, corrected + left, documents)),
  ]);
}
