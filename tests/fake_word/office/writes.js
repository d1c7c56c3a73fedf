// `insertText` and `delete` as an add-in meets them: the five locations, and the quirks.
import { deleteSpan, insertAt, modelRun } from "./editing.js";
import { OfficeError } from "./errors.js";
import { isTracking, quirks } from "./session.js";
import { at, Span } from "./span.js";
import { plainView, stretches, wholeSlice } from "./views.js";

function model(point, inside) {
  if (quirks.has("insertion_unformatted")) return null;
  const outside = inside === "left" ? "right" : "left";
  return modelRun(point, quirks.has("format_from_other_side") ? outside : inside);
}

/** The visible characters on both sides of a stretch of one paragraph. */
function surroundings(paragraph, from, to) {
  const [{ text, positions }] = stretches(wholeSlice(paragraph), plainView);
  const character = (unit) => ({ text: text[unit] ?? "", offset: positions[unit] });
  return {
    before: character(positions.findLastIndex((position) => position < from)),
    after: character(positions.findIndex((position) => position >= to)),
  };
}

function misplaced(point) {
  const { paragraph, offset } = point;
  const { pieces } = paragraph.layout;
  const index = pieces.findIndex(({ start }) => start === offset);
  if (index < 1 || pieces[index].run === pieces[index - 1].run) return point;
  const { before, after } = surroundings(paragraph, offset, offset);
  if (before.text === " ") return at(paragraph, before.offset);
  return after.text === " " ? at(paragraph, after.offset + 1) : point;
}

function insertAtStart(span, text, location, side) {
  const jumps = location === "Start" && isTracking() && quirks.has("start_misplaces_spaces");
  const { start } = span;
  const ending = new Span(span.end).neverStale();
  const wasEmpty = span.isEmpty;
  const inside = wasEmpty ? "left" : "right";
  const added = insertAt(
    jumps ? misplaced(start) : start,
    text,
    side ?? inside,
    model(start, inside),
  );
  span.moveTo(location === "Start" ? added.start : added.end, wasEmpty ? added.end : ending.end);
  return added;
}

function insertAtEnd(span, text, location, side) {
  const { start, end, contentEnd } = span;
  const next = location === "After" && end.offset > contentEnd.offset && end.paragraph.neighbour(1);
  if (next) return insertAt(at(next, 0), text, "outside");
  const added = insertAt(contentEnd, text, side ?? "left", model(contentEnd, "left"));
  if (location === "End" && end.offset === contentEnd.offset) span.moveTo(start, added.end);
  return added;
}

function replace(span, text) {
  const { start, contentEnd } = span;
  const looks = model(start, span.isEmpty ? "left" : "right");
  const added = insertAt(contentEnd, text, "left", looks).neverStale();
  const tracked = isTracking() && !quirks.has("replace_deletes_untracked");
  deleteSpan(new Span(start, contentEnd), tracked);
  span.moveTo(added.start, added.end);
  return new Span(added.start, added.end);
}

export function insertText(span, text, location, side) {
  const insert = { Replace: replace, Start: insertAtStart, Before: insertAtStart }[location];
  const added = (insert ?? insertAtEnd)(span, text, location, side);
  if (quirks.has("throws_after_write")) throw new OfficeError("GeneralException");
  return added;
}

function smartlyCut(span) {
  const { start, end } = span;
  if (start.paragraph !== end.paragraph || span.isEmpty) return span;
  const { before, after } = surroundings(start.paragraph, start.offset, end.offset);
  if (before.text !== " ") return span;
  if (after.text === " ") return new Span(start, at(end.paragraph, after.offset + 1));
  return /[.,;:!?]/.test(after.text) ? new Span(at(start.paragraph, before.offset), end) : span;
}

export function deleteText(span) {
  deleteSpan(quirks.has("smart_cut") ? smartlyCut(span) : span);
}
