"""From an expression to the mathematics on the page. Every bracket comes from the tree."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from reportgen.document.inline import (
    HARD_SPACE,
    THIN_SPACE,
    Atom,
    Fence,
    Fraction,
    Inline,
    Link,
    Math,
    Root,
    Scripts,
    parts,
    row,
)
from reportgen.trace import expression as tree

MINUS = "−"
_SYMBOL = re.compile(
    r"(?:\^(?P<pre>.))?(?P<base>[^_^']+)(?:_(?P<sub>[^^']+))?(?P<prime>'*)(?:\^(?P<sup>.+))?"
)
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTIONS = {"log": "ln", "atan": "arctan", "gamma": "Γ"}
_FENCES = {"abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_BRACKETS = (("(", ")"), ("[", "]"), ("{", "}"))
_RAISED = str.maketrans("234", "²³⁴")


def _greek(name: str) -> str:
    case = "CAPITAL" if name[:1].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        return name


@lru_cache(maxsize=2048)
def symbol(spelling: str) -> Math:
    """Lay out a symbol that is spelt as ``q_p``, ``sigma_u``, ``c_pe_10``, ``^xL_u``, ``z'`` or ``B^2``."""
    found = _SYMBOL.fullmatch(spelling)
    if not found:
        return Atom(spelling)
    letters = _greek(found["base"])
    slanted = len(letters) == 1 or (len(letters) == 2 and letters[0] in "dΔ")
    base = Atom(letters, "italic" if slanted else "upright")
    # The subscript of c_pi is two Latin letters.
    sub = found["sub"] and ",".join(s if s == "pi" else _greek(s) for s in found["sub"].split("_"))
    sup = "′" * len(found["prime"]) + (found["sup"] or "")
    if not (sub or sup or found["pre"]):
        return base
    scripts: list[Math | None] = [Atom(text) if text else None for text in (sub, sup, found["pre"])]
    return Scripts(base, *scripts)


@lru_cache(maxsize=256)
def unit_text(unit: str, years: str = "years") -> str:
    """A unit as it is printed: ``N/m^2`` gives N/m². `years` is the language's word for ``year``."""
    if unit == "year":
        return years
    raised = re.sub(r"\^([234])", lambda power: power[1].translate(_RAISED), unit)
    return raised.replace("*", "·").replace("deg", "°")


def with_unit(value: Math, unit: str) -> Math:
    """A value followed by its printed unit, with a hard space unless that is the degree sign."""
    return row(value, *([] if unit == "°" else [HARD_SPACE]), Atom(unit)) if unit else value


def relation(operator: str) -> Math:
    """The sign of a comparison that is spelt as in Python."""
    return Atom(_RELATIONS.get(operator, operator), "relation")


def _depth(node: Inline) -> int:
    return max(map(_depth, parts(node)), default=0) + (isinstance(node, Fence) and node.left in "([{")


def bracket(body: Math) -> Math:
    """Mathematics in round, square or curly brackets, by how deep the brackets inside it go."""
    left, right = _BRACKETS[_depth(body) % len(_BRACKETS)]
    return Fence(left, body, right)


@lru_cache(maxsize=8192)
def _number(digits: str, decimal: str, times: str) -> Math:
    mantissa, _, power = digits.lower().partition("e")
    shown = Atom(mantissa.replace(".", decimal).replace("-", MINUS), "number")
    if not power:
        return shown
    ten = Scripts(Atom("10", "number"), sup=Atom(str(int(power)).replace("-", MINUS), "number"))
    return row(shown, Atom(times), ten)


@dataclass(frozen=True)
class Notation:
    """How one language writes mathematics."""

    decimal: str = "."
    words: Mapping[str, str] = field(default_factory=lambda: {"and": "and", "or": "or"})

    @property
    def times(self) -> str:
        """The multiplication sign between numbers: no raised dot where the decimal sign is a point."""
        return "×" if self.decimal == "." else "·"

    def number(self, digits: str) -> Math:
        """Lay out a number that is spelt as in Python, with this decimal sign and any power of ten."""
        return _number(digits, self.decimal, self.times)

    def formula(self, text: str, operand: Callable[[str], Math]) -> Math:
        """Lay out an expression or a condition in symbols. `operand` gives the symbol of each name."""
        return _Layout(self, operand, {}, "·").node(tree.parse(text))

    def operand(self, digits: str) -> Math:
        """Lay out an operand's digits, which are a number or a category in quotes."""
        return Atom(digits[1:-1]) if digits[0] in "'\"" else self.number(digits)

    def substitution(self, text: str, digits: Mapping[str, str], operand: Callable[[str], Math]) -> Math:
        """Lay out an expression or a condition in numbers. `digits` decide which operands need brackets."""
        return _Layout(self, operand, digits, self.times).node(tree.parse(text))


@dataclass(frozen=True)
class _Layout:
    notation: Notation
    operand: Callable[[str], Math]
    digits: Mapping[str, str]
    times: str
    in_script: bool = False

    def _binding(self, node: tree.Node) -> int:
        """How tightly a node binds on the page, where a fraction is one piece and 2·10³ is a product."""
        match node:
            case tree.Binary(operator="/") if not self.in_script:
                return tree.POWER
            case tree.Call(function="radians"):
                return min(self._binding(node.arguments[0]), tree.POWER)
            case tree.Call(function="degrees"):
                return tree.PRODUCT
            case tree.Call() if node.function not in _FENCES:
                return tree.POWER
            case tree.Numeral(text=text) if "e" in text.lower():
                return tree.PRODUCT
            case tree.Variable() if (
                "e" in self.digits.get(node.id, "") and self.digits[node.id][0] not in "'\""
            ):
                return tree.PRODUCT
        return tree.binding(node, self.digits)

    def _signed(self, node: tree.Node) -> bool:
        match node:
            case tree.Binary(operator="/") if not self.in_script:
                return False
            case tree.Binary() if node.operator != "**":
                return self._binding(node.left) >= self._binding(node) and self._signed(node.left)
            case tree.Call(function="radians"):
                return self._signed(node.arguments[0])
        return tree.binding(node, self.digits) == tree.SIGN

    def _part(self, node: tree.Node, least: int, leading: bool = False) -> Math:
        loose = self._binding(node) < least or (not leading and self._signed(node))
        return bracket(self.node(node)) if loose else self.node(node)

    def node(self, node: tree.Node) -> Math:
        match node:
            case tree.Numeral():
                return self.notation.number(node.text)
            case tree.Word():
                return Atom(node.text)
            case tree.Variable():
                return symbol(node.id) if node.id in tree.CONSTANTS else self.operand(node.id)
            case tree.Negative():
                return row(Atom(MINUS), self._part(node.operand, tree.PRODUCT))
            case tree.Binary():
                return self._binary(node)
            case tree.Call():
                return self._call(node)
            case tree.Relation():
                items = [self._part(node.operands[0], tree.SUM, True)]
                for operator, operand in zip(node.operators, node.operands[1:], strict=True):
                    items += relation(operator), self._part(operand, tree.SUM, True)
                return row(*items)
            case tree.Logical():
                word = Atom(f"\u00a0{self.notation.words[node.operator]}\u00a0", "relation")
                least = tree.binding(node, {}) + 1
                return row(*[item for o in node.operands for item in (word, self._part(o, least, True))][1:])

    def _binary(self, node: tree.Binary) -> Math:
        left, right = node.left, node.right
        if node.operator == "**":
            return _raised(self._part(left, tree.ATOM), replace(self, in_script=True).node(right))
        if node.operator == "/" and not self.in_script:
            return Fraction(self.node(left), self.node(right))
        if node.operator == "/":
            return row(self._part(left, tree.PRODUCT, True), Atom("/"), self._part(right, tree.SIGN))
        if node.operator == "*":
            # In a script, a/b·c could be read as a/(b·c).
            slashed = self.in_script and isinstance(left, tree.Binary) and left.operator == "/"
            first = self._part(left, tree.ATOM if slashed else tree.PRODUCT, True)
            return row(first, Atom(self.times, "operator"), self._part(right, tree.PRODUCT))
        sign = Atom(node.operator.replace("-", MINUS), "operator")
        return row(self._part(left, tree.SUM, True), sign, self._part(right, tree.PRODUCT))

    def _call(self, node: tree.Call) -> Math:
        first = node.arguments[0]
        match node.function:
            case "sqrt":
                return Root(self.node(first))
            case "hypot":
                squares = (_raised(self._part(a, tree.ATOM), Atom("2", "number")) for a in node.arguments)
                return Root(
                    row(*[item for square in squares for item in (Atom("+", "operator"), square)][1:])
                )
            case "radians" if self.digits or isinstance(first, tree.Numeral):
                return row(self._part(first, tree.SIGN, True), Atom("°"))
            case "radians":
                return self.node(first)
            case "degrees":
                factor = tree.Binary("/", tree.Numeral("180"), tree.Variable("pi"))
                return self.node(tree.Binary("*", factor, first))
            case "kv":
                order = replace(self, in_script=True).node(first)
                return row(Scripts(Atom("K", "italic"), order), bracket(self.node(node.arguments[1])))
            case name if name in _FENCES:
                return Fence(_FENCES[name][0], self.node(first), _FENCES[name][1])
        head: Math = Atom(_FUNCTIONS.get(node.function, node.function))
        if node.function == "log10":
            head = Scripts(Atom("log"), Atom("10", "number"))
        separator = Atom("; " if self.notation.decimal == "," else ", ")
        arguments = [item for argument in node.arguments for item in (separator, self.node(argument))][1:]
        return row(head, THIN_SPACE, bracket(row(*arguments)))


def _raised(base: Math, power: Math) -> Math:
    if isinstance(base, Link):
        if isinstance(base.body, Scripts):
            return Link(base.step, _raised(base.body, power))
    elif isinstance(base, Scripts):
        return Scripts(bracket(base), sup=power) if base.sup else replace(base, sup=power)
    return Scripts(base, sup=power)
