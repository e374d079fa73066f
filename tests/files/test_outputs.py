import errno
import os
import shutil
import time
from contextlib import nullcontext
from pathlib import Path, PureWindowsPath

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.errors import Refusal
from reportgen.files.outputs import safe_name, write_all

OLD = {"a.html": b"old html", "a.pdf": b"old pdf"}
NEW = {"a.html": b"new html", "a.json": b"new json", "a.pdf": b"new pdf"}


@pytest.fixture
def folder(tmp_path):
    for name, data in OLD.items():
        (tmp_path / name).write_bytes(data)
    return tmp_path


def content(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def write(folder, inputs=()):
    write_all({folder / name: data for name, data in NEW.items()}, inputs=inputs)


def fail(monkeypatch, owner, name, error, *, calls, after=False):
    """Make the system fail on the given calls, counted from 1: before the call, or just after it."""
    real, made = getattr(owner, name), []

    def failing(*arguments, **options):
        made.append(arguments)
        if len(made) in calls and not after:
            raise error
        real(*arguments, **options)
        if len(made) in calls:
            raise error

    monkeypatch.setattr(owner, name, failing)


def test_the_set_is_replaced_and_nothing_else_is_left(folder):
    write(folder)
    assert content(folder) == NEW


def test_folders_are_made_and_files_get_the_usual_permissions(folder):
    write(folder / "b" / "c")
    assert content(folder / "b" / "c") == NEW
    assert (folder / "b" / "c" / "a.pdf").stat().st_mode == (folder / "a.pdf").stat().st_mode


@pytest.mark.parametrize("call", [1, 2, 3])
def test_a_full_disk_leaves_the_earlier_set(folder, monkeypatch, call):
    fail(monkeypatch, os, "fsync", OSError(errno.ENOSPC, ""), calls={call})
    with pytest.raises(Refusal, match="the disk is full"):
        write(folder)
    assert content(folder) == OLD


def test_a_failure_leaves_no_new_folder(folder, monkeypatch):
    fail(monkeypatch, os, "fsync", OSError(errno.EIO, ""), calls={2})
    with pytest.raises(Refusal, match="cannot be written"):
        write(folder / "b" / "c")
    assert not (folder / "b").exists()


@pytest.mark.parametrize(("call", "name"), [(1, "a.pdf"), (2, "a.html")])
def test_a_locked_file_is_named_and_the_rest_put_back(folder, monkeypatch, call, name):
    times = [(folder / name).stat().st_mtime_ns for name in OLD]
    fail(monkeypatch, Path, "replace", PermissionError(errno.EACCES, ""), calls={call})
    with pytest.raises(Refusal, match=f"{name}: the file is locked, probably because it is open in a viewer"):
        write(folder)
    assert content(folder) == OLD
    assert [(folder / name).stat().st_mtime_ns for name in OLD] == times


@pytest.mark.parametrize(("calls", "left"), [({1, 2}, NEW), ({1, 2, 3, 4, 5}, OLD)])
def test_a_file_that_windows_holds_is_waited_for_a_little(folder, monkeypatch, calls, left):
    held = PermissionError(errno.EACCES, "")
    held.winerror = 32
    monkeypatch.setattr(time, "sleep", lambda _: None)
    fail(monkeypatch, Path, "replace", held, calls=calls)
    with pytest.raises(Refusal, match="locked") if left is OLD else nullcontext():
        write(folder)
    assert content(folder) == left


def test_a_drive_that_keeps_no_times_or_permissions(folder, monkeypatch):
    fail(monkeypatch, shutil, "copystat", PermissionError(errno.EPERM, ""), calls={1, 2})
    write(folder)
    assert content(folder) == NEW


@pytest.mark.parametrize("after", [False, True])
@pytest.mark.parametrize("call", [1, 2, 3])
def test_ctrl_c_at_any_rename_leaves_the_earlier_set(folder, monkeypatch, call, after):
    fail(monkeypatch, Path, "replace", KeyboardInterrupt(), calls={call}, after=after)
    with pytest.raises(KeyboardInterrupt):
        write(folder)
    assert content(folder) == OLD


def test_what_cannot_be_put_back_is_kept_and_named(folder, monkeypatch):
    fail(monkeypatch, Path, "replace", OSError(errno.EIO, ""), calls={2, 3})
    with pytest.raises(Refusal) as caught:
        write(folder)
    (kept,) = folder.glob("*.old")
    assert kept.read_bytes() == OLD["a.pdf"]
    assert f"rename {kept.name}" in str(caught.value)


def test_an_input_is_never_overwritten_under_any_of_its_names(folder):
    (folder / "b").mkdir()
    (folder / "b" / "link").hardlink_to(folder / "a.html")
    for name in ("a.html", "b/../a.html", "b/link"):
        with pytest.raises(Refusal, match="would overwrite an input"):
            write(folder, inputs=[folder / "missing", folder / name])
    assert content(folder) == OLD


def test_outputs_that_differ_only_by_case_are_refused(folder):
    # On Windows two paths that differ only by case are equal, and would be one key.
    roundabout = folder / ".." / folder.name
    with pytest.raises(Refusal, match="give them different names"):
        write_all({folder / "B.pdf": b"1", roundabout / "b.pdf": b"2"}, inputs=())
    assert content(folder) == OLD


def test_a_report_marked_read_only_is_kept(folder):
    (folder / "a.pdf").chmod(0o444)
    with pytest.raises(Refusal, match="read-only"):
        write(folder)
    assert content(folder) == OLD


def test_a_folder_or_a_file_in_the_way(folder):
    (folder / "a.json").mkdir()
    with pytest.raises(Refusal, match="a folder or device has this name"):
        write(folder)
    with pytest.raises(Refusal, match="a file is in its way"):
        write(folder / "a.pdf" / "b")
    assert content(folder) == OLD


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Forlì nord", "Forlì nord"),
        ("../../etc", "_etc"),
        (r"C:\a", "C_a"),
        ("con", "_con"),
        ("LPT1.x", "_LPT1.x"),
        ("console", "console"),
        ("a. ", "a"),
        ("", "_"),
    ],
)
def test_safe_names(text, name):
    assert safe_name(text) == name


@given(st.text() | st.text("./\\: nul"))
def test_a_name_cannot_leave_its_folder(text):
    name = safe_name(text)
    assert PureWindowsPath("out", name).parts == ("out", name)
    assert name.strip(". ") == name
    assert len(name.encode()) <= 101
