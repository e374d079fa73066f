"""Poles, masts, chimneys and posts, of any section."""

from itertools import pairwise
from typing import Annotated, Literal

from reportgen.chapters.project import Project
from reportgen.chapters.structures.cylinder.section_keys import CrossSection
from reportgen.chapters.structures.cylinder.shaft_keys import TOP_DIAMETER, Shaft, Shell
from reportgen.chapters.structures.shared.elements.keys import Attachments, beyond_the_profile
from reportgen.chapters.structures.shared.keys import FINISHES, Amount, Shedding, surface_given_twice
from reportgen.errors import joined, say
from reportgen.methods.en1991 import properties
from reportgen.methods.en1991.cylinders import ROUGHNESS
from reportgen.methods.en1991.vortex import galloping, ovalling
from reportgen.methods.loads import ranges
from reportgen.reader.fields import (
    Choice,
    Flag,
    Given,
    Integer,
    Number,
    Part,
    Parts,
    Problems,
    Range,
    Tag,
    rule,
    units,
)
from reportgen.trace.residue import exceeds, same

_USUAL_SEGMENTS = 10
_NOT_STEEL = (
    "glass",
    "cast_iron",
    "smooth_concrete",
    "planed_wood",
    "rough_concrete",
    "sawn_wood",
    "brickwork",
)


class Cylinder(Shedding):
    """An upright shaft that stands alone. It is circular unless it has another `cross_section`."""

    type: Annotated[
        Literal["cylinder"],
        Tag(
            "Kind of structure",
            also={"cylinder": ("cilindro", "ciminiera", "palo", "chimney", "pole", "mast")},
        ),
    ]
    height: Annotated[Amount, Number(units.LENGTH, ranges.HEIGHT, "Height of the top")] = None
    diameter: Annotated[
        Amount,
        Number(
            units.LENGTH,
            ranges.DIAMETER,
            "Outer diameter at the foot, or the width of a section that is not round",
        ),
    ] = None
    top_diameter: Annotated[Amount, TOP_DIAMETER] = None
    cross_section: Annotated[
        CrossSection | None,
        Part("Such as {sides: 8}, square, {type: rectangle, depth: 0.3} or sharp. If absent, a circle"),
    ] = None
    both_ends_walled: Annotated[
        Given[bool] | None,
        Flag("Whether a section that is not circular has both ends against walls or slabs"),
    ] = None
    sections: Annotated[
        tuple[Shaft, ...],
        Parts("The lengths of a stepped cylinder, from the foot up. Replaces height and diameter", limit=20),
    ] = ()
    segments: Annotated[
        Given[int] | None,
        Integer(ranges.SEGMENTS, "Equal segments in each section. If absent, enough for 10 in all"),
    ] = None
    finish: Annotated[Given[str] | None, Choice(FINISHES, "Surface, which gives the roughness")] = None
    roughness: Annotated[
        Amount,
        Number(units.LENGTH, ranges.ROUGHNESS, "Equivalent roughness k, such as 0.2 mm. Replaces finish"),
    ] = None
    attachments: Attachments = ()
    vortex_method: Annotated[
        Given[int] | None,
        Integer(
            Range(1, 2), "Method for the amplitude of vortex shedding, with a reason. If absent, the greater"
        ),
    ] = None
    frequency_along_width: Annotated[
        Amount,
        Number(
            units.FREQUENCY,
            ranges.FREQUENCY,
            "First frequency along the width, if the section has a depth. frequency is along the depth",
        ),
    ] = None
    galloping_factor: Annotated[
        Amount,
        Number(units.PURE, galloping.FACTOR, "Factor of galloping instability a_G. Replaces the table's"),
    ] = None
    thickness: Annotated[
        Amount, Number(units.LENGTH, ovalling.THICKNESS, "Thickness of the shell, such as 8 mm, for ovalling")
    ] = None
    shell: Annotated[Shell | None, Part("Material of the shell, for ovalling. If absent, bare steel")] = None

    @property
    def shape(self) -> str:
        """The type of its cross-section."""
        return self.cross_section.type if self.cross_section else "circle"

    @property
    def depths(self) -> list[Given[float]]:
        """The depth at the foot and then any other at the top, if the cross-section has them."""
        return [size for name in ("depth", "top_depth") if (size := getattr(self.cross_section, name, None))]

    @property
    def corner_radius(self) -> Amount:
        """The radius of the corners, if the cross-section has one."""
        return getattr(self.cross_section, "corner_radius", None)

    @property
    def is_walled(self) -> bool:
        """Whether both of its ends are against walls."""
        return bool(self.both_ends_walled and self.both_ends_walled.value)

    @property
    def _sizes(self) -> list[float]:
        """Every diameter, width and depth that is given."""
        parts: tuple[Shaft | Cylinder, ...] = self.sections or (self,)
        ends = (size for part in parts for size in (part.diameter, part.top_diameter) if size)
        return [size.value for size in (*ends, *self.depths)]

    @property
    def _is_oblong(self) -> bool:
        """Whether its depth differs from its width at any level."""
        if not (depths := self.depths):
            return False
        if self.sections or not self.diameter:
            return not all(same(size, depths[0].value) for size in self._sizes)
        ends = (self.diameter, depths[0]), (self.top_diameter or self.diameter, depths[-1])
        return not all(same(b.value, d.value) for b, d in ends)

    @property
    def is_supported(self) -> bool:
        """Whether its kind of construction or its ends say that it is no lone cantilever."""
        kind = self.estimate.damping if self.estimate else None
        return self.is_walled or (kind is not None and kind.value in ("guyed_stack", "coupled_stacks"))

    @property
    def thicknesses(self) -> list[Amount]:
        """The shell's thickness in each section, from the foot up."""
        return [section.thickness or self.thickness for section in self.sections] or [self.thickness]

    @property
    def divisions(self) -> Given[int]:
        """The number of segments in each section, as given or by default."""
        return self.segments or Given(
            -(-_USUAL_SEGMENTS // max(len(self.sections), 1)), f"{self.key}.segments"
        )

    @rule
    def one_shape(self) -> Problems:
        """The shape is given either by sections, or by a height and a diameter."""
        for name in ("height", "diameter", "top_diameter"):
            if self.sections and self.has(name):
                yield self.problem(name, say("sections gives the shape already; remove this key"))
            elif not self.sections and not self.has(name) and name != "top_diameter":
                yield self.missing(name)

    @rule
    def sections_rise(self) -> Problems:
        """Sections are listed from the foot up."""
        for lower, upper in pairwise(self.sections):
            if not exceeds(upper.top.value, lower.top.value):
                yield upper.problem(
                    "top", say("this is not above the section before; list them from the foot up")
                )

    @rule
    def keys_of_its_section(self) -> Problems:
        """Some keys are for a circle alone, and some for the other sections alone."""
        if self.shape == "circle":
            for name in filter(self.has, ("both_ends_walled", "galloping_factor")):
                yield self.problem(name, say("this is only for a section that is not circular; remove it"))
            return
        message = say("ovalling is checked only for a circular section; remove this key")
        for part in (self, *self.sections):
            yield from (part.problem(name, message) for name in ("thickness", "shell") if part.has(name))
        for given in (self.estimate.frequency, self.estimate.damping) if self.estimate else ():
            if given and given.value in (*properties.CHIMNEY_CONSTANT, *properties.LINED_STACK_DECREMENT):
                yield self.problem(
                    given, say("this estimate is for a circular chimney; give the value in its place")
                )
        if self.has("galloping_factor"):
            yield from self.needed_by("galloping_factor", "frequency", "damping", "mass")

    @rule
    def section_fits_the_shaft(self) -> Problems:
        """Corners fit within the least size, and a depth tapers only along one length."""
        radius, least = self.corner_radius, min(self._sizes, default=None)
        if radius and least and exceeds(2 * radius.value, least):
            yield self.problem(
                radius, say("this is over half the least width; give it with its unit, such as 20 mm")
            )
        if self.sections and self.depths[1:]:
            yield self.problem(
                self.depths[1], say("a shaft with sections has one depth all the way up; remove this key")
            )

    @rule
    def frequency_each_way(self) -> Problems:
        """A section whose depth is not its width has two first frequencies."""
        name = "frequency_along_width"
        if self.has(name) and not self.depths:
            yield self.problem(name, say("this is only for a cross_section with a depth; remove it"))
        elif self.has(name):
            yield from self.needed_by(name, "frequency")
        elif self.knows("frequency") and self._is_oblong:
            yield self.missing(name)

    @rule
    def one_surface(self) -> Problems:
        """The surface is given either by its finish or by its roughness. Only a circle needs it."""
        yield from surface_given_twice(self)
        if not self.has("finish") and not self.has("roughness") and self.shape == "circle":
            yield self.problem(
                "finish",
                say(
                    "this key is missing; give one of {roughness}, or a roughness such as 0.2 mm",
                    roughness=joined(ROUGHNESS),
                ),
            )

    @rule
    def dynamics(self) -> Problems:
        """A cylinder is never assumed to be rigid."""
        yield from self.dynamics_needed(say("a cylinder"))

    @rule
    def modes_on_the_shaft(self) -> Problems:
        """The top is within the wind profile, and no mode moves most at a level above it."""
        if top := self.sections[-1].top if self.sections else self.height:
            yield from self.too_high(top.value, top)
            yield from self.modes_above(top.value)

    @rule
    def attachments_within_the_profile(self) -> Problems:
        """No attachment is above the heights for which the wind is defined."""
        yield from beyond_the_profile(self, self.attachments)

    @rule
    def method_with_a_reason(self) -> Problems:
        """A method of vortex shedding is chosen only with a reason, and only where it can be worked."""
        if not (chosen := self.vortex_method):
            return
        if not self.knows("mass"):
            yield self.problem("vortex_method", say("this is unused without a mass; give mass too"))
        elif not chosen.reason:
            yield self.problem(
                "vortex_method",
                say(
                    "the two methods can differ several times over, so a choice needs its reason; write "
                    '{{value: {method}, reason: "..."}}, or remove this key to take the greater',
                    method=chosen.value,
                ),
            )
        elif self.shape in ("polygon", "sharp"):
            yield self.problem(
                "vortex_method", say("neither method covers this cross_section; remove this key")
            )
        elif chosen.value == 2 and self._is_oblong:
            yield self.problem(
                "vortex_method",
                say("method 2 does not cover a rectangle that is not square; remove this key"),
            )
        elif chosen.value == 2 and not all(
            same((lower.top_diameter or lower.diameter).value, upper.diameter.value)
            for lower, upper in pairwise(self.sections)
        ):
            yield self.problem(
                "vortex_method",
                say("method 2 does not cover a shaft whose diameter has steps; remove this key"),
            )

    @rule
    def whole_shell(self) -> Problems:
        """Ovalling needs the thickness of every section, and each must leave the shaft hollow."""
        if self.shape != "circle":
            return
        if not any(self.thicknesses):
            if self.has("shell"):
                yield self.problem("shell", say("this is unused without a thickness; give thickness too"))
            return
        parts: tuple[Shaft | Cylinder, ...] = self.sections or (self,)
        for part, thickness in zip(parts, self.thicknesses, strict=True):
            least = min((size.value for size in (part.diameter, part.top_diameter) if size), default=None)
            if not thickness:
                yield part.missing("thickness")
            elif least and 2 * thickness.value >= least:
                yield self.problem(
                    thickness, say("this is not under half the diameter; give it with its unit, such as 8 mm")
                )

    @rule
    def shell_of_its_material(self) -> Problems:
        """Steel is not assumed for a shell whose finish is of another material."""
        described = self.shell and self.shell.has("modulus") and self.shell.has("density")
        if any(self.thicknesses) and self.finish and self.finish.value in _NOT_STEEL and not described:
            yield self.problem(
                "shell",
                say(
                    "a shell of {finish} is not steel; give its material, such as shell: {{modulus: 30 GPa, "
                    "density: 2500, poisson: 0.2}}",
                    finish=self.finish.value,
                ),
            )

    def estimate_steps(self, project: Project) -> int:
        """At least how many steps this structure adds to the trace."""
        each = 12 if self.shape == "circle" else 18 if self.depths else 9
        return 15 + (each + len(self.attachments)) * self.divisions.value * max(len(self.sections), 1)
