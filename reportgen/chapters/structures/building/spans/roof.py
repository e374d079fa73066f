"""Roofs of several equal spans side by side: a sawtooth, and a row of ridges or of troughs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Self

from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.keys.roofs import DuopitchRoof, MonopitchRoof
from reportgen.chapters.structures.building.plane.roof import Duopitch, Monopitch
from reportgen.chapters.structures.building.pressures import Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart, Stretch, prism_parts
from reportgen.chapters.structures.building.roofs import Roof, RoofText
from reportgen.chapters.structures.building.spans.zoning import Pattern, SpansZoning
from reportgen.chapters.structures.building.zones import Facing
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.circolare2019 import multispan
from reportgen.methods.en1991.zones import FRICTION_AREA
from reportgen.methods.loads import roof_geometry
from reportgen.trace import Formula, Scope, Step

_LOCAL_RULES = ("spans_local", multispan.LOCAL), ("spans_zones", multispan.SPAN_CORNER.reference)


def _zoning(scope: Scope, single: Roof, pattern: Pattern) -> SpansZoning:
    scope.apply(roof_geometry.SLOPE_RUN[str(single.shape.roof.value)])
    return SpansZoning(single.zoning.form, single.zoning, pattern, scope["spans"])


def _parts(layout: Facing, zoning: SpansZoning, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
    """The groups of slopes, and any steep faces, with the wind across the ridges."""
    shape, groups = layout.shape, zoning.groups(layout.theta)
    slopes = sum(len(group.places) for group in groups)

    def after(count: int) -> Step:
        if count in (0, slopes):
            return layout.d if count else layout.origin
        return layout.scope.at(slope=count).apply(roof_geometry.after_slopes(count))

    up, down = (shape.h_0, shape.h), (shape.h, shape.h_0)
    stretches = [
        Stretch(zone, after(group.places[0]), after(group.places[-1] + 1), up if group.rising else down)
        for zone, group in zip(zones, groups, strict=False)
    ]
    for steep in zones[len(groups) :]:
        stretches.append(Stretch(steep, after(1), after(slopes - 1), down if groups[0].rising else up))
    return prism_parts(layout, stretches)


class Sawtooth(Monopitch):
    """Equal slopes one behind another, with an upright face between any two."""

    zoning: SpansZoning
    many_zones = True

    @classmethod
    def record(cls, scope: Scope, building: Building, given: MonopitchRoof) -> Self:
        """Record the outline, and the depth of one slope."""
        single = super().record(scope, building, given)
        return replace(single, zoning=_zoning(scope, single, "sawtooth"))

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """Across the ridges, the slopes and the steep faces; along them, two strips."""
        return super().parts(layout, zones) if layout.theta == ALONG else _parts(layout, self.zoning, zones)

    def side_force(self, theta: int) -> Formula | None:
        """With the wind along the ridges, the slopes and all the upright faces pull sideways."""
        return roof_geometry.SAWTOOTH_SIDE_FORCE if theta == ALONG else None

    def friction_area(self, theta: int) -> Formula:
        """Along the ridges, the true section; across them, a box."""
        return FRICTION_AREA["sawtooth" if theta == ALONG else "box"]

    def description(self) -> Mapping[str, Step]:
        """Its pitch, and the number of its spans."""
        return {**super().description(), "spans": self.zoning.count}

    @property
    def name(self) -> str:
        """A sawtooth."""
        return "sawtooth"

    @property
    def text(self) -> RoofText:
        """The factors of its spans, and how its steep faces are loaded."""
        rules = ("sawtooth", multispan.CLAUSE), ("steep_faces", multispan.OUR_RULES)
        return RoofText((), rules, _LOCAL_RULES, ["steep_faces"])


class DuopitchSpans(Duopitch):
    """Equal duo-pitch spans side by side, with eaves at the two sides or with high edges there."""

    zoning: SpansZoning
    many_zones = True

    @classmethod
    def record(cls, scope: Scope, building: Building, given: DuopitchRoof) -> Self:
        """Record the outline, and the depth of one slope."""
        single = super().record(scope, building, given)
        return replace(
            single, zoning=_zoning(scope, single, "troughs" if scope["trough"].value else "ridges")
        )

    def parts(self, layout: Facing, zones: Sequence[Loaded]) -> Iterable[RoofPart]:
        """Across the ridges, the slopes; along them, two strips."""
        return super().parts(layout, zones) if layout.theta == ALONG else _parts(layout, self.zoning, zones)

    def description(self) -> Mapping[str, Step]:
        """Its pitch, and the number of its spans."""
        return {**super().description(), "spans": self.zoning.count}

    @property
    def name(self) -> str:
        """Several duo-pitch spans."""
        return "duopitch_spans"

    @property
    def text(self) -> RoofText:
        """The factors of its stretches."""
        return RoofText((), [(self.zoning.pattern, multispan.CLAUSE)], _LOCAL_RULES)
