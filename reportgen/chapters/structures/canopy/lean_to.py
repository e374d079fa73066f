"""A canopy fixed to a wall: its pressures by zone, and the forces and moments that it puts on the wall."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.canopy.keys import Canopy
from reportgen.chapters.structures.canopy.roofs import CanopyRoof, record_roof
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.decisions import decide_extent
from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Piece,
    Resultant,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.outline import ALONG, Shape
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wind import Friction, ReferenceHeight, friction_of, reference_height
from reportgen.methods.circolare2019.canopies import MID_HEIGHT
from reportgen.methods.loads import applied
from reportgen.methods.loads.attached_symbols import SYMBOLS
from reportgen.methods.nen1991 import lean_to
from reportgen.methods.ntc2018.actions import FRICTION_FORCE, WALL_PRESSURE
from reportgen.trace import Scope, Step

Steps = Mapping[str, Step]


@dataclass(frozen=True)
class LeanToCase:
    """The downward or the upward load. Its steps go by their names in `methods.nen1991.lean_to`."""

    whole: Steps
    zones: Mapping[str, Steps]


@dataclass(frozen=True)
class LeanToLoads:
    """A lean-to canopy's zones, its two load cases, and the friction that goes with either."""

    roof: CanopyRoof
    building_height: Step
    top: ReferenceHeight
    factor: dynamics.DynamicFactor
    lengths: Steps
    """Along the wall: of each of the two zones A, and of B if they leave room for it."""
    cases: Mapping[str, LeanToCase]
    """By sign: ``down`` and ``up``."""
    friction: Friction
    A_fr: Step
    F_fr: Step
    T_wall: Step
    V: Step
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The vertical force and the moment on the wall, downwards and upwards."""
        return [case.whole[name] for case in self.cases.values() for name in ("V_wall", "M_wall")]


def _case(scope: Scope, shape: Shape, sign: str, zones: Mapping[str, Sequence[Step]]) -> LeanToCase:
    """`zones` has the decisions on which each zone rests."""
    sloping = scope["sloping"]
    # A lower canopy is pressed down more and a higher one lifts more, so a slope takes its worse edge.
    level = shape.h if sign == "up" and sloping.value else shape.height
    scope = scope.at(sign=sign)
    scope.apply(lean_to.HEIGHT_SHARE, because=[sloping], height=level)
    if sign == "up":
        scope.apply(lean_to.REACH_RATIO, because=[sloping], height=level)
    by_zone = {}
    for zone, because in zones.items():
        here = scope.at(zone=zone)
        here.apply(WALL_PRESSURE, c_net=lean_to.net_coefficient(here, zone, sign, *because))
        here.work(lean_to.LINE_SHEAR, lean_to.ZONE_FORCE[zone])
        here.apply(lean_to.LINE_MOMENT[bool(sloping.value)], because=[sloping])
        if sloping.value:
            here.apply(lean_to.LINE_PULL, because=[sloping])
        by_zone[zone] = here.own
    scope.total("V_wall", [steps["F"] for steps in by_zone.values()], list(by_zone))
    scope.apply(lean_to.MOMENT[bool(sloping.value)], because=[sloping])
    scope.work(lean_to.PULL, *lean_to.PROPPED, lean_to.LIFT, *lean_to.TOWARDS_THE_WALL)
    return LeanToCase(scope.own, by_zone)


def _pressures(scope: Scope, shape: Shape, case: LeanToCase) -> Iterator[AppliedLoad]:
    """The wall is the plane X = width, and the zones follow one another along Y."""
    origin, near, far = scope["origin"], scope["strip_width"], scope["Y"]
    X = AxisSpan(origin, shape.width)
    Z = AxisSpan.at(shape.height) if shape.level else AxisSpan(shape.height, shape.h)
    pitch = math.radians(scope["pitch"].number)
    for zone, Y in (("A", (origin, near)), ("B", (near, far)), ("A", (far, shape.length))):
        if zone in case.zones:
            corners = tuple(
                (X[i].number, Y[j].number, Z[i].number) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))
            )
            piece = Piece(corners, (math.sin(pitch), 0, -math.cos(pitch)))
            on, p = Phrase("at.zone", {"n": zone}), case.zones[zone]["p_net"]
            yield AppliedLoad(on, Sense.DOWN_ONTO_SLOPE, p, (X, AxisSpan(*Y), Z), (piece,))


def _named_cases(scope: Scope, shape: Shape, cases: Mapping[str, LeanToCase]) -> list[NamedCase]:
    _, X_c, Y_c, _, M_X = scope.work(
        applied.ORIGIN, applied.MID_WIDTH, applied.MID_LENGTH, lean_to.FAR_END, lean_to.FRICTION_MOMENT
    )
    centre = map(AxisSpan.at, (X_c, Y_c, scope["Z_c"]))
    friction = AppliedLoad.along_axis(Phrase("on.friction"), Sense.PLUS_Y, scope["F_fr"], *centre)
    named = list[NamedCase]()
    for sign, case in cases.items():
        resultants: dict[Resultant, Step] = {"R_Y": scope["F_fr"], "R_Z": case.whole["F_z"], "M_X": M_X}
        if not shape.level:
            resultants |= {"R_X": case.whole["F_x"], "M_Y": case.whole["M_Y"]}
        named.append(
            NamedCase(
                name=case_name(named),
                theta=ALONG,
                description=[Phrase(f"at.sign.{sign}")],
                loads=[*_pressures(scope, shape, case), friction],
                centre=(X_c.number, Y_c.number, 0),
                resultants=resultants,
                symmetry=Symmetry.MIRROR_Y,
            )
        )
    return named


def record_lean_to(scope: Scope, site: SiteWind, structure: Canopy) -> LeanToLoads:
    """Record the downward and the upward load on a canopy that is `attached_to` a building."""
    assert structure.attached_to
    scope = with_symbols(scope, SYMBOLS)
    roof = record_roof(scope, structure)
    scope.choose("sloping", lean_to.SLOPING, lean_to.OUR_RULE)
    building_height = scope.input("building_height", structure.attached_to.height)
    top = reference_height(scope, site, lean_to.REFERENCE_HEIGHT)
    factor = dynamics.given_factor(scope, structure)
    end = scope.at(zone="A").apply(lean_to.END_ZONE)
    middle = scope.at(zone="B").apply(lean_to.MIDDLE_ZONE, strip_width=end)
    scope.let(q_p=top.q_p, strip_width=end, l_zone=middle)
    lengths, zones = {"A": end}, {"A": list[Step]()}
    if (exists := decide_extent(scope.at(zone="B"), middle)).value:
        lengths["B"], zones["B"] = middle, [exists]
    scope.apply(MID_HEIGHT, into="Z_c", z_1=roof.shape.height, z_2=roof.shape.h)
    cases = {sign: _case(scope, roof.shape, sign, zones) for sign in ("down", "up")}
    friction = friction_of(scope, structure.surface, top.q_p)
    A_fr, F_fr, T_wall = scope.work(lean_to.FRICTION_AREA, FRICTION_FORCE, lean_to.FRICTION_TORQUE)
    V = scope.largest_size("base_shear", [case.whole["F_x"] for case in cases.values()])
    named = _named_cases(scope, roof.shape, cases)
    return LeanToLoads(
        roof, building_height, top, factor, lengths, cases, friction, A_fr, F_fr, T_wall, V, named
    )
