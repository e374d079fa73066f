"""A drawing as SVG. Each run of text is placed by itself, since engines disagree on anchors and shifts."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape

from reportgen.document.inline import Run
from reportgen.document.metrics import POINT, SCRIPT, run_width
from reportgen.document.shapes import ACCENT, Circle, Drawing, Label, Line

_FACES = {"regular": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}


@lru_cache(maxsize=8192)
def _pt(millimetres: float) -> str:
    """A length in points: browsers and WeasyPrint space glyphs badly at the font sizes of millimetres."""
    return f"{round(millimetres / POINT, 2) + 0.0:g}"


@lru_cache(maxsize=1024)
def _paint(stroke: str | None, pen: float, fill: str | None, accent: str) -> str:
    stroke, fill = (accent if colour == ACCENT else escape(colour or "none") for colour in (stroke, fill))
    return f'stroke="{stroke}" stroke-width="{pen:g}" fill="{fill}"'


def svg(drawing: Drawing, accent: str, fonts: str) -> str:
    """A drawing as an SVG element, with `accent` as the sheet's colour and `fonts` as its font families."""
    out = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_pt(drawing.width)} {_pt(drawing.height)}" '
        f'width="{drawing.width:g}mm" height="{drawing.height:.2f}mm" '
        f'font-family="{fonts}" stroke-linejoin="round">'
    ]
    for shape in drawing.shapes:
        match shape:
            case Line():
                tag = "polygon" if shape.closed or shape.fill else "polyline"
                points = " ".join([f"{_pt(x)},{_pt(y)}" for x, y in shape.points])
                paint = _paint(shape.stroke, shape.pen, shape.fill, accent)
                dash = f' stroke-dasharray="{" ".join(f"{d:g}" for d in shape.dash)}"' if shape.dash else ""
                out.append(f'<{tag} points="{points}" {paint}{dash}/>')
            case Circle():
                (x, y), paint = shape.centre, _paint(shape.stroke, shape.pen, shape.fill, accent)
                out.append(f'<circle cx="{_pt(x)}" cy="{_pt(y)}" r="{_pt(shape.radius)}" {paint}/>')
            case Label():
                out += _text(shape, accent if shape.colour == ACCENT else escape(shape.colour))
    return "\n".join([*out, "</svg>"])


def _text(label: Label, colour: str) -> Iterator[str]:
    for run, (x, y) in label.placed_runs():
        if text := run.text.strip():
            lead = run_width(Run(run.text[: run.text.index(text)], run.face, run.script), label.size)
            place = (
                f'transform="translate({_pt(x)} {_pt(y - lead)}) rotate(-90)"'
                if label.upright
                else f'x="{_pt(x + lead)}" y="{_pt(y)}"'
            )
            size = label.size * (SCRIPT if run.script else 1)
            style = f'font-size="{size:g}" fill="{colour}"{_FACES[run.face]}'
            yield f"<text {place} {style}>{escape(text)}</text>"
