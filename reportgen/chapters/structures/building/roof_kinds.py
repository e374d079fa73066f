"""Which class works each roof that a project can give."""

from reportgen.chapters.structures.building.hipped.roof import Hipped
from reportgen.chapters.structures.building.keys.building import Building
from reportgen.chapters.structures.building.keys.roofs import SlopingRoof
from reportgen.chapters.structures.building.plane.roof import Duopitch, Flat, Monopitch
from reportgen.chapters.structures.building.roofs import Roof
from reportgen.chapters.structures.building.spans.roof import DuopitchSpans, Sawtooth
from reportgen.chapters.structures.building.vault.roof import Vault
from reportgen.trace import Scope

_ONE_SPAN: dict[str, type[Roof]] = {
    "flat": Flat,
    "monopitch": Monopitch,
    "duopitch": Duopitch,
    "hipped": Hipped,
    "vault": Vault,
}
_SEVERAL_SPANS: dict[str, type[Roof]] = {"monopitch": Sawtooth, "duopitch": DuopitchSpans}


def record_roof(scope: Scope, building: Building) -> Roof:
    """Record the building's outline, under the roof that the project gives, or else a flat one."""
    given = building.roof
    kinds = _SEVERAL_SPANS if isinstance(given, SlopingRoof) and given.span_count > 1 else _ONE_SPAN
    return kinds[given.type if given else "flat"].record(scope, building, given)
