import { isTerm, itemOf } from "../../review/items.js";
import { firstChoice } from "../../review/suggestions.js";
import { isWordTerm, ruleFor, variantsOf } from "../../review/terms.js";
import { inSentence, visible } from "../../ui/changes.js";
import { button, checkbox } from "../../ui/controls.js";
import { el, spoken, uniqueId } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { number } from "../../ui/language.js";
import { menuButton } from "../../ui/menu.js";
import { keepingLabel, ruleKeeping } from "../rules/keeping.js";
import { causes } from "./causes.js";
import { withKeys } from "./keys.js";
import { shortened, titleOf } from "./naming.js";
import { draftOf, ownWording } from "./own-wording.js";
import { t } from "./strings.js";

/**
 * @import { Edit } from "../../hosts/host.js"
 * @import { Item } from "../../review/items.js"
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Failure } from "../../review/writing.js"
 * @import { Pane } from "../view.js"
 */

/**
 * Draws a suggestion with all that can be done about it. For a term, that covers all its places.
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
export function card(suggestion, pane) {
  const { review } = pane;
  const { byHand, locked, replacements } = suggestion;
  const places = itemOf(suggestion, review.state);
  const asTerm = isTerm(suggestion, review.state);
  const added = pane.cardActions(suggestion).map((action) => ({
    ...action,
    run: () => review.attempt(action.run),
  }));
  const more = menuButton({ name: t.more, look: "subtle", small: true }, () => [
    ...added.filter((action) => !action.prominent),
    ...menuActions(places, pane),
  ]);
  const isOnWords = asTerm && isWordTerm(suggestion);
  const insertOwn = (/** @type {string} */ wording) =>
    isOnWords ? settle(places, wording, pane) : review.insert([{ suggestion, wording }]);
  const hasVariants = isOnWords && Boolean(suggestion.variants);
  const own = byHand || locked ? undefined : ownWording(suggestion, insertOwn, hasVariants);
  const choices = asTerm ? variantButtons(places, pane) : insertButtons(suggestion, pane);
  const subtle = /** @type {const} */ ({ look: "subtle", small: true });
  const others = [
    withKeys(
      button(t.ignore, () => review.ignore(places), subtle),
      "i",
    ),
    ...added
      .filter((action) => action.prominent)
      .map(({ label, run, key }) => withKeys(button(label, run, subtle), key)),
    el("span", { class: "card-tools" }, own?.opener, more),
  ];
  const edits = replacements.length === 1 && !asTerm ? replacements[0].edits : undefined;
  return frame(suggestion, pane, reasonOf(places, pane), edits, [
    asTerm && el("div", { class: "buttons variants" }, choices),
    el("div", { class: "buttons" }, !asTerm && choices, others),
    own?.form,
    isOnWords && keepingBox(suggestion, pane),
  ]);
}

/**
 * @param {Failure} failure
 * @param {Pane} pane
 */
export function failureCard(failure, pane) {
  const { suggestion, wording, code, reason } = failure;
  const cause = reason ?? causes.failures[code] ?? code;
  const dismiss = button(t.dismiss, () => pane.review.dismiss([failure]), { small: true });
  const edits = suggestion.replacements.find(({ text }) => text === wording)?.edits;
  const why = el("p", { class: "reason cause" }, icon("warning"), cause);
  return frame(suggestion, pane, why, edits, [el("div", { class: "buttons" }, dismiss)]);
}

/**
 * A card without buttons for its replacements names them here.
 * @param {Item} places
 * @param {Pane} pane
 */
function reasonOf(places, { review }) {
  const [suggestion] = places;
  const { message, replacements, byHand } = suggestion;
  const choices = byHand && replacements.length > 1 && replacements.map(({ text }) => text);
  return el("p", { class: "reason" }, [
    el("span", { class: "topic" }, titleOf(suggestion, review.state)),
    message,
    choices && ` → ${choices.join(" / ")}`,
    byHand && el("span", { class: "by-hand" }, causes.failures["text-box"]),
    (places.length > 1 || suggestion.variants) &&
      isTerm(suggestion, review.state) &&
      el("span", { class: "everywhere" }, t.everywhere),
  ]);
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 * @param {HTMLElement} reason
 * @param {Edit[] | undefined} edits Without them, the words are only highlighted.
 * @param {Child[]} controls
 */
function frame(suggestion, { review }, reason, edits, controls) {
  const { text, place } = suggestion;
  const show = () => review.show(suggestion);
  const sentence = el(
    "button",
    { type: "button", class: "sentence", id: uniqueId(), title: t.showPlace, onclick: show },
    causes.place[place] && el("span", { class: "place" }, causes.place[place], spoken(": ")),
    inSentence(text, suggestion, edits),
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
    controls,
  );
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
function insertButtons(suggestion, { review }) {
  const { replacements, original, byHand } = suggestion;
  if (byHand) return [];
  const insert = () => review.insert([firstChoice(suggestion)]);
  if (!replacements.length) {
    const comment = button(t.comment, insert, { icon: "comment", small: true });
    return review.takesComments ? [withKeys(comment, "c")] : [];
  }
  if (replacements.length === 1) {
    return [withKeys(button(t.insert, insert, { icon: "check", small: true }), "a", "1")];
  }
  return replacements.map(({ text }, index) => {
    const label = text ? [spoken(`${t.insert}: `), ...visible(text, original)] : t.remove;
    const choose = () => review.insert([{ suggestion, wording: text }]);
    return numbered(button(label, choose, { icon: "check", small: true }), index);
  });
}

/**
 * To pick an unknown word as it stands is to call it right.
 * @param {Item} places
 * @param {Pane} pane
 */
function variantButtons(places, pane) {
  const [suggestion] = places;
  const variants = variantsOf(places, pane.review.state.paragraphs);
  return variants.map(({ text, count }, index) => {
    const stays = !suggestion.variants && text === suggestion.original;
    const other = variants[index ? 0 : 1]?.text;
    const label = [
      spoken(`${stays ? t.leave : t.insert}: `),
      ...visible(text, other),
      count > 0 && el("span", { class: "count" }, ` ${number(count)}×`),
    ];
    const pick = () => (stays ? leave(suggestion, pane) : settle(places, text, pane));
    const isSuggested = index === 0 && !stays;
    const picker = button(label, pick, { small: true, icon: isSuggested ? "check" : undefined });
    return stays && !index ? withKeys(picker, "1") : numbered(picker, index);
  });
}

/**
 * @param {HTMLButtonElement} choice
 * @param {number} index
 */
function numbered(choice, index) {
  return withKeys(choice, index < 9 ? String(index + 1) : undefined, index ? undefined : "a");
}

/**
 * @param {Item} places
 * @param {string} wanted
 * @param {Pane} pane
 */
function settle(places, wanted, pane) {
  const rule = draftOf(places[0]).keep ? ruleFor(places[0], wanted) : undefined;
  return pane.review.settleTerm(places, wanted, rule && ruleKeeping(pane, rule));
}

/**
 * A word that is right as it stands is kept in the dictionary.
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
function leave(suggestion, pane) {
  const { rule, original } = suggestion;
  if (!draftOf(suggestion).keep) return pane.review.ignoreInDocument(suggestion);
  const word = ruleKeeping(pane, { find: [], replace: original });
  return pane.review.amend((other) => other.rule === rule, word);
}

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 */
function keepingBox(suggestion, { review }) {
  const draft = draftOf(suggestion);
  const box = checkbox(keepingLabel(review), draft.keep, (ticked) => {
    draft.keep = ticked;
  });
  withKeys(/** @type {HTMLInputElement} */ (box.querySelector("input")), "r");
  return box;
}

/**
 * @param {Item} places
 * @param {Pane} pane
 */
function menuActions(places, { review }) {
  const [suggestion] = places;
  const { original, rule, replacements, byHand } = suggestion;
  const comment = () => review.insert(places.map((each) => ({ suggestion: each })));
  const isTogether = isTerm(suggestion, review.state);
  const mayComment = (replacements.length > 0 || isTogether) && review.takesComments && !byHand;
  const mayTakeApart = isTogether && places.length > 1;
  return [
    ...(mayTakeApart ? [{ label: t.takeApart, run: () => review.takeApart(suggestion) }] : []),
    ...(mayComment ? [{ label: t.commentOnly, run: comment }] : []),
    {
      label: t.ignoreInDocument(shortened(original).trim()),
      run: () => review.ignoreInDocument(suggestion),
    },
    { label: t.ruleOff, run: () => review.switchOff(rule) },
  ];
}

/**
 * Returns all that a card shows of an item, so that a check which finds the same redraws nothing.
 * @param {Item} item
 */
export function appearanceOf(item) {
  const [{ paragraph, text, start, message, replacements, variants, certainty }] = item;
  const keys = item.map((each) => each.key);
  return JSON.stringify([paragraph, text, start, message, replacements, variants, certainty, keys]);
}
