"""What `verify` found: three answers, and the checks, differences and notes behind them."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from reportgen.errors import Problem, joined, say
from reportgen.version import PROGRAM, __version__

_MOST_FINDINGS = 12
_MOST_NAMED = 5
_CHECK_NAMES = {
    "trace": say("trace"),
    "digest": say("digest"),
    "arithmetic": say("arithmetic"),
    "recalculation": say("recalculation"),
    "attachments": say("attachments"),
    "pages": say("pages"),
    "project": say("project"),
}


@dataclass(frozen=True)
class Finding:
    """One way in which a report is not what it should be."""

    check: str
    place: str
    """A step's id, a page or a key."""
    message: str


def on_page(number: int, message: str) -> Finding:
    """A finding of the check of pages, on the page of this number."""
    return Finding("pages", say("page {page}", page=number), message)


@dataclass
class Verification:
    """The result of `reportgen.verify`. It is true if the report passed, and printing it says why."""

    report: str
    digest: str | None = None
    version: str | None = None
    """Of the program that wrote the report."""
    checks: dict[str, str] = field(default_factory=dict)
    """Each check that was made, with what it shows where it has no finding."""
    findings: list[Finding] = field(default_factory=list)
    """The first is the first place that differs."""
    page_check: Literal["reprint", "results"] | None = None
    """How the pages were compared with the calculation. None for a trace, which has no pages."""
    not_reproduced: list[str] = field(default_factory=list)
    """The steps that need a data file which was not at hand, and so were taken as given."""
    warnings: list[str] = field(default_factory=list)
    """The calculation's own, which the summary page prints."""
    notes: list[str] = field(default_factory=list)
    intact: bool = True
    """The first answer: whether the report is consistent in itself, by checks that hold in any release."""
    agrees: bool | None = None
    """The second: whether this release calculates the same. None if the trace cannot be read."""
    pages_match: bool | None = None
    """The third: whether the pages are what the program prints. None if they were not reprinted."""
    same_program: bool = False
    """Whether the report names this very program, by its version and its fingerprint."""
    corrections: list[str] = field(default_factory=list)
    """What the changelog says of the steps that this release calculates differently."""

    @property
    def passed(self) -> bool:
        """Whether no check found a difference."""
        return not self.findings

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return joined([*self.finding_lines(), *self.summary_lines()], "\n")

    def altered(self, findings: Iterable[Finding]) -> None:
        """Add findings which show that the report is not as any release would have written it."""
        for finding in findings:
            self.findings.append(finding)
            self.intact = False

    def _failed(self, check: str) -> bool:
        return any(finding.check == check for finding in self.findings)

    def as_json(self) -> dict[str, Any]:
        """The outcome as plain data, as ``verify --json`` prints it."""
        checks = [
            {"check": name, "passed": not self._failed(name), "detail": self._detail(name)}
            for name in self.checks
        ]
        return {"passed": self.passed, **asdict(self), "checks": checks}

    def _detail(self, check: str) -> str:
        places = list(dict.fromkeys(f.place for f in self.findings if f.check == check))
        return say("differs at {places}", places=first_few(places)) if places else self.checks[check]

    @property
    def author(self) -> str:
        """The other program that wrote the report, in words."""
        program = f"{PROGRAM} {self.version!s:.50}"
        return say("another build of {program}", program=program) if self.version == __version__ else program

    @property
    def calculates_differently(self) -> bool:
        """Whether it is another release's report, sound in itself, with results that we do not give."""
        return self.intact and self.agrees is False and not self.same_program

    def finding_lines(self) -> Iterator[str]:
        """The first differences, one to a line, each with its place."""
        for finding in self.findings[:_MOST_FINDINGS]:
            yield str(Problem(self.report, None, finding.place, finding.message))
        if (rest := len(self.findings) - _MOST_FINDINGS) > 0:
            yield say(
                "{report}: and {rest} more differences; --json lists them", report=self.report, rest=rest
            )
        if self.agrees is False and self.version != __version__:
            yield (
                say(
                    "{report}: it names {program} {version} and this is {ours}; if the difference "
                    "is between the versions, verify it with that one",
                    report=self.report,
                    program=PROGRAM,
                    version=self.version,
                    ours=__version__,
                )
            )

    def summary_lines(self) -> Iterator[str]:
        """A line for each check, then the notes, the report's warnings, the three answers and the verdict."""
        program = say(
            "{program} {version}, digest {digest:.16}",
            program=PROGRAM,
            version=self.version,
            digest=self.digest or "",
        )
        yield joined([self.report, program], ": ") if self.digest else self.report
        for check in self.checks:
            verdict = say("FAILED") if self._failed(check) else "ok"
            name = _CHECK_NAMES.get(check, check)
            yield say(
                "  {verdict:<8}{name:<15}{detail}", verdict=verdict, name=name, detail=self._detail(check)
            )
        yield from (say("  note: {note}", note=note) for note in self.notes)
        yield from (say("  the report warns: {warning}", warning=warning) for warning in self.warnings)
        yield from self._answers()
        if self.findings:
            yield say("NOT VERIFIED. The first difference is at {place}.", place=self.findings[0].place)
            return
        limits = [say("the pages were not reprinted")] if self.page_check == "results" else []
        if self.not_reproduced:
            limits.append(
                say("{count} steps from data files were not reproduced", count=len(self.not_reproduced))
            )
        yield (
            say("Verified, but {limits}.", limits=joined(limits, say(", and ")))
            if limits
            else say("Verified.")
        )

    def _answers(self) -> Iterator[str]:
        yield say("Is it intact? {value}", value=say("Yes.") if self.intact else say("No: it was altered."))
        if self.calculates_differently:
            yield say("Does this release agree? No: it is intact, but this release calculates differently.")
            unexplained = say("The changelog gives no reason, so the report may have been altered with care.")
            yield from (say("  {reason}", reason=reason) for reason in self.corrections or [unexplained])
        else:
            agrees = {
                True: say("Yes."),
                False: say("No."),
                None: say("Not known: the trace cannot be read."),
            }[self.agrees]
            yield say("Does this release agree? {agrees}", agrees=agrees)
        unknown = (
            say("Not known: they were not reprinted.") if self.page_check else say("No pages were read.")
        )
        pages = {True: say("Yes."), False: say("No."), None: unknown}[self.pages_match]
        yield say("Are the pages what the program prints? {pages}", pages=pages)


def first_few(names: list[str], most: int = _MOST_NAMED) -> str:
    """The first names of a list, and a count of the rest."""
    first = joined(names[:most])
    return (
        say("{first} and {count} more", first=first, count=len(names) - most) if len(names) > most else first
    )
