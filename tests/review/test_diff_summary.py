"""`diff` and the page of changes lead with the summary. Values are those of two reports of 0.1.0."""

import copy
import json
import re
from functools import cache

import pytest
from support import ROOT, example, job, run

from reportgen.chapters import calculate
from reportgen.chapters.project import loads
from reportgen.document.inline import plain_text
from reportgen.review.diff.comparison import compare
from reportgen.review.diff.overview import Fate, Overview
from reportgen.review.diff.revised import compose_revised
from reportgen.review.recalculated import Recalculated
from reportgen.review.sources import read_source
from reportgen.stored.steps import StoredTrace

FOLDER = ROOT / "tests" / "formats" / "1"
OLD, NEW = FOLDER / "building.pdf", FOLDER / "previous.pdf"
RAISED = FOLDER / "previous.yaml"
SITE = "site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}\n"


@cache
def issued(path):
    return read_source(path).trace.record


def overview(old, new):
    return Overview(compare(StoredTrace(old), StoredTrace(new)), "en")


def figure(found, start):
    return next(change for change in found.figures if change.id.startswith(start))


def flat(text):
    return " ".join(str(text).split())


def test_the_inputs_come_first_and_then_the_summary():
    text = flat(run("diff", OLD, NEW).stdout)
    in_order = [
        "Roughness class: C → B",
        "7 m → 8 m",
        "q_p 801.9 N/m² → 690.2 N/m² −13.9 % Peak velocity pressure (design, z = 8.763 m → 9.763 m)",
        "V 354.6 kN → 346.7 kN −2.2 %",
        "14.25 kN → 8.969 kN",
        "Intermediate steps",
    ]
    assert re.search(".*".join(map(re.escape, in_order)), text)
    assert not re.search("Steps (added|removed)", text)
    assert "V 354,6 kN → 346,7 kN −2,2 % Taglio" in flat(run("diff", OLD, NEW, "--lang", "it").stdout)


def test_json_still_matches_by_id_and_gains_the_summary():
    answer = json.loads(run("diff", OLD, NEW, "--json").stdout)
    assert "q_p[case=design,z=9.76326980708]" in [entry["id"] for entry in answer["added"]]
    (q_p,) = (entry for entry in answer["summary"] if entry["id"].startswith("q_p"))
    assert q_p["old_id"] == "q_p[case=design,z=8.76326980708]"
    assert set(q_p["causes"]) == {"roughness_class", "load.eaves[structure=Capannone]"}


def test_every_figure_of_the_summary_is_listed():
    new = example(RAISED).record
    listed = {change.id for change in overview(issued(OLD), new).figures}
    printed = {one.id for one in Recalculated(StoredTrace(new)).summary("en")}
    assert {id.partition("[")[0] for id in printed - listed} <= {"load.ground", "load.origin"}


def test_what_a_release_added_is_no_change_and_has_no_cause():
    old, lacking = copy.deepcopy(issued(OLD)), ("load.U_max", "load.U_min", "load.slender")
    old["steps"] = [step for step in old["steps"] if step["name"] not in lacking]
    for step in old["steps"]:
        step["uses"] = {k: id for k, id in step["uses"].items() if not id.startswith("load.slender[")}
    found = overview(old, example(RAISED).record)
    assert {change.latest.name for change in found.of_release} >= set(lacking)
    assert (found.added, found.removed, len(found.inputs)) == ([], [], 2)
    uplift = figure(found, "load.U_max")
    assert (found.fate(uplift), uplift.causes) == (Fate.OF_RELEASE, ())


def test_reports_that_cannot_be_recalculated_give_their_final_results():
    old, new = ({**issued(p), "project": {"name": "a.yaml", "text": "a_later_key: 1"}} for p in (OLD, NEW))
    text = flat(compare(StoredTrace(old), StoredTrace(new)))
    for words in ("Final results", "801.9 N/m² → 690.2 N/m²", "354.6 kN → 346.7 kN"):
        assert words in text


def test_a_listed_height_that_moves_is_one_change():
    found = overview(*(job(f"{SITE}heights: [10, {z}]").record for z in (20, 30)))
    assert [change.values for change in found.inputs] == [(20, 30)]
    assert figure(found, "q_p[case=design,z=30]").before.id == "q_p[case=design,z=20]"
    assert found.fate(figure(found, "q_p[case=design,z=10]")) is Fate.UNCHANGED


def test_a_structure_that_grows_onto_a_listed_height_keeps_its_own_pressure():
    text = (
        SITE + "heights: [10, 20]\nstructures: [{name: a, type: building, length: 40, width: 30, height: %d}]"
    )
    found = overview(job(text % 10).record, job(text % 20).record)
    (moved,) = (c for c in found.figures if c.latest.name == "q_p" and found.fate(c) is Fate.MOVED)
    assert (moved.before.at["z"], moved.after.at["z"]) == (10, 20)
    assert [cause.key for cause in moved.causes] == ["structures[1].height"]


def test_segments_that_move_onto_each_others_heights():
    chimney = ROOT / "projects" / "steel-chimney.yaml"
    taller = calculate(loads(chimney.read_text(encoding="utf-8").replace("height: 40", "height: 50")))
    found = overview(example(chimney).record, taller.record)
    assert not [change for change in (*found.added, *found.removed) if change.latest.name == "q_p"]
    assert figure(found, "q_p[case=design,z=50]").before.id == "q_p[case=design,z=40]"
    assert "vortex" not in "".join(warning["code"] for warning in found.warnings_removed)


@pytest.mark.parametrize("detail", ["short", "full"])
def test_the_page_and_its_csv_tables(detail):
    document = compose_revised(example(RAISED), "en", issued(OLD), detail)
    tables = {b.name: b for b in document.blocks if getattr(b, "name", "").startswith("changes-")}
    assert list(tables)[:2] == ["changes-inputs", "changes-summary-1"]
    assert ("changes-steps" in tables) == (detail == "full")
    rows = [[flat(plain_text(cell.text)) for cell in row[1:]] for row in tables["changes-summary-1"].rows]
    assert ["q_p", "801.9 N/m²", "690.2 N/m²", "−13.9 %"] in rows
    assert ["V", "354.6 kN", "346.7 kN", "−2.2 %"] in rows
    exported = {t.name: [column.export_heading for column in t.columns] for t in document.exported}
    # As release 0.1.0 wrote them.
    assert exported["changes-inputs"] == ["Quantity", "Symbol", "Before", "Now"]
    assert exported["changes-decisions"] == ["Quantity", "Before", "Now"]
    for number in (1, 2, 3):
        assert exported[f"changes-results-{number}"] == ["Quantity", "Symbol", "Before", "Now", "Change"]


def test_the_ground_and_the_origin_are_no_figures_but_a_separation_of_zero_is():
    def figures(name):
        record = example(ROOT / "projects" / name).record
        return {change.latest.name: change.latest.value for change in overview(record, record).figures}

    assert not figures("everyday/house.yaml").keys() & {"load.ground", "load.origin"}
    assert figures("bridge-deck.yaml")["esdu.dx"] == 0


def test_a_fault_in_a_chapters_pages_is_not_hidden():
    class Broken:
        def headline(self):
            return []

        def chapter(self, sheet):
            raise KeyError("a message")

    source = Recalculated(StoredTrace(issued(OLD)))
    source.job.results["broken"] = Broken()
    with pytest.raises(KeyError, match="a message"):
        source.summary("en")


def test_pages_that_a_damaged_summary_of_data_stops_give_no_part_of_a_summary():
    record = copy.deepcopy(example(FOLDER / "measurements.yaml").record)
    rows = next(step for step in record["steps"] if step["name"] == "extremes.rows")
    rows["parameters"]["summary"]["checks"]["unheard_of"] = {"count": 1, "lines": [1]}
    source = Recalculated(StoredTrace(record))
    assert source.job and source.summary("en") == []
