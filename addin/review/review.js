import { Checker } from "./checker.js";
import { Deciding } from "./deciding.js";
import { History } from "./history.js";
import { currentIndex, filtered, itemsOf, successor } from "./items.js";
import { ModelReading } from "./model-reading.js";
import * as settings from "./settings.js";
import { Store } from "./state.js";
import { termKey } from "./terms.js";

/**
 * @import { Api } from "../api.js"
 * @import { Host } from "../hosts/host.js"
 * @import { Checked } from "./checker.js"
 * @import { Amendment } from "./deciding.js"
 * @import { Step } from "./history.js"
 * @import { Insertion } from "./insertions.js"
 * @import { Scope, State } from "./state.js"
 * @import { Choice, Suggestion } from "./suggestions.js"
 * @import { Failure } from "./writing.js"
 *
 * @typedef {Host & { takesComments?: boolean }} PaneHost Plain text takes no comments.
 */

/**
 * The review of the host's document, without any DOM. Actions wait their turn, and never throw:
 * each promise resolves when `state` shows the result.
 */
export class Review {
  #host;
  #store = new Store();
  #checker;
  #history;
  #parts;

  /**
   * @param {PaneHost} host
   * @param {Api} api
   */
  constructor(host, api) {
    const store = this.#store;
    this.#host = host;
    this.#checker = new Checker(host, api, store);
    this.#history = new History(host, store, this.#checker);
    this.#parts = { host, api, store, checker: this.#checker, history: this.#history };
    this.modelReading = new ModelReading(store, this.#checker);
    store.derive = (state, before) =>
      state.inOrder && currentIndex(state) < 0 ? { current: successor(state, before)?.key } : {};
    store.set({
      withComments: settings.preference("comments") === "true",
      inOrder: settings.preference("in-order") === "true",
    });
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
    return settings.profileAmong(this.state.guides ?? [], this.state.chosen);
  }

  get takesComments() {
    return this.#host.takesComments !== false;
  }

  /** @param {(state: State, before: State) => void} listener */
  subscribe(listener) {
    this.#store.listeners.add(listener);
  }

  /**
   * Starts on the host's document and checks it. In Word, a server that was started with guides of
   * its own waits for Check.
   * @param {() => void} [exchange] Gives the host another one, once work on the last has ended.
   * @returns {Promise<void>}
   */
  open(exchange) {
    if (exchange) this.#store.cancel();
    const open = async () => {
      exchange?.();
      this.#history.clear();
      await this.#checker.open();
      const waits = this.state.guides?.some(({ origin }) => origin === "given");
      if (this.#host.name === "browser" || !waits) this.check();
    };
    return this.#store.enqueue(open, () => this.open());
  }

  /**
   * Clears the results for the earlier guides. A browser checks again at once.
   * @param {string[]} chosen Names of guides.
   */
  choose(chosen) {
    this.#store.cancel();
    const cleared = this.#store.enqueue(async () => this.#checker.clear());
    this.#checker.choose(chosen);
    return this.#host.name === "browser" && chosen.length ? this.check() : cleared;
  }

  /** @param {string | undefined} name Undefined for the guides that any new document gets. */
  chooseProfile(name) {
    this.#store.cancel();
    return this.#store.enqueue(async (signal) => {
      await this.#checker.chooseProfile(name);
      await this.#check("document", signal);
    });
  }

  /** Switches on the guide of the text's language, spelling, consistency and grammar as well. */
  addDefaultGuides() {
    return this.#store.enqueue(async (signal) => {
      await this.#checker.addDefaultGuides(signal);
      await this.#check(this.state.scope ?? "document", signal);
    });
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

  /** @param {boolean} inOrder */
  setInOrder(inOrder) {
    settings.setPreference("in-order", String(inOrder));
    this.#store.set({ inOrder });
  }

  /** @param {string | undefined} category */
  filter(category) {
    this.#store.set({ category });
  }

  /** @param {Suggestion} suggestion Each place of its term gets a card of its own. */
  takeApart(suggestion) {
    this.#store.set({ apart: new Set([...this.state.apart, termKey(suggestion)]) });
  }

  /** @param {number} distance Cards to go on by, or back if negative. The first follows the last. */
  move(distance) {
    const items = itemsOf(this.state);
    const next = items.at((currentIndex(this.state) + distance) % items.length);
    if (next) this.#store.set({ current: next[0].key });
  }

  /**
   * Reads the text and examines the paragraphs that changed, or all of them if none did.
   * @param {Scope} [scope]
   * @returns {Promise<void>}
   */
  check(scope = "document") {
    return this.#store.enqueue(
      (signal) => this.#check(scope, signal),
      () => this.check(scope),
    );
  }

  /**
   * Checks without showing progress, because the user has typed. This ends what can be undone.
   * @returns {Promise<void>}
   */
  follow() {
    const follow = async (/** @type {AbortSignal} */ signal) => {
      this.#history.clear();
      if (this.#checker.hasGuides) await this.#checker.check("document", () => ({ signal }));
    };
    return this.#store.enqueue(follow, () => this.follow());
  }

  /**
   * Examines the last reading again, after rules, words or decisions have changed.
   * @param {(suggestion: Suggestion) => boolean} [affected] Only the paragraphs that have these.
   */
  refresh(affected) {
    return this.#whenChecked(async ({ findings }, signal) => {
      const some = affected && findings.suggestions.filter(affected);
      const ids = some?.map(({ paragraph }) => paragraph) ?? findings.ids;
      this.#store.set({ report: undefined });
      const examine = async () => findings.examine(ids, this.#store.begin("checking", signal));
      await this.#checker.publishAfter(examine(), findings);
    });
  }

  /**
   * Saves a word or exception that settles some suggestions.
   * @param {(suggestion: Suggestion) => boolean} affected
   * @param {Amendment} amendment
   */
  amend(affected, amendment) {
    return this.#decide([], (deciding) => deciding.amend(affected, amendment));
  }

  /** @param {Choice[]} choices */
  insert(choices) {
    const places = choices.map(({ suggestion }) => suggestion);
    return this.#decide(places, (deciding) => deciding.insert(choices));
  }

  /** Inserts the sure corrections that pass the filter, until none is left. */
  insertSure() {
    const shown = filtered(this.state);
    return this.#decide([], (deciding) => deciding.insertSure(shown));
  }

  /**
   * Writes a term in one way at all its places.
   * @param {Suggestion[]} places
   * @param {string} wanted A variant, or the user's own wording.
   * @param {Amendment} [rule] Keeps the decision.
   */
  settleTerm(places, wanted, rule) {
    return this.#decide(places, (deciding) => deciding.settleTerm(places[0], wanted, rule));
  }

  /** @param {Suggestion[]} suggestions */
  ignore(suggestions) {
    const keys = new Set(suggestions.map(({ key }) => key));
    return this.#decide(suggestions, (deciding) => deciding.holdBack(({ key }) => keys.has(key)));
  }

  /** @param {Suggestion} suggestion */
  ignoreInDocument({ rule, original, fingerprint }) {
    const covers = (/** @type {Suggestion} */ other) =>
      other.rule === rule && other.original.toLowerCase() === original.toLowerCase();
    return this.#decide(this.state.suggestions.filter(covers), (deciding) =>
      deciding.holdBack(covers, { action: "ignoredInDocument", fingerprint }),
    );
  }

  /** @param {string} rule */
  switchOff(rule) {
    const covers = (/** @type {Suggestion} */ other) => other.rule === rule;
    return this.#decide([], (deciding) => deciding.holdBack(covers, { action: "ruleOff", rule }));
  }

  /**
   * Takes back one of the changes that a step inserted.
   * @param {Step} step
   * @param {Insertion} insertion
   */
  takeOut(step, insertion) {
    return this.#decide([], (deciding) => deciding.takeOut(step, insertion));
  }

  /** Takes back the last step of the history. */
  undo() {
    return this.#store.enqueue(async (signal) => {
      if (!this.state.history.length) return;
      if (!this.#checker.checked) await this.#check("document", signal);
      if (this.#checker.checked) await this.#history.undo(this.#checker.checked, signal);
    });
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
   * Makes a suggestion the current one, and selects its place in the document unless the user has
   * gone on by then.
   * @param {Pick<Suggestion, "paragraph" | "start" | "end"> & { key?: string }} suggestion
   */
  show(suggestion) {
    const { key } = suggestion;
    if (key) this.#store.set({ current: key });
    const { current } = this.state;
    return this.#store.enqueueAside(async () => {
      const findings = this.#checker.checked?.findings;
      if (!findings || this.state.current !== current) return;
      const { paragraph, start, end } =
        findings.suggestions.find((s) => s.key === key) ?? suggestion;
      const shown = await this.#host.select(paragraph, { start, end });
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
   * @param {Scope} scope
   * @param {AbortSignal} signal
   */
  async #check(scope, signal) {
    await this.#checker.check(scope, (activity) => this.#store.begin(activity, signal));
    this.#store.set({ report: { kind: "checked" } });
  }

  /**
   * Takes the cards of these places away at once, so that the next key press meets the next card.
   * @param {Suggestion[]} places
   * @param {(deciding: Deciding) => Promise<void>} action
   */
  async #decide(places, action) {
    const done = this.#whenChecked((checked, signal) =>
      action(new Deciding(this.#parts, checked, signal)),
    );
    const keys = new Set(places.map(({ key }) => key));
    this.#store.set({ deciding: new Set([...this.state.deciding, ...keys]) });
    await done;
    const deciding = new Set([...this.state.deciding].filter((key) => !keys.has(key)));
    this.#store.set({ deciding });
  }

  /** @param {(checked: Checked, signal: AbortSignal) => Promise<void>} action */
  #whenChecked(action) {
    return this.#store.enqueue(async (signal) => {
      if (this.#checker.checked) await action(this.#checker.checked, signal);
    });
  }
}
