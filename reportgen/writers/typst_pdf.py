"""The default PDF engine. Typst sees only the files that it is handed."""

import os
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst
from markupsafe import Markup

from reportgen.document import Document
from reportgen.document.blocks import Figure
from reportgen.document.metrics import printable
from reportgen.errors import Problem, Refusal, say
from reportgen.files.resources import FONTS
from reportgen.writers import templating, typst_file, typst_math
from reportgen.writers.pdf import Attachment, moment
from reportgen.writers.svg import svg

_LOGOS = {"image/png": "logo.png", "image/jpeg": "logo.jpg", "image/svg+xml": "logo.svg"}


def _literal(value: Any) -> Markup:
    """A template's output as a Typst value, so that what has no filter cannot be markup by mistake."""
    if isinstance(value, Markup):
        return value
    if isinstance(value, bool):
        return Markup(str(value).lower())
    return Markup(repr(value) if isinstance(value, int | float) else typst_math.string(str(value)))


@cache
def _filters() -> Mapping[str, Callable[..., Any]]:
    return {
        "finalize": _literal,
        "text": lambda text: Markup(typst_math.text((text,) if isinstance(text, str) else text)),
        "cell": lambda text: Markup(typst_math.cell(text)),
        "math": lambda node: Markup(typst_math.math(node)),
    }


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[FONTS])


def write(
    document: Document,
    attachments: Sequence[Attachment],
    level: str,
    templates: Path | None,
    facts: Mapping[str, Any] | None = None,
) -> bytes:
    """Print a document as PDF/A with Typst. `facts` go into the file's imprint. Raises `Refusal`."""
    return begin(document, attachments, level, templates, facts)()


def begin(
    document: Document,
    attachments: Sequence[Attachment],
    level: str,
    templates: Path | None,
    facts: Mapping[str, Any] | None,
) -> Callable[[], bytes]:
    """Start what `write` does, and return the function that waits for the file. Either may raise `Refusal`.

    Typst sets the pages in a thread without Python's lock, so that the caller can write other formats.
    """
    logo = document.head.logo
    files = {printable(f"attached/{attachment.name}"): attachment.data for attachment in attachments}
    files |= {_LOGOS[logo.media_type]: logo.data} if logo else {}
    for index, block in enumerate(document.blocks):
        if isinstance(block, Figure):
            drawing = svg(block.drawing, document.accent, "STIX Two Text, STIX Two Math")
            files[f"figure-{index}.svg"] = printable(drawing).encode()
    context = {
        "attachments": attachments,
        "logo": logo and _LOGOS[logo.media_type],
        "moment": moment(document),
        "level": level,
        # An office's own style may set other type, whose lines are of another height and length.
        "known_type": templates is None,
    }
    source = templating.render("typst/sheet.typ.j2", _filters, document, templates, **context)
    folder = _folder_with({"main.typ": printable(source).encode(), **files})
    worker = ThreadPoolExecutor(1)
    compiled = worker.submit(_compiled, folder, _fonts(), level, templates, moment(document))
    worker.shutdown(wait=False)
    release: str = vars(typst)["__version__"]  # Its stubs leave it out.
    imprint = {**(facts or {}), "engine_version": release}
    return lambda: typst_file.finish(compiled.result(), imprint, moment(document))


def _folder_with(files: Mapping[str, bytes]) -> "TemporaryDirectory[str]":
    """A temporary folder of these files. From memory, Typst takes only text; a logo may be binary."""
    folder = None
    try:
        folder = TemporaryDirectory(prefix="reportgen-", ignore_cleanup_errors=True)
        Path(folder.name, "attached").mkdir()
        for name, content in files.items():
            # Typst asks for names in UTF-8, whatever the locale.
            Path(folder.name, os.fsdecode(name.encode())).write_bytes(content)
    except OSError:
        if folder:
            folder.cleanup()
        message = say("the PDF cannot be prepared in the temporary folder; free some space on its disk")
        raise Refusal(Problem("", None, "", message)) from None
    return folder


def _compiled(
    folder: "TemporaryDirectory[str]", fonts: typst.Fonts, level: str, templates: Path | None, when: datetime
) -> bytes:
    """The PDF of a folder's ``main.typ``. The folder is then removed."""
    try:
        with folder:
            root = Path(folder.name).resolve()
            data: bytes = typst.compile(
                root / "main.typ",
                root=root,
                font_paths=fonts,
                ignore_system_fonts=True,
                pdf_standards=[f"a-{level}"],  # type: ignore[list-item]
                timestamp=int(when.timestamp()),
                pdf_tags=False,
            )
    except (typst.TypstError, RuntimeError) as error:
        advice = (
            say("mend the template") if templates else say("try --pdf-engine weasyprint, or another logo")
        )
        if level == "1b" and "transparen" in str(error):
            message = say(
                "PDF/A-1b forbids transparency; use a logo with a solid background, or choose --pdfa 2b"
            )
            raise Refusal(Problem("", None, "--pdfa", message)) from None
        raise Refusal(
            Problem(
                str(templates or ""),
                None,
                "",
                say("Typst could not set the PDF ({error}); {advice}", error=error, advice=advice),
            )
        ) from None
    return data
