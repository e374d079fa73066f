"""The file of data in a .zip, as weather services pack it beside its metadata."""

import io
import zipfile
import zlib
from collections.abc import Callable
from pathlib import PurePosixPath

from reportgen.errors import say
from reportgen.limits import MB
from reportgen.tabular.source import refusal, too_large

_MOST_MEMBERS = 100


def is_archive(data: bytes) -> bool:
    """Whether the data are a .zip of files. A workbook is a .zip too, but is not one of these."""
    if not data.startswith(b"PK\x03\x04"):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return not any(name.startswith("xl/") for name in archive.namelist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return False


def data_member(
    data: bytes, name: str, wanted: str | None, merit: Callable[[bytes], int], limit: int
) -> tuple[str, bytes]:
    """The name and content of the file called `wanted`, or else of the one that starts with most `merit`."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            member = _choose(archive, name, wanted, merit)
            if member.file_size > limit:  # zipfile never unpacks more than the size that is declared.
                raise too_large(name, limit)
            return member.filename, archive.read(member)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise refusal(
            name, say("the archive is damaged or has a password; unpack it, and name the table")
        ) from None


def _choose(
    archive: zipfile.ZipFile, name: str, wanted: str | None, merit: Callable[[bytes], int]
) -> zipfile.ZipInfo:
    if {"mimetype", "content.xml"} <= set(archive.namelist()):
        raise refusal(
            name, say("this is an OpenDocument file, which is not read; save the table as .xlsx or .csv")
        )
    members = [m for m in archive.infolist() if not m.is_dir() and not _base(m).startswith(".")]
    # Only with these two methods does zipfile unpack no more than it is asked for.
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        raise refusal(name, say("the archive is packed by an unusual method; unpack it, and name the table"))
    if wanted is not None:
        chosen = [m for m in members if wanted.casefold() in (m.filename.casefold(), _base(m).casefold())]
    elif 1 < len(members) <= _MOST_MEMBERS:
        merits = [merit(archive.open(member).read(MB // 4)) for member in members]
        chosen = [member for member, one in zip(members, merits, strict=True) if one == max(merits)]
    else:
        chosen = members
    if len(chosen) != 1:
        listed = ", ".join(member.filename[:80] for member in (chosen or members)[:20])
        raise refusal(
            name,
            say(
                "it is not clear which file in the archive is the table; name one of {listed} under sheet",
                listed=listed,
            ),
        )
    return chosen[0]


def _base(member: zipfile.ZipInfo) -> str:
    return PurePosixPath(member.filename).name
