"""Stations' files as they are downloaded.

Each folder of `stations` is a small invented file with the fault of a public one. Expected values are those
typed into the files, unless a test names a source.
"""

import datetime
import io
import math
import zipfile
from pathlib import Path

import numpy as np
import pytest
from support import assert_calculator_test

from reportgen.chapters import calculate
from reportgen.chapters.project import load, loads
from reportgen.document import Sheet
from reportgen.document.inline import plain_text
from reportgen.errors import Refusal
from reportgen.tabular.stamps import SECOND, times_of_day

STATIONS = Path(__file__).with_name("stations")
HOUR, DAY = 3600, 86_400
START = datetime.datetime(2021, 3, 13)
HOURS = [START + datetime.timedelta(hours=n) for n in range(48)]
SPEEDS = [5 + n % 7 / 2 for n in range(48)]


class Station:
    """A calculated project of one file, which is checked to come out the same from its trace alone."""

    def __init__(self, project):
        self.job = job = calculate(load(project))
        assert_calculator_test(job.record)
        assert calculate(loads(job.project.text), stored=job.record).record["steps"] == job.record["steps"]
        self.chapter = job.results["measurements"].chapter(Sheet("it"))
        (rows,) = job.find("extremes.rows") or job.find("record.rows")
        self.summary = rows.details["parameters"]["summary"]
        self.climate = self.summary.get("climate")
        self.counts = {name: one["count"] for name, one in self.summary["checks"].items() if one["count"]}
        self.codes = {warning["code"] for warning in job.record["warnings"]}
        self.said = " ".join(warning["message"] for warning in job.record["warnings"])

    def values(self, name, **at):
        return [step.value for step in self.job.find(name, **at)]

    @property
    def petals(self):
        return np.sum(self.climate["rose"]["counts"], axis=0).tolist()


def sample(name):
    return Station(STATIONS / name / "project.yaml")


@pytest.fixture
def read(tmp_path):
    def read(data, keys="column: v, unit: m/s", kind="extremes"):
        data = data.read_bytes() if isinstance(data, Path) else data
        (tmp_path / "a.csv").write_bytes(data if isinstance(data, bytes) else data.encode())
        text = f"project: {{title: T}}\nmeasurements:\n  {kind}: [{{name: a, file: a.csv, {keys}}}]\n"
        (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
        return Station(tmp_path / "p.yaml")

    return read


def hourly(heading="t,v", stamp="%Y-%m-%d %H:%M", *columns):
    rows = zip((time.strftime(stamp) for time in HOURS), *(columns or [SPEEDS]), strict=True)
    return "".join(f"{line}\n" for line in (heading, *(",".join(map(str, row)) for row in rows)))


def monthly(changes=(), factor=1.0, stamp="%Y-%m-%d", heading="t,v"):
    """Twenty years, whose maxima lie between 19 and 26 m/s. `changes` are values by line."""
    speeds = [round(factor * (10 + n * 7 % 9 + (n % 12 == 3) * (4 + n * 5 % 7)), 1) for n in range(240)]
    rows = [
        f"{datetime.date(2001 + n // 12, n % 12 + 1, 1):{stamp}},{dict(changes).get(n + 2, speed)}"
        for n, speed in enumerate(speeds)
    ]
    return "\n".join([heading, *rows])


def zipped(**files):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(f"{name}.txt", text)
    return stream.getvalue()


# The small inputs


@pytest.mark.parametrize(
    ("name", "step", "skipped"),
    [
        ("day-of-year", DAY, {}),
        ("footer-notes", HOUR, {"note": 2}),
        ("heading-mo-dy", DAY, {}),
        ("heading-yy-mm-dd", HOUR, {}),
        ("heading-yyyymmdd", DAY, {}),
        ("long-preamble", HOUR, {"title": 231}),
        ("minute-column", 600, {}),
        ("stamp-colon", HOUR, {}),
        ("tenths-in-heading", HOUR, {}),
        ("tenths-no-scale", HOUR, {}),
    ],
)
def test_the_same_48_values_in_each_layout(name, step, skipped):
    station = sample(name)
    assert (station.climate["count"], station.summary["step"], station.counts) == (48, step, skipped)
    assert station.climate["mean"] == pytest.approx(5.906, abs=5e-4)


def test_the_directions_of_the_samples():
    assert sum(sample("direction-dominant").petals) == 48
    assert sample("direction-is-radiation").climate["rose"] is None
    assert sample("rose-16-points").petals == [3] * 16


def test_the_gaps_and_clocks_of_the_samples():
    letter, clock = sample("gap-letter"), sample("hour-hhmm")
    assert (letter.climate["count"], letter.counts) == (47, {"gaps": 1})
    assert (clock.climate["count"], clock.summary["step"], clock.counts) == (48, HOUR, {})
    coded = sample("sentinel-99")
    assert "99.9 (lines: 22, 92, 202) is a likely gap code, and is left out" in coded.said
    assert coded.values("extremes.v", method="mle", T_R=50)[0] < 30


def test_the_years_of_the_samples():
    assert sample("monthly-maxima").values("extremes.N") == [12]
    assert [year["year"] for year in sample("offset-moves-year").summary["years"]] == [*range(2001, 2013)]
    changing = sample("step-changes")
    assert changing.values("extremes.N") == [16] and "the time step changes in 2013" in changing.said
    assert "absent" not in changing.counts
    assert "too little coverage: 12." in sample("gust-only-when-reported").said


def test_the_sample_without_headings():
    w, u, v = np.loadtxt(STATIONS / "no-headings" / "data.csv", delimiter=",").mean(axis=0)
    assert list(sample("no-headings").summary["means"].values()) == pytest.approx([u, v, w])


def test_the_samples_that_are_refused(read):
    with pytest.raises(Refusal, match=r"the year is missing.*give it as year"):
        sample("no-year")
    dated = read(STATIONS / "no-year" / "data.csv", "column: vento, time: [mese, giorno, ora], year: 2021")
    assert (dated.summary["start"], dated.summary["end"]) == ("2021-03-13 00:00", "2021-03-14 23:00")
    with pytest.raises(Refusal, match="in mph, not in km/h"):
        sample("unit-mp-h")
    assert read(STATIONS / "unit-mp-h" / "data.csv", "column: gust").summary["found"]["unit"] == "mph"


# Gap codes and doubtful values


@pytest.mark.parametrize(
    ("code", "unit", "factor"),
    [
        (99, "m/s", 1),
        (88.8, "m/s", 1),
        (99.99, "kn", 2),
        (99.9, "km/h", 3.6),
        (999, "0.1 m/s", 10),
        (99, "mph", 2),
    ],
)
def test_a_gap_code_is_named_and_never_fitted(read, code, unit, factor):
    lines, keys = (22, 23, 202), f"column: v, unit: {unit}"
    coded, blank = (read(monthly(dict.fromkeys(lines, cell), factor), keys) for cell in (code, ""))
    assert coded.values("extremes.v") == blank.values("extremes.v") != []
    assert f"{code} (lines: 22, 23, 202) is a likely gap code" in coded.said
    assert "gap_code" not in read(monthly(dict.fromkeys(lines, code), factor), f"{keys}, gaps: {code}").codes


def test_a_code_among_listed_maxima_and_one_that_may_be_wind(read):
    def listed(last, first=20):
        return "year,v\n" + "".join(
            f"{2000 + n},{v}\n" for n, v in enumerate([*range(first, first + 12), last])
        )

    assert read(listed(99.9)).values("extremes.N") == [12]
    possible = read(listed(99, 70), "column: v, unit: km/h")
    assert (
        possible.values("extremes.N") == [13] and "99 (in km/h; lines: 14) may be a gap code" in possible.said
    )


@pytest.mark.parametrize("faults", [{30: 61, 31: 62, 150: 70}, dict.fromkeys(range(7, 240, 12), 51.4)])
def test_several_high_values_do_not_hide_each_other(read, faults):
    station = read(monthly(faults))
    named = {line: doubt["value"] for doubt in station.summary["doubts"] for line in doubt["lines"]}
    assert named == faults and station.counts == {"doubtful": len(faults)}
    assert all(str(number) in station.said for fault in faults.items() for number in fault)
    assert read(monthly()).summary["doubts"] == []


def test_adjacent_spikes_below_a_real_storm_are_named(read):
    speeds = [*SPEEDS[:10], 24, 25, *SPEEDS[12:30], *range(9, 27, 2), *range(26, 8, -2)]
    doubts = read(hourly("t,v", "%F %R", speeds)).summary["doubts"]
    assert [(doubt["reason"], doubt["lines"]) for doubt in doubts] == [("spike", [13]), ("spike", [12])]


@pytest.mark.parametrize("code", [99.0, 999.9, -99, 88.8])
def test_a_column_that_is_all_one_code_is_refused(read, code):
    with pytest.raises(Refusal, match=f"is a code for a gap or is no wind, such as {code:g}"):
        read(hourly("t,v", "%F %R", [code] * 48))


def test_codes_in_a_record_are_left_out_however_many(read):
    u = [-99.9 if n % 25 == 0 else 99.99 if n % 25 == 1 else 12 + n % 2 for n in range(1000)]
    record = read("u\n" + "\n".join(map(str, u)), "columns: {u: u}, rate: 1", "records")
    assert record.counts == {"codes": 80} and record.summary["means"]["u"] == pytest.approx(12.5)
    assert "99.99 (lines: 3, 28," in record.said
    hidden = read("u\n" + "50\n3\n4\n3\n4\n" * 100, "columns: {u: u}, rate: 1", "records")
    assert hidden.counts == {"doubtful": 100} and "doubtful_far" in hidden.codes


def test_maxima_and_means_that_suggest_another_unit(read):
    assert "low_maxima" in read(monthly(), "column: v, unit: km/h").codes
    assert "suspect_mean" in read(STATIONS / "tenths-no-scale" / "data.csv", "column: FH, unit: m/s").codes


# Units

KN, MPH = 1852 / 3600, 0.44704


@pytest.mark.parametrize(
    ("unit", "size"),
    [
        *(
            (text, 0.1)
            for text in ("0.1m/s", "1/10 m/s", "decimi di m/s", "dm/s", "10^-1 m s-1", "m/s in tenths")
        ),
        *((text, 1) for text in ("m s**-1", "m/sek", "m.s-1")),
        *((text, 1 / 3.6) for text in ("Km/ora", "km h**-1", "km/Std")),
        ("tenths of knots", KN / 10),
        ("Knoten", KN),
        ("m.p.h.", MPH),
        ("0.01 m/s", 0.01),
    ],
)
def test_the_unit_in_a_heading_is_read_and_cannot_be_contradicted(read, unit, size):
    for text in (hourly(f"t,v ({unit})"), hourly(f"t,v\n,{unit}"), hourly(f"v = wind speed ({unit})\nt,v")):
        assert read(text, "column: v").climate["mean"] == pytest.approx(size * np.mean(SPEEDS))
    with pytest.raises(Refusal, match="not in ft/s"):
        read(hourly(f"t,v [{unit}]"), "column: v, unit: ft/s")


@pytest.mark.parametrize(
    "heading",
    [
        "v (m/s x 10)",
        "v (m/s*10)",
        "v (m/s/10)",
        "v (10 m/s)",
        "v (x10)",
        "v_x10",
        "v (0.1)",
        "v (10E-1 m/s)",
        "v_01ms",
    ],
)
def test_a_scale_that_is_not_clear_must_be_given(read, heading):
    for unit in ("", ", unit: m/s"):
        with pytest.raises(Refusal, match=r"a scale for .* is not clear; give it with the unit"):
            read(hourly(f"t,{heading}"), f"column: 2{unit}")
    given = read(hourly(f"t,{heading}"), "column: 2, unit: 1/10 m/s")
    assert given.climate["mean"] == pytest.approx(np.mean(SPEEDS) / 10)


@pytest.mark.parametrize(
    "heading", ["v (m/s at 10 m)", "v (10 min m/s)", "WS_10_ms", "v 0.1 m (m/s)", "Ux10 [m/s]"]
)
def test_a_height_or_an_averaging_time_is_no_scale(read, heading):
    assert read(hourly(f"t,{heading}"), "column: 2").climate["mean"] == pytest.approx(np.mean(SPEEDS))


def test_a_unit_that_cannot_be_read_is_never_ignored(read):
    assert "gives “leghe/ora” as the unit" in read(hourly("t,v (leghe/ora)")).said
    assert "name the unit kn" in read(hourly("All in knots\nt,v")).said
    with pytest.raises(Refusal, match='gives "Bft" as the unit'):
        read(hourly("t,v (Bft)"))


# Directions

ROUND = [n * 7.5 for n in range(48)]


@pytest.mark.parametrize(
    ("heading", "found"),
    [
        *(
            (name, True)
            for name in ("DD", "WDIR", "drct", "WDF5", "Windrichtung", "dirección (°)", "dir_10min")
        ),
        *(
            (name, False)
            for name in ("direct", "diretta", "dir (W/m2)", "wave_direction", "DirMin", "dir_qc")
        ),
    ],
)
def test_which_headings_are_directions(read, heading, found):
    assert bool(read(hourly(f"t,v,{heading}", "%F %R", SPEEDS, ROUND)).climate["rose"]) == found


def test_directions_that_are_not_degrees_need_their_unit(read):
    tens = [n % 36 + 1 for n in range(48)]
    expected = read(hourly("t,v,dir", "%F %R", SPEEDS, [10 * n for n in tens])).petals
    unstated = read(hourly("t,v,dir", "%F %R", SPEEDS, tens))
    assert unstated.climate["rose"] is None and "from 1 to 36" in unstated.said
    keys = "column: v, unit: m/s, direction_unit: tens"
    assert read(hourly("t,v,dir", "%F %R", SPEEDS, tens), keys).petals == expected
    for unit, size in (("tens of degrees", 1), ("10 deg", 1), ("rad", math.radians(9.99))):
        assert read(hourly(f"t,v,dir ({unit})", "%F %R", SPEEDS, [size * n for n in tens])).petals == expected
    with pytest.raises(Refusal, match="name a column of directions"):
        read(hourly("t,v,x (W/m2)", "%F %R", SPEEDS, ROUND), "column: v, unit: m/s, direction: x")


@pytest.mark.parametrize(
    ("points", "petals"),
    [
        (range(0, 360, 45), [6] * 8),
        ([int(22.5 * n + 0.5) for n in range(16)], [3] * 16),
        ([round(22.5 * n, -1) for n in range(16)], [3] * 16),
        (range(0, 360, 30), [4] * 12),
        (range(0, 360, 15), [4] * 12),
        (["N", "NE", "E", "SE", "S", "SO", "O", "NO"], [6] * 8),
        (["N", "NO", "O", "VRB"], [12, *[0] * 11]),
        (["N", "NO", "O", "W"], [12, 12, 12, 0, 0, 0, 12, 0]),
    ],
)
def test_a_rose_has_the_sectors_that_suit_its_directions(read, points, petals):
    station = read(hourly("t,v,dir", "%F %R", SPEEDS, [*points] * (48 // len(points))))
    assert station.petals == petals


# Times


@pytest.mark.parametrize(
    ("heading", "stamp"),
    [
        ("t,v", "%Y-%m-%d %H%M"),
        ("t,v", "%Y%m%d_%H%M%S"),
        ("t,v", "%Y%m%d %H:%M"),
        ("MESS_DATUM,v", "%Y%m%d%H"),
        ("fecha,hora,v", "%d/%m/%Y,%Hh%M"),
        ("Datum,Uhrzeit,v", "%d.%m.%Y,%H%M%S"),
        ("YYYYMMDD,HH,v", "%Y%m%d,%H"),
        ("date,hour,minute,v", "%Y-%m-%d,%H,%M"),
        ("Year,Julian day,HHMM,v", "%Y,%j,%H%M"),
        ("year,doy,hhmm,sec,v", "%Y,%j,%H%M,0"),
        ("Tag,Monat,Jahr,Stunde,v", "%d,%m,%Y,%H"),
        ("year,month,day,hour,v", "%Y.0,%b,%d.0,%H.0"),
    ],
)
def test_other_stamps_and_clocks(read, heading, stamp):
    station = read(hourly(heading, stamp))
    assert (station.summary["start"], station.summary["end"]) == ("2021-03-13 00:00", "2021-03-14 23:00")
    assert station.counts == {}


def test_a_clock_that_has_lost_its_leading_zeros(read):
    rows = "".join(f"2021-03-13,{100 * (n // 6) + 10 * (n % 6)},{v}\n" for n, v in enumerate(SPEEDS))
    station = read("date,time,v\n" + rows)
    assert (station.summary["step"], station.summary["end"]) == (600, "2021-03-13 07:50")


def test_decimal_half_hours_are_not_read_as_minutes(read):
    with pytest.raises(Refusal, match=r'"0\.50" is not a time of day'):
        read("date,hour,v\n" + "".join(f"2021-03-13,{n / 2:.2f},{v}\n" for n, v in enumerate(SPEEDS)))


def test_one_month_of_a_table_of_months_is_no_annual_maximum(read):
    assert "one_month" in read("anno,gen,feb\n2001,20,25\n2002,21,24\n", "column: gen, unit: m/s").codes


def test_a_clock_that_is_not_found_is_asked_for(read):
    with pytest.raises(Refusal, match=r"rows repeat a time with another speed.*under time"):
        read(hourly("date,klo,v", "%F,%H%M"))
    assert read(hourly("date,klo,v", "%F,%H%M"), "column: v, unit: m/s, time: [date, klo]").counts == {}


def test_summer_time_moves_no_row_out_of_its_year(read):
    rows = ["2020-07-01T12:00+02:00,5", "2021-01-01T00:00+01:00,9", "2021-01-02T00:00+01:00,3"]
    rows += ["2020-12-31T23:00+01:00,7"]
    assert read("\n".join(["t,v", *rows])).values("extremes.maximum") == [7, 9]


@pytest.mark.parametrize(
    ("heading", "stamp"),
    [
        ("mese,v", "%Y-%m"),
        ("date,v", "%m/%Y"),
        ("month,v", "%b %Y"),
        ("YYYYMM,v", "%Y%m"),
        ("year,month,v", "%Y,%B"),
    ],
)
def test_monthly_maxima(read, heading, stamp):
    station = read(monthly(stamp=stamp, heading=heading))
    assert station.values("extremes.maximum") == read(monthly()).values("extremes.maximum")
    assert station.values("extremes.coverage") == [1] * 20


@pytest.mark.parametrize("blank_rows", [False, True])
def test_a_step_that_changes_within_a_year(read, blank_rows):
    times = np.arange("2001", "2005", dtype="datetime64[h]")
    reported = (times >= np.datetime64("2002-07")) | (np.arange(len(times)) % 3 == 0)
    lost = (times >= np.datetime64("2004")) & (np.random.default_rng(1).random(len(times)) < 0.5)
    cells = np.where(reported & ~lost, (3 + np.arange(len(times)) % 5).astype(str), "")
    rows = [f"{time}:00,{cell}" for time, cell in zip(times, cells, strict=True) if cell or blank_rows]
    station = read("\n".join(["t,v", *rows]))
    assert station.values("extremes.coverage") == pytest.approx([1, 1, 1, 0.5], abs=0.02)
    assert "the time step changes in 2003." in station.said


def test_gusts_recorded_only_when_they_occur(read):
    keys = "column: GUST, unit: kn, gaps: [999.9], min_coverage: 0"
    station = read(STATIONS / "gust-only-when-reported" / "data.csv", keys)
    assert station.values("extremes.N") == [12] and "coverage_unchecked" in station.codes
    events = "t,v\n" + "".join(f"{2000 + n // 3}-0{1 + n % 3 * 4}-15,{20 + n % 7}\n" for n in range(36))
    with pytest.raises(Refusal, match="give min_coverage: 0"):
        read(events)
    assert read(events, "column: v, unit: m/s, min_coverage: 0").values("extremes.N") == [12]


# Layouts


def test_one_sensor_among_several(read):
    rows = [
        f"{s},{t:%F %R},{v},{u}"
        for t, w in zip(HOURS, SPEEDS, strict=True)
        for s, v, u in ((7, w, "kn"), (8, 90, "°"))
    ]
    text = "\n".join(["sensor,t,v,unit", *rows])
    with pytest.raises(Refusal, match="pick one sensor's rows with select"):
        read(text, "column: v")
    station = read(text, "column: v, select: {column: sensor, equals: 7}")
    assert station.counts == {"unselected": 48}
    assert station.climate["mean"] == pytest.approx(KN * np.mean(SPEEDS))
    with pytest.raises(Refusal, match="give one of 7, 8"):
        read(text, "column: v, select: {column: sensor, equals: 9}")


@pytest.mark.parametrize("notes", ["Media,6.5", '\n"Fonte: ARPA, 2021', "1) stimato\nEstratto il,02-04-2021"])
def test_notes_under_the_data(read, notes):
    station = read(hourly() + notes)
    assert station.climate["count"] == 48 and station.counts["note"] == len(notes.strip().splitlines())


@pytest.mark.parametrize("last", ["2021-03-15 00", "2021-03-15 00:00,calm", "about noon,30"])
def test_a_damaged_last_row_is_no_note(read, last):
    with pytest.raises(Refusal, match=r"a\.csv:50:"):
        read(hourly() + last)


def test_settings_that_use_the_columns_name_are_not_its_heading(read):
    assert read("Channel,v\n" + "Setting,value\n" * 700 + hourly()).counts == {"title": 701}
    with pytest.raises(Refusal, match="the columns are t, v"):
        read("Setting,its,value\n" * 700 + hourly(), "column: gust")
    with pytest.raises(Refusal, match="within the first 5000 lines"):
        read("Setting,none\n" * 5100 + hourly())


def test_columns_by_number(read):
    station = read(hourly("Station 12", "%Y,%m,%d,%H"), "column: 5, time: [1, 2, 3, 4], unit: m/s")
    assert (station.climate["mean"], station.counts) == (pytest.approx(np.mean(SPEEDS)), {"title": 1})
    heights = read(hourly("t,2,10", "%F %R", [1] * 48, SPEEDS), "column: 10, unit: m/s")
    assert heights.climate["mean"] == pytest.approx(np.mean(SPEEDS))
    with pytest.raises(Refusal, match="a comma may be decimal"):
        read("1990,26,7\n1991,24,3\n", "column: 2, unit: m/s")


def test_the_table_in_an_archive(read):
    metadata = "id,name,unit\n1,v,m/s\n2,d,deg\n"
    assert read(zipped(about=metadata, data=hourly())).summary["found"]["member"] == "data.txt"
    with pytest.raises(Refusal, match=r"name one of a\.txt, b\.txt under sheet"):
        read(zipped(a=hourly(), b=monthly()))
    assert read(zipped(a=hourly(), b=monthly()), "column: v, unit: m/s, sheet: b.txt").summary["rows"] == 240


def test_what_was_skipped_and_doubted_is_on_the_sheet(read):
    tables = read("Title\n" + monthly({30: 99.9, 40: 61}) + "\nEnd of data").chapter.body
    rows = [[plain_text(cell.text) for cell in row] for block in tables for row in getattr(block, "rows", ())]
    assert ["Righe di testo sotto la tabella", "1", "243", "esclusi"] in rows
    assert ["Probabile codice", "99,9", "1", "31", "esclusi"] in rows
    assert ["Molto superiore al resto", "61,0", "1", "41", "mantenuti"] in rows


# Public files, unchanged. The values were computed from them apart from this program.


def test_pvgis_with_its_notes_and_the_unit_that_they_give(read, shared_data):
    station = read(shared_data / "stations" / "pvgis_tmy.csv", "column: WS10m")
    assert (station.climate["count"], max(station.values("extremes.maximum"))) == (8760, 7.52)
    assert station.climate["mean"] == pytest.approx(1.20945, abs=5e-6)


def test_an_nrg_logger_under_its_settings(read, shared_data):
    station = read(shared_data / "stations" / "nrg_symphonie.txt", "column: Ch2_Anem_85.00m_S_Avg_m/s")
    assert (station.counts["stuck"], station.climate["mean"]) == (370, pytest.approx(0.139))


def test_an_ndbc_buoy(read, shared_data):
    station = read(shared_data / "stations" / "ndbc_46097.txt", "column: WSPD")
    assert (station.climate["count"], station.climate["mean"]) == (4464, pytest.approx(3.63163, abs=5e-6))
    assert (station.summary["step"], station.summary["found"]["directions"]) == (600, ["WDIR"])
    with pytest.raises(Refusal, match="is a code for a gap or is no wind, such as 99"):
        read(shared_data / "stations" / "ndbc_46097.txt", "column: GST")


def test_ghcn_in_tenths(read, shared_data):
    station = read(shared_data / "stations" / "ghcn_gainesville.csv", "column: WSF5, unit: 0.1 m/s")
    assert (station.climate["count"], max(station.values("extremes.maximum"))) == (9400, pytest.approx(28.6))


def test_a_dwd_archive(read, shared_data):
    station = read(shared_data / "stations" / "dwd_hourly.zip", "column: F, unit: m/s")
    assert station.summary["found"]["member"].startswith("produkt_ff") and station.climate["rose"]
    assert (station.summary["start"], station.summary["step"]) == ("2018-09-15 00:00", HOUR)


def test_an_ameriflux_record_without_headings(read, shared_data):
    file = shared_data / "records" / "ameriflux_G1041200.RAW"
    record = read(file, "columns: {u: 2, v: 3, w: 1}, rate: 10", "records")
    assert record.values("record.mean_speed") == pytest.approx([2.3949], abs=5e-5)
    assert record.values("record.I_u") == pytest.approx([0.51144], abs=5e-6)


# Other countries' and loggers' spellings

MAXIMA = "anno;v\n" + "".join(f"{2000 + n};2{n},5\n" for n in range(5))


@pytest.mark.parametrize(
    ("heading", "unit"),
    [("WindSpeedMPH", "mph"), ("windspeedKmph", "km/h"), ("GustKts", "kn"), ("v_dms", "0.1 m/s")],
)
def test_a_unit_that_ends_a_word(read, heading, unit):
    assert read(hourly(f"t,{heading}"), f"column: {heading}").summary["found"]["unit"] == unit
    with pytest.raises(Refusal, match=f"in {unit}, not in m/s"):
        read(hourly(f"t,{heading}"), f"column: {heading}, unit: m/s")


@pytest.mark.parametrize(
    ("heading", "stamp", "keys"),
    [
        ("Datum,Zeit,v", "%d.%m.%Y,%H:%M Uhr", ""),
        ("JJJJ,MM,TT,SS,v", "%Y,%m,%d,%H", ""),
        ("Year,Day,Time,v", "%Y,%j,%H%M", ""),
        ("t,v", "%d/%m/%Y ore %H.%M", ""),
        ("t,v", "%d/%m/%Y - %H:%M", ""),
        ("t,v", "%d%b%Y:%H:%M", ""),
        ("t,v", '"%a, %d %b %Y %H:%M:%S GMT"', ""),
        ("t,v", "%Y-%m-%d %H:%M CET", ""),
        ("Monat,Tag,Stunde,v", "%m,%d,%H", ", year: 2021"),
        ("t,v", "%d/%m %H:%M", ", year: 2021, time: t"),
    ],
)
def test_dates_and_clocks(read, heading, stamp, keys):
    summary = read(hourly(heading, stamp), f"column: v, unit: m/s{keys}").summary
    assert (summary["start"], summary["end"], summary["step"]) == (
        "2021-03-13 00:00",
        "2021-03-14 23:00",
        HOUR,
    )


def test_zones_and_halves_of_the_day():
    clocks = times_of_day(["1:30 p. m.", "13:30 pst", "13:30 (utc+1)", "13:30 +0200 cest", "13:30-03:30"])
    assert {clock.since_midnight / SECOND / HOUR for clock in clocks} == {13.5}
    assert [clock.zone / SECOND / HOUR for clock in clocks] == [0, -8, 1, 2, -3.5]


def test_dates_that_stay_in_doubt_are_refused(read):
    with pytest.raises(Refusal, match="another year; leave this key out"):
        read(hourly(), "column: v, unit: m/s, year: 2020")
    with pytest.raises(Refusal, match="the month is missing"):
        read(hourly("Year,Day,Time,v", "%Y,%d,%H%M"))


def test_direct_radiation_in_german_is_no_direction(read):
    assert (
        read(hourly("t,v,Direktstrahlung", "%Y-%m-%d %H:%M", SPEEDS, range(0, 336, 7))).climate["rose"]
        is None
    )


@pytest.mark.parametrize(
    "points",
    [
        "Nord Nord-Est Est Sud-Est Sud Sud-Ovest Ovest Nord-Ovest",
        "North NE East SE South SW West NW",
        "Nord Nordost Ost Südost Süd Südwest West Nordwest",
        "Norte Noreste Este Sureste Sur Suroeste Oeste Noroeste",
        "Tramontana Grecale Levante Scirocco Ostro Libeccio Ponente Maestrale",
    ],
)
def test_points_of_the_compass_in_words(read, points):
    petals = [1, 2, 3, 4, 5, 6, 7, 20]
    cells = [point for point, count in zip(points.split(), petals, strict=True) for _ in range(count)]
    assert read(hourly("t,v,dir", "%Y-%m-%d %H:%M", SPEEDS, cells)).petals == petals


def test_signed_directions_do_not_give_half_a_rose(read):
    table = hourly("t,v,dir", "%Y-%m-%d %H:%M", SPEEDS, [*range(-180, 180, 30)] * 4)
    assert "direction_unit" in read(table).codes
    assert read(table, "column: v, unit: m/s, direction_unit: degrees").petals == [4] * 12


@pytest.mark.parametrize("hourly_year", [2022, None])
def test_years_of_three_readings_a_day_are_complete(read, hourly_year):
    times = (datetime.datetime(2021, 1, 1) + datetime.timedelta(hours=n) for n in range(2 * 8760))
    kept = [time for time in times if time.year == hourly_year or time.hour in (8, 14, 19)]
    station = read("t,v\n" + "".join(f"{time},{5 + n % 7}\n" for n, time in enumerate(kept)))
    assert station.values("extremes.coverage") == [1, 1]
    assert ("step_changes" in station.codes) == bool(hourly_year)


@pytest.mark.parametrize(("labels", "warned"), [("AB" * 24, True), ("A" * 24 + "B" * 24, False)])
def test_stations_that_report_at_different_times(read, labels, warned):
    assert ("mixed_sensors" in read(hourly("t,station,v", "%Y-%m-%d %H:%M", labels, SPEEDS)).codes) == warned


def test_the_rows_that_are_not_selected_may_hold_words(read):
    table = hourly("t,what,v", "%Y-%m-%d %H:%M", ["gust", "sky"] * 24, [7, "rain", 9, "fog"] * 12)
    station = read(table, "column: v, unit: m/s, select: {column: what, equals: gust}")
    assert (station.values("extremes.mean"), station.counts["unselected"]) == ([8], 24)


@pytest.mark.parametrize(
    ("above", "below"),
    [
        ("", "2000-2004;22,5\n"),
        ("", "Promedio;22,5\nDesv. típica;1,6\n"),
        ("", "\nLegenda\n1;valido\n2;sospetto\n"),
        ("Sensor;v\nHöhe;10\n\n", ""),
    ],
)
def test_settings_totals_and_legends(read, above, below):
    assert read(above + MAXIMA + below).values("extremes.maximum") == [20.5, 21.5, 22.5, 23.5, 24.5]


def test_an_impossible_maximum_is_quoted_as_the_file_has_it(read):
    with pytest.raises(Refusal, match="999 km/h cannot be"):
        read(MAXIMA + "2005;999\n", "column: v, unit: km/h")
