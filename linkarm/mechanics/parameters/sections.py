"""The steel that carries the loads."""

from dataclasses import dataclass

from linkarm.language import gettext_noop
from linkarm.mechanics.parameters.figure import Group, figure


@dataclass(frozen=True)
class Sections(Group):
    swing_arm_width: float = figure(80.0, gettext_noop("Swing arm tube, width"), bounds=(10, 400))
    tube_width: float = figure(
        40.0, gettext_noop("Pull and drive arm tube, width"), bounds=(10, 400)
    )
