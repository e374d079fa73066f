"""Text and mathematics as Typst source. Every piece of text becomes a string literal, never markup."""

import re
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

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
    Text,
)
from reportgen.document.metrics import LONGEST_WORD, is_tall

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": " ", "\t": " "})
_LONG_WORD = re.compile(rf"([^ \n]{{{LONGEST_WORD + 1},}})")
_SPACES = {"\u2009": "#h(0.12em);", "\u2003": "#h(1em);", "\u00a0": "#h(0.25em);"}


def string(value: str) -> str:
    """A text as a Typst string literal."""
    return f'"{value.translate(_ESCAPES)}"'


def math(node: Math) -> str:
    """Mathematics as the source of a Typst equation, without the dollar signs."""
    match node:
        case Atom(style="italic"):
            return f"italic({string(node.text)})"
        case Atom(style="operator"):
            return f'class("binary",{string(node.text)})'
        case Atom(style="relation"):
            return f'class("relation",{string(node.text)})'
        case Atom():
            return _SPACES.get(node.text) or string(node.text)
        case Row():
            return "".join(map(math, node.items))
        case Scripts():
            places = (("br", node.sub), ("tr", node.sup), ("tl", node.pre))
            return f"attach({math(node.base)}{''.join(f',{at}:{math(part)}' for at, part in places if part)})"
        case Fraction():
            # A fraction inside another keeps its size: a checker has to read its digits.
            above, below = (
                f"display({math(p)})" if is_tall(p) else math(p) for p in (node.above, node.below)
            )
            return f"frac({above},{below})"
        case Root():
            return f"sqrt({math(node.body)})"
        case Fence():
            return f"lr(\\{node.left} {math(node.body)}\\{node.right} )"
        case Link():
            return math(node.body)


def _as_plain_text(node: Math) -> str | None:
    """Mathematics as plain text, which Typst sets much faster; None if it needs an equation."""
    match node:
        case Link():
            return _as_plain_text(node.body)
        case Atom(style="upright" | "number"):
            return node.text
        case Row():
            pieces = [piece for item in node.items if (piece := _as_plain_text(item)) is not None]
            return "".join(pieces) if len(pieces) == len(node.items) else None
    return None


def _pieces(item: Inline) -> Iterator[tuple[bool, str]]:
    """The pieces of an item, each with whether it is plain text and not Typst source."""
    if isinstance(item, str):
        for index, piece in enumerate(_LONG_WORD.split(item)):
            yield (False, f"#long({string(piece)})") if index % 2 else (True, piece)
    elif isinstance(item, Strong):
        yield False, f"#strong({text(item.body)})"
    elif (plain := _as_plain_text(item)) is None:
        equation = f"inset:(y:0.3em),$display({math(item)})$" if is_tall(item) else f"${math(item)}$"
        yield False, f"#box({equation})"
    else:
        # Typst would break a line inside m/s.
        yield (False, f"#box({string(plain)})") if "/" in plain else (True, plain)


def _stretches(items: Text) -> list[tuple[bool, str]]:
    """The pieces of a text, with neighbours of one sort joined: Typst pays for each by itself."""
    # Strings are joined first, so that a long name and the quotes around it count as one word.
    merged: list[Inline] = []
    for item in items:
        if isinstance(item, str) and merged and isinstance(last := merged[-1], str):
            merged[-1] = last + item
        else:
            merged.append(item)
    pieces = (piece for item in merged for piece in _pieces(item) if piece[1])
    return [(plain, "".join(map(itemgetter(1), alike))) for plain, alike in groupby(pieces, itemgetter(0))]


def _content(stretches: list[tuple[bool, str]]) -> str:
    return f"[{''.join(f'#{string(piece)}' if plain else piece for plain, piece in stretches)}]"


def text(items: Text) -> str:
    """Running text as a Typst content block."""
    return _content(_stretches(items))


def cell(items: Text) -> str:
    """The text of a table's cell: a bare string where it can be, which Typst reads faster than content."""
    match _stretches(items):
        case [(True, plain)]:
            return string(plain)
        case stretches:
            return _content(stretches)
