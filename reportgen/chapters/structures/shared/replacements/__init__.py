"""Published coefficients that a project gives in place of ours."""
