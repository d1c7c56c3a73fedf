/**
 * What Word's `text` and `search` see of a paragraph depends on the platform and on the user's view
 * of markup. Each possibility is a variant, and we trust only what all plausible ones agree on.
 */

import { indexAt } from "./content.js";
import { OBJECT } from "./ooxml/paragraph.js";

/**
 * @import { Content, Piece } from "./ooxml/paragraph.js"
 *
 * @typedef {object} TextVariant
 * @property {string} text
 * @property {(offset: number) => number} place Where a character of ours stands in that text.
 *
 * @typedef {(text: string) => string} Treatment
 */

/** @type {Record<string, Treatment>} */
const { omit, show, bar, fence } = {
  omit: () => "",
  show: (text) => text,
  bar: () => OBJECT,
  fence: (text) => OBJECT + text + OBJECT,
};
/** @type {Record<string, Treatment[]>} */
const TREATMENTS = {
  text: [show],
  hidden: [show, omit],
  deleted: [omit, show, bar, fence],
  code: [omit, show],
  mark: [omit, bar],
};

/** @type {WeakMap<Content, TextVariant[]>} */
const known = new WeakMap();

/** @param {Content} content */
export function variantsOf(content) {
  const variants = known.get(content) ?? choicesFor(content).map((each) => variant(content, each));
  known.set(content, variants);
  return variants;
}

/** @param {Content} content */
function choicesFor({ pieces }) {
  /** @type {Record<string, Treatment>[]} */
  let choices = [{}];
  for (const sort of new Set(pieces.map(sortOf))) {
    choices = choices.flatMap((choice) => TREATMENTS[sort].map((t) => ({ ...choice, [sort]: t })));
  }
  return choices;
}

/** @param {Piece} piece */
function sortOf({ kind, format }) {
  return kind === "text" && format.hidden ? "hidden" : kind;
}

/**
 * @param {Content} content
 * @param {Record<string, Treatment>} choice
 * @returns {TextVariant}
 */
function variant(content, choice) {
  let text = "";
  const shifts = content.pieces.map((piece) => {
    const shift = text.length - piece.start;
    text += choice[sortOf(piece)](piece.text);
    return shift;
  });
  return { text, place: (offset) => offset + shifts[indexAt(content, offset)] };
}

/**
 * Word's text or ours, without the marks and breaks that they spell differently.
 * @param {string} text
 */
export function plain(text) {
  return text
    .replaceAll("\u001e", "\u2011")
    .replaceAll("\u001f", "\u00ad")
    .replace(/[^\P{Cc}\t]|[\ufffc\ufffd]/gu, "");
}

/**
 * Whether Word's `text` is one of the variants.
 * @param {Content} content
 * @param {string} text
 */
export function readsAs(content, text) {
  if (content.text === text) return true;
  const wanted = plain(text);
  return variantsOf(content).some((each) => plain(each.text) === wanted);
}

/**
 * Whether Word's `text` has all our ordinary words, and more only where we have something unusual.
 * @param {Content} content
 * @param {string} text
 */
export function resembles(content, text) {
  if (readsAs(content, text)) return true;
  const stretches = [""];
  for (const piece of content.pieces) {
    if (!piece.locked && piece.kind === "text") stretches[stretches.length - 1] += piece.text;
    else if (piece.text.trim()) stretches.push("");
  }
  const [first, ...others] = stretches.map(letters);
  const last = others.pop();
  const whole = letters(text);
  if (!first && !last && !others.some(Boolean)) return Boolean(content.text && text) && !whole;
  if (last === undefined) return whole === first;
  let position = first.length;
  for (const stretch of others) {
    const found = whole.indexOf(stretch, position);
    if (found < 0) return false;
    position = found + stretch.length;
  }
  return whole.startsWith(first) && whole.slice(position).endsWith(last);
}

/** @param {string} text */
function letters(text) {
  return text.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();
}
