import assert from "node:assert/strict";
import { test } from "node:test";
import { ruleKeeping } from "../../../../addin/views/rules/keeping.js";

/** A server whose profile has these rule ids and words, and which saves every rule as acme:a. */
function paneWith(ids, words) {
  const sent = [];
  const answers = { rules: { rules: ids.map((id) => ({ id })) }, words: { words } };
  const api = {
    get: async (route) => answers[route] ?? { form: { version: "v" } },
    send: async (_method, route, body) => {
      sent.push([route, body]);
      return { rule: "acme:a", words: [...new Set([...words, ...(body.add ?? [])])] };
    },
  };
  return { sent, api, review: { profile: { name: "acme", title: "Acme" } } };
}

test("a term is kept in the profile with its stars meant as stars, and taken back", async () => {
  const pane = paneWith([], []);
  const change = ruleKeeping(pane, { find: ["Kund:in", "Kund*in"], replace: "Kund*in" });
  await change.save();
  await change.remove();
  const [[, { guide, fields }], ...rest] = pane.sent;
  assert.deepEqual([guide, fields.find, fields.replace], ["acme", ["Kund:in"], ["Kund\\*in"]]);
  assert.deepEqual(rest, [
    ["words", { add: ["Kund*in"], profile: "acme" }],
    ["words", { remove: ["Kund*in"], profile: "acme" }],
    ["rule/delete", { rule: "acme:a", version: "v" }],
  ]);
});

test("taking it back leaves a rule and a word that were there before", async () => {
  const pane = paneWith(["acme:a"], ["E-Mail"]);
  const change = ruleKeeping(pane, { find: ["Email"], replace: "E-Mail" });
  await change.save();
  pane.sent.length = 0;
  await change.remove();
  assert.deepEqual(pane.sent, [["words", { remove: [], profile: "acme" }]]);
});
