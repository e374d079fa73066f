"""Global coefficients of rectangular buildings: C3.3.8.1.1 to C3.3.8.1.4.

alpha is in degrees, positive where the slope rises downwind. r is h/d.
"""

from reportgen.methods.loads.symbols import formula, piecewise
from reportgen.methods.sources import CIRCOLARE
from reportgen.trace import Piecewise, Reference


def _by_pitch(table: Reference, branches: dict[str, str]) -> Piecewise:
    return piecewise(table, branches, constants={"alpha": "deg"})


BUILDINGS = CIRCOLARE.cite("C3.3.8.1")
WALLS = CIRCOLARE.cite("C3.3.8.1.1", table="C3.3.I")
HEIGHT_TO_DEPTH = formula("r = h / d", WALLS)
WINDWARD_WALL = piecewise(WALLS, {"r <= 1": "c_pe = 0.7 + 0.1 * r", "1 < r <= 5": "c_pe = 0.8"})
SIDE_WALL = piecewise(WALLS, {"r <= 0.5": "c_pe = -0.5 - 0.8 * r", "0.5 < r <= 5": "c_pe = -0.9"})
LEEWARD_WALL = piecewise(
    WALLS, {"r <= 1": "c_pe = -0.3 - 0.2 * r", "1 < r <= 5": "c_pe = -0.5 - 0.05 * (r - 1)"}
)

WINDWARD_HEIGHT = CIRCOLARE.cite("C3.3.8.1.1.1")
TALL = {False: "h <= b", True: "h > b"}
AT_THE_TOP = formula("z_e = h", WINDWARD_HEIGHT)
AT_THE_WIDTH = formula("z_e = b", WINDWARD_HEIGHT)
# A strip may take the level of its floor only if it is centred on it: to a millimetre, by our reckoning.
STOREY_STRIP = piecewise(
    WINDWARD_HEIGHT,
    {
        "abs((z_a + z_b) / 2 - level) <= 0.001": "z_e = max(b, level)",
        "abs((z_a + z_b) / 2 - level) > 0.001": "z_e = max(b, z_b)",
    },
)
OTHER_HEIGHTS = CIRCOLARE.cite("C3.3.8.1.1.2")

FLAT = CIRCOLARE.cite("C3.3.8.1.2")
FORMS = {
    "flat": "abs(pitch) <= 5",
    "monopitch": "abs(pitch) > 5 and roof == 'monopitch'",
    "duopitch": "abs(pitch) > 5 and roof == 'duopitch'",
}
FLAT_ROOF = CIRCOLARE.cite("C3.3.8.1.2", table="C3.3.III")
FLAT_UPWIND = -0.8
FLAT_REST = {"suction": -0.2, "pressure": +0.2}
UPWIND_STRIP = formula("l_zone = min(b / 2, h, d)", FLAT_ROOF)

SLOPE = CIRCOLARE.cite("C3.3.8.1.3", table="C3.3.V")
SIGNS_ON_A_SLOPE = {"suction": "alpha < 0", "both": "0 <= alpha <= 45", "pressure": "alpha > 45"}
WINDWARD_SLOPE = {
    "suction": _by_pitch(
        SLOPE,
        {
            "-75 <= alpha <= -60": "c_pe = -0.5",
            "-60 < alpha <= -15": "c_pe = -0.5 - (alpha + 60) / 90",
            "-15 < alpha <= 30": "c_pe = -1.0 + (alpha + 15) / 75",
            "30 < alpha <= 45": "c_pe = -0.4 + (alpha - 30) / 37.5",
        },
    ),
    "pressure": _by_pitch(
        SLOPE,
        {
            "0 <= alpha <= 45": "c_pe = alpha / 75",
            "45 < alpha <= 75": "c_pe = 0.6 + (alpha - 45) / 150",
        },
    ),
}

_MONOPITCH_ALONG = CIRCOLARE.cite("C3.3.8.1.3", table="C3.3.VI")
_DUOPITCH_ALONG = CIRCOLARE.cite("C3.3.8.1.4", table="C3.3.X")
ALONG_THE_RIDGE = {
    "monopitch": (
        _by_pitch(
            _MONOPITCH_ALONG,
            {
                "0 <= alpha <= 15": "c_pe = -0.8 - alpha / 50",
                "15 < alpha <= 75": "c_pe = -1.1",
            },
        ),
        _by_pitch(
            _MONOPITCH_ALONG,
            {
                "0 <= alpha <= 15": "c_pe = -0.2 - alpha / 30",
                "15 < alpha <= 45": "c_pe = -0.7 - (alpha - 15) / 150",
                "45 < alpha <= 75": "c_pe = -0.9 + (alpha - 45) / 75",
            },
        ),
    ),
    "duopitch": (
        _by_pitch(
            _DUOPITCH_ALONG,
            {
                "-75 <= alpha <= -30": "c_pe = -1.0",
                "-30 < alpha <= 0": "c_pe = -0.8 + alpha / 150",
                "0 < alpha <= 30": "c_pe = -0.8 - alpha / 150",
                "30 < alpha <= 75": "c_pe = -1.0",
            },
        ),
        _by_pitch(
            _DUOPITCH_ALONG,
            {
                "-45 <= alpha <= -30": "c_pe = -0.9",
                "-30 < alpha <= 10": "c_pe = -0.9 + (alpha + 30) / 100",
                "10 < alpha <= 75": "c_pe = -0.5",
            },
        ),
    ),
}
"""The upwind strip, then the rest of the roof."""

# The table's caption says that the wind is along the ridge; the clause uses it for wind across.
LEEWARD_SLOPE = _by_pitch(
    CIRCOLARE.cite("C3.3.8.1.4", table="C3.3.IX"),
    {
        "-75 <= alpha <= -15": "c_pe = -0.85 + (alpha + 60) / 180",
        "-15 < alpha <= 15": "c_pe = -0.6",
        "15 < alpha <= 45": "c_pe = -0.6 + (alpha - 15) / 100",
        "45 < alpha <= 75": "c_pe = -0.3",
    },
)
