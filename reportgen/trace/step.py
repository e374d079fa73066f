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
        return self.kind in ("input", "lookup")

    @cached_property
    def printed(self) -> Printed:
        """The digits of its value and of its substitution, as the sheet shows them."""
        return _print(self, lambda _: DIGITS)

    def printed_to(self, least: Callable[["Step"], int]) -> Printed:
        """As `printed`, where `least` gives the significant digits of the step and of each operand."""
        return _print(self, least)

    def digits(self, count: int = DIGITS) -> str:
        """Its value in SI, to `count` significant digits unless it is exact."""
        return _usual(self, count)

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


def _usual(step: Step, digits: int) -> str:
    value = step.value
    if not isinstance(value, float):
        return str(value)
    if not step.exact:
        return significant(value, digits)
    text = in_full(value)
    # The tables of the codes give two decimals.
    short = text[-2:-1] == "." or (value.is_integer() and not step.unit)
    return f"{value:.2f}" if step.kind == "lookup" and short and 0 < abs(value) < 10 else text


def _operand(step: Step, digits: int, least: int) -> str:
    if isinstance(step.value, str):
        return repr(step.value)
    usual = _usual(step, least)
    if not isinstance(step.value, float) or digits <= least or float(usual) == step.value:
        return usual
    longer = significant(step.value, digits)
    if digits < 14 and step.exact and abs(float(usual) - step.value) <= 1e-14 * abs(step.value):
        return usual
    return usual if float(longer) == float(usual) else longer


def _substitute(
    step: Step,
    text: str,
    least: Callable[[Step], int],
    good: Callable[[Mapping[str, float | str], int], bool],
) -> Printed:
    """Give the operands one more digit at a time, until the line is good as printed."""
    used = {name: step.uses[name] for name in expression.names(text)}
    for digits in range(DIGITS, _ALL_DIGITS + 1):
        shown = {name: _operand(operand, digits, least(operand)) for name, operand in used.items()}
        values = {k: float(shown[k]) if isinstance(s.value, float) else s.value for k, s in used.items()}
        try:
            if good(values, digits):
                break
        except Undefined:
            continue
    return Printed(_usual(step, least(step)), shown, expression.substituted(text, shown))


def _print(step: Step, least: Callable[[Step], int]) -> Printed:
    if condition := step.condition:
        return _substitute(
            step, condition, least, lambda v, _: holds(condition, v) and holds_on_paper(condition, v)
        )
    if not step.formula:
        return Printed(_usual(step, least(step)))
    text, printed = step.formula.expression, _usual(step, least(step))
    unit = last_digit(printed) if step.value else 0.0

    def agrees(values: Mapping[str, float | str], digits: int) -> bool:
        # The retyped line should round to the printed result. A result near a tie would need
        # digits without end for that, so from six digits on it need only be within one unit.
        return abs(evaluate(text, values) - float(printed)) <= unit * (0.5 if digits < 6 else 0.9)

    return _substitute(step, text, least, agrees)
