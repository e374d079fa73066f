"""The trace: the steps of one calculation in their order, and its warnings."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from reportgen import limits
from reportgen.errors import say
from reportgen.trace import expression, ties
from reportgen.trace.evaluation import Undefined, holds, holds_on_paper, recorded_value
from reportgen.trace.formula import Formula, OutOfRange, Piecewise, Quantity, Reference
from reportgen.trace.given import Given, Range
from reportgen.trace.printing import significant
from reportgen.trace.roles import Role, as_reasons
from reportgen.trace.step import At, Kind, Step, Value, normalise, step_id


class OutOfScope(Exception):
    """A method cannot go on. The user is sent to the inputs behind `steps`."""

    def __init__(self, message: str, *steps: Step) -> None:
        super().__init__(message)
        self.steps = steps


@dataclass(frozen=True)
class Caution:
    """A warning for the summary page. The message ``warning.<code>`` words it with these values."""

    code: str
    values: Mapping[str, Step | str | float]


def require(step: Step, allowed: Range, what: str = say("the method")) -> Step:
    """Refuse a step that lies outside a range of validity."""
    if step.number not in allowed:
        value = f"{step.printed.value if step.exact else significant(step.number, 6)} {step.unit}".strip()
        subject = value if step.kind == "input" else f"{step.name} = {value}"
        raise OutOfScope(
            say(
                "{subject} is outside {what}; it must be {range}",
                subject=subject,
                what=what,
                range=allowed.describe(step.unit),
            ),
            step,
        )
    return step


class Trace:
    """The steps of one calculation, by id and in their order, and its warnings.

    Chapters record through a `Scope`, which calls the methods here. Unless `at` is given, a step stands at
    all the coordinates of its operands.
    """

    def __init__(self, adopted: Mapping[str, float] | None = None) -> None:
        """A step whose id is in `adopted` takes that number in place of the one that was worked here."""
        self._adopted = adopted or {}
        self._steps: dict[str, Step] = {}
        self._warnings: dict[str, Caution] = {}

    def __iter__(self) -> Iterator[Step]:
        return iter(self._steps.values())

    def __len__(self) -> int:
        return len(self._steps)

    def __contains__(self, id: str) -> bool:
        return id in self._steps

    def __getitem__(self, id: str) -> Step:
        return self._steps[id]

    def find(self, name: str, **at: str | float) -> list[Step]:
        """The steps of that name that stand at these coordinates, and perhaps at others too."""
        wanted = normalise(at).items()
        return [step for step in self if step.name == name and wanted <= step.at.items()]

    @property
    def warnings(self) -> list[Caution]:
        """The warnings, in the order in which they were given."""
        return list(self._warnings.values())

    def warn(self, code: str, /, **values: Step | str | float) -> None:
        """Give the warning that the message ``warning.<code>`` words. A repeated one is kept once."""
        self._warnings.setdefault(repr((code, values)), Caution(code, values))

    def input(
        self,
        quantity: Quantity,
        given: Given[Any],
        reference: Reference | None = None,
        *,
        at: At | None = None,
        override: bool = False,
    ) -> Step:
        """A value of the project file, or a default. An override replaces what a method would derive."""
        source = "override" if override and given.line is not None else given.source
        value = float(given.value) if quantity.unit and not isinstance(given.value, str) else given.value
        return self._add(
            quantity, at, "input", value, {}, (), reference, given=given, details={"source": source}
        )

    def lookup(
        self,
        quantity: Quantity,
        value: Value,
        reference: Reference,
        /,
        *,
        row: str,
        at: At | None = None,
        because: Iterable[Step] = (),
        **by: Step,
    ) -> Step:
        """An entry of a table, or a constant of a clause, found by the steps in `by`."""
        details = {"table": reference.table or reference.figure or reference.clause or "", "row": row}
        value = float(value) if quantity.unit and not isinstance(value, str) else value
        return self._add(quantity, at, "lookup", value, by, because, reference, details=details)

    def decide(
        self,
        quantity: Quantity,
        outcome: Value,
        condition: str,
        reference: Reference,
        /,
        *,
        at: At | None = None,
        because: Iterable[Step] = (),
        **operands: Step,
    ) -> Step:
        """An outcome, with the condition that holds and that is enough to choose it."""
        condition = expression.respelt(condition)
        used = {name: operands[name] for name in expression.names(condition)}
        values = {name: step.value for name, step in used.items()}
        if not (holds_on_paper(condition, values) or holds(condition, values)):
            raise AssertionError(f"{condition} does not hold for {quantity.name}")
        condition = ties.as_recorded(condition, values)
        return self._add(quantity, at, "decision", outcome, used, because, reference, condition=condition)

    def choose(
        self,
        quantity: Quantity,
        outcomes: Mapping[Any, str],
        reference: Reference,
        /,
        *,
        at: At | None = None,
        because: Iterable[Step] = (),
        **operands: Step,
    ) -> Step:
        """The one outcome whose condition holds: ``{"passed": "a >= b", "failed": "a < b"}``."""
        values = {name: step.value for name, step in operands.items()}
        ((outcome, condition),) = (item for item in outcomes.items() if holds_on_paper(item[1], values))
        return self.decide(quantity, outcome, condition, reference, at=at, because=because, **operands)

    def apply(
        self,
        formula: Formula | Piecewise,
        /,
        *,
        at: At | None = None,
        into: Quantity | None = None,
        because: Iterable[Step] = (),
        **operands: Step,
    ) -> Step:
        """Work a formula. `into` names the result differently; a Piecewise records its branch first."""
        quantity = into or formula.result
        at = _shared(operands.values()) if at is None else at
        values = {name: step.value for name, step in operands.items()}
        if isinstance(formula, Piecewise):
            branches = formula.branches
            try:
                formula = formula.choose(values)
            except (OutOfRange, Undefined) as error:
                raise OutOfScope(say("{error}; check this input", error=error), *operands.values()) from None
            branch = quantity.helper(Role.BRANCH)
            number, when = branches.index(formula) + 1, str(formula.when)
            because = tuple(because)
            decision = self.decide(
                branch, number, when, formula.reference, at=at, because=because, **operands
            )
            because = (decision, *because)
        used = {name: operands[name] for name in formula.operands}
        if quantity.unit != formula.result.unit or any(
            s.unit != formula.symbols[n].unit for n, s in used.items()
        ):
            raise AssertionError(f"wrong units for {formula.text}: {quantity}, {used}")
        for name, allowed in formula.valid.items():
            require(
                operands[name],
                allowed,
                say(
                    "the range of {name} in {document}",
                    name=quantity.name,
                    document=formula.reference.source.document,
                ),
            )
        try:
            value = recorded_value(formula.expression, values)
        except Undefined:
            message = say(
                "{name} = {expression} has no finite value here; check this input",
                name=quantity.name,
                expression=formula.expression,
            )
            raise OutOfScope(message, *used.values()) from None
        return self._add(quantity, at, "formula", value, used, because, formula.reference, formula=formula)

    def procedure(
        self,
        quantity: Quantity,
        value: Value,
        routine: str,
        reference: Reference,
        /,
        *,
        parameters: Mapping[str, Any] | None = None,
        at: At | None = None,
        because: Iterable[Step] = (),
        **operands: Step,
    ) -> Step:
        """The result of a named numerical routine. The message ``procedure.<routine>`` describes it."""
        if isinstance(value, float) and not math.isfinite(value):
            raise OutOfScope(
                say("{name} has no finite value here; check this input", name=quantity.name),
                *operands.values(),
            )
        details = {"procedure": routine, "parameters": dict(parameters or {})}
        return self._add(quantity, at, "procedure", value, operands, because, reference, details=details)

    def _add(
        self,
        quantity: Quantity,
        at: At | None,
        kind: Kind,
        value: Value,
        operands: Mapping[str, Step],
        because: Iterable[Step],
        reference: Reference | None,
        **rest: Any,
    ) -> Step:
        at = normalise(_shared(operands.values()) if at is None else at)
        uses = dict(operands)
        if reasons := [*because, *[proviso for used in operands.values() for proviso in used.provisos]]:
            uses |= as_reasons({reason.id: reason for reason in reasons}.values())
        id = step_id(quantity.name, at)
        value = float(self._adopted.get(id, value)) + 0.0 if isinstance(value, float) else value
        step = Step(id, quantity, at, kind, value, uses, reference, **rest)
        known = self._steps.setdefault(step.id, step)
        if known is not step and _content(known) != _content(step):
            raise AssertionError(f"two different steps are called {step.id}")
        if len(self._steps) > limits.STEPS:
            raise OutOfScope(
                say(
                    "the job has over {steps} steps, which is the limit; split it into several",
                    steps=limits.STEPS,
                )
            )
        return known


def _content(step: Step) -> object:
    uses = {name: used.id for name, used in step.uses.items()}
    return step.kind, step.value, step.formula and step.formula.expression, step.condition, step.given, uses


def _shared(steps: Iterable[Step]) -> At:
    at: dict[str, str | float] = {}
    for step in steps:
        for key, value in step.at.items():
            if at.setdefault(key, value) != value:
                raise AssertionError(f"operands differ in {key}; give `at`")
    return at
