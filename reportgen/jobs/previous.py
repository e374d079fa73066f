"""The earlier issue that a sheet is compared with, and the doubts that it may raise."""

import datetime
import re
from collections.abc import Iterator
from pathlib import Path

from reportgen.chapters.job import Calculation, calculate
from reportgen.chapters.project import Project, loads
from reportgen.errors import Problem, Refusal, say
from reportgen.review.diff.comparison import compare
from reportgen.review.sources import OpenedTrace, read_source
from reportgen.review.verify.freshness import out_of_date
from reportgen.stored.steps import StoredTrace


def open_previous(path: Path) -> OpenedTrace:
    """The trace of an earlier issue. An altered one is refused, since the sheet would cite its digest."""
    source = read_source(path)
    if not source.trace.is_intact():
        raise Refusal(source.warnings[-1])
    return source


def doubts(job: Calculation, previous: OpenedTrace, path: Path) -> Iterator[Problem]:
    """Warn if the earlier issue is plainly of another job, or has this revision with other content.

    Warn too if the designer's acceptance of its results is carried over, word for word, to other results.
    """
    yield from previous.warnings
    trace, project = previous.trace, job.project
    try:
        earlier = loads(trace.project_text, trace.project_name)
        same_revision = _revision(earlier) is not None and _revision(earlier) == _revision(project)
        if _is_another_job(earlier, project):
            message = say(
                'this seems to be another job, "{title:.100}", so the page of changes may mean '
                "nothing; name an earlier issue of this one",
                title=earlier.project.title,
            )
            yield Problem(str(path), None, "--previous", message)
        elif same_revision and any(out_of_date(trace, calculate(earlier, stored=trace.record), job)):
            yield already_issued(project, path)
        elif _has_stale_acceptance(earlier, trace, job):
            message = say(
                "the results have changed since {report}, but this judgement has not; check that it "
                "still holds",
                report=path.name,
            )
            yield project.project.problem("acceptance", message, project.file)
    except Refusal:
        return  # This release no longer reads that project file; the page of changes needs only its trace.


def _has_stale_acceptance(earlier: Project, trace: StoredTrace, job: Calculation) -> bool:
    before, now = ((one.project.acceptance or "").split() for one in (earlier, job.project))
    if not now or now != before:
        return False
    changes = compare(trace, StoredTrace(job.record))
    # Steps that come or go with no change of input are a new release's, and alter no result.
    return bool(changes.results or changes.decisions or any(change.moved for change in changes.inputs))


def already_issued(project: Project, report: Path) -> Problem:
    """The problem of a project whose current revision stands in `report` with other content."""
    current = project.project.revisions[-1]
    entry = say(
        "{{id: {id}, date: {today}, description: ...}}",
        id=next_revision_id(current.id),
        today=datetime.date.today(),
    )
    message = say(
        "revision {id} is already issued with other content, in {report}; add {entry} at the end "
        "of project.revisions, saying what changed",
        id=current.id,
        report=report,
        entry=entry,
    )
    return current.problem("id", message, project.file)


def next_revision_id(id: str) -> str:
    """B after A, 02 after 01, R2 after R1. Otherwise the id with a number after it."""
    if number := re.search(r"[0-9]+$", id):
        following = id[: number.start()] + str(int(number[0]) + 1).zfill(len(number[0]))
    else:
        following = id[:-1] + chr(ord(id[-1]) + 1) if re.search(r"\b[A-Ya-y]$", id) else f"{id}1"
    return following if re.fullmatch(r"[A-Za-z]\w*", following) else f'"{following}"'


def _revision(project: Project) -> str | None:
    return project.project.revisions[-1].id.casefold() if project.project.revisions else None


def _is_another_job(one: Project, other: Project) -> bool:
    """A revision may correct one fact that names a job, but hardly its title or number and another too."""
    first, second = _facts(one), _facts(other)
    differing = {key for key in first if first[key] and second[key] and first[key].isdisjoint(second[key])}
    if bool(first["structures"]) != bool(second["structures"]):
        differing.add("structures")
    return len(differing) > 1 and not differing.isdisjoint(("title", "number"))


def _facts(project: Project) -> dict[str, set[str]]:
    heading, site = project.project, project.site
    facts = {key: [getattr(heading, key)] for key in ("title", "number", "client", "location")}
    facts["place"] = [given.value for given in (site.zone, site.municipality) if given] if site else []
    facts["structures"] = [structure.name for structure in project.structures or ()]
    return {key: {str(value).casefold() for value in values if value} for key, values in facts.items()}
