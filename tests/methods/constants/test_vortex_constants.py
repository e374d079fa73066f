"""Vortex shedding, galloping and ovalling. Grids are a second program's: see `grids`."""

import pytest
from grids import close, grid, numbers, outcome, printed_conditions, scope_with

from reportgen.methods.en1991 import properties
from reportgen.methods.en1991.vortex import amplitude, circle, forces, galloping, ovalling, rectangle
from reportgen.methods.en1991.vortex.symbols import SYMBOLS
from reportgen.trace import ArrayScope, OutOfScope


@grid("""
    Re       c_lat0    C_c         K_a
    99900    0.7       0.02        2
    100000   0.7       0.02        2
    100100   0.7       0.0199907   1.99907
    299700   0.7       0.00977023  0.977023
    300000   0.7       0.00976091  0.976091
    300300   0.699022  0.00975159  0.975159
    400000   0.418415  0.0070797   0.70797
    499500   0.200979  0.00500932  0.500932
    500000   0.2       0.005       0.5
    500500   0.2       0.00500721  0.500721
    700000   0.2       0.00742713  0.742713
    999000   0.2       0.00999278  0.999278
    1e6      0.2       0.01        1
    1.001e6  0.2       0.01        1
    4.995e6  0.2       0.01        1
    5e6      0.2       0.01        1
    5.005e6  0.200144  0.01        1
    7e6      0.248543  0.01        1
    9.99e6   0.299856  0.01        1
    1e7      0.3       0.01        1
    1.001e7  0.3       0.01        1
""")
def test_the_constants_of_a_circle(Re, c_lat0, C_c, K_a):
    rules = circle.BASIC_LATERAL_COEFFICIENT, circle.EXCITATION, circle.AERODYNAMIC_DAMPING
    assert [rule(Re=Re) for rule in rules] == close(c_lat0, C_c, K_a)


@grid("""
    d_b  St
    0.5  0.12
    1    0.12
    1.5  0.09
    2    0.06
    2.5  0.06
    3    0.06
    3.2  0.096
    3.5  0.15
    4    0.136667
    5    0.11
    7    0.102
    10   0.09
""")
def test_the_strouhal_number_of_a_rectangle(d_b, St):
    scope = scope_with(SYMBOLS, d_b=d_b)
    assert outcome(rectangle.CHARTED, d_b=d_b) is True
    assert rectangle.strouhal(scope, scope["d_b"]).number == close(St)


@pytest.mark.parametrize("d_b", [0.499, 10.01])
def test_a_rectangle_beyond_the_chart_has_no_strouhal_number(d_b):
    scope = scope_with(SYMBOLS, d_b=d_b)
    assert outcome(rectangle.CHARTED, d_b=d_b) is False
    with pytest.raises(OutOfScope):
        rectangle.strouhal(scope, scope["d_b"])


def test_the_constants_of_a_square():
    """The second program's values."""
    scope = scope_with(SYMBOLS)
    rectangle.basic_lateral_coefficient(scope, ())
    rectangle.square_constants(scope, ())
    assert numbers(scope, "c_lat0 C_c K_a") == (1.1, 0.04, 6)


@grid("""
    h      v_cr    asked
    5.994  10      no
    6      10      no
    6.006  10      yes
    30     24.975  yes
    30     25.025  no
""")
def test_where_en_asks_for_the_amplitude(h, v_cr, asked):
    shaft = {"h": h, "b": 1, "v_cr": v_cr, "v_reach": amplitude.REACH(v_m=20)}
    found = [outcome(amplitude.REQUIRED, screening=screening, **shaft) for screening in ("assess", "clear")]
    assert found == (["en", "en"] if asked else ["circolare", "neither"])


def shaft(h, n, Sc, v_m=25):
    """A circular shaft of 1.5 m and 400 kg/m, with a life of the usual length."""
    air = {"rho": 1.25, "nu_air": 15e-6, "v_m": v_m}
    scope = scope_with(SYMBOLS, h=h, b=1.5, n=n, Sc=Sc, mass=400, life=amplitude.USUAL_LIFE, **air)
    circle.strouhal(scope)
    scope.work(amplitude.CRITICAL_VELOCITY, amplitude.REYNOLDS_NUMBER)
    scope.work(circle.BASIC_LATERAL_COEFFICIENT, amplitude.LATERAL_COEFFICIENT)
    scope.work(amplitude.LIFETIME, amplitude.MODAL_VELOCITY)
    return scope


@grid("""
    h   n    Sc  v_m  z_j   c_lat  L_b      K_w       y          N
    8   1    10  25   4     0.2    6        0.6       0.0722222  1.65804e8
    30  1    10  25   25.5  0.2    6        0.6       0.0722222  1.65804e8
    90  0.3  20  25   85.5  0.7    6        0.271     0.0570856  5.60737e7
    90  0.3  4   25   85.5  0.7    7.61975  0.334652  0.352469   5.60737e7
    90  0.3  1   25   85.5  0.7    12       0.488     2.05593    5.60737e7
    60  2.4  5   20   55.5  0.12   6        0.385875  0.0557375  10000
    60  3.2  5   20   55.5  0      6        0.385875  0          10000
""")
def test_the_first_mode_by_method_1(h, n, Sc, v_m, z_j, c_lat, L_b, K_w, y, N):
    scope = shaft(h, n, Sc, v_m)
    scope.apply(amplitude.CORRELATION_HEIGHT)
    amplitude.first_mode_factor(scope)
    amplitude.by_method_1(scope)
    amplitude.load_cycles(scope, 1)
    assert numbers(scope, "z_j c_lat L_b K_w y N") == close(z_j, c_lat, L_b, K_w, y, N)
    assert printed_conditions(scope)[-1] == "abs(L_next - L_b) < 0.001"  # Regression: the limit is our own.


def test_a_higher_mode_by_method_1():
    """The second program's value."""
    assert amplitude.higher_mode_by_method_1(shaft(60, 2, 8)).number == close(0.0972222)


@grid("""
    n    Sc  t         sigma_y     k_p      y          delta_lock  N
    0.3  4   0.277754  0.509998    1.42179  0.72511    0.0506294   2.80368e7
    0.3  13  0.9027    0.188896    2.19834  0.415257   0.0506294   2.80368e7
    0.3  40  2.77754   0.00603603  4.04193  0.0243972  0.0506294   2.80368e7
    1.5  11  0.875352  0.21289     2.11814  0.450932   0.0441786   8.68704e6
    1.5  14  1.11408   0.0221254   2.86922  0.0634828  0.0441786   8.68704e6
""")
def test_the_first_mode_by_method_2(n, Sc, t, sigma_y, k_p, y, delta_lock, N):
    scope = shaft(40, n, Sc)
    scope.work(circle.EXCITATION, circle.AERODYNAMIC_DAMPING, *amplitude.LOCK_IN_DAMPING)
    assert amplitude.by_method_2(scope) is scope["y"]
    amplitude.load_cycles(scope, 2)
    assert numbers(scope, "t sigma_y k_p y delta_lock N") == close(t, sigma_y, k_p, y, delta_lock, N)


@grid("""
    mode  F_h      V        M
    1     6316.55  84220.6  2.52662e6
    2     6316.55  54827.6  458834
    3     6316.55  32088.1  163725
""")
def test_the_inertia_forces_at_the_base(mode, F_h, V, M):
    scope = ArrayScope({"h": 40, "n": 2, "mass": 400, "y": 0.1, "zeta": properties.CHIMNEY_EXPONENT})
    assert scope.work(forces.TOP_FORCE, *forces.AT_THE_BASE[mode]) == close(F_h, V, M)


@grid("""
    mode  level  moment
    2     0      0.0453834
    2     0.3    0.0143889
    2     0.6    0.0310182
    2     0.9    0.00420383
    3     0      0.0162082
    3     0.3    0.0106557
    3     0.6    0.00852428
    3     0.9    0.00369658
""")
def test_the_forces_at_the_nodes_give_the_moments_of_a_higher_mode(mode, level, moment):
    arms = {node: forces.node_level(node)(h=1) - level for node in range(forces.NODES + 1)}
    found = sum(forces.node_share(mode, node) * arm for node, arm in arms.items() if arm > 0)
    assert abs(found) == close(moment)


@grid("""
    mode  shear
    2     0.216968
    3     0.127213
""")
def test_the_forces_at_the_nodes_give_the_base_shear_of_a_higher_mode(mode, shear):
    assert sum(forces.node_share(mode, node) for node in range(forces.NODES + 1)) == close(shear)


def test_steel_is_as_the_method_describes_it():
    assert ovalling.STEEL == {"modulus": 210e9, "poisson": 0.3, "density": 7850}


def test_the_lowest_frequency_of_a_higher_mode():
    """Regression: the limits are our own."""
    assert forces.LEAST_FREQUENCY_RATIO == {2: 3, 3: 9}


def test_the_moment_of_forces_across_the_wind():
    """Statics by hand: forces towards +Y at 0°, and towards +X at 90°, in right-handed axes."""
    assert {theta: rule(M=6) for theta, rule in forces.OVERTURNING.items()} == {0: -6, 90: 6}
    assert {theta: rule(F=2, level=3) for theta, rule in forces.NODE_MOMENT.items()} == {0: -6, 90: 6}


@grid("""
    d_b     a_G  v_G
    0.4995  10   4
    0.5     0.7  57.1429
    0.5005  1.2  33.3333
    0.999   1.2  33.3333
    1       1.2  33.3333
    1.001   1.7  23.5294
    1.4985  1.7  23.5294
    1.5     1.7  23.5294
    1.5015  2    20
    1.998   2    20
    2       2    20
    2.002   10   4
    -       10   4
""")
def test_the_onset_of_galloping(d_b, a_G, v_G):
    """A dash is a section that is no rectangle."""
    scope = scope_with(SYMBOLS, d_b=d_b or 0, b=1, n=2, Sc=10)
    factor = scope.apply(galloping.RECTANGLE_FACTOR) if d_b else galloping.other_section_factor(scope)
    assert (factor.number, scope.apply(galloping.ONSET_VELOCITY).number) == close(a_G, v_G)


def test_the_margins_against_galloping():
    """EN eq. E.19 and E.20, from the method's description."""
    assert galloping.LEAST_ONSET(v_m=20) == close(25)
    assert [galloping.EDGE_OF_INTERACTION(v_G=v_G, v_cr=10) for v_G in (9.9, 10)] == close(7, 15)


@grid("""
    lining  n_o      v_o
    0       5.33518  29.6399
    30      4.38889  24.3827
""")
def test_the_ovalling_of_a_steel_shell(lining, n_o, v_o):
    scope = ArrayScope(ovalling.STEEL, {"b": 2, "thickness": 0.008, "lining": lining, "St": 0.18})
    scope.apply(ovalling.LINED_MASS if lining else ovalling.BARE_MASS)
    assert scope.work(ovalling.FREQUENCY, ovalling.CRITICAL_VELOCITY) == close(n_o, v_o)


def test_the_force_on_a_stretch_of_the_first_mode():
    """The second program's shear and moment at 10 m, less those at 30 m."""
    scope = ArrayScope({"h": 40, "n": 2, "mass": 400, "y": 0.1, "zeta": 2, "z_a": 10, "z_b": 30})
    expected = close(34214.6, 23.0769)
    scope.work(forces.TOP_FORCE, *forces.AT_THE_BASE[1], forces.TOP_ACCELERATION)
    assert scope.work(*forces.STRETCH) == expected
    assert scope.work(forces.FORCE_OF_A_STRETCH, forces.CENTROID) == expected


def test_the_damping_of_lock_in_makes_t_one():
    """Closed form: Sc is 4π·m·ξ/(ρ·b²), and t is Sc/(4π·K_a)."""
    scope = ArrayScope({"K_a": 2, "rho": 1.25, "b": 1.5, "mass": 400})
    assert scope.work(*amplitude.LOCK_IN_DAMPING)[-1] == close(2 * 1.25 * 1.5**2 / 400)


def test_the_greater_amplitude_governs_and_any_radius_is_a_rounded_corner():
    assert [outcome(amplitude.GREATER, y_1=y_1, y_2=0.2) for y_1 in (0.3, 0.2)] == [1, 2]
    assert [outcome(rectangle.ROUNDED, corner_radius=radius) for radius in (0, 0.001)] == [False, True]
