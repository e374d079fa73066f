"""The positions and resultants of named load cases, in a structure's own axes.

X, Y and Z are right-handed, with Z upwards. The wind at Θ = 0° blows towards +X, and at 90° towards +Y.
Moments are about the centre of the base.
"""

from reportgen.methods.loads.symbols import formula
from reportgen.trace import Formula

ORIGIN = formula("origin = 0", constants={"0": "m"})
MID_WIDTH, MID_BAYS = formula("X_c = width / 2"), formula("X_c = bays * width / 2")
MID_LENGTH = formula("Y_c = length / 2")
CENTRES = MID_WIDTH, MID_BAYS, MID_LENGTH
FROM_THE_BACK = formula("X = width - l_zone")

# A building, by the direction of the wind. Friction acts at the top.
WITH_FRICTION = {
    0: (formula("R_X = base_shear + F_fr"), formula("M_Y = M + F_fr * h")),
    180: (formula("R_X = -(base_shear + F_fr)"), formula("M_Y = -(M + F_fr * h)")),
    90: (formula("R_Y = base_shear + F_fr"), formula("M_X = -(M + F_fr * h)")),
}
# Along a mono-pitch roof. The end walls above the eaves are triangles, whose centroids lie towards the high
# side, and the slope pulls sideways more at its upwind end.
SIDE_MOMENT = formula("M_Y = F_y * (height + h) / 2")
HALF_GABLE_TORQUE = formula(
    "M_Z = F * width * (1 / 2 - ((h - z_a)**2 + (h - z_a) * (h - z_b) + (h - z_b)**2)"
    " / (3 * (2 * h - z_a - z_b) * (h - height)))"
)
SLOPE_TORQUE = formula("M_Z = -M_r * (h - height) / width")

FRAME_LOAD = formula("w_frame = p_net * frame_spacing")
FRAME_FRICTION = formula("F_frame = p_f * l_fr * frame_spacing")
END_WALL_FRICTION = formula("F_end = p_f * l_fr * h")

# A canopy. Its bays are loaded alike from both ends, so together they have the lever arms of one.
OVER_THE_LENGTH = formula("f = F / length")
OVER_THE_SLOPE = {
    "monopitch": formula("f = F * cos(radians(pitch)) / width"),
    "duopitch": formula("f = 2 * F * cos(radians(pitch)) / width"),
}
WINDWARD_SHARE, LEEWARD_SHARE = (
    formula("F_windward = F * (1 - x_F / d)"),
    formula("F_leeward = F * x_F / d"),
)
CANOPY_ACROSS = {
    0: (formula("R_X = F_x + F_fr"), formula("M_Y = F_x * z_F + F_z * (d / 2 - x_F) + F_fr * Z_c")),
    180: (formula("R_X = F_x - F_fr"), formula("M_Y = F_x * z_F - F_z * (d / 2 - x_F) - F_fr * Z_c")),
}
FRICTION_MOMENT = formula("M_Y = F_fr * Z_c")
CANOPY_PITCHING = formula("M_X = -F_z * (d / 2 - x_F) - F_fr * Z_c")
CANOPY_SIDEWAYS = formula("M_Y = F_x * z_F"), formula("M_Z = F_x * (d / 2 - x_F)")


def in_bay(before: int) -> Formula:
    """The position of a force in a bay that has so many others before it."""
    return formula(f"X = {before} * width + x_F")


def slope_edge(number: int, slopes: int) -> Formula:
    """The far edge of slope `number`, among bays of so many `slopes` each."""
    return formula(f"X = {number} * width / {slopes}")


# A free-standing wall or a board, in the plane X = 0.
ZONE_END = formula("Y = Y_a + l_zone")
ZONE_TORQUE = formula("M_Z = F * (length - Y_a - Y) / 2")
BOARD_POINT = formula("Y = width / 2 - eccentricity")
