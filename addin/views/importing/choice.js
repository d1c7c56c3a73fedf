/** Changes which column of a list has which use. No column ever has two. */

/** @import { Choice, Role } from "./columns.js" */

const LETTERS = 26;

/**
 * Returns the column's name in a spreadsheet, such as "A" for 0 and "AA" for 26.
 * @param {number} column
 * @returns {string}
 */
export function columnLetter(column) {
  const front = column < LETTERS ? "" : columnLetter(Math.floor(column / LETTERS) - 1);
  return front + String.fromCharCode("A".charCodeAt(0) + (column % LETTERS));
}

/**
 * Of several columns to find, the first becomes the replacement and the others are left unused.
 * @param {Choice} choice
 * @returns {Choice}
 */
export function swapped(choice) {
  const { find, replace } = choice;
  return replace === null ? choice : { ...choice, find: [replace], replace: find[0] };
}

/**
 * Gives columns a use. The two sides trade columns, and an explanation yields its own. The choice
 * stays as it is if nothing would be left to find.
 * @param {Choice} choice
 * @param {Role} role
 * @param {number[]} columns At most one, except to find.
 * @returns {Choice}
 */
export function withColumns(choice, role, columns) {
  const isTaken = (/** @type {number | null} */ own) => own !== null && columns.includes(own);
  const explain = isTaken(choice.explain) ? null : choice.explain;
  if (role === "find") {
    const freed = choice.find.find((column) => !isTaken(column)) ?? null;
    const replace = isTaken(choice.replace) ? freed : choice.replace;
    return { ...choice, find: columns, replace, explain };
  }
  const find = choice.find.filter((column) => !isTaken(column));
  if (!find.length) return role === "replace" ? swapped(choice) : choice;
  const replace = isTaken(choice.replace) ? null : choice.replace;
  return { ...choice, find, replace, explain, [role]: columns[0] ?? null };
}
