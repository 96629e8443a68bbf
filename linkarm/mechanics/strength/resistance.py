"""The curves of EN 1993 that the checks read their resistances from."""

import math

CATEGORY_CYCLES, KNEE_CYCLES, CUT_OFF_CYCLES = 2e6, 5e6, 1e8


def buckling_curve(slenderness: float, imperfection: float) -> tuple[float, float]:
    """Φ and the reduction factor χ of a strut with relative slenderness λ ≥ 0 (EN 1993-1-1).

        Φ = (1 + α (λ − 0.2) + λ²) / 2,   χ = 1 / (Φ + √(Φ² − λ²)) ≤ 1

    >>> round(buckling_curve(0.655, 0.34)[1], 4)
    0.8085
    """
    phi = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
    return phi, min(1.0, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def fatigue_strength(category: float, cycles: float) -> float:
    """The range of direct stress, in MPa, that a detail bears for `cycles` (EN 1993-1-9).

    It is the category at 2·10⁶ cycles, falls with slope 3 to 5·10⁶ and with slope 5 to 10⁸, and
    is level from there. Valid from 10⁴ cycles.

    >>> [round(fatigue_strength(100, cycles), 1) for cycles in (2e6, 5e6, 1e8)]
    [100.0, 73.7, 40.5]
    """
    steep, shallow = fatigue_cycles(cycles)
    return category * math.cbrt(CATEGORY_CYCLES / steep) * math.pow(KNEE_CYCLES / shallow, 1 / 5)


def fatigue_cycles(cycles: float) -> tuple[float, float]:
    """How far `cycles` reaches along the curve's steep part, and along its shallow part."""
    return min(cycles, KNEE_CYCLES), min(max(cycles, KNEE_CYCLES), CUT_OFF_CYCLES)
