import { checkbox, field } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { disclosure, select } from "./parts.js";
import { t } from "./strings.js";

/**
 * @import { Paragraph } from "../../hosts/host.js"
 * @import { Context } from "./rows.js"
 *
 * @typedef {object} AllFields
 * @property {string[]} find
 * @property {string[]} replace None only points out; one empty text deletes.
 * @property {boolean} inflect
 * @property {Context} left
 * @property {Context} right
 * @property {string[]} styles
 * @property {string[]} except
 * @property {boolean} ask
 * @property {string} explain
 *
 * @typedef {Partial<AllFields>} Fields
 * @typedef {keyof AllFields} Key
 */

const COLUMNS = 36;
const MOST_ROWS = 8;

/** @type {AllFields} */
export const BLANK = {
  find: [],
  replace: [],
  inflect: false,
  left: { any: [], none: [], within: 1 },
  right: { any: [], none: [], within: 1 },
  styles: [],
  except: [],
  ask: false,
  explain: "",
};

/** The controls for a rule's fields. Each change is an `input` event on `element`. */
export class RuleForm {
  /** @type {Key[]} */
  #keys = [];
  /** @type {Record<Key, HTMLElement>} */
  #parts;
  #find;
  #replace;
  #action;
  #left;
  #right;
  #except;
  #explain;
  #sections;
  #flags;
  #styles;
  #styleList = el("div", { class: "stack" });

  /**
   * @param {Fields} fields Only these are offered.
   * @param {boolean} isNew
   */
  constructor(fields, isNew) {
    const { find, replace, inflect, left, right, styles, except, ask, explain } = {
      ...BLANK,
      ...fields,
    };
    this.#find = textArea(find);
    this.#replace = textArea(replace);
    const action = replace.join("") || isNew ? "replace" : replace.length ? "delete" : "flag";
    this.#action = select(Object.entries(t.actions), action);
    this.#left = contextControls(left, t.onlyAfter, t.neverAfter, t.reachLeft);
    this.#right = contextControls(right, t.onlyBefore, t.neverBefore, t.reachRight);
    this.#except = textArea(except);
    this.#explain = textArea([explain]);
    this.#explain.spellcheck = true;
    this.#flags = { inflect, ask };
    this.#styles = new Set(styles);

    const replacement = field(t.replacement, this.#replace, t.replacementHint);
    const followAction = () => {
      replacement.hidden = this.#action.value !== "replace";
    };
    this.#action.addEventListener("input", followAction);
    followAction();
    const stylesHint = el("legend", { class: "hint" }, t.stylesHint);
    this.#parts = {
      find: field(t.find, this.#find, t.findHint),
      replace: el("div", { class: "stack" }, field(t.action, this.#action), replacement),
      inflect: this.#flag("inflect", t.inflect, t.inflectHint),
      ask: this.#flag("ask", t.ask, t.askHint),
      explain: field(t.explain, this.#explain),
      left: this.#left.element,
      right: this.#right.element,
      styles: el("fieldset", {}, stylesHint, this.#styleList),
      except: field(t.exceptIn, this.#except, t.exceptHint),
    };
    const parts = this.#parts;
    const hasContext = [left, right].some(({ any, none }) => any.length || none.length);
    const contextHint = el("p", { class: "hint" }, t.contextHint);
    this.#sections = [
      disclosure(t.context, [contextHint, parts.left, parts.right], hasContext),
      disclosure(t.styles, [parts.styles], styles.length > 0),
      disclosure(t.exceptions, [parts.except], except.length > 0),
    ];
    const main = [parts.find, parts.replace, parts.inflect, parts.ask, parts.explain];
    this.element = el("div", { class: "rule-form stack" }, main, el("div", {}, this.#sections));
    this.offer(/** @type {Key[]} */ (Object.keys(fields)));
    this.offerStyles([]);
  }

  /** @returns {Fields} Those that are offered. */
  get fields() {
    const replacements = { replace: lines(this.#replace), delete: [""], flag: [] };
    /** @type {AllFields} */
    const all = {
      ...this.#flags,
      find: lines(this.#find),
      replace: Reflect.get(replacements, this.#action.value),
      left: this.#left.value(),
      right: this.#right.value(),
      styles: [...this.#styles],
      except: lines(this.#except),
      explain: this.#explain.value.trim(),
    };
    return Object.fromEntries(this.#keys.map((key) => [key, all[key]]));
  }

  /** What is still missing before the rule can be saved, and where. */
  get missing() {
    const { find, replace } = this.fields;
    if (find && !find.length) return { text: t.needsFind, control: this.#find };
    if (!replace || this.#action.value !== "replace") return undefined;
    if (!replace.length) return { text: t.needsReplacement, control: this.#replace };
    const isSame = find?.join("\n") === replace.join("\n");
    return isSame ? { text: t.sameReplacement, control: this.#replace } : undefined;
  }

  /** @param {Key[]} keys */
  offer(keys) {
    this.#keys = keys;
    const parts = Object.entries(this.#parts);
    for (const [key, part] of parts) part.hidden = !keys.includes(/** @type {Key} */ (key));
    for (const section of this.#sections) {
      section.hidden = !parts.some(([, part]) => section.contains(part) && !part.hidden);
    }
  }

  /** @param {Paragraph[]} paragraphs */
  offerStyles(paragraphs) {
    /** By the name that a rule gives, the one that Word shows. @type {Map<string, string>} */
    const labels = new Map();
    for (const { style, aliases, runs } of paragraphs) {
      if (style) labels.set(style, aliases?.[0] ?? style);
      for (const run of runs) if (run.style) labels.set(run.style, run.style);
    }
    for (const chosen of this.#styles) {
      const twin = [...labels.keys()].find((name) => name.toLowerCase() === chosen.toLowerCase());
      const label = labels.get(twin ?? chosen) ?? chosen;
      labels.delete(twin ?? chosen);
      labels.set(chosen, label);
    }
    const sorted = [...labels].sort(([, a], [, b]) => a.localeCompare(b));
    if (this.#styleList.dataset.styles === JSON.stringify(sorted)) return;
    this.#styleList.dataset.styles = JSON.stringify(sorted);
    const boxes = sorted.map(([name, label]) =>
      checkbox(label, this.#styles.has(name), (ticked) => {
        if (ticked) this.#styles.add(name);
        else this.#styles.delete(name);
        this.#changed();
      }),
    );
    fill(this.#styleList, boxes.length ? boxes : el("p", {}, t.noStyles));
  }

  /**
   * @param {"inflect" | "ask"} key
   * @param {string} label
   * @param {string} hint
   */
  #flag(key, label, hint) {
    return checkbox([label, " ", el("span", { class: "hint" }, hint)], this.#flags[key], (on) => {
      this.#flags[key] = on;
      this.#changed();
    });
  }

  #changed() {
    this.element.dispatchEvent(new Event("input"));
  }
}

/**
 * @param {Context} context
 * @param {string} anyLabel
 * @param {string} noneLabel
 * @param {string} reachLabel
 */
function contextControls({ any, none, within }, anyLabel, noneLabel, reachLabel) {
  const [wanted, unwanted] = [textArea(any), textArea(none)];
  const reaches = [...new Set([0, 1, 2, 3, 5, within, /** @type {const} */ ("sentence")])];
  const reach = select(
    reaches.map((each) => [String(each), t.reach(each)]),
    String(within),
  );
  const reachField = field(reachLabel, reach);
  const element = el("div", { class: "stack" }, [
    field(anyLabel, wanted),
    field(noneLabel, unwanted),
    reachField,
  ]);
  const followWords = () => {
    reachField.hidden = !(wanted.value + unwanted.value).trim();
  };
  element.addEventListener("input", followWords);
  followWords();
  /** @returns {Context} */
  const value = () => ({
    any: lines(wanted),
    none: lines(unwanted),
    within: reach.value === "sentence" ? "sentence" : Number(reach.value),
  });
  return { element, value };
}

/**
 * Returns a text area with one item a line, which grows with its text.
 * @param {string[]} items
 */
function textArea(items) {
  const area = el("textarea", { spellcheck: "false", autocapitalize: "off" }, items.join("\n"));
  const fit = () => {
    const rows = area.value.split("\n").reduce((sum, line) => sum + 1 + line.length / COLUMNS, 0);
    area.rows = Math.min(Math.floor(rows), MOST_ROWS);
  };
  area.addEventListener("input", fit);
  fit();
  return area;
}

/**
 * Only ordinary spaces are dropped: a rule may be about a no-break one.
 * @param {HTMLTextAreaElement} area
 */
function lines(area) {
  const trimmed = area.value.split("\n").map((line) => line.replace(/^[ \t]+|[ \t]+$/g, ""));
  return [...new Set(trimmed.filter(Boolean))];
}
