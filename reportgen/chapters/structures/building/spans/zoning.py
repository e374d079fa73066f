"""The zones of a roof of several spans. Slopes that have the same coefficients are one zone."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reportgen.chapters.structures.building.zones import Facing, Patch, Zone, by_series, global_wall_zones
from reportgen.chapters.structures.building.zoning import Zoning, local_strips, windward_slope
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.circolare2019 import local, local_tables, multispan, overall
from reportgen.methods.en1991 import zones
from reportgen.methods.loads import roof_geometry, statics
from reportgen.methods.loads.roof_symbols import SYMBOLS
from reportgen.trace import Scope, Step

Pattern = Literal["sawtooth", "ridges", "troughs"]
_SINGLE_SPAN = {**SYMBOLS, "c_pe_10": SYMBOLS["c_single_10"], "c_pe_1": SYMBOLS["c_single_1"]}


class SlopeGroup(NamedTuple):
    """The slopes that face one way in one stretch of the roof, or in all those from the third on."""

    name: str
    stretch: int
    """1, 2, or 3 for all the later ones."""
    rising: bool
    places: list[int]
    """How many slopes lie upwind of each."""


@dataclass(frozen=True)
class SpansZoning(Zoning):
    """Across the ridges, each slope with the factor of its stretch; along them, as one span."""

    single: Zoning
    pattern: Pattern
    count: Step
    signs_by_slope = None

    @property
    def spans(self) -> int:
        """The number of spans."""
        return round(self.count.number)

    def groups(self, theta: int) -> list[SlopeGroup]:
        """The groups of slopes from the windward side on, with the wind across the ridges."""
        if self.pattern == "sawtooth":
            slopes = [(n + 1, theta == 0) for n in range(self.spans)]
        else:
            eaves = self.pattern == "ridges"
            slopes = [((n + eaves) // 2 + 1, n % 2 != eaves) for n in range(2 * self.spans)]
        places: dict[tuple[int, bool], list[int]] = {}
        for n, (stretch, rising) in enumerate(slopes):
            places.setdefault((min(stretch, 3), rising), []).append(n)
        return [SlopeGroup(str(n), *key, own) for n, (key, own) in enumerate(places.items(), 4)]

    def _steep_name(self, theta: int) -> str:
        return str(4 + len(self.groups(theta)))

    def _patches(self, layout: Facing, group: SlopeGroup) -> tuple[Patch, ...]:
        count, d = self.spans * (1 if self.pattern == "sawtooth" else 2), layout.d.number
        return tuple(
            Patch.rectangle(d * (n / count), d * ((n + 1) / count), 0, layout.b.number) for n in group.places
        )

    def _factor(self, layout: Facing, group: SlopeGroup) -> Step:
        k, scope = multispan.FACTORS[self.pattern][group.stretch - 1], layout.scope.at(zone=group.name)
        row = f"{group.stretch}{'+' * (group.stretch == 3)}"
        return scope.lookup(SYMBOLS["k_span"], k, multispan.CLAUSE, row, [self.form, self.count])

    def _slope_scope(self, layout: Facing, group: SlopeGroup) -> Scope:
        """A scope whose alpha is the pitch for the tables, which is negative in any trough."""
        scope = layout.scope.at(zone=group.name)
        if self.pattern == "ridges" and group.stretch > 1:
            scope.let(alpha=layout.scope.at(part="troughs").apply(statics.FALLING))
        return scope

    def _global_zone(self, layout: Facing, group: SlopeGroup) -> Zone:
        scope, first = self._slope_scope(layout, group), group.stretch == 1
        into = SYMBOLS["c_pe" if first else "c_single"]
        behind = self.pattern == "sawtooth" and group.rising and not first
        if group.rising and self.pattern != "sawtooth" and group.places != [0]:
            single = {
                "suction": scope.at(sign="suction").apply(
                    overall.LEEWARD_SLOPE, into=into, because=[self.form]
                )
            }
        elif behind:
            signs = layout.scope.at(zone=self.groups(layout.theta)[0].name).choose(
                "signs", overall.SIGNS_ON_A_SLOPE, overall.SLOPE
            )
            rule, single = overall.WINDWARD_SLOPE["suction"], {}
            if signs.value == "both":
                single["suction"] = scope.at(sign="suction").apply(
                    rule, into=into, because=[self.form, signs]
                )
        else:
            single = windward_slope(scope, [self.form], into)
        c_pe, working = dict(single), list[Step]()
        if single and not first:
            working = [k := self._factor(layout, group), single["suction"]]
            c_pe = {
                "suction": scope.at(sign="suction").apply(multispan.SHELTERED, k_span=k, c_single=working[1])
            }
        if behind:
            here, value = scope.at(sign="pressure"), multispan.BEHIND_PRESSURE
            c_pe["pressure"] = here.lookup("c_pe", value, multispan.CLAUSE, "2+", [self.form, signs])
        depth, patches = scope.apply(roof_geometry.ONE_SLOPE), self._patches(layout, group)
        return Zone(group.name, "roof", {"c_pe": c_pe}, depth, patches=patches, working=tuple(working))

    def _steep_zone(self, layout: Facing, second: Zone) -> Zone:
        """The steep faces. Of the slopes at their feet, that of the `second` span has the most suction."""
        name, d = self._steep_name(layout.theta), layout.d.number
        walls = {zone.face: zone.coefficients["c_pe"] for zone in global_wall_zones(layout)}
        scope = layout.scope.at(zone=name)
        if layout.theta == 180:
            c_wall = walls["windward"]["pressure"]
            c_pe = {"pressure": scope.at(sign="pressure").apply(multispan.STEEP_WINDWARD, c_wall=c_wall)}
        else:
            c_pe = {
                sign: scope.at(sign=sign).apply(
                    multispan.STEEP_LEEWARD, c_wall=walls["leeward"]["suction"], c_slope=c
                )
                for sign, c in second.coefficients["c_pe"].items()
            }
        places = (d * (n / self.spans) for n in range(1, self.spans))
        return Zone(
            name,
            "roof",
            {"c_pe": c_pe},
            patches=tuple(Patch.rectangle(u, u, 0, layout.b.number) for u in places),
        )

    def global_zones(self, layout: Facing) -> Iterator[Zone]:
        """Each group of slopes, and then the steep faces of a sawtooth."""
        if layout.theta == ALONG:
            yield from self.single.global_zones(layout)
            return
        slopes = [self._global_zone(layout, group) for group in self.groups(layout.theta)]
        yield from slopes
        if self.pattern == "sawtooth":
            yield self._steep_zone(layout, slopes[1])

    def local_zones(self, layout: Facing) -> Iterator[Zone]:
        """All the zones of a single span on the first stretch, and H or I with its factor on the others."""
        if layout.theta == ALONG:
            yield from self.single.local_zones(layout)
            return
        for group in self.groups(layout.theta):
            trough = self.pattern == "troughs" or (self.pattern == "ridges" and group.stretch > 1)
            table = local_tables.DUOPITCH[0] if trough else local_tables.MONOPITCH[layout.theta]
            pitch = self._slope_scope(layout, group)["alpha" if trough else "pitch"]
            if group.stretch == 1:
                yield from self._first_zones(layout, group, table, pitch)
                continue
            letter = "I" if trough and group.rising else "H"
            name, k = f"{letter}{group.stretch}", self._factor(layout, group)
            scope = layout.scope.at(zone=name)
            single = local.pitched_roof(scope.renamed(_SINGLE_SPAN), table, letter, pitch, [self.form])
            sheltered = {}
            for sign, pair in single.items():
                here = scope.at(
                    {"k_span": k, "c_single_10": pair.c_pe_10, "c_single_1": pair.c_pe_1}, sign=sign
                )
                sheltered[sign] = local.Local(*here.work(*multispan.SHELTERED_LOCAL))
            patches = tuple(map(layout.to_the_edge, self._patches(layout, group)))
            working = (k, *(step for pair in single.values() for step in pair))
            yield Zone(name, "roof", by_series(sheltered), patches=patches, working=working)

    def _first_zones(
        self, layout: Facing, group: SlopeGroup, table: local_tables.RoofTable, pitch: Step
    ) -> Iterator[Zone]:
        """A strip and the rest of one slope: G and H from the windward edge, or J and I from a valley."""
        scope, run = layout.scope, layout.scope["slope_run"]
        edge, rest = zones.ACROSS["monopitch"].values()

        def read(name: str, exists: Step) -> local.BySign:
            return local.pitched_roof(scope.at(zone=name), table, name, pitch, [self.form, exists])

        if group.places == [0]:
            depth = scope.apply(roof_geometry.FIRST_RUN) if layout.overhang else run
            strips = layout.strips({"G": edge, "H": rest}, -layout.projection, d=depth)
        else:
            strips = layout.strips({"J": edge, "I": rest}, run.number, d=run)
        return local_strips(layout, strips, read)

    def slope_names(self, theta: int) -> Mapping[str, str]:
        """Across the ridges, which way the slopes of each zone face, and whether there are several."""
        if theta == ALONG:
            return {}
        names = {
            group.name: ("rising" if group.rising else "falling")
            + ("_slopes" if group.places[1:] else "_slope")
            for group in self.groups(theta)
        }
        return names | {self._steep_name(theta): "steep"}
