"""Small Word files, and a blank page that runs Office.js scripts against them."""

import io
import zipfile

from tests.fake_word.driver import StartedWord

OPEN_XML = "http://schemas.openxmlformats.org"
LINKS = f"{OPEN_XML}/officeDocument/2006/relationships"
NAMESPACES = (
    f'xmlns:w="{OPEN_XML}/wordprocessingml/2006/main" xmlns:r="{LINKS}" '
    'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"'
)
ROOTS = {"header": "hdr", "footer": "ftr"}
PRELUDE = """
    const { body } = context.document;
    const read = async (object, name) => {
        object.load(name);
        await context.sync();
        return object[name];
    };
    const value = async (result) => {
        await context.sync();
        return result.value;
    };
    const items = (collection) => read(collection, "items");
    const texts = async (collection) => (await items(collection)).map((item) => item.text);
    const find = (text) => body.search(text, { matchCase: true }).getFirst();
    const first = () => body.paragraphs.getFirst();
"""


def run(text, looks=""):
    return f'<w:r><w:rPr>{looks}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def revision(name, text, author="Anna"):
    inner = run(text).replace("w:t", "w:delText") if name == "del" else run(text)
    return f'<w:{name} w:id="{len(text)}" w:author="{author}">{inner}</w:{name}>'


def paragraph(*contents):
    return f"<w:p>{''.join(one if one.startswith('<') else run(one) for one in contents)}</w:p>"


def table(*rows):
    def cells(row):
        return "".join(f"<w:tc>{paragraph(text)}</w:tc>" for text in row)

    inner = "".join(f"<w:tr>{cells(row)}</w:tr>" for row in rows)
    return f"<w:tbl><w:tblPr/><w:tblGrid/>{inner}</w:tbl>"


def word_file(body, **parts):
    """`body` is XML or one paragraph's text. Each part's relationship id is its kind."""
    body = body if body.startswith("<") else paragraph(body)
    entries = {
        "[Content_Types].xml": f'<Types xmlns="{OPEN_XML}/package/2006/content-types"/>',
        "_rels/.rels": _relationships({"officeDocument": "word/document.xml"}),
        "word/_rels/document.xml.rels": _relationships({kind: f"{kind}.xml" for kind in parts}),
        "word/document.xml": f"<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>",
    }
    for kind, xml in parts.items():
        root = ROOTS.get(kind, kind)
        entries[f"word/{kind}.xml"] = f"<w:{root} {NAMESPACES}>{xml}</w:{root}>"
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name, xml in entries.items():
            archive.writestr(name, xml)
    return result.getvalue()


def _relationships(targets):
    links = "".join(
        f'<Relationship Id="{kind}" Type="{LINKS}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{OPEN_XML}/package/2006/relationships">{links}</Relationships>'


class ScriptedWord(StartedWord):
    """A FakeWord whose add-in is whatever script a test passes in."""

    def __init__(self, page, document, **options):
        super().__init__(
            page, document if isinstance(document, bytes) else word_file(document), **options
        )

    def run(self, script, argument=None):
        """What the script returns inside `Word.run`, or the code of the Office error it throws."""
        return self._page.evaluate(
            f"""async (argument) => {{
                await Office.onReady();
                try {{
                    return await Word.run(async (context) => {{ {PRELUDE} {script} }});
                }} catch (error) {{
                    if (error instanceof OfficeExtension.Error) return error.code;
                    throw error;
                }}
            }}""",
            argument,
        )

    def part(self, name="document"):
        with zipfile.ZipFile(io.BytesIO(self.save())) as archive:
            return archive.read(f"word/{name}.xml").decode()
