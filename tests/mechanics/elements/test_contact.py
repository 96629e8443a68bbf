import math

import numpy as np
import pytest

from tests.mechanics.elements.calculations import example

DEPTHS = np.linspace(0.01, 2, 400)  # under the middle of the contact, in half-widths


def test_steel_on_steel_matches_the_handbook_factors():
    """For ν = 0.3: p = 0.388 (F E²/r²)^⅓ under a sphere, 0.418 √(F E / l r) under a roller."""
    sphere = 0.388 * math.cbrt(1000 * 205_000**2 / 20**2)
    roller = 0.418 * math.sqrt(1000 * 205_000 / (15 * 20))
    assert example("contact").pressure_max == pytest.approx(sphere, rel=0.002)
    assert example("line-contact").pressure_max == pytest.approx(roller, rel=0.002)


def test_the_pressure_under_a_roller_adds_up_to_the_force():
    roller = example("line-contact", flat_modulus=3000, flat_poisson=0.4)
    across = np.linspace(-1, 1, 5000)
    force = 15 * roller.half_width * roller.pressure_max * np.sqrt(1 - across**2).mean() * 2
    assert force == pytest.approx(1000, rel=0.001)
    assert roller.contact_modulus == pytest.approx(1 / (0.91 / 205_000 + 0.84 / 3000))


@pytest.mark.parametrize(
    ("name", "stress_difference"),
    [
        ("contact", 1.5 / (1 + DEPTHS**2) - 1.3 * (1 - DEPTHS * np.arctan(1 / DEPTHS))),
        ("line-contact", 2 * (DEPTHS - DEPTHS**2 / np.sqrt(1 + DEPTHS**2))),
    ],
)
def test_yield_begins_where_the_stress_below_the_surface_says(name, stress_difference):
    limit = example(name).pressure_at_yield
    assert limit * stress_difference.max() == pytest.approx(355, rel=0.01)
    assert (example(name, force=5000).yields, example(name, force=20).yields) == (True, False)
    assert example(name, yield_strength=None).yields is None


def test_past_yield_the_flat_carries_the_load_and_its_rim_is_on_the_sphere():
    ball = example("contact")
    assert math.pi * ball.flat_radius**2 * 355 == pytest.approx(1000)
    assert math.hypot(ball.flat_radius, 20 - ball.flat_depth) == pytest.approx(20)
    assert example("contact", force=20).flat_radius is None
