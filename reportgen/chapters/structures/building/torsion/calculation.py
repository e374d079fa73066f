"""The load cases of static torsion and of diagonal wind, which a tower has unless the project declines."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.chapters.structures.building.centred_loads import (
    SIGNED_AXES,
    TURNS,
    at_the_centre,
    centred_case,
)
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.walls import Floor
from reportgen.chapters.structures.shared.load_cases import (
    WITH_THE_WIND,
    AppliedLoad,
    NamedCase,
    Phrase,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.methods.loads import torsion
from reportgen.trace import Scope

_QUADRANTS = {
    45: (Sense.PLUS_X, Sense.PLUS_Y),
    135: (Sense.MINUS_X, Sense.PLUS_Y),
    225: (Sense.MINUS_X, Sense.MINUS_Y),
    315: (Sense.PLUS_X, Sense.MINUS_Y),
}


class ForceAtLevel(NamedTuple):
    """The along-wind force at one level."""

    on: Phrase
    scope: Scope
    """It knows the level and F_i, and then M_t_i and F_d where they are worked."""


class ForcesByLevel(NamedTuple):
    """The along-wind forces of one direction, from the ground up."""

    scope: Scope
    """It knows b, the friction and the forces' totals, and then T_0 and F_d_fr where they are worked."""
    levels: Sequence[ForceAtLevel]


@dataclass
class TorsionCases:
    """The cases of torsion and of diagonal wind. A low building has none unless the project asks."""

    tower: bool = False
    by_storey: bool = False
    forces: Mapping[int, ForcesByLevel] = field(default_factory=dict)
    """By the direction of the wind."""
    twisting: list[NamedCase] = field(default_factory=list)
    diagonal: list[NamedCase] = field(default_factory=list)

    @property
    def cases(self) -> list[NamedCase]:
        """All of them, in the order of their names."""
        return [*self.twisting, *self.diagonal]

    @property
    def considered(self) -> bool:
        """Whether the sheet speaks of this building's torsion and diagonal wind by name."""
        return self.tower or bool(self.cases)


def _levels(scope: Scope, direction: Direction, floors: Sequence[Floor]) -> Iterator[ForceAtLevel]:
    """The storeys; or with none, each band of wall at its centroid, and the roof's drag at the top."""
    for number, (floor, storey) in enumerate(zip(floors, direction.storeys, strict=True)):
        here = scope.at({"level": floor.level, "F_i": storey.F}, storey=number)
        yield ForceAtLevel(Phrase("at.storey", {"n": number}), here)
    if floors:
        return
    for load in (band.load for band in direction.bands):
        here = scope.at({"level": load.z_G, "F_i": load.F}, **load.scope.place)
        yield ForceAtLevel(Phrase("torsion.on.walls", {"z_a": load.z_a, "z_b": load.z_b}), here)
    if (drag := direction.worst.roof_drag) and drag.number:
        yield ForceAtLevel(Phrase("at.part.roof"), scope.at({"level": scope["h"], "F_i": drag}, part="roof"))


def _forces(outer: Scope, direction: Direction, floors: Sequence[Floor]) -> ForcesByLevel:
    scope = outer.at({"b": direction.layout.b, "F_fr": direction.friction.F}, theta=direction.theta)
    levels = list(_levels(scope, direction, floors))
    scope.total("V_p", [level.scope["F_i"] for level in levels])
    scope.total("M_p", [level.scope.apply(torsion.STOREY_MOMENT) for level in levels])
    return ForcesByLevel(scope, levels)


def _loads(forces: ForcesByLevel, sense: Sense, name: str, friction: str | None) -> Iterator[AppliedLoad]:
    """The steps of this `name` at the centre of each level, and that of `friction` at the top."""
    scope = forces.scope
    loads = [(level.on, level.scope[name], level.scope["level"]) for level in forces.levels]
    if friction and scope["F_fr"].number:
        loads.append((Phrase("on.friction"), scope[friction], scope["h"]))
    for on, value, z in loads:
        yield at_the_centre(scope, on, sense, value, z)


def _add_twisting(found: TorsionCases, directions: Sequence[Direction], earlier: Sequence[NamedCase]) -> None:
    for direction in directions:
        theta, forces = direction.theta, found.forces[direction.theta]
        for level in forces.levels:
            level.scope.apply(torsion.STOREY_TORQUE)
        forces.scope.apply(torsion.BASE_TORQUE)
        downwind, symmetry = WITH_THE_WIND[theta], direction.symmetry
        for sign, turn in TURNS.items():
            own = forces.scope.at(load_case=case_name([*earlier, *found.cases]))
            own.work(*torsion.WHOLE_RESULTANTS[SIGNED_AXES[downwind]], torsion.TORQUE_RESULTANT[sign])
            loads = [*_loads(forces, downwind, "F_i", "F_fr"), *_loads(forces, turn, "M_t_i", None)]
            found.twisting.append(
                centred_case(own, theta, Phrase(f"torsion.case.{turn.value}"), loads, symmetry)
            )


def _add_diagonal(scope: Scope, found: TorsionCases, earlier: Sequence[NamedCase]) -> None:
    for forces in found.forces.values():
        for level in forces.levels:
            level.scope.apply(torsion.DIAGONAL_FORCE)
        if forces.scope["F_fr"].number:
            forces.scope.apply(torsion.DIAGONAL_FRICTION)
    # A direction that is not worked is the mirror image of its opposite.
    towards = {
        Sense.PLUS_X: found.forces[0],
        Sense.MINUS_X: found.forces.get(180, found.forces[0]),
        Sense.PLUS_Y: found.forces[ALONG],
        Sense.MINUS_Y: found.forces[ALONG],
    }
    for theta, senses in _QUADRANTS.items():
        own, loads = scope.at(load_case=case_name([*earlier, *found.cases])), list[AppliedLoad]()
        for sense in senses:
            for rule in torsion.DIAGONAL_RESULTANTS[SIGNED_AXES[sense]]:
                own.apply(rule, towards[sense].scope.known)
            loads += _loads(towards[sense], sense, "F_d", "F_d_fr")
        found.diagonal.append(centred_case(own, theta, Phrase(f"torsion.case.{theta}"), loads, Symmetry.NONE))


def record_torsion(
    whole: Scope,
    building: Building,
    directions: Sequence[Direction],
    floors: Sequence[Floor],
    earlier: Sequence[NamedCase],
) -> TorsionCases:
    """Record the cases that the project asks for, or that a slender building has by default.

    They are numbered on from the `earlier` ones. The static torque is given even beside a dynamic one,
    since it goes with the whole along-wind force and so can govern.
    """
    scope, tower = with_symbols(whole, torsion.SYMBOLS), whole["slender"]
    twisted = (scope.optional("asks_torsion", building.torsion) or tower).value
    diagonal = (scope.optional("asks_diagonal", building.diagonal) or tower).value
    found = TorsionCases(bool(tower.value), bool(floors))
    if twisted or diagonal:
        found.forces = {direction.theta: _forces(scope, direction, floors) for direction in directions}
    if twisted:
        _add_twisting(found, directions, earlier)
    if diagonal:
        _add_diagonal(scope, found, earlier)
    elif tower.value:
        scope.warn("diagonal_declined", structure=building.name)
    return found
