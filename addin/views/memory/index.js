import { forgetPreferences } from "../../review/settings.js";
import { button, confirmed, emptyState, field, notice, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { decisionRow, ruleRow, uses } from "./rows.js";
import { t } from "./strings/index.js";

/**
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane, View } from "../view.js"
 * @import { RuleRecord, RuleTitle, StoredDecision } from "./rows.js"
 *
 * @typedef {{ total: number, decisions: StoredDecision[] }} Page
 */

/** @type {View} */
export const memoryView = {
  id: "memory",
  title: () => t.title,
  stylesheet: new URL("memory.css", import.meta.url),
  create: (pane) => new MemoryView(pane),
};

const FIRST_RULES = 8;
const PAGE = 25;
const MORE = 100;

/** How each rule fared, and every stored decision. */
class MemoryView {
  element = el("div", { class: "memory page stack", tabindex: -1 });
  #pane;
  #filter = "all";
  #rulesShown = FIRST_RULES;
  #decisionsShown = PAGE;
  #loads = 0;
  /** @type {Map<string, RuleTitle>} */
  #titles = new Map();

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
  }

  /** @param {{ filter: string }} [wanted] */
  onShow(wanted) {
    this.#filter = wanted?.filter ?? this.#filter;
    this.#rulesShown = FIRST_RULES;
    this.#decisionsShown = PAGE;
    fill(this.element, spinner());
    this.#load();
  }

  async #load() {
    const load = ++this.#loads;
    this.element.setAttribute("aria-busy", "true");
    const content = await this.#content().catch((error) => this.#failure(error));
    if (load === this.#loads) this.#draw(content);
  }

  /** @returns {Promise<Child[]>} */
  async #content() {
    const { api } = this.#pane;
    /** @type {[{ rules: RuleRecord[] }, Page, Page]} */
    const [{ rules }, recent, page] = await Promise.all([
      api.get("statistics"),
      api.get("decisions"),
      this.#filteredDecisions(),
    ]);
    // Only now has the server renamed the rules whose lines have moved.
    /** @type {{ rules: RuleTitle[] }} */
    const titles = await api.get("statistics/titles");
    this.#titles = new Map(titles.rules.map((each) => [each.rule, each]));
    if (!recent.total) {
      // A browser keeps the open file even before the first decision.
      const mayKeepFiles = this.#pane.host.forget !== undefined;
      return [emptyState("history", t.empty, t.emptyText), mayKeepFiles && this.#deleteButtons()];
    }
    const fared = rules.length > 0 && this.#rules(rules, recent.decisions);
    return [fared, this.#decisions(page), this.#deleteButtons()];
  }

  /** @returns {Promise<Page>} */
  async #filteredDecisions() {
    const { api, review } = this.#pane;
    const filters = { all: {}, document: { document: review.document ?? "" } };
    const query = Reflect.get(filters, this.#filter) ?? { action: this.#filter };
    return api.get("decisions", { ...query, limit: this.#decisionsShown });
  }

  /**
   * Deleting everything is also the cure for a damaged database.
   * @param {unknown} error
   */
  #failure(error) {
    const damaged = Object(error).code === "memory-unavailable";
    return [problemNotice(error, () => this.#load()), damaged && this.#deleteButtons()];
  }

  /**
   * Redraws, and leaves the focus on the control that is now where the focused one was.
   * @param {Child[]} content
   */
  #draw(content) {
    const controls = () => [...this.element.querySelectorAll("button, select")];
    const position = controls().indexOf(/** @type {Element} */ (document.activeElement));
    fill(this.element, content).removeAttribute("aria-busy");
    if (position < 0) return;
    /** @type {HTMLElement} */ (controls()[position] ?? this.element).focus({
      preventScroll: true,
    });
  }

  /**
   * @param {RuleRecord[]} rules
   * @param {StoredDecision[]} recent
   */
  #rules(rules, recent) {
    const doubtful = rules.filter((rule) => rule.mostlyRejected && !rule.off).length;
    const urgency = (/** @type {RuleRecord} */ rule) => Number(rule.mostlyRejected || rule.off);
    rules.sort((a, b) => urgency(b) - urgency(a) || uses(b) - uses(a));
    const rows = rules.slice(0, this.#rulesShown).map((record) => {
      const example = recent.find(({ rule, original }) => rule === record.rule && original);
      return ruleRow(record, this.#titles.get(record.rule), example, () => this.#toggle(record));
    });
    return section(t.rules, t.rulesHint, [
      doubtful > 0 && notice("warning", t.doubtfulText, { title: t.doubtful(doubtful) }),
      el("ul", { class: "panel rows" }, rows),
      this.#moreButton(rules.length - rows.length, () => {
        this.#rulesShown += MORE;
      }),
    ]);
  }

  /** @param {Page} page */
  #decisions({ total, decisions }) {
    const options = Object.entries(t.filters)
      .filter(([value]) => value !== "document" || this.#pane.review.document)
      .map(([value, label]) => el("option", { value, selected: value === this.#filter }, label));
    const filter = el("select", {}, options);
    filter.addEventListener("change", () => {
      this.#filter = filter.value;
      this.#decisionsShown = PAGE;
      this.#load();
    });
    const rows = decisions.map((decision) =>
      decisionRow(decision, this.#titles.get(decision.rule), () =>
        this.#change(() => this.#forget([decision]), t.forgotten),
      ),
    );
    return section(t.stored, t.storedHint, [
      field(t.show, filter),
      rows.length ? el("ul", { class: "panel rows" }, rows) : el("p", { class: "panel" }, t.none),
      this.#moreButton(total - rows.length, () => {
        this.#decisionsShown += MORE;
      }),
    ]);
  }

  /**
   * @param {number} left
   * @param {() => void} widen
   */
  #moreButton(left, widen) {
    const showMore = () => {
      widen();
      this.#load();
    };
    return left > 0 && button(t.more(left), showMore, { look: "link", small: true });
  }

  #deleteButtons() {
    const { api, review, host } = this.#pane;
    /** @type {(title: string, remove: () => Promise<unknown>) => () => Promise<void>} */
    const asking = (title, remove) => async () => {
      if (await confirmed(title, t.deleteText, t.delete)) await this.#change(remove, t.deleted);
    };
    const document = encodeURIComponent(review.document ?? "");
    const ofDocument = () =>
      api.send("DELETE", `decisions?document=${document}`).then(() => host.forget?.("document"));
    const all = () =>
      api
        .send("DELETE", "decisions")
        .then(forgetPreferences)
        .then(() => host.forget?.("all"));
    return el("div", { class: "stack" }, [
      document && button(t.deleteDocument, asking(t.deleteDocumentTitle, ofDocument)),
      button(t.deleteAll, asking(t.deleteAllTitle, all), { icon: "trash" }),
    ]);
  }

  /** @param {RuleRecord} record */
  #toggle({ rule, off }) {
    const { api, review } = this.#pane;
    const switchOn = async () => {
      /** @type {Page} */
      const { decisions } = await api.get("decisions", { action: "ruleOff" });
      await this.#forget(decisions.filter((decision) => decision.rule === rule));
    };
    const body = { document: review.document ?? "none", decisions: [{ action: "ruleOff", rule }] };
    return this.#change(off ? switchOn : () => api.send("POST", "decisions", body));
  }

  /** @param {StoredDecision[]} decisions */
  #forget(decisions) {
    return this.#pane.api.send("POST", "decisions/undo", { ids: decisions.map(({ id }) => id) });
  }

  /**
   * @param {() => Promise<unknown>} change
   * @param {string} [announcement]
   */
  async #change(change, announcement) {
    this.element.setAttribute("aria-busy", "true");
    try {
      await change();
    } catch (error) {
      this.#draw(this.#failure(error));
      return;
    }
    if (announcement) this.#pane.announce(announcement);
    this.#pane.review.refresh();
    await this.#load();
  }
}

/**
 * @param {string} title
 * @param {string} hint
 * @param {Child[]} content
 */
function section(title, hint, content) {
  const head = el("div", {}, el("h2", {}, title), el("p", { class: "hint" }, hint));
  return el("section", { class: "stack" }, head, content);
}
