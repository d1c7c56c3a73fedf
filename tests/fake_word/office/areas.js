// Where a document's bodies are: sections, headers and footers, notes and cells.
import { entriesOf } from "./comments.js";
import { notSimulated } from "./errors.js";
import { addRelatedPart, mainPart, relatedPart, relationships } from "./parts.js";
import { quirks } from "./session.js";
import { piecesIn, spanIn, spanOver } from "./span.js";
import { mainStory, storyOf } from "./story.js";
import { textBoxesIn } from "./text-boxes.js";
import { ancestors, attribute, child, children, create, is, parse, R, W } from "./xml.js";

const HEADER_TYPES = { Primary: "default", FirstPage: "first", EvenPages: "even" };
const capital = (word) => word[0].toUpperCase() + word.slice(1);

/** What a Word.Body stands for. A section's has no `root`, as no element holds just its content. */
function body(story, root, type) {
  return { story, root, type, span: () => spanOver(story.within(root)) };
}

export const storyBody = (story) => body(story, story.root, story.type);
export const cellBody = (story, cell) => body(story, cell, "TableCell");

export function parentBody({ element, story }) {
  const [cell] = ancestors(element, "tc");
  return cell && story.root.contains(cell) ? cellBody(story, cell) : storyBody(story);
}

export function sections() {
  const found = [];
  let paragraphs = [];
  for (const paragraph of mainStory.paragraphs) {
    paragraphs.push(paragraph);
    const own = child(paragraph.element, "pPr", "sectPr");
    if (!own && paragraph !== mainStory.paragraphs.at(-1)) continue;
    const span = spanOver(paragraphs).neverStale();
    const section = {
      properties: own ?? child(mainStory.root, "sectPr"),
      previous: found.at(-1),
      body: {
        story: mainStory,
        type: "Section",
        span: () => spanOver(span.slices().map((one) => one.paragraph)),
      },
    };
    if (section.previous) section.previous.next = section;
    found.push(section);
    paragraphs = [];
  }
  return found;
}

function absentPart(kind) {
  return {
    root: parse(`<w:hdr xmlns:w="${W}"/>`),
    touch() {
      throw notSimulated(`Writing to a ${kind} that the file lacks`);
    },
  };
}

function referenceOf({ properties }, kind, type) {
  return children(properties).find(
    (node) => is(node, `${kind}Reference`) && attribute(node, "type") === HEADER_TYPES[type],
  );
}

function addIfMissing(section, kind, type) {
  if (referenceOf(section, kind, type)) return;
  const { root } = mainStory;
  const name = kind === "header" ? "hdr" : "ftr";
  addRelatedPart(kind, `<w:${name} xmlns:w="${W}"><w:p/></w:${name}>`);
  const reference = create(root, `${kind}Reference`, { type: HEADER_TYPES[type] });
  reference.setAttributeNS(R, "r:id", relationships.at(-1).id);
  section.properties ??= root.appendChild(create(root, "sectPr"));
  section.properties.prepend(reference);
  mainPart.touch();
}

/** A section without a header of its own shows that of the section before it. */
export function headerBody(section, kind, type) {
  if (quirks.has("missing_header_is_added")) addIfMissing(section, kind, type);
  if (quirks.has("one_header_adds_all")) {
    for (const each of ["header", "footer"]) {
      for (const page of Object.keys(HEADER_TYPES)) addIfMissing(section, each, page);
    }
  }
  let part;
  for (let one = section; one && !part; one = one.previous) {
    const reference = referenceOf(one, kind, type);
    part =
      reference && relationships.find(({ id }) => id === reference.getAttributeNS(R, "id"))?.part;
  }
  part ??= absentPart(kind);
  return storyBody(storyOf(part.root, part, capital(kind)));
}

/** `kind` is "footnote" or "endnote". */
export function notesIn(span, kind) {
  const part = relatedPart(`${kind}s`);
  if (!part) return [];
  const notes = span.slices().flatMap((slice) =>
    piecesIn(slice)
      .filter(({ node }) => is(node, `${kind}Reference`))
      .map(({ node, start, end }) => ({
        kind,
        type: capital(kind),
        element: entriesOf(part).get(attribute(node, "id")),
        reference: spanIn(slice.paragraph, start, end),
      })),
  );
  return notes
    .filter(({ element }) => element)
    .map((note) => ({ ...note, story: storyOf(note.element, part, note.type) }));
}

export function allStories() {
  const headers = relationships
    .filter(({ kind }) => kind === "header" || kind === "footer")
    .map(({ kind, part }) => storyOf(part.root, part, capital(kind)));
  const whole = spanOver(mainStory.paragraphs);
  const notes = ["footnote", "endnote"].flatMap((kind) => notesIn(whole, kind));
  const stories = [...new Set([mainStory, ...headers, ...notes.map(({ story }) => story)])];
  return [...stories, ...stories.flatMap((story) => textBoxesIn(spanOver(story.paragraphs)))];
}
