"""The force on each area with a given coefficient."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.shared.elements.keys import GivenArea
from reportgen.chapters.structures.shared.load_cases import AxisSpan
from reportgen.chapters.structures.shared.scopes import with_symbols
from reportgen.chapters.structures.shared.wind import ReferenceHeight, reference_height
from reportgen.methods.loads import elements
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds


@dataclass(frozen=True)
class ElementLoad:
    """One area and its force."""

    name: str
    number: int
    """Its place in the list, from 1, which is the coordinate ``element`` of its steps."""
    source: str
    """Where its coefficient comes from, in the designer's words."""
    steps: dict[str, Step]
    """Its inputs and results, by their names in `methods.loads.elements`."""
    span: AxisSpan
    z_G: Step
    reference: ReferenceHeight
    F: Step
    f: Step | None
    """The load per metre, if it is spread."""


def _element_load(scope: Scope, site: SiteWind, number: int, keys: GivenArea, c_d: Step) -> ElementLoad:
    here = with_symbols(scope, elements.SYMBOLS).at({"c_d": c_d}, element=number)
    given = {
        "z": keys.z,
        "z_from": keys.from_,
        "z_to": keys.to,
        "area": keys.area,
        "area_per_metre": keys.area_per_metre,
        "c_F": keys.coefficient,
        "drag_area": keys.drag_area,
        "offset": keys.offset,
    }
    for name, value in given.items():
        here.optional(name, value)
    if keys.area_per_metre:
        here.apply(elements.WHOLE_AREA)
    reference = reference_height(here, site, elements.POINT_HEIGHT if keys.z else elements.SPREAD_HEIGHT)
    F = here.apply(elements.FORCE_ON_DRAG_AREA if keys.drag_area else elements.FORCE, q_p=reference.q_p)
    if keys.z:
        span, z_G, f = AxisSpan.at(here["z"]), here["z"], None
    else:
        span = AxisSpan(here["z_from"], here["z_to"])
        z_G, f = here.work(elements.CENTRE, elements.LINE_LOAD)
    if keys.offset:
        here.work(elements.TORQUE, *([elements.LINE_TORQUE] if f else []))
    sourced = keys.drag_area or keys.coefficient
    assert sourced and sourced.reason
    return ElementLoad(keys.name, number, sourced.reason, here.own, span, z_G, reference, F, f)


def element_loads(
    scope: Scope, site: SiteWind, areas: Sequence[GivenArea], c_d: Step, top: Step | None = None
) -> list[ElementLoad]:
    """Record the force on each area. One that stands far above the `top` of its carrier gets a warning."""
    loads = [_element_load(scope, site, number, keys, c_d) for number, keys in enumerate(areas, 1)]
    for load in loads:
        if top and exceeds(load.z_G.number, elements.LIKELY_REACH * top.number):
            structure = scope.place["structure"]
            scope.warn("attachment_above_top", structure=structure, element=load.name, z=load.z_G, h=top)
    return loads
