// `getOoxml`: a span as a document of its own, in a flat OPC package.
import { entriesOf } from "./comments.js";
import { OfficeError } from "./errors.js";
import { RELATIONSHIPS, relatedPart, relationships, wordType } from "./parts.js";
import { isolate, removeRun } from "./runs.js";
import { quirks, session } from "./session.js";
import { mainStory, Paragraph } from "./story.js";
import { stylesText, withGermanIds } from "./styles.js";
import {
  ancestors,
  attribute,
  children,
  create,
  descendants,
  is,
  isProperties,
  R,
  remembered,
  serialize,
} from "./xml.js";

const PACKAGE = "http://schemas.microsoft.com/office/2006/xmlPackage";
const RELATIONSHIPS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";
const REFERENCES = {
  footnotes: "footnoteReference",
  endnotes: "endnoteReference",
  comments: "commentReference",
};

function clippedCopy({ paragraph, from, to }) {
  const copy = new Paragraph(paragraph.element.cloneNode(true));
  if (from === 0 && to === paragraph.length) return copy.element;
  const outside = [
    ...isolate({ paragraph: copy, from: 0, to: from }),
    ...isolate({ paragraph: copy, from: to, to: copy.length }),
  ];
  for (const { run } of outside) removeRun(run);
  return copy.element;
}

/** Copies the slices with the tables and content controls around them, up to `container`. */
function copySlices(slices, container, body) {
  const copies = new Map([[container, body]]);
  function copyOf(element) {
    if (!copies.has(element)) {
      const copy = element.cloneNode(false);
      for (let node = element.firstElementChild; node && isProperties(node); ) {
        copy.append(node.cloneNode(true));
        node = node.nextElementSibling;
      }
      copyOf(element.parentElement).append(copy);
      copies.set(element, copy);
    }
    return copies.get(element);
  }
  for (const slice of slices)
    copyOf(slice.paragraph.element.parentElement).append(clippedCopy(slice));
}

function copySpan(span, body) {
  const { story } = span;
  const slices = span.slices();
  const [first, last] = [slices[0], slices.at(-1)].map(({ paragraph }) => paragraph.element);
  const cell = ancestors(first, "tc").find((one) => one.contains(last));
  const isInStory = cell && story.root.contains(cell);
  const endsCell = isInStory && slices.at(-1).hasMark && story.within(cell).at(-1).element === last;
  if (endsCell && first === last && quirks.has("cell_export_returns_row")) {
    const row = story.within(ancestors(cell, "tr")[0]);
    const whole = row.map((paragraph) => ({ paragraph, from: 0, to: paragraph.length }));
    copySlices(whole, ancestors(cell, "tbl")[0].parentElement, body);
  } else copySlices(slices, isInStory ? cell : story.root, body);
}

function documentOf(story, fill) {
  const source = story.part.root;
  const root = create(source, "document");
  for (const one of source.attributes) root.setAttributeNodeNS(one.cloneNode());
  const body = root.appendChild(create(source, "body"));
  fill(body);
  const section = is(body.lastElementChild, "sectPr") ? body.lastElementChild : undefined;
  if (quirks.has("trailing_paragraph")) body.insertBefore(create(body, "p"), section ?? null);
  if (!section) body.append(create(body, "sectPr"));
  return root;
}

const separatorsOf = remembered((part) => children(part.root).filter((n) => attribute(n, "type")));

/** Only the notes and comments that the exported text refers to. */
function referredParts(root) {
  return Object.entries(REFERENCES).flatMap(([kind, reference]) => {
    const part = relatedPart(kind);
    const ids = new Set(descendants(root, reference).map((node) => attribute(node, "id")));
    if (!part || !ids.size) return [];
    const copy = part.root.cloneNode(false);
    for (const entry of [...separatorsOf(part), ...[...ids].map((id) => entriesOf(part).get(id))]) {
      if (entry) copy.append(entry.cloneNode(true));
    }
    return [{ kind, xml: serialize(copy) }];
  });
}

function headerParts() {
  return relationships
    .filter(({ kind }) => kind === "header" || kind === "footer")
    .map(({ id, kind, part }, index) => ({ id, kind, name: kind + (index + 1), xml: part.text }));
}

const packagePart = (name, type, xml) =>
  `<pkg:part pkg:name="${name}" pkg:contentType="${type}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;

function relationshipsPart(name, links) {
  const entries = links.map(
    ({ kind, id = `rId${kind}`, name: target = kind }) =>
      `<Relationship Id="${id}" Type="${R}/${kind}" Target="${target}.xml"/>`,
  );
  const xml = `<Relationships xmlns="${RELATIONSHIPS}">${entries.join("")}</Relationships>`;
  return packagePart(name, RELATIONSHIPS_TYPE, xml);
}

let lastParagraphId = 0x10000000;

function withNewParagraphIds(xml) {
  const next = () => (++lastParagraphId).toString(16).toUpperCase();
  return xml.replace(/(<\w+:p [^>]*?:paraId=)"\w*"/g, (_, opening) => `${opening}"${next()}"`);
}

function flatPackage(root, extraParts = []) {
  if (descendants(root, "del").length) failIf("export_fails_on_deletion");
  const numbering = relatedPart("numbering");
  const others = [
    { kind: "styles", xml: stylesText },
    ...(numbering ? [{ kind: "numbering", xml: numbering.text }] : []),
    ...referredParts(root),
    ...extraParts,
  ];
  let xml = [
    '<?xml version="1.0" standalone="yes"?>\n<?mso-application progid="Word.Document"?>\n',
    `<pkg:package xmlns:pkg="${PACKAGE}">`,
    relationshipsPart("/_rels/.rels", [{ kind: "officeDocument", name: "word/document" }]),
    relationshipsPart("/word/_rels/document.xml.rels", others),
    packagePart("/word/document.xml", wordType("document.main"), serialize(root)),
    ...others.map((one) =>
      packagePart(`/word/${one.name ?? one.kind}.xml`, wordType(one.kind), one.xml),
    ),
    "</pkg:package>",
  ].join("");
  if (quirks.has("german_style_names")) xml = withGermanIds(xml);
  session.exports.push(xml.length);
  return quirks.has("para_id_changes") ? withNewParagraphIds(xml) : xml;
}

function failIf(quirk) {
  if (quirks.has(quirk)) throw new OfficeError("GeneralException");
}

export function exportSpan(span) {
  failIf("every_export_fails");
  return flatPackage(documentOf(span.story, (body) => copySpan(span, body)));
}

export function exportBody({ story, root }) {
  const isMain = root === mainStory.root;
  failIf("every_export_fails");
  if (isMain) failIf("export_fails");
  const copy = documentOf(story, (body) => {
    for (const node of children(root)) {
      if (!is(node, "tcPr")) body.append(node.cloneNode(true));
    }
  });
  return flatPackage(copy, isMain && quirks.has("export_has_headers") ? headerParts() : []);
}
