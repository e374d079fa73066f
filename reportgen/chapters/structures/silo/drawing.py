"""A silo in elevation with the load on each strip, and in plan with the pressures round its wall."""

import math
from collections.abc import Collection, Iterator
from itertools import groupby, pairwise

from reportgen.chapters.structures.shared.canvas import DASHED, GREY, LIGHT, LINE, WHITE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, RIGHT
from reportgen.chapters.structures.shared.drawing_layout import arrange, legend, scale_within
from reportgen.chapters.structures.shared.drawing_values import (
    ColourScale,
    shade,
    signed,
    symbol_and_value,
    with_unit,
)
from reportgen.chapters.structures.shared.stack_drawing import dimension_levels, draw_stacked_loads
from reportgen.chapters.structures.silo.calculation import SiloLoads, WallStrip
from reportgen.document import Circle, Drawing, Label, Sheet
from reportgen.document.shapes import Point

_DEEPEST_LOAD = 9.0
_PIECES = 6
"""Into which the curve between two tabulated angles is cut."""


def silo_drawing(sheet: Sheet, loads: SiloLoads) -> Drawing:
    """A large plan of the highest strip, with the pressure at every tabulated angle."""
    return arrange(_plan(sheet, loads, 21, range(0, 181, 15)), _key(sheet, loads))


def summary_drawing(sheet: Sheet, loads: SiloLoads) -> Drawing:
    """The elevation with the loads per metre and the resultants, and the plan of the highest strip."""
    return arrange(_elevation(sheet, loads), _plan(sheet, loads, 12, (0, 180)), _key(sheet, loads))


def _key(sheet: Sheet, loads: SiloLoads) -> Drawing:
    symbol = with_unit(sheet, loads.strips[0].peak.p_e)
    return legend(sheet, sheet.text("structures.drawing.external", symbol=symbol), "pressure")


def _roof_outline(kind: object, width: float, rise: float) -> list[Point]:
    """A cone, or half an ellipse for a dome, on a wall whose top is at y = rise."""
    if kind == "cone":
        return [(0, rise), (width / 2, 0), (width, rise)]
    turns = (math.pi * n / 24 for n in range(25))
    return [(width / 2 * (1 - math.cos(turn)), rise * (1 - math.sin(turn))) for turn in turns]


def _elevation(sheet: Sheet, loads: SiloLoads) -> Drawing:
    D, H, h = (loads.shape[name].number for name in ("diameter", "wall_height", "h"))
    k = scale_within(D, h, 32, 32)
    side = Canvas(sheet, k.x * D, k.y * h)
    ends = [(k.y * (h - s.load.z_a.number), k.y * (h - s.load.z_b.number)) for s in loads.strips]
    for number, (foot, top) in enumerate(ends):
        side.box(0, top, side.width, foot, LIGHT if number % 2 else WHITE)
    if "rise" in loads.shape:
        side.polygon(_roof_outline(loads.shape["roof"].value, side.width, k.y * (h - H)), WHITE)
    side.ground()

    colours = ColourScale(strip.f for strip in loads.strips)
    x, y = draw_stacked_loads(side, loads.strips, colours, k.y, _DEEPEST_LOAD)
    side.shapes.append(Label((x, y - 1.2 * LINE), with_unit(sheet, loads.strips[0].f), "end"))
    dimension_levels(side, sorted({0, H, h, min(D, H)}), h, k.y)
    y = side.below(side.height + 3, [0, side.width], [D], "D")
    side.note(
        [symbol_and_value(sheet, loads.V), symbol_and_value(sheet, loads.M)], (side.width / 2, y - 1), DOWN
    )
    return side.drawing(k.title(sheet, "front"), RIGHT)


def _curve(strip: WallStrip, colours: ColourScale) -> Iterator[tuple[float, float]]:
    """Angles from 0° to 180°, each with its signed share of the largest pressure."""
    known = sorted((point.angle.number, colours.share(point.p_e)) for point in (*strip.points, strip.peak))
    for (a, p), (b, q) in pairwise(known):
        for n in range(_PIECES):
            yield a + (b - a) * n / _PIECES, p + (q - p) * n / _PIECES
    yield known[-1]


def _plan(sheet: Sheet, loads: SiloLoads, radius: float, labelled: Collection[int]) -> Drawing:
    """The wind comes from the left. Values stand at the `labelled` angles above, and at the peak below."""
    strip, plan = loads.strips[-1], Canvas(sheet)
    colours = ColourScale(point.p_e for point in (*strip.points, strip.peak))

    def at(angle: float, share: float = 0, further: float = 0) -> Point:
        distance = radius * (1 + 0.75 * abs(share)) + further
        return -distance * math.cos(math.radians(angle)), -distance * math.sin(math.radians(angle))

    half = list(_curve(strip, colours))
    whole = [*half, *((360 - angle, share) for angle, share in half[-2::-1])]
    for pushing, run in groupby(pairwise(whole), key=lambda piece: piece[0][1] + piece[1][1] > 0):
        lobe = list(dict.fromkeys(end for piece in run for end in piece))
        outline = [*(at(*end) for end in lobe), *(at(angle) for angle, _ in lobe[::-1])]
        plan.area(outline, shade(0.5 if pushing else -0.5), pen=0)
    plan.line(*(at(*end) for end in whole), pen=0.5)
    plan.shapes.append(Circle((0, 0), radius, pen=0.9, fill=WHITE))
    for point in strip.points:
        angle, share = point.angle.number, colours.share(point.p_e)
        for side in {angle, -angle % 360}:
            if math.dist(foot := at(side), top := at(side, share)) > 1.5:
                plan.arrow(*((top, foot) if share > 0 else (foot, top)), pen=0.4)
        if angle in labelled:
            plan.note([signed(sheet, point.p_e)], at(angle, share), at(angle, further=1 - radius))
        if angle % (30 if radius > 15 else 90) == 0:
            plan.shapes.append(
                Label(at(angle, further=-3 - angle / 120), (f"{angle:g}°",), size=7, colour=GREY)
            )
    tip = at(-strip.peak.angle.number, colours.share(strip.peak.p_e))
    plan.line((0, 0), tip, colour=GREY, dash=DASHED)
    plan.note([signed(sheet, strip.peak.p_e), symbol_and_value(sheet, strip.peak.angle)], tip, DOWN)
    return plan.drawing(sheet.text("structures.drawing.silo.plan", n=len(loads.strips)), RIGHT)
