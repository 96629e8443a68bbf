import pytest

from tests.mechanics.elements.calculations import CALCULATIONS
from tests.reference import records


@pytest.mark.parametrize("record", records("elements"), ids=lambda record: record["element"])
def test_worked_examples_are_reproduced_to_two_in_a_thousand(record):
    result = CALCULATIONS[record["element"]](**record["input"])
    found = {key: getattr(result, key) for key in record["output"]}
    assert found == pytest.approx(record["output"], rel=0.002)
