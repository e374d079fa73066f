"""Parapets on a building, which are walls by §7.4.1, and balustrades, for which no code has a rule."""

from reportgen.methods.en1991.walls import WALL
from reportgen.methods.loads.attached_symbols import formula
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.sources import NTC
from reportgen.trace import OWN, Range

OUR_RULE = OWN.cite()
SOLIDITY = Range(0.01, 1)
HEIGHT = Range(0.1, 20)
COEFFICIENT = Range(0.1, 5)
"""These limits only keep out what cannot be meant."""

OPENWORK = {True: "solidity < 0.8", False: "solidity >= 0.8"}
"""Whether it is too open for the table of walls, and is a plane lattice."""
OVER_THE_OUTLINE = formula("p_net = p_solid * solidity", STATICS)

PARAPET_HEIGHT = formula("z_e = height + h_p", WALL)
# The dynamic factor belongs to the building as a whole, so its parapet takes none.
PARAPET_PRESSURE = formula("p_net = q_p * c_net", NTC.cite("3.3.4"))
AT_THE_BUILDINGS_FOOT = formula("M_side = F_side * (height + h_p / 2)", STATICS)

BALUSTRADE_HEIGHT = formula("z_e = building_height", OUR_RULE)
BALUSTRADE_COEFFICIENT = formula("c_p_net = max(2, c_wall)", OUR_RULE)
