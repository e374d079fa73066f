"""The command ``reportgen init``, and the questions that it asks."""

import io
import os
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from reportgen.cli.reporting import warn
from reportgen.cli.speaking import echo, spoken
from reportgen.errors import Problem, Refusal, bilingual, joined, say, translated
from reportgen.writers.options import LANGUAGES

if TYPE_CHECKING:
    from reportgen.jobs.starter import Starter

KINDS = {
    "site": ("sito", "vento", "solo il vento", "the wind alone"),
    "shed": ("capannone", "edificio", "building"),
    "canopy": ("tettoia",),
    "bridge-deck": ("impalcato", "ponte", "impalcato da ponte"),
}
"""Each kind of starter, with the other answers that name it."""
QUESTIONS = {
    "municipality": say("Municipality"),
    "roughness_class": say("Roughness class"),
    "zone": say("Wind zone"),
    "altitude": say("Altitude of the site, in m"),
    "coast_distance": say("Distance from the coast, as 12 km"),
    "base_velocity": say("Base velocity from local data, in m/s"),
    "length": say("Length along the ridge, in m"),
    "width": say("Width, in m"),
    "height": say("Height of the eaves, in m"),
    "deck_height": say("Height of the deck above the ground, in m"),
    "code": say("Code: NTC 2018 or CNR-DT 207"),
    "pitch": say("Pitch of the roof, in degrees"),
    "separation": say("Distance between two points of the deck, in m"),
    "frequency": say("Natural frequency, in Hz"),
    "title": say("Title"),
}
_CLASSES = {
    "A": say("town with tall buildings"),
    "B": say("urban, industrial or wooded land"),
    "C": say("scattered obstacles"),
    "D": say("open land, or within 2 km of the sea"),
}
_FIGURES = {"zone": say("zone"), "altitude": say("altitude"), "coast_distance": say("coast_distance")}
_KINDS = say("site: the wind alone; shed; canopy; bridge-deck")


def _at_a_keyboard() -> bool:
    """Whether standard input is a terminal, at which somebody could answer."""
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    # Windows calls NUL a terminal too. Python opens it as a plain file, which it never does with a console.
    return sys.platform != "win32" or not isinstance(getattr(sys.stdin.buffer, "raw", None), io.FileIO)


def _asked(text: str) -> str:
    """A question in one language, or in both where neither a terminal nor `REPORTGEN_LANG` says which."""
    if sys.stdout.isatty() or os.environ.get("REPORTGEN_LANG"):
        return spoken(text)
    return f"{text} / {translated(text, 'it')}"


def _example_titles() -> dict[str, str]:
    """By the name of each example, the Italian answer that names it too."""
    from reportgen.jobs.examples import TITLES

    return {name: translated(title, "it").casefold() for name, title in TITLES.items()}


def _kind(answer: str | None) -> str | None:
    """The kind of starter that an answer names, in either language."""
    if answer is None:
        return None
    kinds = KINDS | {name: (title,) for name, title in _example_titles().items()}
    for kind, others in kinds.items():
        if " ".join(answer.casefold().split()) in (kind, *others):
            return kind
    raise click.BadParameter(
        spoken(say("{answer!r} is not one of {kinds}", answer=answer, kinds=joined(kinds)))
    )


def _question(key: str, kind: str | None = None) -> str:
    return _asked(QUESTIONS["deck_height" if (key, kind) == ("height", "bridge-deck") else key])


@click.command("init")
@click.argument("file", default="project.yaml", metavar="[PROJECT.yaml]")
@click.option("--municipality", "--town", metavar="NAME", help='The town, such as Macerata or "Castro (LE)".')
@click.option("--roughness-class", metavar="A|B|C|D", help="If absent, C.")
@click.option(
    "--structure",
    "--example",
    metavar="|".join([*KINDS, "EXAMPLE"]),
    callback=lambda _context, _option, answer: _kind(answer),
    help="If absent, the site alone. An example is such as house, lean-to, lighting-pole or scaffold.",
)
@click.option("--title", metavar="TEXT", help="If absent, the kind of job and the town.")
@click.option("--lang", "language", type=click.Choice(LANGUAGES, case_sensitive=False), help="If absent, it.")
@click.option("--code", metavar="CNR|NTC", help="If absent and not asked for, CNR-DT 207.")
@click.option("--zone", metavar="1..9", help="Instead of the town's.")
@click.option("--altitude", metavar="M", help="Instead of the town's.")
@click.option("--coast-distance", metavar="12km", help="Instead of the town's; with its unit.")
@click.option("--latitude", metavar="DEGREES", help="Instead of the town's.")
@click.option("--base-velocity", metavar="M/S", help="From local data; needed above 1500 m.")
@click.option("--heights", metavar="LIST", help='Such as "5, 10, 20".')
@click.option("--length", metavar="M", help="Of a shed or canopy, along the ridge.")
@click.option("--width", metavar="M", help="Of a shed or canopy.")
@click.option("--height", metavar="M", help="Of the eaves, or of the deck.")
@click.option("--pitch", metavar="DEGREES", help="Of the roof; 0 for a flat one.")
@click.option("--separation", metavar="M", help="Between two points of the deck.")
@click.option("--frequency", metavar="HZ", help="A natural frequency of the deck.")
def init(file: str, structure: str | None, **flags: str | None) -> None:
    """Write a commented project that builds. It never overwrites a file.

    It asks a few questions, unless --municipality or --zone is given.
    """
    from reportgen.jobs import starter

    path = Path(file) / "project.yaml" if Path(file).is_dir() else Path(file)
    if path.suffix.lower() not in (".yaml", ".yml"):
        path = Path(f"{path}.yaml")
    starter.refuse_existing(path)
    answers = {key: value for key, value in flags.items() if value is not None}
    asking = not answers.keys() & {"municipality", "zone"}
    try:
        kind = _interview(path, structure, answers) if asking else structure or "site"
        draft = _valid_draft(path, kind, answers, asking or _at_a_keyboard())
        if asking and _ask_code(answers):
            draft = _valid_draft(path, kind, answers, asking=True)
    except click.Abort:
        message = say(
            "the questions were not answered, so nothing was written; answer them, or give --municipality"
        )
        raise Refusal(Problem(str(path), None, "", message)) from None
    for written in starter.write(path, draft.text):
        echo(say("wrote {file}", file=written))
    warn(replace(problem, file=str(path)) for problem in draft.job.warnings())
    if draft.examples:
        message = say(
            "these are only examples: {examples}; put your own in the file", examples=joined(draft.examples)
        )
        warn([Problem(str(path), None, "", message)])
    name = f'"{path}"' if " " in str(path) else path
    echo(say("Next: reportgen build {name}", name=name))


def _interview(path: Path, kind: str | None, answers: dict[str, str]) -> str:
    """Ask for what `answers` lacks and add it there. Returns the kind of starter."""
    from reportgen.jobs import starter

    def ask(key: str, default: str | None = None) -> None:
        if key not in answers:
            answers[key] = click.prompt(_question(key, kind), default=default, show_default=bool(default))

    ask("municipality")
    site = _valid_draft(path, "site", answers, asking=True)
    figures = joined(joined([_FIGURES[key], value], " ") for key, value in site.figures.items())
    echo(say("  {town}: {figures}", town=site.job["town"].value, figures=figures))
    if "roughness_class" not in answers:
        for name, land in _CLASSES.items():
            click.echo(f"  {name}  {_asked(land)}")
        ask("roughness_class", starter.proposed_roughness(site.job))
        site = _valid_draft(path, "site", answers, asking=True)
    if doubtful := site.doubtful_figures:
        echo(say("  The centre's figures may not do here: type those of the site, or Enter to keep them."))
        for key in doubtful:
            answers[key] = click.prompt(f"{_question(key)} [{site.figures[key]}]", "", show_default=False)
        _valid_draft(path, "site", answers, asking=True)
    if kind is None:
        click.echo(f"  {_asked(_KINDS)}")
        names = bilingual(joined(_example_titles()), joined(_example_titles().values()))
        click.echo(f"  {_asked(say('or an example: {names}', names=names))}")
        kind = str(click.prompt(_asked(say("Structure")), default="site", value_proc=_kind))
    for key, example in starter.EXAMPLE_SIZES[kind].items():
        ask(key, example)
    ask("title", "")
    return kind


def _ask_code(answers: dict[str, str]) -> bool:
    """Ask for the code unless a flag gave it. It comes last, so that a script's answers may end before it."""
    if "code" in answers:
        return False
    try:
        answers["code"] = click.prompt(_question("code"), default="NTC 2018")
    except click.Abort:
        if _at_a_keyboard():
            raise
        click.echo()
    return "code" in answers


def _valid_draft(path: Path, kind: str, answers: dict[str, str], asking: bool) -> "Starter":
    """A draft that builds. If we may ask, a missing or refused answer is asked for until it does."""
    from reportgen.jobs import starter

    while True:
        try:
            return starter.draft(path, kind, answers)
        except Refusal as refusal:
            first = refusal.problems[0]
            if not asking or first.key not in QUESTIONS:
                flags = (replace(p, key=p.key and f"--{p.key.replace('_', '-')}") for p in refusal.problems)
                raise Refusal(*flags) from None
            echo(say("  {message}", message=first.message), err=True)
            answers[first.key] = click.prompt(_question(first.key, kind))
