"""The German guides, on sentences other than their own examples. [wrong>right] marks a change."""

from functools import cache

import pytest

from hausstil.guides.loading import load_guide
from tests.checking import both_versions, fixed

guide = cache(load_guide)


@pytest.mark.parametrize(
    "marked",
    [
        "[So bald>Sobald] er kommt, fangen wir an.",
        "Er ist nicht [im stande>imstande], das zu tun.",
        "Das liegt an der [sicherheit>Sicherheit] und an der [qualität>Qualität].",
        "Das Messer dient zum [schneiden>Schneiden] der Folie.",
        "Er kam nicht, [den>denn] er war krank.",
        "Sie [wahr>war] gestern im Büro.",
    ],
)
def test_a_common_error_is_corrected_without_asking(marked):
    typed, corrected = both_versions(marked)
    assert fixed(guide("de-CH"), typed, "de-CH") == corrected


@pytest.mark.parametrize(
    "text",
    [
        "Er verglich die Preise mit denen des Vorjahres.",
        "Sie meint, dass, je mehr man übt, man desto besser wird.",
        "Die Wand war weiss wie es nur Kalk ist.",
        "Ausser dem war niemand da.",
        "Nach dem sie betreffenden Entscheid, der gestern fiel, ging sie.",
        "So fern sie uns sind, wir denken an sie.",
        "Vom gesprochenen Wort kam er zum geschriebenen.",
        "Beim linken der beiden Bilder fehlt der Rahmen.",
        "Die Endungen auf ung und keit sind weiblich.",
        "Es viel besser zu machen ist schwer.",
        "Er handelt immer wider jede Vernunft.",
        "Er gab den Meisten Geld.",
    ],
)
def test_a_correct_look_alike_stays(text):
    assert fixed(guide("de-CH"), text, "de-CH") == text


@pytest.mark.parametrize(
    "marked",
    [
        "Es kostet ca. Fr.[ >\u00a0]20.50 im Monat.",
        "Es ist teuer. EUR[ >\u00a0]20 zahlt niemand.",
        "Es waren 3[ >\u00a0]Mio. Fr. 2024 waren es mehr.",
    ],
)
def test_a_currency_after_a_full_stop_belongs_to_the_next_amount_unless_it_has_one(marked):
    typed, corrected = both_versions(marked)
    assert fixed(guide("ch-federal-de"), typed, "de-CH") == corrected
