"""Reading the parts of an address that nobody types, and that need no error message."""


def whole_number(text: str) -> int | None:
    """An id or a page number, small enough for any database.

    >>> whole_number("42"), whole_number("-1"), whole_number("9" * 30)
    (42, None, None)
    """
    return int(text) if text.isdecimal() and len(text) < 10 else None
