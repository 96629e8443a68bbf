import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from linkarm.mechanics.elements.chain_links import Guide
from tests.mechanics.elements.calculations import example


def test_the_peak_satisfies_the_published_equations_as_the_link_ahead_leaves():
    guide = example("chain-guide")
    a, link = guide.lone_link.touch, 700
    v1, v2 = math.radians(guide.lone_link.angle_behind), math.radians(guide.lone_link.angle_ahead)
    assert 1 / math.tan(v1) + 0.3 * link / a == pytest.approx((link / a - 1) / math.tan(v2))
    assert guide.pull_max == pytest.approx(30_000 * (link - a) * math.sin(v1) / (a * math.sin(v2)))
    front_end, way_out = complex(1000, a), 1000 * complex(math.cos(v2), math.sin(v2))
    assert abs(way_out - front_end) == pytest.approx(link)
    assert (guide.cycle[0].links_on, guide.cycle[0].pull) == (1, guide.pull_max)


def test_the_cycle_is_one_pitch_of_one_link_and_then_two():
    cycle = example("chain-guide").cycle
    assert [each.links_on for each in cycle] == sorted([1, 2] * (len(cycle) // 2))
    assert cycle[-1].travel == pytest.approx(math.degrees(4 * math.atan(0.35)))


@pytest.mark.parametrize("wrap", [60, 180, 360])
@pytest.mark.parametrize(("link", "within"), [(0.01, 0.0005), (0.2, 0.04)])
def test_link_by_link_tends_to_the_capstan_equation(wrap, link, within):
    pulls = [state.pull for state in Guide(link, math.radians(wrap), 0.5).cycle(4)]
    assert pulls == pytest.approx([math.exp(0.5 * math.radians(wrap))] * 10, rel=within)


def test_many_short_links_take_the_capstan_value():
    guide = example("chain-guide", link=100)
    assert guide.capstan_serves
    assert guide.pull_max == guide.capstan


def test_the_pull_does_not_drop_when_a_third_long_link_lands():
    two, three = example("chain-guide", wrap=115), example("chain-guide", wrap=120)
    assert (two.links_on, three.links_on) == (2, 3)
    assert three.pull_max > two.pull_max > 1.4 * two.capstan


def test_a_lone_link_landing_on_its_end_is_a_block_on_a_slope():
    wrap = math.radians(20)
    pull = 30_000 / (math.cos(wrap) - 0.3 * math.sin(wrap))
    assert example("chain-guide", wrap=20).pull_max == pytest.approx(pull)


@given(st.floats(50, 900), st.floats(5, 360), st.floats(0, 0.6))
def test_no_moment_of_the_cycle_exceeds_the_peak(link, wrap, friction):
    guide = example("chain-guide", link=link, wrap=wrap, friction=friction)
    assert max(each.pull for each in guide.cycle) == pytest.approx(guide.pull_max)
    assert guide.pull_max >= guide.capstan * (1 - 1e-9)


def test_the_largest_friction_is_that_of_the_example_with_this_pull():
    guide = example("chain-guide", friction=0.1, allowed_pull=70_244)
    assert guide.friction_max == pytest.approx(0.3, abs=1e-4)
    assert guide.enough


def test_no_friction_is_low_enough_for_less_than_the_geometry_takes():
    guide = example("chain-guide", allowed_pull=38_000)
    assert (guide.friction_max, guide.enough) == (None, False)


def test_guides_in_series_hand_their_peak_on_as_the_next_ones_load():
    second = example("chain-guide", radius=800, wrap=60, load=70_244)
    both = example("chain-guides", allowed_pull=second.pull_max)
    assert both.pull_max == pytest.approx(second.pull_max)
    assert both.friction_max == pytest.approx(0.3, abs=1e-4)
