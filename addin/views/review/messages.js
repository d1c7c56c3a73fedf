/** What the review says around its list. */

import { button, emptyState, notice, spinner } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { explain, problemNotice } from "../../ui/problems.js";
import { t as common } from "../../ui/strings.js";
import { causes } from "./causes.js";
import { t } from "./strings.js";

/**
 * @import { Gap } from "../../hosts/host.js"
 * @import { Review } from "../../review/review.js"
 * @import { Report, State } from "../../review/state.js"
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
 * @param {State} state
 * @param {() => void} showMemory
 */
export function placeholder(state, showMemory) {
  const { guides, problem, activity, scope, paragraphs } = state;
  if (!guides && problem) {
    const { title, text } = explain(problem.error);
    return emptyState(
      "error",
      title,
      text,
      problem.retry && { label: common.retry, run: problem.retry },
    );
  }
  if (!guides) return spinner();
  if (state.suggestions.length || state.failures.length || state.incomplete) return undefined;
  const awaitsModel = state.modelShare !== undefined;
  if (state.missingModels.length || (awaitsModel && state.modelStopped)) return undefined;
  if (activity || awaitsModel)
    return el("div", { class: "skeleton" }, el("div"), el("div"), el("div"));
  if (!scope) return emptyState("document", t.ready, t.readyText);
  if (state.workedOn) return emptyState("success", t.finished, t.finishedText);
  if (state.heldBack) {
    return emptyState("success", t.nothingNew, t.heldBack, {
      label: t.showMemory,
      run: showMemory,
    });
  }
  const withText = paragraphs.filter(({ runs }) => runs.some(({ text }) => text.trim())).length;
  if (withText) return emptyState("success", t.clean, t.cleanText(withText));
  const advice = scope === "selection" ? t.noTextSelection : t.noTextDocument;
  return emptyState("document", t.noText, state.gaps.length ? "" : advice);
}

/**
 * @param {Report} report
 * @param {State} state
 */
export function reportText(report, { suggestions }) {
  switch (report.kind) {
    case "checked": {
      const sure = suggestions.filter(({ certainty }) => certainty === "sure").length;
      return t.found(sure, suggestions.length - sure);
    }
    case "written": {
      const { inserted, commented, uncommented, skipped, failures } = report.writing;
      const left = skipped + failures.length;
      return [
        inserted && t.inserted(inserted),
        commented && t.commented(commented),
        left && t.notInserted(left),
        uncommented && t.uncommented(uncommented),
      ]
        .filter(Boolean)
        .join(" ");
    }
    case "ignored":
      return t.ignored(report.count);
    case "amended":
      return report.text;
    case "switchedOff":
      return t.switchedOff(report.rule);
    default:
      return t[report.kind];
  }
}

/**
 * What the last action did, with a way back where there is one.
 * @param {State} state
 */
export function reportLine(state) {
  const { report } = state;
  if (!report || report.kind === "checked") return [];
  const went =
    report.kind === "written" && !report.writing.skipped && !report.writing.failures.length;
  return [
    icon(went ? "success" : "info"),
    el("p", {}, reportText(report, state)),
    "undo" in report &&
      report.undo &&
      button(common.undo, report.undo, { look: "link", small: true }),
  ];
}
