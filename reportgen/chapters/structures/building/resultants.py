"""The forces on a building's roof, the resultants at its base in each sign case, and friction."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.chapters.structures.building.overhangs import ZonePair, paired
from reportgen.chapters.structures.building.pressures import Inside, Loaded
from reportgen.chapters.structures.building.roof_parts import RoofPart
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.building.zones import Facing
from reportgen.methods.en1991 import zones
from reportgen.methods.loads import statics
from reportgen.methods.ntc2018 import actions
from reportgen.trace import Step


class LoadedPart(NamedTuple):
    """A part of the roof, with the pressures that load it from outside."""

    part: RoofPart
    pair: ZonePair | None
    """The zones above and below it, if it is an overhang."""

    @property
    def zone(self) -> Loaded:
        """The zone with its external pressures; or on an overhang, with the net ones."""
        return self.pair.net if self.pair else self.part.zone


def loaded_parts(layout: Facing, roof: Roof, loaded: Sequence[Loaded], c_d: Step) -> list[LoadedPart]:
    """Record the roof's parts, and the net global pressures of those that overhang."""
    walls = {zone.zone.face: zone for zone in loaded}
    parts = roof.parts(layout, [zone for zone in loaded if zone.zone.face == "roof"])
    return [LoadedPart(p, paired(layout, p.zone, walls[p.under], c_d) if p.under else None) for p in parts]


@dataclass(frozen=True)
class RoofForce:
    """The force on one part, for one sign. It has F_x if it slopes along the wind, and F_z unless upright."""

    zone: Loaded
    sign: str
    geometry: Mapping[str, Step]
    F_x: Step | None
    F_z: Step | None
    M: Step


def roof_forces(layout: Facing, parts: Sequence[LoadedPart]) -> list[RoofForce]:
    """Record the force on each part of the roof, and its moment about the centre of the base."""
    forces = []
    for one in parts:
        geometry = one.part.geometry
        for sign, case in one.zone.series[0].cases.items():
            here = layout.scope.at(geometry, zone=one.zone.zone.name, sign=sign)
            F_x = here.apply(statics.ROOF_DRAG, p_e=case.p_e) if "A_x" in geometry else None
            F_z = here.apply(statics.ROOF_LIFT, p_e=case.p_e) if "A_z" in geometry else None
            rule = statics.ROOF_MOMENT if F_x else statics.LEVEL_ROOF_MOMENT
            M = here.apply(rule if F_z else statics.UPRIGHT_FACE_MOMENT)
            forces.append(RoofForce(one.zone, sign, geometry, F_x, F_z, M))
    return forces


@dataclass(frozen=True)
class LoadCase:
    """The resultants for one sign of the roof zone that has two."""

    roof: Sequence[RoofForce]
    roof_drag: Step | None
    V: Step
    M: Step
    U_e: Step
    U: Mapping[str, Step]
    """By case of internal pressure."""
    F_y: Step | None


def load_cases(
    layout: Facing,
    roof: Roof,
    loaded: Sequence[Loaded],
    forces: Sequence[RoofForce],
    walls: statics.InternalForces,
    inside: Mapping[str, Inside],
) -> dict[str, LoadCase]:
    """Record the resultants at the base for each sign that the roof can take."""
    cases = {}
    for sign in max((force.zone.series[0].cases for force in forces), key=len):
        scope = layout.scope.at(sign=sign)
        acting = [force for force in forces if force.sign == sign or len(force.zone.series[0].cases) == 1]
        marks = [force.zone.label for force in acting]
        drags = {force.zone.label: force.F_x for force in acting if force.F_x}
        lifts = {force.zone.label: force.F_z for force in acting if force.F_z}
        drag = scope.total("F_x", list(drags.values()), list(drags)) if drags else None
        V = scope.total("base_shear", [walls.V, drag] if drag else [walls.V])
        M = scope.total("M", [walls.M, *(force.M for force in acting)], ["", *marks])
        U_e = scope.total("U_e", list(lifts.values()), list(lifts))
        U = {name: scope.at(inside=name).apply(statics.UPLIFT, p_i=case.p_i) for name, case in inside.items()}
        F_y = None
        if rule := roof.side_force(layout.theta):
            (p_2,) = (z.series[0].cases["suction"].p_e for z in loaded if z.zone.face == "side")
            F_y = scope.apply(rule, p_2=p_2)
        cases[sign] = LoadCase(acting, drag, V, M, U_e, U, F_y)
    return cases


@dataclass(frozen=True)
class Resultants:
    """The worst of the sign cases. V and M are from pressures alone."""

    V: Step
    M: Step
    M_min: Step
    """Lift on the downwind part of a low, deep roof can tip the building into the wind."""
    U_max: Step
    U_min: Step
    roof_drag: Step | None
    F_y: Step | None
    l_fr: Step
    A_fr: Step
    F_fr: Step
    V_tot: Step
    M_tot: Step


def governing(layout: Facing, roof: Roof, cases: Sequence[LoadCase]) -> Resultants:
    """Record the worst resultants of these cases, and then add friction."""
    scope = layout.scope
    V = scope.greatest("base_shear", [case.V for case in cases])
    M = scope.greatest("M", [case.M for case in cases])
    uplifts = [U for case in cases for U in case.U.values()]
    drags, sideways = [c.roof_drag for c in cases if c.roof_drag], [c.F_y for c in cases if c.F_y]
    l_fr, A_fr, F_fr = scope.work(
        zones.FRICTION_LENGTH, roof.friction_area(layout.theta), actions.FRICTION_FORCE
    )
    return Resultants(
        V=V,
        M=M,
        M_min=scope.least("M_min", [case.M for case in cases]),
        U_max=scope.greatest("U_max", uplifts),
        U_min=scope.least("U_min", uplifts),
        roof_drag=scope.greatest("F_x", drags) if drags else None,
        F_y=scope.largest_size("F_y_max", sideways) if sideways else None,
        l_fr=l_fr,
        A_fr=A_fr,
        F_fr=F_fr,
        V_tot=scope.apply(statics.SHEAR_WITH_FRICTION),
        M_tot=scope.apply(statics.MOMENT_WITH_FRICTION),
    )


class SurfaceFriction(NamedTuple):
    """The length along the wind and the area that take friction, and its force."""

    length: Step
    A: Step
    F: Step


def whole_friction(layout: Facing, roof: Roof) -> SurfaceFriction:
    """Record the friction on all of the roof and the side walls, since NTC states no reduced area."""
    area = roof.friction_area(layout.theta).cited(statics.STATICS)
    A = layout.scope.apply(area, into="A_fr_all", l_fr=layout.d)
    return SurfaceFriction(layout.d, A, layout.scope.apply(actions.FRICTION_FORCE, into="F_fr_all", A_fr=A))
