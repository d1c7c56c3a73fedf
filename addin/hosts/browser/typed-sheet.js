import { groupBy } from "../../lists.js";
import { textOf } from "../../review/suggestions.js";
import { unchangedEnds } from "../../text.js";
import { el, fill } from "../../ui/dom.js";
import { marked } from "./paragraph.js";
import { t } from "./strings/index.js";

/**
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Change, Paragraph, Span } from "../host.js"
 * @import { Sheet } from "./index.js"
 */

/** Characters. Beyond this, a browser takes seconds to put a change on its own undo list. */
const MOST_UNDOABLE = 20_000;

/**
 * A text area, over a copy of its text that bears the marks. A line is a paragraph.
 * @implements {Sheet}
 */
export class TypedSheet {
  takesComments = false;
  #area = el("textarea", {
    "aria-label": t.yourText,
    placeholder: t.typeHere,
    spellcheck: "false",
  });
  #copy = el("div", { "aria-hidden": true });
  element = el("div", { class: "sheet typed" }, el("div", {}, this.#copy, this.#area));
  /** The lines as the review knows them. @type {string[]} */
  #known = [];
  /** With offsets in the whole of the text that was checked. */
  #marks = { text: "", suggestions: /** @type {Suggestion[]} */ ([]) };
  /** @type {Span | undefined} */
  #highlighted;
  #writing = false;

  /**
   * @param {() => void} onTyped
   * @param {string} [text]
   */
  constructor(onTyped, text = "") {
    this.#area.value = text;
    this.#draw();
    this.#area.addEventListener("input", () => {
      this.#highlighted = undefined;
      this.#draw();
      if (!this.#writing) onTyped();
    });
  }

  get content() {
    return this.#area.value;
  }

  focus() {
    this.#area.focus();
  }

  read() {
    this.#known = this.content.split("\n");
    return this.#known.map(paragraphOf);
  }

  /** @param {Change[]} changes */
  write(changes) {
    const lines = this.content.split("\n");
    const failed = [];
    const paragraphs = [];
    for (const [id, own] of groupBy(changes, ({ paragraph }) => paragraph)) {
      const index = Number(id) - 1;
      if (lines[index] !== this.#known[index]) {
        failed.push(...own.map(({ key }) => ({ key, code: "gone" })));
        continue;
      }
      lines[index] = own
        .flatMap(({ edits }) => edits)
        .sort((a, b) => a.start - b.start || a.end - b.end)
        .reduceRight(
          (line, { start, end, text }) => line.slice(0, start) + text + line.slice(end),
          lines[index],
        );
      this.#known[index] = lines[index];
      paragraphs.push(paragraphOf(lines[index], index));
    }
    this.#become(lines.join("\n"));
    return { failed, paragraphs };
  }

  /** @param {Change[]} reversals */
  takeBack(reversals) {
    return this.write(reversals);
  }

  work() {
    return { text: this.content };
  }

  /**
   * @param {Suggestion[]} suggestions
   * @param {Paragraph[]} paragraphs
   */
  mark(suggestions, paragraphs) {
    const lines = [...this.#known];
    for (const paragraph of paragraphs) lines[Number(paragraph.id) - 1] = textOf(paragraph);
    const starts = lineStarts(lines);
    this.#marks = {
      text: lines.join("\n"),
      suggestions: suggestions.map((each) => moved(each, starts[Number(each.paragraph) - 1])),
    };
    this.#draw();
  }

  /**
   * @param {string} paragraph
   * @param {Span} span
   */
  highlight(paragraph, span) {
    this.#highlighted = moved(span, lineStarts(this.content.split("\n"))[Number(paragraph) - 1]);
    this.#draw();
    this.#copy.querySelector(".highlighted")?.scrollIntoView({ block: "nearest" });
  }

  selection() {
    const { selectionStart, selectionEnd } = this.#area;
    const lines = this.content.split("\n");
    const spans = new Map();
    for (const [index, offset] of lineStarts(lines).entries()) {
      const start = Math.max(0, selectionStart - offset);
      const end = Math.min(lines[index].length, selectionEnd - offset);
      if (start < end) spans.set(String(index + 1), { start, end });
    }
    return spans;
  }

  async corrected() {
    return { file: new File([this.content], `${t.textFile}.txt`), omitted: [] };
  }

  /**
   * Changes the text as typing would, so that Ctrl+Z goes on working.
   * @param {string} text
   */
  #become(text) {
    const area = this.#area;
    if (text === area.value) return;
    const { head, tail } = unchangedEnds(area.value, text);
    const middle = text.slice(head, text.length - tail);
    const focused = /** @type {HTMLElement | null} */ (document.activeElement);
    this.#writing = true;
    area.focus({ preventScroll: true });
    area.setSelectionRange(head, area.value.length - tail);
    if (document.activeElement === area && middle.length < MOST_UNDOABLE) {
      document.execCommand(middle ? "insertText" : "delete", false, middle);
    }
    if (area.value !== text) area.value = text;
    focused?.focus({ preventScroll: true });
    this.#writing = false;
    this.#highlighted = undefined;
    this.#draw();
  }

  /** Marks before and after what was typed since the check stay where they belong. */
  #draw() {
    const text = this.content;
    const checked = this.#marks.text;
    const { head, tail } = unchangedEnds(checked, text);
    const marks = this.#marks.suggestions.flatMap((each) => {
      if (each.end <= head) return [each];
      return each.start >= checked.length - tail ? [moved(each, text.length - checked.length)] : [];
    });
    const highlighted = this.#highlighted;
    /** @type {(start: number, end: number) => (string | HTMLElement)[]} */
    const stretch = (start, end) => {
      const from = Math.max(start, highlighted?.start ?? end);
      const to = Math.min(end, highlighted?.end ?? start);
      if (from >= to) return [text.slice(start, end)];
      const middle = el("span", { class: "highlighted" }, text.slice(from, to));
      return [text.slice(start, from), middle, text.slice(to, end)];
    };
    const pieces = marks.flatMap((each, index) => [
      ...stretch(marks[index - 1]?.end ?? 0, each.start),
      marked(each, el("span", {}, stretch(each.start, each.end))),
    ]);
    // The last line counts towards the height even if it is empty.
    fill(this.#copy, pieces, stretch(marks.at(-1)?.end ?? 0, text.length), "\n");
  }
}

/**
 * @param {string} text
 * @param {number} index
 */
function paragraphOf(text, index) {
  return { id: String(index + 1), runs: [{ text }] };
}

/** @param {string[]} lines */
function lineStarts(lines) {
  let offset = 0;
  return lines.map((line) => {
    offset += line.length + 1;
    return offset - line.length - 1;
  });
}

/**
 * @template {Span} Moved
 * @param {Moved} span
 * @param {number} distance
 */
function moved(span, distance) {
  return { ...span, start: span.start + distance, end: span.end + distance };
}
