"""The documentation's commands and examples run, its links lead somewhere, and its catalogue is current."""

import re
import runpy
import shlex
import shutil

import pytest
from support import ROOT, pdf_text, run

from reportgen import calculate
from reportgen.chapters.project import loads
from reportgen.chapters.registry import CHAPTERS
from reportgen.chapters.structures.registry import KINDS

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "CHANGELOG.md", *sorted(DOCS.rglob("*.md"))]
# Coverage has no example, and that of measured wind names the reader's own files.
METHODS = [
    page for page in sorted(DOCS.glob("methods/**/*.md")) if page.stem not in ("coverage", "measurements")
]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"))


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "projects", tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def commands(page):
    lines = [shlex.split(line) for block in blocks(page, "sh") for line in block.splitlines()]
    # `app` and `preview` serve until they are stopped, and `validate` takes long. Each has tests of its own.
    return [
        line[1:] for line in lines if line[0] == "reportgen" and line[1] not in ("app", "preview", "validate")
    ]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page) and page.stem not in ("start", "guida")], ids=name_of
)
def test_the_commands_run(page, checkout):
    results = [run(*command) for command in commands(page)]
    assert [(result.exit_code, bool(result.output)) for result in results] == [(0, True)] * len(results)
    if any(command[0] == "build" and not {"--help", "json"} & set(command) for command in commands(page)):
        assert list(checkout.glob("output/*.pdf"))


def test_start_here_leads_to_a_verified_issue(checkout):
    page = DOCS / "start.md"
    (checkout / "shed.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
    statuses = {command[0]: run(*command).exit_code for command in commands(page)}
    assert statuses == {"build": 0, "issue": 0, "verify": 0, "explain": 0}


@pytest.mark.parametrize("page", [*METHODS, DOCS / "reference" / "project-file.md"], ids=name_of)
def test_the_first_example_is_a_whole_project(page):
    text = blocks(page, "yaml")[0]
    asked = set(re.findall(r"(?m)^(\w+):", text)) & set(CHAPTERS)
    assert asked and asked <= set(calculate(loads(text)).results)


def test_each_kind_of_structure_has_a_page_with_its_example():
    for kind in KINDS:
        assert f"type: {kind}" in blocks(DOCS / "methods" / "structures" / f"{kind}.md", "yaml")[0]


def python_of(name):
    names = {}
    for block in blocks(DOCS / f"{name}.md", "python"):
        exec(block, names)
    return names


def test_the_python_of_the_trace(checkout):
    run("build", "projects/office-tower.yaml", "--format", "json")
    assert python_of("reference/trace")["values"]["v_b"] == 27


def test_the_python_of_the_data_files_and_of_the_histories():
    assert [row.cells for row in python_of("reference/data-files")["table"].rows()] == [["None", "246"]]
    assert python_of("methods/histories")["gusts"]["u"].shape == (6000, 11)


def test_adding_a_formula_and_its_chapter(checkout, capsys):
    names = python_of("developers/extending")
    # Closed form, from the published mean velocity at 5 m.
    assert names["job"]["q_m[case=design,z=5]"].value == pytest.approx(0.625 * 21.11**2, rel=0.003)
    assert f"# {capsys.readouterr().out}" in (DOCS / "developers" / "extending.md").read_text(
        encoding="utf-8"
    )
    assert "Mean velocity pressure" in pdf_text(names["sheet"])


def links(page):
    """Each file that a page links to, with the heading that it names there, if any."""
    text = re.sub(r"(?s)```.*?```|`[^\n]*?`", "", page.read_text(encoding="utf-8"))
    found = re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", text)
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links(page):
    assert [file for file, _ in links(page) if not file.exists()] == []
    assert [(file, anchor) for file, anchor in links(page) if anchor and anchor not in anchors(file)] == []


def test_the_index_lists_every_page():
    index = DOCS / "README.md"
    assert set(DOCS.rglob("*.md")) - {file for file, _ in links(index)} == {index}


def test_each_picture_stands_once():
    shown = [file for page in PAGES for file, _ in links(page) if file.suffix == ".png"]
    assert sorted(shown) == sorted(DOCS.rglob("*.png"))


@pytest.mark.parametrize(
    ("script", "page"), [("formula_catalogue", "reference/formulas"), ("gallery", "gallery")]
)
def test_a_generated_page_is_current(script, page):
    written = runpy.run_path(str(ROOT / "scripts" / f"{script}.py"))["page"]()
    assert (DOCS / f"{page}.md").read_text(encoding="utf-8") == written, f"run scripts/{script}.py"
