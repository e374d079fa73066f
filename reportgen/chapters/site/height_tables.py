"""The site's results against height, as tables and as plots."""

from collections.abc import Collection, Iterator

from reportgen.chapters.common.pairs import spread
from reportgen.chapters.site.calculation import Profile, SiteWind
from reportgen.document import Axis, Curve, Plot, Sheet, Text
from reportgen.document.blocks import Figure, Table
from reportgen.methods.cnr207.ranges import HEIGHT
from reportgen.methods.cnr207.symbols import SYMBOLS
from reportgen.trace import Step
from reportgen.trace.residue import same

QUANTITIES = ("z_c", "c_t", "c_m", "I_v", "L_v", "c_e", "v_m", "q_p")
"""All that a profile gives, in the order of a table's columns."""
MOST_IN_BODY = 30
_BY_CASE = ("v_m", "q_p")
_MOST_COLUMNS = 7
_MOST_IN_SUMMARY = 8
_SAMPLE = 6
"""How many heights the summary shows of a longer list."""

_Row = tuple[Profile, list[Step | None]]


def heights_of(wind: SiteWind, cases: list[str]) -> list[float]:
    """Every height that any of the cases has, rising."""
    return sorted({z for case in cases for z in wind.profiles(case)})


def _by_case(sheet: Sheet, name: str, cases: list[str]) -> list[Text]:
    symbol = sheet.symbol(SYMBOLS[name])
    return [(symbol, " ", *sheet.text(f"case.{case}")) if len(cases) > 1 else (symbol,) for case in cases]


def _rows(wind: SiteWind, heights: list[float], cases: list[str], *names: str) -> list[_Row]:
    """For each height, any of its profiles, and the named steps of each case that has that height."""
    worked = [wind.profiles(case) for case in cases]
    return [
        (
            next(by_z[z] for by_z in worked if z in by_z),
            [getattr(by_z[z], name) if z in by_z else None for name in names for by_z in worked],
        )
        for z in heights
    ]


def _dashes(sheet: Sheet, rows: list[_Row]) -> Text:
    return () if all(all(steps) for _, steps in rows) else sheet.text("site.table.dashes")


def height_tables(wind: SiteWind, sheet: Sheet, cases: list[str], shown: Collection[str]) -> Iterator[Table]:
    """The `shown` quantities at every height: in one table, or in two if several cases make it wide."""
    by_case = [name for name in _BY_CASE if name in shown]
    common = [name for name in QUANTITIES if name in shown and name not in _BY_CASE]
    rows, z = _rows(wind, heights_of(wind, cases), cases, *by_case), [(sheet.symbol(SYMBOLS["z"]),)]
    if rows[0][0].topography:
        shapes = [[p.z, *p.topography, p.c_t] for p, _ in rows]
        yield sheet.table("heights-topography", sheet.text("site.table.topography"), shapes, z)
    factors = [[p.z, *(getattr(p, name) for name in common)] for p, _ in rows]
    whole = [[*shape, *steps] for shape, (_, steps) in zip(factors, rows, strict=True)]
    if len(cases) == 1:
        caption = sheet.text("site.table.heights", case=sheet.text(f"case.{cases[0]}.title"))
        yield sheet.table(f"heights-{cases[0]}", caption, whole, z)
        return
    headings = [heading for name in by_case for heading in _by_case(sheet, name, cases)]
    caption = sheet.text("site.table.wind" if "v_m" in shown else "site.table.summary") + _dashes(sheet, rows)
    if len(whole[0]) <= _MOST_COLUMNS:
        yield sheet.table("heights-wind", caption, whole, [*z, *(None for _ in common), *headings])
        return
    yield sheet.table("heights-factors", sheet.text("site.table.factors"), factors, z)
    yield sheet.table("heights-wind", caption, [[p.z, *steps] for p, steps in rows], [*z, *headings])


def summary_tables(wind: SiteWind, sheet: Sheet) -> Iterator[Table]:
    """Each case's reference velocity, and the peak pressure at a few heights."""
    rows = [
        [sheet.text(f"case.{name}"), *filter(None, vars(case).values())] for name, case in wind.cases.items()
    ]
    yield sheet.table("cases", sheet.text("site.table.cases"), rows, [sheet.text("site.column.case")])
    cases = [case for case in wind.cases if case in (*wind.listed_cases, "design") and wind.profiles(case)]
    if heights := heights_of(wind, cases):
        chosen = heights if len(heights) <= _MOST_IN_SUMMARY else spread(heights, _SAMPLE)
        pressures = _rows(wind, chosen, cases, "q_p")
        factors = ("c_e",) if all(same(p.c_t.number, 1) for p, _ in pressures) else ("c_t", "c_e")
        table = [[p.z, *(getattr(p, name) for name in factors), *steps] for p, steps in pressures]
        caption = sheet.text("site.table.summary" if chosen == heights else "site.table.summary.some")
        if len(cases) == 1 < len(wind.cases):
            caption += (". ", *sheet.text(f"case.{cases[0]}.title"))
        columns = [(sheet.symbol(SYMBOLS["z"]),), *(None for _ in factors), *_by_case(sheet, "q_p", cases)]
        yield sheet.table("peak-pressure", caption + _dashes(sheet, pressures), table, columns)


def profile_plots(wind: SiteWind, sheet: Sheet, cases: list[str], shown: Collection[str]) -> Figure:
    """Those of v_m, I_v, L_v and q_p that are `shown`, with a point at each height that was worked."""
    top = min(max(heights_of(wind, cases)[-1] * 1.1, 2 * wind.z_min.number), HEIGHT.high)
    # Height by height, since importing NumPy would take a small job longer than all these do.
    bottom = top / 400
    z = sorted([*(bottom + n * ((top - bottom) / 89) for n in range(89)), top, wind.z_min.number])
    curves = {case: [wind.curves(height, case) for height in z] for case in cases}
    upwards = Axis(sheet.axis(SYMBOLS["z"]), low=0, high=top)

    def panel(name: str) -> Plot:
        lines, drawn = [], cases if name in _BY_CASE else cases[:1]
        for style, case in enumerate(drawn):
            label = sheet.text(f"case.{case}.title") if len(drawn) > 1 else ()
            lines.append(Curve([point[name] for point in curves[case]], z, label, style=style))
            if len(worked := wind.profiles(case)) <= MOST_IN_BODY:
                values = [getattr(profile, name).number for profile in worked.values()]
                lines.append(Curve(values, list(worked), kind="points", style=style))
        return Plot(Axis(sheet.axis(SYMBOLS[name]), low=0), upwards, lines)

    panels = [panel(name) for name in ("v_m", "I_v", "L_v", "q_p") if name in shown]
    return sheet.figure(sheet.text("site.figure"), *panels, columns=4, height=62)
