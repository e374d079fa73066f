"""Putting a calculation's chapters in order, and numbering them."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from string import ascii_uppercase
from typing import NamedTuple

from reportgen.chapters.frame import back, front
from reportgen.chapters.frame.inputs import inputs
from reportgen.chapters.frame.symbols import page_contents, symbols
from reportgen.chapters.job import Calculation
from reportgen.document import Block, Chapter, Document, Sheet, Text
from reportgen.document.blocks import Bullets, Figure, Heading, Table, TitleBlock
from reportgen.document.derivations import derivations
from reportgen.document.messages import Catalogue
from reportgen.version import PROGRAM, __version__

ACCENT = "#1f4e79"
_PAGE_LINES = 46
_LINE_HEIGHT = 5.4
"""Millimetres."""


def compose(
    job: Calculation,
    language: str | None = None,
    *,
    catalogues: Sequence[Catalogue] = (),
    changes: Chapter | None = None,
    changed: Iterable[str] = (),
    detail: str | None = None,
) -> Document:
    """Arrange a calculated job as a numbered `Document`, which any writer can print.

    `language` is ``it`` or ``en`` and `detail` is ``short`` or ``full``, by default the project's.
    `catalogues` are an extension's words, and are added to the job. `changes` is a chapter to follow the
    summary, and the steps whose ids are in `changed` get revision bars.

    Raises `Refusal` if the logo cannot be used, and KeyError for a message that no catalogue has.
    """
    job.add_messages(*catalogues)
    return completed(job, opening(job, job.wording(language, detail), changes), changed)


class SheetOpening(NamedTuple):
    """A sheet's chapters as far as the last that calculates, and how many warnings stand only in them."""

    sheet: Sheet
    parts: Mapping[str, Chapter]
    boxed: int


def opening(job: Calculation, sheet: Sheet, changes: Chapter | None = None) -> SheetOpening:
    """The chapters that need neither the trace's digest nor a search of the other pages."""
    chapters = {name: result.chapter(sheet) for name, result in job.results.items()}
    if sheet.short:
        chapters = {name: _without_annex(sheet, chapter) for name, chapter in chapters.items()}
    boxed = front.boxed_warnings(job, sheet, chapters)
    parts: dict[str, Chapter] = {
        "summary": front.summary(job, sheet, chapters, boxed),
        **({"changes": changes} if changes else {}),
        "inputs": inputs(job, sheet, chapters),
        **chapters,
    }
    return SheetOpening(sheet, parts, len(boxed))


def opening_alone(job: Calculation, begun: SheetOpening) -> Document:
    """The start of a job's document, numbered as in the whole, without the closing chapters and annexes."""
    parts = {name: replace(_with_notes(job, name, part), annex=[]) for name, part in begun.parts.items()}
    head = front.title_block(job, begun.sheet)
    return assemble(begun.sheet, head, parts, accent=job.project.project.accent or ACCENT)


def completed(job: Calculation, begun: SheetOpening, changed: Iterable[str] = ()) -> Document:
    """A job's whole document, with revision bars at the steps whose ids are in `changed`."""
    heading, sheet = job.project.project, begun.sheet
    parts = {**begun.parts, "acceptance": back.acceptance(job, sheet, begun.boxed)}
    pages = page_contents(job, (block for part in parts.values() for block in (*part.body, *part.annex)))
    parts["symbols"] = symbols(job, sheet, pages)
    parts["references"] = back.references(job, sheet, sheet.cited, pages.steps)
    exported = [table for part in parts.values() for table in part.exported]
    if sheet.short and all(note.place[1] != "symbols" for note in heading.notes):
        del parts["symbols"]
    document = assemble(
        sheet,
        front.title_block(job, sheet),
        {name: _with_notes(job, name, part) for name, part in parts.items()},
        digest=job.record["digest"],
        date=heading.revisions[-1].date if heading.revisions else None,
        accent=heading.accent or ACCENT,
        changed=frozenset(changed),
    )
    generator = f"{PROGRAM} {job.record['generator']['version']}"
    return replace(
        document,
        generator=generator,
        derivations=partial(derivations, sheet, job.trace),
        short=sheet.short,
        exported=exported,
    )


def _without_annex(sheet: Sheet, chapter: Chapter) -> Chapter:
    """A chapter that says where its annex is to be found, and whose CSV files keep the annex's tables."""
    if not chapter.annex:
        return chapter
    replaced = {table.name for table in chapter.exported}
    tables = [block for block in chapter.annex if isinstance(block, Table) and block.name not in replaced]
    body = [*chapter.body, sheet.paragraph("annex.omitted")]
    return replace(chapter, body=body, annex=[], exported=[*chapter.exported, *tables])


def assemble(
    sheet: Sheet,
    head: TitleBlock,
    chapters: Mapping[str, Chapter],
    *,
    digest: str = "",
    date: datetime.date | None = None,
    accent: str = ACCENT,
    changed: frozenset[str] = frozenset(),
) -> Document:
    """Number any chapters as one document, annexes last.

    The first gets its own page if it fits one, except in a short sheet, where all run on. The annexes start
    on a new page, which also lets Typst set them on another core.
    """
    blocks: list[Block] = []
    for number, part in enumerate(chapters.values(), 1):
        new_page = not sheet.short and (
            number == 1 or (number == 2 and sum(map(_lines, blocks)) <= _PAGE_LINES)
        )
        blocks += [Heading(part.title, 1, str(number), new_page), *part.body]
    annexes = [part for part in chapters.values() if part.annex]
    for letter, part in zip(ascii_uppercase, annexes, strict=False):
        title: Text = sheet.text("annex.title", chapter=part.title)
        blocks += [Heading(title, 1, letter, new_page=letter == "A"), *part.annex]
    labels = sheet.messages.beside("label.contents", "label.")
    generator = f"{PROGRAM} {__version__}"
    numbered = list(_numbered(sheet, blocks))
    return Document(
        sheet.language, head, numbered, labels, generator, digest, date, accent, changed, sheet.notation
    )


def _lines(block: Block) -> float:
    """Roughly how many lines of text a block is high."""
    if isinstance(block, Figure):
        return block.drawing.height / _LINE_HEIGHT + 3
    if isinstance(block, Table):
        return len(block.rows) + 4
    return len(block.items) if isinstance(block, Bullets) else 2


def _with_notes(job: Calculation, name: str, part: Chapter) -> Chapter:
    def own(place: str) -> list[Block]:
        texts = (note.text for note in job.project.project.notes if getattr(note, place) == name)
        return back.own_paragraphs("\n".join(texts))

    return replace(part, body=[*own("before"), *part.body, *own("after")])


def _numbered(sheet: Sheet, blocks: Iterable[Block]) -> Iterator[Block]:
    chapter, section, subsection = "", 0, 0
    counts = Counter[str]()
    for block in blocks:
        match block:
            case Heading(level=1):
                chapter, section, subsection = block.number, 0, 0
                counts.clear()
            case Heading(level=2):
                section, subsection = section + 1, 0
                block = replace(block, number=f"{chapter}.{section}")
            case Heading(level=3) if section:
                subsection += 1
                block = replace(block, number=f"{chapter}.{section}.{subsection}")
            case Table() | Figure() if block.caption:
                kind = "table" if isinstance(block, Table) else "figure"
                counts[kind] += 1
                block = replace(block, label=f"{sheet.messages[f'word.{kind}']} {chapter}.{counts[kind]}")
        yield block
