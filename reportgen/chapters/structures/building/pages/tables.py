"""The tables of a building."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Literal

from reportgen.chapters.structures.building.calculation import BuildingLoads
from reportgen.chapters.structures.building.direction import Direction
from reportgen.chapters.structures.building.pressures import Loaded, PressureSeries
from reportgen.chapters.structures.building.zones import ZONE_NUMBERS
from reportgen.chapters.structures.shared.pages import Pages, Row, table_entries
from reportgen.document import Text
from reportgen.document.blocks import Table
from reportgen.methods.circolare2019.overall import BUILDINGS
from reportgen.trace import Reference, Role, Step

_FIRST_ZONES = "windward", "side", "leeward", "roof_upwind", "roof_downwind"


def sources(zones: Sequence[Loaded]) -> Reference:
    """The tables that give these zones their coefficients."""
    cited = (
        step.reference
        for zone in zones
        for step in (*zone.zone.working, *(case.c for case in zone.series[0].cases.values()))
    )
    numbers = dict.fromkeys(reference.table for reference in cited if reference and reference.table)
    return replace(BUILDINGS, table=", ".join(numbers))


def surface(pages: Pages, direction: Direction, zone: Loaded) -> Text:
    """What a global zone is, in words."""
    name = direction.roof.zoning.slope_names(direction.theta).get(zone.zone.name, zone.zone.name)
    return pages.text(f"surface.{name}{'.lower' * zone.lower}")


def extremes(series: PressureSeries, sign: str) -> list[Step | None]:
    """The greatest and the least net pressure, for the row of one sign. With two signs, each gives one."""
    worst: list[Step | None] = [series.p_max, series.p_min]
    if len(series.cases) > 1:
        least = min(series.cases, key=lambda sign: series.cases[sign].p_e.number)
        worst[sign != least] = None
    return worst


def overall(pages: Pages, direction: Direction) -> Table:
    """The global zones with their coefficients and pressures, in a row for each sign."""
    rows: list[Row] = []
    for zone in direction.overall:
        (series,) = zone.series
        for sign, case in series.cases.items():
            name, worst = surface(pages, direction, zone), extremes(series, sign)
            rows.append([zone.label, name, zone.zone.depth, zone.level.z_e, case.c, case.p_e, *worst])
    cite = sources(direction.overall)
    return pages.table("zones_global", rows, ["zone", "surface"], cite=cite, theta=direction.theta)


def for_the_model(
    pages: Pages, loads: BuildingLoads, directions: Mapping[str, Direction], key: Literal["worst", "summary"]
) -> Table:
    """The worst resultants. A second moment is given only where a case tips into the wind.

    ``worst`` has the friction of the named cases. The CSV file ``summary`` has that on EN's reduced area.
    """
    rows: list[Row] = []
    for angles, direction in directions.items():
        worst = direction.worst
        upwind = worst.M_min if worst.M_min.number < min(worst.M.number, 0) else None
        in_the_cases = direction.friction.F if loads.has_friction else None
        friction = in_the_cases if key == "worst" else worst.F_fr
        forces = [worst.V, friction, worst.F_y, worst.M, upwind, worst.U_max]
        rows.append([angles, direction.factor.c_d, *forces])
    columns = ["theta", None, "shear", "friction", "sideways", "moment", "moment_upwind", "uplift"]
    remark = pages.text("table.worst.friction") if loads.has_friction else ()
    return pages.table(key, rows, columns, z_e=loads.top.z_e, q_p=loads.top.q_p, friction=remark)


def frame_pressures(pages: Pages, directions: Mapping[str, Direction]) -> Table:
    """The global pressures of each load case, and the extremes of the internal one."""
    rows: list[Row] = []
    labels = {zone.zone.label for direction in directions.values() for zone in direction.overall}
    further = sorted(labels - {ZONE_NUMBERS[name] for name in _FIRST_ZONES}, key=int)
    for angles, direction in directions.items():
        inside = sorted((case.p_i for case in direction.inside.values()), key=lambda p_i: p_i.number)
        for sign in direction.cases:
            outside: dict[str, Step] = {}
            for zone in direction.overall:
                outside.setdefault(zone.zone.label, zone.series[0].acting(sign).p_e)
            case = pages.word("sign", sign) if len(direction.cases) > 1 else None
            first = map(outside.get, (ZONE_NUMBERS[name] for name in _FIRST_ZONES))
            rows.append([angles, case, *first, inside[0], inside[-1], *map(outside.get, further)])
    columns = ["theta", "sign", *_FIRST_ZONES, "p_i_min", "p_i_max"]
    headings = [pages.text("column.roof_zone", n=label) for label in further]
    return pages.table("summary_pressures", rows, [*columns, *headings], keys=2)


def _areas(pages: Pages, further: Sequence[Step]) -> list[Text]:
    """The loaded areas of the local series: 10 m², 1 m², and then the `further` ones."""
    return [*((pages.sheet.number(area, "m^2"),) for area in (10, 1)), *map(pages.sheet.value, further)]


def worst_headings(pages: Pages, further: Sequence[Step] = ()) -> list[Text]:
    """The headings of the greatest and the least pressure on 10 m², 1 m² and any `further` loaded area."""
    return [
        pages.text(f"column.{end}", area=area) for area in _areas(pages, further) for end in ("max", "min")
    ]


def _with_inside(pages: Pages, direction: Direction, key: str) -> list[Text]:
    return [pages.text(f"column.{key}", c_pi=case.c_pi) for case in direction.inside.values()]


def load_cases(pages: Pages, direction: Direction) -> Table:
    """The resultants at the base in each load case."""
    rows: list[Row] = [
        [pages.word("sign", sign), case.V, case.F_y, case.M, case.U_e, *case.U.values()]
        for sign, case in direction.cases.items()
    ]
    columns: list[str | Text | None] = ["roof_case", None, None, None, None]
    return pages.table(
        "resultants", rows, [*columns, *_with_inside(pages, direction, "U")], theta=direction.theta
    )


def local(pages: Pages, direction: Direction) -> Table:
    """The local zones, with their sizes, coefficients and worst net pressures on 10 m² and 1 m²."""
    rows: list[Row] = []
    for zone in direction.local:
        ten, one = zone.series[:2]
        sign, *other = ten.cases
        # A roof's case of pressure is the same for any area.
        coefficients = [ten.cases[sign].c, one.cases[sign].c, ten.cases[other[0]].c if other else None]
        worst = [ten.p_max, ten.p_min, one.p_max, one.p_min]
        rows.append([zone.label, zone.zone.depth, zone.zone.width, *coefficients, *worst])
    worst_of = worst_headings(pages)
    cite = sources(direction.local)
    return pages.table(
        "zones_local", rows, ["zone", *[None] * 4, "other_case", *worst_of], cite=cite, theta=direction.theta
    )


def elements(pages: Pages, loads: BuildingLoads, direction: Direction) -> Table:
    """The worst net pressures on each loaded area that the project gives."""
    rows: list[Row] = [
        [zone.label, *(step for series in zone.series[2:] for step in (series.p_max, series.p_min))]
        for zone in direction.local
    ]
    columns = [pages.text(f"column.{end}", area=area) for area in loads.areas for end in ("max", "min")]
    return pages.table("zones_elements", rows, ["zone", *columns], theta=direction.theta)


def storeys(pages: Pages, loads: BuildingLoads) -> Table:
    """The force and shear at each storey, from the top down as on the building."""
    rows: list[Row] = [
        [str(number), floor.level, *(step for d in loads.directions for step in d.storeys[number])]
        for number, floor in enumerate(loads.floors)
    ]
    columns = [pages.text(f"column.{key}", theta=d.theta) for d in loads.directions for key in ("F_i", "V_i")]
    return pages.table("storeys", rows[::-1], ["storey", "level", *columns], keys=2)


def _entries(c: Step) -> list[Step | None]:
    return [*table_entries(c), c]


def _interpolations(pages: Pages, direction: Direction) -> Iterator[Table]:
    rows: list[Row] = []
    for zone in {zone.zone.name: zone.zone for zone in direction.local}.values():
        for sign, ten in zone.coefficients["c_pe_10"].items():
            if entries := ten.helpers(Role.ENTRY):
                x, one = ten.uses["x"], zone.coefficients["c_pe_1"][sign]
                ends = [float(entry.at["entry"]) for entry in entries]
                at = (pages.sheet.symbol(x.quantity), " = ", *pages.sheet.value(x))
                rows.append([zone.label, pages.word("sign", sign), at, *ends, *_entries(ten), *_entries(one)])
    if rows:
        yield pages.table(
            "interpolation",
            rows,
            ["zone", "sign", "entered", "row_a", "row_b"],
            keys=2,
            theta=direction.theta,
        )


def _every_case(pages: Pages, loads: BuildingLoads, direction: Direction) -> Iterator[Table]:
    def rows(zones: Sequence[Loaded], index: int) -> list[Row]:
        return [
            [zone.label, pages.word("sign", sign), zone.level.q_p, case.c, case.p_e, *case.net.values()]
            for zone in zones
            for sign, case in zone.series[index].cases.items()
        ]

    columns: list[str | Text | None] = [
        "zone",
        "sign",
        None,
        None,
        None,
        *_with_inside(pages, direction, "p"),
    ]
    yield pages.table("cases_global", rows(direction.overall, 0), columns, keys=2, theta=direction.theta)
    for index, area in enumerate(_areas(pages, loads.areas)):
        fields = {"theta": direction.theta, "series": index + 1}
        yield pages.table(
            "cases_local", rows(direction.local, index), columns, keys=2, cite=None, area=area, **fields
        )


def _walls(pages: Pages, loads: BuildingLoads, direction: Direction) -> Table:
    rows: list[Row] = []
    for band, section in zip(direction.bands, direction.sections, strict=True):
        load, windward = band.load, [band.level.z_e, band.p_1] if band.p_1 else [None, None]
        label = str(band.strip) + "*" * (load.scope.place["part"] == "head")
        rows.append([label, load.z_a, load.z_b, *windward, band.A, load.z_G, load.F, *section])
    columns = ["storey" if loads.floors else "strip", "z_a", "z_b", None, "p_1"]
    head = pages.text("table.walls.head") if direction.bands[-1].load.scope.place["part"] == "head" else ()
    return pages.table("walls", rows[::-1], columns, theta=direction.theta, head=head)


def _roof(pages: Pages, direction: Direction) -> Table:
    rows: list[Row] = []
    for force in direction.roof_forces:
        geometry = map(force.geometry.get, ("A_z", "x_G", "A_x", "z_G"))
        rows.append(
            [force.zone.label, pages.word("sign", force.sign), *geometry, force.F_x, force.F_z, force.M]
        )
    return pages.table("roof", rows, ["zone", "sign"], keys=2, theta=direction.theta)


def annex(pages: Pages, loads: BuildingLoads, direction: Direction) -> Iterator[Table]:
    """The tables of one direction that the body leaves out."""
    yield _walls(pages, loads, direction)
    yield _roof(pages, direction)
    yield from _interpolations(pages, direction)


def unprinted(pages: Pages, loads: BuildingLoads, direction: Direction) -> Iterator[Table]:
    """The tables of one direction for the CSV files alone. On the sheet, cases and envelope replace them."""
    yield load_cases(pages, direction)
    if loads.areas:
        yield elements(pages, loads, direction)
    yield from _every_case(pages, loads, direction)
