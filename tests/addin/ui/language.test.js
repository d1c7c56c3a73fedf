import assert from "node:assert/strict";
import { test } from "node:test";
import { counted, setLanguage, strings } from "../../../addin/ui/language.js";

globalThis.document = { documentElement: {} };

test("the pane speaks the language of Word, and English where it has no words", () => {
  const words = strings({ yes: "yes" }, { yes: "ja" }, { yes: "oui" }, { yes: "sì" });
  const expected = { "de-CH": "ja", rm: "ja", "fr-FR": "oui", "it-CH": "sì", "fi-FI": "yes" };
  for (const [tag, word] of Object.entries(expected)) {
    setLanguage(tag);
    assert.equal(words.yes, word);
  }
});

test("a count has its noun in the right number", () => {
  setLanguage("en-GB");
  assert.equal(counted(1, "rule", "rules"), "1 rule");
  assert.equal(counted(5000, "rule", "rules"), "5,000 rules");
});
