import pytest
from django.urls import reverse

from tests.factories import signed_in

pytestmark = pytest.mark.django_db


def study(**query):
    return signed_in("viewer").get(reverse("engineering:model_1"), query)


def test_both_layouts_stand_side_by_side_with_their_drawings():
    text = study().text
    for length in ("1418.5", "1425.0", "668.1", "differ by 6.5 mm"):
        assert length in text
    assert text.count("<door-view") == 2


@pytest.mark.parametrize(("width", "words"), [(2523, "a solution too"), (2524, "no solution")])
def test_it_tells_where_the_approved_layout_cannot_use_the_short_bracket(width, words):
    assert f"the approved layout has {words}" in study(width=width).text


def test_the_checks_are_those_of_each_layout():
    assert study(width=6000).text.count(">Fails<") == 1
    assert ">Fails<" not in study(width=6000, bracket=235, margin_angle=10, pull_angle="56,5").text


def test_it_is_called_a_reconstruction_and_leads_to_no_order():
    main = study().text.partition("<main")[2]
    assert "reconstruction" in main
    assert "/orders/" not in main
    assert 'method="post"' not in main


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"width": "350"}, "width"),
        ({"bracket": "-1"}, "bracket"),
        ({"margin_angle": ""}, "margin_angle"),
        ({"pull_angle": "90"}, "pull_angle"),
        ({"width": 1900, "bracket": 1000, "pull_angle": 40}, "pull_angle"),
    ],
)
def test_bad_input_is_refused_at_its_field(query, field):
    reply = study(**query)
    assert list(reply.context["form"].errors) == [field]
    assert "<door-view" not in reply.text


def test_a_linkage_that_jams_on_the_way_says_so_instead_of_a_drawing():
    text = study(width=3500, bracket=400, pull_angle=60).text
    assert "cannot be assembled at the" in text
    assert text.count("<door-view") == 1
    assert text.count(">Not checked<") == 5
