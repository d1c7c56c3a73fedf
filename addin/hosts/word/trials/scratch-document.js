/** The blank document as a place for trials, and the samples that go into it. */

import { HostError } from "../../host.js";
import { Export } from "../ooxml/export.js";

/** @import { Context } from "../waiting.js" */

/** @typedef {(scratch: ScratchDocument) => Promise<string>} Trial Gives its finding. */

const OPEN_XML = "http://schemas.openxmlformats.org";
const TYPES = "application/vnd.openxmlformats-";

export class ScratchDocument {
  /** @param {Context} context */
  constructor(context) {
    this.context = context;
    this.body = context.document.body;
  }

  /** @param {Word.Document["changeTrackingMode"]} mode */
  async track(mode) {
    const { document } = this.context;
    document.changeTrackingMode = mode;
    document.load("changeTrackingMode");
    await this.context.sync();
    if (document.changeTrackingMode !== mode) throw new HostError("tracking-not-switched");
  }

  async clear() {
    await this.track("Off");
    this.body.clear();
    await this.context.sync();
  }

  /**
   * Makes the document one plain paragraph.
   * @param {string} text
   */
  async type(text) {
    await this.clear();
    this.body.insertText(text, "Start");
    await this.context.sync();
    return this.body.paragraphs.getFirst();
  }

  /**
   * Makes the document one paragraph of these runs.
   * @param {string} runs
   */
  async paste(runs) {
    await this.clear();
    this.body.insertOoxml(packaged(`<w:p>${runs}</w:p>`), "Start");
    await this.context.sync();
    return this.body.paragraphs.getFirst();
  }

  /** Makes the document "a", a tracked deletion of "x", and "b". Tracking stays on. */
  async typeWithDeletion() {
    const paragraph = await this.type("axb");
    await this.track("TrackAll");
    (await this.find(paragraph, "x")).delete();
    await this.context.sync();
    return paragraph;
  }

  /**
   * @param {Word.Paragraph} paragraph
   * @param {string} text
   */
  async search(paragraph, text, matchWildcards = false) {
    const hits = paragraph.search(text, { matchCase: true, matchWildcards }).load("items/text");
    await this.context.sync();
    return hits.items;
  }

  /**
   * @param {Word.Paragraph} paragraph
   * @param {string} text
   */
  async find(paragraph, text) {
    const [hit] = await this.search(paragraph, text);
    if (!hit) throw new HostError("sample-not-found");
    return hit;
  }

  /** @param {Word.Paragraph} paragraph */
  async textOf(paragraph) {
    paragraph.load("text");
    await this.context.sync();
    return spelled(paragraph.text);
  }

  /** @param {Word.Body | Word.Paragraph} source */
  async exportOf(source) {
    const xml = source.getOoxml();
    await this.context.sync();
    return new Export(xml.value).paragraphs();
  }

  /**
   * The paragraph as exported, with [-deletions-], [+insertions+] and *bold* text.
   * @param {Word.Paragraph} paragraph
   */
  async sketch(paragraph) {
    const [{ pieces }] = await this.exportOf(paragraph);
    const sketches = pieces.map(({ kind, text, insertedBy, format }) => {
      const shown = format.look.includes("<b ") ? `*${text}*` : text;
      if (kind === "deleted") return `[-${shown}-]`;
      return insertedBy === undefined ? shown : `[+${shown}+]`;
    });
    return spelled(sketches.join(""));
  }
}

/**
 * A sample as Word gave it back, with all but plain ASCII as code points.
 * @param {string} text
 */
export function spelled(text) {
  const hex = (/** @type {string} */ c) => c.codePointAt(0)?.toString(16).toUpperCase() ?? "";
  return `"${text.replace(/[^ -~]/gu, (character) => `<U+${hex(character).padStart(4, "0")}>`)}"`;
}

/** @param {string} text */
export function run(text) {
  return `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
}

/** "a", a field whose result is "x", and "b". */
export const WITH_FIELD = [
  run("a"),
  '<w:r><w:fldChar w:fldCharType="begin"/></w:r>',
  '<w:r><w:instrText xml:space="preserve"> QUOTE x </w:instrText></w:r>',
  '<w:r><w:fldChar w:fldCharType="separate"/></w:r>',
  run("x"),
  '<w:r><w:fldChar w:fldCharType="end"/></w:r>',
  run("b"),
].join("");

/** "a", a non-breaking hyphen, "b", an optional hyphen, and "c". */
export const WITH_HYPHENS = [
  run("a"),
  "<w:r><w:noBreakHyphen/></w:r>",
  run("b"),
  "<w:r><w:softHyphen/></w:r>",
  run("c"),
].join("");

/**
 * The least that `insertOoxml` takes.
 * @param {string} blocks
 */
export function packaged(blocks) {
  return [
    '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">',
    `<pkg:part pkg:name="/_rels/.rels" pkg:contentType="${TYPES}package.relationships+xml">`,
    `<pkg:xmlData><Relationships xmlns="${OPEN_XML}/package/2006/relationships">`,
    `<Relationship Id="rId1" Type="${OPEN_XML}/officeDocument/2006/relationships/officeDocument"`,
    ' Target="word/document.xml"/></Relationships></pkg:xmlData></pkg:part>',
    '<pkg:part pkg:name="/word/document.xml"',
    ` pkg:contentType="${TYPES}officedocument.wordprocessingml.document.main+xml"><pkg:xmlData>`,
    `<w:document xmlns:w="${OPEN_XML}/wordprocessingml/2006/main"><w:body>${blocks}</w:body>`,
    "</w:document></pkg:xmlData></pkg:part></pkg:package>",
  ].join("");
}
