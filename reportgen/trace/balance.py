"""Terms that are equal and opposite.

Round coefficients often balance exactly: −0.8 and +0.2 on the halves of a roof, against −0.3 inside it.
Binary arithmetic leaves a residue such as 6e-11 N, whatever the order of the terms. So the balance is
recorded as a decision, and the sum is zero because of it. No value is rounded.
"""

from collections.abc import Mapping
from functools import lru_cache

from reportgen.trace import expression
from reportgen.trace.evaluation import evaluate
from reportgen.trace.formula import EQUILIBRIUM, Formula, Quantity
from reportgen.trace.residue import RESIDUE
from reportgen.trace.step import Step


def cancellation(rule: Formula, operands: Mapping[str, Step]) -> str | None:
    """The condition that the formula is a sum whose terms cancel, if it holds."""
    if not (term := _first_term(rule.expression)):
        return None
    values = {name: operands[name].value for name in rule.operands}
    total = abs(evaluate(rule.expression, values))
    # An exact zero of geometry, such as a zone that has no room, reads better as its own formula.
    if total >= RESIDUE * abs(evaluate(term, values)) or (not total and "N" not in rule.result.unit):
        return None
    return f"abs({rule.expression}) < {RESIDUE} * abs({term})"


@lru_cache(maxsize=4096)
def _first_term(text: str) -> str | None:
    first = whole = expression.parse(text)
    while isinstance(first, expression.Binary) and first.operator in ("+", "-"):
        first = first.left
    return None if first is whole else expression.write(first)


def cancelled(step: Step) -> bool:
    """Whether the step is a sum that was recorded as zero because its terms cancel."""
    return bool(step.formula and step.formula.expression == "0" and step.uses)


def zero(quantity: Quantity) -> Formula:
    """The formula that stands in for a sum whose terms cancel."""
    return Formula("y = 0", EQUILIBRIUM.cite(), {"y": quantity}, constants={"0": quantity.unit})
