"""The Word document, as python-docx and LibreOffice read it."""

import io
import re
import zipfile
from dataclasses import replace
from functools import cache

import docx
import pytest
from lxml import etree
from office import convert
from PIL import Image
from support import EXAMPLES, TOWER, example, pdf_text

from reportgen.chapters.frame import compose
from reportgen.document import Circle, Drawing, Label, Line
from reportgen.document.blocks import Figure, Heading, Table, Worked
from reportgen.document.inline import Atom, plain_text
from reportgen.document.notation import Notation, symbol
from reportgen.document.tables import fit
from reportgen.files.logo import read_logo
from reportgen.writers import word_math
from reportgen.writers.bitmap import DPI, png
from reportgen.writers.word import word

MATH = "http://schemas.openxmlformats.org/officeDocument/2006/math"
SPACES = {"m": MATH, "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}
LOGO = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 10"><path d="M0 0h40v10H0z" fill="red"/></svg>'
)


@cache
def written(path):
    document = compose(example(path))
    return document, word(document)


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def spelt(element):
    """An equation's structure on one line: ``f(num(a) den(b))``."""
    tag = etree.QName(element).localname
    if tag == "r":
        return element.findtext("m:t", namespaces=SPACES).replace("\u200b", "")
    inner = "".join(spelt(child) for child in element if not child.tag.endswith("Pr"))
    return inner if tag == "oMath" else f"{tag}({inner})"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_block_of_every_example_is_there_in_its_native_form(path):
    document, data = written(path)
    of = lambda kind: [block for block in document.blocks if isinstance(block, kind)]  # noqa: E731
    read = docx.Document(io.BytesIO(data))
    levels = read.element.xpath("//w:pStyle[starts-with(@w:val, 'Heading')]/@w:val")
    assert [read.styles[f"Heading {level[-1]}"].style_id for level in levels] == [
        f"Heading{h.level}" for h in of(Heading)
    ]
    body = etree.fromstring(parts(data)["word/document.xml"])
    assert len(body.findall(".//m:oMathPara", SPACES)) == sum(len(step.lines) for step in of(Worked))
    tables = body.xpath("//w:tbl[w:tblPr/w:tblStyle/@w:val='Results']", namespaces=SPACES)
    rows = [len(part.rows) + part.headed for table in of(Table) for part in fit(table)]
    assert [len(table.findall("w:tr", SPACES)) for table in tables] == rows
    assert len(read.inline_shapes) == len(of(Figure)) + bool(document.head.logo)
    for id in body.xpath("//@*[local-name()='embed']"):
        assert read.part.related_parts[id].blob.startswith((b"\x89PNG", b"<svg"))
    assert set(body.xpath("//w:pStyle/@w:val", namespaces=SPACES)) <= {
        style.style_id for style in read.styles
    }


@pytest.mark.parametrize(
    ("text", "structure"),
    [
        ("a / (b + 1)", "f(num(a)den(b+1))"),
        ("sqrt(a)**2", "sSup(e(d(e(rad(deg()e(a)))))sup(2))"),
        ("v_r**2 * c_e", "sSubSup(e(v)sub(r)sup(2))·sSub(e(c)sub(e))"),
        ("1.194**2", "sSup(e(1,194)sup(2))"),
        ("log(abs(a))", "lnd(e(d(e(a))))"),
        ("xL", "sPre(sub()sup(x)e(sSub(e(L)sub(u))))"),
    ],
)
def test_an_equation_keeps_the_structure_of_its_expression(text, structure):
    node = Notation(",").formula(text, lambda name: symbol({"xL": "^xL_u"}.get(name, name)))
    spaces = " ".join(f'xmlns:{prefix}="{url}"' for prefix, url in SPACES.items())
    assert spelt(etree.fromstring(f"<p {spaces}>{word_math.equation(node)}</p>")[0]) == structure


def test_libreoffice_sets_the_equations_and_numbers_the_headings_as_the_pdf_does(tmp_path):
    document, _ = written(TOWER)
    annex = [Heading(("Annex",), 1, "A"), Heading(("Its part",), 2, "A.1"), Heading(("Unnumbered",), 3)]
    document = replace(document, blocks=[*document.blocks, *annex])
    text = pdf_text(convert({"a.docx": word(document)}, "pdf", tmp_path)["a.docx"].read_bytes())
    assert "¿" not in text  # What LibreOffice prints for an equation that it cannot read.
    assert "=1604N/m²" in text.replace(" ", "").replace("\u00a0", "")
    for heading in document.blocks:
        if isinstance(heading, Heading) and heading.number and all(isinstance(i, str) for i in heading.text):
            assert text.count(f"{heading.number} {plain_text(heading.text)}") >= 2, heading
    assert "Its part Unnumbered" in text


def test_the_bytes_are_the_same_and_hold_no_time_of_day():
    document, data = written(TOWER)
    assert word(document) == data
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}
    assert re.findall(rb"\d{4}-\d\d-\d\dT[\d:]+", parts(data)["docProps/core.xml"]) == [
        b"2026-12-21T12:00:00"
    ]


def test_the_bitmap_puts_each_shape_where_the_drawing_has_it():
    square = Line([(2, 2), (8, 2), (8, 8), (2, 8)], None, fill="accent")
    labels = [
        Label((30, 15), ("HHHH",), size=10),
        Label((45, 10), (Atom("H", "italic"), "HHH"), upright=True),
    ]
    image = Image.open(
        io.BytesIO(png(Drawing(50, 20, [square, Circle((15, 5), 3, fill="#00ff00"), *labels]), "#ff0000"))
    )
    scale = DPI / 25.4
    colours = [image.getpixel((round(x * scale), round(y * scale))) for x, y in ((5, 5), (15, 5), (5, 15))]
    assert colours == [(255, 0, 0), (0, 255, 0), (255, 255, 255)]
    for label, left, right in zip(labels, (20, 40), (40, 50), strict=True):
        ink = image.crop((round(left * scale), 0, round(right * scale), image.height)).convert("L")
        x_0, y_0, x_1, y_1 = (
            pixels / scale for pixels in ink.point(lambda grey: 255 * (grey < 128)).getbbox()
        )
        assert (left + x_0, y_0, left + x_1, y_1) == pytest.approx(label.box, abs=0.9)


def turned_photograph():
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.new("CMYK", (10, 40), (0, 255, 255, 0)).save(stream := io.BytesIO(), "JPEG", exif=exif)
    return stream.getvalue()


@pytest.mark.parametrize("logo", [LOGO, turned_photograph()], ids=["svg", "jpeg"])
def test_the_logo_is_upright_and_the_accent_is_the_firms(logo):
    document, _ = written(TOWER)
    head = replace(document.head, logo=read_logo(logo))
    data = word(replace(document, head=head, accent="#aa0011", blocks=document.blocks[:2]))
    image = Image.open(io.BytesIO(parts(data)["word/media/logo.png"])).convert("RGB")
    assert image.width / image.height == pytest.approx(4, rel=0.01)
    assert image.getpixel((5, 5)) == pytest.approx((255, 0, 0), abs=3)
    read = docx.Document(io.BytesIO(data))
    assert (read.inline_shapes[0].width.mm, read.inline_shapes[0].height.mm) == (60, 15)
    assert str(read.styles["Heading 1"].font.color.rgb) == "AA0011"


def test_a_changed_step_gets_a_bar():
    document, data = written(TOWER)
    blocks = [block for block in document.blocks if isinstance(block, Worked)][:2]
    assert b"<w:right " not in parts(data)["word/document.xml"]
    marked = parts(word(replace(document, blocks=blocks, changed=frozenset({"v_b"}))))["word/document.xml"]
    barred = etree.fromstring(marked).xpath("//w:p[.//w:right]", namespaces=SPACES)
    assert len(barred) == 2
    assert "".join(barred[0].itertext()).strip().startswith("Velocità base di riferimento")
