"""The summary of ``--sites`` keeps the columns of release 0.1.0 in place, and may gain more at the end."""

import csv
import json
from pathlib import Path

import pytest
from support import run

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "sites-summary-0.1.0.json").read_bytes())
"""By project: the first row of its summary for the site below, as that release wrote it."""


@pytest.mark.parametrize("project", RELEASED)
def test_the_released_columns_come_first(project, tmp_path):
    sites = tmp_path / "sites.csv"
    sites.write_text("name;municipality;roughness_class\nA;Macerata;C\n", encoding="utf-8")
    result = run("build", HERE.parent / project, "--sites", sites, "--format", "json", "-o", tmp_path)
    assert result.exit_code == 0, result.stderr
    summary = tmp_path / f"{Path(project).stem}.summary.csv"
    headings = next(csv.reader(summary.read_text(encoding="utf-8-sig").splitlines()))
    assert headings[: len(RELEASED[project])] == RELEASED[project]
