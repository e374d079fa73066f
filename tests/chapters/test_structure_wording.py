"""What the sheets of structures must say, so that a designer applies the loads without a mistake."""

import csv
import io
import re

import pytest
import yaml
from structure_jobs import loads, q_p, structure
from support import ROOT, example

from reportgen.chapters.frame import compose
from reportgen.chapters.frame.symbols import page_contents
from reportgen.document import Sheet
from reportgen.document.blocks import Paragraph, Table, Worked, texts
from reportgen.document.inline import plain_text
from reportgen.errors import translated
from reportgen.trace import Role
from reportgen.writers.csv_tables import csv_tables

STRUCTURES = ROOT / "reportgen" / "chapters" / "structures"
BOARD = {"width": 6, "height": 3, "clearance": 2.5}
LAMP = {"name": "lamp", "z": 5, "area": 0.3, "coefficient": {"value": 1.2, "reason": "Test"}}
PANELS = [{"top": 6, "width": 1, "solidity": 0.25}]
CARRIERS = {
    "signboard": BOARD,
    "cylinder": {"height": 6, "diameter": 0.2, "finish": "galvanised_steel", "dynamic_factor": 1},
    "lattice": {"plan": "square", "members": "round", "dynamic_factor": 1, "panels": PANELS},
}
CHIMNEY = {"height": 40, "diameter": 2, "finish": "galvanised_steel", "frequency": 1.15, "damping": 0.005}


def chapter(calculation):
    return calculation.results["structures"].chapter(Sheet("en"))


def words(blocks):
    return " ".join(" ".join(plain_text(text) for block in blocks for text in texts(block)).split())


def table(blocks, name):
    (found,) = (block for block in blocks if isinstance(block, Table) and block.name == name)
    return found


def column(found, heading):
    (index,) = (i for i, one in enumerate(found.columns) if heading in plain_text(one.heading))
    return [row[index].value for row in found.rows]


def test_no_sentence_of_a_sheet_names_a_key_of_the_project_file():
    files = [path for path in STRUCTURES.rglob("*.py") if "keys" in path.name]
    keys = {key for path in files for key in re.findall(r"(\w+): Annotated", path.read_text("utf-8"))}
    assert {"mass", "strouhal", "galloping_factor"} <= keys
    named = []
    for path in STRUCTURES.rglob("*messages.yaml"):
        messages = {} if "building" in path.parts else yaml.safe_load(path.read_text("utf-8"))
        for name, both in messages.items():
            it, en = (re.sub(r"\$.*?\$|\{.*?\}", "", both[language]) for language in ("it", "en"))
            found = keys & set(re.findall(r"\w{3,}", it)) - {"area", "zone"}  # These two are Italian too.
            found |= set(re.findall(r"\w+_\w+|\bkeys?\b|\bchiav[ei]\b", f"{it} {en}"))
            named += [(name, found)] if found and not name.endswith(".hint") else []
    assert named == []


def test_a_lean_to_has_one_sign_in_its_summary_and_in_its_load_cases():
    pages = chapter(structure("canopy", length=6, width=4, height=3, roof="flat", attached_to={"height": 9}))
    down, up = column(table(pages.summary, "s-lean-to-wall"), "shear")
    assert down > 0 > up
    assert column(table(pages.body, "s-named-cases"), "downwards") == [down, up]


def test_a_free_canopy_says_that_its_vertical_resultant_has_the_other_sign():
    pages = chapter(structure("canopy", length=6, width=4, height=3, roof="flat"))
    assert "is positive upwards, unlike the loads" in words([table(pages.body, "s-named-cases")])


@pytest.mark.parametrize("attachments", [{}, {"attachments": [LAMP]}])
def test_a_signboard_has_a_case_for_each_side_of_its_centre(attachments):
    """Closed form: 1.8 q_p A, a quarter of the width from the centre."""
    body = chapter(structure("signboard", **BOARD, **attachments)).body
    torque = 1.8 * q_p(4) * 18 * 1.5
    assert column(table(body, "s-named-cases"), "about") == pytest.approx([torque, -torque])
    rows = table(body, "s-loads-force").rows
    assert [row[3].value for row in rows if row[1].value == "board"] == ["1.5", "4.5"]


@pytest.mark.parametrize("kind", CARRIERS)
@pytest.mark.parametrize("offset", [{}, {"offset": 0.5}])
def test_the_couple_of_an_offset_is_listed_in_both_senses(kind, offset):
    calculation = structure(kind, **CARRIERS[kind], attachments=[LAMP | offset])
    text = words(chapter(calculation).body)
    assert ("+Z and −Z, in turn" in text) == ("with all its couples reversed" in text) == bool(offset)
    exported = csv_tables(compose(calculation, "en"))[".load-cases.csv"].decode("utf-8-sig")
    assert {row["reverse_couples"] for row in csv.DictReader(io.StringIO(exported))} == {str(len(offset))}


@pytest.mark.parametrize(
    "name",
    ["steel-chimney", "shapes/square-post", "shapes/octagonal-mast", "shapes/tank", "shapes/carport"],
)
def test_a_short_sheet_defines_each_symbol_of_its_formulas(name):
    """An operand is an input, has a line of its own, or is in a remark, a paragraph or a table."""
    calculation = example(ROOT / "projects" / f"{name}.yaml")
    blocks = list(compose(calculation, "it", detail="short").blocks)
    lines = [block for block in blocks if isinstance(block, Worked)]
    others = [block for block in blocks if isinstance(block, Paragraph | Table)]
    prose = page_contents(calculation, [*others, *(Paragraph(line.remark) for line in lines)])
    worked = [calculation[line.step] for line in lines]
    defined, sheet = {step.quantity for step in (*worked, *prose.steps)}, Sheet("it")
    own = [step for step in worked if step.formula and "structure" in step.at]
    operands = [step.uses[key] for step in own for key in step.formula.operands]
    derived = {step.quantity for step in operands if not step.given and step.role is not Role.ENTRY}
    assert [one.symbol for one in derived - defined if sheet.symbol(one) not in prose.symbols] == []


def test_the_summary_gives_a_replaced_coefficient_and_the_one_that_it_replaces():
    given = {"replaces": "c_F", "coefficient": {"value": 1.5, "reason": "Test"}}
    summary = chapter(structure("signboard", **BOARD, coefficients=[given])).summary
    assert "= 1.5 in place of the standard’s 1.80" in words(summary)


@pytest.mark.parametrize("shell", [{}, {"thickness": 0.012}])
def test_a_chimney_without_a_mass_says_so_first_and_has_no_amplitude(shell):
    calculation = structure("cylinder", **CHIMNEY, **shell)
    pages, missing = chapter(calculation), "equivalent mass per metre is not given"
    (warning,) = calculation.warnings()
    assert missing in words(pages.summary[:1]) and missing in words(pages.body) and missing in warning.message
    assert [case.name for case in loads(calculation).named_cases] == ["V1"]


def test_a_value_is_an_override_only_where_the_method_has_one_of_its_own():
    def source(calculation, symbol):
        (step,) = (step for step in calculation.trace if step.given and step.quantity.symbol == symbol)
        return step.details["source"]

    assert source(structure("lattice", **CARRIERS["lattice"]), "c_d") == "given"
    assert source(structure("signboard", **BOARD, dynamic_factor=1.1), "c_d") == "override"
    shaft = {**CHIMNEY, "strouhal": 0.15}
    assert source(structure("cylinder", **shaft, cross_section={"sides": 8}), "St") == "given"
    assert source(structure("cylinder", **shaft), "St") == "override"


def test_a_vibrating_shaft_states_the_life_of_its_cycles_and_which_verdict_prevails():
    pages = chapter(example(ROOT / "projects" / "shapes" / "square-post.yaml"))
    assert "counted over a life of 50 years" in words(map(Paragraph, pages.assumptions))
    assert "the assessment of the amplitude below prevails" in words(pages.body)


@pytest.mark.parametrize(
    ("name", "caution"),
    [("everyday/scaffold", "are not added to them"), ("shapes/carport", "the load cases already have it")],
)
def test_a_summary_says_what_must_not_be_counted_twice(name, caution):
    assert caution in words(chapter(example(ROOT / "projects" / f"{name}.yaml")).summary)


def test_only_the_terminal_names_the_key_that_answers_a_warning():
    calculation = structure("cylinder", **CHIMNEY)
    (warning,) = calculation.warnings()
    assert warning.message.endswith("force. Give mass, with damping.")
    assert translated(warning.message, "it").endswith("le forze. Indicare mass, con damping.")
    assert "Give mass" not in words(compose(calculation, "en").blocks)


def test_a_semicolon_parts_two_conditions_that_have_decimal_commas():
    blocks = compose(structure("cylinder", **CHIMNEY), "it").blocks
    assert re.search(r"< ?1,2; k", words(blocks))
