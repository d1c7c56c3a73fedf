"""The zip around a Word document. Parts that nobody replaces are copied byte for byte."""

import io
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from typing import NamedTuple
from urllib.parse import unquote

from docx.opc.constants import NAMESPACE
from docx.opc.packuri import CONTENT_TYPES_URI, PackURI
from lxml import etree

from hausstil.documents import limits
from hausstil.documents.docx.markup import Element
from hausstil.errors import InputError
from hausstil.files import file_error
from hausstil.messages import message

_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OverflowError, RuntimeError)
_OVER_PARSER_LIMIT = re.compile("XML_PARSE_HUGE|too (?:long|big)|[Hh]uge (?:text|input)")
"""libxml2's releases give these errors different codes and words."""
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED, _NAME_IN_UTF8 = 1, 1 << 11
_RELATIONSHIPS = f"{{{NAMESPACE.OPC_RELATIONSHIPS}}}"


class Link(NamedTuple):
    """A relationship to another part."""

    kind: str
    """The end of its type, such as `header`, which Strict and Transitional share."""
    part: str


class Package:
    """Parts are named from the root, as in `/word/document.xml`; case does not count."""

    def __init__(self, data: bytes, name: str) -> None:
        self.data = data
        self.name = name
        # Counted first, as zipfile would build a list of any length. Embedded zips count too.
        if data.count(_DIRECTORY_ENTRY) > 10 * limits.PARTS:
            raise self.too_large(message("file_limit.parts", most=limits.PARTS))
        with self._unzipping():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        files = [entry for entry in self._zip.infolist() if _stored_name(entry)[-1:] not in "/"]
        self._entries = {_key(_stored_name(entry)): entry for entry in files}
        self._parsed: set[str] = set()
        self._xml_bytes = self._xml_nodes = 0
        self._is_intact = False
        self._check(files)

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    def damaged(self, why: str) -> InputError:
        return file_error(self.name, message("bad_file.damaged", why=why))

    def too_large(self, limit: str) -> InputError:
        return file_error(self.name, message("bad_file.over_limit", limit=limit))

    def xml(self, part: str) -> Element:
        """Returns a fresh tree of the part, which the caller may change."""
        parser = etree.XMLParser(resolve_entities=False, no_network=True, collect_ids=False)
        try:
            root = etree.fromstring(self._xml_data(part), parser)
        except etree.XMLSyntaxError as error:
            if "Excessive depth" in str(error):
                raise self.damaged(message("damage.too_deep", most=limits.XML_DEPTH)) from None
            if _OVER_PARSER_LIMIT.search(str(error)):
                what = message("bad_file.large_value", part=part, size=limits.XML_VALUE_MEGABYTES)
                raise file_error(self.name, what) from None
            raise self.damaged(message("damage.malformed", part=part)) from None
        if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
            raise self.damaged(message("damage.doctype", part=part))
        return root

    def links(self, part: str) -> list[Link]:
        """Returns the part's relationships to parts that exist, each once."""
        source = PackURI(part)
        if source.rels_uri not in self:
            return []
        links = {}
        for node in self.xml(source.rels_uri).iterchildren("{*}Relationship"):
            if node.get("TargetMode") != "External":
                reference = node.get("Target", "").replace("\\", "/")
                target = PackURI.from_rel_ref(source.baseURI, reference)
                if target in self:
                    links[_key(target)] = Link(node.get("Type", "").rpartition("/")[2], target)
        return list(links.values())

    def registration(
        self, source: str, part: str, link_type: str, content_type: str
    ) -> dict[str, Element]:
        """Returns the relationships of `source` and the content types, with a new part added."""
        links_part = PackURI(source).rels_uri
        if links_part in self:
            links = self.xml(links_part)
        else:
            links = etree.fromstring(f'<Relationships xmlns="{NAMESPACE.OPC_RELATIONSHIPS}"/>')
        for dangling in [link for link in links if link.get("Type") == link_type]:
            links.remove(dangling)
        taken = {link.get("Id") for link in links}
        id = next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken)
        target = PackURI(part).relative_ref(PackURI(source).baseURI)
        etree.SubElement(
            links, _RELATIONSHIPS + "Relationship", Id=id, Type=link_type, Target=target
        )
        types = self.xml(CONTENT_TYPES_URI)
        for stale in [node for node in types if _key(node.get("PartName") or "") == _key(part)]:
            types.remove(stale)
        override = f"{{{NAMESPACE.OPC_CONTENT_TYPES}}}Override"
        etree.SubElement(types, override, PartName=part, ContentType=content_type)
        return {links_part: links, CONTENT_TYPES_URI: types}

    def require_intact(self) -> None:
        """Raises the error that saving would, such as for a garbled picture. It reads all once."""
        if not self._is_intact:
            with self._unzipping():
                if self._zip.testzip():
                    raise zipfile.BadZipFile
            self._is_intact = True

    def saved(self, changed: Mapping[str, Element]) -> bytes:
        """Returns the file with these parts replaced or added."""
        roots = {_key(part): root for part, root in changed.items()}
        buffer = io.BytesIO()
        with self._unzipping(), zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as target:
            for key, entry in self._entries.items():
                copy = zipfile.ZipInfo(_stored_name(entry))
                copy.compress_type = entry.compress_type
                if key in roots:
                    target.writestr(copy, _serialized(roots[key]), zipfile.ZIP_DEFLATED)
                else:
                    with self._zip.open(entry) as old, target.open(copy, "w") as new:
                        shutil.copyfileobj(old, new)
            for part, root in changed.items():
                if part not in self:
                    added = zipfile.ZipInfo(part.lstrip("/"))
                    target.writestr(added, _serialized(root), zipfile.ZIP_DEFLATED)
        return buffer.getvalue()

    def _check(self, files: list[zipfile.ZipInfo]) -> None:
        if len(files) > limits.PARTS:
            raise self.too_large(message("file_limit.parts", most=limits.PARTS))
        if sum(entry.file_size for entry in files) > limits.UNPACKED_BYTES:
            raise self.too_large(message("file_limit.unpacked", size=limits.UNPACKED_BYTES >> 20))
        if any(entry.flag_bits & _ENCRYPTED for entry in files):
            raise file_error(self.name, message("bad_file.zip_password"))
        if any(e.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for e in files):
            raise self.damaged(message("damage.compression"))
        if len(files) > len(self._entries):
            raise self.damaged(message("damage.same_name"))

    def _xml_data(self, part: str) -> bytes:
        key = _key(part)
        if key not in self._entries:
            raise self.damaged(message("damage.no_part", part=part))
        entry, is_new = self._entries[key], key not in self._parsed
        self._parsed.add(key)
        self._xml_bytes += entry.file_size if is_new else 0
        if self._xml_bytes > limits.XML_BYTES:
            raise self.too_large(message("file_limit.xml", size=limits.XML_BYTES >> 20))
        with self._unzipping(), self._zip.open(entry) as file:
            data = file.read(entry.file_size + 1)  # Bounded, as the stated size may be a lie.
        self._xml_nodes += data.count(b"<") + data.count(b"=") if is_new else 0
        if self._xml_nodes > limits.XML_NODES:
            raise self.too_large(message("file_limit.nodes", most=limits.XML_NODES))
        return data

    @contextmanager
    def _unzipping(self) -> Iterator[None]:
        try:
            yield
        except _ZIP_ERRORS:
            raise self.damaged(message("damage.garbled")) from None


def _stored_name(entry: zipfile.ZipInfo) -> str:
    """Some zip programs write backslashes, or UTF-8 without saying so."""
    name = entry.filename.replace("\\", "/")
    if not entry.flag_bits & _NAME_IN_UTF8:
        with suppress(UnicodeError):
            return name.encode("cp437").decode()
    return name


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def _serialized(root: Element) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", standalone=True)
