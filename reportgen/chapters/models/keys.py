"""The ``models`` section. In each list of models, the first is carried into the quantities that follow."""

from typing import Annotated

from reportgen import limits
from reportgen.chapters.common import keys as points
from reportgen.chapters.common.cases import CASE
from reportgen.chapters.models.conversion_keys import Conversion
from reportgen.chapters.models.step_count import StepCount
from reportgen.chapters.models.terrain_keys import Amount, KeyGroups, Terrain
from reportgen.chapters.project import Project
from reportgen.chapters.turbulence.keys import USUAL_FREQUENCIES
from reportgen.errors import all_of, joined, say
from reportgen.methods.classical import ranges
from reportgen.methods.classical.terrain import LOWEST_GRADIENT_HEIGHT
from reportgen.reader.fields import (
    Choices,
    Flag,
    Given,
    Integer,
    Number,
    Numbers,
    Part,
    Parts,
    Problems,
    Range,
    Section,
    job_rule,
    rule,
    units,
)
from reportgen.trace.printing import DIGITS

Names = tuple[Given[str], ...]
Amounts = tuple[Given[float], ...]

_STROMMEN = {"strommen": ("strømmen",)}
FAMILIES: dict[str, dict[str, tuple[str, ...]]] = {
    "profile": {
        "log": ("logarithmic", "log_law", "logaritmico"),
        "power": ("power_law", "potenza"),
        "ksce": ("kbdc",),
        "en": ("eurocode", "EN 1991-1-4"),
    },
    "intensity": {
        "simiu": ("simiu_scanlan",),
        "ksce": ("kbdc",),
        **_STROMMEN,
        "gradient": ("gradient_height",),
        "gb_2012": ("gb", "GB 50009-2012"),
        "chinese_guide": (),
    },
    "length_scale": {**_STROMMEN, "aij": ()},
    "gust_factor": {"intensity": (), "chinese": ()},
    "pulsation": {"intensity": (), "davenport": (), "gb_2001": ("GB 50009-2001",)},
    "spectra": {
        "davenport": (),
        "harris": (),
        "kaimal": ("simiu", "kaimal_simiu"),
        "lumley_panofsky": ("lumley", "panofsky"),
        "strommen": ("strømmen", "kaimal_strommen"),
        "von_karman": ("karman", "von kármán"),
    },
    "coherence": {
        "davenport": (),
        "simiu": (),
        **_STROMMEN,
        "krenk": (),
        "exponential": (),
        "two_directions": (),
    },
}

# What each model needs of the terrain: all the keys of any one of these groups.
_KSCE, _EN, _GB = ("ksce_category",), ("en_category",), ("gb_category",)
_ROUGHNESS: KeyGroups = (("z0",), _KSCE, _EN)
_EXPONENT: KeyGroups = (("alpha",), _KSCE, _GB)
_POWER_LAW: KeyGroups = (("alpha", "gradient_height"), _KSCE, _GB)
_NEEDS: dict[str, dict[str, tuple[KeyGroups, ...]]] = {
    "profile": {
        "log": (_ROUGHNESS,),
        "power": (_POWER_LAW,),
        "ksce": ((_KSCE,),),
        "en": ((_EN,),),
    },
    "intensity": {
        "simiu": (_ROUGHNESS,),
        "ksce": ((_KSCE, ("alpha", "z0", "z_min")),),
        "strommen": (_ROUGHNESS,),
        "gradient": (_POWER_LAW,),
        "gb_2012": ((_GB,),),
    },
    "gust_factor": {"chinese": ((_GB,),)},
    "pulsation": {"davenport": (_EXPONENT, _ROUGHNESS), "gb_2001": ((_GB,),)},
    "spectra": dict.fromkeys(("davenport", "harris", "kaimal", "lumley_panofsky"), (_ROUGHNESS,)),
}


def _in_words(groups: KeyGroups) -> str:
    return joined(map(all_of, groups), say(", or "))


class ModelsPoint(points.Point):
    """A point, in axes that follow the mean wind."""

    z: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height above the ground")]


class ModelsPair(points.Pair):
    """Two points whose gusts are compared."""

    first: Annotated[ModelsPoint, Part("The first point")]
    second: Annotated[ModelsPoint, Part("The second point")]


class GivenDecay(Section):
    """Decay constants of your own."""

    c: Annotated[Amount, Number(units.PURE, ranges.DECAY, "For the exponential model")] = None
    cy: Annotated[Amount, Number(units.PURE, ranges.DECAY, "Lateral, for two_directions")] = None
    cz: Annotated[Amount, Number(units.PURE, ranges.DECAY, "Vertical, for two_directions")] = None
    components: Annotated[Names, Choices(points.COMPONENTS, "The components that they hold for")] = (
        Given("u"),
    )


class Models(Section):
    """The classical models. In each list, the first model is carried into the quantities that follow."""

    averaging: Annotated[tuple[Conversion, ...], Parts("Speeds to convert between averaging times")] = ()

    speed: Annotated[
        Amount, Number(units.SPEED, ranges.SPEED, "Mean speed. If absent, that of the site's wind at 10 m")
    ] = None
    case: Annotated[Given[str], CASE] = Given("design")
    reference_height: Annotated[Given[float], Number(units.LENGTH, ranges.HEIGHT, "Height of that speed")] = (
        Given(10.0)
    )
    averaging_time: Annotated[
        Given[float], Number(units.TIME, ranges.MEAN_TIME, "Averaging time of that speed")
    ] = Given(600.0)
    terrain: Annotated[Terrain, Part("Terrain of the site", always=True)]
    reference_terrain: Annotated[Terrain | None, Part("Terrain of that speed, if it is not the site's")] = (
        None
    )

    heights: Annotated[
        Amounts,
        Numbers(units.LENGTH, ranges.HEIGHT, "Heights. If absent, those of the job", limit=limits.HEIGHTS),
    ] = ()
    frequencies: Annotated[
        Amounts,
        Numbers(
            units.FREQUENCY,
            ranges.FREQUENCY,
            "Frequencies of the spectra and coherence",
            limit=limits.FREQUENCIES,
        ),
    ] = USUAL_FREQUENCIES
    lags: Annotated[Amounts, Numbers(units.TIME, ranges.LAG, "Time lags for the correlation at a point")] = ()
    pairs: Annotated[
        tuple[ModelsPair, ...], Parts("Pairs of points for the coherence", limit=limits.PAIRS)
    ] = ()

    profile: Annotated[Names, Choices(FAMILIES["profile"], "Models of the mean speed")] = ()
    intensity: Annotated[Names, Choices(FAMILIES["intensity"], "Models of the turbulence intensity")] = ()
    length_scale: Annotated[Names, Choices(FAMILIES["length_scale"], "Models of the length scales")] = ()
    gust_factor: Annotated[Names, Choices(FAMILIES["gust_factor"], "Models of the gust factor")] = ()
    pulsation: Annotated[Names, Choices(FAMILIES["pulsation"], "Models of the pulsation factor")] = ()
    spectra: Annotated[Names, Choices(FAMILIES["spectra"], "Spectra")] = ()
    coherence: Annotated[Names, Choices(FAMILIES["coherence"], "Models of the coherence")] = ()

    peak_factor: Annotated[
        Amount, Number(units.PURE, ranges.PEAK_FACTOR, "Peak factor g, for the gust factor")
    ] = None
    assurance_factor: Annotated[
        Amount,
        Number(units.PURE, ranges.PEAK_FACTOR, "Peak factor of the pressure, for the pulsation factor"),
    ] = None
    pressure: Annotated[Given[bool], Flag("Whether to give the mean pressure and its fluctuation")] = Given(
        False
    )
    drag_coefficient: Annotated[
        Amount,
        Number(units.PURE, ranges.DRAG_COEFFICIENT, "Surface drag coefficient K. If absent, from z0"),
    ] = None
    match_variance: Annotated[
        Given[bool], Flag("Whether to scale the spectra that fix their own variance to the intensity")
    ] = Given(False)
    decay: Annotated[GivenDecay, Part("Decay constants for exponential and two_directions", always=True)]
    digits: Annotated[
        Given[int],
        Integer(
            Range(DIGITS, 6), "Significant digits of the tables by height, to check against a publication"
        ),
    ] = Given(DIGITS)

    @property
    def converts_only(self) -> bool:
        """Whether the section has conversions and no other key."""
        return self.has("averaging") and not any(self.has(k) for k in self.definitions() if k != "averaging")

    def chosen(self, family: str) -> Names:
        """The models of one quantity: those listed, or else the one that the other keys call for."""
        if self.has(family):
            listed: Names = getattr(self, family)
            return listed
        return tuple(Given(name, f"{self.key}.{family}") for name in self._usual(family).split())

    def _asks(self, family: str, *models: str) -> bool:
        return any(given.value in models for given in self.chosen(family))

    def _usual(self, family: str) -> str:
        has, unlisted = self.terrain.has, not any(map(self.has, FAMILIES))
        by_power_law = self.terrain.gives(*_POWER_LAW) and not self.terrain.gives(*_ROUGHNESS)
        match family:
            case "profile" | "intensity" if has("ksce_category"):
                return "ksce"
            case "profile":
                return "en" if has("en_category") else "power" if by_power_law else "log"
            case "intensity":
                return "gb_2012" if has("gb_category") else "gradient" if by_power_law else "strommen"
            case "length_scale":
                used = self._asks("spectra", "strommen", "von_karman") or self._asks("coherence", "krenk")
                return "strommen" if used or self.has("lags") else ""
            case "spectra":
                return "von_karman" if unlisted or self.has("frequencies") else ""
            case "coherence" if self.has("decay"):
                return "exponential " * self.decay.has("c") + "two_directions" * self.decay.has("cy")
            case "coherence":
                return "strommen" if self.has("pairs") else ""
        factor = "peak_factor" if family == "gust_factor" else "assurance_factor"
        return "intensity" if self.has(factor) else ""

    @job_rule
    def speed_needed(self, project: Project) -> Problems:
        """The speed is given, or comes from the site; only a given one can be described."""
        if self.has("speed") or self.converts_only:
            return
        if not project.has("site"):
            yield self.problem(
                "speed", say("this key is missing; give the mean speed, or a site to derive it from")
            )
            return
        for name in ("reference_height", "reference_terrain", "averaging_time"):
            if self.has(name):
                yield self.problem(
                    name, say("this describes speed, which is missing; give speed, or remove this")
                )

    @job_rule
    def terrain_suits_the_models(self, project: Project) -> Problems:
        """Every chosen model finds its parameters in the terrain, or in the site."""
        if self.converts_only:
            return
        wanting: dict[KeyGroups, list[str]] = {}
        for family, needs in _NEEDS.items():
            for model in self.chosen(family):
                for choices in needs.get(model.value, ()):
                    drag = family in ("spectra", "pulsation") and self.has("drag_coefficient")
                    if not (
                        self.terrain.gives(*choices)
                        or (choices == _ROUGHNESS and (project.has("site") or drag))
                    ):
                        wanting.setdefault(choices, []).append(
                            say("the {model} {family}", model=model.value, family=family)
                        )
        for choices, users in wanting.items():
            message = say(
                "this does not describe the terrain for {users}; give {choices}",
                users=users[0],
                choices=_in_words(choices),
            )
            yield self.problem("terrain", message)

    @rule
    def speed_or_case(self) -> Problems:
        """A case beside a given speed would be ignored."""
        if self.has("speed") and self.has("case"):
            yield self.problem("case", say("speed leaves the case unused; give one or the other"))

    @rule
    def reference_terrain_suits_the_profiles(self) -> Problems:
        """Every profile finds its parameters in the terrain of the given speed."""
        for model in self.chosen("profile") if self.reference_terrain else ():
            (choices,) = _NEEDS["profile"][model.value]
            if self.reference_terrain and not self.reference_terrain.gives(*choices):
                yield self.problem(
                    "reference_terrain",
                    say(
                        "this does not describe the terrain for the {model} profile; give {choices}",
                        model=model.value,
                        choices=_in_words(choices),
                    ),
                )

    @rule
    def ratios_need_an_intensity(self) -> Problems:
        """The Chinese guide scales another model's I_u, so it cannot stand alone."""
        if [model.value for model in self.intensity] == ["chinese_guide"]:
            yield self.problem(
                "intensity",
                say(
                    "chinese_guide gives only the ratios of v and w to u; add a model of u, as in "
                    "[chinese_guide, simiu]"
                ),
            )

    @rule
    def factors_and_constants_go_with_their_models(self) -> Problems:
        """A factor is given if, and only if, a chosen model reads it."""
        for section, name, family, models in (
            (self, "peak_factor", "gust_factor", ("intensity",)),
            (self, "assurance_factor", "pulsation", ("intensity", "davenport")),
            (self.decay, "c", "coherence", ("exponential",)),
            (self.decay, "cy", "coherence", ("two_directions",)),
            (self.decay, "cz", "coherence", ("two_directions",)),
        ):
            if self._asks(family, *models) and not section.has(name):
                yield section.missing(name)
            elif section.has(name) and not self._asks(family, *models):
                yield section.problem(
                    name,
                    say(
                        "no model uses this; add {models} to {family}, or remove it",
                        models=models[0],
                        family=family,
                    ),
                )

    @rule
    def scaling_needs_a_spectrum(self) -> Problems:
        """match_variance and drag_coefficient are refused where they would change nothing."""
        scaled = self._asks("spectra", *_NEEDS["spectra"])
        advice = say("add davenport, harris, kaimal or lumley_panofsky to spectra, or remove it")
        if self.match_variance.value and not scaled:
            yield self.problem(
                "match_variance", say("no spectrum here fixes its own variance; {advice}", advice=advice)
            )
        if self.has("drag_coefficient") and not (scaled or self._asks("pulsation", "davenport")):
            yield self.problem("drag_coefficient", say("no model uses this; {advice}", advice=advice))

    @rule
    def coherence_needs_pairs(self) -> Problems:
        """A model of coherence has at least one pair of points to work on."""
        if self.chosen("coherence") and not self.pairs:
            yield self.problem(
                "pairs",
                say(
                    "this key is missing; the coherence needs two points, such as {name: deck, first: "
                    "{y: 0, z: 40}, second: {y: 20, z: 40}}"
                ),
            )

    def estimate_steps(self, project: Project) -> int:
        """A near lower bound on the steps of the wind. Each conversion counts its own."""
        if self.converts_only:
            return 0
        gradient_height = self.terrain.gradient_height
        count = StepCount(
            {family: [given.value for given in self.chosen(family)] for family in FAMILIES},
            len(self.frequencies),
            len(self.lags),
            self.pressure.value,
            self.match_variance.value,
            gradient_height.value if gradient_height else LOWEST_GRADIENT_HEIGHT,
            [given.value for given in self.decay.components],
        )
        heights = points.distinct_heights(self.heights or project.heights, self.pairs)
        at_places = sum(map(count.at_height, heights)) + sum(map(count.for_pair, self.pairs))
        return len(self.heights) + count.at_no_height() + at_places
