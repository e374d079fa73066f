"""Dynamic properties, a building's response, and comfort. Grids are a second program's: see `grids`."""

from math import hypot

import pytest
from grids import close, grid, numbers, outcome, printed_conditions, scope_with

from reportgen.methods.dpt1311 import combinations, response
from reportgen.methods.en1991 import acceleration, properties
from reportgen.methods.iso10137 import comfort
from reportgen.methods.loads.sway_symbols import SYMBOLS
from reportgen.trace import ArrayScope, OutOfRange


def test_the_estimates_of_a_frequency():
    """The second program's values. EN F.2 claims the first only above 50 m."""
    assert properties.BUILDING_FREQUENCY(h=80) == close(0.575)
    assert properties.TIP_MASS_FREQUENCY(deflection=0.2) == close(1.11465)
    assert properties.LOWEST_BUILDING == 50


@grid("""
    kind              n
    steel_chimney     1.46029
    concrete_chimney  1.0222
    masonry_chimney   1.0222
""")
def test_the_frequency_of_a_chimney(kind, n):
    scope = ArrayScope({"b": 2, "h_1": 30, "h_2": 15, "weight_ratio": 0.8})
    scope.let(epsilon=properties.CHIMNEY_CONSTANT[kind])
    assert scope.work(properties.EFFECTIVE_HEIGHT, properties.CHIMNEY_FREQUENCY)[-1] == close(n)


@grid("""
    kind                delta_s
    concrete_building   0.1
    composite_building  0.08
    steel_building      0.05
    concrete_tower      0.03
    welded_stack        0.012
    insulated_stack     0.02
    brick_lined_stack   0.07
    gunite_lined_stack  0.03
    coupled_stacks      0.015
    guyed_stack         0.04
""")
def test_structural_damping(kind, delta_s):
    assert (properties.BUILDING_DECREMENT | properties.SHAFT_DECREMENT)[kind] == delta_s


@grid("""
    kind               at_18  at_20  at_24  at_26
    stack_with_liner   0.02   0.04   0.04   0.014
    stack_with_liners  0.02   0.04   0.04   0.025
""")
def test_the_damping_of_a_stack_with_liners(kind, at_18, at_20, at_24, at_26):
    assert properties.LINED_STACK_DECREMENT[kind] == {18: at_18, 20: at_20, 24: at_24, 26: at_26}


@grid("""
    n     zeta  R2         K_x      g_a      a_D
    0.06  1     6.12942    1.5      3        0.16758
    0.3   0.6   0.451791   1.34813  3.4089   0.0484639
    1.2   1.5   0.0168941  1.62501  3.79287  0.0114318
""")
def test_the_acceleration_along_the_wind(n, zeta, R2, K_x, g_a, a_D):
    wind = {"rho": 1.25, "v_m": 22, "I_v": 0.17, "z_s": 60, "z_0": 0.1}
    scope = ArrayScope(wind, {"h": 100, "z_o": 90, "b": 25, "mass": 2e5, "c_f": 1.3})
    scope.let(n=n, zeta=zeta, R2=R2)
    scope.work(*acceleration.DEVIATION, *acceleration.PEAK_FACTOR, acceleration.PEAK)
    assert (scope["K_x"], scope["g_a"], scope["a_D"]) == close(K_x, g_a, a_D)


@grid("""
    slenderness  r       u      within
    2.997        1       5      no
    3            1       5      yes
    3.003        1       5      yes
    5.994        1       5      yes
    6            1       5      yes
    6.006        1       5      no
    4            0.1998  5      no
    4            0.2002  5      yes
    4            4.995   5      yes
    4            5.005   5      no
    4            1       9.99   yes
    4            1       10     yes
    4            1       10.01  no
""")
def test_the_range_of_the_method_across_the_wind(slenderness, r, u, within):
    assert outcome(response.WITHIN_RANGE, slenderness=slenderness, r=r, u=u) is within


def tower(r, n, u, zeta):
    """A tower 20 m wide and 4 √(b d) high, at the reduced velocity u, and a floor at nine tenths of it."""
    side = 20 * r**0.5
    shape = {"b": 20, "d": 20 * r, "h": 4 * side, "z_o": 3.6 * side, "zeta": zeta, "mass": 1e5}
    scope = scope_with(SYMBOLS, **shape, n_T=n, n_M=n, xi=0.015, rho=1.25, v_h=u * n * side)
    scope.work(response.ASPECT, response.MEAN_PRESSURE, response.REDUCED_VELOCITY["M"], response.MODE_FACTOR)
    return scope


@grid("""
    r     n     u  zeta  C_L        g_L      S_L        f_L      a_L         V_L        M_L
    0.2   0.5   4  1     0.0412256  4.02086  0.0435453  3602.51  0.0270321   64443.7    1.53707e6
    0.5   0.5   8  0.6   0.093275   4.02086  0.304585   185278   1.61756     5.24046e6  1.9763e8
    1     0.01  9  1.5   0.1572     3        0.719079   356.229  0.00346634  14249.2    759956
    2     0.3   6  1     0.2216     3.89195  0.170771   264320   2.25606     1.49522e7  1.12776e9
    2.99  0.3   3  1     0.242246   3.89195  0.0341763  57204.8  0.41236     3.95665e6  3.6489e8
    3     0.3   3  1     0.2424     3.89195  0.058832   69462.5  0.543183    4.81251e6  4.4456e8
    5     0.2   2  2     0.35       3.78653  0.010533   19809.2  0.123503    1.77179e6  2.11299e8
""")
def test_the_response_across_the_wind(r, n, u, zeta, C_L, g_L, S_L, f_L, a_L, V_L, M_L):
    scope = tower(r, n, u, zeta)
    response.across_resonance(scope)
    scope.work(response.ACROSS_FORCE, response.ACROSS_ACCELERATION, *combinations.ACROSS_AT_THE_BASE)
    assert numbers(scope, "C_L g_L S_L f_L a_L V_L M_L") == close(C_L, g_L, S_L, f_L, a_L, V_L, M_L)


@grid("""
    r    u       C_M        S_M        m_M        T_0          alpha
    0.2  3       0.0213167  0.0251265  6667.57    119273       0.00142929
    0.2  5.2     0.0213167  0.0615194  27046.7    483825       0.00671931
    0.2  9       0.0213167  0.0678682  84149.7    1.50532e6    0.0211412
    0.5  3       0.0282913  0.025041   22101.5    625124       0.00393892
    0.5  5.2     0.0282913  0.0668264  92647      2.62045e6    0.0193326
    0.5  9       0.0282913  0.216252   459312     1.29913e7    0.104178
    1    3       0.0502197  0.0521687  99701.8    3.98807e6    0.012615
    1    5.2     0.0502197  0.149814   461162     1.84465e7    0.0642278
    1    9       0.0502197  0.290364   1.86984e6  7.47936e7    0.267853
    2    3       0.120868   0.0683458  531606     3.00722e7    0.0278012
    2    5.2     0.120868   0.218659   2.63363e6  1.48981e8    0.149402
    2    9       0.120868   0.160244   6.85186e6  3.876e8      0.383127
    5    3       0.471688   0.0745492  5.36732e6  4.80067e8    0.0544767
    5    5.2     0.471688   0.280198   2.88286e7  2.57851e9    0.317312
    5    9       0.471688   0.485466   1.12127e8  1.00289e+10  1.25116
    1.5  4.4955  0.0817632  0.197498   953175     4.66958e7    0.0828322
    1.5  4.5     0.0817632  0.198136   956489     4.68582e7    0.083132
    1.5  4.5045  0.0817632  0.197782   957623     4.69137e7    0.083224
    1.5  5.994   0.0817632  0.118667   1.35143e6  6.62064e7    0.114146
    1.5  6       0.0817632  0.118455   1.3531e6   6.62879e7    0.114272
    1.5  6.006   0.0817632  0.118553   1.35629e6  6.64443e7    0.114548
    2.5  6       0.166412   0.146739   5.49344e6  3.47436e8    0.220647
""")
def test_the_response_in_torsion(r, u, C_M, S_M, m_M, T_0, alpha):
    """In the last row a slower wind twists the tower more."""
    scope = tower(r, 0.4, u, 1.5)
    response.twist(scope, response.TORQUE)
    scope.work(combinations.BASE_TORQUE, response.POLAR_INERTIA)
    response.twist(scope, response.ANGULAR_ACCELERATION)
    assert numbers(scope, "C_M S_M m_M T_0 alpha") == close(C_M, S_M, m_M, T_0, alpha)


@pytest.mark.parametrize(
    ("r", "u", "conditions"),
    [(1, 3, ["r < 3", "u_M <= 4.5"]), (4, 5, ["r >= 3", "4.5 < u_M < 6"]), (4, 8, ["r >= 3", "u_M >= 6"])],
)
def test_the_printed_limits_of_the_spectra_are_those_of_the_method(r, u, conditions):
    scope = tower(r, 0.4, u, 1)
    response.across_resonance(scope)
    response.twist(scope, response.TORQUE)
    assert printed_conditions(scope) == conditions


def test_the_factors_of_the_combinations():
    """The second program's values."""
    scope = ArrayScope({"c_d": 0.95, "I_v": 0.17})
    assert scope.work(combinations.GUST_FACTOR, combinations.COMPANION_ALONG) == close(2.0805, 0.688392)
    assert combinations.ACROSS_FACTOR == {1: 0.4, 2: 1}


@grid("""
    n      office     dwelling
    0.06   0.209833   0.139889
    0.3    0.102526   0.0683504
    0.999  0.0600267  0.0400178
    1      0.06       0.04
    1.001  0.06       0.04
    1.998  0.06       0.04
    2      0.06       0.04
    2.002  0.06006    0.04004
    5      0.15       0.1
""")
def test_the_limit_of_comfort(n, office, dwelling):
    assert outcome(comfort.ON_THE_CURVE, n=n) is True
    found = [comfort.LIMIT(a_0=comfort.BASE_LIMIT[use], n=n) for use in ("office", "dwelling")]
    assert found == close(office, dwelling)


@pytest.mark.parametrize("n", [0.0599, 5.01])
def test_there_is_no_limit_of_comfort_beyond_the_chart(n):
    assert outcome(comfort.ON_THE_CURVE, n=n) is False
    with pytest.raises(OutOfRange):
        comfort.LIMIT(a_0=0.04, n=n)


def test_the_corners_of_the_chart_of_comfort():
    """A published plot of ISO 10137's chart for dwellings."""
    found = {n: comfort.LIMIT(a_0=0.04, n=n) for n in comfort.CORNERS}
    assert found == pytest.approx({0.06: 0.14, 1: 0.04, 2: 0.04, 5: 0.10}, rel=1e-3)


@grid("""
    delta_s  xi          xi_c
    0.05     0.00795775  0.00795775
    0.1      0.0159155   0.01
""")
def test_the_damping_for_comfort(delta_s, xi, xi_c):
    assert (properties.DAMPING_RATIO(delta_s=delta_s), comfort.DAMPING(xi=xi)) == close(xi, xi_c)


def test_the_equivalent_mass():
    """The second program's values, for two segments and for one floor of a chimney."""
    shaft = {"h": 40, "zeta": properties.CHIMNEY_EXPONENT}
    lower = properties.LOWEST_SEGMENT_MASS(m_i=900, z_b=25, **shaft)
    upper = properties.SEGMENT_MASS(m_i=500, z_a=25, z_b=36, **shaft)
    floor = properties.POINT_MASS(M_i=2000, z_i=30, **shaft)
    assert (lower + upper, floor) == close(333.392, 79.1016)


def test_aerodynamic_damping():
    """The second program's values."""
    scope = ArrayScope({"c_f": 1.3, "rho": 1.25, "b": 20, "v_m": 30, "n": 0.4, "mass": 1e5, "xi": 0.01})
    assert scope.work(properties.AERODYNAMIC_DECREMENT, properties.WITH_AERODYNAMIC) == close(
        0.0121875, 0.0119397
    )


def test_the_loads_on_a_storey():
    """The second program's value."""
    scope = ArrayScope({"f_L": 900, "m_M": 900, "h": 80, "z_a": 60, "z_b": 64})
    assert scope.work(combinations.STOREY_FORCE, combinations.STOREY_TORQUE) == close(2790, 2790)


@grid("""
    x  a     n    U
    D  0.03  0.3  0.539064
    L  0.05  0.5  0.682517
""")
def test_comfort_at_a_corner(x, a, n, U):
    limits = {f"a_lim_{x}": comfort.LIMIT(a_0=0.06, n=n), "a_lim_M": comfort.LIMIT(a_0=0.06, n=0.8)}
    scope = ArrayScope(limits, {"b": 30, "d": 20, "alpha": 0.002, f"a_{x}": a})
    twist, _, ratio = scope.work(comfort.FROM_TWIST[x], comfort.EQUIVALENT[x], comfort.RATIO[x])
    assert (ratio, scope.apply(comfort.AT_A_CORNER[x])) == close(U, hypot(a, twist))
