"""The stock modules that the arms are built from."""

from dataclasses import dataclass

from linkarm.language import gettext_noop
from linkarm.mechanics.parameters.figure import Group, figure


@dataclass(frozen=True)
class Stock(Group):
    bar_length: int = figure(6000, gettext_noop("Bar length"), bounds=(1000, 20000))
