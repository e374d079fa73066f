"""A drawing cut down to one of its views, for a picture that is too small for numbers."""

import math
from dataclasses import replace
from typing import NamedTuple

from reportgen.document.shapes import Drawing, Line

_GAP = 3.0
"""mm. Surfaces that are nearer than this belong to one view, and so much is left around it."""
_TALL = 0.75
"""The share of the tallest view's height that tells a view from a legend."""


class _Frame(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def is_near(self, other: "_Frame") -> bool:
        apart = (
            self.left - other.right,
            other.left - self.right,
            self.top - other.bottom,
            other.top - self.bottom,
        )
        return max(apart) < _GAP


def _around(*frames: _Frame) -> _Frame:
    lefts, tops, rights, bottoms = zip(*frames, strict=True)
    return _Frame(min(lefts), min(tops), max(rights), max(bottoms))


def _frame_of(line: Line) -> _Frame:
    return _around(*(_Frame(x, y, x, y) for x, y in line.points))


def _is_tick(line: Line) -> bool:
    """Whether a line is the tick of a dimension, which without its number is only clutter."""
    return len(line.points) == 2 and math.isclose(math.dist(*line.points), math.hypot(1.2, 1.2))


def thumbnail(drawing: Drawing) -> Drawing:
    """The leftmost tall group of filled surfaces in a drawing, with the lines that touch it and no text."""
    lines = [shape for shape in drawing.shapes if isinstance(shape, Line)]
    views: list[_Frame] = []
    for frame in (_frame_of(line) for line in lines if line.fill and len(line.points) > 3):
        near = [view for view in views if view.is_near(frame)]
        views = [*(view for view in views if view not in near), _around(frame, *near)]
    if not views:
        return drawing
    tallest = max(one.bottom - one.top for one in views)
    view = min(one for one in views if one.bottom - one.top >= _TALL * tallest)
    kept = [line for line in lines if view.is_near(_frame_of(line)) and not _is_tick(line)]
    left, top, right, bottom = _around(*map(_frame_of, kept))
    shapes = list(replace(drawing, shapes=kept).moved(_GAP - left, _GAP - top))
    return Drawing(right - left + 2 * _GAP, bottom - top + 2 * _GAP, shapes)
