"""External, internal and net pressures on a building's zones, in every sign case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.chapters.structures.building.zones import Facing, Zone
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.wind import ReferenceHeight
from reportgen.methods.circolare2019 import internal, local
from reportgen.methods.ntc2018 import actions
from reportgen.trace import At, Scope, Step

_TABULATED = {"c_pe_10": (10, "p_e_10"), "c_pe_1": (1, "p_e_1")}


@dataclass(frozen=True)
class Inside:
    """One case of internal pressure."""

    c_pi: Step
    p_i: Step


class OpenFace(NamedTuple):
    """A wall with a dominant opening."""

    face: Step
    ratio: Step
    k_i: Step
    """The share of that face's coefficient that passes inside."""


@dataclass(frozen=True)
class SignCase:
    """A zone's coefficient of one sign, with its external and net pressures."""

    c: Step
    p_e: Step
    net: Mapping[str, Step]
    """By case of internal pressure."""


@dataclass(frozen=True)
class PressureSeries:
    """One series of coefficients on one zone."""

    cases: Mapping[str, SignCase]
    p_max: Step
    p_min: Step

    def acting(self, sign: str) -> SignCase:
        """Its case of this sign; or its only one, which acts with either."""
        return self.cases.get(sign) or next(iter(self.cases.values()))

    @property
    def size(self) -> At:
        """The coordinate that tells its loaded area, if it is local."""
        return {key: value for key, value in self.p_min.at.items() if key in ("area", "element")}


@dataclass(frozen=True)
class Loaded:
    """A zone with its pressures at one reference height."""

    zone: Zone
    lower: bool
    """Whether this is the part of a tall building's windward wall that lies below z = b."""
    level: ReferenceHeight
    series: Sequence[PressureSeries]
    """The global one; or 10 m², 1 m² and each further loaded area."""

    @property
    def label(self) -> str:
        """The zone's label, with a prime for the lower part of a wall."""
        return self.zone.label + "′" * self.lower


def closed_inside(scope: Scope, q_p: Step) -> dict[str, Inside]:
    """Record both cases of internal pressure in a building with no dominant opening."""

    def case(name: str, value: float) -> Inside:
        here = scope.at(inside=name)
        return _inside(here, here.lookup("c_pi", value, internal.CLAUSE, name), q_p)

    return {name: case(name, value) for name, value in internal.UNIFORM_POROSITY.items()}


def _inside(scope: Scope, c_pi: Step, q_p: Step) -> Inside:
    return Inside(c_pi, scope.apply(actions.INTERNAL_PRESSURE, q_p=q_p, c_pi=c_pi))


def open_inside(layout: Facing, walls: Sequence[Zone], opening: OpenFace, q_p: Step) -> dict[str, Inside]:
    """The opening on each wall that it can be for this direction. A direction stands for its opposite too,
    except across a mono-pitch roof."""
    (face, _, k_i), positions = opening, ["windward", "leeward"]
    if (face.value == "end") != (layout.theta == ALONG):
        positions = ["side"]
    elif layout.theta != ALONG and 180 in layout.shape.directions:
        positions = ["windward" if (face.value == "front") == (layout.theta == 0) else "leeward"]
    found = {}
    for zone in walls:
        if zone.face in positions:
            (c_pe,) = zone.coefficients["c_pe"].values()
            here = layout.scope.at(inside=f"open_{zone.face}")
            c_pi = here.apply(internal.DOMINANT_OPENING, because=[face], k_i=k_i, c_pe=c_pe)
            found[f"open_{zone.face}"] = _inside(here, c_pi, q_p)
    return found


@dataclass(frozen=True)
class Loading:
    """All that turns one direction's coefficients into pressures."""

    scope: Scope
    top: ReferenceHeight
    roof: ReferenceHeight
    lower: ReferenceHeight | None
    windward_above_b: bool
    c_d: Step
    inside: Mapping[str, Inside]
    areas: Sequence[Step]

    def on(self, zones: Sequence[Zone]) -> list[Loaded]:
        """Record the pressures on these zones. A tall building's windward wall may come in two parts."""
        found = []
        for zone in zones:
            scope, windward = self.scope.at(zone=zone.name), zone.face == "windward"
            if self.windward_above_b or not (windward and self.lower):
                level = self.roof if zone.face == "roof" else self.top
                found.append(Loaded(zone, False, level, list(self._series(scope, zone, level))))
            if windward and self.lower:
                series = list(self._series(scope.at(band="lower"), zone, self.lower))
                found.append(Loaded(zone, True, self.lower, series))
        return found

    def _series(self, scope: Scope, zone: Zone, level: ReferenceHeight) -> Iterator[PressureSeries]:
        tabulated = zone.coefficients
        if "c_pe" in tabulated:
            yield self._pressures(scope, tabulated["c_pe"], level, "p_e")
            return
        for series, (area, name) in _TABULATED.items():
            yield self._pressures(scope.at(area=area), tabulated[series], level, name)
        for number, loaded_area in enumerate(self.areas, 1):
            coefficients = {
                sign: self.scope.at(zone=zone.name, element=number, sign=sign).apply(
                    local.LOADED_AREA, loaded_area=loaded_area, c_pe_10=c_10, c_pe_1=tabulated["c_pe_1"][sign]
                )
                for sign, c_10 in tabulated["c_pe_10"].items()
            }
            yield self._pressures(scope.at(element=number), coefficients, level, "p_e_A")

    def _pressures(
        self, scope: Scope, coefficients: Mapping[str, Step], level: ReferenceHeight, name: str
    ) -> PressureSeries:
        rule = actions.GLOBAL_PRESSURE if name == "p_e" else actions.LOCAL_PRESSURE
        cases = {}
        for sign, c_pe in coefficients.items():
            here = scope.at(sign=sign)
            p_e = here.apply(rule, into=name, q_p=level.q_p, c_pe=c_pe, c_d=self.c_d)
            net = {
                case: here.at(inside=case).apply(actions.NET_PRESSURE, p_e=p_e, p_i=inside.p_i)
                for case, inside in self.inside.items()
            }
            cases[sign] = SignCase(c_pe, p_e, net)
        every = [step for case in cases.values() for step in case.net.values()]
        return PressureSeries(cases, scope.greatest("p_max", every), scope.least("p_min", every))
