"""The table of the coefficients that the project gives in place of ours."""

from collections.abc import Sequence

from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.chapters.structures.shared.replacements.scope import Replaced
from reportgen.document import Block, Text
from reportgen.document.inline import joined, plain_text


def replacement_blocks(pages: Pages, replaced: Sequence[Replaced]) -> list[Block]:
    """Each given coefficient with its source, beside every value that it replaces."""
    rows: list[Row] = [
        [(pages.sheet.symbol(ours.quantity),), pages.place(ours) or None, ours, one.given, source]
        for one in replaced
        for source in [one.keys.coefficient.reason]
        for ours in one.ours.values()
    ]
    if not rows:
        return []
    columns = [f"replaced.{name}" for name in ("name", "place", "ours", "given", "source")]
    return [pages.paragraph("replaced"), pages.table("replaced", rows, columns, keys=2)]


def _in_brief(pages: Pages, one: Replaced) -> Text:
    """A given coefficient, at the coordinates that all its uses share, and the values that it replaces."""
    first, *others = ours = list(one.ours.values())
    place = pages.place(
        first, [key for key, at in first.at.items() if any(s.at.get(key) != at for s in others)]
    )
    distinct = {plain_text(text): text for text in map(pages.sheet.value, ours)}
    return pages.text(
        "summary.replaced.one",
        symbol=(pages.sheet.symbol(first.quantity),),
        given=one.given,
        place=(" (", *place, ")") if place else (),
        ours=joined(distinct.values(), " / "),
    )


def replacement_summary(pages: Pages, replaced: Sequence[Replaced]) -> list[Block]:
    """The summary's sentence with each given coefficient and the standard's, if any is replaced."""
    values = joined((_in_brief(pages, one) for one in replaced), "; ")
    return [pages.paragraph("summary.replaced", values=values)] if replaced else []
