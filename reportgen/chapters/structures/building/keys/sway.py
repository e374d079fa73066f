"""The keys of a building's across-wind response, its comfort and its estimated properties."""

from typing import Annotated

from reportgen.chapters.structures.shared import estimate_keys
from reportgen.chapters.structures.shared.keys import Amount, Shedding
from reportgen.errors import say
from reportgen.methods.en1991.properties import BUILDING_DECREMENT
from reportgen.methods.loads import ranges, sway_ranges
from reportgen.reader.fields import Choice, Flag, Given, Number, Part, Problems, Section, rule, units
from reportgen.trace.residue import exceeds

_INERTIA = units.Dimension(
    say("a polar moment of mass per length"), "kg·m²/m", {"kg·m²/m|kg·m": 1, "t·m²/m|t·m": 1000}
)


class Comfort(Section):
    """The check of the accelerations that the occupants feel."""

    use: Annotated[
        Given[str],
        Choice(
            {
                "office": ("offices", "ufficio", "uffici"),
                "dwelling": ("dwellings", "abitazione", "abitazioni"),
            },
            "Use of the floor, which sets the limit",
        ),
    ]
    z: Annotated[
        Amount, Number(units.LENGTH, ranges.HEIGHT, "Level of the highest occupied floor. If absent, the top")
    ] = None
    damping: Annotated[
        Amount,
        Number(
            units.RATIO,
            ranges.DAMPING,
            "Structural damping ratio in small motions. If absent, the structure's, but at most 1 %",
        ),
    ] = None


class BuildingEstimate(estimate_keys.ModeEstimate):
    """What to estimate of a building's first mode, and from what."""

    frequency: Annotated[
        Given[str] | None, Choice(["multi_storey", "tip_mass"], estimate_keys.FREQUENCY_RULE)
    ] = None
    damping: Annotated[Given[str] | None, Choice(list(BUILDING_DECREMENT), estimate_keys.CONSTRUCTION)] = None
    floor_mass: Annotated[
        Amount,
        Number(
            estimate_keys.MASS,
            sway_ranges.POINT_MASS,
            "Mass of each floor and of the roof, for the equivalent mass",
        ),
    ] = None


class Swaying(Shedding):
    """The keys of a building's dynamic response, beyond its dynamic factor."""

    estimate: Annotated[BuildingEstimate | None, Part("Estimates of the properties that are not given")] = (
        None
    )
    across_wind: Annotated[
        Given[bool] | None,
        Flag("Whether to work the across-wind and torsional loads, by the Thai standard DPT 1311-50"),
    ] = None
    torsional_frequency: Annotated[
        Amount, Number(units.FREQUENCY, ranges.FREQUENCY, "Frequency of the first torsional mode")
    ] = None
    comfort: Annotated[Comfort | None, Part("The check of accelerations in the one-year wind")] = None
    mode_exponent: Annotated[
        Given[float],
        Number(
            units.PURE,
            sway_ranges.MODE_EXPONENT,
            "Exponent of the first mode's shape. 0.6 for a frame, 1 for a core with columns, 1.5 for a core",
        ),
    ] = Given(1.0)
    polar_inertia: Annotated[
        Amount,
        Number(
            _INERTIA,
            sway_ranges.POLAR_INERTIA,
            "Polar moment of mass per metre of height. If absent, that of a mass spread evenly in plan",
        ),
    ] = None

    @property
    def asks_across_wind(self) -> bool:
        """Whether the project asks for the across-wind and torsional response."""
        return bool(self.across_wind and self.across_wind.value)

    @rule
    def properties_of_the_response(self) -> Problems:
        """The response needs a mode with its damping, and accelerations need a mass too."""
        if self.has("comfort"):
            yield from self.needed_by("comfort", "frequency", "damping", "mass")
        elif self.asks_across_wind:
            yield from self.needed_by("across_wind", "frequency", "damping")

    @rule
    def storeys_to_load(self) -> Problems:
        """Loads and masses by storey need the storeys."""
        by_floor = {
            "across_wind": self.asks_across_wind,
            "floor_mass": bool(self.estimate and self.estimate.floor_mass),
        }
        for name, asked in by_floor.items():
            if asked and not self.has("storeys") and not self.has("floors"):
                yield self.problem(
                    "storeys", say("{key} works storey by storey; give storeys or floors", key=name)
                )

    @rule
    def torsion_asked_for(self) -> Problems:
        """The keys of torsion would be ignored without the method. `across_wind: false` ignores them."""
        for name in ("torsional_frequency", "polar_inertia"):
            if self.has(name) and not self.has("across_wind"):
                yield self.problem(name, say("this is unused without across_wind; give across_wind: true"))

    def occupied_above(self, top: float) -> Problems:
        """The problem of an occupied floor above `top`."""
        if self.comfort and self.comfort.z and exceeds(self.comfort.z.value, top):
            yield self.comfort.problem(
                "z", say("this level is above the top; give at most {top:.6g} m", top=top)
            )
