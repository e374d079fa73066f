"""What the page shows of a job or of a stored trace, as HTML in which all users' text is escaped."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from reportgen.chapters import Calculation
from reportgen.chapters.frame import compose
from reportgen.chapters.frame.assembly import ACCENT, assemble
from reportgen.chapters.structures.calculation import StructureLoads
from reportgen.document import Block, Document, Sheet
from reportgen.document.blocks import Figure, Heading, Paragraph, TitleBlock
from reportgen.document.inline import plain_text
from reportgen.document.shapes import Drawing
from reportgen.errors import Message, Problem, translated
from reportgen.jobs.app.words import words
from reportgen.reader.inputs import NEEDS_A_SOURCE
from reportgen.reader.kind import Json
from reportgen.review.diff import pages as change_pages
from reportgen.review.diff import text as change_text
from reportgen.review.diff.comparison import compare
from reportgen.review.diff.overview import Overview
from reportgen.review.explain.step_text import StepText
from reportgen.review.recalculated import Recalculated
from reportgen.review.words import description, place, printed_symbol
from reportgen.stored.steps import StoredStep, StoredTrace
from reportgen.writers import html_math
from reportgen.writers.html import html
from reportgen.writers.svg import svg

_MISSING = ("this key is missing; {request}", "this key is missing; give {takes}")
"""The mistakes that only say what to type in the file, which a field shows by itself."""
_MOST_RESULTS = 200
_MOST_OPERANDS = 200
_NO_TITLE = TitleBlock(
    kind="", subject="", title="", firm="", logo=None, facts=[], revisions=[], signatures=[], running=""
)


def problems(found: Iterable[Problem], language: str) -> list[Json]:
    """Mistakes or warnings, each with its key and line, in ``it`` or ``en``."""
    return [
        {
            "key": problem.key,
            "line": problem.line,
            "message": translated(problem.message, language),
            "isMissing": isinstance(problem.message, Message) and problem.message.template in _MISSING,
            "asksReason": problem.message == NEEDS_A_SOURCE,
        }
        for problem in found
    ]


def printed(document: Document) -> Json:
    """A document's style sheet and body. Its derivations are left out: they are fetched one at a time."""
    # The digest stands in the style of a printed page's foot, which would then change at every edit.
    head, _, rest = html(replace(document, derivations=None, digest="")).partition("<main>")
    style = head.partition("<style>")[2].rpartition("</style>")[0]
    return {
        "style": style,
        "styleId": zlib.crc32(style.encode()),
        "body": rest.rpartition("</main>")[0],
        "language": document.language,
    }


def _printed_blocks(document: Document, blocks: Sequence[Block]) -> Json:
    """Blocks that start with a heading, without the title block."""
    page = printed(replace(document, head=_NO_TITLE, blocks=blocks))
    return page | {"body": page["body"].partition("</nav>")[2].lstrip()}


def sections(document: Document, first: str, until: str | None) -> str | None:
    """The body from the heading numbered `first` up to that numbered `until`, or None if either is gone."""
    blocks = document.blocks
    places: dict[str | None, int] = {b.number: n for n, b in enumerate(blocks) if isinstance(b, Heading)}
    places[None] = len(blocks)
    if first not in places or until not in places:
        return None
    body: str = _printed_blocks(document, blocks[places[first] : places[until]])["body"]
    return body


def _printed_alone(sheet: Sheet, title: str, blocks: Iterable[Block]) -> Json:
    """Blocks under one heading, without the title block."""
    return _printed_blocks(assemble(sheet, _NO_TITLE, {}), [Heading((title,), 1), *blocks])


def whole_sheet(job: Calculation) -> Json:
    """A job's sheet, in its own language. Raises `Refusal` if its logo cannot be used."""
    return printed(compose(job))


def headline(job: Calculation, language: str) -> list[Json]:
    """The main results, the last chapter's first: each step's id, what and where it is, and its value."""
    sheet = job.wording(language)
    known = {"case": "design"}
    if len(structures := job.project.structures or []) == 1:
        known["structure"] = structures[0].name
    found = []
    for step in (step for result in reversed(job.results.values()) for step in result.headline()):
        symbol = (sheet.symbol(step.quantity), " = ") if step.quantity.symbol else ()
        found.append(
            {
                "id": step.id,
                "what": plain_text(sheet.describe(step.quantity)),
                "where": plain_text(place(sheet, step.at, known)),
                "value": html_math.text((*symbol, *sheet.value(step)), links=False),
            }
        )
    return found


def drawings(job: Calculation, language: str) -> list[Drawing]:
    """The drawing of each structure, or else the last figure of the site."""
    sheet, loads = job.wording(language), job.results.get("structures")
    if isinstance(loads, StructureLoads):
        drawn = loads.structures.items()
        return [loads.kinds[name].part("drawing").summary_drawing(sheet, one) for name, one in drawn]
    blocks = job.site.chapter(sheet).body if job.site else []
    return [block.drawing for block in blocks if isinstance(block, Figure)][-1:]


def picture(drawing: Drawing) -> str:
    """A drawing as SVG, in the sheet's fonts."""
    return svg(drawing, ACCENT, "Sheet, Signs, serif")


def town_figures(job: Calculation, language: str) -> str:
    """What the project's town has supplied, in words."""
    sheet = job.wording(language)
    steps = [step for step in job.trace if step.kind == "lookup" and "town" in step.uses]
    return " · ".join(plain_text((*sheet.describe(s.quantity), " ", *sheet.value(s))) for s in steps)


def same_job(source: Recalculated) -> Calculation | None:
    """The calculation of a trace's project, if it gives that very trace, step for step."""
    job, stored = source.job, source.trace.record
    is_same = job and all(job.record[part] == stored[part] for part in ("steps", "warnings"))
    return job if is_same else None


def derivation(source: Recalculated, id: str, language: str) -> Json:
    """One step of a stored trace worked in full, and the steps that it uses."""
    text = StepText(source, language)
    step = text.steps[id]
    if job := same_job(source):
        blocks: list[Block] = [text.sheet.step(job[id], description=())]
    else:
        lines = (text.title(step) + text.citation(step), *text.working(step))
        blocks = [Paragraph((line,)) for line in lines]
    used = [text.steps[other] for other in dict.fromkeys(step.uses.values())][:_MOST_OPERANDS]
    return {
        "body": _printed_alone(text.sheet, text.what(step), blocks)["body"],
        "uses": [{"id": one.id, "title": _operand(text, one, step)} for one in used],
    }


def _operand(text: StepText, used: StoredStep, step: StoredStep) -> str:
    symbol = printed_symbol(used)
    value = text.sheet.value(text.source.step(used))
    return html_math.text(
        (text.what(used, step.at), ": ", *symbol, " = " * bool(symbol), *value), links=False
    )


def stored_results(source: Recalculated, language: str) -> Json:
    """The results of a trace as it stores them: those of its summary, or else its last steps."""
    sheet, steps = source.wording(language), source.trace.steps
    ids = list(dict.fromkeys(figure.id for figure in source.summary(language))) or list(steps)[::-1]
    rows = [
        [(*description(sheet, s), *place(sheet, s.at)), printed_symbol(s), sheet.value(source.step(s))]
        for s in map(steps.__getitem__, ids[:_MOST_RESULTS])
    ]
    columns = [sheet.text(f"column.{name}") for name in ("quantity", "symbol", "value")]
    tables = [sheet.table("results", (), rows, columns)] if rows else []
    return _printed_alone(sheet, words(language)["check.stored"], tables)


def changes(old: StoredTrace, new: Recalculated, language: str) -> Json:
    """What moved from one trace to another, as the page of changes has it."""
    sheet = new.wording(language)
    return _printed_alone(sheet, sheet.plain("changes.title"), _change_blocks(old, new, sheet))


def _change_blocks(old: StoredTrace, new: Recalculated, sheet: Sheet) -> Iterator[Block]:
    found = compare(old, new.trace)
    if job := same_job(new):
        about_bars = sheet.paragraph("changes.bars")
        page = change_pages.chapter(job, Overview(found, sheet.language, job), sheet)
        yield from (block for block in page.body if block != about_bars)
    else:
        yield from (Paragraph((line,)) for line in change_text.lines(found, language=sheet.language) if line)
