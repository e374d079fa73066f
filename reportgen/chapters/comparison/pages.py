"""The pages that compare the models: a table and a figure for each quantity."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.chapters.common.estimates import Estimate, PointPair
from reportgen.chapters.common.pages import (
    MOST_PLOTTED_PAIRS,
    floored,
    frequency_axis,
    height_axis,
    placed,
    reduced_spectrum,
)
from reportgen.chapters.comparison.calculation import Compared, Comparison, Where
from reportgen.chapters.comparison.one_height import OneHeight
from reportgen.chapters.models.label_pages import model_name
from reportgen.chapters.models.labels import label
from reportgen.document import Axis, Block, Chapter, Curve, Plot, Sheet, Text
from reportgen.document.blocks import Cell, Table
from reportgen.document.inline import Link, joined, plain_text
from reportgen.document.notation import symbol
from reportgen.document.wording import Field
from reportgen.methods.classical.ranges import HEIGHT
from reportgen.trace import Step

GROUPS = {
    "speed": ("V",),
    "intensity": ("I_u", "I_v", "I_w"),
    "deviation": ("sigma_u", "sigma_v", "sigma_w"),
    "scale": ("xL_u", "xL_v", "xL_w"),
    "gust": ("G",),
    "pulsation": ("mu_f",),
    "spectrum": ("S_u", "S_v", "S_w"),
    "coherence": ("Coh_u", "Coh_v", "Coh_w"),
}
_AT_ONE_HEIGHT = ("deviation", "scale", "spectrum")
"""A short sheet compares these only in the table for one height."""
_DEEPEST = 1e-3
"""Where the spectra are cut off, so that one steep tail does not flatten the rest."""

Group = dict[str, Compared]


def chapter(result: Comparison, sheet: Sheet) -> Chapter:
    """A heading, a table and figures for each group of quantities that was compared."""
    annex: list[Block] = []
    body = [*_averaging(result, sheet), *_cases(result, sheet)]
    summary = list(_cases(result, sheet))
    if one := result.one_height:
        summary += _one_height_summary(result, sheet, one)
        body += _one_height(result, sheet, one)
    for name, members in GROUPS.items():
        if sheet.short and one and name in _AT_ONE_HEIGHT:
            continue
        if group := {
            quantity: result.quantities[quantity] for quantity in members if quantity in result.quantities
        }:
            body.append(sheet.heading(f"comparison.{name}"))
            if name in ("spectrum", "coherence"):
                body.append(sheet.paragraph(f"comparison.{name}.text"))
            if label("krenk") in _models(group):
                body.append(sheet.paragraph("comparison.krenk"))
            if name == "intensity" and "turbulence" in result.sections:
                body.append(sheet.paragraph("comparison.components"))
            if name == "gust" and result.gust_duration:
                body.append(sheet.paragraph("comparison.gust.text", tau=result.gust_duration))
            body.append(placed(sheet, _table(result, sheet, name, group), annex))
            if not sheet.short:
                body += _figures(result, sheet, name, group)
    return Chapter(sheet.text("comparison.title"), body, summary, annex)


def _by_section(sheet: Sheet, texts: Mapping[str, Text]) -> Text:
    named = ((*sheet.text(f"comparison.section.{name}"), ": ", *text) for name, text in texts.items())
    return joined(named, "; ")


def _averaging(result: Comparison, sheet: Sheet) -> Iterator[Block]:
    yield sheet.paragraph("comparison.introduction")
    times = {name: (sheet.number(section.averaging_time, "s"),) for name, section in result.sections.items()}
    if len(set(times.values())) == 1:
        yield sheet.paragraph("comparison.same_time", T=next(iter(times.values())))
    else:
        yield sheet.note("comparison.times", alert=True, times=_by_section(sheet, times))
    if len(result.sections) > 1:
        yield sheet.paragraph("comparison.own_inputs")


def _cases(result: Comparison, sheet: Sheet) -> Iterator[Block]:
    """Which case the sections start from, with a warning if they differ."""
    names = {section: sheet.text(f"case.{case}") for section, case in result.cases.items()}
    if len(set(names.values())) > 1:
        yield sheet.note("comparison.cases", alert=True, cases=_by_section(sheet, names))
    elif len(result.sections) > 1 and len(names) < len(result.sections):
        yield sheet.paragraph("comparison.own_speeds")
    elif len(names) > 1:
        yield sheet.paragraph("comparison.same_case", case=next(iter(names.values())))


def _physical_symbol(quantity: str) -> Text:
    return (symbol(quantity.replace("xL", "^xL").replace("yL", "^yL")),)


def _widest(one: OneHeight) -> tuple[str, Step]:
    """The quantity on which the models differ most, with its ratio."""
    ratios = [(quantity, value.ratio) for quantity, value in one.values.items() if value.ratio]
    return max(ratios, key=lambda entry: entry[1].number)


def _one_height_summary(result: Comparison, sheet: Sheet, one: OneHeight) -> Iterator[Block]:
    quantity, ratio = _widest(one)
    yield sheet.paragraph("comparison.widest", z=one.z, quantity=_physical_symbol(quantity), ratio=ratio)
    # Without the lateral gusts the table stays on one page.
    main = {name: value for name, value in one.values.items() if name == quantity or not name.endswith("_v")}
    yield _one_height_table(result, sheet, replace(one, values=main), "one-height-summary")


def _one_height(result: Comparison, sheet: Sheet, one: OneHeight) -> Iterator[Block]:
    quantity, ratio = _widest(one)
    yield sheet.heading("comparison.one_height")
    yield sheet.paragraph("comparison.one_height.text", z=one.z)
    yield sheet.step(ratio, (*sheet.describe(ratio.quantity), ": ", *_physical_symbol(quantity)))
    yield _one_height_table(result, sheet, one, "one-height")


def _one_height_table(result: Comparison, sheet: Sheet, one: OneHeight, table_name: str) -> Table:
    """A column for each section. The extremes have their own where a model that is not adopted gives one."""
    extremes = any(value.least.alternative or value.greatest.alternative for value in one.values.values())
    rows: list[list[Field | None]] = []
    for quantity, value in one.values.items():
        row: list[Field | None] = [(*_physical_symbol(quantity), f" [{sheet.unit(value.least.step.unit)}]")]
        row += [value.adopted[name].step if name in value.adopted else None for name in result.sections]
        for end in (value.least, value.greatest) if extremes else ():
            row += [end.step, model_name(sheet, end.model)] if value.ratio else [None, None]
        rows.append([*row, value.ratio])
    columns = [sheet.text("column.quantity")]
    columns += [
        (*sheet.text(f"comparison.adopted.{name}"), *_basis(result, sheet, name)) for name in result.sections
    ]
    for key in ("least", "greatest") if extremes else ():
        columns += [sheet.text(f"comparison.{key}"), sheet.text("gusts.column.model")]
    caption = sheet.text("comparison.one_height.table", z=one.z)
    if one.n:
        caption += sheet.text("comparison.one_height.spectra", n=one.n)
    table = sheet.table(table_name, caption, rows, [*columns, sheet.text("comparison.ratio")])

    def bare(cell: Cell, value: Field | None) -> Cell:
        if not isinstance(value, Step):
            return cell
        return Cell((Link(value.id, sheet.notation.number(value.printed.value)),), value.value, value.id)

    # Here the unit belongs to the row.
    return replace(
        table,
        columns=[
            replace(column, unit="", export_heading=plain_text(column.heading))
            for column in table.columns[:-1]
        ]
        + [table.columns[-1]],
        rows=[list(map(bare, *both)) for both in zip(table.rows, rows, strict=True)],
    )


def _models(group: Group) -> dict[str, str]:
    return {model: section for compared in group.values() for model, section in compared.models.items()}


def _basis(result: Comparison, sheet: Sheet, section: str) -> Text:
    """In brackets, a section's averaging time and its case, each only where those of the job differ."""
    parts: list[Text] = []
    if len({one.averaging_time for one in result.sections.values()}) > 1:
        parts.append((sheet.number(result.sections[section].averaging_time, "s"),))
    if len(set(result.cases.values())) > 1 and section in result.cases:
        parts.append(sheet.text(f"case.{result.cases[section]}"))
    return (" (", *joined(parts, ", "), ")") if parts else ()


def _name(result: Comparison, sheet: Sheet, model: str, section: str) -> Text:
    return *model_name(sheet, model), *_basis(result, sheet, section)


def _pair(result: Comparison, sheet: Sheet, points: PointPair) -> Text:
    namesakes = result.pairs[points.name]
    if all(sorted(other.places) == sorted(points.places) for other in namesakes):
        return (points.name,)
    return points.name, " (", *sheet.text(f"comparison.section.{namesakes[points]}"), ")"


def _symbol(quantity: str) -> Text:
    stem, _, component = quantity.partition("_")
    return reduced_spectrum(component) if stem == "S" else _physical_symbol(quantity)


def _first(row: dict[str, Estimate]) -> Estimate:
    return next(iter(row.values()))


def _table(result: Comparison, sheet: Sheet, name: str, group: Group) -> Table:
    models = _models(group)
    rows: list[list[Field | None]] = []
    for quantity, compared in group.items():
        for row in compared.rows.values():
            one = _first(row)
            place = [_pair(result, sheet, one.points) if one.points else one.z, *([one.n] if one.n else [])]
            marked = (*_symbol(quantity), *[" †"] * any(estimate.extrapolated for estimate in row.values()))
            rows.append([marked, *place, *(row[m].step if m in row else None for m in models)])
    keys = [sheet.text("column.quantity"), sheet.text("gusts.column.pair") if one.points else (symbol("z"),)]
    keys += [(symbol("n"),)] if one.n else []
    columns = [*keys, *(_name(result, sheet, model, section) for model, section in models.items())]
    caption = sheet.text("comparison.table", what=sheet.text(f"comparison.{name}"))
    if any(e.extrapolated for one in group.values() for row in one.rows.values() for e in row.values()):
        caption += (" ", *sheet.text("comparison.extrapolated"))
    return floored(sheet, sheet.table(f"comparison-{name}", caption, rows, columns, keys=len(keys)), rows)


def _figures(result: Comparison, sheet: Sheet, name: str, group: Group) -> Iterator[Block]:
    """One, or one for each of a few pairs. Spectra and coherence are drawn where most models meet."""
    rows: dict[Where, dict[str, Estimate]] = {}
    for compared in group.values():
        for where, row in compared.rows.items():
            rows.setdefault(where, {}).update(row)
    fullest: dict[object, Estimate] = {}
    for where in sorted(rows, key=lambda where: (-len(rows[where]), -where.z)):
        fullest.setdefault(where.points, _first(rows[where]))
    for points, place in list(fullest.items())[:MOST_PLOTTED_PAIRS]:
        there = {key: one for key, one in group.items() if any(w.points == points for w in one.rows)}
        yield _figure(result, sheet, name, there, place, list(_models(group)))


def _figure(
    result: Comparison, sheet: Sheet, name: str, group: Group, place: Estimate, models: list[str]
) -> Block:
    rows = {where: row for compared in group.values() for where, row in compared.rows.items()}
    across, n = frequency_axis([step for row in rows.values() if (step := _first(row).n)])
    upwards, z = height_axis([where.z for where in rows], HEIGHT.high)

    def curves(quantity: str) -> Iterator[Curve]:
        for section, wind in result.sections.items():
            if section not in group[quantity].models.values():
                continue
            if place.points:
                found = wind.coherence_curves(quantity[-1], *place.points.places, n)
            elif place.n and place.z:
                found = wind.spectrum_curves(quantity[-1], place.z.number, n)
            else:
                found = wind.profile_curves(quantity, z)
            for curve in found:
                if (model := str(curve.label[0])) in group[quantity].models:
                    yield replace(
                        curve, label=_name(result, sheet, model, section), style=models.index(model)
                    )

    def panel(quantity: str) -> Plot:
        unit = _first(next(iter(group[quantity].rows.values()))).step.unit
        title, lines = (*_symbol(quantity), f" [{sheet.unit(unit) or '–'}]"), list(curves(quantity))
        if place.points:
            return Plot(across, Axis(title, high=1), lines)
        if place.n:
            return Plot(across, Axis(title, log=True, low=_DEEPEST, high=1), lines)
        return Plot(Axis(title, low=1 if quantity == "G" else 0), upwards, lines)

    what = sheet.text(f"comparison.{name}")
    if place.points:
        caption = sheet.text("comparison.figure.pair", what=what, pair=_pair(result, sheet, place.points))
    elif place.n and place.z:
        caption = sheet.text("comparison.figure.at", what=what, z=place.z)
    else:
        caption = sheet.text("comparison.figure", what=what)
    return sheet.figure(caption, *map(panel, group), columns=3, height=55)
