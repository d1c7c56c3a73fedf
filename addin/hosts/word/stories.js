/** Word's own lists of paragraphs. All notes of a kind count as one story, as do all headers. */

import { tolerate } from "./syncing.js";

/**
 * @import { Layout } from "./ooxml/headers.js"
 * @import { Context } from "./waiting.js"
 *
 * @typedef {"body" | "footnote" | "endnote" | "header" | "footer" | "textbox"} Story
 *
 * @typedef {object} Area The body, or one note, header, footer or text box.
 * @property {Word.Body} body
 * @property {Word.Paragraph[]} paragraphs
 *
 * @typedef {Generator<void, Area[], void>} Listing Queues calls, and yields to have them synced.
 */

/** @type {Story[]} */
export const STORIES = ["body", "footnote", "endnote", "header", "footer", "textbox"];
const WITH_TEXT = ["TextBox", "GeometricShape"];

/** @param {Story} story */
export function isHeaderOrFooter(story) {
  return story === "header" || story === "footer";
}

/**
 * Whether the story takes no comments, and is not dependably in the body's export.
 * @param {Story} story
 */
export function isAside(story) {
  return isHeaderOrFooter(story) || story === "textbox";
}

/**
 * A search with a hit in a text box freezes desktop Word until it is killed.
 * @param {Story} story
 */
export function isSearchable(story) {
  return story !== "textbox";
}

/** @param {Story} story */
export function isSupported(story) {
  const { requirements } = Office.context;
  if (story === "textbox") return requirements.isSetSupported("WordApiDesktop", "1.2");
  return !story.endsWith("note") || requirements.isSetSupported("WordApi", "1.5");
}

/**
 * Loads the text and style of each paragraph. The body takes one sync, the others two or three,
 * which they share.
 * @param {Context} context
 * @param {Story[]} stories
 * @param {Layout | undefined} layout Asking Word for a header that the file lacks would add it. So
 *   only those named here are listed, and none without it.
 * @returns {Promise<Map<Story, Area[]>>} Without the stories that Word did not hand over.
 */
export async function listStories(context, stories, layout) {
  const wanted = stories.filter((each) => isSupported(each) && (layout || !isHeaderOrFooter(each)));
  const together = await listTogether(context, wanted, layout);
  if (together || wanted.length < 2) return together ?? new Map();
  const listed = [];
  for (const story of wanted)
    listed.push(...((await listTogether(context, [story], layout)) ?? []));
  return new Map(listed);
}

/** @param {Area[]} areas */
export function paragraphsOf(areas) {
  return areas.flatMap(({ paragraphs }) => paragraphs);
}

/**
 * @param {Context} context
 * @param {Story[]} stories
 * @param {Layout | undefined} layout
 */
async function listTogether(context, stories, layout) {
  /** @type {Map<Story, Area[]>} */
  const listed = new Map(stories.map((story) => [story, []]));
  const listings = new Map(
    stories.map((story) => [story, listing(context.document, story, layout)]),
  );
  try {
    while (listings.size) {
      for (const [story, each] of listings) {
        const step = each.next();
        if (step.done) {
          listed.set(story, step.value);
          listings.delete(story);
        }
      }
      if (listings.size) await context.sync();
    }
    return listed;
  } catch (error) {
    tolerate(error);
    return undefined;
  }
}

/**
 * @param {Word.Document} document
 * @param {Story} story
 * @param {Layout | undefined} layout
 * @returns {Listing}
 */
function* listing(document, story, layout) {
  if (story === "body") return yield* areasOf([document.body]);
  if (story === "textbox") return yield* textBoxes(document);
  if (isHeaderOrFooter(story)) return yield* headersOrFooters(document, story, layout);
  const notes = document.body[story === "footnote" ? "footnotes" : "endnotes"].load("items");
  yield;
  return yield* areasOf(notes.items.map((note) => note.body));
}

/**
 * @param {Word.Document} document
 * @param {Story} story
 * @param {Layout | undefined} layout
 * @returns {Listing}
 */
function* headersOrFooters(document, story, layout) {
  const named = layout?.headers.filter((header) => header.story === story) ?? [];
  const sections = document.sections.load("items");
  yield;
  if (sections.items.length !== layout?.sections) throw new RangeError("The sections differ.");
  const get = story === "header" ? "getHeader" : "getFooter";
  return yield* areasOf(named.map(({ section, page }) => sections.items[section][get](page)));
}

/**
 * @param {Word.Document} document
 * @returns {Listing}
 */
function* textBoxes(document) {
  const all = document.body.shapes.load("items/type");
  yield;
  const shapes = all.items.filter(({ type }) => WITH_TEXT.includes(type));
  const frames = shapes.map((shape) => shape.textFrame.load("hasText"));
  if (frames.length) yield;
  // Asking for the body of a shape without text would change the document.
  return yield* areasOf(shapes.filter((_, n) => frames[n].hasText).map((shape) => shape.body));
}

/**
 * @param {Word.Body[]} bodies
 * @returns {Listing}
 */
function* areasOf(bodies) {
  const lists = bodies.map((body) => body.paragraphs.load("items/text,items/style"));
  if (lists.length) yield;
  return bodies.map((body, n) => ({ body, paragraphs: lists[n].items }));
}
