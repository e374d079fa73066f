"""A flat canopy fixed to a wall: §7.2.12 and Table NB.18.

The annex's h_1, d_1, b_1 and h are here the canopy's height, `width` and `length`, and `building_height`.
Pressures and vertical forces are positive downwards.
"""

from reportgen.methods.loads.attached_symbols import formula
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import OWN, Piecewise, Range, Scope, Source, Step

NEN = Source("nen", "NEN-EN 1991-1-4/NB", "secondary", short="NEN-EN 1991-1-4")
CLAUSE, TABLE = NEN.cite("7.2.12"), NEN.cite("7.2.12", table="NB.18")
OUR_RULE = OWN.cite()

HEIGHT_SHARES = Range(0.1, 1)
PITCHES = Range(0, 10)
"""The table is for a level canopy. This limit is a convention."""
SLOPING = {False: "pitch <= 0", True: "pitch > 0"}
ZONES = "AB"
# fmt: off
COEFFICIENTS = {
    # Each zone has: downwards; upwards for h_1/d_1 ≤ 1; upwards for h_1/d_1 ≥ 3.5.
    # h_1/h        A                  B
    0.1: ((1.1, -0.9, -1.4), (0.9, -0.2, -0.5)),
    0.2: ((0.8, -0.9, -1.4), (0.5, -0.2, -0.5)),
    0.3: ((0.7, -0.9, -1.4), (0.4, -0.2, -0.5)),
    0.4: ((0.7, -1.0, -1.5), (0.3, -0.2, -0.5)),
    0.5: ((0.7, -1.0, -1.5), (0.3, -0.2, -0.5)),
    0.6: ((0.7, -1.1, -1.6), (0.3, -0.4, -0.7)),
    0.7: ((0.7, -1.2, -1.7), (0.3, -0.7, -1.0)),
    0.8: ((0.7, -1.4, -1.9), (0.3, -1.0, -1.3)),
    0.9: ((0.7, -1.7, -2.2), (0.3, -1.3, -1.6)),
    1.0: ((0.7, -2.0, -2.5), (0.3, -1.6, -1.9)),
}
# fmt: on

REFERENCE_HEIGHT = formula("z_e = building_height", CLAUSE)
HEIGHT_SHARE = formula("height_share = height / building_height", CLAUSE)
REACH_RATIO = formula("reach_ratio = height / width", CLAUSE)
UPWARDS = Piecewise(
    formula("c_p_net = c_deep", TABLE, "reach_ratio <= 1"),
    formula(
        "c_p_net = c_deep + (c_shallow - c_deep) * (reach_ratio - 1) / (3.5 - 1)",
        TABLE,
        "1 < reach_ratio < 3.5",
    ),
    formula("c_p_net = c_shallow", TABLE, "reach_ratio >= 3.5"),
)
END_ZONE = formula("strip_width = min(width / 4, length / 2)", CLAUSE)
MIDDLE_ZONE = formula("l_zone = length - 2 * strip_width", CLAUSE)
FAR_END = formula("Y = length - strip_width", STATICS)

# What a cantilever puts on the wall, per metre and in all. The moments go by whether it slopes.
LINE_SHEAR = formula("v_wall = p_net * width", STATICS)
LINE_PULL = formula("n_wall = -v_wall * tan(radians(pitch))", STATICS)
LINE_MOMENT = {
    False: formula("m_wall = v_wall * width / 2", STATICS),
    True: formula("m_wall = v_wall * width / (2 * cos(radians(pitch))**2)", STATICS),
}
ZONE_FORCE = {
    "A": formula("F = 2 * v_wall * strip_width", STATICS),
    "B": formula("F = v_wall * l_zone", STATICS),
}
PULL = formula("N_wall = -V_wall * tan(radians(pitch))", STATICS)
MOMENT = {
    False: formula("M_wall = V_wall * width / 2", STATICS),
    True: formula("M_wall = V_wall * width / (2 * cos(radians(pitch))**2)", STATICS),
}
# Hinged to the wall, on upright posts under its outer edge.
PROPPED = formula("V_posts = M_wall / width", STATICS), formula("V_propped = V_wall - V_posts", STATICS)
FRICTION_AREA = formula("A_fr = 2 * length * width / cos(radians(pitch))", STATICS)
FRICTION_TORQUE = formula("T_wall = F_fr * width / 2", STATICS)

# The resultants of a load case, with X towards the wall and the friction towards +Y.
LIFT = formula("F_z = -V_wall", STATICS)
TOWARDS_THE_WALL = formula("F_x = -N_wall", STATICS), formula("M_Y = F_x * Z_c", STATICS)
FRICTION_MOMENT = formula("M_X = -F_fr * Z_c", STATICS)


def net_coefficient(scope: Scope, zone: str, sign: str, *because: Step) -> Step:
    """Record a zone's c_p_net, in a scope that knows `height_share`, and `reach_ratio` if it is upwards."""
    columns = {
        "down": {"c_p_net": (0, "down")},
        "up": {"c_deep": (1, "up, h1/d1 ≤ 1"), "c_shallow": (2, "up, h1/d1 ≥ 3.5")},
    }[sign]
    for name, (index, label) in columns.items():
        column = {share: cells[ZONES.index(zone)][index] for share, cells in COEFFICIENTS.items()}
        scope.read(name, column, scope["height_share"], TABLE, f"{zone}, {label}", because=because)
    return scope["c_p_net"] if sign == "down" else scope.apply(UPWARDS)
