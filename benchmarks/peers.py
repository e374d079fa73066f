"""The office tower's steps, each worked in full and with no figures, by reportgen and by two peers.

PEERS_PYTHON names a Python that has handcalcs, nbconvert, ipykernel and efficalc; pandoc and XeLaTeX
must be on the PATH. The peers' input is written from our trace, so the calculation is the same.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import ROOT, measure, report

TOWER = ROOT / "projects" / "office-tower.yaml"
OURS = """
import sys
from pathlib import Path
import reportgen
from reportgen.chapters.frame import assembly, front
from reportgen.document import Chapter, Sheet

job, sheet = reportgen.calculate(reportgen.load(sys.argv[1])), Sheet("en")
steps = Chapter(("Steps",), sheet.steps(*(s for s in job if s.kind != "decision" and s.quantity.symbol)))
document = assembly.assemble(sheet, front.title_block(job, sheet), {"steps": steps})
if sys.argv[2] == "pdf":
    from reportgen.writers.pdf import pdf
    Path("steps.pdf").write_bytes(pdf(document))
else:
    from reportgen.writers.html import html
    Path("steps.html").write_text(html(document), encoding="utf-8")
"""


def statements() -> list[tuple[str, str, str, bool]]:
    """Each numeric step as a variable, its Python, its unit, and whether it is a formula."""
    command = [sys.executable, "-m", "reportgen", "build", TOWER, "--format", "json", "-o"]
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*command, folder], check=True, capture_output=True)
        steps = json.loads(Path(folder, "office-tower.trace.json").read_bytes())["steps"]
    steps = [step for step in steps if step["kind"] != "decision" and step["symbol"]]
    names = {step["id"]: f"{step['name']}_{index}" for index, step in enumerate(steps)}

    def python(step: dict) -> str:
        text = step.get("expression", repr(step["value"]))
        return re.sub(r"[A-Za-z]\w*", lambda word: names.get(step["uses"].get(word[0]), word[0]), text)

    return [(names[s["id"]], python(s), s["unit"], s["kind"] == "formula") for s in steps]


def notebook(lines: list[tuple[str, str, str, bool]]) -> str:
    sources = ["import handcalcs.render\nfrom math import log, sqrt"]
    for start in range(0, len(lines), 10):
        sources.append(
            "%%render\n" + "\n".join(f"{name} = {text}" for name, text, *_ in lines[start : start + 10])
        )
    cell = {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None}
    cells = [{**cell, "id": f"c{index}", "source": source} for index, source in enumerate(sources)]
    return json.dumps({"nbformat": 4, "nbformat_minor": 5, "metadata": {}, "cells": cells})


def efficalc(lines: list[tuple[str, str, str, bool]]) -> str:
    body = (
        f"    {n} = {'Calculation' if worked else 'Input'}({n!r}, {text}, {unit!r})\n"
        for n, text, unit, worked in lines
    )
    return (
        "from efficalc import Calculation, Input, ln as log, maximum as max, sqrt\n"
        "from efficalc.report_builder import ReportBuilder\n"
        f"def calculation():\n{''.join(body)}"
        "ReportBuilder(calculation).save_report('.', 'steps')\n"
    )


def main() -> None:
    peers = os.environ.get("PEERS_PYTHON")
    if not peers:
        print("Peers: not run; set PEERS_PYTHON (see docs/speed.md)")
        return
    lines = statements()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in (
            ("steps.ipynb", notebook(lines)),
            ("steps.py", efficalc(lines)),
            ("ours.py", OURS),
        ):
            (folder / file).write_text(text, encoding="utf-8")
        convert = ["--to", "pdf", "--execute", "--no-input", "--output-dir", "."]
        work = {
            "handcalcs": [peers, "-m", "nbconvert", folder / "steps.ipynb", *convert],
            "efficalc": [peers, folder / "steps.py"],
            **{form: [sys.executable, folder / "ours.py", TOWER, form] for form in ("pdf", "html")},
        }
        if not shutil.which("xelatex"):
            print("XeLaTeX is not installed, so handcalcs was not measured.")
            del work["handcalcs"], work["pdf"]
        seconds = {name: cost.seconds for name, cost in measure(work, runs=5).items()}
    if "pdf" in seconds:
        what = f"{len(lines)} steps to PDF / handcalcs, nbconvert and TeX"
        report(what, seconds["pdf"] / seconds["handcalcs"], 0.25)
    report(f"{len(lines)} steps to HTML / efficalc", seconds["html"] / seconds["efficalc"], 1)
    report("efficalc / floor", seconds["efficalc"] / seconds["floor"])


if __name__ == "__main__":
    main()
