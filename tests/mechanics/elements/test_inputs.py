"""Whatever goes in, finite numbers or a refusal that names an argument come out."""

import json
import math
from dataclasses import asdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linkarm.mechanics.elements.inputs import arguments
from linkarm.mechanics.errors import InputError
from tests.mechanics.elements.calculations import CALCULATIONS, INPUTS, example
from tests.mechanics.elements.strategies import values

SENSELESS = [math.nan, math.inf, -math.inf, -1, 1e300, 10**400, "12", True, {}, [], [[1]], [None]]
every_calculation = pytest.mark.parametrize("name", CALCULATIONS)


def assert_finite_or_refused(name, inputs):
    function, blamed = CALCULATIONS[name], None
    try:
        json.dumps(asdict(function(**inputs)), allow_nan=False)
    except InputError as error:
        blamed = [error.field]
    assert blamed is None or blamed[0] in arguments(function)


@every_calculation
@settings(max_examples=30)
@given(data=st.data())
def test_extreme_but_allowed_values_never_overflow(name, data):
    strategies = {key: values(each) for key, each in arguments(CALCULATIONS[name]).items()}
    assert_finite_or_refused(name, data.draw(st.fixed_dictionaries(strategies)))


@every_calculation
@settings(max_examples=20)
@given(data=st.data())
def test_any_change_to_a_sensible_input_is_answered_or_refused(name, data):
    expected = arguments(CALCULATIONS[name])
    keys = data.draw(st.sets(st.sampled_from(list(expected)), min_size=1, max_size=3))
    changes = {key: data.draw(values(expected[key]) | st.floats() | st.none()) for key in keys}
    assert_finite_or_refused(name, INPUTS[name] | changes)


@every_calculation
def test_a_senseless_value_is_refused_at_its_own_argument(name):
    for key, argument in arguments(CALCULATIONS[name]).items():
        for value in SENSELESS + [[each] for each in SENSELESS if argument.many]:
            with pytest.raises(InputError) as refusal:
                example(name, **{key: value})
            assert refusal.value.field == key


@every_calculation
def test_a_missing_value_is_asked_for_by_name(name):
    function = CALCULATIONS[name]
    for key in (key for key, argument in arguments(function).items() if argument.required):
        with pytest.raises(InputError, match="needed") as refusal:
            function(**{other: value for other, value in INPUTS[name].items() if other != key})
        assert refusal.value.field == key


@pytest.mark.parametrize(
    ("name", "changes", "field", "words"),
    [
        ("bearing-life", {"radial": -5}, "radial", "cannot be negative"),
        ("bearing-life", {"radial": 0, "axial": 0}, "radial", "without load"),
        ("bearing-life", {"e": None}, "e", "catalogue"),
        ("bearing-life", {"axial": 900, "y2": None}, "y2", "catalogue"),
        ("bearing-duty", {"shares": [0.3, 0.3, 0.3]}, "shares", "add up to 0.900"),
        ("bearing-duty", {"shares": [1]}, "shares", "one share for each"),
        ("bearing-system", {"reliability": 95}, "reliability", "at most 0.9999"),
        ("bearing-system", {"lives_mrev": [1] * 51}, "lives_mrev", "1 to 50"),
        ("bolted-joint", {"least_clamp": None}, "preload", "least clamp force"),
        ("bolted-joint", {"load_min": 20_000}, "load_min", "cannot exceed"),
        ("joint-stiffness", {"areas": [50]}, "areas", "each part"),
        ("cross-nut", {"hole": 90}, "hole", "narrower"),
        ("cross-nut", {"force_amplitude": 300_000}, "force_amplitude", "cannot exceed"),
        ("belt-drive", {"centres": 148}, "centres", "overlap.*148 mm"),
        ("belt-drive", {"friction": 0}, "friction", "at least 0.01"),
        ("gear-stage", {"module": 20}, "module", "fewer than 5 teeth"),
        ("gear-stage", {"centres": 15.05, "module": 3, "least_ratio": 1.001}, "centres", "mesh"),
        ("coil-spring", {"wire_max": 4000, "wire_step": 0.001}, "wire_step", "200 wires"),
        ("coil-spring", {"wire_max": 2}, "wire_max", "less than the thinnest"),
        ("coil-spring", {"wire_min": 1, "wire_max": 1.5}, "wire_max", "too thin"),
        ("coil-spring", {"outer_max": 10}, "outer_max", "No wire fits.*12.0 mm"),
        ("coil-spring", {"length_max": 100}, "length_max", "No wire fits.*117.3 mm"),
        ("chain-guide", {"friction": 1.5}, "friction", "locks"),
        ("chain-guide", {"link": 1500}, "link", "locks.*without friction"),
        ("chain-guide", {"link": 2000}, "link", "diameter"),
        ("chain-guides", {"wraps": [90]}, "wraps", "each guide"),
        ("chain-guides", {"radii": [1000] * 11}, "radii", "at most 10"),
        ("contact", {"force": 500_000}, "force", "crushes"),
    ],
)
def test_input_without_physical_sense_is_explained_at_its_field(name, changes, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        example(name, **changes)
    assert refusal.value.field == field
