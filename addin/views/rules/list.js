import { button, emptyState, field, notice, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { Importer, mistakeList } from "./importing.js";
import { ruleRow } from "./rows.js";
import { guideTitle, PERSONAL, t } from "./strings.js";
import { teamNotice, teamSection } from "./team.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane } from "../view.js"
 * @import { Rule } from "./rows.js"
 */

const PAGE = 30;
const MOST = 10_000;
const SEARCH_DELAY_MS = 200;
const ALL = "";

/** The rules of one guide or of all, with a search. */
export class RuleList {
  /** As they were last listed. @type {Guide[]} */
  guides = [];
  #pane;
  #open;
  #importer;
  /** @type {string | undefined} */
  #guide;
  /** The rule whose page was last opened. @type {string | undefined} */
  #opened;
  #shown = PAGE;
  #loads = 0;
  #timer = 0;
  #select = el("select", { onchange: () => this.#onSelect() });
  #search = el("input", { type: "text", maxlength: 300, oninput: () => this.#searchSoon() });
  #message = el("div", { class: "stack" });
  #count = el("p", { class: "hint", role: "status" });
  #results = el("div", { class: "stack" }, spinner());
  #team = el("div", { class: "stack" });
  #newButton;

  /**
   * @param {Pane} pane
   * @param {(rule: string) => void} open
   * @param {() => void} create
   */
  constructor(pane, open, create) {
    this.#pane = pane;
    this.#open = open;
    this.#newButton = button(t.newRule, create, { look: "primary", icon: "add" });
    this.#importer = new Importer(pane, this.#message, (name) => {
      this.#search.value = "";
      return this.#choose(name);
    });
    this.element = el("div", { class: "rule-list page stack" }, [
      el("div", { class: "buttons" }, this.#newButton, this.#importer.controls),
      this.#message,
      el("div", { class: "stack" }, field(t.guide, this.#select), field(t.search, this.#search)),
      el("div", { class: "stack" }, this.#count, this.#results),
      this.#team,
    ]);
    this.#importer.takeDrops(this.element);
  }

  /**
   * Comes back from a rule's page, to where the user left.
   * @param {{ text: string, rule?: string }} [done] With a rule that was added.
   */
  async resume(done) {
    const close = () => fill(this.#message);
    fill(this.#message, done && notice("success", done.text, { onClose: close }));
    if (done) this.#pane.announce(done.text);
    if (done?.rule) {
      this.#guide = done.rule.split(":")[0];
      this.#search.value = "";
    }
    const opened = this.#opened;
    this.#opened = undefined;
    this.#newButton.focus();
    await this.load();
    if (!done && document.activeElement === this.#newButton) this.#row(opened)?.focus();
  }

  async load() {
    const load = ++this.#loads;
    this.element.setAttribute("aria-busy", "true");
    const draw = await this.#fetch().catch((error) => () => {
      fill(this.#count);
      const failure = problemNotice(error, () => this.load());
      fill(this.#results, failure);
    });
    if (load !== this.#loads) return;
    const hadFocus = this.#results.contains(document.activeElement);
    draw();
    if (hadFocus) this.#search.focus({ preventScroll: true });
    this.element.removeAttribute("aria-busy");
  }

  /** @returns {Promise<() => void>} Draws what was fetched. */
  async #fetch() {
    const { api, review } = this.#pane;
    const { guides, team, notices } = await api.get("guides");
    if (JSON.stringify(guides) !== JSON.stringify(review.state.guides)) review.reloadGuides();
    const name = this.#existing(guides);
    const guide = guides.find((/** @type {Guide} */ each) => each.name === name);
    const query = { search: this.#search.value, limit: this.#shown, ...(name && { guide: name }) };
    const isUnusable = guide?.error && !guide.ruleCount;
    const { total, rules } = isUnusable ? { total: 0, rules: [] } : await api.get("rules", query);
    return () => {
      this.#guide = name;
      this.guides = guides;
      this.#drawGuides(guides);
      fill(this.#count, total > 0 && t.rules(total));
      const away = teamNotice(team, () => this.load());
      fill(this.#results, [
        away,
        guide?.error && !(away && guide.origin === "team") && brokenNotice(guide),
        guide && listedNotices(t.aboutGuide(guide.name), guide.notices),
        ...(isUnusable ? [] : this.#rows(rules, total)),
        guide && this.#importer.deleteButton(guide),
      ]);
      const wasOpen = this.#team.querySelector("details")?.open;
      fill(this.#team, listedNotices(t.unusedFiles, notices), teamSection(team, guides, wasOpen));
    };
  }

  /**
   * The guide to show: the one that the user picked, or else the last that the review uses.
   * @param {Guide[]} guides
   */
  #existing(guides) {
    const names = [ALL, PERSONAL, ...guides.map(({ name }) => name)];
    const wanted = [this.#guide, this.#pane.review.state.chosen.at(-1)];
    return wanted.find((name) => name !== undefined && names.includes(name)) ?? PERSONAL;
  }

  /** @param {Guide[]} guides */
  #drawGuides(guides) {
    const groups = Object.entries(t.origins).map(([origin, label]) => {
      const options = guides
        .filter((guide) => guide.origin === origin && guide.name !== PERSONAL)
        .map((guide) => el("option", { value: guide.name }, guideTitle(guide)));
      return options.length > 0 && el("optgroup", { label }, options);
    });
    fill(this.#select, [
      el("option", { value: PERSONAL }, t.personal),
      el("option", { value: ALL }, t.allGuides),
      ...groups,
    ]).value = this.#guide ?? PERSONAL;
  }

  /**
   * @param {Rule[]} rules
   * @param {number} total
   * @returns {Child[]}
   */
  #rows(rules, total) {
    if (!total) return [this.#nothing()];
    const rows = rules.map((rule) =>
      ruleRow(rule, () => {
        this.#opened = rule.id;
        this.#open(rule.id);
      }),
    );
    const showMore = async () => {
      this.#shown = Math.min(this.#shown * 3, MOST);
      await this.load();
      this.#rowButtons()[rules.length]?.focus();
    };
    const hasMore = total > rules.length && this.#shown < MOST;
    return [
      el("ul", { class: "panel rows" }, rows),
      hasMore && button(t.more(total - rules.length), showMore, { look: "link", small: true }),
    ];
  }

  #nothing() {
    const word = this.#search.value.trim();
    if (!word) return emptyState("document", t.noRules, t.noRulesText);
    const everywhere = { label: t.searchAll, run: () => this.#choose(ALL) };
    const action = this.#guide === ALL ? undefined : everywhere;
    return emptyState("document", t.noMatch, t.noMatchText(word), action);
  }

  #rowButtons() {
    return /** @type {HTMLElement[]} */ ([...this.#results.querySelectorAll(".rule-row")]);
  }

  /** @param {string | undefined} id */
  #row(id) {
    return this.#rowButtons().find((row) => row.dataset.rule === id);
  }

  /** @param {string} guide */
  #choose(guide) {
    this.#guide = guide;
    this.#shown = PAGE;
    return this.load();
  }

  #onSelect() {
    fill(this.#message);
    this.#choose(this.#select.value);
  }

  #searchSoon() {
    this.#loads += 1;
    this.#shown = PAGE;
    this.element.setAttribute("aria-busy", "true");
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.load(), SEARCH_DELAY_MS);
  }
}

/**
 * @param {string} title
 * @param {string[]} notices
 */
function listedNotices(title, notices) {
  return notices.length > 0 && notice("warning", mistakeList(notices.join("\n")), { title });
}

/** @param {Guide} guide */
function brokenNotice({ name, error, ruleCount }) {
  const content = [mistakeList(error ?? ""), ruleCount > 0 && el("p", {}, t.lastGood)];
  return notice("warning", content, { title: t.hasMistakes(name) });
}
