"""A coefficient that the designer gives in place of one of a standard's."""

from reportgen.methods.loads.symbols import SYMBOLS
from reportgen.trace import Family, Formula, Quantity, Range, Source

DESIGNER = Source("designer", "The project file", "primary")
COEFFICIENT = Range(-10, 10)
"""No table has a larger one. The limit keeps out a pressure typed as a coefficient."""
REPLACEABLE = {
    SYMBOLS[name].name: name for name in ("c_pe", "c_pe_10", "c_pe_1", "c_pi", "c_F", "c_p_net", "c_fr")
} | {SYMBOLS["c_net"].name: "c_p_net"}
"""By the name of a step, the word for it in a project file."""

GIVEN = Quantity("load.c_given", "", "c'")
REPLACED = Quantity("load.c_replaced", "", "c")
"""The standard's value, which is recorded for comparison and then not used."""
IN_PLACE = Formula(
    "c = c_given", DESIGNER.cite(), {"c": SYMBOLS["c_F"], "c_given": GIVEN}, family=Family.COPY
)
