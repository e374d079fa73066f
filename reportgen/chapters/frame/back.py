"""The closing chapters: the program and the designer's judgement, and the references."""

from collections import Counter
from collections.abc import Collection, Iterable

from reportgen.chapters.job import Calculation
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Blank, Bullets, Paragraph
from reportgen.document.inline import Strong, joined
from reportgen.document.wording import Field
from reportgen.trace import OWN, Reference, Source, Step
from reportgen.version import LICENCE, PROGRAM

_BASES = ("primary", "secondary", "convention")


def own_paragraphs(text: str) -> list[Block]:
    """The designer's own text as it was typed, a paragraph to a line."""
    return [Paragraph((line.strip(),)) for line in text.split("\n") if line.strip()]


def acceptance(job: Calculation, sheet: Sheet, boxed: int) -> Chapter:
    """The chapter that names the program and its checks, and gives the designer's judgement or room for it.

    `boxed` is the number of warnings that stand in the chapters and not in the summary.
    """
    kinds = Counter(step.kind for step in job.trace)
    program = {
        "name": PROGRAM,
        "producer": sheet.plain("program.producer.value"),
        "version": job.record["generator"]["version"],
        "licence": LICENCE,
        "digest": " ".join(job.record["digest"][start : start + 16] for start in range(0, 64, 16)),
    }
    rows: list[list[Field]] = [[sheet.text(f"program.{key}"), value] for key, value in program.items()]
    table = sheet.table("program", (), rows, [(), ()])
    count = len(job.trace.warnings) + len(job.project.warnings) + boxed
    warnings = "checks.boxed_warnings" if boxed else "checks.warnings" if count else "checks.no_warnings"
    checks = [
        sheet.text("checks.ranges", count=kinds["input"]),
        sheet.text("checks.calculator", count=kinds["formula"]),
        sheet.text(warnings, count=count, boxed=boxed),
    ]
    blocks: list[Block]
    if sheet.short:
        blocks = [
            Bullets([sheet.text("program.short", **program), joined(checks, " "), sheet.text("checks.short")])
        ]
    else:
        blocks = [
            sheet.heading("program.title"),
            sheet.paragraph("program.analysis"),
            table,
            sheet.heading("checks.title"),
            Bullets([*checks, sheet.text("checks.reproduction")]),
        ]
    blocks.append(sheet.heading("judgement.title", level=4 if sheet.short else 2))
    room = Blank([sheet.messages["head.date"], sheet.messages["judgement.signature"]])
    blocks += own_paragraphs(job.project.project.acceptance or "") or [room]
    return Chapter(sheet.text("acceptance.title"), blocks, exported=[table])


def references(
    job: Calculation, sheet: Sheet, cited: Collection[Reference], printed: Iterable[Step]
) -> Chapter:
    """The chapter of the sources that are `cited` on the pages, or that the `printed` steps rest on.

    The CSV file has those of every step, and also says how the program's authors know each.
    """
    needed = {step.id for step in printed}
    for step in reversed(job.steps):
        if step.id in needed:
            needed.update(used.id for used in step.uses.values())
    bases = _bases((*(step.reference for step in job.trace), *cited))
    used = _bases((*(step.reference for step in job.trace if step.id in needed), *cited))

    def citation(source: Source) -> Text:
        name = sheet.messages["basis.convention"] if source == OWN else sheet.source(source)
        first, *rest = sheet.text(f"source.{source.key}")
        if isinstance(first, str) and first.startswith(name):
            return Strong((name,)), first.removeprefix(name), *rest
        return Strong((name,)), ": ", first, *rest

    def basis(source: Source) -> Text:
        return (", ".join(sheet.messages[f"basis.{name}"] for name in _BASES if name in bases[source]),)

    rows: list[list[Field]] = [[sheet.source(one), sheet.provenance(one), basis(one)] for one in bases]
    columns = [sheet.text(f"column.{key}") for key in ("cited_as", "document", "basis")]
    # A rule of ours that fills a gap in a document is marked as a convention too.
    gaps = any("convention" in found and source.basis != "convention" for source, found in used.items())
    ours_last = sorted(dict.fromkeys([*used, *[OWN] * gaps]), key=lambda one: one.basis == "convention")
    listed = Bullets([*map(citation, ours_last), sheet.text("references.dossier")])
    exported = sheet.table("references", (), rows, columns)
    return Chapter(sheet.text("references.title"), [listed], exported=[exported])


def _bases(references: Iterable[Reference | None]) -> dict[Source, set[str]]:
    """Each source, in order of appearance, with the ways in which what is cited of it is known."""
    bases: dict[Source, set[str]] = {}
    for reference in filter(None, references):
        bases.setdefault(reference.source, set()).add(reference.basis)
    return bases
