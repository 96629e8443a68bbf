"""Whole numbers of bolts, teeth or millimetres, unmoved by a float's last digit."""

import math


def at_least(amount: float) -> int:
    """Round up.

    >>> at_least(1.1 * 50), math.ceil(1.1 * 50)
    (55, 56)
    """
    return math.ceil(round(amount, 9))


def at_most(amount: float) -> int:
    """Round down.

    >>> at_most(0.3 / 0.1), math.floor(0.3 / 0.1)
    (3, 2)
    """
    return math.floor(round(amount, 9))
