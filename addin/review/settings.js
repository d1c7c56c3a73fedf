/** What the pane keeps between sessions: in the document, and for the user on this computer. */

/**
 * @import { Guide } from "../api.js"
 * @import { Host } from "../hosts/host.js"
 */

/**
 * @typedef {object} Kept What travels with a document.
 * @property {string} [document] The random id by which the server's memory knows it.
 * @property {string[]} guides
 * @property {{ id: string, title: string }} [profile] It stands in place of the guides.
 */

const KEPT_AS = "review";
const FORMAT = 1;

/**
 * A document from someone else may hold anything.
 * @param {Host} host
 * @returns {Promise<Kept>}
 */
export async function recall(host) {
  const stored = parsed(await host.recall(KEPT_AS).catch(() => ""));
  const { format, document, guides, profile } = Object(stored);
  if (format !== FORMAT) return { guides: [] };
  const isId = typeof document === "string" && /^[\w-]{1,100}$/.test(document);
  const { id, title } = Object(profile);
  const isProfile = typeof id === "string" && typeof title === "string";
  return {
    document: isId ? document : undefined,
    guides: names(guides),
    profile: isProfile ? { id, title } : undefined,
  };
}

/**
 * A read-only document keeps nothing, and can still be checked.
 * @param {Host} host
 * @param {Kept} kept
 * @returns {Promise<boolean>} Whether it is kept.
 */
export function remember(host, kept) {
  return host.remember(KEPT_AS, JSON.stringify({ format: FORMAT, ...kept })).then(
    () => true,
    () => false,
  );
}

/**
 * Returns the guides with which a document starts: its profile, or those that it was last checked
 * with. A new one gets those that the server was started with, or the user's last choice among
 * them. Failing all that, the choice is automatic.
 * @param {Kept} kept
 * @param {Guide[]} guides
 */
export function startingGuides(kept, guides) {
  const exists = (/** @type {string} */ name) => guides.some((guide) => guide.name === name);
  const profile = kept.profile && findProfile(guides, kept.profile);
  const own = profile ? [profile.name] : kept.profile ? [] : kept.guides;
  const given = givenGuides(guides);
  const ofUser = given.length ? preferredGuides(guides).map(({ name }) => name) : [];
  const chosen = [own.filter(exists), ofUser, given].find((list) => list.length) ?? [];
  const missing = kept.profile && !profile ? [kept.profile.title] : own.filter((n) => !exists(n));
  return { chosen, missing, automatic: !chosen.length };
}

/**
 * Adds to a text's default guides those of the user's last choice that fit its language.
 * @param {string[]} defaults
 * @param {Guide[]} guides
 */
export function withPreferredGuides(defaults, guides) {
  const tags = guides.filter(({ name }) => defaults.includes(name)).map((each) => each.language);
  const fits = (/** @type {Guide} */ { name, language }) =>
    !language || (name !== language && tags.some((tag) => `${tag}-`.startsWith(`${language}-`)));
  const preferred = preferredGuides(guides).filter(fits);
  return [...new Set([...defaults, ...preferred.map(({ name }) => name)])];
}

/**
 * Keeps the user's choice for new documents, until the server is started with other guides.
 * @param {Guide[]} guides
 * @param {string[]} chosen
 */
export function preferGuides(guides, chosen) {
  setPreference(`guides ${givenGuides(guides)}`, JSON.stringify(chosen));
}

/**
 * @param {Guide[]} guides
 * @param {string[]} chosen
 */
export function profileAmong(guides, chosen) {
  return guides.find(({ name, profile }) => profile && chosen.includes(name));
}

/**
 * A profile is never among them, or one client's rules would reach the next client's document.
 * @param {Guide[]} guides
 */
function preferredGuides(guides) {
  return names(parsed(preference(`guides ${givenGuides(guides)}`))).flatMap(
    (name) => guides.find((guide) => guide.name === name && !guide.profile) ?? [],
  );
}

/**
 * A copy of a profile has its id, and a colleague's profile for the same client only its title.
 * @param {Guide[]} guides
 * @param {{ id: string, title: string }} wanted
 */
function findProfile(guides, { id, title }) {
  const titled = guides.filter((guide) => guide.profile && guide.title === title);
  const hasId = (/** @type {Guide} */ { profile }) => profile === id;
  return titled.find(hasId) ?? guides.find(hasId) ?? titled[0];
}

/** @param {Guide[]} guides */
function givenGuides(guides) {
  return guides.filter(({ origin }) => origin === "given").map(({ name }) => name);
}

/**
 * The chosen guides with the house's own last, where they win a tie against the shipped ones.
 * @param {Guide[]} guides
 * @param {string[]} chosen
 */
export function inOrderOfPrecedence(guides, chosen) {
  const rank = (/** @type {Guide} */ { origin }) =>
    ["shipped", "team", "given", "personal"].indexOf(origin);
  const used = chosen.flatMap((name) => guides.find((guide) => guide.name === name) ?? []);
  return used.sort((a, b) => rank(a) - rank(b));
}

/** @param {string} [json] */
function parsed(json = "") {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** @param {unknown} list */
function names(list) {
  return Array.isArray(list) ? list.filter((name) => typeof name === "string") : [];
}

/** @param {string} name */
export function preference(name) {
  try {
    return localStorage.getItem(`hausstil-${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} name
 * @param {string} value
 */
export function setPreference(name, value) {
  try {
    localStorage.setItem(`hausstil-${name}`, value);
  } catch {
    // A browser may deny storage to a page inside Word on the web.
  }
}

export function forgetPreferences() {
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith("hausstil-")) localStorage.removeItem(key);
    }
  } catch {
    // Where storage is denied, nothing was kept.
  }
}
