/** Decides which insertions and deletions make an edit, without touching Word. */

import { splitsPair, unchangedEnds } from "../../../text.js";
import { deletedLooksAt, indexAt, pieceAt, piecesIn, segmentsOf } from "../content.js";

/**
 * @import { Edit, Span } from "../../host.js"
 * @import { Content } from "../ooxml/paragraph.js"
 *
 * @typedef {object} Move One call to Word. Offsets are those of the text just before it.
 * @property {Edit} effect An insertion or a deletion.
 * @property {Span} target The text to delete, or to insert beside.
 * @property {Span} source The target in the text before any move.
 * @property {string[]} [looks] Those that an insertion may come out with, the wanted one first.
 * @property {boolean} [isDoubtful] An insertion's format cannot be foreseen, even in a known Word.
 * @property {Assumption} [assumption] For an insertion between two formats.
 *
 * @typedef {"left" | "right"} Side
 *
 * @typedef {Partial<Record<Side, boolean>>} FromOutside Whether this Word formats new text not like
 *   the target on that side of it, but like the other neighbour. Absent until we have seen it.
 *
 * @typedef {object} Assumption What a move assumes of `FromOutside`.
 * @property {Side} side
 * @property {boolean} fromOutside
 * @property {(look: string | undefined) => boolean} isRefuted Tells by the new text's look.
 *
 * @typedef {object} Spot Where new text goes.
 * @property {number} offset
 * @property {Side} like The neighbour whose format it should have.
 * @property {boolean} [anyhow] Even if this Word is known to give it the other neighbour's format.
 */

const ANCHOR_LENGTH = 8;

/**
 * An edit of unevenly formatted text, cut down so that each part can keep its own format.
 * @param {Content} content
 * @param {Edit} edit
 * @returns {Edit[]}
 */
export function evenParts(content, edit) {
  const old = content.text.slice(edit.start, edit.end);
  if (old === edit.text) return [];
  if (isEven(content, edit)) return [edit];
  const [oldWords, newWords] = [old, edit.text].map((text) => text.split(/(\s+)/));
  if (oldWords.length > 1 && oldWords.length === newWords.length) {
    const isOnlyWords = oldWords.every((word, n) => (n % 2 ? word === newWords[n] : word));
    let end = edit.start;
    const parts = oldWords.map((word, n) => {
      end += word.length;
      return { start: end - word.length, end, text: newWords[n] };
    });
    if (isOnlyWords) return parts.flatMap((part) => evenParts(content, part));
  }
  const { head, tail: shared } = unchangedEnds(old, edit.text);
  // The raised "st" of "1st" belongs to the figure, and must not end "first".
  const isRaised = (/** @type {number} */ offset) => pieceAt(content, offset)?.format.raised;
  const joint = edit.end - shared;
  const losesBase = head + shared < old.length && isRaised(joint) && !isRaised(joint - 1);
  const tail = losesBase ? 0 : shared;
  const text = edit.text.slice(head, edit.text.length - tail);
  return [{ start: edit.start + head, end: edit.end - tail, text }];
}

/**
 * @param {Content} content
 * @param {Span} span
 */
function isEven(content, span) {
  const pieces = piecesIn(content, span).filter(({ kind }) => kind === "text");
  const isInside = (/** @type {number} */ offset) => span.start < offset && offset < span.end;
  return (
    pieces.every(({ format, locked }) => !locked && format.look === pieces[0].format.look) &&
    !content.enclosures.some(({ start, end }) => start < end && (isInside(start) || isInside(end)))
  );
}

/** Plans the edits of one paragraph. */
export class Planner {
  #content;
  #fromOutside;

  /**
   * @param {Content} content
   * @param {FromOutside} fromOutside
   */
  constructor(content, fromOutside) {
    this.#content = content;
    this.#fromOutside = fromOutside;
  }

  /**
   * The insertion comes first, so that the old text is there to lend its format.
   * @param {Edit} edit
   * @returns {Move[] | undefined} Undefined if it cannot be made safely.
   */
  moves(edit) {
    const { start, end, text } = edit;
    const pieces = piecesIn(this.#content, edit).filter(({ kind }) => kind === "text");
    if (pieces.some(({ locked }) => locked)) return undefined;
    const emptied = this.#content.enclosures.filter(
      (each) => start <= each.start && each.start < each.end && each.end <= end,
    );
    if (!text) return emptied.length ? undefined : this.#deletions(edit, 0);
    for (const spot of start < end ? this.#spotsFor(edit) : this.#spotsAt(edit)) {
      const { offset } = spot;
      const keepsAll = emptied.every((each) => each.start < offset && offset < each.end);
      const insertion = keepsAll && this.#insertion(spot, edit);
      if (!insertion) continue;
      const behind = this.#deletions({ start: offset, end }, text.length);
      return [insertion, ...behind, ...this.#deletions({ start, end: offset }, 0)];
    }
    return undefined;
  }

  /**
   * After the old text, as a typist would; else before or inside it, where that alone keeps the
   * new text in its format, link, bookmark or comment.
   * @param {Edit} edit
   * @returns {Generator<Spot>}
   */
  *#spotsFor(edit) {
    const { start, end } = edit;
    const look = this.#mainLook(edit);
    const follows = (/** @type {number} */ offset) =>
      this.#lookAt(offset - 1) === look && !this.#isEdge(offset, "end");
    // Word's smart cut would take a space along with old text that stands between these.
    const invitesCut = this.#content.text[start - 1] === " " && /^[ .,;:!?]/.test(edit.text);
    if (follows(end) && !invitesCut) yield { offset: end, like: "left" };
    if (this.#lookAt(start) === look && !this.#isEdge(start, "start")) {
      yield { offset: start, like: "right" };
    }
    for (let offset = end - 1; offset > start; offset -= 1) {
      if (follows(offset) && !splitsPair(this.#content.text, offset))
        yield { offset, like: "left" };
    }
    if (follows(end)) yield { offset: end, like: "left", anyhow: true };
  }

  /**
   * @param {Edit} insertion
   * @returns {Spot[]}
   */
  #spotsAt({ start: offset, text }) {
    const [before, after] = [offset - 1, offset].map((at) => this.#content.text[at] ?? "");
    const [joinsLeft, joinsRight] = [before + text[0], text.at(-1) + after].map((joint) =>
      /^[\p{L}\p{N}]{2}$/u.test(joint),
    );
    const opensWord = /^\s\S$/.test(before + after);
    const leansRight = !joinsLeft && (joinsRight || opensWord || this.#isEdge(offset, "end"));
    /** @type {Side[]} */
    const sides = leansRight ? ["right", "left"] : ["left", "right"];
    const isRaised = (/** @type {Side} */ side) =>
      pieceAt(this.#content, side === "left" ? offset - 1 : offset)?.format.raised;
    const level = sides.filter((side) => !isRaised(side));
    const usable = level.length && text.trim() ? level : [...new Set([...level, ...sides])];
    return [false, true].flatMap((anyhow) => usable.map((like) => ({ offset, like, anyhow })));
  }

  /**
   * @param {Spot} spot
   * @param {Edit} edit
   * @returns {Move | undefined}
   */
  #insertion({ offset, like, anyhow }, { start, end, text }) {
    const [left, right] = [offset - 1, offset].map((at) => pieceAt(this.#content, at));
    const [model, other] = like === "left" ? [left, right] : [right, left];
    if (!model || model.locked || other?.format.hidden) return undefined;
    const differs = other !== undefined && other.format.look !== model.format.look;
    const isSeamless = other !== undefined && !other.locked && !this.#hasMark(offset);
    const either = isSeamless ? "left" : like;
    const side = differs ? this.#sideFor(like, isSeamless) : either;
    if (!side && !anyhow) return undefined;
    const isAfter = (side ?? like) === "left";
    const target = isAfter ? this.#anchorBefore(offset, start) : this.#charAt(offset);
    if (!target) return undefined;
    const looks = [model.format.look];
    // Text that replaces nothing may look like either neighbour, as it would when typed.
    if (differs && !side && start === end) looks.push(other.format.look);
    const touchesDeletion = deletedLooksAt(this.#content, offset).some((look) => look !== looks[0]);
    const isDoubtful = touchesDeletion || (differs && side !== like);
    const effect = { start: offset, end: offset, text };
    const move = { effect, target, source: target, looks, isDoubtful };
    if (!differs || !side) return move;
    // Text that takes after a note mark or picture may get neither neighbour's look.
    const isRefuted = (/** @type {string | undefined} */ look) =>
      other.locked ? look !== model.format.look : look === other.format.look;
    return { ...move, assumption: { side, fromOutside: side !== like, isRefuted } };
  }

  /**
   * The side whose text to insert beside, in order to get the format of `like`.
   * @param {Side} like
   * @param {boolean} isSeamless Whether the other side may be used.
   * @returns {Side | undefined}
   */
  #sideFor(like, isSeamless) {
    if (!this.#fromOutside[like]) return like;
    const opposite = like === "left" ? "right" : "left";
    return isSeamless && this.#fromOutside[opposite] !== false ? opposite : undefined;
  }

  /**
   * Text that ends at `offset`: the old text if there is any, as that is searched for anyway.
   * @param {number} offset
   * @param {number} editStart
   */
  #anchorBefore(offset, editStart) {
    const { text } = this.#content;
    let start = editStart;
    if (start === offset) {
      const word = /\S*\s?$/.exec(text.slice(Math.max(0, offset - ANCHOR_LENGTH), offset));
      start -= word?.[0].length ?? 1;
      if (splitsPair(text, start)) start -= 1;
    }
    const last = segmentsOf(this.#content, { start, end: offset }).at(-1);
    return last?.end === offset ? last : undefined;
  }

  /** @param {number} start */
  #charAt(start) {
    const end = start + (splitsPair(this.#content.text, start + 1) ? 2 : 1);
    return segmentsOf(this.#content, { start, end }).at(0);
  }

  /**
   * Segment by segment, so that no mark between them is deleted.
   * @param {Span} span
   * @param {number} shift
   * @returns {Move[]}
   */
  #deletions(span, shift) {
    return segmentsOf(this.#content, span)
      .reverse()
      .map((source) => {
        const target = { start: source.start + shift, end: source.end + shift };
        return { effect: { ...target, text: "" }, target, source };
      });
  }

  /**
   * Returns the look of most characters on the base line. In a tie the last wins, as initials stand out.
   * @param {Span} span
   */
  #mainLook(span) {
    const all = piecesIn(this.#content, span).filter(({ kind }) => kind === "text");
    const level = all.filter(({ format }) => !format.raised);
    /** @type {Map<string, number>} */
    const counts = new Map();
    for (const { start, text, format } of (level.length ? level : all).reverse()) {
      const length = Math.min(start + text.length, span.end) - Math.max(start, span.start);
      counts.set(format.look, (counts.get(format.look) ?? 0) + length);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0][0];
  }

  /** @param {number} offset */
  #lookAt(offset) {
    return pieceAt(this.#content, offset)?.format.look;
  }

  /**
   * @param {number} offset
   * @param {"start" | "end"} edge
   */
  #isEdge(offset, edge) {
    return this.#content.enclosures.some((each) => each[edge] === offset && each.start < each.end);
  }

  /** @param {number} offset Between two characters. */
  #hasMark(offset) {
    const [left, right] = [offset - 1, offset].map((at) => indexAt(this.#content, at));
    return this.#content.pieces.slice(left, right).some(({ kind }) => kind === "mark");
  }
}
