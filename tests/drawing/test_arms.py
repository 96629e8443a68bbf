import pytest
from django.utils import translation

from linkarm.drawing.arms import arm_sketch
from linkarm.drawing.scene import Layer
from linkarm.mechanics.dimensions import dimension
from linkarm.mechanics.modules.parts import parts_for
from linkarm.mechanics.parameters import STANDARD
from linkarm.mechanics.parameters.stock import Concept
from tests.lettering import crossed_dimensions, struck_labels


def parts(width, swing=Concept.SLIDING, pull=Concept.CUT_TUBE):
    parameters = STANDARD.changed({"stock.swing_concept": swing, "stock.pull_concept": pull})
    return parts_for(dimension(width), parameters)


def above_and_below(scene):
    lines = scene.layers[Layer.DIMENSIONS]
    return [[line.label for line in lines if (line.offset > 0) == up] for up in (True, False)]


def test_hole_distances_stand_above_and_assumed_sizes_below():
    # The narrowest door takes flat 466 and tube 79: 486 − 79 = 407, and 466 + 79 − 486 = 59.
    sketch = arm_sketch(parts(1900).swing_arm, assumed=True)
    assert above_and_below(sketch) == [["D 382", "E 486"], ["Setting 407*", "Overlap 59*"]]


def test_a_cut_tube_and_its_ends_add_up_to_the_arm():
    sketch = arm_sketch(parts(6000).drive_arm)
    assert above_and_below(sketch) == [["F 2592"], ["120", "Cut to 2342", "130"]]


def test_a_blank_is_cut_to_its_holes_and_both_edges():
    sketch = arm_sketch(parts(6000, Concept.BLANK).swing_arm)
    assert above_and_below(sketch) == [["D 382", "E 929"], ["Cut to 999"]]


@pytest.mark.parametrize("language", ["en", "sv"])
@pytest.mark.parametrize(
    ("swing", "pull", "least"),
    [
        (Concept.SLIDING, Concept.CUT_TUBE, 1900),
        (Concept.BLANK, Concept.SLIDING, 1900),
        (Concept.CUT_TUBE, Concept.CUT_TUBE, 3300),
    ],
)
def test_each_label_is_clear_and_stays_on_its_own_dimension(language, swing, pull, least):
    for width in [*range(least, 6000, 450), 6000]:
        for arm in parts(width, swing, pull).arms:
            with translation.override(language):
                lines = arm_sketch(arm, assumed=True).layers[Layer.DIMENSIONS]
            assert struck_labels(lines, 1) + crossed_dimensions(lines, 1) == []
            assert [line.label for line in lines if abs(line.shift) > 1] == []
