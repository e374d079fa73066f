"""The net pressures on a roof's overhangs: a zone of the roof on top, and one of the wall underneath."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.chapters.structures.building import polygons
from reportgen.chapters.structures.building.pressures import Loaded, PressureSeries, SignCase
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.building.zones import Facing, Zone, pair_name
from reportgen.methods.en1991 import overhangs
from reportgen.trace import Step


class ZonePair(NamedTuple):
    """A part of an overhang that has one zone of the roof above and one of a wall below."""

    top: Loaded
    wall: Loaded
    net: Loaded
    """Its coefficients are c_p_net, and its pressures are net and positive downwards."""


def paired(layout: Facing, top: Loaded, wall: Loaded, c_d: Step | None = None) -> ZonePair:
    """Record the net pressures, in each sign and on each area. Global ones take the dynamic factor `c_d`."""
    assert layout.overhang
    name, every = pair_name(top.label, wall.zone.label), []
    rule = overhangs.GLOBAL_PRESSURE if c_d else overhangs.LOCAL_PRESSURE
    for above, below in zip(top.series, wall.series, strict=True):
        scope, cases = layout.scope.at({"c_d": c_d} if c_d else {}, zone=name, **above.size), {}
        (underside,) = below.cases.values()
        for sign, case in above.cases.items():
            here, operands = scope.at(sign=sign), {"c_above": case.c, "c_below": underside.c}
            c = here.apply(overhangs.NET_COEFFICIENT, operands, because=[layout.overhang.size])
            cases[sign] = SignCase(c, here.apply(rule, q_p=top.level.q_p), {})
        net = [case.p_e for case in cases.values()]
        every.append(PressureSeries(cases, scope.greatest("p_max", net), scope.least("p_min", net)))
    return ZonePair(top, wall, Loaded(Zone(name, "roof", {}), False, top.level, every))


def _below(layout: Facing, roof: Roof, wall: Zone) -> list[polygons.Outline]:
    """Where an overhang has this wall zone underneath. Those at the ends of a side run on to the edge."""
    soffits = roof.soffits(layout)[wall.face]
    if wall.face != "side":
        return soffits
    (patch,), size = wall.patches, layout.projection
    strip = polygons.rectangle(layout.to_the_edge(patch).along, (-size, layout.b.number + size))
    return [polygons.common(soffit, strip) for soffit in soffits]


def local_pairs(layout: Facing, roof: Roof, local: Sequence[Loaded]) -> Iterator[ZonePair]:
    """Record the net pressures wherever a local zone of the roof lies over one of a wall."""
    walls = {zone.zone.name: zone for zone in local if zone.zone.face != "roof"}
    for wall in walls.values():
        below = _below(layout, roof, wall.zone)
        for top in (zone for zone in local if zone.zone.face == "roof"):
            if any(polygons.common(patch.corners, soffit) for patch in top.zone.reach for soffit in below):
                yield paired(layout, top, wall)
