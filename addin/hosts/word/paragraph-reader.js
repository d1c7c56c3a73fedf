import { inGroups } from "../../lists.js";
import { HostError } from "../host.js";
import { align } from "./aligning.js";
import { Export } from "./ooxml/export.js";
import { describe, exportBody, look, ParagraphRegister } from "./paragraph-register.js";
import { exportParagraphs } from "./ranges.js";
import { findSelection, selectedSpans } from "./selection.js";
import {
  isAside,
  isHeaderOrFooter,
  isSupported,
  listStories,
  paragraphsOf,
  STORIES,
} from "./stories.js";
import { askAll } from "./syncing.js";
import { plain, resembles } from "./text-variants.js";

/**
 * @import { Gap, GapCode, Place, Progress, Reading } from "../host.js"
 * @import { Snapshot } from "./paragraph-register.js"
 * @import { Content, Surroundings } from "./ooxml/paragraph.js"
 * @import { Area, Story } from "./stories.js"
 * @import { Context } from "./waiting.js"
 *
 * @typedef {Map<Word.Paragraph, Content | undefined>} Found
 */

const PARAGRAPHS_IN_A_PART = 50;
const EXCERPT_LENGTH = 60;

/** One reading of the document or the selection. */
export class Reader {
  register = new ParagraphRegister();
  /** @type {Gap[]} */
  #gaps = [];
  /** @type {Found} */
  #found = new Map();
  /** @type {Export | undefined} */
  #whole;
  /**
   * The paragraphs of the headers and of the footers, if the body's export holds them all.
   * @type {Map<Story, Content[]>}
   */
  #exportedHeaders = new Map();
  /**
   * The paragraphs in notes of each kind, as far as the body's export tells.
   * @type {Map<Story, number>}
   */
  #noteCounts = new Map();
  #total = 0;
  #context;
  #progress;

  /**
   * @param {Context} context
   * @param {Progress} progress
   */
  constructor(context, progress) {
    this.#context = context;
    this.#progress = progress;
  }

  /** @returns {Promise<Reading>} */
  async readDocument() {
    await this.#exportWhole();
    // Asking Word for even one existing header has been seen to add all that a section lacks.
    const stories = await this.#list(STORIES.filter((each) => !this.#exportedHeaders.has(each)));
    const all = paragraphsOf([...stories.values()].flat());
    await this.#read(stories, new Set(all), this.#exportedHeaders);
    for (const story of STORIES) {
      const count = this.#noteCounts.get(story);
      const isRead = stories.has(story) || this.#exportedHeaders.has(story);
      if (isRead || count === 0 || story === "textbox") continue;
      const code = isSupported(story) ? "unreadable" : "unsupported";
      this.#gaps.push({ code, place: story, ...(count && { count }) });
    }
    return this.#reading();
  }

  /** @returns {Promise<Reading>} */
  async readSelection() {
    await this.#exportWhole();
    let stories = await this.#list(STORIES.filter((each) => !isHeaderOrFooter(each)));
    let selection = await findSelection(this.#context, stories);
    if (!selection && (await this.#maySelectHeader())) {
      stories = await this.#list(STORIES);
      selection = await findSelection(this.#context, stories);
    }
    if (!selection) {
      const place = isSupported("footnote") ? "textbox" : "footnote";
      return { ...this.#reading(), gaps: [{ code: "unsupported", place }], selected: new Map() };
    }
    await this.#read(stories, new Set(selection.paragraphs));
    const entries = [...this.register.entries.values()];
    return { ...this.#reading(), selected: selectedSpans(selection, entries) };
  }

  async #maySelectHeader() {
    if (!this.#exportedHeaders.size) return true;
    const first = this.#context.document.getSelection().paragraphs.getFirst().load("text");
    await this.#context.sync();
    return [...this.#exportedHeaders.values()].flat().some((each) => resembles(each, first.text));
  }

  /** It comes first, as it tells which headers there are. Smaller exports may work where it hangs. */
  async #exportWhole() {
    this.#advance();
    const whole = await exportBody(this.#context).catch((error) => {
      if (Object(error).code !== "no-answer") throw error;
      return undefined;
    });
    const layout = whole?.layout();
    this.#whole = whole;
    this.register.layout = layout;
    if (!whole || !layout) return;
    this.register.bodyWeight = whole.weight;
    for (const story of STORIES.filter(isHeaderOrFooter)) {
      const areas = layout.headers.filter((h) => h.story === story).map((h) => whole.header(h));
      if (areas.every((area) => area !== undefined)) this.#exportedHeaders.set(story, areas.flat());
    }
  }

  /** @param {Story[]} wanted */
  async #list(wanted) {
    this.#advance();
    const stories = await listStories(this.#context, wanted, this.register.layout);
    if (!stories.has("body")) throw new HostError("read-failed");
    return stories;
  }

  /** @returns {Reading} */
  #reading() {
    return { ...describe([...this.register.entries.values()]), gaps: this.#gaps };
  }

  /**
   * @param {Map<Story, Area[]>} stories
   * @param {Set<Word.Paragraph>} wanted
   * @param {Map<Story, Content[]>} [exported] Stories that are known without asking Word.
   */
  async #read(stories, wanted, exported) {
    this.#total = wanted.size;
    this.#advance();
    const isWanted = (/** @type {Area} */ area) => area.paragraphs.some((p) => wanted.has(p));
    await this.#pairBody(stories, wanted);
    const asides = [...stories].filter(([story]) => isAside(story));
    await this.#exportAsides(asides.flatMap(([, areas]) => areas.filter(isWanted)));
    for (const story of STORIES) {
      const known = exported?.get(story);
      const paragraphs = paragraphsOf(stories.get(story) ?? []);
      await this.#exportSingly(
        story,
        paragraphs.filter((each) => wanted.has(each)),
      );
      const contents =
        known ?? paragraphs.map((p) => (wanted.has(p) ? this.#found.get(p) : undefined));
      const isBlank = (/** @type {Content | undefined} */ content) =>
        isHeaderOrFooter(story) && !content?.boxed && !plain(content?.text ?? "").trim();
      this.register.add(
        story,
        known?.map(({ text }) => ({ text })) ?? paragraphs,
        contents.map((content) => (isBlank(content) ? undefined : content)),
      );
    }
    const entries = [...this.register.entries.values()];
    if (!entries.length && this.#gaps.some(({ code }) => code === "unreadable")) {
      throw new HostError("read-failed");
    }
    const anchored = entries.reduce((sum, { content }) => sum + content.boxed, 0);
    const listed = paragraphsOf(stories.get("textbox") ?? []).filter((each) => wanted.has(each));
    const count = anchored - listed.filter(({ text }) => plain(text).trim()).length;
    if (count > 0) this.#gaps.push({ code: "unsupported", place: "textbox", count });
    this.#advance(this.#total);
  }

  /**
   * The body's export holds the notes too.
   * @param {Map<Story, Area[]>} stories
   * @param {Set<Word.Paragraph>} wanted
   */
  async #pairBody(stories, wanted) {
    const paragraphs = paragraphsOf(stories.get("body") ?? []);
    const whole = this.#whole;
    const contents = whole?.paragraphs() ?? [];
    if (!whole || !contents.length) return this.#exportInParts(paragraphs, wanted);
    this.#pair(paragraphs, contents);
    for (const kind of /** @type {const} */ (["footnote", "endnote"])) {
      const notes = whole.notes(kind, contents);
      const isCited = contents.some((content) => content.notes.some((note) => note.kind === kind));
      if (notes.length || !isCited) this.#noteCounts.set(kind, notes.length);
      this.#pair(paragraphsOf(stories.get(kind) ?? []), notes);
    }
  }

  /**
   * @param {Word.Paragraph[]} paragraphs
   * @param {Set<Word.Paragraph>} wanted
   */
  async #exportInParts(paragraphs, wanted) {
    /** @type {Surroundings} */
    let surroundings = { locked: false };
    for (const part of inGroups(paragraphs, PARAGRAPHS_IN_A_PART)) {
      if (!part.some((each) => wanted.has(each))) continue;
      const last = part[part.length - 1];
      const question = () => parsed(exportParagraphs(part));
      const [exported] = await askAll(this.#context, [question]);
      this.#pair(part, exported?.paragraphs(surroundings) ?? []);
      surroundings = { field: this.#found.get(last)?.field, locked: false };
      this.#advance();
    }
  }

  /** @param {Area[]} areas Headers, footers and text boxes. */
  async #exportAsides(areas) {
    const questions = areas.map((area) => () => parsed(area.body.getOoxml()));
    for (const [n, exported] of (await askAll(this.#context, questions)).entries()) {
      this.#pair(areas[n].paragraphs, exported?.paragraphs() ?? []);
    }
    this.#advance();
  }

  /**
   * The last resort, for paragraphs that no larger export accounted for.
   * @param {Story} story
   * @param {Word.Paragraph[]} paragraphs
   */
  async #exportSingly(story, paragraphs) {
    const missing = paragraphs.filter((each) => !this.#found.has(each) && plain(each.text).trim());
    let isAnswering = true;
    for (const group of inGroups(missing, PARAGRAPHS_IN_A_PART)) {
      const questions = group.map((paragraph) => () => {
        const snapshot = look(paragraph);
        return () => snapshot() ?? null;
      });
      /** @type {(Snapshot | null | undefined)[]} */
      const snapshots = await askAll(this.#context, isAnswering ? questions : []);
      isAnswering = snapshots.some((snapshot) => snapshot !== undefined);
      for (const [n, paragraph] of group.entries()) {
        const snapshot = snapshots[n];
        if (snapshot) this.#found.set(paragraph, snapshot.content);
        else this.#addGap(snapshot === null ? "unmatched" : "unreadable", story, paragraph.text);
      }
      this.#advance();
    }
  }

  /**
   * @param {Word.Paragraph[]} paragraphs
   * @param {Content[]} contents
   */
  #pair(paragraphs, contents) {
    const texts = paragraphs.map(({ text }) => text);
    for (const [n, content] of align(texts, contents).entries()) {
      if (content) this.#found.set(paragraphs[n], content);
    }
  }

  /**
   * @param {GapCode} code
   * @param {Place} place
   * @param {string} text
   */
  #addGap(code, place, text) {
    const gap = this.#gaps.find((each) => each.code === code && each.place === place);
    if (gap) gap.count = (gap.count ?? 0) + 1;
    else this.#gaps.push({ code, place, count: 1, excerpt: plain(text).slice(0, EXCERPT_LENGTH) });
  }

  #advance(done = Math.min(this.#found.size, this.#total)) {
    if (this.#progress.signal?.aborted) throw new HostError("cancelled");
    if (this.#total) this.#progress.onProgress?.(done, this.#total);
  }
}

/** @param {OfficeExtension.ClientResult<string>} xml */
function parsed(xml) {
  return () => new Export(xml.value);
}
