"""The figures that a municipality proposed, as the sheet shows them."""

from collections.abc import Iterator

from reportgen.chapters.site.place import Place
from reportgen.document import Block, Sheet, Text
from reportgen.document.blocks import Paragraph
from reportgen.document.inline import joined
from reportgen.methods.municipalities import Municipality, NotFound, find, zones
from reportgen.methods.municipalities.table import ALTITUDE_MARGIN, COAST_MARGIN

_FIGURES = ("zone", "altitude", "coast_distance", "latitude")


def listed_town(place: Place) -> Municipality | None:
    """The site's town. None without one, or where a stored report names one that the table has lost."""
    try:
        return find(str(place["town"].value)) if "town" in place else None
    except NotFound:
        return None


def blocks(place: Place, sheet: Sheet) -> Iterator[Block]:
    """The town, each figure taken from it, and a note that they are those of its centre."""
    town = listed_town(place)
    proposed = [name for name in _FIGURES if name in place and place[name].kind == "lookup"]
    if town is None:
        yield from sheet.steps(place["town"], *(place[name] for name in proposed))
        return
    centre = sheet.text("town.centre", centre=town.centre) if town.centre else ()
    if sheet.short:
        if used := [place[name] for name in proposed if name != "latitude"]:
            what = joined((sheet.text(f"town.figure.{step.name}") for step in used), ", ")
            data = [step for step in (place["town"], *used) if step.name != "zone"]
            credit = ", ".join(sheet.cite(step.reference)[0] for step in data)
            key = "town.short" if data[1:] else "town.short.zone"
            yield Paragraph(sheet.text(key, what=what, town=place["town"], centre=centre), (credit,))
        return
    remarks = {
        "zone": _zone_remark(town, sheet),
        "altitude": sheet.text("town.altitude.model" if town.from_terrain_model else "town.altitude"),
        "coast_distance": _distance_remark(town, sheet),
        "latitude": sheet.text("town.latitude"),
    }
    yield sheet.step(place["town"], remark=sheet.text("town.found", region=town.region, code=town.code))
    for name in proposed:
        yield sheet.step(place[name], remark=remarks[name])
    if proposed:
        yield sheet.note(
            "town.note", town=place["town"], centre=centre, reach=_villages_remark(town, proposed, sheet)
        )


def _zone_remark(town: Municipality, sheet: Sheet) -> Text:
    offset = zones.east_of_dividing_line(town)
    if offset is None:
        return sheet.text("town.zone")
    distance = sheet.number(round(abs(offset) / 1000, 1), "km")
    return sheet.text("town.zone.east" if offset > 0 else "town.zone.west", distance=(distance,))


def _distance_remark(town: Municipality, sheet: Sheet) -> Text:
    text = sheet.text("town.distance", margin=COAST_MARGIN / 1000)
    if town.lagoon_distances:
        near, far = (metres / 1000 for metres in town.lagoon_distances)
        text += sheet.text("town.distance.lagoon", lagoon=town.lagoon, near=near, far=far)
    return text


def _villages_remark(town: Municipality, proposed: list[str], sheet: Sheet) -> Text:
    """How far the town's other villages are from its centre's figures: Ostia is part of Rome."""
    text: Text = ()
    low, high = town.inhabited_altitudes
    if "altitude" in proposed and max(town.altitude - low, high - town.altitude) > ALTITUDE_MARGIN:
        text += sheet.text("town.reach.altitude", low=low, high=high)
    if "coast_distance" in proposed and town.inhabited_distances:
        near, far = town.inhabited_distances
        if far - near > 2 * COAST_MARGIN and near < 45_000:
            text += sheet.text("town.reach.distance", near=near / 1000, far=far / 1000)
    return text
