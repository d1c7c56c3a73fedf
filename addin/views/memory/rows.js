import { revision, visible } from "../../ui/changes.js";
import { button } from "../../ui/controls.js";
import { el, uniqueId } from "../../ui/dom.js";
import { date, number } from "../../ui/language.js";
import { t } from "./strings/index.js";

/**
 * @import { Child } from "../../ui/dom.js"
 *
 * @typedef {Record<keyof typeof t.counts, number>
 *   & { rule: string, mostlyRejected: boolean, off: boolean }} RuleRecord
 *
 * @typedef {{ rule: string, title: string, about: string }} RuleTitle
 *
 * @typedef {object} StoredDecision
 * @property {number} id
 * @property {"inserted" | "ignoredOnce" | "ignoredInDocument" | "ruleOff" | "termRefused"} action
 * @property {"pending" | "accepted" | "rejected"} verdict Of one that was inserted.
 * @property {string} rule
 * @property {string} original
 * @property {string | null} replacement
 * @property {string} before
 * @property {string} after
 * @property {string} time
 */

const COUNTS = /** @type {const} */ (["accepted", "rejected", "ignored", "pending"]);

/** @param {RuleRecord} record */
export function uses(record) {
  return COUNTS.reduce((sum, name) => sum + record[name], 0);
}

/**
 * @param {RuleRecord} record
 * @param {RuleTitle | undefined} named
 * @param {StoredDecision | undefined} example Reminds the editor of what the rule does.
 * @param {() => unknown} toggle
 */
export function ruleRow(record, named, example, toggle) {
  const counts = COUNTS.filter((name) => record[name]);
  const bars = counts.map((name) => {
    const bar = el("span", { class: name });
    bar.style.flexGrow = String(record[name]);
    return bar;
  });
  const name = [
    el("strong", {}, named?.title),
    example && el("span", { class: "memory-example" }, change(example)),
    named?.about && el("span", { class: "hint memory-about" }, named.about),
  ];
  return row(name, record.off ? t.switchOn : t.switchOff, toggle, [
    record.off && el("span", { class: "badge" }, t.off),
    !record.off &&
      record.mostlyRejected &&
      el("span", { class: "badge doubtful" }, t.mostlyRejected),
    bars.length > 0 && el("div", { class: "memory-bar" }, bars),
    el(
      "p",
      { class: "hint" },
      counts.map((n) => `${number(record[n])} ${t.counts[n]}`).join(" · "),
    ),
  ]);
}

/**
 * @param {StoredDecision} decision
 * @param {RuleTitle | undefined} named
 * @param {() => unknown} forget
 */
export function decisionRow(decision, named, forget) {
  const { action, verdict, before, after, time } = decision;
  const isRule = action === "ruleOff";
  const kind = t.kinds[action === "inserted" ? verdict : action];
  const facts = [kind, !isRule && named?.title, date(new Date(time))].filter(Boolean);
  const plain = (/** @type {string} */ text) => text.replaceAll("\ufffc", "");
  const subject = isRule
    ? [el("strong", {}, named?.title), el("span", { class: "hint memory-about" }, named?.about)]
    : [plain(before), ...change(decision), plain(after)];
  return row(subject, t.forget, forget, [el("p", { class: "hint" }, facts.join(" · "))]);
}

/** @param {StoredDecision} decision */
function change({ original, replacement }) {
  return replacement === null
    ? [el("mark", {}, visible(original))]
    : revision(original, replacement);
}

/**
 * @param {Child[]} subject
 * @param {string} label
 * @param {() => unknown} run
 * @param {Child[]} details
 */
function row(subject, label, run, details) {
  const text = el("p", { id: uniqueId() }, subject);
  const action = button(label, run, { look: "link", small: true });
  action.setAttribute("aria-describedby", text.id);
  return el("li", { class: "memory-row" }, text, action, details);
}
