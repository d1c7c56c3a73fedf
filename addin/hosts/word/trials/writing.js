import { Reader } from "../paragraph-reader.js";
import { Behaviour } from "../writing/behaviour.js";
import { Writer } from "../writing/revision-writer.js";
import { takeBack } from "../writing/taking-back.js";
import { run } from "./scratch-document.js";

/** @import { ScratchDocument, Trial } from "./scratch-document.js" */

/**
 * Edits the bold "x" of a sample, with tracking on.
 * @param {ScratchDocument} scratch
 * @param {string} sample
 * @param {(x: Word.Range) => unknown} edit
 */
async function tracked(scratch, sample, edit) {
  const paragraph = await scratch.type(sample);
  (await scratch.find(paragraph, "x")).font.bold = true;
  await scratch.track("TrackAll");
  edit(await scratch.find(paragraph, "x"));
  await scratch.context.sync();
  return scratch.sketch(paragraph);
}

/** @type {Record<string, Trial>} */
export const WRITING_TRIALS = {
  "Inserting after bold text": (scratch) =>
    tracked(scratch, "axb", (x) => x.insertText("y", "After")),

  "Inserting before bold text": (scratch) =>
    tracked(scratch, "axb", (x) => x.insertText("y", "Before")),

  "Inserting after, then deleting": (scratch) =>
    tracked(scratch, "axb", (x) => {
      x.insertText("y", "After");
      x.delete();
    }),

  Replacing: (scratch) => tracked(scratch, "axb", (x) => x.insertText("y", "Replace")),

  "Deleting between spaces": (scratch) => tracked(scratch, "a x b", (x) => x.delete()),

  "Deleting before a full stop": (scratch) => tracked(scratch, "a x.", (x) => x.delete()),

  async "A range after an insertion before it"(scratch) {
    const paragraph = await scratch.type("axb");
    const [a, x] = [await scratch.find(paragraph, "a"), await scratch.find(paragraph, "x")];
    a.insertText("yy", "After");
    await scratch.context.sync();
    x.load("text");
    await scratch.context.sync();
    return x.text === "x" ? "follows its text" : "is stale";
  },

  async "A ready-made revision keeps its author"(scratch) {
    const stamp = 'w:id="1" w:author="Self-test" w:date="2020-01-01T00:00:00Z"';
    const paragraph = await scratch.paste(`${run("a")}<w:ins ${stamp}>${run("x")}</w:ins>`);
    const [{ pieces }] = await scratch.exportOf(paragraph);
    return pieces.some(({ insertedBy }) => insertedBy === "Self-test") ? "yes" : "no";
  },

  async "Hausstil corrects the second of two words, with a comment"(scratch) {
    const paragraph = await scratch.type("a x b x c");
    const reader = new Reader(scratch.context, {});
    const [{ id }] = (await reader.readDocument()).paragraphs;
    const edit = { start: 6, end: 7, text: "y" };
    const change = { ...edit, key: "x", paragraph: id, edits: [edit], comment: "c" };
    const writer = new Writer(reader.register, new Behaviour(), [change]);
    const { failed, stopped, uncommented } = await writer.write({});
    const problems = [failed[0]?.code, stopped?.code, uncommented.length && "no comment"];
    const sketch = await scratch.sketch(paragraph);
    const comments = scratch.body.getComments().load("items/id");
    await scratch.context.sync();
    for (const comment of comments.items) comment.delete();
    await scratch.context.sync();
    return [sketch, ...problems.filter(Boolean)].join(", ");
  },

  async "Hausstil takes a correction back"(scratch) {
    const paragraph = await scratch.type("a x b");
    const reader = new Reader(scratch.context, {});
    const [{ id }] = (await reader.readDocument()).paragraphs;
    const changeTo = (/** @type {string} */ text) => {
      return [{ key: "x", paragraph: id, start: 2, end: 3, edits: [{ start: 2, end: 3, text }] }];
    };
    await new Writer(reader.register, new Behaviour(), changeTo("y")).write({});
    await takeBack(reader.register, new Behaviour(), changeTo("x"), {});
    return scratch.sketch(paragraph);
  },
};
