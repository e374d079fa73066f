"""The limit on a building's peak horizontal acceleration in the one-year wind: Annex D."""

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.sway_symbols import formula
from reportgen.trace import OWN, Piecewise, Source

ISO = Source("iso10137", "ISO 10137", "secondary")
ANNEX_D, ADAPTED = ISO.cite("App. D"), ISO.cite("App. D", basis="convention")

BASE_LIMIT = {"office": 0.06, "dwelling": 0.04}
CORNERS = (0.06, 1, 2, 5)
"""In hertz. The standard's chart is straight between these frequencies, on logarithmic axes."""
ON_THE_CURVE = {True: "0.06 <= n <= 5", False: "n < 0.06 or n > 5"}
LIMIT = Piecewise(
    formula("a_lim = a_0 * n**(-0.445)", ANNEX_D, "0.06 <= n < 1", constants={"n": "Hz"}),
    formula("a_lim = a_0", ANNEX_D, "1 <= n <= 2"),
    formula("a_lim = a_0 * n / 2", ANNEX_D, "2 < n <= 5", constants={"n": "Hz"}),
)

# Small motions damp less than those of the design wind.
DAMPING = formula("xi_c = min(xi, 0.01)", OWN.cite())
AT_THE_TOP = formula("z_o = h", OWN.cite())

# By the motion: D is along the wind, and L across it.
FROM_TWIST = {"D": formula("a_M_D = alpha * b / 2", STATICS), "L": formula("a_M_L = alpha * d / 2", STATICS)}
AT_A_CORNER = {x: formula(f"a_{x}_s = sqrt(a_{x}**2 + a_M_{x}**2)", OWN.cite()) for x in "DL"}
# Each mode counts against its own limit, so the twist is scaled to the limit of the sway.
EQUIVALENT = {
    x: formula(f"a_{x}_eq = sqrt(a_{x}**2 + (a_M_{x} * a_lim_{x} / a_lim_M)**2)", ADAPTED) for x in "DL"
}
RATIO = {x: formula(f"U_{x} = a_{x}_eq / a_lim_{x}", ADAPTED) for x in "DL"}
