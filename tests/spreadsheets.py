"""Builds workbooks and Word tables in memory. In a cell's text, a leading ! makes it bold."""

import io
import zipfile

import docx
import openpyxl
from openpyxl.styles import Font


def xlsx(*sheets, change=lambda sheet: None):
    """A cell may be a number with its format code. `change` gets the first sheet."""
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(line, column)
                if isinstance(value, tuple):
                    cell.value, cell.number_format = value
                elif isinstance(value, str) and value.startswith("!"):
                    cell.value, cell.font = value[1:], Font(bold=True)
                else:
                    cell.value = value
    change(book.worksheets[0])
    book.save(data)
    return data.getvalue()


def word_tables(*tables, change=lambda table: None):
    """`change` gets the last table."""
    document, data = docx.Document(), io.BytesIO()
    document.add_paragraph("Unsere Schreibweisen")
    for rows in tables:
        table = document.add_table(len(rows), len(rows[0]))
        for row, texts in zip(table.rows, rows, strict=True):
            for cell, text in zip(row.cells, texts, strict=True):
                cell.paragraphs[0].add_run(text.lstrip("!")).bold = text.startswith("!")
    if tables:
        change(table)
    document.save(data)
    return data.getvalue()


def ods(tables):
    """`tables` is XML. The cell style `b` is bold, and the table style `h` hidden."""
    prefixes = {name: name for name in ("office", "table", "text", "style")}
    declared = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in (prefixes | {"fo": "xsl-fo-compatible"}).items()
    )
    content = f"""<office:document-content {declared}><office:automatic-styles>
        <style:style style:name="b"><style:text-properties fo:font-weight="bold"/></style:style>
        <style:style style:name="h"><style:table-properties table:display="false"/></style:style>
        </office:automatic-styles><office:body><office:spreadsheet>{tables}</office:spreadsheet>
        </office:body></office:document-content>"""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("content.xml", content)
    return data.getvalue()
