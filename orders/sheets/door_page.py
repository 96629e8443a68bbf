"""What one door line's page says."""

from typing import Any

from django.utils.translation import gettext as _

from linkarm.drawing.arms import arm_sketch
from linkarm.drawing.door import distance
from linkarm.drawing.palette import COLOURS
from linkarm.drawing.svg import to_svg
from linkarm.drawing.top_view import envelope_basis, top_view
from linkarm.mechanics.design import Design
from linkarm.mechanics.dimensions import MEASURES, whole_mm
from linkarm.mechanics.modules.assembly import ARMS_PER_DOOR, Assembly
from orders.content import Content, DoorContent


def door_page(content: Content, index: int) -> dict[str, Any]:
    door = content.doors[index]
    design = door.design
    view = top_view(
        design.dimensions, design.closed, design.opened, content.parameters, design.envelope
    )
    return {
        "line": _("Door %(line)s of %(lines)s") % {"line": index + 1, "lines": len(content.doors)},
        "name": door.name or "–",
        "width": f"{door.width} mm",
        "height": f"{door.height} mm" if door.height else "–",
        "quantity": str(door.quantity),
        "numbers": six_numbers(design),
        "view": to_svg(view),
        "view_basis": envelope_basis(content.parameters),
        "confirmed": design.parts.confirmed,
        "arms": [_arm(arm, door) for arm in design.parts.arms],
        "also": _other_parts(door),
        "mounting": _mounting(design),
        "checks": _checks(design),
        "strength": {"sentence": design.strength.sentence, "bad": design.strength.overloaded},
    }


def six_numbers(design: Design) -> list[dict[str, str]]:
    return [
        {
            "letter": measure.letter,
            "name": _(measure.name),
            "meaning": _(measure.meaning),
            "value": str(whole_mm(getattr(design.dimensions, measure.field))),
            "colour": COLOURS[measure.field],
        }
        for measure in MEASURES
    ]


def _arm(arm: Assembly, door: DoorContent) -> dict[str, Any]:
    count, assumed = ARMS_PER_DOOR * door.quantity, not door.design.parts.confirmed
    star = "*" if assumed else ""
    return {
        "title": f"{arm.title} {arm.letter}",
        "count": _("make %(count)s") % {"count": count},
        "colour": COLOURS[arm.arm],
        "sketch": to_svg(arm_sketch(arm, assumed=assumed)),
        "pieces": [
            [f"{count} × {piece.name}{star}", _("stock") if piece.stocked else _("saw")]
            for piece in arm.pieces
        ],
        "instruction": arm.instruction,
    }


def _other_parts(door: DoorContent) -> list[str]:
    pairs, bracket = ARMS_PER_DOOR * door.quantity, whole_mm(door.design.dimensions.bracket)
    return [
        f"{door.quantity} × " + _("Propeller with over-centre stop"),
        f"{pairs} × " + _("Wall bracket"),
        f"{pairs} × " + _("Door bracket %(length)s") % {"length": bracket},
    ]


def _mounting(design: Design) -> list[list[str]]:
    """Each step as its opening words and the rest."""
    datum = _(
        "It is the closed door's centre plane, not the wall. The wall pivots lie on it, and the "
        "motor shaft %(offset)s mm from it, at the middle of the opening."
    ) % {"offset": distance(0, design.closed.shaft)}
    stop = _("It keeps a released propeller from turning past open.")
    return [
        [_("Measure from the datum line."), datum],
        [_("Fit the over-centre stop."), stop],
        [_("Adjust."), design.rule_of_thumb.sentence],
    ]


def _checks(design: Design) -> dict[str, Any]:
    failures = [
        _("%(check)s: %(value)s, limit %(limit)s")
        % {"check": check.title, "value": check.value_text, "limit": check.limit_text}
        for check in design.checks
        if not check.passed
    ]
    counts = {"failed": len(failures), "all": len(design.checks)}
    message = (
        _("FAILED: %(failed)s of %(all)s checks.")
        if failures
        else _("All %(all)s checks of the motion pass.")
    )
    return {
        "verdict": message % counts,
        "failures": failures,
        "basis": "" if design.checks[0].limits_confirmed else _("Their limits are assumed."),
    }
