"""The app's guards and answers, against a server that each test starts for itself."""

import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from itertools import pairwise
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
import tampering
from support import ROOT, TOWER, run

from reportgen.errors import Refusal
from reportgen.jobs.app import checking, views
from reportgen.jobs.app.server import AppServer

TEXT = tampering.A.read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside")
    (outside / "private.yaml").write_text(TEXT, encoding="utf-8")
    (outside / "jobs").mkdir()
    return outside / "jobs"


@pytest.fixture(scope="module")
def server(root):
    with AppServer(root) as running:
        yield running


def send(port, path, content=None, **headers):
    with closing(HTTPConnection("127.0.0.1", port)) as connection:
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        body = None if content is None else json.dumps(content)
        connection.request(
            "POST" if body else "GET", path, body, {"Content-Type": "application/json", **headers}
        )
        response = connection.getresponse()
        return response, response.read()


@pytest.fixture
def call(server):
    def called(route, language="en", **content):
        return json.loads(
            send(server.port, f"/api/{route}", content, X_Secret=server.secret, X_Language=language)[1]
        )

    return called


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("this user may not make links")
    if not path.is_symlink():
        pytest.skip("this system only pretends to make links")


@pytest.mark.parametrize(
    "headers",
    [{"X_Secret": ""}, {"X_Secret": "é" * 43}, {"Host": "site.example"}, {"Origin": "null"}]
    + [{"Origin": origin} for origin in ("http://site.example", "http://127.0.0.1:1")],
)
def test_a_request_without_the_secret_or_from_elsewhere_writes_nothing(server, root, headers):
    content = {"name": "new.yaml", "text": TEXT, "version": ""}
    response, _ = send(server.port, "/api/save", content, **{"X_Secret": server.secret, **headers})
    assert response.status == 403
    assert not (root / "new.yaml").exists()


def test_the_page_gives_nothing_away_and_runs_only_its_own_scripts(server):
    response, page = send(server.port, "/")
    assert server.secret.encode() not in page and response.getheader("Set-Cookie") is None
    assert "default-src 'none'" in (policy := response.getheader("Content-Security-Policy"))
    assert "unsafe" not in policy and "frame-ancestors 'none'" in policy
    assert "script-src" not in send(server.port, "/sheet.html")[0].getheader("Content-Security-Policy")
    assert send(server.port, "/", Host="site.example")[0].status == 403
    assert [send(server.port, path)[0].status for path in ("/..%2f..%2fREADME.md", "/gallery")] == [404, 404]
    assert send(server.port, "/api/_remember", {}, X_Secret=server.secret)[0].status == 404


def test_the_browser_is_given_a_private_file_and_not_the_secret(server):
    with server.doorway() as address:
        file = Path(url2pathname(urlsplit(address).path))
        assert server.secret not in address and server.url in file.read_text(encoding="utf-8")
        assert os.name == "nt" or file.parent.stat().st_mode & 0o077 == 0
    assert not file.exists()


def test_no_project_outside_the_folder_is_read_listed_or_written(call, root):
    link(root / "link.yaml", root.parent / "private.yaml")
    link(root / "up", root.parent)
    for name in ("../private.yaml", str(root.parent / "private.yaml"), "link.yaml", "up/private.yaml"):
        for answer in (call("open", name=name), call("save", name=name, text="a: 1", version="")):
            assert "outside the folder" in answer["problems"][0]["message"]
    assert "must end in .yaml" in call("save", name="x.py", text="", version="")["problems"][0]["message"]
    assert not {"link.yaml", "up/private.yaml"} & {entry["name"] for entry in call("projects")["projects"]}
    assert (root.parent / "private.yaml").read_text(encoding="utf-8") == TEXT


@pytest.mark.parametrize("key", ["project.logo", "measurements.extremes[1].file"])
@pytest.mark.parametrize("path", ["../private.yaml", "data.csv"])
def test_no_logo_or_data_file_outside_the_folder_is_read(call, root, key, path):
    if not (root / "data.csv").is_symlink():
        link(root / "data.csv", root.parent / "private.yaml")
    measured = (ROOT / "projects" / "measured-wind.yaml").read_text(encoding="utf-8")
    text = TEXT.replace("project:\n", f"project:\n  logo: {path}\n")
    if key != "project.logo":
        text = measured.replace("data/synthetic-maxima.csv", path)
    (root / "stray.yaml").write_text(text, encoding="utf-8")
    refusals = [
        call("view", name="stray.yaml", text=text)["mistakes"],
        call("download", name="stray.yaml", text=text, format="pdf")["problems"],
        call("issue", name="stray.yaml", **call("version", name="stray.yaml"))["problems"],
    ]
    assert [(one["key"], "outside the folder" in one["message"]) for (one,) in refusals] == [(key, True)] * 3


def test_nothing_is_issued_through_a_link_to_another_folder(call, root):
    (root / "linked").mkdir()
    link(root / "linked" / "issued", root.parent)
    version = call("save", name="linked/a.yaml", text=TEXT, version="")["version"]
    assert (
        "outside the folder" in call("issue", name="linked/a.yaml", version=version)["problems"][0]["message"]
    )
    assert not list(root.parent.glob("*.pdf"))


def test_a_file_that_changed_meanwhile_is_neither_replaced_nor_issued(call, root):
    version = call("save", name="shared.yaml", text=TEXT, version="")["version"]
    (root / "shared.yaml").write_text(TEXT + "# theirs\n", encoding="utf-8")
    for known in (version, ""):
        assert call("save", name="shared.yaml", text=TEXT + "# mine\n", version=known) == {"conflict": True}
    assert call("issue", name="shared.yaml", version=version) == {"conflict": True}
    assert call("conflict", name="shared.yaml", text=TEXT + "# mine\n")["lines"] == ["-# theirs", "+# mine"]


def test_a_mistake_comes_with_its_key_in_the_pages_language(call):
    (mistake,) = call("view", "it", name="a.yaml", text=TEXT.replace("zone: 3", "zone: 12"))["mistakes"]
    assert mistake["key"] == "site.zone" and "campo ammesso" in mistake["message"]


def test_an_altered_trace_is_shown_with_its_own_values_and_its_text_as_text():
    trace = tampering.trace_of()
    step = tampering.step_of(trace, "q_p[case=design,z=20]")
    step["value"], step["printed"]["value"], step["symbol"] = 777.0, "777.0", "<img>"
    (report,) = checking.check([checking.Upload("..\\../a.trace.json", tampering.redigested(trace))])
    verdict = report.verdict("en")
    assert (verdict["name"], verdict["verdict"], verdict["answers"]["intact"]) == (
        "a.trace.json",
        "failed",
        False,
    )
    for shown in (report.page("en"), views.derivation(report.source, step["id"], "en")):
        assert "777" in shown["body"] and "1188" not in shown["body"] and "<img" not in shown["body"]


def test_a_pdf_without_attachments_is_checked_with_the_trace_that_is_dropped_with_it():
    pdf = checking.Upload("a.pdf", tampering.issued(pdfa="2b"))
    with pytest.raises(Refusal, match=r"^a\.pdf: this PDF carries no trace"):
        checking.check([pdf])
    (report,) = checking.check(
        [checking.Upload("a.trace.json", json.dumps(tampering.trace_of()).encode()), pdf]
    )
    assert report.verdict("en")["verdict"] == "verified"


def test_the_command_opens_a_project_and_ends_when_the_page_quits(tmp_path):
    command = [
        sys.executable,
        "-m",
        "reportgen",
        "app",
        shutil.copy(TOWER, tmp_path),
        "--no-browser",
        "--port",
        "0",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            port, secret = re.search(r"127\.0\.0\.1:(\d+)/#(\S+)", process.stdout.readline()).groups()
            assert json.loads(send(port, "/api/start", {}, X_Secret=secret)[1])["first"] == TOWER.name
            send(port, "/api/quit", {}, X_Secret=secret)
            assert (process.wait(60), process.stderr.read()) == (0, "")
        finally:
            process.kill()


@pytest.mark.parametrize("refused", ["", "plan.dwg"])
def test_without_a_console_it_starts_on_any_name_and_stops_when_no_page_is_open(tmp_path, refused):
    script = "import sys, reportgen.cli.app as a; sys.stdout = sys.stderr = None; a.IDLE = 1; a.app()"
    command = [sys.executable, "-c", script, tmp_path / refused, "--no-browser", "--port", "0"]
    assert subprocess.run(command, timeout=120).returncode == 0


def test_a_wrong_name_or_a_taken_port_is_refused(server, root):
    missing, taken = run("app", root / "none.yaml"), run("app", root, "--port", server.port)
    assert (missing.exit_code, taken.exit_code) == (2, 2)
    assert "no such file" in missing.output and "is taken" in taken.output
    (root / "notes.txt").touch()
    assert "2026: there is no such folder or project" in run("app", root / "jobs" / "2026").output
    assert "is not a project file" in run("app", root / "notes.txt").output


def test_the_sections_sent_ahead_are_those_of_the_whole_sheet(call):
    text = (ROOT / "projects" / "industrial-shed.yaml").read_text(encoding="utf-8")
    trace = call("view", name="shed.yaml", text=text)["result"]["trace"]
    whole = call("sheet", trace=trace)["sheet"]["body"]
    starts = {found[1]: found.start() for found in re.finditer(r'<h\d id="s([\w.]+)"', whole)}
    chapters = [number for number in starts if "." not in number]
    inside = [number for number in starts if number.startswith("4.")]
    for first, until in [*pairwise([*chapters, None]), (inside[0], inside[-1])]:
        body = call("sections", trace=trace, first=first, until=until)["body"]
        assert body == whole[starts[first] : starts.get(until)]
    assert call("sections", trace=trace, first="99")["body"] is None


def test_an_edit_does_not_send_the_style_and_its_fonts_again(call):
    def sheet(text, style=None):
        trace = call("view", name="a.yaml", text=text)["result"]["trace"]
        return call("sheet", trace=trace, style=style)["sheet"]

    first = sheet(TEXT)
    second = sheet(TEXT + "# Another digest.\n", first["styleId"])
    assert first["style"]
    assert second["body"] != first["body"]
    assert second["style"] is None
