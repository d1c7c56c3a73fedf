import { checkbox, field } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { changes, conditions } from "../rules/rows.js";
import { t as ruleWords } from "../rules/strings.js";
import { t } from "./strings/index.js";

/**
 * @typedef {import("../rules/rows.js").Rule & PlannedFields} Planned
 * @typedef {object} PlannedFields
 * @property {string} key Empty if the rule cannot be changed before it is imported.
 * @property {boolean} use
 * @property {string} problem
 *
 * @typedef {object} Edit
 * @property {boolean} [use]
 * @property {string[]} [find]
 * @property {string[]} [replace]
 * @property {boolean} [ask]
 * @property {boolean} [inflect]
 */

/** One rule that is about to be imported. It opens into a small form. */
export class PlannedRow {
  element = el("li");
  #onEdit;
  #description = el("span", { class: "rule-changes" });
  /** @type {Record<string, HTMLInputElement>} */
  #boxes = {};

  /** @param {(change: Edit) => void} onEdit */
  constructor(onEdit) {
    this.#onEdit = onEdit;
  }

  /** @param {Planned} rule */
  update(rule) {
    if (!this.element.firstChild)
      fill(this.element, rule.key ? this.#form(rule) : this.#description);
    const facts = [...conditions(rule), rule.explain].filter(Boolean).join(" · ");
    const state = rule.use ? rule.ask && ruleWords.asks : t.skipped;
    fill(this.#description, [
      ...changes(rule),
      facts && el("span", { class: "hint" }, facts),
      state && el("span", { class: rule.use ? "badge" : "badge off" }, state),
      rule.problem && el("span", { class: "planned-problem", role: "alert" }, rule.problem),
    ]);
    if (rule.key && !rule.problem) {
      this.#boxes.ask.checked = rule.ask;
      this.#boxes.inflect.checked = rule.kind === "inflected";
    }
    return this;
  }

  /** @param {Planned} rule */
  #form({ entries, entryCount, use }) {
    const finds = entries.map(({ find }) => find);
    const texts = [this.#lines("find", finds), this.#lines("replace", entries[0].replace)];
    const labels = { ask: ruleWords.ask, inflect: ruleWords.inflect, use: t.useRule };
    const boxes = /** @type {const} */ (["ask", "inflect", "use"]).map((key) => {
      const box = checkbox(labels[key], key === "use" && use, (on) => this.#onEdit({ [key]: on }));
      this.#boxes[key] = /** @type {HTMLInputElement} */ (box.querySelector("input"));
      return box;
    });
    return el("details", { class: "disclosure" }, [
      el("summary", {}, icon("right"), this.#description),
      el("div", { class: "stack" }, entries.length === entryCount ? texts : [], boxes),
    ]);
  }

  /**
   * @param {"find" | "replace"} key
   * @param {string[]} texts
   */
  #lines(key, texts) {
    const area = el("textarea", { rows: Math.max(texts.length, 1), spellcheck: "false" });
    area.value = texts.join("\n");
    area.addEventListener("input", () => {
      const lines = area.value.split("\n").map((line) => line.trim());
      this.#onEdit({ [key]: lines.filter(Boolean) });
    });
    if (key === "find") return field(ruleWords.find, area, ruleWords.findHint);
    return field(ruleWords.replacement, area, `${ruleWords.replacementHint} ${t.emptyHint}`);
  }
}
