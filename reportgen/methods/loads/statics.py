"""Geometry and equilibrium. x runs with the wind and z upwards; a positive moment tips downwind."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.methods.loads.symbols import SYMBOLS, formula
from reportgen.trace import Formula, Scope, Step
from reportgen.trace.formula import EQUILIBRIUM

STATICS = EQUILIBRIUM.cite()
"""Geometry, equilibrium and the choice of the worst case, which no clause needs to give."""

# The project file gives the eaves: the low ones of a mono-pitch roof, and the outer ones of a trough.
TOP = {
    "flat": formula("h = height"),
    "parapet": formula("h = height + h_p"),
    "monopitch": formula("h = height + width * tan(radians(pitch))"),
    "duopitch": formula("h = height + width / 2 * tan(radians(pitch))"),
    "trough": formula("h = height"),
}
VALLEY = formula("h_0 = height + width / 2 * tan(radians(pitch))")
# By whether the wind is along the ridge.
BREADTH = {False: formula("b = length"), True: formula("b = width")}
DEPTH = {False: formula("d = width"), True: formula("d = length")}
RISING, FALLING = formula("alpha = pitch"), formula("alpha = -pitch")

GROUND = formula("ground = 0", constants={"0": "m"})
MID_STOREY = formula("boundary = (z_1 + z_2) / 2")


def equal_storey(number: int) -> Formula:
    """The level of floor `number`, among storeys of equal height."""
    return formula(f"level = {number} * height / storeys")


def equal_segment(number: int) -> Formula:
    """The top of segment `number`, among segments of equal length."""
    return formula(f"boundary = z_1 + {number} * (z_2 - z_1) / segments")


EQUAL_DIVISIONS = SYMBOLS["level"], SYMBOLS["boundary"], SYMBOLS["X"]
"""The results of those two, and places in bays. Formulas that differ only by a number are worked once."""

RECTANGLE = formula("A = b * (z_b - z_a)"), formula("z_G = (z_a + z_b) / 2")
# A gable of any of the roofs narrows evenly, from the full width at h_0 to nothing at h.
WHOLE_GABLE = formula("A = b * (h - h_0) / 2"), formula("z_G = h_0 + (h - h_0) / 3")
PART_OF_A_GABLE = (
    formula("A = b * (z_b - z_a) * (2 * h - z_a - z_b) / (2 * (h - h_0))"),
    formula("z_G = z_a + (z_b - z_a) * (3 * h - z_a - 2 * z_b) / (3 * (2 * h - z_a - z_b))"),
)
WALL_FORCE = {
    "both": formula("F = (p_1 - p_3) * A"),
    "windward": formula("F = p_1 * A"),
    "leeward": formula("F = -p_3 * A"),
}

# A roof zone runs from height z_1 to z_2 over a depth l. Under a uniform pressure only its ends count.
ROOF_HEIGHT = {
    "monopitch": formula("z_r = z_1 + l_zone * tan(radians(alpha))"),
    "duopitch": formula("z_r = z_1 + min(l_zone, d - l_zone) * tan(radians(alpha))"),
}
PLAN_AREA = formula("A_z = b * l_zone")
FRONT_AREA = formula("A_x = b * (z_2 - z_1)")
ROOF_CENTRE = formula("z_G = (z_1 + z_2) / 2")
UPWIND_CENTRE, DOWNWIND_CENTRE = formula("x_G = (l_zone - d) / 2"), formula("x_G = (d - l_zone) / 2")
ROOF_DRAG = formula("F_x = p_e * A_x")
ROOF_LIFT = formula("F_z = -p_e * A_z")
LEVEL_ROOF_MOMENT = formula("M_r = -F_z * x_G")
ROOF_MOMENT = formula("M_r = F_x * z_G - F_z * x_G")
UPRIGHT_FACE_MOMENT = formula("M_r = F_x * z_G")
UPLIFT = formula("U = U_e + p_i * b * d")

SHEAR_WITH_FRICTION = formula("V_tot = base_shear + F_fr")
MOMENT_WITH_FRICTION = formula("M_tot = M + F_fr * h")

TOP_STOREY_SHEAR, STOREY_SHEAR = formula("V_i = F_i"), formula("V_i = V_b + F_i")
TOP_SHEAR, TOP_MOMENT = formula("V_z = F"), formula("M_z = F * (z_G - z_a)")
SHEAR, MOMENT = formula("V_z = V_b + F"), formula("M_z = M_b + V_z * (z_b - z_a) - F * (z_b - z_G)")


class Load(NamedTuple):
    """A horizontal force on the stretch from z_a to z_b, acting at z_G."""

    scope: Scope
    z_a: Step
    z_b: Step
    z_G: Step
    F: Step


class InternalForces(NamedTuple):
    """The shear and the bending moment at one level."""

    V: Step
    M: Step


def cantilever(loads: Sequence[Load]) -> list[InternalForces]:
    """Shear and moment at the foot of each stretch. Both lists run from the ground up."""
    sections: list[InternalForces] = []
    for scope, z_a, z_b, z_G, F in reversed(loads):
        above = {"V_b": sections[-1].V, "M_b": sections[-1].M} if sections else {}
        shear, moment = (SHEAR, MOMENT) if sections else (TOP_SHEAR, TOP_MOMENT)
        V = scope.apply(shear, above, F=F)
        M = scope.apply(moment, above, V_z=V, F=F, z_a=z_a, z_b=z_b, z_G=z_G)
        sections.append(InternalForces(V, M))
    return sections[::-1]
