"""Convex polygons in a plane. One that has no area is the empty tuple."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise

from reportgen.chapters.structures.shared.outline import Corner
from reportgen.trace.residue import same

Interval = tuple[float, float]
Outline = tuple[Corner, ...]


def rectangle(first: Interval, second: Interval) -> Outline:
    """The rectangle between two limits of each coordinate, with its corners anticlockwise."""
    (s_1, s_2), (t_1, t_2) = first, second
    return (s_1, t_1), (s_2, t_1), (s_2, t_2), (s_1, t_2)


def sides(outline: Sequence[Corner]) -> Iterator[tuple[Corner, Corner]]:
    """The two ends of each side."""
    return pairwise((*outline, *outline[:1]))


def _signed_area(outline: Sequence[Corner]) -> float:
    return sum((a[0] - b[0]) * (a[1] + b[1]) for a, b in sides(outline)) / 2


def area(outline: Sequence[Corner]) -> float:
    """The area that an outline encloses."""
    return abs(_signed_area(outline))


def extent(outline: Iterable[Corner], axis: int) -> Interval:
    """The least and the greatest value of one coordinate."""
    values = [corner[axis] for corner in outline]
    return min(values), max(values)


def middle(outline: Sequence[Corner]) -> Corner:
    """The mean of the corners, which lies inside."""
    return sum(s for s, _ in outline) / len(outline), sum(t for _, t in outline) / len(outline)


def offset(point: Corner, start: Corner, end: Corner) -> float:
    """How far a point lies to the left of the line from start to end. Binary residue counts as nothing."""
    (s, t), (s_1, t_1), (s_2, t_2) = point, start, end
    distance = ((s_2 - s_1) * (t - t_1) - (t_2 - t_1) * (s - s_1)) / math.dist(start, end)
    size = 100 * (abs(s) + abs(t) + abs(s_1) + abs(t_1) + abs(s_2) + abs(t_2))
    return 0.0 if same(size + distance, size) else distance


def left_of(outline: Outline, start: Corner, end: Corner, by: float = 0) -> Outline:
    """The part that lies at least `by` to the left of the line from start to end."""
    share = by / math.dist(start, end)
    move = share * (start[1] - end[1]), share * (end[0] - start[0])
    start, end = ((s + move[0], t + move[1]) for s, t in (start, end))
    offsets = {corner: offset(corner, start, end) for corner in outline}
    if not any(distance > 0 for distance in offsets.values()):
        return ()
    corners = []
    for a, b in sides(outline):
        if offsets[a] >= 0:
            corners.append(a)
        if offsets[a] * offsets[b] < 0:
            share = offsets[a] / (offsets[a] - offsets[b])
            s, t = (a[axis] + share * (b[axis] - a[axis]) for axis in (0, 1))
            # A cut along an axis keeps its coordinate exactly.
            corners.append((start[0] if start[0] == end[0] else s, start[1] if start[1] == end[1] else t))
    return tuple(corners)


def _anticlockwise(outline: Outline) -> Outline:
    return outline if _signed_area(outline) > 0 else outline[::-1]


def common(outline: Outline, other: Outline) -> Outline:
    """The part that two polygons share."""
    for side in sides(_anticlockwise(other)):
        outline = left_of(outline, *side)
    return outline if other else ()


def slanted_sides(outline: Outline) -> list[tuple[Corner, Corner]]:
    """The sides that run along neither axis, each with the polygon to its left."""
    slanted = [(a, b) for a, b in sides(outline) if a[0] != b[0] and a[1] != b[1]]
    return slanted if _signed_area(outline) > 0 else [(b, a) for a, b in slanted]


def hull(points: Iterable[Corner]) -> Outline:
    """The smallest convex polygon that holds the points."""
    ordered, corners = sorted({(round(s, 12), round(t, 12)) for s, t in points}), list[Corner]()
    for run in (ordered, ordered[::-1]):
        chain: list[Corner] = []
        for point in run:
            while chain[1:] and offset(chain[-1], chain[-2], point) >= 0:
                chain.pop()
            chain.append(point)
        corners += chain[:-1]
    # Points in one upright line may be out of order by their residue, and so be left on a side.
    around = zip((*corners[-1:], *corners), corners, (*corners[1:], *corners[:1]), strict=False)
    turning = tuple(b for a, b, c in around if a != c and offset(b, a, c))
    return turning if turning[2:] else ()


def merged(outlines: Sequence[Outline]) -> list[Outline]:
    """The same ground in fewer polygons: any two that together are convex become one."""
    found: dict[Outline, set[Corner]] = {}
    waiting = list(outlines)
    while waiting:
        outline = waiting.pop()
        corners = {(round(s, 6), round(t, 6)) for s, t in outline}
        # Only two that have a whole side in common can be convex together.
        for other in (other for other, theirs in found.items() if len(corners & theirs) > 1):
            whole = hull((*outline, *other))
            size = 1000 * area(whole)
            if same(size + area(whole), size + area(outline) + area(other)):
                del found[other]
                waiting.append(whole)
                break
        else:
            found[outline] = corners
    return list(found)


def with_shared_corners(outlines: Sequence[Sequence[Corner]]) -> list[Outline]:
    """The polygons, each with a corner wherever another's corner touches its side."""
    corners: list[Corner] = []
    for corner in (corner for outline in outlines for corner in outline):
        if all(round(math.dist(corner, other), 6) for other in corners):
            corners.append(corner)

    def along(a: Corner, b: Corner) -> list[Corner]:
        length = round(math.dist(a, b), 6)
        near = [c for c in corners if round(math.dist(a, c), 6) < length >= round(math.dist(c, b), 6)]
        return sorted((c for c in near if not offset(c, a, b)), key=lambda c: math.dist(a, c))

    return [tuple(corner for side in sides(outline) for corner in along(*side)) for outline in outlines]


def room(outline: Sequence[Corner]) -> tuple[float, float, float, float]:
    """A large upright rectangle within a polygon, for a label: its least coordinates, then its greatest."""
    (left, right), (low, high) = extent(outline, 0), extent(outline, 1)
    if all(a[0] == b[0] or a[1] == b[1] for a, b in sides(outline)):
        return left, low, right, high

    def chord(t: float) -> Interval:
        crossing = ((a, b) for a, b in sides(outline) if a[1] != b[1] and (a[1] - t) * (b[1] - t) <= 0)
        ends = [a[0] + (b[0] - a[0]) * (t - a[1]) / (b[1] - a[1]) for a, b in crossing]
        return (min(ends), max(ends)) if ends else (left, right)

    chords = {t: chord(t) for t in (low, *(low + (high - low) * n / 12 for n in range(1, 12)), high)}
    boxes = [
        (max(first[0], second[0]), t_1, min(first[1], second[1]), t_2)
        for (t_1, first), (t_2, second) in combinations(chords.items(), 2)
    ]
    return max(boxes, key=lambda box: (box[2] - box[0]) * (box[3] - box[1]), default=(left, low, right, high))
