"""The thresholds for a station's data, from both sides. They are our own, so these are regression values."""

import numpy as np
import pytest

from reportgen.methods.measured import climate, decay, doubts, rules, sampling
from reportgen.methods.measured.summaries import CurvePoints

SECOND = 1_000_000
HOUR = 3600 * SECOND
DAY = 24 * HOUR


def ticks(intervals):
    return np.cumsum([0, *intervals]).astype(np.int64)


def at_hours(hours, days=100):
    return np.array([day * DAY + round(hour * HOUR) for day in range(days) for hour in hours])


def test_a_regular_step_needs_runs_of_five_intervals():
    found = [sampling.regular_step(ticks(([10 * HOUR] * run + [37 * HOUR]) * 20)) for run in (4, 5)]
    assert found == [None, 10 * HOUR]


def test_a_regular_step_needs_four_weeks():
    assert [sampling.regular_step(ticks([HOUR] * hours)) for hours in (671, 672)] == [None, HOUR]


def test_a_regular_step_is_at_most_a_month():
    assert [sampling.regular_step(ticks([step] * 9)) for step in (31 * DAY, 31 * DAY + 1)] == [31 * DAY, None]


def test_a_step_that_drifts_is_its_median():
    drifting = ticks((3000 + np.arange(1001)) * SECOND)
    assert sampling.regular_step(drifting) == sampling.usual_step(drifting) == 3500 * SECOND


@pytest.mark.parametrize(("seconds", "own"), [(1149, None), (1151, 1151 * SECOND)])
def test_a_year_has_its_own_step_if_it_differs_by_over_fifteen_percent(seconds, own):
    years = [ticks([step * SECOND] * 3000) for step in (1000, seconds)]
    assert sampling.own_steps(years, 1000 * SECOND) == [None, own]


def test_two_to_four_fixed_hours_make_a_step():
    assert sampling.regular_step(at_hours([9, 15])) == 12 * HOUR
    assert sampling.regular_step(at_hours([6, 9, 15, 20])) == 6 * HOUR
    assert sampling.regular_step(at_hours([6, 9, 15, 20, 22])) is None


@pytest.mark.parametrize(("days", "step"), [(79, 7 * HOUR), (80, 8 * HOUR)])
def test_a_fixed_hour_is_kept_on_four_days_in_five(days, step):
    assert sampling.usual_step(np.union1d(at_hours([7, 21]), at_hours([14], days))) == step


@pytest.mark.parametrize(("apart", "step"), [(1, HOUR), (1.01, 8 * HOUR)])
def test_fixed_hours_are_over_an_hour_apart(apart, step):
    assert sampling.usual_step(at_hours([0, apart, 2 * apart])) == step


def test_a_monthly_step_is_from_twenty_to_forty_five_days():
    steps = 20 * DAY - 1, 20 * DAY, 45 * DAY, 45 * DAY + 1
    assert [sampling.is_monthly(ticks([31 * DAY] * 5), step) for step in steps] == [False, True, True, False]


def test_the_bins_of_speed_widen_above_fifty():
    assert [climate.climate(np.array([3, top]), None, 0.1).bin_width for top in (50, 50.1)] == [1, 2]


@pytest.mark.parametrize(("short", "counts"), [(0.5e-9, [0, 1]), (2e-9, [1, 0])])
def test_a_speed_that_only_rounding_keeps_from_a_class_is_in_it(short, counts):
    found = climate.climate(np.array([2 - short, 7]), np.zeros(2), 0.1)
    assert found.histogram[1:3] == [row[0] for row in found.rose.counts[:2]] == counts


def test_the_classes_and_sectors_of_a_rose():
    speeds = np.array([1.9, 2, 4.9, 5, 9.9, 10, 14.9, 15, 3, 3])
    rose = climate.rose(speeds, np.array([14.9, 15.1, 344.9, 345.1, 360, 0, 183, 183, 360.1, -0.1]))
    filled = [np.repeat(range(12), row).tolist() for row in rose.counts]
    assert (rose.speeds, rose.without_direction) == ([0, 2, 5, 10, 15], 2)
    assert filled == [[0], [1, 11], [0, 0], [0, 6], [6]]


def compass(points):
    return [360 * point / points for point in range(points)]


SECTORS = {
    "8 points": (compass(8), 8),
    "16 points": (compass(16), 16),
    "32 points": (compass(32), 16),
    "32 points and some between": (compass(32) + compass(64)[1:9:2], 16),
    "only the cardinal points": (compass(4), 12),
    "7 of 8 points in tens": ([0, 50, 90, 140, 180, 230, 270], 8),
    "6 of 8 points in tens": ([0, 50, 90, 140, 180, 230], 12),
    "6 of 8 points in tens, with north twice": ([0, 50, 90, 140, 180, 230, 360], 12),
    "one point over five degrees off": ([0, 50.1, 90, 140, 180, 230, 270], 12),
    "13 of 16 points in tens": (np.round(compass(16)[:13], -1), 16),
    "12 of 16 points in tens": (np.round(compass(16)[:12], -1), 12),
    "32 points in tens": (np.round(compass(32), -1), 12),
    "under a twentieth as many between 8 points": (compass(8) * 125 + [22.5] * 49, 8),
    "over a twentieth as many between 8 points": (compass(8) * 125 + [22.5] * 51, 16),
    "over two fifths on points": ([45] * 401 + [3] * 599, 8),
    "just under a degree off": ([45.9, 3], 8),
    "within a degree of half-way": ([45] * 9 + [23.4], 16),
    "over a degree from half-way": ([45] * 9 + [23.6], 8),
    "just over a degree off": ([46.1, 3], 12),
    "under two fifths on points": ([45] * 399 + [3] * 601, 12),
}


@pytest.mark.parametrize(("directions", "sectors"), SECTORS.values(), ids=SECTORS)
def test_the_sectors_suit_the_way_that_directions_are_written(directions, sectors):
    assert len(climate.rose(np.ones(len(directions)), np.array(directions, float)).counts[0]) == sectors


def fitted(constant, floor=0.0):
    """The fit to the exponential law itself, at root-coherences of 0.8, 0.6, 0.4 and 0.2."""
    coherences = np.array([0.8, 0.6, 0.4, 0.2])
    curve = CurvePoints(list(-np.log(coherences) / constant), list(np.maximum(coherences, floor)))
    return decay.fit_decay(curve, 10, 10, floor)


def test_a_decay_constant_is_sought_from_a_hundredth_to_a_thousand():
    assert [fitted(constant) for constant in (0.0099, 0.0101, 989, 1010)] == [None, 0.0101, 989, None]


def test_the_decay_constants_that_are_tried_are_a_thousand_to_a_decade():
    constants = 7.01, 8.02, 9.03, 9.54
    assert [fitted(c) for c in constants] == [round(10 ** round(np.log10(c), 3), 2) for c in constants]


def test_a_decay_constant_needs_three_points_above_the_noise():
    assert [fitted(10, floor) for floor in (0.39, 0.41)] == [10, None]


def test_the_values_that_look_like_codes():
    nines = [99.9, 99.99, 99.999, 999, 999.9, 999.99, 9999, 9999.9, 99999]
    assert doubts.look_like_codes(np.array([88, 99, 66.6, 777, 8888.8, *nines]), 1).all()
    assert not doubts.look_like_codes(np.array([66, 77, 98, 55.5, 44.4, 99.8, 9998]), 1).any()


def flagged(speeds, unit=1.0, years=None):
    """The reason for which the last speed is doubted, or None."""
    found = doubts.screen(np.array(speeds, float), unit, years)
    return next((reason for reason, mask in found.items() if mask[-1]), None)


@pytest.mark.parametrize(("code", "unit"), [(99.9, 1 / 3.6), (999.9, 1 / 36)])
def test_nines_are_doubted_among_under_fifty_neighbours(code, unit):
    found = [flagged([*range(24), *np.linspace(28, 30, near), code * unit], unit) for near in (49, 50)]
    assert found == ["like_code", None]


def test_a_code_is_three_times_as_frequent_as_any_value_within_a_tenth_of_it():
    unit = 1 / 3.6
    assert [flagged([*range(30), *[88.8 * unit] * count], unit) for count in (2, 3)] == [None, "code"]
    found = [flagged([*range(30), other, other, *[88.8 * unit] * 3], unit) for other in (27.1, 27.2)]
    assert found == [None, "code"]


def test_a_maximum_is_far_from_eight_gumbel_scales_above_the_median():
    """The median is 30 and the median deviation 3, which is 0.767 of a Gumbel scale: the limit is 61.29."""
    maxima = [20, 24, 26, 27, 29, 30, 31, 32, 33, 45]
    assert [flagged([*maxima, top], years=np.arange(11)) for top in (61.28, 61.3)] == [None, "far"]


def test_speeds_beyond_a_gap_are_far_if_they_are_under_half_of_all():
    assert [flagged([5] * (100 - high) + [30] * high) for high in (49, 50)] == ["far", None]


@pytest.mark.parametrize(("stormy", "reason"), [(4, "far"), (5, None)])
def test_speeds_beyond_a_gap_are_storms_if_most_of_nine_years_have_them(stormy, reason):
    speeds = [speed for year in range(9) for speed in (3, 4, 20 + year if year >= 9 - stormy else 5)]
    assert flagged(speeds, years=np.repeat(range(9), 3)) == reason


def test_a_gap_is_half_as_much_again_as_the_speed_below_it():
    assert [flagged([*range(31), top]) for top in (45, 45.1)] == [None, "far"]


def test_the_speeds_from_which_a_value_may_be_a_code_and_is_one():
    def reason(speed, others):
        unit = speed / 99
        return flagged([*others, 99 * unit], unit)

    assert [reason(speed, range(9)) for speed in (19.9, 20.1)] == ["far", "like_code"]
    assert [reason(speed, range(9)) for speed in (39.9, 40.1)] == ["like_code", "code"]
    assert [reason(speed, range(80)) for speed in (74.9, 75.1)] == [None, "code"]


@pytest.mark.parametrize(
    ("length", "step", "found"), [(1, HOUR, 0), (2, HOUR, 2), (3, HOUR, 3), (4, HOUR, 0), (2, HOUR + 1, 0)]
)
def test_a_burst_is_two_or_three_values_at_most_an_hour_apart(length, step, found):
    speeds = np.array([5.0, *[30] * length, 5])
    assert doubts.short_bursts(speeds, ticks([step] * (length + 1))).sum() == found


def test_the_limits_of_the_warnings_on_a_series():
    assert (rules.SUSPECT_LOW_MAXIMUM, rules.SUSPECT_MEAN_SPEED, rules.MOST_SHARED_TIMES) == (10, 30, 0.1)
    assert (rules.DOUBTS_LISTED, rules.DOUBTS_WARNED) == (30, 6)


@pytest.mark.parametrize(("storms", "reason"), [([20, 21, 22], None), ([5, 20, 21], "far")])
def test_storms_need_three_years_and_three_different_speeds(storms, reason):
    speeds = [speed for storm in storms for speed in (3, 4, storm)]
    assert flagged(speeds, years=np.repeat(range(3), 3)) == reason


def test_a_code_that_stands_apart_is_certain_when_it_comes_twice():
    unit = 1 / 3.6
    assert [flagged([*range(9), *[99 * unit] * count], unit) for count in (1, 2)] == ["like_code", "code"]
