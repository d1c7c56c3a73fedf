import { Interruption } from "./waiting.js";

/** @import { Context } from "./waiting.js" */

/**
 * @template T
 * @typedef {() => () => T} Question Queues calls, and gives a function that reads the answer.
 */

const FAILURES_IN_A_ROW = 6;

/**
 * Asks all in one sync. One failure fails a whole sync, so then each half is asked again: a
 * question must be safe to repeat.
 * @template T
 * @param {Context} context
 * @param {Question<T>[]} questions
 * @returns {Promise<(T | undefined)[]>} Undefined where Word failed.
 */
export async function askAll(context, questions) {
  let failures = 0;
  /** @type {(some: Question<T>[]) => Promise<(T | undefined)[]>} */
  const ask = async (some) => {
    if (!some.length || failures >= FAILURES_IN_A_ROW) return some.map(() => undefined);
    try {
      const answers = some.map((question) => question());
      await context.sync();
      failures = 0;
      return answers.map((answer) => answer());
    } catch (error) {
      if (error instanceof Interruption) throw error;
      if (some.length > 1) {
        const half = some.length >> 1;
        return [...(await ask(some.slice(0, half))), ...(await ask(some.slice(half)))];
      }
      tolerate(error);
      failures += 1;
      return [undefined];
    }
  };
  return ask(questions);
}

/**
 * Word's code for a failure and the call that caused it. Its message might quote the document.
 * @param {unknown} error
 */
export function describeFailure(error) {
  const { code, name, debugInfo } = Object(error);
  return [code ?? name, debugInfo?.errorLocation].filter(Boolean).join(" at ");
}

/**
 * Logs a failure that the caller works around. An Interruption is thrown on, as nothing more may be
 * sent to Word after one.
 * @param {unknown} error
 */
export function tolerate(error) {
  if (error instanceof Interruption) throw error;
  console.warn(`Word failed: ${describeFailure(error)}`);
}
