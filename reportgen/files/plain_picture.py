"""A PNG or a JPEG in the one form that browsers, Word and both PDF engines draw alike, and PDF/A allows.

That form is a single upright frame in sRGB or grey, of 8 bits, with an alpha channel only if it is used.
"""

import io
from contextlib import suppress

from PIL import Image, ImageOps
from PIL.ExifTags import Base

_LONGEST_SIDE = 2000
"""Pixels of a picture that is written again, lest it outgrow the limit on a logo's bytes."""
_PNG_DEPTH = 24
"""Where a PNG's header gives the bits of a sample, which Pillow does not tell."""


def plain_picture(image: Image.Image, data: bytes) -> tuple[bytes, tuple[int, int]]:
    """The bytes and the size in pixels of a picture in plain form. `image` is `data`, opened.

    A picture that has the form is left as it is, so that `verify` reprints a logo as the PDF records it.
    """
    is_png = image.format == "PNG"
    depth = data[_PNG_DEPTH] if is_png else 8
    if depth == 8 and _is_plain(image):
        return data, image.size
    profile = image.info.get("icc_profile")
    colours, alpha = _colours_and_alpha(ImageOps.exif_transpose(image), depth)
    plain = _in_srgb(colours, profile)
    if alpha is not None and _is_used(alpha):
        plain.putalpha(alpha)
    plain.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    plain.info.clear()
    stream = io.BytesIO()
    if is_png:
        plain.save(stream, "PNG")
    else:
        plain.save(stream, "JPEG", quality=95, subsampling=0)
    return stream.getvalue(), plain.size


def _is_plain(image: Image.Image) -> bool:
    return (
        (image.mode in ("L", "RGB") or (image.mode in ("LA", "RGBA") and _is_used(image.getchannel("A"))))
        and not image.info.keys() & {"icc_profile", "transparency"}
        and image.getexif().get(Base.Orientation, 1) == 1
        and getattr(image, "n_frames", 1) == 1
    )


def _is_used(alpha: Image.Image) -> bool:
    return alpha.getextrema() != (255, 255)


def _colours_and_alpha(image: Image.Image, depth: int) -> tuple[Image.Image, Image.Image | None]:
    """A picture as grey, RGB or CMYK of 8 bits, and its alpha channel if it has any transparency."""
    # Pillow brings the samples to 8 bits, but not the one colour that a PNG may declare transparent.
    clear = image.info.get("transparency")
    if image.mode == "I;16":  # Here its own conversion would turn every grey but the darkest to white.
        samples = image.convert("I")
        grey = samples.point([level >> 8 for level in range(2**16)], "L")
        return grey, samples.point([255 * (level != clear) for level in range(2**16)], "L")
    if clear and image.mode == "RGB" and depth == 16:
        image.info["transparency"] = tuple(level >> 8 for level in clear)
    if clear and image.mode == "L" and clear < 2**depth:
        image.info["transparency"] = clear * 255 // (2**depth - 1)
    if image.mode == "CMYK":
        return image, None
    colours = "L" if image.mode in ("1", "L", "LA") else "RGB"
    whole = image.convert("RGBA")
    return whole.convert(colours), whole.getchannel("A")


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """A picture's colours by its ICC profile. A profile that does not fit is ignored, as browsers do."""
    if profile:
        from PIL import ImageCms

        with suppress(ImageCms.PyCMSError, OSError):
            own = ImageCms.ImageCmsProfile(io.BytesIO(profile))
            image = (
                ImageCms.profileToProfile(image, own, ImageCms.createProfile("sRGB"), outputMode="RGB")
                or image
            )
    return image.convert("RGB") if image.mode == "CMYK" else image
