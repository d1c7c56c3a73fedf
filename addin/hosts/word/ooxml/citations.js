/** Tells what a reference manager wrote, as hausstil/documents/docx/citations.py does. */

import { attribute, child, nameOf } from "./markup.js";

const FIELD = /^(ADDIN|CITATION|BIBLIOGRA)/i;
const CONTROL = /mendeley|citavi|zotero|endnote|citation|bibliograph/i;
const BOOKMARK = /^(ZOTERO_|CSL_|Mendeley_|_ENREF_|_CTV)/i;

/** @param {import("./paragraph.js").Field | undefined} field */
export function isInCitationField(field) {
  for (let at = field; at; at = at.outer) if (FIELD.test(at.code)) return true;
  return false;
}

/** @param {Element} node */
export function isCitationControl(node) {
  const properties = nameOf(node) === "sdt" ? child(node, "sdtPr") : undefined;
  const gallery = child(child(properties, "docPartObj"), "docPartGallery");
  const names = [child(properties, "tag"), gallery].map((each) => attribute(each) ?? "");
  const isBuiltIn = child(properties, "citation") ?? child(properties, "bibliography");
  return Boolean(isBuiltIn) || CONTROL.test(names.join(" "));
}

/** @param {Element} paragraph */
export function isInCitationControl(paragraph) {
  for (let at = paragraph.parentElement; at; at = at.parentElement) {
    if (isCitationControl(at)) return true;
  }
  return false;
}

/** @param {Element} start */
export function isCitationBookmark(start) {
  return BOOKMARK.test(attribute(start, "name") ?? "");
}
