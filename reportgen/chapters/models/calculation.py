"""The ``models`` section, calculated."""

import math
from collections.abc import Iterator
from typing import Any

from reportgen.chapters.common.estimates import PROFILES, SPANWISE, Estimate, Place, Places, PointPair
from reportgen.chapters.common.pairs import given_points
from reportgen.chapters.common.sweep import sweep
from reportgen.chapters.job import Calculation, PackagedResult
from reportgen.chapters.models.basis import Basis, prepare
from reportgen.chapters.models.conversions import Converted, convert
from reportgen.chapters.models.keys import Models
from reportgen.chapters.models.labels import label
from reportgen.chapters.models.wind import ModelledWind, ModelsAtHeight, ModelsAtPair
from reportgen.chapters.site.calculation import SiteWind
from reportgen.document import Curve
from reportgen.errors import say
from reportgen.methods.classical import ranges
from reportgen.methods.classical.symbols import COMPONENTS, SYMBOLS
from reportgen.trace import Given, OutOfRange, OutOfScope, Scope, Step, Trace
from reportgen.trace.step import coordinate

_COMPARED = (*PROFILES, *SPANWISE, "G", "mu_f")
_LOGARITHMIC = {"profile": ("log",), "intensity": ("simiu", "strommen")}


class Conversions(PackagedResult):
    """A section that only converts averaging times."""

    def __init__(self, conversions: list[Converted]) -> None:
        self.conversions = conversions

    def headline(self) -> list[Step]:
        """The first speed by each method, for the first three conversions."""
        return [speeds[0] for converted in self.conversions[:3] for speeds in converted.results.values()]

    # It describes no wind. These three methods are kept because they were released.
    def mean_speed(self, z: float) -> float:
        """Raises `OutOfRange`, since there is no profile."""
        raise OutOfRange(say("the section has no mean speed"))

    def spectrum_curves(self, component: str, z: float, n: Any) -> list[Curve]:
        """No curves, since there is no spectrum."""
        return []

    def coherence_curves(self, component: str, first: Place, second: Place, n: Any) -> list[Curve]:
        """No curves, since there is no coherence."""
        return []


class ClassicalWind(PackagedResult):
    """The wind by the classical models: `levels` by height in metres, and `links` for the pairs."""

    def __init__(self, job: Calculation, conversions: list[Converted]) -> None:
        section: Models = job.project.models
        site: SiteWind | None = job.site
        self._scope = scope = Scope(job.trace, SYMBOLS)
        self.conversions, self.digits = conversions, section.digits.value
        known = {"z_0": site.z_0, "z_min": site.z_min} if site else {}
        self.case: tuple[str, Step] | None = None
        """The name and the return period of the site's case, if that gives the speed."""
        if site and not section.speed:
            case = site.case(section.case.value)
            self.case = section.case.value, case.T_R
            known |= {"v_r": case.v_r, "k_r": site.k_r}
            if not (isinstance(site.ground, Step) and site.ground.number == 1):
                scope.warn("models.topography")
        self.basis = basis = prepare(scope, section, known)
        self.averaging_time = basis.T_mean.number
        wanted = section.frequencies if basis.models("spectra") or basis.models("coherence") else ()
        self.frequencies = [scope.at(n=n.value).input("n", n) for n in wanted]
        self.lags = [scope.at(tau=tau.value).input("tau", tau) for tau in section.lags]
        if site and not section.heights:
            listed = site.heights
        else:
            heights = section.heights or job.project.heights
            listed = [scope.at(z=z.value).input("z", z) for z in heights]
        wind = ModelledWind(scope, basis, self.frequencies, self.lags)
        for z in listed or ([] if section.pairs else [basis.z_ref]):
            wind.level(z)
        self.links = [
            wind.link(given_points(scope, pair), [given.value for given in pair.components])
            for pair in section.pairs
        ]
        self.levels = wind.level.results()
        # The highest of those at which most models hold.
        choices = [self.levels[coordinate(z.number)] for z in listed] or list(self.levels.values())
        self.worked = max(choices, key=lambda level: (sum(map(len, level.values.values())), level.z.number))
        self._warn(wind)
        self._plotted: dict[float, ModelsAtHeight | None] = {}

    def _warn(self, wind: ModelledWind) -> None:
        warn, basis = self._scope.warn, self.basis
        for limit, heights in wind.gaps.items():
            warn(f"models.{limit}", count=len(heights))
        highest = self.levels[max(self.levels)].z
        logarithmic = any(m in basis.models(f) for f, models in _LOGARITHMIC.items() for m in models)
        if logarithmic and highest.number > ranges.LOGARITHMIC_LAYER:
            warn("models.log_layer", z=highest, limit=ranges.LOGARITHMIC_LAYER)
        for level in self.levels.values():
            if (I_u := level.adopted.get("I_u")) and I_u.number > ranges.SMALL_INTENSITY:
                warn("models.high_intensity", z=level.z, I_u=I_u)
                break
        for link in self.links:
            if link.geometry["dx"].number and set(basis.decays) - {"exponential"}:
                warn("models.along_wind", pair=link.points.name, dx=link.geometry["dx"])

    def headline(self) -> list[Step]:
        """The adopted mean speed, deviations and length scale at the height that is worked in full."""
        names = ("V", *(f"sigma_{i}" for i in COMPONENTS), "xL_u")
        return [self.worked.adopted[name] for name in names if name in self.worked.adopted]

    def adopted_steps(self) -> Iterator[Step]:
        """The converted speeds, and the adopted models' results at the worked height and for the pairs."""
        level = self.worked
        for converted in self.conversions:
            yield from (speeds[0] for speeds in converted.results.values())
        yield from (*level.density.values(), *level.correlation.values())
        for lines in (level.adopted, *level.pressure.values()):
            yield from lines.values()
        for link in self.links:
            yield from link.correlation.values()
            for (component, model, _), steps in link.coherence.items():
                if model == self.basis.adopted(f"Co_{component}"):
                    yield from steps.values()

    def estimates(self) -> Iterator[Estimate]:
        """Every model's values at the section's own heights, frequencies and pairs."""
        return _estimates(self.basis, list(self.levels.values()), self.links, self.frequencies)

    def estimates_at(self, places: Places) -> Iterator[Estimate]:
        """Work the places of another section, as far as they lie within the models' range."""
        wind = ModelledWind(self._scope.at(place=places.section), self.basis, places.frequencies)
        levels = [wind.level(z) for z in places.heights if self._at_height(z.number)]
        links = [
            wind.link(points, components)
            for points, components in places.pairs
            if self.basis.decays and all(self._at_height(z) for _, _, z in points.places)
        ]
        return _estimates(self.basis, levels, links, places.frequencies)

    def _scratch_wind(self) -> ModelledWind:
        """For curves: the same calculation at one frequency, in a trace that is thrown away."""
        scope = Scope(Trace(), SYMBOLS)
        return ModelledWind(scope, self.basis, [scope.input("n", Given(1.0))])

    def _at_height(self, z: float) -> ModelsAtHeight | None:
        if z not in self._plotted:
            wind = ModelledWind(Scope(Trace(), SYMBOLS), self.basis)
            try:
                self._plotted[z] = wind.level(_scratch_length(wind, "z", z)) if z in ranges.HEIGHT else None
            except OutOfScope:
                self._plotted[z] = None
        return self._plotted[z]

    def mean_speed(self, z: float) -> float:
        """The adopted profile's speed in m/s at z metres. Raises `OutOfRange` where it does not hold."""
        if not (level := self._at_height(z)):
            raise OutOfRange(say("the mean profile does not hold at {z:g} m", z=z))
        return level.adopted["V"].number

    def profile_curves(self, quantity: str, z: Any) -> list[Curve]:
        """For each model, one of `PROFILES` against an array of heights in metres; NaN out of range."""
        found = [
            level.values.get(quantity, {}) if (level := self._at_height(float(one))) else {} for one in z
        ]
        return [
            Curve(
                [steps[model].number if model in steps else math.nan for steps in found], z, (label(model),)
            )
            for model in dict.fromkeys(model for steps in reversed(found) for model in steps)
        ]

    def spectrum_curves(self, component: str, z: float, n: Any) -> list[Curve]:
        """For each model, n·S/σ² of u, v or w at z metres, against an array of frequencies in Hz."""
        if not self._at_height(z):
            return []
        wind = self._scratch_wind()
        return [
            Curve(n, sweep(lines["reduced"], wind.frequencies[0], n), (label(model),))
            for (i, model, _), lines in wind.level(_scratch_length(wind, "z", z)).spectra.items()
            if i == component
        ]

    def coherence_curves(self, component: str, first: Place, second: Place, n: Any) -> list[Curve]:
        """For each model, the root-coherence of two points (x, y, z in metres) against n in Hz."""
        if not (self._at_height(first[2]) and self._at_height(second[2])):
            return []
        wind = self._scratch_wind()
        x, y, z = (_scratch_length(wind, axis, value) for axis, value in zip("xyz", first, strict=True))
        x_2, y_2, z_2 = (
            _scratch_length(wind, f"{axis}_second", value) for axis, value in zip("xyz", second, strict=True)
        )
        link = wind.link(PointPair("", (x, y, z), (x_2, y_2, z_2)), [component])
        return [
            Curve(n, sweep(lines["Co"], wind.frequencies[0], n), (label(model),))
            for (_, model, _), lines in link.coherence.items()
        ]


def _scratch_length(wind: ModelledWind, name: str, value: float) -> Step:
    return wind.scope.at().input(name, Given(value))


def _estimates(
    basis: Basis, levels: list[ModelsAtHeight], links: list[ModelsAtPair], frequencies: list[Step]
) -> Iterator[Estimate]:
    by_value = {n.number: n for n in frequencies}

    def estimate(quantity: str, model: str, step: Step, **place: Any) -> Estimate:
        adopted = basis.adopted(quantity.replace("Coh", "Co"))
        return Estimate(quantity, label(model), step, alternative=model != adopted, **place)

    for level in levels:
        for quantity in _COMPARED:
            for model, step in level.values.get(quantity, {}).items():
                yield estimate(quantity, model, step, z=level.z)
        for (i, model, n), lines in level.spectra.items():
            yield estimate(f"S_{i}", model, lines["reduced"], z=level.z, n=by_value[n])
    for link in links:
        for (i, model, n), lines in link.coherence.items():
            yield estimate(f"Coh_{i}", model, lines["Co"], n=by_value[n], points=link.points)


def calculate(job: Calculation) -> ClassicalWind | Conversions:
    """Work the conversions, and then the wind unless the section asks for nothing else."""
    section: Models = job.project.models
    conversions = [
        convert(job.trace, conversion, conversion.name or f"#{number}")
        for number, conversion in enumerate(section.averaging, 1)
    ]
    return Conversions(conversions) if section.converts_only else ClassicalWind(job, conversions)
