"""Canopies, walls, signboards, cylinders and dynamics, against the codes' tables and closed forms."""

import math

import pytest
from structure_jobs import building, loads, q_p, structure, v_r, value, values
from support import assert_calculator_test

approx = pytest.approx


def canopy(roof, pitch, **keys):
    return structure("canopy", length=20, width=8, height=4, roof={"type": roof, "pitch": pitch}, **keys)


def codes(calculation):
    return [caution.code for caution in calculation.trace.warnings]


@pytest.mark.parametrize(
    ("roof", "pitch", "blockage", "down", "up"),
    [
        ("monopitch", 0, 0, 0.2, -0.5),
        ("monopitch", 30, 0, 1.2, -1.8),
        ("monopitch", 15, 0.4, 0.7, -1.25),
        ("monopitch", 30, 1, 1.2, -1.4),
        ("duopitch", -20, 0, 0.2 + 1.4 / 3, -0.7),
        ("duopitch", 30, 0, 0.9, -1.1),
        ("duopitch", 1, 0, 0.2 + 0.7 / 30, -0.52),
        ("duopitch", 15, 1, 0.55, -1.4),
        ("monopitch", 15, None, 0.7, -1.4),
        ("monopitch", 30, None, 1.2, -1.8),
    ],
)
def test_canopy_coefficients(roof, pitch, blockage, down, up):
    calculation = canopy(roof, pitch, blockage=blockage)
    assert values(calculation, "c_F", "sign", theta=0) == approx({"down": down, "up": up})
    along = -0.5 - 0.9 * (1 if blockage is None else blockage)
    assert values(calculation, "c_F", "sign", theta=90) == approx({"down": 0.2, "up": along})
    emptier = {(30, 1): ["emptier_canopy", "emptier_zones"], (15, 0.4): ["emptier_zones"]}
    assert codes(calculation) == emptier.get((pitch, blockage), [])


def test_a_monopitch_canopy_in_each_load_case():
    calculation, rise = canopy("monopitch", 30, blockage=0, dynamic_factor=1.1), 8 / math.sqrt(3)
    cases, q = loads(calculation).cases, 1.1 * q_p(4 + rise)
    assert [(case.theta, case.sign) for case in cases] == [
        (t, s) for t in (0, 180, 90) for s in ("down", "up")
    ]
    for case, c_F in zip(cases, (1.2, -1.8, 1.2, -1.8, 0.2, -0.5), strict=True):
        assert (case.F_x.value, case.F_z.value) == approx((c_F * q * 20 * rise, -c_F * q * 160))
        place = {0: (2, 4 + rise / 4), 180: (2, 4 + 3 * rise / 4), 90: (5, 4 + rise / 2)}[case.theta]
        assert (case.x[0].value, case.z.value) == approx(place)
    assert value(calculation, "base_shear") == approx(1.8 * q * 20 * rise)
    assert (value(calculation, "load.U_max"), value(calculation, "load.U_min")) == approx((288 * q, -192 * q))
    assert value(calculation, "load.F_fr") == approx(0.04 * q / 1.1 * 2 * 20 * math.hypot(8, rise))


@pytest.mark.parametrize(("pitch", "up"), [(20, -0.9), (-20, -0.7)])
def test_a_duopitch_canopy_with_both_slopes_loaded_and_each_alone(pitch, up):
    calculation, rise = canopy("duopitch", pitch, blockage=0), 4 * math.tan(math.radians(pitch))
    cases = {c.slopes: c for c in loads(calculation).cases if (c.theta, c.sign) == (0, "up")}
    p = up * q_p(4 + max(rise, 0))
    assert {name: c.F_z.value for name, c in cases.items()} == approx(
        {"both": -p * 160, "windward": -p * 80, "leeward": -p * 80}
    )
    assert (cases["windward"].F_x.value, cases["leeward"].F_x.value) == approx(
        (p * 20 * rise, -p * 20 * rise)
    )
    assert [step.value for step in (*cases["both"].x, cases["both"].z)] == approx([2, 6, 4 + rise / 2])


@pytest.mark.parametrize(
    ("bays", "down", "up"), [(1, 1, 1), (2, 2, 1.6), (3, 2.9, 2.3), (4, 3.8, 3), (7, 3.8 + 2.1, 3 + 2.1)]
)
def test_several_bays_are_reduced_only_across_the_ridges(bays, down, up):
    one, several = canopy("duopitch", 10, blockage=0.5), canopy("duopitch", 10, blockage=0.5, bays=bays)
    for theta, sign, factor in ((0, "down", down), (0, "up", up), (90, "up", bays)):
        at = {"theta": theta, "sign": sign, "slopes": "both"}
        assert value(several, "load.F_z", **at) == approx(factor * value(one, "load.F_z", **at))
    assert value(several, "load.F_fr") == approx(bays * value(one, "load.F_fr"))


def test_a_flat_canopy_is_a_monopitch_one_of_no_pitch():
    flat = structure("canopy", length=20, width=8, height=4, roof="flat", blockage=0)
    assert (value(flat, "load.U_max"), value(flat, "base_shear")) == approx((0.5 * q_p(4) * 160, 0))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"length": 3}, [2.3, 1.4]),
        ({"length": 6}, [2.3, 1.4, 1.2]),
        ({"length": 9}, [2.75, 1.7, 1.35, 1.2]),
        ({"length": 10}, [2.9, 1.8, 1.4, 1.2]),
        ({"length": 15}, [3.15, 1.95, 1.55, 1.2]),
        ({"length": 50}, [3.4, 2.1, 1.7, 1.2]),
        ({"length": 50, "return_length": 5}, [2.1, 1.8, 1.4, 1.2]),
        ({"length": 50, "return_length": 1}, [2.75, 1.95, 1.55, 1.2]),
        ({"length": 50, "solidity": 0.8}, [1.2] * 4),
        ({"length": 50, "solidity": 0.85}, [1.75, 1.425, 1.325, 1.2]),
    ],
)
def test_wall_coefficients(keys, expected):
    zones = loads(structure("wall", height=2, **keys)).zones
    assert [zone.coefficients["c_net"].value for zone in zones] == approx(expected)
    assert sum(zone.length.value for zone in zones) == approx(keys["length"])


def test_a_parapet_takes_the_wind_at_its_top():
    wall, q = structure("wall", length=20, height=2, base_height=18), q_p(20)
    assert values(wall, "load.l_zone", "zone") == approx({"A": 0.6, "B": 3.4, "C": 4, "D": 12})
    force = 2 * q * (3.4 * 0.6 + 2.1 * 3.4 + 1.7 * 4 + 1.2 * 12)
    assert (value(wall, "base_shear"), value(wall, "load.M")) == approx((force, force))
    wall = structure("wall", length=30, height=3)
    assert value(wall, "load.m_line", zone="D") == approx(1.2 * q_p(3) * 4.5)


@pytest.mark.parametrize(("width", "clearance"), [(6, 8), (6, 1), (3.99, 0)])
def test_signboard(width, clearance):
    sign, z = structure("signboard", width=width, height=4, clearance=clearance), clearance + 2
    force = 1.8 * q_p(z) * width * 4
    found = [value(sign, name) for name in ("base_shear", "load.M", "load.M_t")]
    assert found == approx([force, force * z, force * width / 4])


def dynamic_factor(b, h, n, xi, z):
    """EN 1991-1-4 Annex B in its own form, with the logarithmic decrement and the site's CNR profiles."""
    log = math.log(max(z, 5) / 0.1)
    v_m, I_v, L = v_r(50) * 0.2 * log, 1 / log, 300 * (max(z, 5) / 200) ** 0.55
    f = n * L / v_m
    R_h, R_b = (1 / x - (1 - math.exp(-2 * x)) / (2 * x * x) for x in (4.6 * h * f / L, 4.6 * b * f / L))
    B2 = 1 / (1 + 0.9 * ((b + h) / L) ** 0.63)
    R2 = math.pi**2 / (2 * 2 * math.pi * xi) * 6.8 * f / (1 + 10.2 * f) ** (5 / 3) * R_h * R_b
    root = math.sqrt(2 * math.log(600 * max(0.08, n * math.sqrt(R2 / (B2 + R2)))))
    return (1 + 2 * max(3, root + 0.6 / root) * I_v * math.sqrt(B2 + R2)) / (1 + 7 * I_v), root


def test_each_direction_of_a_building_has_its_own_mode():
    tower = building(40, 25, 100, frequency=0.4, frequency_along_length=0.6, damping="2 %", strouhal=0.12)
    expected = {0: dynamic_factor(40, 100, 0.4, 0.02, 60)[0], 90: dynamic_factor(25, 100, 0.6, 0.02, 60)[0]}
    assert values(tower, "c_d", "theta") == approx(expected)
    # Vortices push it sideways, in the other mode.
    assert values(tower, "load.v_cr", "theta") == approx({0: 0.6 * 40 / 0.12, 90: 0.4 * 25 / 0.12})


def test_the_floors_of_the_dynamic_factor():
    low = building(300, 300, 6, frequency=0.1, damping=0.2)
    c_d, root = dynamic_factor(300, 6, 0.1, 0.2, 5)
    assert (value(low, "c_d", theta=0), value(low, "load.s", theta=0)) == approx((c_d, root))
    assert value(low, "load.nu", theta=0) == 0.08


def test_a_flexible_signboard():
    sign = structure("signboard", width=6, height=4, clearance=18, frequency=1.5, damping=0.01)
    assert value(sign, "c_d") == approx(dynamic_factor(6, 4, 1.5, 0.01, 20)[0])


def test_where_the_dynamic_factor_comes_from():
    common = building(30, 30, 80)["c_d[structure=s]"]
    assert (common.value, common.reference.clause) == (1, "3.3.9")
    assert canopy("monopitch", 5)["c_d[structure=s]"].details["source"] == "default"
    given = building(30, 30, 90, dynamic_factor=0.95)
    assert given["c_d[structure=s]"].details["source"] == "override"
    assert "low_dynamic_factor" in codes(given)


def test_only_a_square_building_has_a_strouhal_number_of_its_own():
    dynamics = {"frequency": 0.5, "damping": 0.02}
    assert value(building(20, 20, 50, **dynamics), "load.v_cr", theta=0, mode=1) == approx(100)
    assert not building(20, 21, 50, **dynamics).find("load.v_cr")


def cylinder(**keys):
    return structure(
        "cylinder", **{"height": 30, "diameter": 1, "finish": "rust", "dynamic_factor": 1} | keys
    )


def basic(diameter, roughness, z):
    x = diameter * math.sqrt(2 * q_p(z) / 1.25) / 15e-6 / 1e6
    if (falling := 0.11 / x**1.4) >= 1.2:
        return 1.2
    rising = 1.2 + 0.18 * math.log10(10 * max(roughness / diameter, 1e-5)) / (1 + 0.4 * math.log10(x))
    return max(falling, rising, 0.4)


@pytest.mark.parametrize(
    ("diameter", "millimetres", "regime"),
    [
        (0.059, 0.002, 1.2),
        (0.065, 0.002, None),
        (0.1, 0.002, None),
        (0.16, 0.002, 0.4),
        (3, 0.002, None),
        (1, 9.9, None),
    ],
)
def test_drag_through_the_critical_range(diameter, millimetres, regime):
    pole = cylinder(diameter=diameter, finish=None, roughness=f"{millimetres} mm", segments=1)
    c_f0 = value(pole, "load.c_f0", section=1, segment=1)
    assert c_f0 == approx(basic(diameter, millimetres / 1000, 30))
    assert c_f0 == regime if regime else 0.4 < c_f0 < 1.2


def test_a_surface_rougher_than_the_chart_takes_its_greatest_value():
    step = cylinder(diameter=0.19, segments=1)["load.c_f0[structure=s,section=1,segment=1]"]
    assert (step.value, step.reference.basis) == (1.2, "convention")


def test_roughness_of_each_finish():
    millimetres = {
        0.0015: "glass",
        0.002: "polished_metal",
        0.006: "fine_paint",
        0.02: "spray_paint",
        0.05: "bright_steel",
        0.2: "cast_iron galvanised_steel smooth_concrete",
        0.5: "planed_wood",
        1: "rough_concrete",
        2: "sawn_wood rust",
        3: "brickwork",
    }
    for k, finishes in millimetres.items():
        for finish in finishes.split():
            assert value(cylinder(finish=finish, segments=1), "load.k") == approx(k / 1000)


@pytest.mark.parametrize(
    ("height", "diameter", "slenderness", "psi"),
    [
        (10, 10, 1, 0.6),
        (10, 1.05, 9.5238, 0.69788),
        (32.5, 2.5, 11.05, 0.71084),
        (60, 2, 21, 0.78055),
        (60, 0.5, 70, 0.91127),
    ],
)
def test_end_effect(height, diameter, slenderness, psi):
    pole = cylinder(height=height, diameter=diameter, segments=1)
    assert [value(pole, name) for name in ("load.lambda_", "load.psi")] == approx(
        [slenderness, psi], abs=1e-4
    )


def test_a_stepped_and_tapered_mast():
    sections = [{"top": 10, "diameter": 2}, {"top": 30, "diameter": 1.4, "top_diameter": 0.6}]
    modes = [{"frequency": 5, "height": 15}, {"frequency": 9, "height": 10}]
    mast = structure(
        "cylinder",
        sections=sections,
        segments=2,
        finish="rust",
        frequency=1,
        damping=0.01,
        higher_modes=modes,
    )
    b_m = (20 + 20) / 30
    factor = (0.45 + 0.25 * math.log10((1 - 0.3 * 15 / 35) * 30 / b_m)) * dynamic_factor(
        b_m, 30, 1, 0.01, 18
    )[0]
    pieces = [(0, 5, 2), (5, 10, 2), (10, 20, 1.2), (20, 30, 0.8)]
    forces = {(a + z) / 2: q_p(z) * b * basic(b, 0.002, z) * factor * (z - a) for a, z, b in pieces}
    assert value(mast, "base_shear") == approx(sum(forces.values()))
    assert value(mast, "load.M") == approx(sum(z * F for z, F in forces.items()))
    assert value(mast, "load.M_z", section=2, segment=1) == approx(5 * forces[15] + 15 * forces[25])
    assert values(mast, "load.v_cr", "mode") == approx({1: 0.6 / 0.2, 2: 5 * 1.2 / 0.2, 3: 9 * 2 / 0.2})
    assert_calculator_test(mast.record)


def test_a_mode_is_screened_against_ten_times_the_return_period():
    v_m = v_r(500) * 0.2 * math.log(300)
    modes = [{"frequency": 0.2 * v_m * 1.001}]
    mast = cylinder(frequency=0.2 * v_m * 0.999, higher_modes=modes)
    assert values(mast, "load.vortex", "mode") == {1: "assess", 2: "clear"}
    assert codes(mast) == ["vortex_no_mass"]
    assert codes(cylinder()) == ["vortex_unscreened"]


@pytest.mark.parametrize(
    ("Sc", "severity"), [(4.9, "dangerous"), (5.1, "sensitive"), (29.9, "sensitive"), (30.1, "mild")]
)
def test_scruton_number(Sc, severity):
    # Sc = 2 δ m / (ρ b²), with δ = 2πξ.
    mast = cylinder(diameter=2, frequency=1, damping=0.005, mass=Sc * 1.25 * 4 / (2 * 2 * math.pi * 0.005))
    assert value(mast, "load.Sc", mode=1) == approx(Sc)
    assert value(mast, "load.scruton", mode=1) == severity
    assert codes(mast)[-1] == "vortex_fatigue"
