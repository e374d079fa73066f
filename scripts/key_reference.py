"""Write docs/reference/keys.md from the definitions of the project file."""

import inspect
from collections.abc import Iterator
from pathlib import Path

from reportgen.chapters.project import Project
from reportgen.reader import units
from reportgen.reader.parts import tags
from reportgen.reader.section import Key, Section, bare

PAGE = Path(__file__).parents[1] / "docs" / "reference" / "keys.md"

INTRODUCTION = """\
# Keys of the project file

<!-- Written by scripts/key_reference.py from the sections in reportgen/chapters. Edit those. -->

To learn what a key means and what it takes, search this page for its name, such as `frame_spacing`.
[The project file](project-file.md) says how values may be typed.
`[]` marks the items of a list. A dash under "Default" means that the key may be left out, unless its meaning
says when it is needed.
"""


def page() -> str:
    """The text of docs/reference/keys.md."""
    places: dict[type[Section], list[str]] = {}
    titles: dict[type[Section], str] = {}
    types: dict[str, str] = {}
    for path, section in Project.walk():
        types[path] = ", ".join(tags(section))
        within = (kind for outer, kind in types.items() if kind and path.startswith(f"{outer}."))
        owner = next(within, "")
        title = f"`{path}`" + (f" of type {types[path]}" if types[path] else "")
        titles.setdefault(section, title + (f", for a {owner}" if owner and types[path] else ""))
        if path not in places.setdefault(section, []):
            places[section].append(path)
    blocks = ["\n".join(_section(kind, titles[kind], paths)) + "\n" for kind, paths in places.items()]
    return "\n".join([INTRODUCTION, *blocks, "\n".join(_units()) + "\n"])


def _section(section: type[Section], title: str, paths: list[str]) -> Iterator[str]:
    first, *others = paths
    yield f"{'###' if '.' in first else '##'} {title}" if first else "## Top level"
    yield ""
    summary = " ".join(inspect.cleandoc(section.__doc__ or "").split("\n\n")[0].split())
    also = f" The same keys serve {', '.join(f'`{path}`' for path in others)}." if others else ""
    yield summary.replace("``", "`") + also
    yield ""
    yield "| Key | Meaning | Takes | Default |"
    yield "|---|---|---|---|"
    for name, key in section.definitions().items():
        yield _row(f"`{name}`", key.kind.doc.rstrip("."), key.kind.takes(key.target), _default(key))


def _default(key: Key) -> str:
    if key.required and not key.kind.always:
        return "**required**"
    value = bare(key.default)
    return "–" if value in (None, [], {}) else f"`{_typed(value)}`"


def _typed(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_typed, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _units() -> Iterator[str]:
    yield "## Units\n\nCase, spaces and full stops in a unit do not matter, and `m2` is `m²`.\n"
    yield "| Quantity | A bare number is in | Units, with their other spellings |"
    yield "|---|---|---|"
    for name, quantity in vars(units).items():
        if isinstance(quantity, units.Dimension) and quantity.units:
            spellings = (text.split("|") for text in quantity.units)
            listed = (f"`{usual}`" + (f" ({', '.join(rest)})" if rest else "") for usual, *rest in spellings)
            yield _row(name.replace("_", " ").capitalize(), quantity.unit or "–", "; ".join(listed))


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
