"""The verbs of `Scope` on bare numbers and NumPy arrays, so that one sequence of formulas serves both."""

from collections import ChainMap
from collections.abc import Iterable, Mapping
from typing import Any

from reportgen.trace.formula import Formula, Piecewise
from reportgen.trace.scope import Scope
from reportgen.trace.step import Step


class ArrayScope:
    """Works formulas on named numbers and arrays, and records no step.

    A formula takes each operand from the keywords of the call, or else from what the scope knows. Outside
    its range of validity it raises `OutOfRange`.
    """

    def __init__(self, *known: Mapping[str, Any]) -> None:
        self.own: dict[str, Any] = {}
        """The values worked or let in here, by name and in their order."""
        # Chains within chains would be searched by a call for each link.
        layers: list[Any] = [self.own, *(one for given in known for one in getattr(given, "maps", [given]))]
        self.known: ChainMap[str, Any] = ChainMap(*layers)
        """Those, and all that the scope was given."""

    def at(self, *known: Mapping[str, Any]) -> "ArrayScope":
        """An inner scope, which knows these values too. This one is left unchanged."""
        return ArrayScope(*known, self.known)

    def __getitem__(self, name: str) -> Any:
        return self.known[name]

    def __contains__(self, name: str) -> bool:
        return name in self.known

    def let(self, **values: Any) -> None:
        """Make values known here, under these names."""
        self.own.update(values)

    def apply(
        self, rule: Formula | Piecewise, /, *, into: str = "", because: Iterable[Step] = (), **operands: Any
    ) -> Any:
        """Work a formula. `into` names its result differently; `because` matters only to a trace."""
        layers = [operands, *self.known.maps]
        value = rule(
            **{name: layer[name] for layer in reversed(layers) for name in rule.needs if name in layer}
        )
        self.own[into or rule.result_name] = value
        return value

    def work(self, *rules: Formula | Piecewise) -> list[Any]:
        """Work formulas one after another, each on what the scope knows by then."""
        return [self.apply(rule) for rule in rules]

    def reasons(self, *names: str) -> list[Step]:
        """Nothing, since no step is recorded that could cite them."""
        return []

    def may_hold(self, condition: str) -> bool:
        """Always true, since the condition may hold for some entries of an array."""
        return True


AnyScope = Scope | ArrayScope
"""What a sequence of formulas takes if it is to serve both the trace and arrays."""
