"""The scope in which a kind of structure, or a part of one, records its steps."""

from collections.abc import Mapping

from reportgen.trace import Quantity, Scope


def with_symbols(scope: Scope, symbols: Mapping[str, Quantity]) -> Scope:
    """An inner scope at the same place, whose steps may also have these names. `scope` is left unchanged."""
    inner = scope.at()
    inner.symbols = {**scope.symbols, **symbols}
    return inner
