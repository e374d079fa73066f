"""Photovoltaic modules on a building's roof."""
