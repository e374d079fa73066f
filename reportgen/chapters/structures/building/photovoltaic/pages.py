"""The pages of the modules on a building's roof."""

from collections.abc import Iterator

from reportgen.chapters.structures.building.photovoltaic.calculation import RoofModules, is_edge_region
from reportgen.chapters.structures.building.photovoltaic.drawing import modules_drawing
from reportgen.chapters.structures.shared.module_pages import force_summary, force_table, force_working
from reportgen.chapters.structures.shared.modules import worst_force
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Text
from reportgen.document.blocks import Paragraph, Table
from reportgen.document.inline import joined
from reportgen.methods.en1991 import zones
from reportgen.methods.loads.photovoltaic import OUR_RULE


def write(pages: Pages, modules: RoofModules) -> None:
    """Add the force on a module and the roof's edge zones to the body and the summary."""
    pages.chapter.body += pages.heading("modules", 3), *_working(pages, modules), *_edges(pages, modules)
    pages.chapter.summary += (
        pages.figure("modules", modules_drawing(pages.sheet, modules), modules.roof.shape),
        force_summary(pages, modules.forces, modules.area),
        _summary(pages, modules),
    )
    if modules.source:
        pages.assume("modules.given")
    if not modules.level:
        pages.assume("modules.airtight")
        return
    if not modules.tops:
        pages.assume("modules.below_ridge")
    pages.not_assessed("modules.roof")


def _basis(modules: RoofModules) -> str:
    return "given" if modules.source else "estimated" if modules.estimated else "integrated"


def _summary(pages: Pages, modules: RoofModules) -> Paragraph:
    strips = {theta: zone.zone.depth for theta, zone in modules.edge_zones if zone.zone.name.startswith("F")}
    sides, ends = strips.get(0), strips.get(ALONG)
    sizes: Text = ()
    if sides and ends:
        sizes = pages.text("modules.summary.sizes", sides=sides, ends=ends)
        sizes += pages.text("modules.summary.overhangs") if modules.roof.overhang else ()
        if width := modules.ridge_strip:
            sizes += pages.text(f"modules.summary.{'hips' if modules.hipped else 'ridges'}", width=width)
    sentences = [
        pages.text(f"modules.summary.{_basis(modules)}", source=modules.source or ""),
        pages.text("modules.summary.strips", sizes=sizes),
    ]
    inner = {region.name for region in modules.regions if not is_edge_region(region)}
    if clear := [force for force in modules.forces if force.F.at.get("region") in inner]:
        sentences.append(pages.text("modules.summary.clear", F=worst_force(clear, "up").F))
    return Paragraph(joined(sentences, " "))


def _working(pages: Pages, modules: RoofModules) -> Iterator[Block]:
    lifting = worst_force(modules.forces, "up")
    area: Text = (
        pages.sheet.value(modules.fixing_area) if modules.fixing_area else pages.text("modules.small")
    )
    yield pages.paragraph("modules.no_code", None, mounting=modules.mounting)
    yield pages.paragraph(f"modules.{_basis(modules)}", OUR_RULE, source=modules.source or "", area=area)
    if level := modules.level:
        yield from pages.worked(*modules.tops, level.z_e, known=["part"])
        yield pages.paragraph("peak_pressure", q_p=level.q_p)
        yield from pages.worked(lifting.p, known=["part", "sign"])
        pages.mark_explained(lifting.c)
    if modules.estimated:
        # The paragraph says how the worst coefficient is chosen, and its line would list dozens.
        pages.mark_explained(*(force.c.uses["c_pe"] for force in modules.forces if force.c))
    yield from force_working(pages, lifting)
    if not modules.source:
        yield force_table(pages, "modules.regions", modules.forces, modules.area)


def _edges(pages: Pages, modules: RoofModules) -> Iterator[Block]:
    yield pages.paragraph("modules.edges", zones.CORNER_WIDTH.reference)
    yield _edge_table(pages, modules)


def _edge_table(pages: Pages, modules: RoofModules) -> Table:
    rows: list[Row] = [
        [
            f"{theta}°",
            zone.label,
            zone.zone.depth,
            zone.zone.width,
            *(
                min((case.c for case in one.cases.values()), key=lambda c: c.number)
                for one in zone.series[:2]
            ),
        ]
        for theta, zone in modules.edge_zones
    ]
    columns = ["theta", "zone", "modules.depth", "modules.width"]
    hips = pages.text("table.edge_zones.hips") if modules.hipped else ()
    return pages.table("edge_zones", rows, columns, keys=2, hips=hips)
