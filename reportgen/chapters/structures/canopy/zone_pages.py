"""The pages of a canopy's local pressures."""

from collections.abc import Iterator

from reportgen.chapters.structures.canopy.calculation import CanopyLoads
from reportgen.chapters.structures.canopy.drawing import BAYS
from reportgen.chapters.structures.canopy.drawing_zones import zones_drawing
from reportgen.chapters.structures.canopy.zones import CORNERS, CanopyZones
from reportgen.chapters.structures.shared.pages import Pages, Row, table_entries
from reportgen.document import Block, Text
from reportgen.document.blocks import Paragraph, Table
from reportgen.methods.circolare2019 import canopies
from reportgen.methods.en1991 import canopy_zones


def fixings_summary(pages: Pages, zones: CanopyZones) -> Paragraph:
    """One sentence for the summary: the extreme local pressures, and their zones."""
    worst = {f"zone_{sign}": zones.worst_zone(sign) for sign in ("up", "down")}
    return pages.paragraph("summary.fixings.canopy", None, up=zones.p_min, down=zones.p_max, **worst)


def zone_blocks(pages: Pages, loads: CanopyLoads) -> Iterator[Block]:
    """The rules, the working of the zone that lifts most, the tables of all zones, and their plan."""
    zones, roof, several = loads.zones, loads.roof, loads.bays.value != 1
    zone = zones.worst_zone("up")
    c, lifted = zones.coefficients[zone], zones.governing("up").p
    yield pages.heading("canopy.zones", 3)
    yield pages.paragraph("canopy.zones.rules", canopy_zones.CLAUSE)
    yield from pages.in_full(pages.paragraph("canopy.zones.source", canopies.CLAUSE))
    if not roof.ridges and not roof.has_high_edge:
        yield pages.paragraph("canopy.zones.level")
    if several:
        yield pages.paragraph("canopy.zones.bays", canopy_zones.BAY_PRESSURE.reference)
    if c.empty.formula == canopy_zones.WORSE_ROW["up"]:
        yield pages.paragraph("canopy.zones.no_row", canopy_zones.OUR_RULE)
    if not pages.sheet.short:
        yield from pages.worked(*zones.widths.values(), c.down, c.empty, c.blocked)
    elif c.empty.formula:
        yield from pages.worked(c.empty)
    yield from pages.worked(c.up, lifted[zone], None if pages.sheet.short else lifted[CORNERS])
    pages.mark_explained(zones.p_min, zones.p_max, zones.governing("down").p[CORNERS])
    if c.empty.formula:
        yield from pages.in_full(_entries(pages, loads))
    yield _zones(pages, loads)
    if several:
        yield _bays(pages, zones)
    lined = roof.shape if roof.ridges or roof.has_high_edge else None
    yield pages.figure(
        "canopy_zones.bays" if several else "canopy_zones", zones_drawing(pages.sheet, loads), lined
    )


def _entries(pages: Pages, loads: CanopyLoads) -> Table:
    """The two rows of the standard's table on either side of the pitch."""
    rows: list[Row] = [
        [f"{empty.at['entry']:g}°".replace("-", "−"), zone, down, empty, blocked]
        for side in (0, 1)
        for zone, c in loads.zones.coefficients.items()
        for down, empty, blocked in [(table_entries(step)[side] for step in (c.down, c.empty, c.blocked))]
        if empty
    ]
    columns = ["canopy.pitch", "zone", "canopy.c_down", "canopy.c_empty", "canopy.c_blocked"]
    return pages.table("canopy_entries", rows, columns, keys=2, cite=canopy_zones.TABLES[loads.roof.form])


def _zones(pages: Pages, loads: CanopyLoads) -> Table:
    """Each zone's place and coefficients; and its pressures, unless those differ from bay to bay."""
    zones, rows = loads.zones, list[Row]()
    single = loads.bays.value == 1
    for zone in (*zones.coefficients, *[CORNERS] * single):
        c = zones.coefficients.get(zone)
        rows.append(
            [
                zone,
                pages.text(f"canopy.zone.{'corners' if zone == CORNERS else zone}"),
                zones.widths.get(zone),
                *((c.down, c.empty, c.blocked, c.up) if c else [None] * 4),
                *(zones.governing(sign).p[zone] if single else None for sign in ("down", "up")),
            ]
        )
    names = "place", "strip", "c_down", "c_empty", "c_blocked", "c_up", "p_down", "p_up"
    columns = ["zone", *(f"canopy.{name}" for name in names)]
    doubt = pages.text("canopy.zones.disputed") if zones.disputed else ()
    return pages.table("canopy_zones", rows, columns, cite=canopy_zones.TABLES[loads.roof.form], doubt=doubt)


def _bays(pages: Pages, zones: CanopyZones) -> Table:
    rows: list[Row] = [
        [pages.word("sign", one.sign), BAYS[one.bay], one.psi, *one.p.values()] for one in zones.pressures
    ]
    names: list[Text] = [(zone,) for zone in zones.pressures[0].p]
    reference = canopy_zones.BAY_PRESSURE.reference
    return pages.table("canopy_zones.bays", rows, ["sense", "bay", None, *names], keys=2, cite=reference)
