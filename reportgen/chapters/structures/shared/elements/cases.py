"""Given areas as the loads of a named case."""

from collections.abc import Iterator, Sequence

from reportgen.chapters.structures.shared.elements.calculation import ElementLoad
from reportgen.chapters.structures.shared.load_cases import AppliedLoad, AxisSpan, Phrase, Sense
from reportgen.trace import Step


def on_element(load: ElementLoad) -> Phrase:
    """What a case's table calls the load on this area."""
    return Phrase("on.element", {"element": load.name})


def applied_couples(
    loads: Sequence[ElementLoad], X: AxisSpan, Y: AxisSpan, about: Sense = Sense.EITHER_Z
) -> Iterator[AppliedLoad]:
    """The couple, or the couple per metre, of each area that has an offset from the axis at X and Y."""
    for load in loads:
        if couple := load.steps.get("t" if load.f else "T"):
            yield AppliedLoad.along_axis(on_element(load), about, couple, X, Y, load.span)


def applied_loads(
    loads: Sequence[ElementLoad],
    X: Step,
    Y: Step | None = None,
    sense: Sense = Sense.PLUS_X,
    about: Sense = Sense.EITHER_Z,
) -> Iterator[AppliedLoad]:
    """Each area's force or load per metre on the upright axis at X and Y, and then the couples.

    Y may be left out where it equals X, as at the origin. The forces act in `sense`, and the couples
    turn `about` Z both ways, unless the structure is worked for one wind alone.
    """
    axis = AxisSpan.at(X), AxisSpan.at(Y or X)
    for load in loads:
        yield AppliedLoad.along_axis(on_element(load), sense, load.f or load.F, *axis, load.span)
    yield from applied_couples(loads, *axis, about)
