"""The faces of a hipped roof as its global zones, and its local zones as polygons."""

from collections.abc import Iterator, Mapping

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building.polygons import Outline, left_of
from reportgen.chapters.structures.building.zones import Face, Facing, Patch, Zone, by_series
from reportgen.chapters.structures.building.zoning import Zoning, windward_slope
from reportgen.chapters.structures.shared.decisions import decide_extent
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.methods.circolare2019 import hipped, local, local_tables, overall
from reportgen.methods.en1991 import zones
from reportgen.methods.loads import roof_geometry
from reportgen.methods.loads.roof_symbols import SYMBOLS
from reportgen.trace import Step
from reportgen.trace.residue import same

ZONE_NAMES: Mapping[Face, str] = {"windward": "roof_upwind", "leeward": "roof_downwind", "side": "roof_sides"}
"""The global zone of the faces that stand on each wall."""


def face_sizes(layout: Facing) -> tuple[Step, Step]:
    """Record the depth in plan of the windward face, and the width of each side face."""
    along = layout.theta == ALONG
    depth = layout.scope.at(zone="roof_upwind").apply(roof_geometry.FACE_DEPTH[along])
    return depth, layout.scope.apply(roof_geometry.SIDE_WIDTH[along])


def hipped_faces(layout: Facing, size: float = 0) -> dict[Face, list[Outline]]:
    """The faces in (u, y), by the wall that they stand on, with an overhang of this size."""
    b, d = layout.b.number, layout.d.number
    r_u, r_v = (step.number for step in face_sizes(layout))
    us = (d / 2, d / 2) if same(2 * r_u, d) else (r_u, d - r_u)
    ys = (b / 2, b / 2) if same(2 * r_v, b) else (r_v, b - r_v)
    eaves, top = polygons.rectangle((-size, d + size), (-size, b + size)), polygons.rectangle(us, ys)
    near, leeward, far, windward = (
        tuple(dict.fromkeys((*edge, *ridge[::-1])))
        for edge, ridge in zip(polygons.sides(eaves), polygons.sides(top), strict=True)
    )
    return {"windward": [windward], "leeward": [leeward], "side": [near, far]}


def _local_outlines(
    layout: Facing, strip: float, corner: float, reach: float | None
) -> dict[str, list[Outline]]:
    """The local zones but K, with the whole of the leeward face behind J as I. N lies beyond any `reach`."""
    b, size = layout.b.number, layout.projection
    faces = hipped_faces(layout, size)
    (windward,), (leeward,), (side, _) = faces["windward"], faces["leeward"], faces["side"]

    def before(outline: Outline, u: float) -> Outline:
        return left_of(outline, (u - size, 0), (u - size, 1))

    def behind(outline: Outline, u: float) -> Outline:
        return left_of(outline, (u - size, 1), (u - size, 0))

    def below(outline: Outline, y: float) -> Outline:
        return left_of(outline, (1, y), (0, y))

    def both(outline: Outline) -> list[Outline]:
        return [outline, tuple((u, b - y) for u, y in reversed(outline))]

    # Each face runs anticlockwise from its eaves, so its last side is a hip, with the face on its left.
    eaves, inner = before(windward, strip), (corner - size, b + size - corner)
    rest = left_of(side, side[-1], side[0], strip)
    return {
        "F": both(below(eaves, inner[0])),
        "G": [left_of(below(eaves, inner[1]), (0, inner[0]), (1, inner[0]))],
        "H": [behind(windward, strip)],
        "I": [left_of(left_of(leeward, leeward[-1], leeward[0], strip), leeward[1], leeward[2], strip)],
        "J": both(left_of(below(leeward, b / 2), leeward[0], leeward[-1], -strip)),
        "L": both(left_of(side, side[0], side[-1], -strip)),
        "M": both(before(rest, reach) if reach else rest),
        "N": both(behind(rest, reach)) if reach else [],
    }


class HippedZoning(Zoning):
    """The zones of a hipped roof. A pyramid has no ridge, and so has neither K nor N."""

    signs_by_slope = None

    def global_zones(self, layout: Facing) -> Iterator[Zone]:
        """The windward face, the leeward one, and the two at the sides together."""
        depth, _ = face_sizes(layout)
        for face, outlines in hipped_faces(layout).items():
            scope, working = layout.scope.at(zone=ZONE_NAMES[face]), list[Step]()
            here = scope.at(sign="suction")
            if face == "windward":
                c_pe = windward_slope(scope, [self.form])
            elif face == "leeward":
                c_pe = {"suction": here.apply(overall.LEEWARD_SLOPE, because=[self.form])}
            else:
                table = hipped.SIDE_FACES, hipped.SIDE_TABLE
                if scope["end_pitch"].formula is roof_geometry.EQUAL_PITCHES:
                    c = here.read("c_pe", table[0], scope["pitch"], table[1], because=[self.form])
                else:
                    sides = {
                        name: here.read(SYMBOLS[name], table[0], scope[pitch], table[1])
                        for name, pitch in (("c_side_0", "pitch"), ("c_side_90", "end_pitch"))
                    }
                    working, c = (
                        list(sides.values()),
                        here.apply(hipped.WORSE_SIDE, sides, because=[self.form]),
                    )
                c_pe = {"suction": c}
            yield Zone(
                ZONE_NAMES[face],
                "roof",
                {"c_pe": c_pe},
                None if face == "side" else depth,
                patches=tuple(map(Patch, outlines)),
                working=tuple(working),
            )

    def local_zones(self, layout: Facing) -> Iterator[Zone]:
        """Zones F to N, all read at the pitch of the windward face."""
        scope, pitch = layout.scope, layout.shape.pitch_for(layout.theta)
        assert pitch
        ridge = not scope["pyramid"].value
        strip, corner = (
            scope.at(zone="G").apply(zones.HIP_STRIP),
            scope.at(zone="F").apply(zones.CORNER_WIDTH),
        )
        widths = {"F": corner, "G": scope.at(zone="G").apply(zones.MIDDLE_WIDTH, b=layout.b_roof)}
        depths, overlaps = dict.fromkeys("FGJKL", strip), {}
        if ridge and layout.theta == ALONG:
            depths["M"] = scope.at(zone="M").apply(zones.SIDE_FACE_REACH)
        outlines = _local_outlines(
            layout, strip.number, corner.number, depths["M"].number if "M" in depths else None
        )
        if ridge and layout.theta != ALONG:
            (rest,), u = outlines["I"], layout.d.number / 2 + strip.number
            outlines["I"], outlines["K"] = [left_of(rest, (u, 1), (u, 0))], [left_of(rest, (u, 0), (u, 1))]
            overlaps["K"] = [left_of(outline, (u, 0), (u, 1)) for outline in outlines["J"]]
        sizes = dict(zip(("r_u", "r_v"), face_sizes(layout), strict=True))
        sizes |= {"b": layout.b_roof, "d": layout.d_roof, "e": layout.e}
        for name, own in outlines.items():
            if not own:
                continue
            here = scope.at(zone=name)
            patches, others = (tuple(map(Patch, filter(None, o))) for o in (own, overlaps.get(name, ())))
            area = sum(patch.area for patch in (*patches, *others))
            A = here.procedure(
                SYMBOLS["zone_area"], area, "zone_area", zones.HIPPED_IN_PLAN, None, (), **sizes
            )
            if (exists := decide_extent(here, A)).value:
                because = [self.form, scope["pyramid"], exists]
                coefficients = by_series(local.pitched_roof(here, local_tables.HIPPED, name, pitch, because))
                yield Zone(name, "roof", coefficients, depths.get(name), widths.get(name), patches, others)

    def slope_names(self, theta: int) -> Mapping[str, str]:
        """Every zone is one face or two."""
        return {
            "roof_upwind": "slope_upwind",
            "roof_downwind": "slope_downwind",
            "roof_sides": "slopes_beside",
        }
