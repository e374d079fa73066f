"""List the messages that have no Italian, as YAML to fill in and add to each folder's ``italian.yaml``.

It also names the entries that nothing uses, and the refusals that are plain strings. The status is 1 if it
finds anything. Run it as ``python scripts/missing_italian.py``.
"""

import ast
import json
import re
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import click
import yaml

from reportgen import cli
from reportgen.chapters.project import Project
from reportgen.cli.speaking import help_message
from reportgen.files.resources import PACKAGE

FIELD = re.compile(r"\{\w+(?:![rs])?(?::[^ {}]*)?\}")
MESSAGE_ARGUMENT = {
    "Problem": 3,
    "Finding": 2,
    "on_page": 1,
    "OutOfScope": 0,
    "OutOfRange": 0,
    "NotReprinted": 0,
    "ValueError": 0,
    "_NotAllowed": 0,
    "BadParameter": 0,
    "echo": 0,
    "refuse": -1,
    "refuse_first": -1,
    "bad_row": -1,
    "warn": 1,
    "require": 2,
    "too_large": 1,
}
"""Where each of these calls takes text for the user. ``problem`` and ``refusal`` take it first or second."""
FOR_PROGRAMMERS = ("trace", "document", "methods", "writers")
"""The packages in which a ValueError tells of a mistake in the code, and not in the input."""


def sources() -> Iterator[tuple[Path, ast.Module]]:
    """Each module of the package, parsed."""
    return ((path, ast.parse(path.read_bytes())) for path in sorted(PACKAGE.rglob("*.py")))


def _calls(tree: ast.AST) -> Iterator[tuple[str, ast.Call]]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            yield getattr(node.func, "id", getattr(node.func, "attr", "")), node


def _has_words(template: str) -> bool:
    return bool(re.search(r"[A-Za-z]{2}", FIELD.sub("", template)))


def templates() -> dict[str, Path]:
    """Every English text that needs Italian, with the first folder that uses it."""
    found: list[tuple[str, Path]] = []
    for path, tree in sources():
        literals = [call.args[0] for _, call in _calls(tree) if getattr(call.func, "id", "") == "say"]
        literals.sort(key=lambda node: node.lineno)
        found += [(node.value, path.parent) for node in literals if isinstance(node, ast.Constant)]
    for _, section in Project.walk():
        folder = Path(sys.modules[section.__module__].__file__).parent
        found += [
            (getattr(k.kind.doc, "template", k.kind.doc), folder) for k in section.definitions().values()
        ]
    commands = [getattr(import_module(f"reportgen.cli.{m}"), name) for name, (m, _) in cli.COMMANDS.items()]
    for command in (cli.main, *commands):
        parts = [command, *(option for option in command.params if isinstance(option, click.Option))]
        found += [(help_message(part.help).template, PACKAGE / "cli") for part in parts if part.help]
    first: dict[str, Path] = {}
    for template, folder in found:
        if _has_words(template):
            first.setdefault(template, folder)
    return first


def entries() -> list[tuple[str, str, Path]]:
    """The English, the Italian and the file of every entry, repeats included."""
    return [
        (english.value, italian.value, path)
        for path in sorted(PACKAGE.rglob("italian.yaml"))
        for english, italian in yaml.compose(path.read_text(encoding="utf-8"), yaml.BaseLoader).value
    ]


def fields(template: str) -> set[str]:
    """Each field as it is written, with its conversion and its format."""
    return set(FIELD.findall(template))


def _is_plain_text(node: ast.AST, assigned: dict[str, list[ast.expr]]) -> bool:
    """Whether an expression gives words, or a message, as a string that has forgotten its template."""
    match node:
        case ast.Constant(value=str(text)):
            return bool(re.search(r"[A-Za-z]{2} |[a-z] [a-z]", text))
        case ast.JoinedStr(values=parts):
            return any(_is_plain_text(part, {}) for part in parts)
        case ast.FormattedValue(value=value):
            return getattr(value, "attr", "") == "message" or _is_plain_text(value, {})
        case ast.BinOp(op=ast.Add()):
            return True
        case ast.IfExp(body=first, orelse=second):
            return _is_plain_text(first, assigned) or _is_plain_text(second, assigned)
        case ast.Name(id=name):
            return any(_is_plain_text(value, {}) for value in assigned.get(name, ()))
    return False


def plain_messages() -> list[str]:
    """The places where text for the user is a plain string or an f-string, which cannot be translated."""
    places = set()
    for path, tree in sources():
        package = path.relative_to(PACKAGE).parts[0]
        for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
            assigned: dict[str, list[ast.expr]] = {}
            for node in (*tree.body, *ast.walk(function)):
                if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
                    assigned.setdefault(node.targets[0].id, []).append(node.value)
            for name, call in _calls(function):
                texts = [keyword.value for keyword in call.keywords if keyword.arg == "message"]
                if name in ("problem", "refusal"):
                    texts += call.args[:2]
                elif getattr(call.func, "id", "") == "say":
                    texts = [node for node in call.args if isinstance(node, ast.JoinedStr)]
                elif name in MESSAGE_ARGUMENT and not (name == "ValueError" and package in FOR_PROGRAMMERS):
                    texts += call.args[MESSAGE_ARGUMENT[name] :][:1]
                else:
                    continue
                if any(_is_plain_text(text, assigned) for text in texts):
                    places.add(f"{path.relative_to(PACKAGE.parent).as_posix()}:{call.lineno}")
    return sorted(places)


def report() -> Iterator[str]:
    """The lines of YAML for all that is amiss."""
    needed, known = templates(), entries()
    done = {english for english, italian, _ in known if italian}
    missing = {template: folder for template, folder in needed.items() if template not in done}
    for folder in dict.fromkeys(missing.values()):
        yield f"# Add to {(folder / 'italian.yaml').relative_to(PACKAGE.parent).as_posix()}"
        for template in (template for template in missing if missing[template] == folder):
            yield f'{json.dumps(template, ensure_ascii=False)}:\n  ""'
    for english, _, path in known:
        if english not in needed:
            yield f"# Unused in {path.relative_to(PACKAGE.parent).as_posix()}: {english!r}"
    yield from (f"# Not made by say: {place}" for place in plain_messages())


if __name__ == "__main__":
    lines = list(report())
    sys.stdout.buffer.write("".join(f"{line}\n" for line in lines).encode())
    sys.exit(bool(lines))
