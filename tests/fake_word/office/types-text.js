// Body, Paragraph, Range, InlinePicture and Font.
import { insertComment } from "./comments.js";
import { deleteSpan } from "./editing.js";
import { notSimulated, OfficeError } from "./errors.js";
import { exportBody, exportSpan } from "./export.js";
import { hasLook, setLook } from "./fonts.js";
import { insertNote } from "./inserting.js";
import { collection, command, link, method, orNull, property, result, writing } from "./members.js";
import { isolate } from "./runs.js";
import {
  containerMembers,
  paragraphsOf,
  rangeAt,
  scopeMembers,
  splitIn,
  tableMembers,
} from "./scope-members.js";
import { demandUntracked, quirks } from "./session.js";
import { compare, piecesIn, Span, spanOver } from "./span.js";
import { enclosing } from "./structures.js";
import { displayName, paragraphStyle, styles, stylesById } from "./styles.js";
import { textBoxesIn } from "./text-boxes.js";
import { apiView, getTextView, sliceText, spanText, wholeSlice } from "./views.js";
import { deleteText } from "./writes.js";
import { child, ensureChild, remembered, setting, W } from "./xml.js";

const INSIDE = ["Replace", "Start", "End"];
const AROUND = ["Before", "After"];

const bodySpan = (body) => body.span();
const paragraphSpan = (paragraph) => spanOver([paragraph]);
const itself = (span) => span;

function randomId() {
  const digits = () => Math.floor(Math.random() * 16).toString(16);
  return "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx".replaceAll("x", digits);
}
export const localId = remembered(randomId);

function styleSetter(nameOf) {
  return writing((paragraph, name) => {
    demandUntracked("Formatting");
    const style = styles.find((one) => one.type === "paragraph" && nameOf(one) === name);
    if (!style) throw notSimulated(`Applying the style ${name}, which the file lacks,`);
    const properties = ensureChild(paragraph.element, "pPr");
    ensureChild(properties, "pStyle").setAttributeNS(W, "w:val", style.id);
    paragraph.changed();
  });
}

function styleMembers(styleOf, setter = () => undefined) {
  const builtIn = (style) => style.builtIn;
  return {
    style: property("1.1", (target) => displayName(styleOf(target)), setter(displayName)),
    styleBuiltIn: property("1.3", (target) => builtIn(styleOf(target)), setter(builtIn)),
  };
}

/** The character style if all of the span has the same one, or else the paragraph's style. */
function spanStyle(span) {
  const pieces = span.slices().flatMap(piecesIn);
  const ids = new Set(pieces.map(({ run }) => setting(run, "rPr", "rStyle")));
  return (ids.size === 1 && stylesById.get([...ids][0])) || paragraphStyle(paragraphsOf(span)[0]);
}

function isListItem(paragraph) {
  const listOf = (element) => setting(element, "pPr", "numPr", "numId");
  return (listOf(paragraph.element) ?? listOf(paragraphStyle(paragraph).element) ?? "0") !== "0";
}

function getText(paragraph, options) {
  const view = getTextView({
    hidden: options?.includeHiddenText ?? options?.IncludeHiddenText,
    deleted: options?.includeTextMarkedAsDeleted ?? options?.IncludeTextMarkedAsDeleted,
  });
  return sliceText(wholeSlice(paragraph), view);
}

function ordered(one, other, edge) {
  if (one.story !== other.story) throw new OfficeError("InvalidArgument");
  return [one[edge], other[edge]].sort(compare);
}

const joined = new WeakSet();

function union(a, b) {
  const span = new Span(ordered(a, b, "start")[0], ordered(a, b, "end")[1]);
  joined.add(span);
  return span;
}

/** The member, but rewriting the runs of a range that `expandTo` made inside one paragraph. */
function rewriting(member) {
  const get = (span, ...values) => {
    const isHarmful = joined.has(span) && quirks.has("joining_rewrites_runs");
    const [slice, ...others] = isHarmful ? span.slices() : [];
    if (slice && !others.length) {
      for (const { run } of isolate(slice)) {
        for (const name of ["vanish", "rtl"]) child(run, "rPr", name)?.remove();
      }
      slice.paragraph.changed();
    }
    return member.get(span, ...values);
  };
  return { ...member, get };
}

const intersection = (a, b) =>
  a.overlaps(b) ? new Span(ordered(a, b, "start")[1], ordered(a, b, "end")[0]) : undefined;

const Body = {
  ...scopeMembers(bodySpan, { textAt: INSIDE, paragraphAt: ["Start", "End"], side: "outside" }),
  ...containerMembers(bodySpan),
  type: property("1.3", (body) => body.type),
  shapes: link("WordApiDesktop 1.2", "ShapeCollection", (body) => () => textBoxesIn(body.span())),
  getOoxml: result("1.1", (body) => (body.root ? exportBody(body) : exportSpan(body.span()))),
};
delete Body.parentBody;

const Paragraph = {
  ...scopeMembers(paragraphSpan, { textAt: INSIDE, paragraphAt: AROUND, side: "outside" }),
  ...styleMembers(paragraphStyle, styleSetter),
  ...tableMembers((paragraph) => paragraph),
  ...orNull(
    "getNext",
    method("1.3", "Paragraph", (paragraph) => paragraph.neighbour(1)),
  ),
  ...orNull(
    "getPrevious",
    method("1.3", "Paragraph", (paragraph) => paragraph.neighbour(-1)),
  ),
  tableNestingLevel: property("1.3", (paragraph) => enclosing(paragraph, "tbl").length),
  isListItem: property("1.3", isListItem),
  isLastParagraph: property("1.3", (paragraph) => {
    const [cell = paragraph.story.root] = enclosing(paragraph, "tc");
    return paragraph.story.within(cell).at(-1) === paragraph;
  }),
  uniqueLocalId: property("1.6", (one) => (quirks.has("null_local_ids") ? null : localId(one))),
  getText: result("1.7", getText),
  getTextRanges: method("1.3", "RangeCollection", (paragraph, marks, trimSpacing) =>
    splitIn(paragraphSpan(paragraph), marks, false, trimSpacing),
  ),
  split: method("1.3", "RangeCollection", (paragraph, ...values) =>
    splitIn(paragraphSpan(paragraph), ...values),
  ),
  delete: command(
    "1.1",
    writing((paragraph) => deleteSpan(paragraphSpan(paragraph))),
  ),
};

const Range = {
  ...scopeMembers(itself, { textAt: [...INSIDE, ...AROUND], paragraphAt: AROUND }),
  ...containerMembers(itself),
  ...styleMembers(spanStyle),
  ...tableMembers((span) => span.start.paragraph),
  ...orNull("expandTo", method("1.3", "Range", union)),
  ...orNull("intersectWith", method("1.3", "Range", intersection)),
  text: property("1.1", (span) => spanText(span, apiView, true)),
  isEmpty: property("1.3", (span) => span.isEmpty),
  compareLocationWith: result("1.3", (span, other) => span.relationTo(other)),
  getTextRanges: method("1.3", "RangeCollection", (span, marks, trimSpacing) =>
    splitIn(span, marks, false, trimSpacing),
  ),
  split: method("1.3", "RangeCollection", (span, delimiters, multiParagraphs, ...trimming) => {
    if (multiParagraphs && span.slices().length > 1) throw notSimulated("split across paragraphs");
    return splitIn(span, delimiters, ...trimming);
  }),
  insertFootnote: method(
    "1.5",
    "NoteItem",
    writing((span, text) => insertNote(span, "footnote", text)),
  ),
  insertEndnote: method(
    "1.5",
    "NoteItem",
    writing((span, text) => insertNote(span, "endnote", text)),
  ),
  insertComment: method("1.4", "Comment", writing(insertComment)),
  delete: command("1.1", writing(deleteText)),
};

for (const name of ["text", "getOoxml", "select", "insertComment"]) {
  Range[name] = rewriting(Range[name]);
}

const look = (name) =>
  property(
    "1.1",
    (font) => hasLook(font.span(), name),
    writing((font, value) => setLook(font.span(), name, value)),
  );

export const textTypes = {
  Body: { members: Body },
  Paragraph: { members: Paragraph },
  Range: { members: Range },
  InlinePicture: { members: { getRange: method("1.3", "Range", rangeAt) } },
  Font: { members: { bold: look("b"), italic: look("i") } },
  RangeCollection: collection("Range", "1.3"),
  ParagraphCollection: collection("Paragraph", "1.3", {
    ...orNull(
      "getLast",
      method("1.3", "Paragraph", (list) => list().at(-1)),
    ),
  }),
};
