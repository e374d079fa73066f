"""The Jinja2 templates, with an office's own in front of ours."""

from collections.abc import Callable, Iterator, Mapping, MutableMapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from reportgen.document import Block, Document, Text
from reportgen.document.blocks import Cell, Heading, Note, Paragraph, Worked
from reportgen.document.inline import linked_steps, plain_text, runs
from reportgen.document.metrics import text_width
from reportgen.document.shapes import shortened
from reportgen.document.tables import fit
from reportgen.errors import Problem, Refusal, say
from reportgen.files.compiled import compiled
from reportgen.files.resources import TEMPLATES

Filters = Callable[[], Mapping[str, Callable[..., Any]]]
_FIRST_PAGE_LINES = 35
"""Contents that would not fit under the title block list the chapters alone."""


class _PackagedLoader(jinja2.FileSystemLoader):
    """Loads our own templates, each compiled once for all runs."""

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        source, file, is_current = self.get_source(environment, name)
        key = f"{jinja2.__version__} {file!a} {source}"
        code = compiled(name, key, lambda: environment.compile(source, name, file))
        return environment.template_class.from_code(environment, code, globals or {}, is_current)


def _environment(filters: Filters, own: Path | None) -> jinja2.Environment:
    # An office's HTML may include one of our files for Typst, or the reverse, and so compile it otherwise.
    packaged = jinja2.FileSystemLoader(TEMPLATES) if own else _PackagedLoader(TEMPLATES)
    # "reportgen/..." always names ours, so that an office's template can extend the one that it replaces.
    loaders = [
        *([jinja2.FileSystemLoader(own)] if own else []),
        packaged,
        jinja2.PrefixLoader({"reportgen": packaged}),
    ]
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=filters().get("finalize"),
    )
    environment.filters.update(filters(), kind=lambda block: type(block).__name__, fit=fit, plain=plain_text)
    return environment


_cached_environment = cache(_environment)


def render(name: str, filters: Filters, document: Document, own: Path | None, **context: Any) -> str:
    """Fill the template `name` with a document. Those in the folder `own` are used before ours.

    Raises `Refusal` for a mistake in an office's template.
    """

    def changed(item: Block | list[Cell] | Text) -> bool:
        return bool(document.changed) and not document.changed.isdisjoint(_steps(item))

    head = document.head
    headings = [block for block in document.blocks if isinstance(block, Heading) and block.level <= 2]
    depth = 2 if len(headings) + 1.5 * (len(head.facts) + len(head.revisions)) <= _FIRST_PAGE_LINES else 1
    room = 160 - text_width((head.running,), 8)
    context |= {
        "document": document,
        "head": head,
        "labels": document.labels,
        "changed": changed,
        "contents": [heading for heading in headings if heading.level <= depth],
        "outline": headings,
        "depth": depth,
        "running_title": plain_text(shortened((" ".join(head.title.split()),), 8, max(room, 80))),
        "running_job": plain_text(shortened((head.running,), 8, 80)),
    }
    if own is None:
        return _cached_environment(filters, None).get_template(name).render(context)
    try:
        return _environment(filters, own).get_template(name).render(context)
    except Exception as error:
        raise Refusal(_template_problem(error, own)) from None


def _steps(item: Block | list[Cell] | Text) -> Iterator[str | None]:
    texts: list[Text] = []
    match item:
        case Worked():
            yield item.step
            texts = [tuple(item.lines), item.remark]
        case Paragraph() | Note():
            texts = [item.text]
        case tuple():
            texts = [item]
        case list():
            yield from (cell.step for cell in item)
            # A symbol alone, as in the list of symbols, stays what it was when its step changes.
            texts = [cell.text for cell in item if not _is_symbol(cell.text)]
    for text in texts:
        yield from linked_steps(text)


def _is_symbol(text: Text) -> bool:
    return any(run.face == "italic" for run in runs(text[:1])) and len(text) == 1


def _template_problem(error: Exception, own: Path) -> Problem:
    import traceback

    frames = [f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).is_relative_to(own)]
    file, line = (frames[-1].filename, frames[-1].lineno) if frames else (str(own), None)
    return Problem(
        file,
        line,
        "",
        say("the template cannot be used ({error}); mend it, and save it as UTF-8", error=error),
    )
