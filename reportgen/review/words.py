"""Wording that the checker's texts and pages share. A trace may be a stranger's: its text is only printed."""

import re

from reportgen.chapters.models.label_pages import model_name
from reportgen.coordinates import LEADING, NAMED_BY_USER, UNITS
from reportgen.document.inline import Text, joined
from reportgen.document.notation import symbol
from reportgen.document.wording import Wording
from reportgen.stored.steps import StoredStep
from reportgen.stored.traces import is_number
from reportgen.trace import At, Given, Quantity, Step
from reportgen.trace.printing import significant

_DIGITS = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,20})?(e-?[0-9]{1,3})?")
_MOST_COORDINATES = 10
_NAME_A_MODEL = ("model", "method", "table")
_FIRST = (*LEADING, "theta", "zone")
"""The coordinates that lead a place in words, as they do on the sheet."""


def shortened(text: str, most: int = 300) -> str:
    """A text cut to `most` characters, with a mark if it was longer."""
    return text if len(text) <= most else text[:most] + "…"


def described(words: Wording, quantity: Quantity) -> Text:
    """A quantity's description, or nothing if it has none, as may be for a step of another version."""
    try:
        return words.describe(quantity)
    except KeyError:
        return ()


def description(words: Wording, step: StoredStep) -> Text:
    """What a stored step is: its description, or else its name."""
    return described(words, Quantity(step.name, step.unit, "")) or (shortened(step.name),)


def printed_symbol(step: StoredStep) -> Text:
    """A stored step's symbol, or nothing if it has none."""
    return (symbol(step.symbol),) if step.symbol and len(step.symbol) <= 30 else ()


def printed_digits(step: StoredStep) -> str:
    """The digits with which a step was issued, unless they are not those of a number and it is one."""
    sound = not is_number(step.value) or _DIGITS.fullmatch(step.digits)
    return step.digits if sound else significant(float(step.value))


def as_step(step: StoredStep) -> Step:
    """A stored value, without its working, for a sheet to print."""
    quantity = Quantity(step.name, step.unit[:20], (step.symbol or "")[:30])
    value = shortened(step.value) if isinstance(step.value, str) else step.value
    reason, typed = (text and shortened(text) for text in (step.reason, step.typed))
    given = Given(value, step.key or "", step.line, reason, typed) if step.kind == "input" else None
    return Step(
        step.id, quantity, step.at, step.kind, value, {}, given=given, details={"source": step.source}
    )


def place(words: Wording, at: At, known: At | None = None, before: At | None = None) -> Text:
    """Where a step stands, in brackets after a space, or nothing.

    The coordinates that `known` shares are left out. One that was otherwise `before` is given both ways.
    """
    keys = sorted(at, key=lambda key: _FIRST.index(key) if key in _FIRST else len(_FIRST))
    parts = []
    for key in keys[:_MOST_COORDINATES]:
        if key != "of" and (known or {}).get(key) != at[key]:
            part, now = coordinate_in_words(words, key, at), at[key]
            if before and before.get(key, now) != now:
                part = (words.number(now, UNITS[key]),) if key in UNITS and is_number(now) else part
                part = (*coordinate_in_words(words, key, before), " → ", *part)
            parts.append(part)
    return (" (", *joined(parts, ", "), ")") if parts else ()


def coordinate_in_words(words: Wording, key: str, at: At) -> Text:
    """One of a step's coordinates, in the words that the sheet has for it."""
    value = at[key]
    if not isinstance(value, str):
        for message in (f"structures.at.{key}", f"changes.at.{key}"):
            if message in words.messages:
                return words.text(message, n=(words.number(_whole(value)),))
        return symbol(shortened(key)), "\u00a0=\u00a0", words.number(float(value), UNITS.get(key, ""))
    shown = shortened(value)
    if key in NAMED_BY_USER:
        return (shown,)
    if key == "component":
        return (symbol(shown[:30]),)
    if key in _NAME_A_MODEL and f"changes.at.{key}.{value}" not in words.messages:
        return model_name(words, shown)
    # Away from a zone, a sign names the load case, and not the sign of the step itself.
    kind = "case" if key == "sign" and "zone" not in at else key
    messages = [f"structures.at.{kind}.{value}", f"changes.at.{key}.{value}", f"structures.at.{key}"]
    messages += [f"case.{value}"] if key == "case" else []
    return next((words.text(one, n=(shown,)) for one in messages if one in words.messages), (shown,))


def _whole(value: float) -> float:
    return int(value) if float(value).is_integer() and abs(value) < 1e9 else float(value)
