/** A rule in words, as the list and a rule's page show it. */

import { unchangedEnds } from "../../text.js";
import { inSentence, revision, visible } from "../../ui/changes.js";
import { el } from "../../ui/dom.js";
import { guideTitle, t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Fields } from "./form.js"
 *
 * @typedef {{ any: string[], none: string[], within: number | "sentence" }} Context
 *
 * @typedef {object} Rule
 * @property {string} id
 * @property {string} title What it is about, such as “Commas”.
 * @property {string} kind
 * @property {{ find: string, replace: string[] }[]} entries The first few.
 * @property {number} entryCount
 * @property {string} format
 * @property {{ wrong: string, right: string | null } | null} example
 * @property {Context[]} left
 * @property {Context[]} right
 * @property {string[]} styles
 * @property {string[]} exceptions
 * @property {boolean} ask
 * @property {string} explain
 * @property {"on" | "off" | "disabled"} state
 *
 * @typedef {Rule & DetailFields} Details
 * @typedef {object} DetailFields
 * @property {string} source
 * @property {string[]} allowed The user's exceptions that are kept outside the rule.
 * @property {boolean | null} usedInProfile Null if the profile has no switch for it.
 * @property {boolean} shared
 * @property {{ fields: Fields, version: string } | null} form Null if its file is read-only.
 */

const FEW = 5;

/**
 * What the rule finds and writes, or else its kind with an example.
 * @param {Rule} rule
 * @returns {Child[]}
 */
export function changes({ title, kind, entries, entryCount, format, example }) {
  if (kind === "regex" && example) return [exampleLine(example)];
  if (!entries.length || kind === "regex") {
    const pattern = format || entries[0]?.find;
    const sample = example ? exampleLine(example) : pattern && el("code", {}, pattern);
    return [el("strong", {}, t.kinds[kind] ?? title), sample];
  }
  /** @type {{ found: string[], replace: string[] }[]} */
  const groups = [];
  for (const { find, replace } of entries) {
    const last = groups.at(-1);
    if (last && JSON.stringify(last.replace) === JSON.stringify(replace)) last.found.push(find);
    else groups.push({ found: [find], replace });
  }
  const lines = groups.map(({ found, replace }) => {
    const [before, after] = [found.join(", "), replace.join(" / ")].map(withPlainStars);
    const change = replace.length ? revision(before, after) : el("mark", {}, visible(before));
    return el("span", {}, change);
  });
  const more = entryCount - entries.length;
  return [...lines, more > 0 && el("span", { class: "hint" }, t.moreEntries(more))];
}

/** @param {{ wrong: string, right: string | null }} example */
function exampleLine({ wrong, right }) {
  if (right === null) return el("span", {}, el("mark", {}, wrong));
  const { head, tail } = unchangedEnds(wrong, right);
  const isWord = (/** @type {number} */ at) => /[\p{L}\p{N}]/u.test(wrong[at] ?? "");
  let [start, end] = [head, wrong.length - tail];
  if (/[\p{L}\p{N}]/u.test(wrong.slice(start, end) + right.slice(head, right.length - tail))) {
    while (isWord(start - 1)) start -= 1;
    while (isWord(end)) end += 1;
  }
  const edit = { start, end, text: right.slice(start, end + right.length - wrong.length) };
  return el("span", {}, inSentence(wrong, edit, [edit]));
}

/** @param {string} entry */
function withPlainStars(entry) {
  return entry.replaceAll("\\*", "*");
}

/**
 * When the rule applies, a sentence for each condition.
 * @param {Rule} rule
 * @param {number} [most] Items of each.
 */
export function conditions({ kind, left, right, styles, exceptions }, most = FEW) {
  /** @type {[string, string[]][]} */
  const lists = [
    [t.onlyAfter, left.flatMap(({ any }) => any)],
    [t.neverAfter, left.flatMap(({ none }) => none)],
    [t.onlyBefore, right.flatMap(({ any }) => any)],
    [t.neverBefore, right.flatMap(({ none }) => none)],
    [t.styles, styles],
    [t.exceptions, exceptions.map(withPlainStars)],
  ];
  const stated = lists
    .filter(([, items]) => items.length)
    .map(([label, items]) => {
      return t.labelled(label, items.slice(0, most).join(", ") + (items.length > most ? " …" : ""));
    });
  return kind === "inflected" ? [t.allForms, ...stated] : stated;
}

/** @param {Rule} rule */
export function badges({ ask, state }) {
  return [
    ask && el("span", { class: "badge" }, t.asks),
    state !== "on" && el("span", { class: "badge off" }, t.off),
  ];
}

/**
 * Returns the title of the guide that states the rule, or for a part of a shipped guide its topic.
 * @param {Rule} rule
 * @param {Guide[]} guides
 */
export function ruleOrigin({ id, title }, guides) {
  const guide = guides.find(({ name }) => id.startsWith(`${name}:`));
  return guide ? guideTitle(guide) : title;
}

/**
 * @param {Rule} rule
 * @param {Guide[]} guides
 * @param {() => void} open
 */
export function ruleRow(rule, guides, open) {
  const origin = el("span", { class: "hint" }, ruleOrigin(rule, guides));
  const facts = conditions(rule).join(" · ");
  return el(
    "li",
    {},
    el("button", { type: "button", class: "rule-row", "data-rule": rule.id, onclick: open }, [
      el("span", { class: "rule-changes" }, changes(rule)),
      rule.explain && el("span", { class: "rule-reason" }, rule.explain),
      facts && el("span", { class: "hint rule-reason" }, facts),
      el("span", { class: "rule-facts" }, origin, badges(rule)),
    ]),
  );
}
