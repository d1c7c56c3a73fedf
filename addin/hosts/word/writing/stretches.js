/**
 * Every export repeats the styles, which are many times the size of a paragraph. So body paragraphs
 * that lie close together are exported as one stretch, and many notes with the whole body.
 */

import { pick } from "../aligning.js";
import { Export } from "../ooxml/export.js";
import { exportParagraphs } from "../ranges.js";

/**
 * @import { Entry, ParagraphRegister, Snapshot } from "../paragraph-register.js"
 * @import { Content } from "../ooxml/paragraph.js"
 * @import { Story } from "../stories.js"
 *
 * @typedef {object} Stretch
 * @property {number} first The index of its first paragraph in the story.
 * @property {Word.Paragraph[]} paragraphs
 * @property {"footnote" | "endnote"} [notes] If they are those of all notes of that kind.
 */

/** With their markup, so many characters are about the size of a small file's styles. */
const MOST_CHARACTERS_BETWEEN = 20_000;
/** What a paragraph's own markup weighs, in characters of text. */
const PARAGRAPH_OVERHEAD = 100;

/**
 * Gives the stretch of each entry that can share an export with another.
 * @param {Entry[]} entries
 * @param {ParagraphRegister} register
 * @param {Map<Story, Word.Paragraph[]>} lists
 */
export function planStretches(entries, register, lists) {
  const stretches = stretchesOfBody(entries, register, lists.get("body") ?? []);
  for (const notes of /** @type {const} */ (["footnote", "endnote"])) {
    const members = entries.filter(({ story }) => story === notes);
    if (members.length <= register.bodyWeight) continue;
    const stretch = { first: 0, paragraphs: lists.get(notes) ?? [], notes };
    for (const entry of members) stretches.set(entry, stretch);
  }
  return stretches;
}

/**
 * @param {Entry[]} entries
 * @param {ParagraphRegister} register
 * @param {Word.Paragraph[]} body
 */
function stretchesOfBody(entries, register, body) {
  /** @type {(Content | undefined)[]} */
  const contents = [];
  for (const { story, index, content } of register.entries.values()) {
    if (story === "body" && index >= 0) contents[index] = content;
  }
  /** @type {(from: number, to: number) => boolean} */
  const isLight = (from, to) => {
    let size = 0;
    for (let index = from; index < to && size <= MOST_CHARACTERS_BETWEEN; index += 1) {
      if (contents[index]?.hasDrawing) return false;
      size += body[index].text.length + PARAGRAPH_OVERHEAD;
    }
    return size <= MOST_CHARACTERS_BETWEEN;
  };

  /** @type {{ start: number, end: number, members: Entry[] }[]} */
  const groups = [];
  const inBody = entries.filter(({ story }) => story === "body");
  for (const entry of inBody.sort((a, b) => a.index - b.index)) {
    // Word widens a range that reaches into a table to whole rows.
    const start = entry.index - (entry.content.inRow ?? 0);
    let end = entry.index + 1;
    while (contents[end]?.inRow) end += 1;
    if (!standsAlone(contents[start]) || !standsAlone(entry.content)) continue;
    if (!isLight(start, entry.index) || !isLight(entry.index + 1, end)) continue;
    const last = groups.at(-1);
    if (last && isLight(last.end, start)) {
      last.start = Math.min(last.start, start);
      last.end = Math.max(last.end, end);
      last.members.push(entry);
    } else groups.push({ start, end, members: [entry] });
  }

  /** @type {Map<Entry, Stretch>} */
  const stretches = new Map();
  for (const { start, end, members } of groups.filter((group) => group.members.length > 1)) {
    const stretch = { first: start, paragraphs: body.slice(start, end) };
    for (const entry of members) stretches.set(entry, stretch);
  }
  return stretches;
}

/**
 * An export does not show the field or locked control that it begins in.
 * @param {Content | undefined} content
 */
function standsAlone(content) {
  return content !== undefined && !content.surroundings.field && !content.surroundings.locked;
}

/**
 * Queues a fresh look at some paragraphs of a stretch.
 * @param {Stretch} stretch
 * @param {Entry[]} entries
 * @returns {() => (Snapshot | undefined)[]} Undefined where the export does not fit Word's paragraphs.
 */
export function lookAtStretch({ first, paragraphs, notes }, entries) {
  const xml = notes ? paragraphs[0].context.document.body.getOoxml() : exportParagraphs(paragraphs);
  for (const { index } of entries) paragraphs[index - first].load("text,style");
  return () => {
    const exported = new Export(xml.value);
    const contents = notes ? exported.notes(notes, exported.paragraphs()) : exported.paragraphs();
    const isOneMore = contents.length === paragraphs.length + 1 && !contents.at(-1)?.pieces.length;
    const fits = isOneMore || contents.length === paragraphs.length;
    return entries.map(({ index }) => {
      const { text, style } = paragraphs[index - first];
      const content = fits ? pick([contents[index - first]], text) : undefined;
      return content && { content, text, style };
    });
  };
}
