"""Chooses the reader for a workbook or Word file. Each is imported when it is first needed."""

from hausstil.guides.tables.model import Sheet

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
OFFICE_SUFFIXES = (*WORKBOOK_SUFFIXES, ".docx")


def office_sheets(data: bytes, suffix: str) -> list[Sheet]:
    """Returns the sheets of a file with one of the `OFFICE_SUFFIXES`. Raises TableError."""
    if suffix == ".docx":
        from hausstil.guides.tables.word import word_sheets

        return word_sheets(data)
    if suffix == ".ods":
        from hausstil.guides.tables.open_document import open_document_sheets

        return open_document_sheets(data)
    from hausstil.guides.tables.excel import excel_sheets

    return excel_sheets(data)
