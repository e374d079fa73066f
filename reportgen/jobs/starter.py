"""A first project file, with comments, from a few answers."""

import datetime
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import jinja2

from reportgen.chapters import Calculation, calculate
from reportgen.chapters.project import loads
from reportgen.chapters.schema import schema_text
from reportgen.errors import Problem, Refusal, say, translated
from reportgen.files import name_as_text
from reportgen.files.resources import TEMPLATES
from reportgen.jobs import examples
from reportgen.methods.cnr207.exposure import SHORE
from reportgen.methods.municipalities import NotFound, find
from reportgen.reader import units
from reportgen.reader.numbers import read_number
from reportgen.reader.spelling import spell

SCHEMA_FILE = "reportgen.schema.json"

EXAMPLE_SIZES: dict[str, dict[str, str]] = {
    "site": {},
    "shed": {"length": "20", "width": "12", "height": "8", "pitch": "15"},
    "canopy": {"length": "10", "width": "5", "height": "3", "pitch": "10"},
    "bridge-deck": {"height": "20", "separation": "20", "frequency": "0.5"},
} | {name: {} for name in examples.TITLES}
"""What each kind of starter asks for. A size that is not given is marked in the file as an example. A start
from one of the example projects asks for none, and copies its structures."""

_DEFAULTS = {"language": "it", "code": "CNR-DT 207"}
_USUAL_HEIGHTS = "5, 10, 15, 20"
_TITLES = {
    "site": ("Azione del vento", "Wind action"),
    "shed": ("Capannone", "Shed"),
    "canopy": ("Tettoia", "Canopy"),
    "bridge-deck": ("Impalcato da ponte", "Bridge deck"),
}
_CLASSES = {
    "A": ("città con edifici alti", "città", "town with tall buildings"),
    "B": ("aree urbane", "aree industriali", "aree boschive", "aree urbane, industriali, boschive"),
    "C": ("ostacoli diffusi", "scattered obstacles"),
    "D": ("aperta campagna", "open land"),
}
"""The descriptions that ``init`` shows, which are taken as answers too."""
_ANSWER_BEHIND = {"z": "height", "y": "separation", "frequencies": "frequency", "roof": "pitch"}
_COMMENT_COLUMN = 32


@dataclass(frozen=True)
class Starter:
    """A first project file that is known to build: its text, and the job that it gives."""

    text: str
    job: Calculation
    figures: dict[str, str]
    """The site's zone, altitude and coast distance, as they would be typed."""
    examples: list[str]
    """The keys that hold an example's values."""

    @property
    def doubtful_figures(self) -> list[str]:
        """The figures of the town that the sheet would warn of."""
        steps = [value for caution in self.job.trace.warnings for value in caution.values.values()]
        return [name for name in self.figures if self.job[name].kind == "lookup" and self.job[name] in steps]


def proposed_roughness(job: Calculation | None) -> str:
    """The roughness class to offer a new project: D on the shore, and C elsewhere or without a site."""
    distances = job.find("coast_distance") if job else []
    return "D" if any(distance.number <= SHORE for distance in distances) else "C"


def draft(file: Path, kind: str, answers: Mapping[str, str]) -> Starter:
    """Make the `Starter` of this `kind` from the answers to ``init``, without writing it.

    Raises `Refusal`, with the answer at fault as each problem's key.
    """
    answers = {key: text for key, answer in answers.items() if (text := " ".join(answer.split()))}
    sizes = {key for example in EXAMPLE_SIZES.values() for key in example}
    if unused := [key for key in answers if key in sizes - EXAMPLE_SIZES[kind].keys()]:
        message = say("a {kind} has no such size; leave it out, or choose another --structure", kind=kind)
        raise Refusal(*(Problem("", None, key, message) for key in unused))
    with suppress(NotFound, KeyError):
        answers["municipality"] = str(find(answers["municipality"]))
    try:
        job = calculate(loads(_text(file, kind, answers, {}), file.name))
    except Refusal as refusal:
        problems = (Problem("", None, _answer_behind(p.key, answers), p.message) for p in refusal.problems)
        raise Refusal(*dict.fromkeys(problems)) from None
    proposed = {
        name: _typed(job, name) for name in ("zone", "altitude", "coast_distance") if name in job.trace
    }
    left = [key for key in EXAMPLE_SIZES[kind] if key not in answers]
    left += ["structures"] if kind in examples.TITLES and job.project.structures else []
    text = _text(file, kind, answers, proposed | {"roughness_class": proposed_roughness(job)})
    return Starter(text, job, proposed, left)


def _answer_behind(key: str, answers: Mapping[str, str]) -> str:
    last = re.sub(r"\[\d+\]", "", key).rpartition(".")[2]
    return "height" if last == "heights" and last not in answers else _ANSWER_BEHIND.get(last, last)


def _typed(job: Calculation, name: str) -> str:
    value = job[name].number
    return {"zone": f"{value:g}", "altitude": f"{value:g} m", "coast_distance": f"{value / 1000:g} km"}[name]


def _text(file: Path, kind: str, answers: Mapping[str, str], proposed: Mapping[str, str]) -> str:
    values = {**_DEFAULTS, **EXAMPLE_SIZES[kind], **answers}
    italian = values["language"] == "it"

    def in_language(it: str, en: str) -> str:
        return it if italian else en

    def line(text: str, it: str, en: str, example: bool = False) -> str:
        mark = in_language("ESEMPIO, da sostituire: ", "EXAMPLE, to be replaced: ") if example else ""
        return f"{text + '  ':<{_COMMENT_COLUMN}}# {mark}{in_language(it, en)}"

    copied = examples.example(kind) if kind in examples.TITLES else None
    what = translated(examples.TITLES[kind], values["language"]) if copied else in_language(*_TITLES[kind])
    title = " – ".join(filter(None, [what, values.get("municipality")]))
    spelt = {key: spell(_tidied(key, text)) for key, text in {"title": title, **values}.items()}
    # The reader decides whether the commas of a list are ambiguous, so the list reaches it as it was typed.
    heights = answers.get("heights", "").strip("[]")
    if not re.fullmatch(r"[\w., ]+", heights):
        heights = (
            ", ".join(map(spell, heights.split(";"))) if heights else spelt.get("height", _USUAL_HEIGHTS)
        )
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "starters"), trim_blocks=True, keep_trailing_newline=True
    )
    name = " ".join(name_as_text(file.name).split())
    return environment.get_template("project.yaml.j2").render(
        kind=kind,
        answers=spelt | {"heights": f"[{heights}]"},
        examples=values.keys() - answers.keys(),
        construction=given.value if copied and (given := copied.design.construction) else "ordinary",
        copied=examples.structure_lines(kind, values["language"]) if copied else [],
        own_heights="heights" in answers,
        flat=_is_zero(values.get("pitch", "")),
        proposed=proposed,
        file=f'"{name}"' if " " in name else name,
        schema=SCHEMA_FILE,
        today=datetime.date.today().isoformat(),
        say=in_language,
        line=line,
    )


def _tidied(key: str, answer: str) -> str:
    """An answer with a point for a decimal comma. One before three digits may group thousands, and stays."""
    if key == "roughness_class":
        described = (name for name, words in _CLASSES.items() if answer.casefold() in words)
        return next(described, answer.upper())
    return answer if key == "title" else re.sub(r"^(-?\d+),(\d{1,2})(?![\d,])", r"\1.\2", answer)


def _is_zero(angle: str) -> bool:
    with suppress(ValueError):
        return read_number(angle, units.ANGLE).value == 0
    return False


def refuse_existing(file: Path) -> None:
    """Raise `Refusal` if anything has this name already, even a broken link."""
    with suppress(OSError, ValueError):
        file.lstat()
        raise _exists(file)


def _exists(file: Path) -> Refusal:
    message = say(
        "this file exists, and is never overwritten; give another name, as in reportgen init other.yaml"
    )
    return Refusal(Problem(str(file), None, "", message))


def write(file: Path, text: str) -> list[Path]:
    """Write the project and, if it is not there yet, the schema beside it. Gives the files written."""
    schema = file.with_name(SCHEMA_FILE)
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        if not _create(file, text):
            raise _exists(file)
        return [file, schema] if _create(schema, schema_text()) else [file]
    except (OSError, ValueError):
        message = say("the file cannot be written here; choose a folder in which you may write")
        raise Refusal(Problem(str(file), None, "", message)) from None


def _create(file: Path, text: str) -> bool:
    try:
        stream = file.open("xb")
    except FileExistsError:
        return False
    try:
        with stream:
            stream.write(text.encode("utf-8", "replace"))
    except BaseException:
        file.unlink()
        raise
    return True
