"""The PDF engine for offices whose house style is HTML and CSS: it prints the HTML sheet."""

import contextlib
import io
import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from reportgen.document import Document
from reportgen.document.metrics import printable
from reportgen.errors import Problem, Refusal, say
from reportgen.writers import imprint
from reportgen.writers.html import html
from reportgen.writers.pdf import Attachment, moment

NO_PANGO = say(
    "WeasyPrint needs the Pango library, which was not found; leave out --pdf-engine to use Typst, "
    "which needs nothing, or install Pango. Windows: install MSYS2 and run `pacman -S "
    "mingw-w64-ucrt-x86_64-pango` in it. macOS: `brew install pango`. Debian, Ubuntu: `apt install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`"
)


def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # It prints advice of its own.
            import weasyprint
    except OSError:
        raise Refusal(Problem("", None, "--pdf-engine", NO_PANGO)) from None
    return weasyprint


def _version(weasyprint: Any) -> str:
    """The versions of WeasyPrint and of Pango, since another Pango may break the lines elsewhere."""
    from weasyprint.text.ffi import pango

    return f"{weasyprint.__version__}, Pango {pango.pango_version()}, {sys.platform}"


def write(
    document: Document,
    attachments: Sequence[Attachment],
    level: str,
    templates: Path | None,
    facts: Mapping[str, Any] | None = None,
) -> bytes:
    """Print a document as PDF/A with WeasyPrint. `facts` go into the file's imprint. Raises `Refusal`."""
    weasyprint = _weasyprint()
    when = moment(document)
    # The default fetcher would read any local file that a template or a logo names.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    # The running head goes into CSS as escapes, where a character that the fonts lack would not be seen.
    head = replace(
        document.head, title=printable(document.head.title), running=printable(document.head.running)
    )
    source = printable(html(replace(document, head=head), templates, created=when.isoformat()))
    attached = [
        weasyprint.Attachment(
            string=attachment.data,
            name=attachment.name,
            description=attachment.description,
            created=when,
            modified=when,
            relationship=attachment.relationship.title(),
        )
        for attachment in attachments
    ]

    def finish(_: Any, file: Any) -> None:
        import pydyf

        streams = [item for item in file.objects if isinstance(item, pydyf.Stream)]
        # PDF/A forbids smoothing. A rule of CSS would miss an office's own style and the pictures in an SVG.
        for item in streams:
            item.extra.pop("Interpolate", None)
        objects = {item.number: item.data for item in streams}
        pages = (file.objects[number] for number in file.pages["Kids"][::3])
        contents = [int(page["Contents"].split()[0]) for page in pages]
        sealed = imprint.sealed({**(facts or {}), "engine_version": _version(weasyprint)}, objects, contents)
        file.add_object(stream := pydyf.Stream([sealed], {"Filter": "/FlateDecode"}))
        file.catalog["PieceInfo"] = imprint.entry(stream.number, when)

    data: bytes = weasyprint.HTML(string=source, url_fetcher=fetcher).write_pdf(
        attachments=attached, pdf_variant=f"pdf/a-{level}", finisher=finish
    )
    return data
