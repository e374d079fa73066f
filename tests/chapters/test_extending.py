"""The manual's new kind of structure is one folder, one methods file and one registry line."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import PurePosixPath

import pytest
from structure_jobs import q_p
from support import ROOT, pdf_text

REGISTRY = "reportgen/chapters/structures/registry.py"
SCRIPT = """
import json, reportgen
reportgen.build("plate.yaml", "out", formats="pdf")
job = reportgen.calculate(reportgen.load("plate.yaml"))
verified = bool(reportgen.verify("out/plate.pdf"))
print(json.dumps([reportgen.__file__, verified, [step.value for step in job.headline()[-2:]]]))
"""


def test_adding_a_kind_of_structure(tmp_path):
    manual = (ROOT / "docs" / "developers" / "extending.md").read_text(encoding="utf-8")
    files = dict(re.findall(r'(?ms)^```\w+ title="([^"]+)"\n(.*?)^```', manual))
    line = files.pop(REGISTRY)
    assert line.count("\n") == 1
    outside = [
        name for name in files if PurePosixPath(name).parent != PurePosixPath(REGISTRY).parent / "plate"
    ]
    assert outside == ["plate.yaml", "reportgen/methods/loads/plates.py"]

    for folder in ("reportgen", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name, text in files.items():
        assert not (tmp_path / name).exists()
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    registry = (tmp_path / REGISTRY).read_text(encoding="utf-8")
    (tmp_path / REGISTRY).write_text(registry.replace(")\nKINDS", f"{line})\nKINDS"), encoding="utf-8")

    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", SCRIPT], cwd=tmp_path, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    package, verified, results = json.loads(done.stdout)
    assert (tmp_path / "reportgen" / "__init__.py").samefile(package)
    assert verified
    # Closed form: the force is c_F q_p A, and it acts 6 m above the ground.
    force = 1.4 * q_p(6) * 1.5
    assert results == pytest.approx([force, 6 * force])
    assert "marker: plate on a post" in pdf_text((tmp_path / "out" / "plate.pdf").read_bytes())
