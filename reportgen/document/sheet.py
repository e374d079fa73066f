"""What a chapter writes with: steps, tables and figures become blocks in one language."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from reportgen.document import plotting, working
from reportgen.document.blocks import Cell, Figure, Heading, Note, Paragraph, Table, TableColumn, Worked
from reportgen.document.columns import column_digits
from reportgen.document.deferred import Deferred
from reportgen.document.inline import Link, Text, exported_text
from reportgen.document.plots import Plot
from reportgen.document.shapes import DeferredDrawing, Drawing
from reportgen.document.units import Units
from reportgen.document.wording import Field, Wording
from reportgen.trace import Reference, Step

_EMPTY = Cell(("–",))
_USUAL_UNITS = Units()


@dataclass(frozen=True)
class Column:
    """The heading and unit of a column for `Sheet.table`. What is left out is taken from its steps."""

    heading: Text | None = None
    unit: str | None = None
    """In SI, as in `Quantity`."""


class Sheet(Wording):
    """What a chapter writes with: it turns messages and steps into blocks in one language.

    `language` is ``it`` or ``en``. `catalogues` are messages, or folders of them, to be searched before the
    rest. A method that takes a `key` fills that message with `fields` as `text` does, and raises KeyError if
    the message or one of its fields is missing. `cite` is a reference to print in the margin.
    """

    def heading(self, key: str, /, level: int = 2, **fields: Field) -> Heading:
        """A heading from the message `key`. Levels 2 and 3 are numbered; level 4 is not."""
        return Heading(self.text(key, **fields), level)

    def paragraph(self, key: str, /, cite: Reference | None = None, **fields: Field) -> Paragraph:
        """A paragraph from the message `key`, with the reference `cite` in the margin."""
        return Paragraph(self.text(key, **fields), self.cite(cite))

    def note(self, key: str, /, cite: Reference | None = None, alert: bool = False, **fields: Field) -> Note:
        """A note from the message `key`, with `cite` in the margin. With `alert` it is a warning."""
        label = self.messages["word.warning" if alert else "word.note"]
        return Note(label, self.text(key, **fields), alert, self.cite(cite))

    def step(self, step: Step, description: Text | None = None, remark: Text | None = None) -> Worked:
        """A step worked in full: what it is, its formula, its numbers, its result and its clause.

        `description` replaces the words for its quantity. `remark` replaces what is said after it, which is
        the origin of an input, the routine of a procedure, or the conditions that selected the step.
        """
        return working.worked(self, step, description, remark)

    def steps(self, *steps: Step | None) -> list[Worked]:
        """Each step worked in full, as by `step`. A None is skipped."""
        return [self.step(step) for step in steps if step]

    def check(self, decision: Step, outcome: Text, passed: bool) -> Note:
        """A note with a decision's condition, in symbols and in numbers, followed by `outcome`.

        Unless it `passed`, the note is an alert.
        """
        text = (*working.condition(self, decision), ". ", *outcome)
        return Note(self.messages["word.check"], text, not passed, self.cite(decision.reference))

    def table(
        self,
        name: str,
        caption: Text,
        rows: Iterable[Sequence[Field | None]],
        columns: Sequence[Column | Text | None] = (),
        *,
        keys: int = 1,
        cite: Reference | None = None,
    ) -> Table:
        """A table of `rows`, whose cells are steps as a rule, or else texts, numbers, or None for a dash.

        `name` names its CSV file; an empty `caption` leaves it unnumbered. `columns` gives headings and
        units, and may stop short, since a column of steps takes both from them. Bare numbers are in SI. A
        column is shown in the sheet's unit, with one number of decimals. The first `keys` columns are
        repeated if the table is too wide and is split. Raises ValueError if the rows differ in length.
        """
        built = []
        for index, values in enumerate(zip(*rows, strict=True)):
            column = columns[index] if index < len(columns) else None
            built.append(self._column(column if isinstance(column, Column) else Column(column), values))
        # Many tables are for the CSV files alone, which are seldom asked for.
        cells = Deferred(lambda: zip(*(cells for _, cells in built), strict=True))
        return Table(name, caption, [column for column, _ in built], cells, keys, self.cite(cite))

    def _column(self, column: Column, values: Sequence[Field | None]) -> tuple[TableColumn, Iterator[Cell]]:
        steps = [value for value in values if isinstance(value, Step)]
        numeric = [step for step in steps if not isinstance(step.value, str | bool)]
        units = {step.unit for step in numeric}
        mixed = len(units) > 1
        unit = "" if mixed else next(iter(units), column.unit or "")
        heading = self._heading_of(steps) if column.heading is None else column.heading
        bare = [value for value in values if isinstance(value, int | float) and not isinstance(value, bool)]
        sheet_units = self.units or _USUAL_UNITS
        of_steps = set(map(sheet_units.of, numeric))
        shown = of_steps.pop() if len(of_steps) == 1 and not bare else sheet_units.shown(unit)
        numbers: list[Step | float] = [*bare] if mixed else [*numeric, *bare]
        exported = exported_text(heading) + (
            f" [{unit or '-'}]" if unit or ((numeric or bare) and not mixed) else ""
        )
        align: Literal["left", "right"] = "right" if (numeric or bare) else "left"
        cells = self._cells(values, numbers, unit, shown.power, mixed)
        return TableColumn(heading, self.unit(shown.name), exported, align), cells

    def _cells(
        self,
        values: Sequence[Field | None],
        numbers: Sequence[Step | float],
        unit: str,
        power: int,
        mixed: bool,
    ) -> Iterator[Cell]:
        """A column's cells. `numbers` share their decimals; with `mixed` units, each step has its own."""
        digits = column_digits(numbers, unit, power, self.headline) if numbers else []
        printed = dict(zip(numbers, map(self.notation.number, digits), strict=True))

        def cell(value: Field | None) -> Cell:
            if value is None:
                return _EMPTY
            if isinstance(value, Step) and not isinstance(value.value, str | bool):
                if mixed:
                    return Cell(self.value(value), f"{value.value!r} {value.unit}".strip(), value.id)
                return Cell((Link(value.id, printed[value]),), value.value, value.id)
            if isinstance(value, int | float) and not isinstance(value, bool):
                return Cell((self.number(value) if mixed else printed[value],), value)
            text = self.field(value)
            return Cell(text, exported_text(text), value.id if isinstance(value, Step) else None)

        yield from map(cell, values)

    def _heading_of(self, steps: Sequence[Step]) -> Text:
        if not steps:
            return ()
        quantity = steps[0].quantity
        return (self.symbol(quantity),) if quantity.symbol else self.describe(quantity)

    def figure(self, caption: Text, *panels: Plot | Drawing, columns: int = 2, height: float = 62) -> Figure:
        """A figure of one or more `panels`, in rows of `columns`, over one legend and `caption`.

        Plots share the page's width, and are `height` millimetres tall. A drawing keeps its own size.
        """
        draw = partial(plotting.draw, panels, self.notation, min(columns, len(panels)), height)
        is_deferred = any(isinstance(panel, DeferredDrawing) for panel in panels)
        return Figure(caption, DeferredDrawing(draw) if is_deferred else draw())
