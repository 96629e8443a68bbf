import numpy as np
import pytest

from linkarm.mechanics.dimensions import dimension
from linkarm.mechanics.errors import NoSolutionError
from linkarm.mechanics.modules import planner
from linkarm.mechanics.modules.assembly import Arm
from linkarm.mechanics.modules.parts import parts_for, uncovered
from linkarm.mechanics.modules.planner import plan_stock, with_sizes
from linkarm.mechanics.parameters import STANDARD

FIRST_BAND = STANDARD.changed(
    {"bands.starts": (1900,), "bands.brackets": (145,), "bands.greatest_width": 2899}
)


def steel(parameters, arm, sales):
    used = [getattr(parts_for(dimension(width), parameters), arm).steel for width in sales]
    return np.average(used, weights=list(sales.values()))


def test_six_parts_serve_the_swing_arm_with_less_steel_than_the_built_in_six():
    plan, alike = plan_stock(Arm.SWING, {}), dict.fromkeys(range(1900, 6001), 1)
    planned = with_sizes(STANDARD, Arm.SWING, plan.fewest.flats, plan.fewest.tubes)
    assert (plan.fewest.count, plan.one_more.count) == (6, 7)
    assert plan.fewest.proven
    assert plan.one_more.proven
    assert uncovered(planned) == []
    assert plan.fewest.steel == pytest.approx(steel(planned, Arm.SWING, alike))
    assert plan.one_more.steel < plan.fewest.steel < steel(STANDARD, Arm.SWING, alike)


@pytest.mark.parametrize("sales", [{1900: 1, 2300: 1, 2899: 1}, {2000: 90, 2500: 3, 2800: 10}])
def test_a_pull_arm_plan_equals_the_best_of_every_set_of_three(sales):
    lengths = dimension(np.arange(1900, 2900)).rounded().pull_arm
    R, places = np.unique(lengths, return_inverse=True)
    doors = np.bincount(places, [sales.get(width, 0) for width in range(1900, 2900)])

    def used(flat, tube):
        fits = (flat <= R - 20) & (tube <= R - 25) & (flat + tube - R >= np.maximum(40, R / 4))
        return np.where(fits, flat + tube + 70, 1e9)

    # One size of one kind, and of the other a size for the shortest arm and one for the longest.
    sizes, least = np.arange(1, 344)[:, None], np.inf
    for single in range(1, 212):
        for options in used(single, sizes), used(sizes, single):
            assert (options.max(axis=1) == 1e9).all()  # two parts never do
            shortest, longest = (options[options[:, end] < 1e9] for end in (0, -1))
            arms = np.minimum(shortest[:, None], longest)
            least = min(least, (arms @ doors)[arms.max(axis=2) < 1e9].min(initial=np.inf))

    plan = plan_stock(Arm.PULL, sales, FIRST_BAND).fewest
    planned = with_sizes(FIRST_BAND, Arm.PULL, plan.flats, plan.tubes)
    assert (plan.count, plan.proven, uncovered(planned)) == (3, True, [])
    assert plan.steel == pytest.approx(least / doors.sum())
    assert plan.steel == pytest.approx(steel(planned, Arm.PULL, sales))


def test_a_search_that_is_cut_short_still_serves_every_width_and_claims_no_proof(monkeypatch):
    monkeypatch.setattr(planner, "EFFORT", 0)
    monkeypatch.setattr(planner, "ONE_MORE_EFFORT", 0)
    sizes = plan_stock(Arm.PULL, {3123: 2, 4567: 1}).fewest
    assert not sizes.proven
    assert sizes.stated_bound <= sizes.bound < sizes.steel
    assert uncovered(with_sizes(STANDARD, Arm.PULL, sizes.flats, sizes.tubes)) == []


def test_a_part_that_would_save_nothing_is_left_out():
    plan = plan_stock(Arm.SWING, {2899: 5}, FIRST_BAND)
    assert (plan.fewest.count, plan.one_more.count, plan.saving) == (2, 2, 0)
    assert plan.fewest.steel == 500 + 40 + 2 * 35


def test_sales_outside_the_bands_count_as_no_history():
    assert plan_stock(Arm.SWING, {5000: 9}, FIRST_BAND) == plan_stock(Arm.SWING, {}, FIRST_BAND)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"stock.least_overlap": 80}, "widths 1900–2899 mm"),
        ({"stock.overlap_share": 100}, "widths 1900–6000 mm"),
        ({"stock.overlap_share": 56}, "more than 12"),
        ({"bands.starts": (3000,), "bands.brackets": (115,)}, "no real solution"),
    ],
)
def test_impossible_rules_are_refused_with_the_reason(values, words):
    with pytest.raises(NoSolutionError, match=words):
        plan_stock(Arm.SWING, {}, STANDARD.changed(values))
