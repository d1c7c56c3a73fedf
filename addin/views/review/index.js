import { button, checkbox, enable, progress } from "../../ui/controls.js";
import { el, fill, spoken } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { menuButton } from "../../ui/menu.js";
import { guidePicker } from "./guide-picker.js";
import { SuggestionList } from "./list.js";
import { alerts, caveats, placeholder, reportLine, reportText } from "./messages.js";
import { ModelOffer } from "./model-offer.js";
import { t } from "./strings.js";

/**
 * @import { State } from "../../review/state.js"
 * @import { Pane, View } from "../view.js"
 */

/** @type {View} */
export const reviewView = {
  id: "review",
  title: () => t.title,
  stylesheet: new URL("review.css", import.meta.url),
  create: (pane) => new ReviewView(pane),
};

/** Guides and Check at the top, the suggestions in the middle, and Insert at the bottom. */
class ReviewView {
  #pane;
  #picking = false;
  #guideButton = button("", () => this.#togglePicker());
  #checkButton = button(t.check, () => this.#check("document"));
  #checkMenu = menuButton({ name: t.checkOptions, icon: "down" }, () => [
    { label: t.checkDocument, run: () => this.#check("document") },
    { label: t.checkSelection, run: () => this.#check("selection") },
  ]);
  #alerts = el("div", { class: "review-alerts" });
  #caveats = el("div", { class: "review-notices stack" });
  #picker = el("div");
  #placeholder = el("div");
  #body = el("div", { class: "review-body" });
  #list;
  #progress;
  #modelProgress;
  /** They are kept, since one may be showing a download. @type {Map<string, ModelOffer>} */
  #offers = new Map();
  #report = el("div", { class: "review-report" });
  #comments;
  #insertButton;
  #footer;

  /** @param {Pane} pane */
  constructor(pane) {
    const { review } = pane;
    this.#pane = pane;
    this.#list = new SuggestionList(pane, this.#body);
    this.#progress = progress(() => review.cancel());
    this.#modelProgress = progress(() => review.modelReading.cancel());
    this.#modelProgress.element.setAttribute("aria-busy", "true");
    this.#comments = checkbox(t.withComments, review.state.withComments, (ticked) =>
      review.setComments(ticked),
    );
    this.#insertButton = button(t.insert, () => review.insertSure(), { look: "primary" });
    this.#guideButton.className = "button guide-button";
    this.#footer = el("div", { class: "review-footer stack" }, [
      this.#progress.element,
      this.#modelProgress.element,
      this.#report,
      this.#insertButton,
      this.#comments,
    ]);
    const split = el("div", { class: "split-button" }, this.#checkButton, this.#checkMenu);
    this.element = el("div", { class: "review" }, [
      el("div", { class: "review-toolbar" }, this.#guideButton, split),
      this.#alerts,
      fill(this.#body, this.#caveats, this.#picker, this.#placeholder, this.#list.element),
      this.#footer,
    ]);
    review.subscribe((state, before) => this.#update(state, before));
    this.#update(review.state);
  }

  /** The list cannot measure its rows while it is hidden, so it has not drawn new ones. */
  onShow() {
    this.#list.update();
  }

  /** @param {"document" | "selection"} scope */
  #check(scope) {
    this.#pick(false);
    this.#pane.review.check(scope);
  }

  /** A guide may have been added or mended since they were listed. */
  #togglePicker() {
    this.#pick(!this.#picking);
    if (this.#picking) this.#pane.review.reloadGuides();
  }

  /** @param {boolean} picking */
  #pick(picking) {
    this.#picking = picking;
    const { review } = this.#pane;
    fill(this.#picker, picking && guidePicker(review.state.guides ?? [], review));
    this.#update(review.state, review.state);
    this.#list.update();
    this.#body.scrollTop = 0;
  }

  /**
   * @param {State} state
   * @param {State} [before]
   */
  #update(state, before) {
    const { review, announce, open } = this.#pane;
    /** @param {(keyof State)[]} keys */
    const changed = (...keys) => !before || keys.some((key) => state[key] !== before[key]);
    const hadFocus = this.element.contains(document.activeElement);
    const idleChanged = !state.activity !== !before?.activity;

    if (changed("problem", "stopped", "guides")) fill(this.#alerts, alerts(review));
    if (changed("missing", "notices", "gaps", "scope", "incomplete", "modelStopped")) {
      fill(this.#caveats, this.#modelOffers(state), caveats(review));
    }
    const listChanged = changed("suggestions", "failures", "modelStopped");
    if (idleChanged || listChanged || changed("guides", "problem", "scope")) {
      fill(
        this.#placeholder,
        placeholder(state, () => open("memory")),
      );
    }
    this.#caveats.hidden = this.#picking && !state.missing.length;
    this.#placeholder.hidden = this.#picking;
    this.#list.element.hidden = this.#picking;
    if (changed("report")) fill(this.#report, reportLine(state));
    this.element.setAttribute("aria-busy", String(state.busy));
    this.#updateToolbar(state);
    this.#updateFooter(state);
    if (changed("suggestions", "failures", "current")) this.#list.update();
    if (changed("current")) this.#list.revealCurrent();
    if (state.failures.length > (before?.failures.length ?? 0) + 1) this.#body.scrollTop = 0;
    if (changed("report") && state.report) announce(reportText(state.report, state));

    if (hadFocus && !hasVisibleFocus(this.element)) this.#checkButton.focus();
    if (!state.guides) return;
    if (changed("opened")) this.#pick(!state.chosen.length);
    else if (changed("guides") && (this.#picking || !state.chosen.length)) this.#pick(true);
  }

  /** @param {State} state */
  #modelOffers({ missingModels }) {
    return missingModels.map((missing) => {
      const offer = this.#offers.get(missing.language) ?? new ModelOffer(this.#pane, missing);
      this.#offers.set(missing.language, offer);
      return offer.element;
    });
  }

  /** @param {State} state */
  #updateToolbar({ guides, chosen, activity, suggestions, scope }) {
    const titles = chosen.map((name) => guides?.find((each) => each.name === name)?.title ?? name);
    const label = titles.length > 1 ? chosen.join(" + ") : (titles[0] ?? t.chooseGuide);
    if (this.#guideButton.dataset.label !== label) {
      this.#guideButton.dataset.label = label;
      const text = el("span", { class: "one-line", title: titles.join("\n") }, label);
      fill(this.#guideButton, spoken(`${t.guides}: `), text, icon("down"));
    }
    this.#guideButton.setAttribute("aria-expanded", String(this.#picking));
    enable(this.#guideButton, Boolean(guides) && activity?.name !== "writing");
    for (const control of [this.#checkButton, this.#checkMenu]) {
      enable(control, chosen.length > 0 && !activity);
      control.classList.toggle("primary", this.#picking || !scope || !suggestions.length);
    }
  }

  /** @param {State} state */
  #updateFooter({ activity, suggestions, modelShare, modelStopped }) {
    const sure = suggestions.filter(({ certainty }) => certainty === "sure").length;
    if (activity) this.#progress.update(t[activity.name], activity.share);
    fill(this.#insertButton, t.insertSure(sure));
    this.#progress.element.hidden = !activity;
    this.#modelProgress.update(t.modelReading, modelShare || undefined);
    this.#modelProgress.element.hidden =
      Boolean(activity) || modelStopped || modelShare === undefined;
    this.#report.hidden = Boolean(activity) || !this.#report.firstChild;
    this.#insertButton.hidden = !sure || this.#picking;
    enable(this.#insertButton, !activity);
    this.#comments.hidden =
      !suggestions.length || this.#picking || !this.#pane.review.takesComments;
    this.#footer.hidden = [...this.#footer.children].every((part) => part.hasAttribute("hidden"));
  }
}

/**
 * False once the button that had the focus has been removed or hidden.
 * @param {HTMLElement} element
 */
function hasVisibleFocus(element) {
  return element.contains(document.activeElement) && !document.activeElement?.closest("[hidden]");
}
