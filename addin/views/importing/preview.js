import { button, checkbox, enable, field, notice } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { explain, isCancellation } from "../../ui/problems.js";
import { currentParagraphs } from "../rules/reading.js";
import { ListColumns } from "./columns.js";
import { Effects, FIRST, MORE, moreLink, section } from "./effects.js";
import { PlannedRow } from "./planned-row.js";
import { t } from "./strings/index.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Paragraph } from "../../hosts/host.js"
 * @import { Found } from "../../review/suggestions.js"
 * @import { Pane } from "../view.js"
 * @import { Choice, List } from "./columns.js"
 * @import { Edit, Planned } from "./planned-row.js"
 *
 * @typedef {{ name: string, data: string, profile?: string }} Upload
 * @typedef {{ name: string, inProfile: boolean, ruleCount: number }} Saved
 *
 * @typedef {object} Preview The server's answer; docs/import.md describes it.
 * @property {string} name
 * @property {boolean} whole
 * @property {boolean} isProfile
 * @property {{ replaceable: boolean } | null} taken
 * @property {List[]} lists
 * @property {Planned[]} rules
 * @property {number} ruleCount
 * @property {number} usedCount
 * @property {number} wordCount
 * @property {boolean} canSave
 * @property {{ label: string, line: number, cause: string }[]} leftOut
 * @property {number} leftOutCount
 * @property {string[]} notices
 * @property {{ total: number, suggestions: Found[] }} hits
 * @property {number} sureCount
 */

const MOST_RULES = 1000;
const TYPING_DELAY_MS = 300;

/** Shows what importing a file would do, and lets the user change that before it is saved. */
export class PreviewDialog {
  #pane;
  #upload;
  #preview;
  #settings = {
    /** @type {(Choice & { list: number })[]} */
    choices: [],
    /** @type {Record<string, Edit>} */
    edits: {},
    ask: false,
    inflect: false,
  };
  #limit = FIRST;
  /** Undefined while the document is being read. @type {Paragraph[] | undefined} */
  #paragraphs;
  #request = new AbortController();
  #timer = 0;
  #isUnreadable = false;
  #isSaving = false;
  /** @type {Map<string, PlannedRow>} */
  #rows = new Map();
  #lists;
  #ifTaken = el("select");
  #rules = section();
  #effects = new Effects();
  #problem = el("div");
  #ruleList = el("ul", { class: "panel planned" });
  #moreRules = el("div");
  #summary = el("p", { class: "hint", role: "status" });
  #confirm = button(t.confirm, () => this.#save(), { look: "primary" });
  #dialog;
  /** @type {Saved | undefined} */
  #saved;

  /**
   * @param {Pane} pane
   * @param {Upload} upload
   * @param {Preview} preview The first, with nothing chosen yet.
   * @param {Guide} [profile]
   */
  constructor(pane, upload, preview, profile) {
    this.#pane = pane;
    this.#upload = upload;
    this.#preview = preview;
    this.#lists = preview.lists.map(
      (list, place) =>
        new ListColumns(list, place, preview.lists, (choice) => this.#choose(place, choice)),
    );
    fill(this.#rules.body, preview.whole ? [] : this.#switches(), this.#ruleList, this.#moreRules);
    const title = el("h2", { id: uniqueId(), tabindex: -1, autofocus: true }, t.title(upload.name));
    const cancel = button(t.cancel, () => this.#isSaving || this.#dialog.close());
    this.#dialog = el("dialog", { class: "dialog import-preview", "aria-labelledby": title.id }, [
      el("div", { class: "page stack" }, [
        el("div", { class: "stack" }, title, ...this.#destination(profile)),
        ...this.#lists.map((list) => list.element),
        ...this.#effects.elements,
        this.#rules.element,
      ]),
      el("div", { class: "import-footer stack" }, [
        this.#problem,
        this.#summary,
        el("div", { class: "buttons" }, cancel, this.#confirm),
      ]),
    ]);
    this.#dialog.addEventListener("cancel", (event) => this.#isSaving && event.preventDefault());
  }

  /** @returns {Promise<Saved | undefined>} Undefined if the user cancels. */
  show() {
    this.#draw();
    document.body.append(this.#dialog);
    this.#dialog.showModal();
    this.#readDocument();
    return new Promise((resolve) => {
      this.#dialog.addEventListener("close", () => {
        this.#stop();
        this.#dialog.remove();
        resolve(this.#saved);
      });
    });
  }

  /** @param {Guide} [profile] */
  #destination(profile) {
    const { name, whole, taken } = this.#preview;
    const title = profile && (profile.title || profile.name);
    const intoProfile = title && (whole ? t.besideProfile(title) : t.intoProfile(title));
    const where = intoProfile || t.asGuide;
    fill(this.#ifTaken, [
      el("option", { value: "rename" }, t.keepBoth),
      el("option", { value: "replace" }, t.replace),
    ]);
    return [
      el("p", {}, `${where} ${t.nothingSaved}`),
      taken?.replaceable && field(t.taken(name), this.#ifTaken, t.takenReplace),
      taken && !taken.replaceable && el("p", { class: "hint" }, t.takenKeep(name)),
    ];
  }

  #switches() {
    const switchOf = (/** @type {"ask" | "inflect"} */ key, /** @type {string} */ hint) =>
      checkbox([t.all[key], el("span", { class: "hint" }, hint)], false, (on) => {
        this.#settings[key] = on;
        for (const edit of Object.values(this.#settings.edits)) delete edit[key];
        this.#refresh();
      });
    return [switchOf("ask", t.askHint), switchOf("inflect", t.inflectHint)];
  }

  /**
   * @param {number} list
   * @param {Choice} choice
   */
  #choose(list, choice) {
    const others = this.#settings.choices.filter((each) => each.list !== list);
    this.#settings.choices = [...others, { ...choice, list }];
    this.#refresh();
  }

  async #readDocument() {
    this.#dialog.setAttribute("aria-busy", "true");
    this.#paragraphs = await currentParagraphs(this.#pane).catch(() => {
      this.#isUnreadable = true;
      return [];
    });
    if (this.#dialog.open && !this.#isSaving) this.#refresh();
  }

  #stop() {
    clearTimeout(this.#timer);
    this.#request.abort();
    this.#request = new AbortController();
  }

  #refresh(delay = 0) {
    this.#stop();
    this.#dialog.setAttribute("aria-busy", "true");
    const { signal } = this.#request;
    this.#timer = window.setTimeout(async () => {
      const paragraphs = this.#paragraphs;
      const body = { ...this.#upload, ...this.#settings, paragraphs, limit: this.#limit };
      try {
        this.#preview = await this.#pane.api.send("POST", "import/preview", body, { signal });
        this.#draw();
      } catch (error) {
        if (isCancellation(error)) return;
        this.#fail(error, t.noPreview, { label: t.retry, run: () => this.#refresh() });
        enable(this.#confirm, false);
      }
      if (paragraphs) this.#dialog.removeAttribute("aria-busy");
    }, delay);
  }

  async #save() {
    this.#stop();
    this.#isSaving = true;
    enable(this.#confirm, false);
    this.#dialog.setAttribute("aria-busy", "true");
    fill(this.#summary, t.importing);
    try {
      const body = { ...this.#upload, ...this.#settings, ifTaken: this.#ifTaken.value };
      this.#saved = await this.#pane.api.send("POST", "import/save", body);
      this.#dialog.close();
    } catch (error) {
      this.#draw();
      this.#fail(error, t.notImported(this.#upload.name));
    }
    this.#isSaving = false;
    this.#dialog.removeAttribute("aria-busy");
  }

  /**
   * @param {unknown} error
   * @param {string} fallback
   * @param {import("../../ui/controls.js").Action} [action]
   */
  #fail(error, fallback, action) {
    const { title, text } = explain(error, fallback);
    fill(this.#problem, notice("error", text, { title, action }));
  }

  #draw() {
    const { lists, usedCount, wordCount, leftOutCount, hits, canSave } = this.#preview;
    if (this.#problem.contains(document.activeElement)) this.#confirm.focus();
    fill(this.#problem);
    for (const [place, list] of lists.entries()) this.#lists[place].update(list);
    this.#drawRules();
    this.#effects.update(this.#preview, this.#paragraphs, this.#isUnreadable);
    const facts = [
      t.rules(usedCount),
      wordCount > 0 && t.words(wordCount),
      leftOutCount > 0 && t.leftOut(leftOutCount),
      hits.total > 0 && t.places(hits.total),
    ];
    fill(this.#summary, facts.filter(Boolean).join(" · "));
    enable(this.#confirm, canSave);
  }

  /** A row keeps its elements, so that an answer does not disturb the user's typing in it. */
  #drawRules() {
    const { rules, ruleCount } = this.#preview;
    const known = this.#rows;
    this.#rows = new Map();
    for (const rule of rules) {
      const id = `${rule.id} ${rule.key}`;
      const edit = (/** @type {Edit} */ change) => {
        const { edits } = this.#settings;
        edits[rule.key] = { ...edits[rule.key], ...change };
        this.#refresh(change.find || change.replace ? TYPING_DELAY_MS : 0);
      };
      this.#rows.set(id, (known.get(id) ?? new PlannedRow(edit)).update(rule));
    }
    const elements = [...this.#rows.values()].map((row) => row.element);
    const drawn = [...this.#ruleList.children];
    if (drawn.every((element, place) => element === elements[place])) {
      this.#ruleList.append(...elements.slice(drawn.length));
    } else fill(this.#ruleList, elements);
    this.#ruleList.hidden = !rules.length;
    fill(this.#rules.title, t.rules(ruleCount));
    const showMore = () => {
      /** @type {HTMLElement} */ (
        elements.at(-1)?.querySelector("summary") ?? this.#rules.title
      ).focus();
      this.#limit += MORE;
      this.#refresh();
    };
    fill(
      this.#moreRules,
      moreLink(ruleCount - rules.length, rules.length < MOST_RULES && showMore),
    );
  }
}
