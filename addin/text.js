/** @import { Edit } from "./hosts/host.js" */

/**
 * @param {string} text
 * @param {Edit} edit
 */
export function edited(text, edit) {
  return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
}

/**
 * Whether an offset lies between the halves of one character, such as an emoji.
 * @param {string} text
 * @param {number} offset
 */
export function splitsPair(text, offset) {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/**
 * Counts the units that two texts share at their start, and then at their end.
 * @param {string} a
 * @param {string} b
 */
export function unchangedEnds(a, b) {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head]) head += 1;
  if (splitsPair(a, head)) head -= 1;
  while (head + tail < most && a.at(-tail - 1) === b.at(-tail - 1)) tail += 1;
  if (tail && splitsPair(a, a.length - tail)) tail -= 1;
  return { head, tail };
}
