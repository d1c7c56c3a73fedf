import { Insertions, togetherPossible } from "./insertions.js";
import { nearest } from "./suggestions.js";

/**
 * @import { Host, Progress } from "../hosts/host.js"
 * @import { Checked, Checker } from "./checker.js"
 * @import { Insertion } from "./insertions.js"
 * @import { State, Store } from "./state.js"
 * @import { Choice } from "./suggestions.js"
 *
 * @typedef {object} Step One action of the user, with all that it takes to undo it.
 * @property {"inserted" | "ignored" | "switchedOff" | "amended" | "takenOut"} kind
 * @property {Choice[]} choices The suggestions that it settled.
 * @property {Insertion[]} [written] What it put into the document, and is still there.
 * @property {string} [text] What it saved, in words.
 * @property {() => Promise<unknown>} [revert] Undoes what it stored on the server.
 * @property {[Step, Insertion]} [takenFrom] The change that it took out of an earlier step.
 * @property {boolean} [isFarReaching] It may have changed the suggestions of any paragraph.
 *
 * @typedef {object} TakenBack
 * @property {Insertion[]} removed
 * @property {Insertion[]} waiting Not reached, because the host stopped.
 * @property {number} lost Those whose text has changed, or that the host could not remove.
 * @property {number} retyped
 */

/** The host may first report that a paragraph has changed, and the next try then knows its text. */
const TRIES = 2;

/** The one history of what was inserted, ignored and saved, in the order in which it was done. */
export class History {
  insertions = new Insertions();
  #host;
  #store;
  #checker;

  /**
   * @param {Host} host
   * @param {Store} store
   * @param {Checker} checker
   */
  constructor(host, store, checker) {
    this.#host = host;
    this.#store = store;
    this.#checker = checker;
  }

  clear() {
    this.insertions = new Insertions();
    this.#store.set({ history: [] });
  }

  /** @param {Step} step */
  add(step) {
    this.#store.set({ history: [...this.#store.state.history, step] });
  }

  /**
   * Undoes the last step, and makes its first suggestion the current one. A step stays in the
   * history for as long as a failure keeps a part of it from being undone.
   * @param {Checked} checked
   * @param {AbortSignal} signal
   */
  async undo(checked, signal) {
    const step = this.#store.state.history.at(-1);
    if (!step) return;
    const { findings, decisions } = checked;
    const progress = this.#store.begin("undoing", signal);
    const places = step.choices.map(({ suggestion }) => suggestion);
    const written = step.written ?? [];
    await decisions.retract(written.map(({ decision }) => decision));
    /** @type {Partial<State>} */
    const result = { report: undefined };
    const work = async () => {
      const { waiting, lost, retyped } = await this.takeBack(step, checked, progress).finally(() =>
        decisions.report((step.written ?? []).map(({ decision }) => decision)),
      );
      if (!waiting.length) {
        await step.revert?.();
        const unwritten = step.takenFrom
          ? await this.#putBack(...step.takenFrom, checked, progress)
          : 0;
        this.#store.set({ history: this.#store.state.history.slice(0, -1) });
        result.report = { kind: "undone", step, lost: lost + unwritten, retyped };
      }
      const isLocal = !step.isFarReaching && places.every((each) => findings.hasRead(each));
      const near = [...findings.unexamined, ...places.map(({ paragraph }) => paragraph)];
      await findings.examine(isLocal ? near : findings.ids);
      result.current = places[0] && nearest(findings.suggestions, places[0])?.key;
    };
    await this.#checker.publishAfter(work(), findings, () => result);
  }

  /**
   * Removes a step's changes from the document. The caller examines their paragraphs again.
   * @param {Step} step It keeps those that are not removed for now.
   * @param {Checked} checked
   * @param {Progress} progress
   * @param {Insertion[]} [wanted] Only these.
   * @returns {Promise<TakenBack>}
   */
  async takeBack(step, { findings }, progress, wanted = step.written ?? []) {
    /** @type {TakenBack} */
    const result = { removed: [], waiting: [], lost: 0, retyped: 0 };
    // What one press wrote in several passes may lie on top of each other, and needs several calls.
    let left = wanted;
    for (let misses = 0; left.length && misses < TRIES && !result.waiting.length; ) {
      const found = togetherPossible(this.insertions.locate(left, findings.paragraphs));
      if (!found.length) break;
      const reversals = found.map(({ reversal }) => reversal);
      const outcome = await this.#host.takeBack(reversals, progress);
      findings.rewritten(outcome);
      const applied = new Set(outcome.applied);
      const removed = new Set(found.filter(({ change }) => applied.has(change.key)));
      for (const insertion of removed) this.insertions.toggle(insertion);
      left = left.filter((each) => !removed.has(each));
      step.written = step.written?.filter((each) => !removed.has(each));
      result.removed = result.removed.concat([...removed]);
      result.retyped += outcome.retyped ?? 0;
      if (outcome.failed.some(({ code }) => code === "skipped")) result.waiting = left;
      if (!removed.size) misses += 1;
      this.#store.set({ stopped: outcome.stopped });
    }
    return { ...result, lost: left.length - result.waiting.length };
  }

  /**
   * Writes again a change that was taken out of a step.
   * @param {Step} step
   * @param {Insertion} insertion
   * @param {Checked} checked
   * @param {Progress} progress
   * @returns {Promise<number>} How many changes could not be written.
   */
  async #putBack(step, insertion, { findings }, progress) {
    const [found] = this.insertions.locate([insertion], findings.paragraphs);
    const outcome = found && (await this.#host.write([found.reversal], progress));
    if (outcome) findings.rewritten(outcome);
    if (!outcome?.applied.length) return 1;
    this.insertions.toggle(insertion);
    step.written = [...(step.written ?? []), insertion];
    return 0;
  }
}
