"""The dimensions in words: each step with its numbers, and where the next band begins."""

import re
from dataclasses import dataclass

from linkarm.language import gettext as _
from linkarm.language import gettext_noop, number
from linkarm.mechanics.dimensions import derive
from linkarm.mechanics.parameters import Parameters

NEAR_EDGE = 50  # mm; about what a site measurement can be out by

# Symbol, meaning, formula and unit. [x] is a term, written by name and then by value;
# {x} is a parameter, always written by value; * is a product.
_STEPS = (
    ("P", gettext_noop("Bracket pin from the leaf's centre plane"), "{bracket} + {seat}", "mm"),
    ("L", gettext_noop("Propeller pin along the wall"), "{crank}*cos [M]", "mm"),
    ("θ", gettext_noop("Swing arm against the wall"), "atan({motor} / [L])", "°"),
    ("D", gettext_noop("Drive hole"), "√({motor}² + [L]²)", "mm"),
    ("Y", gettext_noop("Bracket pin from the back edge, closed"), "[b]/4 + {closed}", "mm"),
    ("Z", gettext_noop("Bracket pin from the back edge, open"), "[b]/4 + {open}", "mm"),
    ("k", gettext_noop("Helper term"), "sin [θ]*tan([v] − 90°) − 2*cos [θ]", ""),
    ("g", gettext_noop("Factor of E²"), "(sin [θ])² + [k]² − (sin [θ] / sin [v])²", ""),
    ("h", gettext_noop("Factor of E"), "2*[k]*[Y] − 2*[P]*sin [θ] + 2*[Z]*sin [θ] / sin [v]", "mm"),
    ("j", gettext_noop("Constant term"), "[Y]² − 2*{hinge}*[P] − {hinge}² − [Z]²", "mm²"),
    ("E", gettext_noop("Swing arm"), "−[h] / (2*[g]) + √([h]² / (4*[g]²) − [j] / [g])", "mm"),
    ("C", gettext_noop("Wall bracket"), "[E]*(cos [θ] − sin [θ]*tan([v] − 90°))", "mm"),
    ("R", gettext_noop("Pull arm"), "√(([P] + {hinge})² + ([Z] − [E]*sin [θ] / sin [v])²)", "mm"),
    ("F", gettext_noop("Drive arm"), "√(([b]/2 + {overlap} − [C])² + ({crank}*sin [M])²)", "mm"),
)
# Enough decimals that a pocket calculator arrives at the same hundredth of a millimetre.
_PLACES = {"θ": 5, "k": 6, "g": 6}
_ANGLES = ("θ", "M", "v")


@dataclass(frozen=True)
class Step:
    symbol: str
    meaning: str
    formula: str
    worked: str  # the formula with this door's numbers
    result: str


def steps(width: int, parameters: Parameters) -> list[Step]:
    geometry = parameters.geometry
    terms = derive(width, parameters) | {"M": geometry.margin_angle, "v": geometry.opening_angle}
    texts = {
        symbol: number(round(float(value), _PLACES.get(symbol, 3)), None)
        for symbol, value in terms.items()
    }
    operands = {
        symbol: _operand(text) + ("°" if symbol in _ANGLES else "")
        for symbol, text in texts.items()
    }
    figures = {
        "bracket": terms["bracket"],
        "seat": geometry.bracket_seat,
        "crank": geometry.propeller_radius,
        "motor": geometry.motor_offset,
        "closed": geometry.closed_pin_offset,
        "open": geometry.open_pin_offset,
        "hinge": geometry.hinge_offset,
        "overlap": geometry.overlap,
    }
    constants = {name: _operand(number(float(value), None)) for name, value in figures.items()}
    found = []
    for symbol, meaning, pattern, unit in _STEPS:
        pattern = pattern.format(**constants).replace("*", " · ")
        formula = re.sub(r"\[(\w)\]", r"\1", pattern)
        worked = re.sub(r"\[(\w)\]", lambda term: operands[term[1]], pattern)
        result = f"{texts[symbol]} {unit}".replace(" °", "°").strip()
        found.append(Step(symbol, _(meaning), formula, worked, result))
    return found


def _operand(text: str) -> str:
    return f"({text})" if text.startswith("−") else text


def band_note(width: int, parameters: Parameters) -> str:
    """Say where the door bracket changes, if that is within `NEAR_EDGE` of `width`."""
    bands = parameters.bands
    for start, below, above in zip(
        bands.starts[1:], bands.brackets, bands.brackets[1:], strict=False
    ):
        if start - NEAR_EDGE <= width < start + NEAR_EDGE and below != above:
            return _(
                "Close to a change of door bracket: %(below)s mm up to a width of %(last)s mm, "
                "and %(above)s mm from %(start)s mm. C, E, F and R change with it."
            ) % {"below": below, "last": start - 1, "above": above, "start": start}
    return ""
