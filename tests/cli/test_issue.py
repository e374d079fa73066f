"""The register of issues: one PDF to a revision, and none ever replaced."""

import shutil

import pytest
from support import ROOT, TOWER, pdf_text, run
from tampering import A, B

import reportgen
from reportgen.files.outputs import write_all


@pytest.fixture
def project(tmp_path):
    return shutil.copy(A, tmp_path / "tower.yaml")


def edit(project, old, new):
    text = project.read_text(encoding="utf-8")
    assert old in text
    project.write_text(text.replace(old, new), encoding="utf-8")


def register(project):
    return {
        file.name: (file.read_bytes(), file.stat().st_mtime_ns)
        for file in project.with_name("issued").iterdir()
    }


def test_two_revisions(project):
    assert run("issue", project).exit_code == 0
    first = register(project)
    shutil.copy(B, project)
    result = run("issue", project)
    assert (result.exit_code, result.stderr) == (0, "")
    both = register(project)
    assert sorted(both) == ["tower-revA.pdf", "tower-revB.pdf"] and first.items() <= both.items()
    assert "Changes since" in pdf_text(both["tower-revB.pdf"][0])
    assert "Changes since" not in pdf_text(both["tower-revA.pdf"][0])
    assert reportgen.verify(project.with_name("issued") / "tower-revB.pdf", project).pages_match


def test_the_same_content_again_writes_nothing(project):
    reportgen.issue(project)
    before = register(project)
    edit(project, "site:", "# A remark.\nsite:")
    result = run("issue", project)
    assert (result.exit_code, "nothing was written" in result.stdout) == (0, True)
    assert register(project) == before


@pytest.mark.parametrize(
    ("old", "new", "flags"),
    [("20 km", "8 km", ()), ("Office tower", "Hotel", ()), ("zone", "zone", ("--lang", "it"))],
)
def test_other_content_under_an_issued_letter_is_refused(project, old, new, flags):
    reportgen.issue(project)
    before = register(project)
    edit(project, old, new)
    result = run("issue", project, *flags)
    assert result.exit_code == 2 and register(project) == before
    assert "tower.yaml:8: project.revisions[1].id: revision A is already issued" in result.stderr
    assert "add {id: B, date: 2" in result.stderr


@pytest.mark.parametrize(
    ("id", "following"), [('"00"', '"01"'), ("R9", "R10"), ("Z", "Z1"), ("A/1", '"A/2"')]
)
def test_the_next_letter_can_be_pasted(project, id, following):
    edit(project, "id: A", f"id: {id}")
    (file,) = reportgen.issue(project).files
    assert file.parent.name == "issued"
    edit(project, "20 km", "8 km")
    assert f"add {{id: {following}, date" in run("issue", project).stderr


def test_a_report_of_an_earlier_release_stands_in_the_register(tmp_path):
    samples, project = ROOT / "tests" / "formats" / "1", tmp_path / "shed.yaml"
    shutil.copy(samples / "building.pdf", tmp_path / "SHED-reva.PDF")
    shutil.copy(samples / "building.yaml", project)
    assert reportgen.issue(project, tmp_path).files == []
    shutil.copy(samples / "previous.yaml", project)
    built = reportgen.issue(project, tmp_path)
    assert ([file.name for file in built.files], built.warnings) == (["shed-revB.pdf"], [])


def test_a_missing_earlier_issue_and_a_missing_revision_are_told(project):
    shutil.copy(B, project)
    assert "revision A is not in" in run("issue", project).stderr
    project.write_text("project: {title: T}\nsite:" + A.read_text("utf-8").partition("site:")[2], "utf-8")
    result = run("issue", project)
    assert (result.exit_code, "add revisions: [{id: A, date: 2" in result.stderr) == (2, True)


def test_a_file_in_the_way_is_never_replaced(project):
    (taken := project.with_name("tower-revA.trace.json")).write_bytes(b"mine")
    assert run("issue", project, "-o", project.parent, "--pdfa", "2b").exit_code == 2
    assert sorted(file.name for file in project.parent.iterdir()) == [taken.name, project.name]
    with pytest.raises(reportgen.Refusal, match="never replaced"):
        write_all({taken: b"theirs"}, inputs=[], replace=False)
    assert taken.read_bytes() == b"mine"
    (stranger := project.with_name("tower-revA.pdf")).write_bytes(b"mine")
    assert run("issue", project, "-o", project.parent).exit_code == 2 and stranger.read_bytes() == b"mine"


def test_build_warns_of_other_content_under_the_same_letter(project, tmp_path):
    assert reportgen.build(project, tmp_path, formats="json", previous=A).warnings == []
    edit(project, "20 km", "8 km")
    (warning,) = reportgen.build(project, tmp_path, formats="json", previous=A).warnings
    assert "revision A is already issued with other content" in warning.message


def test_one_previous_issue_cannot_serve_two_projects(tmp_path):
    result = run("build", A, B, "--previous", A, "-o", tmp_path)
    assert (result.exit_code, "several projects" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_a_previous_issue_of_another_job(project, tmp_path):
    chimney = ROOT / "projects" / "steel-chimney.yaml"
    assert (
        "seems to be another job"
        in run("build", chimney, "--previous", TOWER, "-o", tmp_path, "--format", "json").stderr
    )
    shutil.copy(B, project)
    edit(project, "Office tower", "Office block")
    assert reportgen.build(project, tmp_path, formats="json", previous=A).warnings == []


@pytest.mark.parametrize(
    ("distance", "judgement", "reminded"),
    [
        ("8 km", "As expected.", True),
        ("8 km", "Higher, as expected.", False),
        ("20 km", "As expected.", False),
    ],
)
def test_an_acceptance_that_is_carried_over_to_other_results(project, distance, judgement, reminded):
    edit(project, "  revisions:", "  acceptance: As expected.\n  revisions:")
    reportgen.issue(project)
    edit(project, "site:", "    - {id: B, date: 2026-12-22}\nsite:")
    edit(project, "20 km", distance)
    edit(project, "As expected.", judgement)
    places = [(problem.line, problem.key) for problem in reportgen.issue(project).warnings]
    assert places == [(7, "project.acceptance")] * reminded
