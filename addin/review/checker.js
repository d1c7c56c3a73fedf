import { Decisions } from "./decisions.js";
import { Findings } from "./findings.js";
import * as settings from "./settings.js";
import { UNCHECKED } from "./state.js";

/**
 * @import { Api, Guide } from "../api.js"
 * @import { Host, Paragraph, Progress, Reading } from "../hosts/host.js"
 * @import { Activity, Scope, State, Store } from "./state.js"
 *
 * @typedef {{ findings: Findings, decisions: Decisions, guides: string }} Checked
 */

/** Reads the host's document, has the server examine it, and puts the results into the store. */
export class Checker {
  /** The last reading, while its paragraph ids are valid. @type {Checked | undefined} */
  checked;
  /** @type {Decisions | undefined} */
  decisions;
  /** What the document holds. @type {settings.Kept} */
  #kept = { guides: [] };
  /** What it is to hold from the next decision on. @type {settings.Kept} */
  #toKeep = { guides: [] };
  /** The document's profile, if this computer lacks it. @type {settings.Kept["profile"]} */
  #absentProfile;
  #host;
  #api;
  #store;

  /**
   * @param {Host} host
   * @param {Api} api
   * @param {Store} store
   */
  constructor(host, api, store) {
    this.#host = host;
    this.#api = api;
    this.#store = store;
  }

  /** Learns which document this is, and which guides it uses. */
  async open() {
    this.clear();
    this.#kept = await settings.recall(this.#host);
    const id = this.#kept.document;
    this.decisions = id ? this.#decisionsOf(id) : undefined;
    this.#toKeep = this.#kept;
    const guides = await this.guides();
    const starting = settings.startingGuides(this.#kept, guides);
    this.#absentProfile = starting.missing.length ? this.#kept.profile : undefined;
    const opened = this.#store.state.opened + 1;
    this.#store.set({ guides, opened, category: undefined, apart: new Set(), ...starting });
  }

  get hasGuides() {
    return this.#store.state.automatic || this.#store.state.chosen.length > 0;
  }

  /** @param {string[]} chosen */
  choose(chosen) {
    this.#absentProfile = undefined;
    settings.preferGuides(this.#store.state.guides ?? [], chosen);
    this.#store.set({ chosen, automatic: false, missing: [] });
  }

  /**
   * Stores the choice in the document at once.
   * @param {string | undefined} name
   */
  async chooseProfile(name) {
    const guides = await this.guides();
    this.clear();
    this.#absentProfile = undefined;
    this.#store.set({ guides, ...settings.startingGuides({ guides: name ? [name] : [] }, guides) });
    this.#noteGuides();
    if (name || this.#kept.profile) await this.#keep(this.decisions?.document);
  }

  /** @param {AbortSignal} signal */
  async addDefaultGuides(signal) {
    const { paragraphs, chosen, guides = [] } = this.#store.state;
    const languageOf = (/** @type {string} */ name) =>
      guides
        .find((guide) => guide.name === name && guide.origin === "shipped")
        ?.language.split("-")[0];
    const covered = chosen.map(languageOf).filter(Boolean);
    const defaults = await this.#defaultGuides(paragraphs, signal);
    const added = defaults.filter((name) => !covered.includes(languageOf(name)));
    this.#store.set({ chosen: [...new Set([...added, ...chosen])] });
    this.#noteGuides();
    await this.#keep(this.decisions?.document);
  }

  /**
   * @param {Paragraph[]} paragraphs
   * @param {AbortSignal} [signal]
   * @returns {Promise<string[]>}
   */
  async #defaultGuides(paragraphs, signal) {
    return (await this.#api.send("POST", "check/guides", { paragraphs }, { signal })).guides;
  }

  #noteGuides() {
    const { guides = [], chosen, missing } = this.#store.state;
    const used = settings.inOrderOfPrecedence(guides, chosen).map(({ name }) => name);
    const { profile: id, title = "" } = settings.profileAmong(guides, chosen) ?? {};
    this.#toKeep = {
      guides: this.#absentProfile ? this.#kept.guides : [...used, ...missing],
      profile: id ? { id, title } : this.#absentProfile,
    };
  }

  /** @param {string} document */
  #decisionsOf(document) {
    return new Decisions(this.#api, document, () => this.#keep(document));
  }

  /**
   * Checking changes nothing in a document, so its id and guides go there only with a decision. No
   * action waits for this, as Word may be slow to answer.
   * @param {string | undefined} document
   */
  async #keep(document) {
    const { guides, profile } = this.#toKeep;
    const [before, kept] = [this.#kept, { document, guides, profile }];
    if (JSON.stringify(kept) === JSON.stringify(before)) return;
    this.#kept = kept;
    if (!(await settings.remember(this.#host, kept)) && this.#kept === kept) this.#kept = before;
  }

  clear() {
    this.checked = undefined;
    this.#store.set(UNCHECKED);
  }

  /**
   * Examines the paragraphs that changed, or all of them if none did. The earlier list stays in
   * sight until the new one is there.
   * @param {Scope} scope
   * @param {(activity: Activity) => Progress} begin
   */
  async check(scope, begin) {
    const progress = begin("reading");
    const guides = await this.guides(progress.signal);
    const earlier = this.checked;
    try {
      this.checked = await this.#read(scope, guides, progress);
    } catch (error) {
      this.clear();
      throw error;
    }
    const { findings } = this.checked;
    if (earlier?.guides === this.checked.guides) findings.inherit(earlier.findings);
    const changed = findings.unexamined;
    const ids = changed.length ? changed : findings.ids;
    const fresh = { failures: [], workedOn: false, stopped: undefined, report: undefined };
    const more = () => ({ ...fresh, modelStopped: false, scope, gaps: findings.gaps });
    const examine = async () => {
      const checking = begin("checking");
      if (!earlier && (await findings.preview(checking.signal))) {
        this.publish(findings, { ...more(), previewing: true });
      }
      await findings.examine(ids, checking);
    };
    await this.publishAfter(examine(), findings, more);
  }

  /**
   * Shows the findings when the work ends, however it ends.
   * @param {Promise<void>} work
   * @param {Findings} findings
   * @param {() => Partial<State>} [more]
   */
  async publishAfter(work, findings, more) {
    let { incomplete } = this.#store.state;
    try {
      await work;
      incomplete &&= findings.unexamined.length > 0;
    } catch (error) {
      incomplete = true;
      throw error;
    } finally {
      this.publish(findings, { incomplete, ...more?.() });
    }
  }

  /**
   * @param {Findings} findings
   * @param {Partial<State>} changes
   */
  publish(findings, changes) {
    const { failures = this.#store.state.failures } = changes;
    const failed = new Set(failures.map(({ suggestion }) => suggestion.key));
    this.#store.set({
      paragraphs: findings.paragraphs,
      suggestions: findings.suggestions.filter(({ key }) => !failed.has(key)),
      notices: [...findings.notices],
      missingModels: findings.missingModels,
      modelShare: findings.modelShare,
      heldBack: findings.heldBack,
      coverage: findings.coverage,
      spared: findings.spared,
      previewing: false,
      ...changes,
    });
  }

  /**
   * @param {AbortSignal} [signal]
   * @returns {Promise<Guide[]>} The same array as in the state, if nothing has changed.
   */
  async guides(signal) {
    const { guides } = await this.#api.get("guides", {}, { signal });
    const known = this.#store.state.guides;
    return known && JSON.stringify(guides) === JSON.stringify(known) ? known : guides;
  }

  /**
   * @param {Scope} scope
   * @param {Guide[]} guides
   * @param {Progress} progress
   * @returns {Promise<Checked>}
   */
  async #read(scope, guides, progress) {
    const { automatic, missing: absent } = this.#store.state;
    let { chosen } = this.#store.state;
    /** @type {Reading | undefined} */
    let whole;
    if (automatic) {
      whole = await this.#host.read("document", progress);
      const defaults = await this.#defaultGuides(whole.paragraphs, progress.signal);
      const fitting = settings.withPreferredGuides(defaults, guides);
      progress.signal?.throwIfAborted();
      if (String(fitting) !== String(chosen)) chosen = fitting;
    }
    const used = settings.inOrderOfPrecedence(guides, chosen);
    const rules = used.map(({ name }) => name);
    const gone = chosen.filter((name) => !rules.includes(name));
    const missing = gone.length && !automatic ? gone : absent;
    this.#store.set({ guides, missing, chosen: gone.length ? rules : chosen });
    if (!rules.length) throw new DOMException("No guide is chosen", "AbortError");

    this.decisions ??= this.#decisionsOf(crypto.randomUUID());
    const { decisions } = this;
    const { document } = decisions;
    this.#noteGuides();
    await decisions.report();

    const wholeDocument = used.some((guide) => guide.wholeDocument);
    const usesModel = used.some((guide) => guide.usesModel);
    if (wholeDocument || scope === "document")
      whole ??= await this.#host.read("document", progress);
    const isSelection = scope === "selection";
    const findings = new Findings(
      (!isSelection && whole) || (await this.#host.read(scope, progress)),
      (request, signal) =>
        this.#api.send(
          "POST",
          "check",
          { ...request, rules, document, describe: true },
          { signal },
        ),
      {
        wholeDocument,
        usesModel,
        surroundings: isSelection && wholeDocument ? whole?.paragraphs : undefined,
        placesByHand: this.#host.placesByHand,
      },
    );
    return { findings, decisions, guides: JSON.stringify([scope, rules, guides]) };
  }
}
