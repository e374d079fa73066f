"""The tables that lead from the coefficients of a single span to those of the later ones."""

from collections.abc import Iterator, Sequence

from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.methods.circolare2019 import multispan


def factor_tables(pages: Pages, directions: Sequence[Direction]) -> Iterator[Block]:
    """The global coefficients with their factors; and on a full sheet, the local ones."""
    rows: list[Row] = [
        [f"{d.theta}°", zone.label, *zone.zone.working, zone.series[0].cases["suction"].c]
        for d in directions
        for zone in d.overall
        if zone.zone.working and d.layout.shape.spans > 1
    ]
    if rows:
        yield pages.table("span_factors", rows, ["theta", "zone"], keys=2, cite=multispan.CLAUSE)
    rows = []
    for direction in directions:
        for zone in (zone for zone in direction.local if zone.zone.working):
            k, *single = zone.zone.working
            for n, sign in enumerate(zone.series[0].cases):
                sheltered = (series.cases[sign].c for series in zone.series[:2])
                place = f"{direction.theta}°", zone.label, pages.word("sign", sign)
                rows.append([*place, k, *single[2 * n : 2 * n + 2], *sheltered])
    columns = ["theta", "zone", "sign"]
    if rows:
        yield from pages.in_full(
            pages.table("span_factors_local", rows, columns, keys=3, cite=multispan.LOCAL)
        )
