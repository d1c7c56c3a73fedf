/**
 * What outlasts a reload. The work on a file is kept under the file's checksum, so that it is found
 * whenever that file is opened. The tab keeps which file is open, or the typed text.
 *
 * A browser may deny storage or have no room, so nothing here throws.
 */

import { base64 } from "../../ui/files.js";
import * as store from "./encrypted-store.js";
import { bytes } from "./opened-file.js";

/**
 * @import { Revised } from "./revised.js"
 *
 * @typedef {object} Work
 * @property {Record<string, string>} values What the pane has asked the host to remember.
 * @property {StoredParagraph[]} [changed] Of a file.
 * @property {string} [text] Of typed text.
 *
 * @typedef {Omit<Revised, "original"> & { id: string, text: string }} StoredParagraph
 */

const IN_TAB = "hausstil-open";
const WORK_DAYS = 90;
const FILE_DAYS = 2;

/** @param {Blob} file */
export async function keyOf(file) {
  return store.digest(await file.arrayBuffer());
}

/**
 * Returns the id by which the server's memory knows a file. The server goes by its prefix.
 * @param {string} key
 */
export async function documentId(key) {
  return `file-${await store.publicName(key)}`;
}

/**
 * @param {string} key
 * @returns {Promise<Work | undefined>}
 */
export function workOn(key) {
  return store.get("work", key).catch(() => undefined);
}

/**
 * @param {string | undefined} key Of the file; typed text has none.
 * @param {Work} work
 */
export function keepWork(key, work) {
  return succeeds(() => (key ? store.put("work", key, work, WORK_DAYS) : setTab({ work })));
}

/**
 * Has a reload open this file again.
 * @param {string} key
 * @param {File} file
 */
export function keepOpen(key, file) {
  return succeeds(async () => {
    await setTab({ key });
    await store.put("file", key, { name: file.name, data: await base64(file) }, FILE_DAYS);
  });
}

/** @returns {Promise<{ file?: File, typed?: Work }>} What this tab had open before a reload. */
export async function lastOpen() {
  const { key, work } = tab();
  const kept = key && (await store.get("file", key).catch(() => undefined));
  await succeeds(store.removeExpired);
  return { file: kept ? new File([bytes(kept.data)], kept.name) : undefined, typed: work };
}

/** @param {string | undefined} key As for `keepWork`. */
export function forgetWork(key) {
  return succeeds(() => (key ? store.remove("work", key) : setTab({})));
}

export function forgetAllWork() {
  return succeeds(() => setTab({}).then(store.removeAll));
}

/** @returns {{ key?: string, work?: Work }} */
function tab() {
  try {
    return Object(JSON.parse(sessionStorage.getItem(IN_TAB) ?? "{}"));
  } catch {
    return {};
  }
}

/** @param {{ key?: string, work?: Work }} open */
async function setTab(open) {
  const { key } = tab();
  sessionStorage.removeItem(IN_TAB); // If the new text is too long, no old one may come back.
  sessionStorage.setItem(IN_TAB, JSON.stringify(open));
  if (key && key !== open.key) await store.remove("file", key);
}

/** @param {() => Promise<void>} action */
function succeeds(action) {
  return action().then(
    () => true,
    () => false,
  );
}
