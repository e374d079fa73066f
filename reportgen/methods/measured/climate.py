"""The everyday wind of a series: the distribution of its speeds, and its rose."""

import numpy as np

from reportgen.methods.measured import rules
from reportgen.methods.measured.arrays import Floats
from reportgen.methods.measured.summaries import Climate, Rose


def climate(speeds: Floats, directions: Floats | None, resolution: float) -> Climate | None:
    """The everyday statistics of a series, or None if it is all calms."""
    from reportgen.methods.measured import fitting  # Here, so that a record does not import scipy.optimize.

    blowing = speeds > 0
    if not blowing.any():
        return None
    values, counts = np.unique(speeds[blowing], return_counts=True)
    # A whole number of the file's units, or speeds in whole km/h would fill the bins unevenly.
    width = resolution * max(1, round((1 if values[-1] <= 50 else 2) / resolution))
    histogram = np.bincount(np.floor(values / width + 1e-9).astype(int), weights=counts)
    return Climate(
        count=len(speeds),
        calms=len(speeds) - int(counts.sum()),
        mean=float(speeds.mean()),
        rms=float(np.sqrt(np.average(values**2, weights=counts))),
        weibull=fitting.weibull(values, counts.astype(float)),
        bin_width=width,
        histogram=histogram.astype(int).tolist(),
        rose=None if directions is None else rose(speeds[blowing], directions[blowing]),
    )


def rose(speeds: Floats, directions: Floats) -> Rose | None:
    """The counts by speed and sector, or None if no direction is valid."""
    known = (directions >= 0) & (directions <= 360)
    if not known.any():
        return None
    classes = [0.0, 2.0, 5.0, 10.0, 15.0]
    sectors, bearings = _sectors(directions[known])
    sector = np.floor(bearings * sectors / 360 + 0.5).astype(int) % sectors
    row = np.searchsorted(classes, speeds[known] + 1e-9) - 1
    counts = np.bincount(row * sectors + sector, minlength=len(classes) * sectors)
    return Rose(classes, counts.reshape(len(classes), -1).tolist(), int((~known).sum()))


def _sectors(directions: Floats) -> tuple[int, Floats]:
    """How many sectors suit these directions, and the directions without the rounding of compass points.

    Twelve sectors would give some petals two points of the compass and others one.
    """
    sample = directions[:: 1 + len(directions) // 10_000] % 360
    distinct = np.unique(sample)
    for points in (8, 16, 32):
        width = 360 / points
        nearest, off = np.rint(sample / width), np.abs((sample + width / 2) % width - width / 2)
        # Points are also written to the nearest ten degrees, which shows only when most of them occur.
        in_tens = points < 32 and 0.75 * points < len(distinct) == len(np.unique(nearest)) and off.max() <= 5
        on_points = off < 1
        between = np.abs(sample % width - width / 2) < 1
        finer = points < 32 and between.mean() > 0.05 * on_points.mean()
        if in_tens or (on_points.mean() >= 0.4 and not finer and (nearest[on_points] * width % 90).any()):
            return min(points, 16), np.rint(directions / width) * width
    return rules.SECTORS, directions
