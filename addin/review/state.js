import { isCancellation } from "../ui/problems.js";

/**
 * @import { Guide } from "../api.js"
 * @import { Gap, Outcome, Paragraph, Progress } from "../hosts/host.js"
 * @import { Coverage, MissingModel } from "./answers.js"
 * @import { Step } from "./history.js"
 * @import { Suggestion } from "./suggestions.js"
 * @import { Failure, Writing } from "./writing.js"
 *
 * @typedef {"document" | "selection"} Scope
 * @typedef {"reading" | "checking" | "modelReading" | "writing" | "undoing"} Activity
 *
 * @typedef {{ kind: "checked" | "cancelled" | "placeGone" | "notTakenOut" }
 *   | { kind: "written", step: Step, writing: Writing }
 *   | { kind: "done", step: Step, retyped?: number }
 *   | { kind: "undone", step: Step, lost: number, retyped: number }} Report
 *
 * @typedef {object} State Never changed in place, so `!==` shows what is new.
 * @property {Guide[]} [guides] Undefined until the server has listed them.
 * @property {string[]} chosen Names of guides.
 * @property {boolean} automatic Nobody has chosen guides, so each check takes those that fit the text.
 * @property {string[]} missing Guides that the document names and the server lacks.
 * @property {number} opened Counts the documents that were opened.
 * @property {boolean} withComments
 * @property {boolean} inOrder The cards come one at a time, in reading order.
 * @property {string} [category] The filter.
 * @property {Set<string | undefined>} apart The terms whose places are decided one by one.
 * @property {Set<string>} deciding The keys of suggestions whose decision waits or is under way.
 * @property {Step[]} history What `undo` can take back.
 * @property {boolean} busy An action is running or waiting.
 * @property {{ name: Activity, share?: number }} [activity]
 * @property {Scope} [scope] Of the last check; undefined before the first.
 * @property {Paragraph[]} paragraphs
 * @property {Suggestion[]} suggestions The open ones, in reading order.
 * @property {string} [current] The key of the one that was last shown in the document.
 * @property {boolean} previewing Only the beginning of the text has been examined so far.
 * @property {Failure[]} failures
 * @property {Gap[]} gaps
 * @property {Coverage[]} coverage
 * @property {Record<string, number>} spared The words that rules left alone, by the kind of text.
 * @property {string[]} notices The server's.
 * @property {MissingModel[]} missingModels Grammar was not checked in their languages.
 * @property {number} [modelShare] While the grammar model has more to read, the share it has read.
 * @property {boolean} modelStopped The model's reading failed or was cancelled.
 * @property {boolean} heldBack Suggestions that were rejected or ignored earlier are left out.
 * @property {boolean} incomplete A check failed or was cancelled, so suggestions may be missing.
 * @property {boolean} workedOn Something was inserted or ignored since the check.
 * @property {Outcome["stopped"]} [stopped]
 * @property {Report} [report] What the last action did.
 * @property {{ error: unknown, retry?: () => unknown }} [problem]
 */

/** @satisfies {Partial<State>} */
export const UNCHECKED = {
  scope: undefined,
  paragraphs: [],
  suggestions: [],
  current: undefined,
  failures: [],
  gaps: [],
  coverage: [],
  spared: {},
  previewing: false,
  notices: [],
  missingModels: [],
  modelShare: undefined,
  modelStopped: false,
  heldBack: false,
  incomplete: false,
  workedOn: false,
  stopped: undefined,
  report: undefined,
};

/** Holds the review's state, and runs the actions that change it one after another. */
export class Store {
  /** @type {State} */
  state = {
    ...UNCHECKED,
    chosen: [],
    automatic: false,
    missing: [],
    inOrder: false,
    apart: new Set(),
    deciding: new Set(),
    opened: 0,
    history: [],
    withComments: false,
    busy: false,
  };
  /** @type {Set<(state: State, before: State) => void>} */
  listeners = new Set();
  /** Gives what follows from a change, before anyone hears of it. @type {(state: State, before: State) => Partial<State>} */
  derive = () => ({});
  #queue = Promise.resolve();
  #waiting = 0;
  #cancellation = new AbortController();

  /** @param {Partial<State>} changes */
  set(changes) {
    const before = this.state;
    const changed = { ...before, ...changes };
    this.state = { ...changed, ...this.derive(changed, before) };
    for (const listener of this.listeners) listener(this.state, before);
  }

  /**
   * Runs an action after all earlier ones. A failure becomes the state's `problem`.
   * @param {(signal: AbortSignal) => Promise<void>} action
   * @param {() => unknown} [retry]
   */
  enqueue(action, retry) {
    return this.enqueueAside((signal) => {
      this.set({ problem: undefined });
      return action(signal);
    }, retry);
  }

  /**
   * Does the same, but leaves an earlier action's problem in sight.
   * @param {(signal: AbortSignal) => Promise<void>} action
   * @param {() => unknown} [retry]
   */
  enqueueAside(action, retry) {
    const { signal } = this.#cancellation;
    this.#waiting += 1;
    this.set({ busy: true });
    this.#queue = this.#queue.then(async () => {
      try {
        signal.throwIfAborted();
        await action(signal);
      } catch (error) {
        if (isCancellation(error)) this.set({ report: { kind: "cancelled" } });
        else this.set({ problem: { error, retry } });
      }
      this.#waiting -= 1;
      this.set({ activity: undefined, busy: this.#waiting > 0 });
    });
    return this.#queue;
  }

  /** Resolves when no action runs or waits. */
  async idle() {
    while (this.#waiting) await this.#queue;
  }

  /** Ends the running action as soon as that is safe, and drops the waiting ones. */
  cancel() {
    this.#cancellation.abort();
    this.#cancellation = new AbortController();
  }

  /**
   * Shows that a long step has begun.
   * @param {Activity} name
   * @param {AbortSignal} signal
   * @returns {Progress}
   */
  begin(name, signal) {
    signal.throwIfAborted();
    this.set({ activity: { name } });
    /** @type {Progress["onProgress"]} */
    const onProgress = (done, total) => {
      this.set({ activity: { name, share: total > 1 ? done / total : undefined } });
    };
    return { signal, onProgress };
  }
}
