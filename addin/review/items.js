/** What the user decides on, one card each: a single suggestion, or all those for one term. */

import { groupBy } from "../lists.js";
import { termKey } from "./terms.js";

/**
 * @import { State } from "./state.js"
 * @import { Suggestion } from "./suggestions.js"
 *
 * @typedef {Suggestion[]} Item In reading order. Its card shows the first.
 */

/** @type {{ inputs: unknown[], items: Item[] }} */
let latest = { inputs: [], items: [] };

/**
 * Returns the open items that pass the filter, in reading order.
 * @param {State} state
 * @returns {Item[]} The same array as long as nothing has changed.
 */
export function itemsOf(state) {
  const { suggestions, category, deciding, apart } = state;
  const inputs = [suggestions, category, deciding, apart];
  if (inputs.some((input, n) => input !== latest.inputs[n])) {
    const open = filtered(state).filter(({ key }) => !deciding.has(key));
    const items = groupBy(open, (each) => (isTerm(each, state) ? termKey(each) : each));
    latest = { inputs, items: [...items.values()] };
  }
  return latest.items;
}

/**
 * Returns the open suggestions that pass the filter. A filter that has none left lets all pass.
 * @param {State} state
 */
export function filtered({ suggestions, category }) {
  const passing = suggestions.filter((each) => each.category === category);
  return passing.length ? passing : suggestions;
}

/**
 * Whether the suggestion is decided together with the others for its term.
 * @param {Suggestion} suggestion
 * @param {State} state
 */
export function isTerm(suggestion, { apart }) {
  const key = termKey(suggestion);
  return key !== undefined && !apart.has(key);
}

/**
 * Returns the suggestion's item, with this suggestion first.
 * @param {Suggestion} suggestion
 * @param {State} state
 * @returns {Item}
 */
export function itemOf(suggestion, state) {
  if (!isTerm(suggestion, state)) return [suggestion];
  const term = termKey(suggestion);
  const others = state.suggestions.filter(({ key }) => key !== suggestion.key);
  return [suggestion, ...others.filter((each) => termKey(each) === term)];
}

/**
 * Returns the index of the item that holds the current suggestion, or -1.
 * @param {State} state
 */
export function currentIndex(state) {
  return itemsOf(state).findIndex((item) => item.some(({ key }) => key === state.current));
}

/**
 * Returns the suggestion at which a review in reading order goes on once the current one has gone:
 * the next that is left, or else the first.
 * @param {State} state
 * @param {State} before
 * @returns {Suggestion | undefined}
 */
export function successor(state, before) {
  const open = new Map(itemsOf(state).map(([first]) => [first.key, first]));
  const index = before.suggestions.findIndex(({ key }) => key === before.current);
  const next = index < 0 ? undefined : before.suggestions.slice(index).find((s) => open.has(s.key));
  return next ? open.get(next.key) : itemsOf(state)[0]?.[0];
}
