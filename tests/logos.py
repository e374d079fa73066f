"""Logos as offices' programs save them. Each shows four quarters of known colours on white paper."""

import base64
import io
import struct
import zlib
from dataclasses import replace
from functools import cache

from PIL import Image, ImageCms
from support import TOWER, example

from reportgen.chapters.frame.assembly import compose
from reportgen.files.logo import read_logo

WIDTH, HEIGHT = 96, 32
COLOURS = [(200, 30, 40), (20, 160, 60), (30, 60, 190), (255, 255, 255)]
GREYS = [(level,) * 3 for level in (34, 85, 170, 255)]


def quarters(mode, values):
    image = Image.new(mode, (2, 2))
    image.putdata(values)
    return image.resize((WIDTH, HEIGHT), Image.Resampling.NEAREST)


def seen(image):
    """The colours in the middle of each quarter of a picture that lies on white, as one list of levels."""
    paper = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    points = [(x * image.width // 4, y * image.height // 4) for y in (1, 3) for x in (1, 3)]
    return [level for point in points for level in paper.getpixel(point)[:3]]


def _saved(image, kind="PNG", **options):
    image.save(stream := io.BytesIO(), kind, **{"quality": 95, **options})
    return stream.getvalue()


def _png(depth, colour_type, pixels, clear=()):
    """A PNG written by its specification, for the depths that Pillow does not write."""
    rows = b""
    for y in range(HEIGHT):
        samples = (level for x in range(WIDTH) for level in pixels[2 * y // HEIGHT * 2 + 2 * x // WIDTH])
        bits = "".join(f"{level:0{depth}b}" for level in samples)
        rows += b"\0" + int(bits, 2).to_bytes(len(bits) // 8)
    chunks = [
        b"IHDR" + struct.pack(">IIBBxxx", WIDTH, HEIGHT, depth, colour_type),
        *([b"tRNS" + struct.pack(f">{len(clear)}H", *clear)] if clear else []),
        b"IDAT" + zlib.compress(rows),
        b"IEND",
    ]
    framed = ((len(chunk) - 4).to_bytes(4) + chunk + zlib.crc32(chunk).to_bytes(4) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def _turned(image, kind):
    exif = Image.Exif()
    exif[0x0112] = 6  # To be shown a quarter turn clockwise.
    return _saved(image.transpose(Image.Transpose.ROTATE_90), kind, exif=exif)


def _red_for_blue(kind):
    """A picture with red and blue exchanged, and an sRGB profile in which they are exchanged too."""
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    profile = profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    return _saved(quarters("RGB", [colour[::-1] for colour in COLOURS]), kind, icc_profile=profile)


@cache
def _sheet():
    return compose(example(TOWER), "en")


def title_page(logo):
    """A sheet with this file as its logo, and nothing after its title block."""
    return replace(_sheet(), head=replace(_sheet().head, firm="", logo=read_logo(logo)), blocks=())


def svg(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}">{body}</svg>'.encode()


def in_svg(data):
    kind = "png" if data.startswith(b"\x89PNG") else "jpeg"
    link = f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
    return svg(f'<image width="{WIDTH}" height="{HEIGHT}" href="{link}"/>')


_RGB, _GREY = quarters("RGB", COLOURS), quarters("RGB", GREYS).convert("L")
_DEEP = [tuple(level << 8 | 128 for level in colour) for colour in COLOURS]
_DEEP_GREYS = [(grey[0] << 8 | 128,) for grey in GREYS]
_KEYED = quarters("RGB", [*COLOURS[:3], (0, 0, 0)])
_PALETTE = _KEYED.quantize(4)

SOLID = {
    "png": (_saved(_RGB), COLOURS),
    "jpeg": (_saved(_RGB, "JPEG"), COLOURS),
    "grey jpeg": (_saved(_GREY, "JPEG", progressive=True), GREYS),
    "cmyk jpeg": (_saved(_RGB.convert("CMYK"), "JPEG"), COLOURS),
    "palette": (_saved(_RGB.quantize(4)), COLOURS),
    "1-bit": (_png(1, 0, [(0,), (1,), (0,), (1,)]), [(0, 0, 0), (255, 255, 255)] * 2),
    "16-bit grey": (_png(16, 0, _DEEP_GREYS), GREYS),
    "16-bit colour": (_png(16, 2, _DEEP), COLOURS),
    "unused alpha": (_saved(_RGB.convert("RGBA")), COLOURS),
    "turned jpeg": (_turned(_RGB, "JPEG"), COLOURS),
    "turned png": (_turned(_RGB, "PNG"), COLOURS),
    "profiled png": (_red_for_blue("PNG"), COLOURS),
    "profiled jpeg": (_red_for_blue("JPEG"), COLOURS),
    "broken profile": (_saved(_RGB, icc_profile=b"not a profile"), COLOURS),
    "animated": (_saved(_RGB, save_all=True, append_images=[_KEYED]), COLOURS),
}
"""{name: (the file, the colours of its quarters)}."""
TRANSPARENT = {
    "alpha": (_saved(quarters("RGBA", [*((*colour, 255) for colour in COLOURS[:3]), (0,) * 4])), COLOURS),
    "grey alpha": (_png(8, 4, [(34, 255), (85, 255), (0, 85), (0, 0)]), GREYS),
    "16-bit alpha": (_png(16, 6, [*((*colour, 65535) for colour in _DEEP[:3]), (0,) * 4]), COLOURS),
    "16-bit grey alpha": (_png(16, 4, [*((*grey, 65535) for grey in _DEEP_GREYS[:3]), (0, 0)]), GREYS),
    "keyed": (_saved(_KEYED, transparency=(0, 0, 0)), COLOURS),
    "keyed palette": (_saved(_PALETTE, transparency=_PALETTE.getpixel((-1, -1))), COLOURS),
    "keyed 4-bit grey": (_png(4, 0, [(2,), (5,), (10,), (1,)], clear=(1,)), GREYS),
    "keyed 16-bit grey": (_png(16, 0, [*_DEEP_GREYS[:3], (300,)], clear=(300,)), GREYS),
    "keyed 16-bit colour": (_png(16, 2, [*_DEEP[:3], (300, 600, 900)], clear=(300, 600, 900)), COLOURS),
}
RASTERS = SOLID | TRANSPARENT
