"""An honest report verifies in any later release. Each test runs a changed copy of the package."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT

import reportgen
from reportgen.files.fingerprint import fingerprint

FORMATS = ROOT / "tests" / "formats"
SAMPLES = sorted([*FORMATS.glob("*/*.pdf"), *FORMATS.glob("*/*.trace.json")])
TOWN = FORMATS / "1" / "town.pdf"
SCRIPT = """
import json, sys, reportgen
outcomes = [reportgen.verify(path) for path in sys.argv[1:]]
print(json.dumps([{**outcome.as_json(), "text": str(outcome)} for outcome in outcomes]))
"""
WORDS = "\nwarning.new: {it: Nuovo, en: A new warning}\n"
HARMLESS = {
    "chapters/site/calculation.py": """
_calculate = calculate
def calculate(job):
    from reportgen.trace import Given, Quantity
    wind = _calculate(job)
    job.trace.warn("new")
    wind.profile(job.trace.input(Quantity("z", "m", "z"), Given(199.0, "heights"), at={"z": 199}))
    return wind
""",
    "chapters/site/messages.yaml": WORDS,
    "chapters/site/pages.py": """
_chapter = chapter
def chapter(wind, sheet):
    made = _chapter(wind, sheet)
    made.summary.append(sheet.table("more", (), [[wind.rho, wind.k_r]]))
    return made
""",
    "trace/printing.py": "\nDIGITS = 5\nsignificant.__defaults__ = (5,)\n",
    "methods/municipalities/__init__.py": """
_find = find
def find(name):
    import dataclasses
    town = _find(name)
    return dataclasses.replace(town, coast_distance=town.coast_distance + 100)
""",
}
"""A new warning, one more height, more in the summary, five printed digits, and a town moved by 100 m."""
NEW_VERSION = {"version.py": '\n__version__ = "9.0.0"\n'}


def verified_by_a_copy(folder, additions, reports, changelog=""):
    """What `verify` says in a copy of the package whose files have these lines added."""
    shutil.copytree(ROOT / "reportgen", folder / "reportgen", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(ROOT / "templates", folder / "reportgen" / "templates")
    (folder / "reportgen" / "CHANGELOG.md").write_text(changelog, encoding="utf-8")
    for name, lines in additions.items():
        with (folder / "reportgen" / name).open("a", encoding="utf-8") as file:
            file.write(lines)
    environment = {**os.environ, "PYTHONPATH": str(folder)}
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT, *reports], capture_output=True, cwd=folder, env=environment
    )
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


@pytest.fixture(scope="module")
def today(tmp_path_factory):
    """A PDF and a trace of this very program."""
    folder = tmp_path_factory.mktemp("today")
    return reportgen.build(TOWN.with_suffix(".yaml"), folder, formats="pdf,json").files


@pytest.mark.slow
@pytest.mark.parametrize("version", [{}, NEW_VERSION], ids=["same-version", "new-version"])
def test_harmless_changes_fail_no_report(tmp_path, today, version):
    reports = [*today, *SAMPLES]
    answers = dict(zip(reports, verified_by_a_copy(tmp_path, HARMLESS | version, reports), strict=True))
    assert {
        report.name: answer["findings"] for report, answer in answers.items() if not answer["passed"]
    } == {}
    for report in (today[0], TOWN):
        text = answers[report]["text"]
        assert text.endswith("Verified, but the pages were not reprinted.")
        assert "which alone can reprint them" in text and "also warns: A new warning" in text
        assert "also calculates z[z=199]" in text and "table of municipalities now gives" in text


def test_an_unchanged_copy_laid_out_as_a_wheel_reprints(tmp_path, today):
    (answer,) = verified_by_a_copy(tmp_path, {}, today[:1])
    assert (answer["intact"], answer["agrees"], answer["pages_match"]) == (True, True, True)
    assert json.loads(today[1].read_bytes())["generator"]["fingerprint"] == fingerprint()


def test_a_corrected_result_is_told_with_its_reason(tmp_path, today):
    corrected = {"methods/cnr207/profiles.py": "\nAIR_DENSITY = 1.3\n"} | NEW_VERSION
    changelog = (
        "## 9.0.0\n### Corrected results\n\n- **Air is denser.** It moves\n  `rho`.\n- Nothing of `x_y`.\n\n"
        "### Changed\n\n- `rho` is bold.\n\n## 0.0.1\n### Corrected results\n\n- Long ago, `rho`.\n"
    )
    for answer in verified_by_a_copy(tmp_path, corrected, [today[0], TOWN], changelog):
        assert (answer["passed"], answer["intact"], answer["agrees"]) == (False, True, False)
        assert answer["findings"][0]["place"] == "rho"
        assert "intact, but this release calculates differently" in answer["text"]
        assert answer["corrections"] == ["In 9.0.0: Air is denser. It moves rho."]
