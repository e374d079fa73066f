"""Loads on structures: from the site's peak pressure to pressures, forces and moments."""

from dataclasses import dataclass, field
from typing import Protocol

from reportgen.chapters.job import Calculation, PackagedResult
from reportgen.chapters.structures.registry import KINDS, StructureKind
from reportgen.chapters.structures.shared.replacements.scope import Replaced, ReplacingScope
from reportgen.errors import Refusal
from reportgen.trace import OutOfScope, Step, Trace


class LoadsOnOne(Protocol):
    """What the ``calculate`` of a kind returns: the steps that its pages need.

    If it has `named_cases`, a sequence of `NamedCase`, they go into the CSV file of load cases.
    """

    def headline(self) -> list[Step]:
        """The few results to print in the terminal."""


@dataclass(frozen=True)
class StructureLoads(PackagedResult):
    """The loads and the kind of each structure, by its name."""

    trace: Trace
    structures: dict[str, LoadsOnOne]
    kinds: dict[str, StructureKind]
    replaced: dict[str, list[Replaced]] = field(default_factory=dict)
    raised_feet: dict[str, Step] = field(default_factory=dict)
    """The height of the foot, for each structure that does not stand on the ground."""

    def headline(self) -> list[Step]:
        """The few results of each structure to print in the terminal."""
        return [step for loads in self.structures.values() for step in loads.headline()]


def calculate(job: Calculation) -> StructureLoads | None:
    """Work each structure in a scope of its own. Raises `Refusal` with all that a method cannot treat."""
    assert job.site
    result, problems = StructureLoads(job.trace, {}, {}), []
    for structure in job.project.structures or ():
        kind = result.kinds[structure.name] = KINDS[structure.type]
        scope = ReplacingScope(job.trace, structure.name, structure.coefficients)
        result.replaced[structure.name] = scope.replaced
        if (foot := scope.optional("base_height", structure.base_height)) and foot.value:
            result.raised_feet[structure.name] = foot
        try:
            result.structures[structure.name] = kind.part("calculation").calculate(scope, job.site, structure)
            scope.close()
        except OutOfScope as error:
            problems.append(job.problem(str(error), *error.steps, section="structures"))
    if problems:
        raise Refusal(*problems)
    return result if result.structures else None
