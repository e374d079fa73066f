"""The site's three small drawings: the map of the zones, the exposure chart and the roughness sectors."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from reportgen.document import Sheet, Text
from reportgen.document.inline import Strong
from reportgen.document.shapes import INK, Circle, Drawing, Label, Line, Point, Shape, shortened
from reportgen.methods.cnr207 import exposure
from reportgen.methods.municipalities import Municipality
from reportgen.methods.municipalities.outlines import zone_outlines
from reportgen.methods.municipalities.zones import OTHER_ISLANDS
from reportgen.trace import Step

_HEIGHT = 46.0
_SIZE = 7.5
_WHITE, _PALE, _MARKED, _RULE = "#ffffff", "#f0f0f0", "#9fbddb", "#808080"

_WEST, _NORTH = 6.5, 47.2
_MM_PER_DEGREE = _HEIGHT / 11.9
_PARALLEL = math.cos(math.radians(42))
# Longitude and latitude of each zone's number. The one farther from the town is taken.
_NUMBERS: dict[int, tuple[Point, ...]] = {
    1: ((9.8, 45.62), (11.6, 46.1)),
    2: ((11.5, 44.5), (10.2, 44.66)),
    3: ((12.6, 42.7), (15.7, 40.85)),
    4: ((14.4, 37.5), (13.4, 37.65)),
    5: ((10.5, 40.0),),
    6: ((7.55, 40.0),),
    7: ((8.8, 43.6),),
    8: ((14.8, 45.65),),
    9: ((11.2, 37.0),),
}
# Liguria, the province of Trieste and the islands are too small to hold their numbers.
_LEADERS = (((8.8, 44.45), (8.8, 43.95)), ((13.9, 45.65), (14.45, 45.65)), ((11.55, 36.9), (11.9, 36.82)))
_SECTOR_FILLS = {"A": "#8c8c8c", "B": "#bdbdbd", "C": "#e6e6e6", "D": _WHITE}


def _on_map(longitude: float, latitude: float) -> Point:
    return (longitude - _WEST) * _PARALLEL * _MM_PER_DEGREE, (_NORTH - latitude) * _MM_PER_DEGREE


def zone_map(sheet: Sheet, zone: int, town: Municipality | None) -> Drawing:
    """Italy's zones, with the site's one shaded and its number ringed, and a dot at any town."""
    shapes: list[Shape] = []
    for number, rings in sorted(zone_outlines().items(), key=lambda item: item[0] == zone):
        stroke, fill = (INK, _MARKED) if number == zone else (_RULE, _PALE)
        # An islet is smaller than its own outline, so only a heavier pen can mark it.
        pen = 0.3 if number != zone else 1.1 if zone == OTHER_ISLANDS else 0.5
        shapes += [Line([_on_map(*point) for point in ring], stroke, pen, fill=fill) for ring in rings]
    shapes += [Line([_on_map(*start), _on_map(*end)], _RULE, 0.3) for start, end in _LEADERS]
    dot = _on_map(town.longitude, town.latitude) if town else None
    for number, places in _NUMBERS.items():
        at = max((_on_map(*place) for place in places), key=lambda at: math.dist(at, dot) if dot else 0)
        if number == zone:
            shapes.append(Circle(at, 1.75, pen=0.6, fill=_WHITE))
        shapes.append(Label(at, (Strong((str(number),)),) if number == zone else (str(number),), size=_SIZE))
    if dot:
        shapes.append(Circle(dot, 0.95, _WHITE, 0.6, INK))
    shapes += [
        Line(_box(30.0, 13.0, 3.0, 2.2), pen=0.5, fill=_MARKED),
        Label((34.0, 14.1), sheet.text("site.map.zone", zone=str(zone)), "start", _SIZE),
    ]
    if town:
        shapes += [
            Circle((31.5, 18.0), 0.8, None, fill=INK),
            Label((34.0, 18.0), shortened((town.name,), _SIZE, 18.0), "start", _SIZE),
        ]
    return Drawing(52.0, _HEIGHT, shapes)


def _box(left: float, top: float, width: float, height: float) -> list[Point]:
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


def _cell(box: tuple[float, float, float, float], text: Text, fill: str, size: float) -> Iterator[Shape]:
    left, top, width, height = box
    yield Line(_box(*box), _RULE, 0.3, fill=fill)
    if text:
        yield Label((left + width / 2, top + height / 2), text, size=size)


def exposure_chart(sheet: Sheet, zone: int, site_row: exposure.ChartRow, roughness_class: str) -> Drawing:
    """The zone's categories, by position from the sea inland and by class, with the site's cell marked."""
    rows = exposure.chart_of(zone)
    side, width, head, height, top = 12.0, min(61.0 / len(rows), 17.0), 4.6, 5.6, 10.0
    whole = side + width * len(rows)
    shapes: list[Shape] = [Label((whole / 2, top - 3), sheet.text("site.chart.title", zone=str(zone)))]
    for band in ("surface", "distance", "altitude"):
        by_position = sheet.messages.beside("site.chart", f"site.chart.{band}.")
        headings = [by_position.get(row.position, "") for row in rows]
        if not any(headings):
            continue
        if band != "surface":
            shapes += _cell((0, top, side, head), sheet.text(f"site.chart.{band}"), _PALE, 7.0)
        left = side
        for heading, alike in groupby(headings):
            span = width * len(list(alike))
            shapes += _cell((left, top, span, head), (heading,) if heading else (), _PALE, 7.0)
            left += span
        top += head
    marked: list[Shape] = []
    for name in exposure.CLASSES:
        shapes += _cell((0, top, side, height), sheet.text("site.chart.class", name=name), _PALE, 7.0)
        for index, row in enumerate(rows):
            box = (side + index * width, top, width, height)
            text: Text = (exposure.read_chart(row, name).replace("-", "–"),)
            if (row, name) == (site_row, roughness_class):
                marked += [*_cell(box, (Strong(text),), _MARKED, 8.0), Line(_box(*box), pen=1.2, closed=True)]
            else:
                shapes += _cell(box, text, _WHITE, 8.0)
        top += height
    return Drawing(whole, _HEIGHT, shapes + marked)


def sector_rose(sheet: Sheet, sectors: Sequence[Step], governing: str) -> Drawing:
    """The sectors around the site, darker where rougher, with those of the `governing` class outlined."""
    centre, radius = (18.0, 27.0), 13.5

    def at(azimuth: float, distance: float) -> Point:
        angle = math.radians(azimuth)
        return centre[0] + distance * math.sin(angle), centre[1] - distance * math.cos(angle)

    shapes: list[Shape] = [Label((centre[0], 7.0), sheet.text("site.sectors.title"))]
    for index, sector in sorted(enumerate(sectors), key=lambda item: item[1].value == governing):
        start, name = index * exposure.SECTOR, str(sector.value)
        wedge = [centre, *(at(start + exposure.SECTOR * part / 6, radius) for part in range(7))]
        stroke, pen, text = (INK, 1.0, Strong((name,))) if name == governing else (_RULE, 0.3, name)
        shapes += [
            Line(wedge, stroke, pen, fill=_SECTOR_FILLS[name]),
            Label(at(start + exposure.SECTOR / 2, 0.75 * radius), (text,), size=_SIZE),
        ]
    for index, point in enumerate(sheet.plain("site.sectors.compass").split()):
        shapes.append(Label(at(90 * index, radius + 2.6), (point,), size=_SIZE))
    return Drawing(36.0, _HEIGHT, shapes)
