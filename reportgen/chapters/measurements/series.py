"""The steps of one station: its years, their transfer to reference conditions, the fits and the climate."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from reportgen.chapters.job import Calculation, DataFile
from reportgen.chapters.measurements.file_warnings import warn_of_checks, warn_of_doubts, warn_of_the_unit
from reportgen.chapters.measurements.keys import Extremes
from reportgen.chapters.measurements.origin import (
    Origin,
    from_files,
    open_file,
    store_summary,
    stored_summary,
)
from reportgen.methods.classical.terrain import OPEN_TERRAIN
from reportgen.methods.measured import extremes, rules
from reportgen.methods.measured.extremes import Fit, ReturnValue, Transfer
from reportgen.methods.measured.summaries import Climate, Survey, Year
from reportgen.methods.sources import CNR
from reportgen.trace import OWN, Scope, Step

if TYPE_CHECKING:
    from reportgen.chapters.site import SiteWind


@dataclass
class AnnualMaximum:
    """One year of a station, and whether its maximum is fitted."""

    year: Year
    kept: bool
    why: Literal["kept", "no_data", "low_coverage", "excluded"]
    coverage: Step | None = None
    decision: Step | None = None
    maximum: Step | None = None
    reference: Step | None = None


@dataclass
class Series:
    """One station: its years, their fits and its everyday climate."""

    entry: Extremes
    file: DataFile
    survey: Survey
    rows: Step
    years: list[AnnualMaximum]
    N: Step
    assessed: Step
    transfer: Transfer | None
    sensor: dict[str, Step]
    confidence: Step | None = None
    fits: dict[str, Fit] = field(default_factory=dict)
    spread: tuple[Step, Step] | None = None
    """The lowest and the highest of the fits' 50-year speeds."""
    mapped: Step | None = None
    """The map's base velocity at the site."""
    ratios: dict[str, Step] = field(default_factory=dict)
    climate: dict[str, Step] = field(default_factory=dict)

    @property
    def maxima(self) -> list[Step]:
        """The speeds that are fitted: those of the kept years, at reference conditions where known."""
        return [step for year in self.years if year.kept and (step := year.reference or year.maximum)]

    def reference_value(self, method: str) -> ReturnValue:
        """The 50-year speed by one method of fitting."""
        return next(one for one in self.fits[method].values if one.T_R.value == rules.REFERENCE_RETURN_PERIOD)


def calculate_series(job: Calculation, entry: Extremes) -> Series:
    """Read a station's file, choose its years, and fit them if they are enough."""
    scope = Scope(job.trace, rules.EXTREMES, {"series": entry.name})
    file, reading = open_file(job, scope, entry)
    reading = reading.including(scope.input("column", entry.column))
    excluded = {
        year.value: scope.at(year=year.value).input("excluded_year", year) for year in entry.exclude_years
    }
    of_the_vane = {"direction": entry.direction, "direction_unit": entry.direction_unit}
    vane = [scope.input(name, given) for name, given in of_the_vane.items() if given]
    if file.data is None:
        survey = stored_summary(job, scope, "rows", Survey)
        assert len(survey.years) <= rules.MOST_MAXIMA + 1
    else:
        from reportgen.chapters.measurements.series_file import read_series

        survey = read_series(entry, file.data, job.project.file)
    selection = reading.including(*excluded.values())
    rows = store_summary(scope, selection.including(*vane), "rows", survey.rows, "read_table", survey)

    least = scope.input("min_coverage", entry.min_coverage) if survey.step else None
    years = [_annual(scope, reading, year, n, least, excluded) for n, year in enumerate(survey.years, 1)]
    sensor, transfer = _transfer(scope, entry, years)
    used = {f"v_{n}": year.maximum for n, year in enumerate(years, 1) if year.kept and year.maximum}
    decisions = [year.decision for year in years if year.decision]
    N = scope.procedure("N", len(used), "count_maxima", OWN.cite(), None, [rows, *decisions], **used)
    enough = {True: f"N >= {rules.FEWEST_MAXIMA}", False: f"N < {rules.FEWEST_MAXIMA}"}
    assessed = scope.choose("assessed", enough, OWN.cite())
    result = Series(entry, replace(file, data=None), survey, rows, years, N, assessed, transfer, sensor)

    _warn_of_the_data(scope, result)
    if not assessed.value:
        _warn_of_too_few(scope, result)
    elif len({step.value for step in result.maxima}) < rules.FEWEST_DISTINCT_MAXIMA:
        scope.warn("equal_maxima", name=entry.name, file=file.step)
    else:
        _fit(scope, result)
        if job.site:
            _compare_with_map(scope, job.site, result)
    if survey.climate:
        result.climate = _climate(scope, selection, survey.climate)
        if not result.fits and (mean := result.climate["mean"]).number > rules.SUSPECT_MEAN_SPEED:
            scope.warn("suspect_mean", name=entry.name, mean=mean, unit=survey.found.unit, file=file.step)
    return result


def _annual(
    station: Scope, origin: Origin, year: Year, item: int, least: Step | None, excluded: dict[int, Step]
) -> AnnualMaximum:
    scope = station.at(item=item) if year.year is None else station.at(year=year.year)
    annual = AnnualMaximum(
        year, kept=year.maximum is not None, why="no_data" if year.maximum is None else "kept"
    )
    if year.maximum is not None:
        routine = "annual_maximum" if least else "read_value"
        annual.maximum = from_files(scope, origin, "maximum", year.maximum, routine)
    if least and year.values is not None and year.expected:
        from_files(scope, origin, "values", year.values, "count_values")
        from_files(scope, origin, "expected", year.expected, "count_steps")
        annual.coverage = scope.apply(rules.YEAR_COVERAGE)
    if year.year in excluded:
        listed = excluded[year.year]
        annual.decision = scope.decide("kept", False, f"listed == {year.year}", OWN.cite(), listed=listed)
        annual.kept, annual.why = False, "excluded"
    elif least and annual.coverage:
        outcomes = {True: "coverage >= least", False: "coverage < least"}
        annual.decision = scope.choose("kept", outcomes, OWN.cite(), least=least)
        if annual.kept and not annual.decision.value:
            annual.kept, annual.why = False, "low_coverage"
    return annual


def _transfer(
    scope: Scope, entry: Extremes, years: list[AnnualMaximum]
) -> tuple[dict[str, Step], Transfer | None]:
    given = {"z": entry.height, "z_0": entry.z0, "averaging_time": entry.averaging_time}
    sensor = {name: scope.input(name, value) for name, value in given.items() if value}
    if len(sensor) < len(given):
        return sensor, None
    method = None
    if sensor["averaging_time"].value != rules.REFERENCE_AVERAGING:
        method = scope.input("averaging_method", entry.averaging_method)
        if method.value == "durst" and sensor["z_0"].number < OPEN_TERRAIN[0]:
            scope.warn("durst_smooth_terrain", name=entry.name, z_0=sensor["z_0"])
    transfer = extremes.transfer(scope.trace, sensor["averaging_time"], sensor["z"], sensor["z_0"], method)
    for year in years:
        if year.kept and year.maximum:
            year.reference = scope.at(**year.maximum.at).apply(
                rules.REFERENCE_SPEED, k_t=transfer.k_t, k_z=transfer.k_z, maximum=year.maximum
            )
    return sensor, transfer


def _warn_of_the_data(scope: Scope, result: Series) -> None:
    name, file, checks = result.entry.name, result.file.step, result.survey.checks
    warn_of_checks(scope, name, file, checks, result.survey.doubts)
    found_in = result.survey.found
    warn_of_the_unit(scope, name, file, found_in)
    warn_of_doubts(scope, name, file, found_in.unit, result.survey.doubts)
    if found_in.one_month:
        scope.warn("one_month", name=name, column=result.entry.column.value, file=file)
    if found_in.sensor_column:
        scope.warn("mixed_sensors", name=name, column=found_in.sensor_column, file=file)
    if found_in.direction_range:
        low, high = found_in.direction_range
        scope.warn("direction_unit", name=name, column=found_in.directions[0], low=low, high=high, file=file)
    measured = [year for year in result.survey.years if year.maximum is not None]
    if changes := [str(b.year) for a, b in pairwise(measured) if a.step != b.step]:
        scope.warn("step_changes", name=name, years=", ".join(changes), file=file)
    if result.survey.step and not result.entry.min_coverage.value:
        scope.warn("coverage_unchecked", name=name, file=file)
    highest = max((year.maximum.number for year in result.years if year.kept and year.maximum), default=None)
    for year in result.years:
        if year.maximum and year.kept and year.year.suspect:
            place = {"year": str(year.year.year), "line": str(year.year.line)}
            scope.warn("suspect_maximum", name=name, v=year.maximum, file=file, **place)
        if year.maximum and not year.kept and highest is not None and year.maximum.number > highest:
            scope.warn("highest_left_out", name=name, year=str(year.year.year), v=year.maximum, file=file)


def _warn_of_too_few(scope: Scope, result: Series) -> None:
    name, file, N = result.entry.name, result.file.step, result.N
    dropped = sum(year.why == "low_coverage" for year in result.years)
    scope.warn("too_few_maxima", name=name, N=N, fewest=rules.FEWEST_MAXIMA, dropped=dropped, file=file)
    if N.number + dropped >= rules.FEWEST_MAXIMA:
        scope.warn("sparse_years", name=name, file=file)


def _fit(scope: Scope, result: Series) -> None:
    entry, N, file = result.entry, result.N, result.file.step
    periods = [scope.at(T_R=T_R.value).input("T_R", T_R) for T_R in entry.return_periods]
    if (usual := rules.REFERENCE_RETURN_PERIOD) not in [T_R.value for T_R in periods]:
        periods.append(scope.at(T_R=usual).lookup("T_R", usual, CNR.cite("3.2.1"), row="v_b"))
    periods.sort(key=lambda T_R: T_R.number)
    result.confidence = scope.input("confidence", entry.confidence)
    result.fits = extremes.fits(
        scope.trace, result.maxima, N.provided(result.assessed), periods, result.confidence
    )
    values = [result.reference_value(method).v for method in result.fits]
    result.spread = scope.least("v_least", values), scope.greatest("v_greatest", values)

    if N.number < rules.ADVISED_MAXIMA:
        scope.warn("few_maxima", name=entry.name, N=N, advised=rules.ADVISED_MAXIMA, file=file)
    if far := [T_R for T_R in periods if T_R.number > rules.EXTRAPOLATION * N.number]:
        scope.warn(
            "far_extrapolation", name=entry.name, T_R=far[0], N=N, times=rules.EXTRAPOLATION, file=file
        )
    if (mean := result.fits["moments"].location.uses["v_mean"]).number > rules.SUSPECT_MEAN_MAXIMUM:
        scope.warn("suspect_unit", name=entry.name, mean=mean, unit=result.survey.found.unit, file=file)
    if (
        sum(year.maximum.number for year in result.years if year.kept and year.maximum)
        < rules.SUSPECT_LOW_MAXIMUM * N.number
    ):
        scope.warn(
            "low_maxima",
            name=entry.name,
            least=rules.SUSPECT_LOW_MAXIMUM,
            unit=result.survey.found.unit,
            file=file,
        )
    if not result.transfer:
        absent = [key for key in ("height", "z0", "averaging_time") if getattr(entry, key) is None]
        scope.warn("not_reference_speed", name=entry.name, keys=", ".join(absent), file=file)
    gev = result.fits.get("gev")
    if gev and gev.shape and gev.shape.number not in rules.GEV_REGULAR_SHAPE:
        scope.warn("irregular_gev", name=entry.name, shape=gev.shape, file=file)


def _compare_with_map(scope: Scope, site: "SiteWind", result: Series) -> None:
    """Set the fitted speeds beside the map's value. Nothing here reaches the site's own steps."""
    result.mapped, adopted = site.base.mapped, site.base.v_b
    if not result.transfer:
        return
    values = {method: result.reference_value(method).v for method in result.fits}
    if result.mapped:
        for method, v in values.items():
            result.ratios[method] = scope.at(**v.at).apply(rules.RATIO_TO_MAP, v=v, v_b=result.mapped)
    highest = max(values.values(), key=lambda v: v.number)
    if highest.number > adopted.number:
        scope.warn("measured_exceeds", name=result.entry.name, v=highest, v_b=adopted, file=result.file.step)


def _climate(station: Scope, origin: Origin, climate: Climate) -> dict[str, Step]:
    scope, cited = station.at(), rules.WEIBULL.cite()
    from_files(scope, origin, "mean", climate.mean, "series_mean")
    if climate.weibull:
        settings = {"values": climate.count - climate.calms, "location": 0}
        for name, value in zip("kc", climate.weibull, strict=True):
            from_files(scope, origin, name, value, "fit_weibull", cite=cited, parameters=settings)
        scope.apply(rules.WEIBULL_MEAN)
    from_files(scope, origin, "rms", climate.rms, "series_rms")
    scope.apply(rules.RAYLEIGH_MODE)
    return scope.own
