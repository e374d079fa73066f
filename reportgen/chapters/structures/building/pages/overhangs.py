"""The pages on a roof's overhangs."""

from collections.abc import Iterator, Sequence

from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.envelope import OverhangEnvelope, ten_square_metres_govern
from reportgen.chapters.structures.building.overhangs import ZonePair
from reportgen.chapters.structures.building.pages import tables
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Text
from reportgen.document.blocks import Table
from reportgen.methods.en1991 import overhangs
from reportgen.methods.loads.roof_symbols import SYMBOLS
from reportgen.trace import OWN


def summary(pages: Pages, envelope: OverhangEnvelope) -> Text:
    """One sentence, with the least and the greatest net pressure on 1 m² and on 10 m²."""
    ten, one = envelope.series[:2]
    return pages.text("summary.overhangs", a=one.p_min, b=one.p_max, c=ten.p_min, d=ten.p_max)


def _lifted_most(pairs: Sequence[tuple[int, ZonePair]]) -> tuple[int, ZonePair]:
    return min(pairs, key=lambda one: one[1].net.series[1].p_min.number)


def _edges(pages: Pages, loads: BuildingLoads, envelope: OverhangEnvelope) -> Table:
    rows: list[Row] = []
    for edge in envelope.edges:
        theta, pair = _lifted_most(edge.pairs)
        worst = [step for series in edge.series for step in series]
        rows.append(
            [edge.name, pages.text(f"region.{edge.wall}"), f"{pair.net.label},\u00a0{theta}°", *worst]
        )
    columns: list[str | Text] = [
        "overhang",
        "beyond",
        "zone_pair",
        *tables.worst_headings(pages, loads.areas),
    ]
    return pages.table("overhangs", rows, columns, cite=overhangs.CLAUSE)


def _global(pages: Pages, direction: Direction) -> Table:
    rows: list[Row] = []
    for top, wall, net in (one.pair for one in direction.roof_parts if one.pair):
        for sign, case in net.series[0].cases.items():
            above, below = (zone.series[0].acting(sign).c for zone in (top, wall))
            rows.append([net.label, pages.word("sign", sign), above, below, case.c, case.p_e])
    columns = ["zones", "sign", "above", "below"]
    return pages.table(
        "overhangs_global", rows, columns, keys=2, cite=overhangs.OUR_RULES, theta=direction.theta
    )


def _local(pages: Pages, loads: BuildingLoads, direction: Direction) -> Table:
    rows: list[Row] = [
        [pair.net.label, *(step for series in pair.net.series for step in (series.p_max, series.p_min))]
        for pair in direction.overhangs
    ]
    columns: list[str | Text] = ["zones", *tables.worst_headings(pages, loads.areas)]
    return pages.table("overhangs_local", rows, columns, cite=overhangs.CLAUSE, theta=direction.theta)


def section(pages: Pages, loads: BuildingLoads) -> Iterator[Block]:
    """The rule, the working of the greatest uplift, and the worst pressures beyond each wall."""
    if not (loads.overhangs and loads.roof.overhang):
        return
    yield pages.heading("building.overhangs", 3)
    above, below = ((pages.sheet.symbol(SYMBOLS[name]),) for name in ("c_above", "c_below"))
    yield pages.paragraph("building.overhangs.rule", overhangs.CLAUSE, above=above, below=below)
    yield pages.paragraph("building.overhangs.ours", overhangs.OUR_RULES)
    _, pair = _lifted_most([one for edge in loads.overhangs.edges for one in edge.pairs])
    case = min(pair.net.series[1].cases.values(), key=lambda case: case.p_e.number)
    yield from pages.worked(case.c, case.p_e, known=())
    if any(ten_square_metres_govern(edge.series) for edge in loads.overhangs.edges):
        yield pages.paragraph("building.envelope.small_areas", OWN.cite())
    yield _edges(pages, loads, loads.overhangs)
    pages.mark_explained(*loads.roof.overhang.bounds)
    yield from pages.in_full(*(_local(pages, loads, direction) for direction in loads.directions))
    yield from pages.in_full(*(_global(pages, direction) for direction in loads.directions))
