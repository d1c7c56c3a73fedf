import { counted, number } from "../../../ui/language.js";

/** @import { Result } from "../learning.js" */

export const en = {
  title: "Learn",
  heading: "Learn from corrections",
  intro:
    "Hausstil looks for what was corrected again and again, and proposes rules for it. The documents stay on this computer and are not stored.",
  sources: "What to learn from",
  document: "This document’s tracked changes",
  decisions: "My stored decisions",
  decisionsHint: "What you accepted, rejected and ignored.",
  addFiles: "Add documents…",
  filesHint:
    "Word files with tracked changes, two versions with “before” and “after” in their names, or a table of sentence pairs (.csv, .tsv).",
  /** @type {(count: number) => string} */
  files: (count) => `${counted(count, "file", "files")} to learn from`,
  /** @type {(name: string) => string} */
  remove: (name) => `Remove ${name}`,
  tooLarge: "These files were not added",
  /** @type {(megabytes: number) => string} */
  tooLargeText: (megabytes) =>
    `Together they may have ${megabytes} MB. Choose fewer, or run “hausstil learn” on their folder.`,
  patterns: "Look for grammar patterns too",
  patternsHint: "Such as commas and endings. This takes longer.",
  start: "Propose rules",
  reading: "Reading the documents…",
  learning: "Learning…",
  meanwhile:
    "Many documents take some minutes. You can go on working, but leave Hausstil open until it is done.",
  cancelled: "Learning was cancelled",
  /** By the server's code. @type {Record<string, [string, string]>} */
  failures: {
    busy: ["Hausstil is learning in another window", "Try again when that is done."],
    "learning-failed": [
      "Learning stopped unexpectedly",
      "Perhaps the memory ran out. Try fewer documents.",
    ],
  },
  noCorrections: "No corrections were found",
  noCorrectionsText:
    "Hausstil learns from tracked changes that are not yet accepted, from two versions of a text, and from your decisions.",
  onlyRewritten: "The changed passages were rewritten whole, and no rule follows from that.",
  noRules: "No rule follows from these corrections",
  /** @type {(count: number) => string} */
  noRulesText: (count) =>
    `Nothing recurs reliably in ${counted(count, "corrected passage", "corrected passages")}. Add more documents.`,
  /** @type {(count: number) => string} */
  unused: (count) => `${counted(count, "source", "sources")} could not be used`,
  /** @type {(count: number) => string} */
  proposed: (count) => counted(count, "proposed rule", "proposed rules"),
  /** @type {(result: Result) => string} */
  summary: ({ corrected, documents, rewritten }) =>
    `From ${counted(corrected, "corrected passage", "corrected passages")} in ${counted(documents, "document", "documents")}.${rewritten ? ` Left out as rewritten: ${number(rewritten)}.` : ""}`,
  back: "Start again",
  quoting: "The examples quote your documents, and are saved with each rule that you adopt.",
  leaveOut: "Save rules without examples",
  show: "Show",
  filters: { high: "Highly ranked", all: "All open", adopted: "Adopted", refused: "Refused" },
  /** @type {(name: string, count: number) => string} */
  filter: (name, count) => `${name} (${number(count)})`,
  none: "There is no such proposal.",
  /** @type {(count: number) => string} */
  more: (count) => `Show more (${number(count)})`,
  /** @type {(count: number) => string} */
  adoptAll: (count) => `Adopt these ${number(count)} rules`,
  /** @type {(count: number) => string} */
  adoptedAll: (count) => `${counted(count, "rule", "rules")} added to your rules`,
  adopt: "Adopt",
  refuse: "Refuse",
  adopted: "Added to your rules",
  refused: "Refused",
  undone: "Taken back",
  ask: "Asks",
  askHint: "This rule only suggests, and you decide each time.",
  known: "A guide in use makes this correction already.",
  /** @type {(corrected: number, found: number, documents: number) => string} */
  counts: (corrected, found, documents) =>
    `${number(corrected)} of ${number(found)} corrected${documents > 1 ? ` · ${number(documents)} documents` : ""}`,
};
