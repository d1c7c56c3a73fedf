import { groupBy } from "../lists.js";
import { keepOneCommentPerTopic } from "./comments.js";
import { renewed, toChange } from "./suggestions.js";

/**
 * @import { Change, Host, Outcome, Progress } from "../hosts/host.js"
 * @import { Checked } from "./checker.js"
 * @import { Decision } from "./decisions.js"
 * @import { Insertion, Insertions } from "./insertions.js"
 * @import { Choice, Suggestion } from "./suggestions.js"
 *
 * @typedef {Choice & { code: string, reason?: string }} Failure
 * @typedef {{ choice: Choice, change: Change }} Planned
 */

/** These are written again if, after a new check of their paragraph, they still stand. */
const WORTH_ANOTHER_TRY = ["changed", "overlap"];
const ROUNDS = 3;

/** Writes choices into the document, and keeps count of what became of them. */
export class Writing {
  /** @type {Insertion[]} */
  written = [];
  uncommented = 0;
  /** Not reached because writing stopped. They stay in the list. */
  skipped = 0;
  /** @type {Failure[]} */
  failures = [];
  /** @type {Outcome["stopped"]} */
  stopped;
  /** The paragraphs that the user has edited since the check. @type {Set<string>} */
  #edited = new Set();
  #host;
  #findings;
  #decisions;
  #insertions;

  /**
   * @param {Host} host
   * @param {Checked} checked
   * @param {Insertions} insertions
   */
  constructor(host, { findings, decisions }, insertions) {
    this.#host = host;
    this.#findings = findings;
    this.#decisions = decisions;
    this.#insertions = insertions;
  }

  get inserted() {
    return this.written.filter(({ choice }) => choice.wording !== undefined).length;
  }

  /** The comments that stand alone. Places that share one count once. */
  get commented() {
    const alone = this.written.filter(({ choice }) => choice.wording === undefined);
    return new Set(alone.map(({ change }) => change.topic)).size;
  }

  get mayGoOn() {
    return !this.stopped || this.stopped.code === "tracking-left-on";
  }

  /**
   * @param {Choice[]} choices
   * @param {boolean} withComments
   * @param {Progress} progress
   */
  async run(choices, withComments, progress) {
    let waiting = choices;
    for (let round = 1; waiting.length; round += 1) {
      const planned = this.#plan(waiting, withComments);
      const outcome = await this.#host.write(
        planned.map(({ change }) => change),
        progress,
      );
      const toExamine = this.#findings.rewritten(outcome);
      const again = this.#sortOutFailures(planned, outcome);
      const applied = new Set(outcome.applied);
      const written = planned
        .filter(({ change }) => applied.has(change.key))
        .map((each) => ({ ...each, decision: toDecision(each.choice) }));
      this.written = this.written.concat(this.#insertions.add(written));
      this.uncommented += outcome.uncommented.length;
      this.stopped = outcome.stopped ?? this.stopped;
      await this.#decisions.report(written.map(({ decision }) => decision));
      await this.#findings.examine(toExamine);
      waiting = this.#stillStanding(again, round < ROUNDS);
    }
  }

  /**
   * Returns those of the sure suggestions that may follow what was written without another press.
   * Left out are those in text that the user has not seen checked, and those of rules that undo
   * each other or would lengthen their own text for ever.
   * @param {Suggestion[]} sure
   */
  mayFollow(sure) {
    const failed = new Set(this.failures.map(({ suggestion }) => suggestion.key));
    const byParagraph = groupBy(this.written, ({ paragraph }) => paragraph.id);
    return sure.filter(
      ({ key, paragraph, start, end, rule, original, replacements: [{ text }] }) => {
        const repeats = (/** @type {Insertion} */ { choice: { suggestion }, reversal }) =>
          start <= reversal.end &&
          reversal.start <= end &&
          (suggestion.rule === rule
            ? text.length >= original.length
            : text === suggestion.original);
        const isLeftOut = failed.has(key) || this.#edited.has(paragraph);
        return !isLeftOut && !byParagraph.get(paragraph)?.some(repeats);
      },
    );
  }

  /**
   * A browser's host gets every comment, since the server thins them out when it writes the file.
   * @param {Choice[]} choices
   * @param {boolean} withComments
   * @returns {Planned[]}
   */
  #plan(choices, withComments) {
    const planned = choices.map((choice) => ({ choice, change: toChange(choice, withComments) }));
    if (this.#host.name === "word") {
      const commented = [...this.#insertions.standing].filter(({ change }) => change.comment);
      keepOneCommentPerTopic(planned, new Set(commented.map(({ change }) => change.topic)));
    }
    return planned;
  }

  /**
   * @param {Planned[]} planned
   * @param {Outcome} outcome
   * @returns {Failure[]} Those that are worth another try.
   */
  #sortOutFailures(planned, outcome) {
    const failed = new Map(outcome.failed.map((failure) => [failure.key, failure]));
    const again = [];
    for (const { choice, change } of planned) {
      const { code, reason } = failed.get(change.key) ?? {};
      if (!code) continue;
      if (code === "changed") this.#edited.add(change.paragraph);
      if (WORTH_ANOTHER_TRY.includes(code)) again.push({ ...choice, code });
      else if (code === "skipped") this.skipped += 1;
      else this.failures.push({ ...choice, code, reason });
    }
    return again;
  }

  /**
   * @param {Failure[]} failures
   * @param {boolean} roundsLeft
   * @returns {Choice[]} Those to write again.
   */
  #stillStanding(failures, roundsLeft) {
    const now = new Map(this.#findings.suggestions.map((each) => [each.key, each]));
    const standing = [];
    for (const failure of failures) {
      const choice = renewed(failure, now.get(failure.suggestion.key));
      if (choice) standing.push(choice);
      else this.failures.push({ ...failure, code: "changed" });
    }
    if (roundsLeft && this.mayGoOn) return standing;
    this.skipped += standing.length;
    return [];
  }
}

/**
 * A suggestion that became a comment is settled: it is not offered again at that place.
 * @param {Choice} choice
 * @returns {Decision}
 */
function toDecision({ suggestion: { fingerprint, replacements }, wording }) {
  // As "inserted", a wording that was only proposed in a comment would be taken for rejected.
  if (wording === undefined && replacements.length) return { action: "ignoredOnce", fingerprint };
  return { action: "inserted", fingerprint, replacement: wording };
}
