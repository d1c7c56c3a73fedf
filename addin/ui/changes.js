/** Shows a change to a text the way Word shows a revision, with invisible characters marked. */

import { haveSameInk, INVISIBLE, nameOf } from "./characters.js";
import { el, spoken } from "./dom.js";
import { t } from "./strings.js";

/**
 * @import { Edit, Span } from "../hosts/host.js"
 * @import { Child } from "./dom.js"
 */

/** Word's own formatting marks, where it has one. @type {Record<string, string>} */
const MARKS = {
  " ": "·",
  "\u00a0": "°",
  "\u202f": "°",
  "\u2009": "·",
  "\u00ad": "¬",
  "\u2011": "-",
  "\t": "→",
  "\n": "↵",
  "\ufffc": "▫",
};

const DASH = /([\p{Pd}\u2212])/u;

/**
 * The text, with a mark and a name for each invisible character but single spaces between words.
 * @param {string} text
 * @param {string} [other] What it is compared with: if only the spacing differs, all of it shows.
 * @returns {Child[]}
 */
export function visible(text, other) {
  const spacingOnly = other !== undefined && haveSameInk(text, other);
  const pieces = text.split(INVISIBLE);
  /** @type {Child[]} */
  const shown = [pieces[0]];
  for (let n = 1, at = pieces[0].length; n < pieces.length; n += 2) {
    const [character, following] = [pieces[n], pieces[n + 1]];
    const isBetweenWords = at > 0 && /^\S \S$/.test(text.slice(at - 1, at + 2));
    if (isBetweenWords && !spacingOnly) shown.push(`${shown.pop()} ${following}`);
    else shown.push(mark(character), following);
    at += character.length + following.length;
  }
  return shown;
}

/** @param {string} character */
function mark(character) {
  const name = nameOf(character);
  const narrow = character === "\u202f" || character === "\u2009";
  return el(
    "span",
    {
      class: narrow ? "invisible narrow" : "invisible",
      role: "img",
      "aria-label": name,
      title: name,
    },
    MARKS[character] ?? "¤",
  );
}

/**
 * Returns deleted text. A line through a dash, a space or a lone mark would hide it or make it look
 * like another, so those stand in a frame instead.
 * @param {string} text
 * @param {string} [other] What it is compared with.
 */
export function struck(text, other) {
  if (isOnlyMarks(text)) return el("del", { class: "marks" }, visible(text, other));
  /** @type {(piece: Child) => Child[]} */
  const sparingDashes = (piece) =>
    typeof piece === "string"
      ? piece.split(DASH).map((part, n) => (n % 2 ? el("span", { class: "dash" }, part) : part))
      : [piece];
  return el("del", {}, visible(text, other).flatMap(sparingDashes));
}

/** @param {string} text */
function isOnlyMarks(text) {
  return !/[\p{L}\p{N}]/u.test(text);
}

/**
 * A deletion and an insertion side by side. Either may be empty.
 * @param {string} before
 * @param {string} after
 * @returns {Child[]}
 */
export function revision(before, after) {
  return [
    before && spoken(` ${t.deleted}: `),
    before && struck(before, after),
    after && spoken(` ${t.inserted}: `),
    after && el("ins", { class: isOnlyMarks(after) && "marks" }, visible(after, before)),
    spoken("; "),
  ];
}

/**
 * A span of a paragraph in its sentence, with the edits as revisions or, without any, highlighted.
 * @param {string} text The paragraph.
 * @param {Span} span
 * @param {Edit[]} [edits] In the order of the text.
 * @returns {Child[]}
 */
export function inSentence(text, span, edits = []) {
  const start = Math.min(span.start, edits[0]?.start ?? span.start);
  const end = Math.max(span.end, edits.at(-1)?.end ?? span.end);
  const middle = edits.length
    ? edited(text, { start, end }, edits)
    : [el("mark", {}, visible(text.slice(start, end)))];
  return [plain(leadIn(text, start)), ...middle, plain(leadOut(text, end))];
}

/**
 * @param {string} text
 * @param {Span} span
 * @param {Edit[]} edits
 */
function edited(text, { start, end }, edits) {
  const pieces = edits.flatMap((edit, index) => [
    plain(text.slice(edits[index - 1]?.end ?? start, edit.start)),
    ...revision(text.slice(edit.start, edit.end), edit.text),
  ]);
  return [...pieces, plain(text.slice(edits.at(-1)?.end, end))];
}

/** @param {string} text */
function plain(text) {
  return text.replaceAll("\ufffc", MARKS["\ufffc"]).replace(/[\t\n]/g, " ");
}

const REACH = 60;
/** A stop after a whole word, before a capital: not the one in "z. B." or "1. Mai". */
const SENTENCE_EDGE = /(\p{Ll}{4}[.!?][»”"’]?\ufffc?)\s+(?=[«„“"]?\p{Lu})/gu;

/**
 * The spaces between sentences. It uses no lookbehind, which WebKit before 16.4 cannot parse.
 * @param {string} text
 * @returns {Span[]}
 */
function sentenceEdges(text) {
  return [...text.matchAll(SENTENCE_EDGE)].map(({ index, 0: whole, 1: ending }) => ({
    start: index + ending.length,
    end: index + whole.length,
  }));
}

/**
 * The sentence up to an offset, cut at a word if it is long.
 * @param {string} text
 * @param {number} offset
 */
function leadIn(text, offset) {
  const near = text.slice(Math.max(0, offset - REACH), offset);
  // Two more characters show whether a sentence starts right at the offset.
  const ahead = text.slice(offset, offset + 2);
  const edge = sentenceEdges(near + ahead).at(-1);
  if (edge && edge.end <= near.length) return near.slice(edge.end);
  return offset > REACH ? `… ${near.replace(/^\S{0,20}\s|^[\udc00-\udfff]/, "")}` : near;
}

/**
 * The sentence from an offset, cut at a word if it is long.
 * @param {string} text
 * @param {number} offset
 */
function leadOut(text, offset) {
  const near = text.slice(offset, offset + REACH);
  const behind = text.slice(Math.max(0, offset - 6), offset);
  const [edge] = sentenceEdges(behind + near);
  if (edge && edge.start >= behind.length) return near.slice(0, edge.start - behind.length);
  const cut = offset + REACH < text.length;
  return cut ? `${near.replace(/\s\S{0,20}$|[\ud800-\udbff]$/, "")} …` : near;
}
