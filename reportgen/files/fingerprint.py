"""What tells this copy of the program from any other, even one that gives the same version."""

import hashlib
import os
from collections.abc import Iterator
from functools import cache
from io import FileIO
from pathlib import Path

from reportgen.files.resources import PACKAGE, TEMPLATES

_TEXTS = (".py", ".yaml", ".tsv", ".json", ".j2", ".js")
_FONTS = (".otf", ".woff2")


@cache
def fingerprint() -> str:
    """A checksum of the code, messages, tables, templates and fonts, the same in a wheel or a checkout."""
    whole = hashlib.sha256()
    for name, path in sorted({*_files(PACKAGE, ""), *_files(TEMPLATES, "templates/")}):
        with FileIO(path) as file:  # Every build reads all these, and a Path and a buffer double the time.
            data = file.readall()
        if b"\r" in data and not name.endswith(_FONTS):
            data = data.replace(b"\r\n", b"\n")
        whole.update(f"{name} {len(data)}\n".encode())
        whole.update(data)
    return whole.hexdigest()[:32]


def _files(folder: str | Path, prefix: str) -> Iterator[tuple[str, str]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.startswith((".", "__pycache__")):
                continue
            if entry.is_dir():
                yield from _files(entry.path, f"{prefix}{entry.name}/")
            elif entry.name.endswith(_TEXTS + _FONTS):
                yield prefix + entry.name, entry.path
