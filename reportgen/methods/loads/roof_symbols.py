"""The symbols of hipped, vaulted and multi-span roofs and of overhangs, beside those of all loads."""

from collections.abc import Mapping

from reportgen.methods.loads import symbols
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.trace import Quantity, Symbols

_OWN = Symbols(
    {
        "ridge_height": ("m", "H_r"),
        "rise": ("m", "f"),
        "u": "m",
        # Hipped roofs
        "end_pitch": ("deg", "alpha_90"),
        "hip_run": ("m", "a"),
        "ridge_length": ("m", "L_r"),
        "pyramid": ("", ""),
        "r_v": "m",
        "centroid_share": ("", "k_G"),
        "c_side_0": ("", "c_pe_0"),
        "c_side_90": ("", "c_pe_90"),
        "zone_area": ("m^2", "A_z"),
        # Overhangs
        "overhang": ("m", "l_o"),
        "b_roof": ("m", "b_o"),
        "d_roof": ("m", "d_o"),
        "b_verges": ("m", "b_s"),
        "z_edge": ("m", "z_o"),
        "u_G": "m",
        "p_overhang": ("N/m^2", "p"),
        # Several spans
        "spans": ("", "n_s"),
        "span": ("m", "W_s"),
        "slope_run": ("m", "l_s"),
        "first_run": ("m", "l_1"),
        "k_span": ("", "k_s"),
        "c_single": ("", "c_s"),
        "c_single_10": ("", "c_s_10"),
        "c_single_1": ("", "c_s_1"),
        # Vaults
        "rise_ratio": ("", "r_f"),
        "springing_ratio": ("", "r_H"),
        "arc_radius": ("m", "R"),
        "half_angle": ("deg", "beta"),
        "arc_length": ("m", "l_a"),
        "arc_signs": ("", ""),
        "c_grounded": ("", "c_A_0"),
        "c_raised": ("", "c_A_1"),
        "chord_a": ("m", "w_a"),
        "chord_b": ("m", "w_b"),
    },
    prefix="load.",
)
_OPERANDS = Symbols(
    {
        **dict.fromkeys(("u_1", "u_2"), "m"),
        "c_above": ("", "c_pe_r"),
        "c_below": ("", "c_pe_w"),
        "c_wall": ("", "c_pe_w"),
        "c_slope": ("", "c_pe_5"),
    }
)
SYMBOLS: Mapping[str, Quantity] = {**symbols.SYMBOLS, **_OWN, **_OPERANDS}
formula = FormulaWriter(SYMBOLS)
piecewise = formula.piecewise
