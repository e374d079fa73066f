"""The method for lean-to canopies, for the case whose wind is not an Italian site's."""

from reportgen.methods.loads.attached_symbols import SYMBOLS, formula
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.nen1991 import lean_to
from reportgen.methods.ntc2018.actions import WALL_PRESSURE
from reportgen.trace import Scope, Step, Trace


def end_strip(
    trace: Trace, q_p: Step, c_d: Step, height_share: Step, reach_ratio: Step, strip_width: Step, z_b: Step
) -> None:
    """Record a lean-to canopy's coefficients, and the load on a strip from one end to z_b."""
    scope = Scope(trace, SYMBOLS, {})
    scope.let(q_p=q_p, c_d=c_d, height_share=height_share, reach_ratio=reach_ratio)
    strip = formula("f = p_1 * strip_width + p_2 * (z_b - strip_width)", STATICS)
    for sign in ("down", "up"):
        p_1, p_2 = (
            here.apply(WALL_PRESSURE, c_net=lean_to.net_coefficient(here, zone, sign))
            for zone in lean_to.ZONES
            for here in [scope.at(sign=sign, zone=zone)]
        )
        scope.at(sign=sign).apply(strip, p_1=p_1, p_2=p_2, strip_width=strip_width, z_b=z_b)
