"""The sheet as PDF/A, by either engine, with the same bytes on every run."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import Any

from reportgen.document import Document
from reportgen.writers import imprint

ENGINES = {"typst": "typst_pdf", "weasyprint": "weasyprint_pdf"}
UNDATED = datetime.date(2000, 1, 1)
"""For the metadata of a sheet with no revision: PDF/A needs a date, and today's would change the bytes."""


@dataclass(frozen=True)
class Attachment:
    """A file to embed in the PDF."""

    name: str
    data: bytes
    media_type: str
    description: str
    relationship: str
    """``source`` or ``data``."""


def moment(document: Document) -> datetime.datetime:
    """The time that a file's metadata give: noon UTC on the sheet's date, the same on every run."""
    return datetime.datetime.combine(document.date or UNDATED, datetime.time(12), datetime.UTC)


def pdf(
    document: Document,
    attachments: Sequence[Attachment] = (),
    engine: str = "typst",
    level: str = "3b",
    templates: Path | None = None,
    previous: Mapping[str, Any] | None = None,
) -> bytes:
    """Print a `Document` as PDF/A, and return the file's bytes.

    `engine` is ``typst`` or ``weasyprint``. `level` is ``1b``, ``2b`` or ``3b``; only the last allows
    `attachments`. `templates` is a folder of templates that replace ours one by one. `previous` is the trace
    of the issue that the document's page of changes compares it with.

    Raises `Refusal` if a template is faulty, or the engine cannot run or cannot set the document.
    """
    if engine == "weasyprint" and document.head.logo:
        from reportgen.writers.logo_bitmap import for_weasyprint

        # The imprint records this picture, so that a reprint does not depend on drawing it again.
        document = replace(document, head=replace(document.head, logo=for_weasyprint(document.head.logo)))
    facts = imprint.describe(document, engine, level, templates, previous)
    writer = import_module(f"reportgen.writers.{ENGINES[engine]}")
    data: bytes = writer.write(document, attachments, level, templates, facts)
    return data
