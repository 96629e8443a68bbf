import math

import pytest

from linkarm.mechanics.dimensions import dimension
from linkarm.mechanics.envelope import envelope
from linkarm.mechanics.parameters import STANDARD
from tests.reference import records

COS, SIN = math.cos(math.radians(4)), math.sin(math.radians(4))


@pytest.mark.parametrize("record", records("motion"), ids=lambda record: record["width"])
def test_the_open_leaves_set_the_clear_width(record):
    """The leading edge is 1.29 mm past the roller, and the leaf leans 4°."""
    face = record["right"]["roller_x"][-1] - 1.29 * SIN - 28 * COS
    assert envelope(dimension(record["width"])).clear_width == pytest.approx(2 * face, abs=0.01)


def test_on_a_wide_door_the_leaves_reach_furthest():
    """A corner at the fold is 53 + 28 mm from the hinge, and swings past it on the way."""
    hinge = -records("motion")[-1]["right"]["fold_hinge_y"][-1]
    found = envelope(dimension(6000))
    assert found.reach == found.leaf_reach
    assert hinge + 81 * SIN <= found.reach < hinge + 10


def test_on_a_narrow_door_the_propeller_reaches_furthest():
    found = envelope(dimension(1900))
    assert found.reach == pytest.approx(315 + 220 + 40 / 2)
    assert found.leaf_reach < found.reach


def test_the_clear_width_is_never_more_than_the_opening():
    parameters = STANDARD.changed({"geometry.leaf_thickness": 10})
    assert envelope(dimension(3500, parameters), parameters).clear_width == 3500
