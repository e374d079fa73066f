"""Whether the pages are what the program prints: by printing them again."""

import base64
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from reportgen.chapters.job import Calculation, replay
from reportgen.document.messages import Messages
from reportgen.errors import Refusal, joined, say
from reportgen.files.logo import read_logo
from reportgen.review.diff.revised import compose_revised
from reportgen.review.verify.integrity import pages_moved, resources_of
from reportgen.review.verify.outcome import Finding, on_page
from reportgen.stored import traces
from reportgen.stored.pdf_file import Page, Pdf, get
from reportgen.stored.pdf_text import TextReader
from reportgen.stored.steps import StoredTrace
from reportgen.trace.evaluation import holds
from reportgen.version import PROGRAM
from reportgen.writers.options import LANGUAGES, PDF_ENGINES, PDFA_LEVELS
from reportgen.writers.pdf import pdf as print_pdf

ENGINES = {"typst": "Typst", "weasyprint": "WeasyPrint"}


class NotReprinted(Exception):
    """Honest pages need not equal anything that we can print. The message says why."""


class _PrintSettings(NamedTuple):
    language: str
    engine: str
    level: str
    detail: str | None


def compare_with_reprint(pdf: Pdf, text: TextReader, job: Calculation, trace: StoredTrace) -> list[Finding]:
    """How the pages differ from a new print of this job, which must agree with the trace.

    Raises `NotReprinted` where we cannot print them, or where a difference would prove nothing.
    """
    facts = pdf.imprint or {}
    if facts.get("own_templates"):
        raise NotReprinted(say("they were printed with an office's own templates"))
    settings = _settings(pdf, text, job)
    engine = settings.engine
    exact = job.record["steps"] == trace.record["steps"]
    try:
        reprint = _print(job if exact else _with_stored_values(job, trace), trace, pdf, settings)
    except Refusal:
        needs = say(" (it needs Pango)") if engine == "weasyprint" else ""
        raise NotReprinted(
            say("{engines} cannot print here{needs}", engines=ENGINES[engine], needs=needs)
        ) from None
    except Exception as error:  # Whatever went wrong, it went wrong in our code and not in the report.
        raise NotReprinted(
            say(
                "{program} itself failed to print them ({name}: {error!s:.100}), which is no fault of "
                "the PDF: please report it",
                program=PROGRAM,
                name=type(error).__name__,
                error=error,
            )
        ) from error
    differences = list(_differences(pdf, text, reprint))
    if differences and facts and reprint.imprint:
        if (release := facts["engine_version"]) != reprint.imprint["engine_version"]:
            raise NotReprinted(
                say(
                    "they were printed by another release of {engines} ({release:.60})",
                    engines=ENGINES[engine],
                    release=release,
                )
            )
        if engine == "weasyprint" and pdf.page_sums == reprint.page_sums:
            raise NotReprinted(say("their fonts were embedded by another library"))
        if not exact:
            raise NotReprinted(say("they were calculated on another platform"))
    return differences


def _settings(pdf: Pdf, text: TextReader, job: Calculation) -> _PrintSettings:
    """How the PDF claims to have been printed. A false claim makes the reprint differ."""
    if facts := pdf.imprint:
        language, engine, level = facts["language"], facts["engine"], facts["level"]
        if language in LANGUAGES and engine in PDF_ENGINES and level in PDFA_LEVELS:
            return _PrintSettings(language, engine, level, facts.get("detail"))
    # Pages that were copied into a new file have lost the imprint.
    first = pdf.pages[0] if pdf.pages else Page(1, {"/MediaBox": [0, 0, 1, 1]})
    runs = [run.text.strip() for run in text.runs(first)]
    words = " ".join(runs)
    fonts = (get(first.entries, "/Resources", "/Font") or {}).values()
    printed_in = (language for language in LANGUAGES if _first_footer(language) in words)
    language = next(printed_in, job.project.project.language)
    engine = "weasyprint" if any("+Sheet" in str(get(font, "/BaseFont")) for font in fonts) else "typst"
    # Only the full sheet has contents.
    return _PrintSettings(
        language, engine, "3b", "full" if Messages(language)["label.contents"] in runs else "short"
    )


def _first_footer(language: str) -> str:
    """How the first page is numbered, up to the count of pages."""
    labels = Messages(language)
    return f"{labels['label.page']} 1 {labels['label.of']} "


def _print(job: Calculation, trace: StoredTrace, pdf: Pdf, settings: _PrintSettings) -> Pdf:
    facts, own = pdf.imprint or {}, job.record
    job.record = {**own, "digest": trace.digest}  # The pages cite the report's, whose last bits may differ.
    try:
        document = compose_revised(job, settings.language, facts.get("previous"), settings.detail)
    finally:
        job.record = own
    if facts.get("logo") and job.project.project.logo:
        logo = read_logo(base64.b64decode(facts["logo"]))
        document = replace(document, head=replace(document.head, logo=logo))
    return Pdf(print_pdf(document, (), settings.engine, settings.level), say("the reprint"))


def _with_stored_values(job: Calculation, trace: StoredTrace) -> Calculation:
    """The job with the report's last bits, which were accepted, so that it rounds as the report did.

    Where a condition holds only for our bits, its operands stay ours. Should the calculation take another
    course all the same, our own job stands.
    """
    values = {step.id: step.value for step in job} | {id: step.value for id, step in trace.steps.items()}
    for step in job:
        if step.condition and not holds(step.condition, {n: values[u.id] for n, u in step.uses.items()}):
            values |= {used.id: used.value for used in step.uses.values()}
    numbers = {id: value for id, value in values.items() if traces.is_number(value)}
    with suppress(Refusal, AssertionError):
        again = replay(job, numbers)
        if _course(again) == _course(job):
            return again
    return job


def _course(job: Calculation) -> list[tuple[str, object]]:
    """The steps that a job took, with the outcome of each decision."""
    return [(step.id, step.value if step.kind == "decision" else None) for step in job]


def _differences(pdf: Pdf, text: TextReader, reprint: Pdf) -> Iterator[Finding]:
    again = TextReader(reprint)
    if pdf.page_sums != reprint.page_sums:
        if moved := list(pages_moved(pdf.page_sums, reprint.page_sums)):
            yield from moved
            return
        pairs = zip(pdf.pages, reprint.pages, pdf.page_sums, reprint.page_sums, strict=False)
        altered = [(page, due) for page, due, a, b in pairs if a != b]
        for index, (page, due) in enumerate(altered):
            # Reading a page is slow, and the first few show what happened.
            message = (
                _contrast(text, page, again, due) if index < 3 else say("it differs from the reprint too")
            )
            yield on_page(page.number, message)
        if len(pdf.pages) != len(reprint.pages):
            yield Finding(
                "pages",
                say("the pages"),
                say(
                    "there are {count}, and should be {due}",
                    count=len(pdf.pages),
                    due=len(reprint.pages),
                ),
            )
        return
    for page, due in zip(pdf.pages, reprint.pages, strict=True):
        if page.paper != due.paper:
            yield on_page(page.number, say("it was cropped, turned or resized"))
        elif resources_of(pdf, page, set()) != resources_of(reprint, due, set()):
            yield on_page(page.number, say("its fonts, colours or pictures were replaced"))


def _contrast(text: TextReader, page: Page, again: TextReader, due: Page) -> str:
    has, should = ([run.text for run in reader.runs(one)] for reader, one in ((text, page), (again, due)))
    if has == should:
        hidden = [
            a.text for a, b in zip(text.runs(page), again.runs(due), strict=True) if a.hidden and not b.hidden
        ]
        if hidden:
            return say('something covers or hides "{hidden:.80}"', hidden=joined(hidden, " "))
        return say("its text is right, but something was drawn on it, moved or restyled")
    start = next(
        (n for n, (a, b) in enumerate(zip(has, should, strict=False)) if a != b), min(len(has), len(should))
    )
    end = next(
        (n for n, (a, b) in enumerate(zip(has[start:][::-1], should[start:][::-1], strict=False)) if a != b),
        None,
    )
    if end is None and len(has) > len(should):
        return say(
            '"{has:.80}" was added to it', has=joined(has[start : start + len(has) - len(should)], " ")
        )
    if end is None:
        return say(
            '"{should:.80}" was removed from it',
            should=joined(should[start : start + len(should) - len(has)], " "),
        )
    a, b = has[start], should[start]
    skip = max(0, next((n for n, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), 0) - 40)
    before = " ".join(should[max(0, start - 8) : start])[-50:]
    where = say(', after "{before}"', before=before) if before else ""
    return say(
        'it shows "{a:.80}" where the calculation gives "{b:.80}"{where}', a=a[skip:], b=b[skip:], where=where
    )
