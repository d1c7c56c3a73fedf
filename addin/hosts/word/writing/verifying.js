/** Compares a paragraph after writing with what it was and what it should be. */

import { groupBy } from "../../../lists.js";
import { edited } from "../../../text.js";

/**
 * @import { Edit } from "../../host.js"
 * @import { Content, Piece } from "../ooxml/paragraph.js"
 */

/**
 * Whether all that happened is tracked: rejecting it would give the old text in its old format,
 * with every link, bookmark, comment and field, and with other people's insertions.
 * @param {Content} before
 * @param {Content} after
 */
export function isOnlyTracked(before, after) {
  const [old, now] = [byAuthor(before), byAuthor(after)];
  const differing = [...new Set([...old.keys(), ...now.keys()])].filter(
    (author) => old.get(author) !== now.get(author),
  );
  // Word does not say who the user is: one author's insertions may differ.
  return (
    !differing.includes(undefined) &&
    differing.length <= 1 &&
    after.enclosures.length >= before.enclosures.length &&
    keepsCommentMarks(before, after)
  );
}

/**
 * Whether each comment's mark is still there, behind the same text. A co-author may add others.
 * @param {Content} before
 * @param {Content} after
 */
function keepsCommentMarks(before, after) {
  const [old, now] = [before, after].map(({ pieces, commentMarks }) =>
    commentMarks.map((count) => lengthWithoutInsertions(pieces.slice(0, count))),
  );
  let from = 0;
  return old.every((place) => {
    from = now.indexOf(place, from) + 1;
    return from > 0;
  });
}

/** @param {Piece[]} pieces */
function lengthWithoutInsertions(pieces) {
  return pieces
    .filter(({ kind, insertedBy }) => kind !== "code" && insertedBy === undefined)
    .reduce((sum, { text }) => sum + text.length, 0);
}

/**
 * The text that each author inserted, and under `undefined` the rest, deleted or not.
 * @param {Content} content
 */
function byAuthor({ pieces }) {
  const texts = pieces.filter(({ kind }) => kind === "text" || kind === "deleted");
  const groups = groupBy(texts, ({ insertedBy }) => insertedBy);
  return new Map([...groups].map(([author, group]) => [author, formatted(group, "look")]));
}

/**
 * Whether rules would see the same in both.
 * @param {Content} a
 * @param {Content} b
 */
export function readsAlike(a, b) {
  const [first, second] = [a, b].map(({ pieces }) => pieces.filter(({ kind }) => kind === "text"));
  return formatted(first, "style") === formatted(second, "style");
}

/**
 * The text with each change of a property spelled out, however it is cut into runs.
 * @param {Piece[]} pieces
 * @param {"look" | "style"} property
 */
function formatted(pieces, property) {
  return pieces
    .map(({ text, format }, n) => {
      const isSame = n && pieces[n - 1].format[property] === format[property];
      return isSame ? text : `\0${format[property]}\0${text}`;
    })
    .join("");
}

/**
 * How many of the effects took place. Word stops at a failure, so they are the first ones. Its
 * smart cut may also have deleted a space beside a deletion.
 * @param {string} before
 * @param {Edit[]} effects
 * @param {string} now
 * @returns {{ count: number, lostSpaces: number[] } | undefined} Undefined if nothing explains it.
 */
export function progressOf(before, effects, now) {
  let best = before === now ? { count: 0, lostSpaces: /** @type {number[]} */ ([]) } : undefined;
  let [text, deletions] = [before, 0];
  for (const [n, effect] of effects.entries()) {
    text = edited(text, effect);
    if (!effect.text) deletions += 1;
    const lost = text.length - now.length;
    if (lost < 0 || lost > Math.min(deletions, best?.lostSpaces.length ?? deletions)) continue;
    const lostSpaces = spacesLost(text, now);
    if (lostSpaces) best = { count: n + 1, lostSpaces };
  }
  return best;
}

/**
 * The offsets in `now` at which spaces are missing, if that is all the difference.
 * @param {string} wanted
 * @param {string} now
 */
function spacesLost(wanted, now) {
  const offsets = [];
  let offset = 0;
  for (let at = 0; at < wanted.length; at += 1) {
    if (wanted[at] === now[offset]) offset += 1;
    else if (wanted[at] === " ") offsets.push(offset);
    else return undefined;
  }
  return offset === now.length ? offsets : undefined;
}
