"""The pages of a free-standing wall."""

from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.chapters.structures.shared.wall_pages import coefficients_table, loads_row, torque_working
from reportgen.chapters.structures.wall.calculation import WallLoads
from reportgen.chapters.structures.wall.drawing import summary_drawing, wall_drawing
from reportgen.document import Block
from reportgen.methods.en1991 import walls


def _coefficients(pages: Pages, loads: WallLoads) -> list[Block]:
    """A return corner and a solidity are worked only if the wall has them."""
    plain = loads.given["return_length"].value == 0 and loads.given["solidity"].value == 1
    names = ["c_free", "c_net"] if plain else list(loads.zones[0].coefficients)
    first = loads.zones[0].coefficients
    pages.abridge(first["c_corner"], first["c_porous"])
    return [
        *pages.worked(loads.ratio, first["c_free"]),
        *([pages.paragraph("wall.plain")] if plain else pages.worked(first["c_solid"], first["c_net"])),
        *pages.in_full(coefficients_table(pages, loads.zones, names)),
    ]


def write(pages: Pages, loads: WallLoads) -> None:
    """Add the wall's working and summary to the chapter."""
    first = loads.zones[0]
    pages.chapter.body += [
        *pages.opening("wall"),
        pages.paragraph("wall.shape", walls.WALL, **loads.given),
        *pages.worked(loads.top.z_e),
        pages.paragraph("peak_pressure", q_p=loads.top.q_p),
        *pages.dynamic_factor(loads.factor),
        *_coefficients(pages, loads),
        *pages.in_full(*pages.worked(*(zone.length for zone in loads.zones))),
        *pages.worked(first.p, first.v, first.m, first.F),
        pages.table("zones", list(map(loads_row, loads.zones)), ["zone"]),
        *pages.worked(loads.V, loads.M),
        *torque_working(pages, loads.named_cases[0]),
        *pages.in_full(pages.figure("wall", wall_drawing(pages.sheet, loads))),
        *case_blocks(pages, loads.named_cases, "axes.wall"),
    ]
    summary: list[Row] = [[zone.name, zone.length, zone.p, zone.v, zone.m] for zone in loads.zones]
    pages.chapter.summary += (
        pages.figure("wall", summary_drawing(pages.sheet, loads)),
        pages.summary(summary, ["zone", None, None, "line_shear", "line_moment"], loads.top),
        pages.paragraph("summary.wall", V=loads.V),
    )
    pages.not_assessed("wall")
