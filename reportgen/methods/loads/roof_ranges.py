"""Ranges of validity of hipped, vaulted and multi-span roofs, and of overhangs."""

from reportgen.trace import Range

HIPPED = Range(5, 75)
RIDGE_LENGTH = Range(0, 999)
RISE = Range(0.05, 100)
RISE_TO_SPAN = Range(0, 0.5)
SPANS = Range(1, 20)
SPAN_PITCH = {"monopitch": Range(5, 75, open_low=True), "duopitch": Range(5, 45, open_low=True)}
"""Unsigned. Up to 5° a roof is flat, and the local coefficients of a trough stop at 45°."""
OVERHANG = Range(0.01, 10)
LONGEST_USUAL_OVERHANG = 2
"""In metres, by our own rule. A longer one is more like an attached canopy."""
