"""From a project file to the files of its report."""

import inspect
import os
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.chapters import Calculation, calculate
from reportgen.chapters.project import Project, load
from reportgen.errors import Problem, say
from reportgen.files.outputs import safe_name, write_all
from reportgen.reader.fields import Section
from reportgen.trace import record
from reportgen.writers.options import DEFAULT_FORMATS, Options

if TYPE_CHECKING:
    from reportgen.document import Document
    from reportgen.review.sources import OpenedTrace

StrPath = str | os.PathLike[str]
Progress = Callable[[float], None]
"""Is told now and then what share of a long piece of work is done."""


@dataclass(frozen=True)
class Built:
    """The result of `build`: the `calculation` with its steps, the `files` written, and the `warnings`."""

    calculation: Calculation
    files: list[Path]
    warnings: list[Problem]


def build(
    path: StrPath,
    output: StrPath = "output",
    *,
    formats: str | Iterable[str] = DEFAULT_FORMATS,
    language: str | None = None,
    pdf_engine: str = "typst",
    pdfa: str = "3b",
    previous: StrPath | None = None,
    templates: StrPath | None = None,
    detail: str | None = None,
) -> Built:
    """Calculate the project file at `path` and write its report, as ``reportgen build`` does.

    The files go into the folder `output`, named after the project file, and replace those of an earlier
    build. `formats` is a list, or a text such as ``"pdf,xlsx"``, of html, pdf, json, xlsx, docx and csv.
    `language` is ``it`` or ``en``, by default the project's. `pdf_engine` is ``typst`` or ``weasyprint``.
    `pdfa` is ``1b``, ``2b`` or ``3b``; only the last carries the project and the trace. `previous` is an
    earlier project, trace or PDF, and adds a page of changes since then. `templates` is a folder of templates
    that replace ours one by one. `detail` is ``short`` or ``full``, by default the project's.

    Returns a `Built`. Raises `Refusal` for a mistake in the project or the options, or a file that cannot be
    written; nothing is then written.
    """
    options = Options.of(formats, language, pdf_engine, pdfa, previous, templates, detail)
    return write_report(load(path), Path(output) / Path(path).stem, options, inputs=[Path(path)])


def write_report(
    project: Project,
    stem: Path,
    options: Options,
    inputs: Sequence[Path] = (),
    progress: Progress | None = None,
) -> Built:
    """Calculate a project, and write each file of its report as `stem` plus a suffix, all or none.

    It never replaces one of `inputs`, or any file that the job reads. `progress` follows a simulation.
    Raises `Refusal`.
    """
    return write_calculated(calculate(project), stem, options, inputs, progress)


def write_calculated(
    job: Calculation,
    stem: Path,
    options: Options,
    inputs: Sequence[Path],
    progress: Progress | None = None,
    *,
    replace: bool = True,
) -> Built:
    """Write the files of a job's report, all or none. Without `replace`, one that exists is refused."""
    previous = _open_previous(options)
    files = render(job, options, previous) | exports(job, options, progress)
    outputs = {stem.with_name(stem.name + suffix): data for suffix, data in files.items()}
    write_all(outputs, inputs=[*inputs, *job.files_read, *filter(None, [options.previous])], replace=replace)
    return Built(job, list(outputs), _report_warnings(job, stem, options, previous))


def _open_previous(options: Options) -> "OpenedTrace | None":
    if not options.previous:
        return None
    from reportgen.jobs.previous import open_previous

    return open_previous(options.previous)


def _report_warnings(
    job: Calculation, stem: Path, options: Options, previous: "OpenedTrace | None"
) -> list[Problem]:
    """A job's warnings, and those about its report as these options print it."""
    found = [*warnings(job), *_no_attachment_warnings(stem, options), *_unprinted_notes(job.project, options)]
    if previous and options.previous:
        from reportgen.jobs.previous import doubts

        found += doubts(job, previous, options.previous)
    return found


issue = write_report
"""The name of `write_report` in release 0.1.0, kept for ``reportgen.building.issue``."""


def check(path: StrPath) -> list[Problem]:
    """Read and calculate the project file at `path`, and write nothing, as ``reportgen check`` does.

    Returns the warnings. Raises `Refusal` for the mistakes in the project that `build` would refuse.
    """
    job = calculate(load(path))
    if job.project.project.logo:
        from reportgen.chapters.frame.front import logo

        logo(job)
    return warnings(job)


def render(job: Calculation, options: Options, opened: "OpenedTrace | None" = None) -> dict[str, bytes]:
    """The report in each format, by suffix. `opened` is the previous issue, if it has been read already."""
    opened = opened or _open_previous(options)
    previous = opened.trace.record if opened else None

    @cache
    def composed(detail: str) -> "Document":
        return sheet(job, options.language, previous, detail)

    def document() -> "Document":
        return composed(options.detail or job.project.project.detail)

    @cache
    def trace() -> bytes:
        return record.dumps(job.record)

    finish_pdf = _begin_pdf(job, document(), trace(), options, previous) if "pdf" in options.formats else None
    files: dict[str, bytes] = {}
    if "html" in options.formats:
        from reportgen.writers.html import html

        files[".html"] = html(document(), options.templates).encode()
    if finish_pdf:
        files[".pdf"] = b""  # It keeps its place in the order of the files.
    if "json" in options.formats:
        files[".trace.json"] = trace()
    if "xlsx" in options.formats:
        from reportgen.chapters.input_ranges import input_ranges
        from reportgen.writers.workbook import workbook

        files[".xlsx"] = workbook(job.trace, document(), input_ranges(job.project))
    if "docx" in options.formats:
        from reportgen.writers.word import word

        files[".docx"] = word(document(), options.templates)
    if "csv" in options.formats:
        from reportgen.writers.csv_tables import csv_tables

        files |= csv_tables(composed("full"))
    if finish_pdf:
        files[".pdf"] = finish_pdf()
    return files


def _begin_pdf(
    job: Calculation, document: "Document", trace: bytes, options: Options, previous: record.Record | None
) -> Callable[[], bytes]:
    """The function that gives a job's PDF. Typst starts on it now, beside the other formats."""
    from reportgen.writers import imprint
    from reportgen.writers.pdf import Attachment, pdf

    name = Path(safe_name(job.project.name)).stem
    attachments = [
        Attachment(f"{name}.yaml", job.project.text.encode(), "application/yaml", "Project file", "source"),
        Attachment(f"{name}.trace.json", trace, "application/json", "Calculation trace", "data"),
    ]
    attached = attachments if options.pdfa == "3b" else []
    engine, level, templates = options.pdf_engine, options.pdfa, options.templates
    if engine != "typst":
        return partial(pdf, document, attached, engine, level, templates, previous)
    from reportgen.writers.typst_pdf import begin

    facts = imprint.describe(document, engine, level, templates, previous)
    return begin(document, attached, level, templates, facts)


def exports(job: Calculation, options: Options, progress: Progress | None = None) -> dict[str, bytes]:
    """The chapters' further files, by suffix. Only writing a report needs them, and they may take long."""
    offered = {"formats": options.formats, "progress": progress}
    files: dict[str, bytes] = {}
    for result in job.results.values():
        if export := getattr(result, "exports", None):
            taken = inspect.signature(export).parameters
            files |= export(**{name: value for name, value in offered.items() if name in taken})
    return files


def sheet(
    job: Calculation, language: str | None, previous: record.Record | None, detail: str | None = None
) -> "Document":
    """Compose a job's document. With the trace of a `previous` issue, add its changes and revision bars."""
    if previous:
        from reportgen.review.diff.revised import compose_revised

        return compose_revised(job, language, previous, detail)
    from reportgen.chapters.frame import compose

    return compose(job, language, detail=detail)


def warnings(job: Calculation) -> list[Problem]:
    """A job's own warnings, and one for each character of its project that the fonts lack."""
    return [*job.warnings(), *_missing_character_warnings(job.project)]


def _unprinted_notes(project: Project, options: Options) -> Iterator[Problem]:
    for note in project.project.notes:
        side, chapter = note.place
        if chapter == "changes" and not options.previous:
            message = say("this note is not printed, as there is no page of changes; build with --previous")
            yield note.problem(side, message, project.file)


def _no_attachment_warnings(stem: Path, options: Options) -> Iterator[Problem]:
    if "pdf" in options.formats and options.pdfa != "3b":
        how = say("send") if "json" in options.formats else say("add json to --format, and send")
        message = say(
            "PDF/A-{pdfa} carries no attachments, so the trace must travel beside the PDF; {how} "
            "{name}.trace.json with it",
            pdfa=options.pdfa,
            how=how,
            name=stem.name,
        )
        yield Problem(f"{stem}.pdf", None, "--pdfa", message)


def _missing_character_warnings(project: Project) -> Iterator[Problem]:
    if project.text.isascii() and "\\" not in project.text:
        return
    from reportgen.document.metrics import MISSING, missing_characters

    lines = unicodedata.normalize("NFC", project.text).split("\n")
    for character in missing_characters("".join(_texts(project))):
        line = next((number for number, text in enumerate(lines, 1) if character in text), None)
        shown = (
            f"{character} (U+{ord(character):04X})" if character.isprintable() else f"U+{ord(character):04X}"
        )
        message = say(
            "the fonts lack the character {shown}, and the PDF shows {missing}; use another",
            shown=shown,
            missing=MISSING,
        )
        yield Problem(project.file, line, "", message)


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Section):
        yield from _texts(tuple(vars(value).values()))
    elif isinstance(value, dict):
        yield from _texts(tuple(value.items()))
    elif is_dataclass(value):
        yield from _texts(tuple(getattr(value, field.name) for field in fields(value)))
    elif isinstance(value, tuple | list):
        for item in value:
            yield from _texts(item)
