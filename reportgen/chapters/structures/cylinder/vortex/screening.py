"""What is worked across one direction of the wind, as far as the shape of the section allows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.cylinder.shaft import SectionShape, ShaftView, size_at
from reportgen.chapters.structures.cylinder.vortex.galloping import GallopingCheck, check_galloping
from reportgen.chapters.structures.cylinder.vortex.shedding import SheddingEffects, shedding_effects
from reportgen.chapters.structures.shared import dynamics
from reportgen.methods.en1991 import members
from reportgen.methods.en1991.vortex import circle, rectangle
from reportgen.methods.en1991.vortex.symbols import SYMBOLS
from reportgen.methods.loads import statics
from reportgen.methods.loads.statics import STATICS
from reportgen.trace import Scope, Step


@dataclass
class CrossResponse:
    """Vortex shedding, ovalling and galloping under one direction of the wind."""

    view: ShaftView
    scope: Scope
    """In the symbols of Annex E. It knows EN's St if there is one, and d_b for a sharp rectangle."""
    St: Step | None = None
    """That of the Circolare's screening. None if there is no mode, or no number for the section."""
    modes: list[dynamics.ScreenedMode] = field(default_factory=list)
    shedding: SheddingEffects | None = None
    galloping: GallopingCheck | None = None
    """None for a circle, which cannot gallop, and where the mode's mass or damping is not known."""


def _rectangle(annex: Scope, view: ShaftView) -> None:
    """Record whether it is square at every level and, if its corners are sharp, d/b at the top."""
    ends = dict.fromkeys(
        pair
        for b, d in zip(view.widths, view.depths, strict=True)
        for pair in ((b.sizes["diameter"], d.sizes["diameter"]), (b.top_diameter, d.top_diameter))
    )
    if view.shape is SectionShape.SQUARE:
        annex.lookup("square", True, STATICS, "square", [annex["shape"]])
    else:
        names = {step: f"b_{n}" for n, step in enumerate(dict.fromkeys(s for pair in ends for s in pair), 1)}
        outcomes = {
            True: " and ".join(f"{names[b]} == {names[d]}" for b, d in ends),
            False: " or ".join(f"{names[b]} != {names[d]}" for b, d in ends),
        }
        annex.choose("square", outcomes, STATICS, (), **{name: step for step, name in names.items()})
    rounded = "corner_radius" in annex and annex.choose("rounded", rectangle.ROUNDED, STATICS)
    if not (rounded and rounded.value):
        b, d = view.widths[-1].top_diameter, view.depths[-1].top_diameter
        annex.apply(members.DEPTH_RATIO, because=[rounded] if rounded else (), b=b, d=d)


def _strouhal(whole: Scope, annex: Scope, view: ShaftView, structure: Cylinder) -> Step | None:
    """Record EN's Strouhal number in `annex`, if the section has one, and give that of the screening."""
    if structure.strouhal:
        tabulated = view.shape is SectionShape.CIRCLE or "d_b" in annex
        return dynamics.strouhal(whole, structure, None, override=tabulated)
    if view.shape is SectionShape.CIRCLE:
        circle.strouhal(annex)
        return dynamics.strouhal(whole, structure, "circle")
    if (
        "d_b" not in annex
        or not (charted := annex.choose("charted", rectangle.CHARTED, rectangle.CHART)).value
    ):
        return None
    St = rectangle.strouhal(annex, annex["d_b"], [charted])
    return (
        dynamics.strouhal(view.scope, structure, "square", annex["square"]) if annex["square"].value else St
    )


def cross_response(
    whole: Scope,
    view: ShaftView,
    site: SiteWind,
    structure: Cylinder,
    mode: dynamics.FirstMode | None,
    segments: Sequence[statics.Load],
) -> CrossResponse:
    """Record all that the first `mode` across this wind, and the higher ones, allow. Warn of the rest."""
    annex, subject = view.scope.renamed(SYMBOLS), dynamics.warned_of(view.scope)
    result, is_circle = CrossResponse(view, annex), view.shape is SectionShape.CIRCLE
    if mode and view.shape.is_rectangular:
        _rectangle(annex, view)
    if mode:
        result.St = _strouhal(whole, annex, view, structure)
    elif all(structure.thicknesses):
        circle.strouhal(annex)
    if mode and result.St:
        width = partial(size_at, view.widths, "b_v" if view.shape.has_diameter else SYMBOLS["width_v"])
        result.modes = dynamics.screen(
            whole, view.scope, site, structure, mode, result.St, whole["h"], width, amplitudes=True
        )
    elif mode:
        annex.warn("vortex_no_strouhal", structure=subject)
    result.shedding = shedding_effects(annex, view, site, structure, segments, result.modes)
    if not is_circle and mode and mode.mass and mode.xi:
        given = whole.optional(SYMBOLS["a_G"], structure.galloping_factor)
        b = result.modes[0].b if result.modes else view.widths[-1].top_diameter
        known = {name: annex[name] for name in ("h", "d_b") if name in annex}
        known |= {"St": annex["St"]} if result.St else {}
        result.galloping = check_galloping(view.scope, site, mode, b=b, a_G=given, **known)
    elif not is_circle:
        whole.warn("galloping_not_assessed", structure=structure.name)
    return result
