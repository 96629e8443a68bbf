from dataclasses import replace

from pydantic import TypeAdapter

from linkarm.mechanics.dimensions import dimension
from linkarm.mechanics.parameters import STANDARD
from linkarm.mechanics.strength.verdict import Verdict, verdict


def confirming(*groups, but=()):
    paths = {each.path for each in STANDARD.figures(*groups)}
    return replace(STANDARD, confirmed=frozenset(paths - set(but)))


def test_a_door_without_a_height_is_not_checked():
    found = verdict(dimension(6000), None, confirming("sections"))
    assert (found.checked, found.overloaded, found.blocks_release) == (False, False, False)
    assert "not checked" in found.sentence


def test_a_door_whose_arms_cannot_be_made_is_not_checked():
    found = verdict(dimension(1900), 3000, STANDARD.changed({"stock.swing_concept": "cut_tube"}))
    assert not found.checked
    assert "not checked" in found.sentence


def test_an_overload_of_assumed_sections_warns_and_says_what_it_rests_on():
    found = verdict(dimension(6000), 5000, confirming("sections", but=["sections.weld_throat"]))
    assert (found.overloaded, found.blocks_release) == (True, False)
    assert found.sentence.startswith("Overloaded: swing arm")
    assert "assumed sections" in found.sentence


def test_an_overload_of_confirmed_sections_stops_a_release():
    found = verdict(dimension(6000), 5000, confirming("sections", but=["sections.swing_flats"]))
    assert found.blocks_release
    assert "assumed load cases" in found.sentence


def test_a_door_that_holds_on_confirmed_figures_mentions_no_assumption():
    found = verdict(dimension(3500), 4000, confirming("sections", "load_cases"))
    assert (found.checked, found.blocks_release) == (True, False)
    assert "assumed" not in found.sentence


def test_a_verdict_survives_being_stored():
    found, stored = verdict(dimension(6000), 5000), TypeAdapter(Verdict)
    assert stored.validate_json(stored.dump_json(found)).sentence == found.sentence
