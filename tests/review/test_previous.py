import io
import json
import re
import subprocess

import pytest
from PIL import Image
from support import EXAMPLES, MM, assert_within_margins, example, need, pdf_text, run
from tampering import A, B, attachments, issued, saved, step_of, trace_of

from reportgen.chapters import calculate
from reportgen.chapters.project import loads
from reportgen.jobs.build import sheet
from reportgen.trace import record
from reportgen.writers.html import html

ENGINES = ["typst", "weasyprint"]


def revised(engine):
    return issued(B, engine, previous=A)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_page_of_changes(engine):
    text = pdf_text(revised(engine))
    assert f"revision A of 21 December 2026 (digest {example(A).record['digest'][:16]}" in text
    assert (
        "Distance from the coast, from 20 km to 8 km. Consequence: Exposure category, from III to II" in text
    )
    assert re.search(r"1188 N/m² 1280 N/m² \+7.8 %", text)
    assert_within_margins(revised(engine))


@pytest.mark.parametrize("engine", ENGINES)
def test_bars_stand_beside_the_changed_lines_only(engine):
    """On the summary page, as it is drawn."""

    def poppler(tool, *flags):
        command = [need(tool), "-f", "2", "-l", "2", *flags]
        return subprocess.run(command, input=revised(engine), capture_output=True, check=True).stdout

    picture = Image.open(io.BytesIO(poppler("pdftoppm", "-gray", "-r", "72", "-")))
    words = re.findall(
        r'yMin="(.*?)".*?yMax="(.*?)">(.*?)<', poppler("pdftotext", "-bbox", "-", "-").decode()
    )

    def barred(word):
        y = next(int((float(top) + float(bottom)) / 2) for top, bottom, text in words if text == word)
        return min(picture.getpixel((x, y)) for x in range(int(17 * MM), int(21 * MM))) < 100

    assert [barred(word) for word in ("1280", "1072", "design", "Warnings")] == [True, True, False, False]


def test_the_trace_is_the_same_with_or_without_a_previous_issue():
    assert attachments(revised("typst"))["tower-B.trace.json"] == record.dumps(example(B).record)


def test_nothing_changed():
    document = sheet(example(A), None, example(A).record)
    assert document.changed == frozenset()
    assert "are unchanged" in html(document)


@pytest.mark.parametrize("project", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_chapter_has_its_changes_in_both_languages(project):
    text = project.read_text(encoding="utf-8")
    edited = re.sub(r"(?m)^site:.*\n", "site:\n  air_density: 1.3\n  base_velocity: 29\n", text)
    if edited == text or "base_velocity" in text or "air_density" in text or "measurements" in text:
        previous = example(A).record  # Nearly everything is added or removed.
    else:
        previous = calculate(loads(edited, folder=project.parent)).record
    for language in ("it", "en"):
        document = sheet(example(project), language, previous)
        tables = [block for block in document.blocks if getattr(block, "name", "").startswith("changes-")]
        # The summary's figures are all listed, however many they are.
        rows = [len(table.rows) for table in tables if not table.name.startswith("changes-summary")]
        assert document.changed
        assert 0 < sum(rows) <= 80


def test_a_strangers_previous_issue_stays_text():
    previous = trace_of(A)
    previous["steps"].append(
        {**previous["steps"][0], "id": "x", "name": "<script>{x}$", "key": "x", "source": "given"}
    )
    assert "&lt;script&gt;{x}$" in html(sheet(example(B), None, previous))


def test_an_altered_or_missing_previous_issue_is_refused(tmp_path):
    previous = trace_of(A)
    step_of(previous, "v_b")["value"] = 20.0
    for old in (saved(tmp_path, "a.json", json.dumps(previous).encode()), tmp_path / "none.pdf"):
        result = run("build", B, "-o", tmp_path / "out", "--previous", old, "--format", "json")
        assert (result.exit_code, (tmp_path / "out").exists()) == (2, False)
