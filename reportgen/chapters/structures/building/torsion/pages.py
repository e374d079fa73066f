"""The pages of a building's cases of static torsion and of diagonal wind."""

from collections.abc import Iterator, Sequence
from typing import get_args

from reportgen.chapters.structures.building.torsion.calculation import TorsionCases
from reportgen.chapters.structures.shared.load_cases import NamedCase, Resultant, Symmetry
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Text
from reportgen.document.blocks import Paragraph, Table
from reportgen.document.inline import joined
from reportgen.methods.loads import torsion
from reportgen.trace import Step


def write(pages: Pages, found: TorsionCases, slenderness: Step, dynamic: bool) -> None:
    """Add the cases to the body and the summary, and list what is left out.

    `dynamic` says whether the sheet also gives the loads of the across-wind and torsional response.
    """
    if found.cases:
        pages.chapter.body += _body(pages, found, slenderness, dynamic)
        pages.chapter.summary.append(_summary(pages, found, dynamic))
        pages.not_assessed("torsion.limits")
    if found.considered and not found.twisting:
        pages.not_assessed("torsion.twisting")
    if found.considered and not found.diagonal:
        pages.not_assessed("torsion.diagonal")


def _names(cases: Sequence[NamedCase]) -> str:
    return f"{cases[0].name}–{cases[-1].name}"


def _summary(pages: Pages, found: TorsionCases, dynamic: bool) -> Paragraph:
    sentences: list[Text] = []
    if found.twisting:
        T_0 = max((forces.scope["T_0"] for forces in found.forces.values()), key=lambda T: T.number)
        sentences.append(pages.text("torsion.summary.twisting", cases=_names(found.twisting), T_0=T_0))
    if found.diagonal:
        sentences.append(pages.text("torsion.summary.diagonal", cases=_names(found.diagonal)))
    sentences.append(pages.text("torsion.alone.dynamic" if dynamic else "torsion.alone"))
    return Paragraph(joined(sentences, " "))


def _body(pages: Pages, found: TorsionCases, slenderness: Step, dynamic: bool) -> Iterator[Block]:
    first = found.forces[0]
    example = max((level.scope for level in first.levels), key=lambda level: level["F_i"].number)
    title = "both" if found.twisting and found.diagonal else "twisting" if found.twisting else "diagonal"
    yield pages.heading(f"torsion.title.{title}", 3)
    why = pages.text("torsion.tower", ratio=slenderness) if found.tower else pages.text("torsion.asked")
    yield pages.paragraph("torsion.ours", torsion.OUR_RULE, why=why)
    if found.twisting:
        yield pages.paragraph("torsion.twisting", torsion.TORSION_DUTY)
        yield from pages.worked(example["M_t_i"], first.scope["T_0"], known=())
    if found.diagonal:
        key = "torsion.diagonal.unlike" if 180 in found.forces else "torsion.diagonal"
        yield pages.paragraph(key, torsion.DIAGONAL_DUTY)
        yield from pages.worked(example["F_d"], known=())
    yield pages.paragraph(
        "torsion.use",
        where=pages.text("torsion.where.storeys" if found.by_storey else "torsion.where.bands"),
        alone=pages.text("torsion.alone.dynamic" if dynamic else "torsion.alone"),
    )
    yield _levels(pages, found)
    if not pages.sheet.short:
        case, totals = found.cases[0], {name: first.scope[name] for name in ("V_p", "M_p")}
        yield pages.paragraph("torsion.example", None, case=case.name, **totals)
        yield from pages.worked(case.resultants["R_X"], case.resultants["M_Y"], known=())
    for case in found.cases:
        pages.mark_explained(*case.resultants.values(), *(load.value for load in case.loads))
    pages.mark_explained(first.scope["V_p"], first.scope["M_p"], example["M_i"])
    yield pages.paragraph("building.storeys.moments")
    yield _cases(pages, found.cases)


def _levels(pages: Pages, found: TorsionCases) -> Table:
    """From the top down. The directions share the row of a level that they have in common."""
    names = ["F_i", *["M_t_i"] * bool(found.twisting), *["F_d"] * bool(found.diagonal)]
    columns = [(theta, name) for theta in found.forces for name in names]
    rows: dict[tuple[float, str], tuple[Text, Step, dict[tuple[int, str], Step | None]]] = {}

    def add(label: Text, z: Step, key: str, theta: int, steps: Sequence[Step | None]) -> None:
        cells = rows.setdefault((z.number, key), (label, z, {}))[2]
        cells.update(zip(((theta, name) for name in names), steps, strict=True))

    for theta, (scope, levels) in found.forces.items():
        for on, level in levels:
            add(pages.text(on.key, **on.fields), level["level"], on.key, theta, [level[n] for n in names])
        if scope["F_fr"].number:
            friction = {"F_i": scope["F_fr"], "F_d": scope.known.get("F_d_fr")}
            add(pages.text("on.friction"), scope["h"], "on.friction", theta, [*map(friction.get, names)])
    listed: list[Row] = [
        [label, z, *map(cells.get, columns)] for label, z, cells in map(rows.__getitem__, sorted(rows)[::-1])
    ]
    headings = [pages.text(f"column.torsion.{name}", theta=theta) for theta, name in columns]
    return pages.table("torsion_levels", listed, ["acts_on", "level", *headings], keys=2)


def _cases(pages: Pages, cases: Sequence[NamedCase]) -> Table:
    rows: list[Row] = [
        [
            case.name,
            f"{case.theta}°",
            pages.text(case.description[0].key),
            None if case.symmetry is Symmetry.NONE else pages.text(f"symmetry.{case.symmetry.value}"),
            *map(case.resultants.get, get_args(Resultant)),
        ]
        for case in cases
    ]
    return pages.table(
        "torsion_cases", rows, ["sign", "theta", "description", "symmetry", *get_args(Resultant)]
    )
