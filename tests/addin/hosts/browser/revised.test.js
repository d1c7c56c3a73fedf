import assert from "node:assert/strict";
import { test } from "node:test";
import {
  changesOf,
  present,
  withChanges,
  withoutChanges,
} from "../../../../addin/hosts/browser/revised.js";

const CASES = 500;

/** Returns a seeded function that gives whole numbers below its argument. */
function dice(seed) {
  let state = seed;
  return (sides) => {
    state = (state * 48271) % 2147483647;
    return state % sides;
  };
}

const applied = (text, edits) =>
  edits.reduceRight((now, e) => now.slice(0, e.start) + e.text + now.slice(e.end), text);
const textOf = (revised) => present(revised).runs.reduce((text, run) => text + run.text, "");

function paragraph(text) {
  const runs = [{ text: text.slice(0, 4) }, { text: text.slice(4), style: "Strong" }];
  return { original: { id: "1", runs }, edits: [], comments: [] };
}

/** Returns the edits that turn the edited text back. */
function reversed(text, edits) {
  let shift = 0;
  return edits.map(({ start, end, text: inserted }) => {
    const from = start + shift;
    shift += inserted.length - (end - start);
    return { start: from, end: from + inserted.length, text: text.slice(start, end) };
  });
}

/** Yields a random text with the state after each of some random changes. */
function* histories() {
  const roll = dice(4);
  for (let n = 0; n < CASES; n += 1) {
    const original = Array.from({ length: roll(12) }, () => "abcdef"[roll(6)]).join("");
    const steps = [{ text: original, revised: paragraph(original) }];
    for (let left = 1 + roll(5); left > 0; left -= 1) {
      const { text, revised } = steps.at(-1);
      const cuts = [0, 0, 0, 0].map(() => roll(text.length + 1)).sort((a, b) => a - b);
      const spans = cuts[1] < cuts[2] ? [cuts.slice(0, 2), cuts.slice(2)] : [cuts.slice(0, 2)];
      const edits = spans.map(([start, end]) => ({ start, end, text: "XYZ".slice(0, roll(4)) }));
      const key = `s${left}`;
      steps.push({
        text: applied(text, edits),
        revised: withChanges(revised, [{ key, edits }]),
        reversal: { key, edits: reversed(text, edits) },
      });
    }
    yield { original, steps };
  }
}

test("changes on top of changes give the same text from the original", () => {
  for (const { original, steps } of histories()) {
    const { text, revised } = steps.at(-1);
    const edits = changesOf(revised).flatMap((change) => change.edits);
    const offsets = edits.flatMap(({ start, end }) => [start, end]);
    assert.deepEqual(
      offsets,
      offsets.toSorted((a, b) => a - b),
    );
    assert.deepEqual([textOf(revised), applied(original, edits)], [text, text]);
  }
});

test("taking changes back from the last to the first restores each earlier state", () => {
  for (const { steps } of histories()) {
    let { revised } = steps.at(-1);
    for (let n = steps.length - 1; n > 0; n -= 1) {
      revised = withoutChanges(revised, [steps[n].reversal]);
      assert.deepEqual(revised, steps[n - 1].revised);
    }
  }
});

test("one change out of several goes with its comment, and leaves no trace", () => {
  const deletion = (key, start) => {
    const span = { start, end: start + 1 };
    return { key, ...span, comment: key, edits: [{ ...span, text: "" }] };
  };
  const both = withChanges(paragraph("axyb"), [deletion("x", 1), deletion("y", 2)]);
  const left = withoutChanges(both, [{ key: "x", edits: [{ start: 1, end: 1, text: "x" }] }]);
  assert.deepEqual(left, withChanges(paragraph("axyb"), [deletion("y", 2)]));
});
