import { el, keepingCaret } from "./dom.js";

/**
 * @typedef {object} Row
 * @property {string} key The same for the same row from one `show` to the next.
 * @property {unknown[]} state The row is drawn anew when one of these changes.
 * @property {number} height A guess in pixels, used until the row has been drawn.
 * @property {() => HTMLElement} draw Arrow keys move between the rows' first buttons.
 */

/** How many pixels above and below the visible part are drawn too. */
const OVERSCAN = 500;

/** A list of any length that keeps only the rows near the visible part in the page. */
export class WindowedList {
  element = el("div", { class: "windowed-list" });
  #scroller;
  #sizes;
  /** @type {Row[]} */
  #rows = [];
  /** @type {Map<string, number>} */
  #indexes = new Map();
  /** Each row's top, and last the height of the list. */
  #tops = [0];
  /** @type {Map<string, number>} */
  #heights = new Map();
  /** @type {Map<string, { row: Row, element: HTMLElement }>} */
  #drawn = new Map();

  /** @param {HTMLElement} scroller The positioned ancestor that scrolls. */
  constructor(scroller) {
    this.#scroller = scroller;
    scroller.addEventListener("scroll", () => this.#draw(), { passive: true });
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
    // A row may grow by itself, as a card does when its field opens.
    this.#sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#draw()));
    this.#sizes.observe(scroller);
  }

  /**
   * Shows these rows. If the row with the focus has gone, the next one that is left gets it.
   * @param {Row[]} rows
   */
  show(rows) {
    const focus = this.#focus();
    const candidates = focus ? this.#rows.slice(focus.index) : [];
    this.#rows = rows;
    this.#indexes = new Map(rows.map((row, index) => [row.key, index]));
    keepingCaret(this.element, () => this.#redraw());
    if (focus && rows.length && !this.#focus()) {
      const heir = candidates.find((row) => this.#indexes.has(row.key));
      const index = this.#indexes.get(heir?.key ?? "") ?? rows.length - 1;
      this.#focusRow(Math.min(index, focus.index), heir === candidates[0] ? focus.button : 0);
    }
  }

  /**
   * Scrolls a row into view.
   * @param {string} key
   */
  reveal(key) {
    const index = this.#indexes.get(key);
    if (index === undefined) return;
    this.#draw(index);
    this.#drawn.get(key)?.element.scrollIntoView({ block: "nearest" });
    this.#draw(index);
  }

  #redraw() {
    for (const [key, { row }] of this.#drawn) {
      const state = this.#rows[this.#indexes.get(key) ?? -1]?.state;
      if (!state?.every((value, index) => value === row.state[index])) this.#erase(key);
    }
    for (const key of this.#heights.keys()) if (!this.#indexes.has(key)) this.#heights.delete(key);
    this.#layOut();
    this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const now = this.#focus()?.index;
    if (now === undefined || Object(event.target).type === "text") return;
    const last = this.#rows.length - 1;
    const next = { ArrowDown: now + 1, ArrowUp: now - 1, Home: 0, End: last }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    if (next >= 0 && next <= last) this.#focusRow(next, 0);
  }

  /**
   * @param {number} index
   * @param {number} button
   */
  #focusRow(index, button) {
    const { key } = this.#rows[index];
    this.reveal(key);
    const buttons = this.#drawn.get(key)?.element.querySelectorAll("button");
    (buttons?.[button] ?? buttons?.[0])?.focus({ preventScroll: true });
  }

  /** The row that has the focus, and which of its buttons. An open menu counts as its button. */
  #focus() {
    const active =
      this.element.querySelector("[aria-haspopup][aria-expanded=true]") ?? document.activeElement;
    for (const [key, { element }] of this.#drawn) {
      if (!element.contains(active)) continue;
      const buttons = /** @type {unknown[]} */ ([...element.querySelectorAll("button")]);
      return { index: this.#indexes.get(key) ?? 0, button: buttons.indexOf(active) };
    }
    return undefined;
  }

  #layOut() {
    let top = 0;
    this.#tops = [0];
    for (const row of this.#rows) {
      top += this.#heights.get(row.key) ?? row.height;
      this.#tops.push(top);
    }
    this.element.style.height = `${top}px`;
  }

  /** @param {number} offset From the top of the list. */
  #rowAt(offset) {
    let [low, high] = [0, this.#rows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#tops[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** @param {number} [extra] A row to draw although it is out of sight. */
  #draw(extra) {
    const scroller = this.#scroller;
    if (!this.#rows.length || !this.element.offsetParent) return;
    const top = scroller.scrollTop - this.element.offsetTop;
    const atEnd =
      top > 0 && scroller.scrollTop + scroller.clientHeight >= scroller.scrollHeight - 1;
    const first = this.#rowAt(top - OVERSCAN);
    const last = this.#rowAt(top + scroller.clientHeight + OVERSCAN);
    const near = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    const wanted = new Set([...near, extra ?? first, this.#focus()?.index ?? first]);
    this.#keepOnly([...wanted].sort((a, b) => a - b));

    // Measuring rows above the visible part must not move what the reader is looking at.
    const anchor = this.#rowAt(top);
    const anchorTop = this.#tops[anchor];
    const resized = this.#measure();
    if (resized) this.#layOut();
    for (const [key, { element }] of this.#drawn) {
      element.style.top = `${this.#tops[this.#indexes.get(key) ?? 0]}px`;
    }
    if (!resized) return;
    if (atEnd) scroller.scrollTop = scroller.scrollHeight;
    else if (this.#tops[anchor] !== anchorTop) scroller.scrollTop += this.#tops[anchor] - anchorTop;
    this.#draw(extra);
  }

  /** @param {number[]} indexes In ascending order, which is also the order for Tab. */
  #keepOnly(indexes) {
    const rows = indexes.map((index) => this.#rows[index]);
    const keys = new Set(rows.map((row) => row.key));
    for (const key of this.#drawn.keys()) if (!keys.has(key)) this.#erase(key);
    let next = this.element.firstElementChild;
    for (const row of rows) {
      const element = this.#drawn.get(row.key)?.element ?? el("div", {}, row.draw());
      this.#drawn.set(row.key, { row, element });
      if (element === next) next = element.nextElementSibling;
      else this.#sizes.observe(this.element.insertBefore(element, next));
    }
  }

  /** @returns {boolean} Whether any row's height differs from what was known. */
  #measure() {
    let resized = false;
    for (const [key, { element }] of this.#drawn) {
      resized ||= this.#heights.get(key) !== element.offsetHeight;
      this.#heights.set(key, element.offsetHeight);
    }
    return resized;
  }

  /** @param {string} key */
  #erase(key) {
    const element = this.#drawn.get(key)?.element;
    if (element) this.#sizes.unobserve(element);
    element?.remove();
    this.#drawn.delete(key);
  }
}
