/** What the user has selected, and selecting for the user. */

import { unchangedEnds } from "../../text.js";
import { LONGEST_SEGMENT } from "./content.js";
import { Finder, occurrences, searchAll, searchText } from "./locating.js";
import { look } from "./paragraph-register.js";
import { join } from "./ranges.js";
import { isSearchable, paragraphsOf } from "./stories.js";
import { askAll } from "./syncing.js";
import { plain, variantsOf } from "./text-variants.js";

/**
 * @import { Span } from "../host.js"
 * @import { Entry, ParagraphRegister } from "./paragraph-register.js"
 * @import { Area, Story } from "./stories.js"
 * @import { Context } from "./waiting.js"
 *
 * @typedef {object} Selection
 * @property {Word.Paragraph[]} paragraphs From the story's list.
 * @property {number} first The index of the first in that list.
 * @property {number} last
 * @property {string} [before] Word's text of the first paragraph, up to the selection.
 * @property {string} [through] Word's text of the last paragraph, up to the selection's end.
 */

/**
 * A bare cursor selects its paragraph.
 * @param {Context} context
 * @param {Map<Story, Area[]>} stories
 * @returns {Promise<Selection | undefined>} Undefined if it lies in none of these stories.
 */
export async function findSelection(context, stories) {
  const range = context.document.getSelection().load("text");
  const own = range.paragraphs.load("items/text");
  await context.sync();
  if (!own.items.length) return { paragraphs: [], first: 0, last: -1 };
  const [head, tail] = [own.items[0], own.items[own.items.length - 1]];
  const texts = new Set(own.items.map(({ text }) => text));
  for (const [story, areas] of stories) {
    const paragraphs = paragraphsOf(areas);
    const first = await indexOf(context, paragraphs, head);
    if (first < 0) continue;
    const last = head === tail ? first : await indexOf(context, paragraphs, tail);
    const [before, through] = range.text ? await edgesOf(context, range, head, tail, story) : [];
    const between = paragraphs.slice(first, Math.max(first, last) + 1);
    return { paragraphs: between.filter((p) => texts.has(p.text)), first, last, before, through };
  }
  return undefined;
}

/**
 * @param {Context} context
 * @param {Word.Paragraph[]} paragraphs
 * @param {Word.Paragraph} wanted
 */
async function indexOf(context, paragraphs, wanted) {
  const alike = [...paragraphs.keys()].filter((index) => paragraphs[index].text === wanted.text);
  const questions = alike.map((index) => () => {
    const range = paragraphs[index].getRange("Whole");
    const relation = range.compareLocationWith(wanted.getRange("Whole"));
    return () => relation.value === "Equal";
  });
  return alike[(await askAll(context, questions)).indexOf(true)] ?? -1;
}

/**
 * Word's text of the first paragraph up to the selection, and of the last up to the selection's end.
 * @param {Context} context
 * @param {Word.Range} selection
 * @param {Word.Paragraph} head
 * @param {Word.Paragraph} tail
 * @param {Story} story
 * @returns {Promise<(string | undefined)[]>} Undefined where Word does not tell.
 */
async function edgesOf(context, selection, head, tail, story) {
  /** @type {(paragraph: Word.Paragraph, edge: "Start" | "End") => () => string | undefined} */
  const textUpTo = (paragraph, edge) => {
    const range = join({ first: paragraph.getRange("Start"), last: selection.getRange(edge) });
    range?.load("text");
    return () => range?.text;
  };
  const edges = await askAll(context, [() => textUpTo(head, "Start"), () => textUpTo(tail, "End")]);
  if (!edges.includes(undefined)) return edges;

  const lines = selection.text.replace(/\r$/, "").split("\r");
  const [opening, closing] = [lines[0], lines[lines.length - 1]];
  if (head !== tail) {
    const before = head.text.slice(0, head.text.length - opening.length);
    return [
      head.text.endsWith(opening) ? before : undefined,
      tail.text.startsWith(closing) ? closing : undefined,
    ];
  }
  let start = head.text.indexOf(opening);
  if (opening && start !== head.text.lastIndexOf(opening)) {
    start = isSearchable(story) ? await selectedOccurrence(context, selection, head) : -1;
  }
  if (start < 0 || !opening) return [];
  return [head.text.slice(0, start), head.text.slice(0, start + opening.length)];
}

/**
 * Where the selection begins in a paragraph that has the selected text more than once, or -1.
 * @param {Context} context
 * @param {Word.Range} selection
 * @param {Word.Paragraph} paragraph
 */
async function selectedOccurrence(context, selection, paragraph) {
  const [beginning] = selection.text.slice(0, LONGEST_SEGMENT).split(/\p{Cc}/u);
  if (!beginning) return -1;
  const [hits = []] = await askAll(context, [() => searchText(paragraph, beginning)]);
  const places = [...occurrences(paragraph.text, beginning).keys()];
  if (places.length !== hits.length) return -1;
  const questions = hits.map((hit) => () => {
    const relation = hit.compareLocationWith(selection);
    return () => ["Equal", "InsideStart", "ContainsStart"].includes(relation.value);
  });
  return places[(await askAll(context, questions)).indexOf(true)] ?? -1;
}

/**
 * @param {Selection} selection
 * @param {Entry[]} entries
 * @returns {Map<string, Span>}
 */
export function selectedSpans({ first, last, before, through }, entries) {
  return new Map(
    entries.map((entry) => {
      const start = entry.index === first ? offsetAfter(entry, before) : undefined;
      const end = entry.index === last ? offsetAfter(entry, through) : undefined;
      return [entry.id, { start: start ?? 0, end: end ?? entry.content.text.length }];
    }),
  );
}

/**
 * Our offset at the end of a beginning of Word's text.
 * @param {Entry} entry
 * @param {string | undefined} beginning
 */
function offsetAfter({ content, text }, beginning) {
  const variant = variantsOf(content).find((each) => plain(each.text) === plain(text));
  if (!variant || beginning === undefined) return undefined;
  let place = 0;
  for (let left = plain(beginning).length; left && place < variant.text.length; place += 1) {
    left -= plain(variant.text[place]).length;
  }
  let offset = 0;
  while (offset < content.text.length && variant.place(offset) < place) offset += 1;
  return offset;
}

/**
 * Selects a span, or its whole paragraph where no search can give the span.
 * @param {Context} context
 * @param {ParagraphRegister} register
 * @param {Entry} entry
 * @param {Span} span
 * @returns {Promise<boolean>} False if that text is gone.
 */
export async function select(context, register, entry, span) {
  const paragraph = (await register.find(context, [entry])).get(entry.story)?.[entry.index];
  if (!paragraph) return false;
  const [snapshot] = await askAll(context, [() => look(paragraph, entry.content)]);
  const { content } = snapshot ?? entry;
  const moved = spanAfterEdit(entry.content.text, content.text, span);
  if (!moved) return false;
  const finder = new Finder(paragraph, content);
  if (isSearchable(entry.story)) await searchAll(context, [[finder, finder.endsOf(moved)]]);
  (finder.rangeAround(moved)?.() ?? paragraph).select();
  await context.sync();
  return true;
}

/**
 * @param {string} before
 * @param {string} now
 * @param {Span} span
 * @returns {Span | undefined} Undefined if the user's edits reach into it.
 */
function spanAfterEdit(before, now, { start, end }) {
  const { head, tail } = unchangedEnds(before, now);
  if (end <= head) return { start, end };
  const growth = now.length - before.length;
  if (start >= before.length - tail) return { start: start + growth, end: end + growth };
  const text = before.slice(start, end);
  const found = now.indexOf(text);
  const isOnlyOne = before.indexOf(text) === before.lastIndexOf(text);
  if (!isOnlyOne || found < 0 || found !== now.lastIndexOf(text)) return undefined;
  return { start: found, end: found + text.length };
}

/** @param {Context} context */
export async function selectedText(context) {
  const range = context.document.getSelection().load("text");
  await context.sync();
  const lines = range.text.split(/[\r\n\v]/).map(plain);
  return lines.filter(Boolean).join("\n");
}
