"""Worksheets as tab-separated text, a line to each row, so that they are read like any other table."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from reportgen.errors import Refusal, say
from reportgen.limits import MB
from reportgen.tabular.source import refusal, too_large

MAX_WORKBOOK_BYTES = 100 * MB
"""Unpacked. Lower than the limit for text, because a workbook is some fifty times slower to read."""
_MAX_ROWS = 1_048_576  # Excel's own.
_UNCALCULATED = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_ZERO_FOR_NOW = re.compile(rb'<c r="(\w+)"[^>]*><f[^>]*>[^<]*</f><v>0</v></c>')
"""XlsxWriter, and so pandas, stores 0 for every formula, and asks the spreadsheet to calculate on opening."""
_STRICT_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
"""Strict Open XML differs from the usual kind, in all that we read, only by these namespaces."""


def worksheets(data: bytes, name: str, limit: int) -> dict[str, bytes]:
    """The text of each visible worksheet, by its title."""
    import openpyxl

    limit = min(limit, MAX_WORKBOOK_BYTES)
    try:
        _check_archive(data, name, limit)
        data = _transitional(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which we do not read.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            sheets: dict[str, bytes] = {}
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    sheets[sheet.title] = _text(sheet, name, limit, sum(map(len, sheets.values())))
            return sheets
    except Refusal:
        raise
    except Exception:  # openpyxl passes on whatever its XML and zip readers raise.
        raise refusal(
            name, say("this is not an Excel workbook, or it is damaged; save the table as .xlsx or .csv")
        ) from None


def _check_archive(data: bytes, name: str, limit: int) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile never unpacks more of a member than the size that it declares.
        if sum(member.file_size for member in archive.infolist()) > limit:
            raise too_large(name, limit)
        members = archive.namelist()
        pending = "xl/workbook.xml" in members and b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        for sheet in (archive.read(member) for member in members if member.startswith("xl/worksheets/")):
            if cell := _UNCALCULATED.search(sheet) or (pending and _ZERO_FOR_NOW.search(sheet)):
                raise refusal(
                    name,
                    say(
                        "the formula in cell {cell} has never been calculated; open the workbook in "
                        "a spreadsheet and save it",
                        cell=cell[1].decode(),
                    ),
                )


def _transitional(data: bytes) -> bytes:
    """A Strict Open XML workbook as the usual kind, which alone openpyxl reads. Any other is unchanged."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.namelist()
        if "xl/workbook.xml" not in members or b"//purl.oclc.org/ooxml/" not in archive.read(
            "xl/workbook.xml"
        ):
            return data
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
            for member in members:
                content = archive.read(member)
                for strict, usual in _STRICT_NAMES.items():
                    content = content.replace(strict, usual)
                copy.writestr(member, content)
    return stream.getvalue()


def _text(sheet: Any, name: str, limit: int, used: int) -> bytes:
    sheet.reset_dimensions()  # Some programs declare a smaller range than they fill.
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for number, row in enumerate(sheet.iter_rows(values_only=True), 1):
        writer.writerow([_cell(value) for value in row])
        if used + text.tell() > limit or number > _MAX_ROWS:
            raise too_large(name, limit)
    return text.getvalue().encode("utf-8")


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"  # The digits that a spreadsheet keeps.
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return " ".join(str(value).splitlines())
