"""One door's tolerances, and the fitter's adjuster settings."""
