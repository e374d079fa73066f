"""A building's part of the chapter in its order, and the working that only a full sheet prints."""

from collections.abc import Iterator
from itertools import groupby

from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.drawing.views import building_drawing
from reportgen.chapters.structures.building.pages import sections, tables
from reportgen.chapters.structures.building.pages.short import short_working
from reportgen.chapters.structures.building.parapet.pages import write_parapet
from reportgen.chapters.structures.building.photovoltaic import pages as module_pages
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.spans.pages import factor_tables
from reportgen.chapters.structures.building.sway import pages as sway_pages
from reportgen.chapters.structures.building.torsion import pages as torsion_pages
from reportgen.chapters.structures.building.zones import ZONE_NUMBERS
from reportgen.chapters.structures.shared.diagrams import diagrams
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.document import Block
from reportgen.document.inline import joined
from reportgen.document.shapes import DeferredDrawing
from reportgen.methods.circolare2019 import overall
from reportgen.methods.ntc2018.actions import WORST_COMBINATION
from reportgen.trace import Role, Step

_EDGES_NOT_ASSESSED = {"sharp": (), "parapet": ("parapet",), "rounded": ("edge",), "chamfered": ("edge",)}


def write(pages: Pages, loads: BuildingLoads) -> None:
    """Add the building's working, loads, summary, assumptions and annex to the chapter."""
    body, directions, short = pages.chapter.body, loads.directions, pages.sheet.short
    pages.zone_labels = ZONE_NUMBERS
    pages.remarks |= zip(overall.STOREY_STRIP.branches, ("since.centred", "since.off_centre"), strict=True)
    repeated = _alike(loads)
    shown = directions[:1] if repeated else directions
    body += pages.opening("building")
    if short:
        body += *_shape(pages, loads), *short_working(pages, loads), *sections.friction(pages, loads)
    else:
        body += _common(pages, loads)
        for direction in shown:
            body += _direction(pages, loads, direction)
        if repeated:
            body += (
                pages.heading(f"direction.{loads.roof.heading(ALONG)}", 3),
                pages.paragraph("direction.same"),
            )
            pages.mark_explained(directions[-1].layout.b, directions[-1].layout.d)
        body += pages.heading("building.friction", 3), *sections.friction(pages, loads)
    body += *sections.cases(pages, loads), *sections.frames(pages, loads)
    body += *_with_height(pages, loads, shown), *sections.envelope(pages, loads)
    for direction in shown:
        if direction.modes and loads.St:
            body += (
                pages.heading("building.vortex", 3, theta=direction.theta),
                *pages.vortex(loads.St, direction.modes),
            )
    if loads.modules:
        module_pages.write(pages, loads.modules)
    pages.chapter.summary += sections.summary(pages, loads, repeated)
    if loads.parapet:
        write_parapet(pages, loads.parapet)
    sway_pages.write(pages, loads.sway, loads.slenderness, bool(loads.slender.value))
    torsion_pages.write(pages, loads.torsion, loads.slenderness, bool(loads.sway.loads))
    _limits(pages, loads)
    for direction in directions:
        if short or direction not in shown:
            pages.export(tables.overall(pages, direction), tables.local(pages, direction))
        pages.export(*tables.unprinted(pages, loads, direction))
    pages.annex(*(table for direction in shown for table in tables.annex(pages, loads, direction)))


def _figure(pages: Pages, key: str, direction: Direction, shown: list[Loaded]) -> Block:
    drawing = DeferredDrawing(lambda: building_drawing(pages.sheet, direction, shown))
    walls = pages.text("figure.walls_below") if direction.roof.overhang else ()
    return pages.figure(key, drawing, direction.layout.shape, theta=direction.theta, walls=walls)


def _alike(loads: BuildingLoads) -> bool:
    """Whether the second direction only repeats the first, as on a square plan under a flat roof."""
    first, second = loads.directions[0], loads.directions[-1]
    square = (
        first.layout.b.value == first.layout.d.value and loads.roof.alike_on_all_sides and not loads.opening
    )
    same_modes = [mode.v_cr.value for mode in first.modes] == [mode.v_cr.value for mode in second.modes]
    return square and same_modes and first.factor.c_d.value == second.factor.c_d.value


def _shape(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    shape = loads.roof.shape
    sizes = {"length": shape.length, "width": shape.width, "height": shape.height}
    roof = pages.text(f"roof.{loads.roof.name}", **loads.roof.description())
    if loads.roof.overhang:
        roof += pages.text("roof.overhang", size=loads.roof.overhang.size)
    yield pages.paragraph(
        "building.shape.level" if shape.level else "building.shape", None, roof=roof, **sizes
    )
    key, own = "building.reference", loads.roof_level
    heights = {"z_e": loads.top.z_e, "q_p": loads.top.q_p, "z_r": own.z_e, "q_r": own.q_p}
    yield pages.paragraph(key if own is loads.top else f"{key}.own", overall.OTHER_HEIGHTS, **heights)
    if pages.sheet.short:
        yield from _windward_bands(pages, loads)


def _windward_bands(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The reference heights of a windward wall that is taller than it is wide, for all the directions."""
    lower = [(direction.theta, direction.lower) for direction in loads.directions if direction.lower]
    parts = []
    for _, alike in groupby(lower, lambda one: one[1].z_e.number):
        thetas, (level, *_) = zip(*alike, strict=True)
        angles = ", ".join(f"{theta}°" for theta in thetas)
        parts.append(pages.text("building.tall.lower", angles=angles, z_e=level.z_e, q_p=level.q_p))
    if parts:
        key = "building.tall.storeys" if loads.floors else "building.tall"
        yield pages.paragraph(key, overall.WINDWARD_HEIGHT, lower=joined(parts, "; "))


def _common(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    shape, edge, first = loads.roof.shape, loads.roof.edge, loads.directions[0]
    yield pages.heading("building.common", 3)
    yield from _shape(pages, loads)
    yield from sections.outline(pages, loads)
    yield from pages.reference_height(loads.top)
    if loads.roof.zoning.form.value != shape.roof.value:
        yield from pages.worked(loads.roof.zoning.form)
    if edge and edge.size and edge.size.formula:
        yield from pages.worked(edge.size)
    if loads.slender.value:
        yield from pages.worked(loads.slenderness)
    pages.mark_explained(loads.slenderness)
    if not first.factor.wind:
        yield from pages.dynamic_factor(first.factor)
    yield from sections.inside(pages, loads)
    yield from factor_tables(pages, loads.directions)


def _direction(pages: Pages, loads: BuildingLoads, direction: Direction) -> Iterator[Block]:
    layout, theta, first = direction.layout, direction.theta, direction is loads.directions[0]
    yield pages.heading(f"direction.{loads.roof.heading(theta)}", 3)
    pages.mark_explained(layout.b, layout.d, layout.alpha)
    yield pages.paragraph("direction.sizes", b=layout.b, d=layout.d)
    if theta == 180 and loads.roof.zoning.slope_names(theta):
        yield from pages.worked(layout.alpha)
    if direction.lower:
        key = "direction.tall.storeys" if loads.floors else "direction.tall"
        yield pages.paragraph(key, overall.WINDWARD_HEIGHT, z_e=direction.lower.z_e, q_p=direction.lower.q_p)
        yield from pages.reference_height(direction.lower)
    if direction.factor.wind:
        yield pages.heading("dynamic_factor", 4)
        yield from pages.dynamic_factor(direction.factor)
    yield from _overall(pages, loads, direction, first)
    yield from _resultants(pages, direction, first)
    yield from _local(pages, loads, direction, first)


def _overall(pages: Pages, loads: BuildingLoads, direction: Direction, first: bool) -> Iterator[Block]:
    zones = direction.overall
    yield pages.heading("building.overall", 4)
    coefficients = dict.fromkeys(
        step
        for zone in zones
        for step in (*zone.zone.working, *(case.c for case in zone.series[0].cases.values()))
    )
    yield from pages.worked(direction.layout.r)
    yield from (pages.worked if first else pages.worked_once)(*(c for c in coefficients if c.formula))
    for name, case in direction.inside.items():
        if name not in loads.closed:
            yield from pages.worked(case.c_pi, case.p_i)
    if first:
        example = zones[0].series[0].cases["pressure"]
        yield from pages.worked(example.p_e, max(example.net.values(), key=_size))
        yield pages.paragraph("building.net", WORST_COMBINATION)
    pages.mark_explained(zones[0].series[0].p_max, zones[0].series[0].p_min)
    yield tables.overall(pages, direction)
    yield _figure(pages, "overall", direction, zones)


def _size(step: Step) -> float:
    return abs(step.number)


def _resultants(pages: Pages, direction: Direction, first: bool) -> Iterator[Block]:
    worst, cases = direction.worst, direction.cases.values()
    yield pages.heading("building.resultants", 4)
    if first:
        yield pages.paragraph("building.resultants.rules")
    if first and len(direction.bands) <= 2:
        yield from pages.worked(*(band.load.F for band in direction.bands))
    else:
        yield pages.paragraph("building.walls", V=direction.sections[0].V, M=direction.sections[0].M)
    shear = max(cases, key=lambda case: case.V.number)
    lifting = max((U for case in cases for U in case.U.values()), key=lambda U: U.number)
    if first and len(direction.bands) == 2:
        yield from pages.worked(direction.sections[0].V)
    if shear.roof_drag and shear.roof_drag.number:
        drags = [force.F_x for force in shear.roof if force.F_x]
        yield from pages.worked(*(drags if len(drags) < 3 else drags[:1]))
        yield from pages.worked(shear.roof_drag if shear.roof[1:] else None, shear.V)
    yield from pages.worked(max((case.M for case in cases), key=_size), lifting)
    # A zone's own depth also bounds its part of the roof, and is left for the annex to work.
    depths = {zone.zone.depth.id for zone in direction.overall if zone.zone.depth}
    pages.mark_explained(*(s for part, _ in direction.roof_parts for s in part.bounds if s.id not in depths))
    pages.mark_explained(worst.V, worst.M, worst.M_min, worst.U_max, worst.U_min, worst.roof_drag, worst.F_y)


def _between_unequal_entries(coefficient: Step) -> bool:
    return any(entry.value != coefficient.value for entry in coefficient.helpers(Role.ENTRY)[:1])


def _local(pages: Pages, loads: BuildingLoads, direction: Direction, first: bool) -> Iterator[Block]:
    layout, local = direction.layout, direction.local
    yield pages.heading("building.local", 4)
    yield from pages.worked(layout.e)
    yield from sections.table_rules(pages, direction)
    if first:
        worst = min(local, key=lambda zone: zone.series[1].p_min.number)
        read = [case.c for zone in (worst, *local) for case in zone.series[0].cases.values()]
        if example := next(filter(_between_unequal_entries, read), None):
            ends = example.helpers(Role.ENTRY)
            x_a, x_b = ((pages.sheet.number(float(end.at["entry"]), example.uses["x"].unit),) for end in ends)
            x = (pages.sheet.symbol(example.uses["x"].quantity),)
            yield pages.paragraph(
                "building.between", example.reference, x=x, a=ends[0], b=ends[1], x_a=x_a, x_b=x_b
            )
            yield from pages.worked(example)
        suctions = [series.cases["suction"] for series in worst.series if "suction" in series.cases]
        examples = [*(case.c for case in suctions[2:3]), *(case.p_e for case in suctions[:1])]
        yield from pages.worked(*examples, known=["theta", "area", "element"])
        pages.mark_explained(*(case.p_e for case in suctions))
        on_the_roof = any(zone.zone.face == "roof" for zone in local)
        yield pages.paragraph("building.local.columns" if on_the_roof else "building.local.columns.walls")
    clause = loads.roof.zoning.signs_by_slope
    if clause and any(len(zone.series[0].cases) > 1 for zone in local):
        yield pages.paragraph("building.slopes", clause)
    yield tables.local(pages, direction)
    yield _figure(pages, "local", direction, direction.local)


def _with_height(pages: Pages, loads: BuildingLoads, shown: list[Direction]) -> Iterator[Block]:
    if loads.floors or (any(direction.lower for direction in shown) and not pages.sheet.short):
        yield pages.heading("building.storeys" if loads.floors else "building.with_height", 3)
        if loads.floors:
            friction = pages.text("building.storeys.friction") if loads.has_friction else ()
            yield pages.paragraph("building.storeys.rules", friction=friction)
            yield tables.storeys(pages, loads)
        stacks = {
            pages.text("at.theta", n=d.theta): ([band.load for band in d.bands], d.sections) for d in shown
        }
        yield from pages.in_full(diagrams(pages.sheet, pages.text("figure.walls"), stacks))


def _limits(pages: Pages, loads: BuildingLoads) -> None:
    """List what the sheet assumes of the building, and what it leaves out."""
    pages.assume("building", "zones")
    if loads.roof.shape.h.value != loads.roof.shape.height.value:
        pages.assume("top")
    pages.assume("opening" if loads.opening else "closed")
    if not loads.torsion.considered:
        pages.not_assessed("building" if loads.roof.overhang else "building.no_overhang")
    else:
        pages.not_assessed("appendages" if loads.roof.overhang else "appendages.no_overhang")
    pages.not_assessed(*loads.roof.text.not_assessed)
    if loads.roof.overhang:
        pages.not_assessed("overhang_friction")
    if loads.frames and loads.roof.framed:
        pages.not_assessed("hip_frames")
    if loads.roof.edge and not (loads.parapet and loads.parapet.in_resultants):
        pages.not_assessed(*_EDGES_NOT_ASSESSED[str(loads.roof.edge.kind.value)])
    if not loads.St and (loads.slender.value or loads.directions[0].factor.wind):
        pages.not_assessed("vortex_building")
    if loads.directions[0].factor.c_d.kind == "formula" and not loads.directions[0].factor.wind:
        pages.assume("common")
    if _one_frequency_for_two_sides(loads):
        pages.assume("one_frequency")


def _one_frequency_for_two_sides(loads: BuildingLoads) -> bool:
    """Whether an oblong plan takes its dynamic factors, along both axes, from a single frequency."""
    shape, factors = loads.roof.shape, [direction.factor for direction in loads.directions]
    frequencies = {factor.working["f_L"].uses["n"].id for factor in factors if factor.wind}
    return len(frequencies) == 1 and shape.length.value != shape.width.value
