"""The pages of a building's parapet."""

from collections.abc import Iterator

from reportgen.chapters.structures.building.parapet.calculation import ParapetLoads
from reportgen.chapters.structures.shared.drawing_layout import arrange
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.chapters.structures.shared.wall_pages import elevations, loads_row, open_working
from reportgen.document import Block
from reportgen.methods.en1991 import parapets, walls


def write_parapet(pages: Pages, loads: ParapetLoads) -> None:
    """Add the parapet's working and summary, and how it stands to the building's own loads."""
    first = loads.sides[0].zones[0]
    relation = "counted" if loads.in_resultants else "to_add"
    rows: list[Row] = [
        [pages.word("part", side.F.at["part"]), *loads_row(zone)]
        for side in loads.sides
        for zone in side.zones
    ]
    columns = ["parapet.side", "zone", None if first.name else "parapet.length"]
    drawing = arrange(*elevations(pages.sheet, loads.height, *((s.length, s.zones) for s in loads.sides)))
    pages.chapter.body += [
        pages.heading("parapet", 3),
        pages.paragraph("parapet.shape", walls.WALL, height=loads.height, solidity=loads.solidity),
        *pages.worked(loads.top.z_e, known=["part"]),
        pages.paragraph("peak_pressure", q_p=loads.top.q_p),
        *(_coefficients(pages, loads) if first.name else open_working(pages, first)),
        *pages.worked(first.p, first.v, first.m, first.F, known=["part"]),
        pages.table("parapet", rows, columns, keys=2),
        *([pages.figure("parapet", drawing)] if first.name else ()),
        pages.paragraph(f"parapet.{relation}", parapets.OUR_RULE),
    ]
    totals = [step for side in loads.sides for step in (side.F, side.M)]
    if not loads.in_resultants:
        pages.chapter.body += pages.worked(*totals)
    pages.mark_explained(*totals)
    worst = max((zone for side in loads.sides for zone in side.zones), key=lambda zone: zone.p.number)
    where = pages.text("parapet.in_zone", zone=worst.name, l=worst.length) if worst.name else ()
    pages.chapter.summary.append(
        pages.paragraph(
            "summary.parapet",
            p=worst.p,
            v=worst.v,
            m=worst.m,
            where=where or pages.text("parapet.on_bars", p=worst.p_solid or worst.p),
            relation=pages.text(f"summary.parapet.{relation}"),
        )
    )
    pages.not_assessed("imposed_load")


def _coefficients(pages: Pages, loads: ParapetLoads) -> Iterator[Block]:
    """The table's row for each side, and the working of the first zone."""
    side = loads.sides[0]
    c = side.zones[0].coefficients
    yield pages.paragraph("parapet.free_ends" if side.ratio else "parapet.all_round", parapets.OUR_RULE)
    yield from pages.worked(*(one.ratio for one in loads.sides))
    yield from pages.worked(c.get("c_free") or c["c_corner"])
    if loads.solidity.value == 1:
        pages.mark_explained(c["c_net"])
    else:
        yield from pages.worked(c["c_net"])
    if not pages.sheet.short:
        yield from pages.worked(*(zone.length for zone in side.zones))
