import { columnHeadings } from "./columns.js";
import { layoutOf } from "./headers.js";
import { attribute, child, children, nameOf } from "./markup.js";
import { Content, isLockedControl } from "./paragraph.js";
import { Styles } from "./styles.js";

/**
 * @import { Header } from "./headers.js"
 * @import { Surroundings } from "./paragraph.js"
 */

/** Every export repeats the styles, which are many times the size of a paragraph. */
let lastStyles = { xml: "", styles: new Styles(undefined) };

/** What `getOoxml` gives: a whole package in one string. Only the parts asked for are parsed. */
export class Export {
  /** @type {{ tag: string, xml: string }[]} */
  #parts = [];
  /** @type {Element | undefined} */
  #body;
  #opening;
  #styles;

  /** @param {string} xml */
  constructor(xml) {
    this.#opening = /<pkg:package[^>]*>/.exec(xml)?.[0] ?? "";
    for (const chunk of xml.split("</pkg:part>").slice(0, -1)) {
      const part = chunk.slice(chunk.indexOf("<pkg:part"));
      const tag = part.slice(0, part.indexOf(">"));
      if (!tag.includes("/glossary/")) this.#parts.push({ tag, xml: part });
    }
    const styles = this.#part(".styles+xml");
    if (styles !== lastStyles.xml) {
      lastStyles = { xml: styles, styles: new Styles(this.#parse(styles)) };
    }
    this.#styles = lastStyles.styles;
    /** About how many exports of a single paragraph are as large as this one. */
    this.weight = xml.length / (styles.length || 1);
    this.#body = child(this.#parse(this.#part(".main+xml")), "body");
  }

  /**
   * The exported paragraphs; none if the export is damaged.
   * @param {Surroundings} [surroundings] Of the first, which an export of less than all omits.
   */
  paragraphs(surroundings = { locked: false }) {
    return this.#read(this.#body, surroundings);
  }

  /** The sections' headers and footers; undefined if the export is damaged. */
  layout() {
    return this.#body && layoutOf(this.#body);
  }

  /**
   * The paragraphs of a header or footer; undefined if this Word leaves them out of the export.
   * @param {Header} header
   */
  header({ id }) {
    const links = children(this.#parse(this.#part('"/word/_rels/document.xml.rels"')));
    const target = links.find((link) => link.getAttribute("Id") === id)?.getAttribute("Target");
    const root = target && this.#parse(this.#part(`"/word/${target.replace("/word/", "")}"`));
    return root ? this.#read(root, { locked: false }) : undefined;
  }

  /**
   * The paragraphs of the notes that `body` refers to, in its order.
   * @param {"footnote" | "endnote"} kind
   * @param {Content[]} body
   */
  notes(kind, body) {
    const stored = children(this.#parse(this.#part(`.${kind}s+xml`)));
    const byId = new Map(stored.map((note) => [attribute(note, "id"), note]));
    return body
      .flatMap(({ notes }) => notes.filter((note) => note.kind === kind))
      .flatMap(({ id }) => this.#read(byId.get(id), { locked: false }));
  }

  /** @param {string} type The end of its content type, or its name in quotes. */
  #part(type) {
    return this.#parts.find(({ tag }) => tag.includes(type))?.xml ?? "";
  }

  /** @param {string} part */
  #parse(part) {
    if (!part) return undefined;
    const xml = `${this.#opening}${part}</pkg:part></pkg:package>`;
    const parsed = new DOMParser().parseFromString(xml, "application/xml");
    if (parsed.getElementsByTagName("parsererror").length) return undefined;
    return parsed.getElementsByTagName("pkg:xmlData")[0]?.firstElementChild ?? undefined;
  }

  /**
   * @param {Element | undefined} story
   * @param {Surroundings} surroundings
   */
  #read(story, surroundings) {
    /** @type {Content[]} */
    const contents = [];
    let { field } = surroundings;
    /** @type {Map<Element, string>} */
    const headings = new Map();
    let heading = "";
    /** @type {(nodes: Element[], locked: boolean, rowStart?: number) => void} */
    const walk = (nodes, locked, rowStart) => {
      for (const node of nodes) {
        const name = nameOf(node);
        if (name === "p") {
          const content = new Content(node, this.#styles, { field, locked });
          if (rowStart !== undefined) content.inRow = contents.length - rowStart;
          content.columnHeading = heading;
          field = content.field;
          contents.push(content);
        } else if (name === "tbl") {
          for (const [cell, text] of columnHeadings(node)) headings.set(cell, text);
          walk(children(node), locked, rowStart);
        } else if (name === "tc") {
          const outer = heading;
          heading = headings.get(node) ?? "";
          walk(children(node), locked, rowStart);
          heading = outer;
        } else if (name === "tr") walk(children(node), locked, contents.length);
        else if (name === "mc:AlternateContent") walk(children(node).slice(0, 1), locked, rowStart);
        else if (!/Pr$|^(del|moveFrom|txbxContent)$/.test(name)) {
          walk(children(node), locked || isLockedControl(node), rowStart);
        }
      }
    };
    walk(children(story), surroundings.locked);
    return contents;
  }
}
