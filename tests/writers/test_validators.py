"""Our files before outside validators: veraPDF, the Nu Html Checker and Microsoft's Open XML SDK.

Each is also given a faulty file, to show that it ran and can fail. `.ci/run` installs all three.
"""

import json
import os
import subprocess
import zipfile
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from logos import RASTERS, in_svg, svg, title_page
from support import ROOT, example, lacking, need, need_engine
from tampering import A, B, issued, saved

from reportgen.document.blocks import Heading, Paragraph
from reportgen.files.resources import FONTS
from reportgen.jobs.build import render
from reportgen.writers.options import Options
from reportgen.writers.pdf import pdf

POLE = ROOT / "projects" / "everyday" / "lighting-pole.yaml"
LEVELS = [("typst", "1b"), ("typst", "2b"), ("typst", "3b"), ("weasyprint", "2b"), ("weasyprint", "3b")]
SOLID_LOGOS = {
    **{name: RASTERS[name][0] for name in ("16-bit colour", "profiled jpeg")},
    "svg": in_svg(RASTERS["cmyk jpeg"][0]),
}
CLEAR_LOGOS = {
    "png with alpha": RASTERS["alpha"][0],
    "svg with text": svg('<text y="20" opacity=".5" fill="device-cmyk(0 1 1 0)">Studio</text>'),
}
SHORT_LIVED_JAVA = "-XX:TieredStopAtLevel=1"


def every_character():
    """A sheet with each character of our fonts before a space, and some that they lack in its title."""
    characters = " ".join(json.loads((FONTS / "metrics.json").read_bytes())["regular"])
    document = title_page(RASTERS["jpeg"][0])
    head = replace(document.head, title="h ≈ √2 ≤\u00a0∞\u202f≥ 風 \U00013000 \U0010fffd")
    return replace(
        document, head=head, blocks=(Heading(("h ≈ √2",), 1, "1", new_page=True), Paragraph((characters,)))
    )


def pdfa_faults(folder, files):
    """{name: the clauses of ISO 19005 that the file breaks}, at the level that `files` gives with each."""
    paths = [saved(folder, f"{name}.pdf", data) for name, (_, data) in files.items()]
    command, options = [need("verapdf"), "--format", "xml", *paths], {"JAVA_OPTS": SHORT_LIVED_JAVA}
    done = subprocess.run(command, capture_output=True, env=os.environ | options, check=False)
    jobs = ElementTree.fromstring(done.stdout).iter("job")
    reports = {Path(job.findtext("item/name")).name: job.find("validationReport") for job in jobs}
    faults = {}
    for name, (level, _) in files.items():
        report = reports[f"{name}.pdf"]
        assert f"pdf/a-{level}" in report.get("profileName").lower(), name
        if report.get("isCompliant") != "true":
            faults[name] = [rule.get("clause") for rule in report.iter("rule")]
    return faults


def test_verapdf_accepts_each_level_of_both_engines(tmp_path):
    need("verapdf")
    need_engine("weasyprint")
    files = {}
    for engine, level in LEVELS:
        logos = SOLID_LOGOS if level == "1b" else SOLID_LOGOS | CLEAR_LOGOS
        sheets = {name: title_page(logo) for name, logo in logos.items()} | {"signs": every_character()}
        files |= {
            f"{engine} {level} {name}": (level, pdf(sheets[name], (), engine, level)) for name in sheets
        }
        project, previous = (B, A) if level == "2b" else (POLE, None)
        files[f"{engine} {level}"] = level, issued(project, engine, pdfa=level, previous=previous)
    unknown_version = files["weasyprint 2b svg"][1].replace(b"%PDF-1.7", b"%PDF-1.9")
    assert pdfa_faults(tmp_path, files | {"control": ("2b", unknown_version)}) == {"control": ["6.1.2"]}


def test_the_nu_checker_accepts_the_html(tmp_path):
    jar = os.environ.get("VNU_JAR") or lacking("The Nu Html Checker, which VNU_JAR names,")
    pages = {
        "pole.html": render(example(POLE), Options(("html",)))[".html"],
        "revised.html": render(example(B), Options(("html",), previous=A))[".html"],
    }
    pages["control.html"] = pages["pole.html"].replace(b"</main>", b"<style></style></main>")
    paths = [saved(tmp_path, name, page) for name, page in pages.items()]
    command = [need("java"), SHORT_LIVED_JAVA, "-Xss8m", "-jar", jar, "--stdout", "--format", "json", *paths]
    messages = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)["messages"]
    # Offices' own style sheets expect a minor heading to be an h4, and Nu does not read its aria-level.
    faults = [m for m in messages if not ("skipping" in m["message"] and "<h4 aria-level=" in m["extract"])]
    assert {fault["url"].rpartition("/")[2] for fault in faults} == {"control.html"}, faults


def schema_faults(path):
    done = subprocess.run([need("ooxml-validator"), path], capture_output=True, check=False)
    return json.loads(done.stdout)["errors"]


@pytest.mark.parametrize(
    ("kind", "part", "end"),
    [("docx", "word/document.xml", b"</w:body>"), ("xlsx", "xl/workbook.xml", b"</sheets>")],
)
def test_the_open_xml_sdk_accepts_the_office_files(tmp_path, kind, part, end):
    need("ooxml-validator")
    path = saved(tmp_path, f"pole.{kind}", render(example(POLE), Options((kind,)))[f".{kind}"])
    assert schema_faults(path) == []
    with zipfile.ZipFile(path) as good, zipfile.ZipFile(control := tmp_path / f"control.{kind}", "w") as bad:
        for name in good.namelist():
            data = good.read(name)
            bad.writestr(name, data.replace(end, end.replace(b"/", b"") + end * 2) if name == part else data)
    assert schema_faults(control)
