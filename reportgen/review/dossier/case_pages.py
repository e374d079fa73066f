"""A topic's chapter of the dossier: its theory, its field of use, and its cases solved."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from reportgen.chapters.job import DATA_FILE
from reportgen.document import Block, Chapter, Sheet, Strong, Text
from reportgen.document.blocks import Bullets, Heading, Paragraph, Table
from reportgen.document.inline import joined
from reportgen.document.wording import Field, Wording
from reportgen.review.dossier.coverage import identity
from reportgen.review.dossier.running import CaseOutcome, CheckedValue, input_files
from reportgen.review.dossier.topics import Expected, Words
from reportgen.review.words import coordinate_in_words, described
from reportgen.trace import Step
from reportgen.trace.printing import in_full, significant

FOLDER = "validation-cases"
_MOST_INPUTS = 40


def worded(sheet: Sheet, words: Words) -> Text:
    """A text of a topic's file, in the sheet's language."""
    return Wording(sheet.language, {"words": words}).text("words")


def verdict(sheet: Sheet, passed: bool) -> Text:
    """The word for a pass, or in bold for a failure."""
    return sheet.text("validation.passed") if passed else (Strong(sheet.text("validation.failed")),)


def chapter(sheet: Sheet, outcomes: Sequence[CaseOutcome], numbers: Mapping[str, str]) -> Chapter:
    """The chapter of one topic. `numbers` gives each case's number in the dossier, by its name."""
    topic = outcomes[0].topic
    blocks: list[Block] = [
        sheet.heading("validation.theory"),
        *(Paragraph(worded(sheet, paragraph)) for paragraph in topic.theory),
        sheet.heading("validation.scope"),
        Bullets([worded(sheet, item) for item in topic.scope]),
    ]
    formulas_printed: set[object] = set()
    for kind, outside in (("outside", True), ("inside", False)):
        if chosen := [outcome for outcome in outcomes if outcome.case.outside == outside]:
            blocks.append(sheet.heading(f"validation.{kind}"))
            blocks += [] if outside else [sheet.paragraph("validation.inside.meaning")]
            blocks += [
                block for one in chosen for block in _case(sheet, one, numbers[one.name], formulas_printed)
            ]
    return Chapter(worded(sheet, topic.title), blocks)


def _case(sheet: Sheet, outcome: CaseOutcome, number: str, formulas_printed: set[object]) -> Iterator[Block]:
    case = outcome.case
    yield Heading(sheet.text("validation.case", number=number, title=worded(sheet, case.title)), 4)
    yield Paragraph(worded(sheet, case.comment))
    files = f"{FOLDER}/{outcome.topic.name}/" + ", ".join(input_files(case, sheet.language))
    source = worded(sheet, case.source)
    yield Bullets(
        [
            sheet.text(f"validation.source.{case.basis}", source=source),
            sheet.text("validation.files", files=files),
        ]
    )
    if outcome.error:
        yield sheet.note("validation.error", alert=True, error=outcome.error)
        return
    compared = [comparison.step for comparison in outcome.comparisons if comparison.step]
    behind = {ancestor.id for step in compared for ancestor in step.ancestry()}
    steps = [step for step in outcome.trace if step.id in behind]
    inputs = [step for step in steps if step.given and step.quantity != DATA_FILE]
    if 0 < len(inputs) <= _MOST_INPUTS:
        listed = dict.fromkeys(_given(sheet, step) for step in inputs)
        yield sheet.paragraph("validation.inputs", inputs=joined(listed, "; "))
    # A project file gives its own full sheet; the other cases have only this one.
    for step in [step for step in steps if step in compared] if case.project else steps:
        if step.formula and step.formula.operands and identity(step.formula) not in formulas_printed:
            formulas_printed.add(identity(step.formula))
            yield sheet.step(step, (*described(sheet, step.quantity), *_place(sheet, step)))
    yield _comparisons(sheet, outcome, number)


def _place(sheet: Sheet, step: Step) -> Text:
    """What tells a step from the others of its name. A case's own names say what they name."""
    parts = [
        sheet.text(f"validation.at.{key}", name=value)
        if f"validation.at.{key}" in sheet.messages
        else coordinate_in_words(sheet, key, step.at)
        for key, value in step.at.items()
    ]
    return (" (", *joined(parts, "; "), ")") if parts else ()


def _name(sheet: Sheet, step: Step) -> Text:
    if step.quantity.symbol:
        return (sheet.symbol(step.quantity),)
    return described(sheet, step.quantity) or (step.name,)


def _given(sheet: Sheet, step: Step) -> Text:
    return *_name(sheet, step), "\u00a0=\u00a0" if step.quantity.symbol else ": ", *sheet.value(step)


def _comparisons(sheet: Sheet, outcome: CaseOutcome, number: str) -> Table:
    reference = "published" if outcome.case.basis == "published" else "reference"
    keys = ("quantity", "unit", reference, "computed", "difference", "tolerance", "verdict")
    table = sheet.table(
        f"case-{number}",
        sheet.text("validation.comparison", number=number),
        [_row(sheet, comparison) for comparison in outcome.comparisons],
        [sheet.text(f"column.{key}" if key in keys[:2] else f"validation.column.{key}") for key in keys],
    )
    columns = [replace(c, align="right") if 2 <= i <= 5 else c for i, c in enumerate(table.columns)]
    return replace(table, columns=columns)


def _row(sheet: Sheet, comparison: CheckedValue) -> list[Field | None]:
    step, wanted = comparison.step, comparison.expected.value
    outcome = verdict(sheet, comparison.passed)
    if step is None:
        return [comparison.id, None, str(wanted), None, None, None, outcome]
    name = (*_name(sheet, step), *_place(sheet, step))
    if isinstance(step.value, str | bool) or not isinstance(wanted, Decimal):
        expected = replace(step, value=wanted if isinstance(wanted, bool) else str(wanted))
        return [name, None, sheet.value(expected), sheet.value(step), None, None, outcome]
    digits = min(max(len(wanted.as_tuple().digits) + 1, 5), 12)
    computed = (
        in_full(step.value) if step.exact or isinstance(step.value, int) else significant(step.value, digits)
    )
    if "E" not in str(wanted) and abs(step.number) >= 1:
        computed = f"{Decimal(computed):f}"
    difference = step.number - float(wanted)
    relative = bool(wanted) and bool(comparison.expected.tolerance)
    return [
        name,
        sheet.unit(step.unit) or None,
        (sheet.notation.number(str(wanted)),),
        (sheet.notation.number(computed),),
        _difference(sheet, 100 * difference / abs(float(wanted)), " %")
        if relative
        else _difference(sheet, difference),
        _tolerance(sheet, comparison.expected),
        outcome,
    ]


def _difference(sheet: Sheet, value: float, unit: str = "") -> Text:
    """Rounded, so that the last bits of a platform's arithmetic do not show."""
    return sheet.notation.number(significant(round(value, 10), 2)), unit.replace(" ", "\u00a0")


def _tolerance(sheet: Sheet, expected: Expected) -> Text:
    limits: list[Text] = []
    if expected.tolerance:
        limits.append((sheet.notation.number(in_full(100 * expected.tolerance)), "\u00a0%"))
    if expected.absolute or not limits:
        limits.append((sheet.notation.number(in_full(expected.absolute or 0)),))
    return joined(limits, f" {sheet.messages['word.or']} ")
