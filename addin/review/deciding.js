import { filtered } from "./items.js";
import { firstChoice, needsEdits, renewed } from "./suggestions.js";
import { choicesForTerm, termKey } from "./terms.js";
import { Writing } from "./writing.js";

/**
 * @import { Api } from "../api.js"
 * @import { Checked, Checker } from "./checker.js"
 * @import { Decision } from "./decisions.js"
 * @import { History, Step } from "./history.js"
 * @import { Insertion } from "./insertions.js"
 * @import { PaneHost } from "./review.js"
 * @import { Report, Store } from "./state.js"
 * @import { Choice, Suggestion } from "./suggestions.js"
 *
 * @typedef {object} Amendment A word, exception or rule that a card saves.
 * @property {() => Promise<unknown>} save
 * @property {() => Promise<unknown>} remove
 * @property {string} text Says what was saved, and where.
 *
 * @typedef {{ host: PaneHost, api: Api, store: Store, checker: Checker, history: History }} Parts
 */

/** A correction can bring out another, but real rules come to rest after two or three. */
const MOST_PASSES = 6;

/** Carries out one of the user's decisions, and puts it into the history. */
export class Deciding {
  #host;
  #api;
  #store;
  #checker;
  #history;
  #checked;
  #signal;

  /**
   * @param {Parts} parts
   * @param {Checked} checked
   * @param {AbortSignal} signal
   */
  constructor({ host, api, store, checker, history }, checked, signal) {
    this.#host = host;
    this.#api = api;
    this.#store = store;
    this.#checker = checker;
    this.#history = history;
    this.#checked = checked;
    this.#signal = signal;
  }

  /** @param {Choice[]} choices */
  async insert(choices) {
    const open = new Map(this.#store.state.suggestions.map((each) => [each.key, each]));
    const standing = (await this.#withEdits(choices)).flatMap(
      (each) => renewed(each, open.get(each.suggestion.key)) ?? [],
    );
    if (standing.length) await this.#write((writing) => this.#run(writing, standing));
  }

  /**
   * Inserts the sure corrections, and then those that they bring out or the model still finds.
   * @param {Suggestion[]} shown Those that the button counted.
   */
  insertSure(shown) {
    const { findings } = this.#checked;
    const { state } = this.#store;
    const category = filtered(state).length < state.suggestions.length && state.category;
    const failed = new Set(state.failures.map(({ suggestion }) => suggestion.key));
    const sure = () =>
      findings.suggestions.filter(
        (each) =>
          each.certainty === "sure" &&
          !failed.has(each.key) &&
          (!category || each.category === category),
      );
    const keys = new Set(shown.map(({ key }) => key));
    return this.#write(async (writing) => {
      let next = sure().filter(({ key }) => keys.has(key));
      for (let pass = 1; next.length && pass <= MOST_PASSES; pass += 1) {
        await this.#run(writing, next.map(firstChoice));
        if (!writing.mayGoOn) return;
        await this.#finishModelReading();
        next = writing.mayFollow(sure());
      }
    });
  }

  /**
   * @param {Suggestion} place One of the term's.
   * @param {string} wanted
   * @param {Amendment} [rule] Keeps the decision.
   */
  async settleTerm(place, wanted, rule) {
    const { findings, decisions } = this.#checked;
    const isOfTerm = (/** @type {Suggestion} */ each) => termKey(each) === termKey(place);
    const others = this.#store.state.suggestions.filter(isOfTerm);
    if (!others.length) return;
    const places = others.sort((a, b) => Number(b.key === place.key) - Number(a.key === place.key));
    const changesTo = (/** @type {string} */ text) =>
      findings.changesToVariant({ rule: place.rule, text }, this.#signal);
    const choices = await this.#withEdits(await choicesForTerm(places, wanted, changesTo));
    await this.#write(async (writing, step) => {
      Object.assign(step, { isFarReaching: true, choices: places.map(toChoice) });
      await this.#run(writing, choices);
      if (!writing.mayGoOn) return;
      /** @type {number[]} */
      let ignored = [];
      if (rule) await rule.save();
      step.text = rule?.text;
      step.revert = async () => {
        await decisions.undo(ignored);
        await rule?.remove();
      };
      await findings.examine(rule ? findings.ids : places.map(({ paragraph }) => paragraph));
      // A place that has the wanted form must not be asked about, even if it is still outnumbered.
      const tried = new Set(choices.map(({ suggestion }) => suggestion.key));
      const right = new Set(places.map(({ key }) => key).filter((key) => !tried.has(key)));
      ignored = await decisions.record(
        findings.remove(({ key }) => right.has(key)).map(ignoredOnce),
      );
    });
  }

  /**
   * @param {(suggestion: Suggestion) => boolean} covers
   * @param {Decision} [decision] For all of them. Without it, each is ignored at its place.
   */
  async holdBack(covers, decision) {
    const { findings, decisions } = this.#checked;
    const open = this.#store.state.suggestions.filter(covers);
    if (!open.length) return;
    const ids = await decisions.record(decision ? [decision] : open.map(ignoredOnce));
    findings.remove(covers);
    /** @type {Step} */
    const step = {
      kind: decision?.action === "ruleOff" ? "switchedOff" : "ignored",
      choices: open.map(toChoice),
      revert: () => decisions.undo(ids),
      isFarReaching: Boolean(decision),
    };
    this.#history.add(step);
    this.#checker.publish(findings, { report: { kind: "done", step }, workedOn: true });
  }

  /**
   * @param {(suggestion: Suggestion) => boolean} affected
   * @param {Amendment} amendment
   */
  async amend(affected, { save, remove, text }) {
    const { findings } = this.#checked;
    const before = findings.suggestions.filter(affected);
    await save();
    /** @type {Step} */
    const step = { kind: "amended", choices: [], text, revert: remove, isFarReaching: true };
    this.#history.add(step);
    const ids = before.map(({ paragraph }) => paragraph);
    const examining = findings.examine(ids, this.#store.begin("checking", this.#signal));
    await this.#checker.publishAfter(examining, findings, () => {
      const left = new Set(findings.suggestions.map(({ key }) => key));
      step.choices = before.filter(({ key }) => !left.has(key)).map(toChoice);
      return { report: { kind: "done", step }, workedOn: true };
    });
  }

  /**
   * Takes one change out of an earlier step. It then counts as ignored, and is not offered again.
   * @param {Step} step
   * @param {Insertion} insertion
   */
  async takeOut(step, insertion) {
    if (!step.written?.includes(insertion)) return;
    const { findings, decisions } = this.#checked;
    const { choice, decision } = insertion;
    const progress = this.#store.begin("undoing", this.#signal);
    /** @type {Report | undefined} */
    let report;
    const work = async () => {
      const result = await this.#history.takeBack(step, this.#checked, progress, [insertion]);
      if (result.lost) report = { kind: "notTakenOut" };
      if (result.removed.length) {
        /** @type {Step} */
        const takenOut = { kind: "takenOut", choices: [choice], takenFrom: [step, insertion] };
        this.#history.add(takenOut);
        report = { kind: "done", step: takenOut, retyped: result.retyped };
        await decisions.retract([decision]);
        const ids = await decisions.record([ignoredOnce(choice.suggestion)]);
        takenOut.revert = () => decisions.undo(ids).then(() => decisions.report([decision]));
      }
      await findings.examine(findings.unexamined);
    };
    await this.#checker.publishAfter(work(), findings, () => ({ report }));
  }

  /**
   * Makes one step of all that the work writes, however it ends.
   * @param {(writing: Writing, step: Step) => Promise<void>} work
   */
  #write(work) {
    const writing = new Writing(this.#host, this.#checked, this.#history.insertions);
    /** @type {Step} */
    const step = { kind: "inserted", choices: [] };
    return this.#checker.publishAfter(work(writing, step), this.#checked.findings, () => {
      step.written = writing.written;
      if (step.written.length) step.choices = step.written.map(({ choice }) => choice);
      if (step.written.length || step.revert) this.#history.add(step);
      return {
        failures: [...this.#store.state.failures, ...writing.failures],
        stopped: writing.stopped,
        report: { kind: "written", writing, step },
        workedOn: true,
      };
    });
  }

  /**
   * @param {Writing} writing
   * @param {Choice[]} choices
   */
  #run(writing, choices) {
    const withComments = this.#store.state.withComments && this.#host.takesComments !== false;
    return writing.run(choices, withComments, this.#store.begin("writing", this.#signal));
  }

  async #finishModelReading() {
    const { findings } = this.#checked;
    while (findings.modelShare !== undefined && !this.#store.state.modelStopped) {
      this.#store.begin("modelReading", this.#signal).onProgress?.(findings.modelShare * 100, 100);
      const record = await findings.askModel(this.#signal);
      record();
    }
  }

  /**
   * Has the server work out the edits of each wording that its suggestion does not offer.
   * @param {Choice[]} choices
   * @returns {Promise<Choice[]>}
   */
  async #withEdits(choices) {
    const own = choices.filter(needsEdits);
    if (!own.length) return choices;
    const wordings = own.map(({ suggestion, wording }) => ({
      original: suggestion.original,
      text: wording,
    }));
    const { replacements } = await this.#api.send("POST", "check/edits", { wordings });
    const edits = new Map(own.map((choice, n) => [choice, replacements[n].edits]));
    return choices.map((choice) => ({ ...choice, ownEdits: edits.get(choice) }));
  }
}

/**
 * @param {Suggestion} suggestion
 * @returns {Decision}
 */
function ignoredOnce({ fingerprint }) {
  return { action: "ignoredOnce", fingerprint };
}

/**
 * @param {Suggestion} suggestion
 * @returns {Choice}
 */
function toChoice(suggestion) {
  return { suggestion };
}
