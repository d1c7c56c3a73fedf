import { button, enable } from "../../ui/controls.js";
import { el, fill, spoken } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { menuButton } from "../../ui/menu.js";
import { coverageReport, coverageSummary } from "./coverage.js";
import { Footer } from "./footer.js";
import { guidePicker } from "./guide-picker.js";
import { InsertedList } from "./inserted-list.js";
import { listenToKeys } from "./keys.js";
import { SuggestionList } from "./list.js";
import { alerts, caveats, placeholder } from "./messages.js";
import { ModeBar } from "./mode-bar.js";
import { ModelOffer } from "./model-offer.js";
import { reportText } from "./naming.js";
import { Stage } from "./stage.js";
import { t } from "./strings.js";

/**
 * @import { State } from "../../review/state.js"
 * @import { Pane, View } from "../view.js"
 *
 * @typedef {"suggestions" | "guides" | "inserted"} Shown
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
  /** What the body shows. @type {Shown} */
  #shown = "suggestions";
  #guideButton = button("", () => this.#toggle("guides"));
  #checkButton = button(t.check, () => this.#check("document"));
  #checkMenu = menuButton({ name: t.checkOptions, icon: "down" }, () => [
    { label: t.checkDocument, run: () => this.#check("document") },
    { label: t.checkSelection, run: () => this.#check("selection") },
  ]);
  #alerts = el("div", { class: "review-alerts" });
  #caveats = el("div", { class: "review-notices stack" });
  #picker = el("div");
  #placeholder = el("div");
  #summary = el("summary");
  #coverage = el("div");
  #details = el("details", { class: "review-coverage" }, this.#summary, this.#coverage);
  #body = el("div", { class: "review-body" });
  #modes;
  #list;
  #stage;
  #inserted;
  #footer;
  /** They are kept, since one may be showing a download. @type {Map<string, ModelOffer>} */
  #offers = new Map();

  /** @param {Pane} pane */
  constructor(pane) {
    const { review } = pane;
    this.#pane = pane;
    this.#list = new SuggestionList(pane, this.#body);
    this.#stage = new Stage(pane);
    this.#inserted = new InsertedList(pane, this.#body, () => this.#show("suggestions"));
    this.#modes = new ModeBar(review, () => this.#stage.element.focus());
    this.#footer = new Footer(review, () => this.#toggle("inserted"));
    this.#guideButton.className = "button guide-button";
    const split = el("div", { class: "split-button" }, this.#checkButton, this.#checkMenu);
    this.element = el("div", { class: "review" }, [
      el("div", { class: "review-toolbar" }, this.#guideButton, split),
      this.#modes.element,
      this.#alerts,
      fill(this.#body, [
        this.#caveats,
        this.#picker,
        this.#placeholder,
        this.#details,
        this.#stage.element,
        this.#list.element,
        this.#inserted.element,
      ]),
      this.#footer.element,
    ]);
    listenToKeys(this.element, pane);
    review.subscribe((state, before) => this.#update(state, before));
    this.#update(review.state);
  }

  /** The lists cannot measure their rows while they are hidden, so they have not drawn new ones. */
  onShow() {
    this.#update(this.#pane.review.state, this.#pane.review.state);
    this.#list.update();
  }

  /** @param {"document" | "selection"} scope */
  async #check(scope) {
    this.#show("suggestions");
    await this.#pane.review.check(scope);
    if (document.activeElement === this.#checkButton) this.#stage.element.focus();
  }

  /**
   * A guide may have been added or mended since they were listed.
   * @param {Shown} part
   */
  #toggle(part) {
    this.#show(this.#shown === part ? "suggestions" : part);
    if (this.#shown === "guides") this.#pane.review.reloadGuides();
  }

  /** @param {Shown} part */
  #show(part) {
    const { state } = this.#pane.review;
    const hadFocus = this.element.contains(document.activeElement);
    const close = () => this.#show("suggestions");
    this.#shown = part;
    fill(this.#picker, part === "guides" && guidePicker(state.guides ?? [], this.#pane, close));
    this.#update(state, state);
    this.#body.scrollTop = 0;
    (part === "inserted" ? this.#inserted : this.#list).update();
    if (hadFocus) this.#keepFocus();
  }

  /**
   * @param {State} state
   * @param {State} [before]
   */
  #update(state, before) {
    const { review, announce } = this.#pane;
    /** @param {(keyof State)[]} keys */
    const changed = (...keys) => !before || keys.some((key) => state[key] !== before[key]);
    const hadFocus = this.element.contains(document.activeElement);
    const idleChanged = !state.activity !== !before?.activity;
    const isListing = this.#shown === "suggestions";

    if (changed("problem", "stopped", "guides")) fill(this.#alerts, alerts(review));
    if (changed("missing", "notices", "gaps", "scope", "incomplete", "modelStopped")) {
      fill(this.#caveats, this.#modelOffers(state), caveats(review));
    }
    const listChanged = changed("suggestions", "failures", "modelStopped");
    if (idleChanged || listChanged || changed("guides", "problem", "scope")) {
      const showGuides = () => this.#show("guides");
      fill(this.#placeholder, placeholder(this.#pane, showGuides));
      fill(this.#summary, coverageSummary(state));
      if (changed("coverage")) fill(this.#coverage, coverageReport(review, showGuides));
    }
    this.#caveats.hidden = !isListing && !state.missing.length;
    this.#placeholder.hidden = !isListing;
    this.#modes.element.hidden = !isListing || !state.suggestions.length;
    this.#details.hidden = this.#modes.element.hidden || state.previewing;
    this.#list.element.hidden = !isListing;
    this.#inserted.element.hidden = this.#shown !== "inserted";
    this.element.setAttribute("aria-busy", String(state.busy));
    this.#updateToolbar(state);
    this.#footer.update(state, before, this.#shown);
    if (changed("suggestions", "category", "inOrder")) this.#modes.update(state);
    if (changed("report") && state.report) announce(reportText(state.report, state));
    const wasHidden = this.#stage.element.hidden;
    this.#stage.update(state, isListing && state.inOrder);
    if (wasHidden && document.activeElement === this.#checkButton) this.#stage.element.focus();
    if (changed("suggestions", "failures", "current", "inOrder", "category", "deciding", "apart")) {
      this.#list.update();
    }
    if (this.#shown === "inserted" && changed("suggestions")) this.#inserted.update();
    if (changed("current", "inOrder")) this.#list.revealCurrent();
    if (state.failures.length > (before?.failures.length ?? 0) + 1) this.#body.scrollTop = 0;

    if (hadFocus) this.#keepFocus();
    if (!state.guides) return;
    const mustChoose = !state.chosen.length && !state.automatic;
    if (changed("opened")) this.#show(mustChoose ? "guides" : "suggestions");
    else if (changed("guides") && (this.#shown === "guides" || mustChoose)) this.#show("guides");
  }

  /** Gives the focus to the stage or to Check, once the control that had it is removed or hidden. */
  #keepFocus() {
    const active = document.activeElement;
    if (this.element.contains(active) && !active?.closest("[hidden]")) return;
    (this.#stage.element.hidden ? this.#checkButton : this.#stage.element).focus();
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
  #updateToolbar({ guides, chosen, automatic, activity, suggestions, scope, deciding }) {
    const titles = chosen.map((name) => guides?.find((each) => each.name === name)?.title ?? name);
    const label = titles.join(" + ") || (automatic ? t.automaticGuides : t.chooseGuide);
    if (this.#guideButton.dataset.label !== label) {
      this.#guideButton.dataset.label = label;
      const text = el("span", { class: "one-line", title: titles.join("\n") }, label);
      fill(this.#guideButton, spoken(`${t.guides}: `), text, icon("down"));
    }
    this.#guideButton.setAttribute("aria-expanded", String(this.#shown === "guides"));
    enable(this.#guideButton, Boolean(guides) && activity?.name !== "writing");
    for (const control of [this.#checkButton, this.#checkMenu]) {
      enable(control, (automatic || chosen.length > 0) && (!activity || deciding.size > 0));
      control.classList.toggle(
        "primary",
        this.#shown === "guides" || !scope || !suggestions.length,
      );
    }
  }
}
