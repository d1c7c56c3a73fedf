/** What the pane keeps between sessions: in the document, and for the user on this computer. */

/**
 * @import { Guide } from "../api.js"
 * @import { Host } from "../hosts/host.js"
 */

/**
 * @typedef {object} Kept What travels with a document.
 * @property {string} [document] The random id by which the server's memory knows it.
 * @property {string[]} guides
 */

const KEPT_AS = "review";
const FORMAT = 1;

/**
 * A document from someone else may hold anything.
 * @param {Host} host
 * @returns {Promise<Kept>}
 */
export async function recall(host) {
  const { format, document, guides } = Object(parsed(await host.recall(KEPT_AS).catch(() => "")));
  if (format !== FORMAT) return { guides: [] };
  const isId = typeof document === "string" && /^[\w-]{1,100}$/.test(document);
  return { document: isId ? document : undefined, guides: names(guides) };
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
 * The guides that this document was last checked with; for a new one, the user's last choice, or
 * else those that the server was started with.
 * @param {string[]} ofDocument
 * @param {Guide[]} guides
 */
export function usualGuides(ofDocument, guides) {
  const exists = (/** @type {string} */ name) => guides.some((guide) => guide.name === name);
  const given = givenGuides(guides);
  const ofUser = names(parsed(preference(`guides ${given}`))).filter(exists);
  const wanted = [ofDocument, ofUser, given].find((list) => list.length) ?? [];
  return { chosen: wanted.filter(exists), missing: wanted.filter((name) => !exists(name)) };
}

/**
 * Keeps the user's choice for new documents, until the server is started with other guides.
 * @param {Guide[]} guides
 * @param {string[]} chosen
 */
export function preferGuides(guides, chosen) {
  setPreference(`guides ${givenGuides(guides)}`, JSON.stringify(chosen));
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
