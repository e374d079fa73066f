"""The one folder that the app may touch. Every path that a page or a project names passes through here."""

import hashlib
import os
import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count, islice
from pathlib import Path

from reportgen import files, limits
from reportgen.chapters.project import Project, loads
from reportgen.errors import Problem, Refusal, say
from reportgen.files.outputs import safe_name, write_all
from reportgen.jobs.app.encoding import encoded_like
from reportgen.jobs.preview.session import named_files

_SUFFIXES = (".yaml", ".yml")
_DEEPEST = 2
_MOST_FOLDERS = 300
_MOST_FILES = 2000


@dataclass(frozen=True)
class OnDisk:
    """A project file's text, and a checksum of its bytes by which a later change is noticed."""

    text: str
    version: str


class ChangedMeanwhile(Exception):
    """The file is no longer the version that was opened, so it was not replaced."""


class Folder:
    """The projects under the folder `root`, and the files that they name."""

    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.writing = threading.RLock()

    def holds(self, path: Path) -> bool:
        """Whether a path is inside the folder, both as it is spelt and after following its links."""
        try:
            # The spelling is judged first, since on Windows a mere look at //host/share goes to that host.
            return Path(os.path.normpath(path)).is_relative_to(self.root) and (
                path.resolve().is_relative_to(self.root)
            )
        except (OSError, ValueError, RuntimeError):
            return False

    def require(self, path: Path) -> Path:
        """The path, if it is inside the folder. Otherwise raises `Refusal`."""
        if not self.holds(path):
            raise Refusal(Problem("", None, "", _outside(path.name)))
        return path

    def path(self, name: str) -> Path:
        """The path of the project of this name. Raises `Refusal` unless it is a YAML file in the folder."""
        if not name.lower().endswith(_SUFFIXES):
            message = say("{name} is not a project file; its name must end in .yaml", name=name)
            raise Refusal(Problem("", None, "", message))
        return self.require(self.root / name)

    def files(self, under: Path | None = None) -> list[str]:
        """The names of the files in the folder, or in one inside it, and a little below."""
        top = under or self.root
        return [path.relative_to(top).as_posix() for path in islice(self._walk(top), _MOST_FILES)]

    def _walk(self, top: Path) -> Iterator[Path]:
        for folder, inner, names in islice(os.walk(top), _MOST_FOLDERS):
            here = Path(folder)
            is_deepest = len(here.relative_to(top).parts) >= _DEEPEST
            inner[:] = sorted(n for n in inner if not (is_deepest or n[0] == ".") and self.holds(here / n))
            yield from (here / n for n in sorted(names) if n[0] != "." and self.holds(here / n))

    def projects(self) -> list[str]:
        """The names of the YAML files."""
        return [name for name in self.files() if name.lower().endswith(_SUFFIXES)]

    def read(self, name: str) -> OnDisk:
        """A project file as it now is. Raises `Refusal` if it cannot be read."""
        if not name.lower().endswith(_SUFFIXES) and not os.path.lexists(self.require(self.root / name)):
            message = say("there is no such folder or project; check the name, or make the folder")
            raise Refusal(Problem(str(self.root / name), None, "", message))
        data = files.read_bytes(self.path(name), limits.PROJECT_BYTES)
        try:
            return OnDisk(files.decode(data), hashlib.sha256(data).hexdigest())
        except ValueError as error:
            raise Refusal(Problem(name, None, "", str(error))) from None

    def version(self, name: str) -> str:
        """The checksum of a project file, or nothing if there is no such file."""
        return self.read(name).version if self.path(name).exists() else ""

    def save(self, name: str, text: str, version: str) -> str:
        """Replace a project file at one stroke, and return its new version.

        Raises `ChangedMeanwhile` unless the file is still `version`, and `Refusal` if it cannot be written.
        """
        with self.writing:
            path = self.path(name).resolve()
            if self.version(name) != version:
                raise ChangedMeanwhile
            original = files.read_bytes(path, limits.PROJECT_BYTES) if version else b""
            data = encoded_like(original, files.tidy(text))
            if len(data) > limits.PROJECT_BYTES:
                message = say("the project is too large to be saved; shorten it")
                raise Refusal(Problem(name, None, "", message))
            if data != original:
                write_all({path: data}, inputs=[], replace=bool(version))
            return hashlib.sha256(data).hexdigest()

    def create(self, title: str, text: str) -> str:
        """Write a new project file, under a name made from its title that no file has. Return that name."""
        stem = safe_name("-".join(title.lower().split()))
        names = (f"{stem}-{number}.yaml" if number > 1 else f"{stem}.yaml" for number in count(1))
        with self.writing:
            name = next(name for name in names if not os.path.lexists(self.root / name))
            self.save(name, text, "")
        return name

    def load(self, name: str, text: str) -> Project:
        """The project that `text` gives. Raises `Refusal` for a mistake, or if it names a file outside."""
        home = self.path(name).parent
        project = loads(text, name, home)
        strays = [path for path in named_files(project) if not self.holds(home / path.value)]
        if strays:
            raise Refusal(*(Problem(name, path.line, path.key, _outside(path.value)) for path in strays))
        return project

    def require_all_in(self, folder: Path) -> Path:
        """A folder, if it and every file in it are inside ours. Otherwise raises `Refusal`."""
        self.require(folder)
        with suppress(OSError):
            for path in folder.iterdir():
                self.require(path)
        return folder


def _outside(name: str) -> str:
    return say(
        "{name} is outside the folder that the app was opened on; copy it into that folder, "
        "or open the app on a folder that holds both",
        name=name,
    )
