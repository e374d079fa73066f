"""From a file's bytes to UTF-8 text with plain line ends, whatever its packing and encoding."""

import codecs
import gzip
import io
import re
import zlib

from reportgen.errors import Problem, Refusal, say
from reportgen.limits import MB

MAX_BYTES = 250 * MB
"""Of a table, once unpacked. A day of a ten-column logger file at 20 Hz takes 170 MB."""
MAX_ROWS = 4_000_000

_UTF8_ACCENT = re.compile(rb"\xc3[\xa0-\xbf]|\xe2\x80[\x90-\xa6]")
_FOREIGN: dict[bytes, str] = {
    b"\xd0\xcf\x11\xe0": say("an old or password-protected Excel workbook"),
    b"%PDF-": say("a PDF"),
    b"\xfd7zXZ": say("an xz archive"),
    b"BZh9": say("a bzip2 archive"),
    b"7z\xbc\xaf": say("a 7-Zip archive"),
    b"Rar!": say("a RAR archive"),
}
_UNREAD_FORMATS: dict[str, bytes] = {
    say("EnergyPlus weather (EPW)"): rb"LOCATION,.*\s+DESIGN CONDITIONS",
    say("raw ISD"): rb"\d{4}\w{6}\d{17}\w[+-]\d{5}[+-]\d{6}",
    "GHCN-Daily .dly": rb"[A-Z]{2}\w{9}\d{6}[A-Z][A-Z\d]{3}[ \d-]{5}",
    say("Campbell binary (TOB)"): rb'"TOB[123]"',
    say("NetCDF or HDF"): rb"CDF[\x01\x02\x05]|\x89HDF",
    say("GRIB or BUFR"): rb"(?s:GRIB|BUFR).{0,3}[\x00-\x04]",
    "Parquet": rb"PAR1[\x00-\x1f]",
    "JSON": rb'\s*(?:\[\s*)?\{\s*"',
    say("HTML or XML"): rb"(?i)\s*<(?:\?xml|!doctype|html)",
}


def refusal(name: str, message: str, line: int | None = None, key: str = "") -> Refusal:
    """A refusal that points into the data file called `name`."""
    return Refusal(Problem(name, line, key, message))


def too_large(name: str, limit: int) -> Refusal:
    """The refusal of a file that unpacks to over `limit` bytes."""
    return refusal(
        name,
        say(
            "the table is over the limit of {limit:g} MB, unpacked; keep only the columns and the "
            "period that are needed",
            limit=limit / MB,
        ),
    )


def unpacked(data: bytes, name: str, limit: int) -> bytes:
    """The content of a gzip file, or the data themselves. Unpacking stops at the limit."""
    if len(data) > limit:
        raise too_large(name, limit)
    if not data.startswith(b"\x1f\x8b"):
        return data
    content = io.BytesIO()
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as packed:
            while block := packed.read(MB):
                if content.tell() + len(block) > limit:
                    raise too_large(name, limit)
                content.write(block)
    except (OSError, EOFError, zlib.error):
        raise refusal(
            name, say("the compressed file is damaged or cut short; copy or pack it again")
        ) from None
    return content.getvalue()


def plain_text(data: bytes, name: str) -> bytes:
    """The text as UTF-8 with plain line feeds. Raises `Refusal` for a file of another kind."""
    for signature, kind in _FOREIGN.items():
        if data.startswith(signature):
            raise refusal(name, say("this is {kind}; save the table as .csv, .csv.gz or .xlsx", kind=kind))
    for kind, opening in _UNREAD_FORMATS.items():
        if re.match(opening, data[:1000].removeprefix(codecs.BOM_UTF8)):
            raise refusal(
                name, say("this is in the {kind} format, which is not read; convert it to .csv", kind=kind)
            )
    data = _utf8(data, name)
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n")
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if data.endswith(b"\x1a"):  # DOS's end-of-file mark, which `copy a+b` still appends.
        data = data[:-1]
    if (position := data.find(b"\0")) >= 0:
        raise refusal(
            name,
            say("this is not text, or is damaged here; save the table as .csv, .csv.gz or .xlsx"),
            data.count(b"\n", 0, position) + 1,
        )
    return data


def _utf8(data: bytes, name: str) -> bytes:
    if wide := _wide_encoding(data):
        try:
            return _transcoded(data, wide)
        except UnicodeError:
            raise refusal(name, say("the text is damaged; save the table again, as UTF-8")) from None
    if data.isascii():
        return data
    # Exports that were joined end to end have a byte-order mark at each joint.
    data = data.replace(codecs.BOM_UTF8, b"")
    for encoding in ("utf-8", "cp1252"):
        try:
            return _transcoded(data, encoding)
        except UnicodeError:
            if _UTF8_ACCENT.search(data):  # Partly UTF-8: Windows-1252 would garble those accents.
                break
    raise refusal(name, say("the text is not wholly UTF-8, UTF-16 or Windows-1252; save the table as UTF-8"))


def _wide_encoding(data: bytes) -> str | None:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 4 and min(even, odd) == 0:
        return "utf-16-le" if odd else "utf-16-be"
    return None


def _transcoded(data: bytes, encoding: str) -> bytes:
    """Block by block, because one character outside Latin-1 would double the size of a whole string."""
    blocks = (data[start : start + MB] for start in range(0, len(data), MB))
    text = io.BytesIO()
    for block in codecs.iterdecode(blocks, encoding):
        text.write(block.encode("utf-8"))
    return text.getvalue()
