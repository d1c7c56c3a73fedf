/** Tells which paragraph is which: between Word's list and an export, and between then and now. */

import { plain, readsAs, resembles } from "./text-variants.js";

/** @import { Content } from "./ooxml/paragraph.js" */

const LOOK_AHEAD = 30;

/**
 * For each of Word's paragraphs the exported one, if there is one beyond doubt.
 * @param {string[]} texts
 * @param {Content[]} contents
 * @returns {(Content | undefined)[]}
 */
export function align(texts, contents) {
  /** @type {(Content | undefined)[]} */
  const aligned = texts.map(() => undefined);
  for (let i = 0, j = 0; i < texts.length && j < contents.length; i += 1, j += 1) {
    if (!resembles(contents[j], texts[i])) {
      const next = nextPair(texts, contents, i, j);
      if (!next || next[0] - i === next[1] - j) continue;
      [i, j] = next;
    }
    aligned[i] = contents[j];
  }
  return aligned;
}

/**
 * The nearest paragraphs from here on that have the same text.
 * @param {string[]} texts
 * @param {Content[]} contents
 * @param {number} i
 * @param {number} j
 */
function nextPair(texts, contents, i, j) {
  for (let distance = 1; distance <= LOOK_AHEAD; distance += 1) {
    for (let skipped = 0; skipped <= distance; skipped += 1) {
      const [text, content] = [texts[i + skipped], contents[j + distance - skipped]];
      if (text && content?.text && readsAs(content, text)) {
        return [i + skipped, j + distance - skipped];
      }
    }
  }
  return undefined;
}

/**
 * The paragraph that was asked for, in an export that may hold an empty one more, or its whole row.
 * @param {Content[]} contents
 * @param {string} text Word's.
 * @param {number} [inRow]
 * @returns {Content | undefined}
 */
export function pick(contents, text, inRow) {
  const exact = contents.filter((content) => readsAs(content, text));
  const likely = exact.length ? exact : contents.filter((content) => resembles(content, text));
  const [first, ...others] = contents;
  const isWordless = first?.pieces.every((piece) => piece.locked);
  if (first?.text && isWordless && others.every((each) => !each.text)) return first;
  return likely.find((content) => content.inRow === inRow) ?? likely[0];
}

/**
 * Where each earlier paragraph is now, or -1. Texts that occur once identify their paragraphs, and
 * these their neighbours.
 * @param {string[]} earlierTexts
 * @param {string[]} currentTexts
 */
export function follow(earlierTexts, currentTexts) {
  const [before, now] = [earlierTexts.map(plain), currentTexts.map(plain)];
  const [onceBefore, onceNow] = [singles(before), singles(now)];
  const places = before.map((text) => (onceBefore.has(text) ? (onceNow.get(text) ?? -1) : -1));
  const taken = new Set(places);
  /** @type {(index: number) => number} */
  const placeOf = (index) => (index < 0 ? -1 : (places[index] ?? now.length));
  /** @type {(index: number, step: number) => void} */
  const extend = (index, step) => {
    if (places[index] >= 0 || places[index - step] === -1) return;
    const place = placeOf(index - step) + step;
    if (now[place] !== before[index] || taken.has(place)) return;
    places[index] = place;
    taken.add(place);
  };
  for (let index = 0; index < before.length; index += 1) extend(index, 1);
  for (let index = before.length - 1; index >= 0; index -= 1) extend(index, -1);

  for (let start = places.indexOf(-1), end = 0; start >= 0; start = places.indexOf(-1, end)) {
    for (end = start; places[end] === -1; ) end += 1;
    const first = placeOf(start - 1) + 1;
    const edited = Array.from({ length: end - start }, (_, n) => first + n);
    if (placeOf(end) - first !== edited.length || edited.some((n) => taken.has(n))) continue;
    for (const [n, place] of edited.entries()) places[start + n] = place;
  }
  return places;
}

/**
 * The place of each text that occurs once.
 * @param {string[]} texts
 */
function singles(texts) {
  const places = new Map(texts.map((text, index) => [text, index]));
  for (const [index, text] of texts.entries()) if (places.get(text) !== index) places.delete(text);
  return places;
}
