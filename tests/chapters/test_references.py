"""The list of references has the sources that the pages rest on, and the CSV file those of every step."""

import pytest
from support import job

from reportgen.chapters.frame import compose
from reportgen.document.inline import plain_text

PROJECT = """
code: NTC 2018
site: {zone: 3, altitude: 0, exposure_category: III}
heights: [10]
"""


@pytest.mark.parametrize(
    ("more", "detail", "listed"),
    [
        ("", "short", False),
        ("", "full", True),
        ("design: {return_period: {value: 2, reason: A}}", "short", True),
    ],
)
def test_an_ntc_sheet_lists_cnr_only_where_it_borrows_from_it(more, detail, listed):
    document = compose(job(PROJECT + more), detail=detail)
    sources = " ".join(map(plain_text, document.blocks[-1].items))
    assert "NTC 2018" in sources and ("CNR-DT 207" in sources) == listed
    table = next(table for table in document.exported if table.name == "references")
    assert any("CNR-DT 207" in plain_text(row[0].text) for row in table.rows)
