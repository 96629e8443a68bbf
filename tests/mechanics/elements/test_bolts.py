import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from linkarm.mechanics.elements.bolt_group import bolt_group
from linkarm.mechanics.elements.bolted_joint import bolted_joint
from tests.mechanics.elements.calculations import example

stiffnesses = st.floats(1e4, 1e7)


@given(stiffnesses, stiffnesses, st.floats(0, 5e4), st.floats(0, 1e5))
def test_the_joint_agrees_with_two_springs_of_which_one_cannot_pull(cs, ck, preload, load):
    slack = preload / ck
    lifts = np.array([0, slack, slack + 20])
    bolt, clamp = preload + cs * lifts, np.array([preload, 0, 0])
    joint = bolted_joint(
        bolt_stiffness=cs, clamp_stiffness=ck, preload=preload, load_max=load, stress_area=50
    )
    assert joint.bolt_max == pytest.approx(np.interp(load, bolt - clamp, bolt), abs=1e-6)
    assert joint.clamp_min == pytest.approx(np.interp(load, bolt - clamp, clamp), abs=1e-6)
    assert joint.opening_load == pytest.approx(bolt[1])


def test_an_open_joint_leaves_the_whole_load_to_the_bolt():
    joint = example("bolted-joint", preload=5000)
    assert (joint.opens, joint.clamp_too_low) == (True, True)
    assert (joint.bolt_max, joint.clamp_min) == (11781, 0)
    assert joint.stress_amplitude == pytest.approx((11781 - 5000) / 2 / 37.583)


def test_the_preload_for_a_clamp_force_leaves_just_that():
    joint = example("bolted-joint")
    assert joint.clamp_min == pytest.approx(1000)
    assert (joint.opens, joint.clamp_too_low) == (False, False)


def test_parts_in_series_stretch_by_the_sum_of_their_strains():
    stretch = 1000 / 50 / 210_000 * 30 + 1000 / 200 / 70_000 * 10
    assert example("joint-stiffness").stiffness == pytest.approx(1000 / stretch)


@given(st.floats(0, 1e6))
def test_the_group_has_the_fewest_bolts_that_keep_the_amplitude(load):
    bolts = bolt_group(load_max=load, stress_area=58, allowed_amplitude=35).bolts
    assert bolts == next(n for n in range(1, 999) if load / 2 / (n * 58) <= 35 + 1e-9)


@pytest.mark.parametrize(("strength", "shear", "peak"), [(67, 1, 1), (66, 0, 1), (58, 0, 0)])
def test_shear_and_peak_are_held_against_yield(strength, shear, peak):
    group = example("bolt-group", yield_strength=strength)  # 38.61 √3 = 66.9; the peak is 58.4
    assert (group.holds_shear, group.holds_peak) == (shear, peak)


def test_without_a_yield_strength_nothing_is_said_to_hold():
    assert example("bolt-group").holds_shear is None


def test_a_sleeve_of_the_needed_length_is_at_the_allowed_shear():
    short = example("glued-sleeve", allowed_shear=1.5)
    assert short.shear_stress == pytest.approx(6.25 / math.pi)
    assert short.holds is False
    assert example("glued-sleeve", length=short.length_needed).shear_stress == pytest.approx(1.5)


def test_the_larger_of_a_cross_nuts_two_diameters_counts():
    assert example("cross-nut").diameter == pytest.approx(97.05, abs=0.01)
    nut = example("cross-nut", force_amplitude=100_000)
    assert 3 * 100_000 / (nut.diameter * 90 - math.pi * 17.5**2) == pytest.approx(30)
    assert not example("cross-nut", force_max=9000).wider_than_hole
