"""The dossier's two lists of formulas: those that an outside result covers, and those that none does."""

from collections.abc import Mapping, Sequence

from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Bullets
from reportgen.document.inline import Math, row
from reportgen.document.notation import symbol
from reportgen.document.wording import Field
from reportgen.document.wrapping import EQUALS, breakable
from reportgen.review.dossier.coverage import Entry
from reportgen.review.dossier.running import CaseOutcome
from reportgen.review.words import described
from reportgen.trace import Formula, Source

_ROOM = 24.0
"""Ems for a formula, which leaves a third of the page to the other columns."""


def chapter(
    sheet: Sheet,
    entries: Sequence[Entry],
    routines: Mapping[str, Sequence[CaseOutcome]],
    numbers: Mapping[str, str],
    covered: bool,
) -> Chapter:
    """The chapter that lists the formulas and routines which outside cases cover, or those they do not."""

    def witnesses(cases: Sequence[CaseOutcome]) -> Text:
        listed = ", ".join(numbers[case.name] for case in cases)
        return sheet.text("validation.covered.by", cases=listed) if cases else ()

    kind = "covered" if covered else "uncovered"
    chosen = [entry for entry in entries if bool(entry.cases) == covered]
    blocks: list[Block] = [
        sheet.paragraph(f"validation.{kind}.meaning", count=len(chosen), total=len(entries))
    ]
    rows: dict[Source, list[list[Field]]] = {}
    for entry in sorted(chosen, key=lambda entry: _in_order(entry.formulas[0].reference.source)):
        formula = entry.formulas[0]
        description = (*described(sheet, formula.result), *witnesses(entry.cases))
        cells: list[Field] = [description, _written(sheet, formula), _clauses(sheet, entry)]
        rows.setdefault(formula.reference.source, []).append(cells)
    columns = [
        sheet.text(key) for key in ("column.quantity", "validation.formula", "validation.column.basis")
    ]
    for source, listed in rows.items():
        caption = sheet.text("validation.own_rules") if source.key == "own" else (sheet.source(source),)
        shown = 3 if any(cells[2] != "–" for cells in listed) else 2
        table = [cells[:shown] for cells in listed]
        blocks.append(sheet.table(f"{kind}-{source.key}", caption, table, columns[:shown]))
    items = [
        (*sheet.text(f"procedure.{routine}"), *witnesses(cases))
        for routine, cases in routines.items()
        if bool(cases) == covered
    ]
    blocks += [sheet.heading("validation.routines", level=4), Bullets(items)] if items else []
    return Chapter(sheet.text(f"validation.{kind}"), blocks)


def _in_order(source: Source) -> tuple[bool, bool, str]:
    """The Italian codes first, and our own rules last."""
    return source.basis == "convention", source.key not in ("cnr", "ntc", "circolare"), source.document


def _written(sheet: Sheet, formula: Formula) -> Text:
    def operand(name: str) -> Math:
        quantity = formula.symbols.get(name)
        if quantity and not quantity.symbol and described(sheet, quantity):
            return sheet.symbol(quantity)
        return symbol(quantity.symbol if quantity and quantity.symbol else name)

    lead = operand(formula.result_name)
    text: Text = breakable(row(lead, EQUALS, sheet.notation.formula(formula.expression, operand)), _ROOM)
    if formula.when:
        condition = breakable(sheet.notation.formula(formula.when, operand), _ROOM)
        text += sheet.text("validation.when", condition=condition)
    return text


def _clauses(sheet: Sheet, entry: Entry) -> str:
    """The table's caption names the first source already."""
    first, *others = dict.fromkeys(sheet.cite(formula.reference) for formula in entry.formulas)
    elsewhere = (lines for lines in others if lines[0] != first[0])
    return "; ".join(", ".join(lines) for lines in (first[1:], *elsewhere) if lines) or "–"
