"""The geometry of roofs beyond one or two plane slopes: hips, arcs, several spans, and overhangs.

u runs downwind from the windward wall. A part of a roof has the area A_z in plan and A_x in elevation, and
its centroid x_G downwind of the centre of the plan and z_G above the foot.
"""

from reportgen.methods.loads.roof_symbols import formula
from reportgen.trace import Formula

PITCH_FROM_RIDGE = {
    "monopitch": formula("pitch = degrees(atan((ridge_height - height) / width))"),
    "duopitch": formula("pitch = degrees(atan(2 * (ridge_height - height) / width))"),
}
TOP_AT_RIDGE = formula("h = ridge_height")
CENTRE = formula("x_G = (u_1 + u_2 - d) / 2")

# Hipped roofs. r_v is the width in plan of each face that lies along the wind.
RISE = formula("rise = h - height")
EQUAL_PITCHES = formula("end_pitch = pitch")
HIP_RUN, RIDGE = (
    formula("hip_run = rise / tan(radians(end_pitch))"),
    formula("ridge_length = length - 2 * hip_run"),
)
FROM_RIDGE_LENGTH = (
    formula("hip_run = (length - ridge_length) / 2"),
    formula("end_pitch = degrees(atan(rise / hip_run))"),
)
RIDGE_END = formula("X = width / 2"), formula("Y = length - hip_run")
PYRAMID = {True: "ridge_length <= 0", False: "ridge_length > 0"}
# By whether the wind is along the ridge.
FACE_DEPTH = {False: formula("l_zone = width / 2"), True: formula("l_zone = hip_run")}
SIDE_WIDTH = {False: formula("r_v = hip_run"), True: formula("r_v = width / 2")}
FACE_CENTROID = formula("centroid_share = (3 * b - 4 * r_v) / (6 * (b - r_v))")
_FACE_AREA, _FACE_LEVEL = formula("A_z = (b - r_v) * l_zone"), formula("z_G = height + centroid_share * rise")
_ON_THE_AXIS = formula("x_G = 0", constants={"0": "m"})
HIPPED_FACE = {
    "windward": (
        _FACE_AREA,
        formula("x_G = centroid_share * l_zone - d / 2"),
        formula("A_x = (b - r_v) * rise"),
        _FACE_LEVEL,
    ),
    "leeward": (
        _FACE_AREA,
        formula("x_G = d / 2 - centroid_share * l_zone"),
        formula("A_x = -(b - r_v) * rise"),
        _FACE_LEVEL,
    ),
    "side": (formula("A_z = 2 * (d - l_zone) * r_v"), _ON_THE_AXIS),
}
"""By the wall that a face stands on. The two side faces are taken together."""

# The overhang of a hipped face is a trapezium, mitred at the corners.
MITRED_CENTROID = formula("u_G = overhang * (3 * b + 4 * overhang) / (6 * (b + overhang))")
_MITRED_AREA, _MITRED_LEVEL = (
    formula("A_z = (b + overhang) * overhang"),
    formula("z_G = height - u_G * tan(radians(alpha))"),
)
HIPPED_OVERHANG = {
    "windward": (
        _MITRED_AREA,
        formula("x_G = -(d / 2 + u_G)"),
        formula("A_x = A_z * tan(radians(alpha))"),
        _MITRED_LEVEL,
    ),
    "leeward": (
        _MITRED_AREA,
        formula("x_G = d / 2 + u_G"),
        formula("A_x = -A_z * tan(radians(alpha))"),
        _MITRED_LEVEL,
    ),
    "side": (formula("A_z = 2 * (d + overhang) * overhang"), _ON_THE_AXIS),
}

# Overhangs of any roof.
ROOF_PLAN = formula("b_roof = b + 2 * overhang"), formula("d_roof = d + 2 * overhang")
VERGES = formula("b_verges = 2 * overhang")
OUTER_EDGES = formula("X = -overhang"), formula("X = width + overhang"), formula("Y = length + overhang")
EDGE_LEVEL = {
    "eaves": formula("z_edge = height - overhang * tan(radians(pitch))"),
    "high_edge": formula("z_edge = h + overhang * tan(radians(pitch))"),
}
OVERHANG_CENTRE = {
    "windward": formula("x_G = -(d + overhang) / 2"),
    "leeward": formula("x_G = (d + overhang) / 2"),
}

# Several spans.
SPAN = formula("span = width / spans")
SLOPE_RUN = {"monopitch": formula("slope_run = span"), "duopitch": formula("slope_run = span / 2")}
ONE_SLOPE = formula("l_zone = slope_run")
FIRST_RUN = formula("first_run = slope_run + overhang")
# With the wind along a mono-pitch roof. U_e has the slopes and their overhangs; p_2 is on the high walls.
SIDE_FORCE = formula("F_y = -U_e * tan(radians(pitch)) - p_2 * d * (h - height)")
SAWTOOTH_SIDE_FORCE = formula("F_y = -U_e * tan(radians(pitch)) - spans * p_2 * d * (h - height)")


def after_slopes(count: int) -> Formula:
    """The distance downwind at which so many equal slopes end."""
    return formula(f"u = {count} * slope_run")


def areas_of_slopes(count: int) -> tuple[Formula, Formula]:
    """The areas in plan and in elevation of so many equal slopes together."""
    return formula(f"A_z = {count} * b * l_zone"), formula(f"A_x = {count} * b * (z_2 - z_1)")


# A barrel vault is a circular arc, which subtends twice half_angle.
VAULT_TOP = formula("h = height + rise")
ARC = (
    formula("arc_radius = (width**2 / 4 + rise**2) / (2 * rise)"),
    formula("half_angle = 2 * degrees(atan(2 * rise / width))"),
    formula("arc_length = pi * arc_radius * half_angle / 90", constants={"half_angle": "deg"}),
)
OUTER_ARC = formula("l_zone = d / 2 - arc_radius * sin(radians(half_angle) / 2)")
MIDDLE_ARCS = formula("l_zone = d - 2 * l_4")
LAST_JOINT = formula("u = d - l_4")
ARC_HEIGHT = formula("z_r = h - arc_radius + sqrt(arc_radius**2 - (d / 2 - l_zone)**2)")
WHOLE_SEGMENT = (
    formula("A = (arc_radius * arc_length - b * (arc_radius - rise)) / 2"),
    formula("z_G = h - arc_radius + b**3 / (12 * A)"),
)
PART_OF_A_SEGMENT = (
    formula("chord_a = sqrt((h - z_a) * (2 * arc_radius - h + z_a))"),
    formula("chord_b = sqrt((h - z_b) * (2 * arc_radius - h + z_b))"),
    formula(
        "A = 2 * arc_radius**2 * (atan((h - z_a) / chord_a) - atan(chord_b / (2 * arc_radius - h + z_b)))"
        " - chord_a * (arc_radius - h + z_a) + chord_b * (arc_radius - h + z_b)"
    ),
    formula("z_G = h - arc_radius + 2 * (chord_a**3 - chord_b**3) / (3 * A)"),
)
"""An end wall under a vault, from z_a to z_b. The chords are half widths."""
