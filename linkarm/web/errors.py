"""What the services refuse, beside bad input and a missing role."""

from linkarm.mechanics.errors import InputError


class ConflictError(Exception):
    """The record is no longer in the state that the caller counted on."""


class TakenError(InputError):
    """A value that has to be unique belongs to another record."""


class TooMuchError(InputError):
    """Input past one of the stated limits."""
