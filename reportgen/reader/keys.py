"""Matching the keys that were typed to the keys that exist."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from reportgen.errors import joined, say
from reportgen.reader import other_words
from reportgen.reader.kind import UNREAD, Reading
from reportgen.reader.nodes import Keys, Node, Scalar, is_blank, join, shown

KEY_WITHOUT_SPACE = re.compile(r"(\w+)(?::| *= *)(\S.*)")
"""``zone:3`` or ``zone = 3``, which YAML takes for one text."""


def squash(text: str) -> str:
    """A key or a choice without its case, spaces and punctuation: ``NTC 2018`` and ``ntc2018`` are one."""
    return re.sub(r"[\s_/]|(?<=.)[-–‑]|(?<![0-9])\.|\.(?![0-9])", "", text).casefold()


def any_spelling(*names: str, exact: bool = True) -> str:
    """A JSON Schema pattern for names in any case and spacing; without `exact`, for all but the usual one."""
    gap = "[ _./-]*"
    forms = (
        gap.join(f"[{c}{c.upper()}]" if c.isalpha() else c if c.isalnum() else "." for c in squash(name))
        for name in names
    )
    return f"^{'' if exact else f'(?!{names[0]}$)'}({'|'.join(forms)})$"


def in_english(typed: str) -> str:
    """The key that an Italian word stands for, or the word itself."""
    return next(iter(other_words.keys_meant_by(typed)), typed)


def closest(typed: str, names: Iterable[str]) -> str | None:
    """The one of `names` that a misspelt or Italian word probably means, or None."""
    import difflib

    by_form = {squash(name): name for name in names}
    wanted = squash(typed[:100]).replace("à", "a")
    if meant := [by_form[form] for form in map(squash, other_words.keys_meant_by(typed)) if form in by_form]:
        return meant[0]
    close = difflib.get_close_matches(wanted, by_form, n=1, cutoff=0.7)
    close = close or [form for form in by_form if len(wanted) > 3 and wanted in form]
    return by_form[close[0]] if len(close) == 1 else None


def match(
    node: Keys, names: Collection[str], reading: Reading
) -> tuple[dict[str, Node], dict[str, int | None]]:
    """The node and the line of each key of a group that is among `names`. Others and repeats are refused."""
    by_form = {squash(name): name for name in names}
    nodes: dict[str, Node] = {}
    lines: dict[str, int | None] = {}
    meant: dict[str, int | None] = {}
    for index, (typed, value) in enumerate((*node.entries, *node.inherited)):
        name = typed.text if typed.text in names else by_form.get(squash(typed.text))
        if name is None:
            place = replace(typed, key=join(node.key, shown(typed.text)))
            message, guess = _unknown_key_message(place, value, node.key, names, reading)
            reading.refuse(place, message)
            if guess:
                meant[guess] = typed.line
        elif name not in nodes:
            line = value.line if isinstance(value, Scalar) and value.text else typed.line
            nodes[name], lines[name] = replace(value, key=join(node.key, name), line=line), typed.line
        elif index < len(node.entries):
            reading.refuse(
                replace(typed, key=join(node.key, name)), _repeated_key_message(lines[name], typed.line)
            )
    # A misspelt key is one mistake: the key that was meant is not reported as missing too.
    return dict.fromkeys(meant, UNREAD) | nodes, meant | lines


def _repeated_key_message(first: int | None, second: int | None) -> str:
    where = (
        say("on line {first}", first=first)
        if first == second
        else say("on line {first} and on line {second}", first=first, second=second)
    )
    return say("this key is given twice, {where}; keep one", where=where)


def _places(homes: list[str]) -> str:
    top = say("at the top level, not indented")
    return joined((say("under {path}", path=home) if home else top for home in homes[:3]), say(" or "))


def _near(path: str, homes: list[str]) -> list[str]:
    """Those of a key's `homes` to which it may belong. Deep in another chapter it means something else."""
    chapter = re.split(r"[.\[]", path)[0]
    return [home for home in homes if not chapter or "." not in home or home.startswith(f"{chapter}.")]


def _says_more(typed: str, guess: str) -> bool:
    """Whether a key has a word that the guess lacks, and so may be another quantity rather than a slip."""
    import difflib

    if guess in other_words.keys_meant_by(typed):
        return False
    edits = difflib.SequenceMatcher(None, squash(guess), squash(typed[:100])).get_opcodes()
    return any(kind != "equal" and end - start >= 3 for kind, _, _, start, end in edits)


def _unknown_key_message(
    typed: Scalar, value: Node, path: str, names: Collection[str], reading: Reading
) -> tuple[str, str | None]:
    """The message for a key that its section lacks, and the key that was probably meant."""
    if len(reading.problems) > 100:  # Suggestions are slow, and nobody reads this far.
        return say("unknown key; remove it"), None
    tight = KEY_WITHOUT_SPACE.fullmatch(typed.text)
    if tight and is_blank(value):
        mended = shown(f"{tight[1]}: {tight[2]}")
        return say("a key is followed by a colon and a space; write {mended}", mended=mended), closest(
            tight[1], names
        )
    if differs := other_words.difference(typed.text, set(names)):
        return say("unknown key: {differs}", differs=differs[1]), differs[0]
    guess, english = closest(typed.text, names), in_english(typed.text)
    homes = _near(path, reading.root.homes(typed.text))
    if not guess and not homes and (elsewhere := _near(path, reading.root.homes(english))):
        reading.misplaced.update(squash(join(home, english)) for home in elsewhere)
        return say(
            "unknown key; write {english}, and put it {elsewhere}",
            english=english,
            elsewhere=_places(elsewhere),
        ), None
    if homes and not (guess and len(homes) > 1) and squash(typed.text) + "s" != squash(guess or ""):
        reading.misplaced.update(squash(join(home, typed.text)) for home in homes)
        here = say("under {path}", path=path) if path else say("at the top level")
        return say("this key does not belong {here}; put it {homes}", here=here, homes=_places(homes)), None
    if guess and isinstance(names, Mapping) and _says_more(typed.text, guess):
        meaning = say(names[guess].kind.doc)
        return (
            say(
                "unknown key; the nearest is {guess} ({meaning}), so use that only if it is what you mean",
                guess=guess,
                meaning=meaning,
            ),
            guess,
        )
    if guess:
        return say("unknown key; did you mean {guess}?", guess=guess), guess
    if is_blank(value) and isinstance(value, Scalar) and not value.quoted and value.line == typed.line:
        hint: str = say(", and between braces a text that holds a comma needs quotes")
    else:
        hint = ""
    return say("unknown key; the keys here are {names}{hint}", names=joined(names), hint=hint), None
