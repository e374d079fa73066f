"""The pages of a canopy's photovoltaic modules, and of a tracker's further tilts."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.chapters.structures.canopy.modules import CanopyModules, CanopyPosition
from reportgen.chapters.structures.shared.case_tables import resultants_table
from reportgen.chapters.structures.shared.module_pages import force_summary, force_table, force_working
from reportgen.chapters.structures.shared.modules import worst_force
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.methods.loads.photovoltaic import OUR_RULE


def write(pages: Pages, modules: CanopyModules, own: CanopyPosition) -> None:
    """Add the force on a module, and any further tilts, to the body."""
    mounting, body = modules.mounting.value, pages.chapter.body
    if modules.positions:
        body += _positions(pages, modules, own)
    body += pages.heading("modules", 3), pages.paragraph("modules.no_code", mounting=modules.mounting)
    if mounting != "carport":
        body.append(pages.paragraph("modules.ground", OUR_RULE))
        pages.assume("modules.ground")
        pages.not_assessed("modules.ground")
    body.append(pages.paragraph("modules.canopy"))
    body += force_working(pages, worst_force(modules.forces, "up"))
    body.append(force_table(pages, "modules.zones", modules.forces, modules.area))
    if mounting == "tracker":
        pages.not_assessed("modules.tracker")


def summary(pages: Pages, modules: CanopyModules, own: CanopyPosition) -> Iterator[Block]:
    """What opens the summary: the greatest loads on a module, and the cases of any further tilts."""
    yield force_summary(pages, modules.forces, modules.area)
    if modules.positions:
        first, *_, last = (case.name for case in modules.named_cases)
        yield pages.paragraph("modules.summary.tilts", pitch=own.roof.pitch, first=first, last=last)


def _positions(pages: Pages, modules: CanopyModules, own: CanopyPosition) -> Iterator[Block]:
    first = modules.positions[0].loads.roof.shape
    yield pages.heading("modules.tilts", 3)
    yield pages.paragraph("modules.tilts.rules", OUR_RULE)
    yield from pages.worked(*modules.table, known=["part"])
    yield from pages.in_full(*pages.worked(first.width, first.height))
    rows: list[Row] = [
        [
            *(one.roof.pitch, one.roof.shape.width, one.roof.shape.height, one.top.z_e, one.top.q_p),
            *(one.coefficients[0]["down"], one.coefficients[0]["up"], one.F_fr),
        ]
        for one in (own, *(position.loads for position in modules.positions))
    ]
    yield pages.table("tilts", rows, [*[None] * 5, "modules.c_F_down", "modules.c_F_up"])
    rows = [
        [
            *(case.named.name, position.loads.roof.pitch, f"{case.force.theta}°"),
            pages.word("sign", case.force.sign),
            *(case.force.F, case.force.x[0]),
            *(case.shares or ()),
        ]
        for position in modules.positions
        for case in position.cases
    ]
    columns = ["sign", None, "theta", "sense", "force", "x_F", "windward_share", "leeward_share"]
    yield pages.table("tilt_forces", rows, columns, keys=2)
    resultants = resultants_table(pages, modules.named_cases)
    yield replace(resultants, name=f"{pages.name}-tilt-cases")
