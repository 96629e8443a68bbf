"""How closely the parts are made and mounted."""

from dataclasses import dataclass

from linkarm.language import gettext_noop
from linkarm.mechanics.parameters.figure import Group, figure


@dataclass(frozen=True)
class Tolerances(Group):
    adjuster_travel: float = figure(
        20.0, gettext_noop("Length adjuster, each way"), bounds=(0, 100)
    )
