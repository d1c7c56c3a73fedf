import { counted, number } from "../../../ui/language.js";

/**
 * @typedef {(text: string) => string} OfText
 * @typedef {(count: number) => string} OfCount
 */

export const en = {
  import: "Import…",
  opening: "Reading the file…",
  importing: "Importing…",
  /** @type {OfText} */ title: (file) => `Import “${file}”`,
  /** @type {OfText} */ intoProfile: (name) => `The rules go into the profile “${name}”.`,
  /** @type {OfText} */ besideProfile: (name) =>
    `The file becomes a guide that the profile “${name}” uses.`,
  asGuide: "The file becomes a guide of its own.",
  nothingSaved: "Nothing is saved until you choose “Import”.",
  /** @type {OfText} */ taken: (name) => `There is already a guide “${name}”`,
  takenReplace: "If you replace it, the changes that you made to it here are lost.",
  /** @type {OfText} */ takenKeep: (name) =>
    `The name “${name}” is taken, so the new one gets a number.`,
  keepBoth: "Keep both",
  replace: "Replace it",
  columns: "Columns",
  /** @type {OfCount} */ list: (n) => `list ${n}`,
  /** @type {OfText} */ useList: (name) => `Import ${name}`,
  /** @type {(letter: string, header: string) => string} */ column: (letter, header) =>
    `Column ${letter}${header && `: ${header}`}`,
  swap: "Swap the columns",
  hasHeader: "The first row is a header",
  onlyPointOut: "None: only point it out",
  none: "None",
  /** @type {OfCount} */ rules: (n) => counted(n, "rule", "rules"),
  /** @type {OfCount} */ words: (n) => counted(n, "word", "words"),
  all: { ask: "Always ask", inflect: "Find all forms of the words" },
  askHint: "You decide on each place.",
  inflectHint: "Such as plurals, in German and English. The list must have the base forms.",
  useRule: "Import this rule",
  emptyHint: "Leave it empty to only point it out.",
  skipped: "Not imported",
  /** @type {OfCount} */ showMore: (n) => `Show more (${number(n)})`,
  /** @type {OfCount} */ andMore: (n) => `and ${number(n)} more`,
  /** @type {OfCount} */ leftOut: (n) => counted(n, "row left out", "rows left out"),
  notices: "Worth a look",
  /** @type {OfCount} */ row: (n) => `Row ${n}`,
  inDocument: "What would change in your text",
  /** @type {OfCount} */ places: (n) => counted(n, "place in your text", "places in your text"),
  /** @type {(sure: number, asks: number) => string} */ sureAndAsks: (sure, asks) =>
    `Sure corrections: ${number(sure)}. For you to decide: ${number(asks)}.`,
  noPlaces: "These rules find nothing in it.",
  noDocument: "There is no text to try the rules on.",
  unread: "Your text could not be read.",
  reading: "Reading your text…",
  confirm: "Import",
  cancel: "Cancel",
  retry: "Try again",
  noPreview: "The preview is not up to date",
  /** @type {OfText} */ imported: (name) => `Imported as “${name}”.`,
  /** @type {OfText} */ importedInto: (name) => `Imported into the profile “${name}”.`,
  /** @type {OfText} */ notImported: (file) => `“${file}” was not imported`,
  /** @type {OfCount} */ tooLarge: (n) => `It has more than ${n} MB. Split it up.`,
  useGuide: "Check with it",
  deleteGuide: "Delete this guide",
  /** @type {OfText} */ deleteTitle: (name) => `Delete “${name}”?`,
  deleteText:
    "Its rules go with it, also those that you added here. The file that you imported it from stays.",
  delete: "Delete",
  guideDeleted: "The guide was deleted.",
};
