"""The coordinates at which a step may stand, such as its height or its structure.

This is the one table of what is known about them. A coordinate that is not listed is still allowed: it has
no unit, and it follows the leading ones in an id, in alphabetical order.
"""

from typing import NamedTuple


class Coordinate(NamedTuple):
    """What is known of one key of a step's `at`."""

    name: str
    unit: str = ""
    """In SI, where its values are a physical quantity. The sheet then prints ``z = 20 m``."""
    leading: bool = False
    """Whether it comes first in an id. Ids are stored in traces, so this never changes once released."""
    named_by_user: bool = False
    """Whether its values are names from the project file, which are printed as typed."""


_ALL = (
    Coordinate("structure", leading=True, named_by_user=True),
    Coordinate("series", leading=True, named_by_user=True),
    Coordinate("record", leading=True, named_by_user=True),
    Coordinate("pair", leading=True, named_by_user=True),
    Coordinate("case", leading=True),
    Coordinate("component", leading=True),
    Coordinate("method", leading=True),
    Coordinate("conversion", named_by_user=True),
    Coordinate("span_name", named_by_user=True),
    Coordinate("z", "m"),
    Coordinate("n", "Hz"),
    Coordinate("theta", "deg"),
    Coordinate("angle", "deg"),
    Coordinate("area", "m^2"),
    Coordinate("tau", "s"),
    Coordinate("t", "s"),
    Coordinate("T_R", "year"),
)
LEADING = tuple(one.name for one in _ALL if one.leading)
NAMED_BY_USER = tuple(one.name for one in _ALL if one.named_by_user)
UNITS = {one.name: one.unit for one in _ALL if one.unit}
