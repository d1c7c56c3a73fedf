/** Finds the headings of a table's columns, as hausstil/documents/docx/columns.py does. */

import { attribute, child, children, nameOf } from "./markup.js";

const LONGEST_HEADING = 100;
const MOST_COLUMNS = 64;

/**
 * Returns for each cell below the first row the text of the first row's cell above it.
 * @param {Element} table
 * @returns {Map<Element, string>}
 */
export function columnHeadings(table) {
  const [first = [], ...rows] = partsOf(table, "tr").map(cellsOf);
  const texts = new Map(first.map(({ cell }) => [cell, textOf(cell)]));
  const above = (/** @type {number} */ column) => first.filter((c) => c.column <= column).pop();
  return new Map(
    rows.flat().map(({ cell, column }) => [cell, texts.get(above(column)?.cell ?? cell) ?? ""]),
  );
}

/**
 * Returns the rows of a table or the cells of a row, which content controls may enclose.
 * @param {Element} parent
 * @param {"tr" | "tc"} name
 * @returns {Element[]}
 */
function partsOf(parent, name) {
  return children(parent).flatMap((node) => {
    if (nameOf(node) === name) return [node];
    return ["sdt", "sdtContent", "customXml"].includes(nameOf(node)) ? partsOf(node, name) : [];
  });
}

/** @param {Element} row */
function cellsOf(row) {
  let next = countOf(child(child(row, "trPr"), "gridBefore"), 0);
  return partsOf(row, "tc")
    .slice(0, MOST_COLUMNS)
    .map((cell) => {
      const column = next;
      next += countOf(child(child(cell, "tcPr"), "gridSpan"), 1);
      return { cell, column };
    });
}

/**
 * @param {Element | undefined} property
 * @param {number} usual
 */
function countOf(property, usual) {
  return /^\d{1,3}$/.test(attribute(property) ?? "") ? Number(attribute(property)) : usual;
}

/** @param {Element} cell */
function textOf(cell) {
  const lines = children(cell)
    .filter((node) => nameOf(node) === "p")
    .map((line) => [...line.getElementsByTagNameNS(line.namespaceURI, "t")])
    .map((texts) => texts.map((each) => each.textContent).join(""));
  return [...lines.join(" ").trim()].slice(0, LONGEST_HEADING).join("");
}
