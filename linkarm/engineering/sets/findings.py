"""The two published findings, which are why the door bracket grows with the width."""

from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from linkarm.mechanics.parameters import STANDARD, Parameters


@dataclass(frozen=True)
class Finding:
    bracket: int  # the door bracket of every band
    title: str  # marked for translation, like `claim`
    claim: str

    def __str__(self) -> str:
        return _(self.title)

    @property
    def parameters(self) -> Parameters:
        return STANDARD.changed({"bands.brackets": (self.bracket,) * len(STANDARD.bands.starts)})


FINDINGS = {
    "p-143": Finding(
        115,
        gettext_noop("Every bracket 115 mm (P = 143)"),
        gettext_noop("Published: there is no solution from a width of 2524 mm."),
    ),
    "p-173": Finding(
        145,
        gettext_noop("Every bracket 145 mm (P = 173)"),
        gettext_noop("Published: the pull arm R passes the swing arm E at a width of 3723 mm."),
    ),
}
