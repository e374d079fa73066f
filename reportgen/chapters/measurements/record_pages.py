"""The pages of a high-frequency record."""

import math
from collections.abc import Iterator

import numpy as np

from reportgen.chapters.measurements.file_pages import add_checks, file_description, in_symbols
from reportgen.chapters.measurements.model_values import PROFILE_NAMES
from reportgen.chapters.measurements.overlays import Floats, Overlays
from reportgen.chapters.measurements.records import MeasuredRecord
from reportgen.document import Axis, Band, Block, Chapter, Column, Curve, Plot, Sheet, Text
from reportgen.document.blocks import Figure, Paragraph
from reportgen.document.inline import joined
from reportgen.document.wording import Field
from reportgen.methods.measured import rules
from reportgen.methods.measured.rules import RECORD as Q
from reportgen.methods.measured.summaries import CurvePoints
from reportgen.trace import OWN


def add_record(chapter: Chapter, record: MeasuredRecord, overlays: Overlays, sheet: Sheet) -> None:
    """Add one record's section to the chapter."""
    name, statistics, steps, body = record.name, record.statistics, record.steps, chapter.body

    def worked(*names: str) -> list[Block]:
        return [*sheet.steps(*map(steps.get, names))]

    body += [sheet.heading("measured.record", name=name), sheet.heading("measured.data", level=3)]
    headings = ", ".join(given.value for given in record.entry.columns.given().values())
    body += file_description(sheet, record.entry, record.file, statistics.found, headings)
    start = sheet.text("measured.record.start", start=statistics.start) if statistics.start else ()
    counts = {key: steps[key] for key in ("rows", "N", "N_valid", "rate")}
    body.append(sheet.paragraph("measured.record.span", None, start=start, **counts))
    # A component, unlike a station's speed, may be negative.
    checks = {"impossible_component" if k == "impossible" else k: v for k, v in statistics.checks.items()}
    add_checks(chapter, sheet, name, checks, statistics.doubts, statistics.found.unit)
    body += worked("duration")
    if steps["gap_share"].value:
        body += [*worked("gap_share"), sheet.paragraph("measured.record.gaps", most=rules.MOST_GAPS)]

    means = [
        (sheet.symbol(Q[key]), "\u00a0=\u00a0", *sheet.value(steps[key])) for key in "UVW" if key in steps
    ]
    body += [
        sheet.heading("measured.mean", level=3),
        sheet.paragraph("measured.mean.components", means=joined(means, ", ")),
    ]
    body += worked("mean_speed", "direction", "incidence")
    if "direction" in steps and not sheet.short:
        level = () if "incidence" in steps else sheet.text("measured.rotation.level")
        body.append(sheet.paragraph("measured.rotation", OWN.cite(), level=level))
        body += [Paragraph(in_symbols(sheet, rules.ROTATION[i])) for i in statistics.components]
    signs = {key: steps[key] for key in ("unsteadiness", "sigma_first", "sigma_second")}
    if not sheet.short:
        body.append(_history(record, sheet))
    body.append(sheet.paragraph("measured.stationarity", None, **signs))
    stationary = bool(steps["stationary"].value)
    outcome = sheet.text("measured.stationary" if stationary else "measured.not_stationary")
    body.append(sheet.check(steps["stationary"], outcome, stationary))

    body += [sheet.heading("measured.turbulence", level=3), *worked("sigma_u", "I_u", "T_u", "xLu", "gust")]
    if "gust_factor" in steps:
        times = sheet.text("measured.gust_factor", tau=steps["gust_duration"], T=steps["duration"])
        body.append(sheet.step(steps["gust_factor"], times))
    body += [*worked("uw", "uw_ratio"), _components(record, sheet), *_beside_the_models(record, sheet)]
    if not sheet.short:
        body += _record_figures(record, overlays, sheet)
    chapter.not_assessed += _omitted(record, overlays, sheet)


def _components(record: MeasuredRecord, sheet: Sheet) -> Block:
    forms = {"sigma_{}": "m/s", "I_{}": "", "T_{}": "s", "xL{}": "m"}
    rows = [
        [component_name(sheet, i), *(record.steps.get(form.format(i)) for form in forms)]
        for i in record.statistics.components
    ]
    columns = [
        Column(sheet.text(f"measured.column.{form.strip('_{}')}"), unit) for form, unit in forms.items()
    ]
    caption = sheet.text("measured.turbulence.caption", name=record.name)
    return sheet.table(
        f"record-{record.name}", caption, rows, [sheet.text("measured.column.component"), *columns]
    )


def _beside_the_models(record: MeasuredRecord, sheet: Sheet) -> Iterator[Block]:
    if not record.models:
        return
    if record.steps["mean_speed"].number < rules.STRONG_WIND:
        yield sheet.note("measured.models.light_wind", alert=True, V=record.steps["mean_speed"])
    names = [name for name in (*PROFILE_NAMES, "uw_ratio") if name in record.steps]
    rows: list[list[Field | None]] = [[sheet.text("measured.measured"), *map(record.steps.get, names)]]
    rows += ([model, *map(steps.get, names)] for model, steps in record.models.items())
    caption = sheet.text("measured.models.caption", name=record.name, z=record.steps["z"])
    yield sheet.table(f"models-{record.name}", caption, rows, [sheet.text("measured.column.origin")])


def _omitted(record: MeasuredRecord, overlays: Overlays, sheet: Sheet) -> Iterator[Text]:
    steps, name = record.steps, record.name
    if absent := [i for i in rules.COMPONENTS if i not in record.statistics.components]:
        yield sheet.text("measured.not_assessed.components", name=name, components=", ".join(absent))
    if unscaled := [i for i in record.statistics.components if f"T_{i}" not in steps]:
        yield sheet.text("measured.not_assessed.scales", name=name, components=", ".join(unscaled))
    if "gust" not in steps:
        yield sheet.text("measured.not_assessed.gust", name=name)
    if "z" not in steps and (overlays.models or overlays.site):
        yield sheet.text("measured.not_assessed.models", name=name)


def component_name(sheet: Sheet, i: str) -> Text:
    """The name of the component u, v or w."""
    return sheet.text(f"measured.component.{i}")


def measured_points(sheet: Sheet, points: CurvePoints, speed: float = 1.0) -> Curve:
    """A measured curve as markers, with its x divided by `speed`."""
    return Curve([x / speed for x in points.x], points.y, sheet.text("measured.measured"), "points", style=1)


def wave_numbers(points: CurvePoints, speed: float) -> Floats:
    """Values of n / V over the whole decades that the measured points reach."""
    low, high = math.floor(math.log10(points.x[0] / speed)), math.ceil(math.log10(points.x[-1] / speed))
    return np.logspace(low, high, 61)


def _history(record: MeasuredRecord, sheet: Sheet) -> Figure:
    history, duration = record.statistics.history, record.steps["duration"].number
    key, size = ("hours", 3600) if duration > 7200 else ("seconds", 1)
    low, mean, high = (Curve([t / size for t in history[n].x], history[n].y) for n in ("min", "mean", "max"))
    speed = record.steps["mean_speed"].number
    plot = Plot(
        Axis(sheet.text(f"measured.axis.{key}"), low=0, high=duration / size),
        Axis(sheet.axis(Q["u"])),
        [
            Curve(mean.x, mean.y, sheet.text("measured.history.means")),
            Curve([0, duration / size], [speed, speed], (sheet.symbol(Q["mean_speed"]),)),
        ],
        [Band(low, high, sheet.text("measured.history.range"))],
    )
    return sheet.figure(sheet.text("measured.history.caption", name=record.name), plot, height=48)


def _record_figures(record: MeasuredRecord, overlays: Overlays, sheet: Sheet) -> Iterator[Block]:
    statistics, speed, z = record.statistics, record.steps["mean_speed"].number, record.steps.get("z")
    correlations, spectra, compared = [], [], False
    for i, component in statistics.components.items():
        if not component.correlation or not component.spectrum:
            continue
        curves = [measured_points(sheet, component.correlation)]
        lags = np.linspace(0, 1, 61) ** 2 * component.correlation.x[-1]
        if z and (implied := overlays.correlations(i, z.number, lags, speed)):
            curves[:0] = implied
        elif component.time_scale:
            decay = rules.EXPONENTIAL_CORRELATION(tau=lags, T_i=component.time_scale)
            curves.insert(0, Curve(lags, decay, sheet.text("measured.correlation.exponential")))
        axes = Axis(sheet.text("measured.axis.lag"), low=0), Axis(sheet.text("measured.axis.correlation"))
        correlations.append(Plot(*axes, curves, title=component_name(sheet, i)))
        models = overlays.spectra(i, z.number, wave_numbers(component.spectrum, speed)) if z else []
        compared = compared or bool(models)
        axes = (
            Axis(sheet.text("measured.axis.wave_number"), log=True),
            Axis(sheet.text("measured.axis.spectrum"), log=True, low=1e-3, high=1),
        )
        spectra.append(
            Plot(
                *axes,
                [*models, measured_points(sheet, component.spectrum, speed)],
                title=component_name(sheet, i),
            )
        )
    profiles = list(_profiles(record, overlays, sheet))
    if compared and not record.models and speed < rules.STRONG_WIND:
        yield sheet.note("measured.models.light_wind", alert=True, V=record.steps["mean_speed"])
    if profiles:
        yield sheet.figure(
            sheet.text("measured.profiles.caption", name=record.name), *profiles, columns=3, height=46
        )
    if correlations:
        yield sheet.figure(
            sheet.text("measured.correlation.caption", name=record.name)
            + (sheet.text("measured.correlation.implied") if compared else ()),
            *correlations,
            columns=3,
            height=52,
        )
        yield sheet.heading("measured.spectra", level=3)
        length = statistics.segment / statistics.rate
        yield sheet.paragraph("measured.welch", rules.WELCH.cite(), count=statistics.segments, length=length)
        if z and overlays.models and not compared:
            yield sheet.note("measured.models.outside", z=z)
    if spectra:
        caption = sheet.text("measured.spectra.caption", name=record.name)
        yield sheet.figure(
            caption + (sheet.text("measured.models.wave_number") if compared else ()),
            *spectra,
            columns=3,
            height=60,
        )


def _profiles(record: MeasuredRecord, overlays: Overlays, sheet: Sheet) -> Iterator[Plot]:
    if "z" not in record.steps:
        return
    z = record.steps["z"].number
    heights = np.linspace(0, max(2 * z, 20), 41)[1:]
    for name, quantity in PROFILE_NAMES.items():
        step = record.steps.get(name)
        if step and (models := overlays.profiles(quantity, heights)):
            point = measured_points(sheet, CurvePoints([step.number], [z]))
            yield Plot(
                Axis(sheet.axis(step.quantity), low=0), Axis(sheet.axis(Q["z"]), low=0), [*models, point]
            )
