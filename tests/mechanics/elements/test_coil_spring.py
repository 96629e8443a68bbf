import math

import pytest

from tests.mechanics.elements.calculations import example


def test_every_wire_is_listed_with_both_ends_and_marked():
    wires = example("coil-spring").candidates
    assert [each.wire for each in wires] == [tenths / 10 for tenths in range(30, 41)]
    assert [each.wire for each in wires if each.too_wide] == [3.8, 3.9, 4.0]
    assert [each.wire for each in wires if each.fits] == [3.5, 3.6, 3.7]


def test_each_wire_stores_the_springs_work_at_the_allowed_shear():
    """A twisted round bar stores τ²/4G per volume."""
    for each in example("coil-spring").candidates:
        volume = math.pi * each.wire**2 / 4 * math.pi * each.mean_diameter * each.turns
        assert 845**2 / (4 * 71_000) * volume == pytest.approx(1000 * 43 / 2)


def test_a_wire_too_thin_to_leave_a_bore_does_not_fit():
    wires = example("coil-spring", wire_min=1, wire_step=0.5, length_max=1e6).candidates
    assert [each.wire for each in wires if each.too_tight] == [1, 1.5]
    assert not wires[0].fits


def test_a_tightly_wound_spring_is_flagged():
    assert example("coil-spring", outer_max=14, length_max=500).unusual_shape
    assert not example("coil-spring").unusual_shape
