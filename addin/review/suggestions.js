import { groupBy } from "../lists.js";
import { unchangedEnds } from "../text.js";

export { groupBy, unchangedEnds };

/**
 * @import { Change, Edit, Paragraph, Place, Span } from "../hosts/host.js"
 *
 * @typedef {{ text: string, edits: Edit[] }} Replacement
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
 *
 * @typedef {Found & Placed} Suggestion
 * @typedef {object} Placed
 * @property {string} key Stays the same while the suggestion stands, even if its paragraph changes.
 * @property {string} text The paragraph's.
 * @property {Place} place
 * @property {boolean} byHand The host cannot write there, so it is an ask that offers no insertion.
 *
 * @typedef {object} Choice What to write for a suggestion.
 * @property {Suggestion} suggestion
 * @property {string} [wording] One of its replacements. Without it, the reason becomes a comment.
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
export function renewed({ suggestion, wording }, now) {
  if (!now || (suggestion.certainty === "sure" && now.certainty !== "sure")) return undefined;
  const offered = wording === undefined || now.replacements.some(({ text }) => text === wording);
  return offered ? { suggestion: now, wording } : undefined;
}

/**
 * @param {Choice} choice
 * @param {boolean} withComment
 * @returns {Change}
 */
export function toChange({ suggestion, wording }, withComment) {
  const { key, paragraph, start, end, message, replacements } = suggestion;
  const edits = replacements.find(({ text }) => text === wording)?.edits ?? [];
  const change = { key, paragraph, start, end, edits };
  if (wording !== undefined) return withComment ? { ...change, comment: message } : change;
  const choices = replacements.map(({ text }) => text).filter((text) => text.trim());
  return { ...change, comment: choices.length ? `${message} → ${choices.join(" / ")}` : message };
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
