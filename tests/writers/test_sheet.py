"""The printed sheet, through the real engines."""

import io
import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache

import pytest
from pypdf import PdfReader
from support import TOWER, assert_within_margins, example, job, need, need_engine, pdf_text

from reportgen.chapters import calculate
from reportgen.chapters.project import loads
from reportgen.jobs.build import render
from reportgen.writers.options import Options

each_engine = pytest.mark.parametrize("engine", ["typst", "weasyprint"])


@cache
def tower(engine, language="it"):
    need_engine(engine)
    return render(example(TOWER), Options(language=language, pdf_engine=engine))


@each_engine
@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "it",
            "Relazione di calcolo|Redatto|21 dicembre 2026|pagina 2 di|"
            "778|27,00|2339|eq. 3.10|Giudizio motivato",
        ),
        (
            "en",
            "Calculation report|Prepared|21 December 2026|page 2 of|"
            "778|27.00|2339|eq. 3.10|Reasoned acceptance",
        ),
    ],
)
def test_the_text_can_be_searched(engine, language, expected):
    text = pdf_text(tower(engine, language)[".pdf"])
    assert [
        words
        for words in (*expected.split("|"), "26-014", example(TOWER).record["digest"][:16])
        if words not in text
    ] == []


def test_both_engines_print_the_same_numbers():
    typst, weasyprint = (pdf_text(tower(engine)[".pdf"]) for engine in ("typst", "weasyprint"))
    for one, other in ((typst, weasyprint), (weasyprint, typst)):
        numbers = set(re.findall(r"\d+,\d+", one))
        assert len(numbers) > 50
        assert {number for number in numbers if number not in other.replace(" ", "")} == set()


@each_engine
def test_pdfa_with_attachments_bookmarks_fonts_and_vector_figures(engine):
    files = tower(engine)
    reader = PdfReader(io.BytesIO(files[".pdf"]))
    assert reader.attachments["office-tower.yaml"] == [TOWER.read_text(encoding="utf-8").encode()]
    assert reader.attachments["office-tower.trace.json"] == [files[".trace.json"]]
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert "Sintesi dei risultati" in reader.outline[0].title
    assert not any(page.images for page in reader.pages)
    fonts = subprocess.run([need("pdffonts"), "-"], input=files[".pdf"], capture_output=True, check=True)
    assert {line.split()[-5] for line in fonts.stdout.decode().splitlines()[2:]} == {"yes"}


def test_the_trace_is_the_same_in_every_language():
    assert tower("typst", "it")[".trace.json"] == tower("typst", "en")[".trace.json"]


@pytest.mark.parametrize("engine", ["typst", pytest.param("weasyprint", marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    ("language", "title"), [("it", "W" * 200), ("en", "Extension of the works " * 9)], ids=["it", "en"]
)
def test_a_long_title_and_200_heights_stay_within_the_margins(engine, language, title):
    need_engine(engine)
    text = f"""
project: {{title: {title}, number: {"M" * 90}, firm: {title}, client: {title}, prepared_by: {title}}}
site:
  zone: {{value: 3, reason: {title}}}
  altitude: 1234.5
  coast_distance: 35 km
  topography: {{kind: escarpment, height: 41.3, upwind_length: 107.7, distance: 9.3}}
design: {{cases: [design, habitability, aeroelastic]}}
heights: {{from: 1, to: 200, step: 1}}
"""
    data = render(calculate(loads(text)), Options(("pdf",), language, engine))[".pdf"]
    assert_within_margins(data)
    # The last table runs over several pages, and its headings come again.
    assert "[N/m²]" in PdfReader(io.BytesIO(data)).pages[-1].extract_text()


@each_engine
def test_the_same_bytes_in_any_folder_time_zone_and_locale(engine, tmp_path):
    expected = tower(engine)
    shutil.copy(TOWER, tmp_path)
    elsewhere = {"TZ": "Pacific/Kiritimati", "LC_ALL": "C", "PYTHONUTF8": "0", "SOURCE_DATE_EPOCH": "86400"}
    command = [sys.executable, "-m", "reportgen", "build", TOWER.name, "--pdf-engine", engine]
    subprocess.run(command, cwd=tmp_path, env=os.environ | elsewhere, check=True, capture_output=True)
    for suffix, data in expected.items():
        assert (tmp_path / "output" / f"office-tower{suffix}").read_bytes() == data, suffix


@each_engine
def test_without_a_revision_the_date_is_blank_and_warnings_lead(engine):
    need_engine(engine)
    files = render(
        job("site: {zone: 3, altitude: 0, coast_distance: 1 km}\nheights: [5]"), Options(pdf_engine=engine)
    )
    reader = PdfReader(io.BytesIO(files[".pdf"]))
    assert reader.metadata.creation_date.year == 2000
    assert not re.search(
        r"20\d\d", reader.pages[0].extract_text().replace("R1/2018", "").split("reportgen")[0]
    )
    assert "Entro 2 km dal mare" in " ".join(reader.pages[1].extract_text().split())
    assert json.loads(files[".trace.json"])["warnings"][0]["steps"] == ["roughness_class", "coast_distance"]
