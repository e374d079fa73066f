"""The check of galloping on a structure that is not circular, in the first mode across the wind."""

from dataclasses import dataclass, replace

from reportgen.chapters.site import SiteWind
from reportgen.chapters.structures.shared.checks import CheckOutcome, DesignCheck, record_check
from reportgen.chapters.structures.shared.dynamics import FirstMode, warned_of
from reportgen.chapters.structures.shared.load_cases import Phrase
from reportgen.chapters.structures.shared.wind import wind_at
from reportgen.methods.circolare2019.vortex import AT_THE_TOP, SCRUTON
from reportgen.methods.en1991.vortex import amplitude, galloping
from reportgen.methods.en1991.vortex.symbols import SYMBOLS
from reportgen.trace import Scope, Step
from reportgen.trace.residue import exceeds

ONSET, INTERACTION = Phrase("galloping.check.onset"), Phrase("galloping.check.interaction")


@dataclass(frozen=True)
class GallopingCheck:
    """The velocity at which galloping starts, against the wind and against that of vortex shedding."""

    scope: Scope
    """It knows b, n, Sc, a_G, v_G, v_m and v_least; and v_cr and v_apart if there is a Strouhal number."""
    onset: DesignCheck
    interaction: DesignCheck


def _interaction(here: Scope) -> DesignCheck:
    v_cr, v_apart = here.work(amplitude.CRITICAL_VELOCITY, galloping.EDGE_OF_INTERACTION)
    v_G = here["v_G"]
    lower, upper = (v_G, v_apart) if exceeds(v_cr.number, v_G.number) else (v_apart, v_G)
    check = record_check(here.at(check="interaction"), INTERACTION, lower, upper, galloping.INTERACTION)
    if check.outcome is CheckOutcome.NOT_MET:
        here.warn("galloping_interaction", structure=warned_of(here), v_G=v_G, v_cr=v_cr)
    return check


def check_galloping(
    scope: Scope,
    site: SiteWind,
    mode: FirstMode,
    *,
    h: Step,
    b: Step,
    d_b: Step | None = None,
    St: Step | None = None,
    a_G: Step | None = None,
) -> GallopingCheck:
    """Record the check at the top, where the width across the wind is b. The mode has a mass and a damping.

    `d_b` is the depth over b of a rectangle with sharp corners, and `a_G` replaces the table's factor.
    Without EN's Strouhal number `St`, the interaction with vortex shedding is not assessed.
    """
    assert mode.mass and mode.xi
    here = Scope(scope.trace, SYMBOLS, scope.place).at({"St": St} if St else {}, mode=1)
    here.let(b=b, n=mode.n, v_m=wind_at(here, site, here.apply(AT_THE_TOP, h=h)).v_m)
    here.apply(SCRUTON, mass=mode.mass, xi=mode.xi, rho=site.rho, b_v=b)
    if a_G:
        here.let(a_G=a_G)
    elif d_b:
        here.apply(galloping.RECTANGLE_FACTOR, d_b=d_b)
    else:
        galloping.other_section_factor(here)
    v_G, v_least = here.work(galloping.ONSET_VELOCITY, galloping.LEAST_ONSET)
    onset = record_check(here.at(check="galloping"), ONSET, v_least, v_G, galloping.CRITERION, strict=True)
    if onset.outcome is CheckOutcome.NOT_MET:
        guessed = not a_G and here["a_G"].number == galloping.FACTOR_WITHOUT_DATA
        code = "galloping_without_data" if guessed else "galloping"
        here.warn(code, structure=warned_of(here), v_G=v_G, v_least=v_least)
    interaction = _interaction(here) if St else DesignCheck(INTERACTION)
    # v_G is where the motion starts only if the two are known not to interact.
    onset = replace(onset, complete=interaction.outcome is CheckOutcome.MET)
    return GallopingCheck(here, onset, interaction)
