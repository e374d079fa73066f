"""The command ``reportgen build``, which writes the reports of projects."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from reportgen.cli.progress import terminal_progress
from reportgen.cli.reporting import for_each, projects_argument, warn
from reportgen.cli.speaking import echo
from reportgen.errors import Problem, Refusal, say
from reportgen.writers import options as choices
from reportgen.writers.options import Options

_PRINTING = (
    click.option(
        "--lang",
        type=click.Choice(choices.LANGUAGES, case_sensitive=False),
        help="Instead of the project's language.",
    ),
    click.option(
        "--detail",
        type=click.Choice(choices.DETAILS, case_sensitive=False),
        help="Length of the sheet, instead of the project's.",
    ),
    click.option(
        "--pdf-engine",
        type=click.Choice(choices.PDF_ENGINES, case_sensitive=False),
        default="typst",
        show_default=True,
    ),
    click.option(
        "--pdfa",
        type=click.Choice(choices.PDFA_LEVELS, case_sensitive=False),
        default="3b",
        show_default=True,
        help="1b and 2b carry no attachments: send the trace beside the PDF.",
    ),
    click.option("--templates", metavar="DIR", help="Templates of your own, which replace ours one by one."),
)


def _printing_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_PRINTING):
        command = option(command)
    return command


@click.command("build")
@projects_argument
@click.option("-o", "--output", default="output", show_default=True, metavar="DIR", help="Where to write.")
@click.option(
    "--format",
    "formats",
    multiple=True,
    default=[",".join(choices.DEFAULT_FORMATS)],
    show_default=True,
    metavar="LIST",
    help=f"Any of {','.join(choices.FORMATS)}.",
)
@_printing_options
@click.option("--previous", metavar="OLD", help="An earlier project, trace or PDF: show what changed since.")
@click.option("--sites", metavar="SITES.csv", help="A table, CSV or .xlsx: one report for each of its rows.")
@click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Sites built at once. If absent, the cores."
)
def build(
    projects: tuple[str, ...],
    output: str,
    formats: tuple[str, ...],
    lang: str | None,
    detail: str | None,
    pdf_engine: str,
    pdfa: str,
    previous: str | None,
    templates: str | None,
    sites: str | None,
    jobs: int | None,
) -> None:
    """Calculate each project, and write DIR/<stem>.html, .pdf and .trace.json."""
    from reportgen.chapters.project import load
    from reportgen.cli.results import result_lines
    from reportgen.files.outputs import folded_name
    from reportgen.jobs.build import write_report

    options = Options.of(",".join(formats), lang, pdf_engine, pdfa, previous, templates, detail)
    inputs = [Path(name) for name in (*projects, sites) if name]
    if previous and len(set(projects)) > 1:
        message = say(
            "one earlier report cannot stand for several projects; build each with its own --previous"
        )
        raise Refusal(Problem("", None, "--previous", message))
    stems: dict[str, str] = {}

    def destination(path: str) -> Path:
        stem = Path(path).stem
        if (first := stems.setdefault(folded_name(stem), path)) != path:
            message = say(
                "its report would overwrite that of {first}; rename one, or build it with another -o",
                first=first,
            )
            raise Refusal(Problem(path, None, "", message))
        return Path(output) / stem

    def one(path: str) -> None:
        project = load(path)
        with terminal_progress(say("Time histories")) as progress:
            built = write_report(project, destination(path), options, inputs, progress)
        warn(built.warnings)
        echo(f"{path}: {project.project.title}")
        for line in result_lines(built.calculation):
            echo(line)
        for file in built.files:
            echo(say("  wrote {file}", file=file))

    if sites is None:
        for_each(dict.fromkeys(projects), one)
    else:
        from reportgen.cli.sites import build_sites

        build_sites(dict.fromkeys(projects), sites, destination, options, inputs, jobs)


@click.command("issue")
@click.argument("project", metavar="PROJECT.yaml")
@click.option(
    "-o", "--output", metavar="DIR", help="The folder of issues. If absent, issued beside the project."
)
@_printing_options
def issue(project: str, output: str | None, lang: str | None, **printing: Any) -> None:
    """Write the current revision as DIR/<stem>-rev<ID>.pdf, with its changes since the one before.

    It never replaces a file. To issue other content, add a revision to the project.
    """
    from reportgen.jobs import register

    built = register.issue(project, output, language=lang, **printing)
    warn(built.warnings)
    revision = built.calculation.project.project.revisions[-1].id
    if built.files:
        echo(say("{project}: revision {revision} is issued", project=project, revision=revision))
    else:
        echo(
            say(
                "{project}: revision {revision} is already issued with this content; nothing was written",
                project=project,
                revision=revision,
            )
        )
    for file in built.files:
        echo(say("  wrote {file}", file=file))
