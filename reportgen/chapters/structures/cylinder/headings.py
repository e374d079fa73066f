"""Headings and captions that name the direction of the wind, where a shaft has two."""

from dataclasses import replace

from reportgen.chapters.structures.cylinder.shaft import ShaftView
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.document import Text
from reportgen.document.blocks import Heading, Table


def where(pages: Pages, view: ShaftView) -> Text:
    """What follows a name or a title to give the direction. Empty if one direction stands for all."""
    return pages.text("table.where", theta=view.theta) if view.is_one_of_two else ()


def theta_cell(view: ShaftView) -> str | None:
    """The direction in a table's column, which is dropped if there is only one."""
    return f"{view.theta}°" if view.is_one_of_two else None


def direction_heading(pages: Pages, view: ShaftView, key: str) -> Heading:
    """A heading within the structure, with the direction."""
    return Heading(pages.text(key) + where(pages, view), 3)


def with_direction(pages: Pages, view: ShaftView, table: Table) -> Table:
    """A table that knows of no direction, with this one added to its caption and to its CSV file's name."""
    if not view.is_one_of_two:
        return table
    return replace(table, name=f"{table.name}-{view.theta}", caption=table.caption + where(pages, view))
