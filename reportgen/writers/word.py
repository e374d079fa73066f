"""The sheet as a Word document, for pasting into a larger report. Its parts are in ``templates/word``."""

import io
import logging
import re
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from reportgen.document import Document
from reportgen.document.blocks import Figure
from reportgen.writers import templating, word_math
from reportgen.writers.logo_bitmap import as_png, printed_size
from reportgen.writers.pdf import moment
from reportgen.writers.svg import svg

_PARTS = {
    "[Content_Types].xml": "types",
    "_rels/.rels": "package",
    "docProps/core.xml": "properties",
    "word/_rels/document.xml.rels": "relationships",
    **{
        f"word/{name}.xml": name
        for name in ("document", "styles", "numbering", "settings", "header", "footer")
    },
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Picture:
    """A figure or a logo in the Word document, with its size in millimetres."""

    name: str
    width: float
    height: float
    files: Mapping[str, bytes]
    """By their extensions: a bitmap first, then the SVG that a newer Word shows instead."""


@cache
def _filters() -> Mapping[str, Callable[..., Any]]:
    return {
        "text": word_math.text,
        "equation": lambda nodes: word_math.equation(*nodes),
        "twips": lambda millimetres: round(millimetres * 1440 / 25.4),
        "emu": lambda millimetres: round(millimetres * 36_000),
    }


def word(document: Document, templates: Path | None = None) -> bytes:
    """A document as the bytes of a .docx file. `templates` is an office's own folder. Raises `Refusal`."""
    pictures = {
        index: _figure(f"figure{index}", block, document.accent)
        for index, block in enumerate(document.blocks)
        if isinstance(block, Figure)
    }
    own = document.head.logo
    logo = Picture("logo", *printed_size(own), {"png": as_png(own)}) if own else None
    media = [*pictures.values(), *([logo] if logo else [])]
    context = {"pictures": pictures, "logo": logo, "media": media, "moment": moment(document)}
    parts: dict[str, bytes] = {}
    for path, name in _PARTS.items():
        xml = templating.render(f"word/{name}.xml.j2", _filters, document, templates, **context)
        parts[path] = _NOT_XML.sub("\ufffd", xml.strip()).encode()
    for picture in media:
        parts |= {f"word/media/{picture.name}.{extension}": data for extension, data in picture.files.items()}
    return _package(parts)


def _figure(name: str, figure: Figure, accent: str) -> Picture:
    # On import, Matplotlib logs about its font cache and the user's settings. We use neither.
    log, silence = logging.getLogger("matplotlib"), logging.NullHandler()
    log.addHandler(silence)
    try:
        from reportgen.writers.bitmap import png
    finally:
        log.removeHandler(silence)

    drawing = figure.drawing
    # Labels are placed by the widths of STIX, which few machines have. Times is the nearest.
    vector = _NOT_XML.sub("\ufffd", svg(drawing, accent, "Times New Roman, serif"))
    return Picture(name, drawing.width, drawing.height, {"png": png(drawing, accent), "svg": vector.encode()})


def _package(parts: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, data in parts.items():
            entry = zipfile.ZipInfo(path)  # Dated 1980, so that every run gives the same bytes.
            entry.create_system = 0
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
