"""Photovoltaic modules on roofs and canopies. Expected values are closed forms on the codes' tables."""

import math
import re

import pytest
from structure_jobs import building, loads, q_p, structure, value
from test_load_cases import assert_statics

from reportgen.chapters.frame import compose
from reportgen.chapters.structures.building.photovoltaic.drawing import modules_drawing
from reportgen.chapters.structures.shared.canvas import SIZE
from reportgen.document import Label, Sheet
from reportgen.document.blocks import Paragraph, Worked
from reportgen.document.inline import plain_text
from reportgen.errors import Refusal

TESTED = {"up": -1.2, "down": 0.8, "reason": "Report 7 of the maker"}
TILTED = {"type": "tilted", "module_area": 2, "tilt": 15, "height": 0.5, "coefficient": TESTED}
PARALLEL, INTEGRATED = ({"type": type, "module_area": 2} for type in ("parallel", "integrated"))


def worst(calculation, sign):
    forces = [force for force in loads(calculation).modules.forces if force.sign == sign]
    return max(forces, key=lambda force: force.F.value * (1 if sign == "down" else -1))


def summary(calculation):
    blocks = calculation.results["structures"].chapter(Sheet("en")).summary
    return " ".join(plain_text(block.text) for block in blocks if isinstance(block, Paragraph))


def table(pitch, mounting="ground", roof="monopitch", width=4, height=1, **keys):
    modules = {"type": mounting, "module_area": 2, **keys}
    roof = {"type": roof, "pitch": pitch}
    return structure("canopy", length=20, width=width, height=height, roof=roof, photovoltaic=modules)


@pytest.mark.parametrize(
    ("keys", "z"),
    [
        ({}, 12.5),
        ({"base_height": 10}, 22.5),
        ({"parapet": {"height": 1}}, 13),
        ({"parapet": {"height": 1.1, "solidity": 0.3}, "base_height": 10}, 23.1),
        ({"roof": {"type": "flat", "edge": {"type": "parapet", "height": 1}}}, 13),
        ({"roof": {"type": "flat", "edge": {"type": "parapet", "height": 0.3}}}, 12.5),
    ],
)
def test_a_given_coefficient_takes_the_highest_of_roof_parapet_and_module(keys, z):
    roof = building(40, 20, 12, photovoltaic=TILTED, **keys)
    for sign in ("up", "down"):
        F, force, tilt = 2 * TESTED[sign] * q_p(z), worst(roof, sign), math.radians(15)
        assert [force.F.value, force.F_v.value, force.F_h.value] == pytest.approx(
            [F, F * math.cos(tilt), F * math.sin(tilt)]
        )
        assert force.c.given.reason == TESTED["reason"]


def test_parallel_modules_may_rise_above_the_ridge():
    modules = PARALLEL | {"coefficient": TESTED, "above_ridge": 0.2}
    force = worst(building(14, 10, 6, "duopitch", 45, photovoltaic=modules), "up")
    assert [force.p.value, force.tilt.value] == pytest.approx([-1.2 * q_p(11.2), 45])


@pytest.mark.parametrize(("area", "c_pe"), [({}, -2.5), ({"fixing_area": 2}, -2.5 + 0.7 * math.log10(2))])
def test_integrated_modules_are_the_roof(area, c_pe):
    """Zones F and I of a flat roof, with c_pi = +0.2 and −0.3."""
    roof = building(40, 20, 8, photovoltaic=INTEGRATED | area)
    assert worst(roof, "up").F.value == pytest.approx(2 * (c_pe - 0.2) * q_p(8))
    assert worst(roof, "down").F.value == pytest.approx(2 * (0.2 + 0.3) * q_p(8))


def test_the_estimate_takes_the_worst_external_coefficient_and_warns():
    """At 30°, zone G along the ridge has −2.0, and F and G across it +0.7."""
    house = building(14, 10, 6, "duopitch", 30, photovoltaic=PARALLEL)
    q = q_p(6 + 5 * math.tan(math.radians(30)))
    assert [worst(house, sign).p.value for sign in ("up", "down")] == pytest.approx([-2 * q, 0.7 * q])
    assert [warning.code for warning in house.trace.warnings] == ["modules_estimated"]


@pytest.mark.parametrize(("roof", "pitch"), [("duopitch", -15), ("duopitch", 20), ("monopitch", 12)])
def test_the_estimate_is_the_integrated_pressure_without_the_internal_one(roof, pitch):
    gap, tight = (
        loads(building(30, 12, 6, roof, pitch, photovoltaic=keys | {"fixing_area": 1.5}))
        for keys in (PARALLEL, INTEGRATED)
    )
    inside = {"up": 0.2 * gap.top.q_p.value, "down": -0.3 * gap.top.q_p.value}
    assert [force.p.value - inside[force.sign] for force in gap.modules.forces] == pytest.approx(
        [force.p.value for force in tight.modules.forces]
    )


def test_a_hipped_roof_gives_the_components_at_both_pitches():
    house = building(14, 10, 6, {"type": "hipped", "pitch": 20, "end_pitch": 30}, photovoltaic=PARALLEL)
    long, end = loads(house).modules.forces[:2]
    assert [long.F_h.value, end.F_h.value] == pytest.approx(
        [long.F.value * math.sin(math.radians(pitch)) for pitch in (20, 30)]
    )


def test_the_edge_zones_are_a_tenth_of_e():
    found = loads(building(40, 20, 12, photovoltaic=TILTED)).modules.edge_zones
    depths = {(theta, zone.label): zone.zone.depth.value for theta, zone in found}
    assert depths == pytest.approx({(0, "F"): 2.4, (0, "G"): 2.4, (90, "F"): 2, (90, "G"): 2})


def test_a_table_on_the_ground_takes_the_worse_of_no_and_full_blockage():
    """EN 1991-1-4 Table 7.6 at 15°: zone C has −2.5 and −3.0, and zone B +2.7."""
    row = table(15)
    assert [worst(row, sign).F.value for sign in ("up", "down")] == pytest.approx([-6 * q_p(5), 5.4 * q_p(5)])


def test_a_tracker_at_a_further_tilt_is_the_table_built_at_that_tilt():
    chord, tilt = 4 / math.cos(math.radians(30)), math.radians(10)
    tracker = table(30, "tracker", height=6, angles=[0, 10])
    low = 6 + chord / 4 - chord / 2 * math.sin(tilt)
    fixed = table(10, width=round(chord * math.cos(tilt), 9), height=round(low, 9))
    for name in ("base_shear", "load.U_max", "load.F_down", "load.p_fixing_min"):
        assert value(tracker, name, position=2) == pytest.approx(value(fixed, name))
    assert [force.F_h.value for force in loads(tracker).modules.forces[-8:]] == pytest.approx(
        [force.F_h.value for force in loads(fixed).modules.forces]
    )
    assert [case.name for case in loads(tracker).named_cases] == [f"V{n}" for n in range(1, 19)]
    assert "tracker_instability" in [warning.code for warning in tracker.trace.warnings]
    assert_statics(tracker)


@pytest.mark.parametrize(
    ("job", "words"),
    [
        (lambda: structure("photovoltaic"), "photovoltaic is a key, not a type"),
        (lambda: structure("Fotovoltaico"), "give type: canopy"),
        (lambda: building(20, 10, 6, "duopitch", 20, photovoltaic=TILTED), "tilted is for a flat roof"),
        (lambda: building(20, 10, 6, photovoltaic=PARALLEL), "give type tilted"),
        (lambda: building(20, 10, 6, "duopitch", 3, photovoltaic=PARALLEL), "give type tilted"),
        (lambda: building(20, 10, 6, photovoltaic=TILTED | {"coefficient": {"up": -1, "down": 1}}), "reason"),
        (lambda: building(20, 10, 6, photovoltaic=TILTED | {"coefficient": TESTED | {"up": 1}}), "under 0"),
        (lambda: building(20, 10, 6, photovoltaic=INTEGRATED | {"fixing_area": 3}), "more than a module"),
        (lambda: building(50, 50, 200, dynamic_factor=1, photovoltaic=TILTED), "200"),
        (lambda: building(20, 10, 6, photovoltaic="ground"), "for type: canopy"),
        (
            lambda: building(40, 20, 6, {"type": "vault", "rise": 4}, photovoltaic=INTEGRATED),
            "no local zones",
        ),
        (lambda: table(35), "30"),
        (lambda: table(20, roof="duopitch"), "one slope"),
        (lambda: table(20, "tracker", angles=[25]), "steepest"),
    ],
)
def test_refusals(job, words):
    with pytest.raises(Refusal, match=words):
        job()


@pytest.mark.parametrize(("language", "detail"), [("it", "full"), ("en", "short")])
def test_every_mounting_gives_its_summary(language, detail):
    for calculation in (
        building(40, 20, 12, photovoltaic=TILTED),
        building(20, 10, 6, "monopitch", 20, photovoltaic=PARALLEL | {"fixing_area": 2}),
        building(6, 4, 9, photovoltaic=INTEGRATED),
        building(30, 24, 6, {"type": "monopitch", "pitch": 15, "spans": 2}, photovoltaic=INTEGRATED),
        table(-10, "carport", "duopitch", height=3),
        table(30, "tracker", angles=[15]),
    ):
        blocks = compose(calculation, language, detail=detail).blocks
        (summary,) = (block for block in blocks if getattr(block, "name", "") == "s-modules-summary")
        assert worst(calculation, "up").F.id in [cell.step for cell in summary.rows[0]]


def test_a_table_of_modules_opens_its_summary_with_them():
    blocks = compose(table(25), "en", detail="short").blocks
    names = [name for block in blocks if (name := getattr(block, "name", "")).startswith("s-")]
    assert names[0] == "s-modules-summary"


@pytest.mark.parametrize("ends", [{}, {"overhang": 0.6}, {"end_pitch": 40}])
def test_the_strips_along_hips_are_dimensioned(ends):
    """Closed form: they are e/10 wide, with e = min(b, 2h) = 16 m for the wind onto a long side."""
    house = building(16, 11, 7, {"type": "hipped", "pitch": 25, **ends}, photovoltaic=PARALLEL)
    drawing = modules_drawing(Sheet("en"), loads(house).modules)
    sizes = [shape for shape in drawing.shapes if isinstance(shape, Label) and shape.size == SIZE]
    assert [plain_text(label.text) for label in sizes].count("1.6") == 2
    assert re.search(r"1\.600\sm on each side of the hips", summary(house))


def test_the_summary_speaks_only_of_the_strips_that_the_roof_has():
    assert "on each side of a ridge" in summary(building(30, 14, 6, "duopitch", 20, photovoltaic=PARALLEL))
    assert not re.search("ridge|hips|overhang", summary(building(40, 20, 12, photovoltaic=TILTED)))


def test_the_choice_of_the_worst_coefficient_is_told_in_words_and_not_listed():
    house = building(16, 11, 7, "hipped", 25, photovoltaic=PARALLEL)
    chosen = {force.c.uses["c_pe"].id for force in loads(house).modules.forces}
    assert chosen.isdisjoint(block.step for block in compose(house, "en").blocks if isinstance(block, Worked))
