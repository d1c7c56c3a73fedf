/**
 * @import { Run } from "../../host.js"
 * @import { Content, Piece } from "./paragraph.js"
 */

/**
 * Returns the runs as the server takes them. Neighbours that differ only in their text are one.
 * @param {Content} content
 */
export function runsOf({ pieces }) {
  /** @type {Run[]} */
  const runs = [];
  let lastKey = "";
  for (const piece of pieces.filter(({ kind }) => kind === "text")) {
    const traits = traitsOf(piece);
    const key = JSON.stringify(traits);
    if (key === lastKey) runs[runs.length - 1].text += piece.text;
    else runs.push({ text: piece.text, ...traits });
    lastKey = key;
  }
  return runs;
}

/**
 * Returns a run's fields beside its text, without those that are empty.
 * @param {Piece} piece
 * @returns {Omit<Run, "text">}
 */
function traitsOf({ text, format, locked, isOnlyHidden, citation }) {
  // Underlined spaces are a blank of a form, and no text.
  const unchecked = format.unchecked || (format.underlined && /^\s{2,}$/.test(text));
  const traits = { ...format.traits, unchecked, locked: locked && !isOnlyHidden, citation };
  return Object.fromEntries(Object.entries(traits).filter(([, value]) => value));
}
