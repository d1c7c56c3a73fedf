import { groupBy } from "../../lists.js";
import { itemsOf } from "../../review/items.js";
import { firstChoice } from "../../review/suggestions.js";
import { revision, visible } from "../../ui/changes.js";
import { button } from "../../ui/controls.js";
import { el, spoken } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { number } from "../../ui/language.js";
import { menuButton } from "../../ui/menu.js";
import { WindowedList } from "../../ui/windowed-list.js";
import { appearanceOf, card, failureCard } from "./card.js";
import { titleOf, wordsOf } from "./naming.js";
import { t } from "./strings.js";

/**
 * @import { Item } from "../../review/items.js"
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Action } from "../../ui/controls.js"
 * @import { Row } from "../../ui/windowed-list.js"
 * @import { Pane } from "../view.js"
 */

/** With more cards than this, groups start collapsed, which gives an overview. */
const MANY = 30;

/** What could not be inserted, then the sure suggestions and the asks, each grouped by rule. */
export class SuggestionList {
  #pane;
  #list;
  /** Whether each group is open. @type {Map<string, boolean>} */
  #open = new Map();
  /** @type {Map<string, Item[]>} */
  #groups = new Map();
  #isPreview = false;

  /**
   * @param {Pane} pane
   * @param {HTMLElement} scroller
   */
  constructor(pane, scroller) {
    this.#pane = pane;
    this.#list = new WindowedList(scroller);
    this.element = this.#list.element;
  }

  update() {
    const { state } = this.#pane.review;
    const items = state.inOrder ? [] : itemsOf(state);
    this.#groups = groupBy(items, ([first]) => groupKey(first));
    // How the groups of a document's beginning were shown says nothing about the whole.
    if (this.#isPreview && !state.previewing) this.#open.clear();
    this.#isPreview = state.previewing;
    const standing = new Set(state.suggestions.map(groupKey));
    for (const key of this.#open.keys()) if (!standing.has(key)) this.#open.delete(key);
    const startOpen = items.length <= MANY || this.#groups.size === 1;
    for (const key of this.#groups.keys()) this.#open.set(key, this.#open.get(key) ?? startOpen);
    this.#list.show([
      ...this.#failureRows(),
      ...this.#section("sure", t.sure),
      ...this.#section("ask", t.asks),
    ]);
  }

  /** Opens the current suggestion's group and scrolls to it. */
  revealCurrent() {
    const { current } = this.#pane.review.state;
    const items = [...this.#groups.values()].flat();
    const [suggestion] = items.find((item) => item.some(({ key }) => key === current)) ?? [];
    if (!suggestion) return;
    this.#setOpen([groupKey(suggestion)], true);
    this.#list.reveal(suggestion.key);
  }

  /**
   * @param {string[]} keys
   * @param {boolean} open
   */
  #setOpen(keys, open) {
    for (const key of keys) this.#open.set(key, open);
    this.update();
  }

  /** @returns {Row[]} */
  #failureRows() {
    const { review } = this.#pane;
    const { failures, current } = review.state;
    if (!failures.length) return [];
    const dismiss = { label: t.dismissAll, run: () => review.dismiss(review.state.failures) };
    return [
      headingRow("failed", t.failed, failures.length, dismiss),
      ...failures.map((failure) => ({
        key: `failed ${failure.suggestion.key}`,
        state: [failure, failure.suggestion.key === current],
        height: 120,
        draw: () => failureCard(failure, this.#pane),
      })),
    ];
  }

  /**
   * @param {Suggestion["certainty"]} certainty
   * @param {string} title
   * @returns {Row[]}
   */
  #section(certainty, title) {
    const groups = [...this.#groups].filter(([, [[first]]]) => first.certainty === certainty);
    if (!groups.length) return [];
    // Groups keep the places that they first had, however the list shrinks.
    const order = new Map([...this.#open.keys()].map((key, index) => [key, index]));
    groups.sort(([a], [b]) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    const keys = groups.map(([key]) => key);
    const anyOpen = keys.some((key) => this.#open.get(key));
    const label = anyOpen ? t.foldAll : t.unfoldAll;
    const count = groups.reduce((sum, [, members]) => sum + members.flat().length, 0);
    const fold = { label, run: () => this.#setOpen(keys, !anyOpen) };
    return [
      headingRow(certainty, title, count, fold, keys.join()),
      ...groups.flatMap(([key, members]) => this.#groupRows(key, members)),
    ];
  }

  /**
   * @param {string} key
   * @param {Item[]} items
   * @returns {Row[]}
   */
  #groupRows(key, items) {
    const members = items.flat();
    const open = this.#open.get(key) ?? false;
    const { current } = this.#pane.review.state;
    const head = {
      key,
      state: [open, members.length, appearanceOf(items[0])],
      height: open ? 38 : 54,
      draw: () => this.#groupHead(key, members, open),
    };
    const cards = (open ? items : []).map((item) => {
      const [suggestion] = item;
      const isLast = item === items.at(-1);
      const draw = () => el("div", { class: isLast ? "last" : "" }, card(suggestion, this.#pane));
      const state = [appearanceOf(item), suggestion.key === current, isLast];
      return { key: suggestion.key, state, height: 116, draw };
    });
    return [head, ...cards];
  }

  /**
   * @param {string} key
   * @param {Suggestion[]} members
   * @param {boolean} open
   */
  #groupHead(key, members, open) {
    const [first] = members;
    const title = titleOf(first, this.#pane.review.state);
    const hint = open ? title : t.labelled(title, first.message);
    const toggle = el(
      "button",
      { type: "button", "aria-expanded": open, onclick: () => this.#setOpen([key], !open) },
      icon(open ? "down" : "right"),
      el("span", { class: "group-text" }, [
        !open && el("span", { class: "one-line" }, summary(members)),
        el("span", { class: "one-line hint", title: hint }, hint),
      ]),
      spoken(", "),
      el("span", { class: "badge" }, number(members.length)),
    );
    const options = { name: t.groupMore(wordsOf(first)), small: true };
    const more = menuButton({ ...options, look: "subtle" }, () => this.#groupActions(key));
    return el("div", { class: open ? "group open" : "group" }, el("h3", {}, toggle), more);
  }

  /**
   * @param {string} key
   * @returns {Action[]}
   */
  #groupActions(key) {
    const { review } = this.#pane;
    const members = this.#groups.get(key)?.flat() ?? [];
    const writable = members.filter(({ byHand }) => !byHand);
    const choices = writable.filter((each) => each.replacements.length === 1).map(firstChoice);
    const insert = { label: t.insertGroup(choices.length), run: () => review.insert(choices) };
    const comment = {
      label: t.commentGroup,
      run: () => review.insert(writable.map((suggestion) => ({ suggestion }))),
    };
    return [
      ...(choices.length ? [insert] : []),
      ...(review.takesComments && writable.length ? [comment] : []),
      { label: t.ignoreGroup(members.length), run: () => review.ignore(members) },
      { label: t.ruleOff, run: () => review.switchOff(members[0].rule) },
    ];
  }
}

/** @param {Suggestion} suggestion */
function groupKey({ certainty, rule }) {
  return `${certainty} ${rule}`;
}

/**
 * @param {string} key
 * @param {string} title
 * @param {number} count
 * @param {Action} action
 * @param {string} [covers] Changes when the action would do something else.
 * @returns {Row}
 */
export function headingRow(key, title, count, { label, run }, covers) {
  const draw = () =>
    el("div", { class: "section" }, [
      el("h2", {}, title, " ", el("span", { class: "count" }, number(count))),
      button(label, run, { look: "link", small: true }),
    ]);
  return { key, state: [count, label, covers], height: 38, draw };
}

/**
 * A group's first few different changes, which say more to an editor than the rule's name.
 * @param {Suggestion[]} members
 */
function summary(members) {
  const different = [...groupBy(members.slice(0, 50), ({ original }) => original.toLowerCase())];
  return different
    .slice(0, 3)
    .flatMap(([, [{ original, replacements }]], index) => [
      index > 0 && el("span", { class: "between", "aria-hidden": true }, ", "),
      ...(replacements.length === 1
        ? revision(original, replacements[0].text)
        : [el("mark", {}, visible(original)), spoken("; ")]),
    ]);
}
