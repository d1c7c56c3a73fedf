from hypothesis import given
from hypothesis import strategies as st

from hausstil.text.alignment import aligned, changed, distance, kept, similarity, single_steps

TEXTS = st.text("abc", max_size=8)


@given(TEXTS, TEXTS, st.booleans())
def test_the_blocks_cover_both_sides_and_say_which_are_the_same(old, new, replacing):
    sides = [
        (old[start:end], new[first:last], is_same)
        for (start, end, first, last), is_same in aligned(old, new, replacing=replacing)
    ]
    assert "".join(before for before, _, _ in sides) == old
    assert "".join(after for _, after, _ in sides) == new
    assert all((before == after) == is_same for before, after, is_same in sides)


@given(TEXTS, TEXTS)
def test_the_single_steps_lead_to_the_new_text(old, new):
    steps, text = list(single_steps(old, new)), old
    for start, end, first, last in reversed(steps):
        text = text[:start] + new[first:last] + text[end:]
    assert (text, len(steps)) == (new, distance(old, new))


def test_replacing_pairs_items_in_one_place_rather_than_equal_ones_far_apart():
    assert kept("abc", "xya") == [(0, 1, 2, 3)]
    assert changed("abc", "xya", replacing=True) == [(0, 3, 0, 3)]
    assert similarity("ab", "bc") == 0.5
