import json

import pytest
from support import EXAMPLES, ROOT, example, run
from tampering import A, B, issued, redigested, saved, trace_of

import reportgen
from reportgen.review.explain.layout import Layout
from reportgen.review.explain.step_text import StepText
from reportgen.review.explain.tree import explain
from reportgen.review.recalculated import Recalculated
from reportgen.stored.steps import StoredTrace
from reportgen.trace import Role

Q_P = "q_p[case=design,z=20]"


def test_the_tree_reaches_the_inputs_with_their_lines():
    text = run("explain", B, Q_P).stdout
    assert text.startswith(f"{Q_P} = 1280 N/m^2")
    for words in (
        "= 0.5 · ρ · v_r² · c_e",
        "= 0.5 × 1.25 × 27.00² × 2.81",
        "§3.2.7, eq. 3.9",
        "(tower-B.yaml)",
        "site.coast_distance: given, line 14",
        "Reason: Measured to the nearest shore",
        "site.air_density: default",
        "table entry: II",
    ):
        assert words in " ".join(text.split())


def test_a_project_its_trace_and_its_pdf_explain_alike(tmp_path):
    sources = A, saved(tmp_path, "a.pdf", issued(A)), saved(tmp_path, "a.json", redigested(trace_of(A)))
    assert len({run("explain", source, Q_P).stdout for source in sources}) == 1


@pytest.mark.parametrize(
    "typed",
    [
        "q_p[z=20,case=design]",
        "q_p[z=20.0]",
        "q_p[ z = 20,0 m, case=Design ]",
        f"'{Q_P}'",
        "q_p(z=20)",
        "q_p[case=design z=20]",
    ],
)
def test_an_id_as_people_and_shells_spell_it(typed):
    assert explain(StoredTrace(trace_of(A)), typed, "").roots == [Q_P]


def test_a_bare_name_or_a_key():
    assert reportgen.explain(A, "q_p").roots == ["q_p[case=design,z=10]", Q_P]
    assert reportgen.explain(A, "site.air_density").roots == ["rho"]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("q_pp", "names are q_p, "),
        ("98765,4", "no step has this value"),
        ("q_p[z=19]", f"nearest are {Q_P}, "),
        ("[", "names are"),
    ],
)
def test_an_unknown_step_gets_the_nearest(typed, words):
    result = run("explain", A, typed)
    assert (result.exit_code, words in result.stderr) == (2, True)


@pytest.mark.parametrize("project", EXAMPLES, ids=lambda path: path.stem)
def test_a_tree_holds_all_that_its_step_rests_on(project):
    job = example(project)
    text = StepText(Recalculated(StoredTrace(job.record), job), "en")
    for step in job.headline():
        explanation = explain(text.source.trace, step.id, "")
        assert explanation.steps.keys() == {ancestor.id for ancestor in step.ancestry()}
        whole = "\n".join(Layout(text, None, True).answer([text.steps[step.id]], 0))
        # The decision that selects a formula is printed in that formula's lines.
        own = (step.id for step in explanation.stored_steps.values() if step.role is not Role.BRANCH)
        assert [id for id in own if id not in whole] == []


def test_json():
    answer = json.loads(run("explain", A, "v_b", "--json").stdout)
    assert (answer["roots"], answer["steps"][-1]["value"], answer["steps"][0]["kind"]) == (
        ["v_b"],
        27,
        "input",
    )


@pytest.mark.parametrize("name", ["V_wall", "v_wall"])
def test_names_that_differ_only_in_case_are_told_apart(name):
    found = reportgen.explain(ROOT / "projects" / "everyday" / "lean-to.yaml", name)
    assert {root.partition("[")[0] for root in found.roots} == {f"load.{name}"}
