import { counted, number } from "../../../ui/language.js";

/** @typedef {(count: number) => string} OfCount */

export const en = {
  title: "Memory",
  empty: "Nothing stored yet",
  emptyText:
    "Hausstil remembers what you insert, ignore or reject, so that it does not suggest the same twice. All of it stays on this computer.",

  rules: "How the rules fare",
  rulesHint: "What you accept or reject in Word counts from the next check.",
  /** @type {OfCount} */
  doubtful: (n) => `${counted(n, "rule is", "rules are")} mostly rejected`,
  doubtfulText: "Consider changing such a rule, or switching it off.",
  mostlyRejected: "Mostly rejected",
  off: "Off",
  switchOff: "Switch off",
  switchOn: "Switch on",
  counts: { accepted: "accepted", rejected: "rejected", ignored: "ignored", pending: "open" },

  stored: "What is stored",
  storedHint:
    "Each decision is kept with a few words around it, on this computer only. Forget one to have it suggested again.",
  show: "Show",
  filters: {
    all: "Everything",
    document: "This document",
    inserted: "Inserted",
    ignoredOnce: "Ignored once or commented",
    ignoredInDocument: "Ignored in a document",
    ruleOff: "Rules switched off",
    termRefused: "Refused terms",
  },
  kinds: {
    pending: "Inserted, still open",
    accepted: "Accepted",
    rejected: "Rejected",
    ignoredOnce: "Ignored once",
    ignoredInDocument: "Ignored in a document",
    ruleOff: "Rule switched off",
    termRefused: "Refused as a term",
  },
  none: "Nothing of this kind is stored.",
  forget: "Forget",
  forgotten: "Forgotten.",
  /** @type {OfCount} */ more: (n) => `Show more (${number(n)} left)`,

  deleteDocument: "Delete for this document",
  deleteAll: "Delete everything",
  deleteDocumentTitle: "Delete this document’s decisions?",
  deleteAllTitle: "Delete everything that is stored?",
  deleteText:
    "What you rejected, ignored or switched off will be suggested again. What the browser has kept of your work goes too. Your documents and guides stay as they are. This cannot be undone.",
  delete: "Delete",
  deleted: "Deleted.",
};
