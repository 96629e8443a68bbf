"""The room that a door takes, and the passage that it leaves."""

from dataclasses import dataclass

import numpy as np

from linkarm.mechanics.dimensions import Dimensions
from linkarm.mechanics.motion import stroke
from linkarm.mechanics.parameters import STANDARD, Parameters
from linkarm.mechanics.pose import Half, Points


@dataclass(frozen=True)
class Envelope:
    reach: float  # leaves and arms into the room, from the datum line, anywhere in the stroke
    leaf_reach: float  # the leaves alone, which is what counts below the arms
    clear_width: float  # between the open leaves, or the jambs if those are nearer


def envelope(
    dimensions: Dimensions[float],
    parameters: Parameters = STANDARD,
    *,
    left: Dimensions[float] | None = None,
) -> Envelope:
    """Leaves count with their thickness, and arms as bars of their width with round ends.

    Arms and door brackets sit at the top of the door, so they take nothing from the clear width.
    """
    pose, sections = stroke(dimensions, parameters, left=left).pose, parameters.sections
    halves = (pose.right, pose.left)
    right_leaves, left_leaves = (
        _corners(half, parameters.geometry.leaf_thickness) for half in halves
    )
    leaf_reach = -min(right_leaves.imag.min(), left_leaves.imag.min())
    widest = max(sections.swing_arm_width, sections.tube_width)
    arm_reach = max(
        width / 2 - hole.imag.min()
        for half in halves
        for hole, width in (
            (half.propeller_pin, sections.tube_width),
            (half.drive_hole, widest),
            (half.tip, widest),
            (half.bracket_pin, sections.tube_width),
        )
    )
    jamb = dimensions.width / 2
    clear = min(jamb, right_leaves[:, -1].real.min()) + min(jamb, -left_leaves[:, -1].real.max())
    return Envelope(float(max(leaf_reach, arm_reach)), float(leaf_reach), float(clear))


def _corners(half: Half[Points], thickness: float) -> Points:
    """The eight corners of a half's two leaves: [corner, pose]."""
    starts = np.array([half.back_edge, half.middle_leaf_start])
    ends = np.array([half.jamb_leaf_end, half.leading_edge])
    across = (ends - starts) * (0.5j * thickness / abs(ends - starts))
    return np.concatenate([starts + across, starts - across, ends + across, ends - across])
