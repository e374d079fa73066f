"""What the sheet says of any data file: its description, and what the checks found in it."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.chapters.job import DataFile
from reportgen.chapters.measurements import keys as measurements
from reportgen.chapters.measurements.file_warnings import list_lines
from reportgen.document import Block, Chapter, Column, Sheet, Text
from reportgen.document.blocks import Table
from reportgen.document.inline import Atom, Link, row
from reportgen.document.wording import Field
from reportgen.methods.measured import rules
from reportgen.methods.measured.summaries import Doubt, FileReading, Tally
from reportgen.trace import OWN, Formula

_ONLY_IF_FOUND = (
    "empty",
    "comment",
    "heading",
    "undated",
    "repeated",
    "same_time",
    "outside",
    "title",
    "note",
    "unselected",
    "codes",
    "doubtful",
)
_THRESHOLDS = {
    "highest": rules.HIGHEST_SPEED,
    "hours": rules.STUCK_SECONDS // 3600,
    "values": rules.STUCK_VALUES,
    "jump": rules.SPIKE_JUMP,
    "times": rules.SPIKE_RATIO,
    "deviations": rules.RECORD_SPIKE_DEVIATIONS,
}
_TREATMENT = {
    **dict.fromkeys(("stuck", "spikes", "outliers", "same_time", "doubtful"), "kept"),
    **dict.fromkeys(("absent", "absent_years"), "missing"),
}


def file_description(
    sheet: Sheet, entry: measurements.MeasuredFile, file: DataFile, found: FileReading, speeds: str
) -> Iterator[Block]:
    """What a data file is: its source, its name and the columns that were read."""
    if entry.synthetic.value:
        yield sheet.note("measured.synthetic", alert=True)
    if entry.source:
        yield sheet.paragraph("measured.source", source=entry.source)
    clock = sheet.text("measured.file.times", columns=", ".join(found.times)) if found.times else ()
    # The sign of the knot alone would be read as kilonewtons.
    unit = sheet.text("measured.file.knots") if found.unit == "kn" else found.unit
    yield sheet.paragraph(
        "measured.file", name=file.name, size=str(file.size), columns=speeds, unit=unit, times=clock
    )
    if found.member:
        yield sheet.paragraph("measured.file.member", member=found.member)
    if entry.select:
        yield sheet.paragraph(
            "measured.file.select", column=entry.select.column.value, value=entry.select.equals.value
        )
    yield sheet.paragraph("measured.file.digest", digest=(Link(file.step.id, Atom(str(file.step.value))),))


def add_checks(
    chapter: Chapter, sheet: Sheet, name: str, checks: Mapping[str, Tally], doubts: Sequence[Doubt], unit: str
) -> None:
    """Add the tables of a file's checks and doubtful values. A short sheet has only what was found."""
    table = _checks_table(sheet, name, checks)
    if sheet.short:
        chapter.exported.append(table)
        table = _checks_table(sheet, name, {check: found for check, found in checks.items() if found.count})
    chapter.body.append(table if table.rows else sheet.paragraph("measured.checks.clean"))
    if doubts:
        rows: list[list[Field | None]] = [
            [
                sheet.text(f"measured.doubt.{doubt.reason}"),
                doubt.value,
                doubt.count,
                list_lines(doubt.lines, doubt.count),
                sheet.text("measured.treatment.left_out" if doubt.left_out else "measured.treatment.kept"),
            ]
            for doubt in doubts
        ]
        keys = ("reason", "as_read", "count", "all_lines", "treatment")
        columns = [
            Column(sheet.text(f"measured.column.{key}"), unit if key == "as_read" else None) for key in keys
        ]
        chapter.body.append(
            sheet.table(
                f"doubts-{name}",
                sheet.text("measured.doubts.caption", name=name),
                rows,
                columns,
                cite=OWN.cite(),
            )
        )


def _checks_table(sheet: Sheet, name: str, checks: Mapping[str, Tally]) -> Table:
    """What each check found in a file, on which lines, and what was done about it."""
    rows: list[list[Field | None]] = []
    for check, found in checks.items():
        if found.count or check not in _ONLY_IF_FOUND:
            lines = ", ".join(map(str, found.lines)) + (
                ", …" if len(found.lines) == rules.LINES_LISTED < found.count else ""
            )
            treatment = sheet.text(f"measured.treatment.{_TREATMENT.get(check, 'left_out')}")
            description = sheet.text(f"measured.check.{check}", **_THRESHOLDS)
            rows.append([description, found.count, lines or None, treatment if found.count else None])
    columns = [sheet.text(f"measured.column.{key}") for key in ("check", "count", "lines", "treatment")]
    return sheet.table(
        f"checks-{name}", sheet.text("measured.checks.caption", name=name), rows, columns, cite=OWN.cite()
    )


def in_symbols(sheet: Sheet, formula: Formula) -> Text:
    """A formula that is applied to every value of a file, and so has no single substitution."""
    right = sheet.notation.formula(formula.expression, lambda name: sheet.symbol(formula.symbols[name]))
    return (row(sheet.symbol(formula.result), Atom("=", "relation"), right),)
