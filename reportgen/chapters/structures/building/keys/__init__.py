"""The keys of a building in the project file."""

from reportgen.chapters.structures.building.keys.building import Building

__all__ = ["Building"]
