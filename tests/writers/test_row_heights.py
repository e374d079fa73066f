"""Typst is told the height of a row of one line. Its own measure, which a house style gets, is the judge."""

import random

from support import TOWER, example, pdf_lines

from reportgen.chapters.frame import assembly, front
from reportgen.document import Chapter, Sheet
from reportgen.document.blocks import Cell, Table, TableColumn
from reportgen.document.inline import Atom, Fraction, Strong
from reportgen.document.tables import fit
from reportgen.writers.pdf import pdf


def test_rows_stand_where_typst_would_put_them_itself(tmp_path):
    chance = random.Random(1)
    words = ["ffff", "WAVE", "il", "sottovento", "−1,25", "m/s", "Tr.", "(1)", "a\nb", "中"]

    def cell():
        text = " ".join(chance.choices(words, [9] * 8 + [0.3, 1], k=chance.randint(1, 8)))
        fraction = Fraction(Atom("1"), Atom("2"))
        return Cell(chance.choices([(text,), (Strong((text,)),), (text, fraction)], [20, 6, 1])[0])

    rows = [[cell() for _ in range(3)] for _ in range(150)]
    table = Table("words", ("Words",), [TableColumn((name,), "", name, "left") for name in "ABC"], rows)
    (part,) = fit(table)
    assert 30 < sum(part.one_line_rows) < 120
    sheet = Sheet("en")
    head = front.title_block(example(TOWER), sheet)
    document = assembly.assemble(sheet, head, {"words": Chapter(("Words",), [table])})
    assert pdf_lines(pdf(document)) == pdf_lines(pdf(document, templates=tmp_path))
