"""A building's walls as polygons, in the axes of its load cases.

X runs across the width from the front wall, which is the low one under a mono-pitch roof. Y runs along the
length.
"""

import math
from collections.abc import Sequence
from enum import Enum
from itertools import pairwise

from reportgen.chapters.structures.building.polygons import Interval, Outline
from reportgen.chapters.structures.shared.load_cases import Piece, Vector
from reportgen.chapters.structures.shared.outline import ALONG, Corner, Shape
from reportgen.trace import Step
from reportgen.trace.residue import exceeds


class Side(Enum):
    """One of the four walls. Each value is the way that a pressure pushes it."""

    FRONT = (1, 0, 0)
    BACK = (-1, 0, 0)
    NEAR_END = (0, 1, 0)
    FAR_END = (0, -1, 0)

    @property
    def is_end(self) -> bool:
        """Whether it runs across the width."""
        return self in (Side.NEAR_END, Side.FAR_END)


def wall_top(shape: Shape, side: Side) -> Step:
    """The highest point of a wall, with any parapet."""
    return shape.wall_top(ALONG if side.is_end else 0, "leeward" if side is Side.BACK else "windward")


def clipped(outline: Outline, axis: int, limits: Interval) -> Outline:
    """The part of a convex polygon between two limits of one coordinate. It is empty if there is none."""
    low = max(limits[0], min((corner[axis] for corner in outline), default=math.inf))
    high = min(limits[1], max((corner[axis] for corner in outline), default=low))
    if not outline or not exceeds(high, low):
        return ()
    corners: list[Corner] = []
    for a, b in pairwise((*outline, outline[0])):
        if low <= a[axis] <= high:
            corners.append(a)
        for limit in (low, high) if a[axis] < b[axis] else (high, low):
            if min(a[axis], b[axis]) < limit < max(a[axis], b[axis]):
                other = a[1 - axis] + (b[1 - axis] - a[1 - axis]) * (limit - a[axis]) / (b[axis] - a[axis])
                corners.append((other, limit) if axis else (limit, other))
    return tuple(corners)


def wall_outlines(shape: Shape, side: Side) -> list[Outline]:
    """A wall in elevation as convex polygons, with corners (X, Z) on an end wall and (Y, Z) on the others."""
    if side.is_end:
        line = shape.gable_outline()
    else:
        line = [(y, wall_top(shape, side).number) for y in (0, shape.length.number)]
    has_valley = side.is_end and (shape.spans > 1 or any(z < line[0][1] for _, z in line[1:-1]))
    tops: Sequence[Sequence[Corner]] = list(pairwise(line)) if has_valley else [line]
    return [((top[0][0], 0), (top[-1][0], 0), *reversed(top)) for top in tops if top[0][0] != top[-1][0]]


def wall_pieces(shape: Shape, side: Side, heights: Interval) -> tuple[Piece, ...]:
    """The part of a wall between two heights."""
    offset = {Side.BACK: shape.width.number, Side.FAR_END: shape.length.number}.get(side, 0)

    def place(s: float, z: float) -> Vector:
        return (s, offset, z) if side.is_end else (offset, s, z)

    parts = (clipped(outline, 1, heights) for outline in wall_outlines(shape, side))
    return tuple(Piece(tuple(place(*corner) for corner in part), side.value) for part in parts if part)
