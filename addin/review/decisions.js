import { inGroups } from "../lists.js";

/**
 * @import { Api } from "../api.js"
 *
 * @typedef {object} Decision
 * @property {"inserted" | "ignoredOnce" | "ignoredInDocument" | "ruleOff"} action
 * @property {string} [fingerprint]
 * @property {string} [replacement]
 * @property {string} [rule]
 */

const MOST_IN_ONE_REQUEST = 10_000;

/** Tells the server's memory what was decided in one document. */
export class Decisions {
  #api;
  #keepId;
  /** @type {Decision[]} */
  #unsent = [];

  /**
   * @param {Api} api
   * @param {string} document
   * @param {() => void} keepId Stores the id in the document, so that its decisions are found again.
   */
  constructor(api, document, keepId) {
    this.#keepId = keepId;
    this.#api = api;
    this.document = document;
  }

  /**
   * @param {Decision[]} decisions
   * @returns {Promise<number[]>} Their ids, for `undo`.
   */
  async record(decisions) {
    if (decisions.some(({ action }) => action !== "ruleOff")) this.#keepId();
    const ids = [];
    for (const some of inGroups(decisions, MOST_IN_ONE_REQUEST)) {
      const body = { document: this.document, decisions: some };
      ids.push(...(await this.#api.send("POST", "decisions", body)).ids);
    }
    return ids;
  }

  /** @param {number[]} ids */
  async undo(ids) {
    for (const some of inGroups(ids, MOST_IN_ONE_REQUEST))
      await this.#api.send("POST", "decisions/undo", { ids: some });
  }

  /**
   * Has reported decisions forgotten. Recording one again gives the id that it has.
   * @param {Decision[]} decisions
   */
  async retract(decisions) {
    await this.report();
    await this.undo(await this.record(decisions).catch(unlessMemoryIsUnavailable));
  }

  /**
   * For what has already happened in the document: if the server cannot take it now, the next call
   * tries again. A failure never keeps the user from working.
   * @param {Decision[]} [decisions]
   */
  async report(decisions = []) {
    this.#unsent = this.#unsent.concat(decisions);
    try {
      await this.record(this.#unsent);
      this.#unsent = [];
    } catch (error) {
      if (Object(error).code === "invalid-request") this.#unsent = [];
    }
  }
}

/** @param {unknown} error */
function unlessMemoryIsUnavailable(error) {
  if (Object(error).code !== "memory-unavailable") throw error;
  return [];
}
