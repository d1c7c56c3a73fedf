/** Characters that have no ink, or that look like others. */

import { t } from "./strings.js";

export const INVISIBLE = /(\s|(?!\u200d)\p{Cf}|[\u2011\ufffc])/u;

/** @param {string} character */
export function nameOf(character) {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return t.characters[character] ?? `${t.otherCharacter} U+${code}`;
}

/**
 * Whether two texts differ, if at all, only in characters without ink.
 * @param {string} a
 * @param {string} b
 */
export function haveSameInk(a, b) {
  const [first, second] = [a, b].map((text) =>
    text.replace(/[\s\p{Cf}]/gu, "").replaceAll("\u2011", "-"),
  );
  return first === second;
}

/**
 * Returns both texts with their invisible characters named, such as `5[no-break space]%`.
 * @param {string} before
 * @param {string} after
 * @returns {string[] | undefined} Undefined if a reader can see how they differ.
 */
export function spelledOut(before, after) {
  const [old, now] = [before, after].map((text) => text.split(/\s+/).length);
  if (before === after || old !== now || !haveSameInk(before, after)) return undefined;
  const everywhere = new RegExp(INVISIBLE, "gu");
  return [before, after].map((text) => text.replace(everywhere, (each) => `[${nameOf(each)}]`));
}
