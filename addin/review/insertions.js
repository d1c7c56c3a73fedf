import { groupBy } from "../lists.js";
import { edited } from "../text.js";
import { textOf } from "./suggestions.js";

/**
 * @import { Change, Edit, Paragraph } from "../hosts/host.js"
 * @import { Decision } from "./decisions.js"
 * @import { Choice } from "./suggestions.js"
 *
 * @typedef {object} Insertion A choice that was written, and the place where it stands now.
 * @property {Choice} choice
 * @property {Decision} decision What the server's memory was told.
 * @property {Change} reversal Its span and edits are those that restore the old wording.
 * @property {string} text The paragraph to which the offsets of `reversal` belong.
 */

/** The characters on each side by which a place is found again after the user has typed. */
const CONTEXT = 12;

/** What was written into the document, kept so that any one change can be taken back. */
export class Insertions {
  /** @type {Set<Insertion>} */
  #standing = new Set();

  get all() {
    return [...this.#standing];
  }

  /**
   * @param {{ choice: Choice, decision: Decision, change: Change }[]} written In one call to the host.
   * @returns {Insertion[]}
   */
  add(written) {
    const added = written.map(({ choice, decision, change }) => {
      return { choice, decision, reversal: change, text: choice.suggestion.text };
    });
    this.#reverse(added);
    for (const insertion of added) this.#standing.add(insertion);
    return added;
  }

  /** @param {Insertion[]} insertions Taken back in one call to the host, just after `locate`. */
  remove(insertions) {
    for (const insertion of insertions) this.#standing.delete(insertion);
    this.#reverse(insertions);
  }

  /** @param {Insertion} insertion Written again after `remove`. */
  restore(insertion) {
    this.#reverse([insertion]);
    this.#standing.add(insertion);
  }

  /**
   * Brings the insertions' places up to date with paragraphs that may have been edited or moved.
   * @param {Insertion[]} insertions
   * @param {Paragraph[]} paragraphs
   * @returns {Insertion[]} Those that were found beyond doubt.
   */
  locate(insertions, paragraphs) {
    const texts = new Map(paragraphs.map((paragraph) => [paragraph.id, textOf(paragraph)]));
    return insertions.filter((insertion) => {
      const { reversal, text } = insertion;
      if (texts.get(reversal.paragraph) === text) return true;
      const from = Math.max(0, reversal.start - CONTEXT);
      const passage = text.slice(from, reversal.end + CONTEXT);
      const holding = [...texts].filter(([, now]) => now.includes(passage));
      const unchanged = holding.filter(([, now]) => now === text);
      const [found, another] = unchanged.length ? unchanged : holding;
      if (!found || another) return false;
      const [paragraph, now] = found;
      const at = now === text ? from : now.indexOf(passage);
      if (now !== text && at !== now.lastIndexOf(passage)) return false;
      insertion.reversal = { ...moved(reversal, () => at - from), paragraph };
      insertion.text = now;
      return true;
    });
  }

  /** @param {Insertion[]} insertions Their `reversal` was just written, and now leads back again. */
  #reverse(insertions) {
    for (const [id, own] of groupBy(insertions, ({ reversal }) => reversal.paragraph)) {
      const before = own[0].text;
      const edits = inOrder(own.flatMap(({ reversal }) => reversal.edits));
      const text = this.#follow(id, before, edits);
      for (const each of own) {
        Object.assign(each, { text, reversal: reversalOf(each.reversal, before, edits) });
      }
    }
  }

  /**
   * Moves the paragraph's insertions past new edits. One that an edit reaches into keeps its old
   * text, which returns when that edit is undone.
   * @param {string} paragraph
   * @param {string} before
   * @param {Edit[]} edits
   * @returns {string} The paragraph's new text.
   */
  #follow(paragraph, before, edits) {
    const text = edits.reduceRight(edited, before);
    for (const insertion of this.#standing) {
      const { reversal } = insertion;
      if (reversal.paragraph !== paragraph || insertion.text !== before) continue;
      const isReached = (/** @type {Edit} */ own) =>
        edits.some(({ start, end }) => start < own.end && own.start < end);
      if (reversal.edits.some(isReached)) continue;
      insertion.reversal = moved(reversal, (at) => growthOf(edits.filter(({ end }) => end <= at)));
      insertion.text = text;
    }
    return text;
  }
}

/**
 * @param {Change} change
 * @param {string} before The paragraph's text.
 * @param {Edit[]} all The edits that were made in it together with the change's own, in order.
 * @returns {Change}
 */
function reversalOf(change, before, all) {
  const edits = change.edits.map((edit) => {
    const start = edit.start + growthOf(all.slice(0, all.indexOf(edit)));
    return { start, end: start + edit.text.length, text: before.slice(edit.start, edit.end) };
  });
  const earlier = all.filter((edit) => edit.end <= change.start && !change.edits.includes(edit));
  const start = change.start + growthOf(earlier);
  const end = start + change.end - change.start + growthOf(change.edits);
  return { ...change, start, end, edits };
}

/**
 * @param {Change} change
 * @param {(offset: number) => number} distanceAt
 * @returns {Change}
 */
function moved(change, distanceAt) {
  /** @type {<Moved extends { start: number, end: number }>(span: Moved) => Moved} */
  const move = (span) => {
    const distance = distanceAt(span.start);
    return { ...span, start: span.start + distance, end: span.end + distance };
  };
  return { ...move(change), edits: change.edits.map(move) };
}

/** @param {Edit[]} edits */
function growthOf(edits) {
  return edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
}

/** @param {Edit[]} edits */
function inOrder(edits) {
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}
