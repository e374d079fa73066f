"""The short way to write many formulas in one set of symbols."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Formula, Piecewise, Quantity, Reference


@dataclass(frozen=True, eq=False)
class FormulaWriter:
    """Makes formulas in these symbols. `constants` is as in `Formula`, and holds for all of them."""

    symbols: Mapping[str, Quantity]
    constants: Mapping[str, str] = field(default_factory=dict)

    def __call__(self, text: str, reference: Reference = STATICS, when: str | None = None) -> Formula:
        """A formula, of statics unless it has a reference. With `when`, it is a branch of a `Piecewise`."""
        return Formula(text, reference, self.symbols, when=when, constants=self.constants)

    def piecewise(self, reference: Reference, branches: Mapping[str, str]) -> Piecewise:
        """Each condition with its formula."""
        return Piecewise(*(self(text, reference, when) for when, text in branches.items()))
