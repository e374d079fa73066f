"""Canopies, lean-to canopies, parapets and balustrades. Grids are a second program's: see `grids`."""

import pytest
from grids import close, grid, outcome, scope_with

from reportgen.methods.en1991 import canopy_zones, parapets
from reportgen.methods.loads import attached_symbols, symbols
from reportgen.methods.nen1991 import lean_to
from reportgen.trace import OutOfScope
from reportgen.trace.evaluation import holds_on_paper


def canopy(form, pitch, zone):
    found = canopy_zones.net_coefficients(scope_with(symbols.SYMBOLS, pitch=pitch), form, zone)
    return found.down.number, found.empty.number, found.blocked.number


def triple(cell):
    return close(*map(float, cell.split("/")))


@grid("""
    pitch  A                B                 C
    0      0.5/-0.6/-1.5    1.8/-1.3/-1.8     1.1/-1.4/-2.2
    5      0.8/-1.1/-1.6    2.1/-1.7/-2.2     1.3/-1.8/-2.5
    10     1.2/-1.5/-2.1    2.4/-2/-2.6       1.6/-2.1/-2.7
    12     1.28/-1.62/-1.9  2.52/-2.16/-2.72  1.68/-2.26/-2.82
    15     1.4/-1.8/-1.6    2.7/-2.4/-2.9     1.8/-2.5/-3
    20     1.7/-2.2/-1.6    2.9/-2.8/-2.9     2.1/-2.9/-3
    25     2/-2.6/-1.5      3.1/-3.2/-2.5     2.3/-3.2/-2.8
    30     2.2/-3/-1.5      3.2/-3.8/-2.2     2.4/-3.6/-2.7
""")
def test_the_zones_of_a_monopitch_canopy(pitch, A, B, C):
    """A cell is downwards, upwards when empty, and upwards when blocked."""
    assert [canopy("monopitch", pitch, zone) for zone in "ABC"] == [triple(cell) for cell in (A, B, C)]


@grid("""
    pitch  A                B                C                D
    -20    0.8/-0.9/-1.5    1.6/-1.3/-2.4    0.6/-1.6/-2.4    1.7/-0.6/-0.6
    -15    0.6/-0.8/-1.6    1.5/-1.3/-2.7    0.7/-1.6/-2.6    1.4/-0.6/-0.6
    -10    0.6/-0.8/-1.6    1.4/-1.3/-2.7    0.8/-1.5/-2.6    1.1/-0.6/-0.6
    -5     0.5/-0.7/-1.5    1.5/-1.3/-2.4    0.8/-1.6/-2.4    0.8/-0.6/-0.6
    -4.9   0.6/-0.7/-1.5    1.8/-1.4/-2.4    1.3/-1.6/-2.4    0.8/-1.1/-1.5
    4.9    0.6/-0.7/-1.5    1.8/-1.4/-2.4    1.3/-1.6/-2.4    0.8/-1.1/-1.5
    5      0.6/-0.6/-1.3    1.8/-1.4/-2      1.3/-1.4/-1.8    0.4/-1.1/-1.5
    10     0.7/-0.7/-1.3    1.8/-1.5/-2      1.4/-1.4/-1.8    0.4/-1.4/-1.8
    15     0.9/-0.9/-1.3    1.9/-1.7/-2.2    1.4/-1.4/-1.6    0.4/-1.8/-2.1
    20     1.1/-1.2/-1.4    1.9/-1.8/-2.2    1.5/-1.4/-1.6    0.4/-2/-2.1
    22     1.14/-1.28/-1.4  1.9/-1.84/-2.12  1.54/-1.4/-1.56  0.44/-2/-2.06
    25     1.2/-1.4/-1.4    1.9/-1.9/-2      1.6/-1.4/-1.5    0.5/-2/-2
    30     1.3/-1.4/-1.4    1.9/-1.9/-1.8    1.6/-1.4/-1.4    0.7/-2/-2
""")
def test_the_zones_of_a_duopitch_canopy(pitch, A, B, C, D):
    """A cell is downwards, upwards when empty, and upwards when blocked."""
    assert [canopy("duopitch", pitch, zone) for zone in "ABCD"] == [triple(cell) for cell in (A, B, C, D)]


@pytest.mark.parametrize(
    ("form", "pitch"), [("monopitch", -0.1), ("monopitch", 30.1), ("duopitch", -20.1), ("duopitch", 30.1)]
)
def test_a_canopy_beyond_its_table_is_refused(form, pitch):
    with pytest.raises(OutOfScope):
        canopy(form, pitch, "A")


def test_the_disputed_entry_at_ten_degrees_counts_between_the_rows_next_to_it():
    disputed = [holds_on_paper(canopy_zones.DISPUTED, {"pitch": pitch}) for pitch in (5, 5.1, 14.9, 15)]
    assert disputed == [False, True, True, False]


@grid("""
    zone  strip
    B     3
    C     1.2
    D     2.4
""")
def test_the_strips_of_a_canopy(zone, strip):
    assert canopy_zones.STRIP_WIDTHS[zone](length=30, width=12) == close(strip)


@grid("""
    share  reach   A_down  A_up     B_down  B_up
    0.1    0.5     1.1     -0.9     0.9     -0.2
    0.1    4       1.1     -1.4     0.9     -0.5
    0.2    0.5     0.8     -0.9     0.5     -0.2
    0.2    4       0.8     -1.4     0.5     -0.5
    0.3    0.5     0.7     -0.9     0.4     -0.2
    0.3    4       0.7     -1.4     0.4     -0.5
    0.4    0.5     0.7     -1       0.3     -0.2
    0.4    4       0.7     -1.5     0.3     -0.5
    0.5    0.5     0.7     -1       0.3     -0.2
    0.5    4       0.7     -1.5     0.3     -0.5
    0.6    0.5     0.7     -1.1     0.3     -0.4
    0.6    4       0.7     -1.6     0.3     -0.7
    0.7    0.5     0.7     -1.2     0.3     -0.7
    0.7    4       0.7     -1.7     0.3     -1
    0.8    0.5     0.7     -1.4     0.3     -1
    0.8    4       0.7     -1.9     0.3     -1.3
    0.9    0.5     0.7     -1.7     0.3     -1.3
    0.9    4       0.7     -2.2     0.3     -1.6
    1      0.5     0.7     -2       0.3     -1.6
    1      4       0.7     -2.5     0.3     -1.9
    0.65   0.999   0.7     -1.15    0.3     -0.55
    0.65   1       0.7     -1.15    0.3     -0.55
    0.65   1.001   0.7     -1.1502  0.3     -0.55012
    0.65   2       0.7     -1.35    0.3     -0.67
    0.65   3.4965  0.7     -1.6493  0.3     -0.84958
    0.65   3.5     0.7     -1.65    0.3     -0.85
    0.65   3.5035  0.7     -1.65    0.3     -0.85
""")
def test_the_zones_of_a_lean_to(share, reach, A_down, A_up, B_down, B_up):
    scope = scope_with(attached_symbols.SYMBOLS, height_share=share, reach_ratio=reach)
    found = [
        lean_to.net_coefficient(scope.at(zone=zone, sign=sign), zone, sign).number
        for zone in "AB"
        for sign in ("down", "up")
    ]
    assert found == close(A_down, A_up, B_down, B_up)


def test_a_lean_to_names_the_rows_that_it_reads():
    """The row at 0.9 lies on the line between its neighbours, so that only its name shows it."""
    scope = scope_with(attached_symbols.SYMBOLS, height_share=0.9, reach_ratio=2)
    lean_to.net_coefficient(scope, "A", "up")
    rows = [scope[name].details["row"] for name in ("c_deep", "c_shallow")]
    assert rows == ["A, up, h1/d1 ≤ 1, 0.9", "A, up, h1/d1 ≥ 3.5, 0.9"]


@grid("""
    length  width  strip
    10      3      0.75
    1       3      0.5
""")
def test_the_end_zone_of_a_lean_to(length, width, strip):
    assert lean_to.END_ZONE(length=length, width=width) == close(strip)


@grid("""
    solidity  openwork
    0.7992    yes
    0.8       no
    0.8008    no
""")
def test_an_open_parapet_is_a_lattice(solidity, openwork):
    assert outcome(parapets.OPENWORK, solidity=solidity) is openwork


@grid("""
    c_wall  c_p_net
    2.1     2.1
    1.7     2
""")
def test_the_least_coefficient_of_a_balustrade(c_wall, c_p_net):
    assert parapets.BALUSTRADE_COEFFICIENT(c_wall=c_wall) == close(c_p_net)
