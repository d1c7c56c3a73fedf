import { groupBy } from "../lists.js";
import { describe, inBatches, placeIn, selectedOf, signature, sizeOf } from "./entries.js";
import { inheritedKeys } from "./suggestions.js";

/**
 * @import { Outcome, Paragraph, Place, Progress, Reading } from "../hosts/host.js"
 * @import { Answer, Ask, Coverage, MissingModel, Request } from "./answers.js"
 * @import { Entry } from "./entries.js"
 * @import { Found, Suggestion } from "./suggestions.js"
 */

/** Characters in one request, so that a long document shows progress and can be cancelled. */
const BATCH = 150_000;
/** Characters that the grammar model reads in one request, which takes about a second. */
const MODEL_BATCH = 15_000;
/** Once the model is loaded, it reads so few new characters without a wait that anyone notices. */
const NO_WAIT = 1_500;

/** Characters from which a text's beginning is examined first, and the size of that beginning. */
const LONG_TEXT = 20_000;
const FIRST_PREVIEW = 2_000;

let lastKey = 0;

/** One reading of the document, and the server's suggestions for each of its paragraphs. */
export class Findings {
  /** @type {Set<string>} */
  notices = new Set();
  /** Whether the server left suggestions out because of earlier decisions. */
  heldBack = false;
  /** @type {MissingModel[]} */
  missingModels = [];
  /** @type {Coverage[]} */
  coverage = [];
  /** @type {Record<string, number>} */
  spared = {};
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
  #reading = Symbol();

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

  get ids() {
    return [...this.#entries.keys()];
  }

  /** In reading order. */
  get suggestions() {
    return [...this.#entries.values()].flatMap((entry) =>
      entry.examined || entry.previewed ? selectedOf(entry) : [],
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
      if (!twin) continue;
      entry.suggestions = twin.suggestions.map((suggestion) => ({
        ...suggestion,
        paragraph: id,
        reading: this.#reading,
      }));
      // What a rule said by comparing paragraphs may no longer hold once another has changed.
      entry.examined = !(this.#wholeDocument && twin.suggestions.length);
    }
    // With nothing changed, all paragraphs are examined anew, and the server says it all again.
    if (!this.unexamined.length) return;
    this.notices = new Set(earlier.notices);
    this.missingModels = earlier.missingModels;
    this.heldBack = earlier.heldBack;
    this.coverage = earlier.coverage;
    this.spared = earlier.spared;
  }

  /**
   * Whether the suggestion comes from this reading, so that its paragraph's id is valid.
   * @param {Suggestion} suggestion
   */
  hasRead({ reading }) {
    return reading === this.#reading;
  }

  /**
   * Examines the beginning of a long text by itself, in growing parts until there is something to
   * show. What rules say by comparing paragraphs is left for `examine`, which follows.
   * @param {AbortSignal} [signal]
   * @returns {Promise<boolean>} Whether there is something to show.
   */
  async preview(signal) {
    let rest = [...this.#entries.values()];
    const whole = sizeOf(rest);
    for (
      let size = FIRST_PREVIEW;
      whole > LONG_TEXT && size < Math.min(whole / 4, LONG_TEXT);
      size *= 2
    ) {
      const [part = []] = inBatches(rest, size);
      rest = rest.slice(part.length);
      const paragraphs = part.map(({ paragraph }) => paragraph);
      const { suggestions } = await this.#ask({ paragraphs, partial: true, quick: true }, signal);
      const local = suggestions.filter(({ category }) => category !== "consistency");
      const found = groupBy(local, ({ paragraph }) => paragraph);
      for (const entry of part) {
        entry.suggestions = this.#placed(entry, found.get(entry.paragraph.id));
        entry.previewed = true;
      }
      if (this.suggestions.length) return true;
    }
    return false;
  }

  /**
   * Asks which places change if this variant of a term wins. They do not join the open suggestions.
   * @param {{ rule: string, text: string }} variant
   * @param {AbortSignal} signal
   */
  async changesToVariant(variant, signal) {
    const entries = [...this.#entries.values()];
    const { suggestions } = await this.#ask({ ...this.#request(entries), variant }, signal);
    const found = groupBy(suggestions, ({ paragraph }) => paragraph);
    return entries.flatMap((entry) =>
      selectedOf({ ...entry, suggestions: this.#placed(entry, found.get(entry.paragraph.id)) }),
    );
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
    if (![...this.#entries.values()].some(({ text }) => text.trim())) {
      return this.#record(entries, { suggestions: [] });
    }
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
   * @returns {string[]} Their ids, since they have to be examined again.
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
      return [paragraph.id];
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
  #record(batch, answer) {
    const { suggestions, notices = [], heldBack, awaitsModel, missingModels = [] } = answer;
    const found = groupBy(suggestions, ({ paragraph }) => paragraph);
    const done = missingModels.length ? undefined : "done";
    for (const entry of batch) {
      entry.suggestions = this.#placed(entry, found.get(entry.paragraph.id), entry.suggestions);
      Object.assign(entry, { examined: true, previewed: false });
      entry.model = awaitsModel ? "waiting" : done;
    }
    if (JSON.stringify(missingModels) !== JSON.stringify(this.missingModels)) {
      this.missingModels = missingModels;
    }
    for (const notice of notices) this.notices.add(notice);
    for (const { notice } of missingModels) this.notices.delete(notice);
    this.heldBack ||= Boolean(heldBack);
    const isWhole = this.#wholeDocument || batch.length === this.#entries.size;
    const coverage = [...(isWhole ? [] : this.coverage), ...(answer.coverage ?? [])];
    this.coverage = [...new Map(coverage.map((each) => [each.language, each])).values()];
    this.spared = (isWhole && !this.#isSelection && answer.spared) || this.spared;
  }

  /**
   * @param {Entry} entry
   * @param {Found[]} [found]
   * @param {Suggestion[]} [earlier] Those that still stand keep their keys.
   * @returns {Suggestion[]}
   */
  #placed({ text, paragraph, byHand }, found = [], earlier = []) {
    const keys = inheritedKeys(earlier, found, text);
    const shared = { byHand, text, place: paragraph.place ?? "body", reading: this.#reading };
    return found.map((each) => {
      const key = keys.get(each) ?? `s${++lastKey}`;
      return { ...each, ...shared, key, certainty: byHand ? "ask" : each.certainty };
    });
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
