from hypothesis import given
from hypothesis import strategies as st

from hausstil.engine import Engine
from hausstil.text.as_read import as_read
from hausstil.text.model import OBJECT, Paragraph, Run, apply_edits
from tests.checking import guide_of

RUNS = st.builds(
    lambda text, look: Run(text, **({look: True} if look else {})),
    st.sampled_from(["old", " ", "old hat", "hat ", " a", "12", "word¹", "", "ol", "d", "&"]),
    st.sampled_from(["", "", "", "raised", "hidden", "struck"]),
)
ENGINE = Engine([guide_of("(old):(new):()\n(old hat):(cap):()\n(hat):():()\n(&):(and):()")])


def test_raised_text_is_one_mark_and_a_word_that_is_left_out_takes_one_space():
    runs = Run("a "), Run("b", hidden=True), Run(" m"), Run("2", raised=True), Run(" km² word³")
    (seen,) = as_read([Paragraph("1", runs)])
    assert seen.text == f"a m{OBJECT} km² word{OBJECT}"
    assert seen.origin.unseen.text == f"b{OBJECT}"


@given(st.lists(RUNS, max_size=7), st.booleans())
def test_suggestions_fit_the_stored_text_and_never_mix_seen_with_unseen_text(runs, has_drop_cap):
    stored = Paragraph("2", tuple(runs))
    cap = Paragraph("1", (Run("O"),), drop_cap=has_drop_cap)
    found = [each for each in ENGINE.check([cap, stored], "en") if each.paragraph == "2"]
    reach = 0
    for each in found:
        assert reach <= each.start <= each.end
        assert stored.text[each.start : each.end] == each.original
        reach = each.end
        for replacement in each.replacements:
            wanted = stored.text[: each.start] + replacement.text + stored.text[each.end :]
            assert apply_edits(stored.text, replacement.edits) == wanted
            for edit in (edit for edit in replacement.edits if edit.start < edit.end):
                touched = [stored.runs[i] for i in stored.run_indexes(edit.start, edit.end)]
                assert len({run.hidden or run.struck for run in touched}) == 1
                offsets = (i for i in range(edit.start, edit.end) if stored.text[i] != " ")
                assert not any(stored.runs[stored.run_indexes(i, i + 1)[0]].raised for i in offsets)
