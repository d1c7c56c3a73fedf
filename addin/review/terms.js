/** A term is a word or a way of writing on which the user decides once, for all its places. */

import { unchangedEnds } from "../text.js";
import { firstChoice, textOf } from "./suggestions.js";

/**
 * @import { Paragraph } from "../hosts/host.js"
 * @import { Choice, Suggestion, Variant } from "./suggestions.js"
 */

const WORDS = /^\p{L}[\p{L}\p{M}\u00ad\u2011 ’'-]*$/u;
const BEFORE_SENTENCE = /(^|[.!?]\s+)[«‹„“‘"'(\s]*$/u;

/** @type {WeakMap<Paragraph[], string>} */
const wholeTexts = new WeakMap();

/**
 * Returns what the suggestions for one term share, or undefined for a suggestion that stands alone.
 * @param {Suggestion} suggestion
 */
export function termKey(suggestion) {
  const { rule, kind, original, replacements, variants, certainty, byHand, locked } = suggestion;
  if (certainty === "sure" || byHand || locked) return undefined;
  if (variants && replacements.length)
    return JSON.stringify([rule, ...variants.map(({ text }) => text)]);
  return kind === "spelling" ? JSON.stringify([rule, original.toLowerCase()]) : undefined;
}

/**
 * Returns what the user can pick, the suggested wording first, each with its count in the document.
 * @param {Suggestion[]} places
 * @param {Paragraph[]} paragraphs
 * @returns {Variant[]}
 */
export function variantsOf(places, paragraphs) {
  const [{ variants, replacements, original }] = places;
  if (variants) return variants;
  const whole = wholeTexts.get(paragraphs) ?? paragraphs.map(textOf).join("\n");
  wholeTexts.set(paragraphs, whole);
  const offered = replacements.map(({ text }) => ({ text, count: countWord(whole, text) }));
  return [...offered, { text: original, count: places.length }];
}

/**
 * Whether the variants are words, for which another can be typed and a rule be kept. Styles of
 * dates or of quotation marks are not.
 * @param {Suggestion} suggestion
 */
export function isWordTerm({ variants }) {
  return variants?.every(({ text }) => WORDS.test(text)) ?? true;
}

/**
 * Returns the rule that would make the same decision from now on, or undefined if none is needed.
 * @param {Suggestion} suggestion
 * @param {string} replace
 */
export function ruleFor({ variants, original }, replace) {
  const find = (variants?.map(({ text }) => text) ?? [original]).filter((t) => t !== replace);
  return find.length ? { find, replace } : undefined;
}

/**
 * Returns the choices that write a term in one way everywhere.
 * @param {Suggestion[]} places The term's open suggestions.
 * @param {string} wanted A variant, or the user's own wording.
 * @param {(variant: string) => Promise<Suggestion[]>} changesTo Asks the server which places
 *   change if another variant wins.
 * @returns {Promise<Choice[]>}
 */
export async function choicesForTerm(places, wanted, changesTo) {
  const [{ variants, original }] = places;
  const texts = variants?.map(({ text }) => text) ?? [original];
  if (variants && texts.includes(wanted)) {
    const changing = wanted === texts[0] ? places : await changesTo(wanted);
    return changing.filter(({ replacements }) => replacements.length).map(firstChoice);
  }
  const others = variants ? await changesTo(texts[1]) : [];
  const isOwn = (/** @type {Suggestion} */ { paragraph, start }) =>
    places.some((place) => place.paragraph === paragraph && place.start === start);
  return [...places, ...others.filter((each) => !isOwn(each))].flatMap((suggestion) => {
    const wording = respelt(suggestion, texts, wanted);
    return wording === undefined || wording === suggestion.original ? [] : { suggestion, wording };
  });
}

/**
 * Puts the wanted spelling in place of the variant that a place has. The place keeps its ending,
 * and a capital that it owes to the start of a sentence.
 * @param {Suggestion} place
 * @param {string[]} variants
 * @param {string} wanted
 * @returns {string | undefined} Undefined if the place shows none of the variants.
 */
function respelt({ original, text, start }, variants, wanted) {
  const lower = original.toLowerCase();
  const whole = variants.map((variant) => [variant, wanted]);
  const stems = variants.map((variant) => {
    const ending = Math.max(0, unchangedEnds(variant, wanted).tail - 1);
    return [variant, wanted].map((word) => word.slice(0, word.length - ending));
  });
  const [old, stem] =
    whole.find(([variant]) => lower === variant.toLowerCase()) ??
    whole.find(([variant]) => lower.includes(variant.toLowerCase())) ??
    stems.find(([variant]) => lower.startsWith(variant.toLowerCase())) ??
    [];
  if (old === undefined) return undefined;
  const at = lower.indexOf(old.toLowerCase());
  // A noun loses its capital inside a closed compound.
  const part = at && /^\p{Ll}/u.test(original.slice(at)) ? withSmallInitial(stem) : stem;
  const wording = original.slice(0, at) + part + original.slice(at + old.length);
  if (isInCapitals(original) && !variants.some(isInCapitals)) return wording.toUpperCase();
  if (/^\p{Lu}/u.test(original) && BEFORE_SENTENCE.test(text.slice(0, start))) {
    return wording.replace(/^\p{Ll}(?!\p{Lu})/u, (initial) => initial.toUpperCase());
  }
  const tookCapital = variants.every((each) => /^\p{Lu}/u.test(each)) && /^\p{Ll}/u.test(original);
  return tookCapital ? withSmallInitial(wording) : wording;
}

/** @param {string} word */
function withSmallInitial(word) {
  return word.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase());
}

/** @param {string} word */
function isInCapitals(word) {
  return /\p{Lu}{2}/u.test(word) && !/\p{Ll}/u.test(word);
}

/**
 * @param {string} text
 * @param {string} word
 */
function countWord(text, word) {
  const parts = word ? text.split(word) : [];
  const standsAlone = (/** @type {string} */ after, /** @type {number} */ n) =>
    n > 0 && !/\p{L}/u.test(parts[n - 1].slice(-1) + after.slice(0, 1));
  return parts.filter(standsAlone).length;
}
