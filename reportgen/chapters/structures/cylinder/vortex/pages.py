"""The pages of a shaft's across-wind vibration, ovalling and galloping."""

from collections.abc import Iterator, Sequence

from reportgen.chapters.structures.cylinder.headings import direction_heading, theta_cell, with_direction
from reportgen.chapters.structures.cylinder.shaft import SectionShape, ShaftView
from reportgen.chapters.structures.cylinder.vortex.galloping_pages import galloping_working
from reportgen.chapters.structures.cylinder.vortex.inertia import InertiaCase, label_of
from reportgen.chapters.structures.cylinder.vortex.screening import CrossResponse
from reportgen.chapters.structures.cylinder.vortex.shedding import OvallingSection, SheddingEffects
from reportgen.chapters.structures.cylinder.vortex.vibration import ModeResponse
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.document.blocks import Table
from reportgen.methods.en1991.vortex import amplitude, forces, ovalling
from reportgen.trace import Scope, Step

_HEADED = ("theta", "mode", "method", "section")
"""The coordinates that a heading or a paragraph has already given."""
_WORKING = {
    1: ("c_lat0", "c_lat", "K", "L_b", "K_w", "y", "L_next"),
    2: ("C_c", "K_a", "a_L", "t", "c_1", "c_2", "sigma_y", "k_p", "y", "delta_lock", "xi_lock"),
}
_ONLY_IN_FULL = ("Re", "a_L", "T", "v_0", "epsilon_0")
_RESULTS = ("y", "F_h", "V", "M", "N")


def _worked(pages: Pages, scope: Scope, *names: str) -> Sequence[Block]:
    pages.abridge(*map(scope.known.get, _ONLY_IN_FULL))
    return pages.worked(*map(scope.known.get, names), known=_HEADED)


def _first_mode(pages: Pages, mode: ModeResponse) -> Iterator[Block]:
    first = mode.methods[1]
    yield pages.heading("shedding.method_1", 4)
    yield from _worked(pages, first, "z_j")
    yield pages.paragraph("shedding.method_1.wind", amplitude.METHOD_1, v_m=first["v_m"])
    yield from _worked(pages, first, *_WORKING[1])
    yield pages.paragraph("shedding.settled", L_b=first["L_b"], L_next=first["L_next"])
    yield pages.heading("shedding.method_2", 4)
    if second := mode.methods.get(2):
        yield pages.paragraph("shedding.method_2.scope", amplitude.METHOD_2, mass=second["mass"])
        yield from _worked(pages, second, *_WORKING[2])
        if not first["y"].number:
            yield pages.paragraph("shedding.method_2.no_cut_off", amplitude.EITHER_CODE)
    else:
        oblong = "square" in first and not first["square"].value
        yield pages.paragraph(f"shedding.method_2.{'oblong' if oblong else 'stepped'}", amplitude.METHOD_2)
    yield pages.heading("shedding.forces", 4)
    choice = mode.scope.own.get("method")
    if choice and choice.given:
        reason = choice.given.reason or ""
        yield pages.paragraph("shedding.chosen", amplitude.CHOICE, method=choice, reason=reason)
    elif choice:
        yield pages.paragraph("shedding.greater", amplitude.CHOICE, method=choice)
    yield pages.paragraph("shedding.forces.first", forces.INERTIA, zeta=mode.scope["zeta"])


def _mode(pages: Pages, mode: ModeResponse, shown: bool) -> Iterator[Block]:
    """One mode. With `shown`, an earlier one has worked the formulas that the modes share."""
    here = mode.scope
    yield pages.heading("shedding.mode.title", 4, mode=mode.number)
    yield pages.paragraph("shedding.mode", z=here["z_v"], b=here["b"], v_m=here["v_m"])
    yield from _worked(pages, here, "v_cr", "v_reach")
    code = here["required"].value
    yield pages.paragraph(
        f"shedding.required.{code}", amplitude.CRITERION if code == "en" else amplitude.EITHER_CODE
    )
    if not mode.methods:
        if not mode.complete:
            yield pages.paragraph("shedding.not_covered")
        return
    yield from _worked(pages, here, "Re")
    if mode.number == 1:
        yield from _first_mode(pages, mode)
    else:
        yield pages.paragraph("shedding.higher", amplitude.METHOD_1)
        yield from _worked(pages, mode.design, *_WORKING[1])
    yield from _worked(pages, mode.design, *(("a_h",) if mode.uneven else ("F_h", "V", "M")))
    yield from _worked(pages, mode.design, *(() if shown else ("T",)), "v_0", "epsilon_0", "N")


def results_table(pages: Pages, directions: Sequence[SheddingEffects], key: str) -> Iterator[Table]:
    """The table ``table.<key>`` of amplitudes, forces and cycles, if any mode has them."""
    rows: list[Row] = [
        [
            theta_cell(effects.view),
            str(mode.number),
            str(number),
            *(method[name] for name in _RESULTS),
            pages.text("shedding.taken") if number == mode.taken else "",
        ]
        for effects in directions
        for mode in effects.modes
        for number, method in mode.methods.items()
    ]
    if rows:
        columns = ["theta", *(f"shedding.{name}" for name in ("mode", "method", *_RESULTS, "use"))]
        yield pages.table(key, rows, columns, keys=3)


def _distribution(pages: Pages, view: ShaftView, inertia: InertiaCase) -> Iterator[Block]:
    """How a case's forces are placed, and the first mode's shear and moment up the shaft."""
    name = inertia.case.name
    yield pages.heading("shedding.case", 4, case=name, mode=inertia.mode.number)
    if not inertia.segments:
        yield pages.paragraph("shedding.nodes", case=name, mode=inertia.mode.number)
        top = inertia.case.loads[-1].value
        pages.mark_explained(*(load.extent[2].start for load in inertia.case.loads))
        yield from pages.in_full(*pages.worked(top.uses["share"], top, known=("theta", "method")))
        return
    rows: list[Row] = [
        [pages.text(on.key, **on.fields), load.z_a, load.z_b, load.F, load.z_G, *section]
        for number, (load, section) in enumerate(inertia.segments, 1)
        for on in [label_of(load, number)]
    ]
    table = pages.table("shedding_segments", rows[::-1], ["acts_on", "z_a", "z_b"], case=name)
    # The highest force of each kind is worked.
    worked = {
        step.formula: step
        for load, _ in inertia.segments
        for step in (load.F, load.z_G)
        if step.formula and step.number
    }
    working = pages.worked(*worked.values(), known=(*_HEADED, "segment"))
    yield pages.paragraph("shedding.stretches" if inertia.mode.uneven else "shedding.segments", case=name)
    yield from working if inertia.mode.uneven else pages.in_full(*working)
    yield with_direction(pages, view, table)


def worst_section(shell: Sequence[OvallingSection]) -> OvallingSection:
    """The section of the shell that is nearest to ovalling."""
    return max(shell, key=lambda section: section.check.ratio.number if section.check.ratio else 0)


def _ovalling(pages: Pages, effects: SheddingEffects) -> Iterator[Block]:
    governing = worst_section(effects.shell)
    worst, check = governing.scope, governing.check
    assert check.ratio and check.decision
    pages.mark_explained(check.ratio)
    given = {name: worst[name] for name in ("z", "b", "thickness", "v_m", "St", *ovalling.STEEL)}
    yield pages.heading("shedding.ovalling", 3)
    yield pages.paragraph("shedding.ovalling.scope", ovalling.CLAUSE, **given)
    yield from _worked(pages, worst, "mu_s", "n_o", "v_o", "v_reach")
    yield pages.paragraph("shedding.ovalling.verdict", ratio=check.ratio, outcome=check.decision)
    if effects.shell[1:]:
        names = ("z", "b", "thickness", "mu_s", "n_o", "v_o", "v_reach")
        rows: list[Row] = [
            [str(number), *(section.scope[name] for name in names), section.check.ratio]
            for number, section in enumerate(effects.shell, 1)
        ]
        yield pages.table("ovalling", rows[::-1], ["shedding.section", "shedding.z", "shedding.b"])


def _amplitudes(pages: Pages, effects: SheddingEffects, screening: Step | None) -> Iterator[Block]:
    pages.remarks[amplitude.REARRANGED_DEVIATION] = "shedding.rearranged"
    yield direction_heading(pages, effects.view, "shedding")
    yield pages.paragraph("shedding.scope")
    if (St := effects.scope["St"]) is not screening:
        yield from pages.worked(St)
        yield pages.paragraph("shedding.two_velocities")
    shown = False
    for mode in effects.modes:
        yield from _mode(pages, mode, shown)
        shown = shown or bool(mode.methods)
        pages.mark_explained(*(check.ratio for check in mode.checks))
    for table in results_table(pages, [effects], "shedding"):
        yield from pages.in_full(with_direction(pages, effects.view, table))
    for inertia in effects.cases:
        yield from _distribution(pages, effects.view, inertia)
    if shown:
        pages.assume("shedding")
        pages.assume(
            "shedding_life", life=next(mode for mode in effects.modes if mode.methods).design["life"]
        )
    if any(mode.methods and not mode.uneven for mode in effects.modes):
        pages.assume("shedding_mass")
    if any(2 in mode.methods and mode.scope["shaft"].value == "tapered" for mode in effects.modes):
        pages.assume("shedding_taper")


def across_wind(pages: Pages, response: CrossResponse) -> Iterator[Block]:
    """One direction's screening, amplitudes and forces, ovalling and galloping, as far as worked."""
    view, effects, St = response.view, response.shedding, response.St
    ratio = pages.worked(response.scope.known.get("d_b")) if view.shape is SectionShape.RECTANGLE else []
    if St:
        yield direction_heading(pages, view, "vortex")
        if St is response.scope.known.get("St") and not St.given:
            yield pages.paragraph("shedding.oblong")
        yield from ratio
        yield from pages.vortex(St, response.modes, bool(effects and effects.modes))
        if view.is_one_of_two and response.modes[1:]:
            pages.assume("modes_both_ways")
    elif view.shape is not SectionShape.CIRCLE:
        pages.not_assessed("member_vortices", "fatigue")
    if effects and effects.modes:
        yield from _amplitudes(pages, effects, St)
    if effects and effects.shell:
        yield from _ovalling(pages, effects)
    if response.galloping:
        yield direction_heading(pages, view, "galloping")
        yield from () if St else ratio
        yield from galloping_working(pages, response.galloping, screened=bool(St))
