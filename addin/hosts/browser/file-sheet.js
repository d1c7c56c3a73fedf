import { groupBy } from "../../lists.js";
import { textOf } from "../../review/suggestions.js";
import { notice } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { causes } from "../../views/review/causes.js";
import { correctFile, tryChanges } from "./opened-file.js";
import { drawParagraph, offsetIn } from "./paragraph.js";
import { changesOf, present, withChanges, withoutChanges, withoutKeys } from "./revised.js";

/**
 * @import { Api } from "../../api.js"
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Change, Outcome, Span } from "../host.js"
 * @import { Sheet } from "./index.js"
 * @import { StoredParagraph } from "./kept-work.js"
 * @import { OpenedFile } from "./opened-file.js"
 * @import { Revised } from "./revised.js"
 */

/**
 * An opened file with its suggestions in place, and what was accepted shown as revisions.
 * @implements {Sheet}
 */
export class FileSheet {
  #api;
  #file;
  /** Begins the keys of this visit's changes, since the review numbers them anew each time. */
  #visit = `${crypto.randomUUID()} `;
  /** The paragraphs whose stored changes no longer fit the text as Hausstil reads it now. */
  lost = 0;
  /**
   * By paragraph. It is replaced on each change, so that a comparison shows whether there was one.
   * @type {Map<string, Revised>}
   */
  content;
  /** @type {Map<string, Suggestion[]>} */
  #suggestions = new Map();
  /** @type {(Span & { paragraph: string }) | undefined} */
  #highlighted;
  /** @type {Map<string, { element: HTMLElement, state: unknown[] }>} */
  #drawn = new Map();
  /** @type {Range | undefined} */
  #selected;

  /**
   * @param {Api} api
   * @param {OpenedFile} file
   * @param {string} key Its checksum.
   * @param {StoredParagraph[]} [stored] What was accepted in it before.
   */
  constructor(api, file, key, stored = []) {
    this.key = key;
    this.#api = api;
    this.#file = file;
    this.takesComments = !/\.txt$/i.test(file.name);
    this.content = new Map(
      file.paragraphs.map((original) => [original.id, { original, edits: [], comments: [] }]),
    );
    for (const { id, text, edits, comments } of stored) {
      const original = this.content.get(id)?.original;
      if (original && textOf(original) === text)
        this.content.set(id, { original, edits, comments });
      else this.lost += 1;
    }
    this.element = el(
      "div",
      { class: "sheet" },
      file.gaps.length > 0 && notice("info", file.gaps.join("\n"), { title: causes.notChecked }),
    );
    // A click into the pane may clear the selection before the pane asks for it.
    for (const type of ["pointerup", "pointerleave", "keyup"]) {
      this.element.addEventListener(type, () => this.#noteSelection());
    }
    this.#draw();
  }

  read() {
    return [...this.content.values()].map(present);
  }

  get changeCount() {
    return [...this.content.values()].flatMap(changesOf).length;
  }

  work() {
    const changed = [...this.content.values()].filter((p) => p.edits.length || p.comments.length);
    return {
      changed: changed.map(({ original, ...rest }) => ({
        id: original.id,
        text: textOf(original),
        ...rest,
      })),
    };
  }

  /**
   * Has the server try the changes first, and leaves out those that the file cannot take.
   * @param {Change[]} changes
   */
  async write(changes) {
    /** @type {Outcome["failed"]} */
    const failed = [];
    for (let waiting = changes; ; ) {
      const revised = this.#revisedBy(waiting, withChanges);
      const { refused, uncommented } = await this.#refusals(waiting, revised);
      if (!refused.size) return { failed, uncommented, paragraphs: this.#adopt(revised) };
      for (const [key, reason] of refused) failed.push({ key, reason, code: "refused" });
      waiting = waiting.filter(({ key }) => !refused.has(key));
    }
  }

  /** @param {Change[]} reversals */
  takeBack(reversals) {
    return { failed: [], paragraphs: this.#adopt(this.#revisedBy(reversals, withoutChanges)) };
  }

  /**
   * Removes a change of an earlier visit, which the review's history does not reach.
   * @param {string} key
   */
  removeEarlier(key) {
    const holders = [...this.content.values()].filter((p) => p.edits.some((e) => e.key === key));
    this.#adopt(holders.map((revised) => withoutKeys(revised, [key])));
    this.#draw();
  }

  /**
   * @param {Change[]} changes
   * @param {typeof withChanges} revise
   */
  #revisedBy(changes, revise) {
    const keyed = changes.map((change) => ({ ...change, key: this.#visit + change.key }));
    return [...groupBy(keyed, ({ paragraph }) => paragraph)].map(([id, own]) =>
      revise(/** @type {Revised} */ (this.content.get(id)), own),
    );
  }

  /**
   * Returns the reason by the key of each change that the file refuses, and the keys of those whose
   * comment it refuses although no other comment says the same.
   * @param {Change[]} changes
   * @param {Revised[]} revised Their paragraphs, with them and with the earlier changes.
   */
  async #refusals(changes, revised) {
    /** @type {Map<string, string>} */
    const refused = new Map();
    if (!changes.length) return { refused, uncommented: [] };
    const tried = revised.flatMap(changesOf);
    const answer = await tryChanges(this.#api, this.#file, tried);
    const byKey = new Map(changes.map((change) => [this.#visit + change.key, change]));
    const ownIn = (/** @type {number} */ index) =>
      tried[index].keys.flatMap((key) => byKey.get(key) ?? []);
    for (const { change, reason } of answer.skipped) {
      // If an earlier change no longer goes in, the new ones in its paragraph are the cause.
      const isNear = (/** @type {Change} */ { paragraph }) => paragraph === tried[change].paragraph;
      const causes = ownIn(change).length ? ownIn(change) : changes.filter(isNear);
      for (const { key } of causes) refused.set(key, reason);
    }
    const without = new Set();
    for (const { change, reason } of answer.uncommented) {
      for (const { key, edits } of ownIn(change)) {
        if (edits.length) without.add(key);
        else refused.set(key, reason);
      }
    }
    const earlier = [...this.content.values()].flatMap(({ comments }) => comments);
    const said = new Set(
      [...earlier, ...changes.filter(({ key }) => !without.has(key))].map(({ topic }) => topic),
    );
    const unsaid = changes.filter(
      ({ key, topic }) => without.has(key) && !(topic && said.has(topic)),
    );
    return { refused, uncommented: unsaid.map(({ key }) => key) };
  }

  /**
   * @param {Revised[]} revised
   * @returns How these paragraphs read now.
   */
  #adopt(revised) {
    this.content = new Map(this.content);
    for (const each of revised) {
      this.content.set(each.original.id, each);
      this.#suggestions.delete(each.original.id);
    }
    this.#highlighted = undefined;
    return revised.map(present);
  }

  /** @param {Suggestion[]} suggestions */
  mark(suggestions) {
    this.#suggestions = groupBy(suggestions, ({ paragraph }) => paragraph);
    this.#draw();
  }

  /**
   * @param {string} paragraph
   * @param {Span} span
   */
  highlight(paragraph, span) {
    this.#highlighted = { ...span, paragraph };
    this.#draw();
    const element = this.#drawn.get(paragraph)?.element;
    (element?.querySelector(".highlighted") ?? element)?.scrollIntoView({ block: "nearest" });
  }

  selection() {
    this.#noteSelection();
    const range = this.#selected;
    const spans = new Map();
    if (!range || range.collapsed) return spans;
    for (const [id, { element }] of this.#drawn) {
      if (!range.intersectsNode(element)) continue;
      const start = offsetIn(element, range.startContainer, range.startOffset);
      const end = offsetIn(element, range.endContainer, range.endOffset);
      if (start < end) spans.set(id, { start, end });
    }
    return spans;
  }

  corrected() {
    return correctFile(this.#api, this.#file, [...this.content.values()].flatMap(changesOf));
  }

  #noteSelection() {
    const selection = getSelection();
    if (selection?.rangeCount && this.element.contains(selection.anchorNode)) {
      this.#selected = selection.getRangeAt(0).cloneRange();
    }
  }

  /** Draws the paragraphs that look different now. */
  #draw() {
    /** As in the download, only the first comment on a topic shows. */
    const topics = new Set();
    const isFirst = (/** @type {{ topic?: string }} */ { topic }) =>
      !topic || (!topics.has(topic) && topics.add(topic));
    for (const [id, revised] of this.content) {
      const suggestions = this.#suggestions.get(id) ?? [];
      const highlighted = this.#highlighted?.paragraph === id ? this.#highlighted : undefined;
      const comments = revised.comments.filter(isFirst);
      const state = [revised, highlighted, ...comments, ...suggestions];
      const old = this.#drawn.get(id);
      if (old?.state.length === state.length && old.state.every((is, n) => is === state[n]))
        continue;
      const element = drawParagraph(
        { ...revised, comments },
        suggestions,
        highlighted,
        this.#visit,
      );
      if (old) old.element.replaceWith(element);
      else this.element.append(element);
      this.#drawn.set(id, { element, state });
    }
  }
}
