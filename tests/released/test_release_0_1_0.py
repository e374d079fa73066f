"""A program written against release 0.1.0 keeps working: the Python of its docs, and its classes."""

import re
import shutil
from pathlib import Path

import pytest
from support import pdf_text, run

import reportgen

HERE = Path(__file__).parent
PROGRAMS = dict(
    re.findall(r"(?ms)^## (\S+)\n(.*?)(?=^## |\Z)", (HERE / "python-0.1.0.md").read_text(encoding="utf-8"))
)


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    (tmp_path / "projects").mkdir()
    shutil.copy(HERE / "office-tower.yaml", tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def program(name):
    names = {}
    for block in re.findall(r"(?ms)^```python\n(.*?)^```", PROGRAMS[name]):
        exec(block, names)
    return names


def test_the_python_of_the_guide_and_of_the_trace(checkout):
    assert [file.suffix for file in program("guide")["built"].files] == [".pdf", ".xlsx"]
    run("build", "projects/office-tower.yaml", "--format", "json")
    assert program("trace")["values"]["v_b"] == 27


def test_the_python_of_an_extension(checkout, capsys):
    assert "Mean velocity pressure" in pdf_text(program("extending")["sheet"])
    assert capsys.readouterr().out == "0.5 * 1.25 * 21.125**2\n"


def test_the_python_of_the_matrix_and_of_tables():
    assert program("esdu")["gamma"] == pytest.approx([0.5130], abs=5e-5)  # As those docs print it.
    assert [(row.line, row.cells) for row in program("data-files")["table"].rows()] == [(2, ["None", "246"])]


def test_the_classes_keep_their_methods(checkout):
    from reportgen.batch import Batch, read_sites
    from reportgen.building import check
    from reportgen.options import Options
    from reportgen.project import Project, loads
    from reportgen.project.structures import Structure, Wall

    from reportgen.document import Chapter, Sheet

    job = reportgen.calculate(reportgen.load("projects/office-tower.yaml"))
    assert isinstance(job.site.chapter(Sheet("en")), Chapter)
    assert check("projects/office-tower.yaml") == []
    project = loads(job.project.text + "structures: [{name: w, type: wall, length: 9, height: 2}]\n")
    assert isinstance(project, Project)
    assert isinstance(project.structures[0], Wall) and isinstance(project.structures[0], Structure)
    Path("sites.csv").write_text("name,zone\nnorth,1\n", encoding="utf-8")
    batch = Batch.of("projects/office-tower.yaml", Path("output/tower"), Options.of("json"), [])
    assert [file.name for one in batch.run(read_sites("sites.csv"), 1) for file in one.files] == [
        "tower-north.trace.json"
    ]
