"""The logo as poppler sees it in each engine's PDF, and as it lies in the Word document."""

import io
import subprocess
import zipfile
from dataclasses import replace

import pytest
from logos import COLOURS, RASTERS, in_svg, seen, svg, title_page
from PIL import Image, ImageChops
from support import need, need_engine, run
from tampering import A, saved

from reportgen.writers.pdf import pdf
from reportgen.writers.word import word

# A gradient from red to blue is a quarter blue at a quarter of its length.
GRADIENT = svg(
    '<linearGradient id="g"><stop stop-color="#f00"/><stop offset="1" stop-color="#00f"/></linearGradient>'
    '<rect width="96" height="32" fill="url(#g)"/>'
)
LOGOS = {
    **{name: RASTERS[name] for name in ("16-bit grey", "turned png", "profiled jpeg", "keyed palette")},
    "cmyk jpeg in an svg": (in_svg(RASTERS["cmyk jpeg"][0]), COLOURS),
    "gradient": (GRADIENT, [(191, 0, 64), (64, 0, 191)] * 2),
}


def printed(document, engine):
    """What lies above the title block's rule, which is the logo alone."""
    need_engine(engine)
    command = [need("pdftoppm"), "-r", "150", "-l", "1", "-H", "248", "-png", "-"]
    white = replace(document, accent="#ffffff", head=replace(document.head, subject="", title=""))
    done = subprocess.run(command, input=pdf(white, engine=engine), capture_output=True, check=True)
    page = Image.open(io.BytesIO(done.stdout))
    page = page.crop((page.width // 2, 0, page.width, page.height))
    return page.crop(ImageChops.invert(page).getbbox())


@pytest.mark.parametrize("name", LOGOS)
@pytest.mark.parametrize("writer", ["typst", "weasyprint", "word"])
def test_the_logo_has_its_colours(writer, name):
    data, colours = LOGOS[name]
    document = title_page(data)
    if writer == "word":
        image = Image.open(
            io.BytesIO(zipfile.ZipFile(io.BytesIO(word(document))).read("word/media/logo.png"))
        )
    else:
        image = printed(document, writer)
    assert image.width / image.height == pytest.approx(3, rel=0.05)
    assert seen(image) == pytest.approx(sum(colours, ()), abs=6)


def test_a_logo_that_was_drawn_for_weasyprint_is_reprinted(tmp_path):
    need_engine("weasyprint")
    logo = saved(tmp_path, "logo.svg", GRADIENT)
    text = A.read_text(encoding="utf-8").replace(
        "project:\n", "project:\n  logo: logo.svg\n  detail: short\n"
    )
    run("build", saved(tmp_path, "p.yaml", text.encode()), "-o", tmp_path, "--pdf-engine", "weasyprint")
    logo.unlink()
    result = run("verify", tmp_path / "p.pdf")
    assert (result.exit_code, "not reprinted" in result.stdout) == (0, False), result.output
