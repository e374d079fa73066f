"""The pages of loads on structures: governing cases in the body, and the rest in the annex."""

from reportgen.chapters.structures.calculation import StructureLoads
from reportgen.chapters.structures.shared.case_tables import csv_table
from reportgen.chapters.structures.shared.pages import FormulaKey, Pages
from reportgen.chapters.structures.shared.replacements.scope import Replaced
from reportgen.document import Chapter, Sheet, Text
from reportgen.document.inline import joined, plain_text
from reportgen.trace import Step


def _in_brief(pages: Pages, one: Replaced) -> Text:
    """A given coefficient, at the coordinates that all its uses share, and the values that it replaces."""
    first, *others = ours = list(one.ours.values())
    place = pages.place(
        first, [key for key, at in first.at.items() if any(s.at.get(key) != at for s in others)]
    )
    distinct = {plain_text(text): text for text in map(pages.sheet.value, ours)}
    return pages.text(
        "summary.replaced.one",
        symbol=(pages.sheet.symbol(first.quantity),),
        given=one.given,
        place=(" (", *place, ")") if place else (),
        ours=joined(distinct.values(), " / "),
    )


def chapter(result: StructureLoads, sheet: Sheet) -> Chapter:
    """An introduction, then the pages that each structure's kind writes."""
    steps: dict[object, list[Step]] = {}
    for step in result.trace:
        steps.setdefault(step.at.get("structure"), []).append(step)
    whole = Chapter(sheet.text("structures.title"), [sheet.paragraph("structures.introduction")])
    annexed: set[FormulaKey] = set()
    for name, loads in result.structures.items():
        pages = Pages(
            sheet, name, steps[name], whole, annexed, result.raised_feet.get(name), result.replaced[name]
        )
        result.kinds[name].part("pages").write(pages, loads)
        if values := joined((_in_brief(pages, one) for one in pages.replaced), "; "):
            whole.summary.append(pages.paragraph("summary.replaced", values=values))
        if pages.foot:
            whole.summary.append(pages.paragraph("summary.raised", z_f=pages.foot))
            pages.not_assessed("raised")
    roofed = any(kind.roofed for kind in result.kinds.values())
    whole.summary.append(sheet.paragraph("structures.summary.roofed" if roofed else "structures.summary"))
    cases = {name: getattr(loads, "named_cases", ()) for name, loads in result.structures.items()}
    whole.exported.append(csv_table(sheet, cases))
    if whole.annex:
        whole.body.insert(1, sheet.paragraph("structures.introduction.annex"))
    return whole
