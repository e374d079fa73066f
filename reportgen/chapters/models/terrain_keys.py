"""The terrain of the classical models: by its parameters, or by a code's category."""

from typing import Annotated

from reportgen.errors import say
from reportgen.methods.classical import ranges
from reportgen.methods.classical.terrain import TABLES
from reportgen.reader.fields import Choice, Given, Number, Problems, Section, rule, units

Amount = Given[float] | None
Category = Given[str] | None
KeyGroups = tuple[tuple[str, ...], ...]


class Terrain(Section):
    """A code's model reads its own category. The others read the parameters, or else the first category."""

    z0: Annotated[Amount, Number(units.LENGTH, ranges.ROUGHNESS, "Roughness length")] = None
    z_min: Annotated[
        Amount, Number(units.LENGTH, ranges.LOWEST_HEIGHT, "Height below which a model's values are held")
    ] = None
    alpha: Annotated[Amount, Number(units.PURE, ranges.EXPONENT, "Exponent of the power law")] = None
    gradient_height: Annotated[
        Amount, Number(units.LENGTH, ranges.GRADIENT_HEIGHT, "Height above which the speed is constant")
    ] = None
    ksce_category: Annotated[Category, Choice(tuple(TABLES["ksce"].rows), "Category of KSCE 2006")] = None
    en_category: Annotated[Category, Choice(tuple(TABLES["en"].rows), "Category of EN 1991-1-4")] = None
    gb_category: Annotated[Category, Choice(tuple(TABLES["gb_2012"].rows), "Terrain of GB 50009")] = None

    def gives(self, *groups: tuple[str, ...]) -> bool:
        """Whether it has all the keys of any one group, such as ``("alpha", "gradient_height")``."""
        return any(all(map(self.has, group)) for group in groups)

    @rule
    def parameters_go_together(self) -> Problems:
        """z_min needs z0, and gradient_height needs alpha."""
        for name, leader in (("z_min", "z0"), ("gradient_height", "alpha")):
            if self.has(name) and not self.has(leader):
                yield self.problem(
                    name, say("this goes with {leader}; give {leader} too, or remove it", leader=leader)
                )

    @rule
    def lowest_height_above_the_roughness(self) -> Problems:
        """The logarithmic law has no positive value at or below z0."""
        if self.z0 and self.z_min and self.z_min.value <= self.z0.value:
            yield self.problem(
                "z_min", say("this is not above z0; give more than {z0:g} m", z0=self.z0.value)
            )
