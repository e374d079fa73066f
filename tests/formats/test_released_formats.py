"""What users stored with any release opens in this one. Each folder here holds one release's files.

A folder is named by its format and, after 0.1.0, by its release.
"""

import hashlib
import shutil
from pathlib import Path

import pytest
from support import ROOT, run

import reportgen

HERE = Path(__file__).parent
each_format = pytest.mark.parametrize("folder", sorted(HERE.glob("[0-9]*")), ids=lambda folder: folder.name)
each_file = pytest.mark.parametrize("name", ["job.yaml", "job.trace.json", "job.pdf"])
each_report = pytest.mark.parametrize(
    "report",
    sorted([*HERE.glob("*/*.pdf"), *HERE.glob("*/*.trace.json")]),
    ids=lambda report: report.relative_to(HERE).as_posix(),
)


def project_of(report):
    return report.with_name(f"{report.name.partition('.')[0]}.yaml")


def test_no_sample_was_rebuilt():
    """A new release adds lines to checksums.txt, and changes none."""
    listed = dict(line.split()[::-1] for line in (HERE / "checksums.txt").read_text("ascii").splitlines())
    found = {
        file.relative_to(HERE).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()
        for file in HERE.glob("[0-9]*/*")
    }
    assert found == listed


@each_format
@each_file
def test_it_opens_with_its_results(folder, name):
    (*_, step) = reportgen.explain(folder / name, "q_p[case=design,z=5]").as_json()["steps"]
    assert step["value"] == pytest.approx(778.21, rel=0.0015)  # University of Genoa course on CNR-DT 207.


@each_report
def test_it_verifies_and_is_up_to_date(report):
    result = run("verify", report, "--project", project_of(report))
    assert result.exit_code == 0, result.output


@each_report
def test_it_verifies_far_from_its_project(report, tmp_path):
    for file in report.parent.glob(f"{project_of(report).stem}.*"):
        if file.suffix != ".yaml":
            shutil.copy(file, tmp_path)
    result = run("verify", tmp_path / report.name)
    assert result.exit_code == 0, result.output


@each_format
def test_it_serves_as_a_previous_issue(folder, tmp_path):
    assert run("build", folder / "job.yaml", "--previous", folder / "job.pdf", "-o", tmp_path).exit_code == 0
    assert run("verify", tmp_path / "job.pdf").exit_code == 0


def test_the_sample_report_is_that_of_the_example():
    result = run(
        "verify", ROOT / "output" / "sample.pdf", "--project", ROOT / "projects" / "office-tower.yaml"
    )
    assert result.exit_code == 0, f"run scripts/sample_report.py\n{result.output}"
