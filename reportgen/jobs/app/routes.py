"""What the page may ask for. The page holds the unsaved text, so that each answer stands by itself."""

import datetime
import difflib
import io
import secrets
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from flask import Response, request, send_file

from reportgen.chapters import Calculation, calculate
from reportgen.chapters.frame import assembly
from reportgen.chapters.frame.front import logo
from reportgen.document import Document
from reportgen.errors import Problem, Refusal, say
from reportgen.jobs import register
from reportgen.jobs.app import checking, editing, gallery, towns, views
from reportgen.jobs.app.folder import ChangedMeanwhile, Folder
from reportgen.jobs.app.form import form
from reportgen.jobs.app.words import words
from reportgen.jobs.build import render, warnings
from reportgen.jobs.preview.session import failure
from reportgen.jobs.previous import next_revision_id, open_previous
from reportgen.reader.kind import Json
from reportgen.review.recalculated import Recalculated
from reportgen.stored.steps import StoredTrace
from reportgen.writers.options import LANGUAGES, Options

_MOST_TRACES = 8
_CHECKER, _ISSUE = "checker", "issue"


def language() -> str:
    """The language of the page that is asking."""
    asked = request.headers.get("X-Language", "")
    return asked if asked in LANGUAGES else "en"


class _Edit:
    """A job as the designer has just left it. Its results are shown first, and need none of these parts."""

    def __init__(self, job: Calculation) -> None:
        self.job = job

    @cached_property
    def source(self) -> Recalculated:
        return Recalculated(StoredTrace(self.job.record), self.job)

    @cached_property
    def _opening(self) -> assembly.SheetOpening:
        return assembly.opening(self.job, self.job.wording())

    @cached_property
    def document(self) -> Document:
        return assembly.completed(self.job, self._opening)

    def sections(self, first: str, until: str | None) -> str | None:
        early = until and views.sections(assembly.opening_alone(self.job, self._opening), first, until)
        return early or views.sections(self.document, first, until)


class Routes:
    """The answers for one `folder`. `first` is the project to open at the start, if any.

    Each public method answers ``POST /api/<its name>``, and takes the request's JSON as its arguments.
    """

    def __init__(self, folder: Folder, first: str | None, stop: threading.Event) -> None:
        self._folder, self._first, self._stop = folder, first, stop
        self._traces: dict[str, tuple[str, Recalculated | _Edit]] = {}
        self._remembering = threading.Lock()

    def _remember(self, source: Recalculated | _Edit, screen: str) -> str:
        """Keep a trace in place of the last on its screen. Return the name by which to ask for its steps."""
        name = secrets.token_hex(8)
        with self._remembering:
            others = [entry for entry in self._traces.items() if entry[1][0] != screen]
            self._traces = dict([*others[-_MOST_TRACES:], (name, (screen, source))])
        return name

    def _calculated(self, name: str, text: str) -> _Edit:
        return _Edit(calculate(self._folder.load(name, text)))

    def start(self) -> Json:
        """The app's words, its folder, and the project to open first."""
        return {"words": words(language()), "folder": str(self._folder.root), "first": self._first}

    def projects(self) -> Json:
        """The folder's projects, each with its title and the day on which it was last saved."""
        found = []
        for name in self._folder.projects():
            title = ""
            with suppress(Refusal, LookupError, TypeError):
                said: Any = editing.values(self._folder.read(name).text, name)
                title = str(said["project"]["title"])
            with suppress(OSError):
                found.append({"name": name, "title": title, "saved": self._folder.path(name).stat().st_mtime})
        return {"projects": sorted(found, key=lambda entry: entry["saved"], reverse=True)}

    def gallery(self) -> Json:
        """The projects to start from."""
        return {"entries": gallery.cards(language())}

    def towns(self, typed: str) -> Json:
        """Suggestions for a town's name."""
        return {"towns": towns.suggestions(typed, language())}

    def create(self, entry: str, title: str, town: str) -> Json:
        """Start a project from an entry of the gallery."""
        return {"name": self._folder.create(title, gallery.started(entry, title, town, language()))}

    def open(self, name: str) -> Json:
        """A project file as it is on disk, the form, and the files that the project could name."""
        nearby = self._folder.files(self._folder.path(name).parent)
        return {**vars(self._folder.read(name)), "form": form(language()), "files": nearby}

    def version(self, name: str | None = None) -> Json:
        """The version of a project file. Pages ask often, which also shows that one is still open."""
        return {"version": self._folder.version(name) if name else ""}

    def view(self, name: str, text: str, values: Any = None, screen: str = "") -> Json:
        """Make `text` say `values`, if any, and give its mistakes or results. `screen` names the tab."""
        answer: Json = {"values": None, "mistakes": []}
        if values is not None:
            text = editing.rewritten(text, values, name)
        try:
            answer["values"] = editing.values(text, name)
            answer["result"] = self._result(self._calculated(name, text), screen)
        except Refusal as refusal:
            answer["mistakes"] = views.problems(refusal.problems, language())
        except Exception as error:  # The edit must not be lost with the sheet.
            answer["mistakes"] = views.problems([failure(name, error)], language())
        return {"text": text, **answer}

    def _result(self, edit: _Edit, screen: str) -> Json:
        job, said = edit.job, language()
        logo(job)  # One that cannot be used is a mistake beside its field.
        return {
            "trace": self._remember(edit, screen),
            "headline": views.headline(job, said),
            "pictures": [views.picture(drawing) for drawing in views.drawings(job, said)],
            "town": views.town_figures(job, said),
            "warnings": views.problems(warnings(job), said),
            "inputs": {step.id: step.given.key for step in job.trace if step.given and step.given.key},
        }

    def sections(self, trace: str, first: str, until: str | None = None) -> Json:
        """The part of a `view`'s sheet that lies between two headings, by their numbers."""
        _, edit = self._traces.get(trace, ("", None))
        return {"body": edit.sections(first, until) if isinstance(edit, _Edit) else None}

    def sheet(self, trace: str, style: int | None = None) -> Json:
        """The whole sheet of a `view`, which takes longer. A `style` that the page has is not sent again."""
        _, edit = self._traces.get(trace, ("", None))
        if not isinstance(edit, _Edit):
            return {"sheet": None}  # A later view has taken its place.
        page = views.printed(edit.document)
        return {"sheet": page | ({"style": None} if page["styleId"] == style else {})}

    def derivation(self, trace: str, id: str) -> Json:
        """How one step of a trace on the screen was worked."""
        _, kept = self._traces.get(trace, ("", None))
        source = kept.source if isinstance(kept, _Edit) else kept
        if source is None or id not in source.trace.steps:
            raise Refusal(Problem("", None, "", say("this sheet is no longer at hand; open it again")))
        return views.derivation(source, id, language())

    def save(self, name: str, text: str, version: str) -> Json:
        """Save a project, unless its file is no longer `version`."""
        try:
            return {"version": self._folder.save(name, text, version)}
        except ChangedMeanwhile:
            return {"conflict": True}

    def conflict(self, name: str, text: str) -> Json:
        """The file as it now is, and the lines in which the page's `text` differs from it."""
        disk = vars(self._folder.read(name)) if self._folder.version(name) else {"text": "", "version": ""}
        lines = difflib.unified_diff(disk["text"].split("\n"), text.split("\n"), n=0, lineterm="")
        return {**disk, "lines": [line for line in list(lines)[2:] if not line.startswith("@@")]}

    def download(self, name: str, text: str, format: str) -> Response:
        """The report of the page's text as a PDF, a Word file or a workbook. Nothing is written."""
        job = calculate(self._folder.load(name, text))
        return _attachment(render(job, Options.of([format]))[f".{format}"])

    def _issued(self, name: str, id: str) -> Path | None:
        path = self._folder.path(name)
        home = self._folder.require_all_in(path.parent / register.FOLDER)
        return register.issued_file(register.revision_stem(home, path, id))

    def plan(self, name: str, text: str) -> Json:
        """What moved since the last issue, and the revision that the next would be."""
        source = self._calculated(name, text).source
        assert source.job
        revisions = source.job.project.project.revisions
        last = next(filter(None, (self._issued(name, one.id) for one in reversed(revisions))), None)
        if revisions and not self._issued(name, revisions[-1].id):
            current = revisions[-1]
            entry = {"id": current.id, "date": str(current.date), "description": current.description or ""}
        else:
            id = next_revision_id(revisions[-1].id).strip('"') if revisions else "A"
            entry = {"id": id, "date": str(datetime.date.today()), "description": ""}
        return {
            "revision": entry,
            "listed": bool(revisions) and entry["id"] == revisions[-1].id,
            "last": last and last.name,
            "changes": last and views.changes(open_previous(last).trace, source, language()),
            "trace": self._remember(source, _ISSUE),
        }

    def issue(self, name: str, version: str) -> Json:
        """Issue the last revision of a saved project, as ``reportgen issue`` does."""
        with self._folder.writing:
            disk, path = self._folder.read(name), self._folder.path(name)
            if disk.version != version:
                return {"conflict": True}
            revisions = self._folder.load(name, disk.text).project.revisions
            built = register.issue(path, self._folder.require_all_in(path.parent / register.FOLDER))
        file = self._issued(name, revisions[-1].id)
        assert file
        shown = file.relative_to(self._folder.root).as_posix()
        return {"file": shown, "warnings": views.problems(built.warnings, language())}

    def issued(self, name: str, id: str) -> Response:
        """The file in which a revision was issued."""
        if (file := self._issued(name, id)) is None:
            raise LookupError(id)
        return _attachment(file.read_bytes())

    def check(self) -> Json:
        """Verify the one or two reports that were dropped. For two, also show what changed."""
        uploads = [
            checking.Upload(file.filename or "", file.read()) for file in request.files.getlist("file")
        ]
        reports, said = checking.check(uploads), language()
        if "swapped" in request.form:
            reports.reverse()
        old, new = reports[0].source, reports[-1].source
        compared = views.changes(old.trace, new, said) if old and new and old is not new else None
        return {
            "reports": [report.verdict(said) for report in reports],
            "page": compared or reports[-1].page(said),
            "trace": new and self._remember(new, _CHECKER),
        }

    def quit(self) -> Json:
        """Stop the app."""
        self._stop.set()
        return {}


def answers(routes: Routes) -> dict[str, Callable[..., Json | Response]]:
    """The methods that a page may call, by name."""
    return {name: getattr(routes, name) for name in vars(Routes) if not name.startswith("_")}


def _attachment(data: bytes) -> Response:
    return send_file(io.BytesIO(data), "application/octet-stream")
