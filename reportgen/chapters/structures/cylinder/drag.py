"""The force coefficient of a shaft: its end effect, and what each shape of section gives at one segment."""

from collections.abc import Sequence

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.cylinder.section_keys import PolygonalSection
from reportgen.chapters.structures.cylinder.shaft import SectionShape, ShaftSizes, ShaftView
from reportgen.chapters.structures.shared.wind import ReferenceHeight
from reportgen.errors import say
from reportgen.methods.en1991 import cylinders, members
from reportgen.methods.en1991.members import SYMBOLS
from reportgen.methods.loads import ranges
from reportgen.trace import Given, OutOfScope, Scope, Step


def record_section(scope: Scope, structure: Cylinder) -> None:
    """Record the inputs of the cross-section and its surface. The scope then knows them by name."""
    section, given = structure.cross_section, dict[str, Given[float] | Given[str] | None]()
    if section and structure.shape != "circle":
        given["shape"] = Given(structure.shape, section.key, section.line)
    if isinstance(section, PolygonalSection):
        given |= {"sides": section.sides, "texture": section.surface}
    given["corner_radius"] = structure.corner_radius
    scope.let(**{name: scope.input(SYMBOLS[name], value) for name, value in given.items() if value})
    if structure.is_walled and structure.both_ends_walled:
        scope.let(walled=scope.input(SYMBOLS["walled"], structure.both_ends_walled))
    scope.optional("k", structure.roughness)
    finish = scope.optional("finish", structure.finish)
    if finish and structure.shape == "circle":
        name = str(finish.value)
        scope.lookup("k", cylinders.ROUGHNESS[name], cylinders.FORCE, name, [finish])
    if SectionShape(structure.shape).has_diameter:
        cylinders.viscosity(scope)


def end_effect(view: ShaftView, b_m: Step) -> Sequence[Step]:
    """Record the steps to ψ_λ. Raises `OutOfScope` if the shaft is too squat for it."""
    scope = view.scope
    if "walled" in scope:
        return members.walled_end_factor(scope, scope["walled"])
    table = cylinders.LENGTH_FACTOR if view.shape is SectionShape.CIRCLE else members.LENGTH_FACTOR
    try:
        return cylinders.end_factor(scope, scope["h"], b_m, table)
    except OutOfScope:
        message = say(
            "this is too squat for the chart of end effects; its slenderness must be at least {least:g}",
            least=ranges.CYLINDER_SLENDERNESS.low,
        )
        raise OutOfScope(message, view.widths[0].sizes["diameter"]) from None


def _rectangle(here: Scope, shape: SectionShape, depth: ShaftSizes) -> dict[str, Step]:
    steps = {}
    if shape is SectionShape.RECTANGLE:
        # In an inner scope, since the formula's result would otherwise hide the width b.
        steps["d"] = here.at().apply(cylinders.DIAMETER[depth.kind], depth.sizes, into=SYMBOLS["d_s"])
    steps |= members.rectangle_coefficient(here, here["b"], steps.get("d", here["b"]))
    if "corner_radius" in here:
        steps["psi_r"] = here.apply(members.ROUNDING_FACTOR)
    return steps


def segment_drag(
    here: Scope, site: SiteWind, shape: SectionShape, level: ReferenceHeight, depth: ShaftSizes
) -> tuple[dict[str, Step], Step]:
    """Record a segment's steps to c_f0 and any ψ_r, by name, and its c_F. The scope knows b and z_G."""
    match shape:
        case SectionShape.CIRCLE:
            steps = cylinders.basic_coefficient(here, level.q_p, site.rho, *here.reasons("nu_air", "b", "k"))
        case SectionShape.POLYGON:
            here.let(rho=site.rho, v_m=site.profile(level.z_e).v_m)
            steps = members.polygon_coefficient(here)
        case SectionShape.SQUARE | SectionShape.RECTANGLE:
            steps = _rectangle(here, shape, depth)
        case SectionShape.SHARP:
            steps = {"c_f0": members.sharp_coefficient(here, here["shape"])}
    rule = members.ROUNDED_COEFFICIENT if "psi_r" in steps else members.FORCE_COEFFICIENT[shape.clause]
    return steps, here.apply(rule)
