"""Text and mathematics as HTML spans, which browsers and WeasyPrint both set, and which can be searched."""

from functools import lru_cache
from html import escape

from markupsafe import Markup

from reportgen.document.inline import (
    Atom,
    Fence,
    Fraction,
    Inline,
    Link,
    Math,
    Root,
    Row,
    Scripts,
    Strong,
    Style,
    Text,
)

# In ems, for the line height of 1.2 that the style sheet gives to mathematics.
_ASCENT, _DESCENT, _AXIS = 0.86, 0.34, 0.26
_CLASSES = {"operator": "op", "relation": "rel"}


def _extent(node: Math) -> tuple[float, float]:
    """How far a node reaches above and below its baseline."""
    match node:
        case Row():
            extents = [_extent(item) for item in node.items]
            return max(e[0] for e in extents), max(e[1] for e in extents)
        case Fraction():
            return _AXIS + sum(_extent(node.above)) + 0.08, sum(_extent(node.below)) + 0.08 - _AXIS
        case Root():
            above, below = _extent(node.body)
            return above + 0.08, below
        case Scripts():
            return _extent(node.base)
        case Fence() | Link():
            return _extent(node.body)
    return _ASCENT, _DESCENT


def _stretched(glyph: str, body: Math, least: float = 1.25) -> str:
    above, below = _extent(body)
    if above + below < least:
        return escape(glyph)
    style = (
        f"transform:scaleY({(above + below) / 1.08:.2f});vertical-align:{(above - below) / 2 - _AXIS:.2f}em"
    )
    return f'<span class="tall" style="{style}">{escape(glyph)}</span>'


def _scripts(node: Scripts) -> str:
    def script(tag: str, part: Math | None) -> str:
        return f"<{tag}>{math(part)}</{tag}>" if part else ""

    start = script("sup", node.pre) + math(node.base)
    if isinstance(node.sup, Atom) and not node.sup.text.strip("′"):  # The glyph is small and raised already.
        return start + node.sup.text + script("sub", node.sub)
    if node.sub and node.sup:
        return f'{start}<span class="both">{script("sup", node.sup)}{script("sub", node.sub)}</span>'
    if node.sup and (lift := _extent(node.base)[0] - _ASCENT) > 0.1:
        return f'{start}<sup style="vertical-align:{0.55 + lift / 0.8:.2f}em">{math(node.sup)}</sup>'
    return start + script("sub", node.sub) + script("sup", node.sup)


@lru_cache(maxsize=8192)
def _atom(text: str, style: Style) -> str:
    if style in _CLASSES:
        return f'<span class="{_CLASSES[style]}">{escape(text)}</span>'
    return f"<i>{escape(text)}</i>" if style == "italic" else escape(text)


def math(node: Math) -> str:
    """Mathematics as HTML, with its text escaped."""
    if isinstance(node, Atom):
        return _atom(node.text, node.style)
    match node:
        case Row():
            return "".join(map(math, node.items))
        case Scripts():
            return _scripts(node)
        case Fraction():
            shift = _AXIS - _extent(node.below)[0] - 0.08
            above, below = f'<span class="over">{math(node.above)}</span>', f"<span>{math(node.below)}</span>"
            return f'<span class="frac" style="vertical-align:{shift:.2f}em">{above}{below}</span>'
        case Root():
            return f'{_stretched("√", node.body, 0)}<span class="root">{math(node.body)}</span>'
        case Fence():
            return _stretched(node.left, node.body) + math(node.body) + _stretched(node.right, node.body)
        case Link():
            return f'<span data-step="{escape(node.step)}">{math(node.body)}</span>'


def _inline(item: Inline) -> str:
    if isinstance(item, str):
        return escape(item)
    if isinstance(item, Link):
        return f'<span class="m" data-step="{escape(item.step)}">{math(item.body)}</span>'
    if isinstance(item, Strong):
        return f"<b>{text(item.body)}</b>"
    return f'<span class="m">{math(item)}</span>'


def text(items: Text, links: bool = True) -> Markup:
    """Running text as HTML. Without `links`, its own symbols and values do not open their steps."""
    if not links:
        items = tuple(item.body if isinstance(item, Link) else item for item in items)
    return Markup("".join(map(_inline, items)))
