import { textOf } from "../../review/suggestions.js";
import { forgetAllWork, forgetWork, keepWork, keyOf, workOn } from "./kept-work.js";

/**
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Change, Host, Outcome, Paragraph, Reading, Span } from "../host.js"
 * @import { Work } from "./kept-work.js"
 *
 * @typedef {object} Sheet A text on the page: an opened file, or what the user types.
 * @property {HTMLElement} element Its marks have their suggestion's key as `data-key`.
 * @property {string} [key] The checksum of a file.
 * @property {boolean} takesComments
 * @property {unknown} content Equal for equal states, which shows whether work is unsaved.
 * @property {() => Paragraph[]} read
 * @property {(changes: Change[]) => Written | Promise<Written>} write
 * @property {(reversals: Change[]) => Written} takeBack
 * @property {() => Omit<Work, "values">} work What it takes to restore the present state.
 * @property {(suggestions: Suggestion[], paragraphs: Paragraph[]) => void} mark
 * @property {(paragraph: string, span: Span) => void} highlight
 * @property {() => Map<string, Span>} selection By paragraph.
 * @property {() => Promise<Download>} corrected
 *
 * @typedef {Pick<Outcome, "failed" | "paragraphs"> & { uncommented?: string[] }} Written
 * @typedef {{ file: File, omitted: Omission[] }} Download
 * @typedef {{ before: string, after?: string, reason: string }} Omission No `after` for a comment.
 */

/**
 * The Host for a page without Word. A change counts as accepted as soon as it is written.
 * @implements {Host}
 */
export class BrowserHost {
  name = /** @type {const} */ ("browser");
  language = navigator.language;
  /** @type {Sheet | undefined} */
  #sheet;
  /** @type {Work["values"]} */
  #values = {};
  #storing = Promise.resolve(true);
  /** What has become of the latest state. @type {"kept" | "failed" | "forgotten"} */
  keeping = "kept";

  /**
   * @param {Sheet} sheet
   * @param {Work["values"]} [values] What was remembered for it before.
   */
  open(sheet, values = {}) {
    this.#sheet = sheet;
    this.#values = { ...values };
    this.keeping = "kept";
  }

  /** Stores the present state in the browser. Calls take turns, so that the latest state stays. */
  async keep() {
    const [key, work] = [this.#sheet?.key, { values: this.#values, ...this.#sheet?.work() }];
    this.#storing = this.#storing.then(() => keepWork(key, work));
    this.keeping = (await this.#storing) ? "kept" : "failed";
  }

  /**
   * Has a downloaded copy count as the same document, so that what was ignored stays ignored in it.
   * @param {File} copy
   */
  async adopt(copy) {
    const key = await keyOf(copy);
    if (this.#sheet?.key && !(await workOn(key))) await keepWork(key, { values: this.#values });
  }

  /** @param {"document" | "all"} scope */
  async forget(scope) {
    await this.#storing;
    await (scope === "all" ? forgetAllWork() : forgetWork(this.#sheet?.key));
    this.keeping = "forgotten";
  }

  get takesComments() {
    return this.#sheet?.takesComments ?? false;
  }

  theme() {
    return undefined;
  }

  /**
   * @param {"document" | "selection"} scope
   * @returns {Promise<Reading>}
   */
  async read(scope) {
    const selected = scope === "selection" ? this.#sheet?.selection() : undefined;
    const paragraphs = (this.#sheet?.read() ?? []).filter(({ id }) => selected?.has(id) ?? true);
    return { paragraphs, selected, gaps: [], pending: new Map() };
  }

  /** @param {Change[]} changes */
  async write(changes) {
    return this.#outcome(changes, await /** @type {Sheet} */ (this.#sheet).write(changes));
  }

  /** @param {Change[]} reversals */
  async takeBack(reversals) {
    return this.#outcome(reversals, /** @type {Sheet} */ (this.#sheet).takeBack(reversals));
  }

  /**
   * @param {Change[]} changes
   * @param {Written} written
   * @returns {Promise<Outcome>}
   */
  async #outcome(changes, { failed, paragraphs, uncommented = [] }) {
    await this.keep();
    const refused = new Set(failed.map(({ key }) => key));
    const applied = changes.map(({ key }) => key).filter((key) => !refused.has(key));
    return { applied, failed, paragraphs, uncommented, pending: new Map() };
  }

  /**
   * @param {string} paragraph
   * @param {Span} span
   */
  async select(paragraph, span) {
    this.#sheet?.highlight(paragraph, span);
    return true;
  }

  async selectedText() {
    const { paragraphs, selected } = await this.read("selection");
    const parts = paragraphs.map((paragraph) => {
      const span = selected?.get(paragraph.id);
      return textOf(paragraph).slice(span?.start, span?.end);
    });
    return parts.join("\n");
  }

  /** @param {string} name */
  async recall(name) {
    return this.#values[name];
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  async remember(name, value) {
    this.#values = { ...this.#values, [name]: value };
    await this.keep();
  }
}
