"""The ranges outside which a method refuses, or warns."""

import pytest

from reportgen.methods.circolare2019 import lattices, silos
from reportgen.methods.en1991 import decks, members, parapets
from reportgen.methods.en1991.vortex import galloping, ovalling
from reportgen.methods.gust_field import rules
from reportgen.methods.loads import elements, photovoltaic, replacements, roof_ranges, sway_ranges
from reportgen.methods.nen1991 import lean_to
from reportgen.methods.roughness_change import ranges
from reportgen.trace import Range


def test_the_ranges_that_the_methods_descriptions_give():
    assert Range(5, 75) == roof_ranges.HIPPED
    assert Range(0, 0.5) == roof_ranges.RISE_TO_SPAN
    assert roof_ranges.SPAN_PITCH["monopitch"] == Range(5, 75, open_low=True)
    assert roof_ranges.SPAN_PITCH["duopitch"] == Range(5, 45, open_low=True)
    assert roof_ranges.LONGEST_USUAL_OVERHANG == 2
    assert (Range(0.1, 1), Range(0, 10)) == (lean_to.HEIGHT_SHARES, lean_to.PITCHES)
    assert Range(0.6, 2.5) == sway_ranges.MODE_EXPONENT
    assert (Range(100, 100_000), Range(2, 200)) == (ranges.DISTANCE, ranges.HEIGHT)
    assert (Range(0.003, 0.3), 0.03) == (ranges.CHECKED_ROUGHNESS, ranges.OPEN_COUNTRY)
    assert ranges.CHECKED_DISTANCE_IN_TOWN == 20_000


def test_the_ratio_at_which_a_change_of_roughness_draws_a_warning():
    """Regression: the limit is our own."""
    assert ranges.NOTABLE_RATIO == 1.05


OWN_RANGES = [
    (lattices, {"SOLIDITY": (0.01, 1), "FACE_WIDTH": (0.05, 200)}),
    (silos, {"DIAMETER": (0.1, 200), "RISE": (0.01, 100), "STRIPS": (1, 10), "ROUGHNESS": (0, 0.1)}),
    (silos, {"PRESSURE_COEFFICIENT": (-3, 2), "FORCE_COEFFICIENT": (0.01, 3), "AREA": (0.01, 20_000)}),
    (decks, {"WIDTH": (1, 60), "DEPTH": (0.1, 20), "LENGTH": (1, 10_000), "BARRIER_HEIGHT": (0.1, 10)}),
    (members, {"CORNER_RADIUS": (0, 50), "SIDES": (3, 100)}),
    (parapets, {"SOLIDITY": (0.01, 1), "HEIGHT": (0.1, 20), "COEFFICIENT": (0.1, 5)}),
    (galloping, {"FACTOR": (0.1, 20)}),
    (ovalling, {"THICKNESS": (0.0002, 0.9), "MODULUS": (1e9, 5e11), "POISSON": (0, 0.49)}),
    (ovalling, {"DENSITY": (300, 20_000), "LINING": (0, 2000)}),
    (rules, {"DURATION": (1, 360_000), "RATE": (0.1, 200), "SEED": (0, 999_999_999)}),
    (rules, {"SPAN_LENGTH": (1, 10_000), "SPAN_FREQUENCY": (0.0001, 100), "HALF_WAVES": (1, 50)}),
    (elements, {"AREA": (0.001, 100_000), "AREA_PER_METRE": (0.001, 999)}),
    (elements, {"COEFFICIENT": (0.01, 5), "OFFSET": (-500, 500)}),
    (photovoltaic, {"MODULE_AREA": (0.05, 10), "FIXING_AREA": (0.01, 10), "TILT": (0, 90)}),
    (photovoltaic, {"RISE": (0.01, 10), "UPWARDS": (-10, 0), "DOWNWARDS": (0, 10)}),
    (replacements, {"COEFFICIENT": (-10, 10)}),
    (roof_ranges, {"RIDGE_LENGTH": (0, 999), "RISE": (0.05, 100), "SPANS": (1, 20), "OVERHANG": (0.01, 10)}),
    (sway_ranges, {"POLAR_INERTIA": (100, 1e12), "POINT_MASS": (0.1, 1e9)}),
    (sway_ranges, {"WEIGHT_RATIO": (0.01, 1), "DEFLECTION": (0.0001, 50)}),
]


@pytest.mark.parametrize(("module", "ends"), OWN_RANGES)
def test_the_ranges_that_only_keep_out_what_cannot_be_meant(module, ends):
    """Regression: a narrower range would refuse a project that has been issued."""
    assert {name: (vars(module)[name].low, vars(module)[name].high) for name in ends} == ends
