"""The parts for one door, as a page and in the API."""
