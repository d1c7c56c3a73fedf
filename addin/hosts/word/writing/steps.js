/** Turns the changes of one paragraph into the steps that make them. */

import { splitsPair } from "../../../text.js";
import { segmentsOf } from "../content.js";
import { evenParts } from "./planning.js";

/**
 * @import { Change, Edit, FailureCode, Span } from "../../host.js"
 * @import { Content } from "../ooxml/paragraph.js"
 * @import { Move, Planner } from "./planning.js"
 *
 * @typedef {Move & StepFields} Step
 * @typedef {object} StepFields
 * @property {Change} change
 * @property {Edit} [edit] Absent in a step that mends an earlier one.
 * @property {number} [retries] How often the edit was planned anew for the sake of its format.
 * @property {boolean} [isRehearsed] The insertion was made once, came out well, and was taken back.
 */

/** A paragraph break, a control character, an object's stand-in, or half a character. */
const UNWRITABLE = /[^\P{Cc}\t]|[\p{Cs}\u2028\u2029\ufffc\ufffe\uffff]/u;

/**
 * From right to left, so that no step moves a later one's text. A change has all its steps or none.
 * @param {Content} content
 * @param {Planner} planner
 * @param {Change[]} changes
 */
export function planSteps(content, planner, changes) {
  /** @type {Map<Change, FailureCode>} */
  const failures = new Map();
  /** @type {Edit[]} */
  const taken = [];
  /** @type {{ edit: Edit, steps: Step[] }[]} */
  const plans = [];
  for (const change of changes) {
    const problem = problemOf(content.text, change, taken);
    const edits = problem ? [] : change.edits.flatMap((each) => evenParts(content, each));
    const own = edits.map((edit) => ({ edit, steps: stepsOf(planner, change, edit) }));
    if (problem || own.some(({ steps }) => !steps.length)) {
      failures.set(change, problem ?? "locked");
    } else {
      taken.push(...change.edits);
      plans.push(...own);
    }
  }
  plans.sort((a, b) => b.edit.start - a.edit.start || b.edit.end - a.edit.end);
  return { steps: plans.flatMap(({ steps }) => steps), failures };
}

/**
 * @param {Planner} planner
 * @param {Change} change
 * @param {Edit} edit
 * @returns {Step[]} None if the edit cannot be made.
 */
export function stepsOf(planner, change, edit) {
  return (planner.moves(edit) ?? []).map((move) => ({ ...move, change, edit }));
}

/**
 * The steps that take back an insertion that was just made.
 * @param {Content} content With the insertion.
 * @param {Step} insertion
 * @returns {Step[] | undefined} Undefined if a search cannot find all of it.
 */
export function stepsToUndo(content, { effect: { start, text }, change }) {
  const targets = segmentsOf(content, { start, end: start + text.length }).reverse();
  const length = targets.reduce((sum, target) => sum + target.end - target.start, 0);
  if (length < text.length) return undefined;
  return targets.map((target) => ({
    effect: { ...target, text: "" },
    target,
    source: target,
    change,
  }));
}

/**
 * The next steps whose ranges no earlier one of them disturbs. A risky insertion ends them. If it is
 * not the first edit of its change, it is rehearsed before that begins, so that no change is left
 * half made.
 * @param {Step[]} steps
 * @param {(step: Step) => boolean} isRisky
 * @returns {{ round: Step[], isRehearsal: boolean }}
 */
export function nextRound(steps, isRisky) {
  const risky = steps.filter((step) => step.edit && !step.isRehearsed && isRisky(step));
  const toRehearse = (/** @type {Step} */ { change, edit }) =>
    edit && risky.find((other) => other.change === change && other.edit !== edit);
  const rehearsal = steps[0] && toRehearse(steps[0]);
  if (rehearsal) return { round: [rehearsal], isRehearsal: true };
  let untouched = Number.POSITIVE_INFINITY;
  const count = steps.findIndex((step) => {
    if (step.target.end > untouched || toRehearse(step)) return true;
    untouched = isRisky(step) ? -1 : step.effect.start;
    return false;
  });
  return { round: count < 0 ? steps : steps.slice(0, count), isRehearsal: false };
}

/**
 * @param {string} text
 * @param {Change} change
 * @param {Edit[]} taken By earlier changes.
 * @returns {FailureCode | undefined}
 */
function problemOf(text, { edits }, taken) {
  const isOffset = (/** @type {number} */ at) =>
    at >= 0 && at <= text.length && !splitsPair(text, at);
  if (!edits.every(({ start, end }) => start <= end && isOffset(start) && isOffset(end))) {
    return "not-found";
  }
  if (edits.some((edit) => UNWRITABLE.test(edit.text))) return "refused";
  const clashes = (/** @type {Edit} */ edit, /** @type {number} */ n) =>
    [taken, edits.slice(0, n)].some((others) => others.some((other) => overlap(edit, other)));
  return edits.some(clashes) ? "overlap" : undefined;
}

/**
 * An insertion needs its neighbours, so for it touching is enough.
 * @param {Span} a
 * @param {Span} b
 */
function overlap(a, b) {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return shared > 0 || (shared === 0 && (a.start === a.end || b.start === b.end));
}
