import { isCancellation } from "../ui/problems.js";

/**
 * @import { Checker } from "./checker.js"
 * @import { Store } from "./state.js"
 */

/**
 * Has the grammar model read the paragraphs for which only the rules have answered. This runs
 * beside the review's actions, so that the user can work on the first suggestions meanwhile.
 */
export class ModelReading {
  #store;
  #checker;
  /** @type {AbortController | undefined} */
  #running;

  /**
   * @param {Store} store
   * @param {Checker} checker
   */
  constructor(store, checker) {
    this.#store = store;
    this.#checker = checker;
    store.listeners.add(({ modelShare, modelStopped }) => {
      if (modelShare !== undefined && !modelStopped && !this.#running) this.#run();
    });
  }

  /** Stops until `resume` or the next check. What the model has found so far stays. */
  cancel() {
    this.#store.set({ modelStopped: true });
    this.#running?.abort();
  }

  resume() {
    this.#store.set({ modelStopped: false, problem: undefined });
  }

  async #run() {
    this.#running = new AbortController();
    const { signal } = this.#running;
    try {
      while (await this.#readOn(signal));
    } catch (error) {
      if (!isCancellation(error)) {
        this.#store.set({ modelStopped: true, problem: { error, retry: () => this.resume() } });
      }
    }
    this.#running = undefined;
    // The user may have resumed while the cancelled request was still ending.
    if (signal.aborted) this.#store.set({});
  }

  /**
   * An answer is dropped if the user has changed something meanwhile. The server remembers the
   * sentences, so asking again costs little.
   * @param {AbortSignal} signal
   * @returns {Promise<boolean>} False once nothing is left.
   */
  async #readOn(signal) {
    await this.#store.idle();
    signal.throwIfAborted();
    const findings = this.#checker.checked?.findings;
    if (findings?.modelShare === undefined) return false;
    const record = await findings.askModel(signal);
    await this.#store.idle();
    if (findings === this.#checker.checked?.findings && record()) {
      const isAnnounced = findings.modelShare === undefined && !this.#store.state.workedOn;
      this.#checker.publish(findings, isAnnounced ? { report: { kind: "checked" } } : {});
    }
    return true;
  }
}
