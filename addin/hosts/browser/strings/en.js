import { counted } from "../../../ui/language.js";

/** @typedef {(text: string) => string} OfText */
/** @typedef {(count: number) => string} OfCount */

export const en = {
  text: "Text",
  yourText: "Your text",
  textFile: "Text",
  corrected: "corrected",
  typeHere: "Type or paste your text here.",
  welcome: "Or drop a Word or text file here",
  welcomeText:
    "You get it back with the corrections, in a Word file as tracked changes. Nothing leaves this computer.",
  chooseFile: "Choose a file",
  trySample: "Try a sample text",
  newText: "New",
  open: "Open",
  download: "Download",
  clickToAccept: "Click to accept.",

  /** @type {OfText} */ opening: (name) => `Opening ${name}…`,
  notOpened: "This file cannot be opened",
  /** @type {OfCount} */
  tooLarge: (megabytes) =>
    `The browser takes files of up to ${megabytes} MB. Check this one in Word, or with “hausstil fix”.`,

  saving: "Preparing the download…",
  notSaved: "The download failed",
  /** @type {(name: string, tracked: boolean) => string} */
  saved: (name, tracked) =>
    `“${name}” is in your downloads${tracked ? ", with the corrections as tracked changes" : ""}.`,
  /** @type {OfCount} */
  omitted: (n) => `The download lacks ${counted(n, "change or comment", "changes or comments")}`,

  /** @type {OfCount} */
  resumed: (n) => `Your work on this file is back: ${counted(n, "change", "changes")}.`,
  /** @type {OfCount} */
  lost: (n) => `Your changes in ${counted(n, "paragraph", "paragraphs")} could not be restored.`,
  earlier: "You accepted this earlier.",
  takeBack: "Take back",
  startAgain: "Start again",
  startAgainTitle: "Start again with this file?",
  startAgainText: "Hausstil forgets what you accepted and ignored in it. This cannot be undone.",
  notKept: "This browser cannot keep your work. Download it before you close or reload the page.",

  discardTitle: "Discard your changes?",
  discardText: "You have not downloaded the text as it is now.",
  discard: "Discard",
};
