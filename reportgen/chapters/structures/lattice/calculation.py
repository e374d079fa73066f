"""A lattice, panel by panel, with the wind on each face and along the diagonal."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.lattice.cases import LatticeWind, PanelLoad, WindOn, named_cases
from reportgen.chapters.structures.lattice.keys import Lattice
from reportgen.chapters.structures.shared.dynamics import DynamicFactor, given_factor
from reportgen.chapters.structures.shared.elements.calculation import ElementLoad, element_loads
from reportgen.chapters.structures.shared.elements.levels import sum_on_shaft
from reportgen.chapters.structures.shared.load_cases import NamedCase
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.methods.circolare2019 import lattices
from reportgen.methods.loads import statics
from reportgen.trace import OWN, Formula, Scope, Step
from reportgen.trace.residue import exceeds


class PanelFace(NamedTuple):
    """One face of a panel, with the area inside its outline and its solid area."""

    width: Step
    top_width: Step | None
    phi: Step
    S: Step
    S_p: Step


@dataclass(frozen=True)
class PanelSizes:
    """What a panel has in every direction of the wind."""

    scope: Scope
    z_a: Step
    z_b: Step
    reference: ReferenceHeight
    c_F: Step
    front: PanelFace
    side: PanelFace | None
    """Only a rectangular plan has one."""


@dataclass(frozen=True)
class LatticeLoads:
    """A lattice's panels from the foot up, and its loads in each direction of the wind."""

    plan: Step
    members: Step | None
    factor: DynamicFactor
    panels: list[PanelSizes]
    finer: Step | None
    """The coefficient of the finer method, if it exceeds the one that is used."""
    attachments: list[ElementLoad]
    winds: list[LatticeWind]
    named_cases: list[NamedCase]

    def headline(self) -> list[Step]:
        """The base shear and the base moment in each direction."""
        return [step for wind in self.winds for step in (wind.sums.base.V, wind.sums.base.M)]


def _panels(scope: Scope, site: SiteWind, structure: Lattice) -> Iterator[PanelSizes]:
    z_a = scope.apply(statics.GROUND)
    for number, keys in enumerate(structure.panels, 1):
        here = scope.at(panel=number)
        z_b = here.input("top", keys.top)
        here.let(z_a=z_a, z_b=z_b)
        front = PanelFace(
            here.input("face_width", keys.width),
            here.optional("face_top_width", keys.top_width),
            here.input("phi", keys.solidity),
            *here.work(lattices.OUTLINE_AREA[bool(keys.top_width)], lattices.SOLID_AREA),
        )
        side = None
        if keys.depth and keys.side_solidity:
            side = PanelFace(
                here.input("face_depth", keys.depth),
                here.optional("face_top_depth", keys.top_depth),
                here.input("phi_side", keys.side_solidity),
                *here.work(lattices.SIDE_OUTLINE_AREA[bool(keys.top_depth)], lattices.SIDE_SOLID_AREA),
            )
        reference = reference_height(here, site, lattices.PANEL_HEIGHT)
        here.let(q_p=reference.q_p)
        here.apply(statics.RECTANGLE[1])
        c_F = (
            scope["c_F"]
            if "c_F" in scope
            else here.apply(lattices.PLANE_COEFFICIENT, because=[scope["plan"]])
        )
        yield PanelSizes(here, z_a, z_b, reference, c_F, front, side)
        z_a = z_b


def _finer_coefficient(scope: Scope, structure: Lattice, panels: Sequence[PanelSizes]) -> Step | None:
    """Warn if the finer method gives a tower's most open face more than the coefficient that is used."""
    plan = scope["plan"]
    solidities = [face.phi for panel in panels for face in (panel.front, panel.side) if face]
    scope.least("phi_min", solidities)
    for name, value in zip(("C_1", "C_2"), lattices.FINER_CONSTANTS[str(plan.value)], strict=True):
        scope.lookup(name, value, OWN.cite(), str(plan.value), [plan])
    finer = scope.apply(lattices.FINER_COEFFICIENT)
    if not exceeds(finer.number, scope["c_F"].number):
        return None
    phi = min(solidities, key=lambda step: step.number)
    scope.warn("lattice_open", structure=structure.name, phi=phi, c_f=finer, c_F=scope["c_F"])
    return finer


def _wind(
    whole: Scope,
    on: WindOn,
    theta: int,
    force: Formula,
    panels: Sequence[PanelSizes],
    attachments: Sequence[ElementLoad],
) -> LatticeWind:
    loads = []
    for panel in panels:
        here = panel.scope.at(theta=theta)
        if panel.side and on is WindOn.DIAGONAL:
            here.let(S_p=here.apply(lattices.GREATER_FACE))
        elif panel.side and on is WindOn.SIDE:
            here.let(S_p=panel.side.S_p)
        F, f = here.work(force, lattices.LINE_LOAD)
        loads.append(PanelLoad(here["S_p"], f, statics.Load(here, panel.z_a, panel.z_b, here["z_G"], F)))
    scope, stretches = whole.at(theta=theta), [one.load for one in loads]
    sums = sum_on_shaft(scope, attachments, stretches, statics.cantilever(stretches))
    return LatticeWind(scope, on, theta, loads, sums)


def _directions(scope: Scope, plan: str, lowest: PanelSizes) -> list[tuple[WindOn, int, Formula]]:
    """What the wind meets, its angle in whole degrees, and the formula of a panel's force."""
    face = WindOn.FACE, 0, lattices.TOWER_FORCE
    match plan:
        case "plane":
            return [(WindOn.PLANE, 0, lattices.PLANE_FORCE)]
        case "triangular":
            return [(WindOn.TRIANGLE, 0, lattices.TOWER_FORCE)]
        case "square":
            scope.apply(lattices.SQUARE_DIAGONAL)
            return [face, (WindOn.DIAGONAL, 45, lattices.DIAGONAL_FORCE)]
        case "rectangular":
            beta = scope.apply(lattices.DIAGONAL_ANGLE, lowest.scope.own)
            # The whole degrees name the direction, so they must differ from those of the two faces.
            theta = min(max(round(beta.number), 1), 89)
            return [
                (WindOn.FRONT, 0, lattices.TOWER_FORCE),
                (WindOn.DIAGONAL, theta, lattices.DIAGONAL_FORCE),
                (WindOn.SIDE, 90, lattices.TOWER_FORCE),
            ]
    raise AssertionError(plan)


def calculate(scope: Scope, site: SiteWind, structure: Lattice) -> LatticeLoads:
    """Record the force on each panel and attachment, and their sums, in each direction of the wind."""
    scope = with_symbols(scope, lattices.SYMBOLS)
    plan, members = scope.input("plan", structure.plan), scope.optional("members", structure.members)
    factor, finer = given_factor(scope, structure, override=False), None
    tower = members if plan.value != "plane" else None
    if tower:
        scope.lookup("c_F", *lattices.TOWER_COEFFICIENT[str(tower.value)], str(tower.value), [plan, tower])
    panels = list(_panels(scope, site, structure))
    if not tower:
        phi = max((panel.front.phi for panel in panels), key=lambda step: step.number)
        if exceeds(phi.number, lattices.NEARLY_SOLID):
            scope.warn("lattice_nearly_solid", structure=structure.name, phi=phi)
    elif tower.value != "round":
        finer = _finer_coefficient(scope, structure, panels)
    attachments = element_loads(scope, site, structure.attachments, factor.c_d, panels[-1].z_b)
    winds = [
        _wind(scope, *direction, panels, attachments)
        for direction in _directions(scope, structure.plan.value, panels[0])
    ]
    return LatticeLoads(plan, members, factor, panels, finer, attachments, winds, named_cases(scope, winds))
