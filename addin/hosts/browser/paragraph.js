/** Draws a file's paragraph. What is no part of its present text has the class "aside". */

import { textOf } from "../../review/suggestions.js";
import { struck, visible } from "../../ui/changes.js";
import { el } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { causes } from "../../views/review/causes.js";
import { present, revisions } from "./revised.js";
import { t } from "./strings/index.js";

/**
 * @import { Suggestion } from "../../review/suggestions.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Span } from "../host.js"
 * @import { Revised } from "./revised.js"
 */

/**
 * @param {Revised} revised
 * @param {Suggestion[]} suggestions
 * @param {Span | undefined} highlighted
 * @param {string} visit Begins the keys of the changes that the review can undo.
 */
export function drawParagraph(revised, suggestions, highlighted, visit) {
  const paragraph = present(revised);
  const { style = "", place = "body", list } = paragraph;
  const text = textOf(paragraph);
  const standing = suggestions.filter((suggestion) => suggestion.text === text);
  const look = /^(title|subtitle|heading [1-3])$/i.test(style) && style.toLowerCase();
  return el(
    "p",
    {
      "data-place": place,
      "data-look": look || (list && "item"),
      lang: paragraph.runs[0]?.language,
    },
    text &&
      place !== "table" &&
      causes.place[place] &&
      el("span", { class: "aside place" }, causes.place[place]),
    pieces(text, revisions(revised), standing, highlighted, visit),
    revised.comments.map(({ comment }) =>
      el("span", { class: "aside", role: "img", "aria-label": comment, title: comment }, [
        icon("comment"),
      ]),
    ),
  );
}

/**
 * @param {string} text
 * @param {ReturnType<typeof revisions>} revised
 * @param {Suggestion[]} suggestions
 * @param {Span | undefined} highlighted
 * @param {string} visit
 * @returns {Child[]}
 */
function pieces(text, revised, suggestions, highlighted, visit) {
  /** @type {(element: HTMLElement, key: string) => HTMLElement} */
  const dated = (element, key) => {
    if (!key.startsWith(visit)) element.dataset.earlier = key;
    return element;
  };
  const spans = [...revised, ...suggestions, ...(highlighted ? [highlighted] : [])];
  const edges = new Set([0, text.length, ...spans.flatMap(({ start, end }) => [start, end])]);
  const cuts = [...edges].sort((a, b) => a - b);
  return cuts.flatMap((cut, index) => {
    const covers = (/** @type {Span} */ { start, end }) => start <= cut && cut < end;
    const suggestion = suggestions.find(covers);
    const own = text.slice(cut, cuts[index + 1]).replaceAll("\ufffc", "▫");
    /** @type {Child} */
    let piece = own;
    const insertion = revised.find(covers);
    if (insertion) {
      const isWhole = insertion.start === cut && insertion.end === cuts[index + 1];
      piece = dated(el("ins", {}, isWhole ? visible(own, insertion.text) : own), insertion.key);
    }
    if (highlighted && covers(highlighted)) piece = el("span", { class: "highlighted" }, piece);
    return [
      ...suggestions.filter(({ end }) => end === cut).map(offer),
      ...revised
        .filter(({ start, text }) => start === cut && text)
        .map((edit) => dated(deletion(edit.text, text.slice(edit.start, edit.end)), edit.key)),
      suggestion ? marked(suggestion, piece) : piece,
    ];
  });
}

/**
 * @param {string} deleted
 * @param {string} inserted
 */
function deletion(deleted, inserted) {
  const element = struck(deleted, inserted);
  element.classList.add("aside");
  return element;
}

/**
 * @param {Suggestion} suggestion
 * @param {Child} content
 */
export function marked({ key, certainty }, content) {
  return el("span", { class: `marked ${certainty}`, "data-key": key }, content);
}

/**
 * The one replacement, which a click accepts. The keyboard reaches it in the pane's list.
 * @param {Suggestion} suggestion
 */
function offer(suggestion) {
  const { key, certainty, original, replacements, message } = suggestion;
  if (replacements.length !== 1) {
    return !original && marked(suggestion, el("span", { class: "aside" }, "?"));
  }
  const [{ text }] = replacements;
  return el(
    "span",
    { class: `aside offer ${certainty}`, "data-key": key, title: `${message}\n${t.clickToAccept}` },
    text ? visible(text, original) : icon("trash"),
  );
}

/**
 * A point of the page as an offset in a drawn paragraph's text: 0 before it, its length after it.
 * @param {HTMLElement} paragraph
 * @param {Node} node
 * @param {number} offset
 */
export function offsetIn(paragraph, node, offset) {
  const range = document.createRange();
  range.selectNodeContents(paragraph);
  if (range.comparePoint(node, offset) <= 0) range.setEnd(node, offset);
  const passed = range.cloneContents();
  for (const aside of passed.querySelectorAll(".aside")) aside.remove();
  return passed.textContent?.length ?? 0;
}
