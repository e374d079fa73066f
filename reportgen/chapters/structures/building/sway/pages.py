"""The pages of a building's across-wind and torsional loads."""

from collections.abc import Iterator, Mapping, Sequence
from typing import get_args

from reportgen.chapters.structures.building.sway import comfort_pages
from reportgen.chapters.structures.building.sway.across import AcrossWind
from reportgen.chapters.structures.building.sway.calculation import Sway
from reportgen.chapters.structures.shared.load_cases import Resultant
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block, Text
from reportgen.document.blocks import Paragraph, Table
from reportgen.document.inline import joined
from reportgen.methods.dpt1311.response import CHAPTER
from reportgen.methods.sources import NTC
from reportgen.trace import Step

_MAIN_STEPS = ("C_L", "g_L", "R_L2", "f_L", "C_M", "g_M", "R_M2", "m_M_h", "m_M_a", "m_M")
_TABULATED = (
    *("n_T", "r", "u_L", "C_L", "g_L", "S_L", "R_L2", "f_L", "V_L", "M_L"),
    *("u_M", "C_M", "g_M", "S_M", "R_M2", "m_M", "T_0"),
)


def write(pages: Pages, sway: Sway, slenderness: Step, slender: bool) -> None:
    """Add the loads and the comfort to the body and the summary, or say that they are not assessed."""
    body = pages.chapter.body
    if sway.loads:
        body += _loads(pages, sway)
        pages.chapter.summary += _summary(pages, sway)
        pages.assume("sway")
    elif sway.asked:
        unneeded = pages.paragraph("sway.not_required", CHAPTER, ratio=slenderness)
        body += pages.heading("sway", 3), unneeded
        pages.chapter.summary.append(Paragraph(unneeded.text))
    if sway.comfort:
        comfort_pages.write(pages, sway, slender)
    if slender and not sway.asked:
        pages.not_assessed("slender")
    elif not all(one.whole for one in sway.loads):
        pages.not_assessed("sway_part")
    if sway.loads and not sway.comfort:
        pages.not_assessed("comfort")


def _working(pages: Pages, heading: str, steps: Mapping[str, Step]) -> Iterator[Block]:
    if steps:
        yield from pages.in_full(pages.heading(heading, 4))
        yield from pages.worked(
            *(s for name, s in steps.items() if name in _MAIN_STEPS or not pages.sheet.short)
        )


def _loads(pages: Pages, sway: Sway) -> Iterator[Block]:
    first = max(sway.loads, key=lambda one: (one.whole, bool(one.force)))
    scope, theta = first.scope, first.direction.theta
    yield pages.heading("sway", 3)
    yield pages.paragraph("sway.method", NTC.cite("3.3.10"))
    twist = pages.text("sway.given.torsion", n=scope["n_M"]) if "n_M" in scope else ()
    given = {name: scope[name] for name in ("b", "d", "n_T", "xi", "v_h")}
    yield pages.paragraph("sway.given", CHAPTER, theta=theta, torsion=twist, **given)
    yield from pages.worked(*(step for name, step in first.wind.items() if name != "v_h"))
    for one in sway.loads:
        for mode, within in one.ranges.items():
            if not within.value or (one is first and not pages.sheet.short):
                words = pages.text(
                    f"sway.{'within' if within.value else 'beyond'}.{mode}", theta=one.direction.theta
                )
                yield pages.sheet.check(within, words, bool(within.value))
    yield from _working(pages, "sway.force", first.force)
    yield from _working(pages, "sway.torque", first.torque)
    columns = {one.direction.theta: one.scope.known for one in sway.loads}
    yield comfort_pages.by_direction(pages, "across_wind", _TABULATED, columns)
    if any(one.force or one.torque for one in sway.loads):
        yield pages.heading("sway.storeys", 4)
        yield pages.paragraph("sway.storeys.rules")
        yield from pages.worked(*map(first.storeys[-1].own.get, ("F_L", "T_M")))
        yield _storey_table(pages, sway.loads)
    yield pages.heading("sway.cases", 3)
    if sway.cases:
        yield from _cases(pages, sway)
    for one in sway.loads:
        if not one.whole:
            yield pages.paragraph("sway.no_cases", theta=one.direction.theta)


def _storey_table(pages: Pages, loads: Sequence[AcrossWind]) -> Table:
    names = ("F_L", "T_M")
    rows: list[Row] = [
        [
            str(number),
            *map(storey.known.get, ("level", "z_a", "z_b")),
            *(one.storeys[number].own.get(name) for one in loads for name in names),
        ]
        for number, storey in enumerate(loads[0].storeys)
    ]
    columns = [pages.text(f"column.{name}", theta=one.direction.theta) for one in loads for name in names]
    return pages.table("across_floors", rows[::-1], ["storey", "level", "z_a", "z_b", *columns], keys=2)


def _cases(pages: Pages, sway: Sway) -> Iterator[Block]:
    second = next(case for case in sway.cases if case.gamma_D.formula)
    both_ways = any(one.direction.theta == 180 for one in sway.loads)
    yield pages.paragraph("sway.cases.rules", CHAPTER)
    yield from pages.worked(second.gamma_D.uses["G"], second.gamma_D, known=())
    yield pages.paragraph(
        "sway.cases.use", mirror=pages.text("sway.mirror.along" if both_ways else "sway.mirror")
    )
    names = [name for name in get_args(Resultant) if name in second.named.resultants]
    if not pages.sheet.short:
        yield pages.paragraph(
            "sway.cases.example", None, case=second.named.name, **_totals(second.named.resultants)
        )
        yield from pages.worked(*map(second.named.resultants.get, names))
    for case in sway.cases:
        pages.mark_explained(*case.named.resultants.values(), *(load.value for load in case.named.loads))
    rows: list[Row] = [
        [
            case.named.name,
            f"{case.named.theta}°",
            case.gamma_D,
            case.gamma_LM,
            *(pages.text(f"sense.{sense.value}") for sense in (case.across, case.about)),
            *map(case.named.resultants.get, names),
        ]
        for case in sway.cases
    ]
    yield pages.paragraph("building.storeys.moments")
    yield pages.table("combined_cases", rows, ["sign", "theta", None, None, "sense_L", "sense_M", *names])


def _totals(resultants: Mapping[Resultant, Step]) -> dict[str, Step]:
    """The sums over the storeys from which a case's resultants are worked."""
    used = {name: step for resultant in resultants.values() for name, step in resultant.uses.items()}
    return {name: used[name] for name in ("V_D", "M_D_p", "M_L_p")}


def _summary(pages: Pages, sway: Sway) -> Iterator[Block]:
    rows: list[Row] = [
        [
            f"{one.direction.theta}°",
            *map(one.force.get, ("f_L", "V_L", "M_L")),
            *map(one.torque.get, ("m_M", "T_0")),
        ]
        for one in sway.loads
    ]
    if any(one.force or one.torque for one in sway.loads):
        yield pages.table(
            "across_summary", rows, ["theta", "w_top", "shear", "moment", "m_top", "base_torque"]
        )
    sentences: list[Text] = []
    for axis in "XY":
        name = pages.text(f"sway.axis.{axis}")
        if decision := sway.governing.get(axis):
            moments = {key: decision.uses[key] for key in ("M_D", "M_L")}
            theta = int(moments["M_L"].at["theta"])
            pages.mark_explained(moments["M_D"])
            sentences.append(pages.text(f"sway.governs.{decision.value}", axis=name, theta=theta, **moments))
        else:
            sentences.append(pages.text("sway.governs.unknown", axis=name))
    if sway.cases:
        first, last = sway.cases[0].named.name, sway.cases[-1].named.name
        sentences.append(pages.text("sway.apply", first=first, last=last))
    yield Paragraph(joined(sentences, " "))
