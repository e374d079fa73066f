"""A bridge deck, empty and with traffic: the loads across it, along it and upon it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.deck.keys import Deck
from reportgen.chapters.structures.shared.dynamics import DynamicFactor, given_factor
from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    Symmetry,
    case_name,
)
from reportgen.chapters.structures.shared.outline import type_as_input
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.methods.en1991 import decks
from reportgen.methods.loads import applied
from reportgen.trace import Given, Scope, Step


class DeckEdge(NamedTuple):
    """The kind of barrier along one edge, and what it adds to the depth."""

    barrier: Step
    added: Step


@dataclass(frozen=True)
class DeckState:
    """The horizontal loads on the deck, either empty or with traffic."""

    d_tot: Step
    ratio: Step
    floor: Step
    c_fx: Step
    f_x: Step
    f_y: Step
    z_F: Step
    m_t: Step
    R_X: Step
    R_Y: Step
    M: Step


@dataclass(frozen=True)
class DeckLoads:
    """A deck's loads. The vertical one is the same empty and with traffic."""

    given: Mapping[str, Step]
    """Its sizes, its construction and its traffic, by name."""
    edges: list[DeckEdge]
    level: ReferenceHeight
    factor: DynamicFactor
    c_fz: Step
    f_z: Mapping[str, Step]
    """Under ``up`` and ``down``."""
    e: Step
    states: Mapping[str, DeckState]
    """Under ``empty`` and, if it has any, ``traffic``."""
    V: Step
    M: Step
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The load across the deck in each state, the uplift, and the greatest whole force across it."""
        return [*(state.f_x for state in self.states.values()), self.f_z["up"], self.V]


def _inputs(scope: Scope, deck: Deck) -> dict[str, Step]:
    scope.input("b", deck.width)
    for name in ("construction", "depth", "z", "length", "traffic"):
        scope.input(name, getattr(deck, name))
    scope.optional("span", deck.span)
    if (traffic := deck.traffic.value) != "none":
        scope.input("road_level", deck.road_level or Given(deck.depth.value, f"{deck.key}.road_level"))
        scope.lookup("d_traffic", decks.TRAFFIC_HEIGHT[traffic], decks.ACROSS, traffic, [scope["traffic"]])
    return dict(scope.own)


def _edge(scope: Scope, kind: Given[str], height: Given[float] | None) -> DeckEdge:
    barrier = scope.input("barrier", kind)
    if height:
        return DeckEdge(barrier, scope.input("d_side", height, decks.DEPTHS))
    return DeckEdge(
        barrier, scope.lookup("d_side", decks.OPEN_SIDES[kind.value], decks.DEPTHS, kind.value, [barrier])
    )


def _edges(scope: Scope, deck: Deck) -> list[DeckEdge]:
    """Both edges. Where they are alike, they are the same steps."""
    edges = [
        _edge(
            scope.at(edge=number) if deck.barriers[1:] else scope,
            type_as_input(one, "none", f"{one.key}.type"),
            one.height,
        )
        for number, one in enumerate(deck.barriers, 1)
    ]
    if not edges:
        scope.warn("bare_deck", structure=deck.name)
        edges = [_edge(scope, Given("none", f"{deck.key}.barriers"), None)]
    return [edges[0], edges[-1]]


def _state(scope: Scope, d_tot: Step, row: str, because: list[Step]) -> DeckState:
    """The loads for a depth, and a `row` of the least coefficients that was chosen `because` of these."""
    scope.let(d_tot=d_tot)
    ratio, floor = (
        scope.apply(decks.RATIO),
        scope.lookup("c_min", decks.FLOORS[row], decks.CHART, row, because),
    )
    scope.let(c_fx=scope.at(zone="x").apply(decks.DRAG_COEFFICIENT))
    per_metre = scope.work(decks.DRAG, decks.LONGITUDINAL, decks.DRAG_LEVEL, decks.TORQUE)
    whole = scope.work(decks.TOTAL_DRAG, decks.TOTAL_LONGITUDINAL, decks.DRAG_MOMENT)
    return DeckState(d_tot, ratio, floor, scope["c_fx"], *per_metre, *whole)


def _states(scope: Scope, edges: list[DeckEdge]) -> Iterator[tuple[str, DeckState]]:
    here, barriers = scope.at(state="empty"), list(dict.fromkeys(edge.barrier for edge in edges))
    d_empty = here.apply(decks.EMPTY_DEPTH, d_1=edges[0].added, d_2=edges[1].added)
    # With one solid edge the chart could be read either way, and the higher reading is taken.
    row = "solid" if all(barrier.value == "solid" for barrier in barriers) else "open"
    yield "empty", _state(here, d_empty, row, barriers)
    if "d_traffic" in scope:
        here = scope.at(state="traffic")
        d_tot = here.apply(decks.DEPTH_WITH_TRAFFIC, d_empty=d_empty)
        yield "traffic", _state(here, d_tot, "traffic", [scope["traffic"]])


def _named_cases(scope: Scope, states: Mapping[str, DeckState], f_z: Mapping[str, Step]) -> list[NamedCase]:
    """Each horizontal load with the vertical one, upwards and downwards, on either side of the axis."""
    origin = scope.apply(applied.ORIGIN)
    sides = {side: scope.at(offset=side).apply(rule) for side, rule in decks.LIFT_POSITION.items()}
    R_Z = {sign: scope.at(lift=sign).apply(decks.TOTAL_LIFT, f_z=f) for sign, f in f_z.items()}
    cases: list[NamedCase] = []

    def line(name: str, sense: Sense, value: Step, X: Step, Z: Step) -> AppliedLoad:
        extent = AxisSpan.at(X), AxisSpan(origin, scope["length"]), AxisSpan.at(Z)
        return AppliedLoad.along_axis(Phrase(f"on.deck.{name}"), sense, value, *extent)

    def add(theta: int, words: list[str], loads: list[AppliedLoad], totals: dict[Resultant, Step]) -> None:
        symmetry = Symmetry.MIRROR_BOTH if theta else Symmetry.MIRROR_X
        centre = 0, scope["length"].number / 2, 0
        cases.append(
            NamedCase(case_name(cases), theta, list(map(Phrase, words)), loads, centre, totals, symmetry)
        )

    for (name, state), sign, (side, X) in product(states.items(), f_z, sides.items()):
        here = scope.at(theta=0, state=name, lift=sign, offset=side)
        M_Y = here.apply(decks.MOMENT_ACROSS, M_x=state.M, R_Z=R_Z[sign], X=X)
        loads = [
            line("x", Sense.PLUS_X, state.f_x, origin, state.z_F),
            line("z", Sense.PLUS_Z, f_z[sign], X, scope["z"]),
        ]
        words = [f"case.deck.{name}", f"case.deck.{sign}.{side}"]
        add(0, words, loads, {"R_X": state.R_X, "R_Z": R_Z[sign], "M_Y": M_Y})
    # With the wind along the deck, the mirror image puts the vertical load on the other side.
    X = sides["leeward"]
    tilt = {sign: scope.at(theta=90, lift=sign).apply(decks.LIFT_MOMENT, R_Z=R_Z[sign], X=X) for sign in f_z}
    for name, state in states.items():
        M_X = scope.at(theta=90, state=name).apply(decks.MOMENT_ALONG, R_Y=state.R_Y)
        for sign, f in f_z.items():
            loads = [
                line("y", Sense.PLUS_Y, state.f_y, origin, scope["z"]),
                line("z", Sense.PLUS_Z, f, X, scope["z"]),
            ]
            words = [f"case.deck.{name}", f"case.deck.{sign}"]
            add(90, words, loads, {"R_Y": state.R_Y, "R_Z": R_Z[sign], "M_X": M_X, "M_Y": tilt[sign]})
    return cases


def calculate(scope: Scope, site: SiteWind, deck: Deck) -> DeckLoads:
    """Record the loads on each metre of the deck, from the peak pressure at its mid-depth."""
    scope = with_symbols(scope, decks.SYMBOLS)
    given = _inputs(scope, deck)
    scope.warn("deck_rule", structure=deck.name)
    edges = _edges(scope, deck)
    level, factor = reference_height(scope, site, decks.HEIGHT), given_factor(scope, deck)
    scope.let(q_p=level.q_p)
    # The zones x and z let a published coefficient replace one of the two, and not both.
    c_fz = scope.at(zone="z").lookup("c_fz", decks.LIFT_COEFFICIENT, decks.VERTICAL, "deck")
    f_z = {sign: scope.at(lift=sign).apply(rule, c_fz=c_fz) for sign, rule in decks.LIFT.items()}
    e = scope.apply(decks.ECCENTRICITY)
    states = dict(_states(scope.at({"f_z": f_z["up"]}), edges))
    V = scope.greatest("base_shear", [state.R_X for state in states.values()])
    M = scope.greatest("M", [state.M for state in states.values()])
    return DeckLoads(
        given, edges, level, factor, c_fz, f_z, e, states, V, M, _named_cases(scope, states, f_z)
    )
