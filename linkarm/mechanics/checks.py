"""The seven checks that say whether a door works, each with its worst place and a sentence."""

from dataclasses import dataclass

import numpy as np

from linkarm.language import gettext as _
from linkarm.language import gettext_noop, number
from linkarm.mechanics.check_rules import Bound, Key, Rule, rules
from linkarm.mechanics.dimensions import Dimensions
from linkarm.mechanics.linkage import Solution
from linkarm.mechanics.motion import JOINT_NAMES, SIDE_NAMES, fault_sentence, first_fault, solution
from linkarm.mechanics.parameters import STANDARD, Parameters
from linkarm.mechanics.pose import SIDES, Side

TITLES = {
    Key.TRANSMISSION: gettext_noop("Force transmission"),
    Key.CLEARANCE: gettext_noop("Nothing behind the folded leaves"),
    Key.SNAP_OVER: gettext_noop("No snap-over when open"),
    Key.DEAD_CENTRE: gettext_noop("Drive arm clear of the propeller"),
    Key.SOFT_ENDS: gettext_noop("Soft start and stop"),
    Key.PROPORTIONS: gettext_noop("Proportions"),
    Key.FULL_STROKE: gettext_noop("Full stroke"),
}
UNITS = dict.fromkeys(Key, "°") | {Key.CLEARANCE: "mm", Key.SOFT_ENDS: "", Key.PROPORTIONS: "mm"}
_PLACES = dict.fromkeys(Key, 1) | {Key.SOFT_ENDS: 2, Key.FULL_STROKE: 2}
_SIGNS = {Bound.AT_LEAST: "≥", Bound.ABOVE: ">", Bound.AT_MOST: "≤"}


@dataclass(frozen=True)
class Check:
    """One check at its worst place.

    A door that cannot be assembled passes no check of its motion. Its full stroke then measures
    the travel at which it fails, and the others have no `value` or `margin`.
    """

    key: Key
    value: float | None
    bound: Bound
    limit: float
    margin: float | None  # how far the value is on the right side of the limit
    unit: str
    passed: bool
    travel: float
    side: Side
    joint: str
    assembled: bool = True
    limits_confirmed: bool = False

    @property
    def title(self) -> str:
        return _(TITLES[self.key])

    @property
    def value_text(self) -> str:
        return self._quantity(self.value, self._places)

    @property
    def limit_text(self) -> str:
        return f"{_SIGNS[self.bound]}\N{NO-BREAK SPACE}{self._quantity(self.limit, None)}"

    @property
    def margin_text(self) -> str:
        return self._quantity(self.margin, self._places)

    @property
    def place(self) -> str:
        if self.key is Key.PROPORTIONS:
            return _("The same throughout")
        return _("%(travel)s° of travel, %(side)s, %(joint)s") % {
            "travel": number(self.travel, None),
            "side": _(SIDE_NAMES[self.side]),
            "joint": _(JOINT_NAMES[self.joint]),
        }

    @property
    def sentence(self) -> str:
        if self.value is None:
            return _("This cannot be checked, because the linkage cannot be assembled.")
        if not self.assembled:
            return fault_sentence(self.travel, self.side, self.joint)
        return self._wording(negative=self.value < 0) % {
            "value": self._quantity(abs(self.value), self._places),
            "limit": self._quantity(self.limit, None),
            "percent": number(100 * self.value, self._places - 2),
            "allowed": number(100 * self.limit, None),
        }

    @property
    def _places(self) -> int:
        """A narrow failure gets more decimals, or it would read as if it were on the limit."""
        usual = _PLACES[self.key]
        return usual + 2 if self.margin and -(10**-usual) < self.margin < 0 else usual

    def _quantity(self, amount: float | None, places: int | None) -> str:
        if amount is None:
            return "–"
        space = "\N{NO-BREAK SPACE}" if self.unit.isalpha() else ""
        return f"{number(amount, places)}{space}{self.unit}"

    def _wording(self, *, negative: bool) -> str:
        upper = self.bound is Bound.AT_MOST
        match self.key:
            case Key.TRANSMISSION if self.joint == "tip" and upper:
                return _(
                    "The pull arm opens to %(value)s against the swing arm; the limit is %(limit)s."
                )
            case Key.TRANSMISSION if self.joint == "tip":
                return _(
                    "The pull arm closes to %(value)s against the swing arm; "
                    "the limit is %(limit)s."
                )
            case Key.TRANSMISSION if upper:
                return _(
                    "The drive arm opens to %(value)s against the swing arm; "
                    "the limit is %(limit)s."
                )
            case Key.TRANSMISSION:
                return _(
                    "The drive arm closes to %(value)s against the swing arm; "
                    "the limit is %(limit)s."
                )
            case Key.CLEARANCE if negative:
                return _(
                    "When the door is open, an arm sticks out %(value)s behind the folded leaves."
                )
            case Key.CLEARANCE:
                return _(
                    "When the door is open, the arms stay %(value)s inside the back of the folded "
                    "leaves."
                )
            case Key.SNAP_OVER if negative:
                return _(
                    "When the door is open, the pull arm has snapped %(value)s past a straight "
                    "line with the swing arm."
                )
            case Key.SNAP_OVER:
                return _(
                    "When the door is open, the pull arm is %(value)s short of a straight line "
                    "with the swing arm, where it could snap over."
                )
            case Key.DEAD_CENTRE if negative:
                return _(
                    "When the door is closed, the drive arm has gone %(value)s past lying along "
                    "the propeller."
                )
            case Key.DEAD_CENTRE:
                return _(
                    "When the door is closed, the drive arm is %(value)s short of lying along the "
                    "propeller."
                )
            case Key.SOFT_ENDS:
                return _(
                    "The leaves start and stop at up to %(percent)s per cent of their top speed; "
                    "%(allowed)s is allowed."
                )
            case Key.PROPORTIONS if negative:
                return _("The swing arm is %(value)s shorter than the pull arm.")
            case Key.PROPORTIONS:
                return _("The swing arm is %(value)s longer than the pull arm.")
            case Key.FULL_STROKE if upper and self.travel == 0:
                return _("The jamb leaf misses its closed position by %(value)s.")
            case Key.FULL_STROKE if upper:
                return _("The jamb leaf misses its open position by %(value)s.")
            case Key.FULL_STROKE if self.passed:
                return _(
                    "Both halves open all the way, by at least %(value)s for each degree that the "
                    "propeller turns."
                )
            case Key.FULL_STROKE:
                return _(
                    "The leaves stop or turn back on the way, by up to %(value)s for each degree "
                    "that the propeller turns."
                )


def check(
    dimensions: Dimensions[float],
    parameters: Parameters = STANDARD,
    *,
    left: Dimensions[float] | None = None,
    opening: float | None = None,
) -> tuple[Check, ...]:
    """All seven checks, in the order of `Key`. The arguments are those of `motion.stroke`.

    >>> from linkarm.mechanics.dimensions import dimension
    >>> [each.title for each in check(dimension(3500)) if not each.passed]
    []
    """
    solved = solution(dimensions, parameters.geometry, left, opening)
    assembled, confirmed = solved.assembled.all(), parameters.is_confirmed("limits")
    return tuple(
        _worst(key, its_rules, solved, confirmed)
        if assembled or key is Key.PROPORTIONS
        else _unassembled(key, its_rules[0], solved, confirmed)
        for key, its_rules in rules(solved, parameters).items()
    )


def _worst(key: Key, its_rules: list[Rule], solved: Solution, confirmed: bool) -> Check:
    margins, rule = min(
        ((rule.margin(rule.values[0]), rule) for rule in its_rules), key=lambda pair: pair[0].min()
    )
    # Where the halves differ only by rounding error, name the right one.
    side, pose = divmod(int(np.argmax(margins <= margins.min() + 1e-7)), margins.shape[1])
    return Check(
        key=key,
        value=float(rule.values[0, side, pose]),
        bound=rule.bound,
        limit=float(rule.limit),
        margin=float(margins[side, pose]),
        unit=UNITS[key],
        passed=bool(rule.holds(margins).all()),
        travel=float(solved.travel[rule.poses][pose]),
        side=SIDES[side],
        joint=rule.joint,
        limits_confirmed=confirmed,
    )


def _unassembled(key: Key, rule: Rule, solved: Solution, confirmed: bool) -> Check:
    travel, side, joint = first_fault(solved)
    value, bound, limit, margin = None, rule.bound, float(rule.limit), None
    if key is Key.FULL_STROKE:
        value, bound, limit = travel, Bound.ABOVE, float(solved.travel[-1])
        margin = value - limit
    return Check(
        key=key,
        value=value,
        bound=bound,
        limit=limit,
        margin=margin,
        unit=UNITS[key],
        passed=False,
        travel=travel,
        side=side,
        joint=joint,
        assembled=False,
        limits_confirmed=confirmed,
    )
