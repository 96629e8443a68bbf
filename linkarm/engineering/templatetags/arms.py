"""An arm's colour and sketch, and lists of widths."""

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from linkarm.drawing.arms import arm_sketch
from linkarm.drawing.palette import COLOURS
from linkarm.drawing.svg import to_svg
from linkarm.mechanics.modules.assembly import Arm, Assembly, Parts
from linkarm.mechanics.modules.sales import spans_text

register = template.Library()
register.filter("spans", spans_text)


@register.simple_tag
def letter(arm: Arm) -> SafeString:
    tag = '<span class="letter" style="--arm: {}">{}</span>'
    return format_html(tag, COLOURS[arm], arm.measure.letter)


@register.simple_tag
def sketch(arm: Assembly, parts: Parts) -> SafeString:
    return SafeString(to_svg(arm_sketch(arm, assumed=not parts.confirmed)))
