"""The symbols of vortex shedding, ovalling and galloping, with their units."""

from collections.abc import Mapping

from reportgen.methods.en1991 import members
from reportgen.methods.loads import checks
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.trace import Quantity, Symbols

_WORD, _MOMENT = ("", ""), "N*m"

_VORTEX = Symbols(
    {
        "St": "",
        "v_cr": "m/s",
        "v_reach": ("m/s", "v_max"),
        "Re": "",
        "required": _WORD,
        "shaft": _WORD,
        "covered": _WORD,
        "charted": _WORD,
        "square": _WORD,
        "rounded": _WORD,
        # Method 1
        "z_j": ("m", "z_L"),
        "c_lat0": ("", "c_lat_0"),
        "c_lat": "",
        "K": "",
        "L_b": ("", "lambda_j"),
        "L_next": ("", "lambda_j'"),
        "settled": _WORD,
        "K_w": "",
        "y": "m",
        # Method 2
        "C_c": "",
        "K_a": "",
        "a_L": "",
        "t": "",
        "c_1": "",
        "c_2": "",
        "sigma_y": "m",
        "k_p": "",
        "delta_lock": ("", "delta_min"),
        "xi_lock": ("", "xi_min"),
        # Forces and cycles
        "method": _WORD,
        "zeta": "",
        "F_h": "N/m",
        "a_h": "m/s^2",
        "no_mass": ("kg/m", "m_i"),
        "point_mass": ("kg", "M_i"),
        "V": ("N", "V_L"),
        "M": (_MOMENT, "M_L"),
        "level": ("m", "z_i"),
        "share": ("", "s_i"),
        "F": "N",
        "z_G": "m",
        "V_z": "N",
        "M_z": _MOMENT,
        "M_i": _MOMENT,
        **dict.fromkeys(("R_X", "R_Y"), "N"),
        **dict.fromkeys(("M_X", "M_Y"), _MOMENT),
        "governs_V": _WORD,
        "governs_M": _WORD,
        "life": ("year", "V_N"),
        "T": "s",
        "v_0": "m/s",
        "epsilon_0": "",
        "N": "",
    },
    prefix="vortex.",
)
_OVALLING = Symbols(
    {
        "thickness": ("m", "t_s"),
        "modulus": ("Pa", "E"),
        "poisson": ("", "nu_p"),
        "density": ("kg/m^3", "rho_s"),
        "lining": ("kg/m^2", "mu_r"),
        "mu_s": "kg/m^2",
        "n_o": "Hz",
        "v_o": ("m/s", "v_cr_o"),
    },
    prefix="ovalling.",
)
_GALLOPING = Symbols(
    {"a_G": "", "v_G": "m/s", "v_least": ("m/s", "v_max_G"), "v_apart": ("m/s", "v_lim")}, prefix="galloping."
)
SYMBOLS: Mapping[str, Quantity] = {**members.SYMBOLS, **checks.SYMBOLS, **_VORTEX, **_OVALLING, **_GALLOPING}
formula = FormulaWriter(SYMBOLS)
piecewise = formula.piecewise
