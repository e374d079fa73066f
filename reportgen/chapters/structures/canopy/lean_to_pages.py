"""The pages of a lean-to canopy."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.chapters.structures.canopy.lean_to import LeanToLoads
from reportgen.chapters.structures.canopy.lean_to_drawing import lean_to_drawing
from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.pages import Pages, Row, table_entries
from reportgen.document import Block
from reportgen.document.blocks import Table
from reportgen.methods.nen1991 import lean_to


def write_lean_to(pages: Pages, loads: LeanToLoads) -> None:
    """Add the canopy's working, its loads on the wall, its load cases and its summary to the chapter."""
    shape, up = loads.roof.shape, loads.cases["up"]
    roof = pages.text("roof.level" if shape.level else "roof.monopitch", pitch=loads.roof.pitch)
    sizes = {"length": shape.length, "width": shape.width, "height": shape.height}
    end = up.zones["A"]
    slope: list[Block] = []
    if not shape.level:
        slope += pages.paragraph("lean_to.slope", lean_to.OUR_RULE), *pages.worked(shape.h)
    pages.chapter.body += [
        *pages.opening("lean_to"),
        pages.paragraph("lean_to.shape", None, roof=roof, building=loads.building_height, **sizes),
        pages.paragraph("lean_to.source", lean_to.CLAUSE),
        *slope,
        *pages.worked(loads.top.z_e),
        pages.paragraph("peak_pressure", q_p=loads.top.q_p),
        *pages.dynamic_factor(loads.factor),
        *pages.worked(*loads.lengths.values()),
        *_coefficients(pages, loads),
        pages.heading("lean_to.wall", 3),
        pages.paragraph("lean_to.wall.rules"),
        *pages.worked(*map(end.get, ("v_wall", "n_wall", "m_wall"))),
        *pages.worked(*(steps["F"] for steps in up.zones.values()), up.whole["V_wall"]),
        *pages.worked(None if shape.level else up.whole["N_wall"]),
        *pages.worked(*map(up.whole.get, ("M_wall", "V_posts", "V_propped"))),
        *pages.friction(loads.friction),
        *pages.worked(loads.A_fr, loads.F_fr, loads.T_wall),
        pages.heading("cases", 3),
        *case_blocks(
            pages, loads.named_cases, "axes.lean_to", [case.whole["V_wall"] for case in loads.cases.values()]
        ),
    ]
    pages.chapter.summary += _summary(pages, loads)
    pages.assume("lean_to")
    pages.not_assessed("lean_to")
    pages.mark_explained(loads.V, shape.h, up.whole["F_z"])
    pages.annex()


def _coefficients(pages: Pages, loads: LeanToLoads) -> Iterator[Block]:
    """The ratios, the working of zone A upwards, and every zone's coefficients."""
    down, up = loads.cases["down"], loads.cases["up"]
    level, end = loads.roof.shape.level, up.zones["A"]
    ratios = None if level else down.whole["height_share"], up.whole["height_share"], up.whole["reach_ratio"]
    yield from pages.worked(*ratios, known=["sign"] * level)
    if entries := _entries(pages, loads):
        yield entries
        yield from pages.worked(end["c_deep"] if end["c_deep"].formula else None)
    yield from pages.worked(end["c_p_net"], end["p_net"])
    rows: list[Row] = [
        [zone, down.zones[zone]["c_p_net"], steps["c_deep"], steps["c_shallow"], steps["c_p_net"]]
        for zone, steps in up.zones.items()
    ]
    columns = ["zone", "canopy.c_down", "lean_to.c_deep", "lean_to.c_shallow", "canopy.c_up"]
    yield pages.table("lean_to_coefficients", rows, columns, cite=lean_to.TABLE)


def _entries(pages: Pages, loads: LeanToLoads) -> Table | None:
    """The rows of the annex's table between which the coefficients are read, unless they are on a row."""
    rows: list[Row] = []
    for sign, name in (("down", "c_p_net"), ("up", "c_deep"), ("up", "c_shallow")):
        ends = {zone: table_entries(steps[name]) for zone, steps in loads.cases[sign].zones.items()}
        if shares := [float(entry.at["entry"]) for entry in ends["A"] if entry]:
            label = pages.text("column.canopy.c_down" if sign == "down" else f"column.lean_to.{name}")
            entries = [entry for zone in lean_to.ZONES for entry in ends.get(zone, (None, None))]
            rows.append([label, *shares, *entries])
    columns = [f"lean_to.{name}" for name in ("coefficient", "r_a", "r_b", "A_a", "A_b", "B_a", "B_b")]
    return pages.table("lean_to_entries", rows, columns, cite=lean_to.TABLE) if rows else None


def _summary(pages: Pages, loads: LeanToLoads) -> Iterator[Block]:
    yield pages.figure("lean_to", lean_to_drawing(pages.sheet, loads))
    by_zone: list[Row] = []
    totals: list[Row] = []
    for named, (sign, case) in zip(loads.named_cases, loads.cases.items(), strict=True):
        words, whole = (named.name, pages.word("sign", sign)), case.whole
        by_zone += (
            [*words, zone, loads.lengths[zone], *map(steps.get, ("p_net", "v_wall", "n_wall", "m_wall"))]
            for zone, steps in case.zones.items()
        )
        pull = None if loads.roof.shape.level else whole["N_wall"]
        totals.append([*words, whole["V_wall"], pull, whole["M_wall"], whole["V_propped"], whole["V_posts"]])
    per_metre = [f"lean_to.{name}" for name in ("length", "p", "v", "n", "m")]
    table = pages.summary(by_zone, ["sign", "sense", "zone", *per_metre], loads.top)
    yield replace(table, caption=table.caption + pages.text("table.lean_to_signs"))
    in_all = [f"lean_to.{name}" for name in ("V", "N", "M", "V_propped", "V_posts")]
    yield pages.table("lean_to_wall", totals, ["sign", "sense", *in_all])
    yield pages.paragraph("summary.lean_to", F_fr=loads.F_fr, T=loads.T_wall)
