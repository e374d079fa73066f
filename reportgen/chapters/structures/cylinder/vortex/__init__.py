"""What the wind does across a shaft: vortex shedding, its load cases, and ovalling."""
