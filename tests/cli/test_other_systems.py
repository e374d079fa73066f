"""What the shells, locales and file systems of other machines hand to the command."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from project_text import PLAIN
from support import ROOT, run

from reportgen.cli import main
from reportgen.files import name_as_text

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a file's name is always Unicode")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(*names):
    for name in names:
        Path(name).write_text(PLAIN, encoding="utf-8")


def in_a_process(*arguments, **environment):
    command = [sys.executable, "-m", "reportgen", *arguments]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, check=False)


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("*.yaml", ["a1.yaml", "a[1].yaml", "b.yaml"]),
        ("?.yaml", ["b.yaml"]),
        ("a[1].yaml", ["a[1].yaml"]),
        ("a[1].*", ["a[1].yaml"]),
        ("*.yml", []),
    ],
)
def test_wildcards_that_the_shell_left(typed, read):
    write("b.yaml", "a[1].yaml", "a1.yaml")
    result = run("check", typed)
    assert result.stdout.splitlines() == [f"{name}: no mistakes" for name in read]
    assert result.exit_code == (0 if read else 2)


def test_a_tilde_that_the_shell_left(tmp_path, monkeypatch):
    write("a.yaml")
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    run("build", "a.yaml", "--format", "json", "-o", "~/reports")
    assert (tmp_path / "home" / "reports" / "a.trace.json").is_file()


@pytest.mark.parametrize(
    ("name", "text"),
    [("citta\u0300", "città"), ("citt\udcc3\udca0", "città"), ("citt\udce0", "citt_"), ("a\ud83d", "a_")],
    ids=["macOS", "ASCII locale", "Latin-1", "half a pair"],
)
def test_a_name_becomes_text(name, text):
    assert name_as_text(name) == text


@linux_only
def test_a_name_that_is_not_in_the_locales_encoding():
    stem = os.fsdecode(b"citt\xe0")
    assert in_a_process("init", f"{stem}.yaml", "--municipality", "Macerata").returncode == 0
    assert in_a_process("build", f"{stem}.yaml").returncode == 0
    assert json.loads(Path("output", f"{stem}.trace.json").read_bytes())["project"]["name"] == "citt_.yaml"
    assert in_a_process("verify", f"output/{stem}.pdf").returncode == 0


def test_init_asks_nothing_of_windows_nul(monkeypatch):
    class Nul(io.FileIO):
        def isatty(self):
            return True

    with io.TextIOWrapper(io.BufferedReader(Nul(os.devnull)), encoding="utf-8") as nul:
        windows = SimpleNamespace(platform="win32", stdin=nul, stdout=sys.stdout)
        monkeypatch.setattr("reportgen.cli.init.sys", windows)
        result = run("init", "--municipality", "Macerata", "--roughness-class", "Z")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "--roughness-class" in result.stderr


@pytest.mark.parametrize(("encoding", "rho"), [("cp1252", "rho"), ("cp850", "rho"), ("utf-8", "ρ")])
def test_redirected_output_spells_the_signs_that_its_code_page_lacks(encoding, rho):
    project = ROOT / "projects" / "measured-wind.yaml"
    result = in_a_process("build", project, "--format", "json", PYTHONIOENCODING=encoding)
    said = (result.stdout + result.stderr).decode(encoding)
    assert f"½·{rho}·v_p" in said and "\\u03" not in said


@pytest.mark.parametrize("language", ["en", "it"])
def test_a_command_runs_without_streams_as_under_pythonw(language, monkeypatch):
    write("a.yaml")
    monkeypatch.setenv("REPORTGEN_LANG", language)
    for stream in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, stream, None)
    assert not main(["check", "a.yaml"], standalone_mode=False)


def test_matplotlib_does_not_speak_to_the_user(tmp_path):
    write("a.yaml")
    (tmp_path / "matplotlibrc").write_text("text.latex.unicode: True\n", encoding="utf-8")
    result = in_a_process("build", "a.yaml", "--format", "docx")
    assert (result.returncode, result.stderr) == (0, b"")
