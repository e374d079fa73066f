"""Named load cases on the sheet, and in the CSV file that carries them to a model."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import get_args

from reportgen.chapters.structures.shared.load_cases import (
    AppliedLoad,
    AxisSpan,
    NamedCase,
    Piece,
    Resultant,
    Sense,
    Symmetry,
)
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Sheet, Text
from reportgen.document.blocks import Cell, Table, TableColumn
from reportgen.document.inline import exported_text, joined
from reportgen.trace import Step

_FEW_ROWS = 8
_CSV_HEADINGS = (
    *("structure", "case", "theta [deg]", "description", "symmetry", "kind", "on", "value", "unit"),
    *(
        "dir_X",
        "dir_Y",
        "dir_Z",
        "X_from [m]",
        "X_to [m]",
        "Y_from [m]",
        "Y_to [m]",
        "Z_from [m]",
        "Z_to [m]",
    ),
    *("geometry", "step", "reverse_couples"),
)
_KINDS = {"N/m^2": "area_load", "N/m": "line_load", "N": "force", "N*m/m": "line_couple", "N*m": "couple"}
_RESULTANT_AXES: Mapping[Resultant, tuple[float, float, float]] = {
    **{"R_X": (1, 0, 0), "R_Y": (0, 1, 0), "R_Z": (0, 0, 1)},
    **{"M_X": (1, 0, 0), "M_Y": (0, 1, 0), "M_Z": (0, 0, 1)},
}

LoadsByCase = Sequence[tuple[NamedCase, Sequence[AppliedLoad]]]


def span_text(pages: Pages, span: AxisSpan) -> Text:
    """A position, or where an extent starts and ends, in metres."""
    start, end = map(pages.metres, span)
    return start if span.start is span.end else pages.text("span", start=start, end=end)


def _description(sheet: Sheet, case: NamedCase) -> Text:
    return joined((sheet.text(f"structures.{w.key}", **w.fields) for w in case.description), "; ")


def _names(cases: Sequence[NamedCase]) -> str:
    """The names of cases that follow one another as a range; of any others, as a list."""
    names = [case.name for case in cases]
    return f"{names[0]}–{names[-1]}" if names[2:] else ", ".join(names)


def _further_cases(pages: Pages, case: NamedCase) -> Text | None:
    """The other cases that this one stands for, in words."""
    keys = [] if case.symmetry is Symmetry.NONE else [case.symmetry.value]
    keys += ["couples"] if case.has_sense(Sense.EITHER_Z) else []
    return joined((pages.text(f"symmetry.{key}") for key in keys), "; ") or None


def resultants_table(pages: Pages, cases: Sequence[NamedCase], downwards: Sequence[Step] = ()) -> Table:
    """Each case with its description, its mirror images and its resultants.

    `downwards` has each case's −R_Z, to print in place of R_Z where the summary gives that very force.
    """
    resultants = [dict(case.resultants) for case in cases]
    for own, force in zip(resultants, downwards, strict=False):
        own["R_Z"] = force
    rows: list[Row] = [
        [
            case.name,
            f"{case.theta}°",
            _description(pages.sheet, case),
            _further_cases(pages, case),
            *map(own.get, get_args(Resultant)),
        ]
        for case, own in zip(cases, resultants, strict=True)
    ]
    has_dash = len(set(map(frozenset, resultants))) > 1
    remarks = pages.text("table.named_cases.dash") if has_dash else ()
    if not downwards and any(case.has_sense(Sense.DOWN_ONTO_SLOPE) for case in cases):
        remarks += pages.text("table.named_cases.upwards")
    names = ("downwards_resultant" if downwards and name == "R_Z" else name for name in get_args(Resultant))
    return pages.table(
        "named_cases", rows, ["sign", "theta", "description", "symmetry", *names], remarks=remarks
    )


def _place(pages: Pages, load: AppliedLoad) -> tuple[Text, ...]:
    extent = (span_text(pages, span) for span in load.extent)
    return pages.text(load.on.key, **load.on.fields), *extent


def _tables_of_one_unit(pages: Pages, key: str, loads: LoadsByCase) -> Iterator[Table]:
    """A short list is one table. A longer one has a table for each direction, with a column for each case."""
    by_theta = [list(group) for _, group in groupby(loads, key=lambda one: one[0].theta)]
    senses = list(dict.fromkeys(load.sense for _, own in loads for load in own))
    # A sense that all the loads share is said once, in the caption.
    sense = () if senses[1:] else pages.text("table.sense", sense=pages.text(f"sense.{senses[0].value}"))
    columns = ["acts_on", "X", "Y", "Z", "sense"]

    def place(load: AppliedLoad) -> tuple[Text | None, ...]:
        return *_place(pages, load), pages.text(f"sense.{load.sense.value}") if senses[1:] else None

    listed: list[Row] = []
    for group in by_theta:
        for _, run in groupby(group, key=lambda one: [(place(load), load.value.id) for load in one[1]]):
            alike = list(run)
            listed += (
                [_names([case for case, _ in alike]), *place(load), load.value] for load in alike[0][1]
            )
    if len(listed) <= _FEW_ROWS or len(loads) == 1:
        yield pages.table(key, listed, ["sign", *columns, "load_value"], keys=2, sense=sense, where=())
        return
    for group in by_theta:
        values: dict[tuple[Text | None, ...], dict[str, Step]] = {}
        for case, own in group:
            for load in own:
                values.setdefault(place(load), {})[case.name] = load.value
        names, theta = list(dict.fromkeys(case.name for case, _ in group)), group[0][0].theta
        rows: list[Row] = [[*where, *map(steps.get, names)] for where, steps in values.items()]
        headings: list[str | Text] = [*columns, *((name,) for name in names)]
        where = pages.text("table.where", theta=theta)
        yield pages.table(key, rows, headings, keys=4, sense=sense, where=where, theta=theta)


def load_tables(pages: Pages, loads: LoadsByCase, key: str = "loads") -> Iterator[Table]:
    """Every load with its extent, in tables of one unit each, under the captions ``table.<key>.<kind>``."""
    for unit, kind in _KINDS.items():
        chosen = [(case, [load for load in own if load.value.unit == unit]) for case, own in loads]
        if chosen := [one for one in chosen if one[1]]:
            yield from _tables_of_one_unit(pages, f"{key}.{kind}", chosen)


def case_blocks(
    pages: Pages, cases: Sequence[NamedCase], axes: str, downwards: Sequence[Step] = ()
) -> list[Block]:
    """The axes, from the message `axes`, and then the tables of a structure's cases and of their loads.

    `downwards` is as for `resultants_table`.
    """
    return [
        pages.paragraph("cases.rules", axes=pages.text(axes)),
        resultants_table(pages, cases, downwards),
        *load_tables(pages, [(case, case.loads) for case in cases]),
    ]


def _well_known_text(piece: Piece) -> str:
    points = [" ".join(f"{number + 0.0:.15g}" for number in corner) for corner in piece.corners]
    if len(points) > 2:
        return f"POLYGON Z (({', '.join((*points, points[0]))}))"
    return f"{'LINESTRING' if points[1:] else 'POINT'} Z ({', '.join(points)})"


def csv_table(sheet: Sheet, structures: Mapping[str, Sequence[NamedCase]]) -> Table:
    """The table ``load-cases``: a row for each piece of each load, and for each resultant.

    Its headings and kinds are the same in every language, since programs read them.
    """
    rows = []
    for name, cases in structures.items():
        for case in cases:
            head: list[str | float] = [
                name,
                case.name,
                case.theta,
                exported_text(_description(sheet, case)),
                case.symmetry.value,
            ]
            entries = [
                (
                    _KINDS[load.value.unit],
                    sheet.plain(f"structures.{load.on.key}", **load.on.fields),
                    load.value,
                    piece,
                )
                for load in case.loads
                for piece in load.pieces
            ]
            entries += [
                ("resultant", which, step, Piece((case.centre,), _RESULTANT_AXES[which]))
                for which, step in case.resultants.items()
            ]
            for kind, on, step, piece in entries:
                extent = [end(axis) + 0.0 for axis in zip(*piece.corners, strict=True) for end in (min, max)]
                way = [part + 0.0 for part in piece.direction]
                row: list[str | float] = [
                    *head,
                    kind,
                    on,
                    step.number,
                    step.unit,
                    *way,
                    *extent,
                    _well_known_text(piece),
                    step.id,
                    int(case.has_sense(Sense.EITHER_Z)),
                ]
                rows.append([Cell((), value) for value in row])
    return Table("load-cases", (), [TableColumn((), "", heading, "left") for heading in _CSV_HEADINGS], rows)
