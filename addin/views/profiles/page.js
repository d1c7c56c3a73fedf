import { button, checkbox, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { explain } from "../../ui/problems.js";
import { t as common } from "../../ui/strings.js";
import { mistakeList } from "../rules/importing.js";
import { disclosure, heading, removableRow } from "../rules/parts.js";
import { changes } from "../rules/rows.js";
import { t as rules } from "../rules/strings.js";
import { baseGuidesOf, CHECKS } from "./guides.js";
import { askName } from "./naming.js";
import { t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Rule } from "../rules/rows.js"
 * @import { Pane } from "../view.js"
 * @import { Done, Route } from "./index.js"
 * @import { Contents } from "./list.js"
 *
 * @typedef {Contents & Switches} Profile
 * @typedef {object} Switches
 * @property {string} title
 * @property {boolean} editable
 * @property {string[]} bases Names of guides, with the checks.
 * @property {string[]} spare
 * @property {Rule[]} switchedOff
 */

const DOWNLOAD_LIFETIME_MS = 60_000;

/** One profile with its switches. Each is saved as it is flipped. */
export class ProfilePage {
  element = el("div", { class: "page stack" });
  #pane;
  #route;
  #name;
  #message = el("div", { class: "profile-message" });
  #use = el("div", { class: "stack" });
  #queue = Promise.resolve();
  #waiting = 0;

  /**
   * @param {Pane} pane
   * @param {Route} route
   * @param {string} name
   */
  constructor(pane, route, name) {
    this.#pane = pane;
    this.#route = route;
    this.#name = name;
  }

  /** @param {Done} [done] */
  async load(done) {
    const { api, open } = this.#pane;
    const name = this.#name;
    /** @type {[Profile, { guides: Guide[] }]} */
    const [profile, { guides }] = await Promise.all([
      api.get("profile", { name }),
      api.get("guides"),
    ]);
    const { origin, error } = guides.find((guide) => guide.name === name) ?? {};
    const [showRules, showWords] = ["rules", "words"].map(
      (view) => () => open(view, { guide: name }),
    );
    this.#tell(done?.text);
    this.drawUse();
    return fill(this.element, [
      heading(profile.title, this.#route, t.profile),
      this.#use,
      error && notice("warning", mistakeList(error), { title: rules.aboutGuide(profile.title) }),
      (!profile.editable || origin === "team") &&
        notice("info", profile.editable ? t.shared : t.readOnly),
      el("div", { class: "buttons" }, [
        button(t.rules(profile.ruleCount), showRules, { icon: "right", small: true }),
        button(t.words(profile.words.length), showWords, { icon: "right", small: true }),
      ]),
      el("fieldset", { class: "profile-sections stack", disabled: !profile.editable }, [
        this.#checks(profile, guides),
        this.#bases(profile, guides, origin === "team"),
      ]),
      this.#message,
      el("div", { class: "buttons profile-actions" }, [
        profile.editable && button(t.rename, () => this.#rename(profile.title)),
        button(t.duplicate, () => this.#duplicate(profile.title)),
        button(t.export, () => this.#export()),
        origin === "personal" && button(t.delete, () => this.#delete(profile.title)),
      ]),
    ]);
  }

  /** Shows whether the document uses the profile. */
  drawUse() {
    const { review } = this.#pane;
    const isUsed = review.state.chosen.includes(this.#name);
    const run = () => review.chooseProfile(isUsed ? undefined : this.#name);
    const hadFocus = this.#use.contains(document.activeElement);
    const content = isUsed
      ? notice("success", t.used, { action: { label: t.stopUsing, run } })
      : button(t.use, run, { look: "primary" });
    fill(this.#use, content);
    if (hadFocus) this.#use.querySelector("button")?.focus();
  }

  /**
   * @param {Profile} profile
   * @param {Guide[]} guides
   */
  #checks({ bases }, guides) {
    const checks = CHECKS.flatMap((check) => guides.find(({ name }) => name === check) ?? []);
    const boxes = checks.map(({ name, title }) => this.#switch("bases", name, title, bases));
    return group(t.checks, "", boxes);
  }

  /**
   * The bases in use come first, also one that is missing, so that it can be taken out.
   * @param {Profile} profile
   * @param {Guide[]} guides
   * @param {boolean} isShared
   */
  #bases(profile, guides, isShared) {
    const { bases } = profile;
    const box = (/** @type {string} */ name) => {
      const title = guides.find((guide) => guide.name === name)?.title ?? name;
      return this.#switch("bases", name, title, bases);
    };
    const others = baseGuidesOf(guides)
      .filter(({ origin }) => !isShared || origin === "team" || origin === "shipped")
      .filter(({ name }) => !bases.includes(name))
      .map(({ name }) => box(name));
    const used = bases.filter((name) => !CHECKS.includes(name)).map(box);
    return el("div", { class: "stack" }, [
      group(t.bases, t.basesHint, used),
      el("div", {}, [
        others.length > 0 && disclosure(t.moreBases, others, !used.length),
        this.#zones(profile),
        this.#exceptions(profile),
        this.#switchedOff(profile),
      ]),
    ]);
  }

  /** @param {Profile} profile */
  #zones({ spare }) {
    const boxes = Object.entries(t.zoneNames).map(([zone, label]) =>
      this.#switch("spare", zone, label, spare),
    );
    return disclosure(t.zones, [el("p", { class: "hint" }, t.zonesHint), ...boxes]);
  }

  /** @param {Profile} profile */
  #exceptions({ exceptions }) {
    const rows = exceptions.map((exception) => {
      const text = exception.text.replaceAll("\\*", "*");
      const row = removableRow(text, rules.removeException(text), async () => {
        if (await this.#save({ removeExceptions: [exception] })) removeRow(row);
      });
      return row;
    });
    return (
      rows.length > 0 && disclosure(rules.exceptions, [el("ul", { class: "panel rows" }, rows)])
    );
  }

  /** @param {Profile} profile */
  #switchedOff({ switchedOff }) {
    const rows = switchedOff.map((rule) => {
      const switchOn = async () => {
        if (await this.#save({ rules: { [rule.id]: true } })) removeRow(row);
      };
      const row = el("li", { class: "removable" }, [
        el("span", { class: "rule-changes" }, changes(rule)),
        button(t.switchOn, switchOn, { small: true }),
      ]);
      return row;
    });
    return rows.length > 0 && disclosure(t.switchedOff, [el("ul", { class: "panel rows" }, rows)]);
  }

  /**
   * @param {"bases" | "spare"} kind
   * @param {string} name
   * @param {string} label
   * @param {string[]} on
   */
  #switch(kind, name, label, on) {
    const box = checkbox(label, on.includes(name), async (ticked) => {
      const isSaved = await this.#save({ [kind]: { [name]: ticked } });
      if (!isSaved) /** @type {HTMLInputElement} */ (box.control).checked = !ticked;
    });
    return box;
  }

  /** @param {object} change */
  #save(change) {
    const { api, review, announce } = this.#pane;
    return this.#attempt(async () => {
      await api.send("POST", "profile/save", { name: this.#name, ...change });
      if (review.profile?.name === this.#name) review.chooseProfile(this.#name);
      announce(t.saved);
    });
  }

  /** @param {string} value */
  async #rename(value) {
    const { api, review } = this.#pane;
    const name = await askName({ title: t.renameTitle, confirm: t.rename, value }, (title) =>
      api.send("POST", "profile/save", { name: this.#name, title }),
    );
    if (!name) return;
    if (review.profile?.name === name) review.chooseProfile(name);
    else review.reloadGuides();
    await this.#route.open(name);
  }

  /** @param {string} original */
  async #duplicate(original) {
    const { api, review } = this.#pane;
    const words = { title: t.duplicateTitle, confirm: t.duplicate, value: t.copyName(original) };
    const name = await askName(words, (title) =>
      api.send("POST", "profile/duplicate", { name: this.#name, title }),
    );
    if (!name) return;
    review.reloadGuides();
    await this.#route.open(name);
  }

  /** Word on a Mac ignores downloads from a pane, so in Word the server saves the file. */
  #export() {
    const { api, host } = this.#pane;
    return this.#attempt(async () => {
      const body = { name: this.#name, save: host.name === "word" };
      const { fileName, text, savedAs } = await api.send("POST", "profile/export", body);
      if (!savedAs) {
        const href = URL.createObjectURL(new Blob([text], { type: "application/toml" }));
        el("a", { href, download: fileName }).click();
        setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
      }
      this.#tell(t.exported(savedAs ?? fileName));
    });
  }

  /** @param {string} title */
  #delete(title) {
    const { api, review } = this.#pane;
    return this.#attempt(async () => {
      const wasInUse = review.profile?.name === this.#name;
      const { number } = await api.send("POST", "profile/delete", { name: this.#name });
      if (wasInUse) review.chooseProfile(undefined);
      const action = { label: common.undo, run: () => this.#route.restore(number, wasInUse) };
      await this.#route.back({ text: t.deleted(title), action });
    });
  }

  /**
   * Runs an action after the earlier ones, and shows its failure.
   * @param {() => Promise<void>} action
   * @returns {Promise<boolean>} Whether it succeeded.
   */
  async #attempt(action) {
    this.#waiting += 1;
    this.element.setAttribute("aria-busy", "true");
    const running = this.#queue.then(() => fill(this.#message)).then(action);
    this.#queue = running.catch(() => undefined);
    try {
      await running;
      return true;
    } catch (error) {
      const { title, text } = explain(error);
      fill(this.#message, notice("error", text, { title })).scrollIntoView({ block: "nearest" });
      return false;
    } finally {
      this.#waiting -= 1;
      this.element.setAttribute("aria-busy", String(this.#waiting > 0));
    }
  }

  /** @param {string} [text] */
  #tell(text) {
    fill(this.#message, text && notice("success", text)).scrollIntoView({ block: "nearest" });
    if (text) this.#pane.announce(text);
  }
}

/**
 * @param {string} title
 * @param {string} hint
 * @param {Child[]} controls
 */
export function group(title, hint, controls) {
  const legend = el("legend", {}, el("h3", {}, title), hint && el("p", { class: "hint" }, hint));
  return el("fieldset", { class: "stack" }, legend, controls);
}

/** Hands the focus to the title of the row's section. @param {HTMLElement} row */
function removeRow(row) {
  row.closest("details")?.querySelector("summary")?.focus();
  row.remove();
}
