import { filtered } from "../../review/items.js";
import { button, checkbox, enable, progress } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { t as common } from "../../ui/strings.js";
import { reportText, stepName } from "./naming.js";
import { t } from "./strings.js";

/**
 * @import { Review } from "../../review/review.js"
 * @import { State } from "../../review/state.js"
 * @import { Shown } from "./index.js"
 */

/** Milliseconds. A progress bar for each decision on a card would only make the pane jump. */
const PATIENCE = 700;

/** Progress, what the last action did, Undo, and the button for the sure corrections. */
export class Footer {
  #review;
  #progress;
  #modelProgress;
  #said = el("div", { class: "said" });
  #undo;
  #inserted;
  #report;
  #insertSure;
  #comments;
  #isSlow = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {Shown} */
  #shown = "suggestions";

  /**
   * @param {Review} review
   * @param {() => void} toggleInserted
   */
  constructor(review, toggleInserted) {
    this.#review = review;
    this.#progress = progress(() => review.cancel());
    this.#modelProgress = progress(() => review.modelReading.cancel());
    this.#modelProgress.element.setAttribute("aria-busy", "true");
    this.#undo = button(common.undo, () => review.undo(), { look: "link", small: true });
    this.#undo.setAttribute("aria-keyshortcuts", "Z Control+Z");
    this.#inserted = button("", toggleInserted, {
      look: "subtle",
      icon: "history",
      name: t.insertedChanges,
      small: true,
    });
    this.#report = el("div", { class: "review-report" }, this.#said, this.#undo, this.#inserted);
    this.#insertSure = button(t.insert, () => review.insertSure(), { look: "primary" });
    this.#insertSure.setAttribute("aria-keyshortcuts", "S");
    this.#comments = checkbox(t.withComments, review.state.withComments, (ticked) =>
      review.setComments(ticked),
    );
    this.element = el("div", { class: "review-footer stack" }, [
      this.#progress.element,
      this.#modelProgress.element,
      this.#report,
      this.#insertSure,
      this.#comments,
    ]);
  }

  /**
   * @param {State} state
   * @param {State | undefined} before
   * @param {Shown} shown What the view's body shows.
   */
  update(state, before, shown) {
    const { activity, suggestions, modelShare, modelStopped, history, report, deciding } = state;
    if (!activity !== !before?.activity) this.#time(activity);
    const isLong = activity && (!deciding.size || this.#isSlow);
    this.#shown = shown;
    if (activity) this.#progress.update(t[activity.name], activity.share);
    this.#progress.element.hidden = !isLong;
    this.#modelProgress.update(t.modelReading, modelShare || undefined);
    this.#modelProgress.element.hidden =
      Boolean(isLong) || modelStopped || modelShare === undefined;

    if (report !== before?.report) fill(this.#said, reportLine(state));
    const last = history.at(-1);
    this.#undo.hidden = !last;
    if (history !== before?.history) this.#undo.title = last ? stepName(last) : "";
    this.#inserted.hidden = shown !== "inserted" && !history.some((step) => step.written?.length);
    this.#inserted.setAttribute("aria-pressed", String(shown === "inserted"));
    this.#report.hidden = Boolean(isLong) || !(last || this.#said.firstChild);

    const sure = filtered(state).filter(({ certainty }) => certainty === "sure").length;
    fill(this.#insertSure, t.insertSure(sure));
    this.#insertSure.hidden = !sure || shown !== "suggestions";
    enable(this.#insertSure, !activity || deciding.size > 0);
    this.#comments.hidden =
      !suggestions.length || shown !== "suggestions" || !this.#review.takesComments;
    this.element.hidden = [...this.element.children].every((part) => part.hasAttribute("hidden"));
  }

  /** @param {State["activity"]} activity It has just begun or, if undefined, ended. */
  #time(activity) {
    clearTimeout(this.#timer);
    this.#isSlow = false;
    if (!activity) return;
    this.#timer = setTimeout(() => {
      this.#isSlow = true;
      this.update(this.#review.state, this.#review.state, this.#shown);
    }, PATIENCE);
  }
}

/** @param {State} state */
function reportLine(state) {
  const { report } = state;
  if (!report || report.kind === "checked") return [];
  const went =
    report.kind === "written" && !report.writing.skipped && !report.writing.failures.length;
  return [icon(went ? "success" : "info"), el("p", {}, reportText(report, state))];
}
