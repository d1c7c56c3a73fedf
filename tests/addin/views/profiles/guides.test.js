import assert from "node:assert/strict";
import { test } from "node:test";
import { startingBases } from "../../../../addin/views/profiles/guides.js";

const guide = (name, origin, more) => ({ name, title: name, origin, includes: [], ...more });
const GUIDES = [
  guide("acme", "personal", { profile: "1", includes: ["list", "de-DE", "de", "spelling"] }),
  guide("list", "personal"),
  guide("personal", "personal"),
  guide("de", "shipped"),
  guide("de-CH", "shipped", { includes: ["de"] }),
  guide("de-DE", "shipped", { includes: ["de"] }),
  guide("en-GB", "shipped"),
  guide("spelling", "shipped"),
  guide("grammar", "shipped"),
];

test("a new profile starts with the document's guides and all checks", () => {
  const bases = startingBases(GUIDES, ["de-CH", "list", "personal", "spelling"], "en");
  assert.deepEqual(bases, ["de-CH", "list", "spelling", "grammar"]);
});

test("of another client's profile it takes only the shipped guides", () => {
  assert.deepEqual(startingBases(GUIDES, ["acme"], "en"), ["de-DE", "spelling", "grammar"]);
});

test("before any text is checked, it gets the guide of the pane's language", () => {
  assert.deepEqual(startingBases(GUIDES, [], "de"), ["de-CH", "spelling", "grammar"]);
  assert.deepEqual(startingBases(GUIDES, [], "en"), ["en-GB", "spelling", "grammar"]);
});
