"""Members that are not circular: rectangles (§7.6), sharp-edged sections (§7.7) and polygons (§7.8)."""

from collections.abc import Mapping

from reportgen.methods.en1991 import cylinders
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.symbols import SYMBOLS as LOADS
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.methods.sources import EN
from reportgen.trace import Piecewise, Quantity, Range, Scope, Step, Symbols
from reportgen.trace.interpolation import LOGARITHMIC, interpolate

_WORD = ("", "")
_MEMBER = Symbols(
    {
        "shape": _WORD,
        "face": ("m", "B"),
        "top_face": ("m", "B_top"),
        "depth": ("m", "D"),
        "top_depth": ("m", "D_top"),
        "mean_width": ("m", "b_m"),
        "d_s": ("m", "d"),
        "width_v": ("m", "b_v"),
        "n_Y": "Hz",
        "d_b": ("", "r_db"),
        "corner_radius": ("m", "r"),
        "psi_r": "",
        "walled": _WORD,
        "sides": ("", "N"),
        "texture": _WORD,
        "row": _WORD,
        "Re_m": "",
        "c_A_m": "",
        "c_peak": ("", "c_f_p"),
        "c_mean": ("", "c_f_m"),
    },
    prefix="member.",
)
SYMBOLS: Mapping[str, Quantity] = {**LOADS, **_MEMBER}

RECTANGLE, SHARP, POLYGON = EN.cite("7.6"), EN.cite("7.7"), EN.cite("7.8")
_TABLE, _OUR_READING = EN.cite("7.8", table="7.11"), EN.cite("7.8", table="7.11", basis="convention")

CORNER_RADIUS = Range(0, 50)
SIDES = Range(3, 100)
UNTABULATED_SIDES = (3, 7, 9, 11)

_formula = FormulaWriter(SYMBOLS)

LENGTH_FACTOR = {15.0: 2.0, 50.0: 1.4}
"""By length in metres, and constant beyond both ends. It is twice a circular cylinder's."""

DEPTH_RATIO = _formula("d_b = d / b", STATICS)
RECTANGLE_COEFFICIENT = {0.2: 2.0, 0.6: 2.35, 0.7: 2.4, 1.0: 2.1, 2.0: 1.65, 5.0: 1.0, 10.0: 0.9}
"""By d/b, joined by straight lines against its logarithm, and constant beyond both ends."""
PLATE_LIKE = 0.2
"""The d/b under which lift at oblique angles can add a quarter to the force."""
ROUNDING_FACTOR = Piecewise(
    _formula("psi_r = max(0.5, 1 - 2.5 * corner_radius / b)", RECTANGLE, "d_b == 1"),
    _formula("psi_r = 1", RECTANGLE, "d_b != 1"),
)
ROUNDED_COEFFICIENT = _formula("c_F = c_f0 * psi_r * psi", RECTANGLE)
FORCE_COEFFICIENT, LINE_LOAD = (
    {clause: rule.cited(clause) for clause in (RECTANGLE, SHARP, POLYGON)} | {cylinders.FORCE: rule}
    for rule in (cylinders.FORCE_COEFFICIENT, cylinders.LINE_LOAD)
)
"""By the clause of the section's shape."""
MOMENT_ABOUT_X = _formula("M_X = -M", STATICS)

POLYGON_ROWS = {
    "pentagon": "sides == 5",
    "hexagon": "sides == 6",
    "rough_octagon": "sides == 8 and texture == 'rough'",
    "smooth_octagon": "sides == 8 and texture == 'smooth' and corner_radius / b < 0.075",
    "rounded_octagon": "sides == 8 and texture == 'smooth' and corner_radius / b >= 0.075",
    "decagon": "sides == 10",
    "rounded_12": "sides == 12 and texture == 'smooth' and corner_radius > 0",
    "rounded_16": "16 <= sides <= 18 and texture == 'smooth' and corner_radius > 0",
    "others": "(sides == 12 or 16 <= sides <= 18) and (texture == 'rough' or corner_radius == 0)"
    " or 12 < sides < 16 or sides > 18",
}
_CONSTANT_ROWS = {
    "pentagon": (1.8, _TABLE),
    "hexagon": (1.6, _TABLE),
    "rough_octagon": (1.45, _OUR_READING),
    "decagon": (1.3, _TABLE),
}
# Between two of the table's limits of Re the higher value holds. Beyond them, the row of all others does.
POLYGON_COEFFICIENT = {
    "smooth_octagon": Piecewise(
        _formula("c_f0 = 1.45", _TABLE, "Re <= 2.4e5"),
        _formula("c_f0 = 1.45", _OUR_READING, "2.4e5 < Re < 3e5"),
        _formula("c_f0 = 1.3", _TABLE, "Re >= 3e5"),
    ),
    "rounded_octagon": Piecewise(
        _formula("c_f0 = 1.3", _TABLE, "Re <= 2e5"),
        _formula("c_f0 = 1.3", _OUR_READING, "2e5 < Re < 7e5"),
        _formula("c_f0 = 1.1", _TABLE, "Re >= 7e5"),
    ),
    "rounded_12": Piecewise(
        _formula("c_f0 = 1.3", _OUR_READING, "Re <= 2e5"),
        _formula("c_f0 = 0.9", _TABLE, "2e5 < Re < 1.2e6"),
        _formula("c_f0 = 1.1", _OUR_READING, "Re >= 1.2e6"),
    ),
    "rounded_16": Piecewise(
        # As a circle. At such Re the rising branch of its chart is always the lower one.
        _formula("c_f0 = min(1.2, c_A)", _TABLE, "Re < 2e5"),
        _formula("c_f0 = 0.7", _TABLE, "2e5 <= Re <= 1.2e6"),
        _formula("c_f0 = 1.1", _OUR_READING, "Re > 1.2e6"),
    ),
    "others": Piecewise(
        _formula("c_f0 = 1.3", _TABLE, "Re <= 4e5"), _formula("c_f0 = 1.1", _TABLE, "Re > 4e5")
    ),
}
PEAK_REYNOLDS_NUMBER = cylinders.REYNOLDS_NUMBER.cited(POLYGON)
MEAN_REYNOLDS_NUMBER = _formula("Re_m = b * v_m / nu_air", POLYGON)
# One transcription of the table takes Re at the mean velocity, and another at the peak.
GREATER_COEFFICIENT = _formula("c_f0 = max(c_peak, c_mean)", _OUR_READING)


def walled_end_factor(scope: Scope, walled: Step) -> tuple[Step, Step]:
    """Record λ and ψ_λ of a member with both ends against walls."""
    lambda_ = scope.lookup("lambda_", 70, cylinders.END_EFFECT, "both ends against walls", [walled])
    return lambda_, scope.apply(cylinders.END_FACTOR)


def rectangle_coefficient(scope: Scope, b: Step, d: Step) -> dict[str, Step]:
    """Record d/b and c_f0 of a rectangle whose face b is across the wind, and give them by name."""
    d_b, table = scope.apply(DEPTH_RATIO, b=b, d=d), RECTANGLE_COEFFICIENT
    if min(table) < d_b.number < max(table):
        quantity = SYMBOLS["c_f0"]
        c_f0 = interpolate(scope.trace, quantity, table, d_b, RECTANGLE, at=scope.place, law=LOGARITHMIC)
        scope.let(c_f0=c_f0)
    else:
        c_f0 = scope.read("c_f0", table, d_b, RECTANGLE, below=RECTANGLE, above=RECTANGLE)
    return {"d_b": d_b, "c_f0": c_f0}


def sharp_coefficient(scope: Scope, shape: Step) -> Step:
    """Record c_f0 of an L, T, I or U section, which is the same in both directions."""
    return scope.lookup("c_f0", 2.0, SHARP, "sharp edges", [shape])


def polygon_coefficient(scope: Scope) -> dict[str, Step]:
    """Record a polygon's row of the table and its steps to c_f0, and give them by name.

    The scope knows sides, texture, corner_radius, b, q_p, v_m, rho and nu_air.
    """
    row = scope.choose(SYMBOLS["row"], POLYGON_ROWS, _TABLE)
    name = str(row.value)
    if name in _CONSTANT_ROWS:
        return {"row": row, "c_f0": scope.lookup("c_f0", *_CONSTANT_ROWS[name], name, [row])}
    rule, steps = POLYGON_COEFFICIENT[name], {"row": row, "v_p": scope.apply(cylinders.PEAK_VELOCITY)}
    for reynolds, falling, result in (
        (PEAK_REYNOLDS_NUMBER, "c_A", "c_peak"),
        (MEAN_REYNOLDS_NUMBER, "c_A_m", "c_mean"),
    ):
        steps[reynolds.result_name] = Re = scope.apply(reynolds)
        circle = {}
        if rule.choose({"Re": Re.value}).operands:
            steps[falling] = circle["c_A"] = scope.apply(
                cylinders.FALLING_BRANCH, into=SYMBOLS[falling], Re=Re
            )
        steps[result] = scope.apply(rule, circle, into=SYMBOLS[result], because=[row], Re=Re)
    return steps | {"c_f0": scope.apply(GREATER_COEFFICIENT, steps)}
