"""Zones of local pressure (§7.2.2 to §7.2.6) and the surfaces that take friction (§7.5).

The Circolare gives the zones in figures only. l_zone is a zone's depth along the wind, in plan.
"""

from reportgen.methods.loads.roof_symbols import formula
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.sources import EN
from reportgen.trace import Formula, Reference

WALLS = EN.cite("7.2.2")
SCALING_LENGTH = formula("e = min(b, 2 * h)", WALLS)


def _depths(reference: Reference, **zones: str) -> dict[str, Formula]:
    return {zone: formula(f"l_zone = {depth}", reference) for zone, depth in zones.items()}


SIDE_WALL = _depths(WALLS, A="min(e / 5, d)", B="min(e, d) - min(e / 5, d)", C="d - min(e, d)")

# From the upwind edge. The first strip is G, with a corner F at each end.
ROOFS = {"flat": EN.cite("7.2.3"), "monopitch": EN.cite("7.2.4"), "duopitch": EN.cite("7.2.5")}
FLAT_OR_ALONG = {
    form: _depths(clause, G="min(e / 10, d)", H="min(e / 2, d) - min(e / 10, d)", I="d - min(e / 2, d)")
    for form, clause in ROOFS.items()
}
ACROSS = {
    "monopitch": _depths(ROOFS["monopitch"], G="min(e / 10, d)", H="d - min(e / 10, d)"),
    "duopitch": _depths(
        ROOFS["duopitch"],
        G="min(e / 10, d / 2)",
        H="d / 2 - min(e / 10, d / 2)",
        J="min(e / 10, d / 2)",
        I="d / 2 - min(e / 10, d / 2)",
    ),
}
CORNER_WIDTH = formula("b_zone = e / 4", EN.cite("7.2"))
MIDDLE_WIDTH = formula("b_zone = b - e / 2", EN.cite("7.2"))

# A hipped roof has strips along the windward eaves, along the hips, and behind the ridge.
HIPPED = EN.cite("7.2.6", figure="7.9")
HIPPED_IN_PLAN = EN.cite("7.2.6", figure="7.9", basis="convention")
"""By our own rule the widths are measured in plan, square to the hip."""
HIP_STRIP = formula("l_zone = e / 10", HIPPED)
SIDE_FACE_REACH = formula("l_zone = e / 2", HIPPED)

# The zones of the global coefficients that are not the upwind strip.
WHOLE_DEPTH = formula("l_zone = d", STATICS)
HALF_DEPTH = formula("l_zone = d / 2", STATICS)
REST_OF_DEPTH = formula("l_zone = d - l_4", STATICS)

FRICTION = EN.cite("7.5")
FRICTION_LENGTH = formula("l_fr = d - min(2 * b, 4 * h, d)", FRICTION)
# Side walls and roof. Across a ridge the gables count at their full height, and the slopes by their plan,
# which gives the horizontal part of their friction.
FRICTION_AREA = {
    "box": formula("A_fr = l_fr * (2 * h + b)", FRICTION),
    "monopitch": formula("A_fr = l_fr * (height + h + b / cos(radians(pitch)))", FRICTION),
    "duopitch": formula("A_fr = l_fr * (2 * height + b / cos(radians(pitch)))", FRICTION),
    "sawtooth": formula(
        "A_fr = l_fr * (2 * height + spans * (h - height) + b / cos(radians(pitch)))", FRICTION
    ),
    "vault": formula("A_fr = l_fr * (2 * height + arc_length)", FRICTION),
    # A hipped roof counts as if its side faces ran from end to end.
    "hip_ends": formula("A_fr = l_fr * (2 * height + b / cos(radians(end_pitch)))", FRICTION),
}
# Both faces of the whole roof, for any direction of the wind.
CANOPY_FRICTION_AREA = formula(
    "A_fr = 2 * bays * length * width / cos(radians(pitch))", EN.cite("7.5", basis="convention")
)
