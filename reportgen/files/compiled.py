"""Packaged templates and messages in their parsed form, kept between runs beside Python's own bytecode."""

import hashlib
import marshal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from reportgen.files.fingerprint import fingerprint
from reportgen.files.resources import PACKAGE

FOLDER = PACKAGE / "__pycache__"
_Parsed = TypeVar("_Parsed")


def compiled(name: str, source: str, parse: Callable[[], _Parsed]) -> _Parsed:
    """What `parse` makes of the `source` of the packaged file `name`: plain data, or a code object.

    An earlier run's result is taken only if it is whole, and came from this source and this very program.
    Nothing is kept where the folder cannot be written, or Python is told to write no bytecode.
    """
    path = FOLDER / f"{_checksum(name.encode()).hex()[:16]}.{sys.implementation.cache_tag}.parsed"
    origin = f"{fingerprint()} {source}".encode()
    with suppress(OSError):
        kept = path.read_bytes()
        if kept[:32] == _checksum(origin + kept[32:]):
            parsed: _Parsed = marshal.loads(kept[32:])
            return parsed
    parsed = parse()
    if not sys.dont_write_bytecode:
        data = marshal.dumps(parsed)  # type: ignore[arg-type]
        # A run that reads the file half written finds the checksum wrong, and parses for itself.
        with suppress(OSError):
            FOLDER.mkdir(exist_ok=True)
            path.write_bytes(_checksum(origin + data) + data)
    return parsed


def _checksum(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()
