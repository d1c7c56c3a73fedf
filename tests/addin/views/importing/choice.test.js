import assert from "node:assert/strict";
import { test } from "node:test";
import { columnLetter, swapped, withColumns } from "../../../../addin/views/importing/choice.js";

const choice = (find, replace, explain) => ({ use: true, hasHeader: true, find, replace, explain });

test("columns are named as in a spreadsheet", () => {
  assert.deepEqual([0, 25, 26, 99].map(columnLetter), ["A", "Z", "AA", "CV"]);
});

test("a swap needs two sides", () => {
  assert.deepEqual(swapped(choice([0], 1, 2)), choice([1], 0, 2));
  assert.deepEqual(swapped(choice([0], null, 2)), choice([0], null, 2));
});

test("choosing the other side's column swaps the sides", () => {
  assert.deepEqual(withColumns(choice([0], 1, 2), "find", [1]), choice([1], 0, 2));
  assert.deepEqual(withColumns(choice([0], 1, 2), "replace", [0]), choice([1], 0, 2));
});

test("no choice gives a column two uses or leaves nothing to find", () => {
  for (const before of [choice([0], 1, 2), choice([0, 3], 1, null), choice([0], null, 1)]) {
    for (const role of ["find", "replace", "explain"]) {
      for (const columns of [[0], [1], [2], [3], role === "find" ? [0, 3] : []]) {
        const { find, replace, explain } = withColumns(before, role, columns);
        const used = [...find, replace, explain].filter((column) => column !== null);
        assert.ok(find.length > 0);
        assert.equal(new Set(used).size, used.length);
      }
    }
  }
});
