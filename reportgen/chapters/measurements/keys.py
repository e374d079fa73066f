"""The `measurements` section: files of measured wind, and what is known of their sensors."""

import math
from typing import Annotated, Any

from reportgen.chapters.common.keys import COORDINATE
from reportgen.chapters.project import Project
from reportgen.errors import joined, say
from reportgen.methods.classical.averaging import DURST_HEIGHT, DURST_TIMES, SIMIU_ROUGHNESS
from reportgen.methods.classical.terrain import OPEN_TERRAIN
from reportgen.methods.measured import rules
from reportgen.reader.fields import (
    Choice,
    File,
    Flag,
    Given,
    Integer,
    Name,
    Number,
    Numbers,
    Part,
    Parts,
    Problems,
    Range,
    Section,
    Several,
    Text,
    Words,
    rule,
    units,
)
from reportgen.reader.kind import Json, Reading
from reportgen.reader.nodes import Node, Scalar

MOST_FILES = 20
_SIZES = {names.split("|")[0]: float(size) for names, size in units.SPEED.units.items()} | {"cm/s": 0.01}
UNIT_SIZES = _SIZES | {
    f"{scale} {unit}": scale * size for unit, size in _SIZES.items() for scale in (0.1, 0.01, 0.001)
}
"""In m/s, every unit that a file or a project may state."""
_SPELLINGS = {names.split("|")[0]: names.split("|") for names in units.SPEED.units}
_TENTHS = ("0.1", "0,1", "1/10", "tenths of", "decimi di")
_UNITS = {
    **_SPELLINGS,
    "cm/s": ["0.01 m/s", "0,01 m/s"],
    **{
        f"0.1 {unit}": [f"{tenth} {spelling}" for tenth in _TENTHS for spelling in _SPELLINGS[unit]]
        for unit in ("m/s", "km/h", "kn", "mph")
    },
}
_UNITS["0.1 m/s"].append("dm/s")
DIRECTION_SIZES = {"degrees": 1.0, "tens": 10.0, "tenths": 0.1, "radians": math.degrees(1)}
_DIRECTION_UNITS = {
    "degrees": ("deg", "°", "gradi"),
    "tens": ("tens of degrees", "10 deg", "decine", "decine di gradi"),
    "tenths": ("tenths of degrees", "0.1 deg", "decimi", "decimi di grado"),
    "radians": ("rad", "radianti"),
}
_DATE_ORDERS = {"day_first": ("dmy", "gma"), "month_first": ("mdy",)}
_DURST_ROUGHNESS = Range(0.01, OPEN_TERRAIN[1])
"""Open terrain, and ground a little smoother, which draws a warning since stored projects may have it."""


class GapCodes(Numbers):
    """A list of numbers, which may also hold words without digits, such as M."""

    def __init__(self, doc: str) -> None:
        super().__init__(units.PURE, Range(-1e9, 1e9), doc, limit=20)

    def _read_item(self, item: Node, reading: Reading) -> list[Any]:
        if isinstance(item, Scalar) and not any(map(str.isdigit, item.text)):
            return [Words(self.doc).read(item, Given, reading)]
        return super()._read_item(item, reading)

    def _item_forms(self) -> list[Json]:
        return [*super()._item_forms(), {"type": "string"}]

    def takes(self, target: Any) -> str:
        """Say that numbers and words may be listed."""
        return say("a list of up to {limit} numbers or words, as [99.9, M]", limit=self.limit)


class RowSelection(Section):
    """The rows of one sensor or station, in a table that mixes several."""

    column: Annotated[Given[str], Words("Heading of the column that tells the sensors apart")]
    equals: Annotated[Given[str], Words("What that column holds in the rows to read")]


class MeasuredFile(Section):
    """What every table of measurements has."""

    name: Annotated[str, Name("Name on the sheet")]
    file: Annotated[Given[str], File("The table: CSV, TSV, TOA5, columns between blanks, .gz, .zip or .xlsx")]
    source: Annotated[str | None, Text("Where the data come from, and their credit; the sheet prints it")] = (
        None
    )
    synthetic: Annotated[Given[bool], Flag("The data are simulated, and the sheet must say so")] = Given(
        False
    )
    sheet: Annotated[
        Given[str] | None, Words("The worksheet, or the file in a .zip, where several could be the table")
    ] = None
    unit: Annotated[
        Given[str] | None,
        Choice(_UNITS, "Unit of the speeds. By default the file's own; for a record without one, m/s"),
    ] = None
    time: Annotated[
        tuple[Given[str], ...],
        Several(Words("Heading of the time or year, or [date, clock], or none. Found by default"), limit=6),
    ] = ()
    date_order: Annotated[
        Given[str] | None, Choice(_DATE_ORDERS, "How to read 01/02/2024, where no date in the file shows it")
    ] = None
    year: Annotated[
        Given[int] | None, Integer(Range(1800, 2200), "The year, where the file's dates have none")
    ] = None
    gaps: Annotated[
        tuple[Given[float | str], ...], GapCodes("Codes for a missing value, besides -999 and -9999")
    ] = ()
    select: Annotated[
        RowSelection | None, Part("The rows to read, where the table mixes several sensors")
    ] = None


class Extremes(MeasuredFile):
    """Annual maxima, or a long series that is reduced to them."""

    column: Annotated[Given[str], Words("Heading of the speeds, or the number of their column")]
    direction: Annotated[Given[str] | None, Words("Heading of the directions, or none. Found by default")] = (
        None
    )
    direction_unit: Annotated[
        Given[str] | None,
        Choice(
            _DIRECTION_UNITS,
            "Unit of the directions; tens and tenths are of degrees. By default the file's own",
        ),
    ] = None
    min_coverage: Annotated[
        Given[float],
        Number(
            units.RATIO,
            Range(0, 1),
            "A year with less of its values is left out. Give 0 for gusts recorded only when they occur",
        ),
    ] = Given(rules.COVERAGE)
    exclude_years: Annotated[
        tuple[Given[int], ...], Several(Integer(Range(1800, 2200), "Years to leave out"))
    ] = ()
    height: Annotated[
        Given[float] | None,
        Number(units.LENGTH, rules.SENSOR_HEIGHT, "Height of the sensor above the ground"),
    ] = None
    z0: Annotated[
        Given[float] | None, Number(units.LENGTH, rules.ROUGHNESS, "Roughness length around the sensor")
    ] = None
    averaging_time: Annotated[
        Given[float] | None,
        Number(units.TIME, rules.AVERAGING_TIME, "Time over which each speed is averaged"),
    ] = None
    averaging_method: Annotated[
        Given[str],
        Choice(("simiu", "durst"), "Conversion to ten minutes. Durst's is for 10 m in open terrain only"),
    ] = Given("simiu")
    return_periods: Annotated[
        tuple[Given[float], ...],
        Numbers(units.YEARS, rules.RETURN_PERIOD, "Return periods. 50 years is always worked", limit=12),
    ] = (Given(10.0), Given(50.0), Given(100.0))
    confidence: Annotated[
        Given[float], Number(units.RATIO, Range(0.5, 0.99), "Level of the confidence intervals")
    ] = Given(rules.CONFIDENCE)

    @rule
    def sensor_above_the_obstacles(self) -> Problems:
        """The transfer to reference conditions needs the logarithmic law to hold at the sensor."""
        if self.height and self.z0 and self.height.value < rules.LOWEST_HEIGHT_RATIO * self.z0.value:
            yield self.problem(
                self.height,
                say(
                    "the logarithmic law does not hold so near the ground; the sensor must be at least "
                    "{lowest_height_ratio} times z0 high, or leave z0 out to fit the data as they are",
                    lowest_height_ratio=rules.LOWEST_HEIGHT_RATIO,
                ),
            )

    @rule
    def averaging_within_its_method(self) -> Problems:
        """The conversion to ten minutes must have a value for this sensor."""
        time, height, z0 = self.averaging_time, self.height, self.z0
        if not (time and height and z0) or time.value == rules.REFERENCE_AVERAGING:
            return
        if self.averaging_method.value == "simiu":
            if z0.value not in SIMIU_ROUGHNESS:
                allowed = SIMIU_ROUGHNESS.describe("m")
                yield self.problem(
                    z0,
                    say(
                        "Simiu's conversion to ten minutes has no value here; give {allowed}", allowed=allowed
                    ),
                )
        elif height.value != DURST_HEIGHT or z0.value not in _DURST_ROUGHNESS:
            yield self.problem(
                self.averaging_method,
                say(
                    "Durst's ratios hold at 10 m in open terrain (z0 {range}); use simiu",
                    range=Range(*OPEN_TERRAIN).describe("m"),
                ),
            )
        elif time.value not in DURST_TIMES:
            yield self.problem(
                time, say("Durst's ratios have no value here; give {range}", range=DURST_TIMES.describe("s"))
            )

    def estimate_steps(self, project: Project) -> int:
        """The steps that any file gives. Its years are not known yet, and may be too few to fit."""
        return 5 + len(self.exclude_years)


class VelocityHeadings(Section):
    """The headings of the velocity components, in the instrument's right-handed axes."""

    u: Annotated[Given[str], Words("Heading of the first horizontal component, or of the speed alone")]
    v: Annotated[Given[str] | None, Words("Heading of the second horizontal component")] = None
    w: Annotated[Given[str] | None, Words("Heading of the vertical component")] = None

    @rule
    def both_horizontal_components(self) -> Problems:
        """The axes cannot be turned with w unless v is known too."""
        if self.w and not self.has("v"):
            yield self.missing("v")

    def given(self) -> dict[str, Given[str]]:
        """The headings that the project gives, by component."""
        return {name: heading for name in rules.COMPONENTS if (heading := getattr(self, name))}


class RecordFile(MeasuredFile):
    """A high-frequency record at one point."""

    columns: Annotated[
        VelocityHeadings, Part("The headings of the components, or the numbers of their columns")
    ]
    rate: Annotated[
        Given[float] | None, Number(units.FREQUENCY, rules.RATE, "Sampling rate. By default from the times")
    ] = None
    height: Annotated[
        Given[float] | None,
        Number(units.LENGTH, Range(0.1, 1000), "Height of the sensor; the models are compared there"),
    ] = None
    x: Annotated[Given[float], Number(units.LENGTH, COORDINATE, "Position along the mean wind")] = Given(0.0)
    y: Annotated[Given[float], Number(units.LENGTH, COORDINATE, "Position across the mean wind")] = Given(0.0)
    start: Annotated[
        Given[float] | None, Number(units.TIME, Range(0, 1e6), "Time to skip at the start of the file")
    ] = None
    duration: Annotated[
        Given[float] | None, Number(units.TIME, Range(1, 1e6), "Length to analyse. By default, to the end")
    ] = None
    gust_duration: Annotated[
        Given[float], Number(units.TIME, Range(0.01, 60), "Averaging time of the gust")
    ] = Given(rules.GUST_DURATION)

    def estimate_steps(self, project: Project) -> int:
        """The steps that any file gives. The gust and the scales may not be assessed."""
        return 13 + 4 * len(self.columns.given())


class RecordPair(Section):
    """Two simultaneous records."""

    name: Annotated[str, Name("Name of the pair on the sheet")]
    first: Annotated[Given[str], Words("Name of the first record")]
    second: Annotated[Given[str], Words("Name of the second record")]
    frequencies: Annotated[
        tuple[Given[float], ...],
        Numbers(units.FREQUENCY, Range(1e-4, 500), "Frequencies at which to tabulate", limit=50),
    ] = ()

    def estimate_steps(self, project: Project) -> int:
        """The steps that any two records give. They may resolve none of the frequencies."""
        return 3 + len(self.frequencies)


class Measurements(Section):
    """Measured wind."""

    extremes: Annotated[tuple[Extremes, ...], Parts("Annual maxima, or long series", limit=MOST_FILES)] = ()
    records: Annotated[tuple[RecordFile, ...], Parts("High-frequency records", limit=MOST_FILES)] = ()
    pairs: Annotated[tuple[RecordPair, ...], Parts("Pairs of simultaneous records", limit=MOST_FILES)] = ()

    @rule
    def not_empty(self) -> Problems:
        """The section needs at least one file."""
        if not self.extremes and not self.records:
            yield self.problem("", say("there is nothing to analyse; list files under extremes or records"))

    @rule
    def pairs_name_two_records(self) -> Problems:
        """A pair names two different records of this section."""
        names = [record.name for record in self.records]
        advice = say("give one of {names}", names=joined(names)) if names else say("list it under records")
        for pair in self.pairs:
            for end in (pair.first, pair.second):
                if end.value not in names:
                    yield pair.problem(end, say("no record has this name; {advice}", advice=advice))
            if pair.first.value == pair.second.value:
                yield pair.problem(pair.second, say("this is the first record again; name another"))
