"""The keys of photovoltaic modules, on a building's roof or on a canopy."""

from typing import Annotated, Literal

from reportgen.chapters.structures.shared.keys import Amount, Pitch
from reportgen.errors import say
from reportgen.methods.loads import photovoltaic, ranges
from reportgen.reader.fields import Given, Number, Numbers, Part, Problems, Section, Tag, Text, rule, units
from reportgen.trace.residue import exceeds

_MOUNTING = Tag(
    "How the modules are mounted",
    also={
        "integrated": ("integrato", "integrati"),
        "parallel": ("complanare", "complanari", "parallelo", "paralleli"),
        "tilted": ("inclinato", "inclinati"),
        "carport": ("pensilina", "tettoia"),
        "ground": ("a terra",),
        "tracker": ("inseguitore",),
    },
)
_FIXING_AREA = Number(
    units.AREA, photovoltaic.FIXING_AREA, "Area that one fixing holds. If absent, at most 1 m²"
)


class ModuleKeys(Section):
    """What every mounting has."""

    module_area: Annotated[Given[float], Number(units.AREA, photovoltaic.MODULE_AREA, "Area of one module")]


class ModuleCoefficients(Section):
    """Net pressure coefficients of the modules, referred to the peak velocity pressure."""

    up: Annotated[
        Given[float], Number(units.PURE, photovoltaic.UPWARDS, "Net coefficient that lifts a module")
    ]
    down: Annotated[
        Given[float], Number(units.PURE, photovoltaic.DOWNWARDS, "Net coefficient that presses on a module")
    ]
    reason: Annotated[str, Text("Source of the two values, such as the maker's test report")]


class FixedToTheRoof(ModuleKeys):
    """Modules that may take the roof's own local coefficients."""

    fixing_area: Annotated[Amount, _FIXING_AREA] = None

    @rule
    def fixing_within_a_module(self) -> Problems:
        """A larger area would give a lower pressure than a module itself takes."""
        if self.fixing_area and exceeds(self.fixing_area.value, self.module_area.value):
            yield self.problem(
                "fixing_area",
                say(
                    "this is more than a module, whose force would then be too low; give at most {area:g} m²",
                    area=self.module_area.value,
                ),
            )


class IntegratedModules(FixedToTheRoof):
    """Modules that are the roof's airtight covering."""

    type: Annotated[Literal["integrated"], _MOUNTING]


class ParallelModules(FixedToTheRoof):
    """Modules parallel to a pitched roof, with a gap under them."""

    type: Annotated[Literal["parallel"], _MOUNTING]
    coefficient: Annotated[
        ModuleCoefficients | None,
        Part("Net coefficients from tests. If absent, an estimate from the roof's local coefficients"),
    ] = None
    above_ridge: Annotated[
        Amount,
        Number(units.LENGTH, photovoltaic.RISE, "How far the modules rise above the roof's highest point"),
    ] = None

    @rule
    def area_only_for_the_estimate(self) -> Problems:
        """A given coefficient does not depend on the area."""
        if self.has("coefficient") and self.has("fixing_area"):
            yield self.problem(
                "fixing_area", say("this is unused with coefficient; keep one of the two keys")
            )


class TiltedModules(ModuleKeys):
    """Rows of modules tilted on a flat roof."""

    type: Annotated[Literal["tilted"], _MOUNTING]
    tilt: Annotated[Given[float], Pitch(photovoltaic.TILT, "Tilt of the modules to the horizontal")]
    height: Annotated[
        Given[float], Number(units.LENGTH, photovoltaic.RISE, "Height of their top edge above the roof")
    ]
    coefficient: Annotated[
        ModuleCoefficients, Part("Net coefficients from the maker's tests, since no code gives any")
    ]


RoofModuleKeys = IntegratedModules | ParallelModules | TiltedModules


def fixing_areas(modules: RoofModuleKeys | None) -> list[Given[float]]:
    """The loaded area that the modules add to those of their building, if they add one."""
    return [modules.fixing_area] if isinstance(modules, FixedToTheRoof) and modules.fixing_area else []


class CarportModules(ModuleKeys):
    """Modules that roof a carport or a shelter."""

    type: Annotated[Literal["carport"], _MOUNTING]


class GroundModules(ModuleKeys):
    """One table of a fixed row on the ground."""

    type: Annotated[Literal["ground"], _MOUNTING]


class TrackerModules(ModuleKeys):
    """One table that turns about the middle of its width. The canopy's roof is its steepest position."""

    type: Annotated[Literal["tracker"], _MOUNTING]
    angles: Annotated[
        tuple[Given[float], ...],
        Numbers(units.ANGLE, ranges.MONOPITCH_CANOPY, "Further tilts, each less than the pitch", limit=10),
    ] = ()


CanopyModuleKeys = CarportModules | GroundModules | TrackerModules


def canopy_misfits(modules: CanopyModuleKeys, roof: str, pitch: float) -> Problems:
    """The problems of these modules on a canopy whose roof has this type and pitch."""
    if not isinstance(modules, CarportModules) and roof not in ("flat", "monopitch"):
        yield modules.problem(
            "type", say("a table of modules is one slope; give a monopitch roof, or type carport")
        )
    elif isinstance(modules, TrackerModules):
        for angle in modules.angles:
            if not exceeds(pitch, angle.value):
                yield modules.problem(
                    angle,
                    say(
                        "the roof's pitch, {pitch:g}°, must be the steepest position; give only lesser "
                        "tilts here",
                        pitch=pitch,
                    ),
                )
