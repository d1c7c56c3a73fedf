/** Attaches comments once the edits are verified. A refused comment undoes no edit. */

import { Finder, searchAll } from "../locating.js";
import { isAside } from "../stories.js";
import { askAll, tolerate } from "../syncing.js";

/**
 * @import { Change, Span } from "../../host.js"
 * @import { Correction } from "./correction.js"
 * @import { Context } from "../waiting.js"
 *
 * @typedef {{ correction: Correction, change: Change, span: Span }} Remark
 */

const REFUSALS_IN_A_ROW = 3;

/**
 * @param {Context} context
 * @param {Correction[]} corrections The last paragraph first.
 * @param {Set<Change>} attached Receives the changes whose comment is in the document.
 */
export async function attachComments(context, corrections, attached) {
  const remarks = corrections
    .filter((correction) => !isAside(correction.entry.story) && correction.isAsDone)
    .map(remarksOf);
  const wanted = remarks.flatMap((own) => {
    if (!own.length) return [];
    const { correction } = own[0];
    const finder = new Finder(correction.paragraph, correction.entry.content);
    correction.finder = finder;
    return [/** @type {[Finder, Span[]]} */ ([finder, own.flatMap((r) => finder.endsOf(r.span))])];
  });
  await searchAll(context, wanted);

  let waiting = remarks
    .flat()
    .filter(({ correction, span }) => correction.finder.rangeAround(span));
  /** @type {Map<Correction, number>} */
  const counts = new Map(corrections.map((each) => [each, each.entry.content.commentMarks.length]));
  for (let refusals = 0; waiting.length && refusals < REFUSALS_IN_A_ROW; ) {
    const arrived = (await insert(context, waiting))
      ? waiting.length
      : await countArrived(context, waiting, counts);
    if (arrived === undefined) return;
    for (const { change } of waiting.slice(0, arrived)) attached.add(change);
    refusals = arrived ? 1 : refusals + 1;
    waiting = waiting.slice(arrived + 1);
  }
}

/**
 * Returns the comments from right to left, each with its span in the corrected text.
 * @param {Correction} correction
 * @returns {Remark[]}
 */
function remarksOf(correction) {
  const { done } = correction;
  const edits = done.flatMap((change) => change.edits);
  const remarks = done
    .filter(({ comment }) => comment)
    .map((change) => {
      let { start, end } = change;
      for (const edit of edits) {
        const growth = edit.text.length - (edit.end - edit.start);
        const isOwn = change.edits.includes(edit);
        if (!isOwn && edit.end <= change.start) start += growth;
        if (isOwn || edit.end <= change.start || edit.start < change.end) end += growth;
      }
      return { correction, change, span: { start, end: Math.max(start, end) } };
    });
  return remarks.sort((a, b) => b.span.end - a.span.end);
}

/**
 * @param {Context} context
 * @param {Remark[]} remarks
 * @returns {Promise<boolean>} Whether Word took them all.
 */
async function insert(context, remarks) {
  try {
    const ranges = remarks.map(({ correction, span }) => correction.finder.rangeAround(span)?.());
    for (const [n, { change }] of remarks.entries()) ranges[n]?.insertComment(change.comment ?? "");
    await context.sync();
    return true;
  } catch (error) {
    tolerate(error);
    return false;
  }
}

/**
 * Counts the comments that arrived before a failure, so that none is sent twice.
 * @param {Context} context
 * @param {Remark[]} remarks
 * @param {Map<Correction, number>} counts The comments in each paragraph; brought up to date.
 * @returns {Promise<number | undefined>} Undefined if Word does not tell.
 */
async function countArrived(context, remarks, counts) {
  const corrections = [...new Set(remarks.map(({ correction }) => correction))];
  const snapshots = await askAll(
    context,
    corrections.map((correction) => () => correction.look()),
  );
  let arrived = 0;
  for (const [n, correction] of corrections.entries()) {
    const count = snapshots[n]?.content.commentMarks.length;
    if (count === undefined) return undefined;
    arrived += Math.max(0, count - (counts.get(correction) ?? 0));
    counts.set(correction, count);
  }
  return arrived;
}
