"""The command ``reportgen app``, which opens a folder's projects in a browser."""

import sys
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

import click

from reportgen.cli.serving import listen, open_browser
from reportgen.cli.speaking import echo
from reportgen.errors import say

USUAL_PORT = 8208
IDLE = 4 * 3600
"""Seconds without an open page after which an app that has no console stops, since nobody can see it."""


@click.command("app")
@click.argument("where", default=".", metavar="[PROJECT.yaml | FOLDER]")
@click.option("--port", type=click.IntRange(0, 65535), help=f"If absent, {USUAL_PORT} or any that is free.")
@click.option("--browser/--no-browser", default=True, help="Whether to open the browser.")
def app(where: str, port: int | None, browser: bool) -> None:
    """Write, issue and check projects in the browser. It touches only FOLDER, or the project's own."""
    from reportgen.jobs.app.folder import Folder
    from reportgen.jobs.app.server import AppServer

    root, first = Path(where), None
    if not root.is_dir():
        root, first = root.parent, root.name
        if sys.stdout is not None:  # Without a console, only the browser can say why it is refused.
            Folder(root).read(first)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        server = stack.enter_context(listen(partial(AppServer, root, first=first), port, USUAL_PORT))
        echo(say("The app is at {url} (Ctrl-C stops it)", url=server.url))
        if browser:
            open_browser(stack.enter_context(server.doorway()))
        server.wait(IDLE if sys.stdout is None else None)
