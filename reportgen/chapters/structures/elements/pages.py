"""The pages of a structure that is a list of areas with given coefficients."""

from reportgen.chapters.structures.elements.calculation import ElementsLoads
from reportgen.chapters.structures.elements.drawing import summary_drawing
from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.elements.pages import (
    base_blocks,
    element_blocks,
    level_diagrams,
    level_table,
)
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.trace import OWN


def _by_level(pages: Pages, loads: ElementsLoads) -> list[Block]:
    """The force at each level, with the most loaded one worked, and the sums just above each."""
    sums = {level.z.id: (level.V, level.M, level.M_t) for level in loads.sums.levels}
    rows: list[Row] = [
        [level.z, *level.band, level.F, *sums.get(level.z.id, (None, None, None))]
        for level in loads.level_forces[::-1]
    ]
    heaviest = max(loads.level_forces, key=lambda level: level.F.number if level.F else 0)
    columns = ["level_z", "z_a", "z_b", "level_F", "level_V", "level_M", "level_T"]
    return [
        pages.heading("elements.levels", 3),
        pages.paragraph("elements.bands", OWN.cite(), z=heaviest.z),
        *pages.worked_once(*heaviest.parts, heaviest.F),
        pages.table("level_forces", rows, columns),
    ]


def write(pages: Pages, loads: ElementsLoads) -> None:
    """Add the working and the summary of the areas to the chapter."""
    sums, base = loads.sums, loads.sums.base
    pages.mark_explained(loads.h)
    pages.chapter.body += [
        *pages.opening("elements"),
        pages.heading("elements.forces", 3),
        *pages.dynamic_factor(loads.factor),
        *element_blocks(pages, sums.elements),
        *base_blocks(pages, sums),
    ]
    if loads.level_forces:
        pages.chapter.body += _by_level(pages, loads)
    elif sums.levels[1:]:
        pages.chapter.body.append(level_table(pages, sums))
    pages.chapter.body += [
        *pages.in_full(level_diagrams(pages, sums)),
        pages.heading("cases", 3),
        *case_blocks(pages, loads.named_cases, "axes.elements"),
    ]
    highest = max((load.reference for load in sums.elements), key=lambda one: one.z_e.number)
    pages.chapter.summary += [
        pages.figure("elements", summary_drawing(pages.sheet, loads)),
        pages.summary(
            [[loads.factor.c_d, base.V, base.M, base.M_t]], [None, "shear", "moment", "torque"], highest
        ),
        pages.paragraph("summary.elements"),
        *([pages.paragraph("summary.level_forces")] if loads.level_forces else ()),
    ]
    pages.not_assessed("elements")
    pages.annex()
