import { button, field, notice, spinner } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { profilesOf } from "../profiles/guides.js";
import { isSpelling } from "../rules/exceptions.js";
import { removableRow } from "../rules/parts.js";
import { PERSONAL } from "../rules/strings.js";
import { t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Pane } from "../view.js"
 */

const FIRST = 5;
const PAGE = 100;

/**
 * @param {string} word
 * @param {Guide} [profile]
 */
export function addedText(word, profile) {
  return profile ? t.addedToProfile(word, profile.title) : t.added(word);
}

/** The words of a profile or the user's own, newest first. What is typed also searches them. */
export class Dictionary {
  #pane;
  /** @type {string[] | undefined} */
  #words;
  #shown = FIRST;
  /** Undefined for the user's own words. @type {Guide | undefined} */
  #profile;
  #title = el("h2");
  #select = el("select", { onchange: () => this.show(this.#select.value) });
  #choice = field(t.dictionaries, this.#select);
  #input = el("input", { type: "text", id: uniqueId(), maxlength: 1000, spellcheck: "false" });
  #message = el("div");
  #list = el("div", { class: "stack" }, spinner());

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
    const hint = el("p", { class: "hint", id: uniqueId() }, t.wordHint);
    this.#input.setAttribute("aria-describedby", hint.id);
    this.#input.addEventListener("input", () => this.#draw());
    this.#input.addEventListener("keydown", ({ key }) => key === "Enter" && this.#add());
    this.element = el("section", { class: "stack" }, [
      el("div", {}, this.#title, el("p", { class: "hint" }, t.dictionaryHint)),
      this.#choice,
      el("div", { class: "field with-button" }, [
        el("label", { for: this.#input.id }, t.word),
        this.#input,
        button(t.add, () => this.#add(), { look: "primary" }),
        hint,
      ]),
      this.#message,
      this.#list,
    ]);
  }

  /** @param {string} [guide] A profile or the personal guide. By default the document's. */
  show(guide = this.#pane.review.profile?.name ?? PERSONAL) {
    const profiles = profilesOf(this.#pane.review.state.guides ?? []);
    const profile = profiles.find(({ name }) => name === guide);
    if (profile?.name !== this.#profile?.name) fill(this.#message);
    this.#profile = profile;
    fill(this.#title, profile ? t.ofProfile(profile.title) : t.dictionary);
    fill(this.#select, [
      el("option", { value: PERSONAL }, t.personalOption),
      ...profiles.map(({ name, title }) => el("option", { value: name }, t.profileOption(title))),
    ]).value = profile?.name ?? PERSONAL;
    this.#choice.hidden = !profiles.length;
    return this.#load();
  }

  async #load() {
    const profile = this.#select.value;
    this.element.setAttribute("aria-busy", "true");
    try {
      const { words } = await this.#pane.api.get("words", { profile });
      if (profile !== this.#select.value) return;
      this.#words = words;
      this.#draw();
    } catch (error) {
      this.#words = undefined;
      const failure = problemNotice(error, () => this.#load());
      fill(this.#list, failure);
    }
    this.element.removeAttribute("aria-busy");
  }

  async #add() {
    const typed = this.#input.value.split(/[,;]/).map((word) => word.trim().replace(/\s+/g, " "));
    const add = typed.filter(Boolean);
    const fresh = add.filter((word) => !this.#words?.includes(word));
    this.#input.focus();
    if (!add.length || !add.every((word) => /\p{L}/u.test(word))) {
      fill(this.#message, notice("error", t.needsWord));
    } else if (
      await this.#change({ add }, addedText(add.join(", "), this.#profile), { remove: fresh })
    ) {
      this.#input.value = "";
      this.#draw();
    }
  }

  /**
   * @param {object} change
   * @param {string} done
   * @param {object} [reverse]
   */
  async #change(change, done, reverse) {
    const { api, review, announce } = this.#pane;
    this.element.setAttribute("aria-busy", "true");
    if (this.element.contains(document.activeElement)) this.#input.focus({ preventScroll: true });
    try {
      const body = { ...change, profile: this.#profile?.name };
      this.#words = (await api.send("POST", "words", body)).words;
      const action = reverse && { label: t.undo, run: () => this.#change(reverse, t.undone) };
      fill(this.#message, notice("success", done, { action }));
      announce(done);
      review.refresh("add" in change ? isSpelling : undefined);
      this.#draw();
      return true;
    } catch (error) {
      fill(this.#message, problemNotice(error));
      return false;
    } finally {
      this.element.removeAttribute("aria-busy");
    }
  }

  #draw() {
    if (!this.#words) return;
    const wanted = this.#input.value.trim().toLowerCase();
    const words = this.#words.filter((word) => word.toLowerCase().includes(wanted)).reverse();
    const rows = words.slice(0, this.#shown).map((word) => this.#row(word));
    const showMore = () => {
      this.#shown += PAGE;
      this.#draw();
      this.#list.querySelectorAll("button")[rows.length].focus();
    };
    const left = words.length - rows.length;
    const empty = this.#words.length ? t.notListed : t.empty;
    fill(this.#list, [
      rows.length
        ? el("ul", { class: "panel rows" }, rows)
        : el("p", { class: "panel hint" }, empty),
      left > 0 && button(t.more(left), showMore, { look: "link", small: true }),
    ]);
  }

  /** @param {string} word */
  #row(word) {
    const remove = () => this.#change({ remove: [word] }, t.removed(word), { add: [word] });
    return removableRow(word, t.remove(word), remove);
  }
}
