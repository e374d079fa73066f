"""Attachments on the elevation of what carries them."""

from collections.abc import Sequence

from reportgen.chapters.structures.shared.canvas import DASHED, GREY, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import RIGHT
from reportgen.chapters.structures.shared.drawing_values import shade, symbol_and_value
from reportgen.chapters.structures.shared.elements.calculation import ElementLoad
from reportgen.document import Sheet, Strong, Text

_MOST_LABELS = 8
_LONGEST_NAME = 22


def element_label(sheet: Sheet, load: ElementLoad) -> Text:
    """An area's name, or its number if the name is long, with its force or its load per metre."""
    name = load.name if len(load.name) <= _LONGEST_NAME else str(load.number)
    return Strong((name,)), "\u00a0\u00a0", *symbol_and_value(sheet, load.f or load.F)


def labelled(loads: Sequence[ElementLoad]) -> list[ElementLoad]:
    """The areas with the greatest forces, as many as a drawing has room to name."""
    return sorted(loads, key=lambda load: -load.F.number)[:_MOST_LABELS]


def mark_attachments(canvas: Canvas, loads: Sequence[ElementLoad], k: float) -> None:
    """A mark for each area on the axis of an elevation, whose foot is the canvas's, at k mm to the metre."""
    x, named = canvas.width / 2, labelled(loads)
    if (highest := min((canvas.height - k * load.span.start.number for load in loads), default=0)) < 0:
        canvas.line((x, 0), (x, highest), colour=GREY, dash=DASHED)
    # A spread area is drawn first, so that it hides no other.
    for load in sorted(loads, key=lambda load: not load.f):
        foot, top = (canvas.height - k * z.number for z in load.span)
        dx, dy = (0.45, 0) if load.f else (1.6, 1)
        canvas.box(x - dx, top - dy, x + dx, foot + dy, shade(1).colour)
        if load in named:
            label = ("\u00a0", *element_label(canvas.sheet, load))
            canvas.note([label], (x + dx, (foot + top) / 2), RIGHT, dotted=True)
