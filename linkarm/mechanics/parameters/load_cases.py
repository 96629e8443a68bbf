"""What the door has to withstand."""

from dataclasses import dataclass

from linkarm.language import gettext_noop
from linkarm.mechanics.parameters.figure import Group, figure


@dataclass(frozen=True)
class LoadCases(Group):
    opening_time: float = figure(10.0, gettext_noop("Opening time"), "s", bounds=(1, 120))
