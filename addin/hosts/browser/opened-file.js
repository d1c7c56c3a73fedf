/** A file on its way to the server and back. The page holds its bytes; the server stores nothing. */

import { ApiError } from "../../api.js";
import { textOf } from "../../review/suggestions.js";
import { base64 } from "../../ui/files.js";
import { t } from "./strings/index.js";

/**
 * @import { Api } from "../../api.js"
 * @import { Change, Paragraph } from "../host.js"
 * @import { Download } from "./index.js"
 *
 * @typedef {object} OpenedFile
 * @property {string} name
 * @property {string} data In Base64.
 * @property {Paragraph[]} paragraphs
 * @property {string[]} gaps
 * @property {string} handle Names it for as long as the server holds it in memory.
 *
 * @typedef {{ change: number, reason: string }} Refusal
 * @typedef {{ skipped: Refusal[], uncommented: Refusal[] }} Refusals
 */

const MOST_MEGABYTES = 75;
const MOST_TRIES = 3;

/**
 * @param {Api} api
 * @param {File} file
 * @returns {Promise<OpenedFile>}
 */
export async function openFile(api, file) {
  const { name, size } = file;
  if (size > MOST_MEGABYTES << 20) throw new ApiError("too-large", t.tooLarge(MOST_MEGABYTES));
  const data = await base64(file);
  return { name, data, ...(await api.send("POST", "files/read", { name, data, hold: true })) };
}

/**
 * Asks which changes and comments the file could not take. If the server has meanwhile been
 * restarted or given another file, it gets this one again.
 * @param {Api} api
 * @param {OpenedFile} opened
 * @param {Omit<Change, "key">[]} changes
 * @returns {Promise<Refusals>}
 */
export async function tryChanges(api, opened, changes) {
  const { name, data } = opened;
  for (let tries = 1; ; tries += 1) {
    try {
      return await api.send("POST", "files/try", { handle: opened.handle, changes });
    } catch (error) {
      if (Object(error).code !== "unknown-file" || tries === MOST_TRIES) throw error;
    }
    opened.handle = (await api.send("POST", "files/read", { name, data, hold: true })).handle;
  }
}

/**
 * @param {Api} api
 * @param {OpenedFile} opened
 * @param {Omit<Change, "key">[]} changes
 * @returns {Promise<Download>}
 */
export async function correctFile(api, { name, data, paragraphs }, changes) {
  /** @type {Refusals & { data: string }} */
  const answer = await api.send("POST", "files/correct", { name, data, changes });
  const byId = new Map(paragraphs.map((paragraph) => [paragraph.id, paragraph]));
  /** @type {(refusals: Refusal[], withEdits: boolean) => Download["omitted"]} */
  const omissions = (refusals, withEdits) =>
    refusals.map(({ change, reason }) => {
      const { paragraph, start, end, edits } = changes[change];
      const text = textOf(/** @type {Paragraph} */ (byId.get(paragraph)));
      const [edit] = withEdits ? edits : [];
      if (!edit) return { before: text.slice(start, end), reason };
      return { before: text.slice(edit.start, edit.end), after: edit.text, reason };
    });
  return {
    file: new File([bytes(answer.data)], name.replace(/(?=\.\w+$)/, ` (${t.corrected})`)),
    omitted: [...omissions(answer.skipped, true), ...omissions(answer.uncommented, false)],
  };
}

/** @param {string} base64 */
export function bytes(base64) {
  const text = atob(base64);
  const result = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index += 1) result[index] = text.charCodeAt(index);
  return result;
}
