/**
 * Takes changes out of the document again. Their revisions are rejected where exactly that restores
 * the old text. Anywhere else the old text is written as a tracked change, which loses nothing.
 */

import { groupBy, inGroups } from "../../../lists.js";
import { describe } from "../paragraph-register.js";
import { tolerate } from "../syncing.js";
import { plain } from "../text-variants.js";
import { runInWord } from "../waiting.js";
import { pendingAt, rejectAll } from "./rejecting.js";
import { Writer } from "./revision-writer.js";

/**
 * @import { Change, Outcome, Progress } from "../../host.js"
 * @import { Behaviour } from "./behaviour.js"
 * @import { ParagraphRegister } from "../paragraph-register.js"
 * @import { Target } from "./rejecting.js"
 * @import { Context } from "../waiting.js"
 */

const PARAGRAPHS_IN_A_BATCH = 30;

/**
 * @param {ParagraphRegister} register
 * @param {Behaviour} behaviour
 * @param {Change[]} changes Their edits restore the old text.
 * @param {Progress} progress
 * @returns {Promise<Outcome>}
 */
export async function takeBack(register, behaviour, changes, progress) {
  const mayReject = Office.context.requirements.isSetSupported("WordApi", "1.6");
  /** @type {Map<Change, "done" | "mismatch" | "unverified">} */
  const rejected = new Map();
  if (mayReject && !behaviour.isBehind) {
    const replacements = changes.filter((change) => meetsDeletion(register, change));
    const ids = new Set(replacements.map(({ paragraph }) => paragraph));
    const near = changes.filter(({ paragraph, edits }) => ids.has(paragraph) && edits.length);
    await runInWord(async (context) => {
      for (const batch of inGroups(
        await targetsOf(context, register, near),
        PARAGRAPHS_IN_A_BATCH,
      )) {
        if (progress.signal?.aborted || [...rejected.values()].some((r) => r !== "done")) return;
        progress.onProgress?.(rejected.size, changes.length);
        await rejectAll(context, register, batch, rejected);
      }
    }).catch(tolerate);
  }

  const [fault] = [...rejected].filter(([, result]) => result !== "done");
  // A rejection has moved the paragraph's other changes, so the caller must locate those anew.
  const moved = new Set([...rejected.keys()].map(({ paragraph }) => paragraph));
  const rest = changes.filter(({ paragraph }) => !moved.has(paragraph));
  const leavingRevisions = rest.filter((change) => meetsDeletion(register, change));
  const uncommented = fault ? [] : rest.map((change) => ({ ...change, comment: undefined }));
  const written = await new Writer(register, behaviour, uncommented).write(progress);
  const done = new Set(written.applied);
  for (const [{ key }, result] of rejected) if (result === "done") done.add(key);

  const commented = changes.filter(({ key, comment }) => comment && done.has(key));
  const deleted = new Set(commented.length ? await deleteComments(register, commented) : []);
  for (const change of commented) {
    if (!change.edits.length && !deleted.has(change)) done.delete(change.key);
  }

  const codes = new Map(written.failed.map(({ key, code }) => [key, code]));
  const codeOf = (/** @type {Change} */ change) => {
    if (fault) return rejected.get(change) ?? "skipped";
    return moved.has(change.paragraph) ? "changed" : (codes.get(change.key) ?? "refused");
  };
  const ids = new Set([
    ...moved,
    ...written.paragraphs.map((p) => p.id),
    ...commented.map((c) => c.paragraph),
  ]);
  return {
    ...describe([...ids].flatMap((id) => register.entries.get(id) ?? [])),
    applied: [...done],
    failed: changes
      .filter(({ key }) => !done.has(key))
      .map((change) => ({ key: change.key, code: codeOf(change) })),
    uncommented: [],
    retyped: leavingRevisions.filter(({ key }) => done.has(key)).length,
    stopped: fault ? { code: fault[1], paragraph: fault[0].paragraph } : written.stopped,
  };
}

/**
 * Whether the change would restore text that is still there as a tracked deletion. Any other needs
 * no rejecting, as Word removes the user's own insertion without a trace when it is deleted.
 * @param {ParagraphRegister} register
 * @param {Change} change
 */
function meetsDeletion(register, { paragraph, edits }) {
  const content = register.entries.get(paragraph)?.content;
  const restoring = edits.filter(({ text }) => text);
  return content !== undefined && pendingAt(content, restoring).some(({ text }) => text);
}

/**
 * @param {Context} context
 * @param {ParagraphRegister} register
 * @param {Change[]} changes
 * @returns {Promise<Target[]>}
 */
async function targetsOf(context, register, changes) {
  const groups = [...groupBy(changes, ({ paragraph }) => register.entries.get(paragraph))];
  const lists = await register.find(
    context,
    groups.flatMap(([entry]) => entry ?? []),
  );
  return groups.flatMap(([entry, own]) => {
    const paragraph = entry && lists.get(entry.story)?.[entry.index];
    return paragraph ? { entry, paragraph, changes: own } : [];
  });
}

/**
 * Deletes each change's comment, unless someone has answered it or its paragraph has another alike.
 * @param {ParagraphRegister} register
 * @param {Change[]} changes
 * @returns {Promise<Change[]>} Those whose comment is gone.
 */
function deleteComments(register, changes) {
  return runInWord(async (context) => {
    const targets = await targetsOf(context, register, changes);
    const lists = targets.map(({ paragraph }) => paragraph.getComments().load("items/content"));
    await context.sync();
    const found = targets.flatMap((target, n) =>
      target.changes.flatMap((change) => {
        const alike = lists[n].items.filter(
          ({ content }) => plain(content) === plain(change.comment ?? ""),
        );
        if (alike.length !== 1) return [];
        return { change, comment: alike[0], replies: alike[0].replies.load("items/id") };
      }),
    );
    await context.sync();
    const unanswered = found.filter(({ replies }) => !replies.items.length);
    for (const comment of new Set(unanswered.map((each) => each.comment))) comment.delete();
    await context.sync();
    return unanswered.map(({ change }) => change);
  }).catch((error) => {
    tolerate(error);
    return [];
  });
}
