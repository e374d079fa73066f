"""What engineers type for a structure before they look it up leads them to the right key."""

import pytest
from project_text import refusals
from structure_jobs import SITE

POLE = "type: cylinder, height: 9, diameter: 0.2, finish: galvanised_steel"
BOX = "type: building, length: 12, width: 9, height: 6"


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        (f"{BOX}, roof: {{type: hipped, pitch: 20, eaves: 60 cm}}", "the eaves is overhang"),
        ("type: signboard, width: 6, height: 3, clearance: 2, coefficient: 1.5", "[{replaces: c_F"),
        ("type: scaffold, length: 24", "a list of areas"),
        ("type: lean-to", "attached_to"),
        (f"{POLE}, dynamic_factor: 1, cross_section: octagonal", "{sides: 8}"),
        (f"{POLE}, dynamic_factor: 1, diameter_top: 0.1", "top_diameter"),
        (f"{POLE}, dynamic_factor: 1, floodlights: 2", "attachments"),
        (f"{POLE}, dynamic_factor: 1, attachments: [{{name: a, z: 9, area: 1, count: 2}}]", "list each"),
        (POLE, "under estimate"),
    ],
)
def test_the_advice(keys, advice):
    assert advice in str(refusals(f"project: {{title: T}}\n{SITE}structures: [{{name: s, {keys}}}]"))


def test_a_key_is_not_sent_deep_into_another_chapter():
    said = str(refusals(f"project: {{title: T}}\n{SITE}structures: [{{name: s, {BOX}, seed: 1}}]"))
    assert "unknown key" in said
    assert "turbulence" not in said
