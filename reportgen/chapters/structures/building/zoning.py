"""How the code divides each form of roof into zones, and which table gives their coefficients."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from types import MappingProxyType

from reportgen.chapters.structures.building.zones import Facing, Patch, Zone, ZoneStrip, by_series
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.circolare2019 import local, local_tables, multispan, overall
from reportgen.methods.en1991 import overhangs, zones
from reportgen.trace import Formula, Reference, Scope, Step
from reportgen.trace.residue import exceeds
from reportgen.trace.scope import Named


@dataclass(frozen=True)
class Zoning(ABC):
    """The zones of one form of roof. A roof of very low pitch takes those of a flat one."""

    form: Step
    """The input or the decision that names the form. Every coefficient depends on it."""

    @abstractmethod
    def global_zones(self, layout: Facing) -> Iterator[Zone]:
        """Record the zones for the structure as a whole, within the walls and from the upwind one on."""

    @abstractmethod
    def local_zones(self, layout: Facing) -> Iterator[Zone]:
        """Record the zones for cladding and fixings, from the outer edge of any overhang."""

    @abstractmethod
    def slope_names(self, theta: int) -> Mapping[str, str]:
        """For each global zone that is a whole slope facing with or against the wind, its name as such."""

    @property
    @abstractmethod
    def signs_by_slope(self) -> Reference | None:
        """The clause, if any, by which each slope takes its local pressures of one sign at a time."""


def _global_strips(
    layout: Facing, depths: Mapping[str, Formula], read: Callable[[ZoneStrip], dict[str, Step]]
) -> Iterator[Zone]:
    for strip in layout.strips(depths):
        patch = strip.patch(0, layout.b.number)
        yield Zone(strip.name, "roof", {"c_pe": read(strip)}, strip.depth, None, (patch,))


def _upwind_and_rest(layout: Facing, table: Reference) -> dict[str, Formula]:
    strip = overhangs.UPWIND_STRIP if layout.overhang else overall.UPWIND_STRIP.cited(table)
    return {"roof_upwind": strip, "roof_downwind": zones.REST_OF_DEPTH}


def windward_slope(scope: Scope, because: list[Step], into: Named = "") -> dict[str, Step]:
    """Record the global coefficient of each sign that a slope takes at the scope's alpha."""
    signs = scope.choose("signs", overall.SIGNS_ON_A_SLOPE, overall.SLOPE)
    return {
        sign: scope.at(sign=sign).apply(rule, into=into, because=[*because, signs])
        for sign, rule in overall.WINDWARD_SLOPE.items()
        if signs.value in (sign, "both")
    }


def _upwind_edge(
    layout: Facing, strip: ZoneStrip, corners: tuple[str, str]
) -> Iterator[tuple[str, Step | None, list[Patch], list[Patch]]]:
    """Zone G and the corners beside it, each with its width, patches and overlaps.

    With the wind along the ridges, every span has its own corners. Where they leave G no room, it still
    counts on the middle half of the span, as it would on that span alone.
    """
    scope, b, size = layout.scope, layout.b.number, layout.projection
    count = layout.shape.spans if layout.theta == ALONG else 1
    corner = scope.at(zone="F").apply(multispan.SPAN_CORNER if count > 1 else zones.CORNER_WIDTH)
    places: dict[str, list[Patch]] = {name: [] for name in ("G", *corners)}
    overlaps = []
    for y_1, y_2 in pairwise([-size, *(b * n / count for n in range(1, count)), b + size]):
        inner = y_1 + corner.number, y_2 - corner.number
        places["G"] += [strip.patch(*inner)] if exceeds(b + inner[1], b + inner[0]) else []
        for name, ends in zip(corners, ((y_1, inner[0]), (inner[1], y_2)), strict=True):
            places[name].append(strip.patch(*ends))
        if exceeds(corner.number, quarter := (y_2 - y_1) / 4):
            overlaps.append(strip.patch(y_1 + quarter, y_2 - quarter))
    middle = None if count > 1 else scope.at(zone="G").apply(zones.MIDDLE_WIDTH, b=layout.b_roof)
    yield "G", middle, places.pop("G"), overlaps
    yield from ((name, corner, patches, []) for name, patches in places.items())


def local_strips(
    layout: Facing,
    strips: Iterable[ZoneStrip],
    read: Callable[[str, Step], local.BySign],
    corners: tuple[str, str] = ("F", "F"),
) -> Iterator[Zone]:
    """Zones of the whole breadth, but for G, which lies between the `corners` at y = 0 and at y = b."""
    for strip in strips:
        whole = strip.patch(-layout.projection, layout.b.number + layout.projection)
        places = (
            _upwind_edge(layout, strip, corners) if strip.name == "G" else [(strip.name, None, [whole], [])]
        )
        for name, width, patches, overlaps in places:
            coefficients = by_series(read(name, strip.exists))
            yield Zone(name, "roof", coefficients, strip.depth, width, tuple(patches), tuple(overlaps))


def _from_the_edge(layout: Facing, depths: Mapping[str, Formula]) -> Iterator[ZoneStrip]:
    return layout.strips(depths, -layout.projection, d=layout.d_roof)


class FlatZoning(Zoning):
    """The zones of a flat roof, whose local coefficients depend on its edge."""

    signs_by_slope = None

    def global_zones(self, layout: Facing) -> Iterator[Zone]:
        """An upwind strip in suction, and the rest with either sign."""
        rows = {
            "roof_upwind": ("A", {"suction": overall.FLAT_UPWIND}),
            "roof_downwind": ("B", overall.FLAT_REST),
        }

        def read(strip: ZoneStrip) -> dict[str, Step]:
            (row, values), because = rows[strip.name], (self.form, strip.exists)
            scope = layout.scope.at(zone=strip.name)
            return {
                sign: scope.at(sign=sign).lookup("c_pe", value, overall.FLAT_ROOF, row, because)
                for sign, value in values.items()
            }

        return _global_strips(layout, _upwind_and_rest(layout, overall.FLAT_ROOF), read)

    def local_zones(self, layout: Facing) -> Iterator[Zone]:
        """Zones F to I, from the rows for the roof's edge."""
        kind, entry = (layout.edge.kind, layout.edge.entry) if layout.edge else (None, None)
        row = layout.edge_row

        def read(name: str, exists: Step) -> local.BySign:
            because = [step for step in (self.form, exists, kind, row) if step]
            edge = str(row.value) if row else "sharp"
            return local.flat_roof(layout.scope.at(zone=name), name, edge, entry, because)

        return local_strips(layout, _from_the_edge(layout, zones.FLAT_OR_ALONG["flat"]), read)

    def slope_names(self, theta: int) -> Mapping[str, str]:
        """It has no slopes."""
        return {}


class PitchedZoning(Zoning):
    """The zones of plane slopes between two gables. Its form selects the entries in `methods`."""

    @property
    @abstractmethod
    def slopes(self) -> Mapping[str, tuple[str, Formula]]:
        """With the wind across the ridge, the name and the depth of each global zone as a slope."""

    @property
    @abstractmethod
    def tables(self) -> Mapping[int, local_tables.RoofTable]:
        """The table of local coefficients for each direction."""

    @property
    @abstractmethod
    def gable_corners(self) -> tuple[str, str]:
        """With the wind along the ridge, the zones at y = 0 and at y = b of the upwind edge."""

    def global_zones(self, layout: Facing) -> Iterator[Zone]:
        """Each slope; or with the wind along the ridge, an upwind strip and the rest."""
        depths = {name: depth for name, (_, depth) in self.slopes.items()}
        if layout.theta == ALONG:
            table = overall.ALONG_THE_RIDGE[str(self.form.value)][0].branches[0].reference
            depths = _upwind_and_rest(layout, table)
        return _global_strips(layout, depths, partial(self._global_coefficients, layout))

    def _global_coefficients(self, layout: Facing, strip: ZoneStrip) -> dict[str, Step]:
        scope, upwind = layout.scope.at(zone=strip.name), strip.name == "roof_upwind"
        because = [self.form, strip.exists]
        if layout.theta == ALONG:
            rules = {"suction": overall.ALONG_THE_RIDGE[str(self.form.value)][0 if upwind else 1]}
        elif upwind:
            return windward_slope(scope, because)
        else:
            rules = {"suction": overall.LEEWARD_SLOPE}
        return {sign: scope.at(sign=sign).apply(rule, because=because) for sign, rule in rules.items()}

    def local_zones(self, layout: Facing) -> Iterator[Zone]:
        """Zones F to J, read from the direction's table at the roof's pitch."""
        table, form = self.tables[layout.theta], str(self.form.value)

        def read(name: str, exists: Step) -> local.BySign:
            scope = layout.scope.at(zone=name)
            return local.pitched_roof(scope, table, name, scope["pitch"], [self.form, exists])

        if layout.theta == ALONG:
            return local_strips(
                layout, _from_the_edge(layout, zones.FLAT_OR_ALONG[form]), read, self.gable_corners
            )
        return local_strips(layout, _from_the_edge(layout, zones.ACROSS[form]), read)

    def slope_names(self, theta: int) -> Mapping[str, str]:
        """The zones are slopes only with the wind across the ridge."""
        return {} if theta == ALONG else {zone: name for zone, (name, _) in self.slopes.items()}


class MonopitchZoning(PitchedZoning):
    """The zones of a mono-pitch roof. With the wind along the eaves, the high side is at y = 0."""

    slopes = MappingProxyType({"roof_upwind": ("slope", zones.WHOLE_DEPTH)})
    tables = local_tables.MONOPITCH
    gable_corners = ("Fa", "Fb")
    signs_by_slope = None


class DuopitchZoning(PitchedZoning):
    """The zones of a duo-pitch roof, or of a trough."""

    slopes = MappingProxyType(
        {
            "roof_upwind": ("slope_upwind", zones.HALF_DEPTH),
            "roof_downwind": ("slope_downwind", zones.HALF_DEPTH),
        }
    )
    tables = local_tables.DUOPITCH
    gable_corners = ("F", "F")
    signs_by_slope = zones.ROOFS["duopitch"]
