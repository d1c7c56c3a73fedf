import { groupBy } from "../lists.js";
import { EditedParagraph } from "./edited-paragraph.js";
import { textOf } from "./suggestions.js";

/**
 * @import { Change, Edit, Paragraph } from "../hosts/host.js"
 * @import { Decision } from "./decisions.js"
 * @import { Choice } from "./suggestions.js"
 *
 * @typedef {{ choice: Choice, change: Change, decision: Decision }} Written
 */

/** The characters on each side by which a place is found again after the user has typed. */
const CONTEXT = 12;

/** A choice that was written. `decision` is what the server's memory was told. */
export class Insertion {
  /**
   * @param {Written} written
   * @param {EditedParagraph} paragraph
   * @param {number} call The same for those that were written together.
   */
  constructor({ choice, change, decision }, paragraph, call) {
    this.call = call;
    this.choice = choice;
    this.change = change;
    this.decision = decision;
    this.paragraph = paragraph;
  }

  /** The change that takes it back or, once it is taken back, writes it again. */
  get reversal() {
    return this.paragraph.toggling(this.change);
  }
}

/** What was written into the document, kept so that any one change can be taken back. */
export class Insertions {
  /** @type {Set<Insertion>} */
  standing = new Set();
  /** The latest under each id. @type {Map<string, EditedParagraph>} */
  #paragraphs = new Map();
  #calls = 0;

  /** @param {Written[]} written In one call to the host. */
  add(written) {
    this.#calls += 1;
    return [...groupBy(written, ({ change }) => change.paragraph)].flatMap(([id, own]) => {
      const { text } = own[0].choice.suggestion;
      const known = this.#paragraphs.get(id);
      const paragraph =
        known?.id === id && known.text === text ? known : new EditedParagraph(id, text);
      this.#paragraphs.set(id, paragraph);
      paragraph.apply(own.map(({ change }) => change));
      const added = own.map((each) => new Insertion(each, paragraph, this.#calls));
      for (const insertion of added) this.standing.add(insertion);
      return added;
    });
  }

  /** @param {Insertion} insertion Its `reversal` was just written. */
  toggle(insertion) {
    if (!this.standing.delete(insertion)) this.standing.add(insertion);
    insertion.paragraph.toggle(insertion.change);
  }

  /**
   * Brings the insertions' places up to date with paragraphs that may have been edited or moved.
   * @param {Insertion[]} insertions
   * @param {Paragraph[]} paragraphs
   * @returns {Insertion[]} Those that were found beyond doubt, and on which no other is written.
   */
  locate(insertions, paragraphs) {
    const texts = new Map(paragraphs.map((paragraph) => [paragraph.id, textOf(paragraph)]));
    const free = (/** @type {Insertion} */ each) => each.paragraph.mayToggle(each.change);
    return insertions.filter((each) => free(each) && findAgain(each, texts)).filter(free);
  }
}

/**
 * Returns those insertions that the host can take back in one call. Where two would restore text at
 * the same offset, nothing tells the host its order, so the earlier insertion waits.
 * @param {Insertion[]} insertions In the order in which they were written.
 */
export function togetherPossible(insertions) {
  const groups = [...groupBy(insertions, ({ paragraph }) => paragraph).values()];
  return groups.flatMap((own) => {
    /** @type {(Edit & { call: number })[]} */
    const taken = [];
    return own.reverse().filter(({ call, reversal }) => {
      const edits = reversal.edits.filter(({ text }) => text).map((edit) => ({ ...edit, call }));
      const clashes = (/** @type {Edit} */ { start, end }) =>
        taken.some((other) =>
          other.call === call
            ? other.start === start && other.end === end
            : other.start <= end && start <= other.end,
        );
      if (edits.some(clashes)) return false;
      taken.push(...edits);
      return true;
    });
  });
}

/**
 * @param {Insertion} insertion
 * @param {Map<string, string>} texts By paragraph.
 */
function findAgain(insertion, texts) {
  const { paragraph } = insertion;
  const { text } = paragraph;
  if (texts.get(paragraph.id) === text) return true;
  const { start, end } = insertion.reversal;
  const from = Math.max(0, start - CONTEXT);
  const passage = text.slice(from, end + CONTEXT);
  const holding = [...texts].filter(([, now]) => now.includes(passage));
  const unchanged = holding.filter(([, now]) => now === text);
  const [found, another] = unchanged.length ? unchanged : holding;
  if (!found || another) return false;
  const [id, now] = found;
  if (now !== text) {
    const at = now.indexOf(passage);
    if (at !== now.lastIndexOf(passage)) return false;
    paragraph.retype(
      { start: from + passage.length, end: text.length },
      now.slice(at + passage.length),
    );
    paragraph.retype({ start: 0, end: from }, now.slice(0, at));
  }
  paragraph.id = id;
  return true;
}
