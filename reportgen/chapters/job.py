"""One job being calculated: its project, its trace, and each chapter's result."""

import hashlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from reportgen import files
from reportgen.chapters.project import Project
from reportgen.chapters.registry import CHAPTERS
from reportgen.errors import Problem, Refusal, bilingual, joined, say
from reportgen.files.fingerprint import fingerprint
from reportgen.trace import At, Caution, Given, OutOfScope, Quantity, Scope, Step, Trace, record
from reportgen.trace.record import Record
from reportgen.version import PROGRAM, __version__

if TYPE_CHECKING:
    from reportgen.document import Chapter, Sheet
    from reportgen.document.messages import Catalogue

DATA_FILE = Quantity("data_file", "", "")


def generator() -> dict[str, str]:
    """How a trace names this program."""
    return {"name": PROGRAM, "version": __version__, "fingerprint": fingerprint()}


class Result(Protocol):
    """What a chapter's `calculate` returns. It may also have ``exports() -> {suffix: bytes}``.

    If `exports` has arguments named `formats` or `progress`, it is given the formats of the build, and None
    or a function to call with the share of its work that is done.
    """

    def headline(self) -> Sequence[Step]:
        """The few results to print in the terminal."""

    def chapter(self, sheet: "Sheet") -> "Chapter":
        """Its pages. This adds nothing to the trace."""


class PackagedResult:
    """The result of a chapter in the registry. Its folder's ``pages.py`` is imported only for a sheet."""

    def chapter(self, sheet: "Sheet") -> "Chapter":
        """Its pages. This adds nothing to the trace."""
        folder = type(self).__module__.split(".")[-2]
        pages: Chapter = CHAPTERS[folder].part("pages").chapter(self, sheet)
        return pages


@dataclass(frozen=True)
class DataFile:
    """A file of data that the project names."""

    step: Step
    """An input whose value is the file's SHA-256."""
    name: str
    size: int
    data: bytes | None
    """None where a report is reproduced without its files: then take what is needed from `stored`."""


class Calculation:
    """A calculated job, as `reportgen.calculate` returns it.

    ``job["q_p[case=design,z=20]"]`` is a step, and raises KeyError for an unknown id. Iterating gives every
    step. `results` has each chapter's result by its name.
    """

    def __init__(self, project: Project, stored: Mapping[str, Any] | None = None) -> None:
        self.project = project
        self.stored = stored
        """The trace of an earlier run, to stand in for data files that are not at hand."""
        self.trace = Trace()
        self.results: dict[str, Result] = {}
        self.data_files: list[dict[str, Any]] = []
        self.files_read: list[Path] = []
        self._extra_messages: list[Catalogue] = []

    def __getitem__(self, id: str) -> Step:
        return self.trace[id]

    def __iter__(self) -> Iterator[Step]:
        return iter(self.trace)

    @property
    def steps(self) -> list[Step]:
        """Every step, in the order in which it was worked."""
        return list(self.trace)

    def find(self, name: str, **at: str | float) -> list[Step]:
        """The steps of this name that stand at these coordinates: ``find("q_p", case="design")``."""
        return self.trace.find(name, **at)

    def dataframe(self, *names: str) -> Any:
        """A pandas table with a column for each named quantity beside its coordinates; or every step."""
        from reportgen.writers.notebook import dataframe

        return dataframe(self.trace, names)

    def _repr_latex_(self) -> str:
        from reportgen.writers.notebook import typeset

        return typeset(self.headline(), self.project.project.language, *self.catalogues)

    @property
    def site(self) -> Any:
        """The `reportgen.chapters.site.SiteWind`, which gives the wind at any height. None without a site."""
        return self.results.get("site")

    @property
    def catalogues(self) -> "list[Catalogue | Path]":
        """Where the job's words are sought first: its extensions' messages, then its chapters' folders."""
        folders = [CHAPTERS[name].folder for name in self.results if name in CHAPTERS]
        return [*self._extra_messages, Path(__file__).with_name("frame"), *folders]

    def wording(self, language: str | None = None, detail: str | None = None) -> "Sheet":
        """The job's words, in ``it`` or ``en``, for a ``short`` or ``full`` sheet, or as the project says."""
        from reportgen.document import Sheet
        from reportgen.document.units import Units

        heading = self.project.project
        short = (detail or heading.detail) == "short"
        units = Units(heading.units.pressure.removesuffix("/m2"), heading.units.force)
        headline = {step.id for step in self.headline()}
        return Sheet(
            language or heading.language, *self.catalogues, short=short, units=units, headline=headline
        )

    def add_messages(self, *catalogues: "Catalogue") -> None:
        """Give the job an extension's words, as ``{key: {"it": ..., "en": ...}}``. They go before ours."""
        if catalogues:
            self._extra_messages[:0] = catalogues
            vars(self).pop("record", None)

    def add(
        self,
        name: str,
        calculate: Callable[["Calculation"], Result | None],
        messages: "Catalogue | None" = None,
    ) -> None:
        """Calculate one more chapter, by calling `calculate` with this job. `messages` are its words.

        Raises `Refusal` where a method cannot go on.
        """
        vars(self).pop("record", None)
        if messages:
            self.add_messages(messages)
        try:
            result = calculate(self)
        except OutOfScope as error:
            raise Refusal(self.problem(str(error), *error.steps, section=name)) from None
        if result is not None:
            self.results[name] = result

    def problem(self, message: str, *steps: Step, section: str = "") -> Problem:
        """A problem at the line of the nearest input behind these steps."""
        ancestors = (ancestor for step in steps for ancestor in step.ancestry())
        lines = [step.given for step in (*steps, *ancestors) if step.given and step.given.line]
        if lines:
            return Problem(self.project.file, lines[0].line, lines[0].key, message)
        return (
            self.project.problem(section, message, self.project.file)
            if section
            else Problem(self.project.file, None, "", message)
        )

    def read(self, path: Given[str], limit: int) -> bytes:
        """The bytes of a file that the project names. Raises `Refusal` if the project has no folder."""
        try:
            if self.project.folder is None:
                raise Refusal(
                    Problem("", None, "", say("it is not at hand; build from the project's own folder"))
                )
            data = files.read_bytes(self.project.folder / path.value, limit)
        except Refusal as refusal:
            message = joined([path.value, refusal.problems[0].message], ": ")
            raise Refusal(Problem(self.project.file, path.line, path.key, message)) from None
        self.files_read.append(self.project.folder / path.value)
        return data

    def data_file(self, path: Given[str], limit: int, at: At) -> DataFile:
        """Read a file of data, and record its name, size and SHA-256."""
        data = None
        if known := self._stand_in(path):
            size, sha256 = known["size"], known["sha256"]
        else:
            data = self.read(path, limit)
            size, sha256 = len(data), hashlib.sha256(data).hexdigest()
        step = Scope(self.trace, {}, at).input(DATA_FILE, Given(sha256, path.key, path.line, path.reason))
        self.data_files.append(
            {"key": path.key, "name": path.value, "size": size, "sha256": sha256, "step": step.id}
        )
        return DataFile(step, path.value, size, data)

    def _stand_in(self, path: Given[str]) -> Mapping[str, Any] | None:
        """The earlier run's entry for a file of data, where the file itself is not at hand."""
        listed = self.stored["data_files"] if self.stored else []
        known = next((entry for entry in listed if entry["key"] == path.key), None)
        if known is None or (folder := self.project.folder) is None:
            return known
        return known if known["name"] == path.value and not os.path.lexists(folder / path.value) else None

    def headline(self) -> list[Step]:
        """The few results of each chapter that ``build`` prints."""
        return [step for result in self.results.values() for step in result.headline()]

    @cached_property
    def record(self) -> Record:
        """The trace as plain data, in the published format."""
        content = {
            "project": {"name": self.project.name, "text": self.project.text},
            "data_files": self.data_files,
            "warnings": self._warning_records(),
            "steps": [record.step_record(step) for step in self.trace],
        }
        return {
            "format": record.FORMAT,
            "generator": generator(),
            "digest": record.digest(content),
            **content,
        }

    def _warning_records(self) -> list[Record]:
        if not self.trace.warnings:
            return []
        from reportgen.document.inline import plain_text
        from reportgen.document.wording import Wording

        english = Wording("en", *self.catalogues)  # Without units, which are for the pages only.
        return [
            {
                "code": caution.code,
                "message": " ".join(plain_text(english.warning(caution)).split()),
                "steps": [value.id for value in caution.values.values() if isinstance(value, Step)],
            }
            for caution in self.trace.warnings
        ]

    def bilingual_warnings(self) -> list[Record]:
        """The warnings of `record`, whose English messages can also be printed as on an Italian sheet."""
        if not self.trace.warnings:
            return []
        from reportgen.document.inline import plain_text

        sheet = self.wording("it")
        italian = (" ".join(plain_text(sheet.warning(caution)).split()) for caution in self.trace.warnings)
        return [
            {**warning, "message": bilingual(warning["message"], text)}
            for warning, text in zip(self._warning_records(), italian, strict=True)
        ]

    def warnings(self) -> list[Problem]:
        """Doubts about the file and about the results, in English, each at the input that it concerns."""
        found = list(self.project.warnings)
        for warning, caution in zip(self.bilingual_warnings(), self.trace.warnings, strict=True):
            inputs = (step for id in warning["steps"] if (step := self[id]).given)
            found.append(self.problem(joined([warning["message"], *self._hint(caution)], " "), *inputs))
        return found

    def _hint(self, caution: Caution) -> list[str]:
        """The message ``warning.<code>.hint``, if any: what to type in the file, which no sheet prints."""
        key, sheets = f"warning.{caution.code}.hint", [self.wording("en"), self.wording("it")]
        if not sheets[0].messages.beside(f"warning.{caution.code}", key):
            return []
        return [bilingual(*(sheet.plain(key, **caution.values) for sheet in sheets))]


def calculate(project: Project, *, stored: Mapping[str, Any] | None = None) -> Calculation:
    """Work every chapter that a project asks for, and return the job with all its steps, in SI units.

    `project` comes from `reportgen.load`. `stored` is an earlier trace of the same project, which stands in
    for data files that are not at hand. Raises `Refusal`, with a problem from every chapter that has one.
    """
    return _with_chapters(Calculation(project, stored))


def replay(job: Calculation, values: Mapping[str, float]) -> Calculation:
    """Work a job again with these numbers, by step id, so that it rounds as it did on another platform."""
    again = Calculation(job.project, job.stored)
    again.trace = Trace(adopted=values)
    return _with_chapters(again)


def _with_chapters(job: Calculation) -> Calculation:
    problems: list[Problem] = []
    for name, entry in CHAPTERS.items():
        if any(getattr(job.project, section) is not None for section in entry.follows or (name,)):
            try:
                job.add(name, entry.part("calculation").calculate)
            except Refusal as refusal:
                problems += refusal.problems
                if name == "site":  # The others stand on it.
                    break
    if not problems:  # Whether there is anything to compare is known only now.
        absent = CHAPTERS.keys() - job.results.keys()
        notes = job.project.project.notes
        problems += (note.misplaced(job.project.file) for note in notes if note.place[1] in absent)
    if problems:
        raise Refusal(*dict.fromkeys(problems))
    return job
