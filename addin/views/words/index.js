import { el } from "../../ui/dom.js";
import { isSpelling } from "../rules/exceptions.js";
import { addedText, Dictionary } from "./dictionary.js";
import { Languages } from "./languages.js";
import { TermQueue } from "./queue.js";
import { t } from "./strings.js";

/**
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { CardAction, Pane, View } from "../view.js"
 */

/** `pane.open("words", { guide: NAME })` shows the dictionary of that profile. @type {View} */
export const wordsView = {
  id: "words",
  title: () => t.title,
  stylesheet: new URL("words.css", import.meta.url),
  create(pane) {
    const dictionary = new Dictionary(pane);
    const queue = new TermQueue(pane, () => dictionary.show());
    const languages = new Languages(pane);
    const sections = [dictionary.element, queue.element, languages.element];
    return {
      element: el("div", { class: "words page stack" }, sections),
      onShow: (/** @type {{ guide?: string }} */ { guide } = {}) =>
        Promise.all([dictionary.show(guide), languages.show()]),
    };
  },
  cardActions: (suggestion, pane) =>
    isSpelling(suggestion) && !/\s/.test(suggestion.original) ? [addWord(suggestion, pane)] : [],
};

/**
 * @param {Suggestion} suggestion
 * @param {Pane} pane
 * @returns {CardAction}
 */
function addWord({ original }, pane) {
  const run = () => {
    const { profile } = pane.review;
    const send = (/** @type {object} */ change) =>
      pane.api.send("POST", "words", { ...change, profile: profile?.name });
    return pane.review.amend(isSpelling, {
      save: () => send({ add: [original] }),
      remove: () => send({ remove: [original.replaceAll("\u00ad", "")] }),
      text: addedText(original, profile),
    });
  };
  return { label: t.toDictionary, prominent: true, key: "d", run };
}
