"""Vortex shedding, ovalling and galloping by Annex E. `amplitude` and `forces` serve any section."""
