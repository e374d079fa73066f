"""The checks on a station's data, and their reduction to annual maxima and a distribution of speeds.

Gaps, their codes, impossible values and repeated rows are left out. Spikes, stuck values and other doubtful
values may be real, so they stay in, and are reported.
"""

import calendar
from collections.abc import Collection
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.measured import doubts, rules, sampling
from reportgen.methods.measured.arrays import DAY, SECOND, Floats, Mask, Whole
from reportgen.methods.measured.climate import climate
from reportgen.methods.measured.summaries import DoubtReason, Survey, Tally, Year


def tally(found: Mask, lines: Whole) -> Tally:
    """How many rows were found, and the first line of each of the first few runs of them."""
    listed = np.sort(lines[found])
    return Tally(len(listed), listed[np.diff(listed, prepend=-1) > 1][: rules.LINES_LISTED].tolist())


def stamp(time: np.datetime64, unit: str = "m") -> str:
    """A time as ``2024-01-31 12:00``, cut to a NumPy unit of time."""
    return str(time.astype(f"datetime64[{unit}]")).replace("T", " ")


def survey_maxima(speeds: Floats, years: list[int] | None, lines: Whole, resolution: float = 1.0) -> Survey:
    """A list of annual maxima, in m/s, with NaN for a gap. `resolution` is the file's unit, in m/s."""
    given = ~np.isnan(speeds)
    doubtful = doubts.screen(speeds[given], resolution, np.arange(given.sum()))
    usable = given.copy()
    usable[given] = ~doubtful["code"]
    found = [
        Year(years[row] if years else None, float(speed) if usable[row] else None, int(lines[row]))
        for row, speed in enumerate(speeds)
    ]
    checks = {
        "gaps": tally(~given, lines),
        "codes": tally(doubtful["code"], lines[given]),
        "doubtful": tally(doubtful["like_code"] | doubtful["far"], lines[given]),
    }
    if years:
        checks["absent_years"] = Tally(max(years) - min(years) + 1 - len(years), [])
    listed = doubts.list_doubts(doubtful, speeds[given], lines[given], resolution)
    return Survey(len(speeds), checks, sorted(found, key=lambda year: year.year or 0), doubts=listed)


def survey_series(
    times: NDArray[np.datetime64],
    speeds: Floats,
    directions: Floats | None,
    lines: Whole,
    resolution: float = 1.0,
    excluded: Collection[int] = (),
) -> Survey:
    """A series with at least two different times. `resolution` is the file's unit of speed, in m/s."""
    rows = len(speeds)
    dated = ~np.isnat(times)
    checks = {"undated": tally(~dated, lines)}
    ticks = times.astype("datetime64[us]", copy=False).view(np.int64)
    order = np.flatnonzero(dated)
    if len(order) < rows or (ticks[1:] <= ticks[:-1]).any():
        order = order[np.lexsort((speeds[order], ticks[order]))]
        ticks, speeds, lines = ticks[order], speeds[order], lines[order]

    intervals = np.diff(ticks)
    step = sampling.usual_step(ticks)
    monthly = sampling.is_monthly(ticks, step)
    step = min(step, rules.LONGEST_STEP * SECOND) if monthly else step
    start, end = (np.datetime64(int(tick), "us") for tick in ticks[[0, -1]])
    calendar_years = range(start.item().year, end.item().year + 1)
    openings = np.arange(f"{calendar_years.start}", f"{calendar_years.stop + 1}", dtype="datetime64[Y]")
    bounds = openings.astype("datetime64[us]").view(np.int64)
    row_years = np.repeat(np.arange(len(calendar_years)), np.diff(np.searchsorted(ticks, bounds)))

    same_time = np.append(False, intervals == 0)
    gap = np.isnan(speeds)
    impossible = (speeds < 0) | (speeds > rules.HIGHEST_SPEED)
    repeated = same_time & (speeds == np.roll(speeds, 1)) & ~impossible
    valid = ~(gap | impossible | repeated)
    doubtful = doubts.screen(speeds[valid], resolution, row_years[valid])
    codes = np.zeros(len(speeds), dtype=bool)
    codes[valid] = coded = doubtful.pop("code")
    valid &= ~codes
    left_out: dict[DoubtReason, Mask] = {"code": codes, "impossible": impossible}
    listed = doubts.list_doubts(left_out, speeds, lines, resolution)

    by_year = np.split(ticks[valid], np.searchsorted(ticks[valid], bounds[1:-1]))
    own = sampling.own_steps(by_year, step)
    steps = np.array([max(one or step, step) for one in own])
    if monthly:
        absent = np.diff(ticks.view("datetime64[us]").astype("datetime64[M]").astype(np.int64)) - 1
    else:
        absent = np.maximum(np.rint(intervals / steps[row_years[:-1]]) - 1, 0)
    checks |= {
        "gaps": tally(gap, lines),
        "codes": tally(codes, lines),
        "absent": Tally(int(absent.sum()), tally(absent > 0, lines[1:]).lines),
        "impossible": tally(impossible, lines),
        "repeated": tally(repeated, lines),
        "same_time": tally(same_time & valid, lines),
    }
    if not valid.all():
        ticks, speeds, lines, order = ticks[valid], speeds[valid], lines[valid], order[valid]
    stuck, spikes = stuck_values(speeds, step / SECOND), isolated_peaks(speeds, ticks)
    kept = {reason: mask[~coded] for reason, mask in doubtful.items()}
    kept["spike"] = spikes | doubts.short_bursts(speeds, ticks)
    checks |= {
        "stuck": tally(stuck, lines),
        "spikes": tally(spikes, lines),
        "doubtful": tally(np.logical_or.reduce([*kept.values()]) & ~spikes, lines),
    }
    listed += doubts.list_doubts(kept, speeds, lines, resolution)

    years, wanted = [], np.ones(len(speeds), dtype=bool)
    for index, year in enumerate(calendar_years):
        part = slice(*np.searchsorted(ticks, bounds[index : index + 2]))
        wanted[part] = year not in excluded
        found = _year(year, ticks[part], speeds[part], lines[part], stuck[part] | spikes[part], steps[index])
        if monthly:
            found = replace(found, values=len(ticks[part]), expected=12)
        elif own_step := own[index]:
            found = replace(found, step=own_step / SECOND)
        years.append(found)
    bearings = None if directions is None else directions[order][wanted]
    everyday = climate(speeds[wanted], bearings, resolution)
    return Survey(rows, checks, years, stamp(start), stamp(end), step / SECOND, everyday, doubts=listed)


def _year(year: int, ticks: Whole, speeds: Floats, lines: Whole, suspect: Mask, step: int) -> Year:
    """A year's maximum and coverage, from its valid values."""
    expected = max(1, round((365 + calendar.isleap(year)) * DAY / step))
    if not ticks.size:
        return Year(year, None, None, values=0, expected=expected)
    filled = sampling.filled_steps(ticks, step)
    top = int(np.argmax(speeds))
    when = stamp(np.datetime64(int(ticks[top]), "us"))
    return Year(
        year, float(speeds[top]), int(lines[top]), when, min(filled, expected), expected, bool(suspect[top])
    )


def stuck_values(speeds: Floats, step: float) -> Mask:
    """Runs of one value that are many values long, and that last long or are all that the file has."""
    lengths = np.diff(np.flatnonzero(np.diff(speeds, prepend=np.nan, append=np.nan) != 0))
    lasting = (lengths * step >= rules.STUCK_SECONDS) | (lengths == len(speeds))
    return np.repeat((lengths >= rules.STUCK_VALUES) & lasting, lengths)


def isolated_peaks(speeds: Floats, ticks: Whole) -> Mask:
    """Values far above both their neighbours."""
    found = np.zeros(len(speeds), dtype=bool)
    middle, around = speeds[1:-1], np.maximum(speeds[:-2], speeds[2:])
    near = np.diff(ticks) <= rules.SPIKE_LONGEST_STEP * SECOND
    found[1:-1] = (
        (middle > around + rules.SPIKE_JUMP) & (middle > rules.SPIKE_RATIO * around) & near[1:] & near[:-1]
    )
    return found
