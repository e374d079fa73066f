"""The pages of a pole, mast, chimney or post."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.chapters.structures.cylinder.calculation import CylinderLoads, Segment, ShaftDirection
from reportgen.chapters.structures.cylinder.drawing import cylinder_drawing, summary_drawing
from reportgen.chapters.structures.cylinder.headings import (
    direction_heading,
    theta_cell,
    where,
    with_direction,
)
from reportgen.chapters.structures.cylinder.shaft import SectionShape
from reportgen.chapters.structures.cylinder.vortex import pages as vortex_pages
from reportgen.chapters.structures.cylinder.vortex import verdicts
from reportgen.chapters.structures.shared.case_tables import case_blocks, span_text
from reportgen.chapters.structures.shared.diagrams import diagrams
from reportgen.chapters.structures.shared.elements.pages import (
    attachment_blocks,
    base_blocks,
    element_blocks,
    level_diagrams,
    level_table,
    sum_cells,
)
from reportgen.chapters.structures.shared.load_cases import AxisSpan
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Text
from reportgen.document.blocks import Heading, Table
from reportgen.trace import Role

_MOST_IN_BODY = 25
_DRAG = ("d", "d_b", "v_p", "Re", "Re_m", "c_A", "c_B", "c_peak", "c_mean", "c_f0", "psi_r")
_HEADED = ("theta", "section", "segment")


def _description(pages: Pages, loads: CylinderLoads) -> Iterator[Block]:
    """What the shaft is, and which directions of the wind its loads are for."""
    given, shape = loads.scope, loads.shape
    if shape is SectionShape.CIRCLE:
        surface = pages.text("cylinder.finish", finish=given["finish"]) if "finish" in given else ()
        yield pages.paragraph("cylinder.shape", shape.clause, h=given["h"], finish=surface, k=given["k"])
        return
    fields = {name: given[name] for name in ("h", "sides", "texture", "corner_radius") if name in given}
    remarks = pages.text("member.two_directions") if loads.directions[1:] else ()
    if shape.is_rectangular and "corner_radius" in given:
        remarks += pages.text("member.corners", corner_radius=given["corner_radius"])
    if shape is SectionShape.SHARP and not loads.directions[1:]:
        remarks += pages.text("member.one_width")
    if "finish" in given or "k" in given:
        remarks += pages.text("member.finish_unused")
    yield pages.paragraph(f"member.{shape.value}", shape.clause, remarks=remarks, **fields)
    if "walled" in given:
        yield pages.paragraph("member.walled")


def _segment_tables(pages: Pages, one: ShaftDirection) -> list[Table]:
    numbered = list(enumerate(zip(one.segments, one.sections, strict=True), 1))[::-1]
    drag: list[Row] = [
        [str(n), s.drag.level.z_e, s.b, s.drag.level.q_p, *map(s.drag.steps.get, _DRAG), s.drag.c_F]
        for n, (s, _) in numbered
    ]
    forces: list[Row] = [
        [str(n), s.load.z_a, s.load.z_b, s.f, s.load.F, *section] for n, (s, section) in numbered
    ]
    tables = [
        pages.table("segment_coefficients", drag, ["segment"]),
        pages.table("segments", forces, ["segment", "z_a", "z_b"]),
    ]
    return [with_direction(pages, one.view, table) for table in tables]


def _extent(pages: Pages, segment: Segment) -> Text:
    return span_text(pages, AxisSpan(segment.load.z_a, segment.load.z_b))


def _brief_table(pages: Pages, one: ShaftDirection) -> list[Table]:
    """What a short sheet prints in place of the tables of coefficients, forces and sums."""
    rows: list[Row] = [
        [str(n), _extent(pages, s), s.b, s.drag.level.q_p, s.drag.c_F, s.f, *sum_cells(one.sums, level)]
        for n, (s, level) in enumerate(zip(one.segments, one.sums.levels, strict=True), 1)
    ]
    # The shaft's own forces stand under their symbols, so that all the columns fit the page.
    columns = ["segment", "Z", *[None] * 6, "level_V", "level_M", "level_T"]
    bare = pages.text("cylinder.bare") if one.sums.elements else ()
    table = with_direction(pages, one.view, pages.table("segments_in_brief", rows[::-1], columns, bare=bare))
    pages.export(table)
    return [table] if pages.sheet.short else []


def _top_segment(pages: Pages, one: ShaftDirection) -> Iterator[Block]:
    view, top = one.view, one.segments[-1]
    level, steps = top.drag.level, top.drag.steps
    pages.mark_explained(top.b if view.widths[-1].kind == "uniform" else None)
    key = "cylinder.top" if view.shape.has_diameter else "member.top"
    yield pages.paragraph(key, view.shape.clause, b=top.b, z_e=level.z_e, q_p=level.q_p)
    yield from pages.reference_height(level)
    if "Re_m" in steps:
        yield pages.paragraph("member.two_velocities", v_m=top.drag.scope["v_m"])
    viscosity = view.scope["nu_air"] if "Re" in steps else None
    working = [viscosity, *steps.values(), top.drag.c_F, top.f, top.load.F]
    pages.abridge(viscosity)
    if pages.sheet.short:
        # Its table has loads per metre and not forces, and at a low Re the roughness has no part.
        used = [step for decision in steps["c_f0"].helpers(Role.BRANCH) for step in decision.uses.values()]
        idle = None if steps.get("k_b") in used else steps.get("k_b")
        working = [step for step in working if step not in (idle, top.load.F)]
    yield from pages.worked(*working, known=_HEADED)


def _along_wind(pages: Pages, loads: CylinderLoads, one: ShaftDirection) -> Iterator[Block]:
    """One direction's working, from the shape to the loads on the segments."""
    view, first = one.view, one is loads.directions[0]
    yield direction_heading(pages, view, "cylinder.common")
    if first:
        yield from _description(pages, loads)
    pages.abridge(view.widths[0].sizes["z_1"])
    yield from pages.worked(*one.outline, known=["theta"] if view.widths[1:] else _HEADED)
    yield from pages.worked(*one.end_effect)
    factor = pages.dynamic_factor(one.factor) if first or one.factor.working else []
    if factor[1:]:
        yield Heading(pages.text("dynamic_factor") + (where(pages, view) if one.factor.working else ()), 3)
        yield from factor
    yield direction_heading(pages, view, "cylinder.segments")
    # A factor that is only given has one line, and needs no heading of its own.
    yield from () if factor[1:] else factor
    yield from _top_segment(pages, one)
    in_body = len(one.segments) <= _MOST_IN_BODY
    yield from pages.in_full(
        *(_segment_tables(pages, one) if in_body else [pages.paragraph("cylinder.in_annex")])
    )
    yield from pages.in_full(*pages.worked(*one.sections[0]))
    if not loads.has_attachments:
        yield from _brief_table(pages, one)


def _attachments(pages: Pages, loads: CylinderLoads) -> Iterator[Block]:
    """The attachments' forces, and each direction's sums at the base and at the foot of every segment."""
    first, *others = loads.directions
    areas = first.sums.elements
    if "base_height" not in loads.scope:
        pages.mark_explained(*(area.reference.z_e for area in areas))
    *given, forces = attachment_blocks(pages, areas)
    yield from given
    if others and first.factor.working:
        for one in loads.directions:
            *_, own = element_blocks(pages, one.sums.elements)
            assert isinstance(own, Table)
            yield with_direction(pages, one.view, own)
    else:
        # The force on a single area has just been worked.
        yield from [forces] if areas[1:] else pages.in_full(forces)
    for one in loads.directions:
        if others:
            yield direction_heading(pages, one.view, "cylinder.sums")
        yield from base_blocks(pages, one.sums)
        yield from _brief_table(pages, one)
        yield from pages.in_full(with_direction(pages, one.view, level_table(pages, one.sums)))


def _figures(pages: Pages, loads: CylinderLoads) -> Iterator[Block]:
    yield pages.figure("cylinder", cylinder_drawing(pages.sheet, loads))
    if loads.has_attachments:
        for one in loads.directions:
            figure = level_diagrams(pages, one.sums)
            yield replace(figure, caption=figure.caption + where(pages, one.view))
        return
    stacks = {
        pages.text("at.theta", n=one.view.theta) if one.view.is_one_of_two else (): (
            [segment.load for segment in one.segments],
            one.sections,
        )
        for one in loads.directions
    }
    yield diagrams(pages.sheet, pages.text("figure.diagrams"), stacks)


def _summary_table(pages: Pages, loads: CylinderLoads) -> Table:
    """The greatest load with its extent, and the resultants. The CSV file has the load at the top too."""
    printed, exported = list[Row](), list[Row]()
    for one in loads.directions:
        heaviest, base = max(one.segments[::-1], key=lambda segment: segment.f.number), one.sums.base
        start, resultants = (theta_cell(one.view), one.factor.c_d), (base.V, base.M, base.M_t)
        printed.append([*start, heaviest.f, _extent(pages, heaviest), *resultants])
        exported.append([*start, one.segments[-1].f, *resultants, heaviest.f])
    top, totals = loads.directions[0].segments[-1].drag.level, ("shear", "moment")
    pages.export(
        pages.summary(exported, ["theta", None, "top_load", *totals, "torque", "greatest_load"], top)
    )
    table = pages.summary(
        printed, ["theta", None, "greatest_load", "greatest_load_at", *totals, "either_torque"], top
    )
    # Vortex shedding may govern, so this table must not pass for all the loads.
    return replace(table, caption=pages.text("table.along_the_wind", z_e=top.z_e, q_p=top.q_p))


def _summary(pages: Pages, loads: CylinderLoads) -> Iterator[Block]:
    across = [one.across for one in loads.directions]
    yield from verdicts.opening(pages, across)
    yield pages.figure("cylinder", summary_drawing(pages.sheet, loads))
    yield _summary_table(pages, loads)
    yield pages.paragraph("summary.shaft_laden" if loads.has_attachments else "summary.shaft_alone")
    yield from verdicts.tables(pages, across)


def _limits(pages: Pages, loads: CylinderLoads) -> None:
    """List what the sheet assumes of the shaft, and what it leaves out."""
    shape, first = loads.shape, loads.directions[0]
    if any(one.view.widths[1:] or one.view.widths[0].kind == "tapered" for one in loads.directions):
        pages.assume("mean_diameter" if shape.has_diameter else "mean_width")
    if shape is SectionShape.CIRCLE:
        key = "cylinder_shell" if first.across.shedding and first.across.shedding.shell else "cylinder"
    else:
        key = "polygon" if shape.has_diameter else "member"
    fittings = () if loads.has_attachments else pages.text("not_assessed.fittings")
    pages.chapter.not_assessed.append(pages.text(f"not_assessed.{key}", fittings=fittings))


def write(pages: Pages, loads: CylinderLoads) -> None:
    """Add the shaft's working, summary, assumptions and annex to the chapter."""
    body = pages.chapter.body
    pages.mark_explained(loads.scope["h"])
    body += pages.opening(f"cylinder.title.{loads.shape.value}")
    for one in loads.directions:
        body += _along_wind(pages, loads, one)
    if loads.has_attachments:
        body += _attachments(pages, loads)
    body += pages.in_full(*_figures(pages, loads))
    for one in loads.directions:
        body += vortex_pages.across_wind(pages, one.across)
    axes = "axes.cylinder" if loads.shape.has_diameter else "axes.member"
    body += pages.heading("cases", 3), *case_blocks(pages, loads.named_cases, axes)
    pages.chapter.summary += _summary(pages, loads)
    _limits(pages, loads)
    long = (one for one in loads.directions if len(one.segments) > _MOST_IN_BODY)
    pages.annex(*(table for one in long for table in _segment_tables(pages, one)))
