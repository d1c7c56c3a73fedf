import { button } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { withKeys } from "./keys.js";
import { t } from "./strings.js";

/**
 * @import { Suggestion } from "../../review/suggestions.js"
 *
 * @typedef {object} Draft What the user has entered on a card. It outlasts the card's redrawing.
 * @property {string} [wording] Undefined while the field is closed.
 * @property {boolean} keep
 */

/** Control characters and halves of an emoji cannot be written. */
const UNWRITABLE = /[^\P{Cc}\t]|[\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

/** @type {Map<string, Draft>} */
const drafts = new Map();

/** @param {Suggestion} suggestion */
export function draftOf({ key }) {
  const draft = drafts.get(key) ?? { keep: false };
  drafts.set(key, draft);
  return draft;
}

/**
 * Returns a field for the user's own wording, and the button that opens it.
 * @param {Suggestion} suggestion
 * @param {(wording: string) => unknown} insert
 * @param {boolean} hasVariants The words as they stand are then a choice too.
 */
export function ownWording(suggestion, insert, hasVariants) {
  const { original, replacements } = suggestion;
  const draft = draftOf(suggestion);
  const input = el("input", {
    "aria-label": t.ownWording,
    name: `wording-${suggestion.key}`,
    value: draft.wording,
    maxlength: 2000,
    spellcheck: "false",
    autocomplete: "off",
    oninput: () => {
      draft.wording = input.value;
      input.setCustomValidity("");
    },
  });
  const submit = () => {
    const wording = input.value.replace(UNWRITABLE, "");
    const isSame = wording === original && !hasVariants;
    const objects = [wording, original].map((text) => text.split("\ufffc").length);
    if (isSame) input.setCustomValidity(t.sameWording);
    else if (objects[0] !== objects[1]) input.setCustomValidity(t.keepObjects);
    if (input.reportValidity()) insert(wording);
  };
  const show = (/** @type {boolean} */ open) => {
    draft.wording = open ? (draft.wording ?? replacements[0]?.text ?? original) : undefined;
    input.value = draft.wording ?? "";
    input.setCustomValidity("");
    form.hidden = !open;
    opener.setAttribute("aria-expanded", String(open));
    (open ? input : opener).focus();
    if (open) input.select();
  };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.target !== input || event.isComposing) return;
    if (event.key === "Escape") show(false);
    else if (event.key === "Enter") submit();
    else return;
    event.preventDefault();
  };
  const form = el("div", { class: "field with-button own-wording", onkeydown }, [
    input,
    button(t.insert, submit, { look: "primary", small: true }),
  ]);
  const opener = button("", () => show(Boolean(form.hidden)), {
    icon: "edit",
    name: t.ownWording,
    look: "subtle",
    small: true,
  });
  form.hidden = draft.wording === undefined;
  opener.setAttribute("aria-expanded", String(!form.hidden));
  return { form, opener: withKeys(opener, "e") };
}
