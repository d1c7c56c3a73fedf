// The parts of the open file. Each is parsed when first needed.
import { options } from "./session.js";
import { children, parse, R, serialize } from "./xml.js";

export const RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships";
export const wordType = (kind) =>
  `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;

class Part {
  #root;
  #text;

  constructor(name, text, isChanged) {
    Object.assign(this, { name, isChanged });
    this.#text = text;
  }

  get root() {
    this.#root ??= parse(this.#text);
    return this.#root;
  }

  get text() {
    this.#text ??= serialize(this.#root);
    return this.#text;
  }

  /** To be called after `root` was changed. */
  touch() {
    this.isChanged = true;
    this.#text = undefined;
  }
}

const parts = new Map(
  Object.entries({ ...options.parts, ...options.changed }).map(([name, text]) => [
    name.toLowerCase(),
    new Part(name, text, name in options.changed),
  ]),
);

export const partNamed = (name) => parts.get(name.toLowerCase());
const relationshipsName = (name) => name.replace(/[^/]*$/, "_rels/$&.rels");

function relationshipsOf(name) {
  return children(partNamed(relationshipsName(name))?.root)
    .filter((link) => link.getAttribute("TargetMode") !== "External")
    .map((link) => {
      const { pathname } = new URL(link.getAttribute("Target"), `file:///${name}`);
      return {
        id: link.getAttribute("Id"),
        kind: link.getAttribute("Type").split("/").pop(),
        part: partNamed(pathname.slice(1)) ?? partNamed(decodeURI(pathname.slice(1))),
      };
    })
    .filter(({ part }) => part);
}

export const mainPart = relationshipsOf("").find(({ kind }) => kind === "officeDocument").part;
export const relationships = relationshipsOf(mainPart.name);
export const relatedPart = (kind) => relationships.find((link) => link.kind === kind)?.part;

function appendEntry(part, name, attributes) {
  const entry = part.root.ownerDocument.createElementNS(part.root.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) entry.setAttribute(key, value);
  part.root.append(entry);
  part.touch();
}

export function addPart(name, text, contentType) {
  const part = new Part(name, text, true);
  parts.set(name.toLowerCase(), part);
  if (contentType) {
    const entry = { PartName: `/${name}`, ContentType: contentType };
    appendEntry(partNamed("[Content_Types].xml"), "Override", entry);
  }
  return part;
}

export function addRelatedPart(kind, text) {
  let fileName = `${kind}.xml`;
  const path = () => mainPart.name.replace(/[^/]*$/, fileName);
  while (partNamed(path())) fileName = fileName.replace(".", "1.");
  const part = addPart(path(), text, wordType(kind));
  const listName = relationshipsName(mainPart.name);
  const list =
    partNamed(listName) ?? addPart(listName, `<Relationships xmlns="${RELATIONSHIPS}"/>`);
  const id = `rIdNew${fileName.replace(".xml", "")}`;
  appendEntry(list, "Relationship", { Id: id, Type: `${R}/${kind}`, Target: fileName });
  relationships.push({ id, kind, part });
  return part;
}

export function changedParts() {
  const changed = [...parts.values()].filter((part) => part.isChanged);
  return Object.fromEntries(changed.map((part) => [part.name, part.text]));
}

let takenIds;
let lastId = 0;

/** A number that no revision, comment, note or bookmark has. */
export function newId() {
  takenIds ??= new Set(
    [...parts.values()].flatMap(({ text }) =>
      Array.from(text.matchAll(/:id=["'](\d+)/g), (match) => Number(match[1])),
    ),
  );
  do lastId += 1;
  while (takenIds.has(lastId));
  return String(lastId);
}
