"""Running text, and mathematics as it is laid out on the page."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Style = Literal["italic", "upright", "number", "operator", "relation"]
Face = Literal["regular", "italic", "bold"]
Script = Literal["", "sub", "sup"]
_SPACES = {"operator": "\u2009", "relation": " "}
_MARKS = {"": "", "sub": "_", "sup": "^"}


@dataclass(frozen=True, slots=True)
class Atom:
    """The smallest piece of mathematics: a letter, a number, a sign or a word, in one style."""

    text: str
    style: Style = "upright"


@dataclass(frozen=True, slots=True)
class Row:
    """Pieces of mathematics side by side."""

    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Scripts:
    """A base with a subscript, a superscript or both."""

    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None
    pre: "Math | None" = None
    """Raised, before the base, as the axis of a length scale."""


@dataclass(frozen=True, slots=True)
class Fraction:
    """One piece of mathematics over another, with a bar between them."""

    above: "Math"
    below: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    """A square root."""

    body: "Math"


@dataclass(frozen=True, slots=True)
class Fence:
    """Mathematics between two brackets or bars, which grow with it."""

    left: str
    body: "Math"
    right: str


@dataclass(frozen=True, slots=True)
class Link:
    """A symbol or a value that stands for the step of this id."""

    step: str
    body: "Math"
    exported: "Math | None" = field(default=None, compare=False)
    """What stands for `body` in a CSV file, which does not follow the sheet's units."""


@dataclass(frozen=True, slots=True)
class Strong:
    """Text in bold."""

    body: "Text"


Math = Atom | Row | Scripts | Fraction | Root | Fence | Link
Inline = str | Strong | Math
Text = tuple[Inline, ...]
"""Running text: a tuple of strings, bold text and mathematics. A string in it is never markup."""

THIN_SPACE = Atom("\u2009")
HARD_SPACE = Atom("\u00a0")


def row(*items: Math) -> Math:
    """The items side by side; a single item as it is."""
    return items[0] if len(items) == 1 else Row(items)


def joined(texts: Iterable[Text], separator: str) -> Text:
    """Several texts as one, with `separator` between them."""
    return tuple(item for text in texts for item in (separator, *text))[1:]


def parts(item: Inline) -> tuple[Inline, ...]:
    """The pieces directly inside an item; none for a string or an atom."""
    match item:
        case Row():
            return item.items
        case Scripts():
            return tuple(part for part in (item.pre, item.base, item.sub, item.sup) if part)
        case Fraction():
            return item.above, item.below
        case Root() | Fence() | Link():
            return (item.body,)
        case Strong():
            return item.body
    return ()


def linked_steps(text: Text) -> Iterator[str]:
    """The id of every step that a text links to, at any depth."""
    for item in text:
        if isinstance(item, Link):
            yield item.step
        yield from linked_steps(parts(item))


class Run(NamedTuple):
    """A stretch of text in one face, on or off the baseline."""

    text: str
    face: Face = "regular"
    script: Script = ""


def runs(text: Text, plain: Run = Run("")) -> Iterator[Run]:  # noqa: B008
    """Text and mathematics on one line, for labels and for places that take no layout."""
    return map(Run._make, bare_runs(text, plain.face, plain.script))


def bare_runs(text: Text, face: Face = "regular", script: Script = "") -> list[tuple[str, Face, Script]]:
    """The fields of each of a text's `runs` as a plain tuple, which is much quicker to make."""
    found: list[tuple[str, Face, Script]] = []
    for item in text:
        if isinstance(item, str):
            found.append((item, face, script))
        elif isinstance(item, Atom):
            if item.style in _SPACES and not script:
                found.append((f"{_SPACES[item.style]}{item.text}{_SPACES[item.style]}", face, script))
            else:
                found.append((item.text, "italic" if item.style == "italic" else face, script))
        elif isinstance(item, Link):
            found += bare_runs((item.body,), face, script)
        elif isinstance(item, Strong):
            found += bare_runs(item.body, "bold", script)
        elif isinstance(item, Scripts):
            found += bare_runs((item.pre,), face, "sup") if item.pre else ()
            found += bare_runs((item.base,), face, script)
            found += bare_runs((item.sub,), face, "sub") if item.sub else ()
            found += bare_runs((item.sup,), face, "sup") if item.sup else ()
        else:
            found += bare_runs(_on_one_line(item), face, script)
    return found


def _on_one_line(node: Row | Fraction | Root | Fence) -> Text:
    match node:
        case Fraction():
            return grouped(node.above), "/", grouped(node.below)
        case Root():
            return "√(", node.body, ")"
        case Fence():
            return node.left, node.body, node.right
    return parts(node)


def grouped(node: Math) -> Math:
    """A piece of mathematics in brackets, unless it is one piece already."""
    inner = node.body if isinstance(node, Link) else node
    return Fence("(", node, ")") if isinstance(inner, Row | Fraction) else node


def exported_text(text: Text) -> str:
    """A text as a plain string for a CSV file, whose values do not follow the sheet's units."""
    return text[0] if len(text) == 1 and type(text[0]) is str else plain_text(tuple(map(_exported, text)))


def _exported(item: Inline) -> Inline:
    if isinstance(item, Strong):
        return Strong(tuple(map(_exported, item.body)))
    return (item.exported or item) if isinstance(item, Link) else item


def plain_text(text: Text) -> str:
    """A text as a plain string, such as ``q_p`` or ``m^2``, for bookmarks, cells and messages."""
    out, before = "", ""
    for piece, _, script in bare_runs(text):
        out += piece if script == before else _MARKS[script] + piece
        before = script
    return out
