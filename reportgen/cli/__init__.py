"""The command line. `COMMANDS` gives the module and the summary of each command."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from reportgen.cli.speaking import click_in_the_terminals_language, echo, spoken, with_spoken_help
from reportgen.errors import Refusal, say
from reportgen.version import PROGRAM, __version__

REFUSED = 2
INTERRUPTED = 130
COMMANDS = {
    "build": ("build", say("Calculate projects and write their reports.")),
    "issue": ("build", say("Keep the current revision as a PDF that is never replaced.")),
    "check": ("tools", say("Look for mistakes in projects, and write nothing.")),
    "init": ("init", say("Write a new project file.")),
    "preview": ("preview", say("Show the sheet in the browser, and refresh it at each save.")),
    "app": ("app", say("Write, issue and check projects in the browser.")),
    "explain": ("review", say("Follow a number back to its inputs.")),
    "diff": ("review", say("Show what moved between two issues, and why.")),
    "verify": ("review", say("Reproduce a report, and check its pages.")),
    "validate": ("tools", say("Run the reference cases and write their dossier.")),
    "schema": ("tools", say("Print the JSON Schema of the project file.")),
}


class _Commands(click.Group):
    """Imports only the command that is run, and turns a refusal into its lines and status."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"{__name__}.{COMMANDS[cmd_name][0]}"), cmd_name)
        return with_spoken_help(command)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section(spoken(say("Commands"))):
            formatter.write_dl([(name, spoken(summary)) for name, (_, summary) in COMMANDS.items()])

    def main(self, *args: Any, **options: Any) -> Any:
        # A redirected Windows console cannot encode every name that a project may hold.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        with click_in_the_terminals_language():
            # Click would take tower[1].yaml for tower1.yaml, and rewrite the % and $ of a title.
            return click.Group.main(with_spoken_help(self), *args, windows_expand_args=False, **options)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # Windows' shells leave ~ to the program.
        own = [os.path.expanduser(a) if a.startswith(("~/", "~\\")) else a for a in args]  # noqa: PTH111
        return super().parse_args(ctx, own)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refusal as refusal:
            echo(str(refusal), err=True)
            ctx.exit(REFUSED)
        except (KeyboardInterrupt, click.Abort):
            # Not click's own status of 1, which a script would take for a difference.
            echo(say("Interrupted."), err=True)
            ctx.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name=PROGRAM)
def main() -> None:
    """Wind calculation sheets to CNR-DT 207, NTC 2018 and ESDU 86010.

    Exit status: 0 success; 1 a difference or a failed verification; 2 refused input.
    """
    # Nearly all that a job allocates lives to its end, and sweeping it often doubles a large build.
    gc.set_threshold(50_000)
    # Nor need it be swept and freed piece by piece as the process ends, which takes a tenth of a build.
    atexit.register(gc.freeze)
