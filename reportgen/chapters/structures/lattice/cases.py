"""The directions of the wind on a lattice, and the named load case of each."""

from collections.abc import Sequence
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
    stacked_loads,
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


_ON_PANEL = "on.lattice_panel"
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
    load: statics.Load


@dataclass(frozen=True)
class LatticeWind:
    """The loads on the panels in one direction of the wind, and their sums with the attachments."""

    scope: Scope
    on: WindOn
    theta: int
    panels: list[PanelLoad]
    sums: LevelSums


def _along_an_axis(wind: LatticeWind, origin: Step) -> tuple[list[AppliedLoad], dict[Resultant, Step]]:
    sense, base = WITH_THE_WIND[wind.theta], wind.sums.base
    loads = stacked_loads(_ON_PANEL, wind.panels, sense, origin)
    loads += applied_loads(wind.sums.elements, origin, sense=sense)
    if wind.on is WindOn.SIDE:
        return loads, {"R_Y": base.V, "M_X": wind.scope.apply(lattices.SIDE_MOMENT)}
    return loads, {"R_X": base.V, "M_Y": base.M}


def _along_the_diagonal(wind: LatticeWind, origin: Step) -> tuple[list[AppliedLoad], dict[Resultant, Step]]:
    """Each load as its two components."""
    axis, attachments = AxisSpan.at(origin), wind.sums.elements
    parts = [
        (
            Phrase(_ON_PANEL, {"n": n}),
            load.scope.work(*lattices.LINE_COMPONENTS),
            AxisSpan(load.z_a, load.z_b),
        )
        for n, (_, _, load) in enumerate(wind.panels, 1)
    ]
    for area in attachments:
        rules = lattices.LINE_COMPONENTS if area.f else lattices.FORCE_COMPONENTS
        here = wind.scope.at(area.steps, element=area.number)
        parts.append((on_element(area), here.work(*rules), area.span))
    loads = [
        AppliedLoad.along_axis(on, sense, components[index], axis, axis, Z)
        for index, sense in enumerate((Sense.PLUS_X, Sense.PLUS_Y))
        for on, components, Z in parts
    ]
    R_X, R_Y, M_X, M_Y = wind.scope.work(*lattices.DIAGONAL_RESULTANTS)
    loads += applied_couples(attachments, axis, axis)
    return loads, {"R_X": R_X, "R_Y": R_Y, "M_X": M_X, "M_Y": M_Y}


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
