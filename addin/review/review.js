import { Checker } from "./checker.js";
import { ModelReading } from "./model-reading.js";
import * as settings from "./settings.js";
import { Store } from "./state.js";
import { firstChoice, renewed } from "./suggestions.js";
import { Writing } from "./writing.js";

/**
 * @import { Api } from "../api.js"
 * @import { Host } from "../hosts/host.js"
 * @import { Checked } from "./checker.js"
 * @import { Decision } from "./decisions.js"
 * @import { Scope, State } from "./state.js"
 * @import { Choice, Suggestion } from "./suggestions.js"
 * @import { Failure } from "./writing.js"
 *
 * @typedef {Host & HostOptions} PaneHost
 * @typedef {object} HostOptions Where a host differs from Word.
 * @property {boolean} [takesComments] False for plain text.
 * @property {() => () => void} [checkpoint] Gives a function that restores the text as it is now.
 */

/**
 * The review of the host's document, without any DOM. Actions wait their turn, and never throw:
 * each promise resolves when `state` shows the result.
 */
export class Review {
  #host;
  #store = new Store();
  #checker;

  /**
   * @param {PaneHost} host
   * @param {Api} api
   */
  constructor(host, api) {
    this.#host = host;
    this.#checker = new Checker(host, api, this.#store);
    this.modelReading = new ModelReading(this.#store, this.#checker);
    this.#store.set({ withComments: settings.preference("comments") === "true" });
  }

  get state() {
    return this.#store.state;
  }

  /** The id by which the server's memory knows the document, from its first check on. */
  get document() {
    return this.#checker.decisions?.document;
  }

  /** The chosen guide that is a client's profile, if there is one. */
  get profile() {
    const { guides, chosen } = this.state;
    return guides?.find(({ name, profile }) => profile && chosen.includes(name));
  }

  get takesComments() {
    return this.#host.takesComments !== false;
  }

  /** @param {(state: State, before: State) => void} listener */
  subscribe(listener) {
    this.#store.listeners.add(listener);
  }

  /**
   * Starts on the host's document.
   * @param {() => void} [exchange] Gives the host another one, once work on the last has ended.
   * @returns {Promise<void>}
   */
  open(exchange) {
    if (exchange) this.#store.cancel();
    const open = () => {
      exchange?.();
      this.#store.set({ history: [] });
      return this.#checker.open();
    };
    return this.#store.enqueue(open, () => this.open());
  }

  /** @param {string[]} chosen Names of guides. The results for the earlier ones are cleared. */
  choose(chosen) {
    this.#store.cancel();
    const cleared = this.#store.enqueue(async () => this.#checker.clear());
    settings.preferGuides(this.state.guides ?? [], chosen);
    this.#store.set({ chosen, missing: [] });
    return cleared;
  }

  reloadGuides() {
    return this.#store.enqueue(async () =>
      this.#store.set({ guides: await this.#checker.guides() }),
    );
  }

  /** @param {boolean} withComments */
  setComments(withComments) {
    settings.setPreference("comments", String(withComments));
    this.#store.set({ withComments });
  }

  /**
   * Reads the text and examines the paragraphs that changed, or all of them if none did.
   * @param {Scope} [scope]
   * @returns {Promise<void>}
   */
  check(scope = "document") {
    const check = async (/** @type {AbortSignal} */ signal) => {
      await this.#checker.check(scope, (activity) => this.#store.begin(activity, signal));
      this.#store.set({ report: { kind: "checked" } });
    };
    return this.#store.enqueue(check, () => this.check(scope));
  }

  /**
   * Checks without showing progress, because the user has typed. This ends what can be undone.
   * @returns {Promise<void>}
   */
  follow() {
    const follow = async (/** @type {AbortSignal} */ signal) => {
      this.#store.set({ history: [] });
      if (this.state.chosen.length) await this.#checker.check("document", () => ({ signal }));
    };
    return this.#store.enqueue(follow, () => this.follow());
  }

  /**
   * Examines the last reading again, after rules, words or decisions have changed.
   * @param {(suggestion: Suggestion) => boolean} [affected] Only the paragraphs that have these.
   */
  refresh(affected) {
    return this.#whenChecked(async (checked, signal) => {
      const ids = affected
        ? checked.findings.suggestions.filter(affected).map(({ paragraph }) => paragraph)
        : checked.findings.paragraphs.map(({ id }) => id);
      this.#store.set({ report: undefined });
      await this.#examine(checked, ids, signal);
    });
  }

  /**
   * Saves a word or exception that settles some suggestions, and offers to take it back.
   * @param {(suggestion: Suggestion) => boolean} affected
   * @param {{ save: () => Promise<unknown>, remove: () => Promise<unknown>, text: string }} change
   */
  amend(affected, { save, remove, text }) {
    return this.#whenChecked(async (checked, signal) => {
      const ids = checked.findings.suggestions.filter(affected).map(({ paragraph }) => paragraph);
      const undo = () =>
        this.#whenChecked(async (now, later) => {
          await remove();
          this.#store.set({ report: { kind: "undone" } });
          await this.#examine(now, ids, later);
        });
      await save();
      await this.#examine(checked, ids, signal);
      this.#store.set({ report: { kind: "amended", text, undo }, workedOn: true });
    });
  }

  /** @param {Choice[]} choices */
  insert(choices) {
    return this.#whenChecked(async ({ findings, decisions }, signal) => {
      const open = new Map(this.state.suggestions.map((each) => [each.key, each]));
      const standing = choices.flatMap(
        (each) => renewed(each, open.get(each.suggestion.key)) ?? [],
      );
      if (!standing.length) return;
      const progress = this.#store.begin("writing", signal);
      const writing = new Writing(this.#host, findings, decisions);
      const restore = this.#host.checkpoint?.();
      if (restore) this.#store.set({ history: [...this.state.history, { restore, writing }] });
      const running = writing.run(
        standing,
        this.state.withComments && this.takesComments,
        progress,
      );
      await this.#checker.publishAfter(running, findings, () => ({
        failures: [...this.state.failures, ...writing.failures],
        stopped: writing.stopped,
        report: { kind: "written", writing, undo: restore && (() => this.undo()) },
        workedOn: true,
      }));
    });
  }

  /** Takes back the last insertion, where the host has no undo of its own. */
  undo() {
    return this.#store.enqueue(async (signal) => {
      const last = this.state.history.at(-1);
      if (!last) return;
      await this.#checker.decisions?.retract(last.writing.decided);
      last.restore();
      this.#store.set({ history: this.state.history.slice(0, -1) });
      await this.#checker
        .check("document", () => ({ signal }))
        .catch((error) => {
          this.#checker.clear();
          throw error;
        });
      this.#store.set({ report: { kind: "undone" } });
    });
  }

  insertSure() {
    const sure = this.state.suggestions.filter(({ certainty }) => certainty === "sure");
    return this.insert(sure.map(firstChoice));
  }

  /** @param {Suggestion[]} suggestions */
  ignore(suggestions) {
    const keys = new Set(suggestions.map(({ key }) => key));
    return this.#holdBack(
      ({ key }) => keys.has(key),
      (open) => open.map(({ fingerprint }) => ({ action: "ignoredOnce", fingerprint })),
    );
  }

  /** @param {Suggestion} suggestion */
  ignoreInDocument({ rule, original, fingerprint }) {
    return this.#holdBack(
      (other) => other.rule === rule && other.original.toLowerCase() === original.toLowerCase(),
      () => [{ action: "ignoredInDocument", fingerprint }],
    );
  }

  /** @param {string} rule */
  switchOff(rule) {
    const decide = () => [/** @type {const} */ ({ action: "ruleOff", rule })];
    return this.#holdBack((other) => other.rule === rule, decide, rule);
  }

  /**
   * Takes failures off the list. Their suggestions return with the next check.
   * @param {Failure[]} dismissed
   */
  dismiss(dismissed) {
    const gone = new Set(dismissed);
    this.#store.set({ failures: this.state.failures.filter((failure) => !gone.has(failure)) });
  }

  /**
   * Makes a suggestion the current one, and selects its place in the document.
   * @param {Pick<Suggestion, "paragraph" | "start" | "end"> & { key?: string }} suggestion
   */
  show(suggestion) {
    this.#store.set({ current: suggestion.key });
    return this.#whenChecked(async ({ findings }) => {
      const now = findings.suggestions.find(({ key }) => key === suggestion.key) ?? suggestion;
      const shown = await this.#host.select(now.paragraph, { start: now.start, end: now.end });
      if (!shown) this.#store.set({ report: { kind: "placeGone" } });
    });
  }

  /**
   * Runs another view's action, and shows its failure like one of the review's own.
   * @param {() => unknown} action
   */
  async attempt(action) {
    try {
      await action();
    } catch (error) {
      this.#store.set({ problem: { error } });
    }
  }

  cancel() {
    this.#store.cancel();
  }

  /**
   * @param {Checked} checked
   * @param {string[]} ids
   * @param {AbortSignal} signal
   */
  #examine({ findings }, ids, signal) {
    const examine = async () => findings.examine(ids, this.#store.begin("checking", signal));
    return this.#checker.publishAfter(examine(), findings);
  }

  /**
   * @param {(suggestion: Suggestion) => boolean} covers
   * @param {(open: Suggestion[]) => Decision[]} decide
   * @param {string} [rule] If it is switched off.
   */
  #holdBack(covers, decide, rule) {
    return this.#whenChecked(async ({ findings, decisions }) => {
      const open = this.state.suggestions.filter(covers);
      if (!open.length) return;
      const ids = await decisions.record(decide(open));
      const paragraphs = findings.remove(covers).map(({ paragraph }) => paragraph);
      const undo = () =>
        this.#whenChecked(async (checked, signal) => {
          await decisions.undo(ids);
          this.#store.set({ report: { kind: "undone" } });
          await this.#examine(checked, paragraphs, signal);
        });
      /** @type {State["report"]} */
      const report = rule
        ? { kind: "switchedOff", rule, undo }
        : { kind: "ignored", count: open.length, undo };
      this.#checker.publish(findings, { report, workedOn: true });
    });
  }

  /** @param {(checked: Checked, signal: AbortSignal) => Promise<void>} action */
  #whenChecked(action) {
    return this.#store.enqueue(async (signal) => {
      if (this.#checker.checked) await action(this.#checker.checked, signal);
    });
  }
}
