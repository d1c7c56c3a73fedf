import { groupBy } from "../../lists.js";
import { notice } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { causes } from "../../views/review/causes.js";
import { correctFile } from "./opened-file.js";
import { drawParagraph, offsetIn } from "./paragraph.js";
import { changesOf, present, withChanges } from "./revised.js";

/**
 * @import { Api } from "../../api.js"
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Change, Span } from "../host.js"
 * @import { Sheet } from "./index.js"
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
  /**
   * By paragraph. Replaced on each change, so that an earlier one is a checkpoint.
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
   */
  constructor(api, file) {
    this.#api = api;
    this.#file = file;
    this.takesComments = !/\.txt$/i.test(file.name);
    this.content = new Map(
      file.paragraphs.map((original) => [original.id, { original, edits: [], comments: [] }]),
    );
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

  /** @param {Change[]} changes */
  write(changes) {
    this.content = new Map(this.content);
    const paragraphs = [...groupBy(changes, ({ paragraph }) => paragraph)].map(([id, own]) => {
      const revised = withChanges(/** @type {Revised} */ (this.content.get(id)), own);
      this.content.set(id, revised);
      this.#suggestions.delete(id);
      return present(revised);
    });
    this.#highlighted = undefined;
    return { paragraphs, failed: [] };
  }

  checkpoint() {
    const { content } = this;
    return () => {
      this.content = content;
      this.#highlighted = undefined;
    };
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
    for (const [id, revised] of this.content) {
      const suggestions = this.#suggestions.get(id) ?? [];
      const highlighted = this.#highlighted?.paragraph === id ? this.#highlighted : undefined;
      const state = [revised, highlighted, ...suggestions];
      const old = this.#drawn.get(id);
      if (old?.state.length === state.length && old.state.every((is, n) => is === state[n]))
        continue;
      const element = drawParagraph(revised, suggestions, highlighted);
      if (old) old.element.replaceWith(element);
      else this.element.append(element);
      this.#drawn.set(id, { element, state });
    }
  }
}
