"""The firm's logo, checked so that it is a picture and nothing more."""

import base64
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

from reportgen import limits
from reportgen.errors import say

_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_PREFIXES = {"": "", _XLINK: "xlink:", "http://www.w3.org/XML/1998/namespace": "xml:"}
_DRAWING = re.compile(
    "svg|g|defs|symbol|use|switch|a|view|title|desc|style|path|rect|circle|ellipse|line|polyline|polygon"
    "|image|text|tspan|textPath|linearGradient|radialGradient|stop|pattern|clipPath|mask|marker"
    "|filter|fe[A-Z][A-Za-z]+"
)
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}
_PRINTERS_COLOUR = re.compile(r"(#[0-9A-Fa-f]{3,6})\s+(?:icc-color|device-cmyk)\([\w\s,.%-]*\)")
"""Drawing programs may put it after the RGB one, and then both PDF engines paint in black."""
_DEEPEST = 60
_AS_PNG = say("export the logo as PNG, or as a plain SVG")


@dataclass(frozen=True)
class Logo:
    """A picture that is safe to embed, with its width and height in pixels."""

    data: bytes
    """What may be embedded: a `plain_picture`, or an SVG written again from its checked elements."""
    media_type: str
    width: float
    height: float


def read_logo(data: bytes) -> Logo:
    """Check a PNG, JPEG or SVG file, and give it as a `Logo`. Raises ValueError with a plain message."""
    _check_bytes(data)
    if data.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        logo, _ = _raster(data)
    elif b"svg" in data.replace(b"\0", b"") and data.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] == b"<":
        logo = _svg(data.lstrip())
    else:
        raise ValueError(say("the logo is not a PNG, JPEG or SVG picture; save it as one of these"))
    _check_bytes(logo.data)  # `verify` reads it again, from the PDF.
    return logo


def _check_bytes(data: bytes) -> None:
    if len(data) > limits.LOGO_BYTES:
        raise ValueError(
            say(
                "the logo is too large; the limit is {logo_bytes:g} MB",
                logo_bytes=limits.LOGO_BYTES / limits.MB,
            )
        )


@contextmanager
def _whole_pictures_only() -> Iterator[None]:
    """Make Pillow refuse a picture that is cut short. Importing WeasyPrint tells it to accept one."""
    from PIL import ImageFile

    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        yield
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def _raster(data: bytes) -> tuple[Logo, int]:
    """A PNG or a JPEG in plain form, and the longer side in pixels that it had."""
    from PIL import Image

    from reportgen.files.plain_picture import plain_picture

    too_large = ValueError(
        say(
            "the logo has too many pixels; the limit is {logo_pixels} million",
            logo_pixels=limits.LOGO_PIXELS // 10**6,
        )
    )
    with warnings.catch_warnings(action="ignore"), _whole_pictures_only():
        try:
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
                if image.width * image.height > limits.LOGO_PIXELS:
                    raise Image.DecompressionBombError
                image.verify()
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
                image.load()
                plain, size = plain_picture(image, data)
                media_type = "image/png" if image.format == "PNG" else "image/jpeg"
                return Logo(plain, media_type, *size), max(image.size)
        except Image.DecompressionBombError:
            raise too_large from None
        except Exception:  # Pillow's decoders raise many kinds.
            raise ValueError(say("the logo is damaged and cannot be drawn; save the picture again")) from None


def _svg(data: bytes) -> Logo:
    root = _Parser().parse(data)
    pixels = 0.0
    for element in root.iter():
        if element.tag == "style":
            _check_style("".join(element.itertext()))
            del element[:]  # Readers differ on how they join a style that is split by elements.
            _check_style(element.text or "")
        for name, value in list(element.items()):
            if name.lower().startswith("on"):
                raise ValueError(say("the logo holds a script; {as_png}", as_png=_AS_PNG))
            if name.endswith("href"):
                pixels += _settle_link(element, name)
            elif name not in ("id", "class", "aria-label") and not name.startswith("data-"):
                _check_style(value)
            if pixels > limits.LOGO_PIXELS:
                raise ValueError(say("the pictures inside the logo are too large; {as_png}", as_png=_AS_PNG))
    _count_drawn(root, {element.get("id", ""): element for element in root.iter()}, {}, 0)
    width, height = _size(root)
    root.attrib |= {"xmlns": _SVG, "xmlns:xlink": _XLINK, "width": f"{width:g}", "height": f"{height:g}"}
    root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    text = _PRINTERS_COLOUR.sub(r"\1", tostring(root, encoding="unicode"))
    return Logo(text.encode(), "image/svg+xml", width, height)


class _NotAllowed(ValueError):
    """Our own refusal of what an SVG holds. Expat raises a plain ValueError for an unknown encoding."""


class _Parser:
    """Keeps the drawing, drops editors' own notes, and refuses all else."""

    def __init__(self) -> None:
        self.builder = TreeBuilder()
        self.open: list[str | None] = []
        self.elements = 0

    def parse(self, data: bytes) -> Element:
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = self._entity
        parser.ProcessingInstructionHandler = self._instruction
        try:
            parser.Parse(data, True)
        except (expat.ExpatError, LookupError):
            raise ValueError(
                say(
                    "the logo is a damaged SVG (line {line}); {as_png}",
                    line=parser.ErrorLineNumber,
                    as_png=_AS_PNG,
                )
            ) from None
        except _NotAllowed:
            raise
        except ValueError:
            raise ValueError(say("the logo's encoding is not known; {as_png}", as_png=_AS_PNG)) from None
        return self.builder.close()

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        space, _, tag = name.rpartition(" ")
        self.elements += 1
        if self.elements > limits.LOGO_ELEMENTS or len(self.open) > _DEEPEST:
            raise _too_intricate()
        if tag.lower() == "script":
            raise _NotAllowed(say("the logo holds a script; {as_png}", as_png=_AS_PNG))
        if not self.open and (tag != "svg" or space not in ("", _SVG)):
            raise _NotAllowed(say("the logo is not a PNG, JPEG or SVG picture; save it as one of these"))
        if tag == "include":
            raise _refers_outside()
        if None in self.open or space not in ("", _SVG) or tag == "metadata":
            self.open.append(None)
            return
        if not _DRAWING.fullmatch(tag):
            raise _NotAllowed(
                say(
                    "the logo holds <{tag}>, which is not a still drawing; {as_png}",
                    tag=tag[:40],
                    as_png=_AS_PNG,
                )
            )
        names = ((*key.rpartition(" ")[::2], value) for key, value in attributes.items())
        kept = {_PREFIXES[of] + key: value for of, key, value in names if of in _PREFIXES and key != "base"}
        self.builder.start(tag, kept)
        self.open.append(tag)

    def _end(self, _: str) -> None:
        if tag := self.open.pop():
            self.builder.end(tag)

    def _text(self, text: str) -> None:
        if self.open and self.open[-1]:
            self.builder.data(text)

    def _entity(self, _: str, is_parameter: bool, value: str | None, *__: str | None) -> None:
        # Illustrator abbreviates its namespaces with short entities, which are harmless.
        if value is None or is_parameter:
            raise _refers_outside()
        if len(value) > 100 or re.search("[&<]", value):
            raise _too_intricate()

    def _instruction(self, target: str, _: str) -> None:
        if target == "xml-stylesheet":
            raise _refers_outside()


def _refers_outside() -> _NotAllowed:
    return _NotAllowed(say("the logo refers to another file or to a web address; {as_png}", as_png=_AS_PNG))


def _too_intricate() -> _NotAllowed:
    limit = say(
        "{logo_elements} elements, {deepest} deep", logo_elements=limits.LOGO_ELEMENTS, deepest=_DEEPEST
    )
    return _NotAllowed(
        say("the logo is too intricate (the limit is {limit}); {as_png}", limit=limit, as_png=_AS_PNG)
    )


def _check_style(text: str) -> None:
    # A backslash can spell any of these in disguise.
    if re.search(r"""(?i)\\|@import|url\((?!\s*["']?#)|\b(image-set|image|src|expression)\(""", text):
        raise _refers_outside()


def _settle_link(element: Element, attribute: str) -> float:
    """Check a link, and put a picture that it embeds in plain form. Gives the pixels that the picture had."""
    target, tag = element.attrib[attribute], element.tag
    if target.startswith("#") and tag != "image":
        return 0
    embedded = re.fullmatch(r"data:image/(?:png|jpe?g);base64,(.*)", target, re.DOTALL)
    if not embedded or tag not in ("image", "feImage"):
        raise _refers_outside()
    try:
        data = base64.b64decode(unquote(embedded[1]))
    except ValueError:
        data = b""
    picture, longer_side = _raster(data)
    element.set(attribute, f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}")
    scale = longer_side / max(picture.width, picture.height)
    width, height = scale * picture.width, scale * picture.height
    if tag == "image" and not element.attrib.keys() & {"width", "height"}:  # Its pixels then gave its size.
        element.attrib |= {"width": f"{width:g}", "height": f"{height:g}"}
    return width * height


def _count_drawn(element: Element, by_id: dict[str, Element], weights: dict[Element, int], depth: int) -> int:
    """Count the elements that are drawn, reuses included. A loop ends at the limit of depth."""
    if element not in weights:
        if depth > _DEEPEST:
            raise _too_intricate()
        links = [unquote(value[1:]) for name, value in element.items() if name.endswith("href")]
        links += re.findall(r"""url\(\s*["']?#([^"')\s]+)""", " ".join(element.attrib.values()))
        parts = [*element, *(by_id[link] for link in links if link and link in by_id)]
        weights[element] = 1 + sum(_count_drawn(part, by_id, weights, depth + 1) for part in parts)
        if weights[element] > limits.LOGO_ELEMENTS:
            raise _too_intricate()
    return weights[element]


def _size(root: Element) -> tuple[float, float]:
    width, height = (_length(root.get(name, "")) for name in ("width", "height"))
    box = [_length(part) for part in re.split(r"[\s,]+", root.get("viewBox", "").strip())[2:]]
    if not (width and height) and len(box) == 2 and all(box):
        scale = width / box[0] or height / box[1] or 1
        width, height = scale * box[0], scale * box[1]
    if not (0.01 <= width <= 1e6 and 0.01 <= height <= 1e6):
        raise ValueError(say("the logo has no size; give the SVG a viewBox, or a width and a height"))
    return width, height


def _length(text: str) -> float:
    found = re.fullmatch(r"([0-9]{0,9}\.?[0-9]{1,30}(?:e[-+]?[0-9])?)([a-z]*)", text.strip())
    return float(found[1]) * _PIXELS.get(found[2], 0) if found else 0
