import { groupBy, inheritedKeys, textOf } from "./suggestions.js";

/**
 * @import { Edit, Outcome, Paragraph, Place, Progress, Reading, Span } from "../hosts/host.js"
 * @import { Found, Suggestion } from "./suggestions.js"
 *
 * @typedef {object} Entry
 * @property {Paragraph & { pending?: Edit[] }} paragraph As the server takes it.
 * @property {string} text
 * @property {Span} [selected]
 * @property {boolean} byHand The host cannot edit it.
 * @property {Suggestion[]} suggestions As of its last examination.
 * @property {boolean} examined False if it has changed since. Its suggestions are then not shown.
 * @property {"waiting" | "done"} [model] Whether the grammar model has answered for it.
 *
 * @typedef {object} Request The part of a check's request that names the text.
 * @property {Paragraph[]} paragraphs
 * @property {string[]} [only]
 * @property {boolean} partial
 * @property {boolean} [quick]
 *
 * @typedef {{ language: string, size: number, notice: string }} MissingModel
 *
 * @typedef {object} Answer
 * @property {Found[]} suggestions
 * @property {string[]} [notices]
 * @property {number} [heldBack]
 * @property {boolean} [awaitsModel]
 * @property {MissingModel[]} [missingModels]
 *
 * @typedef {(request: Request, signal?: AbortSignal) => Promise<Answer>} Ask
 */

/** Characters in one request, so that a long document shows progress and can be cancelled. */
const BATCH = 150_000;
/** Characters that the grammar model reads in one request, which takes about a second. */
const MODEL_BATCH = 15_000;
/** Once the model is loaded, it reads so few new characters without a wait that anyone notices. */
const NO_WAIT = 1_500;

let lastKey = 0;

/** One reading of the document, and the server's suggestions for each of its paragraphs. */
export class Findings {
  /** @type {Set<string>} */
  notices = new Set();
  /** Whether the server left suggestions out because of earlier decisions. */
  heldBack = false;
  /** @type {MissingModel[]} */
  missingModels = [];
  /** @type {Map<string, Entry>} */
  #entries = new Map();
  /** The whole document, in which the selected paragraphs are named by id. */
  #surroundings;
  #isSelection;
  #ask;
  #wholeDocument;
  #usesModel;
  /** Counts the changes, so that an answer can tell whether it is out of date. */
  #changes = 0;

  /**
   * @param {Reading} reading
   * @param {Ask} ask
   * @param {{ wholeDocument: boolean, usesModel: boolean, surroundings?: Paragraph[],
   *   placesByHand?: Place[] }} options
   */
  constructor(reading, ask, { wholeDocument, usesModel, surroundings, placesByHand = [] }) {
    this.gaps = reading.gaps;
    this.#ask = ask;
    this.#wholeDocument = wholeDocument;
    this.#usesModel = usesModel;
    this.#isSelection = reading.selected !== undefined;
    for (const paragraph of reading.paragraphs) {
      this.#entries.set(paragraph.id, {
        ...describe(paragraph, reading.pending),
        selected: reading.selected?.get(paragraph.id),
        byHand: placesByHand.includes(paragraph.place ?? "body"),
        suggestions: [],
      });
    }
    this.#surroundings = surroundings && placeIn(surroundings, reading.paragraphs);
  }

  get paragraphs() {
    return [...this.#entries.values()].map(({ paragraph }) => paragraph);
  }

  /** In reading order. */
  get suggestions() {
    return [...this.#entries.values()].flatMap(({ examined, suggestions, selected }) =>
      examined ? suggestions.filter((each) => !selected || isWithin(each, selected)) : [],
    );
  }

  /** The ids of the paragraphs that have to be examined. */
  get unexamined() {
    return [...this.#entries].filter(([, entry]) => !entry.examined).map(([id]) => id);
  }

  /** The share of the text that the grammar model has read; undefined if none waits for it. */
  get modelShare() {
    const waiting = this.#waitingForModel();
    return waiting.length
      ? 1 - sizeOf(waiting) / (sizeOf([...this.#entries.values()]) || 1)
      : undefined;
  }

  /**
   * Takes over the results for paragraphs that read exactly as they did.
   * @param {Findings} earlier Made with the same guides.
   */
  inherit(earlier) {
    const examined = [...earlier.#entries.values()].filter((entry) => entry.examined);
    const known = groupBy(examined.reverse(), ({ paragraph }) => signature(paragraph));
    for (const [id, entry] of this.#entries) {
      const twin = known.get(signature(entry.paragraph))?.pop();
      entry.model = twin?.model;
      // What a rule said by comparing paragraphs may no longer hold once another has changed.
      if (!twin || (this.#wholeDocument && twin.suggestions.length)) continue;
      entry.suggestions = twin.suggestions.map((suggestion) => ({ ...suggestion, paragraph: id }));
      entry.examined = true;
    }
    // With nothing changed, all paragraphs are examined anew, and the server says it all again.
    if (!this.unexamined.length) return;
    this.notices = new Set(earlier.notices);
    this.missingModels = earlier.missingModels;
    this.heldBack = earlier.heldBack;
  }

  /**
   * Asks the server about these paragraphs. If it fails, those that were not reached show nothing.
   * Where the grammar model would take a while, only the rules answer, and `askModel` does the rest.
   * @param {Iterable<string>} ids
   * @param {Progress} [progress]
   */
  async examine(ids, { signal, onProgress } = {}) {
    const wanted = new Set(ids);
    const entries = [...this.#entries.values()].filter(({ paragraph }) => wanted.has(paragraph.id));
    this.#changes += 1;
    for (const entry of entries) entry.examined = false;
    const isLoaded = [...this.#entries.values()].some(({ model }) => model === "done");
    const unread = sizeOf(entries.filter(({ model }) => model !== "done"));
    const quick = this.#usesModel && unread > (isLoaded ? NO_WAIT : 0);
    const batches = inBatches(entries, this.#wholeDocument ? Number.POSITIVE_INFINITY : BATCH);
    for (const [index, batch] of batches.entries()) {
      if (batches.length > 1) onProgress?.(index, batches.length);
      const request = { ...this.#request(batch), ...(quick && { quick }) };
      this.#record(batch, await this.#ask(request, signal));
    }
  }

  /**
   * Asks about the next paragraphs that wait for the grammar model.
   * @param {AbortSignal} signal
   * @returns {Promise<() => boolean>} Records the answer, unless anything has changed since.
   */
  async askModel(signal) {
    const [batch] = inBatches(this.#waitingForModel(), MODEL_BATCH);
    const changes = this.#changes;
    const answer = await this.#ask(this.#request(batch), signal);
    return () => {
      if (changes === this.#changes) this.#record(batch, answer);
      return changes === this.#changes;
    };
  }

  /**
   * Follows the paragraphs that were written to or had changed.
   * @param {Outcome} outcome
   * @returns {string[]} Those to examine now: they had other suggestions, or the change is not
   *   pending, so that the server can count it as accepted.
   */
  rewritten(outcome) {
    const applied = new Set(outcome.applied);
    this.remove(({ key }) => applied.has(key));
    return outcome.paragraphs.flatMap((paragraph) => {
      const entry = this.#entries.get(paragraph.id);
      if (!entry) return [];
      const now = describe(paragraph, outcome.pending);
      const growth = now.text.length - entry.text.length;
      if (entry.selected) entry.selected = { ...entry.selected, end: entry.selected.end + growth };
      Object.assign(entry, now);
      return entry.suggestions.length || !entry.paragraph.pending ? [paragraph.id] : [];
    });
  }

  /**
   * @param {(suggestion: Suggestion) => boolean} unwanted
   * @returns {Suggestion[]} Those that were removed.
   */
  remove(unwanted) {
    this.#changes += 1;
    return [...this.#entries.values()].flatMap((entry) => {
      const removed = entry.suggestions.filter(unwanted);
      if (removed.length) entry.suggestions = entry.suggestions.filter((each) => !unwanted(each));
      return removed;
    });
  }

  #waitingForModel() {
    return [...this.#entries.values()].filter((each) => each.examined && each.model === "waiting");
  }

  /**
   * @param {Entry[]} batch
   * @param {Answer} answer
   */
  #record(batch, { suggestions, notices = [], heldBack, awaitsModel, missingModels = [] }) {
    const found = groupBy(suggestions, ({ paragraph }) => paragraph);
    const done = missingModels.length ? undefined : "done";
    for (const entry of batch) {
      record(entry, found.get(entry.paragraph.id) ?? []);
      entry.model = awaitsModel ? "waiting" : done;
    }
    if (JSON.stringify(missingModels) !== JSON.stringify(this.missingModels)) {
      this.missingModels = missingModels;
    }
    for (const notice of notices) this.notices.add(notice);
    for (const { notice } of missingModels) this.notices.delete(notice);
    this.heldBack ||= Boolean(heldBack);
  }

  /**
   * @param {Entry[]} batch
   * @returns {Request}
   */
  #request(batch) {
    const paragraphs = batch.map(({ paragraph }) => paragraph);
    if (!this.#wholeDocument) {
      return { paragraphs, partial: this.#isSelection || batch.length < this.#entries.size };
    }
    const all = this.#surroundings?.map((each) => this.#entries.get(each.id)?.paragraph ?? each);
    const only = paragraphs.map(({ id }) => id);
    return { paragraphs: all ?? this.paragraphs, only, partial: this.#isSelection };
  }
}

/**
 * @param {Paragraph} paragraph
 * @param {Reading["pending"]} pending
 */
function describe(paragraph, pending) {
  const revisions = pending.get(paragraph.id);
  return {
    paragraph: revisions?.length ? { ...paragraph, pending: revisions } : paragraph,
    text: textOf(paragraph),
    examined: false,
  };
}

/**
 * @param {Entry} entry
 * @param {Found[]} found
 */
function record(entry, found) {
  const { text, paragraph, byHand } = entry;
  const keys = inheritedKeys(entry.suggestions, found, text);
  entry.suggestions = found.map((each) => {
    const key = keys.get(each) ?? `s${++lastKey}`;
    const certainty = byHand ? "ask" : each.certainty;
    return { ...each, certainty, byHand, key, text, place: paragraph.place ?? "body" };
  });
  entry.examined = true;
}

/** @param {Entry[]} entries */
function sizeOf(entries) {
  return entries.reduce((size, { text }) => size + text.length, 0);
}

/** @param {Paragraph} paragraph */
function signature({ id: _, ...content }) {
  return JSON.stringify(content);
}

/**
 * @param {Span} span
 * @param {Span} selected
 */
function isWithin(span, selected) {
  return span.start >= selected.start && span.end <= selected.end;
}

/**
 * @param {Entry[]} entries
 * @param {number} size
 */
function inBatches(entries, size) {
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
function placeIn(document, selection) {
  const waiting = groupBy([...selection].reverse(), textOf);
  const placed = document.map(
    (each) => waiting.get(textOf(each))?.pop() ?? { ...each, id: `around-${each.id}` },
  );
  return [...placed, ...[...waiting.values()].flat()];
}
