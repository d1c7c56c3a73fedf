import { inGroups } from "../../../lists.js";
import { searchAll } from "../locating.js";
import { describe } from "../paragraph-register.js";
import { isAside, isSearchable, STORIES } from "../stories.js";
import { askAll, tolerate } from "../syncing.js";
import { runInWord, WRITING_GRACE } from "../waiting.js";
import { BatchExports } from "./batch-exports.js";
import { attachComments } from "./comments.js";
import { Correction } from "./correction.js";
import { Tracking } from "./tracking.js";

/**
 * @import { Change, FailureCode, Outcome, Progress, StopCode } from "../../host.js"
 * @import { Behaviour } from "./behaviour.js"
 * @import { Entry, ParagraphRegister, Snapshot } from "../paragraph-register.js"
 * @import { Question } from "../syncing.js"
 * @import { Context } from "../waiting.js"
 */

const PARAGRAPHS_IN_A_BATCH = 30;
const REFUSALS_OF_A_READ_ONLY_DOCUMENT = 3;
const KINDS_OF_EDIT = /** @type {const} */ (["insertion", "deletion"]);

/** Carries out one call of the host's `write`. */
export class Writer {
  /** @type {Correction[]} */
  #corrections = [];
  /** @type {Map<Change, FailureCode>} */
  #unreachable = new Map();
  /** @type {AbortSignal | undefined} */
  #signal;
  /** @type {Set<Change>} */
  #commented = new Set();
  /** @type {Set<Correction>} */
  #refused = new Set();
  /** @type {Outcome["stopped"]} */
  #stopped;
  /** @type {Tracking | undefined} */
  #tracking;
  #register;
  #behaviour;
  #changes;

  /**
   * @param {ParagraphRegister} register
   * @param {Behaviour} behaviour
   * @param {Change[]} changes
   */
  constructor(register, behaviour, changes) {
    this.#register = register;
    this.#behaviour = behaviour;
    this.#changes = changes;
  }

  /**
   * @param {Progress} progress
   * @returns {Promise<Outcome>}
   */
  async write(progress) {
    this.#signal = progress.signal;
    const limits = { signal: progress.signal, grace: WRITING_GRACE };
    if (this.#signal?.aborted) this.#stop("cancelled");
    else if (this.#behaviour.isBehind) this.#stop("no-answer");
    if (this.#stopped || !this.#changes.length) return this.#outcome();
    try {
      await runInWord((context) => this.#writeAll(context, progress), limits).catch((error) => {
        tolerate(error);
        this.#stop("word-error");
      });
      if ((await this.#tracking?.restore(limits)) === false) this.#stop("tracking-left-on");
    } catch (error) {
      this.#stop("no-answer");
      this.#behaviour.waitForWord(error, this.#tracking);
    }
    return this.#outcome();
  }

  /**
   * @param {Context} context
   * @param {Progress} progress
   */
  async #writeAll(context, { signal, onProgress }) {
    const tracking = new Tracking(context);
    this.#tracking = tracking;
    const lists = await this.#find(context);
    if (!this.#corrections.length) return;
    tracking.begin();
    let done = this.#unreachable.size;
    for (const batch of inBatches(this.#corrections)) {
      onProgress?.(done, this.#changes.length);
      if (signal?.aborted) this.#stop("cancelled");
      if (this.#stopped) return;
      await this.#writeBatch(
        context,
        tracking,
        batch,
        new BatchExports(batch, this.#register, lists),
      );
      if (signal?.aborted && batch.some(({ isOpen }) => isOpen)) this.#stop("cancelled");
      await attachComments(context, batch, this.#commented);
      done += batch.reduce((sum, { changes }) => sum + changes.length, 0);
    }
    if (this.#refused.size && !this.#hasWritten()) this.#stop("read-only");
    onProgress?.(done, this.#changes.length);
  }

  /**
   * Makes the corrections, and returns the paragraphs of their stories.
   * @param {Context} context
   */
  async #find(context) {
    /** @type {Map<Entry, Change[]>} */
    const groups = new Map();
    for (const change of this.#changes) {
      const entry = this.#register.entries.get(change.paragraph);
      if (!entry) this.#unreachable.set(change, "gone");
      else if (!isSearchable(entry.story)) this.#unreachable.set(change, "text-box");
      else if (groups.has(entry)) groups.get(entry)?.push(change);
      else groups.set(entry, [change]);
    }
    const lists = await this.#register.find(context, [...groups.keys()]);
    for (const [entry, changes] of groups) {
      const paragraph = lists.get(entry.story)?.[entry.index];
      if (paragraph) {
        const correction = new Correction(
          entry,
          paragraph,
          changes,
          this.#register,
          this.#behaviour,
        );
        this.#corrections.push(correction);
      } else for (const change of changes) this.#unreachable.set(change, "gone");
    }
    return lists;
  }

  /**
   * After a mismatch or cancelling, only the paragraphs already begun are brought to their end.
   * @param {Context} context
   * @param {Tracking} tracking
   * @param {Correction[]} batch
   * @param {BatchExports} exports
   */
  async #writeBatch(context, tracking, batch, exports) {
    const goesOn = (/** @type {Correction} */ each) =>
      each.isBegun || !(this.#stopped || this.#signal?.aborted);
    for (let open = batch; open.length; open = open.filter((c) => c.isOpen && goesOn(c))) {
      if (!(await this.#locate(context, tracking, open, exports))) return;
      let ready = open.filter((each) => each.isReady);
      for (const kind of KINDS_OF_EDIT) {
        // Until this Word has shown that it makes such an edit well, a single paragraph is at stake.
        if (this.#behaviour.verified.has(kind)) continue;
        const trial = ready.find((each) => goesOn(each) && each.isAboutToMake(kind));
        const isTaken = !trial || (await this.#edit(context, [trial], exports));
        ready = isTaken ? ready.filter((each) => each !== trial) : [];
      }
      await this.#edit(context, ready.filter(goesOn), exports);
      const mismatched = open.find((each) => each.hasMismatch);
      if (mismatched) this.#stop("mismatch", mismatched);
      const isReadOnly = this.#refused.size >= REFUSALS_OF_A_READ_ONLY_DOCUMENT;
      if (isReadOnly && !this.#hasWritten()) this.#stop("read-only");
    }
  }

  /**
   * Looks at the paragraphs again and finds the ranges.
   * @param {Context} context
   * @param {Tracking} tracking
   * @param {Correction[]} open
   * @param {BatchExports} exports
   * @returns {Promise<boolean>} Whether writing may go on.
   */
  async #locate(context, tracking, open, exports) {
    const hasEdits = open.some(({ changes }) => changes.some(({ edits }) => edits.length));
    /** @type {Map<Correction, Snapshot | undefined>} */
    const snapshots = new Map();
    /** @type {Question<boolean>[]} */
    const questions = exports.groups(open).map((group) => () => {
      const record = exports.look(group, snapshots);
      const searches = group.map((each) => each.search());
      return () => {
        for (const each of [record, ...searches]) each();
        return true;
      };
    });
    const ensure = () => (hasEdits ? tracking.ensure() : () => true);
    const [isTracking, ...answers] = await askAll(context, [ensure, ...questions]);
    if (!isTracking) {
      const isAnswering = answers.some(Boolean);
      this.#stop(isTracking === false ? "no-tracking" : isAnswering ? "read-only" : "word-error");
      return false;
    }
    const unseen = open.filter((each) => !snapshots.get(each));
    await exports.lookSingly(context, unseen, snapshots);
    for (const correction of open) correction.check(snapshots.get(correction));
    await searchAll(
      context,
      open.map(({ finder, segments }) => [finder, segments]),
    );
    for (const correction of open) correction.dropUnfound();
    return true;
  }

  /**
   * Writes one round and verifies it. A failed sync may have written any part of it.
   * @param {Context} context
   * @param {Correction[]} group
   * @param {BatchExports} exports
   * @returns {Promise<boolean>} Whether Word took all of it without complaint.
   */
  async #edit(context, group, exports) {
    if (!group.length) return true;
    const tried = group.map((each) => KINDS_OF_EDIT.filter((kind) => each.isAboutToMake(kind)));
    /** @type {Map<Correction, Snapshot | undefined>} */
    const snapshots = new Map();
    const hasFailed = !(await exports
      .writeAndLook(context, group, snapshots)
      .catch((interruption) => {
        for (const correction of group) correction.verify(snapshots.get(correction));
        this.#stop("no-answer", group.at(-1));
        throw interruption;
      }));
    const results = group.map((correction) => correction.verify(snapshots.get(correction)));
    const unseen = group.filter((each) => !snapshots.get(each)).at(-1);
    if (unseen) this.#stop("unverified", unseen);

    // After a failure the later paragraphs were never tried. Without one, Word ignored the edit.
    const isStuck = results.every((result) => result === "none");
    const ignored = group.filter((_, n) => results[n] !== "all");
    for (const correction of hasFailed ? group.slice(0, isStuck ? 1 : 0) : ignored) {
      correction.refuse();
      this.#refused.add(correction);
    }
    const mismatched = group.find((each) => each.hasMismatch);
    if (mismatched) this.#stop("mismatch", mismatched);
    const proven = mismatched || unseen ? [] : tried.filter((_, n) => results[n] === "all");
    for (const kind of proven.flat()) this.#behaviour.verified.add(kind);
    return !hasFailed;
  }

  #hasWritten() {
    return this.#corrections.some(({ isBegun }) => isBegun);
  }

  /**
   * The first cause is the one reported, but any fault matters more than cancelling.
   * @param {StopCode} code
   * @param {Correction} [correction]
   */
  #stop(code, correction) {
    if (this.#stopped && this.#stopped.code !== "cancelled") return;
    this.#stopped = { code, ...(correction && { paragraph: correction.entry.id }) };
  }

  /** @returns {Outcome} */
  #outcome() {
    for (const each of this.#corrections) if (each.isOpen) each.abandon("skipped");
    const done = new Set(this.#corrections.flatMap((correction) => correction.done));
    const failures = new Map(this.#corrections.flatMap((correction) => [...correction.failures]));
    for (const [change, code] of this.#unreachable) failures.set(change, code);
    const lacksComment = (/** @type {Change} */ c) => Boolean(c.comment) && !this.#commented.has(c);
    /** @type {(change: Change) => FailureCode | undefined} */
    const failureOf = (change) => {
      const isRefused = done.has(change) && !change.edits.length && lacksComment(change);
      if (done.has(change) && !isRefused) return undefined;
      const code = isRefused ? "refused" : (failures.get(change) ?? "skipped");
      return code === "refused" && this.#stopped?.code === "read-only" ? "skipped" : code;
    };
    const applied = this.#changes.filter((change) => !failureOf(change));
    const different = this.#corrections.filter(({ isDifferent }) => isDifferent);
    return {
      applied: applied.map(({ key }) => key),
      failed: this.#changes.flatMap((change) => {
        const code = failureOf(change);
        return code ? [{ key: change.key, code }] : [];
      }),
      uncommented: applied.filter(lacksComment).map(({ key }) => key),
      ...describe(different.map(({ entry }) => entry)),
      ...(this.#stopped && { stopped: this.#stopped }),
    };
  }
}

/**
 * In reading order, but within a batch the last paragraph first, so that no edit moves a range
 * still to be used. Two headers may be one and the same, so they never share a batch.
 * @param {Correction[]} corrections
 */
function inBatches(corrections) {
  const rank = (/** @type {Correction} */ { entry }) => STORIES.indexOf(entry.story);
  const sorted = [...corrections].sort(
    (a, b) => rank(a) - rank(b) || a.entry.index - b.entry.index,
  );
  const asides = sorted.filter(({ entry }) => isAside(entry.story));
  const others = sorted.slice(0, sorted.length - asides.length);
  const batches = inGroups(others, PARAGRAPHS_IN_A_BATCH).map((batch) => batch.reverse());
  return [...batches, ...inGroups(asides, 1)];
}
