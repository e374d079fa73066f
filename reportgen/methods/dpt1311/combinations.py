"""The across-wind and torsional loads on storeys, and their combinations with the along-wind load."""

from reportgen.methods.dpt1311.response import ADAPTED, CHAPTER
from reportgen.methods.loads import base_resultants
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.sway_symbols import formula

ACROSS_AT_THE_BASE = formula("V_L = f_L * h / 2", STATICS), formula("M_L = f_L * h**2 / 3", STATICS)
BASE_TORQUE = formula("T_0 = m_M * h / 2", STATICS)
STOREY_FORCE = formula("F_L = f_L * (z_b**2 - z_a**2) / (2 * h)", STATICS)
STOREY_TORQUE = formula("T_M = m_M * (z_b**2 - z_a**2) / (2 * h)", STATICS)
STOREY_MOMENTS = formula("M_D_i = F_i * level", STATICS), formula("M_L_i = F_L * level", STATICS)
ALONG_WITH_FRICTION = formula("V_D = V_i + F_fr", STATICS)
GOVERNS = {"along": "M_D >= M_L", "across": "M_D < M_L"}

# G is the gust factor on the mean load, whatever the origin of c_d.
GUST_FACTOR = formula("G = c_d * (1 + 7 * I_v)", ADAPTED)
COMPANION_ALONG = formula("gamma_D = 0.4 + 0.6 / G", CHAPTER)
ACROSS_FACTOR = {1: 0.4, 2: 1.0}
"""On the across-wind load and on the torque, by combination. The first takes the whole along-wind load."""
FACTORED = (
    formula("F_c = gamma_D * F_i", CHAPTER),
    formula("F_c_L = gamma_LM * F_L", CHAPTER),
    formula("T_c = gamma_LM * T_M", CHAPTER),
)
FACTORED_FRICTION = formula("F_c_fr = gamma_D * F_fr", CHAPTER)

ALONG_RESULTANTS = base_resultants.of_a_force(formula, "gamma_D * V_D", "gamma_D * (M_D_p + F_fr * h)")
ACROSS_RESULTANTS = base_resultants.of_a_force(formula, "gamma_LM * V_L", "gamma_LM * M_L_p")
TORQUE_RESULTANT = base_resultants.of_a_torque(formula, "gamma_LM * T_0")
