"""docs/reference/python.md is current, and its examples run."""

import re
import runpy
import shutil
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGE = (ROOT / "docs" / "reference" / "python.md").read_text(encoding="utf-8")


def test_the_python_reference_is_up_to_date():
    script = runpy.run_path(str(ROOT / "scripts" / "python_reference.py"))
    assert script["page"]() == PAGE, "run scripts/python_reference.py"


def test_the_examples_run(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "projects", tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in re.findall(r"(?ms)^```python\n(.*?)^```", PAGE):
        exec(block, names)
    assert all(file.is_file() for file in (*names["built"].files, names["summary"]))
    assert names["outcomes"] and not any(outcome.mistakes for outcome in names["outcomes"])
    printed = capsys.readouterr().out
    assert "site.zone" in printed and "Peak: " in printed


def test_write_report_keeps_its_released_name():
    from reportgen.building import issue

    from reportgen.jobs.build import write_report

    assert issue is write_report
