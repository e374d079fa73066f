"""The load on a strip of a hipped roof, for the cases whose wind is not an Italian site's."""

from reportgen.methods.circolare2019 import internal, local, local_tables
from reportgen.methods.en1991 import zones
from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.symbols import SYMBOLS, formula
from reportgen.trace import Scope, Step, Trace


def hip_strip(trace: Trace, q_p: Step, pitch: Step, e: Step, loaded_area: Step, z_a: Step, z_b: Step) -> None:
    """Record the coefficients of L, M and H, and the net load on a strip z_a to z_b from a windward hip."""
    scope = Scope(trace, SYMBOLS, {})
    scope.let(q_p=q_p, e=e, loaded_area=loaded_area, z_a=z_a, z_b=z_b)
    c_pe = {}
    for zone, sign in (("L", "suction"), ("M", "suction"), ("H", "pressure")):
        pair = local.pitched_roof(scope.at(zone=zone), local_tables.HIPPED, zone, pitch, ())[sign]
        c_pe[zone] = scope.at(zone=zone).apply(local.LOADED_AREA, pair._asdict())
    scope.apply(zones.HIP_STRIP)
    strip = formula("f = q_p * ((c_a - c_pi) * (l_zone - z_a) + (c_b - c_pi) * (z_b - l_zone))", STATICS)
    for name, value in internal.UNIFORM_POROSITY.items():
        here = scope.at(inside=name)
        here.lookup("c_pi", value, internal.CLAUSE, name)
        here.apply(strip, c_a=c_pe["L"], c_b=c_pe["M"])
