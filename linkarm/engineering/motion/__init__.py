"""One door's motion and checks."""
