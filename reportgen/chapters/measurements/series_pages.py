"""The pages of one station."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from reportgen.chapters.measurements import series_figures
from reportgen.chapters.measurements.file_pages import add_checks, file_description, in_symbols
from reportgen.chapters.measurements.keys import UNIT_SIZES
from reportgen.chapters.measurements.series import Series
from reportgen.chapters.measurements.series_figures import percent
from reportgen.document import Block, Chapter, Column, Sheet, Text
from reportgen.document.blocks import Paragraph, Table
from reportgen.document.wording import Field
from reportgen.methods.classical.averaging import SYMBOLS as AVERAGING
from reportgen.methods.classical.averaging import working
from reportgen.methods.measured import rules
from reportgen.methods.measured.extremes import METHODS
from reportgen.methods.sources import CNR
from reportgen.trace import Formula, Step

_CSV_ENDS = ("v_inf [m/s]", "v_sup [m/s]")
"""The released headings of an interval's ends. The page has symbols that suit both languages."""
_MOST_IN_BODY = 32


def add_series(chapter: Chapter, series: Series, sheet: Sheet) -> None:
    """Add one station's section to the chapter."""
    name, survey, body = series.entry.name, series.survey, chapter.body
    body += [sheet.heading("measured.series", name=name), sheet.heading("measured.data", level=3)]
    body += file_description(sheet, series.entry, series.file, survey.found, series.entry.column.value)
    body.append(_span(series, sheet))
    add_checks(chapter, sheet, name, survey.checks, survey.doubts, survey.found.unit)
    body += _coverage(series, sheet)
    body += _transfer(series, sheet)

    body.append(sheet.heading("measured.maxima", level=3))
    table = _years(series, sheet)
    if sheet.short:
        chapter.exported.append(table)
        if omitted_years := [str(y.year.year or y.year.line) for y in series.years if not y.kept]:
            body.append(sheet.paragraph("measured.maxima.left_out", years=", ".join(omitted_years)))
    elif len(table.rows) > _MOST_IN_BODY:
        body.append(sheet.paragraph("measured.maxima.in_annex"))
        chapter.annex.append(table)
    else:
        body.append(table)
    body.append(sheet.step(series.N, remark=()))
    if series.fits:
        body += _fits(series, sheet)
        body += _return_values(series, sheet)
        for block in _beside_the_map(series, sheet):
            if sheet.short and isinstance(block, Table):
                chapter.exported.append(block)
            else:
                body.append(block)
        if "gev" not in series.fits:
            chapter.not_assessed.append(sheet.text("measured.not_assessed.gev", name=name))
    else:
        why = "equal" if series.assessed.value else "few"
        omitted = sheet.text(
            f"measured.not_assessed.{why}", name=name, N=series.N, fewest=rules.FEWEST_MAXIMA
        )
        body.append(sheet.note("word.text", alert=True, text=omitted))
        chapter.not_assessed.append(omitted)
    body += _climate(series, sheet)
    if survey.climate and len(survey.found.directions) > 1:
        choices = ", ".join(survey.found.directions)
        chapter.not_assessed.append(sheet.text("measured.not_assessed.rose", name=name, columns=choices))
    if survey.found.direction_range:
        chapter.not_assessed.append(sheet.text("measured.not_assessed.rose_unit", name=name))


def _step_length(sheet: Sheet, seconds: float) -> Text:
    if seconds >= 86_400 and not seconds % 86_400:
        days = int(seconds // 86_400)
        length = "day" if days == 1 else "month" if 28 <= days <= 31 else "days"
        return sheet.text(f"measured.step.{length}", days=days)
    unit, size = next((u, s) for u, s in (("h", 3600), ("min", 60), ("s", 1)) if s == 1 or seconds % s == 0)
    return (sheet.number(seconds / size, unit),)


def _span(series: Series, sheet: Sheet) -> Block:
    survey, cited = series.survey, CNR.cite("App. B.1.1")
    if survey.step:
        step = _step_length(sheet, survey.step)
        return sheet.paragraph(
            "measured.span", cited, rows=series.rows, start=survey.start, end=survey.end, step=step
        )
    if survey.years[0].year is None:
        return sheet.paragraph("measured.span.list", cited, rows=series.rows)
    start, end = str(survey.years[0].year), str(survey.years[-1].year)
    return sheet.paragraph("measured.span.years", cited, rows=series.rows, start=start, end=end)


def _coverage(series: Series, sheet: Sheet) -> Iterator[Block]:
    for step, group in groupby(series.survey.years, lambda year: year.step):
        if step:
            years = [str(year.year) for year in group]
            span = "–".join(dict.fromkeys((years[0], years[-1])))
            yield sheet.paragraph("measured.coverage.own_step", years=span, step=_step_length(sheet, step))
    if first := next((year for year in series.years if year.coverage), None):
        assert first.coverage
        yield sheet.paragraph("measured.coverage", least=percent(sheet, series.entry.min_coverage.value))
        if not sheet.short:
            yield sheet.step(first.coverage, sheet.text("measured.coverage.of", year=str(first.year.year)))


def _transfer(series: Series, sheet: Sheet) -> Iterator[Block]:
    yield sheet.heading("measured.transfer", level=3)
    transfer, cited = series.transfer, CNR.cite("App. B.1.2")
    if not transfer:
        yield sheet.note("measured.transfer.none", cited, alert=True)
        return
    z, z_0, t = (series.sensor[name] for name in ("z", "z_0", "averaging_time"))
    yield sheet.paragraph("measured.transfer.sensor", cited, z=z, z_0=z_0, t=t)
    shown = set()
    times = sheet.value(t), (sheet.number(rules.REFERENCE_AVERAGING, "s"),)
    for ratio, time in zip(transfer.ratios, times, strict=False):
        for step in [ratio] if sheet.short else working(ratio):
            # Both ratios read the same entries for the terrain, which are printed once.
            content = (step.name, step.value, step.printed.substitution, step.details.get("row"))
            if content not in shown:
                shown.add(content)
                what = sheet.describe(step.quantity)
                if step.name == AVERAGING["c"].name:
                    what = sheet.text("measured.transfer.for_time", what=what, t=time)
                yield sheet.step(step, what)
    yield from sheet.steps(transfer.k_t, transfer.k_z)
    if first := next((year for year in series.years if year.reference), None):
        assert first.reference
        label = str(first.year.year or first.year.line)
        key = "measured.transfer.of_year" if first.year.year else "measured.transfer.of_line"
        yield sheet.step(
            first.reference,
            sheet.text(key, which=label, rest=() if sheet.short else sheet.text("measured.transfer.rest")),
        )


def _years(series: Series, sheet: Sheet) -> Table:
    years, unit = series.years, series.survey.found.unit

    def head(key: str) -> Text:
        return sheet.text(f"measured.column.{key}")

    as_read = [y.maximum and float(f"{y.maximum.number / UNIT_SIZES[unit]:.10g}") for y in years]
    outcomes = [sheet.text(f"measured.year.{y.why}") for y in years]
    columns: list[tuple[Column | Text | None, list[Field | None]]] = [
        (head("year"), [str(y.year.year) if y.year.year else None for y in years]),
        (head("time"), [y.year.time or None for y in years]),
        (head("line"), [y.year.line for y in years]),
        (None, [y.coverage for y in years]),
        (Column(head("as_read"), unit), [*as_read] if unit != "m/s" else []),
        (None, [y.maximum for y in years]),
        (None, [y.reference for y in years]),
        (head("outcome"), [] if all(y.kept for y in years) else [*outcomes]),
    ]
    headings, cells = zip(*((h, c) for h, c in columns if any(v is not None for v in c)), strict=True)
    caption = sheet.text("measured.maxima.caption", name=series.entry.name)
    return sheet.table(f"maxima-{series.entry.name}", caption, zip(*cells, strict=True), headings)


def _method(sheet: Sheet, method: str) -> Text:
    return sheet.text(f"measured.method.{method}")


def _named(sheet: Sheet, formulas: dict[str, Formula]) -> Iterator[Block]:
    for name, formula in formulas.items():
        yield Paragraph((f"{name}: ", *in_symbols(sheet, formula)), sheet.cite(formula.reference))


def _methods_in_full(series: Series, sheet: Sheet) -> Iterator[Block]:
    variate = in_symbols(sheet, rules.VARIATE_OF_PROBABILITY)
    yield sheet.paragraph("measured.fits.methods", rules.GUMBEL.cite(), variate=variate)
    yield from _named(sheet, {name.title(): one for name, one in rules.PLOTTING_POSITIONS.items()})
    moments = series.fits["moments"]
    yield from sheet.steps(moments.location.uses["v_mean"], moments.scale.uses["s"])
    for step in (moments.scale, moments.location):
        yield _by_method(sheet, step, "moments")


def _by_method(sheet: Sheet, step: Step, method: str) -> Block:
    what = sheet.describe(step.quantity)
    # The one condition among these steps only keeps the GEV's formula from dividing by zero.
    return sheet.step(step, sheet.text("measured.by", what=what, method=_method(sheet, method)), remark=())


def _fits(series: Series, sheet: Sheet) -> Iterator[Block]:
    yield sheet.heading("measured.fits", level=3)
    if sheet.short:
        yield sheet.paragraph("measured.fits.short", rules.GUMBEL.cite())
    else:
        yield from _methods_in_full(series, sheet)
    rows = [
        [_method(sheet, method), fit.location, fit.scale, fit.shape] for method, fit in series.fits.items()
    ]
    rows = rows if "gev" in series.fits else [row[:3] for row in rows]
    caption = sheet.text("measured.fits.caption", name=series.entry.name)
    yield sheet.table(f"fits-{series.entry.name}", caption, rows, [sheet.text("measured.column.method")])
    if "gev" not in series.fits:
        yield sheet.note("measured.not_assessed.gev", name=series.entry.name)


def _return_values(series: Series, sheet: Sheet) -> Iterator[Block]:
    assert series.confidence
    name, level = series.entry.name, percent(sheet, series.confidence.number)
    value = series.reference_value("mle")
    assert value.low and value.high
    yield sheet.heading("measured.values", level=3)
    yield sheet.paragraph(
        "measured.values.worked",
        T_R=value.T_R,
        level=level,
        samples=rules.BOOTSTRAP_SAMPLES,
        seed=rules.BOOTSTRAP_SEED,
    )
    yield from sheet.steps(value.y, value.v)
    if not sheet.short:
        yield from sheet.steps(value.low.uses["k_low"], value.high.uses["k_high"], value.low, value.high)
    if "gev" in series.fits:
        yield _by_method(sheet, series.reference_value("gev").v, "gev")
    rows: list[list[Field | None]] = []
    for values in zip(*(fit.values for fit in series.fits.values()), strict=True):
        for method, one in zip(series.fits, values, strict=True):
            k_low, k_high = (end and end.uses.get(k) for end, k in ((one.low, "k_low"), (one.high, "k_high")))
            rows.append([one.T_R, _method(sheet, method), one.y, one.v, k_low, k_high, one.low, one.high])
    caption = sheet.text("measured.values.caption", name=name, level=level)
    headings = [None, sheet.text("measured.column.method")]
    table = sheet.table(f"return-values-{name}", caption, rows, headings, keys=2)
    yield _with_csv_headings(table, 4, "k_inf [-]", "k_sup [-]", *_CSV_ENDS)
    if any(None in row[-2:] for row in rows):
        yield sheet.note("measured.values.open_end")
    yield series_figures.gumbel_plot(series, sheet)


def _beside_the_map(series: Series, sheet: Sheet) -> Iterator[Block]:
    if not series.mapped:
        return
    name = series.entry.name
    yield sheet.heading("measured.map", level=3)
    key = "measured.map.reference" if series.transfer else "measured.map.as_measured"
    yield sheet.paragraph(key, CNR.cite("App. B.1.3"), v_b=series.mapped)
    if series.ratios:
        yield _by_method(sheet, series.ratios["mle"], "mle")
    rows: list[list[Field | None]] = []
    for method in (method for method in METHODS if method in series.fits):
        one = series.reference_value(method)
        ratios = [series.ratios[method]] if series.ratios else []
        rows.append([_method(sheet, method), one.v, one.low, one.high, series.mapped, *ratios])
    caption = sheet.text("measured.map.caption", name=name)
    table = sheet.table(f"map-{name}", caption, rows, [sheet.text("measured.column.method")])
    yield _with_csv_headings(table, 2, *_CSV_ENDS)


def _with_csv_headings(table: Table, first: int, *headings: str) -> Table:
    """The table with other headings in its CSV file, from the column at index `first` on."""
    columns = list(table.columns)
    for index, heading in enumerate(headings, first):
        columns[index] = replace(columns[index], export_heading=heading)
    return replace(table, columns=columns)


def _climate(series: Series, sheet: Sheet) -> Iterator[Block]:
    climate = series.survey.climate
    if not climate:
        return
    yield sheet.heading("measured.climate", level=3)
    key = "measured.climate.short" if sheet.short else "measured.climate.laws"
    yield sheet.paragraph(key, count=climate.count, calms=climate.calms)
    if not sheet.short:
        yield from _named(sheet, {"Weibull": rules.WEIBULL_DENSITY, "Rayleigh": rules.RAYLEIGH_DENSITY})
    governing = ("mean", "k", "c")
    yield from sheet.steps(
        *(step for name, step in series.climate.items() if name in governing or not sheet.short)
    )
    if not climate.weibull:
        yield sheet.note("measured.climate.no_weibull")
    if not sheet.short:
        yield series_figures.histogram(series, climate, sheet)
    if climate.rose:
        yield series_figures.wind_rose(series, climate.rose, sheet)
