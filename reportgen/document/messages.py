"""The words of the sheet. Each feature keeps its own in a ``*messages.yaml``, both languages side by side."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

import yaml

from reportgen.files.compiled import compiled
from reportgen.files.resources import PACKAGE

Catalogue = Mapping[str, Mapping[str, str]]
"""Messages by key, then by language."""
COMMON = Path(__file__).parent


@cache
def read_catalogue(path: Path) -> Catalogue:
    """The messages of one YAML file, which is read only once."""
    source, loader = path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    catalogue: Catalogue = compiled(ascii(path), source, lambda: yaml.load(source, loader))
    return catalogue


@cache
def catalogue_files(folder: Path = PACKAGE) -> tuple[Path, ...]:
    """The catalogues in a folder of the package and below it, the outer ones first."""
    return tuple(sorted(folder.rglob("*messages.yaml"), key=lambda path: (len(path.parts), path.as_posix())))


class Messages(Mapping[str, str]):
    """The messages of one language. One that lacks that language is given in English.

    A key is sought in the catalogues among `first`; then among the common words; then in the folders among
    `first`; then in the whole package. No file is read until the search reaches it.
    """

    def __init__(self, language: str, *first: Catalogue | Path) -> None:
        self._language = language
        self._own = [source for source in first if not isinstance(source, Path)]
        self._folders = [COMMON, *(source for source in first if isinstance(source, Path)), PACKAGE]
        self._found: dict[str, str] = {}
        self._beside: dict[tuple[str, str], Mapping[str, str]] = {}

    def _catalogues(self) -> Iterator[Catalogue]:
        yield from self._own
        for folder in self._folders:
            yield from map(read_catalogue, catalogue_files(folder))

    def _in_language(self, message: Mapping[str, str]) -> str:
        return message[self._language if self._language in message else "en"]

    def __getitem__(self, key: str) -> str:
        if key not in self._found:
            catalogue = next((c for c in self._catalogues() if key in c), {})
            self._found[key] = self._in_language(catalogue[key])
        return self._found[key]

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(key for catalogue in self._catalogues() for key in catalogue))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def beside(self, known: str, prefix: str) -> dict[str, str]:
        """The messages that start with `prefix`, without it, in the catalogue that has the key `known`."""
        if (known, prefix) not in self._beside:
            catalogue = next((c for c in self._catalogues() if known in c), {})
            found = (key for key in catalogue if key.startswith(prefix))
            self._beside[known, prefix] = {
                k.removeprefix(prefix): self._in_language(catalogue[k]) for k in found
            }
        return dict(self._beside[known, prefix])
