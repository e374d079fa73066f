"""Whether a PDF is as it was issued, by its attachments and by the checksums that it carries."""

import difflib
from collections.abc import Iterator
from contextlib import suppress

from reportgen import files, limits
from reportgen.errors import Refusal, say
from reportgen.review.verify.arithmetic import check_arithmetic
from reportgen.review.verify.outcome import Finding, first_few, on_page
from reportgen.stored import reports, traces
from reportgen.stored.pdf_file import Page, Pdf, get
from reportgen.stored.steps import StoredTrace


def check_attachments(pdf: Pdf, trace: StoredTrace, carried: bool, notes: list[str]) -> Iterator[Finding]:
    """The trace must be the one that the pages were printed from, and the project file the trace's own."""
    if pdf.label and pdf.label[1] != trace.digest:
        message = say(
            "they were printed from the trace {label:.16}, but come with {digest:.16}",
            label=pdf.label[1],
            digest=trace.digest,
        )
        yield Finding("attachments", say("the pages"), message)
    if pdf.imprint and any(
        pdf.imprint.get(key) != trace.generator.get(key) for key in ("version", "fingerprint")
    ):
        yield Finding("attachments", say("the pages"), say("they name another program than their trace does"))
    projects = [(name, data) for name, data in pdf.attachments if name.lower().endswith((".yaml", ".yml"))]
    if carried and not projects:
        yield Finding("attachments", "attachments", say("the project file is no longer attached"))
    for name, stream in projects:
        try:
            lines = files.decode(pdf.unpack(stream, 4 * limits.PROJECT_BYTES, name)).split("\n")
        except ValueError:
            lines = []
        if lines != (own := trace.project_text.split("\n")):
            pairs = enumerate(zip(lines, own, strict=False))
            line = next((n for n, (a, b) in pairs if a != b), min(len(lines), len(own)))
            has, due = (text[line].strip() if line < len(text) else "" for text in (lines, own))
            message = say(
                'the attached project file has "{has:.100}", but the trace has "{due:.100}"', has=has, due=due
            )
            yield Finding("attachments", f"{name}:{line + 1}", message)
    known = (".yaml", ".yml", reports.SUFFIX)
    if others := [name for name, _ in pdf.attachments if not name.lower().endswith(known)]:
        notes.append(
            say(
                "these attachments are no part of the report, and were not checked: {others}",
                others=first_few(others),
            )
        )


def check_previous(pdf: Pdf) -> Iterator[Finding]:
    """The earlier trace that a page of changes rests on must be right in itself."""
    if (content := (pdf.imprint or {}).get("previous")) is None:
        return
    with suppress(Refusal):
        previous = traces.checked(content, "")
        if previous.is_intact() and not any(check_arithmetic(previous)):
            return
    yield Finding(
        "pages", say("the pages"), say("the previous issue, which the page of changes rests on, was altered")
    )


def check_checksums(pdf: Pdf) -> Iterator[Finding]:
    """Compare the pages with the checksums of their issue, which show any edit unless forged too."""
    if not (facts := pdf.imprint):
        return
    sealed = [str(entry) for entry in facts["pages"][: 2 * len(pdf.pages) + 100]]
    if moved := list(pages_moved(pdf.page_sums, sealed)):
        yield from moved
        return
    if len(sealed) != len(pdf.pages):
        yield Finding(
            "pages",
            say("the pages"),
            say(
                "there are {count}, but {due} were issued",
                count=len(pdf.pages),
                due=len(facts["pages"]),
            ),
        )
    resources = set(map(str, facts["resources"]))
    for page, has, due in zip(pdf.pages, pdf.page_sums, sealed, strict=False):
        streams: set[str] = set()
        resources_of(pdf, page, streams)
        sheet, visible, turned, scale = page.paper
        if has != due:
            yield on_page(page.number, say("it was changed after the report was printed"))
        elif not streams <= resources:
            yield on_page(page.number, say("its fonts, colours or pictures were replaced"))
        elif sheet != visible or turned or scale != 1:
            yield on_page(page.number, say("it was cropped, turned or resized"))


def resources_of(pdf: Pdf, page: Page, streams: set[str]) -> dict[str, str]:
    """Checksums of a page's fonts, colours and pictures. Those of their streams are added to `streams`."""
    # Signing programs may add an empty dictionary, or list the procedure sets anew.
    entries = get(page.entries, "/Resources") or {}
    return {
        key: pdf.fingerprint(entries[key], streams)
        for key in entries
        if key != "/ProcSet" and get(entries, key)
    }


def pages_moved(sums: list[str], due: list[str]) -> Iterator[Finding]:
    """Whole pages that were added, removed or moved, where the others are as they should be."""
    edits = [
        edit
        for edit in difflib.SequenceMatcher(None, due, sums, autojunk=False).get_opcodes()
        if edit[0] != "equal"
    ]
    if all(edit[0] != "replace" for edit in edits):
        for kind, start, _, place, _ in edits:
            if kind == "delete":
                yield on_page(start + 1, say("this page of the {count} was removed or moved", count=len(due)))
            else:
                yield on_page(place + 1, say("this page was added or moved here"))
