"""All that vortex shedding does to a shaft: vibration, its load cases, and ovalling of the shell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.cylinder.keys import Cylinder
from reportgen.chapters.structures.cylinder.shaft import ShaftSizes, ShaftView
from reportgen.chapters.structures.cylinder.vortex.inertia import (
    GoverningCase,
    InertiaCase,
    governing_case,
    inertia_case,
)
from reportgen.chapters.structures.cylinder.vortex.vibration import ModeResponse, responses
from reportgen.chapters.structures.shared.checks import DesignCheck, record_check
from reportgen.chapters.structures.shared.dynamics import ScreenedMode, warned_of
from reportgen.chapters.structures.shared.load_cases import NamedCase, Phrase
from reportgen.chapters.structures.shared.wind import wind_at
from reportgen.methods.en1991.vortex import amplitude, ovalling
from reportgen.methods.loads import statics
from reportgen.trace import Given, Scope, Step


@dataclass(frozen=True)
class OvallingSection:
    """The top of one section of the shell."""

    scope: Scope
    check: DesignCheck


@dataclass
class SheddingEffects:
    """What Annex E gives for one shaft, under one direction of the wind."""

    view: ShaftView
    scope: Scope
    modes: list[ModeResponse]
    shell: list[OvallingSection]
    complete: bool
    """False if some mode's amplitude is called for, and was not worked by every method that it needs."""
    cases: list[InertiaCase] = field(default_factory=list)
    governing: list[GoverningCase] = field(default_factory=list)
    """For the base shear and then the base moment. Empty if the along-wind case is the only one."""


def _shell(
    whole: Scope, site: SiteWind, structure: Cylinder, shafts: Sequence[ShaftSizes]
) -> Iterator[OvallingSection]:
    shell = structure.shell
    for name, steel in ovalling.STEEL.items():
        whole.input(name, getattr(shell, name, None) or Given(steel, f"{structure.key}.shell.{name}"))
    lining = whole.optional("lining", shell.lining if shell else None)
    for number, (shaft, thickness) in enumerate(zip(shafts, structure.thicknesses, strict=True), 1):
        assert thickness
        here, z = whole.at(section=number), shaft.sizes["z_2"]
        owner = whole if thickness is structure.thickness else here
        here.let(thickness=owner.input("thickness", thickness), b=shaft.top_diameter, z=z)
        here.let(v_m=wind_at(here, site, z).v_m)
        here.work(ovalling.LINED_MASS if lining else ovalling.BARE_MASS, ovalling.FREQUENCY)
        v_o, v_reach = here.work(ovalling.CRITICAL_VELOCITY, amplitude.REACH)
        what = Phrase("shedding.check.ovalling_at", {"z": z})
        check = record_check(here.at(check="ovalling"), what, v_reach, v_o, amplitude.CRITERION, strict=True)
        if check.decision and check.decision.value == "not_met":
            here.warn("ovalling", structure=structure.name, z=z, v_cr=v_o, v_reach=v_reach)
        yield OvallingSection(here, check)


def shedding_effects(
    whole: Scope,
    view: ShaftView,
    site: SiteWind,
    structure: Cylinder,
    segments: Sequence[statics.Load],
    screened: Sequence[ScreenedMode],
) -> SheddingEffects | None:
    """Record the modes that have a mass, and ovalling if the shell has a thickness. None if neither.

    `whole` is in the symbols of Annex E, and knows EN's Strouhal number.
    """
    has_shell = all(structure.thicknesses)
    if not has_shell and not any(mode.Sc for mode in screened):
        return None
    modes = responses(whole, view, site, structure, segments, screened)
    shell = list(_shell(whole, site, structure, view.widths)) if has_shell else []
    massless = any(mode.lacks_mass for mode in screened)
    return SheddingEffects(view, whole, modes, shell, not massless and all(mode.complete for mode in modes))


def add_load_cases(
    effects: SheddingEffects, segments: Sequence[statics.Load], origin: Step, earlier: Sequence[NamedCase]
) -> list[NamedCase]:
    """Give each vibrating mode its case, numbered on from the `earlier` ones."""
    cases, scope = list[NamedCase](), effects.scope
    for mode in effects.modes:
        if mode.methods and mode.design["y"].number:
            effects.cases.append(inertia_case(effects.view, mode, segments, origin, [*earlier, *cases]))
            cases.append(effects.cases[-1].case)
            values = {name: mode.design[name] for name in ("y", "M", "N")}
            scope.warn(
                "vortex_fatigue", structure=warned_of(scope), mode=mode.number, case=cases[-1].name, **values
            )
    return cases


def decide_governing(effects: SheddingEffects, along: NamedCase, V: Step, M: Step) -> None:
    """Set the modes' cases against the along-wind one in their plane, which has V and M at the base."""
    for name, along_wind in (("V", V), ("M", M)) if effects.cases else ():
        values = [(along, along_wind), *((one.case, one.mode.design[name]) for one in effects.cases)]
        effects.governing.append(governing_case(effects.scope, f"governs_{name}", values))
