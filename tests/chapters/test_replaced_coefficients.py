"""Coefficients given in place of ours. Expected values are closed forms."""

import pytest
from structure_jobs import building, q_p, structure, value
from support import assert_calculator_test

from reportgen.chapters.frame import compose
from reportgen.errors import Refusal
from reportgen.writers.html import html

approx = pytest.approx


def given(name, number, **place):
    return {"replaces": name, "coefficient": {"value": number, "reason": "Tunnel report 12"}, **place}


def box(*coefficients):
    return building(30, 20, 10, coefficients=list(coefficients))


def test_a_global_coefficient_reaches_the_resultants_of_its_direction_alone():
    job = box(given("c_pe", 1.1, zone="windward", theta=0))
    assert value(job, "base_shear", theta=0) == approx((1.1 + 0.4) * q_p(10) * 300)
    assert value(job, "base_shear", theta=90) == value(box(), "base_shear", theta=90)
    assert value(job, "load.c_replaced", theta=0, zone="windward", sign="pressure", of="c_pe") == 0.75
    assert [warning.code for warning in job.trace.warnings] == ["coefficient_replaced"]
    assert_calculator_test(job.record)


def test_the_sign_of_the_value_chooses_the_case():
    job = box(given("c_pe_10", -0.5, zone="i"), given("c_pe_1", -0.6, zone="i"), given("c_pi", 0.1))
    assert value(job, "load.p_min", theta=0, zone="I", area=1) == approx((-0.6 - 0.1) * q_p(10))
    assert value(job, "load.p_max", theta=0, zone="I", area=1) == approx((0.2 + 0.3) * q_p(10))
    assert [warning.code for warning in job.trace.warnings] == ["coefficient_lowered"]


CANOPY = {"length": 10, "width": 5, "height": 3, "roof": {"type": "monopitch", "pitch": 12}}
POLE = {"height": 8, "diameter": 0.2, "finish": "galvanised_steel", "dynamic_factor": 1}


@pytest.mark.parametrize("detail", ["short", "full"])
@pytest.mark.parametrize(
    ("kind", "keys", "coefficient"),
    [
        ("canopy", CANOPY, given("c_F", -1.9)),
        ("canopy", CANOPY, given("c_p_net", -3.3, zone="C")),
        ("canopy", CANOPY, given("c_p_net", 1.5, zone="A")),
        ("canopy", CANOPY, given("c_fr", 0.05)),
        ("wall", {"length": 20, "height": 2}, given("c_p_net", 3.3, zone="A")),
        ("signboard", {"width": 6, "height": 3, "clearance": 2}, given("c_F", 1.5)),
        ("cylinder", POLE, given("c_F", 1.3)),
    ],
)
def test_every_kind_uses_it_and_prints_its_source(kind, keys, coefficient, detail):
    job = structure(kind, **keys, coefficients=[coefficient])
    (source,) = job.find("load.c_given")
    assert any(source in step.ancestry() for step in job if step.unit in ("N", "N/m^2"))
    assert not any(used.name == "load.c_replaced" for step in job for used in step.uses.values())
    assert "Tunnel report 12" in html(compose(job, "it", detail=detail))


@pytest.mark.parametrize(
    ("coefficients", "advice"),
    [
        ([{"replaces": "c_pe", "coefficient": 0.9, "zone": "windward"}], "needs its source"),
        ([given("c_F", 1.2)], "has no c_F; replaces may be c_pi, c_fr, c_pe, c_pe_10 or c_pe_1"),
        ([given("c_pe", -1.2)], "several zones have this coefficient; give zone: side, leeward"),
        ([given("c_pe", -1.2, zone="windward")], "no c_pe of this sign"),
        ([given("c_pe", 1.2, zone="windward", theta=45)], "and theta 0 or 90"),
        ([given("c_pe_1", -3, zone="F")], "replace both"),
        ([given("c_pe_10", -3, zone="F"), given("c_pe_1", -2, zone="F")], "smaller in size"),
        ([given("c_pi", 0.1), given("c_pi", 0.3)], "an earlier item"),
        ([given("c_fr", -0.02)], "the other sign"),
    ],
)
def test_refusals(coefficients, advice):
    with pytest.raises(Refusal, match=r"coefficients\[\d\]") as refusal:
        box(*coefficients)
    assert advice in str(refusal.value)
