"""From an anemometer's file to a signal at even steps, and its statistics."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from reportgen.chapters.measurements.keys import UNIT_SIZES, RecordFile
from reportgen.chapters.measurements.tables import OpenedTable
from reportgen.errors import joined, say
from reportgen.methods.measured import doubts, rules, signals
from reportgen.methods.measured.summaries import DoubtReason, Statistics, Tally
from reportgen.methods.measured.survey import stamp, tally
from reportgen.tabular import MAX_ROWS, DataColumn
from reportgen.tabular.cells import number
from reportgen.tabular.columns import Columns
from reportgen.tabular.layout import fold
from reportgen.tabular.times import NO_TIME, SECOND, time_columns

_SECONDS = re.compile(r"(?:time|tempo)(?:[._]?stamp)?(?:_s|_sec)?|t_s|sec(?:onds|ondi)?")
_RATE_TOLERANCE = 0.01
_NO_CLOCK = say("or write time: none to take the rows as evenly spaced")


def read_record(entry: RecordFile, data: bytes, project_file: str) -> tuple[Statistics, signals.Signal]:
    """The statistics and the signal in a file's bytes. Raises `Refusal` for what cannot be used."""
    headings = entry.columns.given()
    file = OpenedTable(entry, data, project_file, list(headings.values()))
    columns = dict(zip(headings, file.speeds, strict=True))
    clock = file.named_times()
    if clock is None:
        clock = time_columns(file.table) or _seconds_columns(file)
    file.refuse_repeated_columns([*columns.values(), *clock], "columns")
    dated = bool(clock) and (
        clock == time_columns(file.table) or None in map(number, file.first_cells(clock[0]))
    )
    read, found = file.read([*file.speeds, *([] if dated else clock)], clock if dated else [])
    unit = UNIT_SIZES[found.unit]

    origin, rate, slots = _even_steps(file, entry, read, clock, dated)
    first = round(entry.start.value * rate) if entry.start else 0
    end = first + round(entry.duration.value * rate) if entry.duration else int(slots[-1]) + 1
    if end > slots[-1] + 1 or first >= end:
        message = say(
            "the record lasts only {slots:.6g} s; ask for a part that lies within it",
            slots=(slots[-1] + 1) / rate,
        )
        raise file.refusal("duration" if entry.duration else "start", message)
    chosen = slice(*np.searchsorted(slots, [first, end]))
    lines, slots = read.lines[chosen], slots[chosen] - first
    speeds = np.array([read.numbers[column][chosen] for column in columns.values()])
    speeds *= unit
    gap = np.logical_or.reduce(np.isnan(speeds))
    impossible = np.logical_or.reduce((speeds > rules.HIGHEST_SPEED) | (speeds < -rules.HIGHEST_SPEED)) & ~gap
    doubtful, worst = _screen(speeds, ~gap & ~impossible, unit)
    listed = doubts.list_doubts({"impossible": impossible, **doubtful}, worst, lines, unit)
    left_out = gap | impossible | doubtful["code"]
    speeds[:, left_out] = np.nan
    if (valid := int((~left_out).sum())) < rules.FEWEST_SAMPLES:
        for code in (doubt for doubt in listed if doubt.reason == "code"):
            raise file.refusal(
                "columns",
                say(
                    "{name} is nearly all {code:g}, a code for a gap; name other columns",
                    name=file.table.name,
                    code=code.value,
                ),
            )
        message = say(
            "{name} has {valid} valid samples; a record needs at least {fewest_samples}",
            name=file.table.name,
            valid=valid,
            fewest_samples=rules.FEWEST_SAMPLES,
        )
        raise file.refusal(entry.file, message)
    if len(slots) < end - first:
        spread = np.full((len(columns), end - first), np.nan)
        spread[:, slots] = speeds
        speeds = spread

    start = None if origin is None else origin + first / rate
    signal = signals.rotate(dict(zip(columns, speeds, strict=True)), rate, start)
    if np.linalg.norm(list(signal.means.values())) < 0.01:
        message = say(
            "the mean speed in {name} is zero; give the whole velocities, not their fluctuations",
            name=file.table.name,
        )
        raise file.refusal("columns", message)
    outliers = signals.outliers(signal)[slots]
    checks = file.skipped_lines(read) | {
        "outside": Tally(len(read.lines) - len(lines), []),
        "gaps": tally(gap, lines),
        "absent": Tally(end - first - len(slots), tally(np.diff(slots, prepend=-1) > 1, lines).lines),
        "impossible": tally(impossible, lines),
        "codes": tally(doubtful["code"], lines),
        "outliers": tally(outliers, lines),
        "doubtful": tally((doubtful["far"] | doubtful["like_code"]) & ~outliers & ~left_out, lines),
    }
    if "empty" in checks and not clock:  # Only a clock could tell an empty row from a sample that is missing.
        checks["empty"] = Tally(checks["empty"].count, tally(np.diff(lines) > 1, lines[:-1] + 1).lines)
    when = stamp(np.datetime64(round(start * SECOND), "us"), "s") if dated and start is not None else ""
    statistics = signals.statistics(signal, entry.gust_duration.value, len(read.lines), checks, when)
    found = replace(found, times=[column.heading for column in clock])
    return replace(statistics, found=found, doubts=listed), signal


def _screen(
    speeds: NDArray[np.float64], valid: NDArray[np.bool_], unit: float
) -> tuple[dict[DoubtReason, NDArray[np.bool_]], NDArray[np.float64]]:
    """The rows that are doubtful in any component, and each row's component of the greatest size."""
    found: dict[DoubtReason, NDArray[np.bool_]] = {}
    worst = np.zeros(len(valid))
    for values in speeds:
        sizes = np.abs(values)
        np.copyto(worst, values, where=sizes > np.abs(worst))
        for reason, rows in doubts.screen(sizes if valid.all() else sizes[valid], unit).items():
            found.setdefault(reason, np.zeros(len(valid), dtype=bool))[valid] |= rows
    return found, worst


def _seconds_columns(file: OpenedTable) -> list[DataColumn]:
    """A bare ``t`` is a sonic anemometer's temperature, unless it is in seconds."""
    return [
        column
        for column in file.table.columns
        if (_SECONDS.fullmatch(fold(column.name)) and column.unit in ("", "s"))
        or (fold(column.name), column.unit) == ("t", "s")
        if None not in map(number, file.first_cells(column))
    ][:1]


def _even_steps(
    file: OpenedTable, entry: RecordFile, read: Columns, clock: list[DataColumn], dated: bool
) -> tuple[float | None, float, NDArray[np.int64]]:
    """The time of the first row, the rate, and the time step at which each row stands."""
    count = len(read.lines)
    if not clock or count < rules.FEWEST_SAMPLES:
        if not entry.rate and not clock:
            raise file.refusal(
                "rate",
                say(
                    "{name} has no times to take it from; give the rate in Hz, or name their column "
                    "under time",
                    name=file.table.name,
                ),
            )
        return None, entry.rate.value if entry.rate else 1.0, np.arange(count)
    if dated:
        ticks = file.times(read, clock)
        undated, origin, intervals = ticks == NO_TIME, ticks[0] / SECOND, np.diff(ticks) / SECOND
    else:
        seconds = read.numbers[clock[0]]
        undated, origin, intervals = ~(np.abs(seconds) < 1e15), seconds[0], np.diff(seconds)

    def refuse_first(found: NDArray[np.bool_], message: str) -> None:
        if found.any():
            raise file.bad_row(
                read.lines[-len(found) :][found.argmax()], clock[-1], joined([message, _NO_CLOCK])
            )

    refuse_first(undated, say("this row has no time; give it one"))
    refuse_first(intervals < 0, say("the time goes back here; put the rows in order"))
    usual = float(np.median(intervals))
    if usual == 0 or (intervals == 0).mean() > 0.25:
        # A clock coarser than the sampling shows neither the exact rate nor a single missing row.
        moves = np.flatnonzero(intervals)
        if len(moves) < 2 or not entry.rate:
            raise file.refusal(
                "time",
                say("the times in {name} are too coarse; give rate, and time: none", name=file.table.name),
            )
        tick = float(np.median(intervals[moves]))
        refuse_first(
            intervals > 1.5 * tick, say("the time jumps here, and is too coarse to bridge; cut the file")
        )
        seen = (moves[-1] - moves[0]) / intervals[moves[1:]].sum()
        return None, _rate(file, entry, seen), np.arange(count)
    refuse_first(intervals == 0, say("this row repeats the time of the one before; remove one of them"))
    rate = _rate(file, entry, 1 / intervals[intervals < 1.6 * usual].mean())
    steps = np.where(intervals < 1.6 * usual, 1, np.rint(intervals * rate))
    refuse_first(
        np.cumsum(steps) >= MAX_ROWS,
        say("here the record passes the limit of {max_rows} time steps; cut it", max_rows=MAX_ROWS),
    )
    return float(origin), rate, np.append(0, np.cumsum(steps)).astype(np.int64)


def _rate(file: OpenedTable, entry: RecordFile, seen: float) -> float:
    said = say("the times in {name} give {seen:.4g} Hz", name=file.table.name, seen=seen)
    if entry.rate and abs(seen / entry.rate.value - 1) > _RATE_TOLERANCE:
        raise file.refusal(
            entry.rate,
            say(
                "{said}, not {rate:g} Hz; correct the rate, {no_clock}",
                said=said,
                rate=entry.rate.value,
                no_clock=_NO_CLOCK,
            ),
        )
    rate = entry.rate.value if entry.rate else float(f"{seen:.4g}")
    if rate not in rules.RATE:
        raise file.refusal(
            "rate", say("{said}; a record needs {range}", said=said, range=rules.RATE.describe("Hz"))
        )
    return rate
