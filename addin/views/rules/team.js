/** The team's folder. The pane shows its state and says how to set it; it never sends a path. */

import { notice } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { disclosure } from "./parts.js";
import { t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 *
 * @typedef {{ folder: string | null, reachable: boolean, settings: string }} Team
 */

/**
 * @param {Team} team
 * @param {() => unknown} retry
 */
export function teamNotice({ folder, reachable }, retry) {
  if (!folder || reachable) return undefined;
  const action = { label: t.retry, run: retry };
  return notice("warning", t.teamAwayText, { title: t.teamAway, action });
}

/**
 * @param {Team} team
 * @param {Guide[]} guides
 * @param {boolean} [open]
 */
export function teamSection({ folder, reachable, settings }, guides, open) {
  const shared = guides.filter(({ origin }) => origin === "team");
  const isReadOnly = shared.length > 0 && shared.every(({ editable }) => !editable);
  const present = isReadOnly ? t.teamStates.readOnly : t.teamStates.connected;
  const state = folder ? (reachable ? present : t.teamStates.away) : t.teamStates.none;
  const example = navigator.userAgent.includes("Windows")
    ? "S:\\Hausstil"
    : "/Volumes/Team/Hausstil";
  const content = [
    folder && el("code", {}, folder),
    el("p", {}, folder ? t.teamGuides(shared.length) : t.teamIntro),
    el("p", {}, folder ? t.teamChange : t.teamSet),
    el("code", {}, `hausstil install --team-folder "${example}"`),
    el("p", {}, t.teamByFile),
    el("code", {}, `team_folder = '${example}'`),
    el("p", { class: "hint" }, settings),
  ];
  return disclosure(`${t.team}: ${state}`, content, open);
}
