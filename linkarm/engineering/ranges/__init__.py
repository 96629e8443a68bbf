"""Lengths and checks over every width."""
