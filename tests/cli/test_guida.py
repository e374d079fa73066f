"""The Italian guide, followed as a newcomer would."""

import re
import shlex
from pathlib import Path

import openpyxl
from support import ROOT, pdf_text, run

GUIDE = (ROOT / "docs" / "guida.md").read_text(encoding="utf-8")


def test_the_guide_leads_from_init_to_the_pdfs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    init, build, many = (shlex.split(line)[1:] for line in re.findall(r"```sh\n(.*)\n```", GUIDE))
    assert run(*init).exit_code == 0

    project = Path("project.yaml")
    text = project.read_text(encoding="utf-8")
    for section, lines in re.findall(r"```yaml\n(\w+:\n)((?:  .*\n)+)", GUIDE):
        text = re.sub(rf"(?m)^{section}(?:  .*\n)+", section + lines, text)
    project.write_text(text, encoding="utf-8")
    assert run(*build).exit_code == 0
    sheet = pdf_text(Path("output/project.pdf").read_bytes())
    assert "Capannone a Piediripa" in sheet and "Area industriale" in sheet

    book = openpyxl.Workbook()
    for line in re.findall(r"(?m)^\| (?:Nome|Palo \d).*", GUIDE):
        book.active.append([cell.strip() for cell in line.split("|")[1:-1]])
    book.save("siti.xlsx")
    assert run(*many, "--jobs", 1).exit_code == 0
    assert "Reggio nell'Emilia (RE)" in pdf_text(Path("output/project-Palo 2.pdf").read_bytes())
