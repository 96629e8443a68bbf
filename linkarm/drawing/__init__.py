"""Scenes of shapes and dimension lines, and the thin renderers that show them."""
