import { button, emptyState, field, notice, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { teamNotice } from "../profiles/team.js";
import { Importer, mistakeList } from "./importing.js";
import { ruleRow } from "./rows.js";
import { guideTitle, PERSONAL, t } from "./strings.js";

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
  #unused = el("div", { class: "stack" });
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
      this.#unused,
    ]);
    this.#importer.takeDrops(this.element);
    pane.review.subscribe(({ chosen }, before) => {
      if (chosen.join() !== before.chosen.join()) this.#guide = undefined;
    });
  }

  /** The profile that new rules and exceptions go into: the listed one, or else the document's. */
  get profile() {
    const listed = this.guides.find(({ name, profile }) => profile && name === this.#guide);
    return listed ?? this.#pane.review.profile;
  }

  /** @param {string} guide The one to list from the next `load` on. */
  prefer(guide) {
    this.#guide = guide;
    this.#search.value = "";
    this.#shown = PAGE;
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
        guide && listedNotices(t.aboutGuide(guideTitle(guide)), guide.notices),
        this.#personalNote(guide),
        ...(isUnusable ? [] : this.#rows(rules, total)),
        guide && !guide.profile && this.#importer.deleteButton(guide),
      ]);
      fill(this.#unused, listedNotices(t.unusedFiles, notices));
    };
  }

  /**
   * Returns the guide that the user picked, or else the last of the review's that is not shipped.
   * @param {Guide[]} guides
   */
  #existing(guides) {
    const names = [ALL, PERSONAL, ...guides.map(({ name }) => name)];
    if (this.#guide !== undefined && names.includes(this.#guide)) return this.#guide;
    const isOwn = (/** @type {string} */ name) =>
      guides.some((guide) => guide.name === name && guide.origin !== "shipped");
    return this.#pane.review.state.chosen.filter(isOwn).at(-1) ?? PERSONAL;
  }

  /**
   * Says that the user's own rules apply in every profile, where the two could be confused.
   * @param {Guide} [listed]
   */
  #personalNote(listed) {
    const hasOwn = this.guides.some(({ name, ruleCount }) => name === PERSONAL && ruleCount);
    if (!hasOwn || !this.guides.some(({ profile }) => profile)) return undefined;
    if (listed?.profile) {
      const action = { label: t.showPersonal, run: () => this.#choose(PERSONAL) };
      return notice("info", t.personalAsWell, { action });
    }
    const action = {
      label: t.moveToProfile,
      run: () => this.#pane.open("profiles", { move: true }),
    };
    return listed?.name === PERSONAL && notice("info", t.personalEverywhere, { action });
  }

  /** @param {Guide[]} guides */
  #drawGuides(guides) {
    const groups = Object.entries(t.origins).map(([origin, label]) => {
      const options = guides
        .filter((guide) => (guide.profile ? "profile" : guide.origin) === origin)
        .filter(({ name }) => name !== PERSONAL)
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
      ruleRow(rule, this.guides, () => {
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
function brokenNotice(guide) {
  const { error, ruleCount } = guide;
  const content = [mistakeList(error ?? ""), ruleCount > 0 && el("p", {}, t.lastGood)];
  return notice("warning", content, { title: t.hasMistakes(guideTitle(guide)) });
}
