"""Parsed templates and messages that are kept between runs change no byte, whatever befalls their files."""

import os
import shutil
import subprocess
import sys

import pytest

from reportgen.files import compiled as store
from reportgen.files.resources import PACKAGE, PROJECTS, TEMPLATES


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "FOLDER", tmp_path / "kept")
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    return store.FOLDER


def test_a_result_serves_only_its_own_source(folder):
    assert store.compiled("a", "one", lambda: 1) == 1
    assert store.compiled("a", "one", lambda: "parsed again") == 1
    assert store.compiled("a", "two", lambda: 2) == 2
    assert store.compiled("b", "two", lambda: 3) == 3


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-1], lambda data: data[:-1] + b"!"])
def test_a_damaged_result_is_parsed_again(folder, damage):
    store.compiled("a", "one", lambda: "first")
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert store.compiled("a", "one", lambda: "second") == "second"


def test_nothing_is_kept_where_it_cannot_be_or_is_not_wanted(folder, monkeypatch):
    folder.write_bytes(b"")
    assert [store.compiled("a", "one", lambda n=n: n) for n in (1, 2)] == [1, 2]
    folder.unlink()
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    assert store.compiled("a", "one", lambda: 1) == 1
    assert not folder.exists()


def test_a_first_and_a_second_run_write_the_same_bytes(tmp_path):
    for source in (PACKAGE, TEMPLATES):
        shutil.copytree(source, tmp_path / source.name, ignore=shutil.ignore_patterns("__pycache__"))
    environment = {**os.environ, "PYTHONPATH": str(tmp_path), "PYTHONDONTWRITEBYTECODE": ""}
    written = []
    for run in ("first", "second"):
        command = [sys.executable, "-m", "reportgen", "build", PROJECTS / "office-tower.yaml", "-o", run]
        subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
        assert list((tmp_path / "reportgen" / "__pycache__").glob("*.parsed"))
        written.append({file.name: file.read_bytes() for file in (tmp_path / run).iterdir()})
    assert len(written[0]) == 3
    assert written[0] == written[1]
