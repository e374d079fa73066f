import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from support import EXAMPLES, ROOT, TOWER, run

from reportgen.chapters import calculate
from reportgen.chapters.project import loads
from reportgen.jobs.batch import SiteRow
from reportgen.jobs.batch.compose import compose
from reportgen.reader import tree

HEAD = "project: {title: Pali}\nheights: [5]\n"
SITE = "site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def build(table, project=HEAD + SITE, *flags):
    Path("job.yaml").write_text(project, encoding="utf-8")
    Path("sites.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
    return run("build", "job.yaml", "--sites", "sites.csv", "--format", "json", "--jobs", 1, *flags)


def trace(name):
    return json.loads(Path(f"output/job-{name}.trace.json").read_text(encoding="utf-8"))


def values(name, *ids):
    steps = {step["id"]: step["value"] for step in trace(name)["steps"]}
    return [steps.get(id) for id in ids]


def summary(stem="job"):
    text = Path(f"output/{stem}.summary.csv").read_text(encoding="utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def test_each_row_gives_a_report_and_a_line_of_the_summary():
    """The published office tower has 777.996 N/m^2 at 5 m, unrounded; zone 1 scales it by (25/27)^2."""
    result = build("name,zone,coast_distance [km]\nA,3,20\nB,1,20\n")
    assert (result.exit_code, result.stderr) == (0, "")
    assert sorted(path.name for path in Path("output").iterdir()) == [
        "job-A.trace.json",
        "job-B.trace.json",
        "job.summary.csv",
    ]
    pressures = [float(row["q_p[case=design,z=5] [N/m^2]"]) for row in summary()]
    assert pressures == pytest.approx([777.996, 777.996 * (25 / 27) ** 2], rel=1e-6)
    assert [row["digest"] for row in summary()] == [trace(name)["digest"] for name in "AB"]


def test_a_report_is_reproduced_from_its_own_text():
    build("name;municipality\nNord;Bozen\n")
    record = trace("Nord")
    again = calculate(loads(record["project"]["text"], record["project"]["name"]))
    assert again.record == record
    assert again.project.project.title == "Pali – Nord"


def test_a_report_verifies_alone():
    build("name;municipality\nNord;Bozen\n", HEAD, "--format", "pdf")
    for name in ("job.yaml", "sites.csv", "output/job-Nord.trace.json"):
        Path(name).unlink()
    assert run("verify", "output/job-Nord.pdf").exit_code == 0


def workbook(*rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize(
    "table",
    [
        "name;zone;altitude [m];coast_distance [km]\r\nForlì;2;34,5;12,5\r\n;;;\r\n".encode("cp1252"),
        "\ufeffName,Zone,Altitude,Coast distance\nForlì,2,34.5,12.5 km\n",
        "name\tzone\taltitude\tcoast_distance (km)\tnotes\nForlì\t2\t34,5\t12500 m\tx\n".encode("utf-16"),
        workbook(
            ["Siti 2026"], [], ["name", "zone", "altitude", "coast_distance [km]"], ["Forlì", 2, 34.5, 12.5]
        ),
    ],
    ids=["italian", "bom", "unicode text", "workbook"],
)
def test_tables_as_spreadsheets_save_them(table):
    assert build(table).exit_code == 0
    assert values("Forlì", "zone", "altitude", "coast_distance") == [2, 34.5, 12_500]


def test_a_rows_town_displaces_the_place_of_the_project():
    project = "project: {title: Pali, location: Via Roma}\nheights: [5]\n" + SITE
    build("name;municipality;altitude\nA;Bormio;\nB;None;250\n", project)
    assert values("A", "zone", "altitude", "roughness_class") == [1, 1225, "C"]
    assert values("B", "town", "altitude") == ["None (TO)", 250]
    assert "Via Roma" not in trace("A")["project"]["text"]


def test_a_rows_ground_displaces_the_category_of_the_project():
    project = HEAD + "site: {zone: 3, altitude: 0, exposure_category: V}\n"
    build("name;roughness_class;coast_distance\nA;D;1 km\nB;;\n", project)
    assert values("A", "exposure_category") + values("B", "exposure_category") == ["II", "V"]


def test_an_empty_cell_takes_the_projects_value_and_says_so():
    result = build("name;zone;altitude\nA;1;\n")
    assert values("A", "altitude") == [0]
    assert result.stderr.startswith("sites.csv:2: altitude: warning: the row gives none")


def test_cells_may_hold_reasons_topography_and_the_title():
    build('name;title;exposure_category;topography\nA;Palo #1: "nord";{value: II, reason: Rilievo};1,2\n')
    assert values("A", "exposure_category", "c_t[z=5]") == ["II", 1.2]
    project = loads(trace("A")["project"]["text"])
    assert (project.project.title, project.site.exposure_category.reason) == ('Palo #1: "nord"', "Rilievo")
    # The hill of EN 1991-1-4 A.3 that the methods' tests use: 1.38027 at the crest.
    headings = ";".join(f"topography.{key}" for key in ("kind", "height", "upwind_length", "distance"))
    build(f"name;{headings}\nB;hill;60;300;0\n", HEAD.replace("[5]", "[10]") + SITE)
    assert values("B", "c_t[z=10]") == [pytest.approx(1.38027, abs=1e-5)]


def test_bad_rows_are_reported_with_their_lines_while_the_others_are_built():
    rows = [
        ("good;Macerata;", None),
        ("zone;Castro;", "municipality: 'Castro' can mean"),
        ("high;Aosta;1.200", "altitude: 1.200 is ambiguous"),
        (";Roma;", "name: this site has no name"),
        ("GOOD;Roma;", "name: GOOD would overwrite the files of the site on line 2"),
        ("\x1b[1m;Roma;", "name: the name holds a control character"),
        ("wide;Roma;1;2", "this row has 4 cells"),
        ("lagoon;Dolo;", "coast_distance: Dolo (VE) is about"),
        ("nowhere;;", "zone: this key is missing"),
        ("last;Milano;", None),
    ]
    result = build("name;municipality;altitude\n" + "".join(f"{row}\n" for row, _ in rows), HEAD)
    assert result.exit_code == 2
    for line, (_, message) in enumerate(rows, 2):
        assert (f"sites.csv:{line}: {message or ''}" in result.stderr) == bool(message)
    assert [row["status"] for row in summary()] == ["refused" if message else "built" for _, message in rows]
    assert len(list(Path("output").glob("*.json"))) == 2


@pytest.mark.parametrize(
    ("table", "project", "message"),
    [
        ("name;altitud\nA;1\n", HEAD + SITE, "sites.csv:1: altitud: unknown column; did you mean altitude?"),
        ("name;zone;Zone\nA;1;2\n", HEAD + SITE, "sites.csv:1: Zone: columns 2 and 3 both give zone"),
        ("name;zone\n", HEAD + SITE, "sites.csv:1: there are no sites"),
        ("zone;altitude\n1;2\n", HEAD + SITE, "sites.csv:1: name: there is no such column"),
        ("name;zone\nA;1\nB;2\n", SITE + "\n\n" + HEAD.replace("[5]", "[12,5]"), "job.yaml:5: heights"),
        (
            "name;zone\nA;1\nB;2\n",
            HEAD + SITE + "heights: [6]\n",
            "job.yaml:4: heights: this key is given twice",
        ),
        ("name;zone\nA;1\n", "text", "job.yaml:1: this does not look like a project file"),
    ],
)
def test_a_mistake_that_touches_every_row_is_said_once_and_nothing_is_written(table, project, message):
    result = build(table, project)
    assert result.exit_code == 2
    assert result.stderr.startswith(message)
    assert result.stderr.count("\n") == 1
    assert not Path("output").exists()


def test_names_neither_leave_the_folder_nor_become_formulas():
    assert build("name;zone\n../../x;1\n=1+1;1\nC:\\a;1\n").exit_code == 0
    assert {path.parent.name for path in Path().rglob("*.json")} == {"output"}
    assert [row["name"] for row in summary()] == ["../../x", "'=1+1", "C:\\a"]


def test_the_sites_file_is_never_overwritten():
    Path("job.yaml").write_text(HEAD + SITE, encoding="utf-8")
    Path("job.summary.csv").write_bytes(b"name,zone\nA,1\n")
    assert (
        run("build", "job.yaml", "--sites", "job.summary.csv", "-o", ".", "--format", "json").exit_code == 2
    )
    assert Path("job.summary.csv").read_bytes() == b"name,zone\nA,1\n"


AWKWARD = """\
project:
  title: "  a: b # c \\\\ 'd' "
  number: "null"
  client: ~
  notes:
    - {after: site, text: "one\\n\\n  two: #\\nthree"}
site:
  <<: {zone: 3, altitude: 5}
  altitude: &same 10
  coast_distance: {value: "12,5 km", reason: "Carta [1], foglio 2"}
heights:
  - *same
  - 12,5
"""


@pytest.mark.parametrize("text", [AWKWARD, *(path.read_text(encoding="utf-8") for path in EXAMPLES)], ids=len)
def test_a_project_is_the_same_once_it_is_written_again(text):
    def plain(value):
        if isinstance(value, tuple):
            return [plain(item) for item in value]
        if hasattr(value, "reason"):
            return plain(value.value), value.reason
        return {k: plain(v) for k, v in vars(value).items()} if hasattr(value, "definitions") else value

    original = loads(text if "\nsite:" in text else f"{text}\n{SITE}")
    row = SiteRow("sites.csv", 2, "A", {"title": original.project.title})
    again = loads(compose(tree.parse(original.text, "")[0], row).text)
    assert plain(again) == plain(original)


def test_the_bytes_do_not_depend_on_the_number_of_jobs():
    lines = (ROOT / "projects" / "sites.csv").read_text(encoding="utf-8").splitlines()
    Path("sites.csv").write_text("\n".join(lines[:4]), encoding="utf-8")
    assert run("build", TOWER, "--sites", "sites.csv", "--jobs", 1, "-o", "one").exit_code == 0
    command = [sys.executable, "-m", "reportgen", "build", TOWER, "--sites", "sites.csv", "--jobs", "2"]
    subprocess.run(command, check=True, capture_output=True)
    one, two = (
        {path.name: path.read_bytes() for path in Path(folder).iterdir()} for folder in ("one", "output")
    )
    assert len(one) == 10
    assert one == two


def test_the_example_builds_with_no_warning():
    result = run("build", TOWER, "--sites", ROOT / "projects" / "sites.csv", "--format", "json", "--jobs", 1)
    assert (result.exit_code, result.stderr) == (0, "")
    assert [row["zone"] for row in summary("office-tower")] == list("33131892")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminal module")
def test_a_terminal_shows_progress():
    import pty

    Path("job.yaml").write_text(HEAD + SITE, encoding="utf-8")
    Path("sites.csv").write_bytes(b"name,zone\nA,1\nB,2\n")
    screen, terminal = pty.openpty()
    flags = ["--sites", "sites.csv", "--format", "json", "--jobs", "1"]
    command = [sys.executable, "-m", "reportgen", "build", "job.yaml", *flags]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=terminal)
    shown = os.read(screen, 10_000)
    os.close(screen)
    os.close(terminal)
    assert b"1/2" in shown and b"2/2" in shown


def test_italian_headings_and_the_reason_for_a_refused_row(tmp_path):
    sites = tmp_path / "siti.csv"
    sites.write_text("Nome;Zona;Altitudine [m]\nValle;3;750\nVetta;3;2000\n", encoding="utf-8")
    assert (
        run("build", TOWER, "--sites", sites, "-o", tmp_path, "--format", "json", "--jobs", 1).exit_code == 2
    )
    valley, peak = csv.DictReader((tmp_path / "office-tower.summary.csv").read_text("utf-8-sig").splitlines())
    assert float(valley["v_b [m/s]"]) == pytest.approx(31.995)  # norma-ntc 0.3.0.
    assert (peak["status"], "base_velocity" in peak["mistakes"]) == ("refused", True)


@pytest.mark.parametrize("heights", ["5,15", "5,15 m", "[5,15]"])
def test_a_doubtful_comma_of_the_project_is_refused_for_many_sites_too(heights):
    result = build("name,zone\nA,3\n", HEAD.replace("[5]", heights) + SITE)
    assert result.exit_code == 2
    assert result.stderr.startswith("job.yaml:2: heights: 5,15")
    assert "is ambiguous" in result.stderr


@pytest.mark.parametrize(
    "cell", ["90", "90.", "9e1", "25 m/s", "{value: 90, reason: Mast 2}", "{reason: '2024', Value: 90,0}"]
)
def test_the_unit_of_a_heading_reaches_every_bare_number(cell):
    assert build(f"name;base_velocity [km/h]\nA;{cell}\n").exit_code == 0
    assert values("A", "v_b") == [25]  # 90 / 3.6


def test_the_summary_gives_a_mistake_of_the_whole_row_without_a_key():
    build("name,coast_distance [km]\nA,12,5\n")
    assert summary()[0]["mistakes"].startswith("this row has 3 cells")


def test_a_town_that_takes_the_projects_category_draws_a_warning(tmp_path):
    project, sites = tmp_path / "job.yaml", tmp_path / "sites.csv"
    project.write_text("project: {title: T}\nsite: {exposure_category: IV}\nheights: [5]\n", encoding="utf-8")
    sites.write_text("name,municipality\nA,Macerata\n", encoding="utf-8")
    result = run("build", project, "--sites", sites, "-o", tmp_path, "--format", "json")
    assert result.exit_code == 0
    assert "sites.csv:2: exposure_category: warning: the row gives none" in result.stderr


@pytest.mark.parametrize("row", ["A;(C)", "A;[B,C]", ";(C)", "Nodi;C", "(A);C"])
def test_a_first_site_is_never_taken_for_a_row_of_units(row):
    build(f"name;roughness_class\n{row}\nB;B\n")
    assert [one["name"] for one in summary()] == [row.partition(";")[0], "B"]


def test_a_row_of_units_has_no_name():
    assert build("name;coast_distance\n[-];[m]\nA;900\n").exit_code == 0
    assert "900 m" in trace("A")["project"]["text"]
    assert "may be a site or a row of units" in build("name;coast_distance\ntext;m\nA;900\n").stderr


@pytest.mark.parametrize("above", ["A;C", "name;roughness_class\nA;C"])
def test_a_site_above_the_headings_is_no_title(above):
    assert "may be a site" in build(f"{above}\nName;Roughness_class\nB;B\n").stderr


def test_a_row_displaces_the_sectors_and_cannot_give_them():
    project = HEAD + SITE.replace("roughness_class: C", f"roughness_sectors: [{', '.join('B' * 12)}]")
    assert build("name;roughness_class;exposure_category\nA;D;\nB;;II\nC;;\n", project).exit_code == 0
    assert ["roughness_sectors" in trace(name)["project"]["text"] for name in "ABC"] == [False, False, True]
    assert "a cell cannot hold the twelve sectors" in build("name;roughness_sectors\nA;[B,C]\n").stderr


@pytest.mark.parametrize("name", ["Total", "TOTALE", "Totale complessivo", "Totali:"])
def test_a_row_of_totals_is_no_site(name):
    result = build(f"name;altitude\nA;100\nB;200\n{name};300\n")
    assert "sites.csv:4: name: this looks like a row of totals" in result.stderr
    assert [row["status"] for row in summary()] == ["built", "built", "refused"]


def test_a_site_in_a_town_may_be_called_total():
    assert build("name;municipality\nTotal;Macerata\n").exit_code == 0
