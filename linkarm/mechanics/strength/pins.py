"""The pins and their holes, by the pin rules of EN 1993-1-8. Every pin sits in a fork."""

import math
from collections.abc import Iterator

from linkarm.mechanics.modules.assembly import Parts
from linkarm.mechanics.motion import JOINT_NAMES
from linkarm.mechanics.parameters.sections import Sections
from linkarm.mechanics.parameters.stock import Concept
from linkarm.mechanics.strength.actions import Actions
from linkarm.mechanics.strength.utilisation import Case, Utilisation, step


def pins(actions: Actions, parts: Parts, sections: Sections) -> Iterator[Utilisation]:
    """Each check at each of the swing arm's holes.

    The propeller's pin carries what the drive hole's does, and the door bracket's what the tip's.
    """
    if actions.case is Case.LIFE:
        return
    flat = sections.swing_flat_thickness
    tip, tip_steel = flat, flat
    if parts.swing_arm.concept is Concept.SLIDING:
        tip, tip_steel = sections.swing_tube_height, 2 * sections.swing_tube_wall
    if parts.pull_arm.concept is Concept.SLIDING:
        tip_steel = min(tip_steel, 2 * sections.tube_wall)
    for joint, force, between, steel in (
        (JOINT_NAMES["wall_pivot"], actions.wall_bracket, flat, flat),
        (JOINT_NAMES["drive_hole"], actions.drive_arm, flat, flat),
        (JOINT_NAMES["tip"], actions.pull_arm, tip, tip_steel),
    ):
        yield from _pin(actions.case, joint, force.peak, between, steel, sections)


def _pin(
    case: Case, joint: str, force: float, b: float, steel: float, sections: Sections
) -> Iterator[Utilisation]:
    """A pin through a part b thick, `steel` of it solid, between cheeks a thick with gaps c."""
    F, d, a, c = force, sections.pin_diameter, sections.fork_thickness, sections.fork_gap
    fy, fu = sections.yield_strength, sections.tensile_strength
    m0, m2, t = sections.gamma_m0, sections.gamma_m2, min(steel, 2 * a)
    A, W = math.pi * d**2 / 4, math.pi * d**3 / 32

    V, VRd = F / 2, 0.6 * A * fu / m2
    shear = step("V", V, "N", "{F} / 2", F=F)
    capacity = step("VRd", VRd, "N", "0.6 · {A} · {fu} / {γM2}", A=A, fu=fu, γM2=m2)
    yield Utilisation("pin_shear", case, shear, capacity, joint=joint)

    M, MRd = F * (b + 4 * c + 2 * a) / 8, 1.5 * W * fy / m0
    moment = step("M", M, "N mm", "{F} · ({b} + 4 · {c} + 2 · {a}) / 8", F=F, b=b, c=c, a=a)
    capacity = step("MRd", MRd, "N mm", "1.5 · {W} · {fy} / {γM0}", W=W, fy=fy, γM0=m0)
    yield Utilisation("pin_bending", case, moment, capacity, joint=joint)

    u, expression = math.hypot(M / MRd, V / VRd), "√(({M} / {MRd})² + ({V} / {VRd})²)"
    both = step("u", u, "", expression, M=M, MRd=MRd, V=V, VRd=VRd)
    yield Utilisation("pin_combined", case, both, step("uRd", 1, ""), joint=joint)

    FRd = 1.5 * t * d * fy / m0
    capacity = step("FRd", FRd, "N", "1.5 · {t} · {d} · {fy} / {γM0}", t=t, d=d, fy=fy, γM0=m0)
    yield Utilisation("hole_bearing", case, step("F", F, "N"), capacity, joint=joint)
