/** Questions about a paragraph's content. */

import { splitsPair } from "../../text.js";
import { OBJECT } from "./ooxml/paragraph.js";

/**
 * @import { Edit, Span } from "../host.js"
 * @import { Content, Piece } from "./ooxml/paragraph.js"
 */

/** Word searches for at most 255 characters, and an escaped one counts twice. */
export const LONGEST_SEGMENT = 120;

/**
 * The open revisions. A deletion and an insertion that touch are one.
 * @param {Content} content
 */
export function pendingOf({ pieces }) {
  /** @type {Edit[]} */
  const pending = [];
  for (const { kind, text, start, insertedBy } of pieces) {
    if (kind !== "deleted" && (kind !== "text" || insertedBy === undefined)) continue;
    if (pending.at(-1)?.end !== start) pending.push({ start, end: start, text: "" });
    const revision = pending[pending.length - 1];
    if (kind === "deleted") revision.text += text;
    else revision.end += text.length;
  }
  return pending;
}

/**
 * The index of the piece that holds the character at `offset`, or -1.
 * @param {Content} content
 * @param {number} offset
 */
export function indexAt({ pieces, text }, offset) {
  if (offset < 0 || offset >= text.length) return -1;
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * @param {Content} content
 * @param {number} offset
 * @returns {Piece | undefined}
 */
export function pieceAt(content, offset) {
  return content.pieces[indexAt(content, offset)];
}

/**
 * The pieces from the first character of a span to its last, with all that lies between.
 * @param {Content} content
 * @param {Span} span
 */
export function piecesIn(content, { start, end }) {
  if (start >= end) return [];
  return content.pieces.slice(indexAt(content, start), indexAt(content, end - 1) + 1);
}

/**
 * The looks of the deleted text that stands at an offset.
 * @param {Content} content
 * @param {number} offset
 */
export function deletedLooksAt({ pieces }, offset) {
  const deleted = pieces.filter(({ kind, start }) => kind === "deleted" && start === offset);
  return deleted.map(({ format }) => format.look);
}

/**
 * The stretches of a span that a search can find: plain text with no mark or deletion inside.
 * @param {Content} content
 * @param {Span} span
 */
export function segmentsOf(content, span) {
  /** @type {Span[]} */
  const stretches = [];
  let isBroken = true;
  for (const { kind, text, start, format } of piecesIn(content, span)) {
    const isPlain = kind === "text" && !format.hidden && ![OBJECT, "\t", "\n"].includes(text);
    const end = Math.min(start + text.length, span.end);
    if (isPlain && isBroken) stretches.push({ start: Math.max(start, span.start), end });
    else if (isPlain) stretches[stretches.length - 1].end = end;
    isBroken = !isPlain;
  }
  return stretches.flatMap((stretch) => inShortParts(content.text, stretch));
}

/**
 * @param {string} text
 * @param {Span} span
 */
function inShortParts(text, span) {
  const parts = [];
  for (let { start } = span; start < span.end; ) {
    let end = Math.min(start + LONGEST_SEGMENT, span.end);
    if (end < span.end && splitsPair(text, end)) end -= 1;
    parts.push({ start, end });
    start = end;
  }
  return parts;
}
