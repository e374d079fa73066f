"""The units in which a sheet prints pressures and forces, and a step's digits in them.

A unit differs from the trace's by a power of ten, so digits move without being rounded again.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from reportgen.trace import Step
from reportgen.trace import expression as tree
from reportgen.trace.printing import DIGITS, MOST_WHOLE_DIGITS, in_full, shifted
from reportgen.trace.residue import same

_POWERS = {"N": 0, "daN": 1, "kN": 3}
PRESSURE = "N/m^2"
LOADS = frozenset({PRESSURE, "N", "N/m", "N*m", "N*m/m"})
"""The units of the trace that a sheet may print otherwise."""
_KEEP_THEIR_DEGREE = ("abs", "min", "max", "hypot")


class ShownUnit(NamedTuple):
    """A unit as `Quantity` spells it, which is ten to the `power` times the trace's."""

    name: str
    power: int = 0


_unchanged = lru_cache(maxsize=256)(ShownUnit)


@dataclass(frozen=True)
class Units:
    """The multiple of the newton, ``N``, ``daN`` or ``kN``, for pressures and for forces.

    Line loads and moments follow forces.
    """

    pressure: str = "N"
    force: str = "kN"

    @cached_property
    def _loads(self) -> dict[str, ShownUnit]:
        newtons = {unit: self.pressure if unit == PRESSURE else self.force for unit in LOADS}
        return {unit: ShownUnit(newton + unit[1:], _POWERS[newton]) for unit, newton in newtons.items()}

    def shown(self, unit: str) -> ShownUnit:
        """The unit in which a quantity in this SI unit is printed."""
        return self._loads.get(unit) or _unchanged(unit)

    def of(self, step: Step) -> ShownUnit:
        """The unit in which a step is printed. A long distance that was given or looked up is in km."""
        if step.unit == "m" and step.exact:
            typed_in_km = step.given and "km" in (step.given.typed or "")
            if step.number >= (1e3 if typed_in_km else 1e4):
                return ShownUnit("km", 3)
        return self.shown(step.unit)

    def significant_digits(self, step: Step) -> int:
        """How many digits a step is printed to: more than usual if a load has more before its point."""
        if step.unit not in LOADS or not step.value:
            return DIGITS
        whole = Decimal(step.number).adjusted() + 1 - self.shown(step.unit).power
        return whole if DIGITS < whole <= MOST_WHOLE_DIGITS else DIGITS

    def digits(self, step: Step) -> str:
        """A step's digits in the unit that `of` gives."""
        unit = self.of(step)
        if unit.name == "km":
            return in_full(step.number / 1000)
        return self.converted(step, step.digits(self.significant_digits(step)))

    def converted(self, step: Step, digits: str) -> str:
        """Digits of this step, moved from SI to these units."""
        if step.unit in LOADS:
            return shifted(digits, self.shown(step.unit).power)
        return in_full(float(digits)) if is_plain(step) and same(float(digits), step.value) else digits


_SI = Units("N", "N")


def is_plain(step: Step) -> bool:
    """Whether a worked value prints like a given one: whole years, or a copy of a given length or angle."""
    if not step.formula:
        return False
    if step.unit == "year" and same(step.number, round(step.number)):
        return True
    source = step.uses.get(step.formula.expression) if step.unit in ("m", "deg") else None
    return source is not None and (source.exact or is_plain(source))


class PrintedLine(NamedTuple):
    """The digits of a formula's or a condition's operands, and the result that they give, with its unit."""

    operands: Mapping[str, str]
    value: str
    unit: str


def printed_line(step: Step, units: Units) -> PrintedLine:
    """A step's line in units in which it holds as printed.

    Those are the sheet's, if they will do. Otherwise pressures take the unit of forces, as in F = p·A with
    N/m² and kN. A formula that makes newtons out of kilograms, as q = ½·ρ·v² does, stays in SI.
    """
    text = step.condition or (step.formula.expression if step.formula else "0")
    used = {name: step.uses[name] for name in tree.names(text)}
    printed = step.printed
    if step.unit in LOADS or any(operand.unit in LOADS for operand in used.values()):
        units = _coherent(text, tuple(operand.unit for operand in used.values()), step.unit, units)
        if any(units.significant_digits(one) > DIGITS for one in (step, *used.values())):
            printed = step.printed_to(units.significant_digits)
    operands = {name: units.converted(used[name], digits) for name, digits in printed.operands.items()}
    value = printed.value if step.condition else units.converted(step, printed.value)
    return PrintedLine(operands, value, units.shown(step.unit).name)


class _Mixed(Exception):
    """The terms of an expression are not all in one unit."""


@lru_cache(maxsize=4096)
def _coherent(text: str, operands: tuple[str, ...], result: str, wanted: Units) -> Units:
    node = tree.parse(text)
    for units in (wanted, Units(wanted.force, wanted.force)):
        powers = {name: units.shown(u).power for name, u in zip(tree.names(text), operands, strict=True)}
        try:
            power = _power(node, powers)
        except _Mixed:
            continue
        if power is None or power == units.shown(result).power:
            return units
    return _SI


def _power(node: tree.Node, powers: Mapping[str, int]) -> float | None:
    """The power of ten by which an expression shrinks when its operands shrink by theirs.

    None for a zero, which is the same in any unit, and for a condition.
    """
    inner = [_power(child, powers) for child in tree.children(node)]
    match node:
        case tree.Numeral():
            return 0 if float(node.text) else None
        case tree.Variable():
            return powers.get(node.id, 0)
        case tree.Binary(operator="*"):
            return (inner[0] or 0) + (inner[1] or 0)
        case tree.Binary(operator="/"):
            return (inner[0] or 0) - (inner[1] or 0)
        case tree.Binary(operator="**", right=tree.Numeral(text=exponent)):
            return (inner[0] or 0) * float(exponent)
        case tree.Call(function="sqrt"):
            return (inner[0] or 0) / 2
        case tree.Logical():
            return None
        case tree.Relation():
            _common(inner)
            return None
        case tree.Negative() | tree.Binary(operator="+" | "-"):
            return _common(inner)
        case tree.Call() if node.function in _KEEP_THEIR_DEGREE:
            return _common(inner)
    return _common([0, *inner])  # Any other function or power takes pure numbers.


def _common(powers: list[float | None]) -> float | None:
    found = set(powers) - {None}
    if len(found) > 1:
        raise _Mixed
    return next(iter(found), None)
