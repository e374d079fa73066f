"""The documentation's commands and examples run, its links lead somewhere, and its catalogue is current."""

import re
import runpy
import shlex
import shutil

import pytest
from support import ROOT, job, pdf_text, run

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "CHANGELOG.md", *sorted(DOCS.rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"))


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "projects", tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [PAGES[0], DOCS / "house-style.md"], ids=lambda page: page.stem)
def test_the_commands_run(page, checkout):
    lines = [
        line for block in blocks(page, "sh") for line in block.splitlines() if line.startswith("reportgen")
    ]
    assert [run(*shlex.split(line)[1:]).exit_code for line in lines] == [0] * len(lines)
    assert list(checkout.glob("output/*.pdf"))


@pytest.mark.parametrize("page", [PAGES[0], DOCS / "guide.md", DOCS / "site.md"], ids=lambda page: page.stem)
def test_the_projects_have_no_mistakes(page, checkout):
    (checkout / "job.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
    assert run("check", "job.yaml").exit_code == 0


@pytest.mark.parametrize("name", ["structures", "turbulence", "esdu", "models"])
def test_the_sections_calculate(name):
    text = blocks(DOCS / f"{name}.md", "yaml")[0]
    text = re.sub(r"(?m)^project:.*\n", "", text)
    site = "" if re.search("(?m)^site:", text) else "site: {zone: 3, altitude: 0, coast_distance: 20 km}\n"
    heights = "" if re.search("(?m)^heights:", text) else "heights: [20]\n"
    assert name in job(site + heights + text).results


@pytest.mark.parametrize("page", sorted(DOCS.glob("structures/*.md")), ids=lambda page: page.stem)
def test_each_shape_calculates(page):
    first = re.search(r"(?ms)^```yaml[^\n]*\n.*?(^structures:.*?)^```", page.read_text(encoding="utf-8"))[1]
    assert job("site: {zone: 3, altitude: 0, exposure_category: III}\n" + first).results["structures"]


def python_of(name):
    names = {}
    for block in blocks(DOCS / f"{name}.md", "python"):
        exec(block, names)
    return names


def test_the_python_of_the_guide_and_of_the_trace(checkout):
    assert [file.suffix for file in python_of("guide")["built"].files] == [".pdf", ".xlsx"]
    run("build", "projects/office-tower.yaml", "--format", "json")
    assert python_of("trace")["values"]["v_b"] == 27


def test_adding_a_formula_and_its_chapter(checkout, capsys):
    names = python_of("extending")
    # Closed form, from the published mean velocity at 5 m.
    assert names["job"]["q_m[case=design,z=5]"].value == pytest.approx(0.625 * 21.11**2, rel=0.003)
    assert f"# {capsys.readouterr().out}" in (DOCS / "extending.md").read_text(encoding="utf-8")
    assert "Mean velocity pressure" in pdf_text(names["sheet"])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)", re.sub("`.*?`", "", page.read_text(encoding="utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(("script", "page"), [("formula_catalogue", "formulas"), ("gallery", "gallery")])
def test_a_generated_page_is_current(script, page):
    written = runpy.run_path(str(ROOT / "scripts" / f"{script}.py"))["page"]()
    assert (DOCS / f"{page}.md").read_text(encoding="utf-8") == written, f"run scripts/{script}.py"
