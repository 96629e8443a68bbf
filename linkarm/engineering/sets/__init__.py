"""Parameter sets: editing a draft, comparing it with the active set, and activating it."""
