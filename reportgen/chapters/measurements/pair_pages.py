"""The pages of a pair of records."""

from collections.abc import Iterator

from reportgen.chapters.measurements.file_pages import in_symbols
from reportgen.chapters.measurements.overlays import Overlays
from reportgen.chapters.measurements.pairs import MeasuredPair
from reportgen.chapters.measurements.record_pages import component_name, measured_points, wave_numbers
from reportgen.document import Axis, Band, Block, Chapter, Column, Curve, Plot, Sheet
from reportgen.document.wording import Field
from reportgen.methods.measured import rules
from reportgen.methods.measured.rules import RECORD as Q
from reportgen.trace import OWN


def add_pair(chapter: Chapter, pair: MeasuredPair, overlays: Overlays, sheet: Sheet) -> None:
    """Add the section on one pair of records to the chapter."""
    comparison, name, body = pair.comparison, pair.name, chapter.body
    body.append(sheet.heading("measured.pair", name=name))
    aligned = sheet.text("measured.pair.by_clock" if comparison.by_clock else "measured.pair.by_row")
    body.append(
        sheet.paragraph(
            "measured.pair.records",
            OWN.cite(),
            first=pair.first.name,
            second=pair.second.name,
            N=pair.common,
            aligned=aligned,
        )
    )
    shared = [i for i in pair.first.statistics.components if i in pair.second.statistics.components]
    if omitted := [i for i in shared if i not in comparison.links]:
        text = sheet.text("measured.not_assessed.pair", name=name, components=", ".join(omitted))
        body.append(sheet.note("word.text", text=text))
        chapter.not_assessed.append(text)
    if not comparison.links:
        return
    component = sheet.text("measured.column.component")
    rows: list[list[Field | None]] = [
        [component_name(sheet, i), *steps] for i, steps in pair.correlations.items()
    ]
    body.append(
        sheet.table(
            f"correlation-{name}", sheet.text("measured.pair.correlation", name=name), rows, [component]
        )
    )
    if not sheet.short:
        axes = Axis(sheet.text("measured.axis.lag")), Axis(sheet.text("measured.axis.correlation"), high=1)
        plots = [
            Plot(*axes, [Curve(link.correlation.x, link.correlation.y)], title=component_name(sheet, i))
            for i, link in comparison.links.items()
        ]
        caption = sheet.text("measured.pair.correlation.caption", name=name)
        body.append(sheet.figure(caption, *plots, columns=3, height=50))

    length = comparison.segment / pair.first.statistics.rate
    body.append(
        sheet.paragraph("measured.pair.welch", rules.WELCH.cite(), count=comparison.segments, length=length)
    )
    body.append(sheet.step(pair.steps["noise_floor"]))
    if pair.coherences:
        rows = [
            [component_name(sheet, i), n, *found.get(i, (None, None))]
            for i in comparison.links
            for n, found in pair.coherences
        ]
        columns = [
            component,
            None,
            *(Column((sheet.symbol(Q[key]),), Q[key].unit) for key in ("coherence", "phase")),
        ]
        body.append(
            sheet.table(
                f"coherence-{name}", sheet.text("measured.pair.coherence", name=name), rows, columns, keys=2
            )
        )
    body += _decays(pair, sheet)
    body += _coherence_figure(pair, overlays, sheet)
    if not pair.places:
        chapter.not_assessed.append(sheet.text("measured.not_assessed.decay_places", name=name))
    elif unfitted := [i for i in comparison.links if i not in pair.decays]:
        chapter.not_assessed.append(
            sheet.text("measured.not_assessed.decay", name=name, components=", ".join(unfitted))
        )
    if overlays.models and not pair.places:
        chapter.not_assessed.append(sheet.text("measured.not_assessed.pair_models", name=name))


def _decays(pair: MeasuredPair, sheet: Sheet) -> Iterator[Block]:
    if not pair.decays:
        return
    yield sheet.paragraph("measured.pair.decay", rules.EXPONENTIAL_COHERENCE.reference)
    yield sheet.paragraph("word.text", text=in_symbols(sheet, rules.EXPONENTIAL_COHERENCE))
    yield from sheet.steps(pair.steps["distance"], pair.steps["pair_speed"])
    rows: list[list[Field | None]] = [
        [component_name(sheet, i), pair.decays.get(i)] for i in pair.comparison.links
    ]
    caption = sheet.text("measured.pair.decay.caption", name=pair.name)
    yield sheet.table(f"decay-{pair.name}", caption, rows, [sheet.text("measured.column.component")])


def _coherence_figure(pair: MeasuredPair, overlays: Overlays, sheet: Sheet) -> Iterator[Block]:
    slower, faster = sorted(
        (one.steps["mean_speed"] for one in (pair.first, pair.second)), key=lambda s: s.number
    )
    speed = (slower.number + faster.number) / 2
    x = Axis(sheet.text("measured.axis.wave_number"), log=True)
    coherences, phases, compared = [], [], False
    for i, link in pair.comparison.links.items():
        k = wave_numbers(link.coherence, speed)
        models = overlays.coherences(i, *pair.places, k) if pair.places else []
        compared = compared or bool(models)
        curves, title = [*models, measured_points(sheet, link.coherence, speed)], component_name(sheet, i)
        if decay := pair.decays.get(i):
            given = {"decay": decay.number, "distance": pair.steps["distance"].number, "pair_speed": speed}
            fitted = rules.EXPONENTIAL_COHERENCE(n=k * speed, **given)
            curves.insert(-1, Curve(k, fitted, sheet.text("measured.pair.fitted")))
            title = sheet.text("measured.pair.with_decay", component=title, C=decay)
        zero, floor = (Curve(k[[0, -1]], [level, level]) for level in (0, pair.steps["noise_floor"].number))
        noise = Band(zero, floor, sheet.text("measured.pair.noise"))
        coherences.append(Plot(x, Axis(sheet.axis(Q["coherence"]), low=0, high=1), curves, [noise], title))
        phases.append(
            Plot(x, Axis(sheet.axis(Q["phase"]), low=-4, high=4), [measured_points(sheet, link.phase, speed)])
        )
    if compared and slower.number < rules.STRONG_WIND:
        yield sheet.note("measured.models.light_wind", alert=True, V=slower)
    if pair.places and overlays.models and not compared:
        yield sheet.note("measured.models.outside_pair")
    caption = sheet.text("measured.pair.coherence.caption", name=pair.name)
    caption += sheet.text("measured.models.wave_number") if compared else ()
    yield sheet.figure(caption, *coherences, *phases, columns=len(phases), height=50)
