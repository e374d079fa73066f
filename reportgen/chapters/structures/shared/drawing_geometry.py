"""Where labels and hatching go on a drawing. All is in millimetres, with y downwards."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise, product

from reportgen.document import Label, Line
from reportgen.document.shapes import Point, Shape

Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""
UP, DOWN, LEFT, RIGHT = (0.0, -1.0), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0)
_CLEARANCE = 0.45
_TURNS = (0, 20, -20, 40, -40, 60, -60, 90, -90, 135, -135, 180)
_REACHES = (0.8, *range(2, 30, 2), *range(30, 200, 5))
_TRIES = sorted(
    product(_TURNS, _REACHES), key=lambda way: way[1] * (1 + abs(way[0]) / 120) + abs(way[0]) / 12
)
"""How far a leader turns from its best direction, in degrees, and its length: the tidiest first."""


def spread(wanted: Sequence[float], sizes: Sequence[float], least: float = -math.inf) -> list[float]:
    """Centres as near as can be to the wanted ones, in the same order, with no two labels overlapping."""
    order = sorted(range(len(wanted)), key=wanted.__getitem__)
    ends = list(accumulate(sizes[index] for index in order))
    offsets = [end - sizes[index] / 2 for index, end in zip(order, ends, strict=True)]
    # Less its offset, each centre must be no smaller than the one before: pool those that are.
    pools: list[list[float]] = []
    for index, offset in zip(order, offsets, strict=True):
        pools.append([wanted[index] - offset])
        while pools[1:] and sum(pools[-2]) / len(pools[-2]) > sum(pools[-1]) / len(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    starts = [max(sum(pool) / len(pool), least) for pool in pools for _ in pool]
    placed = {index: start + offset for index, start, offset in zip(order, starts, offsets, strict=True)}
    return [placed[index] for index in range(len(wanted))]


def bounds(shapes: Iterable[Shape]) -> Box:
    """The smallest box that holds these shapes."""
    corners: list[Point] = []
    for shape in shapes:
        if isinstance(shape, Line):
            corners += shape.points
        elif isinstance(shape, Label):
            corners += shape.box[:2], shape.box[2:]
        else:
            (x, y), r = shape.centre, shape.radius
            corners += (x - r, y - r), (x + r, y + r)
    xs, ys = [x for x, _ in corners], [y for _, y in corners]
    return min(xs), min(ys), max(xs), max(ys)


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    """The point this share of the way from start to end."""
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def shifted(point: Point, way: Point, distance: float) -> Point:
    """A point moved by a distance along the unit vector `way`."""
    return point[0] + distance * way[0], point[1] + distance * way[1]


def outwards(start: Point, end: Point) -> Point:
    """The unit normal to a side, pointing out of an outline that runs clockwise."""
    length = math.dist(start, end)
    return ((end[1] - start[1]) / length, (start[0] - end[0]) / length) if length else UP


def _crossings(polygon: Sequence[Point], y: float) -> list[float]:
    sides = pairwise((*polygon, polygon[0]))
    return sorted(between(a, b, (y - a[1]) / (b[1] - a[1]))[0] for a, b in sides if (a[1] > y) != (b[1] > y))


def hatching(polygon: Sequence[Point], pitch: float) -> Iterator[tuple[Point, Point]]:
    """Lines that rise at 45° across a polygon, `pitch` apart along either axis."""
    skewed = [(x, x + y) for x, y in polygon]
    sums = [total for _, total in skewed]
    for n in range(math.ceil(min(sums) / pitch), math.ceil(max(sums) / pitch)):
        xs = _crossings(skewed, n * pitch)
        for x_1, x_2 in zip(xs[::2], xs[1::2], strict=True):
            yield (x_1, n * pitch - x_1), (x_2, n * pitch - x_2)


def boundary(polygons: Sequence[Sequence[Point]]) -> list[tuple[Point, Point]]:
    """The sides of polygons that together make one area, less the level and upright stretches they share."""
    rounded = [[(round(x, 7), round(y, 7)) for x, y in polygon] for polygon in polygons]
    corners = {corner for polygon in rounded for corner in polygon}
    stretches: Counter[tuple[Point, Point]] = Counter()
    for polygon in rounded:
        for a, b in map(sorted, pairwise((*polygon, polygon[0]))):
            on_it = {c for c in corners if a < c < b and (a[0] == c[0] == b[0] or a[1] == c[1] == b[1])}
            stretches.update(pairwise([a, *sorted(on_it), b]))
    return [(a, b) for (a, b), count in stretches.items() if count == 1 and a != b]


def _cuts(start: Point, end: Point, box: Box) -> bool:
    """Whether a straight line passes through a box."""
    (x_1, y_1), (x_2, y_2), (left, top, right, bottom) = start, end, box
    if x_1 <= left >= x_2 or x_1 >= right <= x_2 or y_1 <= top >= y_2 or y_1 >= bottom <= y_2:
        return False
    first, last = 0.0, 1.0
    for a, b, low, high in ((x_1, x_2, left, right), (y_1, y_2, top, bottom)):
        if a != b:
            enters, leaves = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            first, last = max(first, enters), min(last, leaves)
    return first < last


def _covers(shape: Shape, box: Box) -> bool:
    """Whether a shape whose bounds overlap a box is itself in the way."""
    if not isinstance(shape, Line):
        return True
    if any(_cuts(a, b, box) for a, b in pairwise((*shape.points, *shape.points[: shape.closed]))):
        return True
    return shape.closed and sum(x < box[0] for x in _crossings(shape.points, box[1])) % 2 == 1


def _is_taken(box: Box, taken: list[tuple[Box, Shape]]) -> bool:
    """Whether a shape is in a box. That shape moves to the front, as it is likely to be in the next too."""
    left, top, right, bottom = box
    for index, (around, shape) in enumerate(taken):
        if left < around[2] and around[0] < right and top < around[3] and around[1] < bottom:  # noqa: SIM102
            if _covers(shape, box):
                taken.insert(0, taken.pop(index))
                return True
    return False


def free_place(
    shapes: Sequence[tuple[Box, Shape]], spot: Point, way: Point, size: Point
) -> tuple[Point, Point]:
    """The end of a leader from `spot`, and the centre of a label of this size there, clear of all shapes.

    Each shape comes after its bounds. The leader keeps as near to the direction `way` as it can, and crosses
    no label if that can be helped.
    """
    labels = [(a, b - 0.3, c, d + 0.3) for (a, b, c, d), shape in shapes if isinstance(shape, Label)]
    # Side by side, two labels need more than a space between them, or they read as one.
    taken = [
        (
            (box[0] - 1.5, box[1], box[2] + 1.5, box[3])
            if isinstance(shape, Label) and not shape.upright
            else box,
            shape,
        )
        for box, shape in shapes
    ]
    half_x, half_y = (side / 2 + _CLEARANCE for side in size)
    angles = {turn: math.atan2(way[1], way[0]) + math.radians(turn) for turn in _TURNS}
    for avoided in (labels, []):
        # A leader that crosses a label would still cross it if it were longer.
        ways = {turn: (math.cos(angle), math.sin(angle)) for turn, angle in angles.items()}
        for turn, reach in _TRIES:
            if turn not in ways:
                continue
            dx, dy = ways[turn]
            end = shifted(spot, (dx, dy), reach)
            longer = max(abs(dx), abs(dy))
            x, y = end[0] + half_x * dx / longer, end[1] + half_y * dy / longer
            if _is_taken((x - half_x, y - half_y, x + half_x, y + half_y), taken):
                continue
            if not any(_cuts(spot, end, label) for label in avoided):
                return end, (x, y)
            del ways[turn]
    raise AssertionError("The longest leader reaches beyond any drawing.")
