import { edited } from "../../../text.js";
import { deletedLooksAt } from "../content.js";
import { Finder, includesCommentMark } from "../locating.js";
import { hasSameStyle, look } from "../paragraph-register.js";
import { joinToDelete } from "../ranges.js";
import { insertedLooks, isAllowed } from "./insertion-formats.js";
import { Planner } from "./planning.js";
import { nextRound, planSteps, stepsOf, stepsToUndo } from "./steps.js";
import { isOnlyTracked, progressOf, readsAlike } from "./verifying.js";

/**
 * @import { Change, FailureCode } from "../../host.js"
 * @import { Behaviour } from "./behaviour.js"
 * @import { Entry, ParagraphRegister, Snapshot } from "../paragraph-register.js"
 * @import { Step } from "./steps.js"
 */

/** There are three places for new text: after the old text, before it and inside it. */
const MOST_RETRIES = 2;

/**
 * The changes of one paragraph on their way into Word. They go from right to left, in rounds of
 * look, search, write and verify. Most need one round.
 */
export class Correction {
  /** @type {Map<Change, FailureCode>} */
  failures = new Map();
  /** Whether the views need its new reading. */
  isDifferent = false;
  /** @type {Step[]} */
  #steps = [];
  /** @type {Step[]} */
  #queued = [];
  /** @type {Set<Change>} */
  #begun = new Set();
  #isChecked = false;
  #isRehearsing = false;
  #original;
  #register;
  #behaviour;

  /**
   * @param {Entry} entry
   * @param {Word.Paragraph} paragraph
   * @param {Change[]} changes
   * @param {ParagraphRegister} register
   * @param {Behaviour} behaviour
   */
  constructor(entry, paragraph, changes, register, behaviour) {
    this.entry = entry;
    this.paragraph = paragraph;
    this.changes = changes;
    this.finder = new Finder(paragraph, entry.content);
    this.#original = entry.content;
    this.#register = register;
    this.#behaviour = behaviour;
  }

  get isOpen() {
    return this.#steps.length > 0;
  }

  get isBegun() {
    return this.#begun.size > 0;
  }

  get hasMismatch() {
    return [...this.failures.values()].includes("mismatch");
  }

  /** The changes that are written and verified, or need no edit. */
  get done() {
    const waiting = new Set(this.#steps.map(({ change }) => change));
    const isDone = (/** @type {Change} */ each) => !this.failures.has(each) && !waiting.has(each);
    return this.#isChecked ? this.changes.filter(isDone) : [];
  }

  /** Whether the text is the original with just the finished edits, so that their offsets hold. */
  get isAsDone() {
    const edits = this.done.flatMap((change) => change.edits).sort((a, b) => b.start - a.start);
    return edits.reduce(edited, this.#original.text) === this.entry.content.text;
  }

  /** What must be found: at first everything, so that no change is begun that cannot be ended. */
  get segments() {
    if (this.isBegun) return this.#round().map(({ target }) => target);
    return this.#steps.map(({ source }) => source);
  }

  /** @param {"insertion" | "deletion"} kind */
  isAboutToMake(kind) {
    return this.#round().some(({ effect }) => (effect.text ? "insertion" : "deletion") === kind);
  }

  look() {
    return look(this.paragraph, this.entry.content);
  }

  /** Queues the searches that will do if a fresh look shows that nothing has changed. */
  search() {
    if (!this.#isChecked) this.#plan();
    this.finder = new Finder(this.paragraph, this.entry.content);
    return this.finder.searchTexts(this.segments);
  }

  /** @param {Snapshot | undefined} snapshot Taken together with `search`. */
  check(snapshot) {
    const isFirst = !this.#isChecked;
    if (!snapshot) return this.abandon("not-found");
    const isSame =
      hasSameStyle(this.entry, snapshot) && readsAlike(snapshot.content, this.entry.content);
    this.#register.update(this.entry, snapshot);
    this.finder.content = snapshot.content;
    this.isDifferent ||= !isSame;
    if (!isSame) return this.abandon("changed");
    this.#isChecked = true;
    if (isFirst) this.#plan();
  }

  /** Gives up the changes for which the searches gave no safe range. */
  dropUnfound() {
    for (const { change, code } of this.#unfound()) this.#drop(change, code);
  }

  /** @returns {{ change: Change, code: FailureCode }[]} */
  #unfound() {
    return (this.isBegun ? this.#round() : this.#steps).flatMap(({ change, effect, ...step }) => {
      const ends = this.finder.range(this.isBegun ? step.target : step.source);
      if (ends && (effect.text || !includesCommentMark(ends))) return [];
      return [{ change, code: ends ? "comment-mark" : "not-found" }];
    });
  }

  get isReady() {
    return this.isOpen && !this.#unfound().length;
  }

  /** Queues the edits of this round. All ranges are taken before the first edit. */
  write() {
    ({ round: this.#queued, isRehearsal: this.#isRehearsing } = this.#next());
    const edits = this.#queued.flatMap(({ effect: { start, text }, target }) => {
      const ends = this.finder.range(target);
      if (!ends) return [];
      if (text && target.end === start) return () => ends.last.insertText(text, "After");
      if (text) return () => ends.first.insertText(text, "Before");
      const range = joinToDelete(ends);
      return () => range.delete();
    });
    for (const edit of edits) edit();
  }

  /** @param {Snapshot | undefined} snapshot After `write`. */
  isAsPlanned(snapshot) {
    const effects = this.#queued.map(({ effect }) => effect);
    return snapshot?.content.text === effects.reduce(edited, this.entry.content.text);
  }

  /**
   * Compares the paragraph with what `write` was to make of it.
   * @param {Snapshot | undefined} snapshot
   * @returns {"all" | "some" | "none"} How much of the round took place.
   */
  verify(snapshot) {
    const queued = this.#queued;
    this.#queued = [];
    const before = this.entry.content;
    const effects = queued.map(({ effect }) => effect);
    const isTracked = snapshot && isOnlyTracked(before, snapshot.content);
    const progress = isTracked && progressOf(before.text, effects, snapshot.content.text);
    if (progress && !progress.count) return "none";
    if (snapshot) this.#register.update(this.entry, snapshot);
    this.isDifferent = true;
    const taken = progress ? queued.slice(0, progress.count) : queued;
    for (const { change } of taken) this.#begun.add(change);
    if (!progress) {
      this.#failBegun(snapshot ? "mismatch" : "unverified");
      return "all";
    }
    const { lostSpaces } = progress;
    const looks = insertedLooks(taken, before.text.length, this.entry.content, lostSpaces);
    this.#settle(taken, looks, lostSpaces);
    if (!this.isOpen && !this.isAsDone) this.#failBegun();
    return taken.length === queued.length ? "all" : "some";
  }

  /** Gives up the change whose next step Word would not take. */
  refuse() {
    if (this.isOpen) this.#drop(this.#steps[0].change, "refused");
  }

  /**
   * Gives up all that is not done.
   * @param {FailureCode} code
   */
  abandon(code) {
    if (this.#isChecked) for (const { change } of this.#steps) this.#drop(change, code);
    else for (const change of this.changes) this.failures.set(change, code);
    this.#steps = [];
  }

  #plan() {
    this.#original = this.entry.content;
    const { steps, failures } = planSteps(this.#original, this.#planner(), this.changes);
    this.#steps = steps;
    this.failures = failures;
  }

  #planner(content = this.#original) {
    return new Planner(content, this.#behaviour.formats.fromOutside);
  }

  #next() {
    return nextRound(this.#steps, (step) => this.#behaviour.formats.isRisky(step));
  }

  #round() {
    return this.#next().round;
  }

  /**
   * Strikes off the steps that took place, and adds those that mend them. Only an insertion that
   * came last can be taken back, as its old text is then still there.
   * @param {Step[]} taken
   * @param {Map<Step, string | undefined>} looks What the insertions came out with.
   * @param {number[]} lostSpaces
   */
  #settle(taken, looks, lostSpaces) {
    const last = taken[taken.length - 1];
    for (const [step, look] of looks) this.#behaviour.formats.learn(step, look);
    const wrong = [...looks.keys()].filter((step) => !isAllowed(step, looks.get(step)));
    if (!wrong.length && !this.#isRehearsing) {
      this.#steps = this.#steps.slice(taken.length);
    } else {
      const end = last.effect.start + last.effect.text.length;
      const isIntact = wrong.every((step) => step === last) && lostSpaces.every((at) => at >= end);
      const undoing = isIntact && last.edit && stepsToUndo(this.entry.content, last);
      if (!undoing) return this.#failBegun();
      const open = this.#steps.slice(taken.length - 1);
      if (!wrong.length) last.isRehearsed = true;
      this.#steps = [
        ...undoing,
        ...(wrong.length ? this.#replan(open, last, looks.get(last)) : open),
      ];
    }
    if (lostSpaces.length) this.#restoreSpaces(lostSpaces, last.change);
  }

  /**
   * The steps with a badly formatted insertion made from another side, or else without its change.
   * @param {Step[]} steps
   * @param {Step} insertion
   * @param {string | undefined} look
   */
  #replan(steps, insertion, look) {
    const { change, edit, assumption, retries = 0 } = insertion;
    const mayRetry = edit && assumption?.isRefuted(look) && retries < MOST_RETRIES;
    const again = mayRetry ? stepsOf(this.#planner(), change, edit) : [];
    if (!again.length) {
      this.failures.set(change, "format");
      return steps.filter((step) => step.change !== change);
    }
    Object.assign(again[0], { retries: retries + 1, isDoubtful: true });
    return steps.flatMap((step) => (step === insertion ? again : step.edit === edit ? [] : step));
  }

  /**
   * @param {number[]} offsets
   * @param {Change} change
   */
  #restoreSpaces(offsets, change) {
    const planner = this.#planner(this.entry.content);
    for (const start of offsets) {
      const [move] = planner.moves({ start, end: start, text: " " }) ?? [];
      if (!move) return this.#failBegun();
      const looks = [...(move.looks ?? []), ...deletedLooksAt(this.entry.content, start)];
      this.#steps.unshift({ ...move, looks, change });
    }
  }

  /**
   * @param {Change} change
   * @param {FailureCode} code
   */
  #drop(change, code) {
    if (this.#begun.has(change)) return this.#failBegun();
    this.failures.set(change, code);
    this.#steps = this.#steps.filter((step) => step.change !== change);
  }

  /** @param {"mismatch" | "unverified"} code */
  #failBegun(code = "mismatch") {
    for (const { change } of this.#steps) this.failures.set(change, "skipped");
    for (const change of this.#begun) this.failures.set(change, code);
    this.#steps = [];
  }
}
