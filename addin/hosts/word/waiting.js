/** Runs actions in Word so that no wait is endless. Nothing else calls `Word.run`. */

import { HostError } from "../host.js";

/**
 * @typedef {object} Context What the host uses of Word's request context.
 * @property {Word.Document} document
 * @property {() => Promise<void>} sync Throws an Interruption when it stops waiting.
 *
 * @typedef {object} Limits
 * @property {AbortSignal} [signal]
 * @property {number} [timeout] Milliseconds for each sync.
 * @property {number} [grace] Milliseconds that each sync still gets after cancelling.
 */

/** A long document's export can take many seconds, and the user can cancel meanwhile. */
const TIMEOUT = 60_000;
/** For the small actions that have no Cancel button. */
export const SHORT_TIMEOUT = 30_000;
/** Lets a Word that still answers finish an edit, so that it can be verified. */
export const WRITING_GRACE = 5_000;

/** We stopped waiting for a sync. Word may still carry it out. */
export class Interruption extends HostError {
  /**
   * @param {"cancelled" | "no-answer"} code
   * @param {Promise<unknown>} sync
   */
  constructor(code, sync) {
    super(code);
    /** Resolves if Word ever finishes that sync, well or badly. */
    this.answered = Promise.allSettled([sync]);
  }
}

/**
 * `Word.run` with limits on each sync. The action must sync all that it queues.
 * @template T
 * @param {(context: Context) => Promise<T>} action
 * @param {Limits} [limits]
 * @returns {Promise<T>}
 */
export function runInWord(action, limits = {}) {
  return new Promise((resolve, reject) => {
    // The result does not wait for Word.run's own last sync, which has no limits.
    Word.run((context) => {
      const sync = () => waitFor(context.sync(), limits);
      const result = action({ document: context.document, sync });
      result.then(resolve, reject);
      return result;
    }).catch(reject);
  });
}

/**
 * @param {Promise<void>} sync
 * @param {Limits} limits
 * @returns {Promise<void>}
 */
function waitFor(sync, { signal, timeout = TIMEOUT, grace = 0 }) {
  /** @type {ReturnType<typeof setTimeout>[]} */
  const timers = [];
  let cancel = () => {};
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Interruption("no-answer", sync));
    cancel = () => {
      if (grace) timers.push(setTimeout(giveUp, grace));
      else reject(new Interruption("cancelled", sync));
    };
    timers.push(setTimeout(giveUp, timeout));
    if (signal?.aborted) cancel();
    else signal?.addEventListener("abort", cancel);
    sync.then(resolve, reject);
  }).finally(() => {
    for (const timer of timers) clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  });
}

/** @type {Promise<unknown>} */
let lastTurn = Promise.resolve();

/**
 * Runs one action at a time, so that none sees another's half-written paragraph.
 * @template T
 * @param {() => Promise<T>} action
 * @param {AbortSignal} [signal] If it is aborted before the action's turn, the action never runs.
 * @returns {Promise<T>}
 * @throws {HostError} "cancelled", in that case.
 */
export function inTurn(action, signal) {
  return new Promise((resolve, reject) => {
    const cancel = () => reject(new HostError("cancelled"));
    if (signal?.aborted) return cancel();
    signal?.addEventListener("abort", cancel);
    lastTurn = lastTurn
      .then(() => {
        signal?.removeEventListener("abort", cancel);
        return signal?.aborted ? undefined : action().then(resolve);
      })
      .catch(reject);
  });
}
