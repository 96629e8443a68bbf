"""The loads, boiled down to what the checks ask of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from linkarm.mechanics.loads import CaseLoads, Loads
from linkarm.mechanics.parameters.load_cases import LoadCases
from linkarm.mechanics.strength.utilisation import Case

_FORCES = (
    *("pull_arm", "drive_arm", "swing_arm", "swing_arm_root", "swing_moment"),
    *("wall_bracket", "wall_pull", "wall_shear", "roller"),
)


@dataclass(frozen=True)
class Span:
    """The two extremes of a load. It always includes zero: the door at rest in still air."""

    least: float
    greatest: float

    @property
    def peak(self) -> float:
        return max(self.greatest, -self.least)

    @property
    def range(self) -> float:
        return self.greatest - self.least


@dataclass(frozen=True)
class Actions:
    """One load case, over both halves. A check that needs two loads takes both at their worst."""

    case: Case
    pull_arm: Span
    drive_arm: Span
    swing_arm: Span
    swing_arm_root: Span
    swing_moment: Span  # N mm, as the checks work in
    wall_bracket: Span
    wall_pull: Span
    wall_shear: Span
    roller: Span

    def of(self, span: Span) -> float:
        """What counts in this case: the range for fatigue, and otherwise the peak."""
        return span.range if self.case is Case.LIFE else span.peak


@dataclass(frozen=True)
class DesignActions:
    wind: Actions  # with the load factor
    moving: Actions  # with the load factor, on the inertia as well
    life: Actions  # without
    cycles: int
    roller_path: float


def design_actions(loads: CaseLoads, cases: LoadCases) -> DesignActions:
    closed, moving = _extremes([loads.closed]), _extremes(loads.moving)

    def actions(case: Case, extremes: list[tuple[float, float]], factor: float) -> Actions:
        spans = {}
        for name, (least, greatest) in zip(_FORCES, extremes, strict=True):
            scale = 1000 * factor if name == "swing_moment" else factor
            spans[name] = Span(scale * least, scale * greatest)
        return Actions(case, **spans)

    return DesignActions(
        wind=actions(Case.WIND, closed, cases.load_factor),
        moving=actions(Case.MOVING, moving, cases.load_factor),
        life=actions(Case.LIFE, moving, 1),
        cycles=cases.cycles,
        roller_path=loads.roller_path,
    )


def _extremes(cases: Sequence[Loads]) -> list[tuple[float, float]]:
    curves = np.array([[getattr(each, name) for each in cases] for name in _FORCES])
    curves = curves.reshape(len(_FORCES), -1)
    least, greatest = curves.min(axis=1, initial=0), curves.max(axis=1, initial=0)
    return list(zip(least.tolist(), greatest.tolist(), strict=True))
