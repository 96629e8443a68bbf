import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from linkarm.mechanics.elements.gear_stage import gear_stage
from tests.mechanics.elements.calculations import example


@given(st.floats(10, 100), st.floats(10, 100))
def test_the_belt_is_as_long_as_the_pulleys_convex_hull(r1, r2):
    """Cauchy's formula: a convex outline's length is the integral of its support function."""
    angles = np.linspace(0, 2 * np.pi, 4000, endpoint=False)
    length = 2 * np.pi * np.maximum(r1, 215 * np.cos(angles) + r2).mean()
    assert example("belt-drive", r1=r1, r2=r2).belt_length == pytest.approx(length, rel=1e-5)


@pytest.mark.parametrize(("groove", "pulley"), [(38, 2), (None, 1)])
def test_the_pretension_carries_the_power_with_one_pulley_about_to_slip(groove, pulley):
    belt = example("belt-drive", groove1=groove)
    both_sides = belt.pretension * 215 / math.sqrt(215**2 - 112**2)
    difference = 1000 / (2 * math.pi * 0.018 * 2850 / 60)
    tight, slack = (both_sides + difference) / 2, (both_sides - difference) / 2
    assert belt.slips_first == pulley
    assert tight / slack == pytest.approx(min(belt.ratio1, belt.ratio2))


@given(st.floats(60, 400), st.sampled_from([1, 1.5, 2]), st.floats(1, 4))
def test_shifted_teeth_fill_the_working_pitch_without_backlash(centres, module, ratio):
    stage = gear_stage(centres=centres, module=module, least_ratio=ratio)
    alpha, thickness = math.radians(20), 0
    for teeth, shift in ((stage.z1, stage.shift_sum), (stage.z2, 0)):
        radius = centres * teeth / (stage.z1 + stage.z2)
        roll = math.sqrt((2 * radius / (module * teeth * math.cos(alpha))) ** 2 - 1)
        half_angle = (math.pi / 2 + 2 * shift * math.tan(alpha)) / teeth + math.tan(alpha) - alpha
        thickness += 2 * radius * (half_angle - roll + math.atan(roll))
    assert thickness == pytest.approx(2 * math.pi * centres / (stage.z1 + stage.z2))
    assert stage.ratio >= ratio - 1e-9


@pytest.mark.parametrize(("teeth", "undercut"), [(17, True), (18, False)])
def test_an_unshifted_pinion_needs_eighteen_teeth(teeth, undercut):
    stage = gear_stage(centres=2 * teeth, module=1, least_ratio=3)
    assert (stage.z1, stage.shift_sum, stage.undercut) == (teeth, 0, undercut)
    assert not stage.undercut_unavoidable


def test_two_small_gears_have_no_shift_to_share():
    assert gear_stage(centres=12, module=1, least_ratio=1).undercut_unavoidable


def test_a_ratio_that_comes_out_even_gains_no_tooth():
    stage = gear_stage(centres=52.5, module=1, least_ratio=1.1)
    assert (stage.z1, stage.z2) == (50, 55)


def test_a_gap_of_several_teeth_is_flagged():
    assert gear_stage(centres=115, module=1, least_ratio=10).unusual_shift
    assert not example("gear-stage").unusual_shift
