import { groupBy } from "../lists.js";
import { unchangedEnds } from "../text.js";
import { commentOn } from "./comments.js";

/**
 * @import { Change, Edit, Paragraph, Place, Span } from "../hosts/host.js"
 *
 * @typedef {{ text: string, edits: Edit[] }} Replacement
 * @typedef {{ text: string, count: number }} Variant
 *
 * @typedef {object} Found A suggestion as the server gives it.
 * @property {string} paragraph
 * @property {number} start
 * @property {number} end
 * @property {string} original
 * @property {Replacement[]} replacements
 * @property {"sure" | "ask"} certainty
 * @property {string} rule
 * @property {string} message
 * @property {string} fingerprint
 * @property {boolean} [locked]
 * @property {string} title What its rule is about, in the pane's language.
 * @property {string} kind The rule's.
 * @property {string} category What the filter goes by.
 * @property {string} language That of its text.
 * @property {Variant[]} [variants] The ways in which the document writes a term.
 *
 * @typedef {Found & Placed} Suggestion
 * @typedef {object} Placed
 * @property {string} key Stays the same while the suggestion stands, even if its paragraph changes.
 * @property {string} text The paragraph's.
 * @property {Place} place
 * @property {symbol} reading The reading of the document to which its paragraph's id belongs.
 * @property {boolean} byHand The host cannot write there, so it is an ask that offers no insertion.
 *
 * @typedef {object} Choice What to write for a suggestion.
 * @property {Suggestion} suggestion
 * @property {string} [wording] Without it, the reason becomes a comment.
 * @property {Edit[]} [ownEdits] For a wording that is none of the replacements, counted from the
 *   suggestion's start.
 */

/** @param {Paragraph} paragraph */
export function textOf(paragraph) {
  return paragraph.runs.map((run) => run.text).join("");
}

/**
 * The choice of a suggestion's first replacement, or of a comment if it has none.
 * @param {Suggestion} suggestion
 * @returns {Choice}
 */
export function firstChoice(suggestion) {
  return { suggestion, wording: suggestion.replacements[0]?.text };
}

/**
 * The same choice for the suggestion as it reads now, unless it no longer supports it.
 * @param {Choice} choice
 * @param {Suggestion | undefined} now
 * @returns {Choice | undefined}
 */
export function renewed({ suggestion, wording, ownEdits }, now) {
  if (!now || (suggestion.certainty === "sure" && now.certainty !== "sure")) return undefined;
  const choice = { suggestion: now, wording, ownEdits };
  return needsEdits(choice) ? undefined : choice;
}

/**
 * Whether the wording is the user's own, and its edits are not known yet.
 * @param {Choice} choice
 */
export function needsEdits({ suggestion: { replacements }, wording, ownEdits }) {
  return wording !== undefined && !ownEdits && !replacements.some(({ text }) => text === wording);
}

/**
 * @param {Choice} choice
 * @param {boolean} withComment
 * @returns {Change}
 */
export function toChange(choice, withComment) {
  const { suggestion, wording, ownEdits } = choice;
  const { key, paragraph, start, end, replacements } = suggestion;
  const edits =
    ownEdits?.map((edit) => ({ ...edit, start: start + edit.start, end: start + edit.end })) ??
    replacements.find(({ text }) => text === wording)?.edits ??
    [];
  const change = { key, paragraph, start, end, edits };
  return withComment || wording === undefined ? { ...change, ...commentOn(choice) } : change;
}

/**
 * Finds again the suggestions of a paragraph after it was checked anew, perhaps with another text.
 * Before and after the changed stretch, the place decides. Within it the order does, but only if
 * as many alike are there as before.
 *
 * @param {Suggestion[]} earlier
 * @param {Found[]} found
 * @param {string} text
 * @returns {Map<Found, string>} The keys that live on.
 */
export function inheritedKeys(earlier, found, text) {
  const keys = new Map();
  if (!earlier.length) return keys;
  const { head, tail } = unchangedEnds(earlier[0].text, text);
  /** @type {(suggestion: Found, length: number) => string} */
  const identity = ({ rule, original, start, end }, length) => {
    const inTail = start >= length - tail;
    return JSON.stringify([rule, original, end <= head ? start : inTail && start - length - 1]);
  };
  const before = groupBy(earlier, (suggestion) => identity(suggestion, suggestion.text.length));
  for (const [id, alike] of groupBy(found, (suggestion) => identity(suggestion, text.length))) {
    const ancestors = before.get(id);
    if (ancestors?.length !== alike.length) continue;
    for (const [index, suggestion] of alike.entries()) keys.set(suggestion, ancestors[index].key);
  }
  return keys;
}

/**
 * Returns the suggestion that has most likely come back in place of an earlier one.
 * @param {Suggestion[]} suggestions
 * @param {Suggestion} earlier
 * @returns {Suggestion | undefined}
 */
export function nearest(suggestions, { rule, original, paragraph, start }) {
  const distance = (/** @type {Suggestion} */ each) =>
    each.paragraph === paragraph ? Math.abs(each.start - start) : Number.MAX_SAFE_INTEGER;
  const alike = suggestions.filter((s) => s.rule === rule && s.original === original);
  return alike.sort((a, b) => distance(a) - distance(b))[0];
}
