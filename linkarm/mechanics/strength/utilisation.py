"""One check of one part: what it must carry over what it can, and the working for both."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from linkarm.language import gettext as _
from linkarm.language import gettext_noop, number
from linkarm.mechanics.counting import at_least


class Case(StrEnum):
    WIND = "wind"
    MOVING = "moving"
    LIFE = "life"  # every opening of the door's life, without a load factor

    @property
    def label(self) -> str:
        return _(_CASES[self])


class Part(StrEnum):
    SWING_ARM = "swing_arm"
    PULL_ARM = "pull_arm"
    DRIVE_ARM = "drive_arm"
    FORK = "fork"
    PINS = "pins"
    BOLTS = "bolts"
    ROLLER = "roller"

    @property
    def label(self) -> str:
        return _(_PARTS[self])


_CASES = {
    Case.WIND: gettext_noop("Closed in wind"),
    Case.MOVING: gettext_noop("Moving"),
    Case.LIFE: gettext_noop("Repeated opening"),
}
_PARTS = {
    Part.SWING_ARM: gettext_noop("Swing arm"),
    Part.PULL_ARM: gettext_noop("Pull arm"),
    Part.DRIVE_ARM: gettext_noop("Drive arm"),
    Part.FORK: gettext_noop("Cranked fork"),
    Part.PINS: gettext_noop("Pins and holes"),
    Part.BOLTS: gettext_noop("Wall bracket bolts"),
    Part.ROLLER: gettext_noop("Rail roller"),
}
# Released orders keep these keys for ever.
CHECKS = {
    "drive_hole": (Part.SWING_ARM, gettext_noop("bending at the drive hole")),
    "drive_hole_fatigue": (Part.SWING_ARM, gettext_noop("fatigue at the drive hole")),
    "flat_end": (Part.SWING_ARM, gettext_noop("bending of the tube at the flat's end")),
    "swing_weld": (Part.SWING_ARM, gettext_noop("weld")),
    "swing_weld_fatigue": (Part.SWING_ARM, gettext_noop("fatigue of the weld")),
    "pull_tension": (Part.PULL_ARM, gettext_noop("tension")),
    "pull_buckling": (Part.PULL_ARM, gettext_noop("buckling")),
    "pull_weld": (Part.PULL_ARM, gettext_noop("weld")),
    "pull_weld_fatigue": (Part.PULL_ARM, gettext_noop("fatigue of the weld")),
    "drive_tension": (Part.DRIVE_ARM, gettext_noop("tension")),
    "drive_buckling": (Part.DRIVE_ARM, gettext_noop("buckling")),
    "crank": (Part.DRIVE_ARM, gettext_noop("bending of the cranked end")),
    "drive_weld": (Part.DRIVE_ARM, gettext_noop("weld")),
    "drive_weld_fatigue": (Part.DRIVE_ARM, gettext_noop("fatigue of the weld")),
    "fork": (Part.FORK, gettext_noop("bending of the cheeks")),
    "pin_shear": (Part.PINS, gettext_noop("shear")),
    "pin_bending": (Part.PINS, gettext_noop("bending")),
    "pin_combined": (Part.PINS, gettext_noop("shear with bending")),
    "hole_bearing": (Part.PINS, gettext_noop("bearing in the hole")),
    "bolt_clamp": (Part.BOLTS, gettext_noop("clamp force")),
    "bolt_stress": (Part.BOLTS, gettext_noop("peak stress with the preload")),
    "bolt_amplitude": (Part.BOLTS, gettext_noop("stress amplitude")),
    "roller_life": (Part.ROLLER, gettext_noop("bearing life")),
    "roller_static": (Part.ROLLER, gettext_noop("static load on the bearing")),
    "roller_contact": (Part.ROLLER, gettext_noop("contact pressure")),
}


def check_title(key: str) -> str:
    part, name = CHECKS[key]
    return f"{part.label}, {_(name)}"


def percent(ratio: float) -> int:
    """Rounded up, so that an overload never reads as 100 %.

    >>> percent(1.0), percent(1.001), percent(0.07)
    (100, 101, 7)
    """
    return max(at_least(100 * ratio), 101 if ratio > 1 else 0)


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working. It is written out only when read, to four significant digits.

    >>> str(Step("σ", "{N} / {A}", 2.5, "MPa", {"N": 1000, "A": 400}))
    'σ = N / A = 1000 / 400 = 2.5 MPa'
    """

    symbol: str
    expression: str
    value: float
    unit: str
    terms: Mapping[str, float]

    def __str__(self) -> str:
        formula = self.expression.format_map({name: name for name in self.terms})
        written = [self.symbol, formula, self.filled_in] if self.terms else [self.symbol]
        return _localised(" = ".join([*written, f"{_significant(self.value)} {self.unit}"]))

    @property
    def filled_in(self) -> str:
        """The expression with its numbers, which have a decimal point in every language."""
        return self.expression.format_map({k: _significant(v) for k, v in self.terms.items()})

    @property
    def result(self) -> str:
        return _localised(f"{_significant(self.value)} {self.unit}")


def _significant(value: float) -> str:
    return f"{Decimal(f'{value:.4g}'):zf}"


def _localised(text: str) -> str:
    """A whole line at once, which gives the expression's constants the decimal mark too."""
    return text.strip().replace(".", number(0.5, 1)[1])


def step(symbol: str, value: float, unit: str, expression: str = "", **terms: float) -> Step:
    return Step(symbol, expression, value, unit, terms)


@dataclass(frozen=True, slots=True)
class Utilisation:
    key: str  # of CHECKS
    case: Case
    demand: Step
    capacity: Step
    working: tuple[Step, ...] = ()  # what comes before those two
    joint: str = ""  # marked for translation: the worst of several places
    reserve: float | None = None  # `headroom`, where the ratio is not in proportion to the load

    @property
    def part(self) -> Part:
        return CHECKS[self.key][0]

    @property
    def name(self) -> str:
        name = _(CHECKS[self.key][1])
        return f"{name} ({_(self.joint)})" if self.joint else name

    @property
    def title(self) -> str:
        return check_title(self.key)

    @property
    def ratio(self) -> float:
        return self.demand.value / self.capacity.value

    @property
    def percent(self) -> int:
        return percent(self.ratio)

    @property
    def overloaded(self) -> bool:
        return self.ratio > 1

    @property
    def headroom(self) -> float:
        """The factor on all loads that brings this check to exactly 100 %."""
        if self.reserve is not None:
            return self.reserve
        return 1 / self.ratio if self.ratio else math.inf

    @property
    def steps(self) -> tuple[Step, ...]:
        return *self.working, self.demand, self.capacity

    @property
    def written(self) -> str:
        """The whole working, a step to a line."""
        return "\n".join(map(str, self.steps))
