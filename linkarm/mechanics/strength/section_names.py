"""What each part is made of, in a few words."""

from linkarm.language import gettext as _
from linkarm.language import number
from linkarm.mechanics.modules.assembly import Parts
from linkarm.mechanics.parameters.sections import Sections
from linkarm.mechanics.parameters.stock import Concept
from linkarm.mechanics.strength.utilisation import Part


def section_name(part: Part, sections: Sections, made: Parts) -> str:
    in_tube = _("flat %(flat)s in tube %(tube)s")
    match part:
        case Part.SWING_ARM:
            name = {
                Concept.SLIDING: in_tube,
                Concept.CUT_TUBE: _("flat %(flat)s and tube %(tube)s"),
                Concept.BLANK: _("flat %(flat)s"),
            }[made.swing_arm.concept]
            return name % {"flat": sections.swing_flat, "tube": sections.swing_tube}
        case Part.PULL_ARM if made.pull_arm.concept is Concept.SLIDING:
            return in_tube % {"flat": sections.pull_flat, "tube": sections.arm_tube}
        case Part.PULL_ARM | Part.DRIVE_ARM:
            return _("tube %(tube)s") % {"tube": sections.arm_tube}
        case Part.FORK:
            return _("two cheeks %(flat)s") % {"flat": sections.fork_cheek}
        case Part.PINS:
            return _("diameter %(size)s mm") % {"size": number(sections.pin_diameter, None)}
        case Part.BOLTS:
            area = number(sections.bolt_area, None)
            return _("%(count)s bolts of %(area)s mm²") % {"count": sections.bolts, "area": area}
        case Part.ROLLER:
            return _("diameter %(size)s mm") % {"size": number(sections.roller_diameter, None)}
