/** Exceptions from a false alarm, for a suggestion's card. */

import { t } from "./strings.js";

/**
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { CardAction, Pane } from "../view.js"
 */

const LONGEST = 60;
const WORD = /[\p{L}\p{N}]/u;
const JOINED_BEFORE = /[\p{L}\p{N}][^\s\ufffc]*$/u;
const JOINED_AFTER = /^[^\s\ufffc]*[\p{L}\p{M}\p{N}]/u;
const WORD_BEFORE = /[\p{L}\p{N}](?:[^\s\ufffc]*[\p{L}\p{M}\p{N}])?\p{Zs}$/u;
const WORD_AFTER = /^\p{Zs}[\p{L}\p{N}](?:[^\s\ufffc]*[\p{L}\p{M}\p{N}])?/u;

/** @param {Suggestion} suggestion */
export function isSpelling({ kind }) {
  return kind === "spelling";
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 * @returns {CardAction[]}
 */
export function exceptionActions(suggestion, pane) {
  const { rule } = suggestion;
  return (isSpelling(suggestion) ? [] : phrases(suggestion).filter(isUsable)).map((phrase) => ({
    label: t.addException(phrase),
    run: () => {
      const { profile } = pane.review;
      const body = { rule, text: phrase.replaceAll("*", "\\*"), profile: profile?.name };
      return pane.review.amend((other) => other.rule === rule, {
        save: () => pane.api.send("POST", "exception/save", body),
        remove: () => pane.api.send("POST", "exception/delete", body),
        text: profile ? t.profileExceptionAdded(phrase, profile.title) : t.exceptionAdded(phrase),
      });
    },
  }));
}

/**
 * What the user may mean: the word that the match is part of, or the match with a neighbour.
 * @param {Suggestion} suggestion
 */
function phrases(suggestion) {
  const { text, original } = suggestion;
  const before = (/** @type {number} */ at) => text.slice(Math.max(0, at - LONGEST), at);
  const after = (/** @type {number} */ at) => text.slice(at, at + LONGEST);
  const match = original.trim();
  if (!match) {
    const left =
      part(before(suggestion.start), JOINED_BEFORE) || part(before(suggestion.start), /\S$/u);
    const right = part(after(suggestion.end), JOINED_AFTER) || part(after(suggestion.end), /^\S/u);
    return left && right ? [left + original + right] : [];
  }
  const start = suggestion.start + original.indexOf(match);
  const lead = part(before(start), JOINED_BEFORE);
  const core = lead + match + part(after(start + match.length), JOINED_AFTER);
  const left = part(before(start - lead.length), WORD_BEFORE);
  const right = part(after(start - lead.length + core.length), WORD_AFTER);
  if (!WORD.test(core)) return [left + core + right];
  if (core !== match || losesLetter(suggestion) || !(left || right)) return [core];
  return [left && left + core, right && core + right];
}

/**
 * @param {string} text
 * @param {RegExp} pattern
 */
function part(text, pattern) {
  return text.match(pattern)?.[0] ?? "";
}

/**
 * A rule on one letter, such as ß, objects to a whole name, whatever stands beside it.
 * @param {Suggestion} suggestion
 */
function losesLetter({ original, replacements }) {
  const letters = [...original.matchAll(/[^\P{L}a-z]/giu)];
  return letters.some(([letter]) => replacements.some(({ text }) => !text.includes(letter)));
}

/** @param {string} phrase */
function isUsable(phrase) {
  return WORD.test(phrase) && phrase.length <= LONGEST && !/[\p{Cc}\ufffc]/u.test(phrase);
}
