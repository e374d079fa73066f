"""The pages of a tank or a silo."""

from collections.abc import Iterator

from reportgen.chapters.structures.shared.case_tables import case_blocks, span_text
from reportgen.chapters.structures.shared.load_cases import AxisSpan
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.chapters.structures.silo.calculation import SiloLoads, WallPoint, WallStrip
from reportgen.chapters.structures.silo.drawing import silo_drawing, summary_drawing
from reportgen.document import Block, Text
from reportgen.document.blocks import Table
from reportgen.methods.circolare2019 import internal, overall, silos

_IN_THE_TEXT = ("strip",)


def _shape(pages: Pages, loads: SiloLoads) -> Iterator[Block]:
    shape = loads.shape
    yield pages.paragraph("silo.shape", silos.CLAUSE, D=shape["diameter"], H=shape["wall_height"])
    yield from pages.worked(shape["h"] if "rise" in shape else None)
    yield from pages.in_full(*pages.worked(shape["proportion"]))
    pages.mark_explained(shape["h"], shape["b"], loads.top.z_e)
    if "finish" in shape:
        yield pages.paragraph("silo.finish", shape["k"].reference, finish=shape["finish"], k=shape["k"])
    else:
        yield from pages.worked(shape["k"])
    yield from pages.worked(shape.get("roughness_ratio"))
    yield from pages.dynamic_factor(loads.factor)


def _angle(pages: Pages, strip: WallStrip, point: WallPoint) -> Text:
    return pages.text("silo.peak") if point is strip.peak else (f"{point.angle.number:g}°",)


def _pressures_table(pages: Pages, strips: list[WallStrip]) -> Table:
    """The coefficient and the external pressure at each angle, with two columns for each strip."""
    rows: list[Row] = [
        [
            _angle(pages, strips[0], points[0]),
            *(step for point in points for step in (point.coefficients["c_pe"], point.p_e)),
        ]
        for points in zip(*([*strip.points, strip.peak] for strip in strips), strict=True)
    ]
    columns = [
        pages.text(f"column.silo.{name}", n=n) for n in range(1, len(strips) + 1) for name in ("c_pe", "p_e")
    ]
    return pages.table(
        "silo.pressures", rows, ["silo.angle", *(columns if strips[1:] else [])], cite=silos.CLAUSE
    )


def _strip_table(pages: Pages, loads: SiloLoads, number: int, strip: WallStrip) -> Table:
    """Every step at each angle of one strip, with its net pressures."""
    rows: list[Row] = [
        [
            _angle(pages, strip, point),
            *map(point.coefficients.get, ("t", "c_p0", "psi_a", "c_pe")),
            point.p_e,
            *point.net.values(),
        ]
        for point in (*strip.points, strip.peak)
    ]
    net = [pages.text("column.silo.net", c_pi=one.c_pi) for one in loads.inside.values()]
    return pages.table("silo.strip", rows, ["silo.angle", *[None] * 5, *net], strip=number)


def _extent(pages: Pages, strip: WallStrip) -> Text:
    return span_text(pages, AxisSpan(strip.load.z_a, strip.load.z_b))


def _wall(pages: Pages, loads: SiloLoads) -> Iterator[Block]:
    strips, top = loads.strips, loads.strips[-1]
    yield pages.heading("silo.wall", 3)
    key = "silo.strips" if strips[1:] else "silo.one_strip"
    yield pages.paragraph(key, overall.WINDWARD_HEIGHT, z_e=top.level.z_e, q_p=top.level.q_p)
    pages.abridge(loads.viscosity)
    yield from pages.worked(loads.viscosity)
    yield from pages.worked(top.drag["v_p"], top.drag["Re"], known=_IN_THE_TEXT)
    yield pages.paragraph("silo.parameters", silos.TABLE)
    # The other three lie between the same two rows, and are read alike.
    yield from pages.worked(
        top.parameters["c_pm"] if top.parameters["c_pm"].formula else None, known=_IN_THE_TEXT
    )
    rows: list[Row] = [
        [str(n), _extent(pages, s), s.level.z_e, s.level.q_p, s.drag["Re"], *s.parameters.values()]
        for n, s in enumerate(strips, 1)
    ]
    yield pages.table("silo.parameters", rows, ["silo.strip", "Z"], cite=silos.TABLE)
    front, flank = top.points[2], next(point for point in top.points if "t" in point.coefficients)
    yield pages.paragraph("silo.stretches", silos.CLAUSE)
    yield from pages.worked(
        front.coefficients["c_p0"], *flank.coefficients.values(), flank.p_e, known=_IN_THE_TEXT
    )
    yield _pressures_table(pages, strips)
    yield from pages.in_full(pages.figure("silo.pressures", silo_drawing(pages.sheet, loads)))


def _inside(pages: Pages, loads: SiloLoads) -> Iterator[Block]:
    yield pages.heading("silo.inside", 3)
    if not loads.inside:
        yield pages.paragraph("silo.inside.unknown")
        return
    top, c_pi = loads.top, [one.c_pi for one in loads.inside.values()]
    if loads.closed:
        yield pages.paragraph(
            "silo.inside.closed", internal.CLAUSE, positive=c_pi[0], negative=c_pi[1], q_p=top.q_p
        )
    else:
        yield pages.paragraph("silo.inside.given", q_p=top.q_p)
        yield from pages.worked(*c_pi, known=["inside"])
    strip = loads.strips[-1]
    least = min(strip.peak.net.values(), key=lambda step: step.number)
    yield from pages.worked(*(one.p_i for one in loads.inside.values()))
    yield pages.sheet.step(least, pages.text("silo.least_net"))
    pages.mark_explained(least, *strip.net_extremes)


def _roof(pages: Pages, loads: SiloLoads) -> Iterator[Block]:
    if loads.roof_pressure or loads.roof_drag:
        yield pages.heading("silo.roof", 3)
        yield pages.paragraph("silo.roof.given", roof=loads.shape["roof"], q_p=loads.top.q_p)
    if roof := loads.roof_pressure:
        yield from pages.worked(
            roof.c_pe, roof.p_e, *roof.net.values(), roof.area, *roof.forces.values(), known=["part"]
        )
        yield pages.paragraph("silo.roof.inside" if roof.net else "silo.roof.outside")
    if loads.roof_drag:
        yield from pages.worked(*loads.roof_drag, known=["part"])


def _resultants(pages: Pages, loads: SiloLoads) -> Iterator[Block]:
    top = loads.strips[-1]
    yield pages.heading("silo.resultants", 3)
    yield pages.paragraph("silo.greater")
    pages.abridge(top.drag.get("k_b"), top.drag.get("c_A"), loads.end_effect[0])
    as_cylinder = map(top.drag.get, ("k_b", "c_A", "c_B", "c_f0"))
    steps = (
        top.c_shell,
        *as_cylinder,
        *loads.end_effect,
        top.c_cylinder,
        top.c_F,
        top.f,
        top.load.F,
    )
    yield from pages.worked(*steps, known=_IN_THE_TEXT)
    rows: list[Row] = [
        [str(n), s.c_shell, s.drag["c_f0"], s.c_cylinder, s.c_F, s.f, s.load.F, s.load.z_G, *section]
        for n, (s, section) in enumerate(zip(loads.strips, loads.sections, strict=True), 1)
    ]
    table = pages.table("silo.forces", rows, ["silo.strip"])
    yield from [table] if rows[1:] else []
    pages.export(table)
    yield from pages.worked(*loads.sections[0], *([loads.V, loads.M] if loads.roof_drag else []))


def _summary(pages: Pages, loads: SiloLoads) -> Iterator[Block]:
    yield pages.figure("silo", summary_drawing(pages.sheet, loads))
    roof = loads.roof_pressure
    lift = max(roof.forces.values(), key=lambda step: step.number) if roof else None
    row = [loads.factor.c_d, loads.V, loads.M, lift, loads.roof_drag.F if loads.roof_drag else None]
    yield pages.summary([row], [None, "shear", "moment", "silo.lift", "silo.roof_drag"], loads.top)
    rows: list[Row] = [
        [str(n), _extent(pages, s), s.f, s.points[0].p_e, s.peak.p_e, s.points[-1].p_e, *s.net_extremes]
        for n, s in enumerate(loads.strips, 1)
    ]
    net = ["silo.p_max", "silo.p_min"] if loads.inside else []
    yield pages.table(
        "silo.summary", rows, ["silo.strip", "Z", None, "silo.front", "silo.side", "silo.wake", *net]
    )
    yield pages.paragraph("summary.silo")
    if missing := _roof_omissions(loads):
        yield pages.paragraph(f"summary.{missing[0]}")


def _roof_omissions(loads: SiloLoads) -> list[str]:
    """The key of the message for what is not assessed on the roof as a whole, if anything."""
    if "roof" in loads.shape and loads.shape["roof"].value == "open":
        return []
    no_drag = "rise" in loads.shape and not loads.roof_drag
    if loads.roof_pressure:
        return ["silo.roof_drag"] if no_drag else []
    return ["silo.roof_lift" if loads.roof_drag else "silo.roof"]


def write(pages: Pages, loads: SiloLoads) -> None:
    """Add the silo's working, summary, assumptions and annex to the chapter."""
    pages.zone_labels = {"peak": pages.sheet.plain("structures.silo.peak_zone")}
    pages.chapter.body += [
        *pages.opening("silo"),
        *_shape(pages, loads),
        *_wall(pages, loads),
        *_inside(pages, loads),
        *_roof(pages, loads),
        *_resultants(pages, loads),
        pages.heading("cases", 3),
        *case_blocks(pages, loads.named_cases, "axes.silo"),
    ]
    pages.chapter.summary += _summary(pages, loads)
    if loads.closed:
        pages.assume("silo.closed")
    if "roughness_ratio" not in loads.shape:
        pages.assume("silo.roughness")
    pages.not_assessed("silo", *_roof_omissions(loads), *([] if loads.inside else ["silo.inside"]))
    pages.annex(*(_strip_table(pages, loads, n, strip) for n, strip in enumerate(loads.strips, 1)))
