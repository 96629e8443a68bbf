"""The checks for every width that a set of parameters covers."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from linkarm.mechanics.check_rules import Key, rules
from linkarm.mechanics.checks import Check, check
from linkarm.mechanics.dimensions import Dimensions, Floats, dimension, solvable
from linkarm.mechanics.linkage import lay_out, solve, whole_degrees
from linkarm.mechanics.parameters import STANDARD, Parameters

_CHUNK = 48  # doors a solve: their arrays then stay in the processor's cache


@dataclass(frozen=True)
class Worst:
    """One check at the width where it has least to spare."""

    check: Check
    width: int
    failing: tuple[int, ...]  # every width that does not pass it


@dataclass(frozen=True, eq=False)
class Survey:
    dimensions: Dimensions[Floats]  # of the widths that have a solution
    unsolvable: tuple[int, ...]
    worst: tuple[Worst, ...]  # one for each check; none if no width has a solution

    @property
    def passed(self) -> bool:
        return not self.unsolvable and not any(each.failing for each in self.worst)


@lru_cache(maxsize=8)
def survey(parameters: Parameters = STANDARD) -> Survey:
    """Check every width. One that has no solution or cannot be assembled is counted, not raised."""
    every = np.array(parameters.bands.widths)
    has_solution = solvable(every, parameters)
    widths, doors = every[has_solution], dimension(every[has_solution], parameters)
    worst = []
    if widths.size:
        chunks = [
            _judge(
                Dimensions(*(each[start : start + _CHUNK] for each in vars(doors).values())),
                parameters,
            )
            for start in range(0, widths.size, _CHUNK)
        ]
        margins, passed = (np.concatenate(each, axis=1) for each in zip(*chunks, strict=True))
        for index, row in enumerate(margins):
            width = int(widths[np.argmin(row.round(6))])
            found = check(dimension(width, parameters), parameters)[index]
            worst.append(Worst(found, width, tuple(widths[~passed[index]].tolist())))
    return Survey(doors, tuple(every[~has_solution].tolist()), tuple(worst))


def _judge(doors: Dimensions[Floats], parameters: Parameters) -> tuple[Floats, NDArray[np.bool_]]:
    """Margins and verdicts, [check, door]. A check that cannot be made fails without a margin."""
    geometry = parameters.geometry
    solved = solve(lay_out(doors, geometry), whole_degrees(geometry))
    broken = ~solved.assembled.all(axis=(1, 2))
    margins = np.full((len(Key), broken.size), np.inf)
    passed = np.ones(margins.shape, bool)
    for index, (key, its_rules) in enumerate(rules(solved, parameters).items()):
        for rule in its_rules:
            margin = rule.margin(rule.worst())
            margins[index] = np.minimum(margins[index], margin)
            passed[index] &= rule.holds(margin)
        if key is not Key.PROPORTIONS and broken.any():
            passed[index, broken] = False
            margins[index, broken] = np.inf
    reached = solved.travel[np.argmin(solved.assembled[broken].all(axis=1), axis=-1)]
    margins[list(Key).index(Key.FULL_STROKE), broken] = reached - geometry.stroke
    return margins, passed
