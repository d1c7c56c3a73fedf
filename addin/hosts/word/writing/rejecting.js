/** The only code that lists and rejects Word's tracked changes. */

import { edited } from "../../../text.js";
import { pick } from "../aligning.js";
import { pendingOf } from "../content.js";
import { Export } from "../ooxml/export.js";
import { look } from "../paragraph-register.js";
import { askAll, tolerate } from "../syncing.js";
import { plain } from "../text-variants.js";

/**
 * @import { Change, Edit, Span } from "../../host.js"
 * @import { Content } from "../ooxml/paragraph.js"
 * @import { Entry, ParagraphRegister } from "../paragraph-register.js"
 * @import { Context } from "../waiting.js"
 *
 * @typedef {{ entry: Entry, paragraph: Word.Paragraph, changes: Change[] }} Target
 * @typedef {{ type: "Added" | "Deleted", text: string, start: number, author?: string }} Revision
 */

/** Listing the revisions has frozen Word where formatting was tracked, and failed on moved text. */
const UNSAFE_TO_LIST = /<w:(\w+Change|moveFrom|moveTo)\b/;

/**
 * Rejects the changes of each paragraph in which Word's list of revisions agrees with its export.
 * @param {Context} context
 * @param {ParagraphRegister} register
 * @param {Target[]} targets
 * @param {Map<Change, string>} results Receives those in whose paragraph something was rejected.
 */
export async function rejectAll(context, register, targets, results) {
  const contents = await askAll(
    context,
    targets.map((target) => () => exportIfSafe(target)),
  );
  const plans = targets.flatMap((target, n) => planFor(target, contents[n]) ?? []);
  const lists = await askAll(
    context,
    plans.map(({ paragraph }) => () => {
      const listed = paragraph.getTrackedChanges().load("items/type,items/text");
      return () => listed.items;
    }),
  );
  const agreed = plans.flatMap((plan, n) => {
    const listed = lists[n];
    return listed && agrees(listed, plan.revisions) ? { ...plan, listed } : [];
  });
  if (!agreed.length) return;
  for (const { listed, unwanted } of [...agreed].reverse()) {
    for (const index of [...unwanted].reverse()) listed[index].reject();
  }
  await context.sync().catch(tolerate);
  const snapshots = await askAll(
    context,
    agreed.map(
      ({ paragraph, entry }) =>
        () =>
          look(paragraph, entry.content),
    ),
  );
  for (const [n, { entry, changes, restored, revisions }] of agreed.entries()) {
    const snapshot = snapshots[n];
    const isUntouched =
      snapshot?.content.text === entry.content.text &&
      revisionsOf(snapshot.content).length === revisions.length;
    if (isUntouched) continue;
    if (snapshot) register.update(entry, snapshot);
    const result = snapshot?.content.text === restored ? "done" : "mismatch";
    for (const change of changes) results.set(change, snapshot ? result : "unverified");
  }
}

/**
 * Queues the paragraph's export.
 * @param {Target} target
 * @returns {() => Content | undefined} Undefined if it has changed, or Word must not list its revisions.
 */
function exportIfSafe({ paragraph, entry: { content: known } }) {
  const xml = paragraph.getOoxml();
  paragraph.load("text");
  return () => {
    if (UNSAFE_TO_LIST.test(/<w:body>.*<\/w:body>/s.exec(xml.value)?.[0] ?? xml.value))
      return undefined;
    const exported = new Export(xml.value).paragraphs(known.surroundings);
    const content = pick(exported, paragraph.text, known.inRow);
    return content?.text === known.text ? content : undefined;
  };
}

/**
 * Returns the changes that rejecting can take back, and which of the paragraph's revisions that is.
 * @param {Target} target
 * @param {Content | undefined} content
 */
function planFor(target, content) {
  if (!content) return undefined;
  // Changes that touch each other are one revision to Word, and so go together or not at all.
  const changes = target.changes.filter((change) => {
    const own = pendingAt(content, change.edits);
    const touching = target.changes.filter(({ edits }) =>
      edits.some((edit) => own.some((each) => touches(each, edit))),
    );
    return touching.length > 0 && rejection(content, touching);
  });
  const { pending, restored } = rejection(content, changes) ?? {};
  if (!pending?.length) return undefined;
  const revisions = revisionsOf(content);
  const unwanted = [...revisions.keys()].filter((index) => {
    const { start } = revisions[index];
    return pending.some((each) => touches(each, { start, end: start }));
  });
  return { ...target, changes, restored, revisions, unwanted };
}

/**
 * Returns the open revisions at these changes, if rejecting them does exactly what the changes do.
 * @param {Content} content
 * @param {Change[]} changes
 */
function rejection(content, changes) {
  const edits = changes.flatMap((change) => change.edits);
  const restored = edits
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight(edited, content.text);
  const pending = pendingAt(content, edits);
  return pending.reduceRight(edited, content.text) === restored ? { pending, restored } : undefined;
}

/**
 * Returns the insertions and deletions as Word lists them: neighbours of one kind and author are one.
 * @param {Content} content
 */
function revisionsOf({ pieces }) {
  /** @type {Revision[]} */
  const revisions = [];
  /** @type {Revision | undefined} */
  let open;
  for (const { kind, text, start, insertedBy: author } of pieces) {
    if (kind !== "text" && kind !== "deleted") continue;
    const type = kind === "deleted" ? "Deleted" : "Added";
    if (kind === "text" && author === undefined) open = undefined;
    else if (open?.type === type && open.author === author) open.text += text;
    else {
      open = { type, text, start, author };
      revisions.push(open);
    }
  }
  return revisions;
}

/**
 * Word for Mac gives a deletion no text.
 * @param {Word.TrackedChange[]} listed
 * @param {Revision[]} revisions
 */
function agrees(listed, revisions) {
  const isSame = (/** @type {Revision} */ { type, text }, /** @type {number} */ n) =>
    listed[n].type === type &&
    !listed[n].text.includes("\r") &&
    (plain(listed[n].text) === plain(text) || (type === "Deleted" && !listed[n].text));
  return listed.length === revisions.length && revisions.every(isSame);
}

/**
 * Returns the open revisions that touch any of these edits.
 * @param {Content} content
 * @param {Edit[]} edits
 */
export function pendingAt(content, edits) {
  return pendingOf(content).filter((each) => edits.some((edit) => touches(each, edit)));
}

/**
 * @param {Span} a
 * @param {Span} b
 */
function touches(a, b) {
  return a.start <= b.end && b.start <= a.end;
}
