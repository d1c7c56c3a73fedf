/** The comments that go with changes. `fix --comments` words and counts them in the same way. */

import { groupBy } from "../lists.js";
import { spelledOut } from "../ui/characters.js";
import { inLanguageOf, strings } from "../ui/language.js";

/**
 * @import { Change } from "../hosts/host.js"
 * @import { Choice } from "./suggestions.js"
 */

const t = strings(
  { places: (/** @type {number} */ n) => `${n} places like this` },
  { places: (n) => `${n} Stellen dieser Art` },
  { places: (n) => `${n} cas de ce type` },
  { places: (n) => `${n} casi di questo tipo` },
);

/**
 * Returns a choice's comment, and the topic that it shares with the comments that say the same.
 * @param {Choice} choice
 */
export function commentOn({ suggestion, wording }) {
  const { rule, message, original, replacements, certainty } = suggestion;
  if (wording !== undefined) {
    return { comment: message, topic: certainty === "sure" ? rule : `${rule}\n${message}` };
  }
  const choices = replacements.map(({ text }) => text).filter((text) => text.trim());
  const comment = choices.length ? `${message} → ${choices.join(" / ")}` : message;
  return { comment, topic: `${rule}\n${comment}\n${original}` };
}

/**
 * Leaves one comment a topic, on the first place that can take it. A change gets none if its topic
 * has one already, but a comment alone is what the user asked for and is never refused for that.
 * @param {{ choice: Choice, change: Change }[]} planned
 * @param {Set<string | undefined>} commented The topics that have a comment in the document.
 */
export function keepOneCommentPerTopic(planned, commented) {
  const withComment = planned.filter(({ change }) => change.comment);
  for (const [topic, alike] of groupBy(withComment, ({ change }) => change.topic)) {
    const inText = alike.find(({ choice }) => !/header|footer/.test(choice.suggestion.place));
    const first = inText ?? alike[0];
    const { comment } = first.change;
    for (const { change } of alike) change.comment = undefined;
    if (commented.has(topic) && first.change.edits.length) continue;
    first.change.comment = inLanguageOf(first.choice.suggestion.language, () =>
      [
        comment,
        invisibleDifference(first.choice),
        alike.length > 1 && `(${t.places(alike.length)})`,
      ]
        .filter(Boolean)
        .join(" "),
    );
  }
}

/**
 * Returns `5[space]% → 5[no-break space]%` for a change that a reader could not see, or else "".
 * @param {Choice} choice
 */
function invisibleDifference({
  suggestion: { text, start, end, original, replacements },
  wording,
}) {
  const spelled = spelledOut(original, wording ?? replacements[0]?.text ?? original);
  if (!spelled) return "";
  const before = /^\s/.test(original) || !original ? /\S*$/.exec(text.slice(0, start))?.[0] : "";
  const after = /\s$/.test(original) || !original ? /^\S*/.exec(text.slice(end))?.[0] : "";
  return spelled.map((middle) => `${before}${middle}${after}`).join(" → ");
}
