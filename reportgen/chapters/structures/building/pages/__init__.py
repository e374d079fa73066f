"""The pages of a building."""

from reportgen.chapters.structures.building.pages.chapter import write

__all__ = ["write"]
