"""The same formulas on NumPy arrays, for curves and matrices."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.errors import say
from reportgen.methods.esdu86010 import coherence, correlation, pairs, profiles, ranges, spectra
from reportgen.methods.gust_field.model import Floats, checked_array, checked_component, checked_points
from reportgen.trace import ArrayScope, OutOfRange, Range
from reportgen.trace.evaluation import evaluate_arrays


def separations(first: Floats, second: Floats) -> Iterator[tuple[str, NDArray[np.intp]]]:
    """The kinds of separation between two lists of points, each with the rows that are of that kind."""
    gaps = dict(zip(("dx", "dy", "dz"), (first - second).T, strict=True))
    for separation, condition in pairs.SEPARATIONS.items():
        if (rows := np.flatnonzero(evaluate_arrays(condition, gaps))).size:
            yield separation, rows


@dataclass(frozen=True)
class Wind:
    """The wind over a site, given as in the ``esdu`` section of a project file. SI units; degrees.

    Results are looked up by the names of the trace, as in ``wind.at([10, 50])["xLu"]``.
    """

    v10: float
    z0: float
    latitude: float | None = None
    xLu: float | None = None
    xLu_factor: float | None = None
    decay_w: float | None = None
    shortcut: bool = False

    def __post_init__(self) -> None:
        for name, allowed, unit in (
            ("v10", ranges.SPEED, "m/s"),
            ("z0", ranges.ROUGHNESS, "m"),
            ("latitude", ranges.LATITUDE, "degrees"),
            ("xLu", Range(0, open_low=True), "m"),
            ("xLu_factor", Range(0, open_low=True), ""),
            ("decay_w", ranges.DECAY, ""),
        ):
            if getattr(self, name) is not None:
                checked_array(name, getattr(self, name), allowed, unit)
        if self.latitude == 0:
            raise OutOfRange(ranges.EQUATOR)
        if self.shortcut and self.latitude is not None:
            raise OutOfRange(say("the shortcut takes no latitude; give one or the other"))
        if self.xLu is not None and self.xLu_factor is not None:
            raise OutOfRange(say("xLu leaves xLu_factor unused; give one or the other"))

    def scaled(self, factor: float) -> Self:
        """The same wind with all nine length scales multiplied."""
        if self.xLu is not None:
            return replace(self, xLu=self.xLu * factor)
        return replace(self, xLu_factor=(self.xLu_factor or 1) * factor)

    @cached_property
    def site(self) -> ArrayScope:
        """The boundary layer: f_c, u_star, h and Ro."""
        given = {"v10": self.v10, "z0": self.z0, "latitude": self.latitude, "xLu_given": self.xLu}
        given |= {"xLu_factor": self.xLu_factor, "shortcut": self.shortcut or None}
        site = ArrayScope({name: float(value) for name, value in given.items() if value is not None})
        profiles.boundary_layer(site)
        return site

    def at(self, z: ArrayLike) -> ArrayScope:
        """Mean speed, deviations, intensities and length scales at the heights z, in m."""
        heights = checked_array("z", z, ranges.HEIGHT, "m")
        for end in (heights.min(), heights.max()):
            if fault := ranges.height_fault(float(end), self.z0, self.site["h"]):
                raise OutOfRange(fault)
        level = self.site.at({"z": heights})
        if self.xLu is not None:
            level.let(xLu_given=np.full_like(heights, self.xLu))
        profiles.one_height(level)
        return level

    def spectrum(self, component: str, z: ArrayLike, n: ArrayLike) -> ArrayScope:
        """S, and S_n = n·S/σ². Heights and frequencies broadcast."""
        frequencies = checked_array("n", n, Range(0), "Hz")
        line = self.at(z).at({"n": frequencies})
        line.work(*spectra.WEIGHTS)
        spectra.spectrum(line, checked_component(component))
        line.work(spectra.NORMALISED)
        return line

    def _pair(self, first: Floats, second: Floats) -> ArrayScope:
        ends = {f"{a}_{i}": p[:, j] for i, p in ((1, first), (2, second)) for j, a in enumerate("xyz")}
        pair = ArrayScope(ends)
        pair.work(*pairs.GEOMETRY)
        pair.let(V_1=self.at(pair["z_1"])["V"], V_2=self.at(pair["z_2"])["V"])
        pair.work(pairs.MEAN_SPEED)
        return self.at(pair["z_m"]).at(pair.known)

    def pairs(self, component: str, separation: str, first: Floats, second: Floats) -> ArrayScope:
        """What does not depend on frequency, for pairs that all have one kind of separation."""
        pair = self._pair(first, second)
        pairs.compound_scale(pair, checked_component(component), separation)
        if coherence.is_across(separation):
            coherence.lateral_scale(pair, component, separation)
            pair.work(*coherence.REDUCED_SEPARATION)
        elif separation == "x":
            decay = coherence.ALONG_WIND_DECAY.get(component, self.decay_w)
            if decay is None:
                raise OutOfRange(say("{no_decay}; give decay_w", no_decay=ranges.NO_DECAY))
            pair.let(a_x=decay)
        return pair

    def coherence(self, component: str, first: ArrayLike, second: ArrayLike, n: ArrayLike) -> ArrayScope:
        """The root-coherence gamma and the phase theta of two points (x, y, z), against n."""
        ends = checked_points([first]), checked_points([second])
        ((separation, _),) = separations(*ends)
        pair = self.pairs(component, separation, *ends)
        line = at_frequencies(pair, component, separation, checked_array("n", n, Range(0), "Hz"))
        line.let(**{name: line[name] + np.zeros_like(line["n"]) for name in ("gamma", "theta")})
        return line

    def correlation(self, component: str, first: ArrayLike, second: ArrayLike, tau: ArrayLike) -> ArrayScope:
        """The correlation rho of two points (x, y, z), against the lag."""
        pair = self._pair(checked_points([first]), checked_points([second]))
        lag = pair.at({"tau": checked_array("tau", tau, Range(), "s")})
        correlation.distances(lag, checked_component(component))
        lag.let(**{f"sigma_{end}": self.at(pair[f"z_{end}"])[f"sigma_{component}"] for end in (1, 2)})
        correlation.correlation(lag)
        return lag


def at_frequencies(pair: ArrayScope, component: str, separation: str, n: Floats) -> ArrayScope:
    """The root-coherence gamma and the phase theta of what `Wind.pairs` gave, at the frequencies n."""
    line = pair.at({"n": n})
    if coherence.is_across(separation):
        line.work(coherence.REDUCED_FREQUENCY)
    coherence.root_coherence(line, component, separation)
    coherence.phase(line, component, separation)
    return line
