"""Members, lattices, silos and decks. Grids are a second program's: see `grids`."""

from math import atan2, degrees, pi

import pytest
from grids import close, grid, numbers, outcome, scope_with

from reportgen.methods.circolare2019 import lattices, silos
from reportgen.methods.en1991 import cylinders, decks, members
from reportgen.trace import ArrayScope, Given


@grid("""
    d     c_f0
    0.1   2
    0.2   2
    0.4   2.22083
    0.6   2.35
    0.65  2.37596
    0.7   2.4
    0.85  2.23669
    1     2.1
    1.5   1.83677
    2     1.65
    3     1.36237
    5     1
    7     0.951457
    10    0.9
    20    0.9
""")
def test_a_rectangle_one_metre_wide(d, c_f0):
    scope = scope_with(members.SYMBOLS, b=1, d=d)
    assert members.rectangle_coefficient(scope, scope["b"], scope["d"])["c_f0"].number == close(c_f0)


@grid("""
    d_b  radius  psi_r
    1    0       1
    1    0.1     0.75
    1    0.3     0.5
    2    0.1     1
""")
def test_rounded_corners(d_b, radius, psi_r):
    assert members.ROUNDING_FACTOR(d_b=d_b, corner_radius=radius, b=1) == close(psi_r)


def test_a_section_with_sharp_edges():
    """The second program's value."""
    scope = scope_with(members.SYMBOLS, shape="sharp")
    assert members.sharp_coefficient(scope, scope["shape"]).number == 2


@grid("""
    sides  texture  radius  Re        c_f0
    5      rough    0       100000    1.8
    6      smooth   0.1     100000    1.6
    8      rough    0       1e6       1.45
    10     rough    0       1e6       1.3
    8      smooth   0.0749  239760    1.45
    8      smooth   0.0749  240240    1.45
    8      smooth   0.0749  299700    1.45
    8      smooth   0.0749  300300    1.3
    8      smooth   0.075   199800    1.3
    8      smooth   0.075   200200    1.3
    8      smooth   0.075   699300    1.3
    8      smooth   0.075   700700    1.1
    12     smooth   0.01    199800    1.3
    12     smooth   0.01    200200    0.9
    12     smooth   0.01    1.1988e6  0.9
    12     smooth   0.01    1.2012e6  1.1
    16     smooth   0.01    100000    1.2
    16     smooth   0.01    199800    1.04848
    16     smooth   0.01    200200    0.7
    16     smooth   0.01    1.1988e6  0.7
    16     smooth   0.01    1.2012e6  1.1
    12     rough    0.01    399600    1.3
    12     rough    0.01    400000    1.3
    12     rough    0.01    400400    1.1
    13     smooth   0.01    500000    1.1
    15     smooth   0.01    500000    1.1
    17     smooth   0.01    500000    0.7
    18     smooth   0.01    500000    0.7
    19     smooth   0.01    500000    1.1
    12     smooth   0       500000    1.1
    16     smooth   0       500000    1.1
    18     smooth   0       500000    1.1
    19     rough    0       500000    1.1
""")
def test_a_polygon_one_metre_wide(sides, texture, radius, Re, c_f0):
    v = Re * 15e-6
    wind = {"v_m": v, "q_p": 1.25 * v**2 / 2, "rho": 1.25, "nu_air": 15e-6}
    scope = scope_with(members.SYMBOLS, sides=sides, texture=texture, corner_radius=radius, b=1, **wind)
    assert members.polygon_coefficient(scope)["c_f0"].number == close(c_f0)


def test_the_polygons_without_a_row_are_those_that_are_refused():
    """A square is a rectangle."""
    for sides in range(3, 30):
        if sides in (4, *members.UNTABULATED_SIDES):
            with pytest.raises(ValueError):
                outcome(members.POLYGON_ROWS, sides=sides, texture="rough", corner_radius=0, b=1)
        else:
            assert outcome(members.POLYGON_ROWS, sides=sides, texture="rough", corner_radius=0, b=1)


@grid("""
    h    slenderness  psi
    5    5            0.669897
    15   15           0.744023
    30   26.1429      0.804338
    50   35           0.836017
    60   42           0.855812
    200  70           0.911275
""")
def test_the_end_effect_of_a_member_two_metres_wide(h, slenderness, psi):
    scope = scope_with(members.SYMBOLS, h=h, b_m=2)
    cylinders.end_factor(scope, scope["h"], scope["b_m"], members.LENGTH_FACTOR)
    assert numbers(scope, "lambda_ psi") == close(slenderness, psi)


def test_a_member_between_walls():
    """The second program's values."""
    scope = scope_with(members.SYMBOLS, walled=True)
    members.walled_end_factor(scope, scope["walled"])
    assert numbers(scope, "lambda_ psi") == close(70, 0.911275)


@grid("""
    phi     c_F
    0.1     1.86667
    0.2997  1.6004
    0.3     1.6
    0.3003  1.6
    0.7992  1.6
    0.8     1.6
    0.8008  1.5992
    1       1.4
""")
def test_a_plane_lattice(phi, c_F):
    assert lattices.PLANE_COEFFICIENT(phi=phi) == close(c_F)


@grid("""
    shape  square_on  diagonal
    round  4752       5464.8
    flat   5544       6375.6
    mixed  5544       6375.6
""")
def test_a_panel_of_a_tower(shape, square_on, diagonal):
    panel = {"c_F": lattices.TOWER_COEFFICIENT[shape][0], "S_p": 2, "q_p": 900, "c_d": 1.1}
    assert (lattices.TOWER_FORCE(**panel), lattices.DIAGONAL_FORCE(**panel)) == close(square_on, diagonal)


def test_the_diagonal_of_a_square():
    assert lattices.SQUARE_DIAGONAL() == close(degrees(atan2(1, 1)))


@grid("""
    plan         phi  c_finer
    square       0.1  3.4056
    square       0.4  2.2176
    rectangular  0.1  3.4056
    rectangular  0.4  2.2176
    triangular   0.1  2.90928
    triangular   0.4  2.0064
""")
def test_the_finer_coefficient_of_a_tower(plan, phi, c_finer):
    C_1, C_2 = lattices.FINER_CONSTANTS[plan]
    assert lattices.FINER_COEFFICIENT(C_1=C_1, C_2=C_2, phi_min=phi) == close(c_finer)


@grid("""
    Re      c_pm      c_pb       a_m      a_b     c_shell   at_40      at_100     at_170
    500000  -2.2      -0.4       85       135     0.259761  -0.452371  -1.76256   -0.266667
    1e6     -2.05     -0.55      82.5     127.5   0.310144  -0.452438  -1.46268   -0.366667
    2e6     -1.9      -0.7       80       120     0.385589  -0.45      -1.17308   -0.466667
    5e6     -1.67227  -0.756932  77.1534  111.46  0.443003  -0.413528  -0.822536  -0.504622
    1e7     -1.5      -0.8       75       105     0.501594  -0.380661  -0.637658  -0.533333
    3e7     -1.5      -0.8       75       105     0.501594  -0.380661  -0.637658  -0.533333
""")
def test_the_wall_of_a_silo(Re, c_pm, c_pb, a_m, a_b, c_shell, at_40, at_100, at_170):
    scope = scope_with(silos.SYMBOLS, Re=Re)
    drag = silos.shell_coefficient(scope, silos.parameters(scope, scope["Re"]))
    assert numbers(scope, "c_pm c_pb a_m a_b c_shell") == close(c_pm, c_pb, a_m, a_b, c_shell)
    assert drag.details["parameters"] == {"intervals": 60}  # Regression: issued traces record it.
    for angle, c_pe in ((40, at_40), (100, at_100), (170, at_170)):
        here = scope.at(angle=angle)
        found = silos.wall_coefficient(here, here.input("angle", Given(angle)))
        assert found["c_pe"].number == close(c_pe)


def test_the_plan_of_a_silo_is_a_circle():
    assert silos.PLAN_AREA(b=6) == close(pi * 3**2)


@grid("""
    b    side                 traffic  floor    d_tot  c_fx     f_x    f_y   f_z    m
    0.5  none                 -        open     2      2.4      4800   1200  450    56.25
    6    none                 -        open     2      1.6      3200   800   5400   8100
    6    open                 -        open     2.6    1.80769  4700   1175  5400   8100
    6    parapet_and_barrier  -        open     3.2    1.9375   6200   1550  5400   8100
    30   open                 -        open     2.6    1.3      3380   845   27000  202500
    30   1.5                  -        solid    5      1        5000   1250  27000  202500
    12   open                 road     traffic  4      1.6      6400   1600  10800  32400
    12   open                 rail     traffic  6      1.9      11400  2850  10800  32400
    30   open                 road     traffic  4      1        4000   1000  27000  202500
""")
def test_a_deck_two_metres_deep(b, side, traffic, floor, d_tot, c_fx, f_x, f_y, f_z, m):
    """A side that is a number is a solid one of that height."""
    added = decks.OPEN_SIDES.get(side, side)
    scope = ArrayScope({"b": b, "depth": 2, "road_level": 2, "q_p": 1000, "c_d": 1})
    scope.let(c_min=decks.FLOORS[floor], c_fz=decks.LIFT_COEFFICIENT)
    empty = scope.apply(decks.EMPTY_DEPTH, d_1=added, d_2=added)
    if traffic:
        scope.apply(decks.DEPTH_WITH_TRAFFIC, d_empty=empty, d_traffic=decks.TRAFFIC_HEIGHT[traffic])
    scope.work(decks.RATIO, decks.DRAG_COEFFICIENT, decks.DRAG, decks.LONGITUDINAL)
    lift, arm = scope.work(decks.LIFT["up"], decks.ECCENTRICITY)
    assert [scope[name] for name in ("d_tot", "c_fx", "f_x", "f_y")] == close(d_tot, c_fx, f_x, f_y)
    assert (lift, lift * arm) == close(f_z, m)


def test_the_limits_at_which_a_body_is_refused_or_draws_a_warning():
    """From the methods' descriptions: C3.3.8.3, EN section 8, EN §7.6 and C3.3.8.6.1."""
    assert (silos.MOST_SLENDER, silos.ROUGHEST) == (5, 0.5e-3)
    assert (decks.LONGEST_SPAN, members.PLATE_LIKE, lattices.NEARLY_SOLID) == (200, 0.2, 0.8)
