"""The calculators for machine elements: one catalogue drives their pages and their API."""
