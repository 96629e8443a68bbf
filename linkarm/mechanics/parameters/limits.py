"""What the checks of the motion demand."""

from dataclasses import dataclass

from linkarm.language import gettext_noop
from linkarm.mechanics.parameters.figure import Group, figure


@dataclass(frozen=True)
class Limits(Group):
    least_transmission: float = figure(
        40.0, gettext_noop("Least transmission angle"), "°", bounds=(0, 90)
    )
