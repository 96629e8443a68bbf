"""Orders: from a typed width to a released, printed and findable revision."""
