"""The expression tree: read from Python syntax, and written back with the brackets that it needs.

Text is parsed and never executed, so an expression may come from a stranger's report.
"""

import ast
import math
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from reportgen.errors import say

MAX_LENGTH = 20_000
MAX_DEPTH = 150
CONSTANTS = {"pi": math.pi}
_ANY = range(2, MAX_LENGTH)
ARGUMENTS: dict[str, range] = {
    **dict.fromkeys(("abs", "sqrt", "exp", "log", "log10", "gamma", "erf", "floor", "ceil"), range(1, 2)),
    **dict.fromkeys(("sin", "cos", "tan", "atan", "radians", "degrees"), range(1, 2)),
    **dict.fromkeys(("atan2", "kv"), range(2, 3)),
    **dict.fromkeys(("min", "max", "hypot"), _ANY),
}
"""The functions that an expression may call, and how many arguments each takes."""


class ExpressionError(ValueError):
    """The text is not arithmetic of ours."""


@dataclass(frozen=True, slots=True)
class Numeral:
    """A number written in an expression."""

    text: str
    """As written, so that 0.40 prints with its zero."""


@dataclass(frozen=True, slots=True)
class Word:
    """A category in a condition, such as ``'III'``."""

    text: str


@dataclass(frozen=True, slots=True)
class Variable:
    """The name of an operand, or of a constant such as pi."""

    id: str


@dataclass(frozen=True, slots=True)
class Negative:
    """A minus sign before an operand."""

    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    """A sum, a difference, a product, a quotient or a power."""

    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    """A call of one of the functions in `ARGUMENTS`."""

    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Relation:
    """A chain of comparisons, such as ``0 < x <= 2``."""

    operators: tuple[str, ...]
    operands: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Logical:
    """Conditions joined by ``and``, or by ``or``."""

    operator: str
    operands: tuple["Node", ...]


Node = Numeral | Word | Variable | Negative | Binary | Call | Relation | Logical

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
}
_RELATIONS: dict[type[ast.AST], str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
OR, AND, RELATION, SUM, PRODUCT, SIGN, POWER, ATOM = range(8)
_BINDING = {"or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "**": POWER}


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """Read an expression or a condition. Raises ExpressionError for anything else."""
    source = " ".join(text.split())
    if len(source) > MAX_LENGTH or not source.isascii() or "#" in source or "\\" in source:
        raise ExpressionError(say("the expression is too long, or holds characters that no formula has"))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(say("{source!r} is not an arithmetic expression", source=source[:80])) from None
    return _convert(tree, source, 0)


def _convert(node: ast.expr, source: str, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise ExpressionError(say("the expression is nested too deeply"))

    def each(*nodes: ast.expr) -> tuple[Node, ...]:
        parts = tuple(_convert(child, source, depth + 1) for child in nodes)
        # Arithmetic on truths would give whole numbers, and with those a word could be repeated without end.
        if any(isinstance(part, Relation | Logical) != isinstance(node, ast.BoolOp) for part in parts):
            raise ExpressionError(say("a condition may be joined only to conditions, by 'and' or 'or'"))
        return parts

    written = source[node.col_offset : node.end_col_offset]
    match node:
        case ast.Constant(value=str(word)) if written[1:-1] == word and word.isprintable():
            return Word(word)
        case ast.Constant(value=bool(truth)):
            return Numeral(str(int(truth)))
        case ast.Constant(value=int() | float()) if not written.strip("0123456789.eE+-"):
            if math.isfinite(float(written)):
                return Numeral(written)
        case ast.Name(id=name):
            return Variable(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Negative(*each(operand))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Binary(_OPERATORS[type(op)], *each(left, right))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if len(args) in ARGUMENTS.get(name, ()):
            return Call(name, each(*args))
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _RELATIONS for op in ops):
            return Relation(tuple(_RELATIONS[type(op)] for op in ops), each(left, *rest))
        case ast.BoolOp(op=logic, values=values):
            return Logical("and" if isinstance(logic, ast.And) else "or", each(*values))
    raise ExpressionError(say("{written!r} is not allowed in a formula", written=written[:80]))


def children(node: Node) -> tuple[Node, ...]:
    """The nodes directly inside a node, from left to right."""
    match node:
        case Negative():
            return (node.operand,)
        case Binary():
            return (node.left, node.right)
        case Call():
            return node.arguments
        case Relation() | Logical():
            return node.operands
    return ()


def walk(node: Node) -> Iterator[Node]:
    """A node and all that is inside it, in reading order."""
    yield node
    for child in children(node):
        yield from walk(child)


@lru_cache(maxsize=4096)
def names(text: str) -> tuple[str, ...]:
    """The operands of an expression, in reading order."""
    found = (n.id for n in walk(parse(text)) if isinstance(n, Variable) and n.id not in CONSTANTS)
    return tuple(dict.fromkeys(found))


def binding(node: Node, digits: Mapping[str, str]) -> int:
    """How tightly a node holds together. A name that is replaced by a negative number is a sign."""
    match node:
        case Binary() | Logical():
            return _BINDING[node.operator]
        case Relation():
            return RELATION
        case Negative():
            return SIGN
        case Variable() if digits.get(node.id, "").startswith("-"):
            return SIGN
    return ATOM


def write(node: Node, digits: Mapping[str, str] | None = None) -> str:
    """Python syntax for a tree, with the names in `digits` replaced by those digits."""
    shown = digits or {}

    def part(child: Node, least: int, leading: bool = False) -> str:
        text = write(child, shown)
        loose = binding(child, shown) < least or (not leading and text.startswith("-"))
        return f"({text})" if loose else text

    match node:
        case Numeral():
            return node.text
        case Word():
            return repr(node.text)
        case Variable():
            return shown.get(node.id, node.id)
        case Negative():
            return "-" + part(node.operand, POWER)
        case Binary(operator="**"):
            return f"{part(node.left, ATOM)}**{part(node.right, ATOM)}"
        case Binary():
            level = _BINDING[node.operator]
            return f"{part(node.left, level, True)} {node.operator} {part(node.right, level + 1)}"
        case Call():
            return f"{node.function}({', '.join(write(a, shown) for a in node.arguments)})"
        case Relation():
            first, *rest = (part(operand, SUM, True) for operand in node.operands)
            return first + "".join(f" {op} {text}" for op, text in zip(node.operators, rest, strict=True))
        case Logical():
            level = _BINDING[node.operator]
            return f" {node.operator} ".join(part(operand, level + 1, True) for operand in node.operands)


@lru_cache(maxsize=4096)
def respelt(text: str) -> str:
    """An expression in the one spelling that a trace records."""
    return write(parse(text))


def substituted(text: str, digits: Mapping[str, str]) -> str:
    """An expression as `write` gives it, where `digits` has those of every name."""
    signs = tuple([digits[name].startswith("-") for name in names(text)])
    return _pattern(text, signs).format(*[digits[name].removeprefix("-") for name in names(text)])


@lru_cache(maxsize=4096)
def _pattern(text: str, signs: tuple[bool, ...]) -> str:
    """An expression with a field of `str.format` for each name. Only their signs decide its brackets."""
    # A word is written by `repr`, and so holds no control character.
    fields = {name: "-" * signs[n] + f"\x02{n}\x03" for n, name in enumerate(names(text))}
    return write(parse(text), fields).translate({2: "{", 3: "}", ord("{"): "{{", ord("}"): "}}"})
