"""Every calculation by the name it has in the reference data, and a sensible input for each."""

from linkarm.mechanics.elements.bearings import bearing_duty, bearing_life, bearing_system
from linkarm.mechanics.elements.belt_drive import belt_drive
from linkarm.mechanics.elements.bolt_group import bolt_group, cross_nut, glued_sleeve
from linkarm.mechanics.elements.bolted_joint import bolted_joint, joint_stiffness
from linkarm.mechanics.elements.chain_guide import chain_guide, chain_guides
from linkarm.mechanics.elements.coil_spring import coil_spring
from linkarm.mechanics.elements.contact import contact, line_contact
from linkarm.mechanics.elements.gear_stage import gear_stage
from tests.reference import records

CALCULATIONS = {
    function.__name__.replace("_", "-"): function
    for function in (
        *(bearing_life, bearing_duty, bearing_system, bolted_joint, joint_stiffness),
        *(bolt_group, glued_sleeve, cross_nut, belt_drive, gear_stage, coil_spring),
        *(chain_guide, chain_guides, contact, line_contact),
    )
}
INPUTS = {record["element"]: record["input"] for record in reversed(records("elements"))}
INPUTS |= {
    "joint-stiffness": {"moduli": [210_000, 70_000], "areas": [50, 200], "lengths": [30, 10]},
    "glued-sleeve": {"force": 50_000, "diameter": 40, "length": 200},
    "line-contact": {**INPUTS["contact"], "length": 15},
    "chain-guides": {
        **{"radii": [1000, 800], "wraps": [100, 60]},
        **{"link": 700, "friction": 0.3, "load": 30_000},
    },
}


def example(name, **changes):
    """The result for that sensible input, with some values changed."""
    return CALCULATIONS[name](**INPUTS[name] | changes)
