import { textOf } from "../../review/suggestions.js";
import { inSentence } from "../../ui/changes.js";
import { button } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { t as ruleWords } from "../rules/strings.js";
import { t } from "./strings/index.js";

/**
 * @import { Paragraph } from "../../hosts/host.js"
 * @import { Found } from "../../review/suggestions.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Preview } from "./preview.js"
 */

/** A list shows so many rows at first, and so many more with each press. */
export const FIRST = 5;
export const MORE = 50;

/** Shows what an import leaves out, what it would change in the text, and its notices. */
export class Effects {
  #leftOut = new RowList();
  #hits = new RowList();
  #notices = new RowList();
  elements = [this.#leftOut, this.#hits, this.#notices].map((list) => list.element);

  /**
   * @param {Preview} preview
   * @param {Paragraph[] | undefined} paragraphs Undefined while the document is being read.
   * @param {boolean} isUnreadable
   */
  update({ leftOut, leftOutCount, hits, sureCount, notices }, paragraphs, isUnreadable) {
    const causes = leftOut.map(({ label, line, cause }) => [
      el("strong", {}, t.row(line), label && ` (${label})`),
      el("p", {}, cause),
    ]);
    this.#leftOut.update(t.leftOut(leftOutCount), causes, leftOutCount);
    const remarks = notices.map((text) => [text]);
    this.#notices.update(t.notices, remarks, notices.length);

    const texts = new Map(paragraphs?.map((each) => [each.id, textOf(each)]));
    let count = [...texts.values()].some((text) => text.trim()) ? t.noPlaces : t.noDocument;
    if (isUnreadable) count = t.unread;
    if (hits.total) count = t.sureAndAsks(sureCount, hits.total - sureCount);
    const places = hits.suggestions.map((hit) => hitRow(hit, texts.get(hit.paragraph) ?? ""));
    this.#hits.update(t.inDocument, places, hits.total, paragraphs ? count : t.reading);
  }
}

/** A titled list that is hidden while it has nothing to say. */
class RowList {
  #section = section();
  #shown = FIRST;
  element = this.#section.element;

  /**
   * @param {string} heading
   * @param {Child[][]} rows
   * @param {number} total With those that the server did not send.
   * @param {string} [hint]
   */
  update(heading, rows, total, hint) {
    const { title, body } = this.#section;
    const items = rows.slice(0, this.#shown).map((row) => el("li", {}, row));
    const showMore = () => {
      this.#shown += MORE;
      this.update(heading, rows, total, hint);
    };
    if (body.contains(document.activeElement)) title.focus({ preventScroll: true });
    this.element.hidden = !total && !hint;
    fill(title, heading);
    fill(body, [
      hint && el("p", { class: "hint" }, hint),
      items.length > 0 && el("ul", { class: "panel rows" }, items),
      moreLink(total - items.length, items.length < rows.length && showMore),
    ]);
  }
}

export function section() {
  const title = el("h3", { tabindex: -1 });
  const body = el("div", { class: "stack" });
  return { title, body, element: el("div", { class: "stack" }, title, body) };
}

/**
 * @param {number} left
 * @param {false | (() => void)} show
 */
export function moreLink(left, show) {
  if (!left) return false;
  if (!show) return el("p", { class: "hint" }, t.andMore(left));
  return button(t.showMore(left), show, { look: "link", small: true });
}

/**
 * @param {Found} hit
 * @param {string} text Its paragraph.
 */
function hitRow(hit, text) {
  const { replacements, certainty } = hit;
  const wordings = replacements.length > 1 && replacements.map((each) => each.text).join(" / ");
  return [
    el("p", {}, inSentence(text, hit, replacements.length === 1 ? replacements[0].edits : [])),
    certainty === "ask" &&
      el("p", {}, el("span", { class: "badge" }, ruleWords.asks), wordings && ` ${wordings}`),
  ];
}
