"""Static torsion and diagonal wind on a building, as further load cases."""
