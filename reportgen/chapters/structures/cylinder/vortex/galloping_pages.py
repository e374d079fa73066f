"""The working and the verdict of a check of galloping."""

from collections.abc import Iterator

from reportgen.chapters.structures.cylinder.vortex.galloping import GallopingCheck
from reportgen.chapters.structures.shared.checks import CheckOutcome
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.document import Block, Text
from reportgen.methods.en1991.vortex import galloping

_HEADED = ("theta", "mode")


def galloping_verdict(pages: Pages, check: GallopingCheck) -> Text:
    """Whether galloping is ruled out, which it is only if both of its checks are met."""
    if check.onset.outcome is CheckOutcome.NOT_MET:
        return pages.text("galloping.verdict.possible")
    return pages.text(f"galloping.verdict.interaction_{check.interaction.outcome.value}")


def galloping_working(pages: Pages, check: GallopingCheck, screened: bool) -> Iterator[Block]:
    """The steps to the velocity of onset and its two checks, with the verdict.

    If this direction was `screened` for vortex shedding, its Scruton number has been worked there.
    """
    here = check.scope
    pages.mark_explained(here["z_v"], check.onset.ratio, check.interaction.ratio)
    yield pages.paragraph("galloping.scope", galloping.CLAUSE, n=here["n"], b=here["b"], v_m=here["v_m"])
    yield from pages.worked(None if screened else here["Sc"], known=_HEADED)
    yield from pages.worked(*here.reasons("a_G", "v_G", "v_least"), known=_HEADED)
    yield from pages.worked_once(here.known.get("v_cr"))
    yield from pages.worked(here.known.get("v_apart"), known=_HEADED)
    yield pages.paragraph("galloping.rule", galloping.CRITERION, verdict=galloping_verdict(pages, check))
