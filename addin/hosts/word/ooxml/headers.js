/** Which headers and footers a document has, as the sections in the body's export name them. */

import { attribute, child, children, nameOf } from "./markup.js";

/**
 * @typedef {object} Header A header or a footer.
 * @property {"header" | "footer"} story
 * @property {number} section The index of the first section that names it.
 * @property {"Primary" | "FirstPage" | "EvenPages"} page
 * @property {string} id Of its relationship.
 *
 * @typedef {{ sections: number, headers: Header[] }} Layout
 */

const PAGES = /** @type {const} */ ({ default: "Primary", first: "FirstPage", even: "EvenPages" });

/**
 * @param {Element} body
 * @returns {Layout}
 */
export function layoutOf(body) {
  const breaks = [...body.getElementsByTagNameNS(body.namespaceURI, "sectPr")].filter(
    ({ parentElement }) => parentElement && nameOf(parentElement) === "pPr",
  );
  const sections = [...breaks, child(body, "sectPr")];
  /** @type {Map<string, Header>} */
  const headers = new Map();
  for (const [section, properties] of sections.entries()) {
    for (const [type, page] of Object.entries(PAGES)) {
      for (const story of /** @type {const} */ (["header", "footer"])) {
        const reference = children(properties).find(
          (node) => nameOf(node) === `${story}Reference` && attribute(node, "type") === type,
        );
        const id = [...(reference?.attributes ?? [])].find(
          (each) => each.localName === "id",
        )?.value;
        if (id && !headers.has(id)) headers.set(id, { story, section, page, id });
      }
    }
  }
  return { sections: sections.length, headers: [...headers.values()] };
}
