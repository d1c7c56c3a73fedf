// The text that Word shows of a paragraph's pieces. A view says what each piece reads as.
import { quirks } from "./session.js";
import { piecesIn } from "./span.js";

const isMark = ({ kind }) => kind === "comment" || kind === "picture";

export function plainView(piece) {
  return piece.isDeleted || piece.isCode || isMark(piece) ? "" : piece.text;
}

export function originalView(piece) {
  return piece.isInserted || piece.isCode || isMark(piece) ? "" : piece.text;
}

/** What `text` and `search` see. */
export function apiView(piece) {
  if (piece.isCode || (piece.isDeleted && !quirks.has("deleted_text_visible"))) return "";
  if (piece.isHidden && quirks.has("hidden_text_omitted")) return "";
  if (piece.kind === "comment" && quirks.has("hit_takes_comment_mark")) return piece.text;
  if (isMark(piece) && !quirks.has("marks_in_text")) return "";
  return piece.kind === "note" && quirks.has("note_mark_garbled") ? "\ufffd" : piece.text;
}

export function getTextView({ hidden, deleted }) {
  return (piece) => {
    const isOmitted = (piece.isHidden && !hidden) || (piece.isDeleted && !deleted);
    return isOmitted || piece.isCode || isMark(piece) || piece.kind === "note" ? "" : piece.text;
  };
}

function clipped(piece, { from, to }, view) {
  const text = view(piece);
  if (piece.kind !== "text") return text;
  return text.slice(Math.max(from - piece.start, 0), to - piece.start);
}

export function sliceText(slice, view) {
  return piecesIn(slice)
    .map((piece) => clipped(piece, slice, view))
    .join("");
}

/** Paragraph marks inside the span read as U+000D. `withLastMark` adds one that ends it. */
export function spanText(span, view, withLastMark = false) {
  const slices = span.slices();
  const text = slices.map((slice) => sliceText(slice, view)).join("\r");
  return withLastMark && slices.at(-1).hasMark ? `${text}\r` : text;
}

export const wholeSlice = (paragraph) => ({ paragraph, from: 0, to: paragraph.length });

/** The slice's text with the position of each unit, cut wherever `isCut(before, piece)` holds. */
export function stretches(slice, view, isCut = () => false) {
  const found = [{ text: "", positions: [] }];
  let before;
  for (const piece of piecesIn(slice)) {
    if (before && isCut(before, piece)) found.push({ text: "", positions: [] });
    const stretch = found.at(-1);
    const text = clipped(piece, slice, view);
    const first = Math.max(piece.start, slice.from);
    stretch.text += text;
    for (let unit = 0; unit < text.length; unit += 1) {
      stretch.positions.push(piece.kind === "text" ? first + unit : first);
    }
    before = piece;
  }
  return found;
}
