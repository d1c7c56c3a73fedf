import { button, checkbox, enable, field, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { t as ruleWords } from "../rules/strings.js";
import { columnLetter, swapped, withColumns } from "./choice.js";
import { t } from "./strings/index.js";

/**
 * @typedef {object} Choice How a list is read. Columns count from 0.
 * @property {boolean} use
 * @property {boolean} hasHeader
 * @property {number[]} find
 * @property {number | null} replace
 * @property {number | null} explain
 *
 * @typedef {"find" | "replace" | "explain"} Role
 * @typedef {{ column: number, header: string, cells: string[] }} Column
 * @typedef {{ label: string, choice: Choice, columns: Column[], doubt: string }} List
 */

/** Shows which column of one list is which, with its first rows, and lets the user choose. */
export class ListColumns {
  #choice;
  #detected;
  #onChange;
  #selects = { find: el("select"), replace: el("select"), explain: el("select") };
  #swap = button(t.swap, () => this.#change(swapped(this.#choice)), { small: true });
  #table = el("table");
  #doubt = el("div");
  #controls;

  /**
   * @param {List} list
   * @param {number} place
   * @param {List[]} all
   * @param {(choice: Choice) => void} onChange
   */
  constructor(list, place, all, onChange) {
    const { choice, columns, label } = list;
    this.#choice = choice;
    this.#detected = choice.find;
    this.#onChange = onChange;
    const { find, replacement: replace, explain } = ruleWords;
    const labels = { find, replace, explain };
    const fields = /** @type {Role[]} */ (Object.keys(this.#selects)).map((role) => {
      const select = this.#selects[role];
      select.addEventListener("change", () => {
        const chosen = select.value ? select.value.split(",").map(Number) : [];
        this.#change(withColumns(this.#choice, role, chosen));
      });
      return field(labels[role], select);
    });
    this.#controls = el("div", { class: "stack" }, [
      this.#table,
      el("div", { class: "buttons" }, this.#swap),
      checkbox(t.hasHeader, choice.hasHeader, (on) => this.#change({ hasHeader: on })),
      ...(columns.length > 2 ? fields : []),
    ]);
    const isAmbiguous = all.filter((each) => each.label === label).length > 1;
    const name = [label, isAmbiguous && t.list(place + 1)].filter(Boolean).join(", ");
    const use = (/** @type {boolean} */ on) => this.#change({ use: on });
    const title = all.length > 1 ? checkbox(t.useList(name), choice.use, use) : t.columns;
    this.element = el("fieldset", { class: "stack" }, [
      el("legend", {}, title),
      this.#doubt,
      this.#controls,
    ]);
  }

  /** @param {List} list */
  update({ choice, columns, doubt }) {
    this.#choice = choice;
    fill(this.#doubt, doubt && notice(choice.use ? "warning" : "info", doubt));
    this.#controls.hidden = !choice.use;
    enable(this.#swap, choice.replace !== null);
    const named = columns.map(({ column, header, cells }) => [
      String(column),
      `${columnLetter(column)}: ${header || cells.filter(Boolean).join(", ")}`,
    ]);
    const several = this.#detected.length > 1 ? [this.#detected] : [];
    const options = {
      find: [...several.map((own) => [own.join(), own.map(columnLetter).join(" + ")]), ...named],
      replace: [...named, ["", t.onlyPointOut]],
      explain: [["", t.none], ...named],
    };
    for (const [role, select] of Object.entries(this.#selects)) {
      const own = /** @type {Role} */ (role);
      const items = options[own].map(([value, text]) => el("option", { value }, text));
      fill(select, items).value = String(choice[own] ?? "");
    }
    this.#drawRows(columns);
  }

  /** @param {Column[]} columns */
  #drawRows(columns) {
    const { find, replace } = this.#choice;
    const sides = [
      { role: ruleWords.find, own: columns.filter(({ column }) => find.includes(column)) },
      { role: ruleWords.replacement, own: columns.filter(({ column }) => column === replace) },
    ].filter(({ own }) => own.length);
    const heads = sides.map(({ role, own }) => {
      const names = own.map(({ column, header }) => t.column(columnLetter(column), header));
      return el("th", { scope: "col" }, role, el("span", { class: "hint" }, names.join(", ")));
    });
    const rows = columns[0].cells.map((_, row) => {
      const texts = sides.map(({ own }) => own.map(({ cells }) => cells[row]).filter(Boolean));
      const cells = texts.map((text) => el("td", {}, text.join("; ")));
      return el("tr", {}, cells);
    });
    fill(this.#table, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, rows));
  }

  /** @param {Partial<Choice>} change */
  #change(change) {
    this.#choice = { ...this.#choice, ...change };
    this.#onChange(this.#choice);
  }
}
