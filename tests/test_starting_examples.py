"""The examples from which a project starts. Each is printed in one look, so that all stay quick."""

import re
from itertools import cycle
from pathlib import Path

import pytest
from support import ROOT, assert_calculator_test, assert_within_margins, pdf_text, run

import reportgen
from reportgen.chapters.frame import compose
from reportgen.chapters.project import loads
from reportgen.jobs.app import gallery
from reportgen.jobs.examples import TITLES, example
from reportgen.jobs.starter import draft
from reportgen.writers.html import html

LOOKS = [("it", "short"), ("en", "full"), ("en", "short"), ("it", "full")]
each_example = pytest.mark.parametrize("name", TITLES)


def test_every_file_is_offered_and_is_in_the_gallery():
    files = [path for folder in ("everyday", "shapes") for path in (ROOT / "projects" / folder).iterdir()]
    assert sorted(path.stem for path in files) == sorted(TITLES)
    page = (ROOT / "docs" / "gallery.md").read_text(encoding="utf-8")
    assert [name for name in TITLES if f"{name}.yaml" not in page] == []


@each_example
def test_it_survives_a_calculator_and_has_words_for_every_look(name):
    job = reportgen.calculate(example(name))
    assert_calculator_test(job.record)
    steps = len(job.trace)
    for language, detail in LOOKS:
        assert job.project.project.title in html(compose(job, language, detail=detail))
        sheet = job.wording(language)
        assert all(sheet.step(step).description for step in {step.name: step for step in job}.values())
    assert len(job.trace) == steps


@pytest.mark.parametrize(("name", "look"), list(zip(TITLES, cycle(LOOKS))))
@pytest.mark.slow
def test_it_is_written_in_every_format_and_verifies(name, look, tmp_path):
    formats = "pdf,xlsx,docx,csv"
    built = reportgen.build(example(name).file, tmp_path, formats=formats, language=look[0], detail=look[1])
    report = tmp_path / f"{name}.pdf"
    assert_within_margins(report.read_bytes())
    assert not re.findall(r"□|\b[a-zA-Z]+_[a-zA-Z0-9]\b|\*\*|\$", pdf_text(report.read_bytes()))
    assert reportgen.verify(report)
    result = built.calculation.headline()[-1]
    assert run("explain", report, result.id, "--lang", look[0]).exit_code == 0


@each_example
@pytest.mark.slow
def test_init_starts_from_it_at_another_site_and_diff_sees_the_move(name, tmp_path):
    new = tmp_path / "new.yaml"
    started = run("init", new, "--example", name, "--town", "Cagliari", "--lang", "en", "--code", "NTC")
    project = reportgen.load(new)
    assert ("only examples" in started.output) == bool(project.structures)
    assert project.site.municipality.value.startswith("Cagliari")
    assert project.site.altitude is None
    kinds = [[one.type for one in source.structures or ()] for source in (project, example(name))]
    assert kinds[0] == kinds[1]
    changes = run("diff", example(name).file, new, "--lang", "it")
    assert (changes.exit_code, "Cagliari" in changes.output) == (1, True)


def _names_and_reasons(project):
    parts = [part for structure in project.structures or () for part in structure.within()]
    values = [value for part in parts for value in vars(part).values()]
    return {vars(part).get("name") for part in parts} | {getattr(value, "reason", None) for value in values}


@each_example
def test_a_start_in_english_keeps_none_of_its_italian(name):
    italian = _names_and_reasons(example(name)) - {None, "antenna"}
    by_init = draft(Path("new.yaml"), name, {"municipality": "Pisa", "language": "en"}).job.project
    by_app = loads(gallery.started(name, "Job", "Pisa", "en"))
    assert italian & (_names_and_reasons(by_init) | _names_and_reasons(by_app)) == set()
    assert not any("replace" in text for text in italian)


@pytest.mark.parametrize(("town", "roughness"), [("Pisa", "C"), ("Livorno", "D")])
def test_init_and_the_app_offer_the_same_roughness_class(town, roughness):
    assert f"# roughness_class: {roughness} " in draft(Path("new.yaml"), "site", {"municipality": town}).text
    assert loads(gallery.started("house", "Job", town, "it")).site.roughness_class.value == roughness
    assert "roughness_class: C" in gallery.started("house", "Job", "", "it")


def test_a_copied_key_gets_its_meaning_and_a_scaffold_stays_temporary(tmp_path):
    run("init", tmp_path / "s.yaml", "--structure", "ponteggio", "--town", "Pisa")
    text = Path(tmp_path / "s.yaml").read_text(encoding="utf-8")
    assert "construction: temporary_1_year" in text
    assert re.search(r"area: 360 +# Area", text)


def test_the_high_site_takes_its_own_altitude():
    # NTC 2018 eq. 3.3.1 in zone 4.
    job = reportgen.calculate(example("high-site"))
    assert job["v_b"].value == pytest.approx(28 * (1 + 0.36 * (1200 / 500 - 1)))
    assert not job.warnings()
