"""One table for all the sites: a row for each, and a column for each result, headed by its step's id."""

from collections.abc import Sequence

from reportgen.chapters import Calculation
from reportgen.writers.csv_tables import csv_bytes

Figures = dict[str, str | float]

_PLACE = ("zone", "altitude [m]", "coast_distance [m]", "roughness_class", "exposure_category", "v_b [m/s]")
_FIRST, _LAST = ("name", "status", "municipality", *_PLACE), ("warnings", "digest", "mistakes")
_ADDED = ("vortex.y", "vortex.M")
"""The results that release 0.1.0 lacked for the same job. Scripts may count columns, so they stand last."""
_MOST_PRESSURES = 60
"""With more heights and cases than this, the table has only the pressures that `build` prints."""


def figures(job: Calculation) -> Figures:
    """One site's cells of the summary, by heading: its place, velocities, pressures and main results."""
    names = (heading.partition(" ")[0] for heading in _PLACE)
    steps = [job[name] for name in names if name in job.trace]
    heights = {height.value for height in job.project.heights}
    pressures = [step for step in job.find("q_p") if step.at.get("z") in heights]
    steps += [*job.find("v_r"), *(pressures if len(pressures) <= _MOST_PRESSURES else ()), *job.headline()]
    found: Figures = {f"{step.id} [{step.unit}]" if step.unit else step.id: step.value for step in steps}
    if "town" in job.trace:
        found["municipality"] = job["town"].value
    return found | {"warnings": len(job.warnings()), "digest": job.record["digest"]}


def table(sites: Sequence[tuple[str, Figures]]) -> bytes:
    """The summary as a CSV file, from each site's name and cells.

    A refused site keeps its row, so that it is missed, and an earlier report of it is not taken as new.
    """
    results = dict.fromkeys(key for _, found in sites for key in found if key not in (*_FIRST, *_LAST))
    added = [key for key in results if key.partition("[")[0] in _ADDED]
    headings = [*_FIRST, *(key for key in results if key not in added), *_LAST, *added]
    rows = (
        {"name": name, "status": "refused" if "mistakes" in found else "built", **found}
        for name, found in sites
    )
    return csv_bytes([headings, *([row.get(heading) for heading in headings] for row in rows)])
