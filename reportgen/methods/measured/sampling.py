"""How often a station reported in each year, which may change over its life."""

import numpy as np

from reportgen.methods.measured import rules
from reportgen.methods.measured.arrays import DAY, SECOND, Whole

_ALIKE = 0.15
"""Intervals that differ by less than this share are one step, as the months are."""
_SHORTEST_RUN = 5
_LEAST_TIME = 28 * DAY
_MOST_FIXED_HOURS = 4


def regular_step(ticks: Whole) -> int | None:
    """The longest step, in microseconds, that a year's values keep up for four weeks in all, or None.

    Only runs of equal intervals count, so values that are missing at random never pass for a longer step.
    """
    intervals = np.diff(ticks)
    intervals = intervals[intervals > 0]
    if not intervals.size:
        return None
    starts = np.append(0, 1 + np.flatnonzero(np.abs(np.diff(intervals)) > _ALIKE * intervals[:-1]))
    lengths = np.diff(starts, append=len(intervals))
    steps, times = np.maximum.reduceat(intervals, starts), np.add.reduceat(intervals, starts)
    runs = np.flatnonzero((lengths >= _SHORTEST_RUN) & (steps <= rules.LONGEST_STEP * SECOND))
    runs = runs[np.argsort(-steps[runs], kind="stable")]
    enough = np.flatnonzero(np.cumsum(times[runs]) >= _LEAST_TIME)
    if not enough.size:
        return _step_of_fixed_hours(ticks)
    run = runs[enough[0]]
    return int(np.quantile(intervals[starts[run] : starts[run] + lengths[run]], 0.5, method="lower"))


def _step_of_fixed_hours(ticks: Whole) -> int | None:
    """The mean step of readings at the same few hours each day, such as 7, 14 and 21, or None."""
    _, counts = np.unique(ticks % DAY, return_counts=True)
    days = (ticks[-1] - ticks[0]) / DAY
    daily = days * DAY >= _LEAST_TIME and 1 < len(counts) <= _MOST_FIXED_HOURS and counts.min() >= 0.8 * days
    return DAY // len(counts) if daily else None


def usual_step(ticks: Whole) -> int:
    """The step of a whole series, in microseconds: its median interval, unless it keeps to fixed hours."""
    intervals = np.diff(ticks)
    median = int(np.quantile(intervals[intervals > 0], 0.5, method="lower"))
    return (median > DAY / 24 and _step_of_fixed_hours(ticks)) or median


def filled_steps(ticks: Whole, step: int) -> int:
    """How many time steps have a value. Rows will not do: a spell of faster logging would hide a gap."""
    if step * _MOST_FIXED_HOURS >= DAY and len(np.unique(ticks % DAY)) * step == DAY:
        return len(np.unique(ticks))
    return 1 + int(np.count_nonzero(np.diff(np.rint((ticks - ticks[0]) / step))))


def own_steps(years: list[Whole], step: int) -> list[int | None]:
    """For the times of each year's values, that year's step where it is not the series' own `step`."""
    found = [regular_step(ticks) for ticks in years]
    differs = [one is not None and max(one / step, step / one) > 1 + _ALIKE for one in found]
    # If no year is regular at the step of the rows, the values are sparse throughout: nothing has changed.
    if len({one for one in found if one}) < 2:
        return [None] * len(years)
    return [one if other else None for one, other in zip(found, differs, strict=True)]


def is_monthly(ticks: Whole, step: int) -> bool:
    """Whether rows in order of time are one to each month, on any of its days."""
    if not 20 * DAY <= step <= 45 * DAY:
        return False
    return bool((np.diff(ticks.view("datetime64[us]").astype("datetime64[M]").astype(np.int64)) > 0).all())
