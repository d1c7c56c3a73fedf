// Finds spans inside a span: by searching, or by cutting at delimiters.
import { notSimulated } from "./errors.js";
import { searchPattern } from "./search-pattern.js";
import { quirks } from "./session.js";
import { spanIn } from "./span.js";
import { Freeze } from "./stalling.js";
import { apiView, stretches } from "./views.js";

const ACCENT_AT_EDGE = /^(?![a-zA-Z])\p{L}|(?![a-zA-Z])\p{L}$/u;

function searchedStretches(slice) {
  const skips = quirks.has("search_skips_deletions");
  const hasEdges = skips || quirks.has("deleted_text_visible");
  const view = (piece) => (skips && piece.isDeleted ? "" : apiView(piece));
  const isCut = (before, piece) => hasEdges && before.isDeleted !== piece.isDeleted;
  const found = stretches(slice, view, isCut);
  if (slice.hasMark) {
    found.at(-1).text += "\r";
    found.at(-1).positions.push(slice.to);
  }
  return found;
}

function spanOfUnits(paragraph, positions, first, length) {
  return spanIn(paragraph, positions[first], positions[first + length - 1] + 1);
}

function withCommentMark(hit) {
  const { paragraph, offset } = hit.end;
  const next = paragraph.layout.pieces.find(({ start }) => start === offset);
  return next?.kind === "comment" ? spanIn(paragraph, hit.start.offset, next.end) : hit;
}

export function search(span, text, options) {
  const pattern = searchPattern(text, options);
  const missesAccents = options.matchWholeWord && quirks.has("whole_word_misses_accents");
  const isHit = ([found]) => found && !(missesAccents && ACCENT_AT_EDGE.test(found));
  const hits = span
    .slices()
    .flatMap((slice) =>
      searchedStretches(slice).flatMap(({ text: searched, positions }) =>
        [...searched.matchAll(pattern)]
          .filter(isHit)
          .map((hit) => spanOfUnits(slice.paragraph, positions, hit.index, hit[0].length)),
      ),
    );
  const isInBox = hits.length && span.story.type === "Shape";
  if (isInBox && quirks.has("text_box_search_freezes")) throw new Freeze();
  return quirks.has("hit_takes_comment_mark") ? hits.map(withCommentMark) : hits;
}

export function split(span, delimiters, { trimDelimiters, trimSpacing }) {
  if (delimiters.some((delimiter) => delimiter.length !== 1)) {
    throw notSimulated("A delimiter that is not one character");
  }
  return span.slices().flatMap((slice) => {
    const [{ text, positions }] = stretches(slice, apiView);
    const spans = [];
    let start = 0;
    for (let unit = 0; unit < text.length; unit += 1) {
      const isDelimiter = delimiters.includes(text[unit]);
      if (!isDelimiter && unit < text.length - 1) continue;
      const part = text.slice(start, isDelimiter && trimDelimiters ? unit : unit + 1);
      const kept = trimSpacing ? part.trim() : part;
      const first = start + part.indexOf(kept);
      if (kept) spans.push(spanOfUnits(slice.paragraph, positions, first, kept.length));
      start = unit + 1;
    }
    return spans;
  });
}
