"""The pages of a balustrade or a screen."""

from collections.abc import Iterator

from reportgen.chapters.structures.balustrade.calculation import BalustradeLoads
from reportgen.chapters.structures.balustrade.drawing import summary_drawing
from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.chapters.structures.shared.wall_pages import (
    coefficients_table,
    loads_row,
    open_working,
    torque_working,
)
from reportgen.document import Block
from reportgen.methods.en1991 import parapets


def _coefficients(pages: Pages, loads: BalustradeLoads) -> Iterator[Block]:
    first, known = loads.zones[0], loads.known
    c = first.coefficients
    if first.p_solid:
        yield from open_working(pages, first)
    elif not first.name:
        given = c["c_net"].given
        assert given and given.reason
        yield pages.paragraph("balustrade.given", c=c["c_net"], source=given.reason)
    else:
        plain = known["return_length"].value == 0 and known["solidity"].value == 1
        yield pages.paragraph("balustrade.rule", parapets.OUR_RULE)
        yield from pages.worked(known["length_ratio"], c["c_free"])
        if plain:
            yield pages.paragraph("balustrade.plain")
        else:
            pages.abridge(c["c_porous"])
            yield from pages.worked(c["c_corner"], c["c_solid"], c["c_wall"])
        yield from pages.worked(c["c_net"])
        yield coefficients_table(pages, loads.zones, ["c_free", "c_net"] if plain else list(c))
        yield from pages.in_full(*pages.worked(*(zone.length for zone in loads.zones)))


def write(pages: Pages, loads: BalustradeLoads) -> None:
    """Add the balustrade's working and summary to the chapter."""
    first = loads.zones[0]
    sizes = {name: loads.known[name] for name in ("length", "height", "building_height")}
    pages.chapter.body += [
        *pages.opening("balustrade"),
        pages.paragraph("balustrade.shape", None, **sizes),
        *pages.worked(loads.top.z_e),
        pages.paragraph("peak_pressure", q_p=loads.top.q_p),
        *pages.dynamic_factor(loads.factor),
        *_coefficients(pages, loads),
        *pages.worked(first.p, first.v, first.m, first.F),
        *([pages.table("zones", list(map(loads_row, loads.zones)), ["zone"])] if first.name else ()),
        *pages.worked(loads.V, loads.M),
        *torque_working(pages, loads.named_cases[0]),
        *case_blocks(pages, loads.named_cases, "axes.balustrade"),
    ]
    rows: list[Row] = [[z.name, z.length, z.p_solid, z.p, z.v, z.m] for z in loads.zones]
    kind = "zoned" if first.name else "open" if first.p_solid else "given"
    pages.chapter.summary += (
        pages.figure("wall" if first.name else "balustrade", summary_drawing(pages.sheet, loads)),
        pages.summary(rows, ["zone", None, None, None, "line_shear", "line_moment"], loads.top),
        pages.paragraph(f"summary.balustrade.{kind}", V=loads.V),
    )
    pages.not_assessed("balustrade", "imposed_load")
