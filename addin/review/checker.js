import { Decisions } from "./decisions.js";
import { Findings } from "./findings.js";
import * as settings from "./settings.js";
import { UNCHECKED } from "./state.js";

/**
 * @import { Api, Guide } from "../api.js"
 * @import { Host, Progress } from "../hosts/host.js"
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
  /** The guides of the last check. @type {string[]} */
  #checkedWith = [];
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
    this.#checkedWith = this.#kept.guides;
    const guides = await this.guides();
    const opened = this.#store.state.opened + 1;
    this.#store.set({ guides, opened, ...settings.usualGuides(this.#kept.guides, guides) });
  }

  /** @param {string} document */
  #decisionsOf(document) {
    return new Decisions(this.#api, document, () => this.#keep(document));
  }

  /**
   * Checking changes nothing in a document, so its id and guides go there only with a decision. No
   * action waits for this, as Word may be slow to answer.
   * @param {string} document
   */
  async #keep(document) {
    const [before, kept] = [this.#kept, { document, guides: this.#checkedWith }];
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
    const ids = changed.length ? changed : findings.paragraphs.map(({ id }) => id);
    const examine = async () => findings.examine(ids, begin("checking"));
    const fresh = { failures: [], workedOn: false, stopped: undefined, report: undefined };
    const more = () => ({ ...fresh, modelStopped: false, scope, gaps: findings.gaps });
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
    const { chosen } = this.#store.state;
    const used = settings.inOrderOfPrecedence(guides, chosen);
    const rules = used.map(({ name }) => name);
    const missing = chosen.filter((name) => !rules.includes(name));
    this.#store.set({ guides, ...(missing.length && { missing, chosen: rules }) });
    if (!rules.length) throw new DOMException("No guide is chosen", "AbortError");

    this.decisions ??= this.#decisionsOf(crypto.randomUUID());
    const { decisions } = this;
    const { document } = decisions;
    this.#checkedWith = [...rules, ...this.#store.state.missing];
    await decisions.report();

    const wholeDocument = used.some((guide) => guide.wholeDocument);
    const usesModel = used.some((guide) => guide.usesModel);
    const needsSurroundings = wholeDocument && scope === "selection";
    const around = needsSurroundings ? await this.#host.read("document", progress) : undefined;
    const findings = new Findings(
      await this.#host.read(scope, progress),
      (request, signal) =>
        this.#api.send("POST", "check", { ...request, rules, document }, { signal }),
      {
        wholeDocument,
        usesModel,
        surroundings: around?.paragraphs,
        placesByHand: this.#host.placesByHand,
      },
    );
    return { findings, decisions, guides: JSON.stringify([scope, rules, guides]) };
  }
}
