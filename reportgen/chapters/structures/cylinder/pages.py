"""The pages of a pole, mast or chimney."""

from reportgen.chapters.structures.cylinder import shedding_pages
from reportgen.chapters.structures.cylinder.calculation import CylinderLoads
from reportgen.chapters.structures.cylinder.drawing import cylinder_drawing, summary_drawing
from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.diagrams import diagrams
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.methods.en1991 import cylinders

_MOST_IN_BODY = 25


def write(pages: Pages, loads: CylinderLoads) -> None:
    """Add the cylinder's working, summary, assumptions and annex to the chapter."""
    body, top = pages.chapter.body, loads.segments[-1]
    surface = pages.text("cylinder.finish", finish=loads.finish) if loads.finish else ()
    pages.mark_explained(loads.h, top.b if loads.shafts[-1].kind == "uniform" else None)
    body += [
        pages.heading("cylinder", 2),
        pages.heading("cylinder.common", 3),
        pages.paragraph("cylinder.shape", cylinders.FORCE, h=loads.h, finish=surface, k=loads.k),
        *pages.worked(*loads.outline, known=() if loads.shafts[1:] else ["section"]),
        *pages.worked(*loads.end_effect),
        pages.heading("dynamic_factor", 3),
        *pages.dynamic_factor(loads.factor),
        pages.heading("cylinder.segments", 3),
        pages.paragraph("cylinder.top", cylinders.FORCE, b=top.b, z_e=top.level.z_e, q_p=top.level.q_p),
        *pages.reference_height(top.level),
        *pages.worked(
            loads.viscosity, *top.drag.values(), top.c_F, top.f, top.load.F, known=["section", "segment"]
        ),
    ]
    numbered = list(enumerate(zip(loads.segments, loads.sections, strict=True), 1))[::-1]
    drag: list[Row] = [
        [str(n), s.level.z_e, s.b, s.level.q_p, *map(s.drag.get, ("v_p", "Re", "c_A", "c_B", "c_f0")), s.c_F]
        for n, (s, _) in numbered
    ]
    forces: list[Row] = [
        [str(n), s.load.z_a, s.load.z_b, s.f, s.load.F, *section] for n, (s, section) in numbered
    ]
    tables = [
        pages.table("segment_coefficients", drag, ["segment"]),
        pages.table("segments", forces, ["segment", "z_a", "z_b"]),
    ]
    in_body = len(numbered) <= _MOST_IN_BODY
    body += pages.in_full(*(tables if in_body else [pages.paragraph("cylinder.in_annex")]))
    body += pages.in_full(
        *pages.worked(*loads.sections[0]),
        pages.figure("cylinder", cylinder_drawing(pages.sheet, loads)),
        diagrams(
            pages.sheet,
            pages.text("figure.diagrams"),
            {(): ([s.load for s in loads.segments], loads.sections)},
        ),
    )
    shedding = loads.shedding
    amplitudes = bool(shedding and shedding.modes)
    if loads.St:
        body += pages.heading("vortex", 3), *pages.vortex(loads.St, loads.modes, amplitudes)
    if shedding:
        body += shedding_pages.body(pages, shedding)
    body += pages.heading("cases", 3), *case_blocks(pages, loads.named_cases, "axes.cylinder")
    row = [loads.factor.c_d, top.f, loads.V, loads.M]
    summary = pages.summary([row], [None, "top_load", "shear", "moment"], top.level)
    if shedding:
        pages.chapter.summary += shedding_pages.verdict(pages, shedding)
    pages.chapter.summary += (
        pages.figure("cylinder", summary_drawing(pages.sheet, loads)),
        summary,
        pages.paragraph("summary.shaft_alone"),
    )
    if loads.St and not amplitudes:
        pages.chapter.summary.append(pages.vortex_summary(loads.modes))
    if shedding:
        pages.chapter.summary += shedding_pages.summary(pages, shedding)
    if loads.shafts[1:] or loads.shafts[0].kind == "tapered":
        pages.assume("mean_diameter")
    pages.not_assessed("cylinder_shell" if shedding and shedding.shell else "cylinder")
    pages.annex(*([] if in_body else tables))
