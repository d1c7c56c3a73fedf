/** Keeps one spelling of a term as a rule of the current profile, or else of the user's own. */

import { PERSONAL, t } from "./strings.js";

/**
 * @import { Review } from "../../review/review.js"
 * @import { Pane } from "../view.js"
 */

const ALL_RULES = 10_000;
const LONGEST_SEARCH = 300;

/** @param {Review} review */
export function keepingLabel({ profile }) {
  return profile ? t.keepInProfile(profile.title) : t.keepPersonal;
}

/**
 * Returns a change as `review.amend` takes it. The spelling also goes into the dictionary, and
 * `remove` takes back only what `save` has added.
 * @param {Pick<Pane, "api" | "review">} pane
 * @param {{ find: string[], replace: string, ask?: boolean }} term Plain words, without wildcards.
 */
export function ruleKeeping({ api, review }, { find, replace, ask = false }) {
  const { profile } = review;
  const guide = profile?.name ?? PERSONAL;
  const literal = (/** @type {string} */ text) => text.replaceAll("*", "\\*");
  const fields = {
    find: [...new Set(find)].filter((text) => text !== replace).map(literal),
    replace: [literal(replace)],
    ask,
    explain: t.houseSpelling(replace),
  };
  /** @type {{ rule?: string, words?: string[] }} */
  const added = {};

  const saveRule = async () => {
    const search = fields.find[0].slice(0, LONGEST_SEARCH);
    /** @type {{ rules: { id: string }[] }} */
    const { rules } = await api.get("rules", { guide, search, limit: ALL_RULES });
    const { rule } = await api.send("POST", "rule/save", { guide, fields });
    if (!rules.some(({ id }) => id === rule)) added.rule = rule;
  };
  const saveWord = async () => {
    const known = new Set((await api.get("words", { profile: guide })).words);
    /** @type {{ words: string[] }} */
    const { words } = await api.send("POST", "words", { add: [replace], profile: guide });
    added.words = words.filter((word) => !known.has(word));
  };
  return {
    text: profile ? t.keptInProfile(replace, profile.title) : t.keptPersonal(replace),
    async save() {
      if (fields.find.length) await saveRule();
      if (/\p{L}/u.test(replace)) await saveWord();
    },
    async remove() {
      if (added.words) await api.send("POST", "words", { remove: added.words, profile: guide });
      if (!added.rule) return;
      const { form } = await api.get("rule", { id: added.rule });
      await api.send("POST", "rule/delete", { rule: added.rule, version: form.version });
      added.rule = undefined;
    },
  };
}
