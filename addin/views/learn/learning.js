/** Asks the server to learn, and follows its progress. */

import { ApiError } from "../../api.js";
import { base64 } from "../../ui/files.js";
import { currentParagraphs } from "../rules/reading.js";

/**
 * @import { Edit } from "../../hosts/host.js"
 * @import { Context } from "../rules/rows.js"
 * @import { Pane } from "../view.js"
 *
 * @typedef {{ document: boolean, decisions: boolean, patterns: boolean, files: File[] }} Sources
 *
 * @typedef {object} Proposal
 * @property {string} id
 * @property {string} kind
 * @property {string | null} find Of a rule that replaces words.
 * @property {string | null} replace
 * @property {string} explain
 * @property {Context[]} left
 * @property {Context[]} right
 * @property {string[]} styles
 * @property {string[]} exceptions
 * @property {boolean} ask
 * @property {boolean} highlyRanked
 * @property {boolean} known A guide in use makes this correction already.
 * @property {{ corrected: number, left: number, documents: number }} counts
 * @property {{ text: string, edits: Edit[] } | null} example
 * @property {string} toml
 * @property {number | null} refusal The stored decision.
 * @property {string | null} adoptedAs The rule in the profile or the personal guide.
 *
 * @typedef {object} Result
 * @property {Proposal[]} proposals The best first.
 * @property {number} documents
 * @property {number} corrected
 * @property {number} rewritten
 * @property {string[]} problems
 */

/**
 * Returns the proposed rules. Aborting ends the server's work too.
 * @param {Pane} pane
 * @param {Sources} sources
 * @param {AbortSignal} signal
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Result>}
 */
export async function learn(pane, sources, signal, onProgress) {
  const files = [];
  for (const file of sources.files) files.push({ name: file.name, data: await base64(file) });
  const paragraphs = sources.document ? await revisedParagraphs(pane, signal) : [];
  if (!paragraphs.length && !files.length && !sources.decisions) {
    return { proposals: [], documents: 0, corrected: 0, rewritten: 0, problems: [] };
  }
  const body = JSON.stringify({
    paragraphs,
    files,
    decisions: sources.decisions,
    method: sources.patterns ? "all" : "phrases",
    rules: pane.review.state.chosen,
    profile: pane.review.profile?.name,
  });
  const headers = { "Content-Type": "application/json" };
  const response = await pane.api.fetch("learn", { method: "POST", headers, body, signal });
  for await (const line of lines(response, signal)) {
    const message = JSON.parse(line);
    if (message.error) throw new ApiError(message.error.code, message.error.message);
    if (message.proposals) return message;
    onProgress(message.progress);
  }
  throw new ApiError("server-down", "No result");
}

/**
 * Returns the document's paragraphs with their pending revisions.
 * @param {Pane} pane
 * @param {AbortSignal} signal
 */
async function revisedParagraphs(pane, signal) {
  if (pane.review.state.busy) await pane.review.refresh(() => false);
  if (pane.review.state.scope) return currentParagraphs(pane);
  const { paragraphs, pending } = await pane.host.read("document", { signal });
  return paragraphs.map((paragraph) => ({ ...paragraph, pending: pending.get(paragraph.id) }));
}

/**
 * @param {Response} response
 * @param {AbortSignal} signal
 */
async function* lines(response, signal) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  const decoder = new TextDecoder();
  let begun = "";
  while (true) {
    const { done, value } = await reader.read().catch((cause) => {
      throw signal.aborted ? cause : new ApiError("server-down", "No answer", { cause });
    });
    if (done) return;
    const [first, ...rest] = decoder.decode(value, { stream: true }).split("\n");
    const complete = [begun + first, ...rest];
    begun = complete.pop() ?? "";
    yield* complete;
  }
}
