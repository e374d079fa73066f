"""The changelog's reasons for a result that this release calculates differently from an earlier one."""

import re
from collections.abc import Collection

from reportgen.errors import joined, say
from reportgen.files.resources import CHANGELOG

_RELEASE = re.compile(r"(?ms)^## (\d[\d.]*)(.*?)(?=^## |\Z)")
_CORRECTED = re.compile(r"(?ms)^### Corrected results$(.*?)(?=^#|\Z)")


def corrections_since(version: str, names: Collection[str]) -> list[str]:
    """The corrected results, from this version on, that name one of these steps in backticks."""
    text = CHANGELOG.read_text(encoding="utf-8") if CHANGELOG.is_file() else ""
    return [
        say("In {release}: {entry}", release=release, entry=joined(re.sub("[*`]", "", entry).split(), " "))
        for release, changes in _RELEASE.findall(text)
        if _numbers(release) >= _numbers(version)
        for section in _CORRECTED.findall(changes)
        for entry in section.split("\n- ")
        if any(name in names for name in re.findall("`(.+?)`", entry))
    ]


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d{1,9}", version[:50])]
