"""The chapter of inputs and assumptions, from the input steps of the trace."""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import chain

from reportgen.chapters.job import DATA_FILE, Calculation
from reportgen.coordinates import NAMED_BY_USER
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Bullets
from reportgen.document.inline import Link, Strong, joined
from reportgen.document.units import PRESSURE
from reportgen.document.wording import Field
from reportgen.document.working import origin
from reportgen.trace import Step

_LONGEST_LIST = 12
_COORDINATE = re.compile(r"(.*\.(first|second|from|to|points)(?:\[\d+\])?)\.[xyz]")
_IN_AN_ITEM = re.compile(r"(structures\[\d+\]\.[\w.]+)\[(\d+)\]\.(\w+)")


def inputs(job: Calculation, sheet: Sheet, chapters: Mapping[str, Chapter]) -> Chapter:
    """The chapter that gives every input with its origin, and lists the chapters' assumptions."""
    sections = _sections(job, chapters)
    columns = [sheet.text(f"column.{key}") for key in ("quantity", "symbol", "value", "origin")]
    tables = []
    for name, rows in sections.items():
        caption = sheet.text("inputs.table", chapter=chapters[name].title)
        tables.append(sheet.table(f"inputs-{name}", caption, (_row(sheet, steps) for steps in rows), columns))
    assumptions = list(dict.fromkeys(item for chapter in chapters.values() for item in chapter.assumptions))
    assumptions.append(_how_to_read(job, sheet))
    title = sheet.text("inputs.title")
    if not sheet.short:
        data: list[Block] = [sheet.heading("inputs.data"), sheet.paragraph("inputs.introduction"), *tables]
        return Chapter(title, [*data, sheet.heading("inputs.assumptions"), Bullets(assumptions)])
    listed: dict[Text, list[Text]] = {}
    for name, rows in sections.items():
        for steps in _across_items(rows):
            owner = tuple(str(steps[0].at[key]) for key in NAMED_BY_USER if key in steps[0].at)
            listed.setdefault((", ".join(owner),) if owner else chapters[name].title, []).append(
                _item(sheet, steps)
            )
    items = [(Strong((*owner, ".")), " ", *joined(given, "; "), ".") for owner, given in listed.items()]
    body: list[Block] = [Bullets(items), sheet.heading("inputs.assumptions", level=4), Bullets(assumptions)]
    return Chapter(title, body, exported=tables)


def _across_items(rows: list[list[Step]]) -> list[list[Step]]:
    """The rows, where a key that every item of a structure's list has, such as a panel's top, is one row."""
    found = [
        _IN_AN_ITEM.fullmatch(row[0].given.key) if row[0].given and not row[1:] else None for row in rows
    ]
    items = Counter(within for within, _ in {(key[1], key[2]) for key in found if key})
    having = Counter((key[1], key[3]) for key in found if key)
    merged: dict[object, list[Step]] = {}
    for number, (key, row) in enumerate(zip(found, rows, strict=True)):
        in_all = key and having[key[1], key[3]] == items[key[1]] <= _LONGEST_LIST
        merged.setdefault((key[1], key[3]) if key and in_all else number, []).extend(row)
    return list(merged.values())


def _how_to_read(job: Calculation, sheet: Sheet) -> Text:
    """The digits and units of the worked lines. Pressures meet forces only where there are structures."""
    force = sheet.shown_unit("N")
    mixed = "structures" in job.results and force.power != sheet.shown_unit(PRESSURE).power
    return sheet.text("inputs.digits") + (sheet.text("inputs.mixed_units", force=force.name) if mixed else ())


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
        return sheet.text(f"inputs.point.{point[2]}"), joined((_symbol(sheet, step) for step in steps), "; ")
    mode = sheet.text("inputs.mode", number=first.at["mode"]) if "mode" in first.at and not steps[1:] else ()
    return sheet.describe(first.quantity) + mode, _symbol(sheet, first)


def _row(sheet: Sheet, steps: list[Step]) -> list[Field]:
    names = tuple(f"{steps[0].at[key]}: " for key in NAMED_BY_USER if key in steps[0].at)
    description, symbols = _described(sheet, steps)
    given = [step for step in steps if step.details["source"] != "default"] if _point(steps) else steps
    origins = [_origins(sheet, given)] if given else []
    if defaults := [_symbol(sheet, step) for step in steps if step not in given]:
        origins.append((*joined(defaults, ", "), ": ", *sheet.text("origin.default")))
    return [names + description, symbols, _values(sheet, steps), joined(origins, "; ")]


def _item(sheet: Sheet, steps: list[Step]) -> Text:
    """A row as running text, which says of its origin only a default, an override or a reason."""
    description, symbols = _described(sheet, steps)
    values = _values(sheet, steps)
    if len(steps) > 1:
        values = ("[", *values, "]")
    sources = {step.details["source"] for step in steps}
    remarks = [sheet.text("inputs.default")] if sources == {"default"} else []
    remarks += [sheet.text("inputs.override")] if "override" in sources else []
    remarks += dict.fromkeys((step.given.reason,) for step in steps if step.given and step.given.reason)
    name = (*description, " ", *symbols, "\u00a0=\u00a0") if symbols else (*description, ": ")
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
