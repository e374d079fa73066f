"""The outlines of the wind zones, which ``scripts/build_zone_map.py`` writes. They are for drawing only."""

import json
from functools import cache
from pathlib import Path

OUTLINES = Path(__file__).with_name("zone_map.json")


@cache
def zone_outlines() -> dict[int, list[list[tuple[float, float]]]]:
    """Each zone's closed rings, as points of longitude and latitude in degrees."""
    zones = json.loads(OUTLINES.read_bytes())
    return {int(zone): [[(x, y) for x, y in ring] for ring in rings] for zone, rings in zones.items()}
