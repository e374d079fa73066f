"""Global coefficients of hipped roofs: C3.3.8.1.5. The faces across the wind are those of a duo-pitch."""

from dataclasses import replace

from reportgen.methods.loads.roof_symbols import formula
from reportgen.methods.sources import CIRCOLARE

CLAUSE = CIRCOLARE.cite("C3.3.8.1.5")
# The table's caption speaks of wind along the ridge; the clause uses it for either direction.
SIDE_TABLE = replace(CLAUSE, table="C3.3.XIII")
SIDE_FACES: dict[float, float] = {0: -0.6, 30: -1.0, 45: -1.0, 60: -0.6, 75: -0.6}
"""By pitch, in degrees."""
# The clause does not say whose pitch enters the table.
WORSE_SIDE = formula("c_pe = min(c_side_0, c_side_90)", replace(SIDE_TABLE, basis="convention"))
