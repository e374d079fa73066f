"""Where the templates, examples and changelog are: in the package in a wheel, and beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
_HOME = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent
CHANGELOG = _HOME / "CHANGELOG.md"
TEMPLATES = _HOME / "templates"
PROJECTS = _HOME / "projects"
FONTS = TEMPLATES / "fonts"
