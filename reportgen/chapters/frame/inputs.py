"""The chapter of inputs and assumptions, from the input steps of the trace."""

import re
from collections.abc import Container, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from reportgen.chapters.job import DATA_FILE, Calculation
from reportgen.coordinates import NAMED_BY_USER
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Bullets
from reportgen.document.inline import Link, Strong, joined
from reportgen.document.notation import symbol
from reportgen.document.units import PRESSURE
from reportgen.document.wording import Field
from reportgen.document.working import origin
from reportgen.trace import Given, Quantity, Step

_LONGEST_LIST = 12
_COORDINATE = re.compile(r"(.*\.(first|second|last))\.[xyz]")
_TRIGONOMETRY = re.compile(r"(sin|cos|tan|atan2)\(")
_PARTS = ("panel", "section", "segment", "point_mass", "replacement", "edge", "mode")
_ITEMS = {name: f"structures.at.{name}" for name in _PARTS} | {
    name: f"inputs.item.{name}" for name in ("line", "gusts")
}
"""The coordinates that number the items of a list, each with the message that names one."""


class _InputRow(NamedTuple):
    """The steps of one key, or the coordinates of one point, and what they belong to."""

    steps: list[Step]
    owner: tuple[tuple[str, str], ...]
    """The structure, pair, station or span, as its coordinate and its name. Empty for the chapter's own."""
    item: Text
    """The panel, attachment, mode or other item within the owner, if any."""


def inputs(job: Calculation, sheet: Sheet, chapters: Mapping[str, Chapter]) -> Chapter:
    """The chapter that gives every input with its origin, and lists the chapters' assumptions."""
    names = _names_of_elements(job)
    sections = {name: list(_placed(sheet, rows, names)) for name, rows in _sections(job, chapters).items()}
    columns = [sheet.text(f"column.{key}") for key in ("quantity", "symbol", "value", "origin")]
    tables = []
    for name, rows in sections.items():
        caption = sheet.text("inputs.table", chapter=chapters[name].title)
        tables.append(sheet.table(f"inputs-{name}", caption, (_cells(sheet, row) for row in rows), columns))
    assumptions = list(dict.fromkeys(item for chapter in chapters.values() for item in chapter.assumptions))
    assumptions.append(_how_to_read(job, sheet))
    title = sheet.text("inputs.title")
    if not sheet.short:
        data: list[Block] = [sheet.heading("inputs.data"), sheet.paragraph("inputs.introduction"), *tables]
        return Chapter(title, [*data, sheet.heading("inputs.assumptions"), Bullets(assumptions)])
    listed = [text for name, rows in sections.items() for text in _listed(sheet, chapters[name].title, rows)]
    body: list[Block] = [Bullets(listed), sheet.heading("inputs.assumptions", level=4), Bullets(assumptions)]
    return Chapter(title, body, exported=tables)


def _names_of_elements(job: Calculation) -> dict[str, str]:
    """By the key of each of its values, the name that the designer gave to an attachment or an element."""
    return {
        value.key: name
        for structure in job.project.structures or ()
        for part in structure.within()
        if part is not structure and (name := vars(part).get("name"))
        for value in vars(part).values()
        if isinstance(value, Given)
    }


def _placed(sheet: Sheet, rows: list[list[Step]], names: Mapping[str, str]) -> Iterator[_InputRow]:
    """Each row with its owner and its item. An item that is the only one of its kind needs no number."""
    owners = [tuple((key, str(row[0].at[key])) for key in NAMED_BY_USER if key in row[0].at) for row in rows]
    # A plain list of values runs through a coordinate, and so belongs to no one item.
    numbers = [
        {key: int(n) for key, n in row[0].at.items() if key in _ITEMS and row[-1].at.get(key) == n}
        for row in rows
    ]
    several = {
        (owner, key) for owner, at in zip(owners, numbers, strict=True) for key, n in at.items() if n > 1
    }
    for row, owner, at in zip(rows, owners, numbers, strict=True):
        item = [sheet.text(_ITEMS[key], n=n) for key, n in at.items() if (owner, key) in several]
        if row[0].given and (name := names.get(row[0].given.key)):
            item = [sheet.text("inputs.item.element", name=name)]
        yield _InputRow(row, owner, joined(item, ", "))


def _listed(sheet: Sheet, chapter: Text, rows: list[_InputRow]) -> Iterator[Text]:
    """A chapter's inputs as running text: a paragraph to each owner, with its items after its own values."""
    owners: dict[tuple[tuple[str, str], ...], dict[Text, list[list[Step]]]] = {}
    for row in sorted(rows, key=lambda row: bool(row.owner)):
        owners.setdefault(row.owner, {(): []}).setdefault(row.item, []).append(row.steps)
    for owner, items in owners.items():
        title = joined((sheet.text(f"inputs.owner.{key}", name=name) for key, name in owner), ", ")
        text: Text = (Strong((*(title or chapter), ".")),)
        described: set[Quantity] = set()
        for item, given in items.items():
            if item:
                first, *rest = item
                text += (" ", Strong((str(first)[0].upper() + str(first)[1:], *rest, ":")))
            if given:
                text += (" ", *joined((_in_words(sheet, steps, described) for steps in given), "; "), ".")
            described.update(steps[0].quantity for steps in given if item)
        yield text


def _how_to_read(job: Calculation, sheet: Sheet) -> Text:
    """The digits and units of the worked lines. Pressures meet forces only where there are structures."""
    text, force = sheet.text("inputs.digits"), sheet.shown_unit("N")
    if any(
        _TRIGONOMETRY.search(step.formula.expression) or any(u.unit == "deg" for u in step.uses.values())
        for step in job.trace
        if step.formula
    ):
        text += sheet.text("inputs.angles")
    mixed = "structures" in job.results and force.power != sheet.shown_unit(PRESSURE).power
    return text + (sheet.text("inputs.mixed_units", force=force.name) if mixed else ())


def _sections(job: Calculation, chapters: Mapping[str, Chapter]) -> dict[str, list[list[Step]]]:
    """Each chapter's inputs, in rows."""
    # The items of a list share a row, and so do the coordinates of a point.
    sections: dict[str, dict[tuple[str, str], list[Step]]] = {}
    for step in job.trace:
        if step.given and step.quantity != DATA_FILE:
            key = step.given.key
            top, point = re.split(r"[.\[]", key)[0], _COORDINATE.fullmatch(key)
            rows = sections.setdefault(top if top in chapters else next(iter(chapters)), {})
            place = (point[1], "") if point else (re.sub(r"\[\d+\]$", "", key) or step.id, step.name)
            listed = rows.setdefault(place, [])
            if not listed or listed[-1].given != step.given:
                listed.append(step)
    ordered = {}
    for name, rows in sections.items():
        entries: dict[str, list[list[Step]]] = {}
        for (key, _), steps in rows.items():
            # The rows of one structure or station stay together, whenever each was needed.
            entries.setdefault(key.partition("]")[0] if "]" in key else f"{len(entries)}", []).append(steps)
        ordered[name] = list(chain(*entries.values()))
    return ordered


def _point(steps: list[Step]) -> re.Match[str] | None:
    """The key of the point whose coordinates these are, if they are."""
    return _COORDINATE.fullmatch(steps[0].given.key if steps[0].given else "")


def _described(sheet: Sheet, steps: list[Step]) -> tuple[Text, Text]:
    """What a row's inputs are, and their symbols."""
    first = steps[0]
    if point := _point(steps):
        symbols = filter(None, (_symbol(sheet, step) for step in steps))
        kind = "line" if "line" in first.at else "point"
        return sheet.text(f"inputs.{kind}.{point[2]}"), joined(symbols, "; ")
    sign = first.at.get("sign")
    direction = sheet.text(f"inputs.sign.{sign}") if sign in ("up", "down") else ()
    return sheet.describe(first.quantity) + direction, _symbol(sheet, first)


def _cells(sheet: Sheet, row: _InputRow) -> list[Field]:
    steps, place = row.steps, joined(filter(None, [*((name,) for _, name in row.owner), row.item]), ", ")
    description, symbols = _described(sheet, steps)
    given = [step for step in steps if step.details["source"] != "default"] if _point(steps) else steps
    origins = [_origins(sheet, given)] if given else []
    # The ends of a line of points have no symbols of their own.
    axes = zip(steps, "xyz", strict=False) if _point(steps) else ()
    if defaults := [_symbol(sheet, step) or (symbol(axis),) for step, axis in axes if step not in given]:
        origins.append((*joined(defaults, ", "), ": ", *sheet.text("origin.default")))
    description = (*place, ": ", *description) if place else description
    return [description, symbols, _values(sheet, steps), joined(origins, "; ")]


def _in_words(sheet: Sheet, steps: list[Step], described: Container[Quantity]) -> Text:
    """A row as running text, which says of its origin only a default, an override or a reason.

    A quantity that is already `described` goes by its symbol alone.
    """
    description, symbols = _described(sheet, steps)
    values = _values(sheet, steps)
    if len(steps) > 1:
        values = ("[", *values, "]")
    sources = {step.details["source"] for step in steps}
    remarks = [sheet.text("inputs.default")] if sources == {"default"} else []
    remarks += [sheet.text("inputs.override")] if "override" in sources else []
    remarks += dict.fromkeys((step.given.reason,) for step in steps if step.given and step.given.reason)
    words = () if steps[0].quantity in described else (*description, " ")
    name = (*words, *symbols, "\u00a0=\u00a0") if symbols else (*description, ": ")
    return (*name, *values, *((" (", *joined(remarks, "; "), ")") if remarks else ()))


def _symbol(sheet: Sheet, step: Step) -> Text:
    return (Link(step.id, sheet.symbol(step.quantity)),) if step.quantity.symbol else ()


def _values(sheet: Sheet, steps: list[Step]) -> Text:
    if len(steps) <= _LONGEST_LIST:
        return joined(map(sheet.value, steps), "; ")
    first = joined(map(sheet.value, steps[:3]), "; ")
    return sheet.text("inputs.many", first=first, last=steps[-1], count=len(steps))


def _origins(sheet: Sheet, steps: list[Step]) -> Text:
    noteworthy = [step for step in steps[1:] if step.given and (step.given.reason or step.given.typed)]
    return joined(dict.fromkeys(origin(sheet, step) for step in (steps[0], *noteworthy)), "; ")
