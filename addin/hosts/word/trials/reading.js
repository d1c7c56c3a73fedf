import { Export } from "../ooxml/export.js";
import { exportParagraphs } from "../ranges.js";
import { packaged, run, spelled, WITH_FIELD, WITH_HYPHENS } from "./bench.js";

const ONE_PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";
const SIX_MEGABYTES = 6_000_000;
const MOST_EXPORTS = 300;

/** @type {Record<string, import("./bench.js").Trial>} */
export const READING_TRIALS = {
  async "The pane reaches its server"() {
    return (await fetch("/api/v1/health")).ok ? "yes" : "no";
  },

  async "Paragraphs in the export of a body with one"(bench) {
    await bench.type("a");
    return `${(await bench.exportOf(bench.body)).length}`;
  },

  async "Names of the first heading style"(bench) {
    const paragraph = await bench.type("a");
    paragraph.styleBuiltIn = "Heading1";
    paragraph.load("style");
    const [[ofBody], [own]] = [await bench.exportOf(bench.body), await bench.exportOf(paragraph)];
    const names = [paragraph.style, ofBody.style, own.style].map((name) => spelled(name ?? ""));
    paragraph.styleBuiltIn = "Normal";
    await bench.context.sync();
    return `shown ${names[0]}, stored ${names[1]}, in its own export ${names[2]}`;
  },

  async "Text with a non-breaking and an optional hyphen"(bench) {
    return bench.textOf(await bench.paste(WITH_HYPHENS));
  },

  async "Text with a symbol"(bench) {
    const symbol = '<w:r><w:sym w:font="Wingdings" w:char="F04A"/></w:r>';
    return bench.textOf(await bench.paste(run("a") + symbol + run("b")));
  },

  async "Text with a field"(bench) {
    return bench.textOf(await bench.paste(WITH_FIELD));
  },

  async "Text with a content control"(bench) {
    const paragraph = await bench.type("axb");
    (await bench.find(paragraph, "x")).insertContentControl();
    return bench.textOf(paragraph);
  },

  async "Text with a comment"(bench) {
    const paragraph = await bench.type("axb");
    const comment = (await bench.find(paragraph, "x")).insertComment("c");
    const text = await bench.textOf(paragraph);
    const [{ commentMarks }] = await bench.exportOf(paragraph);
    comment.delete();
    await bench.context.sync();
    return `${text}, comments in its export: ${commentMarks.length}`;
  },

  async "A hit that ends at a comment's mark"(bench) {
    const paragraph = await bench.type("axb");
    const comment = (await bench.find(paragraph, "x")).insertComment("c");
    const { text } = await bench.find(paragraph, "x");
    comment.delete();
    await bench.context.sync();
    return spelled(text);
  },

  async "Export of the last two of three paragraphs"(bench) {
    await bench.type("a\nb\nc");
    const paragraphs = bench.body.paragraphs.load("items/text");
    await bench.context.sync();
    const xml = exportParagraphs(paragraphs.items.slice(1));
    await bench.context.sync();
    const contents = new Export(xml.value).paragraphs();
    return contents.map(({ text }) => spelled(text)).join(" ");
  },

  async "Text with a picture"(bench) {
    const paragraph = await bench.type("ab");
    (await bench.find(paragraph, "a")).insertInlinePictureFromBase64(ONE_PIXEL, "After");
    return bench.textOf(paragraph);
  },

  async "Text with a tracked deletion"(bench) {
    return bench.textOf(await bench.typeWithDeletion());
  },

  async "Text with a footnote"(bench) {
    const paragraph = await bench.type("ab");
    const note = (await bench.find(paragraph, "a")).insertFootnote("x");
    const text = await bench.textOf(paragraph);
    const inside = note.body.paragraphs.getFirst();
    const [exported] = await bench.exportOf(inside);
    return `${text}, the note ${await bench.textOf(inside)}, exported ${spelled(exported.text)}`;
  },

  async "Export of a cell's paragraph"(bench) {
    await bench.clear();
    const cells = ["a", "b"].map((text) => `<w:tc><w:p>${run(text)}</w:p></w:tc>`).join("");
    const grid = '<w:tblGrid><w:gridCol w:w="2000"/><w:gridCol w:w="2000"/></w:tblGrid>';
    const table = `<w:tbl><w:tblPr/>${grid}<w:tr>${cells}</w:tr></w:tbl><w:p/>`;
    bench.body.insertOoxml(packaged(table), "Start");
    const contents = await bench.exportOf(bench.body.paragraphs.getFirst());
    return contents.map(({ text }) => spelled(text)).join(" ");
  },

  async "A request of 6 MB"(bench) {
    return bench.textOf(await bench.paste(`<!--${" ".repeat(SIX_MEGABYTES)}-->${run("a")}`));
  },

  async "An answer of many exports"(bench) {
    await bench.type("a");
    const one = bench.body.getOoxml();
    await bench.context.sync();
    const length = Math.min(Math.ceil(SIX_MEGABYTES / one.value.length), MOST_EXPORTS);
    const all = Array.from({ length }, () => bench.body.getOoxml());
    await bench.context.sync();
    return `${(all.reduce((sum, { value }) => sum + value.length, 0) / 1e6).toFixed(1)} MB arrived`;
  },
};
