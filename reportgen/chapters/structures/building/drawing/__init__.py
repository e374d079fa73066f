"""The drawings of a building."""

from reportgen.chapters.structures.building.drawing.views import building_drawing, summary_drawing

__all__ = ["building_drawing", "summary_drawing"]
