"""The walls of circular buildings, tanks and silos: C3.3.8.3.

`angle` is in degrees from the windward generator, from 0 to 180 on each side. b is the diameter.
"""

import math
from collections.abc import Mapping
from itertools import pairwise

from reportgen.methods.circolare2019.overall import WINDWARD_HEIGHT
from reportgen.methods.loads import symbols
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import CIRCOLARE
from reportgen.trace import (
    LOGARITHMIC,
    OWN,
    Formula,
    Piecewise,
    Range,
    Scope,
    Step,
    Symbols,
    interpolate,
)
from reportgen.trace.residue import exceeds

SYMBOLS = {
    **symbols.SYMBOLS,
    **Symbols(
        {
            "diameter": ("m", "D"),
            "wall_height": ("m", "H"),
            "roof": ("", ""),
            "vented": ("", ""),
            "rise": ("m", "h_c"),
            "strips": ("", "n_s"),
            "stacked": ("", ""),
            "proportion": ("", "r_b"),
            "roughness_ratio": ("", "r_k"),
            "angle": ("deg", "alpha"),
            "c_pm": "",
            "c_pb": "",
            "a_m": ("deg", "alpha_m"),
            "a_b": ("deg", "alpha_b"),
            "t": "deg",
            "c_p0": ("", "c_p_0"),
            "psi_a": ("", "psi_alpha"),
            "c_shell": ("", "c_F_p"),
            "c_cylinder": ("", "c_F_c"),
            "roof_c_pe": ("", "c_pe"),
            "roof_c_F": ("", "c_F"),
            "plan_area": ("m^2", "A_z"),
            "roof_force": ("N", "F_z"),
            "drag_area": ("m^2", "A_x"),
            "roof_drag": ("N", "F_x"),
            "roof_level": ("m", "z_x"),
        },
        prefix="silo.",
    ),
}

CLAUSE = CIRCOLARE.cite("C3.3.8.3")
TABLE = CIRCOLARE.cite("C3.3.8.3", table="C3.3.XVIII")
CONVENTION = CIRCOLARE.cite("C3.3.8.3", basis="convention")

MOST_SLENDER = 5
ROUGHEST = 0.0005
"""The greatest k/b for which the pressures hold."""
# These limits only keep out what cannot be meant.
DIAMETER, RISE, STRIPS = Range(0.1, 200), Range(0.01, 100), Range(1, 10)
ROUGHNESS = Range(0, 0.1, open_low=True)
PRESSURE_COEFFICIENT, FORCE_COEFFICIENT, AREA = Range(-3, 2), Range(0.01, 3), Range(0.01, 20_000)

PARAMETERS = ("c_pm", "c_pb", "a_m", "a_b")
BY_REYNOLDS_NUMBER = {
    5e5: (-2.2, -0.4, 85, 135),
    2e6: (-1.9, -0.7, 80, 120),
    1e7: (-1.5, -0.8, 75, 105),
}

_formula = FormulaWriter(SYMBOLS, constants={"90": "deg"})

TOP = {
    False: _formula("h = wall_height"),
    True: _formula("h = wall_height + rise"),
}
"""By whether the roof rises above the wall."""
BREADTH = _formula("b = diameter")
PROPORTION = _formula("proportion = h / b", CLAUSE)
ROUGHNESS_RATIO = _formula("roughness_ratio = k / b", CLAUSE)
ASSUMED_ROUGHNESS = _formula(f"k = {ROUGHEST} * b", CONVENTION)

STACKED = {False: "wall_height <= b", True: "wall_height > b"}
LOWEST_STRIP = _formula("z_e = min(h, b)", WINDWARD_HEIGHT)
MIDDLE_STRIP = _formula("z_e = z_b", WINDWARD_HEIGHT)

_FRONT, _FLANK, _WAKE = "angle <= a_m", "a_m < angle < a_b", "angle >= a_b"
FLANK_ANGLE = _formula("t = 90 * (angle - a_m) / (a_b - a_m)", CLAUSE)
BASIC_PRESSURE = Piecewise(
    _formula("c_p0 = 1 - (1 - c_pm) * sin(radians(90) * angle / a_m)**2", CLAUSE, _FRONT),
    _formula("c_p0 = c_pb - (c_pb - c_pm) * cos(radians(t))**2", CLAUSE, _FLANK),
    _formula("c_p0 = c_pb", CLAUSE, _WAKE),
)
END_FACTOR = Piecewise(
    _formula("psi_a = 1", CLAUSE, _FRONT),
    _formula("psi_a = 2 / 3 + (1 - 2 / 3) * cos(radians(t))", CLAUSE, _FLANK),
    _formula("psi_a = 2 / 3", CLAUSE, _WAKE),
)
WALL_COEFFICIENT = _formula("c_pe = c_p0 * psi_a", CLAUSE)

# The chart of end effects starts at λ = 1, and a squatter wall takes that value.
SLENDERNESS = _formula("lambda_ = max(kappa * h / b, 1)", OWN.cite())
AS_A_CYLINDER = _formula("c_cylinder = c_f0 * psi", OWN.cite())
GREATER_COEFFICIENT = _formula("c_F = max(c_shell, c_cylinder)", OWN.cite())

PLAN_AREA = _formula("plan_area = pi * b**2 / 4")
ROOF_FORCE = _formula("roof_force = -p_net * plan_area")
ROOF_FORCE_OUTSIDE = _formula("roof_force = -p_e * plan_area")
ROOF_DRAG = _formula("roof_drag = q_p * roof_c_F * c_d * drag_area", OWN.cite())
# The centroid of a cone's or a dome's outline is never higher than this.
ROOF_LEVEL = _formula("roof_level = wall_height + rise / 2", OWN.cite())
SHEAR_WITH_ROOF = _formula("base_shear = V_z + roof_drag")
MOMENT_WITH_ROOF = _formula("M = M_z + roof_drag * roof_level")

_INTERVALS = 60


def strip_top(number: int) -> Formula:
    """The top of strip `number`, among the equal strips above z = b."""
    return _formula(f"boundary = b + {number} * (wall_height - b) / strips")


def parameters(scope: Scope, Re: Step) -> dict[str, Step]:
    """Record the table's four values: on log Re between its rows, and by its last row beyond it."""
    found = {}
    for column, name in enumerate(PARAMETERS):
        table = {row: float(values[column]) for row, values in BY_REYNOLDS_NUMBER.items()}
        if exceeds(Re.number, max(table)):
            found[name] = scope.read(name, table, Re, TABLE, above=CONVENTION)
        else:
            found[name] = interpolate(
                scope.trace, SYMBOLS[name], table, Re, TABLE, at=scope.place, law=LOGARITHMIC, rule=CONVENTION
            )
    scope.let(**found)
    return found


def wall_coefficient(scope: Scope, angle: Step) -> dict[str, Step]:
    """Record the steps to c_pe at one angle, by name, in a scope that knows the table's four values."""
    here = scope.at({"angle": angle})
    if here.may_hold(_FLANK):
        here.apply(FLANK_ANGLE)
    here.work(BASIC_PRESSURE, END_FACTOR, WALL_COEFFICIENT)
    return here.own


def _drag(table: Mapping[str, float]) -> float:
    """∫ c_pe cos α dα from 0 to π, by Simpson's rule on each of the three smooth stretches."""
    total = 0.0
    for start, end in pairwise((0, table["a_m"], table["a_b"], 180)):
        width = (end - start) / _INTERVALS
        for n in range(_INTERVALS + 1):
            at = {**table, "angle": start + n * width}
            at["t"] = FLANK_ANGLE(**at)
            c_pe = WALL_COEFFICIENT(c_p0=BASIC_PRESSURE(**at), psi_a=END_FACTOR(**at))
            weight = 1 if n in (0, _INTERVALS) else 4 if n % 2 else 2
            total += weight * math.radians(width) / 3 * c_pe * math.cos(math.radians(at["angle"]))
    return total


def shell_coefficient(scope: Scope, table: Mapping[str, Step]) -> Step:
    """Record the force coefficient that the pressures add up to, from the table's four values."""
    value = _drag({name: step.number for name, step in table.items()})
    return scope.procedure("c_shell", value, "silo_drag", STATICS, {"intervals": _INTERVALS}, (), **table)
