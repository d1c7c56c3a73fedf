import { counted, number } from "../../../ui/language.js";

/**
 * @typedef {(count: number) => string} OfCount
 * @typedef {(text: string) => string} OfText
 * @typedef {(first: string, second: string) => string} OfTexts
 * @typedef {typeof words} Words
 */

export const words = {
  title: "Review",
  check: "Check",
  checkOptions: "Other ways to check",
  checkSelection: "Check the selection",
  checkDocument: "Check the whole document",

  guides: "Guides",
  chooseGuide: "Choose a guide",

  ready: "Ready to check",
  readyText:
    "Press Check to see the suggestions. Nothing changes in your text until you insert them.",
  clean: "Nothing to correct",
  nothingNew: "Nothing new",
  heldBack: "What you rejected, undid or ignored earlier is not suggested again.",
  showMemory: "Show these decisions",
  finished: "All done",
  finishedText:
    "No suggestions are left. Accept or reject the tracked changes in Word’s Review tab.",
  noText: "No text to check",
  noTextDocument: "The document is empty.",
  noTextSelection: "Select some text, then check the selection again.",
  incomplete: "The check did not finish, so suggestions may be missing.",
  goOn: "Finish the check",
  showParagraph: "Show the paragraph",
  selectionOnly: "Only the selection was checked.",

  noGrammar: "Grammar was not checked",
  /** @type {OfText} */
  modelMissingText: (language) =>
    `The model for ${language} is not ready. It is downloaded once from Hugging Face and then runs on this computer. None of your text is sent.`,
  /** @type {OfCount} */ fetchModel: (megabytes) => `Get the model (${number(megabytes)} MB)`,
  fetchingModel: "Downloading the grammar model…",
  preparingModel: "Preparing the grammar model…",
  modelReading: "Checking grammar…",
  modelStopped: "Grammar was not checked to the end.",

  reading: "Reading the document…",
  checking: "Checking…",
  writing: "Inserting tracked changes…",
  /** @type {(sure: number, asks: number) => string} */
  found: (sure, asks) =>
    `${counted(sure, "sure correction", "sure corrections")}, ${number(asks)} to decide.`,

  sure: "Sure corrections",
  asks: "For you to decide",
  failed: "Not inserted",
  foldAll: "Collapse all",
  unfoldAll: "Expand all",
  dismiss: "Dismiss",
  dismissAll: "Dismiss all",

  showPlace: "Show in the document",
  insert: "Insert",
  remove: "Delete",
  comment: "Add comment",
  commentOnly: "Add as a comment only",
  ignore: "Ignore",
  /** @type {OfText} */ ignoreInDocument: (text) =>
    `Ignore ${text ? `“${text}”` : "this"} in this document`,
  ruleOff: "Switch this rule off",
  more: "More actions",
  /** @type {OfCount} */ insertGroup: (n) => `Insert these ${number(n)}`,
  /** @type {OfCount} */ ignoreGroup: (n) => `Ignore these ${number(n)}`,
  /** @type {OfCount} */
  insertSure: (n) => `Insert ${counted(n, "sure correction", "sure corrections")}`,
  withComments: "Add the reasons as comments",

  /** @type {OfCount} */
  inserted: (n) => `${counted(n, "tracked change", "tracked changes")} inserted.`,
  /** @type {OfCount} */ commented: (n) => `${counted(n, "comment", "comments")} added.`,
  /** @type {OfCount} */ notInserted: (n) => `${number(n)} not inserted.`,
  /** @type {OfCount} */
  uncommented: (n) => `Word refused ${counted(n, "comment", "comments")}.`,
  /** @type {OfCount} */ ignored: (n) => `${counted(n, "suggestion", "suggestions")} ignored.`,
  cancelled: "Cancelled.",
  placeGone: "This passage has changed. Check again.",

  /** @type {OfText} */ groupMore: (words) => `More actions for “${words}” and the like`,
  commentGroup: "Add as comments only",
  /** @type {OfText} */ quoted: (text) => `“${text}”`,
  /** @type {OfTexts} */ labelled: (label, text) => `${label}: ${text}`,

  ownWording: "Your own wording",
  sameWording: "This is what the text says already.",
  keepObjects: "Leave the sign for a note mark or picture as it is.",
  leave: "Leave",
  everywhere: "Your choice applies to the whole document.",
  takeApart: "Decide each place by itself",

  byRule: "By rule",
  inOrder: "In order",
  filter: "Kind of suggestion",
  allKinds: "All",
  categories: {
    spelling: "Spelling",
    grammar: "Grammar",
    punctuation: "Punctuation",
    figures: "Figures",
    consistency: "Consistency",
    style: "Style",
  },
  /** @type {(done: number, total: number) => string} */
  decided: (done, total) => `${number(done)} of ${number(total)} decided`,
  previous: "Previous suggestion",
  next: "Next suggestion",
  upcoming: "Next suggestions",
  keysTitle: "Keys",
  keys: [
    ["A", "accept"],
    ["I", "ignore"],
    ["E", "own wording"],
    ["← →", "go on"],
    ["Z", "undo"],
    ["S", "all sure ones"],
  ],
  keysOff: "Click here to use the keys.",

  undoing: "Undoing…",
  /** @type {OfText} */ undone: (step) => `Undone: ${step}`,
  /** @type {OfCount} */
  notUndone: (n) =>
    `${counted(n, "change", "changes")} could not be taken back here. Please look at the text.`,
  retyped: "Word kept a tracked change, so the old words were inserted again.",
  step: {
    /** @type {OfText} */ ignored: (words) => `ignoring “${words}”`,
    /** @type {OfCount} */ ignoredSeveral: (n) => `ignoring ${number(n)} suggestions`,
    /** @type {OfText} */ commented: (words) => `comment on “${words}”`,
    /** @type {OfCount} */ corrections: (n) => `${number(n)} corrections`,
    /** @type {OfText} */ switchedOff: (words) => `rule for “${words}” switched off`,
    /** @type {OfText} */ takenOut: (change) => `${change} taken back`,
  },
  insertedChanges: "Inserted changes",
  takeBack: "Take back",
  back: "Back",

  automaticGuides: "Guides that fit the text",
  /** @type {OfText} */
  missingGuides: (names) =>
    `This document also uses guides that are not on this computer: ${names}.`,
  /** @type {OfCount} */
  cleanText: (n) => `The checks below find nothing in ${counted(n, "paragraph", "paragraphs")}.`,
  whatWasChecked: "What was checked",
  notAllChecked: "Not everything was checked",
  checked: "Checked",
  unchecked: "Not checked",
  checks: {
    general: "Basic rules",
    spelling: "Spelling",
    consistency: "Consistency",
    grammar: "Grammar",
  },
  /** @type {OfTexts} */ forLanguage: (check, language) => `${check}, ${language}`,
  unknownLanguage: "unknown language",
  notCheckedBecause: {
    off: "switched off",
    unavailable: "not available for this language",
    "no-model": "the model is missing",
  },
  switchOn: "Switch these on",
  editProfile: "Show the profile",
  leftAlone: "Left alone",
  /** @type {OfCount} */ wordsLeftAlone: (n) => `${counted(n, "word", "words")} left alone`,
  /** @type {Record<string, OfCount>} */
  zones: {
    code: (n) => `${counted(n, "word", "words")} of code: no suggestions`,
    hidden: (n) => `${counted(n, "word", "words")} hidden or struck through: no suggestions`,
    quotations: (n) => `${counted(n, "word", "words")} in quotations: wording is only asked about`,
    references: (n) =>
      `${counted(n, "word", "words")} in titles and references: wording is only asked about`,
  },
};

/** @type {Partial<Words>} */
export const inBrowser = {
  ready: "Suggestions appear here",
  readyText: "Type, open a file or try the sample. Your text changes only when you accept one.",
  finishedText: "No suggestions are left. Download the corrected text.",
  noTextDocument: "Type something, or open a file.",
  writing: "Accepting…",
  failed: "Not accepted",
  insert: "Accept",
  insertGroup: (n) => `Accept these ${number(n)}`,
  insertSure: (n) => `Accept ${counted(n, "sure correction", "sure corrections")}`,
  inserted: (n) => `${counted(n, "correction", "corrections")} accepted.`,
  notInserted: (n) => `${number(n)} not accepted.`,
  insertedChanges: "Accepted changes",
};
