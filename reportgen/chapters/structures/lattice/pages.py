"""The pages of a lattice."""

from collections.abc import Iterator

from reportgen.chapters.structures.lattice.calculation import LatticeLoads, PanelFace
from reportgen.chapters.structures.lattice.cases import LatticeWind, WindOn
from reportgen.chapters.structures.lattice.drawing import summary_drawing
from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.elements.pages import (
    SUM_COLUMNS,
    attachment_blocks,
    base_blocks,
    level_diagrams,
    sum_cells,
)
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.methods.circolare2019 import lattices
from reportgen.trace import OWN

_NO_FACE = (None,) * len(PanelFace._fields)


def _panels(pages: Pages, loads: LatticeLoads) -> Iterator[Block]:
    """The coefficient, and the areas and the pressure of each panel, with the highest worked in full."""
    top, plane = loads.panels[-1], loads.plan.value == "plane"
    yield pages.heading("lattice.panels", 3)
    if plane:
        yield pages.paragraph("lattice.plane", lattices.PLANE, h=top.z_b)
    else:
        assert loads.members
        yield pages.paragraph(
            "lattice.tower", lattices.TOWER, h=top.z_b, plan=loads.plan, members=loads.members
        )
    yield pages.paragraph("lattice.top", OWN.cite(), z_e=top.reference.z_e, q_p=top.reference.q_p)
    yield from pages.reference_height(top.reference)
    for face in filter(None, (top.front, top.side)):
        yield from pages.worked(face.S, face.S_p)
    yield from pages.worked(top.c_F)
    if loads.finer:
        uses = loads.finer.uses
        yield pages.paragraph("lattice.finer", OWN.cite(), C_1=uses["C_1"], C_2=uses["C_2"])
        yield from pages.worked(loads.finer)
    yield from pages.dynamic_factor(loads.factor)
    rows: list[Row] = [
        [str(n), p.z_a, p.z_b, *p.front, *(p.side or _NO_FACE), p.reference.z_e, p.reference.q_p, p.c_F]
        for n, p in enumerate(loads.panels, 1)
    ]
    yield pages.table("lattice_panels", rows[::-1], ["lattice_panel", "z_a", "z_b"])


def _wind(pages: Pages, loads: LatticeLoads, wind: LatticeWind) -> Iterator[Block]:
    """One direction: the highest panel's force, the sums at the base, and the table of all the panels."""
    top, first = wind.panels[-1], wind is loads.winds[0]
    yield pages.heading("lattice.wind", 3, theta=wind.theta, on=pages.text(f"case.lattice.{wind.on.value}"))
    if wind.on is WindOn.DIAGONAL:
        if loads.panels[0].side:
            yield pages.paragraph("lattice.diagonal.rectangle", lattices.TOWER_BY_CONVENTION)
            yield from pages.worked(wind.scope["beta"], top.S_p)
        if loads.attachments:
            yield pages.paragraph("lattice.diagonal.attachments", OWN.cite())
    yield from pages.worked_once(top.load.F, top.f)
    rows: list[Row] = [
        [str(n), one.load.z_a, one.load.z_b, one.S_p, one.load.F, one.f, *sum_cells(wind.sums, level)]
        for n, (one, level) in enumerate(zip(wind.panels, wind.sums.levels, strict=True), 1)
    ]
    columns = ["lattice_panel", "z_a", "z_b", None, None, None, *SUM_COLUMNS]
    yield pages.table("lattice_forces", rows[::-1], columns, theta=wind.theta)
    if wind.on is WindOn.DIAGONAL:
        yield pages.paragraph("lattice.diagonal.components")
    if first and wind.sums.base.shaft and not pages.sheet.short:
        yield from pages.worked(*wind.sums.base.shaft)
    if first and loads.attachments:
        yield from base_blocks(pages, wind.sums)


def write(pages: Pages, loads: LatticeLoads) -> None:
    """Add the lattice's working, summary, assumptions and annex to the chapter."""
    body, plane = pages.chapter.body, loads.plan.value == "plane"
    body += (
        *pages.opening("lattice.title.plane" if plane else "lattice.title.tower"),
        *_panels(pages, loads),
    )
    if loads.attachments:
        body += attachment_blocks(pages, loads.attachments)
    for wind in loads.winds:
        body += _wind(pages, loads, wind)
    worst = max(loads.winds, key=lambda wind: wind.sums.base.M.number)
    body += pages.in_full(level_diagrams(pages, worst.sums, "lattice_diagrams", theta=worst.theta))
    axes = "axes.lattice.plane" if plane else "axes.lattice.tower"
    body += pages.heading("cases", 3), *case_blocks(pages, loads.named_cases, axes)
    rows: list[Row] = [
        [
            case.name,
            pages.text(f"case.lattice.{wind.on.value}"),
            loads.factor.c_d,
            *wind.sums.resultants.values(),
        ]
        for case, wind in zip(loads.named_cases, loads.winds, strict=True)
    ]
    columns = ["sign", "description", None, "shear", "moment", "either_torque"]
    pages.chapter.summary += [
        pages.figure("lattice", summary_drawing(pages.sheet, loads)),
        pages.summary(rows, columns[: len(rows[0])], loads.panels[-1].reference),
        pages.paragraph("summary.lattice.laden" if loads.attachments else "summary.lattice.bare"),
    ]
    pages.not_assessed("lattice.plane" if plane else "lattice.tower")
    pages.annex()
