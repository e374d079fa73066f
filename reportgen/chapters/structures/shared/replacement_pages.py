"""The table of the coefficients that the project gives in place of ours."""

from collections.abc import Sequence

from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.chapters.structures.shared.replacements.scope import Replaced
from reportgen.document import Block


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
