"""The curves of the models that the project has, to draw with the measured ones.

A record is never at the design speed, so frequencies are compared as n / V: frozen turbulence keeps that.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import cast

import numpy as np
from numpy.typing import NDArray

from reportgen.chapters.common.estimates import Place, WindModel
from reportgen.chapters.job import Calculation
from reportgen.chapters.site import SiteWind
from reportgen.document import Curve
from reportgen.methods.cnr207.ranges import HEIGHT
from reportgen.methods.measured.signals import correlation_of_spectrum
from reportgen.trace import OutOfRange

Floats = NDArray[np.float64]
_SITE_PROFILES = {"I_u": "I_v", "xL_u": "L_v"}


class Overlays:
    """The curves of the job's wind models, to draw over measured ones."""

    def __init__(self, job: Calculation) -> None:
        results = (job.results.get(name) for name in ("turbulence", "esdu", "models"))
        # A section that only converts averaging times describes no wind.
        self.models = [cast(WindModel, result) for result in results if hasattr(result, "estimates")]
        # The turbulence chapter draws the site's profiles itself.
        self.site: SiteWind | None = None if "turbulence" in job.results else job.site

    def _gather(self, curves: Callable[[WindModel], list[Curve]]) -> list[Curve]:
        found: list[Curve] = []
        for model in self.models:
            try:
                found += curves(model)
            except OutOfRange:
                continue
        return [c for c in found if (np.isfinite(list(c.x)) & np.isfinite(list(c.y))).any()]

    def profiles(self, quantity: str, z: Floats) -> list[Curve]:
        """Each model's profile of a quantity, at the heights z."""
        curves = self._gather(lambda model: model.profile_curves(quantity, z))
        if self.site and quantity in _SITE_PROFILES and (within := z[z <= HEIGHT.high]).size:
            values = self.site.curves(within, self.site.listed_cases[0])[_SITE_PROFILES[quantity]]
            curves.insert(
                0, Curve(values, within, (self.site.code.source.short or self.site.code.source.document,))
            )
        return curves

    def spectra(self, component: str, z: float, k: Floats) -> list[Curve]:
        """n S / sigma^2 against k = n / V."""
        return self._against(k, (z,), lambda model, n: model.spectrum_curves(component, z, n))

    def correlations(self, component: str, z: float, lags: Floats, speed: float) -> list[Curve]:
        """What each model's spectrum implies for a wind of this speed."""
        k = np.logspace(-7, 5, 1201)
        return [
            replace(curve, x=lags, y=correlation_of_spectrum(k * speed, spectrum, lags))
            for curve in self.spectra(component, z, k)
            if np.isfinite(spectrum := np.array(list(curve.y))).all()
        ]

    def coherences(self, component: str, first: Place, second: Place, k: Floats) -> list[Curve]:
        """Each model's root-coherence of two points, against k, the frequency over the mean speed."""
        return self._against(
            k, (first[2], second[2]), lambda model, n: model.coherence_curves(component, first, second, n)
        )

    def _against(
        self, k: Floats, heights: tuple[float, ...], curves: Callable[[WindModel, Floats], list[Curve]]
    ) -> list[Curve]:
        def scaled(model: WindModel) -> list[Curve]:
            speed = sum(map(model.mean_speed, heights)) / len(heights)
            if not speed > 0:
                return []
            return [replace(curve, x=np.array(list(curve.x)) / speed) for curve in curves(model, k * speed)]

        return self._gather(scaled)
