"""A door's loads and strength, the largest door, and the calculation report."""
