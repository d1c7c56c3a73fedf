import { unchangedEnds } from "../text.js";

/**
 * @import { Change, Edit, Span } from "../hosts/host.js"
 *
 * @typedef {object} Piece
 * @property {string} text
 * @property {Change} [insertedBy]
 * @property {(Change | "user")[]} deletedBy
 * @property {Change[]} about The changes whose span it is part of.
 */

/**
 * A paragraph with all that changes have deleted and inserted in it. Any change can be switched off
 * and on again, whatever was written beside it since.
 */
export class EditedParagraph {
  /** @type {Piece[]} */
  #pieces;
  /** @type {Set<Change | "user">} */
  #inForce = new Set(["user"]);
  /** The changes whose place the user has typed over. @type {Set<Change>} */
  #overwritten = new Set();

  /**
   * @param {string} id
   * @param {string} text
   */
  constructor(id, text) {
    this.id = id;
    this.#pieces = [{ text, deletedBy: [], about: [] }];
  }

  get text() {
    return this.#pieces.map((piece) => (this.#shows(piece) ? piece.text : "")).join("");
  }

  /** @param {Change[]} changes Written together, so that all their offsets are those of `text`. */
  apply(changes) {
    for (const change of changes) {
      for (const piece of this.#piecesIn(change)) piece.about.push(change);
      this.#replace({ start: change.start, end: change.start, text: "" }, change);
      this.#inForce.add(change);
    }
    const edits = changes.flatMap((change) => change.edits.map((edit) => ({ ...edit, change })));
    edits.sort((a, b) => a.start - b.start || a.end - b.end);
    for (const edit of edits.reverse()) this.#replace(edit, edit.change);
  }

  /** @param {Change} change */
  toggle(change) {
    if (!this.#inForce.delete(change)) this.#inForce.add(change);
  }

  /**
   * Whether the change can be switched now: nothing has deleted its text or typed over its place.
   * @param {Change} change
   */
  mayToggle(change) {
    const own = this.#pieces.filter(({ insertedBy }) => insertedBy === change);
    const isCovered = own.some(({ deletedBy }) => deletedBy.some((by) => this.#inForce.has(by)));
    return !isCovered && !this.#overwritten.has(change);
  }

  /**
   * Returns the change that `toggle` amounts to, with offsets in `text`.
   * @param {Change} change
   * @returns {Change}
   */
  toggling(change) {
    const shown = this.#pieces.map((piece) => this.#shows(piece));
    /** @type {Edit[]} */
    const edits = [];
    const span = { start: Number.POSITIVE_INFINITY, end: 0 };
    let start = 0;
    this.toggle(change);
    for (const [n, piece] of this.#pieces.entries()) {
      const end = shown[n] ? start + piece.text.length : start;
      if (changesOf(piece).includes(change)) {
        Object.assign(span, { start: Math.min(span.start, start), end });
      }
      if (piece.text && shown[n] !== this.#shows(piece)) {
        if (edits.at(-1)?.end !== start) edits.push({ start, end: start, text: "" });
        const edit = edits[edits.length - 1];
        Object.assign(edit, { end, text: shown[n] ? edit.text : edit.text + piece.text });
      }
      start = end;
    }
    this.toggle(change);
    return { ...change, ...span, paragraph: this.id, edits };
  }

  /**
   * Takes over what the user has typed in a stretch.
   * @param {Span} span
   * @param {string} now What stands there now.
   */
  retype({ start, end }, now) {
    const { head, tail } = unchangedEnds(this.text.slice(start, end), now);
    const edit = { start: start + head, end: end - tail, text: now.slice(head, now.length - tail) };
    if (edit.start === edit.end && !edit.text) return;
    const pieces = this.#piecesIn(edit);
    const inside = this.#pieces.slice(
      this.#pieces.indexOf(pieces[0]),
      this.#pieces.indexOf(pieces[pieces.length - 1]) + 1,
    );
    for (const change of inside.flatMap(changesOf)) this.#overwritten.add(change);
    this.#replace(edit, "user");
  }

  /**
   * @param {Edit} edit
   * @param {Change | "user"} by
   */
  #replace(edit, by) {
    const old = this.#piecesIn(edit);
    for (const piece of old) piece.deletedBy.push(by);
    const last = old.at(-1);
    const index = last ? this.#pieces.indexOf(last) + 1 : this.#splitAt(edit.start);
    const insertedBy = by === "user" ? undefined : by;
    this.#pieces.splice(index, 0, { text: edit.text, insertedBy, deletedBy: [], about: [] });
  }

  /** @param {Span} span */
  #piecesIn({ start, end }) {
    const [first, behind] = [this.#splitAt(start), this.#splitAt(end)];
    return this.#pieces.slice(first, behind).filter((piece) => piece.text && this.#shows(piece));
  }

  /**
   * @param {number} offset
   * @returns {number} The index of the piece whose text now begins there.
   */
  #splitAt(offset) {
    let start = 0;
    for (const [index, piece] of this.#pieces.entries()) {
      const length = this.#shows(piece) ? piece.text.length : 0;
      if (offset === start && length) return index;
      if (offset < start + length) {
        const parts = [piece.text.slice(0, offset - start), piece.text.slice(offset - start)];
        const copy = (/** @type {string} */ text) => {
          return { ...piece, text, deletedBy: [...piece.deletedBy], about: [...piece.about] };
        };
        this.#pieces.splice(index, 1, ...parts.map(copy));
        return index + 1;
      }
      start += length;
    }
    return this.#pieces.length;
  }

  /** @param {Piece} piece */
  #shows({ insertedBy, deletedBy }) {
    return (
      this.#inForce.has(insertedBy ?? "user") && !deletedBy.some((by) => this.#inForce.has(by))
    );
  }
}

/** @param {Piece} piece */
function changesOf({ insertedBy, deletedBy, about }) {
  return [insertedBy, ...deletedBy, ...about].filter((by) => typeof by === "object");
}
