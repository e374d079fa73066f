"""The geometry of roofs beyond one or two plane slopes: hips, arcs, several spans, and overhangs.

u runs downwind from the windward wall. A part of a roof has the area A_z in plan and A_x in elevation, and
its centroid x_G downwind of the centre of the plan and z_G above the foot.
"""

from reportgen.methods.loads.roof_symbols import SYMBOLS, formula
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Formula


def _own(text: str) -> Formula:
    return formula(text, STATICS)


PITCH_FROM_RIDGE = {
    "monopitch": _own("pitch = degrees(atan((ridge_height - height) / width))"),
    "duopitch": _own("pitch = degrees(atan(2 * (ridge_height - height) / width))"),
}
TOP_AT_RIDGE = _own("h = ridge_height")
CENTRE = _own("x_G = (u_1 + u_2 - d) / 2")

# Hipped roofs. r_v is the width in plan of each face that lies along the wind.
RISE = _own("rise = h - height")
EQUAL_PITCHES = _own("end_pitch = pitch")
HIP_RUN, RIDGE = _own("hip_run = rise / tan(radians(end_pitch))"), _own("ridge_length = length - 2 * hip_run")
FROM_RIDGE_LENGTH = (
    _own("hip_run = (length - ridge_length) / 2"),
    _own("end_pitch = degrees(atan(rise / hip_run))"),
)
RIDGE_END = _own("X = width / 2"), _own("Y = length - hip_run")
PYRAMID = {True: "ridge_length <= 0", False: "ridge_length > 0"}
# By whether the wind is along the ridge.
FACE_DEPTH = {False: _own("l_zone = width / 2"), True: _own("l_zone = hip_run")}
SIDE_WIDTH = {False: _own("r_v = hip_run"), True: _own("r_v = width / 2")}
FACE_CENTROID = _own("centroid_share = (3 * b - 4 * r_v) / (6 * (b - r_v))")
_FACE_AREA, _FACE_LEVEL = _own("A_z = (b - r_v) * l_zone"), _own("z_G = height + centroid_share * rise")
_ON_THE_AXIS = Formula("x_G = 0", STATICS, SYMBOLS, constants={"0": "m"})
HIPPED_FACE = {
    "windward": (
        _FACE_AREA,
        _own("x_G = centroid_share * l_zone - d / 2"),
        _own("A_x = (b - r_v) * rise"),
        _FACE_LEVEL,
    ),
    "leeward": (
        _FACE_AREA,
        _own("x_G = d / 2 - centroid_share * l_zone"),
        _own("A_x = -(b - r_v) * rise"),
        _FACE_LEVEL,
    ),
    "side": (_own("A_z = 2 * (d - l_zone) * r_v"), _ON_THE_AXIS),
}
"""By the wall that a face stands on. The two side faces are taken together."""

# The overhang of a hipped face is a trapezium, mitred at the corners.
MITRED_CENTROID = _own("u_G = overhang * (3 * b + 4 * overhang) / (6 * (b + overhang))")
_MITRED_AREA, _MITRED_LEVEL = (
    _own("A_z = (b + overhang) * overhang"),
    _own("z_G = height - u_G * tan(radians(alpha))"),
)
HIPPED_OVERHANG = {
    "windward": (
        _MITRED_AREA,
        _own("x_G = -(d / 2 + u_G)"),
        _own("A_x = A_z * tan(radians(alpha))"),
        _MITRED_LEVEL,
    ),
    "leeward": (
        _MITRED_AREA,
        _own("x_G = d / 2 + u_G"),
        _own("A_x = -A_z * tan(radians(alpha))"),
        _MITRED_LEVEL,
    ),
    "side": (_own("A_z = 2 * (d + overhang) * overhang"), _ON_THE_AXIS),
}

# Overhangs of any roof.
ROOF_PLAN = _own("b_roof = b + 2 * overhang"), _own("d_roof = d + 2 * overhang")
VERGES = _own("b_verges = 2 * overhang")
OUTER_EDGES = _own("X = -overhang"), _own("X = width + overhang"), _own("Y = length + overhang")
EDGE_LEVEL = {
    "eaves": _own("z_edge = height - overhang * tan(radians(pitch))"),
    "high_edge": _own("z_edge = h + overhang * tan(radians(pitch))"),
}
OVERHANG_CENTRE = {"windward": _own("x_G = -(d + overhang) / 2"), "leeward": _own("x_G = (d + overhang) / 2")}

# Several spans.
SPAN = _own("span = width / spans")
SLOPE_RUN = {"monopitch": _own("slope_run = span"), "duopitch": _own("slope_run = span / 2")}
ONE_SLOPE = _own("l_zone = slope_run")
FIRST_RUN = _own("first_run = slope_run + overhang")
# With the wind along a mono-pitch roof. U_e has the slopes and their overhangs; p_2 is on the high walls.
SIDE_FORCE = _own("F_y = -U_e * tan(radians(pitch)) - p_2 * d * (h - height)")
SAWTOOTH_SIDE_FORCE = _own("F_y = -U_e * tan(radians(pitch)) - spans * p_2 * d * (h - height)")


def after_slopes(count: int) -> Formula:
    """The distance downwind at which so many equal slopes end."""
    return _own(f"u = {count} * slope_run")


def areas_of_slopes(count: int) -> tuple[Formula, Formula]:
    """The areas in plan and in elevation of so many equal slopes together."""
    return _own(f"A_z = {count} * b * l_zone"), _own(f"A_x = {count} * b * (z_2 - z_1)")


# A barrel vault is a circular arc, which subtends twice half_angle.
VAULT_TOP = _own("h = height + rise")
ARC = (
    _own("arc_radius = (width**2 / 4 + rise**2) / (2 * rise)"),
    _own("half_angle = 2 * degrees(atan(2 * rise / width))"),
    formula("arc_length = pi * arc_radius * half_angle / 90", STATICS, half_angle="deg"),
)
OUTER_ARC = _own("l_zone = d / 2 - arc_radius * sin(radians(half_angle) / 2)")
MIDDLE_ARCS = _own("l_zone = d - 2 * l_4")
LAST_JOINT = _own("u = d - l_4")
ARC_HEIGHT = _own("z_r = h - arc_radius + sqrt(arc_radius**2 - (d / 2 - l_zone)**2)")
WHOLE_SEGMENT = (
    _own("A = (arc_radius * arc_length - b * (arc_radius - rise)) / 2"),
    _own("z_G = h - arc_radius + b**3 / (12 * A)"),
)
PART_OF_A_SEGMENT = (
    _own("chord_a = sqrt((h - z_a) * (2 * arc_radius - h + z_a))"),
    _own("chord_b = sqrt((h - z_b) * (2 * arc_radius - h + z_b))"),
    _own(
        "A = 2 * arc_radius**2 * (atan((h - z_a) / chord_a) - atan(chord_b / (2 * arc_radius - h + z_b)))"
        " - chord_a * (arc_radius - h + z_a) + chord_b * (arc_radius - h + z_b)"
    ),
    _own("z_G = h - arc_radius + 2 * (chord_a**3 - chord_b**3) / (3 * A)"),
)
"""An end wall under a vault, from z_a to z_b. The chords are half widths."""
