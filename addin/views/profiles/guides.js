/** What the guide picker and the pages of profiles need to know about the server's guides. */

import { PERSONAL } from "../rules/strings.js";

/** @import { Guide } from "../../api.js" */

/** The shipped guides that are shown as switches. */
export const CHECKS = ["spelling", "consistency", "grammar"];

/** @param {Guide[]} guides */
export function profilesOf(guides) {
  return guides.filter(({ profile }) => profile).sort((a, b) => a.title.localeCompare(b.title));
}

/**
 * Returns the guides that are neither a profile, a check nor the user's own rules.
 * @param {Guide[]} guides
 */
export function baseGuidesOf(guides) {
  return guides.filter(({ name, profile }) => !profile && ![PERSONAL, ...CHECKS].includes(name));
}

/**
 * Returns the guides among these names that no other of them extends, with the checks last.
 * @param {Guide[]} guides
 * @param {string[]} names
 */
export function outermost(guides, names) {
  const named = names.flatMap((name) => guides.find((guide) => guide.name === name) ?? []);
  return named
    .filter(({ name }) => !named.some(({ includes }) => includes.includes(name)))
    .sort((a, b) => CHECKS.indexOf(a.name) - CHECKS.indexOf(b.name));
}

/**
 * Returns what a new profile builds on: the checks, and the guides that the document is checked
 * with. Of another profile it takes only the shipped guides, since the rest may be that client's.
 * If none of them has a language, it adds the shipped guide that fits the pane's.
 * @param {Guide[]} guides
 * @param {string[]} chosen
 * @param {string} language The pane's, such as "de".
 */
export function startingBases(guides, chosen, language) {
  const offered = baseGuidesOf(guides);
  const shipped = offered.filter(({ origin }) => origin === "shipped").map(({ name }) => name);
  const inherited = profilesOf(guides)
    .filter(({ name }) => chosen.includes(name))
    .flatMap(({ includes }) => includes.filter((name) => shipped.includes(name)));
  const bases = outermost(offered, [...inherited, ...chosen]).map(({ name }) => name);
  const usual = [`${language}-CH`, `${language}-GB`].find((name) => shipped.includes(name));
  const checks = CHECKS.filter((check) => guides.some(({ name }) => name === check));
  return [...(bases.length || !usual ? bases : [usual]), ...checks];
}
