"""The pages of a canopy."""

from collections.abc import Iterator

from reportgen.chapters.structures.canopy import module_pages
from reportgen.chapters.structures.canopy.calculation import CanopyLoads
from reportgen.chapters.structures.canopy.drawing import BAYS, canopy_drawing, summary_drawing
from reportgen.chapters.structures.canopy.lean_to import LeanToLoads
from reportgen.chapters.structures.canopy.lean_to_pages import write_lean_to
from reportgen.chapters.structures.canopy.zone_pages import fixings_summary, zone_blocks
from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.document.blocks import Table
from reportgen.methods.circolare2019 import canopies


def write(pages: Pages, loads: CanopyLoads | LeanToLoads) -> None:
    """Add the canopy's working, load cases, zones, summary and assumptions to the chapter."""
    if isinstance(loads, LeanToLoads):
        write_lean_to(pages, loads)
        return
    body = pages.chapter.body
    body += *pages.opening("canopy"), *_common(pages, loads)
    if pages.sheet.short:
        body += _short_working(pages, loads)
    else:
        for theta in loads.coefficients:
            body += _direction(pages, loads, theta)
        body.append(pages.heading("canopy.cases", 3))
    body += _position(pages, loads)
    body += *pages.friction(loads.friction), *pages.worked(loads.A_fr, loads.F_fr)
    axes = "axes.monopitch" if loads.roof.has_high_edge else "axes.plan"
    rules, *tables = case_blocks(pages, [case.named for case in loads.placed], axes)
    line_load = loads.named_cases[1].loads[0].value
    sloping = () if loads.roof.shape.level else [pages.paragraph("canopy.true_length")]
    body += pages.heading("cases", 3), rules, *pages.worked(line_load, known=()), *sloping, *tables
    body += zone_blocks(pages, loads)
    if loads.modules:
        module_pages.write(pages, loads.modules, loads)
    pages.chapter.summary += _summary(pages, loads)
    pages.export(_released_summary(pages, loads))
    if not loads.roof.shape.level:
        pages.assume("top")
    pages.assume("blockage" if loads.blockage else "any_blockage")
    if loads.bays.value != 1:
        pages.assume("bays")
    pages.not_assessed("canopy")
    pages.mark_explained(loads.V, loads.U_max, loads.U_min, loads.F_down)
    pages.annex(_components(pages, loads))


def _summary(pages: Pages, loads: CanopyLoads) -> Iterator[Block]:
    """Any modules' loads, and then each force with its position.

    A mean pressure is left out, since it would be applied as uniform.
    """
    if loads.modules:
        yield from module_pages.summary(pages, loads.modules, loads)
    yield pages.figure("canopy_summary", summary_drawing(pages.sheet, loads))
    rows: list[Row] = []
    for case in loads.placed:
        force, (first, *second) = case.force, case.force.x
        slopes = pages.word("slopes", force.slopes) if loads.roof.ridges else None
        words = [case.named.name, f"{force.theta}°", pages.word("sign", force.sign), slopes]
        rows.append([*words, force.F, first, second[0] if second else None, *(case.shares or (None, None))])
    columns = [
        "sign",
        "theta",
        "sense",
        "slopes",
        "force",
        "x_F",
        "second_force",
        "windward_share",
        "leeward_share",
    ]
    key = "forces.bays" if loads.bays.value != 1 else f"forces.{loads.roof.form}"
    yield pages.table(key, rows, columns, keys=2)
    yield pages.paragraph("summary.canopy", U=loads.U_max, down=loads.F_down, V=loads.V, F_fr=loads.F_fr)
    yield fixings_summary(pages, loads.zones)


def _released_summary(pages: Pages, loads: CanopyLoads) -> Table:
    down, up = (
        max((f.p for f in loads.forces if f.sign == sign), key=lambda p: abs(p.number))
        for sign in ("down", "up")
    )
    row = [loads.factor.c_d, down, up, loads.U_max, loads.F_down, loads.V, loads.F_fr]
    columns = [None, "p_down", "p_up", "uplift", "downwards", "shear", "friction"]
    return pages.summary([row], columns, loads.top)


def _common(pages: Pages, loads: CanopyLoads) -> Iterator[Block]:
    shape = loads.roof.shape
    roof = pages.text("roof.level" if shape.level else f"roof.{loads.roof.form}", pitch=loads.roof.pitch)
    sizes = {"length": shape.length, "width": shape.width, "height": shape.height}
    yield from pages.in_full(pages.heading("canopy.common", 3))
    yield pages.paragraph("canopy.shape", canopies.CLAUSE, roof=roof, **sizes)
    if loads.bays.value != 1:
        yield pages.paragraph("canopy.bays", canopies.MULTI_BAY, bays=loads.bays)
    yield from pages.worked(None if shape.level or pages.sheet.short else shape.h, loads.A)
    yield from pages.reference_height(loads.top)
    yield pages.paragraph("canopy.reference", loads.top.z_e.reference, z_e=loads.top.z_e, q_p=loads.top.q_p)
    yield from pages.dynamic_factor(loads.factor)


def _direction(pages: Pages, loads: CanopyLoads, theta: int) -> Iterator[Block]:
    c, forces = loads.coefficients[theta], [force for force in loads.forces if force.theta == theta]
    directions = dict.fromkeys(c.theta for c in loads.named_cases if (c.theta == ALONG) == (theta == ALONG))
    angles = ", ".join(f"{direction}°" for direction in directions)
    yield pages.heading("canopy.along" if theta == ALONG else "canopy.across", 3, angles=angles)
    if theta == ALONG:
        yield pages.paragraph("canopy.along.rule", c["alpha"].reference)
    pages.mark_explained(c["alpha"])
    coefficients = c["down"], c["c_F_0"], c["c_F_1"], c["up"]
    if theta == ALONG and loads.roof.shape.level:
        yield pages.paragraph("canopy.along.same")
    elif forces[0].psi:
        yield from pages.worked(*coefficients, forces[0].c_F, forces[0].p, forces[0].F)
        yield _bays(pages, loads)
    else:
        yield from pages.worked(*coefficients, *(step for force in forces for step in (force.p, force.F)))
    for direction in directions:
        drawing = canopy_drawing(pages.sheet, loads, direction)
        yield pages.figure("canopy", drawing, loads.roof.shape, theta=direction)


def _bays(pages: Pages, loads: CanopyLoads) -> Table:
    forces = [force for force in loads.forces if force.psi]
    rows = [[pages.word("sign", f.sign), BAYS[f.bay], f.count, f.psi, f.c_F, f.p, f.F] for f in forces]
    return pages.table("bays", rows, ["sign", "bay"], keys=2, cite=canopies.MULTI_BAY)


def _short_working(pages: Pages, loads: CanopyLoads) -> Iterator[Block]:
    """The coefficients across the eaves, and the greatest force there."""
    c, along = loads.coefficients[0], loads.coefficients[ALONG]
    force = max((f for f in loads.forces if f.theta == 0), key=lambda f: abs(f.F.number))
    pages.abridge(c["alpha"], c["c_F_1"])
    yield from pages.worked(
        c["down"], c["c_F_0"], c["up"], force.c_F if force.psi else None, force.p, force.F
    )
    if force.psi:
        yield _bays(pages, loads)
    yield pages.paragraph("canopy.along.short", along["alpha"].reference, down=along["down"], up=along["up"])


def _position(pages: Pages, loads: CanopyLoads) -> Iterator[Block]:
    yield pages.paragraph(f"canopy.position.{loads.roof.form}", loads.cases[0].x[0].reference)
    if not pages.sheet.short:
        worst = max((case for case in loads.placed if case.shares), key=lambda case: abs(case.force.F.number))
        yield from pages.worked(worst.force.x[0], *(worst.shares or ()), known=())


def _components(pages: Pages, loads: CanopyLoads) -> Table:
    rows: list[Row] = []
    for case in loads.cases:
        slopes = pages.word("slopes", case.slopes) if loads.roof.ridges else None
        first, *second = case.x
        at = [first, second[0] if second else None, case.z]
        rows.append(
            [f"{case.theta}°", pages.word("sign", case.sign), slopes, case.F, *at, case.F_x, case.F_z]
        )
    columns = ["theta", "sign", "slopes", None, None, "second_force"]
    return pages.table(
        "canopy_cases", rows, columns, keys=3, signs=pages.text(f"canopy.signs.{loads.roof.form}")
    )
