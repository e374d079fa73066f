"""The coefficients of members that are not circular, for cases whose wind is not an Italian site's."""

from reportgen.methods.en1991 import cylinders, members
from reportgen.trace import Scope, Step, Trace


def rectangle_coefficients(trace: Trace, b: Step, d: Step, h: Step) -> None:
    """Record a rectangle's basic force coefficient and its end-effect factor."""
    scope = Scope(trace, members.SYMBOLS)
    members.rectangle_coefficient(scope, b, d)
    cylinders.end_factor(scope, h, b, members.LENGTH_FACTOR)
