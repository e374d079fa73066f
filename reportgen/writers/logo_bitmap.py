"""The firm's logo as PNG, for Word and WeasyPrint, which do not draw every SVG."""

import base64
import io
import re
from typing import Any

from reportgen.errors import Problem, Refusal, say
from reportgen.files.logo import Logo, read_logo
from reportgen.files.resources import FONTS

_WIDEST, _HIGHEST = 60.0, 18.0
_PIXELS = 1500
_BEYOND_WEASYPRINT = re.compile(
    rb"<(?:linearGradient|radialGradient|pattern|filter|text)\b|(?i:device-cmyk\()"
)


def printed_size(logo: Logo) -> tuple[float, float]:
    """The width and the height of a logo in the title block, in millimetres."""
    height = min(_HIGHEST, _WIDEST * logo.height / logo.width)
    return height * logo.width / logo.height, height


def as_png(logo: Logo) -> bytes:
    """A logo as the bytes of a PNG. Raises `Refusal` if it cannot be drawn."""
    return _svg_as_png(logo) if logo.media_type == "image/svg+xml" else _raster_as_png(logo)


def for_weasyprint(logo: Logo) -> Logo:
    """A logo that WeasyPrint can print: the same one, or a picture of it inside an SVG of its size.

    WeasyPrint loses some gradients and filters, and takes the fonts of an SVG's text from the machine. A
    letter that they lack breaks PDF/A, and so does a CMYK colour.
    """
    if logo.media_type != "image/svg+xml" or not _BEYOND_WEASYPRINT.search(logo.data):
        return logo
    size = f'width="{logo.width:g}" height="{logo.height:g}"'
    link = f"data:image/png;base64,{base64.b64encode(as_png(logo)).decode()}"
    return read_logo(f'<svg {size}><image {size} href="{link}"/></svg>'.encode())


def _raster_as_png(logo: Logo) -> bytes:
    from PIL import Image

    stream = io.BytesIO()
    with Image.open(io.BytesIO(logo.data)) as stored:
        image = stored.convert("RGBA")
    image.thumbnail((_PIXELS, _PIXELS))
    image.save(stream, "PNG")
    return stream.getvalue()


def _svg_as_png(logo: Logo) -> bytes:
    import typst

    width, height = printed_size(logo)
    page = f"#set page(width: {width:.3f}mm, height: {height:.3f}mm, margin: 0mm, fill: none)"
    source = f'{page}\n#place(image("logo.svg", width: 100%, height: 100%, fit: "contain"))'
    files: Any = {"main.typ": source.encode(), "logo.svg": logo.data}
    ppi = _PIXELS / _WIDEST * 25.4
    try:
        return bytes(
            typst.compile(files, format="png", ppi=ppi, font_paths=[FONTS], ignore_system_fonts=True)
        )
    except (typst.TypstError, RuntimeError):
        message = say("the logo cannot be drawn in this format; export it again as PNG")
        raise Refusal(Problem("", None, "project.logo", message)) from None
