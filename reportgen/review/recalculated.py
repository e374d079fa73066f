"""What only the sheet knows of a trace: its units, its summary, and what it says beside a step.

A trace does not hold these, so its project file is calculated again. No value is shown that the trace
does not have, and where this release refuses the project the trace is simply read without them.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from reportgen.chapters.job import Calculation, calculate
from reportgen.chapters.project import loads
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Bullets, Note, Paragraph, Table, Worked
from reportgen.document.inline import linked_steps
from reportgen.document.units import Units
from reportgen.errors import Refusal
from reportgen.review.words import as_step
from reportgen.stored.steps import StoredStep, StoredTrace
from reportgen.stored.traces import FITTING, close
from reportgen.trace import Step


class SummaryFigure(NamedTuple):
    """A step that the summary prints, and where it does."""

    id: str
    table: str = ""
    """The name of its table, if it stands in one or in its caption."""
    heading: Text = ()
    """The heading of its column."""


class Recalculated:
    """A trace beside this release's calculation of its project. Give `job` if that is already at hand."""

    def __init__(self, trace: StoredTrace, job: Calculation | None = None) -> None:
        self.trace, self._given = trace, job
        self._chapters: dict[str, list[Chapter]] = {}

    @cached_property
    def job(self) -> Calculation | None:
        """The calculation, or None if this release cannot make it."""
        with suppress(Refusal):
            return self._given or calculate(loads(self.trace.project_text), stored=self.trace.record)
        return None

    @cached_property
    def steps(self) -> dict[str, Step]:
        """The steps of the calculation, by id."""
        return {step.id: step for step in self.job or ()}

    def wording(self, language: str) -> Sheet:
        """The sheet's words in a language, and its units if the project file can be read."""
        with suppress(Refusal):
            return (self.job or Calculation(loads(self.trace.project_text))).wording(language, "full")
        return Sheet(language, units=Units())

    def step(self, stored: StoredStep) -> Step:
        """A stored value for a sheet to print: as the calculation's own step, if that is the same."""
        ours = self.steps.get(stored.id)
        same = (
            ours and (ours.kind, ours.unit) == (stored.kind, stored.unit) and close(ours.value, stored.value)
        )
        return ours if ours and same else as_step(stored)

    def agrees(self, id: str) -> bool:
        """Whether the calculation gives a step the value that the trace has."""
        return id in self.steps and close(self.steps[id].value, self.trace.value_of(id), FITTING)

    def _pages(self, language: str) -> list[Chapter]:
        if language not in self._chapters:
            self._chapters[language] = self._write_pages(self.job, language) if self.job else []
        return self._chapters[language]

    def _write_pages(self, job: Calculation, language: str) -> list[Chapter]:
        """All the chapters, or none: some of them would pass for the whole summary."""
        sheet = self.wording(language)
        try:
            return [result.chapter(sheet) for result in job.results.values()]
        except (ArithmeticError, AssertionError, LookupError, TypeError, ValueError):
            # What a stranger's trace keeps of a data file may hold anything. Any other failure is our own.
            if self._given or not self.trace.data_files:
                raise
            return []

    def summary(self, language: str) -> list[SummaryFigure]:
        """The trace's steps that the summary prints, in its order. A step may stand in several places."""
        chapters = self._pages(language)
        figures = [one for chapter in chapters for block in chapter.summary for one in _figures(block)]
        if self.job and any(one.id not in self.trace.steps for one in figures):
            # Release 0.1.0 printed each structure's summary as the CSV file of this name still gives it.
            released = {f"{structure.name}-summary" for structure in self.job.project.structures or ()}
            tables = (table for chapter in chapters for table in chapter.exported if table.name in released)
            figures += (one for table in tables for one in _figures(table))
        return [one for one in figures if one.id in self.trace.steps]

    def in_tables(self, language: str) -> Iterator[tuple[Text, str]]:
        """The trace's steps in the chapters' tables: each with its column's heading, and with its row's."""
        tables = (b for chapter in self._pages(language) for b in chapter.body if isinstance(b, Table))
        for table in tables:
            for row in table.rows:
                for column, cell in zip(table.columns, row, strict=False):
                    if cell.step and cell.step in self.trace.steps:
                        yield from ((column.heading, cell.step), (row[0].text, cell.step))

    def remarks(self, language: str) -> dict[str, Text]:
        """What the sheet says beside a step, or in a sentence of a decision, where the trace agrees."""
        blocks = (block for chapter in self._pages(language) for block in (*chapter.body, *chapter.annex))
        sheet, found = self.wording(language), dict[str, Text]()
        for block in blocks:
            if isinstance(block, Worked) and block.remark:
                found[block.step] = block.remark
            elif isinstance(block, Paragraph) and block.citation:
                for step in (self.steps[id] for id in linked_steps(block.text)):
                    if step.kind == "decision" and sheet.cite(step.reference) == block.citation:
                        found.setdefault(step.id, block.text)
        return {id: text for id, text in found.items() if self._reads_alike(id, text)}

    def _reads_alike(self, id: str, text: Text) -> bool:
        stored, ours = self.trace.steps.get(id), self.steps.get(id)
        if not (stored and ours and stored.condition == ours.condition):
            return False
        return all(map(self.agrees, (stored.id, *stored.uses.values(), *linked_steps(text))))


def _figures(block: Block) -> Iterator[SummaryFigure]:
    if isinstance(block, Table):
        yield from (SummaryFigure(id, block.name) for id in linked_steps(block.caption))
        for row in block.rows:
            for column, cell in zip(block.columns, row, strict=False):
                ids = [cell.step] if cell.step else linked_steps(cell.text)
                yield from (SummaryFigure(id, block.name, column.heading) for id in ids)
    elif isinstance(block, Paragraph | Note):
        yield from map(SummaryFigure, linked_steps(block.text))
    elif isinstance(block, Bullets):
        yield from (SummaryFigure(id) for item in block.items for id in linked_steps(item))
    elif isinstance(block, Worked):
        yield SummaryFigure(block.step)
