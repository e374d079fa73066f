"""What a viewer lays over the pages: annotations, form fields and scripts. Only a signature may be added."""

import re
from collections.abc import Iterator
from typing import Any

from reportgen.errors import joined, say
from reportgen.review.verify.outcome import Finding, on_page
from reportgen.stored.pdf_file import Page, Pdf, get
from reportgen.stored.pdf_text import TextReader, covered
from reportgen.stored.steps import StoredTrace

_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_ACTIVE = (
    ("/AA",),
    ("/Names", "/JavaScript"),
    ("/AcroForm", "/XFA"),
    ("/OpenAction", "/JS"),
    ("/Collection",),
)


def check(pdf: Pdf, text: TextReader, trace: StoredTrace, notes: list[str]) -> Iterator[Finding]:
    """Find what was laid over the pages. A signature that covers no figure is only added to `notes`."""
    if any(get(pdf.catalogue, *path) for path in _ACTIVE):
        yield Finding(
            "pages",
            say("the pages"),
            say("a script or a form was added, which could change what a viewer shows"),
        )
    for page in pdf.pages:
        if get(page.entries, "/AA"):
            yield on_page(page.number, say("a script was added to it"))
        for annotation in page.annotations:
            if _is_signature(annotation):
                yield from _signature(pdf, text, page, annotation, trace, notes)
            elif not _is_bare_link(annotation):
                kind = str(get(annotation, "/Subtype")).lstrip("/")
                yield on_page(
                    page.number,
                    say("an annotation ({kind:.30}) lies over it; ask for a copy without it", kind=kind),
                )


def _is_bare_link(annotation: Any) -> bool:
    """One that draws nothing, as those of the contents."""
    border = get(annotation, "/Border")
    width = get(annotation, "/BS", "/W") if get(annotation, "/BS") else get(border[2]) if border else 1
    scripted = get(annotation, "/AA") or get(annotation, "/A", "/JS")
    return (
        get(annotation, "/Subtype") == "/Link" and not get(annotation, "/AP") and width == 0 and not scripted
    )


def _is_signature(annotation: Any) -> bool:
    kind = get(annotation, "/FT") or get(annotation, "/Parent", "/FT")
    return bool(get(annotation, "/Subtype") == "/Widget" and kind == "/Sig")


def _signature(
    pdf: Pdf, text: TextReader, page: Page, widget: Any, trace: StoredTrace, notes: list[str]
) -> Iterator[Finding]:
    """A signature's picture is free, so it could hide a number or show another in its place."""
    under = covered(text.runs(page), widget) if get(widget, "/AP") or get(widget, "/MK") else []
    if page.number in (1, len(pdf.pages)):  # Where people sign, among dates, page numbers and references.
        results = {step.digits.lstrip("-") for step in trace.steps.values() if step.kind == "formula"}
        numbers = [
            n
            for run in under
            for n in _NUMBER.findall(run.text)
            if len(n) > 3 and n.replace(",", ".") in results
        ]
    else:
        _, bottom, _, top = page.paper[1]
        body = (run for run in under if bottom + 55 < run.box[1] < top - 55)
        numbers = [number for run in body for number in _NUMBER.findall(run.text)]
    if numbers:
        message = say(
            'a signature covers "{numbers:.80}"; ask for one that is placed clear of the figures',
            numbers=joined(numbers, " "),
        )
        yield on_page(page.number, message)
        return
    signed = get(widget, "/V") or get(widget, "/Parent", "/V")
    if signed:
        note = say("page {page} has a signature, whose validity was not checked", page=page.number)
    else:
        note = say("page {page} has an empty signature field", page=page.number)
    if under:
        note = say('{note}; it lies over "{text:.200}"', note=note, text=" ".join(run.text for run in under))
    notes.append(note)
