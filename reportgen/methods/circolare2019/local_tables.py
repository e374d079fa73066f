"""Local coefficients of rectangular buildings, laid out as the Circolare prints them.

A cell is c_pe,10/c_pe,1, or one number for both. A second line for the same pitch is the other load case.
A value written with a plus sign belongs to the case of pressure, and one with a minus to that of suction.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.methods.sources import CIRCOLARE
from reportgen.trace import Reference


@dataclass(frozen=True)
class RoofTable:
    """One table of local coefficients. Its rows are pitches, or ratios such as h/d."""

    reference: Reference
    rows: tuple[float, ...]
    columns: Mapping[str, Mapping[str, Mapping[float, tuple[float, float]]]]
    """By zone, then by suction or pressure, then by row: c_pe,10 and c_pe,1."""


def _table(clause: str, number: str, text: str) -> RoofTable:
    (_, *zones), *lines = (line.split() for line in text.strip().splitlines())
    columns: dict[str, dict[str, dict[float, tuple[float, float]]]] = {zone: {} for zone in zones}
    for row, *cells in lines:
        for zone, cell in zip(zones, cells, strict=True):
            if cell != ".":
                values = [float(value) + 0.0 for value in cell.split("/")]
                sign = "suction" if cell.startswith("-") else "pressure"
                columns[zone].setdefault(sign, {})[float(row)] = values[0], values[-1]
    rows = tuple(sorted({float(line[0]) for line in lines}))
    return RoofTable(CIRCOLARE.cite(clause, table=number), rows, columns)


WALLS = _table(
    "C3.3.8.1.1",
    "C3.3.II",
    """
    h/d    A          B          C     D          E
    5      -1.2/-1.4  -0.8/-1.1  -0.5  +0.8/+1.0  -0.7
    1      -1.2/-1.4  -0.8/-1.1  -0.5  +0.8/+1.0  -0.5
    0.25   -1.2/-1.4  -0.8/-1.1  -0.5  +0.7/+1.0  -0.3
    """,
)

FLAT_ROOF = {
    "sharp": _table(
        "C3.3.8.1.2",
        "C3.3.IV",
        """
        -      F          G          H          I
        0      -1.8/-2.5  -1.2/-2.0  -0.7/-1.2  -0.2
        0      .          .          .          +0.2
        """,
    ),
    "parapet": _table(
        "C3.3.8.1.2",
        "C3.3.IV",
        """
        h_p/h  F          G          H
        0.025  -1.6/-2.2  -1.1/-1.8  -0.7/-1.2
        0.05   -1.4/-2.0  -0.9/-1.6  -0.7/-1.2
        0.10   -1.2/-1.8  -0.8/-1.4  -0.7/-1.2
        """,
    ),
    "rounded": _table(
        "C3.3.8.1.2",
        "C3.3.IV",
        """
        r/h    F          G          H
        0.05   -1.0/-1.5  -1.2/-1.8  -0.4
        0.10   -0.7/-1.2  -0.8/-1.4  -0.3
        0.20   -0.5/-0.8  -0.5/-0.8  -0.3
        """,
    ),
    "chamfered": _table(
        "C3.3.8.1.2",
        "C3.3.IV",
        """
        alpha  F          G          H
        30     -1.0/-1.5  -1.0/-1.5  -0.3
        45     -1.2/-1.8  -1.3/-1.9  -0.4
        60     -1.3/-1.9  -1.3/-1.9  -0.5
        """,
    ),
}
"""Zone I is the same whatever the edge."""

MONOPITCH = {
    0: _table(
        "C3.3.8.1.3",
        "C3.3.VII",
        """
        alpha  F          G          H
        5      -1.7/-2.5  -1.2/-2.0  -0.6/-1.2
        5      +0         +0         +0
        15     -0.9/-2.0  -0.8/-1.5  -0.3
        15     +0.2       +0.2       +0.2
        30     -0.5/-1.5  -0.5/-1.5  -0.2
        30     +0.7       +0.7       +0.4
        45     -0         -0         -0
        45     +0.7       +0.7       +0.6
        60     +0.7       +0.7       +0.7
        75     +0.8       +0.8       +0.8
        """,
    ),
    180: _table(
        "C3.3.8.1.3",
        "C3.3.VII",
        """
        alpha  F          G          H
        5      -2.3/-2.5  -1.3/-2.0  -0.8/-1.2
        15     -2.5/-2.8  -1.3/-2.0  -0.9/-1.2
        30     -1.1/-2.3  -0.8/-1.5  -0.8
        45     -0.6/-1.3  -0.5       -0.7
        60     -0.5/-1.0  -0.5       -0.5
        75     -0.5/-1.0  -0.5       -0.5
        """,
    ),
    90: _table(
        "C3.3.8.1.3",
        "C3.3.VIII",
        """
        alpha  Fa         Fb         G          H          I
        5      -2.1/-2.6  -2.1/-2.4  -1.8/-2.0  -0.6/-1.2  -0.5
        15     -2.4/-2.9  -1.6/-2.4  -1.9/-2.5  -0.8/-1.2  -0.7/-1.2
        30     -2.1/-2.9  -1.3/-2.0  -1.5/-2.0  -1.0/-1.3  -0.8/-1.2
        45     -1.5/-2.4  -1.3/-2.0  -1.4/-2.0  -1.0/-1.3  -0.9/-1.2
        60     -1.2/-2.0  -1.2/-2.0  -1.2/-2.0  -1.0/-1.3  -0.7/-1.2
        75     -1.2/-2.0  -1.2/-2.0  -1.2/-2.0  -1.0/-1.3  -0.5
        """,
    ),
}
"""By wind direction: 0° has the low eave upwind. Fa is the high corner and Fb the low one."""

DUOPITCH = {
    0: _table(
        "C3.3.8.1.4",
        "C3.3.XI",
        """
        alpha  F          G          H          I     J
        -45    -0.6       -0.6       -0.8       -0.7  -1.0/-1.5
        -30    -1.1/-2.0  -0.8/-1.5  -0.8       -0.6  -0.8/-1.4
        -15    -2.5/-2.8  -1.3/-2.0  -0.9/-1.2  -0.5  -0.7/-1.2
        -5     -2.3/-2.5  -1.2/-2.0  -0.8/-1.2  -0.6  -0.6
        -5     .          .          .          +0.2  +0.2
        5      -1.7/-2.5  -1.2/-2.0  -0.6/-1.2  -0.6  -0.6
        5      +0         +0         +0         .     +0.2
        15     -0.9/-2.0  -0.8/-1.5  -0.3       -0.4  -1.0/-1.5
        15     +0.2       +0.2       +0.2       +0    +0
        30     -0.5/-1.5  -0.5/-1.5  -0.2       -0.4  -0.5
        30     +0.7       +0.7       +0.4       +0    +0
        45     -0         -0         -0         -0.2  -0.3
        45     +0.7       +0.7       +0.6       +0    +0
        60     +0.7       +0.7       +0.7       -0.2  -0.3
        75     +0.8       +0.8       +0.8       -0.2  -0.3
        """,
    ),
    90: _table(
        "C3.3.8.1.4",
        "C3.3.XII",
        """
        alpha  F          G          H          I
        -45    -1.4/-2.0  -1.2/-2.0  -1.0/-1.3  -0.9/-1.2
        -30    -1.5/-2.1  -1.2/-2.0  -1.0/-1.3  -0.9/-1.2
        -15    -1.9/-2.5  -1.2/-2.0  -0.8/-1.2  -0.8/-1.2
        -5     -1.8/-2.5  -1.2/-2.0  -0.7/-1.2  -0.6/-1.2
        5      -1.6/-2.2  -1.3/-2.0  -0.7/-1.2  -0.6
        15     -1.3/-2.0  -1.3/-2.0  -0.6/-1.2  -0.5
        30     -1.1/-1.5  -1.4/-2.0  -0.8/-1.2  -0.5
        45     -1.1/-1.5  -1.4/-2.0  -0.9/-1.2  -0.5
        60     -1.1/-1.5  -1.2/-2.0  -0.8/-1.0  -0.5
        75     -1.1/-1.5  -1.2/-2.0  -0.8/-1.0  -0.5
        """,
    ),
}

HIPPED = _table(
    "C3.3.8.1.5",
    "C3.3.XIV",
    """
    alpha  F          G          H          I     J          K          L          M          N
    5      -1.7/-2.5  -1.2/-2.0  -0.6/-1.2  -0.3  -0.6       -0.6       -1.2/-2.0  -0.6/-1.2  -0.4
    5      +0         +0         +0         .     .          .          .          .          .
    15     -0.9/-2.0  -0.8/-1.5  -0.3       -0.5  -1.0/-1.5  -1.2/-2.0  -1.4/-2.0  -0.6/-1.2  -0.3
    15     +0.2       +0.2       +0.2       .     .          .          .          .          .
    30     -0.5/-1.5  -0.5/-1.5  -0.2       -0.4  -0.7/-1.2  -0.5       -1.4/-2.0  -0.8/-1.2  -0.2
    30     +0.5       +0.7       +0.4       .     .          .          .          .          .
    45     -0         -0         -0         -0.3  -0.6       -0.3       -1.3/-2.0  -0.8/-1.2  -0.2
    45     +0.7       +0.7       +0.6       .     .          .          .          .          .
    60     +0.7       +0.7       +0.7       -0.3  -0.6       -0.3       -1.2/-2.0  -0.4       -0.2
    75     +0.8       +0.8       +0.8       -0.3  -0.6       -0.3       -1.2/-2.0  -0.4       -0.2
    """,
)
"""For either direction. Every zone is read at the pitch of the windward face."""
