"""The pages of the three components of turbulence and of the peak velocity."""

from collections.abc import Iterator

from reportgen.chapters.common.pages import (
    MOST_IN_SUMMARY,
    MOST_PLOTTED_PAIRS,
    floored,
    frequency_axis,
    height_axis,
    placed,
    reduced_spectrum,
)
from reportgen.chapters.common.pairs import spread
from reportgen.chapters.turbulence.calculation import SiteTurbulence
from reportgen.chapters.turbulence.gusts import GustsAtPair
from reportgen.document import Axis, Block, Chapter, Curve, Plot, Sheet, Text
from reportgen.document.blocks import Paragraph
from reportgen.document.notation import symbol
from reportgen.document.wording import Field
from reportgen.methods.cnr207 import peak
from reportgen.methods.cnr207.ranges import HEIGHT
from reportgen.methods.cnr207.turbulence import APPENDIX_E, COMPONENTS, DECAY_TABLE
from reportgen.methods.sources import CNR
from reportgen.trace import Reference

_Z = (symbol("z"),)


def chapter(result: SiteTurbulence, sheet: Sheet) -> Chapter:
    """The components, their spectra, the coherence of any pairs, the peak velocity, and any field of points.

    The short form has the tables without the working and the figures, and the spectra only if asked for.
    """
    annex: list[Block] = []
    body, summary = list(_components(result, sheet, annex)), list(_summary(result, sheet))
    if result.frequencies[0].details["source"] != "default" or not sheet.short:
        body += _spectra(result, sheet, annex)
    if result.links:
        body += _coherence(result, sheet, annex)
    body += _peak(result, sheet, annex)
    if field := result.field:
        from reportgen.chapters.common.field import pages

        body += pages.matrix_blocks(field.matrix, sheet) if field.matrix else ()
        body += pages.field_blocks(field, sheet, annex)
        summary += pages.field_summary(field, sheet)
    beside_ntc = sheet.text("turbulence.assumption.ntc") if result.site.code.source != CNR else ()
    return Chapter(
        sheet.text("turbulence.title"),
        body,
        summary,
        annex,
        [sheet.text("turbulence.assumption", case=_case(result, sheet)["case"], ntc=beside_ntc)],
        [sheet.text("gusts.not_assessed.response")],
    )


def _case(result: SiteTurbulence, sheet: Sheet) -> dict[str, Field]:
    wind = result.site.case(result.case)
    return {"case": sheet.text(f"case.{result.case}.title"), "T_R": wind.T_R, "v_r": wind.v_r}


def _introduction(sheet: Sheet, topic: str, cite: Reference, **fields: Field) -> Block:
    """What a part gives, and in the full form which of its values are worked."""
    text = sheet.text(f"turbulence.{topic}.text", **fields)
    worked = () if sheet.short else (" ", *sheet.text(f"turbulence.{topic}.worked", **fields))
    return Paragraph((*text, *worked), sheet.cite(cite))


def _name(sheet: Sheet, component: str) -> Text:
    return f"{COMPONENTS[component].number} ({component}), ", *sheet.text(f"gusts.component.{component}")


def _labelled(sheet: Sheet, component: str, curves: list[Curve]) -> list[Curve]:
    style = list(COMPONENTS).index(component)
    return [Curve(curve.x, curve.y, _name(sheet, component), style=style) for curve in curves]


def _components(result: SiteTurbulence, sheet: Sheet, annex: list[Block]) -> Iterator[Block]:
    level = result.levels[result.worked_height]
    yield sheet.heading("turbulence.components")
    yield _introduction(sheet, "components", APPENDIX_E, z=level.profile.z, **_case(result, sheet))
    rows: list[list[Field]] = [[_name(sheet, j), *lines.values()] for j, lines in result.components.items()]
    columns = [sheet.text("turbulence.column.component"), *[None] * 6, (symbol("sigma_j"),)]
    caption = sheet.text("turbulence.table.constants")
    yield sheet.table("turbulence-constants", caption, rows, columns, cite=DECAY_TABLE)
    if not sheet.short:
        yield from sheet.steps(result.components["v"]["sigma"], level.I["v"], level.L["v"])
        yield from sheet.steps(result.u_star, result.covariance)
    rows = [
        [one.profile.z, one.profile.v_m, *one.I.values(), *one.L.values()] for one in result.levels.values()
    ]
    table = sheet.table("turbulence-heights", sheet.text("turbulence.table.heights"), rows, [_Z])
    yield placed(sheet, table, annex)
    if sheet.short:
        return
    upwards, z = height_axis(list(result.levels), HEIGHT.high)
    panels = [
        Plot(
            Axis((symbol(spelling), unit), low=0),
            upwards,
            [
                curve
                for j in COMPONENTS
                for curve in _labelled(sheet, j, result.profile_curves(f"{stem}_{j}", z))
            ],
        )
        for stem, spelling, unit in (("I", "I_j", " [–]"), ("xL", "L_j", " [m]"))
    ]
    yield sheet.figure(sheet.text("turbulence.figure.profiles"), *panels, height=55)


def _spectra(result: SiteTurbulence, sheet: Sheet, annex: list[Block]) -> Iterator[Block]:
    level, first = result.levels[result.worked_height], result.frequencies[0]
    yield sheet.heading("gusts.spectra")
    yield _introduction(sheet, "spectra", APPENDIX_E, z=level.profile.z, n=first)
    if not sheet.short:
        yield from sheet.steps(*level.spectra["u", first.number].values())
    rows = [
        [one.profile.z, n, *(one.spectra[j, n.number][name] for name in ("reduced", "S") for j in COMPONENTS)]
        for one in result.levels.values()
        for n in result.frequencies
    ]
    columns = [_Z, None, *(reduced_spectrum(str(row.number)) for row in COMPONENTS.values())]
    table = sheet.table("turbulence-spectra", sheet.text("turbulence.table.spectra"), rows, columns, keys=2)
    yield placed(sheet, table, annex)
    if sheet.short:
        return
    across, n = frequency_axis(result.frequencies)
    z = result.worked_height
    curves = [curve for j in COMPONENTS for curve in _labelled(sheet, j, result.spectrum_curves(j, z, n))]
    plot = Plot(across, Axis((*reduced_spectrum("j"), " [–]"), log=True), curves)
    yield sheet.figure(sheet.text("gusts.figure.spectra", z=level.profile.z), plot, height=58)


def _coherence(result: SiteTurbulence, sheet: Sheet, annex: list[Block]) -> Iterator[Block]:
    link, first = result.links[0], result.frequencies[0]
    component = next(iter(link.coherence))[0]
    yield sheet.heading("gusts.coherence")
    yield _introduction(
        sheet, "coherence", APPENDIX_E, pair=link.points.name, component=_name(sheet, component), n=first
    )
    if not sheet.short:
        yield from sheet.steps(*link.geometry.values(), *link.coherence[component, first.number])
    places: list[list[Field]] = [
        [one.points.name, one.points.first[2], one.points.second[2], *one.geometry.values(), *one.speeds]
        for one in result.links
    ]
    name = sheet.text("gusts.column.pair")
    columns = [name, *[None] * 6, (symbol("v_m'"),)]
    yield placed(
        sheet, sheet.table("turbulence-pairs", sheet.text("gusts.table.pairs"), places, columns), annex
    )
    used = [j for j in COMPONENTS if any((j, first.number) in one.coherence for one in result.links)]
    rows: list[list[Field | None]] = [
        [
            one.points.name,
            n,
            *(one.coherence.get((j, n.number), (None, None))[i] for i in (0, 1) for j in used),
        ]
        for one in result.links
        for n in result.frequencies
    ]
    crossed = [(symbol("S_" + 2 * str(COMPONENTS[j].number)),) for j in used]
    caption = sheet.text("turbulence.table.coherence")
    table = sheet.table(
        "turbulence-coherence", caption, rows, [name, *[None] * (1 + len(used)), *crossed], keys=2
    )
    yield placed(sheet, floored(sheet, table, rows), annex)
    if sheet.short:
        return
    across, n = frequency_axis(result.frequencies)

    def panel(one: GustsAtPair) -> Plot:
        components = dict.fromkeys(j for j, _ in one.coherence)
        curves = [
            _labelled(sheet, j, result.coherence_curves(j, *one.points.places, n))[0] for j in components
        ]
        return Plot(across, Axis((symbol("Coh_j"), " [–]"), low=0, high=1), curves, title=(one.points.name,))

    panels = [panel(one) for one in result.links[:MOST_PLOTTED_PAIRS]]
    yield sheet.figure(sheet.text("gusts.figure.coherence"), *panels, columns=3, height=55)


def _peak(result: SiteTurbulence, sheet: Sheet, annex: list[Block]) -> Iterator[Block]:
    z = result.levels[result.worked_height].profile.z
    lines = result.peaks[result.worked_height]
    yield sheet.heading("turbulence.peak")
    yield sheet.paragraph("turbulence.peak.text", peak.APPENDIX_F, tau=result.tau, T=result.T, z=z)
    if not sheet.short:
        yield from sheet.steps(lines["nu"], lines["s"], lines["g_v"], result.solari, lines["P_v"])
    yield from sheet.steps(lines["G_v"], lines["v_p"])
    yield sheet.note("warning.peak_velocity", peak.APPENDIX_F, alert=True)
    rows = [
        [level.profile.z, level.profile.v_m, level.profile.I_v, *result.peaks[height].values()]
        for height, level in result.levels.items()
    ]
    caption = sheet.text("turbulence.table.peak", tau=result.tau)
    yield placed(sheet, sheet.table("turbulence-peak", caption, rows, [_Z]), annex)


def _summary(result: SiteTurbulence, sheet: Sheet) -> Iterator[Block]:
    sigma = {j: lines["sigma"] for j, lines in result.components.items()}
    yield sheet.paragraph("turbulence.summary", None, **sigma, **_case(result, sheet))
    rows = [
        [
            level.profile.z,
            level.profile.v_m,
            level.I["u"],
            level.L["u"],
            result.peaks[z]["G_v"],
            result.peaks[z]["v_p"],
        ]
        for z, level in spread(list(result.levels.items()), MOST_IN_SUMMARY)
    ]
    yield sheet.table(
        "turbulence-summary", sheet.text("turbulence.table.summary", tau=result.tau), rows, [_Z]
    )
