"""Input that is possible but unlikely: the key that a refusal names, and what the sheet then says."""

import pytest
from structure_jobs import loads, structure

from reportgen.chapters.structures.cylinder.drawing_plan import plan_view
from reportgen.document import Label
from reportgen.errors import Refusal
from reportgen.review.terminal import linear

POLE = {"finish": "glass", "dynamic_factor": 1}
RAISED = {"length": 5, "attached_to": {"height": 9}, "base_height": 195}
BOARD = {"width": 4, "height": 2, "clearance": 3, "dynamic_factor": 1}


@pytest.mark.parametrize(
    ("kind", "keys", "blamed"),
    [
        (
            "cylinder",
            POLE | {"base_height": 100, "sections": [{"top": 150, "diameter": 5}]},
            "sections[1].top",
        ),
        ("balustrade", RAISED | {"height": 1}, "attached_to.height"),
        ("canopy", RAISED | {"height": 3, "width": 2, "roof": "flat"}, "attached_to.height"),
        ("signboard", BOARD | {"damping": 0.02}, "damping"),
        ("signboard", BOARD | {"frequency": 2, "damping": 0.02}, "frequency"),
    ],
)
def test_a_refusal_names_the_key_to_change(kind, keys, blamed):
    with pytest.raises(Refusal) as refusal:
        structure(kind, **keys)
    assert [problem.key for problem in refusal.value.problems] == [f"structures[1].{blamed}"]


@pytest.mark.parametrize(("second", "warned"), [(0.5, True), (2, False), (12, False)])
def test_a_further_mode_below_the_first_is_warned_of(second, warned):
    job = structure(
        "cylinder", **POLE, height=20, diameter=0.5, frequency=2, higher_modes=[{"frequency": second}]
    )
    assert ("mode_below_the_first" in [warning.code for warning in job.trace.warnings]) == warned


@pytest.mark.parametrize(
    ("foot", "top", "labels"), [(0.6, 0.2, ["D = 0.6", "D_top = 0.2"]), (0.2, 0.6, ["D_max = 0.6"])]
)
def test_the_plan_calls_only_the_diameter_at_the_foot_by_its_symbol(foot, top, labels):
    job = structure("cylinder", **POLE, height=5, diameter=foot, top_diameter=top)
    plan = plan_view(job.wording("en"), loads(job))
    texts = [linear(shape.text) for shape in plan.shapes if isinstance(shape, Label)]
    assert [text for text in texts if text.startswith("D")] == labels
