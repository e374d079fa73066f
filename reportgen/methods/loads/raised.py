"""The heights of a structure that stands on a roof or a terrace, at `base_height` above the ground."""

from collections import ChainMap
from dataclasses import dataclass
from typing import Any

from reportgen.methods.loads.statics import STATICS
from reportgen.methods.loads.symbols import SYMBOLS, formula
from reportgen.trace import Formula, Piecewise

LEVEL = formula("z_w = base_height + z_G", STATICS)
"""The height above the ground of a level that is measured from the structure's foot."""


@dataclass(frozen=True, eq=False, kw_only=True)
class RaisedFormula(Formula):
    """A formula for a reference height, with the height of the foot added."""

    on_the_ground: Formula


def raised(rule: Formula | Piecewise) -> Formula | Piecewise:
    """The rule for a reference height from the structure's foot, made to give it from the ground."""
    if isinstance(rule, Piecewise):
        return Piecewise(*map(_raised, rule.branches))
    return _raised(rule)


def _raised(rule: Formula) -> Formula:
    symbols: list[Any] = [rule.symbols, SYMBOLS]
    return RaisedFormula(
        f"{rule.result_name} = base_height + {rule.expression}",
        rule.reference,
        ChainMap(*symbols),
        when=rule.when,
        valid=rule.valid,
        constants=rule.constants,
        on_the_ground=rule,
    )
