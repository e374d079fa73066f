"""What a building's calculation holds for one direction of the wind."""

from dataclasses import dataclass

from reportgen.chapters.structures.building import resultants, walls
from reportgen.chapters.structures.building.overhangs import ZonePair
from reportgen.chapters.structures.building.pressures import Inside, Loaded
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.building.zones import Facing
from reportgen.chapters.structures.shared import dynamics
from reportgen.chapters.structures.shared.load_cases import Symmetry
from reportgen.chapters.structures.shared.outline import ALONG
from reportgen.chapters.structures.shared.wind import ReferenceHeight
from reportgen.methods.loads import statics
from reportgen.trace import Step


@dataclass(frozen=True)
class Direction:
    """All that is worked for one direction of the wind."""

    layout: Facing
    roof: Roof
    factor: dynamics.DynamicFactor
    tall: Step
    lower: ReferenceHeight | None
    inside: dict[str, Inside]
    overall: list[Loaded]
    local: list[Loaded]
    overhangs: list[ZonePair]
    """The pairs of local zones above and below the overhangs."""
    bands: list[walls.WallBand]
    sections: list[statics.InternalForces]
    """The walls' shear and moment at the foot of each band."""
    roof_parts: list[resultants.LoadedPart]
    roof_forces: list[resultants.RoofForce]
    cases: dict[str, resultants.LoadCase]
    worst: resultants.Resultants
    friction: resultants.SurfaceFriction
    """The friction that the named load cases take."""
    storeys: list[walls.Storey]
    modes: list[dynamics.ScreenedMode]

    @property
    def theta(self) -> int:
        """The direction of the wind, in degrees."""
        return self.layout.theta

    @property
    def symmetry(self) -> Symmetry:
        """The image of its load cases that stands for the opposite wind, unless that is worked too."""
        if self.theta == ALONG:
            return Symmetry.MIRROR_Y
        return Symmetry.NONE if 180 in self.layout.shape.directions else Symmetry.MIRROR_X
