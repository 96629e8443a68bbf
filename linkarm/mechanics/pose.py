"""Where every point of the door is, seen from above.

A point is the complex number x + iy in millimetres. x runs along the wall from the middle of the
opening, y = 0 is the datum line, and the door folds toward negative y.
"""

from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Side = Literal["right", "left"]
SIDES: tuple[Side, Side] = ("right", "left")
P = TypeVar("P", complex, Points)


@dataclass(frozen=True)
class Half(Generic[P]):
    """One half of the door: one point each for a pose, or arrays of them over a stroke."""

    propeller_pin: P
    drive_hole: P
    wall_pivot: P
    tip: P
    bracket_pin: P
    jamb_hinge: P
    fold_hinge: P
    roller: P
    # On the leaves' centre planes, from the jamb toward the middle of the opening:
    back_edge: P
    jamb_leaf_end: P
    middle_leaf_start: P
    bracket_foot: P
    leading_edge: P


@dataclass(frozen=True)
class Pose(Generic[P]):
    shaft: complex
    right: Half[P]
    left: Half[P]
