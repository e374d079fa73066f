"""What a signed sheet says of its inputs, and how it is worded. The wordings are regression values."""

import re

import pytest
from support import ROOT, TOWER, example, job

from reportgen.chapters.frame.assembly import opening
from reportgen.chapters.project import Project
from reportgen.document.blocks import Table, texts
from reportgen.document.inline import plain_text
from reportgen.document.messages import catalogue_files, read_catalogue
from reportgen.errors import translated

SITE = "site: {zone: 3, altitude: 0, exposure_category: III}\n"
MAST = """structures:
  - name: mast
    type: lattice
    plan: square
    members: round
    dynamic_factor: 1.1
    panels: [{top: 6, width: 1.2, solidity: 0.25}, {top: 12, width: 0.9, solidity: 0.3}]
    attachments:
      - {name: dish, z: 11, area: 0.5, coefficient: {value: 1.3, reason: Maker}}
      - {name: ladder, from: 0, to: 12, area: 1, coefficient: {value: 1.2, reason: Tubes}}
"""
LINES = """heights: [10]
turbulence:
  matrix:
    frequencies: [0.1]
    lines:
      - {first: {y: 0, z: 10}, last: {y: 30, z: 10}, count: 3}
      - {first: {y: 0, z: 20}, last: {y: 30, z: 20}, count: 2}
"""
MESSAGES = {
    (key, language): text
    for path in catalogue_files(ROOT / "reportgen" / "chapters")
    if "structures" not in path.parts
    for key, message in read_catalogue(path).items()
    for language, text in message.items()
}


def chapter(calculated, name, detail):
    return opening(calculated, calculated.wording("en", detail)).parts[name]


def words(text):
    return " ".join(plain_text(text).split())


def listed(calculated):
    return [words(item) for item in chapter(calculated, "inputs", "short").body[0].items]


def tabulated(calculated):
    tables = [block for block in chapter(calculated, "inputs", "full").body if isinstance(block, Table)]
    return [[[words(cell.text) for cell in row] for row in table.rows] for table in tables]


def test_a_value_stands_with_its_panel_or_attachment():
    mast = job(SITE + MAST)
    items = dict(re.findall(r"(Panel \d|“\w+”): (.*?)(?=\. [A-Z“]|\.$)", listed(mast)[1]))
    assert items["Panel 2"] == "z_b = 12 m; b = 0.9 m; φ = 0.3"
    assert "1.3 (Maker)" in items["“dish”"] and "1.2 (Tubes)" in items["“ladder”"]
    places = [(what.partition(":")[0], value) for what, _, value, _ in tabulated(mast)[1]]
    assert {("mast, panel 2", "0.9 m"), ("mast, “dish”", "0.5 m²"), ("mast", "1.1")} <= set(places)


def test_each_end_of_a_line_of_points_is_one_row():
    row = tabulated(job(SITE + LINES))[1]
    ends = [cells[2:] for cells in row if cells[0].startswith("line of points 2: End")]
    assert ends == [["0 m; 30 m; 20 m", "given, line 9; x: default"]]


def test_the_pairs_of_two_chapters_are_not_merged():
    pairs = [text for text in listed(example(ROOT / "projects" / "bridge-deck.yaml")) if "“antenna”" in text]
    assert [text.count("First point") for text in pairs] == [1, 1]


@pytest.mark.parametrize("name", ["everyday/roof-panels", "shapes/octagonal-mast", "steel-chimney"])
def test_no_two_inputs_read_alike(name):
    for rows in tabulated(example(ROOT / "projects" / f"{name}.yaml")):
        assert len({tuple(row[:2]) for row in rows}) == len(rows)


def test_a_short_sheet_gives_each_case_its_own_line_and_all_one_table():
    site = chapter(example(TOWER), "site", "short")
    cases = [words(block.text).partition(":")[0] for block in site.summary[1:]]
    assert cases == ["Design case", "Habitability case", "Aeroelastic case"]
    assert [len(block.columns) for block in site.body if isinstance(block, Table)] == [5]


def test_a_pressure_names_its_case_where_the_job_has_several():
    summary = chapter(example(ROOT / "projects" / "footbridge-histories.yaml"), "site", "full").summary
    assert words(summary[-1].caption) == "Peak velocity pressure. Design case"


def test_a_doubtful_line_is_named_without_its_key():
    summary = chapter(job(SITE + "heights: {from: 5, to: 12, step: 5}\n"), "summary", "short").body
    printed = " ".join(words(text) for block in summary for text in texts(block))
    assert "Line 3 of the project file (Height above the ground) may not" in printed


def test_a_number_keeps_its_unit_on_its_line():
    parted = re.compile(r"[\d}] (k?m|m[²³]|m/s|kg/m³|Hz|s|h|%|anni|years|minuti|minutes)(?![\w’])")
    assert [key for key, text in MESSAGES.items() if parted.search(text)] == []


def test_only_a_hint_for_the_terminal_names_a_key():
    keys = {key for _, section in Project.walk() for key in section.definitions()}
    named = re.compile(r"(?:chiav[ei]|keys?) [«“]|\b(?:" + "|".join(k for k in keys if "_" in k) + r")\b")
    prose = {key: re.sub(r"\$.*?\$|\{\w+\}", "", text) for key, text in MESSAGES.items()}
    assert [key for key, text in prose.items() if named.search(text) and not key[0].endswith(".hint")] == []


def test_the_terminal_adds_the_key_that_the_sheet_leaves_out():
    measured = example(ROOT / "projects" / "measured-wind.yaml")
    *_, message = (problem.message for problem in measured.warnings())
    assert message.endswith("not assessed. The least coverage is “min_coverage”.")
    assert translated(message, "it").endswith("non sono valutati. La copertura minima è «min_coverage».")
    assert "min_coverage" not in measured.record["warnings"][-1]["message"]
