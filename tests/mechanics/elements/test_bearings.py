import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linkarm.mechanics.elements.bearings import bearing_duty, bearing_life, bearing_system
from tests.mechanics.elements.calculations import example


def ball_life(load, **more):
    return bearing_life(dynamic_rating=20_000, radial=load, rolling="ball", **more)


def test_the_rating_is_the_load_that_gives_a_million_turns():
    life = ball_life(20_000, rpm=100 / 3)
    assert (life.life_mrev, life.life_hours) == pytest.approx((1, 500))
    assert life.heavily_loaded
    assert not ball_life(9000).heavily_loaded


@pytest.mark.parametrize(("radial", "load"), [(1000, 670 + 1160), (0, 1160)])
def test_a_large_axial_share_takes_the_second_pair_of_factors(radial, load):
    assert example("bearing-life", radial=radial).equivalent_load == pytest.approx(load)


@given(st.floats(100, 9000), st.floats(100, 9000), st.floats(0, 1))
def test_a_duty_cycle_equals_the_cubic_mean_load(first, second, share):
    lives = [ball_life(first).life_mrev, ball_life(second).life_mrev]
    mean = math.cbrt(share * first**3 + (1 - share) * second**3)
    duty = bearing_duty(lives_mrev=lives, shares=[share, 1 - share])
    assert duty.life_mrev == pytest.approx(ball_life(mean).life_mrev)


@given(st.lists(st.floats(1, 1e6), min_size=1, max_size=6), st.floats(0.5, 0.999))
def test_the_bearings_chances_of_survival_multiply_to_the_reliability(lives, reliability):
    life = bearing_system(lives_mrev=lives, reliability=reliability).life_mrev
    assert math.prod(0.9 ** (life / each) ** 1.5 for each in lives) == pytest.approx(reliability)
