import base64
import io
import re

import pytest
from logos import RASTERS, TRANSPARENT, in_svg, seen
from PIL import Image

from reportgen import limits
from reportgen.files.logo import read_logo


def picture(kind, mode="RGB", **options):
    Image.linear_gradient("L").resize((40, 20)).convert(mode).save(buffer := io.BytesIO(), kind, **options)
    return buffer.getvalue()


def svg(body="", size='viewBox="0 0 40 20"', prologue=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink"'
    return f"{prologue}<svg {spaces} {size}>{body}</svg>".encode()


def embedded(data, media_type="image/png"):
    return f'<image x:href="data:{media_type};base64,{base64.b64encode(data).decode()}"/>'


@pytest.mark.parametrize("kind", ["png", "jpeg"])
def test_a_raster_is_kept_as_it_is(kind):
    logo = read_logo(picture(kind))
    assert (logo.data, logo.media_type, logo.width, logo.height) == (picture(kind), f"image/{kind}", 40, 20)


def test_a_printers_jpeg_becomes_rgb_and_keeps_its_turn():
    exif = Image.Exif()
    exif[0x0112] = 6
    logo = read_logo(picture("jpeg", "CMYK", exif=exif))
    assert (Image.open(io.BytesIO(logo.data)).mode, logo.width, logo.height) == ("RGB", 20, 40)


def inside(logo):
    return base64.b64decode(re.search(rb'base64,(.*?)"', logo.data)[1])


@pytest.mark.parametrize("name", RASTERS)
def test_every_kind_of_picture_becomes_plain_and_keeps_its_colours(name):
    data, colours = RASTERS[name]
    logo = read_logo(data)
    image = Image.open(io.BytesIO(logo.data))
    assert image.mode in (("LA", "RGBA") if name in TRANSPARENT else ("L", "RGB"))
    assert image.format == "JPEG" or (logo.data[24], image.n_frames) == (8, 1)
    assert not image.info.keys() & {"icc_profile", "exif", "transparency"}
    assert image.size == (logo.width, logo.height) == (96, 32)
    assert seen(image) == pytest.approx(sum(colours, ()), abs=4 if image.format == "JPEG" else 1)
    assert read_logo(logo.data) == logo
    assert inside(read_logo(in_svg(data))) == logo.data


def test_a_large_picture_that_is_written_again_shrinks_but_keeps_its_place_in_an_svg():
    Image.new("CMYK", (4000, 100)).save(stream := io.BytesIO(), "JPEG")
    logo = read_logo(svg(embedded(stream.getvalue())))
    assert Image.open(io.BytesIO(inside(logo))).size == (2000, 50)
    assert re.search(rb'<image xlink:href="data:image/jpeg;[^>]*width="4000" height="100"', logo.data)


def test_a_picture_may_not_outgrow_the_limit_when_it_is_written_again(monkeypatch):
    data = svg(embedded(picture("png")))
    monkeypatch.setattr(limits, "LOGO_BYTES", len(data))
    with pytest.raises(ValueError, match="too large"):
        read_logo(data)


@pytest.mark.parametrize("printers", ["icc-color(Coated-FOGRA39, 0, 1, 1, 0.2)", "device-cmyk(0,1,1,0.2)"])
def test_a_printers_colour_gives_way_to_the_rgb_before_it(printers):
    assert b'"fill:#cc0000;"' in read_logo(svg(f'<rect style="fill:#cc0000 {printers};"/>')).data


@pytest.mark.parametrize(
    ("size", "width", "height"),
    [
        ('viewBox="-5,-5,40,20" width="100%"', 40, 20),
        ('width="1in" height="36pt"', 96, 48),
        ('viewBox="0 0 40 20" height="10"', 20, 10),
    ],
)
def test_the_size_of_an_svg(size, width, height):
    logo = read_logo(svg(size=size))
    assert (logo.media_type, logo.width, logo.height) == ("image/svg+xml", width, height)


def test_an_editors_svg_keeps_its_drawing_and_loses_its_notes():
    prologue = (
        '<?xml version="1.0"?><!-- note --><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" '
        '[<!ENTITY ns "urn:note">]>'
    )
    body = (
        '<metadata><n:a xmlns:n="&ns;">note</n:a></metadata><style>.a{fill:url(#g)}</style>'
        '<linearGradient id="g"/><path id="p" d="M0 0H9V9z" fill="url(\'#g\')" xmlns:n="&ns;" n:b="note"/>'
        f'<use x:href="#p"/><text>A &amp; B</text>{embedded(picture("png"))}'
    )
    logo = read_logo(svg(body, prologue=prologue))
    assert b"note" not in logo.data
    assert b'<use xlink:href="#p" /><text>A &amp; B</text>' in logo.data
    assert read_logo(logo.data).width == 40


REUSE = '<g id="g0"/>' + "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 9 + "</g>" for n in range(9))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (svg("<script>1</script>"), "a script"),
        (svg('<h:script xmlns:h="http://www.w3.org/1999/xhtml"/>'), "a script"),
        (svg('<g onload="1"/>'), "a script"),
        (svg("<foreignObject/>"), "not a still drawing"),
        (svg('<set attributeName="href" to="a.png"/>'), "not a still drawing"),
        (svg('<a href="javascript:1"/>'), "another file"),
        (svg('<image href="other.png"/>'), "another file"),
        (svg('<use x:href="other.svg#a"/>'), "another file"),
        (svg('<g fill="URL( other.svg#a)"/>'), "another file"),
        (svg('<style>@import "other.css";</style>'), "another file"),
        (svg('<style>@im<g/>port "other.css";</style>'), "another file"),
        (svg(r'<g style="fill:u\72l(other.svg)"/>'), "another file"),
        (svg(embedded(svg(), "image/svg+xml")), "another file"),
        (svg(embedded(svg())), "damaged"),
        (svg(prologue='<?xml-stylesheet href="other.css"?>'), "another file"),
        (svg("&e;", prologue='<!DOCTYPE svg [<!ENTITY e SYSTEM "other.txt">]>'), "another file"),
        (svg("&b;", prologue='<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>'), "too intricate"),
        (svg(REUSE), "too intricate"),
        (svg('<use id="a" href="#a"/>'), "too intricate"),
        (svg("<g>" * 2000 + "</g>" * 2000), "too intricate"),
        (svg("<g>"), "damaged SVG"),
        (svg(prologue='<?xml version="1.0" encoding="big5"?>'), "encoding"),
        (svg(size=""), "no size"),
        (b"<html><svg/></html>", "not a PNG, JPEG or SVG"),
        (picture("gif"), "not a PNG, JPEG or SVG"),
        (b"", "not a PNG, JPEG or SVG"),
        (picture("png")[:-30], "damaged"),
        (picture("jpeg")[:-30], "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(data, cause):
    with pytest.raises(ValueError, match=cause):
        read_logo(data)


@pytest.mark.parametrize("limit", ["LOGO_BYTES", "LOGO_PIXELS"])
def test_limits(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 50)
    with pytest.raises(ValueError, match="the limit is"):
        read_logo(picture("png"))


def test_a_picture_cut_short_is_refused_after_weasyprint_was_imported(monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)
    with pytest.raises(ValueError, match="damaged"):
        read_logo(picture("jpeg")[:-30])
