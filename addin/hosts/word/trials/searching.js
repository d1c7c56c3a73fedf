import { spelled, WITH_FIELD, WITH_HYPHENS } from "./scratch-document.js";

/** @import { ScratchDocument, Trial } from "./scratch-document.js" */

/**
 * @param {ScratchDocument} scratch
 * @param {Word.Paragraph} paragraph
 * @param {string[]} needles "?" is the wildcard.
 */
async function hits(scratch, paragraph, ...needles) {
  const findings = [];
  for (const needle of needles) {
    const found = await scratch.search(paragraph, needle, needle === "?");
    const texts = found.map(({ text }) => spelled(text)).join(" ");
    findings.push(`${spelled(needle)} finds ${texts || "nothing"}`);
  }
  return findings.join("; ");
}

/** @type {Record<string, Trial>} */
export const SEARCH_TRIALS = {
  "Search in and across a deletion": async (scratch) =>
    hits(scratch, await scratch.typeWithDeletion(), "x", "ab", "axb", "?"),

  "Search for quotes": async (scratch) =>
    hits(scratch, await scratch.type("a'b’c\"d“e«f"), "'", "’", '"'),

  "Search for spaces": async (scratch) =>
    hits(scratch, await scratch.type("a b\u00a0c"), " ", "\u00a0"),

  "Search for ss": async (scratch) => hits(scratch, await scratch.type("ass aß"), "ss", "ß"),

  "Search for a caret": async (scratch) => hits(scratch, await scratch.type("a^b"), "^^"),

  "Search for hyphens": async (scratch) =>
    hits(scratch, await scratch.paste(WITH_HYPHENS), "^~", "^-", "bc"),

  "Search for an emoji": async (scratch) => hits(scratch, await scratch.type("a😀b"), "😀", "?"),

  "Search in and across a field": async (scratch) =>
    hits(scratch, await scratch.paste(WITH_FIELD), "x", "axb", "?"),
};
