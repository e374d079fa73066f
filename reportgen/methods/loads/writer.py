"""The short way to write many formulas in one set of symbols."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field

from reportgen.trace import Formula, Piecewise, Quantity, Reference
from reportgen.trace.formula import EQUILIBRIUM


@dataclass(frozen=True, eq=False)
class FormulaWriter:
    """Makes formulas in these symbols."""

    symbols: Mapping[str, Quantity]
    _: KW_ONLY
    reference: Reference = field(default_factory=EQUILIBRIUM.cite)
    """For the formulas that give none of their own: statics, unless it is set."""
    constants: Mapping[str, str] = field(default_factory=dict)
    """As in `Formula`, for the formulas that give none of their own."""

    def __call__(
        self,
        text: str,
        reference: Reference | None = None,
        when: str | None = None,
        *,
        constants: Mapping[str, str] | None = None,
    ) -> Formula:
        """One formula. With `when`, it is a branch of a `Piecewise`."""
        return Formula(
            text, reference or self.reference, self.symbols, when=when, constants=constants or self.constants
        )

    def piecewise(
        self, reference: Reference, branches: Mapping[str, str], *, constants: Mapping[str, str] | None = None
    ) -> Piecewise:
        """Each condition with its formula, as a table of the standard lists them."""
        return Piecewise(
            *(self(text, reference, when, constants=constants) for when, text in branches.items())
        )
