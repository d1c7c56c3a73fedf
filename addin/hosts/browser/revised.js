/**
 * A file's paragraph with the changes that were accepted in it. They are kept as edits of the
 * original, since the server writes them into the original file, all at once.
 */

import { textOf } from "../../review/suggestions.js";

/**
 * @import { Change, Edit, Paragraph, Run, Span } from "../host.js"
 *
 * @typedef {object} Revised Never changed in place.
 * @property {Paragraph} original
 * @property {KeyedEdit[]} edits In the order of the text.
 * @property {(Span & { key: string, comment: string, topic?: string })[]} comments
 *
 * @typedef {Edit & { key: string, absorbed?: KeyedEdit[] }} KeyedEdit
 * `absorbed` are the earlier edits whose text it changed again.
 */

/**
 * @param {Revised} revised
 * @param {Change[]} changes Their offsets are those of the paragraph as it reads now.
 * @returns {Revised}
 */
export function withChanges(revised, changes) {
  const comments = changes.flatMap(({ key, comment, topic, start, end }) =>
    comment ? [{ key, comment, topic, ...locate(revised.edits, { start, end }).span }] : [],
  );
  const edits = changes
    .flatMap(({ key, edits }) => edits.map((edit) => ({ ...edit, key })))
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight(withEdit, revised.edits);
  return { ...revised, edits, comments: [...revised.comments, ...comments] };
}

/**
 * An edit of text that an earlier one inserted becomes one with it.
 * @param {Revised["edits"]} edits
 * @param {Edit & { key: string }} edit
 */
function withEdit(edits, edit) {
  const { span, before, after, head, tail } = locate(edits, edit);
  const absorbed = edits.slice(before.length, edits.length - after.length);
  return [...before, { ...span, key: edit.key, text: head + edit.text + tail, absorbed }, ...after];
}

/**
 * Removes the edits and comments of these changes, and restores the edits that they absorbed.
 * @param {Revised} revised
 * @param {string[]} keys
 * @returns {Revised}
 */
export function withoutKeys(revised, keys) {
  /** @type {(edit: KeyedEdit) => KeyedEdit[]} */
  const left = (edit) => (keys.includes(edit.key) ? (edit.absorbed ?? []).flatMap(left) : [edit]);
  const comments = revised.comments.filter(({ key }) => !keys.includes(key));
  return { ...revised, edits: revised.edits.flatMap(left), comments };
}

/**
 * Takes changes back so that they leave no trace, unless a later change has been built on them.
 * @param {Revised} revised
 * @param {Change[]} reversals They have the changes' keys, and edits that turn the text back.
 * @returns {Revised}
 */
export function withoutChanges(revised, reversals) {
  const removed = withoutKeys(
    revised,
    reversals.map(({ key }) => key),
  );
  const { edits } = withChanges(revised, reversals);
  const original = textOf(revised.original);
  const turnedBack = {
    ...removed,
    edits: edits.filter(({ start, end, text }) => text !== original.slice(start, end)),
  };
  return textOf(present(removed)) === textOf(present(turnedBack)) ? removed : turnedBack;
}

/**
 * Where a span of the present text lies in the original, widened to the edits that it cuts.
 * `head` and `tail` are the inserted text that the widening takes in.
 * @param {Revised["edits"]} edits
 * @param {Span} span
 */
function locate(edits, { start, end }) {
  const all = placed(edits);
  const before = all.filter(({ to }) => to <= start);
  const touched = all.slice(before.length).filter(({ from }) => from < end);
  const [previous, first, last] = [before.at(-1), touched[0], touched.at(-1) ?? before.at(-1)];
  const head = first?.edit.text.slice(0, Math.max(0, start - first.from)) ?? "";
  const tail = last?.edit.text.slice(end - last.from) ?? "";
  const span = {
    start: head ? first.edit.start : start - (previous ? previous.to - previous.edit.end : 0),
    end: last ? last.edit.end + Math.max(0, end - last.to) : end,
  };
  const after = edits.slice(before.length + touched.length);
  return { span, head, tail, before: edits.slice(0, before.length), after };
}

/**
 * Each edit with the place of its text in the paragraph as it reads now.
 * @param {Revised["edits"]} edits
 */
function placed(edits) {
  let shift = 0;
  return edits.map((edit) => {
    const from = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { edit, from, to: from + edit.text.length };
  });
}

/**
 * The spans of inserted text in the present paragraph, with as `text` what was deleted there.
 * @param {Revised} revised
 * @returns {KeyedEdit[]}
 */
export function revisions({ original, edits }) {
  const text = textOf(original);
  return placed(edits).map(({ edit, from, to }) => ({
    key: edit.key,
    start: from,
    end: to,
    text: text.slice(edit.start, edit.end),
  }));
}

/**
 * The paragraph as it reads now. Inserted text is like what it replaces, but never locked.
 * @param {Revised} revised
 * @returns {Paragraph}
 */
export function present({ original, edits }) {
  if (!edits.length) return original;
  const runs = edits.flatMap(({ start, end, text }, index) => {
    const anchor = start < end ? start : Math.max(0, start - 1);
    const [model] = slice(original.runs, anchor, anchor + 1);
    const kept = slice(original.runs, edits[index - 1]?.end ?? 0, start);
    return [
      ...kept,
      start < end ? { ...model, text } : { ...model, text, locked: false, raised: false },
    ];
  });
  const rest = slice(original.runs, edits[edits.length - 1].end, Number.POSITIVE_INFINITY);
  return { ...original, runs: [...runs, ...rest].filter(({ text }) => text) };
}

/**
 * @param {Run[]} runs
 * @param {number} start
 * @param {number} end
 */
function slice(runs, start, end) {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += run.text.length;
    return text ? [{ ...run, text }] : [];
  });
}

/**
 * The changes to the original. The edits of one suggestion, and any between them, are one change,
 * so that the server writes all of them or none.
 * @param {Revised} revised
 * @returns {(Omit<Change, "key"> & { keys: string[] })[]} `keys` are those of the suggestions.
 */
export function changesOf({ original, edits, comments }) {
  const lastOfKey = new Map(edits.map(({ key }, index) => [key, index]));
  /** @type {Revised["edits"][]} */
  const groups = [];
  let reach = -1;
  for (const [index, edit] of edits.entries()) {
    if (index > reach) groups.push([]);
    groups[groups.length - 1].push(edit);
    reach = Math.max(reach, lastOfKey.get(edit.key) ?? index);
  }
  const edited = groups.map((group) => {
    const reasons = comments.filter(({ key }) => group.some((edit) => edit.key === key));
    return {
      start: Math.min(...[...group, ...reasons].map(({ start }) => start)),
      end: Math.max(...[...group, ...reasons].map(({ end }) => end)),
      keys: group.map(({ key }) => key),
      edits: group.map(({ start, end, text }) => ({ start, end, text })),
      comment: reasons.map(({ comment }) => comment).join(" "),
      topic: reasons.map(({ topic }) => topic ?? "").join("\n"),
    };
  });
  const alone = comments
    .filter(({ key }) => !lastOfKey.has(key))
    .map(({ key, ...comment }) => ({ ...comment, keys: [key], edits: [] }));
  return [...edited, ...alone].map((change) => ({ ...change, paragraph: original.id }));
}
