"""Running a reference case, from the same input files that the dossier hands over."""

import inspect
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

import yaml

from reportgen.chapters import calculate
from reportgen.chapters.project import loads
from reportgen.document.wording import Wording
from reportgen.errors import say
from reportgen.reader.spelling import spell
from reportgen.review.dossier.topics import Expected, ReferenceCase, Topic, Work
from reportgen.trace import Formula, Given, Piecewise, Quantity, Step, Trace


@dataclass(frozen=True)
class CheckedValue:
    """An expected value of a case, beside the step that was calculated for it."""

    id: str
    expected: Expected
    step: Step | None
    """None if the calculation has no such step."""

    @property
    def passed(self) -> bool:
        """Whether the step exists and is within the tolerance."""
        return self.step is not None and self.expected.accepts(self.step.value)


@dataclass(frozen=True)
class CaseOutcome:
    """A reference case that was run, with its trace and its comparisons."""

    topic: Topic
    case: ReferenceCase
    trace: Trace
    comparisons: tuple[CheckedValue, ...]
    error: str = ""
    """Why the case could not be calculated."""

    @property
    def name(self) -> str:
        """The topic and the case, as ``topic/id``."""
        return f"{self.topic.name}/{self.case.id}"

    @property
    def passed(self) -> bool:
        """Whether every expected value was met."""
        return all(comparison.passed for comparison in self.comparisons)

    def failures(self) -> Iterator[str]:
        """A line for each value that was not met, or one for the error that stopped the case."""
        if self.error:
            yield say("{name}: it could not be calculated: {error}", name=self.name, error=self.error)
            return
        for one in self.comparisons:
            if not one.passed:
                computed = (
                    say("computed {step}", step=one.step.value)
                    if one.step
                    else say("but there is no such step")
                )
                yield say(
                    "{name}: {id}: expected {expected}, {computed}",
                    name=self.name,
                    id=one.id,
                    expected=one.expected.value,
                    computed=computed,
                )


def input_files(case: ReferenceCase, language: str) -> dict[str, str]:
    """By name, the case's own first: a project file that `build` takes, or else its formulas and operands."""
    words = Wording(language, {"title": case.title})
    title = " ".join(words.plain("title").split())
    if case.project:
        text = f"project:\n  title: {spell(title)}\n  language: {language}\n{case.project.rstrip()}\n"
        return {f"{case.id}.yaml": text, **case.files}
    work = case.model_dump(mode="json", by_alias=True, exclude_defaults=True, include={"given", "work"})
    listing = yaml.safe_dump(work, sort_keys=False, allow_unicode=True)
    return {f"{case.id}.txt": f"# {title}\n# {words.plain('validation.direct')}\n{listing}"}


def run(topic: Topic, case: ReferenceCase) -> CaseOutcome:
    """Calculate a case and compare its values. An error is kept in the outcome, not raised."""
    trace, error = Trace(), ""
    try:
        trace = _run_project(case) if case.project else _run_directly(case)
    except Exception as cause:  # A damaged installation is what this is meant to find, whatever it raises.
        error = " ".join(f"{type(cause).__name__}: {cause}".split())
    comparisons = tuple(
        CheckedValue(id, expected, trace[id] if id in trace else None)  # noqa: SIM401 (a trace is no dict)
        for id, expected in case.expectations().items()
    )
    return CaseOutcome(topic, case, trace, comparisons, error)


def _run_project(case: ReferenceCase) -> Trace:
    (name, text), *data = input_files(case, "en").items()
    with tempfile.TemporaryDirectory() as folder:
        for file, content in data:
            Path(folder, file).write_bytes(content.encode())
        return calculate(loads(text, name, Path(folder))).trace


def _named(path: str) -> Any:
    """What a dotted name stands for, under ``reportgen.methods`` or else under ``reportgen``."""
    methods = import_module("reportgen.methods")
    first = Path(methods.__path__[0], path.partition(".")[0])
    found: Any = (
        methods if first.is_dir() or first.with_suffix(".py").exists() else import_module("reportgen")
    )
    for name in path.split("."):
        if isinstance(found, Mapping):
            found = found[name]
        elif hasattr(found, name):
            found = getattr(found, name)
        else:
            found = import_module(f"{found.__name__}.{name}")
    return found


def _branches(target: Any) -> tuple[Formula, ...]:
    if isinstance(target, Piecewise):
        return target.branches
    return (target,) if isinstance(target, Formula) else ()


def _run_directly(case: ReferenceCase) -> Trace:
    trace = Trace()
    targets = [(work, _named(work.do)) for work in case.work]
    for name, value in case.given.items():
        quantity = _quantity(name, _named(case.symbols) if case.symbols else {}, targets)
        trace.input(quantity, Given(value, name))
    known = dict(zip(case.given, trace, strict=True))
    for work, target in targets:
        done = len(trace)
        chosen = {name: known.get(other) or trace[other] for name, other in work.operands.items()}
        offered = known | chosen
        options: dict[str, Any] = {**({} if work.at is None else {"at": work.at}), **work.options}
        if isinstance(target, Formula | Piecewise):
            options |= {name: offered[name] for name in target.needs if name in offered}
            known[target.result_name] = trace.apply(target, **options)
        else:
            parameters = inspect.signature(target).parameters
            operands = {name: offered[name] for name in parameters if name in offered}
            target(trace, **(operands | chosen | options))
        for step in list(trace)[done:]:
            known[step.name] = known[step.name.rpartition(".")[2]] = step
    return trace


def _quantity(name: str, symbols: Mapping[str, Quantity], targets: list[tuple[Work, Any]]) -> Quantity:
    """What a given value is. One that stands in for another operand keeps its own name."""
    if name in symbols:
        return symbols[name]
    for work, target in targets:
        for formula in _branches(target):
            if name in formula.symbols:
                return formula.symbols[name]
            for operand, other in work.operands.items():
                if other == name:
                    return Quantity(name, formula.symbols[operand].unit, name)
    return Quantity(name, "", name)
