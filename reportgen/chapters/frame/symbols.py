"""The chapter of symbols, which lists those that the other pages show."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from reportgen.chapters.job import Calculation
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Table, texts
from reportgen.document.inline import Atom, Inline, Link, Scripts, parts, plain_text
from reportgen.document.wording import Field
from reportgen.trace import Quantity, Role, Step

_ONE_COLUMN = 24
"""More symbols than this are listed in two columns, which read across since they may run over a page."""


class PageContents(NamedTuple):
    """The symbols that some pages print, and the steps that they link to."""

    symbols: set[Inline]
    steps: list[Step]


def symbols(job: Calculation, sheet: Sheet, pages: PageContents) -> Chapter:
    """The chapter that lists the symbols in `pages` alphabetically. The CSV file has those of every step."""
    first = {
        step.quantity: step
        for step in reversed(job.steps)
        if step.quantity.symbol and step.role is not Role.ENTRY
    }
    shown = _shown(sheet, first, pages)
    table = _table(sheet, [step for quantity, step in first.items() if quantity in shown])
    whole = _table(Sheet(sheet.language, *job.catalogues), first.values())
    return Chapter(sheet.text("symbols.title"), [table], exported=[whole])


def _shown(sheet: Sheet, quantities: Iterable[Quantity], pages: PageContents) -> set[Quantity]:
    """The quantities whose symbols are printed. Of several with one symbol, those that are linked, if any."""
    linked = {step.quantity for step in pages.steps}
    taken = {quantity.symbol for quantity in linked}
    return {
        q for q in quantities if sheet.symbol(q) in pages.symbols and (q in linked or q.symbol not in taken)
    }


def page_contents(job: Calculation, pages: Iterable[Block]) -> PageContents:
    """Go once through every text of these blocks, for its symbols and its links."""
    printed, links = set[Inline](), set[str]()

    def gather(text: Text) -> None:
        for item in text:
            if isinstance(item, Scripts):
                # A power is set on the symbol's own scripts.
                printed.update((item, replace(item, sup=None) if item.sub or item.pre else item.base))
                gather(() if isinstance(item.base, Atom) else (item.base,))
                gather((item.sup,) if item.sup else ())
            elif isinstance(item, Atom):
                printed.update(() if item.style == "number" else (item,))
            elif not isinstance(item, str):
                links.update((item.step,) if isinstance(item, Link) else ())
                gather(parts(item))

    for block in pages:
        gather(tuple(item for text in texts(block) for item in text))
    return PageContents(printed, [job[id] for id in links if id in job.trace])


def _table(sheet: Sheet, steps: Iterable[Step]) -> Table:
    rows: dict[tuple[str, str], list[Field]] = {}
    letters: dict[tuple[str, str], str] = {}
    for step in steps:
        symbol, description = (Link(step.id, sheet.symbol(step.quantity)),), sheet.describe(step.quantity)
        key = plain_text(symbol), plain_text(description)
        rows[key] = [symbol, description, sheet.unit_of(step.quantity) or "–"]
        # A superscript before the letter does not decide its place.
        letters[key] = re.sub(r"^\^[a-z]", "", key[0]).casefold()
    ordered = [rows[key] for key in sorted(rows, key=lambda key: (letters[key], key))]
    columns = [sheet.text(f"column.{key}") for key in ("symbol", "quantity", "unit")]
    if len(ordered) > _ONE_COLUMN:
        pairs = zip_longest(ordered[::2], ordered[1::2], fillvalue=list[Field](["", "", ""]))
        ordered = [left + right for left, right in pairs]
        columns *= 2
    return sheet.table("symbols", (), ordered, columns)
