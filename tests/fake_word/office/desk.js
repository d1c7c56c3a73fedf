// What the driver does as the person at the keyboard. None of it goes through a sync.
import { allStories } from "./areas.js";
import { reply } from "./comments.js";
import { deleteSpan, insertAt } from "./editing.js";
import { gaps } from "./errors.js";
import { changedParts } from "./parts.js";
import { revisionsIn, settle } from "./revisions.js";
import { select, selectedSpan } from "./selection.js";
import { options, quirks, session, trackingMode } from "./session.js";
import { at, Span } from "./span.js";
import { isStalled, resume, stall, whenFrozen } from "./stalling.js";
import { mainStory } from "./story.js";
import { plainView, sliceText, spanText, stretches, wholeSlice } from "./views.js";

/** An offset in the visible text is the position just after a character, or just before one. */
function point(index, offset, isBeforeCharacter = false) {
  const paragraph = mainStory.paragraphs.at(index);
  if (!paragraph) throw new RangeError(`There is no paragraph ${index}.`);
  const [{ positions }] = stretches(wholeSlice(paragraph), plainView);
  if (offset < 0 || offset > positions.length) {
    throw new RangeError(`Paragraph ${index} has no offset ${offset}.`);
  }
  if (isBeforeCharacter) return at(paragraph, positions[offset] ?? paragraph.length);
  return at(paragraph, offset ? positions[offset - 1] + 1 : 0);
}

function edges(first, start, last, end) {
  return [point(first, start, first !== last || start !== end), point(last, end)];
}

const allRevisions = () => allStories().flatMap((story) => revisionsIn(story.paragraphs));

export const desk = {
  id: options.id,
  state: () => ({ quirks: [...quirks], tracking: session.tracking, changed: changedParts() }),
  gaps: () => gaps,
  syncs: () => session.syncs,
  resetSyncs() {
    session.syncs = 0;
    session.exports = [];
  },
  exports: () => session.exports,
  stall,
  isStalled,
  resume,
  whenFrozen,
  tracking: trackingMode,
  setTracking(mode) {
    session.tracking = mode;
  },
  setQuirk(name, on) {
    if (on) quirks.add(name);
    else quirks.delete(name);
  },
  texts: () => mainStory.paragraphs.map((one) => sliceText(wholeSlice(one), plainView)),
  select: (...place) => select(...edges(...place)),
  selectedText: () => spanText(selectedSpan(), plainView),
  type(index, offset, text) {
    insertAt(point(index, offset), text, "left");
  },
  erase: (...place) => deleteSpan(new Span(...edges(...place))),
  reply,
  revisions: () => allRevisions().map(({ type, author, text }) => ({ type, author, text })),
  settle(index, isAccepted) {
    const revision = allRevisions().at(index);
    if (!revision) throw new RangeError(`There is no revision ${index}.`);
    settle([revision], isAccepted);
  },
  settleAll: (isAccepted) => settle(allRevisions(), isAccepted),
};
