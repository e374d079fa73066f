"""Headings and captions that name the direction of the wind, where a shaft has two."""

from typing import Any

from reportgen.chapters.structures.cylinder.shaft import ShaftView
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.document import Text
from reportgen.document.blocks import Heading


def where(pages: Pages, view: ShaftView) -> Text:
    """What follows a name or a title to give the direction. Empty if one direction stands for all."""
    return pages.text("table.where", theta=view.theta) if view.is_one_of_two else ()


def caption_fields(pages: Pages, view: ShaftView) -> dict[str, Any]:
    """The fields that give a table's caption, and the name of its CSV file, their direction."""
    return {"where": where(pages, view)} | ({"theta": view.theta} if view.is_one_of_two else {})


def theta_cell(view: ShaftView) -> str | None:
    """The direction in a table's column, which is dropped if there is only one."""
    return f"{view.theta}°" if view.is_one_of_two else None


def direction_heading(pages: Pages, view: ShaftView, key: str) -> Heading:
    """A heading within the structure, with the direction."""
    return Heading(pages.text(key) + where(pages, view), 3)
