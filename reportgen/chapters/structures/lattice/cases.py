"""The directions of the wind on a lattice, and the named load case of each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from reportgen.chapters.structures.shared.elements.cases import applied_couples, applied_loads, on_element
from reportgen.chapters.structures.shared.elements.levels import LevelSums
from reportgen.chapters.structures.shared.load_cases import (
    WITH_THE_WIND,
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.methods.circolare2019 import lattices
from reportgen.methods.loads import applied, statics
from reportgen.trace import Scope, Step


class WindOn(Enum):
    """What the wind meets. Each value ends the key of a message ``structures.case.lattice.*``."""

    PLANE = "plane"
    TRIANGLE = "triangle"
    FACE = "face"
    """Any face of a square. A rectangle has a front and a side."""
    FRONT = "front"
    SIDE = "side"
    DIAGONAL = "diagonal"


_SYMMETRIES = {
    WindOn.PLANE: Symmetry.MIRROR_X,
    WindOn.TRIANGLE: Symmetry.ANY_DIRECTION,
    WindOn.FACE: Symmetry.ANY_DIRECTION,
    WindOn.FRONT: Symmetry.MIRROR_X,
    WindOn.SIDE: Symmetry.MIRROR_Y,
    WindOn.DIAGONAL: Symmetry.MIRROR_BOTH,
}


class PanelLoad(NamedTuple):
    """The solid area of a panel that one wind loads, its load per metre, and its force."""

    S_p: Step
    f: Step
    stretch: statics.Load


@dataclass(frozen=True)
class LatticeWind:
    """The loads on the panels in one direction of the wind, and their sums with the attachments."""

    scope: Scope
    on: WindOn
    theta: int
    panels: list[PanelLoad]
    sums: LevelSums


def _on_panels(wind: LatticeWind) -> Iterator[tuple[Phrase, PanelLoad, AxisSpan]]:
    for number, panel in enumerate(wind.panels, 1):
        yield Phrase("on.lattice_panel", {"n": number}), panel, AxisSpan(panel.stretch.z_a, panel.stretch.z_b)


def _along_an_axis(wind: LatticeWind, origin: Step) -> tuple[list[AppliedLoad], dict[Resultant, Step]]:
    axis, sense, base = AxisSpan.at(origin), WITH_THE_WIND[wind.theta], wind.sums.base
    loads = [AppliedLoad.along_axis(on, sense, one.f, axis, axis, Z) for on, one, Z in _on_panels(wind)]
    loads += applied_loads(wind.sums.elements, origin, sense=sense)
    if wind.on is WindOn.SIDE:
        return loads, {"R_Y": base.V, "M_X": wind.scope.apply(lattices.SIDE_MOMENT)}
    return loads, {"R_X": base.V, "M_Y": base.M}


def _along_the_diagonal(wind: LatticeWind, origin: Step) -> tuple[list[AppliedLoad], dict[Resultant, Step]]:
    """Each load as its two components."""
    axis, attachments = AxisSpan.at(origin), wind.sums.elements
    parts = [(on, one.stretch.scope.work(*lattices.LINE_COMPONENTS), Z) for on, one, Z in _on_panels(wind)]
    for load in attachments:
        rules = lattices.LINE_COMPONENTS if load.f else lattices.FORCE_COMPONENTS
        parts.append(
            (on_element(load), wind.scope.at(load.steps, element=load.number).work(*rules), load.span)
        )
    loads = [
        AppliedLoad.along_axis(on, sense, components[index], axis, axis, Z)
        for index, sense in enumerate((Sense.PLUS_X, Sense.PLUS_Y))
        for on, components, Z in parts
    ]
    R_X, R_Y, M_X, M_Y = wind.scope.work(*lattices.DIAGONAL_RESULTANTS)
    return [*loads, *applied_couples(attachments, axis, axis)], {
        "R_X": R_X,
        "R_Y": R_Y,
        "M_X": M_X,
        "M_Y": M_Y,
    }


def named_cases(scope: Scope, winds: Sequence[LatticeWind]) -> list[NamedCase]:
    """One case for each direction, with every load on the lattice's axis."""
    origin, cases = scope.apply(applied.ORIGIN), list[NamedCase]()
    for wind in winds:
        loads, resultants = (_along_the_diagonal if wind.on is WindOn.DIAGONAL else _along_an_axis)(
            wind, origin
        )
        if torque := wind.sums.base.M_t:
            resultants["M_Z"] = torque
        words = [Phrase(f"case.lattice.{wind.on.value}")]
        cases.append(
            NamedCase(case_name(cases), wind.theta, words, loads, (0, 0, 0), resultants, _SYMMETRIES[wind.on])
        )
    return cases
