import { spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { heading } from "../rules/parts.js";
import { ProfileList } from "./list.js";
import { movingPage } from "./moving.js";
import { ProfilePage } from "./page.js";
import { t } from "./strings.js";

/**
 * @import { Action } from "../../ui/controls.js"
 * @import { Pane, View } from "../view.js"
 *
 * @typedef {{ text: string, kind?: "error", action?: Action }} Done What the next page tells.
 *
 * @typedef {object} Route How a page leads on.
 * @property {(done?: Done) => Promise<void>} back To the list.
 * @property {(name: string, done?: Done) => Promise<void>} open A profile's page.
 * @property {() => Promise<void>} move The page that moves the user's own rules.
 * @property {(number: number, wasInUse: boolean) => Promise<void>} restore A deleted profile.
 */

/**
 * `pane.open("profiles", wanted)` opens `{ profile: NAME }`, imports `{ file }`, or with
 * `{ move: true }` offers to move the user's own rules.
 * @type {View}
 */
export const profilesView = {
  id: "profiles",
  title: () => t.title,
  stylesheet: new URL("profiles.css", import.meta.url),
  create: (pane) => new ProfilesView(pane),
};

/** The list of profiles, or in its place one page. */
class ProfilesView {
  element = el("div", { class: "profiles rules" });
  #page = el("div", { class: "rule-page", hidden: true });
  #pane;
  #list;
  #pagesShown = 0;
  /** The name of the profile whose page is in sight. @type {string | undefined} */
  #opened;
  /** @type {ProfilePage | undefined} */
  #profilePage;
  /** @type {Route} */
  #route = {
    back: (done) => {
      const opened = this.#opened;
      this.#pagesShown += 1;
      this.#opened = undefined;
      fill(this.#page).hidden = true;
      this.#list.element.hidden = false;
      return this.#list.resume(done, opened);
    },
    open: (name, done) => {
      const page = new ProfilePage(this.#pane, this.#route, name);
      this.#profilePage = page;
      return this.#show(name, () => page.load(done));
    },
    move: () => this.#show(undefined, () => movingPage(this.#pane, this.#route)),
    restore: (number, wasInUse) => this.#list.restore(number, wasInUse),
  };

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
    this.#list = new ProfileList(pane, this.#route);
    fill(this.element, this.#list.element, this.#page);
    pane.review.subscribe(({ chosen }, before) => {
      if (chosen.join() === before.chosen.join() || !this.element.offsetParent) return;
      if (this.#page.hidden) this.#list.load();
      else this.#profilePage?.drawUse();
    });
  }

  /** @param {{ profile?: string, file?: File, move?: boolean }} [wanted] */
  async onShow({ profile = this.#opened, file, move } = {}) {
    if (file) {
      await this.#route.back();
      this.#list.import(file);
    } else if (move) this.#route.move();
    else if (profile) this.#route.open(profile);
    else if (this.#page.hidden) this.#list.load();
  }

  /**
   * Shows a page once it has loaded, unless the user has gone elsewhere meanwhile.
   * @param {string | undefined} name
   * @param {() => Promise<HTMLElement>} load
   */
  async #show(name, load) {
    const page = ++this.#pagesShown;
    const keepsFocus = document.activeElement?.getAttribute("role") === "tab";
    this.#opened = name;
    this.#list.element.hidden = true;
    fill(this.#page, spinner()).hidden = false;
    const content = await load().catch((error) => {
      const failure = problemNotice(error, () => this.#show(name, load));
      return el("div", { class: "page stack" }, heading(t.profile, this.#route), failure);
    });
    if (page !== this.#pagesShown) return;
    const title = fill(this.#page, content).querySelector("h2");
    if (!keepsFocus) title?.focus();
  }
}
