"""Write the lists of names in docs/reference/python.md from their docstrings."""

import ast
import inspect
import json
import sys
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from itertools import pairwise
from pathlib import Path
from types import ModuleType
from typing import Any

import click

from reportgen import _OLD_PATHS

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "reference" / "python.md"
MARK = "<!-- The rest is written by scripts/python_reference.py from the docstrings. Edit those. -->\n"
_LONGEST_VALUE = 120


def names_by_module() -> dict[str, list[str]]:
    """Every name that the page lists, under the module that is now its home."""
    found: dict[str, set[str]] = {}
    for release in (ROOT / "tests" / "released").glob("names-*.json"):
        for module, names in json.loads(release.read_bytes())["names"].items():
            found.setdefault(_OLD_PATHS.get(module, module), set()).update(names)
    return {module: sorted(found[module]) for module in sorted(found)}


def page() -> str:
    """The text of docs/reference/python.md: what is written there above `MARK`, then the lists."""
    introduction = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    lines = []
    listed: dict[Any, str] = {}
    for path, names in names_by_module().items():
        module = import_module(path)
        lines += ["", f"## `{path}`", "", _summary(module), *([""] if names else [])]
        for name in names:
            value = getattr(module, name)
            if not _is_ours(value):
                lines.append(f"- **`{name}`**: {_describe_value(module, name)}")
            elif listed.setdefault(value, path) != path:
                lines.append(f"- **`{name}`**: See `{listed[value]}`.")
            else:
                lines += [f"- **`{name}`**{_parameters(value)}: {_summary(value)}", *_members(value)]
    lines += ["", "## Old paths", "", "These paths of earlier releases can still be imported.", ""]
    lines += ["| Old path | Present home |", "|---|---|"]
    lines += [f"| `{old}` | `{new}` |" for old, new in _OLD_PATHS.items()]
    return introduction + MARK + "".join(line.rstrip(": ") + "\n" for line in lines)


def _is_ours(value: Any) -> bool:
    is_definition = inspect.isclass(value) or inspect.isfunction(value)
    return is_definition and value.__module__.startswith("reportgen.")


def _first_paragraph(docstring: str | None) -> str:
    return " ".join(inspect.cleandoc(docstring or "").split("\n\n")[0].split()).replace("``", "`")


def _summary(value: Any) -> str:
    docstring = value.__doc__ or ""
    # Python makes one up for a dataclass that has none, and spells it differently in each version.
    is_made_up = inspect.isclass(value) and docstring.startswith(f"{value.__name__}(")
    return "" if is_made_up else _first_paragraph(docstring)


def _parameters(value: Any) -> str:
    """The parameters and defaults as the source has them, which is the same in every version of Python."""
    if inspect.isclass(value):
        if "__dataclass_fields__" in vars(value) or hasattr(value, "_fields"):
            fields = [
                field.replace(
                    annotation=field.empty, default=field.empty if field.default is field.empty else ...
                )
                for field in inspect.signature(value).parameters.values()
            ]
            return f"`{inspect.Signature(fields)}`".replace("=Ellipsis", "=...")
        value = value.__init__
        if not _is_ours(value):
            return ""
    function = ast.parse("if True:\n" * ("." in value.__qualname__) + inspect.getsource(value))
    arguments = next(node for node in ast.walk(function) if isinstance(node, ast.FunctionDef)).args
    for node in ast.walk(arguments):
        if isinstance(node, ast.arg):
            node.annotation = None
    if "." in value.__qualname__:
        first = arguments.posonlyargs or arguments.args
        first[:1] = [argument for argument in first[:1] if argument.arg not in ("self", "cls")]
    return f"`({ast.unparse(arguments)})`"


def _members(value: Any) -> Iterator[str]:
    """A class's methods and properties, with those of any base that the page does not list itself."""
    names = {name for names in names_by_module().values() for name in names}
    bases = [base for base in getattr(value, "__mro__", ())[1:] if _is_ours(base)]
    if any(base.__name__ == "Kind" for base in bases) and value.__name__ != "Input":
        return  # The reader calls these methods; `Input` shows the ones that a new kind writes.
    owners = [value] if any(base.__name__ in names for base in bases) else [*reversed(bases), value]
    for name, member in {k: v for owner in owners for k, v in vars(owner).items() if k[0] != "_"}.items():
        if isinstance(member, property | cached_property):
            yield f"  - `{name}`: {_summary(member)}"
        elif inspect.isfunction(function := getattr(member, "__func__", member)):
            yield f"  - `{name}{_parameters(function)[1:]}: {_summary(function)}"


def _describe_value(module: ModuleType, name: str) -> str:
    """What a module, a command, a constant or a type is: its docstring, or else what is assigned to it."""
    value = getattr(module, name)
    if isinstance(value, ModuleType | click.Command):
        return _summary(value)
    source = inspect.getsource(module)
    for statement, following in pairwise([*ast.parse(source).body, None]):
        match statement:
            case ast.ImportFrom() if any(alias.name == name for alias in statement.names):
                return _describe_value(sys.modules[statement.module], name)
            case ast.Assign(targets=[ast.Name(id=target)]) | ast.AnnAssign(target=ast.Name(id=target)) if (
                target == name
            ):
                if isinstance(following, ast.Expr) and isinstance(following.value, ast.Constant):
                    return _first_paragraph(following.value.value)
                assigned = " ".join(ast.get_source_segment(source, statement.value).split())
                return (
                    f"`{assigned}`"
                    if len(assigned) <= _LONGEST_VALUE
                    else f"A long `{type(value).__name__}`."
                )
    raise LookupError(f"{module.__name__} neither assigns nor imports {name}")


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
