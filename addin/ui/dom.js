/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * Builds an element. Strings become text, never markup. An attribute named `on…` is a listener,
 * and one that is false or undefined is left out, except that `aria-…` spells out its booleans.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} [attributes]
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    } else if (name.startsWith("aria-") || typeof value !== "boolean") {
      element.setAttribute(name, String(value));
    } else {
      element.toggleAttribute(name, value);
    }
  }
  return fill(element, ...children);
}

/**
 * Replaces an element's children.
 *
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  const present = children.flat().filter((child) => child || child === 0);
  parent.replaceChildren();
  for (const child of present) parent.append(child instanceof Node ? child : `${child}`);
  return parent;
}

/**
 * Redraws a part of the page. A named field in which the user is typing gets the caret back.
 * @param {Element} part
 * @param {() => void} redraw
 */
export function keepingCaret(part, redraw) {
  const old = document.activeElement;
  const isTyping = old instanceof HTMLInputElement && old.name && part.contains(old);
  const caret = isTyping && { start: old.selectionStart, end: old.selectionEnd };
  redraw();
  if (!isTyping || !caret || old.isConnected) return;
  const now = [...part.querySelectorAll("input")].find(({ name }) => name === old.name);
  now?.focus({ preventScroll: true });
  now?.setSelectionRange(caret.start, caret.end);
}

/**
 * Text for screen readers alone.
 * @param {string} text
 */
export function spoken(text) {
  return el("span", { class: "spoken" }, text);
}

let lastId = 0;

export function uniqueId() {
  lastId += 1;
  return `pane-${lastId}`;
}

/**
 * Resolves once the stylesheet has loaded or failed to.
 * @param {URL} url
 */
export function loadStylesheet(url) {
  return new Promise((done) => {
    document.head.append(el("link", { rel: "stylesheet", href: url, onload: done, onerror: done }));
  });
}
