/**
 * Word chooses the format of inserted text, and may choose badly. So an insertion that this Word has
 * not yet shown to format well is made alone, while it can still be taken back.
 */

import { pieceAt } from "../content.js";

/**
 * @import { Content } from "../ooxml/paragraph.js"
 * @import { FromOutside } from "./planning.js"
 * @import { Step } from "./steps.js"
 */

/** What this Word has shown of how it formats insertions. */
export class FormatRecord {
  /** @type {FromOutside} */
  fromOutside = {};
  /** Text without formatting of its own has none to lose. */
  #keptLooks = new Set([""]);

  /** @param {Step} step */
  isRisky({ looks, assumption, isDoubtful }) {
    if (isDoubtful || (assumption && this.fromOutside[assumption.side] !== assumption.fromOutside))
      return true;
    return looks !== undefined && !this.#keptLooks.has(looks[0]);
  }

  /**
   * @param {Step} step An insertion.
   * @param {string | undefined} look The one it came out with.
   */
  learn({ looks: [wanted] = [], assumption }, look) {
    if (assumption?.isRefuted(look)) this.fromOutside[assumption.side] = !assumption.fromOutside;
    else if (assumption) this.fromOutside[assumption.side] ??= assumption.fromOutside;
    if (look === wanted) this.#keptLooks.add(wanted);
    else if (wanted) this.#keptLooks.delete(wanted);
  }
}

/**
 * The look that each insertion came out with; of an uneven one, the first that is not allowed.
 * @param {Step[]} steps Those that took place, in their order.
 * @param {number} length Of the text before them.
 * @param {Content} content The paragraph after them.
 * @param {number[]} lostSpaces The offsets at which Word's smart cut took a space.
 */
export function insertedLooks(steps, length, content, lostSpaces) {
  /** @type {(Step | undefined)[]} */
  let origins = Array(length).fill(undefined);
  for (const step of steps) {
    const { start, end, text } = step.effect;
    origins = origins.slice(0, start).concat(Array(text.length).fill(step), origins.slice(end));
  }
  for (const offset of lostSpaces) origins.splice(offset, 1);

  /** @type {Map<Step, string | undefined>} */
  const looks = new Map();
  for (const [offset, step] of origins.entries()) {
    // Of two spaces side by side, nothing tells which one was cut.
    if (!step || (lostSpaces.length && content.text[offset] === " ")) continue;
    if (!looks.has(step) || isAllowed(step, looks.get(step))) {
      looks.set(step, pieceAt(content, offset)?.format.look);
    }
  }
  return looks;
}

/**
 * @param {Step} step
 * @param {string | undefined} look
 */
export function isAllowed({ looks = [] }, look) {
  return looks.some((each) => each === look);
}
