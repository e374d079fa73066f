"""What holds for every example, whatever its chapters."""

import json
import re

import jsonschema
import pytest
from support import EXAMPLES, assert_calculator_test, assert_within_margins, example, need_engine, pdf_text

import reportgen
from reportgen.chapters.frame import compose
from reportgen.document import Sheet
from reportgen.document.messages import catalogue_files, read_catalogue
from reportgen.files.resources import PACKAGE
from reportgen.review.verify import page_numbers
from reportgen.stored import reports
from reportgen.stored.pdf_text import TextReader
from reportgen.trace import record, step_id
from reportgen.writers.html import html
from reportgen.writers.pdf import pdf

each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@each_example
def test_calculator_test(path):
    assert_calculator_test(json.loads(record.dumps(example(path).record)))


@each_example
def test_the_trace_follows_its_schema(path):
    trace = json.loads(record.dumps(example(path).record))
    jsonschema.validate(trace, json.loads((PACKAGE / "trace" / "trace.schema.json").read_bytes()))
    assert [step["id"] for step in trace["steps"]] == [step_id(s["name"], s["at"]) for s in trace["steps"]]
    assert record.digest(trace) == trace["digest"]


@each_example
def test_every_number_leads_to_a_line_or_a_reference(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    for step in example(path):
        assert step.reference or step.given, step.id
        if step.given and step.given.line:
            assert lines[step.given.line - 1].partition("#")[0].strip(), step.id


@each_example
@pytest.mark.parametrize("language", ["it", "en"])
def test_every_step_can_be_shown_and_printing_adds_none(path, language):
    job = example(path)
    steps = len(job.trace)
    page = html(compose(job, language))
    assert all(Sheet(language).step(step).description for step in job)
    assert len(job.trace) == steps
    assert not re.search(r"""(src|href)=["'](?!data:|#)|url\((?!data:)|@import""", page)


@each_example
@pytest.mark.parametrize(
    ("engine", "language"),
    [("typst", "it"), ("typst", "en"), pytest.param("weasyprint", "it", marks=pytest.mark.slow)],
)
def test_the_pages(path, engine, language):
    need_engine(engine)
    data = pdf(compose(example(path), language), engine=engine)
    assert_within_margins(data)
    text = pdf_text(data)
    assert "□" not in text
    assert not re.findall(r"\b[a-zA-Z]+_[a-zA-Z0-9]\b|\*\*|\$", text)


@each_example
@pytest.mark.slow
def test_the_pages_will_pass_in_a_later_release(path, tmp_path):
    """A later release cannot reprint them, and checks their numbers instead."""
    (file,) = (f for f in reportgen.build(path, tmp_path, formats="pdf").files if f.suffix == ".pdf")
    report = reports.open_report(file, file.read_bytes())
    headline = [step.id for step in example(path).headline()]
    assert list(page_numbers.check(report.pdf, TextReader(report.pdf), report.trace, headline, [])) == []


def test_the_two_languages_have_the_same_fields_and_no_key_is_repeated():
    keys = []
    for path in catalogue_files():
        keys += re.findall(r"(?m)^([^\s#:]+):", path.read_text(encoding="utf-8"))
        for key, message in read_catalogue(path).items():
            assert set(message) == {"it", "en"}, key
            assert len({frozenset(re.findall(r"\{\w+\}", text)) for text in message.values()}) == 1, key
    assert {key for key in keys if keys.count(key) > 1} == set()
