import { attribute, child, children, isOn, nameOf } from "./markup.js";

/**
 * @import { Run } from "../../host.js"
 *
 * @typedef {object} Format Of a run.
 * @property {string} [style]
 * @property {string} [language]
 * @property {boolean} unchecked
 * @property {Omit<Run, "text">} traits What the rules learn of it.
 * @property {boolean} hidden By its own formatting.
 * @property {boolean} raised Superscript or subscript.
 * @property {boolean} underlined By its own formatting.
 * @property {string} look Equal for runs that look alike.
 */

const LONGEST_CHAIN = 64;
/** Text that is moved up or down by so many half points reads as superscript or subscript. */
const LEAST_RISE = 5;
const LONGEST_NAME = 200;
/** Word sets these by itself, and nobody sees them. */
const NO_PART_OF_A_LOOK = new Set(["lang", "noProof", "rPrChange", "ins", "del", "webHidden"]);

/** Resolves a property from the run, its style, the paragraph's style and the defaults. */
export class Styles {
  /** @type {Map<string | undefined, Element>} */
  #styles = new Map();
  /** @type {Map<string, Element[]>} */
  #chains = new Map();
  /** @type {Map<string, Format>} */
  #formats = new Map();
  /** @type {string | undefined} */
  #defaultId;
  #defaults;

  /** @param {Element | undefined} root */
  constructor(root) {
    for (const node of children(root)) {
      const id = attribute(node, "styleId");
      if (!id || nameOf(node) !== "style") continue;
      this.#styles.set(id, node);
      const isOfParagraphs = (attribute(node, "type") ?? "paragraph") === "paragraph";
      if (isOfParagraphs && isOn(attribute(node, "default") || "0")) this.#defaultId ??= id;
    }
    this.#defaults = child(child(child(root, "docDefaults"), "rPrDefault"), "rPr");
  }

  /** @param {string | undefined} id */
  name(id) {
    return attribute(child(this.#styles.get(id), "name"));
  }

  /** @param {Element | undefined} properties */
  ofParagraph(properties) {
    const id = attribute(child(properties, "pStyle"));
    return this.#styles.has(id) ? id : this.#defaultId;
  }

  /**
   * "numId:ilvl", if the paragraph is an item of a list.
   * @param {Element | undefined} properties
   * @param {string | undefined} style
   */
  listOf(properties, style) {
    const layers = [properties, ...this.#chain(style, "pPr")].map((each) => child(each, "numPr"));
    const number = firstValue(layers, "numId");
    return number && number !== "0" ? `${number}:${firstValue(layers, "ilvl") ?? 0}` : undefined;
  }

  /**
   * @param {Element | undefined} properties A run's own.
   * @param {string | undefined} paragraphStyle
   */
  format(properties, paragraphStyle) {
    const key = `${paragraphStyle} ${children(properties).map(spelledOut).join("")}`;
    const format = this.#formats.get(key) ?? this.#resolve(properties, paragraphStyle);
    this.#formats.set(key, format);
    return format;
  }

  /**
   * @param {Element | undefined} properties
   * @param {string | undefined} paragraphStyle
   * @returns {Format}
   */
  #resolve(properties, paragraphStyle) {
    const id = attribute(child(properties, "rStyle"));
    const own = [properties, ...this.#chain(id, "rPr")];
    const layers = [...own, ...this.#chain(paragraphStyle, "rPr"), this.#defaults];
    const font = fontOf(layers);
    const usualFont = fontOf([...this.#chain(this.#defaultId, "rPr"), this.#defaults]);
    const raised = (firstValue(own, "vertAlign") ?? "baseline") !== "baseline";
    const traits = {
      style: this.name(id),
      language: firstValue(layers, "lang"),
      unchecked: isSwitchedOn(layers, "noProof"),
      font: font === usualFont ? undefined : font,
      italic: isSwitchedOn(own, "i"),
      raised: raised || Math.abs(Number(firstValue(own, "position"))) >= LEAST_RISE,
      hidden: isSwitchedOn(layers, "vanish"),
      struck: isSwitchedOn(layers, "strike") || isSwitchedOn(layers, "dstrike"),
    };
    const seen = children(properties).filter((node) => !NO_PART_OF_A_LOOK.has(node.localName));
    return {
      style: traits.style,
      language: traits.language,
      unchecked: traits.unchecked,
      traits,
      hidden: isSwitchedOn([properties], "vanish"),
      raised,
      underlined: (firstValue([properties], "u") ?? "none") !== "none",
      look: seen.map(spelledOut).sort().join(""),
    };
  }

  /**
   * The pPr or rPr of a style and of those it is based on.
   * @param {string | undefined} id
   * @param {"pPr" | "rPr"} group
   */
  #chain(id, group) {
    const known = this.#chains.get(`${group} ${id}`);
    if (known) return known;
    /** @type {Element[]} */
    const styles = [];
    let style = this.#styles.get(id);
    while (style && !styles.includes(style) && styles.length < LONGEST_CHAIN) {
      styles.push(style);
      style = this.#styles.get(attribute(child(style, "basedOn")));
    }
    const chain = styles.flatMap((each) => child(each, group) ?? []);
    this.#chains.set(`${group} ${id}`, chain);
    return chain;
  }
}

/**
 * @param {(Element | undefined)[]} layers
 * @param {string} name
 */
function firstValue(layers, name) {
  return layers.map((layer) => attribute(child(layer, name))).find(Boolean);
}

/**
 * @param {(Element | undefined)[]} layers
 * @param {string} name
 */
function isSwitchedOn(layers, name) {
  const nearest = layers.map((layer) => child(layer, name)).find(Boolean);
  return Boolean(nearest) && isOn(attribute(nearest));
}

/**
 * Returns the font of Latin letters, unless the theme gives it.
 * @param {(Element | undefined)[]} layers
 */
function fontOf(layers) {
  for (const fonts of layers.map((layer) => child(layer, "rFonts"))) {
    if (attribute(fonts, "asciiTheme")) return undefined;
    if (attribute(fonts, "ascii")) return attribute(fonts, "ascii")?.slice(0, LONGEST_NAME);
  }
  return undefined;
}

/** @param {Element} property */
function spelledOut(property) {
  const values = [...property.attributes]
    .filter(({ name, localName }) => localName !== "hint" && !name.startsWith("xmlns"))
    .map(({ localName, value }) => `${localName}=${value}`);
  const saysNothing = property.localName === "rFonts" && !values.length;
  return saysNothing ? "" : `<${property.localName} ${values.sort()}>`;
}
