"""Where a step stands, in the words of `explain`, `diff` and the dossier."""

import pytest

from reportgen.document import Sheet
from reportgen.review.terminal import linear
from reportgen.review.words import place


@pytest.mark.parametrize(
    ("at", "italian", "english"),
    [
        # A roof's zone 4 is not the wind zone of that number.
        ({"structure": "a", "theta": 180.0, "zone": "4"}, "a, Θ = 180°, zona 4", "a, Θ = 180°, zone 4"),
        ({"zone": "side", "sign": "up"}, "laterale, verso l’alto", "side, upwards"),
        ({"sign": "up"}, "carico verso l’alto", "upward load"),
        ({"band": "lower"}, "fino a z = b", "up to z = b"),
        ({"part": "head"}, "sopra la gronda", "above the eaves"),
        ({"case": "design", "z": 7.5}, "progetto, z = 7,5 m", "design, z = 7.5 m"),
        ({"model": "von_karman"}, "von Kármán", "von Kármán"),
        ({"model": "log"}, "legge logaritmica", "log law"),
        ({"method": "durst"}, "Durst", "Durst"),
        ({"method": "moments", "year": 1996.0}, "momenti, anno 1996", "moments, year 1996"),
        ({"method": 2.0}, "metodo 2", "method 2"),
        ({"unheard_of": "a word"}, "a word", "a word"),
    ],
)
def test_a_place_in_both_languages(at, italian, english):
    assert [linear(place(Sheet(language), at)) for language in ("it", "en")] == [
        f"({italian})",
        f"({english})",
    ]
