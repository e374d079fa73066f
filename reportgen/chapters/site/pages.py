"""The pages of the wind at the site."""

from collections.abc import Collection, Iterator

from reportgen.chapters.site import drawing, town_pages
from reportgen.chapters.site.calculation import SiteWind
from reportgen.chapters.site.height_tables import (
    MOST_IN_BODY,
    QUANTITIES,
    height_tables,
    heights_of,
    profile_plots,
    summary_tables,
)
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Figure, Heading, Paragraph
from reportgen.document.inline import joined
from reportgen.methods.cnr207 import exposure
from reportgen.trace import Step
from reportgen.trace.residue import exceeds, same


def chapter(wind: SiteWind, sheet: Sheet) -> Chapter:
    """From the base velocity to the profiles, with the greatest height worked in full."""
    # The heights that other chapters need stand with the listed ones: theirs are the q_p of the loads.
    cases = [case for case in wind.cases if wind.profiles(case)]
    heights, shown = heights_of(wind, cases), _shown(wind, sheet, cases)
    body = [*_base(wind, sheet), *_cases(wind, sheet), *_exposure(wind, sheet, shown), *_ground(wind, sheet)]
    annex: list[Block] = []
    exported = list(summary_tables(wind, sheet))
    in_words = sheet.short or (len(wind.cases) == 1 and len(heights) <= 1)
    summary: list[Block] = [*_summary(wind, sheet, in_words), *([] if in_words else exported)]
    if cases:
        body += _worked(wind, sheet, cases, shown)
        tables = list(height_tables(wind, sheet, cases, QUANTITIES))
        exported += tables
        if len(heights) > 1 or len(cases) > 1:
            if shown != set(QUANTITIES):
                tables = list(height_tables(wind, sheet, cases, shown))
            body.append(sheet.heading("site.results"))
            if len(heights) > MOST_IN_BODY:
                annex += tables
                body.append(sheet.paragraph("site.results.in_annex"))
            else:
                body += tables
        if not sheet.short and (wind.heights or (heights[1:] and heights[-1] > wind.z_min.number)):
            body.append(profile_plots(wind, sheet, cases, shown))
    if sheet.short:
        body = [block for block in body if not isinstance(block, Heading)]
    return Chapter(
        sheet.text("site.title"),
        body,
        summary,
        annex,
        _assumptions(wind, sheet, shown),
        [sheet.text(f"site.not_assessed.{item}") for item in ("direction", "storms", "neighbours")],
        exported,
    )


def _shown(wind: SiteWind, sheet: Sheet, cases: list[str]) -> set[str]:
    """The quantities of a profile to print: all at listed heights, or else those that some step uses."""
    if wind.heights and not sheet.short:
        return set(QUANTITIES)
    profiles = [profile for case in cases for profile in wind.profiles(case).values()]
    operands = {used.id for step in wind.trace for used in step.uses.values()}
    used = {name for name in ("v_m", "I_v", "L_v") if any(getattr(p, name).id in operands for p in profiles)}
    if "v_m" in used:
        used.add("c_m")
    if any(not same(p.c_t.number, 1) or p.topography for p in profiles):
        used.add("c_t")
    if not sheet.short or any(exceeds(wind.z_min.number, p.z.number) for p in profiles):
        used.add("z_c")
    return used | {"c_e", "q_p"}


def _is_constant(step: Step) -> bool:
    """Whether its formula is a bare number, so that a sentence says as much as a worked step."""
    return not step.printed.operands


def _base(wind: SiteWind, sheet: Sheet) -> Iterator[Block]:
    yield sheet.heading("site.base")
    if not sheet.short:
        yield sheet.paragraph("site.base.definition")
    if "town" in wind.place:
        yield from town_pages.blocks(wind.place, sheet)
    working = wind.base.working
    if wind.base.table:
        zone, (v_b0, a_0, k) = wind.place["zone"], wind.base.table
        fields = {"zone": zone, "v_b0": v_b0, "a_0": a_0, "altitude": wind.place["altitude"]}
        area = () if sheet.short else (" (", *sheet.text(f"zone.{zone.value}"), ")")
        *_, c_a, mapped = working
        if _is_constant(c_a):
            yield sheet.paragraph("site.base.low", v_b0.reference, area=area, c_a=c_a, **fields)
            working = [mapped]
        else:
            symbol = (sheet.symbol(k.quantity),)
            yield sheet.paragraph("site.base.zone", v_b0.reference, area=area, symbol=symbol, k=k, **fields)
    yield from sheet.steps(*working)
    if wind.base.v_b is not wind.base.mapped:
        yield sheet.step(wind.base.v_b)


def _cases(wind: SiteWind, sheet: Sheet) -> Iterator[Block]:
    yield sheet.heading("site.cases")
    derived = {step.name: step for step in wind.period.working}
    if least := derived.get("T_0"):
        kind = sheet.text("site.period", kind=derived["construction"], T_0=least)
        yield sheet.step(period := wind.period.working[-1], sheet.describe(period.quantity) + kind)
    for name, case in wind.cases.items():
        title, T_R, c_r = sheet.text(f"case.{name}.title"), case.T_R, case.c_r
        if _is_constant(c_r):
            yield sheet.paragraph("site.case.factor", c_r.reference, case=title, T_R=T_R, c_r=c_r)
        elif not same(T_R.value, wind.period.T_R0.value):
            yield sheet.step(T_R, sheet.text("site.case.period", case=title))
            yield sheet.step(c_r)
        else:
            yield sheet.step(c_r, sheet.text("site.case", case=title, T_R=T_R), () if sheet.short else None)
        yield from sheet.steps(case.v_r, case.q_r)


def _exposure(wind: SiteWind, sheet: Sheet, shown: Collection[str]) -> Iterator[Block]:
    category, row, roughness = wind.exposure.category, wind.exposure.row, wind.place.get("roughness_class")
    yield sheet.heading("site.exposure")
    if roughness and (row or wind.sectors):
        ground = sheet.text(f"roughness.{roughness.value}")
        if wind.sectors:
            count = sum(sector.value == roughness.value for sector in wind.sectors)
            ground += sheet.text("site.exposure.sectors", count=str(count))
        yield sheet.paragraph("site.exposure.class", roughness.reference, roughness=roughness, ground=ground)
    if row:
        position = sheet.text(f"position.{row.position}")
        if distances := [step for step in category.uses.values() if step.unit]:
            position += (" (", *_equalities(sheet, distances), ")")
        yield sheet.paragraph("site.exposure.found", category.reference, position=position, category=category)
    else:
        yield sheet.step(category)
    terrain = _equalities(sheet, [wind.k_r, wind.z_0, wind.z_min])
    yield sheet.paragraph("site.exposure.terrain", wind.k_r.reference, category=category, terrain=terrain)
    if "L_v" in shown:
        yield sheet.paragraph("site.exposure.kappa", wind.kappa.reference, kappa=wind.kappa)
    yield from _place_figure(wind, sheet)


def _place_figure(wind: SiteWind, sheet: Sheet) -> Iterator[Figure]:
    """The map, the sectors and the chart side by side, as far as the site has them."""
    place, panels, captions = wind.place, [], []
    if "zone" in place:
        town = town_pages.listed_town(place)
        panels.append(drawing.zone_map(sheet, int(place["zone"].value), town))
        captions.append(sheet.text("site.map.town", town=str(town)) if town else sheet.text("site.map"))
    if wind.sectors:
        panels.append(drawing.sector_rose(sheet, wind.sectors, str(place["roughness_class"].value)))
        captions.append(sheet.text("site.sectors"))
    if row := wind.exposure.row:
        zone, roughness = int(place["zone"].value), str(place["roughness_class"].value)
        panels.append(drawing.exposure_chart(sheet, zone, row, roughness))
        captions.append(sheet.text("site.chart"))
    if panels:
        yield sheet.figure(joined(captions, ". "), *panels, columns=3)


def _ground(wind: SiteWind, sheet: Sheet) -> Iterator[Block]:
    if isinstance(wind.ground, Step):
        return
    yield sheet.heading("site.ground")
    steps, position = wind.ground.steps, wind.ground.position
    fields = {"kind": position.uses.get("kind") or wind.trace["topography.kind"], "H": steps["Phi"].uses["H"]}
    where = sheet.text(f"site.ground.{position.value}", L_d=steps.get("L_d", ""))
    yield sheet.paragraph(
        "site.ground.feature", position.reference, L_u=steps["L_u"], x=steps["x"], where=where, **fields
    )
    yield from sheet.steps(steps["Phi"], steps["L_e"])


def _worked(wind: SiteWind, sheet: Sheet, cases: list[str], shown: Collection[str]) -> Iterator[Block]:
    *lower, p = wind.profiles(cases[0]).values()
    yield sheet.heading("site.worked")
    # A short sheet says in passing that the formulas take the height as it is.
    z_as_it_is = sheet.short and not exceeds(wind.z_min.number, p.z.number)
    text = sheet.text(
        "site.worked.above_minimum" if z_as_it_is else "site.worked.at",
        case=sheet.text(f"case.{cases[0]}.title"),
        z=p.z,
    )
    if isinstance(wind.ground, Step):
        text += sheet.text("site.worked.ground", c_t=wind.ground)
    text += sheet.text("site.worked.others") if lower else (".",)
    yield Paragraph(text, sheet.cite(wind.ground.reference if isinstance(wind.ground, Step) else None))
    yield from sheet.steps(None if z_as_it_is else p.z_c, *p.topography, p.c_t if p.topography else None)
    names = ("c_m", "v_m", "I_v", "L_v", "c_e", "q_p")
    yield from sheet.steps(*(getattr(p, name) for name in names if name in shown))


def _summary(wind: SiteWind, sheet: Sheet, with_results: bool) -> list[Paragraph]:
    """The site in a paragraph, which has the results of one case. Several cases have a paragraph each."""
    place = wind.place
    zone = sheet.text("site.summary.zone", zone=place["zone"]) if "zone" in place else ()
    code, category = wind.code.source.document, wind.exposure.category
    text = sheet.text("site.summary", code=code, zone=zone, v_b=wind.base.v_b, category=category)
    cases = []
    for name in wind.listed_cases if with_results else ():
        case = wind.cases[name]
        figures = _equalities(sheet, [case.T_R, case.v_r])
        if profiles := list(wind.profiles(name).values()):
            figures += sheet.text("site.summary.pressure", q_p=profiles[-1].q_p, z=profiles[-1].z)
        cases.append(sheet.text("site.summary.case", case=sheet.text(f"case.{name}.title"), figures=figures))
    if len(cases) == 1:
        text += (" ", *cases.pop())
    if (
        wind.exposure.row
        and place["roughness_class"].details.get("source") == "default"
        and not place["offshore"].value
    ):
        text += sheet.text("site.summary.usual_class", roughness=place["roughness_class"])
    if taken := [
        step for name in ("altitude", "coast_distance") if (step := place.get(name)) and not step.given
    ]:
        text += sheet.text("site.summary.town", town=place["town"], figures=_equalities(sheet, taken))
    return [Paragraph(text), *map(Paragraph, cases)]


def _equalities(sheet: Sheet, steps: list[Step]) -> Text:
    return joined(
        ((sheet.symbol(step.quantity), "\u00a0=\u00a0", *sheet.value(step)) for step in steps), "; "
    )


def _is_on_a_limit(wind: SiteWind) -> bool:
    """Whether a site one metre farther from the coast, and one higher, would be in another band."""
    place = wind.place
    beyond = {name: place[name].number + 1 for name in ("coast_distance", "altitude") if name in place}
    try:
        row = exposure.chart_row(int(place["zone"].value), bool(place["offshore"].value), **beyond)
    except exposure.Unplaced:
        return True
    return row != wind.exposure.row


def _assumptions(wind: SiteWind, sheet: Sheet, shown: Collection[str]) -> list[Text]:
    keys = ["climate", "z_min"]
    if isinstance(wind.ground, Step):
        keys += [] if wind.ground.given and wind.ground.given.line else ["level"]
    else:
        keys.append("feature")
    if wind.sectors:
        keys.append("sectors")
    if wind.exposure.row and _is_on_a_limit(wind):
        keys.append("limits")
    borrows = any(name in shown for name in ("v_m", "I_v", "L_v"))
    if wind.code.reference_pressure and (
        borrows or any(exceeds(5, c.T_R.number) for c in wind.cases.values())
    ):
        keys.append("ntc")
    return [sheet.text(f"site.assumption.{key}") for key in keys]
