"""What a user of Windows does with the installed wheel. `.ci/wine` runs it in Windows' Python.

The current folder holds `linux.yaml`, and in `from-linux` the PDF that Linux built from it.
"""

import json
import re
import shutil
import subprocess
import sys
import urllib.request
from pathlib import Path

COMMAND = [sys.executable, "-I", "-m", "reportgen"]
PROJECTS = Path(__file__).resolve().parents[1] / "projects"


def reportgen(*arguments, status=0):
    """All that a command prints, with NUL for its input and its output redirected."""
    print("reportgen", *arguments, flush=True)
    done = subprocess.run(
        [*COMMAND, *arguments],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="locale",
        check=False,
    )
    assert done.returncode == status, f"status {done.returncode}\n{done.stdout}"
    return done.stdout


def build_every_format():
    shutil.copy("linux.yaml", "torre più alta.yaml")
    reportgen("build", "torre più alta.yaml", "--format", "html,pdf,json,xlsx,docx,csv")
    written = {file.suffix for file in Path("output").rglob("*") if file.is_file() and file.stat().st_size}
    assert written >= {".html", ".pdf", ".json", ".xlsx", ".docx", ".csv"}, written


def verify_the_pdf_from_linux():
    outcome = json.loads(reportgen("verify", r"from-linux\linux.pdf", "--json"))
    assert outcome["passed"] and outcome["same_program"] and outcome["pages_match"], outcome


def issue_two_revisions():
    for revision in "AB":
        shutil.copy(PROJECTS / "revisions" / f"tower-{revision}.yaml", "tower.yaml")
        reportgen("issue", "tower.yaml")
    assert sorted(file.name for file in Path("issued").iterdir()) == ["tower-revA.pdf", "tower-revB.pdf"]


def start_from_an_example():
    reportgen("init", "casa.yaml", "--example", "house", "--municipality", "Forlì")
    assert "Forlì" in Path("casa.yaml").read_text(encoding="utf-8")
    reportgen("build", "casa.yaml", "--format", "pdf")
    said = reportgen("init", "--municipality", "Macerata", "--roughness-class", "Z", status=2)
    assert "--roughness-class" in said and "not answered" not in said, said


def redirect_a_greek_letter():
    said = reportgen("build", PROJECTS / "measured-wind.yaml", "--format", "json")
    assert "½·rho·v_p" in said, said


def use_the_app():
    print("reportgen app", flush=True)
    command = [*COMMAND, "app", "--no-browser", "--port", "0"]
    app = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, encoding="locale")
    try:
        line = app.stdout.readline()
        found = re.search(r"(http://127\.0\.0\.1:\d+/)#(\S+)", line)
        assert found, line
        address, secret = found.groups()
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

        def ask(route, **arguments):
            headers = {"X-Secret": secret, "Content-Type": "application/json"}
            request = urllib.request.Request(f"{address}api/{route}", json.dumps(arguments).encode(), headers)
            return json.load(direct.open(request))

        assert b"<script" in direct.open(address).read()
        view = ask("view", name="casa.yaml", text=ask("open", name="casa.yaml")["text"])
        assert not view["mistakes"] and view["result"]["headline"], view["mistakes"]
        ask("quit")
        assert app.wait(60) == 0
    finally:
        app.kill()


if __name__ == "__main__":
    assert sys.platform == "win32"
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8")
    build_every_format()
    verify_the_pdf_from_linux()
    issue_two_revisions()
    start_from_an_example()
    redirect_a_greek_letter()
    use_the_app()
