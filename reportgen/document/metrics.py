"""The page, and how much of it text and mathematics take. Lengths are in millimetres, sizes in points.

Neither PDF engine says when something runs off the page, so what cannot wrap is measured here first.
"""

import json
import re
import unicodedata
from functools import lru_cache

from reportgen.document.inline import (
    Atom,
    Fence,
    Fraction,
    Link,
    Math,
    Root,
    Row,
    Run,
    Scripts,
    Text,
    bare_runs,
)
from reportgen.files.resources import FONTS

POINT = 25.4 / 72
PAGE_WIDTH = 170.0
MARGIN_COLUMN = 31.0
BODY_WIDTH = PAGE_WIDTH - MARGIN_COLUMN - 3
BODY_SIZE = 10.0
TABLE_SIZE = 9.0
SCRIPT = 0.72
LONGEST_WORD = 24
"""A longer word may be broken anywhere."""
MISSING = "□"
"""Printed for a character that the fonts lack."""
_NOT_PLAIN = re.compile(r"[^ -~\n\t]")
_SPACING = {"operator": 0.45, "relation": 0.56, "italic": 0.1}


@lru_cache(maxsize=1)
def _advances() -> dict[str, dict[str, int]]:
    """Thousandths of an em for each character of each face."""
    advances: dict[str, dict[str, int]] = json.loads((FONTS / "metrics.json").read_bytes())
    return advances


def missing_characters(text: str) -> list[str]:
    """The characters of a text that the packaged fonts lack, in order."""
    unusual = set(_NOT_PLAIN.findall(unicodedata.normalize("NFC", text)))
    return sorted(unusual - _advances()["regular"].keys())


def printable(text: str) -> str:
    """A text with `MISSING` in place of each character that the fonts lack."""
    text = unicodedata.normalize("NFC", text)
    for character in missing_characters(text):
        text = text.replace(character, MISSING)
    return text


@lru_cache(maxsize=8192)
def _ems(text: str, face: str) -> float:
    advances = _advances()[face]
    return sum(advances.get(character, 1000) for character in text) / 1000


def run_width(run: Run, size: float) -> float:
    """The width of a run in millimetres, at `size` points."""
    return _ems(run.text, run.face) * size * POINT * (SCRIPT if run.script else 1)


def text_width(text: Text, size: float) -> float:
    """The width of a text on one line in millimetres, at `size` points."""
    width = 0.0
    for piece, face, script in bare_runs(text):
        width += _ems(piece, face) * size * POINT * (SCRIPT if script else 1)
    return width


def math_ems(node: Math | None) -> float:
    """The width of displayed mathematics, in ems, erring on the wide side."""
    if isinstance(node, Atom):
        face = "italic" if node.style == "italic" else "regular"
        return _ems(node.text, face) * 1.02 + _SPACING.get(node.style, 0.0)
    match node:
        case None:
            return 0.0
        case Link():
            return math_ems(node.body)
        case Row():
            return sum(map(math_ems, node.items))
        case Scripts():
            scripts = max(math_ems(node.sub), math_ems(node.sup)) + math_ems(node.pre)
            return math_ems(node.base) + 0.8 * scripts + 0.05
        case Fraction():
            return max(math_ems(node.above), math_ems(node.below)) + 0.4
        case Root():
            return math_ems(node.body) + 1.2
        case Fence():
            return math_ems(node.body) + (1.5 if is_tall(node.body) else 0.9)


def is_tall(node: Math) -> bool:
    """Whether mathematics has a fraction on its main line, and so is higher than a line of text."""
    match node:
        case Row():
            return any(map(is_tall, node.items))
        case Scripts():
            return is_tall(node.base)
        case Root() | Fence() | Link():
            return is_tall(node.body)
    return isinstance(node, Fraction)
