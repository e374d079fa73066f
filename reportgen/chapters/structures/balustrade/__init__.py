"""A balustrade or a screen on a balcony."""
