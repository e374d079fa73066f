"""``reportgen issue``: a job's issued PDFs, one to a revision, none of which is ever replaced."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from reportgen.chapters.job import calculate
from reportgen.chapters.project import Project, load, loads
from reportgen.errors import Problem, Refusal, say
from reportgen.files.outputs import folded_name, safe_name
from reportgen.jobs.build import Built, StrPath, write_calculated
from reportgen.jobs.previous import already_issued
from reportgen.review.verify import verify
from reportgen.stored import reports
from reportgen.writers.options import Options

FOLDER = "issued"


def issue(
    path: StrPath,
    output: StrPath | None = None,
    *,
    language: str | None = None,
    detail: str | None = None,
    pdf_engine: str = "typst",
    pdfa: str = "3b",
    templates: StrPath | None = None,
) -> Built:
    """Issue the last revision of the project file at `path`, as ``reportgen issue`` does.

    It writes ``<stem>-rev<ID>.pdf`` into the folder `output`, by default ``issued`` beside the project, with
    a page of changes since the revision before. The other arguments are those of `reportgen.build`.

    Returns a `Built`, whose `files` are empty if this very content was already issued. Raises `Refusal` if
    the project lists no revision, or if its revision was issued with other content; nothing is then written.
    """
    options = Options.of(
        "pdf" if pdfa == "3b" else "pdf,json", language, pdf_engine, pdfa, None, templates, detail
    )
    project = load(path)
    if not project.project.revisions:
        entry = say("[{{id: A, date: {today}, description: ...}}]", today=datetime.date.today())
        message = say("an issue needs a revision; add revisions: {entry} under project", entry=entry)
        raise Refusal(project.project.problem("revisions", message, project.file))
    folder = Path(path).parent / FOLDER if output is None else Path(output)
    stems = {r.id: revision_stem(folder, Path(path), r.id) for r in project.project.revisions}
    *before, (_, stem) = stems.items()
    if existing := issued_file(stem):
        _require_same_content(project, existing, options)
        return Built(calculate(project), [], [])

    job = calculate(project)
    previous = next(filter(None, (issued_file(earlier) for _, earlier in reversed(before))), None)
    built = write_calculated(job, stem, replace(options, previous=previous), [Path(path)], replace=False)
    missing = _missing_issue(project, *before[-1], previous) if before else ()
    return replace(built, warnings=[*built.warnings, *missing])


def revision_stem(folder: Path, project: Path, id: str) -> Path:
    """The path, less its suffix, under which the register `folder` keeps a revision of a project file."""
    return folder / f"{project.stem}-rev{safe_name(id)}"


def issued_file(stem: Path) -> Path | None:
    """The PDF of a revision, or its signed envelope if only that was kept, in any case of letters."""
    name = re.compile(re.escape(folded_name(stem.name)) + r"(\.pdf(\.p7m)*|\.p7m)")
    try:
        files = [file for file in stem.parent.iterdir() if name.fullmatch(folded_name(file.name))]
    except OSError:
        return None  # Writing says what is wrong with the folder, or makes it.
    return min(files, key=lambda file: (file.suffix.lower() != ".pdf", len(file.name)), default=None)


def _require_same_content(project: Project, existing: Path, options: Options) -> None:
    outcome = verify(existing, project.file)
    if not outcome.intact:
        message = say("this file is not as it was issued, and is never replaced; put the original back")
        raise Refusal(Problem(str(existing), None, "", message))
    if not outcome or _look(existing) != _look_of(project, options.language, options.detail):
        raise Refusal(already_issued(project, existing))


def _look(report: Path) -> tuple[object, ...]:
    """The language, detail and units in which a report was printed. `verify` takes no account of them."""
    opened = reports.open_report(report, reports.read(report))
    facts = (opened.pdf and opened.pdf.imprint) or {}
    return _look_of(loads(opened.trace.project_text), facts.get("language"), facts.get("detail"))


def _look_of(project: Project, language: str | None, detail: str | None) -> tuple[object, ...]:
    heading = project.project
    units = heading.model_dump().get("units")
    return language or heading.language, detail or heading.detail, units


def _missing_issue(project: Project, id: str, stem: Path, previous: Path | None) -> Iterator[Problem]:
    if previous and previous == issued_file(stem):
        return
    if previous:
        message = say(
            "revision {id} is not in {parent}, so the page of changes starts from {name}",
            id=id,
            parent=stem.parent,
            name=previous.name,
        )
    else:
        message = say(
            "revision {id} is not in {parent}, so this issue has no page of changes",
            id=id,
            parent=stem.parent,
        )
    yield project.project.problem("revisions", message, project.file)
