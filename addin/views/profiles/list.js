import { button, notice, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { base64 } from "../../ui/files.js";
import { explain, problemNotice } from "../../ui/problems.js";
import { mistakeList } from "../rules/importing.js";
import { disclosure } from "../rules/parts.js";
import { PERSONAL, t as rules } from "../rules/strings.js";
import { outermost, profilesOf } from "./guides.js";
import { createProfile } from "./naming.js";
import { t } from "./strings.js";
import { teamNotice, teamSection } from "./team.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Pane } from "../view.js"
 * @import { Done, Route } from "./index.js"
 *
 * @typedef {object} Contents What a profile or the personal guide holds itself.
 * @property {number} ruleCount
 * @property {string[]} words
 * @property {{ rule: string, text: string }[]} exceptions
 */

/** The profiles, what applies to all of them, the team's folder, and the deleted profiles. */
export class ProfileList {
  #pane;
  #route;
  #loads = 0;
  #message = el("div", { class: "stack" });
  #body = el("div", { class: "profile-sections stack" }, spinner());
  #newButton = button(t.newProfile, () => this.#create(), { look: "primary", icon: "add" });

  /**
   * @param {Pane} pane
   * @param {Route} route
   */
  constructor(pane, route) {
    this.#pane = pane;
    this.#route = route;
    const input = el("input", { type: "file", accept: ".toml", hidden: true });
    input.addEventListener("change", () => {
      const [file] = input.files ?? [];
      if (file) this.import(file);
      input.value = "";
    });
    const importButton = button(t.import, () => input.click(), { icon: "folder" });
    this.element = el("div", { class: "rule-list page stack" }, [
      el("p", {}, t.intro),
      el("div", { class: "buttons" }, this.#newButton, importButton, input),
      this.#message,
      this.#body,
    ]);
  }

  /**
   * Comes back from a page.
   * @param {Done} [done]
   * @param {string} [opened] The profile whose row is to have the focus.
   */
  async resume(done, opened) {
    this.#newButton.focus();
    this.#tell(
      done && notice(done.kind ?? "success", done.text, { ...done, onClose: () => this.#tell() }),
    );
    if (done) this.#pane.announce(done.text);
    await this.load();
    const rows = /** @type {HTMLElement[]} */ ([...this.#body.querySelectorAll(".rule-row")]);
    const row = rows.find(({ dataset }) => dataset.profile === opened);
    if (!done && document.activeElement === this.#newButton) row?.focus();
  }

  async load() {
    const { api, review } = this.#pane;
    const load = ++this.#loads;
    this.element.setAttribute("aria-busy", "true");
    const content = await Promise.all([api.get("guides"), api.get("profiles")]).then(
      ([{ guides, team }, { personal, deleted }]) => {
        if (JSON.stringify(guides) !== JSON.stringify(review.state.guides)) review.reloadGuides();
        return [
          teamNotice(team, () => this.load()),
          this.#rows(guides),
          personal && this.#personal(personal, profilesOf(guides).length > 0),
          el("div", {}, [
            teamSection(api, team, guides, (text) => this.#teamSaved(text)),
            deleted.length > 0 && this.#deleted(deleted),
          ]),
        ];
      },
      (error) => [problemNotice(error, () => this.load())],
    );
    if (load !== this.#loads) return;
    if (this.#body.contains(document.activeElement)) this.#newButton.focus();
    fill(this.#body, content);
    this.element.removeAttribute("aria-busy");
  }

  /**
   * @param {File} file
   * @param {"replace" | "rename"} [ifTaken]
   */
  async import(file, ifTaken) {
    const { api, review } = this.#pane;
    this.#tell(spinner());
    try {
      const body = { name: file.name, data: await base64(file), ifTaken };
      const { name } = await api.send("POST", "profile/import", body);
      if (review.profile?.name === name) review.chooseProfile(name);
      else review.reloadGuides();
      this.#tell();
      await this.#route.open(name, { text: t.imported });
    } catch (error) {
      const { title, text } = explain(error, t.notImported(file.name));
      if (Object(error).code === "name-taken") this.#askAbout(file, text);
      else this.#tell(notice("error", mistakeList(text), { title, onClose: () => this.#tell() }));
    }
  }

  /**
   * @param {number} number Of a deleted profile.
   * @param {boolean} [wasInUse]
   */
  async restore(number, wasInUse) {
    const { api, review } = this.#pane;
    this.#tell(spinner());
    try {
      const { name } = await api.send("POST", "profile/restore", { number });
      await (wasInUse ? review.chooseProfile(name) : review.reloadGuides());
      await this.resume({ text: t.restored });
    } catch (error) {
      this.#tell(problemNotice(error));
    }
  }

  /**
   * @param {File} file
   * @param {string} title
   */
  #askAbout(file, title) {
    const keepBoth = button(t.keepBoth, () => this.import(file, "rename"), { small: true });
    const choices = el("div", { class: "buttons" }, [
      keepBoth,
      button(t.replace, () => this.import(file, "replace"), { small: true }),
      button(rules.cancel, () => this.#tell(), { small: true, look: "subtle" }),
    ]);
    this.#tell(notice("warning", [el("p", {}, t.taken), choices], { title }));
    this.#pane.announce(title);
    keepBoth.focus();
  }

  async #create() {
    const name = await createProfile(this.#pane);
    if (name) await this.#route.open(name);
  }

  /** @param {Guide[]} guides */
  #rows(guides) {
    const rows = profilesOf(guides).map(({ name, title, origin, includes, error }) => {
      const bases = outermost(guides, includes).map((guide) => guide.title);
      const attributes = { type: "button", class: "rule-row", "data-profile": name };
      const row = el("button", { ...attributes, onclick: () => this.#route.open(name) }, [
        el("span", { class: "rule-facts" }, [
          el("strong", {}, title),
          this.#pane.review.state.chosen.includes(name) && el("span", { class: "badge" }, t.inUse),
          origin === "team" && el("span", { class: "badge" }, t.teamBadge),
        ]),
        el("span", { class: "hint" }, error && !bases.length ? t.hasMistakes : bases.join(" · ")),
      ]);
      return el("li", {}, row);
    });
    if (!rows.length) return el("p", { class: "panel hint" }, t.none);
    return el("ul", { class: "panel rows" }, rows);
  }

  /**
   * @param {Contents} contents
   * @param {boolean} hasProfiles
   */
  #personal({ ruleCount, words, exceptions }, hasProfiles) {
    const counts = [t.rules(ruleCount), t.words(words.length), t.exceptions(exceptions.length)];
    const canMove = hasProfiles && ruleCount + words.length + exceptions.length > 0;
    const show = () => this.#pane.open("rules", { guide: PERSONAL });
    return el("section", { class: "stack" }, [
      el("div", {}, el("h2", {}, t.personal), el("p", { class: "hint" }, t.personalHint)),
      el("p", {}, counts.join(" · ")),
      el("div", { class: "buttons" }, [
        button(rules.showPersonal, show, { small: true }),
        canMove && button(rules.moveToProfile, () => this.#route.move(), { small: true }),
      ]),
    ]);
  }

  /** @param {{ number: number, title: string }[]} deleted */
  #deleted(deleted) {
    const rows = deleted.map(({ number, title }) => {
      const run = () => this.restore(number);
      const control = button(t.restore, run, {
        small: true,
        name: rules.labelled(t.restore, title),
      });
      return el("li", { class: "removable" }, el("span", {}, title), control);
    });
    return disclosure(t.deletedProfiles, [el("ul", { class: "panel rows" }, rows)]);
  }

  /** @param {string} text */
  #teamSaved(text) {
    this.#pane.review.refresh();
    return this.resume({ text });
  }

  /** @param {HTMLElement} [content] */
  #tell(content) {
    if (this.#message.contains(document.activeElement)) this.#newButton.focus();
    fill(this.#message, content);
  }
}
