"""Files that are not what they seem, too large, odd or damaged."""

import io
import random
import struct
import zipfile
from copy import deepcopy

import pytest
from lxml import etree

from hausstil.documents import limits
from hausstil.documents.docx.revisions import revised_paragraphs
from hausstil.documents.opening import open_document, read_document
from hausstil.errors import InputError
from tests.documents import builder as b
from tests.documents.outcomes import changes, read, texts

GOOD = b.docx("old")
MAIN = "word/document.xml"
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)


def packed(files, compression=zipfile.ZIP_STORED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def with_parts(parts):
    """The good file with parts replaced, added or, for None, removed."""
    return b.zipped({n: data for n, data in (b.unzipped(GOOD) | parts).items() if data is not None})


def with_directory_field(offset, layout, value):
    """The good file with a lie in its last entry's record."""
    data = bytearray(GOOD)
    struct.pack_into(layout, data, data.rfind(b"PK\x01\x02") + offset, value)
    return bytes(data)


def other_office_file(main):
    return with_parts({"_rels/.rels": b.relationships({"officeDocument": main}), main: "<a/>"})


def refusal(data, name="a.docx"):
    with pytest.raises(InputError) as caught:
        read_document(data, name)
    message = str(caught.value)
    assert message.startswith(f"{name}: ") and "\n" not in message
    return message


REFUSED = {
    "is empty": b"",
    "is encrypted": COMPOUND + "EncryptedPackage".encode("utf-16-le"),
    "old Word format": COMPOUND + "WordDocument".encode("utf-16-le"),
    "no Word document": COMPOUND + "Workbook".encode("utf-16-le"),
    "Rich Text": rb"{\rtf1\ansi old}",
    "PDF": b"%PDF-1.7\n",
    "web page": b"\xef\xbb\xbf\r\n<!DOCTYPE html><p>old",
    "OpenDocument text": packed({"mimetype": "application/vnd.oasis.opendocument.text"}),
    "OpenDocument file": b.zipped({"content.xml": "<a/>"}),
    "Pages": b.zipped({"Index/Document.iwa": ""}),
    "Excel": other_office_file("xl/workbook.xml"),
    "PowerPoint": other_office_file("ppt/presentation.xml"),
    "is not a Word document. Hausstil": other_office_file("visio/document.xml"),
    "zip archive": b.zipped({"a.docx": GOOD}),
    "ending .txt": b"Just text.",
    "damaged, or not": bytes(5000),
    "cut short": GOOD[:-40],
    "garbled": with_directory_field(16, "<I", 1),
    "password": with_directory_field(8, "<H", 1),
    "when unpacked": with_directory_field(24, "<I", 2_000_000_000),
    "compressed in a way": packed(b.unzipped(GOOD), zipfile.ZIP_BZIP2),
    "main part is missing": with_parts({MAIN: None}),
    "same name": with_parts({"Word/Document.xml": "<a/>"}),
    "not well-formed": b.edited(GOOD, MAIN, b"old", b"\x01"),
    "levels deep": b.docx(b.p("<w:smartTag>" * 300 + "</w:smartTag>" * 300)),
}


@pytest.mark.parametrize("what", REFUSED)
def test_an_unreadable_file_gets_one_line_on_what_it_is_and_what_to_do(what):
    message = refusal(REFUSED[what])
    assert what in message
    assert ". " in message


@pytest.mark.parametrize(
    ("name", "data", "what"),
    [
        ("a.doc", REFUSED["old Word format"], "save it as a Word Document"),
        ("a.doc", GOOD, "ending .docx"),
        ("a.txt", GOOD, "ending .docx"),
        ("a.txt", REFUSED["Rich Text"], "Rich Text"),
        ("a.txt", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        ("a.md", b"old", "Save it as .docx"),
        ("~$a.docx", b"\x06Editor\0\0", "lock file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_misleading_name_is_seen_through(name, data, what):
    assert what in refusal(data, name)


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    for path in (tmp_path / "a.docx", tmp_path):
        with pytest.raises(InputError, match=r"no such file|cannot be read"):
            open_document(path)


@pytest.mark.parametrize(
    "limit", ["WORD_FILE_BYTES", "UNPACKED_BYTES", "PARTS", "XML_BYTES", "XML_NODES", "PARAGRAPHS"]
)
def test_each_limit_holds(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    assert "limit" in refusal(b.docx("a", "b", "c"))


@pytest.mark.parametrize(
    "xml",
    ['<w:p w:rsidR="{}"/>', "<w:p><w:r><w:t>{}</w:t></w:r></w:p>", "<w:p><!--{}--></w:p>"],
    ids=["attribute", "text", "comment"],
)
def test_a_huge_value_is_too_large_and_not_damaged(xml):
    message = refusal(b.docx(xml.format("x" * (11 << 20))))
    assert "too large" in message and "limit of 10 MB" in message
    assert "damaged" not in message


def test_a_part_larger_than_it_claims_is_not_unpacked():
    assert "garbled" in refusal(with_directory_field(24, "<I", 10))


@pytest.mark.parametrize(
    "nest",
    [lambda xml: b.p(b.text_box(xml, b.p())), b.table, b.control],
    ids=["box", "table", "sdt"],
)
def test_nesting_up_to_the_limit_is_read(nest):
    levels = (
        len(
            list(
                etree.fromstring(b.unzipped(b.docx(nest("<x/>")))[MAIN])
                .find(".//x")
                .iterancestors()
            )
        )
        - 2
    )
    xml = b.p("old")
    for _ in range((limits.XML_DEPTH - 10) // levels):
        xml = nest(xml)
    document = read(b.docx(xml))
    assert texts(document.corrected(changes(document, "old", "new"), "A").data).count("new") == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_never_resolved(tmp_path, encoding):
    other = tmp_path / "other.txt"
    other.write_text("elsewhere")
    xml = b.unzipped(GOOD)[MAIN].decode().replace("old", "&e;")
    for entity in (f'SYSTEM "{other.as_uri()}"', '"inside"'):
        declared = f"<!DOCTYPE d [<!ENTITY e {entity}>]>{xml}".encode(encoding)
        assert "document type" in refusal(with_parts({MAIN: declared}))


XML = b.unzipped(GOOD)[MAIN]
ODD = {
    "stored": packed(b.unzipped(GOOD)),
    "backslashes": b.zipped({n.replace("/", "\\"): d for n, d in b.unzipped(GOOD).items()}),
    "other case": with_parts({MAIN: None, "Word/Document.XML": XML}),
    "folder entries": with_parts({"word/": b"", "word\\": b""}),
    "trailing bytes": GOOD + b"\r\n",
    "UTF-16": with_parts({MAIN: XML.decode().encode("utf-16")}),
    "other prefix": with_parts({MAIN: XML.replace(b"w:", b"x:").replace(b":w=", b":x=")}),
    "no styles": with_parts({"word/styles.xml": None, "word/_rels/document.xml.rels": None}),
    "main part elsewhere": with_parts(
        {
            MAIN: None,
            "a b.xml": XML,
            "_rels/.rels": b.relationships({"officeDocument": "/a%20b.xml"}),
        }
    ),
}


@pytest.mark.parametrize("oddity", ODD)
def test_an_odd_but_sound_file_is_corrected(oddity):
    document = read(ODD[oddity])
    corrected = document.corrected(changes(document, "old", "new", "Why."), "Hausstil")
    assert (texts(corrected.data), corrected.uncommented) == (["new"], [])


def test_a_part_name_in_undeclared_utf8_is_not_garbled():
    data = with_parts({"word/media/ZXXrich.png": b"picture"}).replace(b"ZXXrich", "Zürich".encode())
    document = read(data)
    after = b.unzipped(document.corrected(changes(document, "old", "new"), "Hausstil").data)
    assert after["word/media/Zürich.png"] == b"picture"


RICH = b.docx(
    b.p("a old ", b.field("REF x", "old"), b.link("old"), b.ins("an old one"), b.note_mark()),
    b.table(b.p(b.control("old", kind="text"), b.r("old old", "b", b.reformatted("i")))),
    b.p(b.text_box(b.p("old")), b.bookmark(b.deleted("x"), "old"), style="Title", mark=b.ins()),
    header=b.p("old"),
    footnotes=b.note(1, b.p("old")),
    comments="",
    settings="<w:documentProtection/>",
)


def with_flipped_bytes(chance):
    data = bytearray(packed(b.unzipped(RICH)) if chance.random() < 0.3 else RICH)
    for _ in range(chance.randint(1, 3)):
        data[-chance.randint(1, chance.choice([22, 700, len(data)]))] = chance.randrange(256)
    return bytes(data)


def with_shuffled_xml(chance):
    files = b.unzipped(RICH)
    name = chance.choice([MAIN, MAIN, chance.choice(list(files))])
    root = etree.fromstring(files[name])
    for _ in range(chance.randint(1, 8)):
        node, other = chance.choices(list(root.iter()), k=2)
        match chance.randrange(4):
            case 0:
                node.tag = other.tag
            case 1:
                node.insert(chance.randint(0, 2), deepcopy(other))
            case 2 if node is not root:
                node.getparent().remove(node)
            case 3 if node.attrib:
                node.set(
                    chance.choice(node.keys()), chance.choice(["", "-1", "/", "..", "end", "²"])
                )
    return b.zipped(files | {name: etree.tostring(root)})


def survives(data):
    """Whether the file was corrected. The only other outcome allowed is a refusal."""
    try:
        document = read(data)
        wanted = changes(document, "old", "new", "Why.") + changes(document, "$", ".")
        corrected = document.corrected(wanted, "Hausstil")
        revised_paragraphs(data, "a.docx")
    except InputError:
        return False
    assert len(texts(corrected.data)) == len(document.paragraphs)
    return True


@pytest.mark.parametrize("mutated", [with_flipped_bytes, with_shuffled_xml])
def test_a_mutated_file_is_corrected_or_refused(mutated):
    chance = random.Random(1)
    assert {survives(mutated(chance)) for _ in range(60)} == {True, False}
