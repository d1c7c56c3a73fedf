import { follow, pick } from "./aligning.js";
import { pendingOf } from "./content.js";
import { Export } from "./ooxml/export.js";
import { runsOf } from "./ooxml/runs.js";
import { isHeaderOrFooter, listStories, paragraphsOf } from "./stories.js";
import { askAll } from "./syncing.js";

/**
 * @import { Edit, Paragraph } from "../host.js"
 * @import { Layout } from "./ooxml/headers.js"
 * @import { Content } from "./ooxml/paragraph.js"
 * @import { Story } from "./stories.js"
 * @import { Context } from "./waiting.js"
 *
 * @typedef {object} Snapshot A paragraph as Word showed it at one moment.
 * @property {Content} content
 * @property {string} text Word's own `text`.
 * @property {string} [style] As displayed. Unknown for a header that was read from the body's export.
 *
 * @typedef {Snapshot & { id: string, story: Story, index: number }} Entry `index` is -1 once gone.
 */

/** What was read, and where it stands. It holds none of Word's objects, as they go stale. */
export class ParagraphRegister {
  /** @type {Map<string, Entry>} */
  entries = new Map();
  /** @type {Layout | undefined} */
  layout;
  /** The `weight` of the body's export, which is infinite if that fails. */
  bodyWeight = Number.POSITIVE_INFINITY;
  /** @type {Map<Story, string[]>} */
  #texts = new Map();

  /**
   * @param {Story} story
   * @param {Omit<Snapshot, "content">[]} paragraphs All of the story.
   * @param {(Content | undefined)[]} contents
   */
  add(story, paragraphs, contents) {
    this.#texts.set(story, textsOf(paragraphs));
    for (const [index, content] of contents.entries()) {
      if (!content) continue;
      const id = story === "body" ? `${index + 1}` : `${story}:${index + 1}`;
      const { text, style } = paragraphs[index];
      this.entries.set(id, { id, story, index, content, text, style });
    }
  }

  /**
   * Finds paragraphs again, wherever the user's edits have moved them.
   * @param {Context} context
   * @param {Entry[]} entries
   * @returns {Promise<Map<Story, Word.Paragraph[]>>} Their stories, where each now has its `index`.
   */
  async find(context, entries) {
    const stories = [...new Set(entries.map(({ story }) => story))];
    if (stories.some(isHeaderOrFooter)) {
      this.layout = (await exportBody(context))?.layout() ?? this.layout;
    }
    const listed = await listStories(context, stories, this.layout);
    if (listed.size < stories.length) throw new Error("Word did not list its paragraphs.");
    const lists = new Map([...listed].map(([story, areas]) => [story, paragraphsOf(areas)]));
    for (const [story, paragraphs] of lists) {
      const texts = textsOf(paragraphs);
      const places = follow(this.#texts.get(story) ?? [], texts);
      this.#texts.set(story, texts);
      for (const entry of this.entries.values()) {
        if (entry.story === story) entry.index = places[entry.index] ?? -1;
      }
    }
    return lists;
  }

  /**
   * @param {Entry} entry
   * @param {Snapshot} snapshot
   */
  update(entry, snapshot) {
    // The export of one paragraph renumbers its list, and may lack its table and its style.
    const { inRow, columnHeading, list, style } = entry.content;
    const styled = hasSameStyle(entry, snapshot) && { list, style };
    Object.assign(snapshot.content, { inRow, columnHeading }, styled);
    Object.assign(entry, snapshot);
    this.#texts.get(entry.story)?.splice(entry.index, 1, snapshot.text);
  }
}

/**
 * @param {Entry} entry
 * @param {Snapshot} snapshot
 */
export function hasSameStyle(entry, snapshot) {
  return entry.style === undefined || entry.style === snapshot.style;
}

/**
 * @param {Context} context
 * @returns {Promise<Export | undefined>} Undefined if Word fails.
 */
export async function exportBody(context) {
  const question = () => {
    const xml = context.document.body.getOoxml();
    return () => new Export(xml.value);
  };
  return (await askAll(context, [question]))[0];
}

/** @param {{ text: string }[]} paragraphs */
function textsOf(paragraphs) {
  return paragraphs.map(({ text }) => text);
}

/**
 * Queues a fresh look at one paragraph.
 * @param {Word.Paragraph} paragraph
 * @param {Pick<Content, "surroundings" | "inRow">} [known]
 * @returns {() => Snapshot | undefined} Undefined if the export does not fit Word's text.
 */
export function look(paragraph, known) {
  const xml = paragraph.getOoxml();
  paragraph.load("text,style");
  return () => {
    const { text, style } = paragraph;
    const content = pick(new Export(xml.value).paragraphs(known?.surroundings), text, known?.inRow);
    return content && { content, text, style };
  };
}

/**
 * Returns the entries as the views take them.
 * @param {Entry[]} entries
 * @returns {{ paragraphs: Paragraph[], pending: Map<string, Edit[]> }}
 */
export function describe(entries) {
  const revised = entries.map(({ id, content }) => /** @type {const} */ ([id, pendingOf(content)]));
  return {
    paragraphs: entries.map(toParagraph),
    pending: new Map(revised.filter(([, revisions]) => revisions.length)),
  };
}

/**
 * @param {Entry} entry
 * @returns {Paragraph}
 */
function toParagraph({ id, story, content, style: displayed }) {
  const { style, list, inRow, dropCap, columnHeading } = content;
  const isAlias = displayed && displayed.toLowerCase() !== style?.toLowerCase();
  return {
    id,
    runs: runsOf(content),
    place: story === "body" && inRow !== undefined ? "table" : story,
    ...(style && { style }),
    ...(isAlias && { aliases: [displayed] }),
    ...(list && { list }),
    ...(dropCap && { dropCap }),
    ...(columnHeading && { columnHeading }),
  };
}
