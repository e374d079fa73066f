"""A demand set against its limit."""

from dataclasses import replace

from reportgen.trace import Formula, Quantity, Reference, Symbols

SYMBOLS = Symbols({"ratio": ("", "U_c"), "outcome": ("", "")}, prefix="check.")
OUTCOMES = {"met": "ratio <= 1", "not_met": "ratio > 1"}
STRICT_OUTCOMES = {"met": "ratio < 1", "not_met": "ratio >= 1"}
"""For a limit that may not be reached."""


def ratio(demand: Quantity, limit: Quantity, reference: Reference) -> Formula:
    """The demand over the limit, which must have the demand's unit."""
    symbols = {**SYMBOLS, "demand": demand, "limit": replace(limit, unit=demand.unit)}
    return Formula("ratio = demand / limit", reference, symbols)
