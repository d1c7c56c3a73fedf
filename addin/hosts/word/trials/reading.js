import { Export } from "../ooxml/export.js";
import { exportParagraphs } from "../ranges.js";
import { packaged, run, spelled, WITH_FIELD, WITH_HYPHENS } from "./scratch-document.js";

const ONE_PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";
const SIX_MEGABYTES = 6_000_000;
const MOST_EXPORTS = 300;

/** @type {Record<string, import("./scratch-document.js").Trial>} */
export const READING_TRIALS = {
  async "The pane reaches its server"() {
    return (await fetch("/api/v1/health")).ok ? "yes" : "no";
  },

  async "Paragraphs in the export of a body with one"(scratch) {
    await scratch.type("a");
    return `${(await scratch.exportOf(scratch.body)).length}`;
  },

  async "Names of the first heading style"(scratch) {
    const paragraph = await scratch.type("a");
    paragraph.styleBuiltIn = "Heading1";
    paragraph.load("style");
    const [[ofBody], [own]] = [
      await scratch.exportOf(scratch.body),
      await scratch.exportOf(paragraph),
    ];
    const names = [paragraph.style, ofBody.style, own.style].map((name) => spelled(name ?? ""));
    paragraph.styleBuiltIn = "Normal";
    await scratch.context.sync();
    return `shown ${names[0]}, stored ${names[1]}, in its own export ${names[2]}`;
  },

  async "Text with a non-breaking and an optional hyphen"(scratch) {
    return scratch.textOf(await scratch.paste(WITH_HYPHENS));
  },

  async "Text with a symbol"(scratch) {
    const symbol = '<w:r><w:sym w:font="Wingdings" w:char="F04A"/></w:r>';
    return scratch.textOf(await scratch.paste(run("a") + symbol + run("b")));
  },

  async "Text with a field"(scratch) {
    return scratch.textOf(await scratch.paste(WITH_FIELD));
  },

  async "Text with a content control"(scratch) {
    const paragraph = await scratch.type("axb");
    (await scratch.find(paragraph, "x")).insertContentControl();
    return scratch.textOf(paragraph);
  },

  async "Text with a comment"(scratch) {
    const paragraph = await scratch.type("axb");
    const comment = (await scratch.find(paragraph, "x")).insertComment("c");
    const text = await scratch.textOf(paragraph);
    const [{ commentMarks }] = await scratch.exportOf(paragraph);
    comment.delete();
    await scratch.context.sync();
    return `${text}, comments in its export: ${commentMarks.length}`;
  },

  async "A hit that ends at a comment's mark"(scratch) {
    const paragraph = await scratch.type("axb");
    const comment = (await scratch.find(paragraph, "x")).insertComment("c");
    const { text } = await scratch.find(paragraph, "x");
    comment.delete();
    await scratch.context.sync();
    return spelled(text);
  },

  async "Export of the last two of three paragraphs"(scratch) {
    await scratch.type("a\nb\nc");
    const paragraphs = scratch.body.paragraphs.load("items/text");
    await scratch.context.sync();
    const xml = exportParagraphs(paragraphs.items.slice(1));
    await scratch.context.sync();
    const contents = new Export(xml.value).paragraphs();
    return contents.map(({ text }) => spelled(text)).join(" ");
  },

  async "Text with a picture"(scratch) {
    const paragraph = await scratch.type("ab");
    (await scratch.find(paragraph, "a")).insertInlinePictureFromBase64(ONE_PIXEL, "After");
    return scratch.textOf(paragraph);
  },

  async "Text with a tracked deletion"(scratch) {
    return scratch.textOf(await scratch.typeWithDeletion());
  },

  async "Text with a footnote"(scratch) {
    const paragraph = await scratch.type("ab");
    const note = (await scratch.find(paragraph, "a")).insertFootnote("x");
    const text = await scratch.textOf(paragraph);
    const inside = note.body.paragraphs.getFirst();
    const [exported] = await scratch.exportOf(inside);
    return `${text}, the note ${await scratch.textOf(inside)}, exported ${spelled(exported.text)}`;
  },

  async "Export of a cell's paragraph"(scratch) {
    await scratch.clear();
    const cells = ["a", "b"].map((text) => `<w:tc><w:p>${run(text)}</w:p></w:tc>`).join("");
    const grid = '<w:tblGrid><w:gridCol w:w="2000"/><w:gridCol w:w="2000"/></w:tblGrid>';
    const table = `<w:tbl><w:tblPr/>${grid}<w:tr>${cells}</w:tr></w:tbl><w:p/>`;
    scratch.body.insertOoxml(packaged(table), "Start");
    const contents = await scratch.exportOf(scratch.body.paragraphs.getFirst());
    return contents.map(({ text }) => spelled(text)).join(" ");
  },

  async "A request of 6 MB"(scratch) {
    return scratch.textOf(await scratch.paste(`<!--${" ".repeat(SIX_MEGABYTES)}-->${run("a")}`));
  },

  async "An answer of many exports"(scratch) {
    await scratch.type("a");
    const one = scratch.body.getOoxml();
    await scratch.context.sync();
    const length = Math.min(Math.ceil(SIX_MEGABYTES / one.value.length), MOST_EXPORTS);
    const all = Array.from({ length }, () => scratch.body.getOoxml());
    await scratch.context.sync();
    return `${(all.reduce((sum, { value }) => sum + value.length, 0) / 1e6).toFixed(1)} MB arrived`;
  },
};
