"""Static torsion, diagonal wind and the resultants of load cases."""

from grids import close
from scipy.integrate import quad

from reportgen.methods.loads import applied, elements, torsion
from reportgen.trace import ArrayScope


def test_static_torsion_and_diagonal_wind():
    """The second program's values (see `grids`), for a force of 1000 N on a face of 30 m."""
    scope = ArrayScope({"b": 30, "F_i": 1000, "V_p": 1000, "F_fr": 1000})
    assert scope.work(torsion.STOREY_TORQUE, torsion.BASE_TORQUE) == close(3000, 3000)
    assert scope.work(torsion.DIAGONAL_FORCE, torsion.DIAGONAL_FRICTION) == close(813, 813)


def resultants(by_direction, **values):
    return {
        theta: {rule.result_name: rule(**values) for rule in rules} for theta, rules in by_direction.items()
    }


def test_the_resultants_follow_the_wind():
    """Statics by hand, in right-handed axes."""
    assert resultants(applied.WITH_FRICTION, base_shear=10, M=40, F_fr=1, h=8) == {
        0: {"R_X": 11, "M_Y": 48},
        90: {"R_Y": 11, "M_X": -48},
        180: {"R_X": -11, "M_Y": -48},
    }
    assert resultants(applied.CANOPY_ACROSS, F_x=2, z_F=3, F_z=10, d=8, x_F=2, F_fr=1, Z_c=4) == {
        0: {"R_X": 3, "M_Y": 30},
        180: {"R_X": 1, "M_Y": -18},
    }


def test_the_torque_of_a_band_of_a_half_gable():
    """SciPy's integrals over a triangle 12 m wide, which rises from 5 m to 9 m. The band is 6 m to 7 m."""

    def breadth(z):
        return 12 * (9 - z) / 4

    arm = quad(lambda z: breadth(z) * (12 - breadth(z)) / 2, 6, 7)[0] / quad(breadth, 6, 7)[0]
    assert applied.HALF_GABLE_TORQUE(F=100, width=12, height=5, h=9, z_a=6, z_b=7) == close(100 * arm)


def test_the_height_at_which_an_attachment_draws_a_warning():
    """Regression: the limit is our own."""
    assert elements.LIKELY_REACH == 1.25
