"""`explain` takes what a checker reads on the sheet. Values are those printed in a report of 0.1.0."""

import io
import json
import re
import sys
from functools import cache

import pytest
from click.testing import CliRunner
from support import EXAMPLES, ROOT, example, run
from tampering import A, step_of, trace_of

from reportgen.cli import main
from reportgen.cli.language import terminal_language
from reportgen.review.explain import query
from reportgen.review.explain.layout import Layout, ancestry
from reportgen.review.explain.step_text import StepText
from reportgen.review.explain.tree import explain
from reportgen.review.recalculated import Recalculated
from reportgen.review.sources import read_source
from reportgen.stored.steps import StoredTrace

SHED = ROOT / "tests" / "formats" / "1" / "building.pdf"
SHEAR = "base_shear[structure=Capannone,theta=0]"
UPLIFT = "load.U_max[structure=Capannone,theta=90]"
SIDE = "load.p_e[structure=Capannone,sign=suction,theta=0,zone=side]"
Q_P = "q_p[case=design,z=8.76326980708]"


@cache
def shed():
    return Recalculated(read_source(SHED).trace)


def governing(typed, source=None):
    source = source or shed()
    return query.ranked(source, query.find(source, typed), "en")[0]


def with_project(text):
    record = shed().trace.record
    return StoredTrace({**record, "project": {**record["project"], "text": text}})


@pytest.mark.parametrize(
    ("id", "spellings"),
    [
        (SHEAR, ["V", "base_shear", "taglio alla base", "BASE SHEAR", "V = 354,6 kN", "V[Θ=0°]"]),
        (SHEAR, ["354,6", "354.6 kN", "35460 daN", "354600", "354,6·10³ N", "354.6e3", "355 kN"]),
        ("base_shear[structure=Capannone,theta=90]", ["taglio alla base 90", "V(90)", "133,3"]),
        (UPLIFT, ["sollevamento", "uplift", "sollev", "Umax", "934,1"]),
        (Q_P, ["qp", "Q_P", "q_p[case=design,z=8.763]", "qp(z=8,8 m)", "pressione cinetica di picco"]),
        (Q_P, ["801,9", "802 N/m²", "80,19 daN/m2", "0.8019 kN/m^2", "0,802"]),
        (SIDE, ["-682,0", "−682.0 N/m²", "-0,682 kN/m²", "682,0"]),
        ("load.M[structure=Capannone,theta=90]", ["M", "1539 kN·m", "1539 kNm", "momento ribaltante"]),
        ("load.pitch[structure=Capannone]", ["α", "alpha", "10°"]),
        ("rho", ["ρ", "densita dell'aria", "Densità", "air density"]),
        ("coast_distance", ["110 km"]),
    ],
)
def test_what_the_sheet_prints_finds_the_governing_step(id, spellings):
    assert {typed: governing(typed) for typed in spellings} == dict.fromkeys(spellings, id)


def test_what_only_a_table_names_is_found():
    job = example(ROOT / "projects" / "industrial-shed.yaml")
    source = Recalculated(StoredTrace(job.record), job)
    assert job[governing("R_Z", source)].value == job[UPLIFT].value
    assert "load.R_Y[structure=Capannone,sign=suction,theta=90]" in query.find(source, "V5")
    assert {job[id].at.get("region") for id in query.find(source, "R3")} == {None, "R3"}


def test_a_subscript_with_a_comma():
    assert {shed().trace.steps[id].name for id in query.find(shed(), "cpe,10")} == {"c_pe_10"}


@pytest.mark.parametrize("typed", ["354,6 N/m²", "354,9", "V = 801,9", "q_p[z=8.75]", "", "=", "1e99"])
def test_a_near_miss_is_not_taken_for_a_step(typed):
    assert query.find(shed(), typed) == {}


def test_the_answer_for_a_script_and_in_italian():
    first, *rest = run("explain", SHED, "taglio", "alla", "base", "--lang", "it").stdout.splitlines()
    assert first == f"{SHEAR} = 354.6e3 N  Taglio alla base dovuto alle pressioni"
    text = "\n".join(rest)
    for words in ("V = 354,6 kN", "max(V_1; V_2)", "theta=90] = 133,3 kN", "H = 7 m", "riga 14"):
        assert words in text


def test_a_negative_value_is_no_flag_and_a_wrong_flag_is_no_value():
    assert json.loads(run("explain", SHED, "-682,0", "--json").stdout)["governing"] == SIDE
    assert "No such option" in run("explain", SHED, "V", "--jsno").stderr


def test_depth_opens_levels():
    explanation = explain(shed().trace, Q_P, "")
    one, two = ("\n".join(explanation.lines(depth=depth)) for depth in (1, 2))
    assert ["q_r = 390.6" in one, "v_r = 25.00" in one, "v_r = 25.00" in two] == [True, False, True]
    assert all("Air density" in text for text in (one, two))


def test_the_projects_units_are_followed():
    text = shed().trace.project_text.replace(
        "project:\n", "project:\n  units: {pressure: kN/m2, force: daN}\n"
    )
    answer = str(explain(with_project(text), "V", ""))
    assert ["V = 3546" in answer, "q_p = 0.8019 kN/m²" in answer] == [True, True]


def test_a_decision_reads_as_on_the_sheet():
    assert "The site lies over 40 km from the coast" in str(explain(shed().trace, "exposure_category", ""))


def test_a_project_that_is_refused_leaves_the_trace_its_own_words():
    trace = with_project("a_later_key: 1")
    assert governing("base shear", Recalculated(trace)).startswith("base_shear")
    assert "V = 354.6 kN" in str(explain(trace, "V", ""))
    decision = " ".join(str(explain(trace, "exposure_category", "")).split())
    assert "zone: 1; site at sea: no; roughness class: C; d > 40000, that is 110000 > 40000" in decision


def test_a_step_of_a_later_release_is_given_as_stored():
    record = trace_of(A)
    step_of(record, "c_e[z=20]").update(name="new.{x}$", symbol="", expression="later(z_c)")
    text = str(explain(StoredTrace(record), "q_p[z=20]", ""))
    assert "new.{x}$: " in text
    assert "= later(z_c)" in text


@pytest.mark.parametrize("project", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_step_takes_at_most_80_lines_in_the_sheets_notation(project):
    text = StepText(Recalculated(StoredTrace(example(project).record), example(project)), "it")
    steps = list(text.steps.values())
    # Steps of one formula that rest on as many others give trees of one shape.
    shapes = {(s.name, s.expression, s.condition, len(ancestry(text.steps, [s.id]))): s for s in steps}
    for step in shapes.values():
        lines = list(Layout(text, None, False).answer([step, *steps[:9]], 2))
        assert len(lines) + 2 <= 80, step.id
        own = "\n".join(lines).partition("Altri passaggi")[0]
        # The sheet itself calls the places of two sensors x_1 and x_2.
        unnamed = "" if "(x_2 − x_1)²" in own else r"|\bx_\d\b"
        assert not re.findall(r"\*\*|==|\de-?\d+ |True|False" + unnamed, own), step.id
        assert "…" not in lines, step.id


@pytest.mark.parametrize(("charset", "shown"), [("cp1252", "rho · v_r²"), ("ascii", "rho * v_r^2")])
def test_a_narrow_console_gets_stand_ins(charset, shown):
    result = CliRunner(charset=charset).invoke(main, ["explain", str(A), "qp"], catch_exceptions=False)
    assert shown in result.stdout
    assert "\\u" not in result.stdout


@pytest.mark.parametrize(
    ("variables", "terminal", "language"),
    [
        ({"LANG": "it_IT.UTF-8"}, True, "it"),
        ({"LANG": "it_IT.UTF-8"}, False, "en"),
        ({"LANG": "it_IT.UTF-8", "LC_ALL": "de_DE"}, True, "en"),
        ({"LANG": "it_IT.UTF-8", "REPORTGEN_LANG": "en"}, True, "en"),
        ({"REPORTGEN_LANG": "it"}, False, "it"),
    ],
)
def test_the_language_of_the_terminal(monkeypatch, variables, terminal, language):
    for name in ("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stdout", stream)
    assert terminal_language() == language
