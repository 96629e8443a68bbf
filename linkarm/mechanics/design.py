"""All that is worked out for one door, as the record that a release freezes."""

from dataclasses import dataclass
from functools import lru_cache

from linkarm.mechanics.checks import Check, check
from linkarm.mechanics.dimensions import Dimensions, dimension
from linkarm.mechanics.envelope import Envelope, envelope
from linkarm.mechanics.fit import RuleOfThumb, rule_of_thumb
from linkarm.mechanics.modules.assembly import Parts
from linkarm.mechanics.modules.parts import parts_for
from linkarm.mechanics.motion import stroke
from linkarm.mechanics.parameters import STANDARD, Parameters
from linkarm.mechanics.pose import Pose
from linkarm.mechanics.strength.verdict import Verdict, verdict


@dataclass(frozen=True)
class Design:
    dimensions: Dimensions[float]
    closed: Pose[complex]
    opened: Pose[complex]
    checks: tuple[Check, ...]
    envelope: Envelope
    rule_of_thumb: RuleOfThumb
    parts: Parts
    strength: Verdict

    @property
    def blockers(self) -> list[str]:
        """What stops a release, a sentence each."""
        failures = [f"{each.title}: {each.sentence}" for each in self.checks if not each.passed]
        return [*failures, self.strength.sentence] if self.strength.blocks_release else failures


@lru_cache(maxsize=1024)
def design(width: int, height: int | None = None, parameters: Parameters = STANDARD) -> Design:
    """Raises `MechanicsError` for a door that cannot be sized, assembled or made from stock."""
    dimensions = dimension(width, parameters)
    motion = stroke(dimensions, parameters)
    return Design(
        dimensions=dimensions,
        closed=motion.at(0),
        opened=motion.at(-1),
        checks=check(dimensions, parameters),
        envelope=envelope(dimensions, parameters),
        rule_of_thumb=rule_of_thumb(dimensions, parameters),
        parts=parts_for(dimensions, parameters),
        strength=verdict(dimensions, height, parameters),
    )
