"""One line of a calculation: its identity, and the digits with which it survives a pocket calculator."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from importlib import import_module
from typing import Any, Literal

from reportgen.coordinates import LEADING
from reportgen.trace import expression
from reportgen.trace.evaluation import Undefined, evaluate, holds, holds_on_paper
from reportgen.trace.formula import Formula, Quantity, Reference
from reportgen.trace.given import Given
from reportgen.trace.printing import DIGITS, LARGER_UNITS, in_full, in_thousands, last_digit, significant
from reportgen.trace.roles import Role, split_uses

Value = float | int | str | bool
At = Mapping[str, str | float]
Kind = Literal["input", "lookup", "decision", "formula", "procedure"]

_ALL_DIGITS = 17
_EXACT = ("input", "lookup")
_PLAIN = re.compile(r'[^\s\[\],="]([^\[\],="\n]*[^\s\[\],="])?')


def coordinate(value: float) -> float:
    """A number as it stands in `at`, so that 0.6 * 3 and 1.8 are one place."""
    return float(f"{value:.12g}") + 0.0


def normalise(at: At) -> dict[str, str | float]:
    """Coordinates in the order of an id, with their numbers as `coordinate` gives them."""
    return dict(_place(*at.items())[0])


def step_id(name: str, at: At) -> str:
    """The id of a step, as ``q_p[case=design,z=20]``. Text with an id's punctuation is quoted as in JSON."""
    return f"{name}[{_place(*at.items())[1]}]" if at else name


@lru_cache(maxsize=4096)
def _place(*at: tuple[str, str | float]) -> tuple[At, str]:
    """Coordinates in their order, and as an id spells them. Many steps stand at each place."""

    def spell(value: str | float) -> str:
        if isinstance(value, str):
            return value if _PLAIN.fullmatch(value) else json.dumps(value, ensure_ascii=False)
        return f"{value:.12g}"

    order = sorted(at, key=lambda one: (LEADING.index(one[0]) if one[0] in LEADING else len(LEADING), one[0]))
    place = {key: value if isinstance(value, str) else coordinate(value) for key, value in order}
    return place, ",".join(f"{key}={spell(value)}" for key, value in place.items())


@dataclass(frozen=True)
class Printed:
    """A step's digits, as the sheet shows them."""

    value: str
    operands: Mapping[str, str] = field(default_factory=dict)
    """The digits of each operand in this step's line. Another line may show more, or fewer."""
    substitution: str | None = None
    """The expression, or a decision's condition, with those digits in it."""


@dataclass(frozen=True, eq=False, repr=False)
class Step:
    """One recorded value, with its formula, operands and reference. `value` is unrounded, in `unit`."""

    id: str
    quantity: Quantity
    at: At
    kind: Kind
    value: Value
    uses: Mapping[str, "Step"]
    """The operands by their names in the expression, then the decisions that led here."""
    reference: Reference | None = None
    formula: Formula | None = None
    condition: str | None = None
    given: Given[Any] | None = None
    details: Mapping[str, Any] = field(default_factory=dict)
    """Plain data for the trace: a look-up's row, a procedure's parameters, what an input overrides."""
    provisos: tuple["Step", ...] = ()
    """Decisions that any step which uses this one depends on too."""

    @property
    def name(self) -> str:
        """The name of its quantity, such as ``q_p``."""
        return self.quantity.name

    @property
    def unit(self) -> str:
        """The unit of its value: SI, or ``deg``, ``rad`` or ``year``. Empty for a pure number or a word."""
        return self.quantity.unit

    @property
    def role(self) -> Role:
        """Whether it is a quantity in its own right, or serves another step."""
        return self.quantity.role

    @property
    def reasons(self) -> list["Step"]:
        """The decisions that led to it."""
        return split_uses(self.uses)[1]

    def helpers(self, role: Role) -> list["Step"]:
        """The steps that play this role for it: the decision that chose its formula, or two table entries."""
        return [used for used in self.uses.values() if used.name == role.name_for(self.name)]

    @property
    def number(self) -> float:
        """Its value as a float."""
        return float(self.value)

    @property
    def exact(self) -> bool:
        """Whether it was typed or read from a table, and so is printed in full."""
        return self.kind in _EXACT

    @cached_property
    def printed(self) -> Printed:
        """The digits of its value and of its substitution, as the sheet shows them."""
        return _print(self, lambda _: DIGITS)

    def printed_to(self, least: Callable[["Step"], int]) -> Printed:
        """As `printed`, where `least` gives the significant digits of the step and of each operand."""
        return _print(self, least)

    def digits(self, count: int = DIGITS) -> str:
        """Its value in SI, to `count` significant digits unless it is exact."""
        return _usual(_figure(self, count))

    def provided(self, decision: "Step") -> "Step":
        """A copy such that any step which uses it depends on this decision too."""
        return replace(self, provisos=(*self.provisos, decision))

    def ancestry(self) -> Iterator["Step"]:
        """This step and all that it rests on, nearest first."""
        queue, seen = [self], {self.id}
        for step in queue:
            yield step
            for used in step.uses.values():
                if used.id not in seen:
                    seen.add(used.id)
                    queue.append(used)

    def _repr_latex_(self) -> str:
        # Jupyter looks for this on the object itself, so the typesetter is found by name, like a plug-in.
        latex: str = import_module("reportgen.writers.notebook").typeset([self])
        return latex

    def __repr__(self) -> str:
        return " ".join((self.id, "=", *readable(self))).rstrip()


def readable(step: Step) -> tuple[str, str]:
    """A step's digits and unit, with a large force in kilonewtons."""
    if step.unit in LARGER_UNITS and abs(step.number) >= 1e4:
        return in_thousands(step.printed.value), LARGER_UNITS[step.unit]
    return step.printed.value, step.unit


_Figure = tuple[Value, type, Kind, str, int]
"""All that decides a step's digits: its value, that value's type (since 1 == 1.0), its kind and its unit, and
the significant digits that it is to have."""


def _figure(step: Step, least: int) -> _Figure:
    return step.value, type(step.value), step.kind, step.quantity.unit, least


def _usual(figure: _Figure) -> str:
    value, _, kind, unit, least = figure
    if not isinstance(value, float):
        return str(value)
    if kind not in _EXACT:
        return significant(value, least)
    text = in_full(value)
    # The tables of the codes give two decimals.
    short = text[-2:-1] == "." or (value.is_integer() and not unit)
    return f"{value:.2f}" if kind == "lookup" and short and 0 < abs(value) < 10 else text


def _operand(figure: _Figure, digits: int) -> str:
    value, _, kind, _, least = figure
    if isinstance(value, str):
        return repr(value)
    usual = _usual(figure)
    if not isinstance(value, float) or digits <= least or float(usual) == value:
        return usual
    longer = significant(value, digits)
    if digits < 14 and kind in _EXACT and abs(float(usual) - value) <= 1e-14 * abs(value):
        return usual
    return usual if float(longer) == float(usual) else longer


def _print(step: Step, least: Callable[[Step], int]) -> Printed:
    result = _figure(step, least(step))
    if not (text := step.condition or (step.formula and step.formula.expression)):
        return Printed(_usual(result))
    used = [step.uses[name] for name in expression.names(text)]
    return _line(text, bool(step.condition), result, *[_figure(one, least(one)) for one in used])


@lru_cache(maxsize=8192)
def _line(text: str, is_condition: bool, result: _Figure, *operands: _Figure) -> Printed:
    """Give the operands one more digit at a time, until the line is good as printed.

    Many steps of a job have the same line, and most lines outlive an edit, so each is worked only once.
    """
    printed, used = _usual(result), dict(zip(expression.names(text), operands, strict=True))

    def is_good(values: Mapping[str, float | str], digits: int) -> bool:
        if is_condition:
            return holds(text, values) and holds_on_paper(text, values)
        # The retyped line should round to the printed result. A result near a tie would need
        # digits without end for that, so from six digits on it need only be within one unit.
        unit = last_digit(printed) if result[0] else 0.0
        return abs(evaluate(text, values) - float(printed)) <= unit * (0.5 if digits < 6 else 0.9)

    for digits in range(DIGITS, _ALL_DIGITS + 1):
        shown = {name: _operand(operand, digits) for name, operand in used.items()}
        values = {k: float(shown[k]) if isinstance(one[0], float) else one[0] for k, one in used.items()}
        try:
            if is_good(values, digits):
                break
        except Undefined:
            continue
    return Printed(printed, shown, expression.substituted(text, shown))
