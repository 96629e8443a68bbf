"""A door's six numbers and its verdict, the same wherever they are shown."""

from collections.abc import Sequence
from dataclasses import dataclass

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from linkarm.drawing.palette import COLOURS
from linkarm.mechanics.checks import Check
from linkarm.mechanics.dimensions import MEASURES, Dimensions, whole_mm

register = template.Library()


@dataclass(frozen=True)
class Shown:
    letter: str
    name: str
    meaning: str
    colour: str
    value: str


@register.filter
def measures(dimensions: Dimensions[float] | None) -> list[Shown]:
    """The six numbers in whole millimetres, or six dashes where there is no door."""
    return [
        Shown(
            each.letter,
            _(each.name),
            _(each.meaning),
            COLOURS[each.field],
            str(whole_mm(getattr(dimensions, each.field))) if dimensions else "–",
        )
        for each in MEASURES
    ]


@register.simple_tag
def verdict(checks: Sequence[Check], overloaded: bool = False) -> SafeString:
    failing = [each.title for each in checks if not each.passed and each.value is not None]
    if all(each.passed for each in checks):
        text = _("All checks of the motion pass") if overloaded else _("All checks pass")
        return format_html('<span class="state good">{}</span>', text)
    text = _("Fails: %(checks)s") % {"checks": "; ".join(failing)}
    return format_html('<span class="state bad">{}</span>', text)
