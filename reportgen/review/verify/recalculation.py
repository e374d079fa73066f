"""Whether this release agrees with a report: its trace, against the one that its project file gives now."""

from collections.abc import Iterator

from reportgen.errors import say
from reportgen.review.verify.arithmetic import follows, in_full
from reportgen.review.verify.outcome import Finding, first_few
from reportgen.stored.steps import StoredStep, StoredTrace
from reportgen.stored.traces import FITTING, ROUNDING, close, is_number
from reportgen.trace import Role
from reportgen.trace.evaluation import evaluate
from reportgen.trace.expression import ExpressionError

_NOISE = 1e-12
"""What a numerical routine gives for zero."""
_FIELD_WORDS = {
    "uses": say("operands"),
    "at": say("coordinates"),
    "expression": say("formula"),
    "printed": say("printed digits"),
}


class Recalculation:
    """Compares two traces of one project file.

    A trace of this very program must be ours in every respect. One of any other must have our values and
    units in the steps that both have; all else that differs is a note.
    """

    def __init__(self, theirs: StoredTrace, ours: StoredTrace, same_program: bool = True) -> None:
        self._theirs, self._ours, self._strict = theirs.steps, ours.steps, same_program
        self._fitted = set(ours.read_from(ours.data_files))
        self._drifted: set[str] = set()
        self._reworded: list[str] = []
        self.shared = [id for id in self._theirs if id in self._ours]
        """The steps that both have."""
        found = ((id, self._difference(self._theirs[id], self._ours[id])) for id in self.shared)
        self.findings = [Finding("recalculation", id, message) for id, message in found if message]
        if theirs.data_files != ours.data_files:
            self._differs("data_files", say("the list is not that of the project file"))
        if not self.shared:
            self._differs("steps", say("the report has none of the steps that its project file gives"))
        self.notes: list[str] = []
        dropped = [id for id in self._theirs if id not in self._ours]
        added = [id for id in self._ours if id not in self._theirs]
        if same_program:
            self._hold_to_ours(theirs, ours, dropped, added)
        else:
            self.notes += self._notes(theirs, ours, dropped, added)

    def _differs(self, place: str, message: str) -> None:
        self.findings.append(Finding("recalculation", place, message))

    def _difference(self, step: StoredStep, ours: StoredStep) -> str | None:
        # A branch is numbered by its place in a formula, which a release may lengthen.
        if not self._same_value(step, ours) and (self._strict or ours.role is not Role.BRANCH):
            where = (
                say("the recalculation")
                if ours.line is None
                else say("line {line} of the project file", line=ours.line)
            )
            return say(
                "the report has {step}, but {where} gives {ours}",
                step=in_full(step),
                where=where,
                ours=in_full(ours),
            )
        if step.value != ours.value:
            self._drifted.add(step.id)
        # By the records, so that a key which only one release knows is seen too.
        has, due = step.record, ours.record
        keys = [key for key in {**due, **has} if key not in ("value", "printed")]
        differing = [k for k in keys if not close(has.get(k), due.get(k), *self._tolerance(ours, k))]
        if not self._strict:
            self._reworded += [step.id] if differing else []
            differing = [key for key in differing if key in ("name", "at", "unit")]
        elif step.printed != ours.printed and self._drifted.isdisjoint((step.id, *step.uses.values())):
            differing.append("printed")
        return _contrast(differing[0], step, ours) if differing else None

    def _tolerance(self, step: StoredStep, key: str) -> tuple[float, float]:
        is_fit = step.id in self._fitted and key in ("value", "parameters")
        return (FITTING, _NOISE) if is_fit else (ROUNDING, 0.0)

    def _same_value(self, step: StoredStep, ours: StoredStep) -> bool:
        if close(step.value, ours.value, *self._tolerance(ours, "value")):
            return True
        if step.kind != "formula" or not is_number(ours.value):
            return False
        # Last bits, magnified here or handed down by accepted operands. The value must still follow.
        values = {name: self._theirs[id].value for name, id in step.operands.items()}
        if not all(
            id in self._drifted or (id in self._ours and close(values[name], self._ours[id].value))
            for name, id in step.operands.items()
        ):
            return False
        same_formula = (step.expression, step.operands) == (ours.expression, ours.operands)
        try:
            return follows(
                step, values, evaluate(step.expression or "", values) if same_formula else ours.value
            )
        except (ExpressionError, KeyError):
            return False

    def _hold_to_ours(
        self, theirs: StoredTrace, ours: StoredTrace, dropped: list[str], added: list[str]
    ) -> None:
        for id in dropped:
            self._differs(id, say("the project file gives no such step"))
        for id in added:
            self._differs(
                id, say("the report lacks this step ({with_unit})", with_unit=self._ours[id].with_unit())
            )
        if not self.findings and self.shared != list(self._ours):
            place = next(a for a, b in zip(self._theirs, self._ours, strict=True) if a != b)
            self._differs(place, say("the step is out of its order"))
        for message in _warnings_only_in(ours, theirs, worded=not self._drifted):
            self._differs("warnings", say("the report lacks this warning: {message}", message=message))
        for message in _warnings_only_in(theirs, ours, worded=not self._drifted):
            self._differs(
                "warnings", say("the calculation gives no such warning: {message:.300}", message=message)
            )

    def _notes(
        self, theirs: StoredTrace, ours: StoredTrace, dropped: list[str], added: list[str]
    ) -> Iterator[str]:
        if self._reworded:
            yield say(
                "the same value, but another formula, symbol or clause: {reworded}",
                reworded=first_few(self._reworded),
            )
        if added:
            yield say("this release also calculates {added}, which the report lacks", added=first_few(added))
        if dropped:
            yield say(
                "this release no longer calculates {dropped}; only their arithmetic was checked",
                dropped=first_few(dropped),
            )
        yield from (
            say("this release also warns: {text}", text=text) for text in _warnings_only_in(ours, theirs)
        )
        yield from (
            say("this release no longer warns: {text:.300}", text=text)
            for text in _warnings_only_in(theirs, ours)
        )


def _warnings_only_in(trace: StoredTrace, other: StoredTrace, worded: bool = False) -> list[str]:
    """The messages of the warnings that `other` lacks. Unless `worded`, a reworded one is the same."""
    own, others = (
        {repr((w["code"], w["steps"], worded and w["message"])): w["message"] for w in each.warnings}
        for each in (trace, other)
    )
    return [message for key, message in own.items() if key not in others]


def _contrast(key: str, theirs: StoredStep, ours: StoredStep) -> str:
    a, b = theirs.record.get(key), ours.record.get(key)
    if isinstance(a, dict) and isinstance(b, dict):
        part = next(name for name in {**b, **a} if not close(a.get(name), b.get(name)))
        a, b = a.get(part), b.get(part)
    a, b = (say("nothing") if value is None else f'"{value!s:.200}"' for value in (a, b))
    return say(
        "for its {field_words} the report has {a}, but the recalculation gives {b}",
        field_words=_FIELD_WORDS.get(key, key),
        a=a,
        b=b,
    )
