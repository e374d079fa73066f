import pytest

from reportgen.chapters import calculate
from reportgen.chapters.project import loads
from reportgen.document.inline import plain_text
from reportgen.document.working import origin, worked


@pytest.mark.parametrize(("typed", "remark"), [("20 km", ""), ("900 cm", ", entered as 900 cm")])
def test_an_input_is_repeated_as_typed_only_if_it_prints_otherwise(typed, remark):
    site = f"site: {{zone: 3, altitude: 0, roughness_class: C, coast_distance: {typed}}}"
    job = calculate(loads(f"project: {{title: T}}\n{site}\nheights: [10]\n"))
    assert (
        plain_text(origin(job.wording("en"), job["coast_distance"])).split()
        == f"given, line 2{remark}".split()
    )


@pytest.mark.parametrize(("detail", "remark"), [("full", "given, line 2"), ("short", "given")])
def test_a_worked_input_gives_its_line_only_on_the_full_sheet(detail, remark):
    site = "site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}"
    job = calculate(loads(f"project: {{title: T}}\n{site}\nheights: [10]\n"))
    words, step = job.wording("en", detail), job["coast_distance"]
    assert plain_text(worked(words, step).remark).split() == remark.split()
    assert plain_text(origin(words, step)).split() == ["given,", "line", "2"]
