"""Printing messages, help and Click's own words in the terminal's language."""

import copy
import inspect
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from reportgen.cli.language import terminal_language
from reportgen.errors import Message, say, translated

CLICK_WORDS = Path(__file__).with_name("click_words.yaml")
_Command = TypeVar("_Command", bound=click.Command)


def spoken(text: str, err: bool = False) -> str:
    """A message in the language and the characters of standard output, or with `err` of standard error."""
    stream = sys.stderr if err else sys.stdout
    if terminal_language(stream) == "it":
        text = translated(text, "it")
    encoding = getattr(stream, "encoding", None) or "utf-8"  # Windows' pythonw has no streams at all.
    if text.encode(encoding, "ignore").decode(encoding) == text:
        return text
    # A warning has the sheet's signs, which the code page of redirected output on Windows may lack.
    from reportgen.review.terminal import for_console

    return for_console(text, encoding)


def echo(text: str, err: bool = False) -> None:
    """Print a message in the language of the stream that it goes to."""
    click.echo(spoken(text, err), err=err)


def help_message(text: str) -> Message:
    """The help of a command or a flag as a message, each of its paragraphs on one line."""
    return say("\n\n".join(" ".join(part.split()) for part in inspect.cleandoc(text).split("\n\n")))


def with_spoken_help(command: _Command) -> _Command:
    """A copy of a command, whose help and whose flags' help are in the terminal's language."""
    own = copy.copy(command)
    own.params = [copy.copy(parameter) for parameter in command.params]
    for part in (own, *own.params):
        if isinstance(part, click.Command | click.Option) and part.help:
            part.help = spoken(help_message(part.help))
    return own


@contextmanager
def click_in_the_terminals_language() -> Iterator[None]:
    """While this lasts, Click's usage lines and errors are in the terminal's language.

    Click takes them from `gettext`, which would need a compiled catalogue and would follow the system even
    when the output is redirected. So the two functions that its modules import are stood in for.
    """
    if terminal_language() == "en":
        yield
        return
    import yaml

    words: dict[str, str] = yaml.load(CLICK_WORDS.read_text(encoding="utf-8"), yaml.BaseLoader)

    def singular(text: str) -> str:
        return words.get(text, text)

    def plural(one: str, several: str, count: int) -> str:
        return singular(one if count == 1 else several)

    stand_ins = {"_": singular, "ngettext": plural}
    modules = [vars(module) for name, module in list(sys.modules.items()) if name.startswith("click.")]
    originals = [(names, name, names[name]) for names in modules for name in stand_ins if name in names]
    for names, name, _ in originals:
        names[name] = stand_ins[name]
    try:
        yield
    finally:
        for names, name, original in originals:
            names[name] = original
