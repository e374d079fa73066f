"""The symbols of loads on structures, with their units."""

from collections.abc import Mapping

from reportgen.trace import Formula, Piecewise, Quantity, Reference, Symbols

_PUBLIC = Symbols(
    {"c_pe": "", "c_pe_10": "", "c_pe_1": "", "c_F": "", "c_p_net": "", "c_d": "", "base_shear": ("N", "V")}
)
_SITE = Symbols({"q_p": "N/m^2", "v_m": "m/s", "I_v": "", "L_v": "m", "rho": "kg/m^3", "z_min": "m"})
_WORD = ("", "")
_PRESSURE, _AREA, _MOMENT = "N/m^2", "m^2", "N*m"

_OWN = Symbols(
    {
        # Shape
        "length": ("m", "L"),
        "width": ("m", "W"),
        "height": ("m", "H"),
        "eaves": ("m", "H"),
        "trough": _WORD,
        "roof": _WORD,
        "pitch": ("deg", "alpha"),
        "form": _WORD,
        "signs": _WORD,
        "edge": _WORD,
        "h_p": "m",
        "radius": ("m", "r"),
        "chamfer_angle": ("deg", "alpha_c"),
        "chamfer_width": ("m", "l_c"),
        "edge_ratio": ("", "r_e"),
        "edge_row": _WORD,
        "h": "m",
        "h_0": "m",
        "b": "m",
        "d": "m",
        "r": ("", "r_d"),
        "slenderness": ("", "lambda_h"),
        "slender": _WORD,
        "tall": _WORD,
        "alpha": ("deg", "alpha_w"),
        "e": "m",
        "l_zone": ("m", "l"),
        "b_zone": ("m", "w"),
        "present": _WORD,
        # Pressures
        "loaded_area": (_AREA, "A_el"),
        "c_pe_A": "",
        "z_e": "m",
        "p_e": _PRESSURE,
        "p_e_10": _PRESSURE,
        "p_e_1": _PRESSURE,
        "p_e_A": _PRESSURE,
        "opening_face": _WORD,
        "opening_ratio": ("", "R_a"),
        "k_i": "",
        "c_pi": "",
        "p_i": _PRESSURE,
        "p_net": (_PRESSURE, "p"),
        "p_max": _PRESSURE,
        "p_min": _PRESSURE,
        # Friction
        "surface": _WORD,
        "c_fr": "",
        "l_fr": "m",
        "A_fr": _AREA,
        "p_f": _PRESSURE,
        "F_fr": "N",
        "A_fr_all": (_AREA, "A_fr_tot"),
        "F_fr_all": ("N", "F_fr_tot"),
        "V_tot": "N",
        "M_tot": _MOMENT,
        # Strips and resultants
        "storeys": ("", "n_p"),
        "level": ("m", "z_i"),
        "ground": ("m", "z_a"),
        "boundary": ("m", "z_j"),
        "parts": _WORD,
        "count": _WORD,
        "A": _AREA,
        "z_G": "m",
        "x_G": "m",
        "z_r": "m",
        "A_x": _AREA,
        "A_z": _AREA,
        "F": "N",
        "F_i": "N",
        "V_i": "N",
        "F_x": "N",
        "F_y": "N",
        "F_y_max": "N",
        "F_z": "N",
        "V_z": "N",
        "M_z": _MOMENT,
        "M_r": _MOMENT,
        "M": _MOMENT,
        "M_min": _MOMENT,
        "U_e": "N",
        "U": "N",
        "U_max": "N",
        "U_min": "N",
        # Named load cases, frames, and the envelope for fixings
        "origin": ("m", "O"),
        **dict.fromkeys(("X", "Y", "X_c", "Y_c", "Z_c"), "m"),
        **dict.fromkeys(("R_X", "R_Y"), "N"),
        **dict.fromkeys(("M_X", "M_Y"), _MOMENT),
        "M_Z": (_MOMENT, "M_t"),
        "extreme_inside": _WORD,
        "frame_spacing": ("m", "s_Y"),
        "w_frame": ("N/m", "q"),
        "F_frame": ("N", "F_fr_t"),
        "F_end": ("N", "F_fr_e"),
        "p_env_max": (_PRESSURE, "p_max"),
        "p_env_min": (_PRESSURE, "p_min"),
        # Canopies
        "F_windward": ("N", "F_a"),
        "F_leeward": ("N", "F_b"),
        "blockage": ("", "phi"),
        "bays": ("", "n_c"),
        "bay_count": ("", "n_k"),
        "c_F_0": "",
        "c_F_1": "",
        "c_F_bay": ("", "c_F_k"),
        "psi_mc": "",
        "p_mean": (_PRESSURE, "p"),
        "F_all": ("N", "F_tot"),
        "F_down": ("N", "F_v"),
        "x_F": "m",
        "z_F": "m",
        "c_p_empty": ("", "c_p_0"),
        "c_p_blocked": ("", "c_p_1"),
        "strip_width": ("m", "w"),
        "p_corner": (_PRESSURE, "p_BC"),
        "p_fixing_min": (_PRESSURE, "p_min"),
        "p_fixing_max": (_PRESSURE, "p_max"),
        # Walls and signboards
        "base_height": ("m", "z_f"),
        "z_w": "m",
        "clearance": ("m", "z_g"),
        "return_length": ("m", "L_r"),
        "solidity": ("", "phi_s"),
        "length_ratio": ("", "r_L"),
        "c_free": ("", "c_p_0"),
        "c_corner": ("", "c_p_r"),
        "c_solid": ("", "c_p_1"),
        "c_porous": ("", "c_p_p"),
        "c_net": ("", "c_p_net"),
        "v_line": ("N/m", "v"),
        "m_line": ("N*m/m", "m"),
        "board": _WORD,
        "eccentricity": ("m", "e_y"),
        "M_t": _MOMENT,
        # Cylinders
        "diameter": ("m", "D"),
        "top_diameter": ("m", "D_top"),
        "segments": ("", "n_s"),
        "finish": _WORD,
        "k": "m",
        "b_m": "m",
        "kappa": ("", "kappa_lambda"),
        "lambda_": "",
        "psi": ("", "psi_lambda"),
        "nu_air": ("m^2/s", "nu_a"),
        "v_p": "m/s",
        "Re": "",
        "k_b": "",
        "c_A": "",
        "c_B": "",
        "c_f0": ("", "c_f_0"),
        "f": "N/m",
        # Dynamics
        "n": "Hz",
        "n_L": "Hz",
        "section": _WORD,
        "xi": "",
        "z_s": "m",
        "B2": ("", "B^2"),
        "f_L": "",
        "S_L": "",
        "eta_h": "",
        "eta_b": "",
        "R_h": "",
        "R_b": "",
        "R2": ("", "R^2"),
        "nu": "Hz",
        "s": "",
        "g": ("", "k_p"),
        "z_v": "m",
        "b_v": "m",
        "mass": ("kg/m", "m_e"),
        "St": "",
        "v_cr": "m/s",
        "vortex": _WORD,
        "Sc": "",
        "scruton": _WORD,
    },
    prefix="load.",
)
# Names that only stand for operands, where a formula takes two steps of one kind.
_OPERANDS = Symbols(
    {
        **dict.fromkeys(("z_a", "z_b", "z_1", "z_2", "l_4", "Y_a"), "m"),
        **dict.fromkeys(("p_1", "p_2", "p_3", "p_4", "p_5", "p_B", "p_C"), _PRESSURE),
        **dict.fromkeys(("c_a", "c_b"), ""),
        "V_b": "N",
        "M_b": _MOMENT,
    }
)
SYMBOLS: Mapping[str, Quantity] = {**_PUBLIC, **_SITE, **_OWN, **_OPERANDS}


def formula(text: str, reference: Reference, **constants: str) -> Formula:
    """A formula in these symbols. `constants` names the operands that a fit takes as bare numbers."""
    return Formula(text, reference, SYMBOLS, constants=constants)


def piecewise(reference: Reference, branches: Mapping[str, str], **constants: str) -> Piecewise:
    """Each condition with its formula, as a table of the standard lists them."""
    return Piecewise(
        *(
            Formula(text, reference, SYMBOLS, when=when, constants=constants)
            for when, text in branches.items()
        )
    )
