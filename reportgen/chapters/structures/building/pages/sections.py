"""What a building's short and full sheets share: its summary, friction, cases, frames and envelope."""

from collections.abc import Iterator

from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.cases import roof_extent, windward_bands
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.drawing import views
from reportgen.chapters.structures.building.drawing.envelope import envelope_drawing
from reportgen.chapters.structures.building.drawing.frames import frame_drawings
from reportgen.chapters.structures.building.envelope import ten_square_metres_govern
from reportgen.chapters.structures.building.pages import overhangs, tables
from reportgen.chapters.structures.shared.case_tables import case_blocks, load_tables, span_text
from reportgen.chapters.structures.shared.load_cases import AxisSpan, Resultant, Sense
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Text
from reportgen.document.blocks import Paragraph, Table
from reportgen.document.inline import joined
from reportgen.document.shapes import DeferredDrawing
from reportgen.methods.circolare2019 import internal
from reportgen.methods.en1991 import zones
from reportgen.methods.loads import roof_geometry
from reportgen.trace import OWN


def _pressure_rows(pages: Pages, loads: BuildingLoads, direction: Direction) -> Iterator[Row]:
    """The global zones with their extents. The windward wall is given only where each pressure holds."""

    def extent(axis: str, span: AxisSpan) -> Text:
        return pages.text(f"extent.{axis}", span=span_text(pages, span))

    bands = {band.q_p.id: band.Z for band in windward_bands(direction)}
    where = {}
    for one in (one for one in direction.roof_parts if not one.pair):
        X, Y, _ = roof_extent(direction, one)
        if one.zone.zone.depth or "A_x" in one.part.geometry:
            where[one.zone.label] = extent("Y", Y) if direction.theta == ALONG else extent("X", X)
    for zone in direction.overall:
        if zone.zone.face == "windward":
            if zone.level.q_p.id not in bands:
                continue
            where[zone.label] = extent("Z", bands.pop(zone.level.q_p.id))
        (series,) = zone.series
        for sign, case in series.cases.items():
            worst = tables.extremes(series, sign)
            place = where.get(zone.label) or pages.text("extent.whole")
            yield [zone.label, tables.surface(pages, direction, zone), place, case.c, case.p_e, *worst]
    if bands:
        spans = list(bands.values())
        between = extent("Z", AxisSpan(spans[0].start, spans[-1].end))
        yield ["1", pages.text("surface.by_bands"), between, None, None, None, None]


def _governing_table(pages: Pages, loads: BuildingLoads, alike: bool) -> Table:
    """The zones by their numbers. The parts of a windward wall run from the top down."""
    rows: list[Row] = [
        [f"{direction.theta}°", *row]
        for direction in loads.directions[: 1 if alike else None]
        for row in sorted(
            _pressure_rows(pages, loads, direction),
            key=lambda row: (str(row[0]).rstrip("′").zfill(2), str(row[0])),
        )
    ]
    remarks: Text = ()
    if loads.roof_level is not loads.top:
        remarks += pages.text("table.governing.roof", q_p=loads.roof_level.q_p)
    if any(direction.factor.c_d.number != 1 for direction in loads.directions):
        remarks += pages.text("table.governing.c_d")
    if alike:
        remarks += pages.text("table.governing.alike")
    columns = ["theta", "zone", "surface", "extent", None, None, "net_max", "net_min"]
    cite = tables.sources([zone for direction in loads.directions for zone in direction.overall])
    return pages.table("governing", rows, columns, keys=2, cite=cite, q_p=loads.top.q_p, remarks=remarks)


def summary(pages: Pages, loads: BuildingLoads, alike: bool) -> Iterator[Block]:
    """The picture, the governing pressures with their extents, and the worst resultants.

    Directions that are `alike` are tabulated once.
    """
    directions = {f"{direction.theta}°": direction for direction in loads.directions}
    yield pages.figure("building", views.summary_drawing(pages.sheet, loads))
    yield _governing_table(pages, loads, alike)
    if alike:
        directions = {",\u00a0".join(directions): loads.directions[0]}
    yield tables.for_the_model(pages, loads, directions, "worst")
    pages.export(tables.for_the_model(pages, loads, directions, "summary"))
    pages.export(tables.frame_pressures(pages, directions))
    worst = dict(zip("abcd", (step for ends in loads.cladding for step in ends), strict=False))
    text = pages.text("summary.cladding" if loads.cladding[1:] else "summary.cladding.walls", **worst)
    if loads.overhangs:
        text += (" ", *overhangs.summary(pages, loads.overhangs))
    if modes := [mode for direction in loads.directions for mode in direction.modes]:
        text += (" ", *pages.vortex_summary(modes).text)
    yield Paragraph(text)


def outline(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The working of the roof's shape and of any reference height of its own, and its rules."""
    shape, text = loads.roof.shape, loads.roof.text
    derived = [step for step in (shape.span, shape.pitch) if step and step.formula]
    copied = shape.h.formula is roof_geometry.TOP_AT_RIDGE
    top = None if (shape.level or copied) and pages.sheet.short else shape.h
    valley = shape.h_0 if shape.h_0 not in (shape.h, shape.height) and not pages.sheet.short else None
    yield from pages.worked(*derived, top, valley, *text.sizes)
    if loads.roof_level is not loads.top:
        _, operands = loads.roof.own_height() or (None, {})
        yield from pages.worked(*operands.values(), loads.roof_level.z_e)
    yield from (pages.paragraph(f"roof.rule.{key}", cite) for key, cite in text.rules)


def inside(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The cases of internal pressure, with any dominant opening."""
    c_pi = {name: case.c_pi for name, case in loads.closed.items()}
    yield pages.paragraph("building.inside", internal.CLAUSE, **c_pi)
    yield from pages.in_full(*pages.worked(*(case.p_i for case in loads.closed.values())))
    if loads.opening:
        face, ratio, k_i = loads.opening
        yield pages.paragraph("building.opening", internal.CLAUSE, face=face, ratio=ratio)
        yield from pages.worked(k_i)


def table_rules(pages: Pages, direction: Direction) -> Iterator[Block]:
    """How the tables of local coefficients are read where the building falls outside their rows."""
    if row := direction.layout.edge_row:
        if "e" in row.uses:
            yield from pages.worked(row)
        elif row.value == "sharp":
            yield pages.paragraph("building.small_edge", row.reference)
    read = [case.c for zone in direction.local[::-1] for case in zone.series[0].cases.values()]
    read += (step for zone in direction.local for step in zone.zone.working)
    if held := [c for c in read if c.reference and c.reference.basis == "convention"]:
        yield pages.paragraph(
            "building.held.parapet" if direction.roof.edge else "building.held", held[0].reference
        )


def friction(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The friction that the cases take; under NTC, beside that on EN's reduced area."""
    longest = max(loads.directions, key=lambda d: (d.worst.F_fr.number, d.friction.F.number))
    whole = longest.friction.F is not longest.worst.F_fr
    pages.mark_explained(longest.worst.F_fr, longest.worst.V_tot, longest.worst.M_tot)
    if not longest.friction.F.number:
        yield pages.paragraph("building.no_friction", zones.FRICTION)
        pages.mark_explained(loads.friction.p_f)
        return
    yield from pages.friction(loads.friction)
    if longest.worst.F_fr.number and not (whole and pages.sheet.short):
        yield from pages.worked(longest.worst.l_fr, longest.worst.A_fr, known=())
    yield from pages.worked(longest.friction.A if whole else None, longest.friction.F, known=())
    if not whole:
        return
    if not pages.sheet.short:
        others = (
            d.friction.A for d in loads.directions if d.friction.A.formula != longest.friction.A.formula
        )
        yield from pages.worked(next(others, None), known=())
    rows: list[Row] = [
        [f"{d.theta}°", d.friction.A, d.friction.F, d.worst.l_fr, d.worst.A_fr, d.worst.F_fr]
        for d in loads.directions
    ]
    compared = pages.table("friction", rows, ["theta"])
    if longest.worst.F_fr.number:
        yield from (pages.paragraph("building.whole_friction", zones.FRICTION), compared)
    else:
        yield pages.paragraph("building.whole_friction.alone", zones.FRICTION)
        pages.export(compared)


def cases(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The named load cases."""
    yield pages.heading("cases", 3)
    axes = "axes.monopitch" if 180 in loads.roof.shape.directions else "axes.plan"
    rules, *case_tables = case_blocks(pages, loads.pressure_cases, axes)
    with_friction = [direction for direction in loads.directions if direction.friction.F.number]
    sentences = ["building.cases", *(["building.cases.friction"] if with_friction else [])]
    if loads.roof.overhang or loads.roof.many_zones:
        sentences.append("building.cases.boxes")
    yield from (rules, Paragraph(joined([pages.text(key) for key in sentences], " ")))
    for direction in loads.directions:
        case = next(case for case in loads.named_cases if case.theta == direction.theta)
        names: list[Resultant] = ["R_Y", "M_X"] if direction.theta == ALONG else ["R_X", "M_Y"]
        force, moment = (case.resultants[name] for name in names)
        if not direction.friction.F.number:
            # With no friction to add, these only repeat the resultants of the pressures.
            pages.mark_explained(force, moment)
        elif not pages.sheet.short:
            yield from pages.worked(force, moment, known=())
        elif direction is with_friction[0]:
            yield from pages.worked(force, known=())
    yield from case_tables


def frames(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The loads per metre on a frame in each case, if the project gives their spacing."""
    if loads.frame_spacing:
        yield pages.heading("building.frames", 3)
        F = loads.frames[0].end_wall_friction
        friction = pages.text("building.frames.end_friction", F=F) if F else ()
        if framed := loads.roof.framed:
            yield pages.paragraph(
                "building.frames.hipped", spacing=loads.frame_spacing, Y=span_text(pages, framed)
            )
        else:
            more = pages.text("building.frames.spans") if loads.roof.shape.spans > 1 else ()
            friction += pages.text("building.frames.verges") if loads.roof.overhang else ()
            yield pages.paragraph(
                "building.frames.rules", spacing=loads.frame_spacing, friction=friction, more=more
            )
        first = loads.frames[0].loads
        yield from pages.worked(first[0].value, known=())
        if not pages.sheet.short:
            drags = (load.value for load in first if load.sense is not Sense.ONTO_SURFACE)
            yield from pages.worked(*drags, F, known=())
        yield from (pages.figure("frames", one) for one in frame_drawings(pages.sheet, loads))
        yield from pages.in_full(*load_tables(pages, [(f.case, f.loads) for f in loads.frames], "frame"))


def _envelope_table(pages: Pages, loads: BuildingLoads) -> Table:
    rows: list[Row] = []
    for region in loads.envelope:
        c_pe = [next(iter(zone.series[i].cases.values())).c for i, (_, zone) in enumerate(region.governing)]
        governing = " / ".join(
            dict.fromkeys(f"{zone.label},\u00a0{theta}°" for theta, zone in region.governing)
        )
        worst = [step for series in region.series for step in series]
        rows.append([region.name, pages.text(f"region.{region.surface}"), governing, *c_pe, *worst])
    worst_of = tables.worst_headings(pages, loads.areas)
    cite = tables.sources([zone for direction in loads.directions for zone in direction.local])
    return pages.table("envelope", rows, ["region", "surface", "governing", None, None, *worst_of], cite=cite)


def envelope(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The worst local pressures over all the directions of the wind."""
    yield pages.heading("building.envelope", 3)
    sizes = [pages.text("building.envelope.e", e=d.layout.e, theta=d.theta) for d in loads.directions]
    more = pages.text("building.envelope.by_suction") if loads.roof.many_zones else ()
    yield pages.paragraph("building.envelope.rules", zones.WALLS, sizes=joined(sizes, ", "), more=more)
    yield from (pages.paragraph(f"roof.rule.{key}", cite) for key, cite in loads.roof.text.local_rules)
    pages.mark_explained(*(step for region in loads.envelope for step in region.series[0]))
    if pages.sheet.short:
        yield from dict.fromkeys(
            block for d in loads.directions for block in table_rules(pages, d) if isinstance(block, Paragraph)
        )
        _, zone = loads.envelope[0].governing[1]
        suctions = [series.cases["suction"] for series in zone.series if "suction" in series.cases]
        # An overhang's own working shows the same product of q_p and a local coefficient.
        pressures = [] if loads.overhangs else [case.p_e for case in suctions[1:2]]
        examples = [*(case.c for case in suctions[2:3]), *pressures]
        yield from pages.worked(*examples, known=["area", "element"])
    if any(ten_square_metres_govern(region.series) for region in loads.envelope):
        yield pages.paragraph("building.envelope.small_areas", OWN.cite())
    yield _envelope_table(pages, loads)
    within = pages.text("figure.within_the_walls") if loads.roof.overhang else ()
    drawing = DeferredDrawing(lambda: envelope_drawing(pages.sheet, loads))
    yield pages.figure("envelope", drawing, loads.roof.shape, within=within)
    if loads.roof.text.drawn_zones and pages.sheet.short:
        walls = pages.text("figure.walls_below") if loads.roof.overhang else ()
        yield pages.figure(
            "local_plans", views.local_plans(pages.sheet, loads), loads.roof.shape, walls=walls
        )
    yield from overhangs.section(pages, loads)
