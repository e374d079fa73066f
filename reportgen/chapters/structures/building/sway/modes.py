"""A building's first modes, and what each direction of the wind makes of them."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.walls import Floor
from reportgen.chapters.structures.building.zones import Facing, global_wall_zones
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.dynamics import FirstMode
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.en1991 import properties
from reportgen.methods.loads.sway_symbols import SYMBOLS
from reportgen.trace import Scope, Step


def first_modes(
    scope: Scope, building: Building, floors: Sequence[Floor]
) -> tuple[FirstMode, FirstMode] | None:
    """Record the first sway across the width, and that along the length, if the project has a frequency."""
    masses = []
    if building.estimate and building.estimate.floor_mass and not building.mass:
        each = scope.input(SYMBOLS["M_i"], building.estimate.floor_mass)
        masses = [(floor.level, each) for floor in floors[1:]]
    across = along = dynamics.first_mode(scope, building, building.mode_exponent, masses)
    if across and building.frequency_along_length:
        along = replace(across, n=scope.input("n_L", building.frequency_along_length))
    return (across, along) if across and along else None


def by_wind(modes: tuple[FirstMode, FirstMode], theta: int) -> tuple[FirstMode, FirstMode]:
    """The mode in which the building sways with the wind, and that in which it is pushed sideways."""
    return (modes[1], modes[0]) if theta == ALONG else modes


def drag_coefficient(layout: Facing) -> Step:
    """Record c_f, which is the windward wall's coefficient less the leeward wall's."""
    c_pe = {zone.face: zone.coefficients["c_pe"] for zone in global_wall_zones(layout)}
    c_1, c_3 = c_pe["windward"]["pressure"], c_pe["leeward"]["suction"]
    return layout.scope.apply(properties.BUILDING_DRAG, c_1=c_1, c_3=c_3)
