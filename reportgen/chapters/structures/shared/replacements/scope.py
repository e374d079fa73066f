"""Recording a given coefficient wherever the one that it replaces would be recorded."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from reportgen.chapters.structures.shared.replacements.keys import Replacement
from reportgen.errors import any_of, say
from reportgen.methods.loads.replacements import GIVEN, IN_PLACE, REPLACEABLE, REPLACED
from reportgen.methods.loads.symbols import SYMBOLS
from reportgen.trace import Formula, OutOfScope, Piecewise, Scope, Step, Trace
from reportgen.trace.residue import exceeds
from reportgen.trace.scope import Named
from reportgen.trace.step import At

_SIGNS = {"suction": -1, "up": -1, "negative": -1, "pressure": 1, "down": 1, "positive": 1}
"""By the value of the coordinate ``sign`` or ``inside``."""


@dataclass(frozen=True)
class Replaced:
    """A given coefficient, and the standard's values that it has replaced."""

    keys: Replacement
    given: Step
    ours: dict[str, Step] = field(default_factory=dict)
    """By the id of the step that takes the given value."""

    def applies(self, word: str, place: At) -> bool:
        """Whether it stands for the coefficient of this name at these coordinates."""
        zone, theta, case = self.keys.zone, self.keys.theta, place.get("sign", place.get("inside"))
        return (
            word == self.keys.replaces.value
            and (not zone or str(place.get("zone")).casefold() == zone.value.casefold())
            and (not theta or place.get("theta") == theta.value)
            and (case is None or (case in _SIGNS and _SIGNS[str(case)] * self.given.number >= 0))
        )


class ReplacingScope(Scope):
    """The scope of one structure. Ours is still worked where a coefficient is given, so that both print."""

    def __init__(self, trace: Trace, structure: str, replacements: Sequence[Replacement]) -> None:
        super().__init__(trace, SYMBOLS, {"structure": structure}, cancel_sums=True)
        self.replaced = [
            Replaced(keys, self.at(replacement=number).input(GIVEN, keys.coefficient, override=True))
            for number, keys in enumerate(replacements, 1)
        ]
        self._met: list[tuple[str, At]] = []
        """Every coefficient that could have been replaced, with its coordinates."""

    def lookup(self, name: Named, /, *arguments: Any, **keywords: Any) -> Step:
        """An entry of a table, or the coefficient that is given in its place."""
        return self._record(name, lambda scope, into: Scope.lookup(scope, into, *arguments, **keywords))

    def read(self, name: Named, *arguments: Any, **keywords: Any) -> Step:
        """A table's value between its entries, or the coefficient that is given in its place."""
        return self._record(name, lambda scope, into: Scope.read(scope, into, *arguments, **keywords))

    def apply(
        self,
        rule: Formula | Piecewise,
        known: Mapping[str, Step] | None = None,
        /,
        *,
        into: Named = "",
        **keywords: Any,
    ) -> Step:
        """The result of a formula, or the coefficient that is given in its place."""
        if not self._replacement(into or rule.result):
            return super().apply(rule, known, into=into, **keywords)
        step = self._record(
            into or rule.result, lambda scope, into: Scope.apply(scope, rule, known, into=into, **keywords)
        )
        self.own[into if into and isinstance(into, str) else rule.result_name] = step
        return step

    def _replacement(self, name: Named) -> Replaced | None:
        if not self.replaced or not (word := REPLACEABLE.get(self.quantity(name).name)):
            return None
        self._met.append((word, self.place))
        found = [one for one in self.replaced if one.applies(word, self.place)]
        if found[1:]:
            raise OutOfScope(say("an earlier item replaces this coefficient too; keep one"), found[1].given)
        return found[0] if found else None

    def _record(self, name: Named, record: Callable[[Scope, Named], Step]) -> Step:
        if not (one := self._replacement(name)):
            return record(self, name)
        quantity = self.quantity(name)
        ours = record(self.at(of=quantity.name), replace(REPLACED, symbol=quantity.symbol))
        if ours.number * one.given.number < 0:
            message = say("this has the other sign than the {ours:.3g} that it replaces", ours=ours.number)
            raise OutOfScope(message, one.given)
        step = Scope.apply(self.at(), IN_PLACE, into=quantity, c_given=one.given)
        one.ours[step.id] = ours
        return self._keep(name, step)

    def close(self) -> None:
        """Warn of the replacements. Raises `OutOfScope` for one that met no zone, or several."""
        for one in self.replaced:
            if not one.ours or len({step.at.get("zone") for step in one.ours.values()}) > 1:
                raise OutOfScope(self._advice(one), one.given)
        pairs = [(ours.number, one.given.number) for one in self.replaced for ours in one.ours.values()]
        if pairs:
            lower = any(exceeds(abs(ours), abs(given)) for ours, given in pairs)
            code = "coefficient_lowered" if lower else "coefficient_replaced"
            self.warn(code, structure=self.place["structure"])

    def _advice(self, one: Replaced) -> str:
        word = one.keys.replaces.value
        if not (places := [place for name, place in self._met if name == word]):
            names = any_of(dict.fromkeys(name for name, _ in self._met))
            return say("this structure has no {name}; replaces may be {names}", name=word, names=names)
        if one.ours:
            zones = any_of(
                dict.fromkeys(str(step.at["zone"]) for step in one.ours.values() if "zone" in step.at)
            )
            return say("several zones have this coefficient; give zone: {zones}", zones=zones)
        zones, angles = (
            any_of(dict.fromkeys(str(place[key]) for place in places if key in place) or [say("left out")])
            for key in ("zone", "theta")
        )
        return say(
            "no {name} of this sign is at this zone and theta; zone may be {zones}, and theta {angles}",
            name=word,
            zones=zones,
            angles=angles,
        )
