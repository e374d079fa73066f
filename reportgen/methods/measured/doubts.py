"""Values that may not be wind: codes for a gap that look like speeds, and values far above all the others.

A test of each value against its neighbours, or against the deviation, is blind where faults come several at a
time. These tests look at the values in order of size instead. The thresholds are our own conventions.
"""

from collections.abc import Mapping

import numpy as np

from reportgen.methods.measured import rules
from reportgen.methods.measured.arrays import SECOND, Floats, Mask, Whole
from reportgen.methods.measured.summaries import Doubt, DoubtReason

_CODES = [88.0, 99.0] + [
    float(form.replace("9", digit))
    for form in ("99.9", "99.99", "99.999", "999", "999.9", "999.99", "9999", "9999.9", "99999")
    for digit in "6789"
]
_FEW_NEIGHBOURS = 50
"""Among fewer values of about its size, chance seldom gives exactly 99.9."""
_GUMBEL_MEDIAN_DEVIATION = 0.767
"""The median distance of a Gumbel variable from its median, in multiples of the scale."""


def look_like_codes(speeds: Floats, unit: float) -> Mask:
    """Which speeds are high, and are one digit repeated in the file's `unit`, which is given in m/s."""
    found = speeds >= rules.LOWEST_CODE
    found[found] = np.isin(speeds[found], np.array(_CODES) * unit)
    return found


def screen(speeds: Floats, unit: float, years: Whole | None = None) -> dict[DoubtReason, Mask]:
    """Among valid speeds in m/s, the codes to leave out, and the values that are kept but doubtful.

    `unit` is the file's unit in m/s. `years` gives each speed's year, in rising order.
    """
    coded = look_like_codes(speeds, unit)
    plain = speeds[~coded] if coded.any() else speeds
    limit = _highest_credible(plain, years[~coded] if years is not None and coded.any() else years)
    highest = plain[plain <= limit].max(initial=0)
    certain, possible = [], []
    for code, count in zip(*np.unique(speeds[coded], return_counts=True), strict=True):
        near = plain[np.abs(plain - code) <= code / 10]
        frequent = count >= 3 * np.unique(near, return_counts=True)[1].max(initial=1)
        has_decimals = not round(code / unit, 6).is_integer()
        nines = has_decimals and code / unit % 100 > 99
        apart = _is_far(code, highest) and (count > 1 or code >= rules.LIKELY_CODE)
        if code >= rules.CERTAIN_CODE or apart or (frequent and has_decimals):
            certain.append(code)
        elif frequent or (code > highest and not near.size) or (nines and near.size < _FEW_NEIGHBOURS):
            possible.append(code)
    return {
        "code": np.isin(speeds, certain),
        "like_code": np.isin(speeds, possible),
        "far": (speeds > limit) & ~coded,
    }


def _is_far(speed: Floats | float, below: Floats | float) -> Mask:
    return np.asarray((speed > rules.FAR_RATIO * below) & (speed > below + rules.SPIKE_JUMP))


def _highest_credible(speeds: Floats, years: Whole | None) -> float:
    """The speed above which the rest stand apart from the data; infinite if none do."""
    if not speeds.size:
        return np.inf
    starts = [0] if years is None else np.flatnonzero(np.diff(years, prepend=years[0] - 1))
    maxima = np.maximum.reduceat(speeds, starts)
    limit = np.inf
    if len(maxima) >= rules.FEWEST_MAXIMA:
        middle = float(np.median(maxima))
        scale = float(np.median(np.abs(maxima - middle))) / _GUMBEL_MEDIAN_DEVIATION
        limit = max(middle + max(rules.FAR_SCALES * scale, rules.SPIKE_JUMP), rules.FAR_RATIO * middle)
    strong = speeds > rules.SPIKE_JUMP
    values = np.append(np.max(speeds, where=~strong, initial=0), np.unique(speeds[strong]))
    for index in np.flatnonzero(_is_far(values[1:], values[:-1])):
        below, above = values[index], values[index + 1 :]
        # What most years reach is their storms, unless it is always the same value or is beyond belief.
        storms = len(maxima) > 2 and (maxima > below).mean() > 0.5 and len(above) > 2
        if (speeds > below).mean() < 0.5 and not (storms and above[0] < rules.SUSPECT_MEAN_MAXIMUM):
            return min(limit, float(below))
    return limit


def short_bursts(speeds: Floats, ticks: Whole) -> Mask:
    """Runs of a few values that, taken as one, are a spike. `ticks` are their times in microseconds."""
    found = np.zeros(len(speeds), dtype=bool)
    rises = np.flatnonzero(np.diff(speeds) > rules.SPIKE_JUMP)
    for length in range(2, rules.LONGEST_BURST + 1):
        rows = rises[rises + length + 1 < len(speeds), None] + np.arange(length + 2)
        lowest, around = speeds[rows[:, 1:-1]].min(axis=1), speeds[rows[:, [0, -1]]].max(axis=1)
        near = (np.diff(ticks[rows]) <= rules.SPIKE_LONGEST_STEP * SECOND).all(axis=1)
        spike = (lowest > around + rules.SPIKE_JUMP) & (lowest > rules.SPIKE_RATIO * around) & near
        found[rows[spike, 1:-1]] = True
    return found


def list_doubts(found: Mapping[DoubtReason, Mask], speeds: Floats, lines: Whole, unit: float) -> list[Doubt]:
    """The largest few values found, in the file's `unit`. A value has the first reason that holds."""
    doubts, seen = [], np.zeros(len(speeds), dtype=bool)
    for reason, mask in found.items():
        rows = np.flatnonzero(mask & ~seen)
        seen |= mask
        for value, group in _largest_groups(speeds[rows], lines[rows]):
            listed = np.sort(group)[: rules.DOUBTS_LISTED].tolist()
            doubts.append(Doubt(reason, float(f"{value / unit:.10g}"), len(group), listed))
    return doubts


def _largest_groups(speeds: Floats, lines: Whole) -> list[tuple[float, Whole]]:
    values = np.unique(speeds)
    largest = values[np.argsort(-np.abs(values), kind="stable")][: rules.DOUBTS_LISTED]
    return [(float(value), lines[speeds == value]) for value in largest]
