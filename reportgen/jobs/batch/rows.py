"""The sites file: a name on each row, and the keys in which that site differs from the project."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

from reportgen import files, limits
from reportgen.chapters.site.keys import Site, Topography
from reportgen.errors import Problem, Refusal, joined, say
from reportgen.files.outputs import folded_name, safe_name
from reportgen.reader import keys
from reportgen.reader.nodes import shown
from reportgen.tabular import DataColumn, DataRow, DataTable, read_table
from reportgen.tabular.layout import fold, split, without_units
from reportgen.tabular.units import is_unit

MOST_SITES = 10_000
MOST_BYTES = 10 * limits.MB

NAME = "name"
NOTES = "notes"
HEADING_KEYS = ("title", "number", "client", "location")

_SECTORS = "roughness_sectors"
_TOTALS = re.compile(r"(grand_|sub_?)?total[eis]?(_complessivo|_generale)?:?|sum|somma")
_ALSO_NOTES = ("note", "remarks", "comment", "comments", "commenti", "osservazioni")


@dataclass(frozen=True)
class SiteRow:
    """One row of the sites file: its line, its name, its cells, and any mistake that bars it."""

    file: str
    line: int
    name: str
    cells: dict[str, str]
    """The cells that are filled, by their keys."""
    empty: tuple[str, ...] = ()
    mistake: Problem | None = None
    units: dict[str, str] = field(default_factory=dict)
    """The units that the headings give, by their keys."""

    @property
    def label(self) -> str:
        """The name as it stands in the names of the report's files."""
        return safe_name(self.name)


def read_sites(path: str | os.PathLike[str]) -> list[SiteRow]:
    """Read a table of sites, CSV or .xlsx, and return a `SiteRow` for every row, good or bad.

    The table has a column ``name``. Any other is a key of ``site``, one of `HEADING_KEYS`, or ``notes``.
    Cells stay text until their site is built, and a bad row carries its `mistake`. Raises `Refusal` only for
    what touches every row: a file that is unreadable, too large or empty, or an unknown heading.
    """
    file = os.fspath(path)
    data = files.read_bytes(path, MOST_BYTES)
    read = partial(read_table, data, file, max_bytes=MOST_BYTES, max_rows=MOST_SITES)
    try:
        table = read(expect=[NAME])
        name = table.column(NAME)
    except Refusal as refusal:
        try:
            table = read(expect=["nome"])
            name = table.column("nome")
        except Refusal:
            raise refusal from None
    _refuse_a_site_above_the_headings(table, name)
    if table.layout.heading_rows[1:] and not _has_row_of_units(table, name):
        table = replace(table, layout=without_units(table.layout, table.text))
    rows = list(table.rows())
    columns = _columns(table, rows)
    if not rows:
        message = say("there are no sites under the headings; add a row for each")
        raise Refusal(Problem(file, table.header_line, "", message))
    return list(_sites(table, columns, rows))


def _has_row_of_units(table: DataTable, name: DataColumn) -> bool:
    """Whether the row that looks like units is one. Brackets alone, as in ``(C)``, do not make a unit."""
    cells = [cell.strip("[]()-– ") for row in table.layout.heading_rows[1:] for cell in row]
    if not any(is_unit(cell) for index, cell in enumerate(cells) if index != name.index):
        return False
    if any(cells[name.index : name.index + 1]):
        message = say(
            "this row may be a site or a row of units; leave its name empty, or put the units in the headings"
        )
        raise Refusal(Problem(table.name, table.header_line + 1, NAME, message))
    return True


def _refuse_a_site_above_the_headings(table: DataTable, name: DataColumn) -> None:
    """Sorting a worksheet can leave its headings among the sites, and those above would pass for a title."""
    for line in table.layout.title[-1:]:
        cells = split(line, table.layout.separator)
        if (
            len(cells) == len(table.columns)
            and cells[name.index]
            and sum(map(bool, cells)) > 1
            and line[0] != "#"
        ):
            message = say(
                "this row is above the headings and may be a site; move it below them, or if it is a title, "
                "leave an empty row under it"
            )
            raise Refusal(Problem(table.name, table.header_line - 1, "", message))


def _columns(table: DataTable, rows: list[DataRow]) -> dict[str, DataColumn]:
    """The column of each key. An unknown heading is refused: a skipped altitude would give a wrong report."""
    plain = [NAME, *Site.definitions(), *HEADING_KEYS, NOTES]
    known = [*plain, *(f"topography.{key}" for key in Topography.definitions())]
    by_form = {keys.squash(key): key for key in known} | dict.fromkeys(_ALSO_NOTES, NOTES)
    columns: dict[str, DataColumn] = {}
    problems = []
    for column in table.columns:
        forms = (
            keys.squash(name).removeprefix("site") for name in (column.name, keys.in_english(column.name))
        )
        key = next(filter(None, map(by_form.get, forms)), None)
        if key == NOTES or not (column.heading or any(row.cells[column.index] for row in rows)):
            continue
        if key and key not in columns and key != _SECTORS:
            columns[key] = column
            continue
        if key == _SECTORS:
            message = say(
                "a cell cannot hold the twelve sectors; give each site's roughness_class, or put the sectors "
                "in the project file"
            )
        elif key:
            message = say(
                "columns {index} and {other} both give {key}; keep one",
                index=columns[key].index + 1,
                other=column.index + 1,
                key=key,
            )
        elif not column.heading:
            message = say(
                "column {index} has no heading; give it one, or call it {notes}",
                index=column.index + 1,
                notes=NOTES,
            )
        elif guess := keys.closest(column.name, known):
            message = say("unknown column; did you mean {guess}?", guess=guess)
        else:
            message = say(
                "unknown column; call it {notes} to have it skipped, or use {plain}",
                notes=NOTES,
                plain=joined(key for key in plain if key not in (NOTES, _SECTORS)),
            )
        problems.append(Problem(table.name, table.header_line, shown(column.heading), message))
    if problems:
        raise Refusal(*problems)
    return columns


def _sites(table: DataTable, columns: dict[str, DataColumn], rows: list[DataRow]) -> Iterator[SiteRow]:
    taken: dict[str, int] = {}
    units = {key: column.unit for key, column in columns.items() if column.unit.strip("- ")}
    for row in rows:
        typed = {key: row.cells[column.index] for key, column in columns.items()}
        cells = {key: " ".join(text.split()) for key, text in typed.items() if text}
        name = cells.pop(NAME, "")
        # A short row may have lost any of its cells, and so have moved the others to the wrong keys.
        mistake = table.misfit(row) if row.width != len(table.columns) else None
        if not mistake and (message := _totals_mistake(name, cells) or _name_mistake(name, row.line, taken)):
            mistake = Problem(table.name, row.line, NAME, message)
        empty = tuple(key for key in columns if key not in cells)
        yield SiteRow(table.name, row.line, name, cells, empty, mistake, units)


def _totals_mistake(name: str, cells: dict[str, str]) -> str | None:
    """A worksheet's sums of altitudes and distances would pass for a site. They never name a town."""
    if not _TOTALS.fullmatch(fold(name)) or "municipality" in cells:
        return None
    return say("this looks like a row of totals; delete it, or if it is a site, give it a fuller name")


def _name_mistake(name: str, line: int, taken: dict[str, int]) -> str | None:
    if not name:
        return say("this site has no name; give it one, which will also name its files")
    if not name.isprintable():
        return say("the name holds a control character; type it again")
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return say("files cannot have such letters in their names here; use plain ones, or a UTF-8 locale")
    if len(name) > limits.NAME_CHARACTERS:
        return say(
            "the name is too long; the limit is {name_characters} characters",
            name_characters=limits.NAME_CHARACTERS,
        )
    first = taken.setdefault(folded_name(safe_name(name)), line)
    if first != line:
        return say(
            "{name} would overwrite the files of the site on line {first}; give it another name",
            name=shown(name),
            first=first,
        )
    return None
