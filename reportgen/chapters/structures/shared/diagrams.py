"""The diagrams of load, shear and moment on anything tall."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from reportgen.document import Axis, Curve, Plot, Sheet, Text
from reportgen.document.blocks import Figure
from reportgen.methods.loads import statics

_UNITS = {"f": "N/m", "V": "N", "M": "N*m"}
_PIECES = 8


def height_plot(sheet: Sheet, name: str, lines: Sequence[Curve]) -> Plot:
    """Curves of f, V or M, given in newtons and metres, against height and in the sheet's units."""
    every = [x for line in lines for x in line.x]
    unit, power = sheet.shown_unit(_UNITS[name])
    axis = Axis(
        sheet.text(f"structures.axis.{name}", unit=sheet.unit(unit)),
        low=0 if min(every) > -0.01 * max(every) else None,
    )
    upwards = Axis(sheet.text("structures.axis.z"), low=0)
    return Plot(axis, upwards, [replace(line, x=[x / 10**power for x in line.x]) for line in lines])


def diagrams(
    sheet: Sheet,
    caption: Text,
    stacks: Mapping[Text, tuple[Sequence[statics.Load], Sequence[statics.InternalForces]]],
) -> Figure:
    """Load per metre, shear and moment against height, for each labelled stack of loads."""
    curves: dict[str, list[Curve]] = {"f": [], "V": [], "M": []}
    for label, (loads, sections) in stacks.items():
        points: list[tuple[float, float, float, float]] = []
        for load, (V, M) in zip(loads, sections, strict=True):
            z_a, depth = load.z_a.number, load.z_b.number - load.z_a.number
            f = load.F.number / depth
            for s in (depth * piece / _PIECES for piece in range(_PIECES + 1)):
                points.append((z_a + s, f, V.number - f * s, M.number - V.number * s + f * s * s / 2))
        z, *values = zip(*points, strict=True)
        for name, column in zip(curves, values, strict=True):
            curves[name].append(Curve(column, z, label))
    plots = (height_plot(sheet, name, lines) for name, lines in curves.items())
    return sheet.figure(caption, *plots, columns=3, height=66)
