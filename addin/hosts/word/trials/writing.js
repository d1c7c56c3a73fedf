import { Behaviour } from "../behaviour.js";
import { Reader } from "../paragraph-reader.js";
import { Writer } from "../revision-writer.js";
import { run } from "./bench.js";

/** @import { Bench, Trial } from "./bench.js" */

/**
 * Edits the bold "x" of a sample, with tracking on.
 * @param {Bench} bench
 * @param {string} sample
 * @param {(x: Word.Range) => unknown} edit
 */
async function tracked(bench, sample, edit) {
  const paragraph = await bench.type(sample);
  (await bench.find(paragraph, "x")).font.bold = true;
  await bench.track("TrackAll");
  edit(await bench.find(paragraph, "x"));
  await bench.context.sync();
  return bench.sketch(paragraph);
}

/** @type {Record<string, Trial>} */
export const WRITING_TRIALS = {
  "Inserting after bold text": (bench) => tracked(bench, "axb", (x) => x.insertText("y", "After")),

  "Inserting before bold text": (bench) =>
    tracked(bench, "axb", (x) => x.insertText("y", "Before")),

  "Inserting after, then deleting": (bench) =>
    tracked(bench, "axb", (x) => {
      x.insertText("y", "After");
      x.delete();
    }),

  Replacing: (bench) => tracked(bench, "axb", (x) => x.insertText("y", "Replace")),

  "Deleting between spaces": (bench) => tracked(bench, "a x b", (x) => x.delete()),

  "Deleting before a full stop": (bench) => tracked(bench, "a x.", (x) => x.delete()),

  async "A range after an insertion before it"(bench) {
    const paragraph = await bench.type("axb");
    const [a, x] = [await bench.find(paragraph, "a"), await bench.find(paragraph, "x")];
    a.insertText("yy", "After");
    await bench.context.sync();
    x.load("text");
    await bench.context.sync();
    return x.text === "x" ? "follows its text" : "is stale";
  },

  async "A ready-made revision keeps its author"(bench) {
    const stamp = 'w:id="1" w:author="Self-test" w:date="2020-01-01T00:00:00Z"';
    const paragraph = await bench.paste(`${run("a")}<w:ins ${stamp}>${run("x")}</w:ins>`);
    const [{ pieces }] = await bench.exportOf(paragraph);
    return pieces.some(({ insertedBy }) => insertedBy === "Self-test") ? "yes" : "no";
  },

  async "Hausstil corrects the second of two words, with a comment"(bench) {
    const paragraph = await bench.type("a x b x c");
    const reader = new Reader(bench.context, {});
    const [{ id }] = (await reader.readDocument()).paragraphs;
    const edit = { start: 6, end: 7, text: "y" };
    const change = { ...edit, key: "x", paragraph: id, edits: [edit], comment: "c" };
    const writer = new Writer(reader.register, new Behaviour(), [change]);
    const { failed, stopped, uncommented } = await writer.write({});
    const problems = [failed[0]?.code, stopped?.code, uncommented.length && "no comment"];
    const sketch = await bench.sketch(paragraph);
    const comments = bench.body.getComments().load("items/id");
    await bench.context.sync();
    for (const comment of comments.items) comment.delete();
    await bench.context.sync();
    return [sketch, ...problems.filter(Boolean)].join(", ");
  },
};
