"""The symbols of dynamic properties, of a building's across-wind and torsional response, and of comfort."""

from collections.abc import Mapping

from reportgen.methods.loads.symbols import SYMBOLS as LOAD_SYMBOLS
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.trace import Quantity, Symbols

_WORD = ("", "")
_ACCELERATION, _ANGULAR, _MOMENT, _TORQUE = "m/s^2", "rad/s^2", "N*m", "N*m/m"

ESTIMATES = Symbols(
    {
        "frequency_rule": _WORD,
        "h_1": "m",
        "h_2": "m",
        "h_eff": "m",
        "epsilon": "m/s",
        "weight_ratio": ("", "r_W"),
        "deflection": ("m", "x_1"),
        "n_est": ("Hz", "n"),
        "construction": _WORD,
        "stack_ratio": ("", "r_h"),
        "delta_s": "",
        "xi_est": ("", "xi"),
        "z_top": ("m", "z_b"),
        "m_i": "kg/m",
        "z_i": "m",
        "M_i": "kg",
        "m_part": ("kg/m", "m_e_i"),
        "m_est": ("kg/m", "m_e"),
    },
    prefix="estimate.",
)
_OWN = Symbols(
    {
        # Properties
        "zeta": "",
        "xi_d": "",
        "xi_sd": "",
        "aerodynamic": _WORD,
        "c_f": "",
        "delta_a": "",
        "xi_tot": "",
        "n_D": "Hz",
        # The released n_L is the frequency along the length, and f_L and S_L are printed for EN's spectrum.
        "n_T": "Hz",
        "n_M": "Hz",
        "I_e": "kg*m^2/m",
        # Across the wind
        "across_wind": _WORD,
        "r": ("", "r_b"),
        "v_h": "m/s",
        "q_h": "N/m^2",
        **dict.fromkeys(("u_L", "C_L", "s_L", "g_L", "beta_1", "beta_2"), ""),
        "range_L": _WORD,
        **dict.fromkeys(("n_1", "n_2"), "Hz"),
        "x_1": ("", "chi_1"),
        "x_2": ("", "chi_2"),
        "S_1": ("", "E_1"),
        "S_2": ("", "E_2"),
        "S_L": ("", "E_L"),
        "R_L2": ("", "R_L^2"),
        "f_L": ("N/m", "w_L"),
        # Torsion
        **dict.fromkeys(("u_M", "C_M", "s_M", "g_M", "K_a", "beta_a", "K_b", "beta_b"), ""),
        "range_M": _WORD,
        "S_a": ("", "E_a"),
        "S_b": ("", "E_b"),
        "p_M": "",
        "S_M": ("", "E_M"),
        "R_M2": ("", "R_M^2"),
        "v_a": "m/s",
        "q_a": "N/m^2",
        "R_a2": ("", "R_a^2"),
        **dict.fromkeys(("m_M", "m_M_h", "m_M_a"), _TORQUE),
        # Storeys and combinations
        **dict.fromkeys(("F_L", "V_L", "V_D", "F_c", "F_c_fr", "F_c_L"), "N"),
        **dict.fromkeys(("T_M", "T_c", "M_L", "M_D"), _MOMENT),
        "T_0": (_MOMENT, "M_t_0"),
        **dict.fromkeys(("M_D_i", "M_L_i", "M_D_p", "M_L_p"), _MOMENT),
        "governs": _WORD,
        **dict.fromkeys(("G", "gamma_D", "gamma_LM"), ""),
        **dict.fromkeys(("R_X", "R_Y"), "N"),
        **dict.fromkeys(("M_X", "M_Y"), _MOMENT),
        "M_Z": (_MOMENT, "M_t"),
        # Accelerations and comfort
        "use": _WORD,
        "z_o": ("m", "z_occ"),
        "xi_c": "",
        "ell": ("", "l_s"),
        **dict.fromkeys(("K_x", "Phi", "s_a", "g_a"), ""),
        "psi": ("", "psi_z"),
        **dict.fromkeys(("sigma_a", "a_D", "a_L", "a_M_D", "a_M_L", "a_D_s", "a_L_s"), _ACCELERATION),
        **dict.fromkeys(("alpha", "alpha_h", "alpha_a"), _ANGULAR),
        "a_0": (_ACCELERATION, "a_lim_0"),
        **dict.fromkeys(("a_lim", "a_lim_D", "a_lim_L", "a_lim_M", "a_D_eq", "a_L_eq"), _ACCELERATION),
        **dict.fromkeys(("curve_D", "curve_L", "curve_M"), _WORD),
        **dict.fromkeys(("U_D", "U_L"), ""),
    },
    prefix="dyn.",
)
_OPERANDS = Symbols({"z_0": "m", "c_1": "", "c_3": ""})
SYMBOLS: Mapping[str, Quantity] = {**LOAD_SYMBOLS, **ESTIMATES, **_OWN, **_OPERANDS}
formula = FormulaWriter(SYMBOLS)
