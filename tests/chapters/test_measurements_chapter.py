"""Measured wind, from file to sheet. Expected values are closed forms unless a test names a source."""

import copy
import hashlib
import math
import runpy

import numpy as np
import pytest
from support import ROOT, assert_calculator_test, example, run

from reportgen.chapters import calculate
from reportgen.chapters.frame import compose
from reportgen.chapters.project import load, loads
from reportgen.document import Sheet
from reportgen.document.blocks import Figure, Note, Paragraph, Table, Worked
from reportgen.document.inline import plain_text
from reportgen.errors import Refusal, translated
from reportgen.methods.measured.rules import EXTREMES, RECORD
from reportgen.trace.record import digest, dumps

EXAMPLE = ROOT / "projects" / "measured-wind.yaml"
SITE = "site: {zone: 3, altitude: 0, roughness_class: C, coast_distance: 20 km}\nheights: [10]\n"
REFERENCE = "height: 10, z0: 0.05, averaging_time: 600"
TIME = np.arange(6000) / 10
WAVE = 20 + 2 * np.cos(2 * np.pi * TIME / 60)
FAST_WAVE = 20 + 2 * np.cos(2 * np.pi * TIME / 20)


def csv(**columns):
    return "\n".join(
        [",".join(columns), *(",".join(map(str, row)) for row in zip(*columns.values(), strict=True))]
    )


def maxima(count=20, location=25):
    """On the line of Gumbel's plotting positions, with a scale of 2."""
    speeds = location - 2 * np.log(-np.log(np.arange(1, count + 1) / (count + 1)))
    return csv(year=range(1990, 1990 + count), v=speeds)


def daily(years=range(2001, 2013), peak=lambda year: year - 1980):
    days = np.arange(f"{years[0]}", f"{years[-1] + 1}", dtype="datetime64[D]").tolist()
    return {day: peak(day.year) if (day.month, day.day) == (12, 31) else 3 + day.day % 5 for day in days}


@pytest.fixture
def build(tmp_path):
    def build(section, before="", **files):
        for name, text in files.items():
            (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
        path = tmp_path / "p.yaml"
        path.write_text(f"project: {{title: Test}}\n{before}measurements:\n  {section}\n", encoding="utf-8")
        job = calculate(load(path))
        assert_calculator_test(job.record)
        assert words(job, "it") != words(job)
        assert calculate(loads(job.project.text), stored=job.record).record["steps"] == job.record["steps"]
        entries = job.project.measurements
        for entry in (*entries.extremes, *entries.records, *entries.pairs):
            own = [step for step in job if entry.name in map(step.at.get, ("series", "record", "pair"))]
            assert entry.estimate_steps(job.project) <= len(own)
        return job

    return build


@pytest.fixture
def station(build):
    def station(text, keys="unit: m/s", before=""):
        return build(f"extremes: [{{name: a, file: a.csv, column: v, {keys}}}]", before, a=text)

    return station


@pytest.fixture
def mast(build):
    def mast(text, keys="columns: {u: u}, rate: 10", before=""):
        return build(f"records: [{{name: a, file: a.csv, {keys}}}]", before, a=text)

    return mast


def pages(job, language="en"):
    return job.results["measurements"].chapter(Sheet(language))


def words(job, language="en"):
    chapter = pages(job, language)
    texts = [*chapter.not_assessed, *map(Sheet(language).warning, job.trace.warnings)]
    for block in (*chapter.summary, *chapter.body, *chapter.annex):
        if isinstance(block, Paragraph | Note):
            texts.append(block.text)
        elif isinstance(block, Figure):
            texts += [block.caption, *(getattr(shape, "text", ()) for shape in block.drawing.shapes)]
        elif isinstance(block, Table):
            texts += (cell.text for row in block.rows for cell in row)
    return " ".join(map(plain_text, texts))


def value(job, name, **at):
    (step,) = job.find(name, **at)
    return step.value


def warnings(job):
    return {caution.code for caution in job.trace.warnings}


def counts(job):
    (step,) = job.find("extremes.rows") or job.find("record.rows")
    return {
        name: found["count"]
        for name, found in step.details["parameters"]["summary"]["checks"].items()
        if found["count"]
    }


# Extremes


def test_return_values_follow_the_fit(station):
    job = station(maxima(), f"unit: m/s, {REFERENCE}, return_periods: [80]")
    for T_R in (50, 80):
        expected = 25 - 2 * math.log(-math.log(1 - 1 / T_R))
        assert value(job, "extremes.v", method="gumbel", T_R=T_R) == pytest.approx(expected)
    for v in job.find("extremes.v"):
        assert value(job, "extremes.v_low", **v.at) < v.value < value(job, "extremes.v_high", **v.at)
    assert [step.kind for step in job.find("extremes.scale")] == [
        *["procedure"] * 2,
        "formula",
        *["procedure"] * 2,
    ]
    assert not warnings(job)


def test_a_lower_confidence_gives_a_narrower_interval(station):
    wide, narrow = (station(maxima(), f"unit: m/s, confidence: {level}") for level in ("95 %", 0.68))
    assert all(
        a.value > b.value
        for a, b in zip(wide.find("extremes.v_high"), narrow.find("extremes.v_high"), strict=True)
    )


@pytest.mark.parametrize(("unit", "size"), [("km/h", 1 / 3.6), ("knots", 1852 / 3600), ("mph", 0.44704)])
def test_units(station, unit, size):
    job = station(maxima(), f"unit: {unit}")
    assert value(job, "extremes.location", method="gumbel") == pytest.approx(25 * size)
    assert "not_reference_speed" in warnings(job) and "not a reference velocity" in words(job)


@pytest.mark.parametrize(
    ("sensor", "factor"),
    [
        ("height: 20, z0: 0.3, averaging_time: 10 min", math.log(200) / (6**0.07 * math.log(20 / 0.3))),
        ("height: 10, z0: 0.05, averaging_time: 3, averaging_method: durst", 1.10 / 1.52),
        # Simiu's ratio of ten minutes to an hour is 1.0607 at 10 m over z0 = 0.03 m.
        (
            "height: 10, z0: 0.03, averaging_time: 1 h",
            1.06073 * math.log(200) / (0.6**0.07 * math.log(10 / 0.03)),
        ),
    ],
)
def test_transfer_to_reference_conditions(station, sensor, factor):
    job = station(maxima(), f"unit: m/s, {sensor}")
    assert value(job, "extremes.location", method="gumbel") == pytest.approx(25 * factor, rel=1e-5)


@pytest.mark.parametrize(("z0", "is_open"), [(0.01, False), (0.014, False), (0.015, True), (0.15, True)])
def test_dursts_open_terrain_is_that_of_the_asce_7_05_commentary(station, z0, is_open):
    job = station(maxima(), f"unit: m/s, height: 10, z0: {z0}, averaging_time: 3, averaging_method: durst")
    assert ("durst_smooth_terrain" not in warnings(job)) == is_open


@pytest.mark.parametrize(
    ("count", "expected"),
    [
        (9, {"too_few_maxima"}),
        (10, {"few_maxima", "far_extrapolation"}),
        (13, {"few_maxima"}),
        (19, {"few_maxima"}),
    ],
)
def test_too_few_maxima_are_not_fitted_and_the_rest_is_built(station, count, expected):
    job = station(maxima(count), f"unit: m/s, {REFERENCE}, return_periods: 50", SITE)
    assert warnings(job) - {"measured_exceeds"} == expected
    assert len(job.find("extremes.location")) == (5 if count >= 10 else 0)
    assert ("not assessed" in words(job)) == (count < 10)
    assert len(job.find("extremes.maximum")) == count and job.find("q_p")


@pytest.mark.parametrize(("location", "suspect"), [(48.9, False), (49, True)])
def test_maxima_that_look_like_another_unit(station, location, suspect):
    assert ("suspect_unit" in warnings(station(maxima(location=location)))) == suspect


def test_an_unusual_gev_shape_is_flagged(station):
    def shaped(shape):
        return csv(v=25 + ((-np.log(np.arange(0.5, 100) / 100)) ** -shape - 1) / shape)

    flagged = ["irregular_gev" in warnings(station(shaped(shape))) for shape in (-0.55, -0.45, 0.45, 0.55)]
    assert flagged == [True, False, False, True]


def test_equal_maxima_are_not_fitted(station):
    job = station(csv(year=range(1990, 2010), v=[25, 26] * 10))
    assert warnings(job) == {"equal_maxima"} and not job.find("extremes.location")


def test_a_gev_without_a_maximum_leaves_the_other_four(station):
    job = station(csv(v=[20, 26, 28, 29, 29.5, 29.8, 30, 30, 30, 30]))
    assert len(job.find("extremes.location")) == 4 and "the GEV fit is not assessed" in words(job)


@pytest.mark.parametrize(("location", "exceeds"), [(25, True), (15, False)])
def test_a_measured_velocity_is_shown_and_never_adopted(station, location, exceeds):
    job = station(maxima(location=location), f"unit: m/s, {REFERENCE}", SITE)
    assert job["v_b"].value == job["v_r[case=design]"].uses["v_b"].value == 27
    assert value(job, "extremes.ratio", method="gumbel") == pytest.approx((location + 2 * 3.901939) / 27)
    assert ("measured_exceeds" in warnings(job)) == exceeds and "are not adopted" in words(job)


def test_gaps_among_maxima_are_counted(station):
    job = station(
        maxima() + "\n2010,-999\n2011,\n2012,NAN\n2013,-9999\n\n2016,999.9", "unit: m/s, gaps: [999.9]"
    )
    assert counts(job) == {"gaps": 5, "empty": 1, "absent_years": 2}
    assert value(job, "extremes.location", method="gumbel") == pytest.approx(25)


def test_a_series_is_reduced_to_the_years_that_are_covered(station):
    series = daily(peak=lambda year: 40 if year == 2003 else year - 1980)
    for year, lost in ((2002, 73), (2003, 74)):  # 292 days of 365 are exactly 80 %.
        series |= {day: "" for day in series if day.year == year and day.timetuple().tm_yday <= lost}
    job = station(csv(day=series, v=series.values()), "unit: m/s, exclude_years: [2012]")
    assert (
        value(job, "extremes.coverage", year=2002) == 0.8 and value(job, "extremes.coverage", year=2004) == 1
    )
    fitted = job["extremes.location[series=a,method=mle]"].uses.values()
    assert [step.value for step in fitted] == [21, 22, *range(24, 32)]
    assert counts(job) == {"gaps": 147} and "highest_left_out" in warnings(job)
    assert "left out: coverage" in words(job) and "left out by the designer" in words(job)


def test_the_checks_on_a_series(station):
    times = np.datetime64("2020-01-01T00:00") + 60 * np.arange(100)
    speeds = [*(3 + np.arange(100) % 4)]
    speeds[10], speeds[20], speeds[30], speeds[40:53] = 120, -1, 120.1, [2] * 13
    rows = [f"{time},{speed},{90}" for time, speed in zip(times, speeds, strict=True)]
    del rows[70:73]
    rows += [rows[0], f"{times[1]},4.5,90", ",5,90"]
    job = station("\n".join(["time,v,dir", *rows[::-1]]), "unit: m/s, min_coverage: 0.1")
    found = {
        "undated": 1,
        "absent": 3,
        "impossible": 2,
        "repeated": 1,
        "same_time": 1,
        "stuck": 13,
        "spikes": 1,
    }
    assert counts(job) == found
    assert value(job, "extremes.values") == 95 and value(job, "extremes.expected") == 366 * 24
    assert value(job, "extremes.maximum") == 120
    assert {"data_impossible", "data_stuck", "data_spikes", "data_same_time"} <= warnings(job)
    assert "Wind rose" in words(job) and "Weibull" in words(job)


def test_a_spike_that_is_a_years_maximum_is_named(station):
    times = np.datetime64("2020-01-01T00:00") + 60 * np.arange(1000)
    job = station(csv(t=times, v=[3, 4] * 250 + [40, 4] + [3, 4] * 249), "unit: m/s, min_coverage: 0.1")
    assert "the maximum of 2020 (40.00" in words(job) and "line 502" in words(job)


def test_several_vanes_are_not_chosen_among(station):
    series = daily(range(2001, 2002))
    text = csv(day=series, v=series.values(), Dir1=[10] * 365, Dir1Std=[1] * 365, Dir2=[20] * 365)
    assert "several columns of directions (Dir1, Dir2)" in words(station(text))
    assert "column “Dir2”" in words(station(text, "unit: m/s, direction: Dir2"))


def test_dated_maxima_are_maxima(station):
    job = station(csv(day=[f"15/0{1 + year % 9}/{year}" for year in range(1990, 2002)], v=range(20, 32)))
    assert value(job, "extremes.N") == 12 and not job.find("extremes.coverage")


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        ("year,v [km/h]\n1990,80", "unit: m/s", "extremes[1].unit: a.csv gives v [km/h] in km/h, not in m/s"),
        ("year,v\n1990,30", "synthetic: no", "extremes[1].unit: a.csv does not state the unit of v"),
        ("year,v\n1990,30\n1990,31", "unit: m/s", "a.csv:3: year: 1990 is on line 2 too"),
        ("year,v\n1990,30\n1991,0", "unit: m/s", "a.csv:3: v: 0 m/s cannot be a year's highest wind"),
        ("year,v\n1990,130", "unit: m/s", "a.csv:2: v: 130 m/s cannot be"),
        ("year,v\n1990,30\n1991,30\n92,30", "unit: m/s", "a.csv:4: year: this is not a year"),
        ("year,v\n1990,", "unit: m/s", "every value of this column in a.csv is a gap"),
        ("year,v\n1990,30", "unit: m/s, exclude_years: 1991", "a.csv has no year 1991"),
        ("serial,v\n45000.5,3\n45000.6,4", "unit: m/s", "no column of years or dates was found"),
        ("v\n" + "3\n" * 401, "unit: m/s", "too many to be annual maxima"),
        ("t,v\n01/02/2020,3\n02/02/2020,4", "unit: m/s", "give date_order"),
        ("t,v\n2020-01-03,30\n2020-12-20,31\n2022-02-02,29", "unit: m/s", "neither one to each year nor"),
        ("", "height: 5, z0: 1", "at least 10 times z0 high"),
        (
            "",
            "height: 20, z0: 0.05, averaging_time: 3, averaging_method: durst",
            "Durst's ratios hold at 10 m",
        ),
        (
            "",
            "height: 10, z0: 0.3, averaging_time: 3, averaging_method: durst",
            "Durst's ratios hold at 10 m",
        ),
        ("", "height: 10, z0: 0.001, averaging_time: 3", "Simiu's conversion to ten minutes has no value"),
    ],
    ids=lambda text: text[:25],
)
def test_a_station_is_refused_with_the_cause(station, text, keys, message):
    with pytest.raises(Refusal) as refusal:
        station(text, keys)
    assert message in str(refusal.value)


# Records


def test_a_cosine_along_a_tilted_wind(mast):
    u, v, w = np.outer([3, 4, 0.5], WAVE) / math.hypot(3, 4, 0.5)
    job = mast(csv(u=u, v=v, w=w), "columns: {u: u, v: v, w: w}, rate: 10")
    expected = {
        "mean_speed": 20,
        "direction": 53.1301,
        "incidence": 5.7106,
        "I_u": math.sqrt(2) / 20,
        "I_v": 0,
        "I_w": 0,
        "gust_factor": 21.99177 / 20,
        "T_u": 9.3960,
        "xLu": 20 * 9.3960,
        "duration": 600,
    }
    assert {name: value(job, f"record.{name}") for name in expected} == pytest.approx(expected, rel=1e-5)
    assert warnings(job) == {"constant_component"}


def test_two_components_in_another_unit(mast):
    job = mast(csv(a=-WAVE * 3.6, b=-WAVE * 3.6), "columns: {u: a, v: b}, rate: 10, unit: km/h")
    assert value(job, "record.mean_speed") == pytest.approx(20 * math.sqrt(2))
    assert value(job, "record.direction") == pytest.approx(-135)
    assert "the components that were not measured (w)" in words(job)


@pytest.mark.parametrize(
    ("u", "expected"),
    [
        (WAVE - 9.99, set()),
        (WAVE - 10.01, {"light_wind"}),
        (FAST_WAVE + 1.8 * (TIME >= 300), set()),  # 0.81 of a variance of 2.81 lies between the parts.
        (FAST_WAVE + 1.9 * (TIME >= 300), {"not_stationary"}),
        (20 + (WAVE - 20) * np.where(TIME < 300, 1, 1.49), set()),
        (20 + (WAVE - 20) * np.where(TIME < 300, 1, 1.51), {"not_stationary"}),
        ([*WAVE[:50], "", *WAVE[50:]], {"empty_rows"}),
        ([*WAVE, "", ""], set()),
        (WAVE[:5400], {"record_duration"}),
        (np.where(TIME % 60 < 4, -999, WAVE), {"record_gaps"}),
        (np.where(TIME == 7, 60, WAVE), {"data_outliers"}),
        (np.where(TIME == 7, 7999, WAVE), {"data_impossible"}),
    ],
)
def test_the_warnings_of_a_record(mast, u, expected):
    assert warnings(mast(csv(u=u))) == expected


def test_a_gust_shorter_than_the_step_is_not_assessed(mast):
    assert "the gust factor, because" in words(
        mast(csv(u=WAVE[::10]), "columns: {u: u}, rate: 1, gust_duration: 0.2")
    )
    assert warnings(mast(csv(u=WAVE[::20]), "columns: {u: u}, rate: 0.5")) == {"gust_window"}


def test_the_clock_gives_the_rate_and_the_rows_that_are_missing(mast):
    kept = (TIME < 100) | (TIME >= 101)
    stamps = np.datetime64("2020-01-01T00:00:00.000") + 100 * np.arange(6000)
    job = mast(csv(stamp=stamps[kept], u=WAVE[kept]), "columns: {u: u}")
    assert (value(job, "record.rate"), value(job, "record.N"), counts(job)) == (10, 6000, {"absent": 10})
    assert value(job, "record.T_u") == pytest.approx(9.3960, rel=1e-3)
    coarse = mast(csv(stamp=stamps.astype("datetime64[s]"), u=WAVE))
    assert value(coarse, "record.T_u") == pytest.approx(9.3960, rel=1e-5)


def test_a_part_of_a_record(mast):
    job = mast(
        csv(u=[5] * 600 + [*WAVE] + [7] * 50), "columns: {u: u}, rate: 10, start: 1 min, duration: 10 min"
    )
    assert value(job, "record.mean_speed") == pytest.approx(20) and counts(job) == {"outside": 650}


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        (csv(time=TIME, u=WAVE), "rate: 20", "records[1].rate: the times in a.csv give 10 Hz, not 20 Hz"),
        (csv(u=WAVE), "height: 10", "records[1].rate: a.csv has no times to take it from"),
        (csv(time=TIME % 300, u=WAVE), "rate: 10", "a.csv:3002: time: the time goes back here"),
        (csv(time=[0, *TIME[:-1]], u=WAVE), "rate: 10", "a.csv:3: time: this row repeats the time"),
        (
            csv(time=[*TIME[:-1], 1e9], u=WAVE),
            "rate: 10",
            "a.csv:6001: time: here the record passes the limit",
        ),
        (csv(u=WAVE[:99]), "rate: 10", "a.csv has 99 valid samples"),
        (csv(u=WAVE - 20), "rate: 10", "the mean speed in a.csv is zero"),
        (csv(u=WAVE), "rate: 10, duration: 601", "the record lasts only 600 s"),
        ("u [V]\n" + "1\n" * 200, "rate: 10", 'gives "V" as the unit'),
    ],
    ids=lambda text: text[:25],
)
def test_a_record_is_refused_with_the_cause(mast, text, keys, message):
    with pytest.raises(Refusal) as refusal:
        mast(text, f"columns: {{u: u}}, {keys}")
    assert message in str(refusal.value)


def pair(second="rate: 10", name="b"):
    return (
        f"records: [{{name: a, file: a.csv, columns: {{u: u}}, rate: 10}}, "
        f"{{name: b, file: b.csv, columns: {{u: u}}, {second}}}]\n"
        f"  pairs: [{{name: p, first: a, second: {name}, frequencies: [0.2, 9]}}]"
    )


def test_a_delayed_wave_lags_the_first(build):
    a, b = (20 + np.cos(2 * np.pi * (TIME - delay) / 5) for delay in (0, 5 / 12))
    job = build(pair(), a=csv(u=a), b=csv(u=b))
    assert value(job, "record.rho_0") == pytest.approx(math.cos(math.pi / 6))
    assert value(job, "record.phase") == pytest.approx(math.pi / 6)
    assert value(job, "record.coherence") == pytest.approx(1)
    assert value(job, "record.lag") % 5 == pytest.approx(0.4)
    assert warnings(job) == {"assumed_simultaneous"}


@pytest.mark.parametrize(
    ("section", "rows", "message"),
    [
        (pair("rate: 20"), 6000, "a pair needs one rate"),
        (pair(), 5000, "the records have 6000 and 5000 samples, and no dates"),
        (pair(name="c"), 6000, "no record has this name; give one of a, b"),
        (pair(name="a"), 6000, "this is the first record again"),
    ],
    ids=range(4),
)
def test_a_pair_is_refused_with_the_cause(build, section, rows, message):
    with pytest.raises(Refusal, match=message):
        build(section, a=csv(u=WAVE), b=csv(u=WAVE[:rows]))


def test_the_models_are_drawn_with_a_record_and_light_wind_is_flagged_there(mast):
    models = "turbulence: {}\nesdu: {latitude: 45, heights: [10]}\n"
    models += "models: {spectra: [davenport], terrain: {z0: 0.05}}\n"
    text = words(mast(csv(u=WAVE - 15), "columns: {u: u}, rate: 10, height: 10", SITE + models))
    assert all(word in text for word in ("CNR", "ESDU", "Davenport", "the comparison is only indicative"))
    assert "transforms of their spectra" in text
    assert "needs the sensor’s height" in words(mast(csv(u=WAVE), before=SITE))
    assert "None of the project’s models" in words(
        mast(csv(u=WAVE), "columns: {u: u}, rate: 10, height: 300", SITE + "turbulence: {}\n")
    )


def test_a_models_spectrum_is_drawn_against_its_own_wave_number():
    from reportgen.chapters.measurements.overlays import Overlays

    job, k = example(EXAMPLE), np.array([0.001, 0.01])
    (curve,) = Overlays(job).spectra("u", 20, k)
    f = 6.868 * k * job["L_v[z=20]"].value  # CNR-DT 207 Appendix E, in which the speed then cancels.
    assert list(curve.x) == pytest.approx(k) and list(curve.y) == pytest.approx(f / (1 + 1.5 * f) ** (5 / 3))


def test_the_covariance_of_u_and_w_stands_beside_the_models(mast):
    keys = "columns: {u: u, v: v, w: w}, rate: 10, height: 10"
    job = mast(
        csv(u=WAVE, v=FAST_WAVE - 20, w=(20 - WAVE) / 4),
        keys,
        SITE + "turbulence: {}\nesdu: {latitude: 45}\n",
    )
    assert (value(job, "record.uw"), value(job, "record.uw_ratio")) == pytest.approx((-0.5, -0.5 / 400))
    (table,) = (block for block in pages(job).body if isinstance(block, Table) and block.name == "models-a")
    measured, cnr, esdu = ([cell.value for cell in row] for row in table.rows)
    assert measured[1] == pytest.approx(math.sqrt(2) / 20)
    # Over z_0 = 0.1 m, CNR-DT 207 has I_u = 1 / ln(z / z_0), and u_* / v_m = 0.4 times that.
    assert (cnr[1], cnr[-1]) == pytest.approx((1 / math.log(100), -((0.4 / math.log(100)) ** 2)))
    assert esdu[1] == pytest.approx(value(job, "esdu.I_u", z=10)) and esdu[-1] is None


@pytest.mark.parametrize("decay", [4, 12, None])
def test_the_decay_constant_that_two_records_were_made_with(build, decay):
    n = np.fft.rfftfreq(len(TIME) * 6, 0.1)
    gamma = np.exp(-decay * n * 5 / 20) if decay else 0 * n
    a, other = np.fft.rfft(np.random.default_rng(1).standard_normal((2, len(TIME) * 6)))
    a, b = (20 + np.fft.irfft(one) for one in (a, gamma * a + np.sqrt(1 - gamma**2) * other))
    section = pair("rate: 10, height: 13, y: 4").replace("rate: 10}", "rate: 10, height: 10}")
    job = build(section, a=csv(u=a), b=csv(u=b))
    assert (value(job, "record.distance"), value(job, "record.noise_floor")) == pytest.approx((5, 15**-0.5))
    assert [step.value for step in job.find("record.decay")] == pytest.approx(
        [decay] if decay else [], rel=0.15
    )
    assert "Below the noise floor" in words(job)


# The example, and the trace


def test_the_summary_has_the_range_of_the_fits_and_the_plot_has_return_periods():
    job = example(EXAMPLE)
    speeds = [step.value for step in job.find("extremes.v", T_R=50)]
    assert (value(job, "extremes.v_least"), value(job, "extremes.v_greatest")) == (min(speeds), max(speeds))
    assert f"The 5 fits range from {min(speeds):.2f}" in words(job)
    plot = next(block for block in pages(job).body if isinstance(block, Figure))
    x = {}
    for shape in plot.drawing.shapes:
        x.setdefault(plain_text(getattr(shape, "text", ())), getattr(shape, "at", [0])[0])
    assert (x["100"] - x["0"]) / (x["1"] - x["0"]) == pytest.approx(-math.log(-math.log(0.99)))


def test_a_short_chapter_keeps_every_table_for_the_csv_files():
    job = example(EXAMPLE)
    full, short = (job.results["measurements"].chapter(Sheet("en", short=one)) for one in (False, True))

    def tables(chapter):
        blocks = (*chapter.body, *chapter.annex, *chapter.exported)
        return {block.name: block for block in blocks if isinstance(block, Table)}

    assert tables(short) == tables(full) and short.summary == full.summary
    worked = [job[block.step].name for block in short.body if isinstance(block, Worked)]
    assert worked.count("record.I_u") == worked.count("extremes.N") == 1


def test_the_examples_data_are_what_its_script_writes(tmp_path):
    runpy.run_path(str(ROOT / "scripts" / "synthetic_wind.py"))["main"](tmp_path)
    written = sorted(tmp_path.iterdir())
    assert len(written) == 3
    for file in written:
        assert file.read_bytes() == (EXAMPLE.parent / "data" / file.name).read_bytes()


def test_the_sheet_names_each_file_and_says_that_it_is_synthetic():
    job = example(EXAMPLE)
    text = words(job)
    assert text.count("Synthetic data") == len(job.data_files) == 4
    for entry in job.record["data_files"]:
        data = (EXAMPLE.parent / entry["name"]).read_bytes()
        assert (entry["size"], entry["sha256"]) == (len(data), hashlib.sha256(data).hexdigest())
        assert f"{entry['name']} ({entry['size']}\xa0bytes)" in text and entry["sha256"] in text


def test_the_seeded_interval_of_the_example_never_moves():
    """Regression values: another seed or number of samples would stop issued reports from verifying."""
    margins = [value(example(EXAMPLE), f"extremes.k_{end}", method="mle", T_R=50) for end in ("low", "high")]
    assert margins == pytest.approx([1.015260235, 1.795753030], rel=1e-8)


def test_every_symbol_is_described():
    assert all(Sheet("it").describe(quantity) for quantity in (*EXTREMES.values(), *RECORD.values()))


def test_the_pages_are_the_same_without_the_files():
    job = example(EXAMPLE)
    assert pages(calculate(loads(job.project.text), stored=job.record)) == pages(job)


@pytest.mark.parametrize(
    "damage", [{"years": "x"}, {"years": [{"year": 1, "maximum": 1, "line": 1}] * 500}, None]
)
def test_a_damaged_summary_is_refused(damage):
    record = copy.deepcopy(example(EXAMPLE).record)
    parameters = next(step for step in record["steps"] if step["name"] == "extremes.rows")["parameters"]
    parameters["summary"] = damage and parameters["summary"] | damage
    with pytest.raises(Refusal, match="what the report keeps of a data file is damaged"):
        calculate(loads(record["project"]["text"]), stored=record)


def test_verify_explain_and_diff_follow_a_data_file(tmp_path):
    project, data, issued = tmp_path / "p.yaml", tmp_path / "a.csv", tmp_path / "out" / "p.pdf"
    section = "measurements: {extremes: [{name: a, file: a.csv, column: v, unit: m/s}]}"
    project.write_text(f"project: {{title: Test}}\n{section}\n", encoding="utf-8")
    data.write_text(maxima(), encoding="utf-8")
    assert run("build", project, "-o", issued.parent, "--format", "pdf,json").exit_code == 0
    assert run("verify", issued, "--project", project).exit_code == 0

    data.write_text(maxima(location=26), encoding="utf-8")
    stale, changes = run("verify", issued, "--project", project), run("diff", issued, project)
    assert stale.exit_code == changes.exit_code == 1
    assert "a.csv" in stale.output and "a.csv" in changes.output

    data.unlink()
    alone = run("verify", issued)
    assert alone.exit_code == 0 and "not reproduced" in alone.output.lower()
    assert "a.csv" in run("explain", issued, "extremes.v[series=a,method=mle,T_R=50]").output


def test_a_forged_fit_is_noticed_without_the_file(station, tmp_path):
    record = copy.deepcopy(station(maxima()).record)
    next(
        step for step in record["steps"] if step["name"] == "extremes.v_high" and step["kind"] == "procedure"
    )["value"] += 1e-4
    record["digest"] = digest(record)
    (tmp_path / "p.trace.json").write_bytes(dumps(record))
    result = run("verify", tmp_path / "p.trace.json")
    assert result.exit_code == 1 and "extremes.v_high" in result.output


# Public files, unchanged


def test_east_sale_as_published_with_cheynets_gev_toolbox(build, shared_data):
    file = (shared_data / "extremes" / "east_sale_annual_max.csv").as_posix()
    job = build(f"extremes: [{{name: a, file: '{file}', column: max_gust_ms, unit: m/s}}]")
    published = {
        "gumbel": (27.811, 2.659, 38.2),
        "gringorten": (27.84, 2.5127, 37.6),
        "moments": (27.827, 2.4923, 37.6),
        "gev": (27.891, 2.4209, 37.3),
    }
    for method, (location, scale, v) in published.items():
        assert value(job, "extremes.location", method=method) == pytest.approx(location, abs=5e-4)
        assert value(job, "extremes.scale", method=method) == pytest.approx(scale, abs=5e-5)
        assert value(job, "extremes.v", method=method, T_R=50) == pytest.approx(v, abs=0.05)
    assert value(job, "extremes.shape") == pytest.approx(-0.00166, abs=5e-6)


@pytest.mark.parametrize(
    ("file", "keys", "size", "expected"),
    [
        (
            "extremes/WASHDC.DAT",
            "column: SPEED, unit: mph",
            0.44704,
            {"location": 45.353, "scale": 6.331, "N": 33},
        ),
        (
            "series/trieste_hourly_2000_2024.csv.gz",
            "column: speed_kmh, unit: km/h",
            1,
            {"location": 21.886, "scale": 2.0762, "N": 23},
        ),
        (
            "series/brightwind_mast_toa5.csv",
            "column: Spd80mN, unit: m/s",
            1,
            {"k": 1.682, "c": 8.937, "N": 0},
        ),
    ],
)
def test_stations_as_scipy_fits_them(build, shared_data, file, keys, size, expected):
    job = build(f"extremes: [{{name: a, file: '{(shared_data / file).as_posix()}', {keys}}}]")
    for name, number in expected.items():
        fitted = name in ("location", "scale")
        found = (
            value(job, f"extremes.{name}", method="mle") / size if fitted else value(job, f"extremes.{name}")
        )
        assert found == pytest.approx(number, abs=5e-4)


@pytest.mark.parametrize(
    ("file", "keys", "expected"),
    [
        (
            "TOA5_6843.ts_Above_2012_06_07_1300.dat",
            "columns: {u: Ux, v: Uy, w: Uz}, rate: 20",
            "1.57148 0.57101 0.58777 0.35713 -23.846 2.259 2.6236 8.112",
        ),
        (
            "soniclib_20190701.12.csv",
            "columns: {u: u, v: v, w: w}, rate: 10",
            "2.97295 0.30967 0.32213 0.11980 -118.448 -0.793 2.0009 14.928",
        ),
    ],
)
def test_records_as_a_separate_script_computed_them_from_the_same_definitions(
    build, shared_data, file, keys, expected
):
    job = build(f"records: [{{name: a, file: '{(shared_data / 'records' / file).as_posix()}', {keys}}}]")
    names = ("mean_speed", "I_u", "I_v", "I_w", "direction", "incidence", "gust_factor", "T_u")
    for name, digits in zip(names, expected.split(), strict=True):
        assert f"{value(job, f'record.{name}'):.{len(digits.partition('.')[2])}f}" == digits
    assert "light_wind" in warnings(job)


def test_a_source_cited_only_beside_prose_is_among_the_references():
    references = compose(example(EXAMPLE), "en").blocks[-1]
    assert any(plain_text(item).startswith("Welch (1967)") for item in references.items)


@pytest.mark.parametrize("seed", range(4))
def test_the_estimate_of_steps_holds_for_a_series_too_short_to_fit(station, seed):
    job = station(maxima(int(np.random.default_rng(seed).integers(2, 10))))
    assert job.project.measurements.extremes[0].estimate_steps(job.project) <= len(job.trace)


def test_a_record_beside_models_that_only_convert_speeds(mast):
    conversions = "models: {averaging: [{speed: 30, from: 3, to: [600]}]}\n"
    job = mast(csv(u=WAVE), "columns: {u: u}, rate: 10, height: 10", SITE + conversions)
    assert {step.at["model"] for step in job.find("record.model_I_u")} == {"CNR-DT 207"}


def test_a_fault_in_a_records_clock_is_told_in_italian_too(mast):
    with pytest.raises(Refusal) as refused:
        mast(csv(time=TIME % 300, u=WAVE))
    italian = translated(refused.value.problems[0].message, "it")
    assert italian.startswith("qui il tempo torna indietro") and "evenly" not in italian
