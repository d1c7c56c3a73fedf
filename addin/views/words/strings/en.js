import { counted, number } from "../../../ui/language.js";

/**
 * @typedef {(count: number) => string} OfCount
 * @typedef {(text: string) => string} OfText
 */

export const en = {
  title: "Words",
  toDictionary: "Add to dictionary",
  dictionary: "My dictionary",
  dictionaryHint:
    "The spelling check accepts these words, with their regular endings and in German compounds.",
  dictionaries: "Dictionary",
  /** @type {OfText} */ ofProfile: (name) => `Dictionary of “${name}”`,
  /** @type {OfText} */ profileOption: (name) => `Profile “${name}”`,
  personalOption: "Mine, for every document",
  /** @type {(word: string, profile: string) => string} */
  addedToProfile: (word, name) => `“${word}” is in the dictionary of the profile “${name}”.`,
  word: "Word or phrase",
  wordHint: "Add irregular forms too, separated by commas.",
  add: "Add",
  needsWord: "Enter a word with at least one letter.",
  empty: "No words yet. Add the names and terms that your house uses.",
  notListed: "This is not in this dictionary yet.",
  /** @type {OfText} */ added: (word) => `“${word}” is in your dictionary.`,
  /** @type {OfText} */ remove: (word) => `Remove “${word}”`,
  /** @type {OfText} */ removed: (word) => `“${word}” was removed.`,
  /** @type {OfCount} */ more: (n) => `Show more (${number(n)} left)`,
  undo: "Undo",
  undone: "Undone.",

  terms: "Terms in this document",
  termsHint: "Unknown words that recur, and words that are spelt in several ways.",
  find: "Find terms",
  findAgain: "Look again",
  finding: "Looking for terms…",
  /** @type {OfCount} */ found: (n) => `${counted(n, "term", "terms")} to review.`,
  noTerms: "No terms to review.",
  kinds: { word: "unknown word", capitals: "in capitals", variants: "several spellings" },
  accept: "Add to dictionary",
  /** @type {OfText} */ prefer: (word) => `Write “${word}”`,
  refuse: "Not a term",
  /** @type {OfText} */ refused: (word) => `“${word}” will not be proposed again.`,
  /** @type {OfCount} */ refusedEarlier: (n) => `Show ${number(n)} refused earlier`,
};
