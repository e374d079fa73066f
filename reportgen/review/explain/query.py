"""Finding the steps that a checker means, from an id or from what the sheet prints."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any

from reportgen.errors import say
from reportgen.review.explain.numbers import TypedNumber, ValueMatch
from reportgen.review.recalculated import Recalculated
from reportgen.review.terminal import latin, linear
from reportgen.review.words import description, place
from reportgen.stored.steps import StoredStep
from reportgen.stored.traces import close, is_number
from reportgen.trace.roles import Role
from reportgen.writers.options import LANGUAGES

Matches = Mapping[str, int]
"""The ids of the steps that match a query, each with a rank: the lower, the closer."""

_COORDINATE = re.compile(r'(\w+)\s*=\s*("(?:[^"\\]|\\.)*"|.*?)\s*(?=[,;\s]\s*\w+\s*=|$)')
_LONGEST_QUERY = 500


def find(source: Recalculated, wanted: str) -> Matches:
    """The steps that `wanted` means, by the first reading of it that gives any."""
    steps = source.trace.steps
    if wanted in steps:
        return {wanted: 0}
    name, at = _name_and_coordinates(wanted[:_LONGEST_QUERY])
    named = [step for step in steps.values() if step.name == name]
    named = named or [step for step in steps.values() if step.key == name]
    if exact := [s.id for s in named if all(_is_at(v, s.at.get(key)) for key, v in at.items())]:
        return dict.fromkeys(exact, 0)
    found = dict.fromkeys((step.id for step in named), 0) or _by_label_and_value(source, name)
    near = {id: rank for id, rank in found.items() if all(_is_near(steps[id], *one) for one in at.items())}
    # Brackets may be a description's own.
    return near or (_by_words(source, wanted[:_LONGEST_QUERY]) if at and not named else {})


def ranked(source: Recalculated, matches: Matches, language: str) -> list[str]:
    """The matches with the governing one first: the largest in size, among the summary's if any is there."""
    if len(matches) == 1:
        return list(matches)
    steps, summary = source.trace.steps, {figure.id for figure in source.summary(language)}
    quantities = {name: index for index, name in enumerate(dict.fromkeys(steps[id].name for id in matches))}

    def order(id: str) -> tuple[float, ...]:
        step = steps[id]
        lesser = step.role is not Role.VALUE, id not in summary, step.at.get("case", "design") != "design"
        return matches[id], *lesser, quantities[step.name], -abs(step.value) if is_number(step.value) else 0

    return sorted(matches, key=order)


def _name_and_coordinates(wanted: str) -> tuple[str, dict[str, str]]:
    # cmd.exe hands single quotes on to the program. A symbol may end in a prime.
    wanted = wanted.strip()
    wanted = wanted.strip("'") if wanted.startswith("'") else wanted
    name, inside = [*re.split(r"[\[(]", wanted, maxsplit=1), ""][:2]
    inside = inside.strip()[:-1] if inside.strip().endswith(("]", ")")) else inside
    found = {key: value.strip("\"'") for key, value in _COORDINATE.findall(inside)}
    return name.strip(), found or ({"": inside} if inside else {})


def _number(typed: str) -> float | None:
    with suppress(ValueError):
        return float(typed.replace(",", ".").removesuffix("Hz").removesuffix("m"))
    return None


def _is_at(typed: str, value: Any) -> bool:
    if is_number(value):
        return close(_number(typed), value)
    return isinstance(value, str) and typed.casefold() == value.casefold()


def _is_near(step: StoredStep, key: str, typed: str) -> bool:
    """Whether a step stands at a coordinate that may be rounded, in Greek, or given without its name."""
    number = TypedNumber.read(typed)
    return any(
        _is_at(typed, value) or (is_number(value) and number is not None and number.rounds(value))
        for name, value in step.at.items()
        if not key or _bare(key).casefold() == _bare(name).casefold()
    )


def _by_label_and_value(source: Recalculated, text: str) -> Matches:
    """A value, a symbol, some words, or one of the last two with ``= value`` after it."""
    steps = source.trace.steps.values()
    if (number := TypedNumber.read(text)) and (found := _by_value(steps, number)):
        return found
    label, _, value = text.partition("=")
    found = (
        {} if number else _by_symbol(steps, label) or _by_words(source, label) or _by_heading(source, label)
    )
    if not value:
        return found
    number = TypedNumber.read(value)
    return _by_value((step for step in steps if step.id in found), number) if number else {}


def _by_value(steps: Iterable[StoredStep], number: TypedNumber) -> Matches:
    fits = {step.id: fit for step in steps if step.role is not Role.BRANCH and (fit := number.fit(step))}
    return {id: fit for id, fit in fits.items() if fit < ValueMatch.LOOSE} or fits


def _bare(spelling: str) -> str:
    """A symbol without what tells its spellings apart: ``c_pe_10``, ``cpe,10`` and ``c pe 10`` are one."""
    return re.sub(r"[\s_,^{}$]", "", latin(unicodedata.normalize("NFKC", spelling[:100]))).replace("′", "'")


def _by_symbol(steps: Iterable[StoredStep], typed: str) -> Matches:
    """Case counts where it can, since V is a shear and v a velocity."""
    wanted = _bare(typed)
    readings: tuple[Callable[[str, str], bool], ...] = (
        lambda symbol, _: symbol == wanted,
        lambda symbol, _: symbol.casefold() == wanted.casefold(),
        lambda _, name: wanted in (name, name.rpartition(".")[2]),
        lambda _, name: wanted.casefold() in (name.casefold(), name.rpartition(".")[2].casefold()),
    )
    spellings = [(s.id, _bare(s.symbol or ""), _bare(s.name)) for s in steps if s.role is Role.VALUE]
    for reading in readings if wanted else ():
        if found := {id: 0 for id, symbol, name in spellings if reading(symbol, name)}:
            return found
    return {}


def _words(text: str) -> tuple[str, ...]:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return tuple(re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c))))


def _by_words(source: Recalculated, typed: str) -> Matches:
    """A description or a heading of the summary, whole or in part. Words of the step's place narrow it."""
    wanted, found = _words(typed), dict[str, int]()
    for language in LANGUAGES if wanted else ():
        sheet = source.wording(language)
        headings = {figure.id: _words(linear(figure.heading)) for figure in source.summary(language)}
        descriptions: dict[str, tuple[str, ...]] = {}
        for step in source.trace.steps.values():
            if step.name not in descriptions:
                descriptions[step.name] = _words(linear(description(sheet, step)))
            labels = descriptions[step.name], headings.get(step.id, ())
            own = (*labels[0], *labels[1])
            missing = [
                w for w in wanted if w not in own and not (w[3:] and any(o.startswith(w) for o in own))
            ]
            if len(missing) == len(wanted):
                continue
            if not missing or set(missing) <= set(_words(linear(place(sheet, step.at)))):
                rank = 0 if wanted in labels else 1 if wanted[0] == own[0] else 2
                found[step.id] = min(rank, found.get(step.id, rank))
    return {id: found[id] for id in source.trace.steps if id in found}


def _by_heading(source: Recalculated, typed: str) -> Matches:
    """What only a table names: the load case V1, the region R2, or a column such as R_Z."""
    wanted = _bare(typed).casefold()
    headed = source.in_tables(LANGUAGES[0]) if wanted else ()
    return {id: 0 for heading, id in headed if _bare(linear(heading)).casefold() == wanted}


def suggestions(steps: Mapping[str, StoredStep], wanted: str) -> str:
    """What to say to a query that matches nothing."""
    name, at = _name_and_coordinates(wanted[:_LONGEST_QUERY])
    if TypedNumber.read(name):
        return say("no step has this value; give it as it is printed, or give its symbol or its description")
    if named := [step for step in steps.values() if name and name in (step.name, step.symbol)]:

        def distance(step: StoredStep) -> tuple[int, float]:
            wrong = [
                (_number(v), step.at.get(key)) for key, v in at.items() if not _is_at(v, step.at.get(key))
            ]
            gaps = (abs(a - b) for a, b in wrong if a is not None and is_number(b))
            return len(wrong), sum(gaps)

        nearest = ", ".join(step.id for step in sorted(named, key=distance)[:5])
        return say("there is no such step; the nearest are {nearest}", nearest=nearest)

    def likeness(known: str) -> float:
        spellings = {_bare(known).casefold(), _bare(known.rpartition(".")[2]).casefold()}
        return max(difflib.SequenceMatcher(None, _bare(name).casefold(), one).ratio() for one in spellings)

    names = dict.fromkeys(step.name for step in steps.values() if step.role is not Role.BRANCH)
    nearest = ", ".join(sorted(names, key=likeness, reverse=True)[:5])
    return say("there is no such step; the nearest names are {nearest}", nearest=nearest)
