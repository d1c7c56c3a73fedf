import { groupBy } from "../lists.js";
import { textOf } from "./suggestions.js";

/**
 * @import { Edit, Paragraph, Reading, Span } from "../hosts/host.js"
 * @import { Suggestion } from "./suggestions.js"
 *
 * @typedef {object} Entry A paragraph, and what the review knows of it.
 * @property {Paragraph & { pending?: Edit[] }} paragraph As the server takes it.
 * @property {string} text
 * @property {Span} [selected]
 * @property {boolean} byHand The host cannot edit it.
 * @property {Suggestion[]} suggestions As of its last examination.
 * @property {boolean} examined False if it has changed since. Its suggestions are then not shown.
 * @property {boolean} previewed Its suggestions are shown although it was examined out of context.
 * @property {"waiting" | "done"} [model] Whether the grammar model has answered for it.
 */

/**
 * @param {Paragraph} paragraph
 * @param {Reading["pending"]} pending
 */
export function describe(paragraph, pending) {
  const revisions = pending.get(paragraph.id);
  return {
    paragraph: revisions?.length ? { ...paragraph, pending: revisions } : paragraph,
    text: textOf(paragraph),
    examined: false,
    previewed: false,
  };
}

/**
 * Returns the paragraph's suggestions that lie in the selection, or all if there is none.
 * @param {Entry} entry
 */
export function selectedOf({ suggestions, selected }) {
  if (!selected) return suggestions;
  return suggestions.filter(({ start, end }) => start >= selected.start && end <= selected.end);
}

/** @param {Entry[]} entries */
export function sizeOf(entries) {
  return entries.reduce((size, { text }) => size + text.length, 0);
}

/** @param {Paragraph} paragraph */
export function signature({ id: _, ...content }) {
  return JSON.stringify(content);
}

/**
 * @param {Entry[]} entries
 * @param {number} size
 */
export function inBatches(entries, size) {
  /** @type {Entry[][]} */
  const batches = [];
  let filled = 0;
  for (const entry of entries) {
    if (!batches.length || filled > size) {
      batches.push([]);
      filled = 0;
    }
    batches[batches.length - 1].push(entry);
    filled += entry.text.length;
  }
  return batches;
}

/**
 * An earlier reading of the whole document, with the selected paragraphs in their places.
 * @param {Paragraph[]} document
 * @param {Paragraph[]} selection
 */
export function placeIn(document, selection) {
  const waiting = groupBy([...selection].reverse(), textOf);
  const placed = document.map(
    (each) => waiting.get(textOf(each))?.pop() ?? { ...each, id: `around-${each.id}` },
  );
  return [...placed, ...[...waiting.values()].flat()];
}
