"""How cases are judged, what counts as covered, and the dossier that says so."""

from decimal import Decimal

import pytest
from support import assert_within_margins, pdf_text, run

from reportgen.document.blocks import Table
from reportgen.document.inline import plain_text
from reportgen.methods.cnr207 import velocity
from reportgen.review.dossier import topics
from reportgen.review.dossier.assembly import dossier
from reportgen.review.dossier.coverage import formula_coverage
from reportgen.review.dossier.running import run as run_case
from reportgen.review.dossier.topics import Expected, packaged_topics, read_topic

TOPIC = """
order: 1
title: Topic
theory: [Its theory]
scope: [Its limits]
cases:
  - {{id: one, title: "A: case", comment: Why, source: A book, basis: {basis}, tolerance: 1e-3, {rest}}}
"""
SITE = r'project: "site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}\nheights: [5]"'
# c_r = 1.207 at 500 years is from the worked example of the University of Genoa's course.
DIRECT = """given: {v_b: 27, years: 500},
     work: [{do: cnr207.velocity.RETURN_FACTOR, with: {T_R: years}}, cnr207.velocity.REFERENCE_VELOCITY]"""


@pytest.fixture
def outcome(tmp_path):
    def of(*rest, basis="published"):
        (tmp_path / "topic.yaml").write_text(TOPIC.format(basis=basis, rest=", ".join(rest)), "utf-8")
        topic = read_topic(tmp_path / "topic.yaml")
        return run_case(topic, topic.cases[0])

    return of


def covered(outcome):
    return {formula for entry in formula_coverage([outcome]) if entry.cases for formula in entry.formulas}


@pytest.mark.parametrize(
    ("expected", "computed", "accepted"),
    [
        ({"value": -100, "tolerance": 0.01}, -100.9, True),
        ({"value": -100, "tolerance": 0.01}, -101.1, False),
        ({"value": -100, "tolerance": 0.01}, 100.0, False),
        ({"value": 0, "tolerance": 0.01}, 1e-9, False),
        ({"value": 0, "tolerance": 0.01, "absolute": 1e-6}, 1e-9, True),
        ({"value": 2}, 2.0000001, False),
        ({"value": 2, "tolerance": 1}, float("nan"), False),
        ({"value": "III"}, "III", True),
        ({"value": "III"}, "II", False),
        ({"value": "III"}, 3, False),
        ({"value": True}, True, True),
        ({"value": True}, False, False),
    ],
)
def test_the_tolerance(expected, computed, accepted):
    assert Expected.model_validate(expected).accepts(computed) == accepted


def test_a_value_keeps_its_published_digits_and_its_own_tolerance(outcome):
    result = outcome(DIRECT, "expect: {c_r: 1.2070, v_r: {value: 32.59, absolute: 0.001}}")
    assert result.comparisons[0].expected.value.as_tuple() == Decimal("1.2070").as_tuple()
    assert [comparison.passed for comparison in result.comparisons] == [True, False]


def test_only_a_passed_outside_result_covers_and_only_the_branch_that_it_took(outcome):
    expect = "expect: {c_r: 1.207}"
    assert velocity.RETURN_FACTOR.branches[3] in covered(outcome(DIRECT, expect))
    assert not covered(outcome(DIRECT, expect)) & {
        *velocity.RETURN_FACTOR.branches[:3],
        velocity.REFERENCE_VELOCITY,
    }
    assert not covered(outcome(DIRECT, expect, basis="own"))
    assert not covered(outcome(DIRECT, expect, basis="closed_form"))
    assert not covered(outcome(DIRECT, "expect: {c_r: 1.3}"))


def test_a_formula_that_only_fed_a_choice_is_not_covered(outcome):
    result = outcome(SITE, 'expect: {"c_r.branch[case=design]": 4}')
    assert result.passed
    assert not covered(result)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ((SITE, "expect: {v_b: 28}"), "topic/one: v_b: expected 28, computed 27.0"),
        ((SITE, "expect: {v_x: 28}"), "topic/one: v_x: expected 28, but there is no such step"),
        ((SITE.replace("zone: 3", "zone: 0"), "expect: {v_b: 27}"), "topic/one: it could not be calculated"),
    ],
)
def test_a_failed_case_gives_status_1_and_a_dossier_that_says_so(
    outcome, tmp_path, monkeypatch, case, message
):
    outcome(*case)
    monkeypatch.setattr(topics, "CASES", tmp_path)
    monkeypatch.setattr("reportgen.review.dossier.coverage.formulas", lambda: [("", velocity.BASE_VELOCITY)])
    result = run("validate", "-o", tmp_path / "out", "--lang", "en")
    assert result.exit_code == 1
    assert message in result.stderr
    text = pdf_text((tmp_path / "out" / "validation.pdf").read_bytes())
    assert "Test cases that FAIL: 1 of 1" in text
    assert "Every test case passes" not in text


def test_an_installation_without_its_cases_does_not_pass(tmp_path, monkeypatch):
    monkeypatch.setattr(topics, "CASES", tmp_path)
    result = run("validate", "-o", tmp_path / "out")
    assert result.exit_code == 2
    assert "install the program again" in result.stderr


@pytest.mark.slow
def test_the_dossier_is_written_with_input_files_that_build_takes(tmp_path):
    result = run("validate", "-o", tmp_path)
    assert result.exit_code == 0, result.output
    pdf = (tmp_path / "validation.pdf").read_bytes()
    assert_within_margins(pdf)
    for text in (pdf_text(pdf), (tmp_path / "validation.html").read_text("utf-8")):
        for words in ("Tutti i casi prova sono superati", "Campo d’impiego", "778,21", "Formule non coperte"):
            assert words in text
    projects = sorted(tmp_path.glob("validation-cases/*/*.yaml"))
    assert len(projects) == sum(bool(case.project) for topic in packaged_topics() for case in topic.cases)
    assert run("check", *projects).exit_code == 0


def test_every_formula_is_listed_once_and_our_own_values_stand_apart():
    site = packaged_topics()[0]
    outcomes = [run_case(site, case) for case in site.cases]
    tables = [block for block in dossier(outcomes, "en").blocks if isinstance(block, Table)]

    def rows(name):
        return [
            [plain_text(cell.text) for cell in row]
            for t in tables
            if t.name.startswith(name)
            for row in t.rows
        ]

    assert len(rows("covered-")) + len(rows("uncovered-")) == len(formula_coverage(outcomes))
    assert {row[2] for row in rows("outside")} == {"published", "other program"}
    assert {row[2] for row in rows("inside")} == {"own calculation"}
    assert any(row[0].startswith("Peak velocity pressure (cases: 1") for row in rows("covered-cnr"))
    assert any("0.0652" in row[1] for row in rows("uncovered-cnr"))
    q_p = [
        "q_p (design; z\u00a0=\u00a05\u00a0m)",
        "N/m²",
        "778.21",
        "777.996",
        "−0.027\u00a0%",
        "0.15\u00a0%",
        "passed",
    ]
    assert q_p in rows("case-1")
