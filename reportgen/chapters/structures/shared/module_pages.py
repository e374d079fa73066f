"""What the pages of photovoltaic modules share, on a building or on a canopy."""

from collections.abc import Sequence

from reportgen.chapters.structures.shared.modules import ModuleForce, worst_force
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document.blocks import Table, Worked
from reportgen.trace import Step

_PLACES = ("sign", "part", "slope")


def force_table(pages: Pages, key: str, forces: Sequence[ModuleForce], area: Step) -> Table:
    """The table ``table.<key>`` of these forces, less any downward case in which the wind still lifts."""
    rows: list[Row] = [
        [
            pages.text(one.place.key, **one.place.fields) if one.place else None,
            pages.word("sign", one.sign),
            *(one.tilt, one.c, one.p, one.F, one.F_v, one.F_h),
        ]
        for one in forces
        if one.sign == "up" or one.p.number >= 0
    ]
    columns = ["modules.place", "sense", None, "modules.c", "modules.p", None, "modules.F_v", "modules.F_h"]
    return pages.table(key, rows, columns, keys=2, area=area)


def force_summary(pages: Pages, forces: Sequence[ModuleForce], area: Step) -> Table:
    """For the summary page: at each tilt, the place that lifts most and that which presses most."""
    by_tilt: dict[str, list[ModuleForce]] = {}
    for force in forces:
        by_tilt.setdefault(force.tilt.id, []).append(force)
    rows = [worst_force(own, sign) for own in by_tilt.values() for sign in ("up", "down")]
    return force_table(pages, "modules_summary", rows, area)


def force_working(pages: Pages, force: ModuleForce) -> list[Worked]:
    """The way from one pressure to the force and its components."""
    pages.mark_explained(force.tilt)
    return pages.worked(force.F, force.F_v, force.F_h, known=_PLACES)
