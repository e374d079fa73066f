"""Hipped roofs and pyramids."""
