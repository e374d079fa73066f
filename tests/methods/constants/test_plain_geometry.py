"""The halves and doubles in formulas of geometry and statics. Expected values are worked by hand."""

from math import sqrt

import pytest
from grids import close, outcome

from reportgen.methods.circolare2019 import lattices, silos, vaults
from reportgen.methods.en1991 import decks, dynamics, overhangs, parapets, walls, zones
from reportgen.methods.loads import applied, checks, elements, photovoltaic, roof_geometry
from reportgen.methods.measured import rules
from reportgen.methods.nen1991 import lean_to
from reportgen.trace import ArrayScope

# At a pitch of 60° a slope is twice as long as its plan.
SHED = {"width": 10, "length": 30, "height": 6, "h": 9, "b": 30, "d": 10, "rise": 3, "pitch": 60}
HIPS = {"hip_run": 4, "l_zone": 5, "r_v": 4, "centroid_share": 0.4, "overhang": 1, "u_G": 0.5, "alpha": 45}
PANEL = {"face_width": 3, "face_top_width": 1, "face_depth": 5, "face_top_depth": 3, "z_a": 2, "z_b": 6}
ARC = {"arc_radius": 5, "half_angle": 90, "l_4": 2}
LEAN_TO = {"v_wall": 2, "V_wall": 8, "F_fr": 3, "strip_width": 2.5}
CANOPY = {"F": 12, "F_x": 2, "F_y": 4, "F_z": 10, "x_F": 2.5, "z_F": 3, "F_fr": 1, "Z_c": 4}
CASES = [
    ([lattices.OUTLINE_AREA[True], lattices.SIDE_OUTLINE_AREA[True]], PANEL, [8, 16]),
    ([silos.ROOF_LEVEL, silos.SLENDERNESS], {"wall_height": 6, "kappa": 1}, [7.5, 1]),
    ([vaults.HALF_WAY_UP, walls.BOARD_CENTRE], {"clearance": 2}, [7.5, 5]),
    ([decks.DRAG_LEVEL], {"z": 20, "depth": 2, "d_tot": 5}, [21.5]),
    ([dynamics.RAISED_HEIGHT], {"base_height": 10, "z_min": 5}, [15.4]),
    ([overhangs.UPWIND_STRIP], {"b": 12, "overhang": 1}, [5]),
    ([parapets.AT_THE_BUILDINGS_FOOT], {"F_side": 2, "h_p": 1}, [13]),
    ([zones.HIP_STRIP, zones.SIDE_FACE_REACH], {"e": 18}, [1.8, 9]),
    (
        [zones.FRICTION_AREA[roof] for roof in ("sawtooth", "vault", "hip_ends")],
        {"l_fr": 1, "spans": 4, "arc_length": 33, "end_pitch": 60},
        [12 + 12 + 60, 12 + 33, 12 + 60],
    ),
    ([roof_geometry.PITCH_FROM_RIDGE["duopitch"]], {"ridge_height": 11}, [45]),
    ([roof_geometry.CENTRE, roof_geometry.SLOPE_RUN["duopitch"]], {"u_1": 1, "u_2": 3, "span": 8}, [-3, 4]),
    (
        [roof_geometry.RIDGE, *roof_geometry.FROM_RIDGE_LENGTH[:1], *roof_geometry.RIDGE_END],
        HIPS,
        [22, 4, 5, 26],
    ),
    ([roof_geometry.FACE_DEPTH[False], roof_geometry.SIDE_WIDTH[True]], {}, [5, 5]),
    (roof_geometry.HIPPED_FACE["windward"], HIPS, [130, -3, 78, 7.2]),
    (roof_geometry.HIPPED_FACE["leeward"], HIPS, [130, 3, -78, 7.2]),
    (roof_geometry.HIPPED_FACE["side"], HIPS, [300 - 2 * 130, 0]),
    (roof_geometry.HIPPED_OVERHANG["windward"], HIPS, [31, -5.5, 31, 5.5]),
    (roof_geometry.HIPPED_OVERHANG["leeward"], HIPS, [31, 5.5, -31, 5.5]),
    (roof_geometry.HIPPED_OVERHANG["side"], HIPS, [32 * 12 - 300 - 2 * 31, 0]),
    ([*roof_geometry.ROOF_PLAN, roof_geometry.VERGES], HIPS, [32, 12, 2]),
    (roof_geometry.OVERHANG_CENTRE.values(), HIPS, [-5.5, 5.5]),
    ([roof_geometry.OUTER_ARC, roof_geometry.ARC_HEIGHT], ARC, [5 - 5 / sqrt(2), 4 + 5 / sqrt(2)]),
    ([roof_geometry.MIDDLE_ARCS], ARC, [6]),
    ([*photovoltaic.TABLE, photovoltaic.TURNED_LOW_EDGE], {}, [20, 7.5, 7.5 - 5 * sqrt(3)]),
    ([applied.ORIGIN, *applied.CENTRES], {"bays": 3}, [0, 5, 15, 15]),
    ([applied.SIDE_MOMENT, applied.OVER_THE_SLOPE["duopitch"], applied.WINDWARD_SHARE], CANOPY, [30, 1.2, 9]),
    ([applied.CANOPY_PITCHING, *applied.CANOPY_SIDEWAYS], CANOPY, [-29, 6, 5]),
    ([applied.ZONE_TORQUE, applied.BOARD_POINT], {"F": 2, "Y_a": 1, "Y": 5, "eccentricity": 2}, [24, 3]),
    ([elements.CENTRE, elements.CUT_MOMENT], {"z_from": 2, "z_to": 8, "level": 4, "F_above": 3}, [5, 6]),
    ([elements.BOARD_SIDES["left"][0], elements.BOARD_AXIS], {"eccentricity": 2}, [7, 5]),
    ([lean_to.MIDDLE_ZONE, *lean_to.ZONE_FORCE.values()], LEAN_TO, [25, 10, 50]),
    ([*lean_to.LINE_MOMENT.values(), *lean_to.MOMENT.values()], LEAN_TO, [10, 40, 40, 160]),
    ([lean_to.FRICTION_AREA, lean_to.FRICTION_TORQUE], LEAN_TO, [1200, 15]),
]


@pytest.mark.parametrize(("formulas", "operands", "expected"), CASES)
def test_formulas_on_a_shed_of_round_sizes(formulas, operands, expected):
    assert ArrayScope(operands, SHED).work(*formulas) == pytest.approx(expected)


def test_the_least_ridge_or_slope_counts():
    assert [outcome(roof_geometry.PYRAMID, ridge_length=length) for length in (0, 0.01)] == [True, False]
    assert [outcome(lean_to.SLOPING, pitch=pitch) for pitch in (0, 0.01)] == [False, True]


def test_a_check_turns_at_a_ratio_of_one():
    ratios = 0.999, 1, 1.001
    assert [outcome(checks.OUTCOMES, ratio=ratio) for ratio in ratios] == ["met", "met", "not_met"]
    assert [outcome(checks.STRICT_OUTCOMES, ratio=ratio) for ratio in ratios] == ["met", "not_met", "not_met"]


def test_a_pair_of_sensors():
    pair = {"x_1": 1, "y_1": 1, "z_1": 1, "x_2": 3, "y_2": 4, "z_2": 7, "V_1": 10, "V_2": 14, "segments": 16}
    assert ArrayScope(pair).work(rules.DISTANCE, rules.PAIR_SPEED, rules.NOISE_FLOOR) == close(7, 12, 0.25)
    assert rules.COVARIANCE_RATIO(uw=-1, mean_speed=10) == close(-0.01)
