"""Tanks, silos and circular buildings."""
