/** What rules and steps are called in the review. */

import { spelledOut } from "../../ui/characters.js";
import { t } from "./strings.js";

/**
 * @import { Step } from "../../review/history.js"
 * @import { Report, State } from "../../review/state.js"
 * @import { Choice, Suggestion } from "../../review/suggestions.js"
 */

const LONGEST_QUOTATION = 30;

/**
 * Returns the title of the house's own guide that has the rule, or else the rule's topic.
 * @param {Suggestion} suggestion
 * @param {State} state
 */
export function titleOf({ rule, title }, { guides }) {
  const guide = guides?.find(({ name }) => rule.startsWith(`${name}:`));
  return guide && guide.origin !== "shipped" ? guide.title : title;
}

/** @param {string} text */
export function shortened(text) {
  const characters = [...text.replaceAll("\ufffc", "")];
  const isLong = characters.length > LONGEST_QUOTATION;
  return characters.slice(0, LONGEST_QUOTATION).join("") + (isLong ? "…" : "");
}

/**
 * Returns the words that a suggestion is about. A mark or a space gets the word before it.
 * @param {Suggestion} suggestion
 */
export function wordsOf(suggestion) {
  return shortened((leadOf(suggestion) + suggestion.original).trim());
}

/**
 * Says what a step did, such as “cash” → “money”.
 * @param {Step} step
 */
export function stepName({ kind, choices, text }) {
  const [first] = choices;
  if (kind === "amended" || !first) return text ?? "";
  const words = wordsOf(first.suggestion);
  const isOneChange = choices.every((each) => changeName(each) === changeName(first));
  const times = choices.length > 1 ? ` (${choices.length}×)` : "";
  if (kind === "switchedOff") return t.step.switchedOff(words);
  if (kind === "takenOut") return t.step.takenOut(changeName(first));
  if (kind === "ignored") {
    return isOneChange ? t.step.ignored(words) + times : t.step.ignoredSeveral(choices.length);
  }
  if (first.wording === undefined) return t.step.commented(words) + times;
  return isOneChange ? changeName(first) + times : t.step.corrections(choices.length);
}

/**
 * @param {Report} report
 * @param {State} state
 */
export function reportText(report, { suggestions }) {
  switch (report.kind) {
    case "checked": {
      const sure = suggestions.filter(({ certainty }) => certainty === "sure").length;
      return t.found(sure, suggestions.length - sure);
    }
    case "written": {
      const { inserted, commented, uncommented, skipped, failures } = report.writing;
      const left = skipped + failures.length;
      return sentences(
        inserted && t.inserted(inserted),
        commented && t.commented(commented),
        left && t.notInserted(left),
        uncommented && t.uncommented(uncommented),
        report.step.text,
      );
    }
    case "done": {
      const { kind, choices, text } = report.step;
      if (kind === "ignored") return t.ignored(choices.length);
      return text ?? sentences(sentence(stepName(report.step)), report.retyped && t.retyped);
    }
    case "undone":
      return sentences(
        sentence(t.undone(stepName(report.step))),
        report.lost && t.notUndone(report.lost),
        report.retyped && t.retyped,
      );
    case "notTakenOut":
      return t.notUndone(1);
    default:
      return t[report.kind];
  }
}

/** @param {Choice} choice */
function changeName({ suggestion, wording = suggestion.original }) {
  const lead = leadOf(suggestion);
  const texts = spelledOut(suggestion.original, wording) ?? [suggestion.original, wording];
  return texts.map((text) => t.quoted(shortened(lead + text))).join(" → ");
}

/** @param {Suggestion} suggestion */
function leadOf({ original, text, start }) {
  if (/[\p{L}\p{N}]/u.test(original)) return "";
  return /\S*\s?$/.exec(text.slice(Math.max(0, start - LONGEST_QUOTATION / 2), start))?.[0] ?? "";
}

/** @param {string} text */
function sentence(text) {
  return text.replace(/^./, (initial) => initial.toUpperCase()).replace(/\.?$/, ".");
}

/** @param {(string | number | undefined)[]} parts Those that are not 0 or empty are said. */
function sentences(...parts) {
  return parts.filter(Boolean).join(" ");
}
