"""Mono-pitch and duo-pitch roofs of several spans."""
