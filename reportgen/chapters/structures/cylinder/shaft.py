"""The sizes of a shaft, section by section, as each direction of the wind sees them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum

from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.shared.load_cases import Phrase, Sense, Symmetry
from reportgen.methods.en1991 import cylinders, members
from reportgen.methods.en1991.members import SYMBOLS
from reportgen.methods.loads import statics
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Quantity, Reference, Scope, Step
from reportgen.trace.residue import exceeds


class SectionShape(Enum):
    """The shape of a cross-section. Each value is its ``type`` in the project file."""

    CIRCLE = "circle"
    POLYGON = "polygon"
    SQUARE = "square"
    RECTANGLE = "rectangle"
    SHARP = "sharp"

    @property
    def has_diameter(self) -> bool:
        """Whether its size is that of a circle, so that one load serves every direction of the wind."""
        return self in (SectionShape.CIRCLE, SectionShape.POLYGON)

    @property
    def is_rectangular(self) -> bool:
        """Whether it is a rectangle, square or not."""
        return self in (SectionShape.SQUARE, SectionShape.RECTANGLE)

    @property
    def clause(self) -> Reference:
        """The clause that gives its force coefficient."""
        clauses = {"circle": cylinders.FORCE, "polygon": members.POLYGON, "sharp": members.SHARP}
        return members.RECTANGLE if self.is_rectangular else clauses[self.value]


@dataclass(frozen=True)
class ShaftSizes:
    """A length of one size, or of one taper."""

    sizes: dict[str, Step]
    """z_1, z_2, diameter and, if it tapers, top_diameter. Those two may be a width or a depth."""

    @property
    def kind(self) -> str:
        """``tapered`` or ``uniform``, which selects its formulas."""
        return "tapered" if "top_diameter" in self.sizes else "uniform"

    @property
    def top_diameter(self) -> Step:
        """The size at its top, whether or not it tapers."""
        return self.sizes.get("top_diameter", self.sizes["diameter"])


@dataclass(frozen=True)
class ShaftView:
    """The shaft as one direction of the wind meets it. Its sections run from the foot up."""

    scope: Scope
    """The structure's own, or that at `theta` if the two directions differ."""
    theta: int
    shape: SectionShape
    widths: Sequence[ShaftSizes]
    """Across the wind."""
    depths: Sequence[ShaftSizes]
    """With the wind. They are the widths, unless the project gives a depth."""

    @property
    def is_one_of_two(self) -> bool:
        """Whether the other direction of the wind is worked apart."""
        return "theta" in self.scope.place

    @property
    def remarks(self) -> list[Phrase]:
        """What a load case says of the other directions that it stands for."""
        return [] if self.shape.has_diameter or self.is_one_of_two else [Phrase("case.each_face")]

    def symmetry(self, way: Sense) -> Symmetry:
        """That of a load case whose forces act this `way`."""
        if self.shape.has_diameter:
            return Symmetry.ANY_DIRECTION
        return {Sense.PLUS_X: Symmetry.MIRROR_X, Sense.PLUS_Y: Symmetry.MIRROR_Y}[way]


def _widths(scope: Scope, structure: Cylinder, shape: SectionShape) -> Iterator[ShaftSizes]:
    foot, head = ("diameter", "top_diameter") if shape.has_diameter else ("face", "top_face")
    z_1 = scope.apply(statics.GROUND)
    given = [(s.top, s.diameter, s.top_diameter) for s in structure.sections]
    whole = structure.height, structure.diameter, structure.top_diameter
    for number, (top, diameter, taper) in enumerate(given or [whole], 1):
        assert top and diameter
        here = scope.at(section=number)
        sizes = {
            "z_1": z_1,
            "z_2": here.input("height", top),
            "diameter": here.input(SYMBOLS[foot], diameter),
        }
        yield ShaftSizes(sizes | ({"top_diameter": here.input(SYMBOLS[head], taper)} if taper else {}))
        z_1 = sizes["z_2"]


def shaft_views(scope: Scope, structure: Cylinder) -> list[ShaftView]:
    """Record the shaft's sizes. There is one view, or two if the project gives a depth."""
    shape = SectionShape(structure.shape)
    widths = list(_widths(scope, structure, shape))
    if not structure.depths:
        return [ShaftView(scope, 0, shape, widths, widths)]
    names = {"diameter": "depth", "top_diameter": "top_depth"}
    ends = {
        size: scope.input(SYMBOLS[name], given)
        for (size, name), given in zip(names.items(), structure.depths, strict=False)
    }
    depths = [ShaftSizes({"z_1": one.sizes["z_1"], "z_2": one.sizes["z_2"], **ends}) for one in widths]
    return [
        ShaftView(scope.at(theta=0), 0, shape, widths, depths),
        ShaftView(scope.at(theta=90), 90, shape, depths, widths),
    ]


def size_at(shafts: Sequence[ShaftSizes], name: str | Quantity, scope: Scope, z: Step) -> Step:
    """Record, as the step `name`, the size of these sections at the level z."""
    shaft = next(shaft for shaft in shafts if not exceeds(z.number, shaft.sizes["z_2"].number))
    within = [scope.branch(name, "z_1 < z <= z_2", STATICS, z=z, **shaft.sizes)] if shafts[1:] else []
    return scope.apply(cylinders.DIAMETER[shaft.kind], shaft.sizes, into=name, because=within, z_G=z)
