"""The symbols of what is fixed to a building: lean-to canopies, parapets and balustrades."""

from collections.abc import Mapping

from reportgen.methods.loads.symbols import SYMBOLS as LOAD_SYMBOLS
from reportgen.methods.loads.writer import FormulaWriter
from reportgen.trace import Quantity, Symbols

_OWN = Symbols(
    {
        "building_height": ("m", "h_b"),
        # Lean-to canopies
        "sloping": ("", ""),
        "height_share": ("", "r_h"),
        "reach_ratio": ("", "r_W"),
        "c_deep": ("", "c_p_I"),
        "c_shallow": ("", "c_p_II"),
        "v_wall": ("N/m", "v"),
        "n_wall": ("N/m", "n"),
        "m_wall": ("N*m/m", "m"),
        "V_wall": ("N", "V_w"),
        "N_wall": ("N", "N_w"),
        "M_wall": ("N*m", "M_w"),
        "T_wall": ("N*m", "T_w"),
        "V_posts": ("N", "V_p"),
        "V_propped": ("N", "V_w_p"),
        # Parapets and balustrades
        "all_round": ("", ""),
        "openwork": ("", ""),
        "c_wall": ("", "c_p_w"),
        "p_solid": ("N/m^2", "p_s"),
        "F_side": ("N", "F_p"),
        "M_side": ("N*m", "M_p"),
    },
    prefix="load.",
)
SYMBOLS: Mapping[str, Quantity] = {**LOAD_SYMBOLS, **_OWN}
formula = FormulaWriter(SYMBOLS)
