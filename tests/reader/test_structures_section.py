"""What the ``structures`` section refuses, with the key and the range."""

import math

import pytest
from structure_jobs import SITE
from support import job

from reportgen.errors import Refusal

BOX = "type: building, length: 30, width: 20, height: 8"
CANOPY = "type: canopy, length: 10, width: 5, height: 3"
POLE = "type: cylinder, height: 20, diameter: 1, finish: rust"
RIGID = "dynamic_factor: 1"


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        (f"{BOX}, roof: {{type: duopitch, pitch: 76}}", ".roof.pitch", "at most 75"),
        (f"{BOX}, roof: {{type: duopitch, pitch: -46}}", ".roof.pitch", "at least -45"),
        (f"{BOX}, roof: {{type: duopitch, pitch: -40}}", ".roof.pitch", "reaches the ground"),
        (f"{BOX}, roof: {{type: monopitch, pitch: -10}}", ".roof.pitch", "at least 0 and at most 75"),
        (
            "type: building, length: 30, width: 16, height: 8, roof: {type: duopitch, pitch: -45}",
            ".roof.pitch",
            "reaches the ground",
        ),
        (f"{BOX}, roof: dome", ".roof.type", "flat, monopitch, duopitch, hipped or vault"),
        (
            f"{BOX}, roof: {{type: flat, edge: {{type: rounded, radius: 1.61}}}}",
            ".roof.edge.radius",
            "at most 0.2",
        ),
        (
            f"{BOX}, roof: {{type: flat, edge: {{type: chamfered, angle: 20, width: 2}}}}",
            ".roof.edge.angle",
            "at least 30 and at most 60",
        ),
        (
            f"{BOX}, roof: {{type: flat, edge: {{type: chamfered, angle: 30, width: 10}}}}",
            ".roof.edge.width",
            "under 10 m",
        ),
        ("type: building, length: 30, width: 10, height: 50.1", ".height", "h/d must be at most 5"),
        (
            "type: building, length: 10, width: 30, height: 45, roof: {type: duopitch, pitch: 30}",
            ".height",
            "length",
        ),
        ("type: building, length: 30, width: 30, height: 80.1", "", "frequency and damping are missing"),
        (
            "type: building, length: 50, width: 50, height: 199, roof: {type: duopitch, pitch: 10}, " + RIGID,
            ".height",
            "at most 200 m",
        ),
        (f"{BOX}, frequency: 1", ".damping", "missing"),
        (f"{BOX}, damping: 2 %", ".frequency", "missing"),
        (f"{BOX}, frequency_along_length: 1", ".frequency", "missing"),
        (f"{BOX}, frequency: 1, damping: 2", ".damping", "at most 0.2"),
        (f"{BOX}, mass: 500", ".mass", "unused"),
        (f"{BOX}, storeys: 2, floors: [4]", ".floors", "one of the two"),
        (f"{CANOPY}, roof: {{type: monopitch, pitch: 60 %}}", ".roof.pitch", "60 % is 30.96°"),
        (f"{BOX}, floors: 3", ".floors", "storeys: 3 for equal storeys, or floors: [3]"),
        (f"{CANOPY}, roof: flat, frequency: 2, damping: 2 %", ".frequency", "remove frequency and damping"),
        ("type: wall, length: 10, height: 2, damping: 2 %", ".damping", "give dynamic_factor"),
        ("type: signboard, width: 4, height: 4, clearance: 0.9", ".clearance", "acts as a wall"),
        (f"{BOX}, floors: [5, 3]", ".floors[2]", "from the ground up"),
        (f"{BOX}, floors: [4, 9]", ".floors[2]", "at most 8 m"),
        (f"{BOX}, dominant_opening: {{face: end, ratio: 1.5}}", ".dominant_opening.ratio", "at least 2"),
        (f"{CANOPY}, roof: {{type: monopitch, pitch: 31}}", ".roof.pitch", "at least 0 and at most 30"),
        (f"{CANOPY}, roof: {{type: duopitch, pitch: -21}}", ".roof.pitch", "at least -20 and at most 30"),
        (f"{CANOPY}, roof: flat, blockage: 1.2", ".blockage", "at least 0 and at most 1"),
        (f"{CANOPY}, roof: {{type: monopitch, pitch: 5}}, bays: 3", ".bays", "duo-pitch"),
        ("type: wall, length: 10, height: 2, solidity: 0.7", ".solidity", "at least 0.8 and at most 1"),
        ("type: wall, length: 10, height: 2, base_height: 199", ".height", "at most 200 m"),
        ("type: signboard, width: 6, height: 4, clearance: 0.9", ".clearance", "length: 6 and height: 4.9"),
        (
            f"type: signboard, width: 6, height: 4, clearance: 3, frequency: 2, {RIGID}",
            ".frequency",
            "unused",
        ),
        (POLE, "", "frequency and damping are missing"),
        (f"{POLE}, {RIGID}, frequency: 1, mass: 200", ".damping", "Scruton"),
        (f"{POLE}, {RIGID}, roughness: 1 mm", ".roughness", "one of the two"),
        (
            f"{POLE}, {RIGID}, frequency: 1, higher_modes: [{{frequency: 6, height: 21}}]",
            ".higher_modes[1].height",
            "20 m",
        ),
        (f"type: cylinder, height: 20, diameter: 1, {RIGID}", ".finish", "galvanised_steel"),
        (f"type: cylinder, height: 20, diameter: 1, roughness: 0.02, {RIGID}", ".roughness", "0.01 m"),
        (f"type: cylinder, height: 20, finish: rust, {RIGID}", ".diameter", "missing"),
        (f"type: cylinder, height: 8, diameter: 10, finish: rust, {RIGID}", ".diameter", "at least 1"),
        (
            f"type: cylinder, height: 9, sections: {{top: 9, diameter: 1}}, finish: rust, {RIGID}",
            ".height",
            "remove",
        ),
        (
            "type: cylinder, sections: [{top: 9, diameter: 1}, {top: 9, diameter: 1}], "
            f"finish: rust, {RIGID}",
            ".sections[2].top",
            "from the foot up",
        ),
        ("type: dome", ".type", "building, canopy, wall, signboard, cylinder, "),
    ],
)
def test_refusals(keys, key, words):
    with pytest.raises(Refusal) as refusal:
        job(f"{SITE}structures:\n  - {{name: s, {keys}}}\n")
    (problem,) = refusal.value.problems
    assert (problem.line, problem.key) == (4, f"structures[1]{key}")
    assert words in problem.message


def test_a_bare_roughness_is_in_metres_and_a_listed_floor_is_a_level():
    pole = f"{{name: p, type: cylinder, height: 20, diameter: 1, roughness: 0.0002, {RIGID}}}"
    calculation = job(f"{SITE}structures: [{pole}, {{name: b, {BOX}, floors: [3]}}]")
    assert calculation["load.k[structure=p]"].value == 0.0002
    assert calculation["load.level[structure=b,storey=1]"].value == 3


@pytest.mark.parametrize(
    ("typed", "slope", "warned"), [("30%", 0.3, False), ("1 %", 0.01, False), ("0.3", 0.005236036, True)]
)
def test_a_pitch_may_be_a_slope_in_per_cent(typed, slope, warned):
    carport = job(f"{SITE}structures: [{{name: s, {CANOPY}, roof: {{type: monopitch, pitch: {typed}}}}}]")
    pitch = carport["load.pitch[structure=s]"]
    assert math.tan(math.radians(pitch.value)) == pytest.approx(slope)
    assert bool(pitch.given.typed) != warned
    assert [caution.code for caution in carport.trace.warnings] == ["small_pitch"] * warned


def test_italian_words_and_units_give_the_same_loads():
    def shear(keys):
        return job(f"{SITE}structures: [{{name: s, {keys}}}]")["base_shear[structure=s,theta=0]"].value

    italian = "type: edificio, length: 3000 cm, width: 20, height: 8 m, roof: {type: due falde, pitch: 15°}"
    assert shear(italian) == shear(f"{BOX}, roof: {{type: duopitch, pitch: 15}}")
