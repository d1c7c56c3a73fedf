/**
 * Turns one w:p into pieces. The text must come out as in hausstil/documents/docx/paragraph_reader.py.
 */

import {
  isCitationBookmark,
  isCitationControl,
  isInCitationControl,
  isInCitationField,
} from "./citations.js";
import { attribute, child, children, isOn, nameOf } from "./markup.js";

/**
 * @import { Span } from "../../host.js"
 * @import { Format, Styles } from "./styles.js"
 *
 * @typedef {object} Piece
 * @property {"text" | "deleted" | "code" | "mark"} kind Only "text" counts for offsets. "code" is
 *   a field's code or the inside of an equation; a "mark" is the edge of a link, bookmark, comment,
 *   control or field.
 * @property {string} text
 * @property {number} start
 * @property {boolean} locked
 * @property {boolean} [isOnlyHidden] Editable for the rules, as in a file, but not for Word's search.
 * @property {Format} format
 * @property {boolean} [citation] Written by a reference manager.
 * @property {string} [insertedBy] The author, while the insertion is pending.
 *
 * @typedef {object} Field One that has begun and not yet ended, perhaps in an earlier paragraph.
 * @property {Field} [outer]
 * @property {string} code
 * @property {boolean} separated
 * @property {boolean} inCode Of this field or of one around it.
 *
 * @typedef {{ field?: Field, locked: boolean }} Surroundings What a paragraph begins inside.
 * @typedef {{ locked: boolean, deleted?: boolean, insertedBy?: string, citation?: boolean }} Inside
 */

export const OBJECT = "\ufffc";

const DRAWINGS = ["drawing", "pict", "object", "mc:AlternateContent"];
const FORMULAS = ["m:oMath", "m:oMathPara", "ruby"];
const OBJECTS = [
  ...DRAWINGS,
  ...FORMULAS,
  ...["footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef", "sym", "contentPart"],
  ...["pgNum", "dayShort", "dayLong", "monthShort", "monthLong", "yearShort", "yearLong"],
];
const FIXED = new Map(Object.entries({ tab: "\t", ptab: "\t", br: "\n", cr: "\n" }));
for (const name of OBJECTS) FIXED.set(name, OBJECT);
const HYPHENS = new Map(Object.entries({ noBreakHyphen: "\u2011", softHyphen: "\u00ad" }));
const WRAPPERS = new Set(["smartTag", "customXml", "sdtContent", "dir", "bdo"]);
const FILLED_IN = ["dataBinding", "w15:dataBinding", "dropDownList", "comboBox", "date"];
const LINK = "HYPERLINK";
const XML_SPACE = " \t\r\n";

/** What one paragraph holds. It keeps no XML. */
export class Content {
  /** @type {Piece[]} */
  pieces = [];
  text = "";
  /**
   * Links, bookmarks, comments, controls and fields. One that begins in an earlier paragraph starts
   * at -1, and one that ends in a later paragraph at infinity.
   * @type {Span[]}
   */
  enclosures = [];
  /** @type {{ kind: string, id: string | undefined }[]} */
  notes = [];
  /**
   * For each comment's mark that is not deleted, the number of pieces before it.
   * @type {number[]}
   */
  commentMarks = [];
  hasDrawing = false;
  /** Paragraphs with text in the text boxes that are anchored here. */
  boxed = 0;
  /**
   * In a table, its number among the paragraphs of its row.
   * @type {number | undefined}
   */
  inRow;
  columnHeading = "";
  /** The open bookmarks of reference managers. @type {Set<string>} */
  #citations = new Set();
  /** @type {Map<unknown, Span>} */
  #open = new Map();
  #styles;
  #styleId;
  #plain;

  /**
   * @param {Element} paragraph
   * @param {Styles} styles
   * @param {Surroundings} surroundings
   */
  constructor(paragraph, styles, surroundings) {
    const properties = child(paragraph, "pPr");
    this.#styles = styles;
    this.#styleId = styles.ofParagraph(properties);
    this.#plain = styles.format(undefined, this.#styleId);
    this.style = styles.name(this.#styleId);
    this.list = styles.listOf(properties, this.#styleId);
    this.dropCap = /^(drop|margin)$/.test(attribute(child(properties, "framePr"), "dropCap") ?? "");
    this.surroundings = surroundings;
    /** The field that is still open at the end. */
    this.field = surroundings.field;
    const citation = isInCitationControl(paragraph);
    this.#readChildren(paragraph, { locked: surroundings.locked, citation });
  }

  /**
   * @param {Element} parent
   * @param {Inside} inside
   */
  #readChildren(parent, inside) {
    for (const node of children(parent)) {
      const name = nameOf(node);
      if (name === "r") this.#readRun(node, inside);
      else if (name === "ins" || name === "moveTo") {
        this.#readChildren(node, { ...inside, insertedBy: attribute(node, "author") ?? "" });
      } else if (name === "del" || name === "moveFrom") {
        this.#readChildren(node, { ...inside, deleted: true });
      } else if (name === "hyperlink" || name === "sdt" || name === "fldSimple") {
        this.#readEnclosed(node, name, inside);
      } else if (WRAPPERS.has(name)) this.#readChildren(node, inside);
      else if (FIXED.has(name)) this.#addFixed(node, name, this.#plain, inside);
      else this.#passRangeMark(node, name);
    }
  }

  /**
   * @param {Element} node
   * @param {string} name
   * @param {Inside} inside
   */
  #readEnclosed(node, name, inside) {
    const outer = this.field;
    if (name === "fldSimple") {
      const code = (attribute(node, "instr") ?? "").trimStart();
      this.field = { outer, code, separated: true, inCode: Boolean(outer?.inCode) };
    }
    this.#begin(node);
    const locked = inside.locked || isLockedControl(node);
    const citation = inside.citation || isCitationControl(node);
    this.#readChildren(node, { ...inside, locked, citation });
    this.#end(node);
    if (name === "fldSimple") this.field = outer;
  }

  /**
   * @param {Element} node
   * @param {string} name
   */
  #passRangeMark(node, name) {
    const [, kind, edge] = /^(bookmark|commentRange)(Start|End)$/.exec(name) ?? [];
    if (!kind) return;
    const key = kind + attribute(node, "id");
    if (isCitationBookmark(node)) this.#citations.add(key);
    else this.#citations.delete(key);
    // Word moves this bookmark to wherever the last edit was.
    if (attribute(node, "name") === "_GoBack") this.#open.set(key, { start: 0, end: 0 });
    else if (edge === "Start") this.#begin(key);
    else this.#end(key);
  }

  /**
   * @param {Element} run
   * @param {Inside} inside
   */
  #readRun(run, inside) {
    let format = this.#plain;
    for (const node of children(run)) {
      const name = nameOf(node);
      if (name === "t" || (name === "delText" && inside.deleted)) {
        if (node.firstElementChild) this.#add(OBJECT, format, { ...inside, locked: true });
        else this.#add(shownText(node), format, inside);
      } else if (name === "rPr") format = this.#styles.format(node, this.#styleId);
      else if (FIXED.has(name)) this.#addFixed(node, name, format, inside);
      else if (HYPHENS.has(name)) this.#add(HYPHENS.get(name) ?? "", format, inside);
      else if (name === "fldChar" && !inside.deleted) this.#passFieldMark(node);
      else if (name === "instrText" || name === "delInstrText") this.#readCode(node, inside);
      else if (name === "commentReference") {
        if (!inside.deleted) this.commentMarks.push(this.pieces.length);
        this.#addUnseen("mark", "");
      }
    }
  }

  /** @param {Element} mark */
  #passFieldMark(mark) {
    const kind = attribute(mark, "fldCharType");
    const field = this.field;
    if (kind === "begin") {
      this.field = { outer: field, code: "", separated: false, inCode: true };
      if (!field) this.#begin("field");
    } else if (kind === "separate" && field) {
      this.field = { ...field, separated: true, inCode: Boolean(field.outer?.inCode) };
      this.#addUnseen("mark", "");
    } else if (kind === "end" && field) {
      this.field = field.outer;
      if (!field.outer) this.#end("field");
    }
  }

  /**
   * @param {Element} node
   * @param {Inside} inside
   */
  #readCode(node, inside) {
    const text = node.textContent ?? "";
    this.#addUnseen("code", text);
    if (!this.field || this.field.separated || inside.deleted) return;
    const code = (this.field.code + text).trimStart().slice(0, LINK.length);
    this.field = { ...this.field, code };
  }

  /**
   * @param {Element} node
   * @param {string} name
   * @param {Format} format
   * @param {Inside} inside
   */
  #addFixed(node, name, format, inside) {
    this.#add(FIXED.get(name) ?? OBJECT, format, { ...inside, locked: true });
    this.hasDrawing ||= DRAWINGS.includes(name);
    if (name.endsWith("noteReference")) {
      this.notes.push({ kind: name.replace("Reference", ""), id: attribute(node, "id") });
    } else if (FORMULAS.includes(name)) {
      const texts = [...node.getElementsByTagNameNS("*", "t")].map((each) => each.textContent);
      this.#addUnseen("code", texts.join(""));
    } else if (DRAWINGS.includes(name) && !inside.deleted) {
      const shown = child(node, "mc:Choice") ?? node;
      const inBoxes = [...shown.getElementsByTagNameNS("*", "p")];
      this.boxed += inBoxes.filter((each) => nameOf(each) && each.textContent?.trim()).length;
    }
  }

  /**
   * @param {string} text
   * @param {Format} format
   * @param {Inside} inside
   */
  #add(text, format, { locked, deleted, insertedBy, citation }) {
    if (!text) return;
    const { field } = this;
    const kind = field?.inCode ? "code" : deleted ? "deleted" : "text";
    const isResult = Boolean(field && (field.outer || !field.code.toUpperCase().startsWith(LINK)));
    const start = this.text.length;
    const isOnlyHidden = format.hidden && !locked && !isResult;
    locked ||= isResult || format.hidden;
    citation ||= this.#citations.size > 0 || isInCitationField(field);
    this.pieces.push({ kind, text, start, locked, isOnlyHidden, format, insertedBy, citation });
    if (kind === "text") this.text += text;
  }

  /**
   * @param {"code" | "mark"} kind
   * @param {string} text
   */
  #addUnseen(kind, text) {
    this.pieces.push({ kind, text, start: this.text.length, locked: true, format: this.#plain });
  }

  /** @param {unknown} key */
  #begin(key) {
    const enclosure = { start: this.text.length, end: Number.POSITIVE_INFINITY };
    this.#open.set(key, enclosure);
    this.enclosures.push(enclosure);
    this.#addUnseen("mark", "");
  }

  /** @param {unknown} key */
  #end(key) {
    const enclosure = this.#open.get(key);
    this.#open.delete(key);
    if (enclosure) enclosure.end = this.text.length;
    else this.enclosures.push({ start: -1, end: this.text.length });
    if (!enclosure || this.enclosures.includes(enclosure)) this.#addUnseen("mark", "");
  }
}

/**
 * Whether this is a content control that is locked or that Word fills in.
 * @param {Element} control
 */
export function isLockedControl(control) {
  return children(child(control, "sdtPr")).some((node) => {
    const name = nameOf(node);
    if (name === "showingPlcHdr") return isOn(attribute(node));
    if (name === "lock") return /^(sdtC|c)ontentLocked$/.test(attribute(node) ?? "");
    return name === "w14:checkbox" || FILLED_IN.includes(name);
  });
}

/**
 * Word drops outer white space unless it is marked as preserved.
 * @param {Element} node
 */
function shownText(node) {
  const text = node.textContent ?? "";
  let [start, end] = [0, text.length];
  while (start < end && XML_SPACE.includes(text[start])) start += 1;
  while (start < end && XML_SPACE.includes(text[end - 1])) end -= 1;
  if (end - start === text.length) return text;
  for (let at = /** @type {Element | null} */ (node); at; at = at.parentElement) {
    if (at.getAttribute("xml:space") === "preserve") return text;
  }
  return text.slice(start, end);
}
