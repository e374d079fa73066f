"""Hipped, multi-span and vaulted roofs. Grids are a second program's: see `grids`."""

from math import asin, degrees, sqrt

import pytest
from grids import close, grid, outcome
from scipy.integrate import quad

from reportgen.methods.circolare2019 import hipped, local_tables, multispan, vaults
from reportgen.methods.loads import roof_geometry
from reportgen.trace import ArrayScope, OutOfRange

PITCHES = (5, 15, 30, 45, 60, 75)


@grid("""
    zone  sign      at_5       at_15      at_30      at_45      at_60      at_75
    F     suction   -1.7/-2.5  -0.9/-2    -0.5/-1.5  0/0        -          -
    F     pressure  0/0        0.2/0.2    0.5/0.5    0.7/0.7    0.7/0.7    0.8/0.8
    G     suction   -1.2/-2    -0.8/-1.5  -0.5/-1.5  0/0        -          -
    G     pressure  0/0        0.2/0.2    0.7/0.7    0.7/0.7    0.7/0.7    0.8/0.8
    H     suction   -0.6/-1.2  -0.3/-0.3  -0.2/-0.2  0/0        -          -
    H     pressure  0/0        0.2/0.2    0.4/0.4    0.6/0.6    0.7/0.7    0.8/0.8
    I     suction   -0.3/-0.3  -0.5/-0.5  -0.4/-0.4  -0.3/-0.3  -0.3/-0.3  -0.3/-0.3
    J     suction   -0.6/-0.6  -1/-1.5    -0.7/-1.2  -0.6/-0.6  -0.6/-0.6  -0.6/-0.6
    K     suction   -0.6/-0.6  -1.2/-2    -0.5/-0.5  -0.3/-0.3  -0.3/-0.3  -0.3/-0.3
    L     suction   -1.2/-2    -1.4/-2    -1.4/-2    -1.3/-2    -1.2/-2    -1.2/-2
    M     suction   -0.6/-1.2  -0.6/-1.2  -0.8/-1.2  -0.8/-1.2  -0.4/-0.4  -0.4/-0.4
    N     suction   -0.4/-0.4  -0.3/-0.3  -0.2/-0.2  -0.2/-0.2  -0.2/-0.2  -0.2/-0.2
""")
def test_the_local_coefficients_of_a_hipped_roof(zone, sign, at_5, at_15, at_30, at_45, at_60, at_75):
    cells = zip(PITCHES, (at_5, at_15, at_30, at_45, at_60, at_75), strict=True)
    expected = {pitch: tuple(map(float, cell.split("/"))) for pitch, cell in cells if cell}
    assert local_tables.HIPPED.columns[zone][sign] == expected


def test_a_hipped_roof_has_no_further_rows_or_columns():
    signs = {zone: len(column) for zone, column in local_tables.HIPPED.columns.items()}
    assert signs == dict.fromkeys("FGH", 2) | dict.fromkeys("IJKLMN", 1)
    assert local_tables.HIPPED.rows == PITCHES


def test_the_side_faces_of_a_hipped_roof():
    """The second program's values."""
    assert hipped.SIDE_FACES == {0: -0.6, 30: -1.0, 45: -1.0, 60: -0.6, 75: -0.6}


@grid("""
    pattern   first  second  later
    sawtooth  1      0.8     0.6
    ridges    1      1       0.6
    troughs   1      0.8     0.6
""")
def test_the_shelter_of_later_spans(pattern, first, second, later):
    assert multispan.FACTORS[pattern] == (first, second, later)


def test_a_sawtooth_behind_a_slope_under_pressure():
    """The second program's value."""
    assert multispan.BEHIND_PRESSURE == -0.4


def test_the_corner_of_a_span_is_a_quarter_of_e_and_at_most_half_the_span():
    assert [multispan.SPAN_CORNER(e=20, span=span) for span in (30, 8)] == [5, 4]


@grid("""
    rise_ratio  form
    0.04995     flat
    0.05        flat
    0.05005     vault
""")
def test_a_shallow_vault_is_a_flat_roof(rise_ratio, form):
    assert outcome(vaults.FORMS, rise_ratio=rise_ratio) == form


@grid("""
    rise_ratio  springing_ratio  suction   pressure     B        C
    0.0501      1                -0.9505   -            -0.7501  -0.5497
    0.07        1                -1.05     -            -0.77    -0.49
    0.0999      1                -1.1995   -            -0.7999  -0.4003
    0.1         1                -1.2      -            -0.8     -0.4
    0.1001      1                -1.2      -            -0.8001  -0.4
    0.1998      1                -1.2      -            -0.8998  -0.4
    0.2         1                -1.2      0            -0.9     -0.4
    0.2002      1                -1.1982   0.000533333  -0.9002  -0.4
    0.2997      1                -0.3027   0.265867     -0.9997  -0.4
    0.3         1                -0.3      0.266667     -1       -0.4
    0.3003      1                -         0.267467     -1.0003  -0.4
    0.5         1                -         0.8          -1.2     -0.4
    0.25        0                0.4       0.4          -0.95    -0.4
    0.25        0.2              -0.06     0.293333     -0.95    -0.4
    0.25        0.4995           -0.74885  0.1336       -0.95    -0.4
    0.25        0.5              -0.75     0.133333     -0.95    -0.4
    0.25        0.5005           -0.75     0.133333     -0.95    -0.4
""")
def test_the_arcs_of_a_vault(rise_ratio, springing_ratio, suction, pressure, B, C):
    expected = {sign: c for sign, c in (("suction", suction), ("pressure", pressure)) if c is not None}
    signs = outcome(vaults.SIGNS, rise_ratio=rise_ratio)
    assert list(expected) == (["suction", "pressure"] if signs == "both" else [signs])
    scope = ArrayScope({"rise_ratio": rise_ratio, "springing_ratio": springing_ratio})
    for sign, A in expected.items():
        assert scope.work(vaults.ON_THE_GROUND, vaults.ON_HIGH_WALLS[sign], vaults.ARC_A)[-1] == close(A)
    assert scope.work(vaults.ARC_B, vaults.ARC_C) == close(B, C)


@pytest.mark.parametrize("rise_ratio", [0.05, 0.3003])
def test_the_line_of_suction_on_a_vault_ends_with_the_chart(rise_ratio):
    with pytest.raises(OutOfRange):
        vaults.ON_HIGH_WALLS["suction"](rise_ratio=rise_ratio)


def area_and_centroid(breadth, start, end):
    area = quad(breadth, start, end)[0]
    return area, quad(lambda x: x * breadth(x), start, end)[0] / area


def test_the_centroids_of_a_hipped_face_and_of_its_overhang():
    """SciPy's integrals over the two trapezia."""
    face = area_and_centroid(lambda s: 20 - 12 * s, 0, 1)[1]
    assert roof_geometry.FACE_CENTROID(b=20, r_v=6) == close(face)
    mitred = area_and_centroid(lambda u: 20 + 2 * u, 0, 1.5)[1]
    assert roof_geometry.MITRED_CENTROID(b=20, overhang=1.5) == close(mitred)


@pytest.mark.parametrize(("z_a", "z_b"), [(5, 9), (6, 8)])
def test_the_end_wall_under_a_vault(z_a, z_b):
    """SciPy's integrals over a circle of radius 10 m, of which a chord of 16 m cuts off 4 m."""

    def chord(z):
        return 2 * sqrt(10**2 - (z + 1) ** 2)

    scope = ArrayScope({"width": 16, "b": 16, "rise": 4, "h": 9, "z_a": z_a, "z_b": z_b})
    assert scope.work(*roof_geometry.ARC) == close(10, degrees(asin(0.8)), 20 * asin(0.8))
    assert scope.work(*roof_geometry.WHOLE_SEGMENT) == close(*area_and_centroid(chord, 5, 9))
    assert scope.work(*roof_geometry.PART_OF_A_SEGMENT)[-2:] == close(*area_and_centroid(chord, z_a, z_b))
