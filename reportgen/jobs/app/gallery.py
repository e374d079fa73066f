"""The projects to start from. Each is one of the examples, and its picture is its structure's own drawing."""

import datetime
from functools import cache
from pathlib import Path
from typing import Any

from reportgen.chapters import Calculation, calculate
from reportgen.chapters.project import Project
from reportgen.errors import Refusal, translated
from reportgen.jobs.app import editing, views
from reportgen.jobs.app.thumbnail import thumbnail
from reportgen.jobs.app.words import words
from reportgen.jobs.examples import TITLES, example, example_text
from reportgen.jobs.starter import draft, proposed_roughness
from reportgen.reader.kind import Json


def entries() -> dict[str, Project]:
    """The gallery's projects by name."""
    return {name: example(name) for name in TITLES}


def _title(name: str, language: str) -> str:
    return translated(TITLES[name], language)


@cache
def _picture(name: str) -> str:
    return views.picture(thumbnail(views.drawings(calculate(entries()[name]), "en")[0]))


def cards(language: str) -> list[Json]:
    """The name, the title and the SVG picture of each entry."""
    return [{"name": name, "title": _title(name, language), "picture": _picture(name)} for name in entries()]


def _wind_at(town: str) -> Calculation | None:
    """The wind at a town's centre, unless the town alone does not give it."""
    try:
        return draft(Path("site.yaml"), "site", {"municipality": town}).job
    except Refusal:
        return None


def started(name: str, title: str, town: str, language: str) -> str:
    """The text of a new project from an entry. Its site is never the entry's own, which would be a guess."""
    text = example_text(name, language)
    wanted: Any = editing.values(text, name)
    first = {"id": "A", "date": str(datetime.date.today()), "description": words(language)["first_issue"]}
    wanted["project"] |= {"title": title, "language": language, "revisions": [first]}
    wanted["site"] = {"municipality": town, "roughness_class": proposed_roughness(_wind_at(town))}
    for structure in wanted.get("structures", [])[:1]:
        structure["name"] = _title(name, language)
    return editing.rewritten(text, wanted, name)
