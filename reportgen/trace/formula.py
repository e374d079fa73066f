"""What a method is written with: references, symbols and formulas."""

from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum
from functools import cached_property
from itertools import repeat
from typing import Any, Literal

from reportgen.errors import say
from reportgen.trace import expression
from reportgen.trace.evaluation import evaluate, evaluate_arrays, holds_on_paper
from reportgen.trace.given import Range
from reportgen.trace.roles import Role, split_name

Basis = Literal["primary", "secondary", "convention"]


@dataclass(frozen=True)
class Reference:
    """Where a step comes from, and how that is known to us."""

    source: "Source"
    clause: str | None
    basis: Basis
    equation: str | None = None
    table: str | None = None
    figure: str | None = None


@dataclass(frozen=True)
class Source:
    """A standard, book or paper. The message ``source.<key>`` holds its full citation."""

    key: str
    document: str
    basis: Basis
    short: str = ""
    """For the margin, where the document's name is too long."""

    def cite(
        self,
        clause: str | None = None,
        *,
        equation: str | None = None,
        table: str | None = None,
        figure: str | None = None,
        basis: Basis | None = None,
    ) -> Reference:
        """A reference to a place in this source. `basis` says how that place is known, if otherwise."""
        return Reference(self, clause, basis or self.basis, equation, table, figure)


OWN = Source("own", "reportgen", "convention")
"""For rules that no document gives."""
EQUILIBRIUM = Source("statics", "reportgen", "convention")
"""For geometry and statics, which need no clause. A trace records it as it does `OWN`."""


@dataclass(frozen=True)
class Quantity:
    """What a step is. The message ``quantity.<name>`` describes it."""

    name: str
    unit: str
    """SI, as in ``N/m^2`` or ``N*m``, or ``deg``, ``rad``, ``year``. Empty for a pure number."""
    symbol: str
    """``q_p``, ``sigma_u``, ``c_pe_10``, ``^xL_u``, ``z'``, ``B^2``. Empty for what is named in words."""

    @property
    def role(self) -> Role:
        """Whether it is a quantity in its own right, or serves another."""
        return split_name(self.name)[1]

    def helper(self, role: Role) -> "Quantity":
        """The decision that plays this role for a step of this quantity."""
        return Quantity(role.name_for(self.name), "", "")


class Symbols(Mapping[str, Quantity]):
    """The names that a package's formulas use. Each has a unit, or a unit and a printed symbol."""

    def __init__(self, entries: Mapping[str, str | tuple[str, str]], prefix: str = "") -> None:
        self._quantities = {
            name: Quantity(prefix + name, *((entry, name.rstrip("_")) if isinstance(entry, str) else entry))
            for name, entry in entries.items()
        }

    def __getitem__(self, name: str) -> Quantity:
        return self._quantities[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._quantities)

    def __len__(self) -> int:
        return len(self._quantities)


class OutOfRange(ValueError):
    """A formula was called outside its range of validity."""


def _extremes(value: Any) -> tuple[float, ...]:
    if isinstance(value, int | float):
        return (value,)
    return (float(value.min()), float(value.max())) if value.size else ()


def _on_arrays(operands: Mapping[str, Any]) -> bool:
    return not all(map(isinstance, operands.values(), repeat((int, float, str))))


class Family(Enum):
    """Formulas that are made for the occasion, and that a reader takes for one: a sum of two or of five."""

    OWN = "own"
    """Written by hand, and like no other."""
    COPY = "copy"
    SUM = "sum"
    GREATEST = "max"
    LEAST = "min"
    INTERPOLATION = "interpolation"


@dataclass(frozen=True, eq=False)
class Formula:
    """``"result = expression"``, written once. `Trace.apply` makes it a step; a call takes bare values."""

    text: str
    reference: Reference
    symbols: Mapping[str, Quantity]
    _: KW_ONLY
    when: str | None = None
    """The condition that selects this branch of a `Piecewise`."""
    valid: Mapping[str, Range] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)
    """For the test of dimensions: the unit of each number, as written, that has one (``{"300": "m"}``),
    and of each operand that an empirical fit takes as a bare number (``{"T_R": "year"}``)."""
    family: Family = Family.OWN

    @cached_property
    def result_name(self) -> str:
        """The name on the left of the equals sign."""
        return self.text.partition("=")[0].strip()

    @cached_property
    def result(self) -> Quantity:
        """What the formula gives."""
        return self.symbols[self.result_name]

    @cached_property
    def expression(self) -> str:
        """The right-hand side, in the one spelling that a trace records."""
        return expression.respelt(self.text.partition("=")[2])

    @cached_property
    def operands(self) -> tuple[str, ...]:
        """The names in the expression, in reading order."""
        return expression.names(self.expression)

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """Every name that it reads: in its condition, its expression and its ranges of validity."""
        return tuple(dict.fromkeys((*expression.names(self.when or "0"), *self.operands, *self.valid)))

    def cited(self, reference: Reference) -> "Formula":
        """A copy of the formula under another reference, for a second standard that gives it too."""
        return replace(self, reference=reference)

    def __call__(self, **operands: Any) -> Any:
        """The value for numbers, or an array of values for NumPy arrays."""
        arrays = _on_arrays(operands)
        for name, allowed in self.valid.items():
            if not all(end in allowed for end in _extremes(operands[name])):
                raise OutOfRange(
                    say(
                        "{name} must be {range} in {text}",
                        name=name,
                        range=allowed.describe(self.symbols[name].unit),
                        text=self.text,
                    )
                )
        return (evaluate_arrays if arrays else evaluate)(self.expression, operands)


class Piecewise:
    """Formulas for one result, each with its `when`. No two conditions may hold together."""

    def __init__(self, *branches: Formula) -> None:
        self.branches = branches
        self.result, self.result_name = branches[0].result, branches[0].result_name

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """Every name that any of its branches reads."""
        return tuple(dict.fromkeys(name for branch in self.branches for name in branch.needs))

    def choose(self, operands: Mapping[str, Any]) -> Formula:
        """The branch whose condition holds. Raises `OutOfRange` if there is none."""
        chosen = [branch for branch in self.branches if branch.when and holds_on_paper(branch.when, operands)]
        if len(chosen) > 1:
            raise AssertionError(f"overlapping branches of {self.result.name}")
        if not chosen:
            raise self._uncovered()
        return chosen[0]

    def _uncovered(self) -> OutOfRange:
        conditions = ", or ".join(str(branch.when) for branch in self.branches)
        return OutOfRange(
            say("{name} is defined only for {conditions}", name=self.result.name, conditions=conditions)
        )

    def __call__(self, **operands: Any) -> Any:
        """The value for numbers, or an array of values for NumPy arrays, each by its own branch."""
        if not _on_arrays(operands):
            return self.choose(operands)(**operands)
        import numpy as np

        spread = dict(zip(operands, np.broadcast_arrays(*operands.values()), strict=True))
        shape = next(iter(spread.values())).shape
        values, done = np.empty(shape), np.zeros(shape, bool)
        for branch in self.branches:
            chosen = np.broadcast_to(evaluate_arrays(str(branch.when), spread), shape)
            needed = {*branch.operands, *branch.valid}
            values[chosen] = branch(**{name: spread[name][chosen] for name in needed})
            done |= chosen
        if not done.all():
            raise self._uncovered()
        return values
