"""The workshop sheet."""
