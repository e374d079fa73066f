"""Reading the tables of local coefficients: C3.3.8.1."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from reportgen.methods.circolare2019.local_tables import FLAT_ROOF, WALLS, RoofTable
from reportgen.methods.loads.symbols import formula, piecewise
from reportgen.methods.sources import CIRCOLARE, EN
from reportgen.trace import Reference, Scope, Step
from reportgen.trace.printing import in_full
from reportgen.trace.residue import on_paper

LOADED_AREA = piecewise(
    CIRCOLARE.cite("C3.3.8.1", equation="C3.3.3"),
    {
        "loaded_area <= 1": "c_pe_A = c_pe_1",
        "1 < loaded_area < 10": "c_pe_A = c_pe_1 - (c_pe_1 - c_pe_10) * log10(loaded_area)",
        "loaded_area >= 10": "c_pe_A = c_pe_10",
    },
    constants={"loaded_area": "m^2"},
)

_FLAT = FLAT_ROOF["sharp"].reference
OUR_READING = replace(_FLAT, basis="convention")
EDGE_RATIO = {
    "parapet": formula("edge_ratio = h_p / height", _FLAT),
    "rounded": formula("edge_ratio = radius / height", _FLAT),
}
# An edge too small for the table counts as sharp, which gives the greater suctions.
EDGE_ROWS: dict[str, tuple[dict[str, str], Reference]] = {
    "parapet": ({"sharp": "x < 0.025", "parapet": "x >= 0.025"}, OUR_READING),
    "rounded": ({"sharp": "x < 0.05", "rounded": "x >= 0.05"}, OUR_READING),
    "chamfered": ({"sharp": "x < e / 10", "chamfered": "x >= e / 10"}, EN.cite("7.2.3", basis="convention")),
}


class Local(NamedTuple):
    """The local coefficients for loaded areas of 10 m² and of 1 m²."""

    c_pe_10: Step
    c_pe_1: Step


_NAMES = Local._fields
BySign = dict[str, Local]


def _constant(
    scope: Scope, values: tuple[float, float], cite: Reference, row: str, because: Sequence[Step]
) -> Local:
    return Local(*(scope.lookup(n, v, cite, row, because) for n, v in zip(_NAMES, values, strict=True)))


def _between(
    scope: Scope,
    table: RoofTable,
    zone: str,
    sign: str,
    x: Step,
    because: Sequence[Step],
    below: Reference | None = None,
    above: Reference | None = None,
) -> Local:
    def read(index: int) -> Step:
        entries = {row: values[index] for row, values in table.columns[zone][sign].items()}
        return scope.at(sign=sign).read(
            _NAMES[index], entries, x, table.reference, zone, below=below, above=above, because=because
        )

    return Local(read(0), read(1))


def wall(scope: Scope, zone: str, r: Step, because: Sequence[Step] = ()) -> BySign:
    """Record a wall zone's coefficients at h/d = r. The table's last row is for any h/d up to 0.25."""
    ((sign, column),) = WALLS.columns[zone].items()
    if len(set(column.values())) == 1:
        return {sign: _constant(scope.at(sign=sign), column[1], WALLS.reference, zone, because)}
    return {sign: _between(scope, WALLS, zone, sign, r, because, below=WALLS.reference)}


def flat_roof(scope: Scope, zone: str, edge: str, x: Step | None, because: Sequence[Step]) -> BySign:
    """Record the coefficients of a zone of a flat roof.

    x is h_p/h, r/h or the chamfer's angle. A parapet above the table keeps the last row: suction falls
    all through the table as the parapet rises.
    """
    if x is None or edge == "sharp" or zone == "I":
        return {
            sign: _constant(scope.at(sign=sign), column[0], _FLAT, f"{zone}, {edge}", because)
            for sign, column in FLAT_ROOF["sharp"].columns[zone].items()
        }
    table = FLAT_ROOF[edge]
    # A ratio that misses an end row only by the rounding of its division is on that row.
    below = above = _FLAT if min(abs(x.number - row) for row in table.rows) < 2e-5 else None
    if edge == "parapet" and not above:
        above = OUR_READING
    return {"suction": _between(scope, table, zone, "suction", x, because, below, above)}


def pitched_roof(scope: Scope, table: RoofTable, zone: str, pitch: Step, because: Sequence[Step]) -> BySign:
    """Record the coefficients of a zone of a pitched roof.

    Values of opposite sign are never joined. By our own rule, a case that the table gives at only one
    end of the interval keeps that value all through it.
    """
    alpha = on_paper(pitch.number)
    spans = (pair for pair in pairwise(table.rows) if pair[0] < alpha < pair[1])
    rows = next(spans, (alpha,))
    found = {}
    for sign, column in sorted(table.columns[zone].items(), reverse=True):
        listed = [row for row in rows if row in column]
        if len(listed) == len(rows) or not table.rows[0] <= alpha <= table.rows[-1]:
            found[sign] = _between(scope, table, zone, sign, pitch, because)
        elif listed:
            here, ours = scope.at(sign=sign), replace(table.reference, basis="convention")
            condition, row = " < x < ".join(map(in_full, rows)), f"{zone}, {in_full(listed[0])}"
            found[sign] = Local(
                *(
                    here.lookup(
                        name, value, ours, row, (here.branch(name, condition, ours, x=pitch), *because)
                    )
                    for name, value in zip(_NAMES, column[listed[0]], strict=True)
                )
            )
    return found
