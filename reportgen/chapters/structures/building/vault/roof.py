"""A barrel vault: its outline, its arcs and their coefficients."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Self

from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.keys.roofs import VaultRoof
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart, Stretch, prism_parts
from reportgen.chapters.structures.building.roofs import PlanLine, Roof, RoofText, height_behind, two_strips
from reportgen.chapters.structures.building.zones import Facing, Zone
from reportgen.chapters.structures.building.zoning import FlatZoning, Zoning
from reportgen.chapters.structures.shared.outline import ALONG, Corner, Shape, record_input, record_plan
from reportgen.methods.circolare2019 import vaults
from reportgen.methods.en1991.zones import FRICTION_AREA
from reportgen.methods.loads import roof_geometry
from reportgen.methods.loads.roof_symbols import SYMBOLS
from reportgen.trace import Formula, Scope, Step

_ROOF_CHORDS = 16
"""A uniform pressure gives the same resultant on a chord as on its arc, so a few are exact."""
_WALL_CHORDS = 128
"""With so many, the polygon of an end wall lacks at most 0.01 % of the true area."""
_ARCS = {
    "arc_upwind": roof_geometry.OUTER_ARC,
    "arc_crown": roof_geometry.MIDDLE_ARCS,
    "arc_downwind": roof_geometry.OUTER_ARC,
}


@dataclass(frozen=True)
class VaultShape(Shape):
    """A circular arc across the width, which springs from the eaves."""

    rise: Step
    radius: Step
    half_angle: Step
    arc_length: Step
    rise_ratio: Step
    level = False
    directions = (0, ALONG)
    line_in_plan = None

    def _arc(self, chords: int) -> list[Corner]:
        R, W, beta = self.radius.number, self.width.number, math.radians(self.half_angle.number)
        angles = (beta * (2 * n / chords - 1) for n in range(1, chords))
        inner = ((W / 2 + R * math.sin(a), self.h.number - 2 * R * math.sin(a / 2) ** 2) for a in angles)
        return [(0, self.height.number), *inner, (W, self.height.number)]

    def profile(self, theta: int, d: float) -> list[Corner]:
        """Chords of the arc; or with the wind along the axis, the eaves."""
        return (
            [(0, self.height.number), (d, self.height.number)] if theta == ALONG else self._arc(_ROOF_CHORDS)
        )

    def gable_outline(self) -> list[Corner]:
        """The arc in many short chords."""
        return self._arc(_WALL_CHORDS)

    def wall_top(self, theta: int, face: str) -> Step:
        """Only the end walls reach the crown."""
        return self.h if theta == ALONG else self.height


class VaultZoning(Zoning):
    """Across the axis, the arcs of a vault; along it, the strips of a flat roof. It has no local zones."""

    signs_by_slope = None

    def global_zones(self, layout: Facing) -> Iterator[Zone]:
        """The windward quarter of the arc, its middle half, and the leeward quarter."""
        if layout.theta == ALONG:
            yield from FlatZoning(self.form).global_zones(layout)
            return
        rules = {"arc_crown": vaults.ARC_B, "arc_downwind": vaults.ARC_C}
        for strip in layout.strips(_ARCS):
            scope, because, working = (
                layout.scope.at(zone=strip.name),
                [self.form, strip.exists],
                list[Step](),
            )
            if strip.name in rules:
                c_pe = {"suction": scope.at(sign="suction").apply(rules[strip.name], because=because)}
            else:
                because.append(signs := scope.choose(SYMBOLS["arc_signs"], vaults.SIGNS, vaults.CLAUSE))
                working, c_pe = scope.work(vaults.SPRINGING_RATIO, vaults.ON_THE_GROUND), {}
                for sign, rule in vaults.ON_HIGH_WALLS.items():
                    if signs.value in (sign, "both"):
                        here = scope.at(sign=sign)
                        working.append(here.apply(rule, because=because))
                        c_pe[sign] = here.apply(vaults.ARC_A)
            patches = (strip.patch(0, layout.b.number),)
            yield Zone(
                strip.name, "roof", {"c_pe": c_pe}, strip.depth, patches=patches, working=tuple(working)
            )

    def local_zones(self, layout: Facing) -> Iterator[Zone]:
        """None: the code has no values for small areas of a vault."""
        yield from ()

    def slope_names(self, theta: int) -> Mapping[str, str]:
        """The arcs have names of their own."""
        return {}


class Vault(Roof):
    """A barrel vault with its axis along the length."""

    shape: VaultShape

    @classmethod
    def record(cls, scope: Scope, building: Building, given: VaultRoof) -> Self:
        """Record the arc, and whether it is so shallow that it counts as flat."""
        plan, rise = record_plan(scope, building), record_input(scope, "rise", given.rise)
        h = scope.apply(roof_geometry.VAULT_TOP, because=[scope["roof"]])
        R, beta, arc, ratio = scope.work(*roof_geometry.ARC, vaults.RISE_RATIO)
        shape = VaultShape(*plan, None, h, scope["height"], rise, R, beta, arc, ratio, span=scope["width"])
        form = scope.choose("form", vaults.FORMS, vaults.CLAUSE)
        return cls(shape, FlatZoning(form) if form.value == "flat" else VaultZoning(form))

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """The three arcs; or along the axis, or if the vault counts as flat, two strips."""
        if layout.theta == ALONG:
            return two_strips(layout, zones, [])
        eaves, depth = self.shape.height, zones[0].zone.depth
        joint = height_behind(layout, zones[0], roof_geometry.ARC_HEIGHT, eaves)
        if isinstance(self.zoning, FlatZoning):
            return two_strips(layout, zones, [eaves, joint, eaves])
        assert depth
        ends = pairwise(
            [layout.origin, depth, layout.scope.apply(roof_geometry.LAST_JOINT, l_4=depth), layout.d]
        )
        levels = pairwise([eaves, joint, joint, eaves])
        return prism_parts(layout, [Stretch(zone, *next(ends), next(levels)) for zone in zones])

    def own_height(self) -> tuple[Formula, dict[str, Step]]:
        """Half way up the arc."""
        return vaults.HALF_WAY_UP, {}

    def gable(self, theta: int, whole: bool) -> Sequence[Formula]:
        """The end walls are segments of a circle."""
        if theta != ALONG:
            return ()
        return roof_geometry.WHOLE_SEGMENT if whole else roof_geometry.PART_OF_A_SEGMENT

    def side_force(self, theta: int) -> None:
        """None, since the roof is symmetric about either direction of the wind."""

    def friction_area(self, theta: int) -> Formula:
        """Along the axis, the true section; across it, a box."""
        return FRICTION_AREA["vault" if theta == ALONG else "box"]

    def ridges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None, since no two slopes meet."""
        return []

    def high_edges(self, theta: int, b: float, d: float) -> list[PlanLine]:
        """None, since no slope rises to an edge."""
        return []

    def heading(self, theta: int) -> str:
        """Across or along the axis."""
        return {0: "vault_across", ALONG: "vault_along"}[theta]

    def description(self) -> Mapping[str, Step]:
        """Its rise."""
        return {"rise": self.shape.rise}

    @property
    def text(self) -> RoofText:
        """Its arc, how that is divided, and that its fixings are not assessed unless it counts as flat."""
        sizes = self.shape.radius, self.shape.half_angle, self.shape.arc_length, self.shape.rise_ratio
        if isinstance(self.zoning, FlatZoning):
            return RoofText(sizes, [("shallow_vault", vaults.CLAUSE)])
        return RoofText(sizes, [("vault", vaults.CLAUSE)], not_assessed=["vault_fixings"])
