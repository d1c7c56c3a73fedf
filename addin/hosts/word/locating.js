/** Word has no offsets, so a span becomes a range by counting the hits of a search. */

import { splitsPair } from "../../text.js";
import { segmentsOf } from "./content.js";
import { join } from "./ranges.js";
import { askAll } from "./syncing.js";
import { plain, variantsOf } from "./text-variants.js";

/**
 * @import { Span } from "../host.js"
 * @import { TextVariant } from "./text-variants.js"
 * @import { Content } from "./ooxml/paragraph.js"
 * @import { Ends } from "./ranges.js"
 * @import { Context } from "./waiting.js"
 */

/** @type {Record<string, string>} */
const CODES = { "^": "^^", "\u2011": "^~", "\u00ad": "^-" };

/**
 * Queues a search for exactly this text.
 * @param {Word.Paragraph} paragraph Of a story that `isSearchable`.
 * @param {string} text
 * @returns {() => Word.Range[]}
 */
export function searchText(paragraph, text) {
  const escaped = text.replace(/[\^\u2011\u00ad]/g, (character) => CODES[character]);
  const hits = paragraph.search(escaped, { matchCase: true }).load("items/text");
  return () => hits.items.filter((hit) => plain(hit.text) === plain(text));
}

/**
 * Word on the web lets a hit that ends at a comment's mark include the mark.
 * @param {Ends} ends
 */
export function includesCommentMark({ first, last }) {
  return (first.text + last.text).includes("\u0005");
}

/** The searches in one paragraph. They hold only until it is edited. */
export class Finder {
  /** @type {Map<string, Word.Range[]>} */
  #hits = new Map();
  /** @type {Word.Range[]} */
  #characters = [];
  /** @type {Map<string, Map<number, number>[]>} */
  #counts = new Map();
  #paragraph;

  /**
   * @param {Word.Paragraph} paragraph
   * @param {Content} content May be replaced until the first range is asked for.
   */
  constructor(paragraph, content) {
    this.#paragraph = paragraph;
    this.content = content;
  }

  /**
   * Queues a search for the text of each segment, unless it is known.
   * @param {Span[]} segments
   */
  searchTexts(segments) {
    const texts = new Set(segments.map(({ start, end }) => this.content.text.slice(start, end)));
    const searches = [...texts]
      .filter((text) => !this.#hits.has(text))
      .map((text) => ({ text, hits: searchText(this.#paragraph, text) }));
    return () => {
      for (const { text, hits } of searches) this.#hits.set(text, hits());
    };
  }

  /** Queues a search that gives every character. It is slow, so it comes second. */
  searchCharacters() {
    const hits = this.#paragraph.search("?", { matchWildcards: true }).load("items/text");
    return () => {
      this.#characters = hits.items;
    };
  }

  /**
   * @param {Span} segment
   * @returns {Ends | undefined} Undefined if any doubt remains.
   */
  range(segment) {
    return this.#byText(segment) ?? this.#byCharacters(segment);
  }

  /**
   * The first and last segment of any span; of an empty one, those of the characters beside it.
   * @param {Span} span
   */
  endsOf({ start, end }) {
    const { text } = this.content;
    const from = Math.max(0, start - (splitsPair(text, start - 1) ? 2 : 1));
    const to = Math.min(text.length, end + (splitsPair(text, end + 1) ? 2 : 1));
    const own = segmentsOf(this.content, { start, end: Math.min(end, text.length) });
    const segments = own.length ? own : segmentsOf(this.content, { start: from, end: to });
    return segments.filter((_, n) => n === 0 || n === segments.length - 1);
  }

  /**
   * @param {Span} span Whose `endsOf` were searched for.
   * @returns {(() => Word.Range) | undefined} Queues the range; on the web, only its beginning.
   */
  rangeAround(span) {
    const found = this.endsOf(span).map((segment) => this.range(segment));
    const [first, last] = found;
    if (!first || found.includes(undefined)) return undefined;
    return () => join({ first: first.first, last: (last ?? first).last }) ?? first.first;
  }

  /**
   * @param {Span} segment
   * @returns {Ends | undefined}
   */
  #byText({ start, end }) {
    const text = this.content.text.slice(start, end);
    const hits = this.#hits.get(text);
    if (!hits) return undefined;
    const variants = variantsOf(this.content);
    const counts = this.#counts.get(text) ?? variants.map((each) => occurrences(each.text, text));
    this.#counts.set(text, counts);
    const index = agreed(
      counts.flatMap((numbers, n) =>
        numbers.size === hits.length ? [numbers.get(variants[n].place(start))] : [],
      ),
    );
    return index === undefined ? undefined : { first: hits[index], last: hits[index] };
  }

  /**
   * @param {Span} segment
   * @returns {Ends | undefined}
   */
  #byCharacters({ start, end }) {
    if (!this.#characters.length) return undefined;
    const texts = this.#characters.map((hit) => plain(hit.text));
    const whole = texts.join("");
    const fitting = variantsOf(this.content).filter((each) => isSpelled(plain(each.text), whole));
    /** @type {(variant: TextVariant) => number} */
    const placeIn = ({ text, place }) => plain(text.slice(0, place(start))).length;
    const from = agreed(fitting.map(placeIn));
    if (from === undefined) return undefined;
    const to = from + plain(this.content.text.slice(start, end)).length;
    let position = 0;
    /** @type {(Word.Range | undefined)[]} */
    let [first, last] = [];
    for (const [n, text] of texts.entries()) {
      if (text && position === from) first = this.#characters[n];
      position += text.length;
      if (text && position === to) last = this.#characters[n];
    }
    if (!first || !last || from === to) return undefined;
    return { first, last };
  }
}

/**
 * Runs the searches that these segments still need, in no more than two syncs.
 * @param {Context} context
 * @param {[Finder, Span[]][]} wanted
 */
export async function searchAll(context, wanted) {
  const unsettled = () => wanted.filter(([finder, all]) => !all.every((s) => finder.range(s)));
  await askAll(
    context,
    unsettled().map(
      ([finder, segments]) =>
        () =>
          finder.searchTexts(segments),
    ),
  );
  await askAll(
    context,
    unsettled().map(
      ([finder]) =>
        () =>
          finder.searchCharacters(),
    ),
  );
}

/**
 * Numbers the occurrences by their places. Like Word's hits, they never overlap.
 * @param {string} text
 * @param {string} wanted
 */
export function occurrences(text, wanted) {
  /** @type {Map<number, number>} */
  const numbers = new Map();
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length)) {
    numbers.set(at, numbers.size);
  }
  return numbers;
}

/** @param {(number | undefined)[]} answers */
function agreed(answers) {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

/**
 * Word may give text that is formatted as capitals in capitals.
 * @param {string} ours
 * @param {string} words
 */
function isSpelled(ours, words) {
  return ours.length === words.length && ours.toUpperCase() === words.toUpperCase();
}
