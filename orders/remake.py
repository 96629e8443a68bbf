"""Which parts the workshop must make again when one revision follows another."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from linkarm.mechanics.modules.assembly import ARMS_PER_DOOR
from orders.changes import Pair, pair_doors
from orders.content import Content, DoorContent


class Part(NamedTuple):
    name: str
    size: str  # two parts of one name and size can stand in for each other


@dataclass(frozen=True)
class Remake:
    pair: Pair[DoorContent]
    make: dict[Part, int]
    spare: dict[Part, int]  # made for the old revision, and no longer needed


def remakes(old: Content, new: Content) -> list[Remake]:
    """Line by line. A part that one line gives up and another needs is in neither list."""
    pairs = pair_doors(old.doors, new.doors)
    before = [_parts(pair.old, old) for pair in pairs]
    after = [_parts(pair.new, new) for pair in pairs]
    return list(map(Remake, pairs, _beyond(after, before), _beyond(before, after)))


def _beyond(wanted: list[Counter[Part]], had: list[Counter[Part]]) -> list[dict[Part, int]]:
    """Each line's share of what the whole order wants more of than it had."""
    short = sum(wanted, Counter[Part]()) - sum(had, Counter[Part]())
    shares = []
    for line_wants, line_had in zip(wanted, had, strict=True):
        share = (line_wants - line_had) & short
        short -= share
        shares.append(dict(share))
    return shares


def _parts(door: DoorContent | None, content: Content) -> Counter[Part]:
    if door is None:
        return Counter()
    made, arms = door.design.dimensions.rounded(), door.quantity * ARMS_PER_DOOR
    sections = content.parameters.sections
    swing = f"{sections.swing_flat} / {sections.swing_tube}"
    pin_to_pin = 2 * content.parameters.geometry.propeller_radius
    return Counter(
        {
            Part(_("Swing arm"), f"E {made.swing_arm}, D {made.drive_hole}, {swing}"): arms,
            Part(_("Drive arm"), f"F {made.drive_arm}, {sections.arm_tube}"): arms,
            Part(_("Pull arm"), f"R {made.pull_arm}, {sections.arm_tube}"): arms,
            Part(_("Wall bracket"), f"C {made.wall_bracket}"): arms,
            Part(_("Door bracket"), f"{made.bracket}"): arms,
            Part(_("Propeller"), f"{pin_to_pin:g}"): door.quantity,
        }
    )
