import { firstChoice } from "../../review/suggestions.js";
import { inSentence, visible } from "../../ui/changes.js";
import { button } from "../../ui/controls.js";
import { el, spoken, uniqueId } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { menuButton } from "../../ui/menu.js";
import { causes } from "./causes.js";
import { t } from "./strings.js";

/**
 * @import { Failure } from "../../review/writing.js"
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane } from "../view.js"
 */

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
export function card(suggestion, pane) {
  const { review } = pane;
  const added = pane.cardActions(suggestion).map((action) => ({
    ...action,
    run: () => review.attempt(action.run),
  }));
  const prominent = added.filter((action) => action.prominent);
  const more = menuButton({ name: t.more, look: "subtle", small: true }, () => [
    ...added.filter((action) => !action.prominent),
    ...menuActions(suggestion, pane),
  ]);
  return frame(suggestion, pane, reasonOf(suggestion), [
    ...(suggestion.byHand ? [] : insertButtons(suggestion, pane)),
    button(t.ignore, () => review.ignore([suggestion]), { look: "subtle", small: true }),
    ...prominent.map(({ label, run }) => button(label, run, { look: "subtle", small: true })),
    more,
  ]);
}

/**
 * A card without buttons for its replacements names them here.
 * @param {Suggestion} suggestion
 */
function reasonOf({ message, replacements, byHand }) {
  const choices = byHand && replacements.length > 1 && replacements.map(({ text }) => text);
  return el("p", { class: "reason" }, [
    message,
    choices && ` → ${choices.join(" / ")}`,
    byHand && el("span", { class: "by-hand" }, causes.failures["text-box"]),
  ]);
}

/**
 * @param {Failure} failure
 * @param {Pane} pane
 */
export function failureCard(failure, pane) {
  const cause = causes.failures[failure.code] ?? failure.code;
  const reason = el("p", { class: "reason cause" }, icon("warning"), cause);
  const dismiss = button(t.dismiss, () => pane.review.dismiss([failure]), { small: true });
  return frame(failure.suggestion, pane, reason, [dismiss], failure.wording);
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 * @param {HTMLElement} reason
 * @param {Child[]} buttons
 * @param {string} [wording] The replacement to show. One among several is not favoured.
 */
function frame(suggestion, { review }, reason, buttons, wording) {
  const { replacements, text, place } = suggestion;
  const shown = replacements.find((each) => each.text === wording || replacements.length === 1);
  const show = () => review.show(suggestion);
  const sentence = el(
    "button",
    { type: "button", class: "sentence", id: uniqueId(), title: t.showPlace, onclick: show },
    causes.place[place] && el("span", { class: "place" }, causes.place[place], spoken(": ")),
    inSentence(text, suggestion, shown?.edits),
  );
  reason.id = uniqueId();
  reason.addEventListener("click", show);
  sentence.setAttribute("aria-describedby", reason.id);
  return el(
    "div",
    {
      class: "card",
      role: "group",
      "aria-labelledby": sentence.id,
      "aria-current": review.state.current === suggestion.key || undefined,
    },
    sentence,
    reason,
    el("div", { class: "buttons" }, buttons),
  );
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
function insertButtons(suggestion, { review }) {
  const { replacements, original } = suggestion;
  if (replacements.length < 2) {
    const insert = () => review.insert([firstChoice(suggestion)]);
    if (replacements.length) return [button(t.insert, insert, { icon: "check", small: true })];
    return [review.takesComments && button(t.comment, insert, { icon: "comment", small: true })];
  }
  return replacements.map(({ text }) => {
    const label = text ? [spoken(`${t.insert}: `), ...visible(text, original)] : t.remove;
    const insert = () => review.insert([{ suggestion, wording: text }]);
    return button(label, insert, { icon: "check", small: true });
  });
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
function menuActions(suggestion, { review }) {
  const { original, rule, replacements, byHand } = suggestion;
  const comment = { label: t.commentOnly, run: () => review.insert([{ suggestion }]) };
  const short = original.length > 30 ? `${[...original].slice(0, 28).join("")}…` : original;
  return [
    ...(replacements.length && review.takesComments && !byHand ? [comment] : []),
    {
      label: t.ignoreInDocument(short.trim()),
      run: () => review.ignoreInDocument(suggestion),
    },
    { label: t.ruleOff, run: () => review.switchOff(rule) },
  ];
}
