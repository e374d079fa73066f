"""The keys of the lengths of a stepped shaft, and of the material of its shell."""

from typing import Annotated

from reportgen.chapters.structures.shared.keys import Amount
from reportgen.methods.en1991.vortex import ovalling
from reportgen.methods.loads import ranges
from reportgen.reader.fields import Given, Number, Section, units

TOP_DIAMETER = Number(units.LENGTH, ranges.DIAMETER, "Outer diameter or width at the top, where it tapers")


class Shaft(Section):
    """A length of a stepped cylinder."""

    top: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of its top above the foot")]
    diameter: Annotated[
        Given[float], Number(units.LENGTH, ranges.DIAMETER, "Outer diameter or width at its foot")
    ]
    top_diameter: Annotated[Amount, TOP_DIAMETER] = None
    thickness: Annotated[
        Amount, Number(units.LENGTH, ovalling.THICKNESS, "Thickness of its shell. If absent, the cylinder's")
    ] = None


class Shell(Section):
    """The material of a cylinder's shell, for ovalling."""

    modulus: Annotated[
        Amount, Number(units.MODULUS, ovalling.MODULUS, "Elastic modulus, such as 30 GPa. If absent, 210 GPa")
    ] = None
    poisson: Annotated[Amount, Number(units.PURE, ovalling.POISSON, "Poisson's ratio. If absent, 0.3")] = None
    density: Annotated[
        Amount, Number(units.DENSITY, ovalling.DENSITY, "Density of the material. If absent, 7850 kg/m³")
    ] = None
    lining: Annotated[
        Amount, Number(units.MASS_PER_AREA, ovalling.LINING, "Mass of any lining that moves with the shell")
    ] = None
