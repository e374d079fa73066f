"""Anything whose force coefficients the designer gives, such as a scaffold."""
