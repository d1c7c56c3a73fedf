// Comments: their text in the comments part, their anchors in a story.
import { placeAt, removePieces } from "./editing.js";
import { OfficeError } from "./errors.js";
import { addRelatedPart, newId, relatedPart } from "./parts.js";
import { createRun, isolate, now } from "./runs.js";
import { options, quirks } from "./session.js";
import { at, Span, spanOver } from "./span.js";
import { storyOf } from "./story.js";
import { plainView, spanText } from "./views.js";
import { attribute, children, create, descendants, is, remembered, W } from "./xml.js";

/** The comments or notes of a part by their id. */
export const entriesOf = remembered(
  (part) => new Map(children(part.root).map((entry) => [attribute(entry, "id"), entry])),
);

const commentStory = ({ element }) => storyOf(element, relatedPart("comments"), "Unknown");

export const commentText = (comment) =>
  spanText(spanOver(commentStory(comment).paragraphs), plainView);

const replies = [];

export const repliesTo = (id) => replies.filter(({ parent }) => parent === id);

/** Answers the first comment that has this text in it. The answer is not saved in the file. */
export function reply(text, content) {
  const entries = [...entriesOf(relatedPart("comments"))];
  const found = entries.find(([, element]) => commentText({ element }).includes(text));
  if (!found) throw new RangeError(`No comment says ${text}.`);
  replies.push({ id: newId(), parent: found[0], content });
}

export function insertComment(span, text) {
  if (quirks.has("comments_refused")) throw new OfficeError("NotAllowed");
  if (["Header", "Footer", "Shape"].includes(span.story.type)) {
    throw new OfficeError("GeneralException");
  }
  if (typeof text !== "string" || !text) throw new OfficeError("InvalidArgument");
  const { start, contentEnd: end } = span;
  const near = end.paragraph.element;
  const id = newId();
  const reference = create(near, "r", {}, create(near, "commentReference", { id }));
  placeAt(end, "left", [create(near, "commentRangeEnd", { id }), reference], 1);
  placeAt(start, "right", [create(near, "commentRangeStart", { id })], 0);

  const part =
    relatedPart("comments") ?? addRelatedPart("comments", `<w:comments xmlns:w="${W}"/>`);
  const { root } = part;
  const lines = text
    .split(/\r\n|[\r\n]/)
    .map((line) => create(root, "p", {}, createRun(root, line)));
  const element = create(root, "comment", { id, author: options.author, date: now() }, ...lines);
  root.append(element);
  entriesOf(part).set(id, element);
  part.touch();
  return { id, element, span: new Span(start, end) };
}

function markerIn(paragraph, name, id) {
  for (const [node, [offset]] of paragraph.layout.extents) {
    if (is(node, name) && attribute(node, "id") === id) return at(paragraph, offset);
  }
  return undefined;
}

function anchorStart(paragraph, id) {
  if (!markerIn(paragraph, "commentRangeEnd", id)) return undefined;
  for (let one = paragraph; one; one = one.neighbour(-1)) {
    const start = markerIn(one, "commentRangeStart", id);
    if (start) return start;
  }
  return undefined;
}

export function commentsIn(span) {
  const part = relatedPart("comments");
  if (!part) return [];
  const comments = span.slices().flatMap(({ paragraph }) =>
    paragraph.layout.pieces
      .filter(({ kind }) => kind === "comment")
      .map(({ node, start }) => {
        const id = attribute(node, "id");
        const end = at(paragraph, start);
        const anchored = new Span(anchorStart(paragraph, id) ?? end, end);
        return { id, element: entriesOf(part).get(id), span: anchored };
      }),
  );
  return comments.filter((comment) => comment.element && comment.span.overlaps(span));
}

export function deleteComment({ id, element, span }) {
  const hasId = (node) => attribute(node, "id") === id;
  for (const { paragraph } of span.slices()) {
    for (const name of ["commentRangeStart", "commentRangeEnd"]) {
      descendants(paragraph.element, name).find(hasId)?.remove();
    }
    const mark = paragraph.layout.pieces.find(
      ({ kind, node }) => kind === "comment" && hasId(node),
    );
    if (mark) removePieces(paragraph, isolate({ paragraph, from: mark.start, to: mark.end }));
    paragraph.changed();
  }
  const part = relatedPart("comments");
  element.remove();
  entriesOf(part).delete(id);
  part.touch();
}
