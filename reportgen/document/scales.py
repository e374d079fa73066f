"""Axes with round ends and ticks, and lines cut to the frame."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from reportgen.document.plots import Axis
from reportgen.document.shapes import Point

_NEAR = 1e-9


@dataclass(frozen=True)
class Scale:
    """An axis as it is drawn: its ends, its labelled ticks and its minor ones."""

    low: float
    high: float
    log: bool
    ticks: tuple[str, ...]
    """In Python's spelling."""
    minor: tuple[float, ...] = ()

    def share(self, value: float) -> float:
        """Where a value lies, from 0 at the low end to 1 at the high end; NaN if it has no place."""
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low) if value > 0 else math.nan
        return (value - self.low) / (self.high - self.low)


def scale(axis: Axis, values: Iterable[float], most_ticks: int) -> Scale:
    """The scale that shows `values` on an axis, with round ends and at most about `most_ticks` ticks."""
    shown = [v for v in values if math.isfinite(v) and (v > 0 or not axis.log)] or [1.0]
    low = min(shown) if axis.low is None else axis.low
    high = max(max(shown), low) if axis.high is None else axis.high
    return (_logarithmic if axis.log else _linear)(axis, min(low, high), high, max(most_ticks, 3))


def _linear(axis: Axis, low: float, high: float, most: int) -> Scale:
    if high - low <= _NEAR * abs(high):
        spread = abs(high) / 10 or 1.0
        low, high = low - (spread if axis.low is None else 0), high + spread
    power = math.floor(math.log10((high - low) / most))
    for step in (Decimal(digit).scaleb(power + shift) for shift in (0, 1, 2) for digit in (1, 2, 5)):
        first, last = math.floor(low / float(step) + _NEAR), math.ceil(high / float(step) - _NEAR)
        if last - first <= most:
            break
    low = float(first * step) if axis.low is None else low
    high = float(last * step) if axis.high is None else high
    inside = (i * step for i in range(first, last + 1) if low - _NEAR <= i * step <= high + _NEAR)
    plain = -5 < step.adjusted() < 6
    return Scale(low, high, False, tuple(f"{t:f}" if plain else f"{t:e}" if t else "0" for t in inside))


def _logarithmic(axis: Axis, low: float, high: float, most: int) -> Scale:
    first = math.floor(math.log10(low) + _NEAR)
    last = max(math.ceil(math.log10(high) - _NEAR), first + 1)
    low = 10.0**first if axis.low is None else low
    high = 10.0**last if axis.high is None or high <= low else high

    def within(digits: Iterable[int]) -> list[Decimal]:
        marks = (Decimal(digit).scaleb(power) for power in range(first, last + 1) for digit in digits)
        return [mark for mark in marks if low * (1 - _NEAR) <= mark <= high * (1 + _NEAR)]

    marks = within([1]) if len(within([1])) > 1 else within([1, 2, 5])
    marks = marks[:: math.ceil(len(marks) / (most + 1)) or 1]
    ticks = tuple(f"{mark:f}" if first >= -4 and last <= 5 else f"{mark:e}" for mark in marks)
    return Scale(low, high, True, ticks, tuple(map(float, within(range(1, 10)))) if last - first < 8 else ())


def clipped(points: Sequence[Point]) -> Iterator[list[Point]]:
    """The stretches of a polyline that lie inside the unit square. A NaN is a gap."""
    if len(points) > 1 and all(0 <= x <= 1 and 0 <= y <= 1 for x, y in points):
        yield list(points)
        return
    stretch: list[Point] = []
    for (x, y), (next_x, next_y) in pairwise(points):
        dx, dy = next_x - x, next_y - y
        enter, leave = (0.0, 1.0) if math.isfinite(dx + dy) else (1.0, 0.0)
        for start, change in ((x, dx), (y, dy)):
            if change:
                ends = (-_NEAR - start) / change, (1 + _NEAR - start) / change
                enter, leave = max(enter, min(ends)), min(leave, max(ends))
            elif not -_NEAR <= start <= 1 + _NEAR:
                leave = -1.0
        if enter <= leave:
            stretch = stretch or [(x + enter * dx, y + enter * dy)]
            stretch.append((x + leave * dx, y + leave * dy))
        if leave < 1 and stretch:
            yield stretch
            stretch = []
    if stretch:
        yield stretch
