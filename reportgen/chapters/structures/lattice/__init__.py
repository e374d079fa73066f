"""A plane lattice, or a lattice tower of square, rectangular or triangular plan."""
