"""The pages of loads on structures: governing cases in the body, and the rest in the annex."""

from reportgen.chapters.structures.calculation import StructureLoads
from reportgen.chapters.structures.shared.case_tables import csv_table
from reportgen.chapters.structures.shared.pages import FormulaKey, Pages
from reportgen.chapters.structures.shared.replacement_pages import replacement_blocks, replacement_summary
from reportgen.document import Chapter, Sheet
from reportgen.methods.loads.symbols import SYMBOLS
from reportgen.trace import Step


def chapter(result: StructureLoads, sheet: Sheet) -> Chapter:
    """An introduction, then the pages that each structure's kind writes."""
    steps: dict[object, list[Step]] = {}
    for step in result.trace:
        steps.setdefault(step.at.get("structure"), []).append(step)
    whole = Chapter(sheet.text("structures.title"), [sheet.paragraph("structures.introduction")])
    annexed: set[FormulaKey] = set()
    for name, loads in result.structures.items():
        pages, start = Pages(sheet, name, steps[name], whole, annexed), len(whole.body)
        result.kinds[name].part("pages").write(pages, loads)
        whole.body[start + 1 : start + 1] = replacement_blocks(pages, result.replaced[name])
        whole.summary += replacement_summary(pages, result.replaced[name])
        for base in (step for step in steps[name] if step.quantity == SYMBOLS["base_height"] and step.value):
            whole.body.insert(start + 1, pages.paragraph("raised", z_f=base))
            whole.summary.append(pages.paragraph("summary.raised", z_f=base))
            whole.not_assessed.append(pages.text("not_assessed.raised"))
    roofed = any(kind.roofed for kind in result.kinds.values())
    whole.summary.append(sheet.paragraph("structures.summary.roofed" if roofed else "structures.summary"))
    cases = {name: getattr(loads, "named_cases", ()) for name, loads in result.structures.items()}
    whole.exported.append(csv_table(sheet, cases))
    if whole.annex:
        whole.body.insert(1, sheet.paragraph("structures.introduction.annex"))
    return whole
