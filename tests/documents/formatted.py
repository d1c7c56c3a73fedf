"""A Word file in which formatting, fields and controls tell what each stretch of text is."""

from tests.documents.builder import STYLES, control, docx, field, p, r, style

MONO = '<w:rFonts w:ascii="Consolas"/>'
ZONE_STYLES = (
    STYLES
    + style("Quote")
    + style("Bibliography")
    + style("SourceCode", "Source Code")
    + style("CodeCaption", "Code Caption")
    + style("Block", None, MONO)
    + style("LiteralBold", None, "b", kind="character")
    + style("Draft", None, "vanish", kind="character")
)


def raised(text):
    return r(text, "vertAlign=superscript")


def drop_cap(letter):
    return f'<w:p><w:pPr><w:framePr w:dropCap="drop" w:lines="3"/></w:pPr>{r(letter)}</w:p>'


def cited(*items):
    start = '<w:bookmarkStart w:id="900" w:name="ZOTERO_BREF_a"/>'
    return start + "".join(map(r, items)) + '<w:bookmarkEnd w:id="900"/>'


def grid(*rows):
    """A cell is its text, or its text and the number of columns that it spans."""

    def cell(text, span=1):
        return f'<w:tc><w:tcPr><w:gridSpan w:val="{span}"/></w:tcPr>{p(text)}</w:tc>'

    cells = ("".join(cell(*c) if isinstance(c, tuple) else cell(c) for c in row) for row in rows)
    return f"<w:tbl><w:tblPr/><w:tblGrid/>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


UNCHANGED = [
    p("the color , here", style="SourceCode"),
    p("set color  gray", style="Block"),
    p("Use ", r("color", MONO), " or ", r("honor", "rStyle=LiteralBold"), " there."),
    p("Use the ", r("?", MONO), " operator."),
    p("An arrow ", r("color", '<w:rFonts w:ascii="Wingdings"/>'), " follows."),
    p("We defend the honor of it.", style="Quote"),
    p("On color and honor", style="Bibliography"),
    p("She wrote ", r("The color of money", "i"), " in 1990."),
    p("As shown ", field("ADDIN EN.CITE", "(On color)"), " it fades."),
    p("As shown ", control("(On color)", kind="tag=MENDELEY_CITATION_v3"), " it fades."),
    control(p("On color"), kind="bibliography"),
    p("As shown ", cited("(On color)"), " it fades."),
    p("The value V", r("max,total", "vertAlign=subscript"), " rises."),
    p("It is a ", r("index ", "vanish"), "book and a ", r("apple ", "rStyle=Draft"), "tree."),
    p("It is a ", r("old", "strike"), " new rule in ", r("the", "dstrike"), " the law."),
    p("Name:", r("  ", "u=single"), "here"),
    drop_cap("M") + p("i dear, it fades."),
]
EVERYTHING = docx(
    *UNCHANGED,
    p("It costs 40", raised("2,3"), " or 10", r("6", "position=8"), "."),
    grid([("Name", 2), "Account"], ["a", "b", "c"]),
    p(),
    styles=ZONE_STYLES,
)
