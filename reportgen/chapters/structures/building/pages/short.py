"""The working of a building on a short sheet: each governing formula once, with its clause."""

from collections.abc import Iterator

from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.pages import sections
from reportgen.chapters.structures.building.spans.pages import factor_tables
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.document import Block


def short_working(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The first direction's way from coefficients to net pressures. The summary tabulates the others."""
    first = loads.directions[0]
    yield from sections.outline(pages, loads)
    yield from pages.reference_height(loads.top)
    if any(direction.factor.c_d.number != first.factor.c_d.number for direction in loads.directions):
        yield pages.paragraph("building.dynamic_factor.first", theta=first.theta)
    yield from pages.dynamic_factor(first.factor)
    windward, roof = (
        first.overall[0].series[0].cases["pressure"],
        [zone for zone in first.overall if zone.zone.face == "roof"],
    )
    lifted = min(
        roof if roof[2:] else first.overall[-2:], key=lambda zone: "suction" not in zone.series[0].cases
    )
    lifting = lifted.series[0].acting("suction")
    # The steps behind a coefficient of the other sign are left to the full sheet.
    behind = [step for step in lifted.zone.working if step.at.get("sign") in (None, lifting.c.at["sign"])]
    several = loads.roof.shape.spans > 1
    yield from pages.worked(first.layout.r, windward.c, *([] if several else behind), lifting.c, known=())
    yield from factor_tables(pages, loads.directions)
    yield from pages.worked(windward.p_e, known=())
    yield from sections.inside(pages, loads)
    insides = [case for direction in loads.directions for case in direction.inside.values()]
    greatest = max(insides, key=lambda case: abs(case.p_i.number))
    yield from pages.worked(greatest.c_pi if greatest.c_pi.formula else None, greatest.p_i, known=())
    yield from pages.worked(max(windward.net.values(), key=lambda p: p.number), known=())
