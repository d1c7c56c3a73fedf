/** Shows and sets the team's folder. */

import { button, field, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { explain } from "../../ui/problems.js";
import { disclosure } from "../rules/parts.js";
import { t as rules } from "../rules/strings.js";
import { t } from "./strings.js";

/**
 * @import { Api, Guide } from "../../api.js"
 *
 * @typedef {{ folder: string | null, reachable: boolean }} Team
 */

const LONGEST_PATH = 1000;

/**
 * @param {Team} team
 * @param {() => unknown} retry
 */
export function teamNotice({ folder, reachable }, retry) {
  if (!folder || reachable) return undefined;
  const action = { label: rules.retry, run: retry };
  return notice("warning", t.teamAwayText, { title: t.teamAway, action });
}

/**
 * @param {Api} api
 * @param {Team} team
 * @param {Guide[]} guides
 * @param {(done: string) => unknown} onSaved
 */
export function teamSection(api, { folder, reachable }, guides, onSaved) {
  const shared = guides.filter(({ origin }) => origin === "team");
  const isReadOnly = shared.length > 0 && shared.every(({ editable }) => !editable);
  const present = isReadOnly ? t.teamStates.readOnly : t.teamStates.connected;
  const state = folder ? (reachable ? present : t.teamStates.away) : t.teamStates.none;
  const attributes = { type: "text", maxlength: LONGEST_PATH, spellcheck: "false" };
  const input = el("input", { ...attributes, value: folder ?? "" });
  const problem = el("div");

  const save = async (/** @type {string} */ path) => {
    section.setAttribute("aria-busy", "true");
    try {
      await api.send("POST", "team", { folder: path });
      await onSaved(path ? t.teamSet : t.teamUnset);
    } catch (error) {
      const { title, text } = explain(error, rules.notSaved);
      fill(problem, notice("error", text, { title }));
    }
    section.removeAttribute("aria-busy");
  };
  const connect = () => (input.value.trim() ? save(input.value) : input.focus());
  input.addEventListener("keydown", ({ key }) => key === "Enter" && connect());
  const hint = navigator.userAgent.includes("Mac") ? t.pathOnMac : t.pathOnWindows;
  const section = disclosure(rules.labelled(t.team, state), [
    el("p", {}, folder ? t.teamGuides(shared.length) : t.teamIntro),
    field(t.teamPath, input, hint),
    problem,
    el("div", { class: "buttons" }, [
      button(t.connect, connect),
      folder && button(t.disconnect, () => save("")),
    ]),
  ]);
  return section;
}
