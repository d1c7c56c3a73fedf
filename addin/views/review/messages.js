/** What the review says around its list. */

import { emptyState, notice, spinner } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { explain, problemNotice } from "../../ui/problems.js";
import { t as common } from "../../ui/strings.js";
import { causes } from "./causes.js";
import { coverageReport, hasHoles } from "./coverage.js";
import { t } from "./strings.js";

/**
 * @import { Gap } from "../../hosts/host.js"
 * @import { Review } from "../../review/review.js"
 * @import { Pane } from "../view.js"
 */

/**
 * What went wrong. It stays in sight however far the list is scrolled.
 * @param {Review} review
 */
export function alerts(review) {
  const { problem, stopped, guides } = review.state;
  if (problem) return guides ? problemNotice(problem.error, problem.retry) : undefined;
  if (!stopped || stopped.code === "cancelled") return undefined;
  const [title, text] = causes.stops[stopped.code] ?? [t.failed, stopped.code];
  const { paragraph } = stopped;
  const action = paragraph
    ? { label: t.showParagraph, run: () => review.show({ paragraph, start: 0, end: 0 }) }
    : undefined;
  return notice(stopped.code === "tracking-left-on" ? "warning" : "error", text, { title, action });
}

/**
 * What the list does not cover.
 * @param {Review} review
 */
export function caveats(review) {
  const { missing, notices, gaps, scope, incomplete, modelStopped, modelShare } = review.state;
  const resume = { label: t.goOn, run: () => review.modelReading.resume() };
  const goOn = { label: t.goOn, run: () => review.check(scope) };
  const checkAll = { label: t.checkDocument, run: () => review.check() };
  return [
    incomplete && notice("warning", t.incomplete, { action: goOn }),
    modelStopped &&
      modelShare !== undefined &&
      notice("warning", t.modelStopped, { action: resume }),
    missing.length > 0 && notice("warning", t.missingGuides(missing.join(", "))),
    ...notices.map((text) => notice("warning", text)),
    scope === "selection" && notice("info", t.selectionOnly, { action: checkAll }),
    gaps.length > 0 &&
      notice("info", el("ul", {}, gaps.map(gapLine)), { title: causes.notChecked }),
  ];
}

/** @param {Gap} gap */
function gapLine({ code, place, count, excerpt }) {
  const amount = count ? ` (${causes.paragraphs(count)})` : "";
  const text = `${causes.places[place]}${amount}: ${causes.gaps[code] ?? code}`;
  return el("li", {}, text, excerpt && [" ", el("q", {}, excerpt)]);
}

/**
 * What stands in place of an empty list.
 * @param {Pane} pane
 * @param {() => void} showGuides
 */
export function placeholder({ review, host, open }, showGuides) {
  const { state } = review;
  const { guides, problem, activity, scope, paragraphs } = state;
  if (!guides && problem) {
    const { title, text } = explain(problem.error);
    const retry = problem.retry && { label: common.retry, run: problem.retry };
    return emptyState("error", title, text, retry);
  }
  if (!guides) return spinner();
  if (state.suggestions.length || state.failures.length || state.incomplete) return undefined;
  const awaitsModel = state.modelShare !== undefined;
  if (awaitsModel && state.modelStopped) return undefined;
  if (activity || awaitsModel) {
    return el("div", { class: "skeleton" }, el("div"), el("div"), el("div"));
  }
  const withText = paragraphs.filter(({ runs }) => runs.some(({ text }) => text.trim())).length;
  const awaitsText = host.name === "browser" && scope === "document" && !withText;
  if (!scope || (awaitsText && !state.gaps.length))
    return emptyState("document", t.ready, t.readyText);
  if (!withText) {
    const advice = scope === "selection" ? t.noTextSelection : t.noTextDocument;
    return emptyState("document", t.noText, state.gaps.length ? "" : advice);
  }
  const picture = hasHoles(state) ? "info" : "success";
  const showMemory = { label: t.showMemory, run: () => open("memory") };
  let result = emptyState(
    picture,
    hasHoles(state) ? t.notAllChecked : t.clean,
    t.cleanText(withText),
  );
  if (state.workedOn) result = emptyState(picture, t.finished, t.finishedText);
  else if (state.heldBack) result = emptyState(picture, t.nothingNew, t.heldBack, showMemory);
  return el("div", { class: "result" }, result, coverageReport(review, showGuides));
}
