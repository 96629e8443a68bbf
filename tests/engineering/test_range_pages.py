import csv
import io

import pytest
from django.urls import reverse

from linkarm.engineering.ranges.curves import range_charts
from linkarm.mechanics.parameters import STANDARD
from tests.factories import activated, signed_in
from tests.reference import records

pytestmark = pytest.mark.django_db
OLDER_BRACKET = {"bands.starts": (1900,), "bands.brackets": (115,)}


def get(name, **query):
    return signed_in("viewer").get(reverse(f"engineering:{name}"), query)


def test_the_page_gives_the_published_extremes_and_the_worst_margins():
    response = get("range")
    extents = {
        each.measure.letter: (each.least, each.greatest) for each in response.context["extents"]
    }
    assert (extents["E"], extents["R"], extents["F"]) == ((486, 929), (231, 773), (769, 2592))
    assert response.text.count("Passes") == 7
    assert "/door/motion/?width=3899" in response.text


def test_a_band_starts_with_a_step():
    swing_arm = range_charts(STANDARD)[0][1]["data"][0]
    lengths = dict(zip(swing_arm["x"], swing_arm["y"], strict=True))
    for record in records("dimensions"):
        if record["width"] in (2899, 2900):
            assert lengths.pop(record["width"]) == pytest.approx(record["E"], abs=0.001)
    assert not {2899, 2900} & set(lengths)


def test_a_compared_set_is_dashed_and_stops_where_it_has_no_solution():
    ours, theirs = range_charts(STANDARD, STANDARD.changed(OLDER_BRACKET))[1][1]["data"]
    assert (ours["line"]["dash"], theirs["line"]["dash"]) == ("solid", "dash")
    assert max(x for x, y in zip(theirs["x"], theirs["y"], strict=True) if y) == 2520


def test_the_csv_has_every_width_in_whole_millimetres():
    headings, *rows = csv.reader(io.StringIO(get("range_csv").content.decode("utf-8-sig")))
    by_width = {int(row[0]): [int(cell) for cell in row[1:]] for row in rows}
    assert [heading[0] for heading in headings[2:]] == list("CDEFR")
    assert list(by_width) == list(range(1900, 6001))
    for record in records("dimensions"):
        assert by_width[record["width"]] == [
            int(record[key] + 0.5) for key in ("bracket", *"CDEFR")
        ]


def test_the_table_shows_both_ends_of_every_band():
    bands = get("range_table", step=50).context["bands"]
    assert [(rows[0][0], rows[-1][0], rows[0][1]) for rows in bands] == [
        (1900, 2899, 145),
        (2900, 3899, 175),
        (3900, 4899, 205),
        (4900, 6000, 235),
    ]
    assert bands[0][1][0] == 1950


def test_an_unknown_step_is_refused():
    response = get("range_table", step=0)
    assert (list(response.context["form"].errors), response.context["bands"]) == (["step"], [])


def test_widths_without_a_solution_are_named_and_left_out():
    activated(OLDER_BRACKET)
    assert "no solution at 2524–6000 mm" in get("range").text
    response = get("range_table")
    assert response.context["bands"][-1][-1][0] == 2500
    assert "are left out" in response.text


@pytest.mark.parametrize("name", ["range", "range_table", "range_csv"])
def test_a_set_without_any_solution_still_answers(name):
    activated({"bands.starts": (3000,), "bands.brackets": (115,)})
    assert get(name).status_code == 200
