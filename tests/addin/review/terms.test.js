import assert from "node:assert/strict";
import { test } from "node:test";
import { preferGuides, withPreferredGuides } from "../../../addin/review/settings.js";
import { choicesForTerm, isWordTerm, variantsOf } from "../../../addin/review/terms.js";

const variantsFrom = (...texts) => texts.map((text) => ({ text, count: 1 }));

function place(text, original, variants, n = 0) {
  return { paragraph: String(n), text, start: text.indexOf(original), original, variants };
}

test("a typed spelling keeps each place's ending and the capital of a sentence", async () => {
  const cases = [
    [["email", "e-mail"], "e mail", "Our emails", "emails", "e mails"],
    [["email", "e-mail"], "e mail", "No. «Email us»", "Email", "E mail"],
    [["Email", "e-mail"], "e mail", "OUR EMAIL", "EMAIL", "E MAIL"],
    [["Website", "Web-Site"], "Webseite", "Die Firmenwebsite", "Firmenwebsite", "Firmenwebseite"],
    [["Board", "board"], "BOARD", "the board", "board", "BOARD"],
    [["colours", "color"], "kolours", "a colour", "colour", "kolour"],
    [undefined, "Typo", "a tpyo", "tpyo", "Typo"],
  ];
  for (const [texts, wanted, text, original, expected] of cases) {
    const places = [place(text, original, texts && variantsFrom(...texts))];
    const [choice] = await choicesForTerm(places, wanted, async () => []);
    assert.equal(choice?.wording, expected, text);
  }
});

test("a correction typed at the start of a sentence is not capitalised elsewhere", async () => {
  const places = [place("Teh end", "Teh"), place("at teh end", "teh", undefined, 1)];
  const choices = await choicesForTerm(places, "The");
  assert.deepEqual(
    choices.map(({ wording }) => wording),
    ["The", "the"],
  );
});

test("a misspelling's corrections are counted as whole words", () => {
  const replacements = [{ text: "Fehler" }, { text: "Fehl" }];
  const paragraphs = [{ runs: [{ text: "Fehler, Fehlerquote und Fehlr. Ein Fehler" }] }];
  const variants = variantsOf([{ original: "Fehlr", replacements }], paragraphs);
  assert.deepEqual(
    variants.map(({ count }) => count),
    [2, 0, 1],
  );
});

test("only words can be typed for a whole term, or kept as a rule", () => {
  const isWord = (...texts) => isWordTerm({ variants: variantsFrom(...texts) });
  assert.deepEqual(
    [isWord("web site", "web-site"), isWord("3. Mai", "03.05."), isWord("«…»", "„…“")],
    [true, false, false],
  );
});

test("the last choice adds to the defaults only what fits the language, and no profile", () => {
  const stored = new Map();
  const storage = { getItem: (key) => stored.get(key), setItem: (k, v) => stored.set(k, v) };
  Object.defineProperty(globalThis, "localStorage", { value: storage });
  const guides = [
    ...["de-CH", "de-DE", "fr-CH"].map((name) => ({ name, language: name })),
    { name: "federal", language: "de-CH" },
    { name: "house", language: "" },
    { name: "client", language: "", profile: "id" },
  ];
  preferGuides(guides, ["de-DE", "federal", "house", "client"]);
  assert.deepEqual(withPreferredGuides(["de-CH"], guides), ["de-CH", "federal", "house"]);
  assert.deepEqual(withPreferredGuides(["fr-CH"], guides), ["fr-CH", "house"]);
});
