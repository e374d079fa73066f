"""The blocks that show given areas, and their sums at each level."""

from collections.abc import Sequence
from itertools import pairwise

from reportgen.chapters.structures.shared.case_tables import span_text
from reportgen.chapters.structures.shared.diagrams import height_plot
from reportgen.chapters.structures.shared.elements.calculation import ElementLoad
from reportgen.chapters.structures.shared.elements.levels import LevelSum, LevelSums
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Curve
from reportgen.document.blocks import Figure, Table
from reportgen.methods.loads import elements

SUM_COLUMNS = "shaft_V", "shaft_M", "level_V", "level_M", "level_T"
_PIECES = 8


def element_blocks(pages: Pages, loads: Sequence[ElementLoad]) -> list[Block]:
    """The rule, each area with its source, each formula worked once, and the table of forces."""
    given: list[Row] = [
        [
            str(load.number),
            load.name,
            span_text(pages, load.span),
            *map(load.steps.get, ("area_per_metre", "area", "c_F", "drag_area", "offset")),
            load.source,
        ]
        for load in loads
    ]
    forces: list[Row] = [
        [
            str(load.number),
            load.name,
            load.reference.z_e,
            load.reference.q_p,
            load.F,
            load.f,
            load.z_G,
            load.steps.get("T"),
        ]
        for load in loads
    ]
    blocks: list[Block] = [
        pages.paragraph("given.rule", elements.CLAUSE),
        pages.table("given_areas", given, ["number", "element", "element_z", *[None] * 5, "source"], keys=2),
    ]
    if any("offset" in load.steps for load in loads):
        blocks.append(pages.paragraph("given.offset"))
    for load in loads:
        steps = load.steps
        area = steps["area"] if "area_per_metre" in steps else None
        pages.mark_explained(load.z_G)
        blocks += pages.worked_once(area, load.reference.z_e, load.F, load.f, steps.get("T"))
    return [*blocks, pages.table("given_forces", forces, ["number", "element"], keys=2)]


def attachment_blocks(pages: Pages, loads: Sequence[ElementLoad]) -> list[Block]:
    """The section on a structure's attachments. It also lists what they assume and leave out."""
    pages.assume("attachments")
    pages.not_assessed("attachments")
    return [pages.heading("attachments", 3), *element_blocks(pages, loads)]


def base_blocks(pages: Pages, sums: LevelSums) -> list[Block]:
    """The working of the base shear, the overturning moment and the torque."""
    base, known = sums.base, ("theta", "section", "segment")
    # A short sheet works the moment of the first area alone.
    moments = [share.M for share in base.shares[: 1 if pages.sheet.short else None]]
    return [
        pages.paragraph("given.sums.shaft" if base.shaft else "given.sums"),
        *pages.worked(*moments, base.V, base.M, base.M_t, known=known),
    ]


def sum_cells(sums: LevelSums, level: LevelSum) -> Row:
    """A level's cells under `SUM_COLUMNS`. The shaft's own are blank unless it carries something."""
    own = level.shaft if level.shaft and sums.elements else (None, None)
    return [*own, level.V, level.M, level.M_t]


def level_table(pages: Pages, sums: LevelSums) -> Table:
    """Shear, moment and torque at each level from the top down, beside the shaft's own, if there is one."""
    rows: list[Row] = [[level.z, *sum_cells(sums, level)] for level in sums.levels[::-1]]
    return pages.table("level_sums", rows, ["level_z", *SUM_COLUMNS])


def _forces_above(sums: LevelSums, z: float, at_z_too: bool) -> tuple[float, float]:
    """The shear and the moment at any height, for drawing their curves."""
    spans = [(load.z_a, load.z_b, load.F) for load in sums.stretches]
    V = M = 0.0
    for foot, top, F in (*spans, *((*load.span, load.F) for load in sums.elements)):
        low, high = max(foot.number, z), top.number
        share = float(high > z or (at_z_too and high == z))
        if foot is not top:
            share = max(high - low, 0) / (high - foot.number)
        V, M = V + share * F.number, M + share * F.number * ((low + high) / 2 - z)
    return V, M


def level_diagrams(pages: Pages, sums: LevelSums, key: str = "level_diagrams", **fields: int) -> Figure:
    """Shear and moment against height, under the caption ``figure.<key>``."""
    ends = [z for load in sums.elements for z in load.span] + [load.z_b for load in sums.stretches]
    cuts = sorted({0.0, *(z.number for z in ends)})
    points = []
    for low, high in pairwise(cuts):
        heights = (low + (high - low) * piece / _PIECES for piece in range(_PIECES))
        points += [(z, *_forces_above(sums, z, False)) for z in heights]
        points.append((high, *_forces_above(sums, high, True)))
    z, *curves = zip(*points, (cuts[-1], 0.0, 0.0), strict=True)
    sheet = pages.sheet
    plots = (height_plot(sheet, name, [Curve(x, z, ())]) for name, x in zip("VM", curves, strict=True))
    return sheet.figure(pages.text(f"figure.{key}", **fields), *plots, height=58)
