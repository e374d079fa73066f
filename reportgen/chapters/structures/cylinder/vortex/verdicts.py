"""What the summary says of a shaft across the wind: which load governs, the amplitudes, and the checks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.chapters.structures.cylinder.headings import where
from reportgen.chapters.structures.cylinder.shaft import SectionShape
from reportgen.chapters.structures.cylinder.vortex import galloping
from reportgen.chapters.structures.cylinder.vortex.galloping_pages import galloping_verdict
from reportgen.chapters.structures.cylinder.vortex.pages import results_table, worst_section
from reportgen.chapters.structures.cylinder.vortex.screening import CrossResponse
from reportgen.chapters.structures.cylinder.vortex.shedding import SheddingEffects
from reportgen.chapters.structures.shared.checks import DesignCheck, checks_table
from reportgen.chapters.structures.shared.load_cases import NamedCase, Phrase
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.document import Block, Text

_ACROSS = {0: "Y", 90: "X"}
"""By the direction of the wind, the axis along which it shakes the shaft."""


def _named(pages: Pages, case: NamedCase) -> Text:
    words = case.description[0]
    return f"{case.name} (", *pages.text(words.key, **words.fields), ")"


def _governing(pages: Pages, effects: SheddingEffects, along: Text, is_last: bool) -> Iterator[Block]:
    choice = effects.modes[0].scope.own.get("method") if effects.modes else None
    remarks = pages.text("shedding.governs.chosen", method=choice) if choice and choice.given else ()
    if effects.governing:
        shear, moment = effects.governing
        key = "shedding.governs" if shear.case is moment.case else "shedding.governs.apart"
        cases = {"case": _named(pages, moment.case), "shear_case": _named(pages, shear.case)}
        remarks += () if effects.complete else pages.text("shedding.governs.incomplete")
        remarks += pages.text("shedding.governs.beside") if is_last else ()
        yield pages.paragraph(key, None, V=shear.value, M=moment.value, remarks=remarks, along=along, **cases)
    elif effects.modes:
        key = "shedding.governs.along" if effects.complete else "shedding.governs.unknown"
        yield pages.paragraph(key, remarks=remarks, along=along)


def opening(pages: Pages, directions: Sequence[CrossResponse]) -> Iterator[Block]:
    """The sentences that open the summary: which load governs along each axis, and whether it gallops."""
    with_cases = [one for one in directions if one.shedding and one.shedding.governing]
    for one in directions[::-1]:
        along = pages.text("shedding.along", axis=_ACROSS[one.view.theta]) if directions[1:] else ()
        if any(mode.lacks_mass for mode in one.modes) and not (one.shedding and one.shedding.modes):
            yield pages.paragraph("shedding.governs.no_mass", along=along)
        elif one.shedding:
            yield from _governing(pages, one.shedding, along, bool(with_cases) and one is with_cases[0])
        elif one.galloping:
            yield pages.paragraph("shedding.governs.unknown", along=along)
    for one in directions:
        if one.galloping:
            verdict = galloping_verdict(pages, one.galloping)
            yield pages.paragraph("galloping.summary", where=where(pages, one.view), verdict=verdict)


def _checks(one: CrossResponse) -> Iterator[DesignCheck]:
    effects = one.shedding
    if effects and effects.modes:
        yield from (check for mode in effects.modes for check in mode.checks)
    elif not (effects and effects.complete and one.modes):
        no_mass = any(mode.lacks_mass for mode in one.modes)
        yield DesignCheck(Phrase("shedding.check.no_mass" if no_mass else "shedding.check.any"))
    if one.galloping:
        yield from (one.galloping.onset, one.galloping.interaction)
    elif one.view.shape is not SectionShape.CIRCLE:
        yield DesignCheck(galloping.ONSET)
    elif effects and effects.shell:
        yield worst_section(effects.shell).check
    else:
        yield DesignCheck(Phrase("shedding.check.ovalling"))


def _with_direction(pages: Pages, one: CrossResponse, check: DesignCheck) -> DesignCheck:
    if not one.view.is_one_of_two:
        return check
    what = pages.sheet.plain(f"structures.{check.what.key}", **check.what.fields)
    return replace(check, what=Phrase("shedding.check.in_direction", {"theta": one.view.theta, "what": what}))


def tables(pages: Pages, directions: Sequence[CrossResponse]) -> Iterator[Block]:
    """The results of both methods and the checks; or one sentence, if the modes were only screened."""
    effects = [one.shedding for one in directions if one.shedding]
    modes = [mode for one in directions for mode in one.modes]
    only_screened = all(one.St for one in directions) and not any(one.modes for one in effects)
    # The opening has already said that a mass is missing.
    if only_screened and not any(mode.lacks_mass for mode in modes):
        yield pages.vortex_summary(modes)
    if not effects and not any(one.galloping for one in directions):
        return
    yield from results_table(pages, effects, "shedding_summary")
    checks = [_with_direction(pages, one, check) for one in directions for check in _checks(one)]
    yield checks_table(pages.sheet, pages.name, checks)
    if any(one.cases for one in effects):
        yield pages.paragraph("shedding.checks.meaning")
