from hausstil.documents.opening import read_document
from hausstil.web.paragraphs import paragraph_json, read_paragraphs
from tests.documents.formatted import EVERYTHING


def test_the_pane_sends_what_the_file_reader_reads_of_fonts_citations_and_tables(open_word):
    from_file = read_document(EVERYTHING, "a.docx").paragraphs
    sent = open_word(EVERYTHING).read()["paragraphs"]
    assert [each | {"aliases": None} for each in sent] == [
        paragraph_json(each) | {"aliases": None} for each in from_file
    ]
    assert [each.runs for each in read_paragraphs(sent)] == [each.runs for each in from_file]
