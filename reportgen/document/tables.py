"""Fitting a table to the page, the same way for every writer."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from reportgen.document.blocks import Cell, Table, TableColumn
from reportgen.document.inline import Link, Strong, Text
from reportgen.document.metrics import (
    LONGEST_WORD,
    PAGE_WIDTH,
    POINT,
    TABLE_SIZE,
    is_tall,
    math_ems,
    text_width,
)

PADDING = 1.5
"""Millimetres at each side of a cell."""
_ROOMY = 21.0
_FEW_LINES = 10


@dataclass(frozen=True)
class TablePart:
    """The columns of a table that fit across one page, with their widths in millimetres."""

    columns: Sequence[TableColumn]
    widths: Sequence[float]
    rows: Sequence[Sequence[Cell]]

    @property
    def width(self) -> float:
        """The width of all the columns, in millimetres."""
        return round(sum(self.widths), 2)

    @property
    def paddings(self) -> list[float]:
        """The space at the left of each column, in millimetres."""
        return [_left_padding(self.columns, index) for index in range(len(self.columns))]

    @property
    def headed(self) -> bool:
        """Whether any column has a heading."""
        return any(column.heading for column in self.columns)

    @cached_property
    def short(self) -> bool:
        """Whether the part is short enough to keep on one page."""
        lines = (
            max(
                1 + text_width(cell.text, TABLE_SIZE) // width
                for cell, width in zip(row, self.widths, strict=True)
            )
            for row in self.rows
        )
        return len(self.rows) <= _FEW_LINES and sum(lines) <= _FEW_LINES

    @property
    def one_line_rows(self) -> list[bool]:
        """Whether each row is sure to be as high as one line of text, so that no engine need measure it."""
        rooms = [width - left - PADDING for width, left in zip(self.widths, self.paddings, strict=True)]
        return [
            all(_line_width(cell.text) <= room for cell, room in zip(row, rooms, strict=True))
            for row in self.rows
        ]


def _line_width(text: Text) -> float:
    """The most that a cell's text takes on one line; infinite if it is higher than a line."""
    width = 0.0
    for item in text:
        if isinstance(item, Strong):
            width += 1.1 * _line_width(item.body)
        elif isinstance(item, str):
            width += math.inf if "\n" in item else 1.02 * text_width((item,), TABLE_SIZE)
        else:
            width += math.inf if is_tall(item) else math_ems(item) * TABLE_SIZE * POINT
    return width


def _left_padding(columns: Sequence[TableColumn], index: int) -> float:
    """The space at the left of a column, which is wider where words follow numbers."""
    return PADDING + 2.5 * (
        index > 0 and (columns[index - 1].align, columns[index].align) == ("right", "left")
    )


@lru_cache(maxsize=4096)
def _word_widths(words: str) -> tuple[float, ...]:
    unbroken = (word if len(word) <= LONGEST_WORD else word[:8] for word in re.split("[ \n]", words))
    return tuple(text_width((word,), TABLE_SIZE) for word in unbroken)


def _narrowest(text: Text) -> float:
    """The widest stretch that cannot be broken."""
    widest = stretch = 0.0
    for item in text:
        if isinstance(item, Strong):
            stretch += _narrowest(item.body) * 1.1
        elif not isinstance(item, str):
            stretch += text_width((item,), TABLE_SIZE)
        else:
            for index, width in enumerate(_word_widths(item)):
                stretch = width + (0 if index else stretch)
                widest = max(widest, stretch)
        widest = max(widest, stretch)
    return widest


def _width_limits(table: Table, index: int) -> tuple[float, float]:
    """The least width of a column, and the width at which nothing in it wraps."""
    column = table.columns[index]
    texts: list[Text] = [(Strong(column.heading),), (f"[{column.unit}]",)]
    texts += [row[index].text for row in table.rows]
    widths = [text_width(text, TABLE_SIZE) for text in texts]
    # Most cells are one number, which cannot be broken.
    least = max(
        width if len(text) == 1 and isinstance(text[0], Link) else _narrowest(text)
        for text, width in zip(texts, widths, strict=True)
    )
    most = max(widths)
    room = _left_padding(table.columns, index) + PADDING + 0.4
    return 1.04 * least + room, 1.04 * max(least, most) + room


def _widths(limits: Sequence[tuple[float, float]]) -> list[float]:
    spare = PAGE_WIDTH - sum(most for _, most in limits)
    if spare >= 0:
        wanted = [max(_ROOMY - most, 2.0) for _, most in limits]
        share = min(1.0, spare / sum(wanted))
        widths = [most + share * extra for (_, most), extra in zip(limits, wanted, strict=True)]
        return [w * PAGE_WIDTH / sum(widths) for w in widths] if sum(widths) > 0.7 * PAGE_WIDTH else widths
    # Short columns get all that they want; the long ones share the rest equally.
    low, high = 0.0, PAGE_WIDTH
    for _ in range(30):
        cap = (low + high) / 2
        low, high = (cap, high) if sum(max(a, min(b, cap)) for a, b in limits) <= PAGE_WIDTH else (low, cap)
    widths = [max(least, min(most, low)) for least, most in limits]
    return [w * min(1.0, PAGE_WIDTH / sum(widths)) for w in widths]


def fit(table: Table) -> list[TablePart]:
    """Fit a table to the page's width. One too wide is split, and each part repeats the key columns."""
    if not table.rows:
        return []
    limits = [_width_limits(table, index) for index in range(len(table.columns))]
    keys = list(range(min(table.keys, len(limits) - 1)))
    groups = [list(keys)]
    for index in range(len(keys), len(limits)):
        if len(groups[-1]) > len(keys) and sum(limits[i][0] for i in (*groups[-1], index)) > PAGE_WIDTH:
            groups.append(list(keys))
        groups[-1].append(index)
    return [
        TablePart(
            [table.columns[i] for i in group],
            [int(100 * width) / 100 for width in _widths([limits[i] for i in group])],
            [[row[i] for i in group] for row in table.rows],
        )
        for group in groups
    ]
