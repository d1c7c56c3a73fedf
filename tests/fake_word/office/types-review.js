// Comment and TrackedChange.
import { commentText, deleteComment, repliesTo } from "./comments.js";
import { OfficeError } from "./errors.js";
import { collection, command, link, method, property, writing } from "./members.js";
import { isMove, revisionsIn, settle } from "./revisions.js";
import { quirks } from "./session.js";
import { compare, Span } from "./span.js";
import { attribute } from "./xml.js";

export function trackedChangesIn(span) {
  const found = revisionsIn(span.slices().map(({ paragraph }) => paragraph)).filter(
    (one) => compare(one.span.start, span.end) < 0 && compare(span.start, one.span.end) < 0,
  );
  if (quirks.has("moves_break_tracked_changes") && found.some(isMove)) {
    throw new OfficeError("GeneralException");
  }
  return found;
}

function changeText({ type, text }) {
  return type === "Deleted" && quirks.has("deletion_text_empty") ? "" : text;
}

const rangeOf = ({ span }) => new Span(span.start, span.end);

const Comment = {
  id: property("1.4", ({ id }) => id),
  authorName: property("1.4", ({ element }) => attribute(element, "author")),
  creationDate: property("1.4", ({ element }) => new Date(attribute(element, "date") ?? 0)),
  content: property("1.4", commentText),
  getRange: method("1.4", "Range", rangeOf),
  replies: link("1.4", "CommentReplyCollection", (comment) => () => repliesTo(comment.id)),
  delete: command("1.4", writing(deleteComment)),
};

const CommentReply = {
  id: property("1.4", ({ id }) => id),
  content: property("1.4", ({ content }) => content),
};

const TrackedChange = {
  author: property("1.6", ({ author }) => author),
  date: property("1.6", ({ date }) => new Date(date ?? 0)),
  text: property("1.6", changeText),
  type: property("1.6", ({ type }) => type),
  getRange: method("1.6", "Range", rangeOf),
  accept: command(
    "1.6",
    writing((revision) => settle([revision], true)),
  ),
  reject: command(
    "1.6",
    writing((revision) => settle([revision], false)),
  ),
};

export const reviewTypes = {
  Comment: { members: Comment },
  CommentCollection: collection("Comment", "1.4"),
  CommentReply: { members: CommentReply },
  CommentReplyCollection: collection("CommentReply", "1.4"),
  TrackedChange: { members: TrackedChange },
  TrackedChangeCollection: collection("TrackedChange", "1.6", {
    acceptAll: command(
      "1.6",
      writing((list) => settle(list(), true)),
    ),
    rejectAll: command(
      "1.6",
      writing((list) => settle(list(), false)),
    ),
  }),
};
