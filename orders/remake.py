"""Which parts the workshop must make again when one revision follows another."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from linkarm.mechanics.modules.assembly import ARMS_PER_DOOR
from orders.changes import Pair, pair_doors
from orders.content import Content, DoorContent


@dataclass(frozen=True)
class Part:
    name: str
    size: str  # two parts of one name and size can stand in for each other
    count: int


@dataclass(frozen=True)
class Remake:
    pair: Pair[DoorContent]
    make: list[Part]
    spare: list[Part]  # made for the old revision, and no longer needed


def remakes(old: Content, new: Content) -> list[Remake]:
    found = []
    for pair in pair_doors(old.doors, new.doors):
        before, after = _parts(pair.old, old), _parts(pair.new, new)
        found.append(Remake(pair, make=_less(after, before), spare=_less(before, after)))
    return found


def _parts(door: DoorContent | None, content: Content) -> list[Part]:
    if door is None:
        return []
    made, pairs = door.design.dimensions.rounded(), door.quantity * ARMS_PER_DOOR
    sections = content.parameters.sections
    swing = (
        f"E {made.swing_arm}, D {made.drive_hole}, {sections.swing_flat} / {sections.swing_tube}"
    )
    pin_to_pin = 2 * content.parameters.geometry.propeller_radius
    return [
        Part(_("Swing arm"), swing, pairs),
        Part(_("Drive arm"), f"F {made.drive_arm}, {sections.arm_tube}", pairs),
        Part(_("Pull arm"), f"R {made.pull_arm}, {sections.arm_tube}", pairs),
        Part(_("Wall bracket"), f"C {made.wall_bracket}", pairs),
        Part(_("Door bracket"), f"{made.bracket}", pairs),
        Part(_("Propeller"), f"{pin_to_pin:g}", door.quantity),
    ]


def _less(parts: list[Part], others: list[Part]) -> list[Part]:
    counts = {(each.name, each.size): each.count for each in others}
    left = [
        Part(each.name, each.size, each.count - counts.get((each.name, each.size), 0))
        for each in parts
    ]
    return [each for each in left if each.count > 0]
