import assert from "node:assert/strict";
import { test } from "node:test";
import { itemsOf } from "../../../addin/review/items.js";
import { firstChoice } from "../../../addin/review/suggestions.js";
import { checked } from "./fakes.js";

const CASH = [/cash/g, "money"];
const current = ({ state }) => state.suggestions.find(({ key }) => key === state.current);

test("any order of inserting, taking out and undoing ends at the original text", async () => {
  const rules = [CASH, [/very /g, ""], [/money bag/g, "purse"], [/a(?= b)/g, "a,"]];
  const words = ["cash", "very", "bag", "a", "b"];
  for (let seed = 1; seed <= 100; seed += 1) {
    let state = seed;
    const below = (limit) => {
      state = (state * 48271) % 2147483647;
      return state % limit;
    };
    const text = () => Array.from({ length: 12 }, () => words[below(words.length)]).join(" ");
    const texts = [text(), text()];
    const { review, host } = await checked(texts, rules);
    const earlier = [];
    for (let turn = 0; turn < 8; turn += 1) {
      const { suggestions, history } = review.state;
      const [before, step] = [[...host.texts], history[below(history.length || 1)]];
      const action = below(4);
      if (action === 0) await review.insertSure();
      else if (action === 1 && step?.written?.length) {
        await review.takeOut(step, step.written[below(step.written.length)]);
      } else if (suggestions.length) {
        await review.insert([firstChoice(suggestions[below(suggestions.length)])]);
      }
      if (review.state.history.length > history.length) earlier.push(before);
      else assert.deepEqual(host.texts, before);
    }
    for (const before of earlier.reverse()) {
      await review.undo();
      assert.deepEqual(host.texts, before, `seed ${seed}`);
    }
    assert.deepEqual([host.texts, review.state.history], [texts, []]);
  }
});

test("sure corrections come to rest, also where rules undo or feed each other", async () => {
  const cases = [
    ["a        b", [[/ {2}/g, " "]], "a b"],
    [
      "left",
      [
        [/left/g, "right"],
        [/right/g, "left"],
      ],
      "right",
    ],
    ["Muster", [[/Muster/g, "Muster AG"]], "Muster AG"],
  ];
  for (const [text, rules, expected] of cases) {
    const { review, host } = await checked([text], rules);
    await review.insertSure();
    assert.deepEqual([host.texts, review.state.history.length], [[expected], 1]);
  }
});

test("one press also inserts what the grammar model has yet to find", async () => {
  let finish;
  const comma = [/small but/g, "small, but", { kind: "grammar" }];
  const { review, host } = await checked(["cash", "small but fine"], [CASH, comma], (_, server) => {
    server.guides[0].usesModel = true;
    server.model = new Promise((resolve) => {
      finish = resolve;
    });
  });
  assert.equal(review.state.suggestions.length, 1);
  review.subscribe(({ activity }) => activity?.name === "modelReading" && finish());
  await review.insertSure();
  assert.deepEqual(host.texts, ["money", "small, but fine"]);
});

test("a second check sends only the changed paragraphs", async () => {
  const { review, host, server } = await checked(["Pay in cash.", "Nothing here."], [CASH]);
  host.texts[1] = "Nothing but cash here.";
  await review.check();
  const { paragraphs, partial } = server.checks.at(-1);
  assert.deepEqual(paragraphs, [{ id: "2", runs: [{ text: "Nothing but cash here." }] }]);
  assert.equal(partial, true);
  await review.insertSure();
  assert.deepEqual(host.texts, ["Pay in money.", "Nothing but money here."]);
});

test("undo finds a paragraph that has moved since", async () => {
  const { review, host } = await checked(["Pay in cash.", "No cash."], [CASH]);
  await review.insertSure();
  host.texts = ["New.", "Pay in money.", "Oh, and one more thing. No money."];
  await review.check();
  await review.undo();
  assert.deepEqual(host.texts, ["New.", "Pay in cash.", "Oh, and one more thing. No cash."]);
});

test("a step stays in the history while the server cannot undo it", async () => {
  const { review, server } = await checked(["cash"], [CASH]);
  await review.ignore(review.state.suggestions);
  server.isDown = true;
  await review.undo();
  assert.deepEqual(
    [review.state.problem.error.code, review.state.history.length],
    ["server-down", 1],
  );
  server.isDown = false;
  await review.undo();
  assert.deepEqual([review.state.suggestions.length, review.state.history.length], [1, 0]);
});

test("in reading order each decision meets the next card at once, and the first follows the last", async () => {
  const { review, host } = await checked(["cash cash", "cash cash"], [CASH]);
  review.setInOrder(true);
  review.move(1);
  const accept = () => review.insert([firstChoice(current(review))]);
  await Promise.all([accept(), review.ignore([current(review)]), accept()]);
  assert.deepEqual(host.texts, ["cash money", "cash money"]);
  assert.deepEqual([current(review).paragraph, current(review).start], ["1", 0]);
});

test("a card that could not be ignored comes back", async () => {
  const { review, server } = await checked(["cash"], [CASH]);
  server.isDown = true;
  const ignoring = review.ignore(review.state.suggestions);
  assert.equal(itemsOf(review.state).length, 0);
  await ignoring;
  assert.equal(itemsOf(review.state).length, 1);
});

test("a long text shows its first suggestions before the rest is sent", async () => {
  const texts = Array.from({ length: 300 }, (_, n) => `${n} cash ${"word ".repeat(40)}`);
  const { review, server } = await checked(texts, [CASH]);
  const counts = new Set();
  review.subscribe(({ suggestions }) => counts.add(suggestions.length));
  await review.choose(["acme"]);
  await review.check();
  assert.deepEqual(
    [...counts].sort((a, b) => a - b),
    [0, 10, 300],
  );
  assert.equal(server.checks[0].paragraphs.length, 10);
});

test("Word gets one comment a rule that names invisible differences", async () => {
  const space = [/(?<=5) (?=%)/g, "\u00a0", { language: "de-CH" }];
  const { review, host } = await checked(["cash, 5 %", "cash, 5 %", "cash"], [CASH, space]);
  review.setComments(true);
  await review.insert(review.state.suggestions.slice(0, 4).map(firstChoice));
  await review.insertSure();
  assert.deepEqual(
    host.changes.map(({ comment }) => comment),
    [
      "Reason 0. (2 places like this)",
      "Reason 1. 5[Leerzeichen]% → 5[geschütztes Leerzeichen]% (2 Stellen dieser Art)",
      ...Array(3).fill(undefined),
    ],
  );
});

test("a document keeps its profile, even on a computer that lacks it", async () => {
  const guides = [
    { name: "de-CH", language: "de-CH", origin: "shipped" },
    { name: "muster", title: "Muster AG", language: "", origin: "personal", profile: "id-1" },
  ];
  const prepare = (listed, stored) => (host, server) => {
    Object.assign(server, { guides: listed, defaults: ["de-CH"] });
    host.values.set("review", stored);
  };
  const first = await checked(["cash"], [CASH], prepare(guides));
  assert.deepEqual(first.review.state.chosen, ["de-CH"]);
  await first.review.chooseProfile("muster");
  const stored = first.host.values.get("review");

  const again = await checked(["cash"], [CASH], prepare(guides, stored));
  assert.deepEqual(again.server.checks.at(-1).rules, ["muster"]);

  const elsewhere = await checked(["cash"], [CASH], prepare(guides.slice(0, 1), stored));
  await elsewhere.review.insertSure();
  const { chosen, missing } = elsewhere.review.state;
  assert.deepEqual([chosen, missing], [["de-CH"], ["Muster AG"]]);
  assert.equal(elsewhere.host.values.get("review"), stored);
});
