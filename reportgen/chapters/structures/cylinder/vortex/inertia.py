"""The inertia forces of a vibrating shaft as load cases, and which case governs at the base."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.chapters.structures.cylinder.shaft import ShaftView
from reportgen.chapters.structures.cylinder.vortex.masses import Stack
from reportgen.chapters.structures.cylinder.vortex.vibration import ModeResponse
from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Phrase,
    Resultant,
    Sense,
    case_name,
)
from reportgen.methods.en1991.vortex import forces
from reportgen.methods.loads import statics
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds

_ACROSS: dict[int, tuple[Sense, Resultant, Resultant]] = {
    0: (Sense.PLUS_Y, "R_Y", "M_X"),
    90: (Sense.PLUS_X, "R_X", "M_Y"),
}
"""By the direction of the wind: the way that the forces act, and the names of their resultants."""


@dataclass(frozen=True)
class InertiaCase:
    """One mode's load case. The first mode's also has the shear and moment at the foot of each segment."""

    mode: ModeResponse
    case: NamedCase
    segments: Stack


@dataclass(frozen=True)
class GoverningCase:
    """The case that gives the greatest shear, or the greatest moment, at the base."""

    case: NamedCase
    value: Step
    decision: Step


def _on_segments(scope: Scope, segments: Sequence[statics.Load]) -> Stack:
    loads = []
    for segment in segments:
        here = scope.at({"z_a": segment.z_a, "z_b": segment.z_b}, **segment.scope.place)
        F, z_G = here.work(*forces.STRETCH)
        loads.append(statics.Load(here, segment.z_a, segment.z_b, z_G, F))
    return list(zip(loads, statics.cantilever(loads), strict=True))


def label_of(load: statics.Load, number: int) -> Phrase:
    """What the first mode's force with this `number` acts on: a stretch, a point mass, or else a segment."""
    place = load.scope.place
    key = next((key for key in ("stretch", "point_mass") if key in place), None)
    return Phrase(f"at.{key}", {"n": int(place[key])}) if key else Phrase("at.segment", {"n": number})


def _on_nodes(scope: Scope, mode: int, theta: int) -> list[Scope]:
    nodes = [scope.at(node=number) for number in range(forces.NODES + 1)]
    for number, node in enumerate(nodes):
        node.procedure("share", forces.node_share(mode, number), "vortex.node_share", STATICS)
        node.work(forces.node_level(number), forces.NODE_FORCE, forces.NODE_MOMENT[theta])
    return nodes


def inertia_case(
    view: ShaftView,
    mode: ModeResponse,
    segments: Sequence[statics.Load],
    origin: Step,
    earlier: Sequence[NamedCase],
) -> InertiaCase:
    """Record the design method's forces, across the wind: at the segments' centroids, or at even nodes."""
    scope, resultants = mode.design.at(), dict[Resultant, Step]()
    way, shear, moment = _ACROSS[view.theta]
    if mode.number == 1:
        sections = mode.uneven.get(mode.taken) or _on_segments(scope, segments)
        points = [
            (label_of(load, n), load.F, load.z_G) for n, (load, _) in enumerate(sections, 1) if load.F.number
        ]
        choice = scope.reasons("method") if "method" in scope else ()
        resultants[shear] = scope["V"]
        resultants[moment] = scope.apply(forces.OVERTURNING[view.theta], because=choice)
    else:
        nodes, sections = _on_nodes(scope, mode.number, view.theta), []
        points = [(Phrase("at.node", {"n": n}), node["F"], node["level"]) for n, node in enumerate(nodes)]
        marks = [str(number) for number in range(len(nodes))]
        resultants[shear] = scope.total(shear, [node["F"] for node in nodes], marks)
        resultants[moment] = scope.total(moment, [node["M_i"] for node in nodes], marks)
    axis = AxisSpan.at(origin)
    applied = [AppliedLoad.along_axis(on, way, F, axis, axis, AxisSpan.at(z)) for on, F, z in points]
    words = [Phrase("case.shedding", {"mode": mode.number, "method": mode.taken}), *view.remarks]
    case = NamedCase(
        case_name(earlier), view.theta, words, applied, (0, 0, 0), resultants, view.symmetry(way)
    )
    return InertiaCase(mode, case, sections)


def governing_case(scope: Scope, name: str, values: Sequence[tuple[NamedCase, Step]]) -> GoverningCase:
    """Record the decision `name`: which of these cases has the greatest value. The first wins a tie."""
    case, value = values[0]
    for other, step in values[1:]:
        if exceeds(step.number, value.number):
            case, value = other, step
    letter = values[0][1].quantity.symbol
    names = {step: f"{letter}_{other.name}" for other, step in values}
    condition = " and ".join(f"{names[value]} >= {names[step]}" for step in names if step is not value)
    operands = {operand: step for step, operand in names.items()}
    return GoverningCase(case, value, scope.decide(name, case.name, condition, STATICS, (), **operands))
